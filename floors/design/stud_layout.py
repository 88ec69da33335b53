"""How many connectors a beam has and where, and the force that they can pass at each station.

They are spread evenly within each zone, and the zones run between the beam's supports and cross-beams.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from fem.arrays import Bools, Floats, Ints
from floors.design.beam import HOGGING, SAGGING, DesignBeam
from floors.design.site import Site
from floors.stages.stud_zones import counts_in_zones, shared_out


@dataclass(frozen=True, eq=False)
class Zones:
    edges: Floats
    bare: Bools
    """The zones across an opening, which have no connectors."""
    pitch: float
    """The least spacing of rows."""
    worth: Floats
    """The strength of a row of 0, 1, 2, ... connectors, in single ones."""
    widest: float
    """The greatest spacing."""

    @cached_property
    def lengths(self) -> Floats:
        return np.diff(self.edges)

    @cached_property
    def most(self) -> Ints:
        rows = np.maximum(1, np.floor(self.lengths / self.pitch + 1e-6))
        return np.array(rows * (len(self.worth) - 1) * ~self.bare, np.int64)

    @cached_property
    def gaps(self) -> Ints:
        """A zone between two others has one more gap than it has connectors."""
        inner = np.zeros(len(self.lengths), np.int64)
        inner[1:-1] = 1
        return inner

    @cached_property
    def fewest(self) -> Ints:
        spaced = np.ceil(self.lengths / self.widest - 1e-6).astype(np.int64) - self.gaps
        return np.array(np.minimum(np.maximum(spaced, 1), self.most), np.int64)

    def density(self, counts: Ints) -> Floats:
        """Strength per length, in single connectors. More than fit add nothing."""
        per_row = np.minimum(counts, self.most) * self.pitch / self.lengths
        return np.interp(per_row, np.arange(len(self.worth)), self.worth) / self.pitch

    def counts(self, density: Floats) -> Ints:
        per_row = np.interp(density * self.pitch, self.worth, np.arange(len(self.worth)))
        return np.clip(
            np.ceil(per_row * self.lengths / self.pitch - 1e-6).astype(np.int64), self.fewest, self.most
        )


def beam_zones(site: Site, pitch: float, strengths: list[float], widest: float) -> Zones:
    """`strengths` are of one connector in a row of 1, 2, ..."""
    edges, bare = site.stud_zones
    worth = np.append(0, np.arange(1, len(strengths) + 1) * np.array(strengths) / strengths[0])
    return Zones(edges, bare, pitch, np.maximum.accumulate(worth), widest)


def anchorages(beam: DesignBeam, sense: int) -> Floats:
    """(2, n): for each station, where the slab's force is zero to its left and to its right.

    That is at a zero of the moment, an opening or the beam's end. Bars run on past an end that hogs.
    """
    x, moment = beam.site.x, beam.moments[sense]
    active, index = (moment > 0) & beam.site.under_slab, np.arange(len(x))
    before = np.maximum.accumulate(np.where(active, -1, index))
    after = np.minimum.accumulate(np.where(active, len(x), index)[::-1])[::-1]

    def zero(outside: Ints, inside: Ints, end: float) -> Floats:
        at, near = outside.clip(0, len(x) - 1), inside.clip(0, len(x) - 1)
        drop = moment[near] - moment[at]
        part = np.where((moment[at] < 0) & (drop > 0), -moment[at] / np.where(drop > 0, drop, 1), 0)
        return np.where(outside == at, x[at] + part * (x[near] - x[at]), end)

    runs_on = sense == HOGGING
    left = zero(before, before + 1, -np.inf if runs_on and beam.really(sense)[0] else x[0])
    right = zero(after, after - 1, np.inf if runs_on and beam.really(sense)[-1] else x[-1])
    return np.where(active, [left, right], x)


def _overlaps(zones: Zones, x: Floats, anchors: Floats) -> Floats:
    """(2, n, zones): the length of each zone between each station and its two anchorages."""
    low, high = np.minimum(anchors, x)[..., None], np.maximum(anchors, x)[..., None]
    return (np.minimum(high, zones.edges[1:]) - np.maximum(low, zones.edges[:-1])).clip(0)


def available(zones: Zones, counts: Ints, x: Floats, anchors: Floats) -> Floats:
    """The connectors, in single ones, on the weaker side of each station."""
    sides = _overlaps(zones, x, anchors) @ zones.density(counts)
    return np.asarray(np.where(np.isinf(anchors) & ~np.isinf(anchors[::-1]), np.inf, sides).min(axis=0))


def design_counts(zones: Zones, x: Floats, needs: list[tuple[Floats, Floats]]) -> Ints:
    """The fewest that give each station the connectors it needs towards each of its anchorages.

    The steepest need is met first, by raising the sparsest zones under it to one level.
    """
    lengths = np.concatenate(
        [(_overlaps(zones, x, anchors) * ~zones.bare)[np.isfinite(anchors)] for anchors, _ in needs]
    )
    wanted = np.concatenate(
        [np.broadcast_to(need, anchors.shape)[np.isfinite(anchors)] for anchors, need in needs]
    )
    density, fullest = zones.density(zones.fewest), zones.density(zones.most)
    wanted, total = np.minimum(wanted, lengths @ fullest), lengths.sum(axis=1)
    while (short := lengths @ density < wanted * (1 - 1e-9)).any():
        row = np.where(short, wanted / np.where(short, total, 1), 0).argmax()
        levels = np.unique(np.append(density, fullest))
        level = np.interp(wanted[row], np.clip(levels[:, None], density, fullest) @ lengths[row], levels)
        density = np.where(lengths[row] > 0, np.clip(level, density, fullest), density)
        wanted[row] = 0
    return zones.counts(density)


def given_counts(beam: DesignBeam, zones: Zones, designed: Ints) -> Ints | None:
    """A beam's total goes where the design would put it, unless the analysis of slip has spread it evenly."""
    counts, given = (
        counts_in_zones(beam.floor, beam.member, zones.lengths, zones.bare),
        beam.member.table.studs,
    )
    if given is None or len(given) > 1 or beam.floor.analysis.slip or zones.bare.all():
        return counts
    base = zones.fewest * (given[0] >= zones.fewest.sum())
    extra = designed - base if (designed > base).any() else zones.lengths * ~zones.bare
    return np.array(base + shared_out(given[0] - base.sum(), extra.astype(np.float64)), np.int64)


@dataclass(frozen=True, eq=False)
class Layout:
    zones: Zones
    counts: Ints
    relied_on: bool
    """False where the least connection does not fit, and the steel is checked alone."""

    def connectors(self, beam: DesignBeam) -> Floats:
        """(2, n) in sagging and in hogging."""
        found = [
            available(self.zones, self.counts, beam.site.x, anchorages(beam, sense))
            for sense in (SAGGING, HOGGING)
        ]
        return np.array(found) * self.relied_on
