"""The slab's own checks, with its weight on it however it was cast. docs/slab.md gives the method."""

from collections.abc import Iterator
from dataclasses import astuple, dataclass, replace

import numpy as np

from calcs.check import Check, Comparison, NotCovered, record
from calcs.terms import Term, given, least
from fem.arrays import Bools, Floats
from floors.design.codes.code import Code
from floors.design.slab_leaning import leaning_nodes
from floors.design.slab_local import punches, spreading_moments
from floors.design.slab_moments import CutMoments, SlabMoments, bar_direction
from floors.design.slab_statics import Effect, FreeMoments, SlabStatics, on_slab, spreading
from floors.design.slab_strength import ACROSS, ALONG, FACES, Face, SlabStrength
from floors.design.soft_supports import has_springs, shear_factor
from floors.loading.pieces import Pieces
from floors.loading.slab_path import SlabPath
from floors.plan.geometry import left_normal
from floors.stages.geometry import Geometry
from floors.stages.sequence import Staged

SLAB = "slab"
_END_MOMENT = (
    0.4  # the most of a span's free moment that a continuous end relieves; elastically it is 2/3 or more
)
_DIRECTIONS = 1000  # steps of a squared cosine, in each of which only the worst station is kept
_ON_POINTS = (
    "The slab stands directly on point supports, and punching shear is not covered. Check it separately."
)


@dataclass(frozen=True)
class SlabBars:
    """The area per width needed at the worst place, and no less than the code's least: along, then across."""

    top: tuple[float, float]
    bottom: tuple[float, float]
    angle: float
    """Degrees from the user's x to the ribs, or to a solid slab's first bars."""


class _SlabChecks:
    def __init__(self, code: Code, geometry: Geometry, spring_factor: float) -> None:
        self.code, self.rules, self.geometry = code, code.slab_code, geometry
        self.spring_factor = spring_factor
        self.plan, self.strength = geometry.mesh.plan, SlabStrength(code)
        self.way = bar_direction(geometry)
        routed = geometry.routed_loads
        self.loads, self.is_carried = routed.loads, routed.is_carried
        self.pieces, self.bearings = routed.pieces, routed.bearings
        self.has_uplift = bool((self.loads.pieces.force < 0).any())

    def _record(self, finding: Comparison, method: str, xy: Floats) -> Check:
        return record(finding, SLAB, method, self.rules.edition, self.plan.drawing.frame.to_user(xy))

    def _factored(self, symbol: str, kind: str, dead: Floats, live: Floats, source: str) -> Term:
        return self.rules.combination(
            given(f"{symbol}D", dead, kind, f"dead load, {source}"),
            given(f"{symbol}L", live.clip(0), kind, f"live load, {source}"),
        ).named(f"{symbol}u", kind, "factored")

    def _bending(self, face: Face, way: int, demand: Term, method: str, xy: Floats, name: str = "") -> Check:
        suffix = "-across" if way == ACROSS and self.strength.is_ribbed else ""
        name = name or f"slab-{'hogging' if face == 'top' else 'sagging'}{suffix}"
        clause = self.rules.spreading_clause if name == "slab-load-spreading" else self.rules.bending_clause
        check = self._record(Comparison(name, clause, demand, self.strength.bending(face, way)), method, xy)
        self.strength.need_for_bending(face, way, check.demand or 0.0)
        return check

    def _elastic(self, face: Face, way: int, cuts: CutMoments) -> Check:
        moments = cuts.on_face(1 if face == "bottom" else -1)
        demand = self._factored("m", "moment_per_width", *moments, "FE, mean over the cut")
        return self._bending(face, way, demand, "fe", cuts.xy)

    def two_way_by_fe(self, moments: SlabMoments) -> Iterator[Check]:
        """Each face in its worse direction."""
        cuts = moments.for_bars(self.way), moments.for_bars(left_normal(self.way))
        for face in FACES:
            checks = [self._elastic(face, way, cuts[way]) for way in (ALONG, ACROSS)]
            yield max(checks, key=lambda check: check.demand or 0.0)

    def ribbed_by_fe(self, staged: Staged, leaning: Bools) -> Iterator[Check]:
        """Where strips and beams carry the load by statics, the FE moments only crack the slab, and are not used."""
        # The beams may count on the slab to share their load, and a spring may take less than a strip gives it.
        is_shared = self.code.floor.design.checks == "fe" or has_springs(self.code.floor)
        if not (is_shared or leaning.any()):
            return
        moments = SlabMoments(staged, self.geometry, self.loads)
        along = moments.for_bars(self.way, None if is_shared else leaning)
        yield from (self._elastic(face, ALONG, along) for face in FACES)
        if leaning.any():
            across = moments.for_bars(left_normal(self.way), leaning)
            yield from (self._elastic(face, ACROSS, across) for face in FACES)

    def span(self, way: int, free: FreeMoments) -> Check:
        strength, kind = self.strength, "moment_per_width"
        simple = self._factored("m", kind, free.dead, free.live, "on a simple span")
        even = self._factored("m", kind, free.even[0], free.even[1], "").value
        top = strength.needed["top"][way] if strength.given["top"] is None else None
        relief = least(
            _END_MOMENT * given("m0", even.clip(0), kind, "at midspan, of the load that lies all over"),
            given("mR,top", strength.bending("top", way, top).value, kind, "of the top bars"),
        )
        continuity = given("kc", free.continuity, meaning="1 if both ends are continuous, 0 if neither")
        demand = (simple - continuity * relief).named("mu,span", kind, "design moment")
        return self._bending("bottom", way, demand, "hand", self.bearings.station_xy)

    def _worst(self, symbol: str, kind: str, effect: Effect) -> tuple[Term, Floats, Floats]:
        """The demand, its direction and its place, at the worst station for each direction."""
        order = np.argsort(
            -self._factored(symbol, kind, effect.dead, effect.live, "").value.round(6), kind="stable"
        )
        kept = order[np.unique(np.rint(effect.along[order] * _DIRECTIONS), return_index=True)[1]]
        demand = self._factored(symbol, kind, effect.dead[kept], effect.live[kept], "by statics")
        return demand, effect.along[kept], self.bearings.station_xy[kept]

    def overhang(self, effect: Effect) -> Check:
        demand, along, xy = self._worst("m", "moment_per_width", effect)
        self.strength.bars_for(("top",), along, demand.value, lambda area: self.strength.hogging(along, area))
        finding = Comparison("slab-overhang", self.rules.bending_clause, demand, self.strength.hogging(along))
        return self._record(finding, "hand", xy)

    def shear(self, name: str, faces: tuple[Face, ...], effect: Effect) -> Check:
        demand, along, xy = self._worst("v", "force_per_width", effect)
        if name == "slab-shear" and self.spring_factor > 1:
            springs = given("ks", self.spring_factor, meaning="for the load that springs shed")
            demand = (springs * demand).named("vu,s", "force_per_width")
        area = self.strength.bars_for(
            faces, along, demand.value, lambda area: self.strength.shear(along, area)
        )
        finding = Comparison(name, self.rules.shear_clause, demand, self.strength.shear(along, area))
        return self._record(finding, "hand", xy)

    def load_spreading(self, path: SlabPath) -> Iterator[Check]:
        slab, chosen = self.code.floor.slab, self.pieces.is_local & (path.rib_span > 0)
        pieces, span, arm = self.pieces[chosen], path.rib_span[chosen], path.rib_arm[chosen]
        force = (
            pieces.force.clip([-np.inf, 0])
            * on_slab(path.clearance[chosen], self.strength.depth.value)[:, None]
        )
        if force.any():
            axes = np.array([self.way, left_normal(self.way)])
            own = np.abs(pieces.sides @ axes[1]).max(axis=1).clip(1e-4)
            width = 2 * slab.topping + spreading(slab) * 2 * arm * (1 - arm / span)
            loads = np.column_stack([pieces.xy @ axes.T, own, width, span / 2])
            dead, live = spreading_moments(self.loads.spots @ axes.T, loads, force)
            demand = self._factored("m", "moment_per_width", dead, live, "P be / 15 W")
            yield self._bending("bottom", ACROSS, demand, "hand", self.loads.spots, "slab-load-spreading")

    def punching(self, path: SlabPath | None, sign: int) -> Iterator[Check]:
        """`sign` is 1 downward, -1 upward."""
        floor, rules, strength, pieces = self.code.floor, self.rules, self.strength, self.loads.pieces
        depth = {"solid": strength.depth, "waffle": strength.topping_depth, "ribbed": self.code.slab.topping}[
            floor.slab.deck
        ]
        part = pieces.is_local.astype(np.float64)
        if path:
            part[self.is_carried] *= on_slab(path.clearance, strength.depth.value)
        if not part.any():
            return
        force = (sign * pieces.force * part[:, None])[part > 0].clip([-np.inf, 0])
        offset, is_round = rules.control_perimeter(depth.value, strength.is_ribbed)
        found = punches(self.plan, self.loads, pieces.xy[part > 0], force, offset, is_round)
        if not len(found.xy):
            return
        perimeter = given("u", found.perimeter, "dimension", "control perimeter, on the slab")
        whole = given("uw", found.whole_perimeter, "dimension", "the same, away from any edge")
        edge = least(1.5, whole / perimeter).named("β", meaning="for a load off the perimeter's centre")
        load = self._factored("P", "force", found.force[0], found.force[1], "inside the perimeter")
        demand = (edge * load).named("Vu", "force")
        face = given("u0", found.face, "dimension", "perimeter of the loaded area")
        shape = perimeter, whole, face, given("βc", found.aspect, meaning="its length over its width")

        face_in_tension: Face = "bottom" if sign > 0 else "top"

        def resistance(area: Floats) -> Term:
            bars = given("as", area, "area_per_width", f"{face_in_tension} bars")
            return rules.punching_strength(self.code.slab.fc, floor.concrete.density, depth, bars, shape)

        area = strength.bars_for((face_in_tension,), np.full(len(found.xy), 0.5), demand.value, resistance)
        clause = rules.deck_punching_clause if strength.is_ribbed else rules.punching_clause
        yield self._record(Comparison("slab-punching", clause, demand, resistance(area)), "hand", found.xy)

    def _statics(self, pieces: Pieces, path: SlabPath) -> SlabStatics:
        return SlabStatics(self.plan, self.bearings, pieces, path, self.way, self.strength.depth.value)

    def against_uplift(self, path: SlabPath | None) -> Iterator[Check]:
        """Shear and punching with the loads reversed. The FE moments cover bending both ways."""
        checks = list(self.punching(path, -1))
        if path:
            statics = self._statics(replace(self.pieces, force=-self.pieces.force), path)
            spans, overhangs = statics.span_shear(), statics.overhang_shear
            sizes = (np.maximum(spans.dead, 0) + spans.live, np.maximum(overhangs.dead, 0) + overhangs.live)
            effect = Effect(*np.where(sizes[0] >= sizes[1], astuple(spans), astuple(overhangs)))
            checks.append(self.shear("slab-shear", ("top", "bottom"), effect))
        yield from (
            replace(check, name=f"{check.name}-upward") for check in checks if (check.demand or 0) > 0
        )

    def by_statics(self, path: SlabPath) -> Iterator[Check]:
        """Bending comes first, since shear counts on its bars."""
        statics = self._statics(self.pieces, path)
        if self.strength.is_ribbed:
            over = statics.support_moments()
            demand = self._factored("m", "moment_per_width", over.dead, over.live, "over a beam or wall")
            yield self._bending("top", ALONG, demand, "hand", self.bearings.station_xy)
        for way in (ALONG, ACROSS):
            if free := statics.free_moments(way == ALONG):
                yield self.span(way, free)
        yield from self.load_spreading(path)
        if statics.overhang_moment.dead.any():
            yield self.overhang(statics.overhang_moment)
            yield self.shear("slab-overhang-shear", ("top",), statics.overhang_shear)
        yield self.shear("slab-shear", ("top", "bottom"), statics.span_shear())


def check_slab(
    code: Code, staged: Staged, geometry: Geometry, steel_stands: bool
) -> tuple[list[Check], SlabBars]:
    """`steel_stands` says that the beams, if there are any, need no help from the slab to be stable."""
    slab, deck = _SlabChecks(code, geometry, shear_factor(code.floor, staged, geometry)), geometry.deck
    path = geometry.routed_loads.path
    if slab.strength.is_ribbed:
        has_strips = steel_stands and not slab.has_uplift
        leaning = (
            leaning_nodes(geometry, slab.bearings, slab.pieces, path) if has_strips else geometry.mesh.on_slab
        )
        by_fe = slab.ribbed_by_fe(staged, leaning)
    else:
        by_fe = slab.two_way_by_fe(SlabMoments(staged, geometry, slab.loads))
    checks = [*by_fe, *(slab.by_statics(path) if path else ()), *slab.punching(path, 1)]
    if slab.has_uplift:
        checks += slab.against_uplift(path)
    if not deck.carried.all():
        checks.append(record(NotCovered("punching-shear", "", _ON_POINTS), SLAB, "fe", slab.rules.edition))
    x, y = slab.way @ slab.plan.drawing.frame.axes
    top, bottom = ((float(along), float(across)) for along, across in slab.strength.needed.values())
    return checks, SlabBars(top, bottom, round(float(np.degrees(np.arctan2(y, x))), 6) % 180)
