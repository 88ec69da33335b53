"""How the hardened slab takes each piece of load to its bearings, as a strip in equilibrium.

A ribbed slab spans along its ribs. The topping spans across them where that is much the shorter way, or the only
one. What can span neither way is a cantilever. A solid or waffle slab gives each piece to the nearest bearing.
"""

from dataclasses import dataclass

import numpy as np

from fem.arrays import Bools, Floats, Ints
from fem.jit import kernel, run_in_slices
from floors.loading.bearings import Bearings, find_bearings
from floors.loading.pieces import Pieces, SlabLoads, slab_loads
from floors.plan.geometry import left_normal, ray_hit
from floors.plan.graph import Plan

_TOUCHING = 1e-6
# The topping begins to take load where the way along the ribs is this many times its own, and has it all at one more.
_RIBS_PREFERRED = 1.5
_GRAZING = 0.1  # a sine


@dataclass(frozen=True, eq=False)
class Legs:
    """Each takes a `share` of one piece to one bearing."""

    piece: Ints
    share: Floats
    line: Ints
    at: Floats
    """From the line's start."""
    arm: Floats
    """From there to the piece."""
    way: Floats
    """(k, 2) the direction of the arm."""
    span: Floats
    """Infinite for a cantilever."""
    sine: Floats
    """The strip's width for a unit length of the line."""
    far_station: Ints
    """At the other end of a one-way span; otherwise -1."""

    def __getitem__(self, chosen: Bools) -> "Legs":
        return Legs(*(values[chosen] for values in vars(self).values()))


@dataclass(frozen=True, eq=False)
class SlabPath:
    legs: Legs
    clearance: Floats
    """From each piece to the face of the nearest bearing; negative over it."""
    rib_span: Floats
    """At each piece that the ribs carry as a span, its length; otherwise 0."""
    rib_arm: Floats
    """From such a piece to one end of that span."""
    detours: Floats
    """(k, 2) the pieces of cantilevers whose straight way to a bearing crosses an opening."""


@kernel
def _cast(
    start: int, stop: int, rays: Floats, panel: Ints, first: Ints, segments: Floats, reach: Floats, hit: Ints
) -> None:
    for ray in range(start, stop):
        x, y, dx, dy = rays[ray, 0], rays[ray, 1], rays[ray, 2], rays[ray, 3]
        for index in range(first[panel[ray]], first[panel[ray] + 1]):
            ends = segments[index]
            if dx * (ends[1, 1] - ends[0, 1]) > dy * (ends[1, 0] - ends[0, 0]):  # it leaves the slab there
                distance, _ = ray_hit(x, y, dx, dy, ends)
                if -_TOUCHING < distance < reach[ray] - _TOUCHING:
                    reach[ray], hit[ray] = max(distance, _TOUCHING), index


@kernel
def _two_nearest(
    start: int, stop: int, xy: Floats, panel: Ints, first: Ints, lines: Floats, gap: Floats, near: Ints
) -> None:
    for point in range(start, stop):
        for line in range(first[panel[point]], first[panel[point] + 1]):
            ex, ey = lines[line, 1, 0] - lines[line, 0, 0], lines[line, 1, 1] - lines[line, 0, 1]
            px, py = xy[point, 0] - lines[line, 0, 0], xy[point, 1] - lines[line, 0, 1]
            at = min(max((px * ex + py * ey) / (ex * ex + ey * ey), 0.0), 1.0)
            distance = np.sqrt((px - at * ex) ** 2 + (py - at * ey) ** 2)
            if ex * py < ey * px:  # behind the line: the one that faces the point comes first
                distance += _TOUCHING
            if distance < gap[point, 0]:
                gap[point, 1], near[point, 1] = gap[point, 0], near[point, 0]
                gap[point, 0], near[point, 0] = distance, line
            elif distance < gap[point, 1]:
                gap[point, 1], near[point, 1] = distance, line


def _ramp(value: Floats) -> Floats:
    return np.asarray((value - _RIBS_PREFERRED).clip(0, 1))


class _Router:
    def __init__(self, plan: Plan, bearings: Bearings, pieces: Pieces) -> None:
        self.bearings, self.pieces, self._tolerance = bearings, pieces, plan.drawing.tolerance
        edge, side = np.nonzero((plan.edge_faces >= 0) & (plan.is_boundary & ~plan.is_carrier)[:, None])
        free = plan.xy[np.column_stack([plan.edges[edge, side], plan.edges[edge, 1 - side]])]
        panel = np.append(bearings.panel, plan.face_panel[plan.edge_faces[edge, side]])
        order, panels = np.argsort(panel, kind="stable"), np.arange(plan.face_panel.max() + 2)
        self._borders = np.searchsorted(panel[order], panels), np.concatenate([bearings.ends, free])[order]
        self._line = np.append(np.where(order < len(bearings.ends), order, -1), -1)
        count = len(pieces.xy)
        self.gap, self.near = np.full((count, 2), 1e9), np.zeros((count, 2), np.int64)
        first = np.searchsorted(bearings.panel, panels)
        run_in_slices(_two_nearest, count, pieces.xy, pieces.panel, first, bearings.ends, self.gap, self.near)

    def look(self, piece: Ints, way: Floats) -> tuple[Floats, Ints]:
        """How far the panel runs from each piece, and the line met there; -1 at a free edge."""
        rays = np.empty((len(piece), 4))
        rays[:, :2], rays[:, 2:] = self.pieces.xy[piece], way
        reach, hit = np.full(len(piece), 1e9), np.full(len(piece), -1)
        run_in_slices(_cast, len(piece), rays, self.pieces.panel[piece], *self._borders, reach, hit)
        return np.where(hit < 0, _TOUCHING, reach), self._line[hit]

    def both_ways(self, piece: Ints, way: Floats) -> tuple[Floats, Ints]:
        """The same as (2, k): ahead, then behind."""
        reach, line = zip(self.look(piece, way), self.look(piece, -way), strict=True)
        return np.array(reach), np.array(line)

    def to_foot(self, piece: Ints, line: Ints, share: Floats) -> Legs:
        """Cantilevers from the nearest point of each line."""
        bearings = self.bearings
        offset = self.pieces.xy[piece] - bearings.ends[line, 0]
        at = np.einsum("ki,ki->k", offset, bearings.way[line]).clip(0, bearings.length[line])
        offset += _TOUCHING / 10 * bearings.normal[line] - at[:, None] * bearings.way[line]
        arm, ones = np.hypot(*offset.T), np.ones(len(piece))
        none = np.full(len(piece), -1)
        return Legs(piece, share, line, at, arm, offset / arm[:, None], np.inf * ones, ones, none)

    def crosses_opening(self, legs: Legs) -> Bools:
        reach, line = self.look(legs.piece, -legs.way)
        return np.asarray((line < 0) & (reach > _TOUCHING) & (reach < legs.arm - self._tolerance))

    def to_nearest(self, share: Floats) -> Legs:
        """A piece between two lines is shared, and one beyond a corner goes to the line that faces it."""
        piece = np.flatnonzero(share)
        size = np.sqrt(np.square(self.pieces.sides[piece]).sum(axis=2).max(axis=1)).clip(1e-3)
        second = (1 - (self.gap[piece, 1] - self.gap[piece, 0]) / size).clip(0)
        weight = np.append(2 - second, second)
        kept = weight > 0
        legs = self.to_foot(np.tile(piece, 2)[kept], self.near[piece].T.ravel()[kept], weight[kept])
        facing = np.einsum("ki,ki->k", legs.way, self.bearings.normal[legs.line]).clip(0)
        legs.share[:] *= facing**2 + 1e-6
        legs.share[:] *= share[legs.piece] / np.bincount(legs.piece, legs.share)[legs.piece]
        return legs

    def spanning(self, share: Floats, way: Floats, reach: Floats, line: Ints) -> list[Legs]:
        """To both ends of simple spans."""
        bearings, piece = self.bearings, np.flatnonzero(share)
        reach, line, ways = reach[:, piece], line[:, piece], np.array([way, -way])
        landing = self.pieces.xy[piece] + reach[:, :, None] * ways[:, None]
        at = np.einsum("eki,eki->ek", landing - bearings.ends[line, 0], bearings.way[line])
        span, station = reach.sum(axis=0), bearings.station_at(line, at)
        sine = np.abs(bearings.normal @ way).clip(1e-4)
        return [
            Legs(
                piece,
                share[piece] * reach[1 - end] / span,
                line[end],
                at[end],
                reach[end],
                np.tile(-ways[end], (len(piece), 1)),
                span,
                sine[line[end]],
                station[1 - end],
            )
            for end in (0, 1)
        ]


def _two_way(router: _Router) -> Legs:
    legs = router.to_nearest(np.ones(len(router.gap)))
    reach, line = router.look(legs.piece, legs.way)
    legs.span[line >= 0] = (legs.arm + reach)[line >= 0]
    free = np.flatnonzero(line < 0)
    _, beside = router.both_ways(legs.piece[free], left_normal(legs.way[free]))
    framed = free[(beside >= 0).all(axis=0)]
    legs.span[framed] = 2 * (legs.arm + reach)[framed]
    return legs


def _one_way(router: _Router, ribs: Floats) -> tuple[list[Legs], Floats, Floats]:
    """The legs, and each piece's span and arm along the ribs."""
    every, across = np.arange(len(router.gap)), left_normal(ribs)
    nearest = router.gap[:, 0].clip(_TOUCHING)
    rib_reach, rib_line = router.both_ways(every, ribs)
    cross_reach, cross_line = router.both_ways(every, across)
    held, length = (rib_line >= 0).sum(axis=0), rib_reach.sum(axis=0)
    can_span = (cross_line >= 0).all(axis=0).astype(np.float64)
    by_topping: Floats = can_span * np.where(
        held > 0,
        _ramp(np.where(held == 2, 1, 2) * length / cross_reach.sum(axis=0)),
        1 - _ramp(cross_reach.min(axis=0) / nearest),
    )
    # Ribs that only graze their bearing lie beside it, and the sliver between them hangs from it.
    grazes = (np.abs(router.bearings.normal[rib_line] @ ribs) < _GRAZING).any(axis=0)
    spans = (held == 2) * (1 - grazes * _ramp(length / nearest * _GRAZING))
    by_ribs, hanging = (1 - by_topping) * spans, (1 - by_topping) * (1 - spans)
    rooted = np.flatnonzero(hanging * (held == 1))
    root = router.to_foot(rooted, rib_line[:, rooted].max(axis=0), hanging[rooted])
    is_open = ~router.crosses_opening(router.to_foot(rooted, router.near[rooted, 0], hanging[rooted]))
    root.share[:] *= 1 - is_open * _ramp(root.arm / nearest[rooted])
    hanging[rooted] -= root.share
    legs = [
        *router.spanning(by_ribs, ribs, rib_reach, rib_line),
        *router.spanning(by_topping, across, cross_reach, cross_line),
        root[root.share > 0],
        router.to_nearest(hanging),
    ]
    return legs, length * (by_ribs > 0), rib_reach[0]


def slab_path(plan: Plan, bearings: Bearings, pieces: Pieces, ribs: Floats) -> SlabPath:
    """`ribs` is zero for a two-way slab. Every piece must lie in a panel that has a bearing."""
    router = _Router(plan, bearings, pieces)
    clearance = (router.gap - bearings.half_width[router.near]).min(axis=1)
    if not ribs.any():
        none = np.zeros(len(clearance))
        return SlabPath(_two_way(router), clearance, none, none, np.empty((0, 2)))
    parts, span, arm = _one_way(router, ribs)
    legs = Legs(*map(np.concatenate, zip(*(vars(part).values() for part in parts), strict=True)))
    hanging = legs[np.isinf(legs.span) & (legs.share > 0.5)]
    return SlabPath(legs, clearance, span, arm, pieces.xy[hanging.piece[router.crosses_opening(hanging)]])


@dataclass(frozen=True, eq=False)
class RoutedLoads:
    loads: SlabLoads
    is_carried: Bools
    """Which of their pieces lie in panels that bear on beams or walls alone."""
    pieces: Pieces
    """Those."""
    bearings: Bearings
    path: SlabPath | None


def route_loads(plan: Plan, carried_panels: Ints, ribs: Floats) -> RoutedLoads:
    loads, bearings = slab_loads(plan), find_bearings(plan)
    is_carried = np.isin(loads.pieces.panel, carried_panels)
    pieces = loads.pieces[is_carried]
    path = slab_path(plan, bearings, pieces, ribs) if len(carried_panels) else None
    return RoutedLoads(loads, is_carried, pieces, bearings, path)
