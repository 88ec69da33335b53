"""How load reaches the beams and walls before the slab has hardened, and in a hand calculation.

A ribbed deck spans simply along its ribs, and gives an overhang's load to the last beam. Any other deck, and
any spot from which the ribs reach no beam, gives its load to the nearest one: the 45-degree lines.
Shells are cut into cells. One that such a line crosses is shared, so that the line does not follow the mesh.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from fem.arrays import Bools, Floats, Ints
from fem.jit import kernel, run_in_slices
from fem.model import NO_NODE
from floors.loading.cells import cells_of
from floors.loading.field import LoadField
from floors.mesh.floor_mesh import FloorMesh
from floors.plan.geometry import cross, ray_hit, unit

_SLOTS = 6  # the centre of a panel may be about equally near all its beams
_LONGEST_OVERHANG = 3.0  # m; ribs that run on further to their only beam do not really reach it
_CELLS, _FINE_CELLS = 2, 8  # each way in a shell
_INSIDE = 0.03  # of the way from a shell's corner to its middle
_TOUCHING = 1e-7
_EQUALLY_NEAR = 2e-3  # m, so that rounded coordinates do not hand a whole 45-degree line to one beam

Route = tuple[Ints, Floats, Floats]
"""By slot: the edges that carry a point, the fractions along them, and their shares."""


@kernel
def _foot(x: float, y: float, segment: Floats) -> tuple[float, float]:
    """The distance to a segment, and the fraction along it of the nearest point."""
    ex, ey = segment[1, 0] - segment[0, 0], segment[1, 1] - segment[0, 1]
    px, py = x - segment[0, 0], y - segment[0, 1]
    at = min(max((px * ex + py * ey) / (ex * ex + ey * ey), 0.0), 1.0)
    return np.sqrt((px - at * ex) ** 2 + (py - at * ey) ** 2), at


@kernel
def _is_passed(foot: Floats, others: Floats, edges: Ints, segments: Floats) -> bool:
    """Whether a foot is just the end of another edge, which comes nearer."""
    for slot in range(len(edges)):
        for end in range(2):
            gap = abs(segments[edges[slot], end, 0] - foot[2]) + abs(segments[edges[slot], end, 1] - foot[3])
            if gap < _TOUCHING and others[slot, 0] < foot[0] - _TOUCHING:
                return True
    return False


@kernel
def _nearer_part(x: float, y: float, sides: Floats, own: Floats, other: Floats) -> float:
    """How much of a cell is nearer to one foot than to another."""
    lead, own_gap, other_gap = other[0] - own[0], max(own[0], _TOUCHING), max(other[0], _TOUCHING)
    slope_x = (x - other[2]) / other_gap - (x - own[2]) / own_gap
    slope_y = (y - other[3]) / other_gap - (y - own[3]) / own_gap
    change = max(
        abs(slope_x * sides[0, 0] + slope_y * sides[0, 1]), abs(slope_x * sides[1, 0] + slope_y * sides[1, 1])
    )
    if change < _EQUALLY_NEAR:
        return 0.5 if abs(lead) <= _EQUALLY_NEAR else 1.0 * (lead > 0)
    return float(min(max(0.5 + lead / change, 0.0), 1.0))


@kernel
def _find_feet(x: float, y: float, segments: Floats, edges: Ints, feet: Floats) -> float:
    """Fill in each edge's distance, and its nearest point's fraction, x and y. Return the least distance."""
    least = np.inf
    for slot, index in enumerate(edges):
        feet[slot, 0], feet[slot, 1] = _foot(x, y, segments[index])
        least = min(least, feet[slot, 0])
        for axis in range(2):
            start, end = segments[index, 0, axis], segments[index, 1, axis]
            feet[slot, 2 + axis] = start + feet[slot, 1] * (end - start)
    return least


@kernel
def _share_among_nearest(
    x: float, y: float, sides: Floats, segments: Floats, edges: Ints, feet: Floats, route: Route
) -> None:
    edge, along, weight = route
    size = max(np.hypot(sides[0, 0], sides[0, 1]), np.hypot(sides[1, 0], sides[1, 1]))
    reach, found = feet[: len(edges), 0].min() + _EQUALLY_NEAR + size, 0
    for slot in range(len(edges)):
        if feet[slot, 0] <= reach and not _is_passed(feet[slot], feet, edges, segments):
            if found < _SLOTS:
                edge[found] = slot
                found += 1
            else:
                furthest = 0
                for kept in range(_SLOTS):
                    furthest = kept if feet[edge[kept], 0] > feet[edge[furthest], 0] else furthest
                if feet[slot, 0] < feet[edge[furthest], 0]:
                    edge[furthest] = slot
    total = 0.0
    for own in range(found):
        weight[own] = 1.0
        for other in range(found):
            if other != own:
                weight[own] *= _nearer_part(x, y, sides, feet[edge[own]], feet[edge[other]])
        total += weight[own]
    for own in range(found):
        along[own], edge[own], weight[own] = feet[edge[own], 1], edges[edge[own]], weight[own] / total


@kernel
def _first_hit(
    x: float, y: float, dx: float, dy: float, segments: Floats, edges: Ints
) -> tuple[float, int, float]:
    least, edge, along = np.inf, -1, 0.0
    for index in edges:
        distance, at = ray_hit(x, y, dx, dy, segments[index])
        if _TOUCHING < distance < least - _TOUCHING:
            least, edge, along = distance, index, at
    return least, edge, along


@kernel
def _share_along_ribs(
    x: float, y: float, ribs: Floats, segments: Floats, carrier: Bools, edges: Ints, route: Route
) -> float:
    """Return the span, or 0 if the ribs reach no carrier."""
    ahead, edge_ahead, at_ahead = _first_hit(x, y, ribs[0], ribs[1], segments, edges)
    behind, edge_behind, at_behind = _first_hit(x, y, -ribs[0], -ribs[1], segments, edges)
    held_ahead = edge_ahead >= 0 and carrier[edge_ahead]
    held_behind = edge_behind >= 0 and carrier[edge_behind]
    if held_ahead and held_behind:
        share, span = behind / (ahead + behind), ahead + behind
    elif held_ahead and ahead <= _LONGEST_OVERHANG:
        share, span = 1.0, 2 * ahead
    elif held_behind and behind <= _LONGEST_OVERHANG:
        share, span = 0.0, 2 * behind
    else:
        return 0.0
    edge, along, weight = route
    edge[0], along[0], weight[0] = edge_ahead, at_ahead, share
    edge[1], along[1], weight[1] = edge_behind, at_behind, 1 - share
    return span


PanelEdges = tuple[Ints, Ints, Ints]
"""Each panel's edges, carriers first: where they start, where its free edges start, and the edges."""


@kernel
def _route(
    start: int,
    stop: int,
    xy: Floats,
    sides: Floats,
    panel: Ints,
    segments: Floats,
    carrier: Bools,
    panels: PanelEdges,
    ribs: Floats,
    within: float,
    routes: tuple[Ints, Floats, Floats, Floats],
) -> None:
    first, first_free, edges = panels
    edge, along, weight, span = routes
    feet = np.empty((len(edges), 4))
    for point in range(start, stop):
        x, y, own = xy[point, 0], xy[point, 1], panel[point]
        carriers, around = edges[first[own] : first_free[own]], edges[first[own] : first[own + 1]]
        distance = _find_feet(x, y, segments, carriers, feet)
        route, span[point] = (edge[point], along[point], weight[point]), 0.0
        if (ribs[0] != 0 or ribs[1] != 0) and distance >= within:
            span[point] = _share_along_ribs(x, y, ribs, segments, carrier, around, route)
        if span[point] == 0:
            span[point] = 2 * distance
            _share_among_nearest(x, y, sides[point], segments, carriers, feet, route)


@dataclass(frozen=True, eq=False)
class Routes:
    """From points to the nodes that carry them."""

    point: Ints
    node: Ints
    weight: Floats
    edge: Ints
    along: Floats
    """The fraction of that edge at which the route lands."""
    span: Floats
    """For each point, the deck's span there; twice its reach on an overhang."""


@dataclass(frozen=True, eq=False)
class DeckPath:
    mesh: FloorMesh
    ribs: Floats
    """The direction in which a one-way deck spans, or zero."""

    @cached_property
    def _panel_edges(self) -> PanelEdges:
        plan = self.mesh.plan
        edge, side = np.nonzero((plan.edge_faces >= 0) & (plan.is_carrier | plan.is_boundary)[:, None])
        key = 2 * plan.face_panel[plan.edge_faces[edge, side]] + ~plan.is_carrier[edge]
        pairs = np.unique(np.column_stack([key, edge]), axis=0)
        starts = np.searchsorted(pairs[:, 0], np.arange(2 * plan.face_panel.max() + 3))
        return starts[::2].copy(), starts[1::2].copy(), pairs[:, 1].copy()

    @cached_property
    def on_columns(self) -> Bools:
        """The shells of panels that stand on point supports of their own."""
        plan, mesh = self.mesh.plan, self.mesh
        on_carrier = set(plan.edges[plan.is_carrier].ravel().tolist())
        propped = np.isin(mesh.shells, list(plan.point_supports - on_carrier)).any(axis=1)
        return np.isin(mesh.panel, mesh.panel[propped])

    def _beside(self, edges: Bools) -> Bools:
        faces = self.mesh.plan.edge_faces[edges]
        return np.isin(self.mesh.panel, self.mesh.plan.face_panel[faces[faces >= 0]])

    @cached_property
    def beside_beams(self) -> Bools:
        return self._beside(self.mesh.plan.is_beam & self.mesh.plan.is_carrier)

    @cached_property
    def carried(self) -> Bools:
        """The shells that have a load path here: to beams or walls alone."""
        return self._beside(self.mesh.plan.is_carrier) & ~self.on_columns

    @cached_property
    def decked(self) -> Bools:
        """The shells whose wet weight the steel carries. Any other can only have been cast on formwork."""
        return self.carried & self.beside_beams

    @cached_property
    def stations(self) -> tuple[Floats, Ints]:
        """Every node of every plan edge, keyed by twice the edge plus its fraction along it."""
        mesh, plan = self.mesh, self.mesh.plan
        nodes = np.concatenate(mesh.edge_nodes)
        edge = np.repeat(np.arange(len(plan.edges)), [len(own) for own in mesh.edge_nodes])
        along = np.linalg.norm(mesh.xy[nodes] - plan.segments[edge, 0], axis=1) / plan.lengths[edge]
        return 2 * edge + along, nodes

    def _to_edges(
        self, xy: Floats, shell: Ints, sides: Floats | None, within: float = _TOUCHING
    ) -> tuple[Ints, Floats, Floats, Floats]:
        """Each point's edges, its fractions along them and its shares, by slot; and its span."""
        plan, count = self.mesh.plan, len(xy)
        edge, span = np.zeros((count, _SLOTS), np.int64), np.zeros(count)
        along, weight = np.zeros((count, _SLOTS)), np.zeros((count, _SLOTS))
        geometry = plan.segments, plan.is_carrier, self._panel_edges, self.ribs, within
        sides = np.zeros((count, 2, 2)) if sides is None else sides
        run_in_slices(
            _route, count, xy, sides, self.mesh.panel[shell], *geometry, (edge, along, weight, span)
        )
        return edge, along, weight, span

    def routes(
        self, xy: Floats, shell: Ints, sides: Floats | None = None, within: float = _TOUCHING
    ) -> Routes:
        """From points, or from the centres of cells with these (k, 2, 2) sides. One `within` of a beam stands on it."""
        edge, along, weight, span = self._to_edges(xy, shell, sides, within)
        point, slot = np.nonzero(weight)
        keys, nodes = self.stations
        key = 2 * edge[point, slot] + along[point, slot].clip(1e-10, 1 - 1e-10)
        after = np.searchsorted(keys, key)
        part = (key - keys[after - 1]) / (keys[after] - keys[after - 1])
        weights = np.tile(weight[point, slot], 2) * np.append(1 - part, part)
        landings = np.tile(edge[point, slot], 2), np.tile(along[point, slot], 2)
        return Routes(np.tile(point, 2), nodes[np.append(after - 1, after)], weights, *landings, span)

    def _is_divided(self, shells: Ints) -> Bools:
        """Whether the ribs through a shell's corners lead to different lines, as beside an opening."""
        if not self.ribs.any():
            return np.zeros(len(shells), np.bool_)
        corners, segments = self.mesh.corners[shells], self.mesh.plan.segments
        probes = corners + _INSIDE * (corners.mean(axis=1, keepdims=True) - corners)
        edge, _, weight, _ = self._to_edges(probes.reshape(-1, 2), np.repeat(shells, 4), None)
        edge = np.where(weight[:, :2] > 0, edge[:, :2], -1).reshape(-1, 4, 2)
        shell, corner, slot = np.nonzero(edge != edge[:, :1])
        first, other = edge[shell, 0, slot], edge[shell, corner, slot]
        way = unit(segments[first, 1] - segments[first, 0])
        aside = np.abs(cross(way[:, None], segments[other] - segments[first, :1])).max(axis=1)
        differs = (first < 0) | (other < 0) | (aside > _EQUALLY_NEAR)
        return np.bincount(shell[differs], minlength=len(shells)) > 0

    @cached_property
    def area_routes(self) -> tuple[Ints, Floats, Floats, Routes]:
        """Each cell's shell, centre and area, and their routes."""
        shells = np.flatnonzero(self.carried)
        is_divided = self._is_divided(shells)
        groups = (shells[~is_divided], _CELLS), (shells[is_divided], _FINE_CELLS)
        shell = np.concatenate([np.repeat(own, count**2) for own, count in groups])
        cells = (cells_of(self.mesh.corners[own], count) for own, count in groups)
        xy, area, sides = map(np.concatenate, zip(*cells, strict=True))
        return shell, xy, area, self.routes(xy, shell, sides)

    def longest_span(self) -> tuple[float, Floats]:
        """The deck's longest span, and a point on it."""
        shell, xy, _, routes = self.area_routes
        span = routes.span * self.decked[shell]
        return float(span.max()), xy[np.round(span, 6).argmax()]

    @cached_property
    def main_node(self) -> Ints:
        """For each shell, a node that takes the most from one of its points; NO_NODE if it is not `carried`."""
        shell, _, _, routes = self.area_routes
        order = np.argsort(np.round(routes.weight, 6), kind="stable")
        node = np.full(len(self.mesh.shells), NO_NODE)
        node[shell[routes.point[order]]] = routes.node[order]
        return node

    @cached_property
    def _tributaries(self) -> tuple[Ints, Ints, Floats]:
        """Triplets: a shell, a node, and the area of the one that the other carries."""
        shell, _, area, routes = self.area_routes
        return shell[routes.point], routes.node, area[routes.point] * routes.weight

    def carry(self, load: LoadField) -> Floats:
        """(n,) forces on beams and walls, from a load that lies on the `decked` shells."""
        (shell, node, area), count = self._tributaries, len(self.mesh.xy)
        routes = self.routes(load.xy, load.shell, within=self.mesh.plan.drawing.joining_distance)
        at_points = np.bincount(routes.node, load.force[routes.point] * routes.weight, count)
        return load.on_steel + np.bincount(node, load.pressure[shell] * area, count) + at_points

    @cached_property
    def _node_routes(self) -> tuple[Ints, Routes]:
        shell_at = np.full(len(self.mesh.xy) + 1, NO_NODE)
        shell_at[self.mesh.shells[self.decked]] = np.flatnonzero(self.decked)[:, None]
        shell_at[self.mesh.beams] = NO_NODE
        nodes = np.flatnonzero(shell_at[:-1] >= 0)
        return nodes, self.routes(self.mesh.xy[nodes], shell_at[nodes])

    def follow(self, deflection: Floats) -> Floats:
        """Extend the steel's (n,) deflection to the wet slab, which goes down with what carries it."""
        nodes, routes = self._node_routes
        extended = deflection.copy()
        extended[nodes] = np.bincount(routes.point, deflection[routes.node] * routes.weight, len(nodes))
        return extended
