"""The lengths over which a compression flange can buckle sideways, and their moment gradients.

Supports and cross-beams brace both flanges, and the slab braces the top one. A cantilever with no beam across its
tip counts twice its length. A beam there stops it twisting, but not swaying, until the slab or the deck does that.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from calcs.terms import Term, given
from fem.arrays import Bools, Floats
from floors.design.beam import HOGGING, SAGGING, DesignBeam
from floors.plan.load_path import unbraced_lengths

_TRACE = 0.02  # of the greatest moment: less is left by torsion, and buckles nothing
_NEAR_PEAK = 0.5  # of the greatest hogging: an end with less gets no credit for the gradient
_FREE_TIP, _SWAYING_TIP = 2.0, 1.6  # SCI AD 408: continuous over a support that partly stops it twisting


@dataclass(frozen=True, eq=False)
class Unbraced:
    """Arrays are (2, n), for sagging and for hogging."""

    free: Bools
    """Where the compression flange has no continuous brace."""
    length: Term
    gradient: Term
    """Cb by AISC 360 F1-1."""
    end_gradient: Term
    """Cb by ASD89 F1.3."""
    c1: Term
    """For the elastic critical moment."""
    top_loading: Term
    """C2, for load that hangs on a free top flange."""


def _segments(
    beam: DesignBeam, held: Floats, swaying: list[float]
) -> Iterator[tuple[float, float, float | None]]:
    """The start and end of each, and the length to take at uniform moment if its ends are not both known braces.

    `held` are further places where this flange is braced, and `swaying` the tips that nothing holds sideways.
    """
    path = beam.site.path
    for start, end, is_known in unbraced_lengths(path, beam.member.table.bracing):
        edges = [start, *held[(held > start + 1e-6) & (held < end - 1e-6)].tolist(), end]
        for first, last in pairwise(edges):
            if not is_known:  # the full spacing can fall anywhere
                yield first, last, min(last - first, beam.member.table.bracing or np.inf)
            elif first in path.tips or last in path.tips:
                yield first, last, _FREE_TIP * (last - first)
            elif any(min(abs(first - tip), abs(last - tip)) < 1e-6 for tip in swaying):
                yield first, last, _SWAYING_TIP * (last - first)
            else:
                is_own = (
                    first > -1e-6 and last < path.length + 1e-6
                )  # else its moments are not all known here
                yield first, last, None if is_own else last - first


def free_gradients(moment: Floats, peak: float) -> tuple[float, float, float, float]:
    """The factors of `Unbraced`, from the moments at the ends and the quarter points."""
    first, quarter, middle, three_quarters, last = (moment / peak).tolist()
    gradient = 12.5 / (2.5 + 3 * abs(quarter) + 4 * abs(middle) + 3 * abs(three_quarters))
    smaller, larger = sorted((first, last), key=abs)
    end_gradient = 1.0
    if abs(larger) > 1 - 1e-6:
        end_gradient = min(2.3, 1.75 - 1.05 * smaller / larger + 0.3 * (smaller / larger) ** 2)
    # Wong and Driver (2010), since F1-1 overrates a fixed-ended beam under a point load.
    c1 = min(2.5, 4 / (1 + 4 * quarter**2 + 7 * middle**2 + 4 * three_quarters**2) ** 0.5)
    # Ours: NCCI SN003's 0.454 under uniform load, growing so that Mcr stays below that of its other cases.
    hanging = max(middle - (first + last) / 2, 0)
    return min(gradient, 3.0), end_gradient, c1, min(0.454 * hanging * (c1 / 1.131) ** 2.5, 1.65)


def hogging_gradient(moment: Floats, peak: float) -> float:
    """AISC 360 Commentary C-F1-5 (Yura), for a top flange braced all along and hogging that peaks at an end.

    It fades as the peak passes the end's moment.
    """
    worst, other = sorted((moment[0], moment[-1]))
    if -worst <= _NEAR_PEAK * peak:
        return 1.0
    gradient = float(3 - 2 / 3 * other / worst - 8 / 3 * moment[2] / (worst + min(other, 0)))
    return 1 + max(0.0, gradient - 1) * min(1.0, float(-worst / peak - _NEAR_PEAK) / (1 - _NEAR_PEAK))


def unbraced(beam: DesignBeam, moment: Term, top_braced: Bools) -> Unbraced | None:
    """`moment` is (2, n), each row positive in its own sense. None if no free flange is in compression."""
    x, free = beam.site.x, moment.value > 0
    free[SAGGING] &= ~top_braced & ~beam.site.on_wall
    if not (free & (moment > _TRACE * np.abs(moment.value).max())).any():
        return None
    middle = np.repeat(x.reshape(-1, 2).mean(axis=1), 2)
    length, factors = np.ones(free.shape), np.ones((4, *free.shape))
    factors[3] = 0
    # The slab holds the top flange up to each edge of an opening.
    edges = x[1:][np.diff(top_braced)]
    swaying = [
        span.end if span.held[0] else span.start
        for span in beam.site.spans
        if span.is_cantilever and not top_braced[span.stations].any()
    ]
    for sense, sign, held in ((SAGGING, 1, edges), (HOGGING, -1, edges[:0])):
        diagram = sign * moment.value[sense]
        for start, end, uniform in _segments(beam, held, swaying):
            # Braces closer than the stations leave a length with none of its own; its neighbours are alike.
            own = (middle >= start) & (middle <= end)
            if not free[sense, own].any():
                continue
            length[sense, own] = uniform or end - start
            if uniform:
                continue
            quarters = np.interp(np.linspace(start, end, 5), x[own], diagram[own])
            if top_braced[own].all() and beam.member.section.welded:  # Yura's factor is for rolled sections
                found = *free_gradients(quarters, np.abs(diagram[own]).max())[:3], 0.0
            elif top_braced[own].all():
                gradient = hogging_gradient(quarters, -diagram[own].min())
                found = gradient, min(gradient, 2.3), gradient, 0.0
            else:
                found = free_gradients(quarters, np.abs(diagram[own]).max())
            factors[:, sense, own] = np.array(found)[:, None]
    meaning = "moment gradient factor"
    return Unbraced(
        free,
        given("Lb", length, "length", "unbraced length"),
        given("Cb", factors[0], meaning=meaning),
        given("Cb", factors[1], meaning=meaning),
        given("C1", factors[2], meaning=meaning),
        given("C2", factors[3], meaning="factor for load on the top flange"),
    )


def braced_by_deck(beam: DesignBeam, by_default: bool) -> Bools:
    """While the concrete is wet, only a sheet whose ribs cross the beam can hold its top flange."""
    floor, site = beam.floor, beam.site
    allowed = by_default if floor.design.deck_bracing is None else floor.design.deck_bracing
    sheet = floor.slab.deck == "ribbed" or bool(floor.design.deck_bracing)
    return site.under_slab & (allowed and sheet and site.ribs == "across" and site.rib_sine > 0.7)
