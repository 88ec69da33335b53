"""The element size, when the user gives none."""

import numpy as np
import shapely

from floors.plan.graph import Plan

_ACROSS_A_PANEL = 8  # enough for the slab's own moments between beams
_BETWEEN_COLUMNS = 16
_ACROSS_THE_FLOOR = 32
_LARGEST = 0.5  # m
_MOST_NODES = 60_000  # a few seconds' work; a finer mesh is the user's choice


def choose_size(plan: Plan, given: float | None) -> float:
    if given is not None:
        return given
    polygons = [face.polygon for face in plan.faces]
    area = shapely.area(polygons)
    width = 2 * shapely.length(shapely.maximum_inscribed_circle(polygons, plan.drawing.tolerance / 10))
    order = np.argsort(width)
    # Overhangs and odd strips must not set the size of the whole floor.
    typical = width[order[np.searchsorted(np.cumsum(area[order]), 0.3001 * area.sum())]]
    size = min(_LARGEST, typical / _ACROSS_A_PANEL, np.sqrt(area.sum()) / _ACROSS_THE_FLOOR)
    columns = shapely.points(plan.xy[sorted(plan.point_supports - set(plan.members_at))])
    if len(columns) > 1:
        _, spacing = shapely.STRtree(columns).query_nearest(columns, exclusive=True, return_distance=True)
        size = min(size, np.median(spacing) / _BETWEEN_COLUMNS)
    size = max(size, np.sqrt(area.sum() / _MOST_NODES))
    # To a short series of round sizes, so that rounding in the plan cannot change the mesh.
    steps = 10.0 ** np.floor(np.log10(size * 1.02)) * np.array([1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8])
    return round(float(steps[steps <= size * 1.02][-1]), 9)
