"""Moving points that just miss a line onto it."""

from dataclasses import replace

import numpy as np
import shapely

from fem.arrays import Floats
from floors.plan.drawing import Drawing
from floors.plan.geometry import cross, microns, unit
from floors.plan.network import Network

_EXACT = 1e-9


def _segments(polylines: list[Floats]) -> Floats:
    return np.concatenate(
        [np.empty((0, 2, 2)), *(np.stack([line[:-1], line[1:]], axis=1) for line in polylines)]
    )


def _onto(points: Floats, ways: Floats, segments: Floats, tolerance: float) -> Floats:
    """Move each point that just misses a segment onto it: along its own line (`ways`) where that is short."""
    moved = points.copy()
    if not len(points) or not len(segments):
        return moved
    lines = shapely.linestrings(segments)
    near, line = shapely.STRtree(lines).query(shapely.points(points), "dwithin", tolerance)
    start, run = segments[line, 0], segments[line, 1] - segments[line, 0]
    length = np.linalg.norm(run, axis=1)
    miss = cross(run, points[near] - start) / length
    along = ((points[near] - start) * run).sum(axis=1) / length
    # A point near a segment's end merges with that end instead.
    wanted = (np.abs(miss) > _EXACT) & (along > tolerance) & (along < length - tolerance)
    for index in sorted(np.flatnonzero(wanted), key=lambda index: -abs(miss[index])):
        normal = np.array([-run[index, 1], run[index, 0]]) / length[index]
        way = ways[near[index]]
        slide = way / (way @ normal) if abs(way @ normal) > 0.5 else normal
        moved[near[index]] = points[near[index]] - miss[index] * slide
    return moved


def _structure(drawing: Drawing) -> Floats:
    walls = [
        points for points, table in zip(drawing.supports, drawing.floor.supports, strict=True) if table.line
    ]
    lines = np.concatenate([drawing.beams, _segments(walls)])
    return np.asarray(lines[np.linalg.norm(lines[:, 1] - lines[:, 0], axis=1) > drawing.tolerance])


def _move_structure(drawing: Drawing, targets: Floats, spared: shapely.Geometry | None = None) -> Drawing:
    def move(points: Floats, ways: Floats) -> Floats:
        stays = shapely.intersects_xy(spared, *points.T)[:, None]
        for _ in range(2):  # near a corner, a point goes to one line and then the other
            points = np.where(stays, points, _onto(points, ways, targets, drawing.tolerance))
        return points

    ways = np.repeat(unit(drawing.beams[:, 1] - drawing.beams[:, 0]), 2, axis=0)
    beams = move(drawing.beams.reshape(-1, 2), ways).reshape(-1, 2, 2)
    return replace(drawing, beams=beams, supports=[move(points, 0 * points) for points in drawing.supports])


def _merge_ends(drawing: Drawing) -> Drawing:
    """Beam ends that nearly meet become one first, so that a beam has its last line before others are led to it."""
    network, ends = Network(drawing.tolerance), drawing.beams.reshape(-1, 2)
    vertex = np.empty(len(ends), np.int64)
    for index in np.lexsort(microns(ends).T):
        vertex[index] = network.vertex(ends[index])
    pairs = vertex.reshape(-1, 2)
    is_whole = (pairs[:, 0] != pairs[:, 1])[:, None, None]
    return replace(drawing, beams=np.where(is_whole, network.xy[pairs], drawing.beams))


def close_structure(drawing: Drawing) -> Drawing:
    """Beam ends and supports go to the beams and walls that they just miss."""
    drawing = _merge_ends(drawing)
    for _ in range(2):  # a girder's own move can leave its beams just short again
        drawing = _move_structure(drawing, _structure(drawing))
    return drawing


def close_to_edge(drawing: Drawing) -> Drawing:
    """Beams and supports go to the slab's edge, which keeps the loaded area; then all goes to the beams."""
    drawing = close_structure(_move_structure(drawing, _segments(drawing.rings)))
    lines = _structure(drawing)
    return replace(drawing, rings=[_onto(ring, 0 * ring, lines, drawing.tolerance) for ring in drawing.rings])


def keep_overhangs(drawing: Drawing, least: float) -> Drawing:
    """Close the gaps between slab and structure, but leave every overhang wider than `least`."""
    drawing = close_structure(_move_structure(drawing, _segments(drawing.rings), drawing.slab))
    lines, rings = _structure(drawing), []
    ends = shapely.points(lines.reshape(-1, 2))
    stray_ends = shapely.multipoints(
        ends[~shapely.dwithin(drawing.slab, ends, least)]
    )  # the slab must reach them
    for ring in drawing.rings:
        corners = shapely.get_coordinates(
            shapely.snap(shapely.points(ring[:-1]), stray_ends, drawing.tolerance)
        )
        reaching = _onto(corners, 0 * corners, lines, drawing.tolerance)
        grows = cross(reaching - corners, np.roll(corners, -1, axis=0) - np.roll(corners, 1, axis=0)) > 0
        corners = _onto(np.where(grows[:, None], reaching, corners), 0 * corners, lines, least)
        rings.append(np.vstack([corners, corners[:1]]))
    return replace(drawing, rings=rings, tolerance=least)
