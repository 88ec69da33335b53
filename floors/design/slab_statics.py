"""The slab's shears, free moments and cantilever moments by statics, per width, at stations along its bearings.

Each piece of load spreads over the effective width of EN 1994-1-1 9.4.3, and a cantilever's at 45 degrees. What
would spread past a free edge is folded back, so that an even load stays even and none is lost.
"""

from dataclasses import dataclass

import numpy as np
import shapely

from fem.arrays import Bools, Floats, Ints
from fem.jit import kernel
from floors.loading.bearings import Bearings
from floors.loading.levers import lever_arms
from floors.loading.pieces import Pieces
from floors.loading.slab_path import Legs, SlabPath
from floors.plan.graph import Plan
from floors.schema import Slab

SECTIONS = np.linspace(0, 1, 33)[1:-1]
"""Where a span's free moment is found, from the station's end."""
_INSIDE = 0.02  # m from a bearing, to tell its two sides apart
_DEEPEST_RIBS = 0.6  # of the slab: the range of 9.4.3(3)
_CONTINUITY = 1.15  # ACI 318 Table 6.5.4, at the first inner support
_OVER_FIXED_END = 1.2  # so that an even load gives the wL²/10 of ACI 318 Table 6.5.2
_OVER_FIXED_END_OF_TWO = 4 / 3  # and its wL²/9, where there are only two spans


@dataclass(frozen=True, eq=False)
class Effect:
    """Per width, at each station."""

    dead: Floats
    live: Floats
    along: Floats
    """The squared cosine from the ribs, or the first bars, to the way that it is carried."""


@dataclass(frozen=True, eq=False)
class FreeMoments:
    """Of simple spans, per width."""

    dead: Floats
    """(sections, stations)."""
    live: Floats
    even: Floats
    """(2, stations): dead and live at midspan, of the load that lies all over."""
    continuity: Floats
    """(sections, stations): 1 where both ends run on into another span, falling to 0 at an end that does not."""


@kernel
def _spread(
    line: Ints, place: Floats, folds: Bools, values: Floats, first: Ints, length: Floats, total: Floats
) -> None:
    """Each `place` is a centre and two widths, which make a trapezoid of unit area."""
    for leg in range(len(line)):
        own = line[leg]
        steps = first[own + 1] - first[own] - 1
        step = length[own] / steps
        wide, narrow = max(place[leg, 1], place[leg, 2]), max(min(place[leg, 1], place[leg, 2]), 1e-4)
        reach = (wide + narrow) / 2
        for image in range(3):
            if image and not folds[leg, image - 1]:
                continue
            centre = 2 * (image - 1) * length[own] - place[leg, 0] if image else place[leg, 0]
            low, high = int(np.ceil((centre - reach) / step)), int(np.floor((centre + reach) / step))
            for station in range(max(low, 0), min(high, steps) + 1):
                weight = min((reach - abs(station * step - centre)) / narrow, 1.0) / wide
                for column in range(values.shape[1]):
                    total[first[own] + station, column] += weight * values[leg, column]


def spreading(slab: Slab) -> float:
    """1 where the slab spreads a load sideways as it spans, and 0 where the ribs are too deep for that rule."""
    return float(slab.deck != "ribbed" or slab.rib_height <= _DEEPEST_RIBS * slab.thickness * (1 + 1e-9))


def on_slab(clearance: Floats, depth: float) -> Floats:
    """The part of a local load that the slab carries: none over a bearing, and all from one depth clear of it."""
    return np.asarray((clearance / depth).clip(0, 1))


class SlabStatics:
    def __init__(
        self, plan: Plan, bearings: Bearings, pieces: Pieces, path: SlabPath, way: Floats, depth: float
    ) -> None:
        """`way` is that of the ribs or the first bars."""
        self._plan, self._bearings, self._pieces, self._way = plan, bearings, pieces, way
        self._slab = plan.drawing.floor.slab
        self._force = np.column_stack([pieces.force[:, 0], pieces.force[:, 1].clip(0)])
        self._carried = self._force * np.where(pieces.is_local, on_slab(path.clearance, depth), 1)[:, None]
        hangs = np.isinf(path.legs.span)
        self._spans, overhangs = path.legs[~hangs], path.legs[hangs]
        self.overhang_moment = self._effect(overhangs, self._force, overhangs.arm, 2)
        self.overhang_shear = self._effect(overhangs, self._carried, 1.0, 1)

    def _sum(self, legs: Legs, values: Floats, rate: Floats | float) -> Floats:
        """(stations, columns). The effective width grows at `rate` times the arm, near the bearing."""
        bearings, pieces, slab = self._bearings, self._pieces, self._slab
        width = 2 * slab.topping + spreading(slab) * rate * legs.arm * (1 - legs.arm / legs.span)
        sides, way = pieces.sides[legs.piece], legs.way
        own = np.abs(sides[:, :, 0] * way[:, 1:] - sides[:, :, 1] * way[:, :1]).max(axis=1)
        widths = np.minimum(np.array([width, own]) / legs.sine, bearings.length[legs.line])
        # In a corner, the beam alongside takes what spreads to it.
        sheds = pieces.is_local[legs.piece] & np.isfinite(legs.span)
        folds = ~(bearings.is_cornered[legs.line] & sheds[:, None])
        total = np.zeros((len(bearings.station_line), values.shape[1]))
        place, values = np.column_stack([legs.at, *widths]), np.ascontiguousarray(values / legs.sine[:, None])
        _spread(legs.line, place, folds, values, bearings.first_station, bearings.length, total)
        return total

    def _effect(self, legs: Legs, force: Floats, lever: Floats | float, rate: float) -> Effect:
        values = force[legs.piece] * (legs.share * lever)[:, None]
        size = np.abs(values).sum(axis=1)
        columns = np.column_stack([values, size, size * (legs.way @ self._way) ** 2])
        dead, live, size, along = self._sum(legs, columns, rate).T
        return Effect(dead, live, (along / size.clip(1e-30)).clip(0, 1))

    def _fixed_end_moments(self, legs: Legs) -> Effect:
        return self._effect(legs, self._carried, legs.arm * (1 - legs.arm / legs.span), 1.33)

    def _add_unequal_spans(self, shear: Effect) -> None:
        """Between walls, a short span takes the hogging of a long one as a couple. A beam would give way instead."""
        bearings, legs = self._bearings, self._spans
        on_wall = bearings.is_wall[bearings.station_line]
        if not (on_wall & (bearings.opposite >= 0)).any():
            return
        fixed = self._fixed_end_moments(legs)
        line, xy, other = bearings.station_line, bearings.station_xy, bearings.opposite
        normal = bearings.normal[line]
        span = lever_arms(self._plan, xy, bearings.ends[line], -normal)
        runs_on = on_wall & (other >= 0) & np.isfinite(span) & np.isfinite(span[other])
        span = np.where(np.isfinite(span), span, 1.0)
        # The three-moment equation for two spans, less what equal spans would give.
        couple = runs_on * 1.5 * span[other] / (span + span[other]) / span
        dead, live = (couple * (moment[other] - moment).clip(0) for moment in (fixed.dead, fixed.live))
        near = np.flatnonzero(dead + live)
        stations = shapely.STRtree(shapely.points(xy + _INSIDE * normal))
        far = stations.nearest(shapely.points(xy[near] + (span[near, None] - _INSIDE) * normal[near]))
        shear.dead[near] += on_wall[far] * (dead[near] - dead[far]).clip(0)
        shear.live[near] += on_wall[far] * live[near]

    def span_shear(self) -> Effect:
        """With continuity, and with the couple that holds down an overhang or a longer span on the other side."""
        bearings, root = self._bearings, self.overhang_moment
        shear = self._effect(self._spans, self._carried, _CONTINUITY, 1)
        self._add_unequal_spans(shear)
        backs = np.flatnonzero((bearings.opposite >= 0) & (root.dead[bearings.opposite] > 0))
        line, other = bearings.station_line[backs], bearings.opposite[backs]
        normal = bearings.normal[line]
        spans = lever_arms(self._plan, bearings.station_xy[backs], bearings.ends[line], -normal)
        dead, live = np.array([root.dead[other], root.live[other]]) / spans
        own, added = np.abs(shear.dead[backs]) + shear.live[backs], dead + live
        shear.along[backs] = (own * shear.along[backs] + added * (normal @ self._way) ** 2) / (
            own + added + 1e-30
        )
        shear.dead[backs] += dead
        shear.live[backs] += live
        return shear

    def _one_way(self, along_ribs: bool) -> Legs:
        spans = self._spans
        return spans[(spans.far_station >= 0) & ((np.abs(spans.way @ self._way) > 0.5) == along_ribs)]

    def support_moments(self) -> Effect:
        """Hogging where the ribs run on over a bearing, from the mean of the two spans' fixed-end moments."""
        legs, opposite = self._one_way(True), self._bearings.opposite
        own = self._fixed_end_moments(legs)
        runs_on = (opposite >= 0) & (own.dead > 0) & (own.dead[opposite] > 0)
        strips = np.column_stack([legs.share, legs.share * ~runs_on[legs.far_station]])
        every, ending = self._sum(legs, strips * np.abs(self._force[legs.piece, :1]), 0.0).T
        is_last = ending / every.clip(1e-30)
        factor = _OVER_FIXED_END + (_OVER_FIXED_END_OF_TWO - _OVER_FIXED_END) * is_last * is_last[opposite]
        dead, live = (runs_on * factor * (moment + moment[opposite]) / 2 for moment in (own.dead, own.live))
        return Effect(dead, live, own.along)

    def free_moments(self, along_ribs: bool) -> FreeMoments | None:
        """Of the one-way spans along the ribs, or across them, if there are any."""
        bearings, legs = self._bearings, self._one_way(along_ribs)
        if not len(legs.piece):
            return None
        at, is_local = legs.arm / legs.span, self._pieces.is_local[legs.piece]
        whole = legs.share / (1 - at).clip(1e-12) * legs.span
        force = self._carried[legs.piece] * whole[:, None]
        middle = force * (np.minimum(at, 1 - at) / 2 * ~is_local)[:, None]
        even = self._sum(legs[~is_local], middle[~is_local], 0.0)
        moments = even.T[:, None] * (4 * SECTIONS * (1 - SECTIONS))[:, None]
        runs_on = (bearings.opposite >= 0) & (even[bearings.opposite, 0] > 0)
        near, far = runs_on[bearings.station_at(legs.line, legs.at)], runs_on[legs.far_station]
        if is_local.any():
            own = at[is_local, None]
            influence = np.minimum(own * (1 - SECTIONS), SECTIONS * (1 - own))
            values = (force[is_local, :, None] * influence[:, None]).reshape(len(own), -1)
            moments = moments + self._sum(legs[is_local], values, 2.0).T.reshape(moments.shape)
        ends = (middle[:, :1] * np.column_stack([near, far]))[~is_local]
        near_end, far_end = self._sum(legs[~is_local], ends, 0.0).T / even[:, 0].clip(1e-30)
        continuity = np.outer(1 - SECTIONS, near_end) + np.outer(SECTIONS, far_end)
        return FreeMoments(moments[0], moments[1], even.T, continuity.clip(0, 1))
