"""Polylines joined into a planar graph with no crossing, sliver or near miss."""

from collections import defaultdict
from itertools import pairwise, product

import numpy as np
import shapely

from fem.arrays import Floats, Ints
from floors.plan.geometry import microns

_MOST_ROUNDS = 20


class TangleError(ValueError):
    """Lines that cannot be joined within the tolerance."""

    def __init__(self, xy: Floats) -> None:
        self.xy = xy
        super().__init__(f"lines are tangled near {xy}")


class Network:
    """Each polyline is a chain of vertices. No two vertices are closer than the tolerance."""

    def __init__(self, tolerance: float) -> None:
        self._cell_size = tolerance
        self.tolerance = tolerance
        """May be lowered for the lines still to come."""
        self.chains: list[list[int]] = []
        self._points: list[Floats] = []
        self._cells: dict[tuple[int, int], list[int]] = defaultdict(list)

    @property
    def xy(self) -> Floats:
        return np.reshape(self._points, (-1, 2))

    def _cell(self, point: Floats) -> tuple[int, int]:
        return int(point[0] // self._cell_size), int(point[1] // self._cell_size)

    def vertex(self, point: Floats) -> int:
        """The nearest vertex within the tolerance, or else a new one."""
        column, row = self._cell(point)
        cells = product(range(column - 1, column + 2), range(row - 1, row + 2))
        nearby = [vertex for cell in cells for vertex in self._cells.get(cell, ())]
        gap, nearest = min(((np.hypot(*(self._points[v] - point)), v) for v in nearby), default=(np.inf, -1))
        if gap < self.tolerance:
            return nearest
        self._points.append(np.array(point))
        self._cells[column, row].append(len(self._points) - 1)
        return len(self._points) - 1

    def add(self, points: Floats) -> int:
        """Add a polyline, and return its place in `chains`."""
        vertices = [self.vertex(point) for point in points]
        self.chains.append(vertices[:1] + [after for before, after in pairwise(vertices) if after != before])
        return len(self.chains) - 1

    def edges(self) -> Ints:
        """(e, 2), each once, lower vertex first, sorted."""
        pairs = {(min(pair), max(pair)) for chain in self.chains for pair in pairwise(chain)}
        return np.array(sorted(pairs), np.int64).reshape(-1, 2)

    def _pass_through_near_vertices(self, edges: Ints, tree: shapely.STRtree) -> bool:
        xy = self.xy
        vertex, edge = tree.query(shapely.points(xy), "dwithin", self.tolerance * (1 - 1e-6))
        start, run = xy[edges[edge, 0]], xy[edges[edge, 1]] - xy[edges[edge, 0]]
        along = ((xy[vertex] - start) * run).sum(axis=1) / (run * run).sum(axis=1)
        between: dict[tuple[int, int], list[int]] = defaultdict(list)
        for index in np.argsort(along, kind="stable"):
            if 1e-9 < along[index] < 1 - 1e-9:
                low, high = edges[edge[index]].tolist()
                between[low, high].append(int(vertex[index]))
        changed = False
        for chain in self.chains:
            longer, seen = chain[:1], set(chain)
            for first, second in pairwise(chain):
                found = between[first, second] if first < second else between[second, first][::-1]
                longer += [vertex for vertex in found if vertex not in seen] + [second]
                seen.update(found)
            changed |= len(longer) > len(chain)
            chain[:] = longer
        return changed

    def join(self) -> None:
        """Lead each chain through the vertices near it, and put a vertex at each crossing."""
        crossings = self.xy
        for _ in range(_MOST_ROUNDS):
            edges = self.edges()
            lines = shapely.linestrings(self.xy[edges])
            tree = shapely.STRtree(lines)
            if self._pass_through_near_vertices(edges, tree):
                continue
            first, second = tree.query(lines, "crosses")
            if not len(first):
                return
            crossings = shapely.get_coordinates(shapely.intersection(lines[first], lines[second]))
            for point in crossings[np.lexsort(microns(crossings).T)]:
                self.vertex(point)
        raise TangleError(crossings[0])
