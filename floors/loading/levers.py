"""What a slab's overhang does to its last beam: it levers on the span behind, or twists the beam if there is none."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from fem.arrays import Floats, Ints
from floors.loading.deck_path import DeckPath, Routes
from floors.loading.field import LoadField
from floors.plan.geometry import cross, left_normal, unit
from floors.plan.graph import Plan

_SPREAD = 1.0  # m to each side, within which a longer back span helps, as in a sharp corner
_STRUT = 2  # thicknesses of slab: a shorter span is no span, but a strut
_ASIDE = 1e-3  # m, to look from within the slab


def back_spans(plan: Plan, roots: Floats, lines: Floats, outward: Floats) -> Floats:
    """How far the slab runs behind each root, which lies on a (2, 2) line, to another bearing; infinite if to none."""
    middle = lines.mean(axis=1)
    along = (middle - roots) / np.linalg.norm(lines[:, 1] - lines[:, 0], axis=1, keepdims=True)
    behind = roots + _ASIDE * (along - outward)
    reach, is_held = plan.look(behind, -outward)
    return np.where(is_held & shapely.contains_xy(plan.slab, *behind.T), reach + _ASIDE, np.inf)


def lever_arms(plan: Plan, roots: Floats, lines: Floats, outward: Floats) -> Floats:
    """The length of back span over which each root's moment becomes a couple; infinite if it has none."""
    spans, step = back_spans(plan, roots, lines, outward), _SPREAD * unit(lines[:, 1] - lines[:, 0])
    short = np.flatnonzero(spans < _SPREAD)
    for shift in (step[short], -step[short]):
        beside = back_spans(plan, roots[short] + shift, lines[short] + shift[:, None], outward[short])
        spans[short] = np.maximum(spans[short], np.where(np.isinf(beside), 0, beside.clip(0, _SPREAD)))
    return spans.clip(_STRUT * plan.drawing.floor.slab.thickness)


@dataclass(frozen=True, eq=False)
class _Overhangs:
    """The routes that are cantilevers."""

    point: Ints
    node: Ints
    effect: Floats
    """(k, 3) of a unit load at the point: the force added at the node, and the torque there about x and y."""


class Levers:
    """The beam at the far end of the back span gets no relief, since the overhang may be loaded last."""

    def __init__(self, deck: DeckPath) -> None:
        self._deck, plan = deck, deck.mesh.plan
        free = plan.edge_faces[plan.is_boundary & ~plan.is_carrier]
        self._has_free_edge = np.isin(deck.mesh.panel, plan.face_panel[free[free >= 0]]) & deck.decked

    def _overhangs(self, routes: Routes, xy: Floats, shell: Ints) -> _Overhangs:
        plan, ribs = self._deck.mesh.plan, self._deck.ribs
        route = np.flatnonzero(self._has_free_edge[shell[routes.point]])
        point, lines = xy[routes.point[route]], plan.segments[routes.edge[route]]
        root = lines[:, 0] + routes.along[route, None] * (lines[:, 1] - lines[:, 0])
        way = (point - root) / np.linalg.norm(point - root, axis=1, keepdims=True).clip(1e-9)
        along = unit(lines[:, 1] - lines[:, 0])
        is_along_ribs = ribs.any() & (np.abs(cross(way, ribs)) < 1e-6)
        # Slab beyond a beam's end spans to its neighbours, and does not lever on it.
        is_beside = is_along_ribs | (np.abs(np.einsum("ki,ki->k", way, along)) < 1e-6)
        hangs = np.flatnonzero(is_beside & way.any(axis=1) & ~plan.look(point, way)[1])
        route = route[hangs]
        point, root, way, along = (values[hangs] for values in (point, root, way, along))
        span = lever_arms(plan, root, lines[hangs], way)
        # Slab that has a bearing on each side spans between those, unless its ribs can lever it from here.
        is_framed = plan.look(point, left_normal(way))[1] & plan.look(point, -left_normal(way))[1]
        force = np.linalg.norm(point - root, axis=1) / span
        force *= is_along_ribs[hangs] | ~is_framed
        twists = np.isinf(span) & ~is_framed
        for side in (1, -1):  # at a skew edge, the next beam lies to one side, behind or ahead
            askew = unit(way[twists] + side * left_normal(way[twists]))
            behind = back_spans(plan, root[twists], lines[hangs][twists], askew)
            twists[twists] = np.isinf(behind) & ~plan.look(point[twists], askew)[1]
        torque = along * (cross(along, point - root) * twists)[:, None]
        effect = np.column_stack([force, torque]) * routes.weight[route, None]
        return _Overhangs(routes.point[route], routes.node[route], effect)

    @cached_property
    def _of_areas(self) -> _Overhangs:
        shell, xy, _, routes = self._deck.area_routes
        return self._overhangs(routes, xy, shell)

    def _effects(self, load: LoadField) -> Floats:
        deck, total = self._deck, np.zeros((len(self._deck.mesh.xy), 3))
        load, areas = load.within(self._has_free_edge, False), self._of_areas
        shell, _, area, _ = deck.area_routes
        np.add.at(
            total, areas.node, (load.pressure[shell[areas.point]] * area[areas.point])[:, None] * areas.effect
        )
        if len(load.force):
            points = self._overhangs(deck.routes(load.xy, load.shell), load.xy, load.shell)
            np.add.at(total, points.node, load.force[points.point, None] * points.effect)
        return total

    def of(self, load: LoadField) -> LoadField:
        """The forces that this load's levers add to the beams and walls."""
        return LoadField(np.zeros(len(load.pressure)), self._effects(load)[:, 0])

    def torques(self, load: LoadField) -> Floats:
        """(n, 2) about x and y, from the overhangs that have no span behind them."""
        return self._effects(load)[:, 1:]
