"""From a validated floor to its joined plan."""

from dataclasses import dataclass, replace

import numpy as np
import shapely

from calcs.errors import InputError
from fem.arrays import Floats
from floors.plan.drawing import Drawing, read_drawing, size_text
from floors.plan.element_size import choose_size
from floors.plan.geometry import microns
from floors.plan.graph import Plan
from floors.plan.guides import rectangle_guides
from floors.plan.hinge_lines import HingeLine, hinge_lines
from floors.plan.network import Network, TangleError
from floors.plan.review import plan_notes, refuse_faults
from floors.schema import Floor


@dataclass(frozen=True, eq=False)
class MeshPlan:
    """A plan with the extra lines that its mesh must follow."""

    plan: Plan
    size: float
    hinges: list[HingeLine]
    notes: list[str]


def _add_lines(network: Network, lines: list[Floats]) -> list[int]:
    """Add lines in an order, and with vertex numbers, that do not depend on how the user listed them."""
    for point in _sorted_points(lines):
        network.vertex(point)
    return [network.add(line) for line in lines]


def _sorted_points(groups: list[Floats]) -> Floats:
    points = np.concatenate([np.empty((0, 2)), *groups])
    return points[np.lexsort(microns(points).T)]


def _loads_on_beams(drawing: Drawing) -> Floats:
    """A node under such a load puts the peak of the moment diagram in its true place."""
    points = _sorted_points(
        [drawing.frame.to_local(load.points) for load in drawing.floor.loads if load.points]
    )
    beams = shapely.linestrings(drawing.beams)
    load, beam = shapely.STRtree(beams).query(shapely.points(points), "dwithin", drawing.tolerance)
    links = shapely.shortest_line(beams[beam], shapely.points(points[load]))
    return np.asarray(shapely.get_coordinates(links)[::2])


def _join(drawing: Drawing, mesh_size: float | None) -> MeshPlan:
    network, tables = Network(drawing.tolerance), drawing.floor.supports
    _add_lines(network, drawing.rings)
    members = _add_lines(network, list(drawing.beams))
    for point in _sorted_points(drawing.supports):
        network.vertex(point)
    supports = [
        network.chains[network.add(points)]
        if table.line
        else list(dict.fromkeys(map(network.vertex, points)))
        for table, points in zip(tables, drawing.supports, strict=True)
    ]
    network.join()
    loaded = [network.vertex(point) for point in _loads_on_beams(drawing)]
    network.join()
    # The chains are the network's own lists, which grow as guides cross them.
    plan = Plan(drawing, network.xy, network.edges(), [network.chains[i] for i in members], supports, loaded)
    refuse_faults(plan)
    notes, hinges, size = plan_notes(plan), hinge_lines(plan), choose_size(plan, mesh_size)

    def with_guides(plan: Plan, guides: list[Floats]) -> Plan:
        if not guides:
            return plan
        _add_lines(network, guides)
        network.join()
        return replace(plan, xy=network.xy, edges=network.edges())

    plan = with_guides(plan, [np.array([h.start, h.guide_end]) for h in hinges if h.guide_end is not None])
    return MeshPlan(with_guides(plan, rectangle_guides(plan, size)), size, hinges, notes)


def build_plan(floor: Floor, mesh_size: float | None = None) -> MeshPlan:
    drawing = read_drawing(floor)
    try:
        return _join(drawing, mesh_size or floor.analysis.mesh_size)
    except TangleError as tangle:
        raise InputError(
            f"the plan near {drawing.place(tangle.xy)}",
            f"has lines that cross within {size_text(floor, drawing.tolerance)} of each other but not at one point",
            "Make them meet exactly, or move them apart.",
        ) from None
