"""The lengths of a beam over which its connectors are counted: from a section to where the slab's force is zero."""

from dataclasses import dataclass

import numpy as np

from fem.arrays import Bools, Floats, Ints
from floors.design.site import Site

# The part of a span's shear that a load takes out, times the part of its greatest moment that is reached there.
# Equal loads at the quarter points, which even studs suit, give 0.5; those at the third points give nearly 1.
_ENDS_NOTHING, _ENDS_SHEAR_SPAN = 0.5, 0.9


def anchorages(site: Site, moment: Floats, runs_on: tuple[bool, bool] = (False, False)) -> Floats:
    """(2, n): for each station, where the slab's force is zero to its left and to its right.

    That is at a zero of the moment, an opening or the beam's end; at infinity past an end where it `runs_on`.
    """
    x = site.x
    active, index = (moment > 0) & site.under_slab, np.arange(len(x))
    before = np.maximum.accumulate(np.where(active, -1, index))
    after = np.minimum.accumulate(np.where(active, len(x), index)[::-1])[::-1]

    def zero(outside: Ints, inside: Ints, end: float) -> Floats:
        at, near = outside.clip(0, len(x) - 1), inside.clip(0, len(x) - 1)
        drop = moment[near] - moment[at]
        part = np.where((moment[at] < 0) & (drop > 0), -moment[at] / np.where(drop > 0, drop, 1), 0)
        return np.where(outside == at, x[at] + part * (x[near] - x[at]), end)

    left = zero(before, before + 1, -np.inf if runs_on[0] else x[0])
    right = zero(after, after - 1, np.inf if runs_on[1] else x[-1])
    return np.where(active, [left, right], x)


@dataclass(frozen=True, eq=False)
class CriticalSections:
    """Where the shear spans in sagging end: at each span's greatest moment, and at the loads that all but reach it."""

    x: Floats
    station: Ints
    """The nearest."""
    share: Floats
    """The part of the span's connection that must lie between the section and zero moment."""
    anchors: Floats
    """(2, k) those zeros."""


def _peak_place(x: Floats, moment: Floats, shear: Floats, peak: int) -> float:
    """Where the shear is zero, which is between stations unless a load stands there."""
    ahead = peak + peak % 2
    for first, near in ((ahead, ahead), (ahead - 2, ahead - 1)):
        if 0 <= first < len(x) and (shear[near] > 0) == (near == first):
            change = shear[first] - shear[first + 1]
            if change > 1e-9 * abs(moment[peak]):
                return float(x[first] + np.clip(shear[first] / change, 0, 1) * (x[first + 1] - x[first]))
    return float(x[peak])


def critical_sections(
    site: Site, moment: Floats, shear: Floats, peak: Ints, anchors: Floats
) -> CriticalSections:
    """`shear` is the slope of `moment`, and `peak` is each station's station of greatest moment."""
    x, peaks = site.x, np.unique(peak)
    loaded = np.isin(x, np.append(site.junctions, site.point_loads)) & site.under_slab & (moment > 0)
    left = 1 + 2 * np.flatnonzero(loaded[1:-1:2] & loaded[2::2])
    left = left[site.span_of[left] == site.span_of[left + 1]]
    arriving = np.maximum(shear[left], -shear[left + 1]).clip(1e-9)
    taken = ((shear[left] - shear[left + 1]) / arriving).clip(0, 1) * moment[left] / moment[peak[left]]
    share = ((taken - _ENDS_NOTHING) / (_ENDS_SHEAR_SPAN - _ENDS_NOTHING)).clip(0, 1)
    loads = left[share > 0]
    places = [_peak_place(x, moment, shear, station) for station in peaks.tolist()]
    stations, shares = np.append(peaks, loads), np.append(np.ones(len(peaks)), share[share > 0])
    return CriticalSections(np.append(places, x[loads]), stations, shares, anchors[:, stations])


def hogging_peaks(site: Site, moment: Floats) -> Ints:
    """For each station, the station of greatest hogging in its own unbroken length of hogging in its span."""
    hogs: Bools = (moment > 0) & site.under_slab
    starts = np.flatnonzero(np.diff(hogs, prepend=~hogs[0]) | (np.diff(site.span_of, prepend=-1) != 0))
    peaks = [start + part.argmax() for start, part in zip(starts, np.split(moment, starts[1:]), strict=True)]
    return np.repeat(peaks, np.diff(starts, append=len(moment)))
