"""Each load as pressures on shells and forces at points, with its exact total and line of action."""

from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from calcs.errors import InputError
from calcs.tables import entry_place
from calcs.units import GRAVITY
from fem.arrays import Bools, Floats, Ints
from fem.model import NO_NODE
from floors.mesh.floor_mesh import FloorMesh
from floors.mesh.sampling import corner_weights, locate
from floors.plan.drawing import checked_polygon
from floors.plan.graph import Plan
from floors.schema import Floor, Load

_PIECES_PER_ELEMENT = 8  # of a line load
_SMALLEST_PATCH = 0.005  # m


@dataclass(frozen=True, eq=False)
class LoadField:
    """Downward."""

    pressure: Floats
    """(m,) on whole shells."""
    on_steel: Floats
    """(n,) forces that act on beam nodes without passing through the slab."""
    xy: Floats = field(default_factory=lambda: np.empty((0, 2)))
    force: Floats = field(default_factory=lambda: np.empty(0))
    shell: Ints = field(default_factory=lambda: np.empty(0, np.int64))
    """(k,) the shell under each force at `xy`."""

    def __add__(self, other: "LoadField") -> "LoadField":
        return LoadField(
            self.pressure + other.pressure,
            self.on_steel + other.on_steel,
            np.concatenate([self.xy, other.xy]),
            np.concatenate([self.force, other.force]),
            np.concatenate([self.shell, other.shell]),
        )

    def downward(self) -> "LoadField":
        return replace(
            self, pressure=self.pressure.clip(0), on_steel=self.on_steel.clip(0), force=self.force.clip(0)
        )

    def scaled(self, factor: float) -> "LoadField":
        return replace(
            self, pressure=self.pressure * factor, on_steel=self.on_steel * factor, force=self.force * factor
        )

    def within(self, shells: Bools, steel: Bools | bool) -> "LoadField":
        """The part on these shells and these beam nodes."""
        kept = shells[self.shell]
        return LoadField(
            self.pressure * shells, self.on_steel * steel, self.xy[kept], self.force[kept], self.shell[kept]
        )

    def is_empty(self) -> bool:
        return not (self.pressure.any() or self.on_steel.any() or self.force.any())

    def at_nodes(self, mesh: FloorMesh) -> Floats:
        """(n,) forces on the hardened slab."""
        corner = self.pressure[:, None] * mesh.share
        np.add.at(corner, self.shell, self.force[:, None] * corner_weights(mesh, self.xy, self.shell))
        present = mesh.shells != NO_NODE
        return self.on_steel + np.bincount(mesh.shells[present], corner[present], len(mesh.xy))


@dataclass(frozen=True, eq=False)
class PlacedLoad:
    case: str
    field: LoadField
    total: float
    """From the plan alone, so that the equilibrium check does not rest on the mesh."""
    upward: LoadField | None = None
    """The tables that act upward, if there are any."""

    @property
    def parts(self) -> list[LoadField]:
        """The downward tables and the upward ones, since either may come without the other."""
        return [self.field] if self.upward is None else [self.field + self.upward.scaled(-1), self.upward]


def uniform_load(mesh: FloorMesh, pressure: float) -> LoadField:
    return LoadField(np.full(len(mesh.shells), pressure), np.zeros(len(mesh.xy)))


def no_load(mesh: FloorMesh) -> LoadField:
    return uniform_load(mesh, 0.0)


def slab_weight(floor: Floor) -> float:
    return floor.slab.mean_thickness * floor.concrete.density * GRAVITY + floor.slab.sheet_weight


def self_weight(floor: Floor, mesh: FloorMesh) -> PlacedLoad:
    pressure = slab_weight(floor)
    per_length = np.array([member.section.area for member in floor.members]) * floor.steel.density * GRAVITY
    halves = np.repeat(per_length[mesh.beam_member] * mesh.beam_length / 2, 2)
    on_steel = np.bincount(mesh.beams.ravel(), halves, len(mesh.xy)).astype(np.float64)
    total = pressure * mesh.plan.slab.area + per_length @ mesh.plan.member_lengths
    return PlacedLoad("self", LoadField(np.full(len(mesh.shells), pressure), on_steel), float(total))


def patch_load(mesh: FloorMesh, area: shapely.Polygon, pressure: float) -> LoadField:
    load = no_load(mesh)
    whole = mesh.tree.query(area, "covers")
    load.pressure[whole] = pressure
    crossed = np.setdiff1d(mesh.tree.query(area, "intersects"), whole)
    parts = shapely.intersection(mesh.tree.geometries[crossed], area)
    kept = shapely.area(parts) > 0
    centres = shapely.get_coordinates(shapely.centroid(parts[kept]))
    return replace(load, xy=centres, force=pressure * shapely.area(parts[kept]), shell=crossed[kept])


def _forces(mesh: FloorMesh, xy: Floats, force: Floats, label: str) -> LoadField:
    shell, load = locate(mesh, xy), no_load(mesh)
    off, bare = shell < 0, mesh.beams[mesh.bare]
    lines, points = shapely.linestrings(mesh.xy[bare]), shapely.points(xy[off])
    found, beam = shapely.STRtree(lines).query_nearest(
        points, mesh.plan.drawing.joining_distance, all_matches=False
    )
    if len(found) < len(points):
        lost = mesh.plan.drawing.place(np.delete(xy[off], found, axis=0)[0])
        fix = "Keep it on the slab or over a beam; split a line load at an opening."
        raise InputError(label, f"is off the floor at {lost}", fix)
    along = shapely.line_locate_point(lines[beam], points[found], normalized=True)
    np.add.at(load.on_steel, bare[beam], force[off][found, None] * np.column_stack([1 - along, along]))
    return replace(load, xy=xy[~off], force=force[~off], shell=shell[~off])


def squares(xy: Floats, side: Floats | float) -> Any:
    """A polygon about each point, on the floor's own axes."""
    return shapely.box(*(xy.T - side / 2), *(xy.T + side / 2))


def patch_sides(plan: Plan, xy: Floats, size: float) -> Floats:
    """The side of each point load's patch. Near an edge it shrinks, to keep its line of action; at one it is 0."""
    room = shapely.distance(shapely.points(xy), plan.slab.boundary) * shapely.contains_xy(plan.slab, *xy.T)
    sides = np.where(shapely.covers(plan.slab, squares(xy, size)), size, np.minimum(size, np.sqrt(2) * room))
    return np.where(sides > _SMALLEST_PATCH, sides, 0.0)


def _point_loads(mesh: FloorMesh, xy: Floats, force: float, size: float, label: str) -> LoadField:
    """One that stands on a beam goes into it at a point."""
    plan = mesh.plan
    beams = shapely.multilinestrings(plan.segments[plan.is_beam]) if plan.is_beam.any() else None
    on_beam = shapely.dwithin(shapely.points(xy), beams, plan.drawing.joining_distance)
    sides = patch_sides(plan, xy, size) * ~on_beam
    load = _forces(mesh, xy[sides == 0], np.full((sides == 0).sum(), force), label)
    for point, side in zip(xy[sides > 0], sides[sides > 0], strict=True):
        load += patch_load(mesh, squares(point, side), force / side**2)
    return load


def _pieces(line: Floats, longest: float) -> tuple[Floats, Floats]:
    """The middles and lengths of short pieces of a polyline."""
    middles, lengths = [], []
    for start, end in pairwise(line):
        length = np.linalg.norm(end - start)
        count = max(_PIECES_PER_ELEMENT, int(np.ceil(length / longest - 0.013)))
        middles.append(start + np.outer((np.arange(count) + 0.5) / count, end - start))
        lengths.append(np.full(count, length / count))
    return np.concatenate(middles), np.concatenate(lengths)


def _place(load: Load, label: str, mesh: FloorMesh) -> PlacedLoad:
    drawing = mesh.plan.drawing
    if load.pressure is not None and not load.area:
        return PlacedLoad(load.case, uniform_load(mesh, load.pressure), load.pressure * mesh.plan.slab.area)
    if load.pressure is not None:
        area = checked_polygon(drawing.floor, drawing.frame, load.area, f"{label}.area")
        loaded = area.intersection(mesh.plan.slab).area
        if loaded < 1e-6 * area.area:
            raise InputError(f"{label}.area", "covers no slab", "Correct its corners, or remove the load.")
        return PlacedLoad(load.case, patch_load(mesh, area, load.pressure), load.pressure * loaded)
    if load.force is not None:
        xy = drawing.frame.to_local(load.points)
        placed = _point_loads(mesh, xy, load.force, load.contact, label)
        return PlacedLoad(load.case, placed, load.force * len(xy))
    xy, length = _pieces(drawing.frame.to_local(load.line), mesh.size / _PIECES_PER_ELEMENT)
    force = (load.intensity or 0.0) * length
    return PlacedLoad(load.case, _forces(mesh, xy, force, label), float(force.sum()))


def load_label(floor: Floor, index: int) -> str:
    return entry_place("loads", index, floor.loads[index].name)


def place_loads(floor: Floor, mesh: FloorMesh) -> dict[str, PlacedLoad]:
    """The user's loads, summed by case. `superimposed` and `live` are always present."""
    cases = {case: PlacedLoad(case, no_load(mesh), 0.0) for case in ("superimposed", "live")}
    for index, load in enumerate(floor.loads):
        placed = _place(load, load_label(floor, index), mesh)
        before = cases.get(load.case) or PlacedLoad(load.case, no_load(mesh), 0.0)
        upward = placed.field + (before.upward or no_load(mesh)) if placed.total < 0 else before.upward
        cases[load.case] = PlacedLoad(
            load.case, before.field + placed.field, before.total + placed.total, upward
        )
    return cases


def clipped_patch_notes(floor: Floor, mesh: FloorMesh) -> list[str]:
    drawing, notes = mesh.plan.drawing, []
    outline = shapely.Polygon(drawing.frame.to_local(floor.slab.outline)).buffer(drawing.tolerance)
    for index, load in enumerate(floor.loads):
        if load.area:
            area = shapely.Polygon(drawing.frame.to_local(load.area))
            if (outside := area.difference(mesh.plan.slab).area / area.area) > 0.01:
                part = f"{outside:.0%} of the area of {load_label(floor, index)}"
                where = "over an opening" if outline.covers(area) else "off the slab"
                notes.append(f"{part} is {where}, and not loaded.")
    return notes
