"""What a slab's overhang adds to its last beam, by levering on the span behind."""

from functools import cached_property

import numpy as np
import shapely

from fem.arrays import Floats, Ints
from floors.loading.deck_path import DeckPath, Routes
from floors.loading.field import LoadField
from floors.plan.geometry import cross, left_normal, unit
from floors.plan.graph import Plan

SHORTEST_BACK_SPAN = 1.0  # m; in a sharp corner the slab beside it helps
_ASIDE = 1e-3  # m, to look from within the slab


def back_spans(plan: Plan, roots: Floats, lines: Floats, outward: Floats) -> Floats:
    """How far the slab runs behind each root, which lies on a (2, 2) line, to another bearing; infinite if to none."""
    middle = lines.mean(axis=1)
    along = (middle - roots) / np.linalg.norm(lines[:, 1] - lines[:, 0], axis=1, keepdims=True)
    behind = roots + _ASIDE * (along - outward)
    reach, is_held = plan.look(behind, -outward)
    return np.where(is_held & shapely.contains_xy(plan.slab, *behind.T), reach + _ASIDE, np.inf)


class Levers:
    """The beam at the far end of the back span gets no relief, since the overhang may be loaded last."""

    def __init__(self, deck: DeckPath) -> None:
        self._deck, plan = deck, deck.mesh.plan
        free = plan.edge_faces[plan.is_boundary & ~plan.is_carrier]
        self._has_free_edge = np.isin(deck.mesh.panel, plan.face_panel[free[free >= 0]]) & deck.decked

    def _added(self, routes: Routes, xy: Floats, shell: Ints) -> Floats:
        """For each route from these points, the force that the lever adds to it for a unit load."""
        plan, added = self._deck.mesh.plan, np.zeros(len(routes.point))
        tried = np.flatnonzero(self._has_free_edge[shell[routes.point]])
        point, lines = xy[routes.point[tried]], plan.segments[routes.edge[tried]]
        root = lines[:, 0] + routes.along[tried, None] * (lines[:, 1] - lines[:, 0])
        normal = left_normal(unit(lines[:, 1] - lines[:, 0]))
        arm = np.einsum("ki,ki->k", point - root, normal)
        way = (point - root) / np.linalg.norm(point - root, axis=1, keepdims=True).clip(1e-9)
        hangs = np.flatnonzero(~plan.look(point, way)[1] & (np.abs(arm) > _ASIDE))
        point, way = point[hangs], way[hangs]
        # Slab that has a bearing on each side spans between those, unless its ribs bring it here.
        is_framed = plan.look(point, left_normal(way))[1] & plan.look(point, -left_normal(way))[1]
        is_along_ribs = self._deck.ribs.any() & (np.abs(cross(way, self._deck.ribs)) < 1e-6)
        hangs = hangs[is_along_ribs | ~is_framed]
        spans = back_spans(plan, root[hangs], lines[hangs], normal[hangs] * np.sign(arm[hangs, None]))
        added[tried[hangs]] = np.abs(arm[hangs]) / spans.clip(SHORTEST_BACK_SPAN)
        return added * routes.weight

    @cached_property
    def _of_areas(self) -> Floats:
        shell, xy, area, routes = self._deck.area_routes
        return self._added(routes, xy, shell) * area[routes.point]

    def of(self, load: LoadField) -> LoadField:
        """The forces that this load's levers add to the beams and walls."""
        deck, count = self._deck, len(self._deck.mesh.xy)
        load = load.within(self._has_free_edge, False)
        shell, _, _, areas = deck.area_routes
        points = deck.routes(load.xy, load.shell)
        at_points = load.force[points.point] * self._added(points, load.xy, load.shell)
        forces = np.bincount(areas.node, load.pressure[shell[areas.point]] * self._of_areas, count)
        return LoadField(np.zeros(len(load.pressure)), forces + np.bincount(points.node, at_points, count))
