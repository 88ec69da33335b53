"""A beam's place in the floor, as the codes see it: spans, slab on each side, braces and deck."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from fem.arrays import Bools, Floats, Ints
from floors.plan.geometry import cast_rays, cross, left_normal
from floors.plan.load_path import BeamPath
from floors.results.beams import BeamReader, at_stations
from floors.results.spans import Span
from floors.stages.stud_zones import member_junctions, member_zones

_PARALLEL = np.sin(np.radians(30))  # a beam nearer than this in direction shares the slab's width
_RIBS_ALONG = np.sin(np.radians(15))

Ribs = Literal["none", "along", "across"]


@dataclass(frozen=True, eq=False)
class Site:
    """Arrays are at the stations of the beam's diagrams."""

    x: Floats
    places: Floats
    """(n, 2) on the user's axes."""
    path: BeamPath
    spans: list[Span]
    open_spans: list[list[Span]]
    """The longest and the shortest that the plan allows."""
    room: Floats
    """(2, n) on each side: halfway to the next parallel beam or wall, or to the slab's edge."""
    to_edge: Bools
    """(2, n)."""
    junctions: Floats
    """The x of each support and of each beam that meets this one at an angle."""
    point_loads: Floats
    ribs: Ribs
    rib_sine: float
    """Of the angle between the ribs and the beam."""
    stud_zones: tuple[Floats, Bools]
    back_span_factors: tuple[float, float] | None = None
    """On the hand deflection of the beam that a cantilever is joined to: short and long term."""
    least_degree: float = 0.0
    """Of designed connection, for the sake of a cantilever that is joined to this beam."""
    wet_torques: Floats | None = None
    """(n, 2) from the wet slab and the construction load, where an overhang has no span behind it."""

    @cached_property
    def under_slab(self) -> Bools:
        return np.asarray(self.room.sum(axis=0) > 0)

    @cached_property
    def span_of(self) -> Ints:
        return np.repeat(np.arange(len(self.spans)), [2 * (span.last - span.first) for span in self.spans])

    @cached_property
    def span_lengths(self) -> Floats:
        return np.array([span.length for span in self.spans])

    @cached_property
    def is_cantilever(self) -> Bools:
        return np.array([span.is_cantilever for span in self.spans])[self.span_of]

    @cached_property
    def on_wall(self) -> Bools:
        return np.array([span.on_wall for span in self.spans])[self.span_of]

    def largest_in_span(self, values: Floats) -> Ints:
        """For each station, the station of its span that has the largest value; of a plateau, the middle."""
        best = []
        for span in self.spans:
            own = values[span.stations]
            near = np.flatnonzero(own >= own.max() - 1e-6 * np.abs(own).max())
            best.append(span.stations.start + near[len(near) // 2])
        return np.array(best)[self.span_of]


def _room(reader: BeamReader, member: int) -> tuple[Floats, Bools]:
    mesh, plan = reader.geometry.mesh, reader.geometry.mesh.plan
    own, way = mesh.elements_of(member), plan.member_ways[member]
    parallel = np.abs(cross(plan.segments[:, 1] - plan.segments[:, 0], way)) < _PARALLEL * plan.lengths
    sharing = np.flatnonzero(plan.is_carrier & parallel)
    segments, middle = (
        plan.segments[np.append(sharing, np.flatnonzero(plan.is_boundary))],
        reader.geometry.strips.middle[own],
    )
    room, to_edge = [], []
    for side, sign in enumerate((1, -1)):
        distance, hit = cast_rays(middle, np.tile(sign * left_normal(way), (len(middle), 1)), segments, 1e-6)
        present = (mesh.beam_corners[own, side, 0] >= 0) & (hit >= 0)
        to_edge.append((hit >= len(sharing)) | ~present)
        room.append(np.where(present, distance * np.where(to_edge[-1], 1, 0.5), 0))
    return np.repeat(room, 2, axis=1), np.repeat(to_edge, 2, axis=1)


def beam_site(reader: BeamReader, member: int) -> Site:
    geometry, deck = reader.geometry, reader.floor.slab.deck
    mesh, plan = geometry.mesh, geometry.mesh.plan
    nodes, way = mesh.member_nodes[member], plan.member_ways[member]
    x, junctions = member_junctions(geometry, member)
    sine = abs(float(cross(geometry.section_x, way)))
    ribs: Ribs = (
        "none" if deck == "solid" else "along" if deck == "ribbed" and sine < _RIBS_ALONG else "across"
    )
    if deck == "waffle":
        sine = max(sine, (1 - min(sine, 1) ** 2) ** 0.5)
    places, loads = mesh.user_xy[at_stations(nodes)], x[np.isin(nodes, plan.load_vertices)]
    return Site(
        at_stations(x),
        places,
        reader.paths[member],
        reader.readings[member][0],
        reader.readings[member][1:],
        *_room(reader, member),
        x[junctions],
        loads,
        ribs,
        sine,
        member_zones(geometry, member),
    )
