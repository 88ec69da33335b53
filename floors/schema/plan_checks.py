"""Checks of sizes in plan, once coordinates are in metres. How the parts meet is left to the mesher."""

import math
from collections.abc import Iterator, Sequence

from calcs.errors import Problem
from calcs.tables import entry_place
from floors.schema import limits
from floors.schema.beams import Beam
from floors.schema.coordinates import Path, enclosed_area, extent, repeated
from floors.schema.loads import Load
from floors.schema.slab import Slab
from floors.schema.supports import Support

_CHECK_UNITS = "check plan_unit and the coordinates"


def slab_problems(slab: Slab, mesh_size: float | None) -> Iterator[Problem]:
    if problems := list(_path_problems("slab.outline", slab.outline, least=3)):
        yield from problems
        return
    for index, opening in enumerate(slab.openings):
        yield from _path_problems(entry_place("slab.openings", index), opening, least=3)
    across = extent(slab.outline)
    if across < 2 * slab.thickness:
        problem = f"the slab is {across:.6g} m across and {slab.thickness:.6g} m thick"
        yield Problem("slab.outline", problem, _CHECK_UNITS)
    area = enclosed_area(slab.outline) - sum(map(enclosed_area, slab.openings))
    if mesh_size and (nodes := area / mesh_size**2) > limits.MESH_NODES:
        problem = f"{mesh_size:.6g} m gives about {nodes:,.0f} nodes, over the limit of {limits.MESH_NODES:,}"
        finest = 1.01 * math.sqrt(area / limits.MESH_NODES)
        yield Problem("analysis.mesh_size", problem, f'use "{finest:.3g} m" or more, or leave it out')


def beam_problems(beams: Sequence[Beam]) -> Iterator[Problem]:
    total = sum(beam.count for beam in beams)
    if total > limits.BEAMS:
        yield Problem("beams", f"{total} beams are more than the limit of {limits.BEAMS}", "split the floor")
        return
    owners: dict[str, str] = {}
    for index, beam in enumerate(beams):
        place = entry_place("beams", index, beam.name)
        yield from _path_problems(place, (beam.start, beam.end), least=2)
        if (length := math.dist(beam.start, beam.end)) < limits.SHORTEST_BEAM:
            yield Problem(place, f"its length is {length:.3g} m", 'check "from", "to" and plan_unit')
        if beam.repeat and beam.count > 1:
            step = math.hypot(*beam.repeat.step)
            if not limits.SHORTEST_BEAM <= step <= limits.PLAN_EXTENT:
                fix = "give [dx, dy] from one beam to the next, in plan_unit"
                yield Problem(f"{place}.repeat.step", f"the beams are {step:.3g} m apart", fix)
        names = beam.given_names()
        if "slab" in names:
            yield Problem(
                f"{place}.name", '"slab" stands for the slab in the checks', "give the beam another name"
            )
        if clash := next((name for name in names if name in owners), None):
            yield Problem(
                f"{place}.name", f'"{clash}" is already a beam of {owners[clash]}', "rename one of them"
            )
        owners |= dict.fromkeys(names, place)


def placement_problems(key: str, tables: Sequence[Support | Load]) -> Iterator[Problem]:
    for index, table in enumerate(tables):
        place = entry_place(key, index, table.name)
        yield from _path_problems(f"{place}.line", table.line, least=2)
        yield from _path_problems(f"{place}.points", table.points, least=1)
        if isinstance(table, Load):
            yield from _path_problems(f"{place}.area", table.area, least=3)
        for x, y in repeated(table.points):
            yield Problem(f"{place}.points", f"({x:.6g}, {y:.6g}) m is listed twice", "list each point once")


def point_count_problems(slab: Slab, supports: Sequence[Support], loads: Sequence[Load]) -> Iterator[Problem]:
    paths = [slab.outline, *slab.openings]
    paths += [path for support in supports for path in (support.points, support.line)]
    paths += [path for load in loads for path in (load.points, load.line, load.area)]
    if (count := sum(map(len, paths))) > limits.POINTS_IN_ALL:
        problem = f"{count} points in all are more than the limit of {limits.POINTS_IN_ALL}"
        yield Problem("slab, supports and loads", problem, "simplify the plan")


def _path_problems(place: str, path: Path, least: int) -> Iterator[Problem]:
    if not path:
        return
    if max(abs(coordinate) for point in path for coordinate in point) > limits.DISTANCE_FROM_ORIGIN:
        yield Problem(place, f"it lies over {limits.DISTANCE_FROM_ORIGIN:g} m from the origin", _CHECK_UNITS)
    elif len(path) < least:
        yield Problem(place, f"it has fewer than {least} different points", "check the coordinates")
    elif extent(path) > limits.PLAN_EXTENT:
        problem = f"it is {extent(path):.6g} m across, over the limit of {limits.PLAN_EXTENT:g} m"
        yield Problem(place, problem, _CHECK_UNITS)
