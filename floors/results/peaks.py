"""Peaks, and the places where a finite-element peak cannot be believed."""

from dataclasses import dataclass

import numpy as np
import shapely

from fem.arrays import Bools, Floats
from floors.plan.geometry import cross, unit
from floors.plan.graph import Plan
from floors.stages.geometry import Geometry

_SINGULAR_RADIUS = 0.5  # m, about a column's width and a slab's depth on each side
_RE_ENTRANT = np.sin(np.radians(15))
_WORTH_TELLING = 1.05

Point = tuple[float, float]


@dataclass(frozen=True)
class Peak:
    value: float
    at: Point
    singular: "Peak | None" = None
    """A higher value beside a point support, corner or the like. It grows as the mesh is refined."""


def signed_peak(values: Floats) -> int:
    """The index of the largest magnitude; of near equals, the first positive one, whatever the round-off."""
    near = np.abs(values) >= np.abs(values).max() * (1 - 1e-6)
    positive = near & (values > 0)
    return int(np.argmax(positive if positive.any() else near))


def peak_of(values: Floats, user_xy: Floats, regular: Bools | None = None) -> Peak:
    """The signed value of largest magnitude, among the `regular` points if there are any."""

    def among(chosen: Floats) -> Peak:
        index = signed_peak(chosen)
        x, y = user_xy[index].tolist()
        return Peak(float(chosen[index]), (x, y))

    anywhere = among(values)
    if regular is None or not regular.any():
        return anywhere
    away = among(np.where(regular, values, 0))
    return Peak(
        away.value, away.at, anywhere if abs(anywhere.value) > _WORTH_TELLING * abs(away.value) else None
    )


def singular_radius(plan: Plan) -> float:
    return min(_SINGULAR_RADIUS, float(np.sqrt(plan.slab.area)) / 20)


def clear_of(plan: Plan, xy: Floats, singular: Floats) -> Bools:
    clear = np.ones(len(xy), np.bool_)
    radius = singular_radius(plan) * (1 - 1e-4)
    order = np.argsort(xy[:, 0])
    bands = np.searchsorted(xy[order, 0], singular[:, :1] + [-radius, radius])
    for point, (first, last) in zip(singular, bands, strict=True):
        band = order[first:last]
        clear[band[np.linalg.norm(xy[band] - point, axis=1) < radius]] = False
    return clear


def slab_corners(plan: Plan) -> tuple[Floats, Floats]:
    """The re-entrant corners, and the others."""
    rings = shapely.get_rings(shapely.get_parts(shapely.orient_polygons(plan.slab)))
    corners, turns = [], []
    for ring in rings:
        points = shapely.get_coordinates(ring)
        after = unit(np.diff(points, axis=0))
        before = np.roll(after, 1, axis=0)
        corners.append(points[:-1])
        turns.append(np.arctan2(cross(before, after), (before * after).sum(axis=1)))
    xy, turn = np.concatenate(corners), np.concatenate(turns)
    return xy[turn < -_RE_ENTRANT], xy[turn > _RE_ENTRANT]


def regular_slab_nodes(geometry: Geometry) -> Bools:
    """The nodes clear of every point where a force enters the slab, or its edge or hinge turns a corner."""
    mesh, plan = geometry.mesh, geometry.mesh.plan
    drawing, (re_entrant, salient) = plan.drawing, slab_corners(plan)
    walls = np.concatenate([np.empty((0, 2)), *(drawing.supports[index] for index in plan.walls)])
    loads = np.concatenate(
        [np.empty((0, 2)), *(drawing.frame.to_local(one.points) for one in drawing.floor.loads if one.points)]
    )
    beam_ends = np.setdiff1d(
        [chain[end] for chain in plan.members for end in (0, -1)], mesh.beams[mesh.pinned]
    )
    hinged, sides = np.unique(geometry.joints.hinges, return_counts=True)
    tips = mesh.xy[hinged[sides == 1]]
    singular = [
        re_entrant,
        plan.xy[[*plan.point_supports, *beam_ends.tolist()]],
        walls[clear_of(plan, walls, salient)],
        loads[clear_of(plan, loads, plan.xy[plan.load_vertices])],
        tips[shapely.distance(shapely.points(tips), plan.slab.boundary) > drawing.tolerance],
    ]
    return clear_of(plan, mesh.xy, np.concatenate(singular)) & mesh.on_slab
