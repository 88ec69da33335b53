"""What the joined plan shows to be wrong, or worth telling the user."""

import numpy as np
import shapely
from numpy.typing import ArrayLike

from calcs.errors import InputError
from floors.plan.drawing import size_text, support_label
from floors.plan.graph import Plan

_UNREMARKED_MOVE = 1e-3  # m: the rounding of a typed coordinate
_SUSPECT_GAP = 0.5  # m
_MOST_MOVES_TOLD = 20  # more would bury the other notes


def refuse_faults(plan: Plan) -> None:
    drawing, floor = plan.drawing, plan.drawing.floor
    if not plan.faces:
        raise InputError("slab.outline", "is too narrow to mesh", "Check its corners and plan_unit.")
    lines = [
        (f'beam "{member.name}"', chain) for member, chain in zip(floor.members, plan.members, strict=True)
    ]
    for label, chain in lines + [(support_label(floor, index), chain) for index, chain in plan.walls.items()]:
        if len(chain) < 2:
            problem = f"is shorter than the {size_text(floor, drawing.joining_distance)} within which ends are joined"
            raise InputError(label, problem, "Correct its ends, or remove it.")
    owner: dict[int, int] = {}
    shared: dict[tuple[int, int], float] = {}
    for index, chain in enumerate(plan.members):
        for edge in plan.edges_of(chain):
            other = owner.setdefault(edge, index)
            if other == index:
                continue
            # Beams that meet at a sharp angle run together for a short way.
            shared[other, index] = shared.get((other, index), 0.0) + plan.lengths[edge]
            if shared[other, index] > min(
                10 * drawing.joining_distance, plan.member_lengths[[other, index]].min() / 2
            ):
                near = drawing.place(plan.segments[edge].mean(axis=0))
                problem = f"lies on top of {lines[other][0]} near {near}"
                raise InputError(
                    lines[index][0], problem, "Remove one of them, or end one where the other starts."
                )
    on_floor = set(plan.edges[(plan.edge_faces >= 0).any(axis=1) | plan.is_beam].ravel().tolist())
    on_floor |= {vertex for face in plan.faces for vertex in face.inner_vertices}
    for index, chain in enumerate(plan.supports):
        off = [vertex for vertex in chain if vertex not in on_floor]
        if off and (index not in plan.walls or len(off) == len(chain)):
            problem = f"is in an opening at {drawing.place(plan.xy[off[0]])}, under no beam"
            raise InputError(support_label(floor, index), problem, "Move it under the slab or a beam.")


def plan_notes(plan: Plan) -> list[str]:
    """Each end or support that was moved to join another, and each beam end left loose."""
    drawing, floor = plan.drawing, plan.drawing.floor
    typed: list[tuple[str, ArrayLike, list[int]]] = [
        (f'The end of beam "{member.name}"', point, chain)
        for member, chain in zip(floor.members, plan.members, strict=True)
        for point in (member.start, member.end)
    ]
    for index, (support, chain) in enumerate(zip(floor.supports, plan.supports, strict=True)):
        typed += [
            (support_label(floor, index), point, chain) for point in support.points or support.line or ()
        ]
    corners = np.unique(plan.edges).tolist()
    typed += [
        ("The slab's corner", drawing.frame.to_user(xy), corners)
        for xy in shapely.get_coordinates(drawing.slab)
    ]
    notes = []
    for label, point, chain in typed:
        local = drawing.frame.to_local(point)
        gaps = np.linalg.norm(plan.xy[chain] - local, axis=1)
        if gaps.min() > _UNREMARKED_MOVE:
            joined = drawing.place(plan.xy[chain[gaps.argmin()]])
            moved = size_text(floor, gaps.min())
            notes.append(
                f"{label} at {drawing.place(local)} was moved {moved} to join what lies at {joined}."
            )
    notes = list(dict.fromkeys(notes))
    if len(notes) > _MOST_MOVES_TOLD:
        more, most = len(notes) - _MOST_MOVES_TOLD, size_text(floor, drawing.joining_distance)
        notes[_MOST_MOVES_TOLD:] = [f"{more} more points were moved, to join what lay within {most} of them."]
    return notes + _loose_ends(plan) + _loose_supports(plan)


def _loose_ends(plan: Plan) -> list[str]:
    drawing, floor = plan.drawing, plan.drawing.floor
    labels = [f'beam "{member.name}"' for member in floor.members]
    labels += [support_label(floor, index) for index in range(len(floor.supports))]
    shapes = [shapely.LineString(plan.xy[chain]) for chain in plan.members]
    shapes += [
        (shapely.LineString if index in plan.walls else shapely.MultiPoint)(plan.xy[chain])
        for index, chain in enumerate(plan.supports)
    ]
    notes = []
    for index, chain in enumerate(plan.members):
        for vertex in (chain[0], chain[-1]):
            if plan.is_junction(vertex):
                continue
            gaps = shapely.distance(shapely.Point(plan.xy[vertex]), shapes)
            touching = shapely.intersects(shapes[index], shapes)
            gaps[touching] = np.inf  # a short cantilever is near its own root
            if gaps.min() < _SUSPECT_GAP:
                notes.append(
                    f"The end of {labels[index]} at {drawing.place(plan.xy[vertex])} stops "
                    f"{size_text(floor, gaps.min())} short of {labels[gaps.argmin()]} and is not joined to it."
                )
    return notes


def _loose_supports(plan: Plan) -> list[str]:
    drawing, floor = plan.drawing, plan.drawing.floor
    loose = plan.xy[sorted(plan.point_supports - set(plan.members_at))]
    (found, beams), gaps = shapely.STRtree(shapely.linestrings(drawing.beams)).query_nearest(
        shapely.points(loose), _SUSPECT_GAP, return_distance=True, all_matches=False
    )
    return [
        f'The support at {drawing.place(xy)} misses beam "{floor.members[beam].name}" by '
        f"{size_text(floor, gap)}, and holds only the slab."
        for xy, beam, gap in zip(loose[found], beams, gaps, strict=True)
    ]
