"""The regular bays of a floor, each with its Design Guide 11 chapter 4 result.

A bay is regular if like, evenly spaced, simply supported beams run square between two girders or walls.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from calcs.terms import Term, given
from calcs.units import GRAVITY
from fem.arrays import Bools, Floats
from floors.design.beam import DesignBeam
from floors.loading.field import LoadField
from floors.plan.geometry import left_normal
from floors.stages.geometry import Geometry
from floors.vibration import bay_formulas as formulas
from floors.vibration.bay_formulas import PanelMode

_EVEN = 0.85  # least over greatest, of spacings and of spans
_SQUARE = 0.1  # cosine
_WALL = -1

Carrier = tuple[int, int]
"""A girder and its span, or _WALL and the support."""


@dataclass(frozen=True, eq=False)
class BayResponse:
    beams: list[DesignBeam]
    girders: list[DesignBeam]
    polygon: shapely.Polygon
    beam_deflection: float
    girder_deflection: float
    frequency: Term
    weight: Term
    acceleration: Term
    weaker: str
    """The name of the beam or the girder, whichever deflects more."""


def _middle_room(beam: DesignBeam, span: int = 0) -> tuple[Floats, Bools]:
    """On each side, and whether it ends at the slab's edge."""
    own = beam.site.spans[span].stations
    middle = (own.start + own.stop) // 2
    return beam.site.room[:, middle], beam.site.to_edge[:, middle]


class BayFinder:
    def __init__(
        self, geometry: Geometry, beams: list[DesignBeam], weight: LoadField, modulus: float, damping: float
    ) -> None:
        """`weight` is all that vibrates on the slab, and `modulus` the concrete's dynamic one."""
        self.geometry, self.plan, self.beams = geometry, geometry.mesh.plan, beams
        self.weight, self.floor, self.damping = weight, beams[0].floor, damping
        self.ratio = self.floor.steel.E / modulus

    def _carrier(self, member: int, vertex: int) -> Carrier | None:
        plan, mesh = self.plan, self.geometry.mesh
        if walls := [index for index, chain in plan.walls.items() if vertex in chain]:
            return _WALL, walls[0]
        for girder in plan.members_at[vertex]:
            if abs(plan.member_ways[girder] @ plan.member_ways[member]) < _SQUARE:
                nodes = mesh.member_nodes[girder].tolist()
                for index, span in enumerate(self.beams[girder].site.spans):
                    inside = span.first < nodes.index(vertex) < span.last
                    if inside and {nodes[span.first], nodes[span.last]} <= plan.supported:
                        return girder, index
        return None

    def _groups(self) -> dict[tuple[Carrier, Carrier], list[int]]:
        groups = defaultdict(list)
        for member, chain in enumerate(self.plan.members):
            first, last = self._carrier(member, chain[0]), self._carrier(member, chain[-1])
            if first and last:
                groups[min(first, last), max(first, last)].append(member)
        return groups

    def _is_regular(self, member: int) -> bool:
        site, room = self.beams[member].site, _middle_room(self.beams[member])[0]
        return len(site.junctions) == 2 and bool(site.under_slab.all()) and room.min() >= _EVEN * room.max()

    def _polygon(self, members: list[int], carriers: tuple[Carrier, Carrier]) -> shapely.Polygon:
        points = [self.plan.xy[self.plan.members[member][end]] for member in members for end in (0, -1)]
        across = (
            left_normal(self.plan.member_ways[members[0]]) * _middle_room(self.beams[members[0]])[0].sum()
        )
        reach = 0.5 if carriers[1][0] == _WALL else 1.0  # a girder runs a whole spacing past its last beam
        return shapely.MultiPoint(
            [point + side * reach * across for point in points for side in (1, -1)]
        ).convex_hull

    def _pressure(self, polygon: shapely.Polygon) -> float:
        mesh, load = self.geometry.mesh, self.weight
        area = mesh.share.sum(axis=1) * shapely.contains_xy(polygon, *mesh.corners.mean(axis=1).T)
        forces = load.force @ shapely.contains_xy(polygon, *load.xy.T)
        return float((load.pressure @ area + forces) / area.sum())

    def _floor_size(self, centre: Floats, way: Floats) -> Term:
        """The unbroken stretch of slab through the bay."""
        line = shapely.LineString([centre - 2000 * way, centre + 2000 * way])
        pieces = shapely.get_parts(shapely.line_merge(self.plan.slab.intersection(line)))
        nearest = pieces[shapely.distance(pieces, shapely.Point(centre)).argmin()]
        return given("Lf", nearest.length, "length", "extent of the floor")

    def _beside_opening(self, polygon: shapely.Polygon, way: Floats) -> bool:
        """Whether an opening runs along most of a side in this direction. Cladding holds an outer edge."""
        frame, extent = self.plan.drawing.frame, np.ptp(shapely.get_coordinates(polygon) @ way)
        for opening in self.floor.slab.openings:
            near = shapely.get_coordinates(
                shapely.Polygon(frame.to_local(opening)).intersection(polygon.buffer(0.5))
            )
            if len(near) and np.ptp(near @ way) > 0.7 * extent:
                return True
        return False

    def _inertia(self, beam: DesignBeam, room: Floats, span: float, symbol: str) -> Term:
        width = np.minimum(room, 0.2 * span).sum() * beam.member.composite
        inertia = formulas.composite_inertia(
            beam.member.section, self.floor.slab, width, self.ratio, beam.site.ribs == "along"
        )
        return given(
            symbol, inertia, "inertia", f"of {beam.member.section.name}, with the slab at its dynamic modulus"
        )

    def _own_weight(self, beam: DesignBeam) -> Term:
        return given("ws", beam.member.section.area * self.floor.steel.density * GRAVITY, "line_load")

    def _girder_mode(
        self, carrier: Carrier, pressure: Term, beam_stiffness: Term, polygon: shapely.Polygon, way: Floats
    ) -> tuple[PanelMode, Term]:
        girder, modulus = self.beams[carrier[0]], given("E", self.floor.steel.E, "stress")
        room, span = (
            _middle_room(girder, carrier[1])[0],
            given("Lg", girder.site.span_lengths[carrier[1]], "length"),
        )
        width, inertia = (
            given("bg", room.sum(), "length", "width that the girder carries"),
            self._inertia(girder, room, span.value, "Ig"),
        )
        load = (pressure * width + self._own_weight(girder)).named("wg", "line_load")
        deflection = formulas.midspan_deflection(load, span, modulus, inertia).named("Δg", "deflection")
        panel = formulas.panel_width(
            1.8,
            beam_stiffness,
            inertia / width,
            span,
            self._floor_size(np.array(polygon.centroid.coords[0]), way),
        )
        if room.min() < 0.25 * room.max() and self._beside_opening(polygon, left_normal(way)):
            panel = 2 / 3 * 2 * given("Lj/2", room.max(), "length")
        weight = (load / width * panel.named("Bg", "length") * span).named("Wg", "force")
        return PanelMode(deflection, weight), span

    def _runs_on(self, carriers: tuple[Carrier, Carrier], span: float) -> bool:
        """4.1.2: beams framed into a girder's web, with a span beyond of over 0.7 of their own, move more mass."""
        rooms = (_middle_room(self.beams[girder], index) for girder, index in carriers if girder != _WALL)
        return any(not to_edge.any() and 2 * room.sum() - span > 0.7 * span for room, to_edge in rooms)

    def _response(self, carriers: tuple[Carrier, Carrier], members: list[int]) -> BayResponse:
        member = min(members, key=lambda index: self.beams[index].member.section.inertia)
        beam, way, polygon = (
            self.beams[member],
            self.plan.member_ways[member],
            self._polygon(members, carriers),
        )
        room, span = _middle_room(beam)[0], given("Lj", self.plan.member_lengths[member], "length")
        spacing, inertia = (
            given("S", room.sum(), "length", "beam spacing"),
            self._inertia(beam, room, span.value, "Ij"),
        )
        on_slab = given("p", self._pressure(polygon), "pressure", "slab and the loads that vibrate with it")
        load = (on_slab * spacing + self._own_weight(beam)).named("wj", "line_load")
        deflection = formulas.midspan_deflection(
            load, span, given("E", self.floor.steel.E, "stress"), inertia
        ).named("Δj", "deflection")
        slab = given("de", self.floor.slab.mean_thickness, "dimension") ** 3 / (12 * given("n", self.ratio))
        size = self._floor_size(np.array(polygon.centroid.coords[0]), left_normal(way))
        coefficient = 1.0 if self._beside_opening(polygon, way) else 2.0
        panel = formulas.panel_width(coefficient, slab, inertia / spacing, span, size).named("Bj", "length")
        weight = load / spacing * panel * span
        mode = PanelMode(
            deflection, (1.5 * weight if self._runs_on(carriers, span.value) else weight).named("Wj", "force")
        )
        girders = [carrier for carrier in carriers if carrier[0] != _WALL]
        options: list[tuple[DesignBeam, PanelMode | None, Term]] = [
            (self.beams[c[0]], *self._girder_mode(c, load / spacing, inertia / spacing, polygon, way))
            for c in girders
        ]
        responses = []
        for girder, girder_mode, girder_span in options or [(beam, None, span)]:
            frequency, total = formulas.combined_mode(mode, girder_mode, girder_span, panel)
            sag = float(girder_mode.deflection.value) if girder_mode else 0.0
            acceleration = formulas.walking_acceleration(frequency, total, self.damping)
            weaker = (girder if sag > deflection.value else beam).member.name
            beams = [self.beams[index] for index in members], [self.beams[c[0]] for c in girders]
            responses.append(
                BayResponse(
                    *beams, polygon, float(deflection.value), sag, frequency, total, acceleration, weaker
                )
            )
        return max(responses, key=lambda one: one.acceleration.value / max(1, one.frequency.value / 8))

    def bays(self) -> Iterator[BayResponse]:
        for carriers, members in self._groups().items():
            regular = list(filter(self._is_regular, members))
            on_walls = carriers[1][0] == _WALL  # where the outer beams have slab on one side only
            if regular and (on_walls or regular == members):
                lengths = self.plan.member_lengths[regular]
                if lengths.min() >= _EVEN * lengths.max():
                    yield self._response(carriers, regular)
