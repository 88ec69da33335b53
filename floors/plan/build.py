"""From a validated floor to its joined plan."""

from dataclasses import dataclass, replace

import numpy as np
import shapely

from calcs.errors import InputError
from fem.arrays import Floats
from floors.plan.drawing import Drawing, read_drawing, size_text
from floors.plan.element_size import choose_size
from floors.plan.framing import Framing
from floors.plan.graph import Plan
from floors.plan.guides import rectangle_guides
from floors.plan.hinge_lines import HingeLine, hinge_lines
from floors.plan.joining import Joined, add_lines, join_drawing, sorted_points
from floors.plan.network import Network, TangleError
from floors.plan.review import plan_notes, refuse_faults
from floors.plan.wall_seats import wall_seats
from floors.schema import Floor


@dataclass(frozen=True, eq=False)
class MeshPlan:
    """A plan with the extra lines that its mesh must follow."""

    plan: Plan
    size: float
    hinges: list[HingeLine]
    notes: list[str]


def _loads_on_beams(drawing: Drawing) -> Floats:
    """A node under such a load puts the peak of the moment diagram in its true place."""
    points = sorted_points(
        [drawing.frame.to_local(load.points) for load in drawing.floor.loads if load.points]
    )
    beams = shapely.linestrings(drawing.beams)
    load, beam = shapely.STRtree(beams).query(shapely.points(points), "dwithin", drawing.joining_distance)
    links = shapely.shortest_line(beams[beam], shapely.points(points[load]))
    return np.asarray(shapely.get_coordinates(links)[::2])


def _opposite_corners(plan: Plan) -> Floats:
    """A beam's effective width steps opposite the corner of an opening, so its checks need a station there."""
    drawing = plan.drawing
    beams = np.array([shapely.LineString(plan.xy[chain]) for chain in plan.members], object)
    openings = map(drawing.frame.to_local, drawing.floor.slab.openings)
    corners = shapely.points(np.concatenate([np.empty((0, 2)), *openings]))
    beam, corner = shapely.STRtree(corners).query(beams, "dwithin", plan.member_lengths / 8)
    links = shapely.shortest_line(beams[beam], corners[corner])
    return np.asarray(shapely.get_coordinates(links)[::2])


def _bending_no_beam(network: Network, members: list[list[int]], points: Floats) -> Floats:
    """Beside a skew joint, a new vertex on one beam may be so near the other that it would be led through it too."""
    xy, spots = network.xy, shapely.points(points)
    beams = shapely.STRtree([shapely.LineString(xy[chain]) for chain in members if len(chain) > 1])
    near = np.bincount(beams.query(spots, "dwithin", network.tolerance)[0], minlength=len(points))
    is_known = shapely.dwithin(spots, shapely.multipoints(xy), network.tolerance * (1 - 1e-6))
    return np.asarray(points[is_known | (near < 2)])


def _mesh_plan(joined: Joined, mesh_size: float | None) -> MeshPlan:
    drawing, network = joined.drawing, joined.network
    loads = _bending_no_beam(network, joined.members, _loads_on_beams(drawing))
    loaded = [network.vertex(point) for point in loads]
    network.join()
    plan = Plan(drawing, network.xy, network.edges(), joined.members, joined.supports, loaded)
    refuse_faults(plan)
    notes, size = plan_notes(plan), choose_size(plan, mesh_size)

    def with_more(plan: Plan, lines: list[Floats], points: Floats) -> Plan:
        if not lines and not len(points):
            return plan
        add_lines(network, lines)
        for point in sorted_points([points]):
            network.vertex(point)
        network.join()
        return replace(plan, xy=network.xy, edges=network.edges())

    lifted, seats = wall_seats(Framing(plan))
    if lifted:
        plan = with_more(plan, [], seats)
        plan = replace(plan, lifted=lifted, seats=frozenset(map(network.vertex, seats)))
    framing = Framing(plan)
    hinges = hinge_lines(framing)
    if framing.hanging:
        plan = replace(plan, hanging=framing.hanging)
    guides = [np.array([hinge.start, hinge.guide_end]) for hinge in hinges if hinge.guide_end is not None]
    # With a node at its end, a hinge is as long on every mesh.
    plan = with_more(plan, guides, np.reshape([hinge.end for hinge in hinges], (-1, 2)))
    plan = with_more(plan, rectangle_guides(plan, size), np.empty((0, 2)))
    stations = _bending_no_beam(network, plan.members, _opposite_corners(plan))
    return MeshPlan(with_more(plan, [], stations), size, hinges, notes)


def build_plan(floor: Floor, mesh_size: float | None = None) -> MeshPlan:
    drawing = read_drawing(floor)
    try:
        return _mesh_plan(join_drawing(drawing), mesh_size or floor.analysis.mesh_size)
    except TangleError as tangle:
        within = size_text(floor, drawing.joining_distance)
        raise InputError(
            f"the plan near {drawing.place(tangle.xy)}",
            f"has lines that cross within {within} of each other but not at one point",
            "Make them meet exactly, or move them apart.",
        ) from None
