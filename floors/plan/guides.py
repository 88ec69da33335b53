"""Extra mesh lines that cut a right-angled face with notches, holes or columns into rectangles."""

import numpy as np

from fem.arrays import Floats
from floors.plan.geometry import cast_rays, cross, left_normal, unit
from floors.plan.graph import Face, Plan

_SQUARE = 2e-3  # radians: coordinates typed to a millimetre are this far from a right angle


def _rays(plan: Plan, face: Face, axes: Floats) -> list[tuple[int, Floats]]:
    """From each re-entrant corner and inner vertex, the directions into the face that no edge takes yet."""
    sources = set(face.inner_vertices) | set(plan.edges[face.inner_edges].ravel().tolist())
    for loop in face.loops:
        sides = unit(plan.xy[np.roll(loop, -1)] - plan.xy[loop])
        turns = cross(np.roll(sides, 1, axis=0), sides)
        sources -= set(loop)
        sources |= {vertex for vertex, turn in zip(loop, turns, strict=True) if turn < -0.5}
    return [
        (vertex, way)
        for vertex in sorted(sources)
        for way in (*axes, *-axes)
        if all(unit(plan.xy[other] - plan.xy[vertex]) @ way < 0.9 for other in plan.neighbours[vertex])
    ]


def rectangle_guides(plan: Plan, size: float) -> list[Floats]:
    guides: list[Floats] = []
    for face in plan.faces:
        edges = [edge for loop in face.loops for edge in plan.edges_of([*loop, loop[0]])] + face.inner_edges
        segments = plan.segments[edges]
        ways = unit(segments[:, 1] - segments[:, 0])
        longest = ways[np.argmax(np.round(plan.lengths[edges], 6))]
        axes = np.array([longest, left_normal(longest)])
        if np.abs(ways @ axes.T).min(axis=1).max() > _SQUARE:
            continue
        rays = _rays(plan, face, axes)
        if not rays:
            continue
        origins, ways = plan.xy[[vertex for vertex, _ in rays]], np.array([way for _, way in rays])
        # Scattered columns would rule the whole face into strips narrower than the elements.
        stations = np.sort(origins @ axes.T, axis=0)
        lines = 1 + (np.diff(stations, axis=0) > plan.drawing.tolerance).sum(axis=0)
        if (lines > 4 + np.ptp(segments.reshape(-1, 2) @ axes.T, axis=0) / size / 2).any():
            continue
        distance, hit = cast_rays(origins, ways, segments, 1e-6)
        guides += list(np.stack([origins, origins + np.where(hit < 0, 0, distance)[:, None] * ways], axis=1))
    return guides
