"""The joined plan: vertices, edges, the slab's faces, and what lies on each."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely

from fem.arrays import Bools, Floats, Ints
from floors.plan.drawing import Drawing
from floors.plan.geometry import cast_rays, connected_groups, unit


@dataclass(frozen=True, eq=False)
class Face:
    """A piece of slab that no line divides."""

    polygon: shapely.Polygon
    loops: list[list[int]]
    """Vertices with the slab on their left, unclosed; the outer loop is first."""
    inner_edges: list[int] = field(default_factory=list)
    """Edges with this face on both sides."""
    inner_vertices: list[int] = field(default_factory=list)
    """Vertices on no edge."""


@dataclass(frozen=True, eq=False)
class Plan:
    drawing: Drawing
    xy: Floats
    edges: Ints
    """(e, 2), lower vertex first."""
    members: list[list[int]]
    """The vertices of each beam, from its start to its end."""
    supports: list[list[int]]
    """The vertices of each support: its points, or those along its line."""
    load_vertices: list[int]
    """Under point loads on beams."""
    lifted: list[Floats] = field(default_factory=list)
    """Polylines along which a beam may lift from its wall."""
    seats: frozenset[int] = frozenset()
    """The vertices where it bears on them."""
    hanging: tuple[int, ...] = ()
    """The members that only the slab holds up."""

    @cached_property
    def segments(self) -> Floats:
        return self.xy[self.edges]

    @cached_property
    def lengths(self) -> Floats:
        return np.asarray(np.linalg.norm(self.segments[:, 1] - self.segments[:, 0], axis=1))

    @cached_property
    def neighbours(self) -> dict[int, dict[int, int]]:
        """For each vertex, the edge to each neighbour."""
        found: dict[int, dict[int, int]] = defaultdict(dict)
        for edge, (low, high) in enumerate(self.edges.tolist()):
            found[low][high] = found[high][low] = edge
        return found

    def edges_of(self, chain: list[int]) -> list[int]:
        return [self.neighbours[first][second] for first, second in pairwise(chain)]

    def _marked(self, chains: list[list[int]]) -> Bools:
        marked = np.zeros(len(self.edges), np.bool_)
        marked[[edge for chain in chains for edge in self.edges_of(chain)]] = True
        return marked

    @cached_property
    def walls(self) -> dict[int, list[int]]:
        """The line supports' vertices, by support."""
        tables = self.drawing.floor.supports
        return {index: chain for index, chain in enumerate(self.supports) if tables[index].line}

    @cached_property
    def point_supports(self) -> set[int]:
        return {
            vertex for index, chain in enumerate(self.supports) if index not in self.walls for vertex in chain
        }

    @cached_property
    def supported(self) -> set[int]:
        clear = set(self.edges[self.is_lifted].ravel().tolist()) - self.seats
        return {vertex for chain in self.supports for vertex in chain} - clear

    @cached_property
    def support_at(self) -> dict[int, int]:
        """The table of each vertex on a support: a point support before a line through it."""
        order = sorted(range(len(self.supports)), key=lambda index: (index not in self.walls, -index))
        return {vertex: index for index in order for vertex in self.supports[index]}

    @cached_property
    def resisting(self) -> set[int]:
        """The vertices on supports that resist turning."""
        tables = self.drawing.floor.supports
        return {
            v
            for table, chain in zip(tables, self.supports, strict=True)
            if table.resists_turning
            for v in chain
        }

    @cached_property
    def members_at(self) -> dict[int, list[int]]:
        found: dict[int, list[int]] = {}
        for member, chain in enumerate(self.members):
            for vertex in chain:
                found.setdefault(vertex, []).append(member)
        return found

    def is_junction(self, vertex: int) -> bool:
        """Whether a beam here meets a support or another beam."""
        return vertex in self.supported or len(self.members_at.get(vertex, ())) > 1

    @cached_property
    def member_ways(self) -> Floats:
        """(members, 2) unit vectors from start to end."""
        return unit(np.reshape([self.xy[chain[-1]] - self.xy[chain[0]] for chain in self.members], (-1, 2)))

    @cached_property
    def member_lengths(self) -> Floats:
        return np.array([self.lengths[self.edges_of(chain)].sum() for chain in self.members])

    @cached_property
    def is_beam(self) -> Bools:
        return self._marked(self.members)

    @cached_property
    def is_wall(self) -> Bools:
        return self._marked(list(self.walls.values()))

    @cached_property
    def is_lifted(self) -> Bools:
        """Edges of walls that hold nothing but at the `seats`."""
        lifted = self.is_wall & self.is_beam & bool(self.lifted)
        middles = shapely.points(self.segments[lifted].mean(axis=1))
        lines = shapely.MultiLineString(self.lifted)
        lifted[lifted] = shapely.distance(middles, lines) < self.drawing.tolerance / 10
        return lifted

    @cached_property
    def is_carrier(self) -> Bools:
        """Edges under a line support, or under a beam that does not hang on the slab."""
        return (self.is_beam & ~self._marked([self.members[index] for index in self.hanging])) | self.is_wall

    @cached_property
    def faces(self) -> list[Face]:
        polygons = shapely.orient_polygons(
            shapely.get_parts(shapely.polygonize(shapely.linestrings(self.segments)))
        )
        polygons = polygons[
            shapely.area(shapely.intersection(polygons, self.drawing.slab)) > shapely.area(polygons) / 2
        ]
        index = {tuple(point): vertex for vertex, point in enumerate(self.xy.tolist())}
        faces = []
        for polygon in polygons:
            loops = [[index[point] for point in ring.coords[:-1]] for ring in shapely.get_rings(polygon)]
            loops = [loop[loop.index(min(loop)) :] + loop[: loop.index(min(loop))] for loop in loops]
            faces.append(Face(polygon, [loops[0], *sorted(loops[1:])]))
        faces.sort(key=lambda face: face.loops)
        tree = shapely.STRtree([face.polygon for face in faces])
        bounding = self._marked([[*loop, loop[0]] for face in faces for loop in face.loops])
        loose = np.flatnonzero(~bounding)
        for edge, face in tree.query(shapely.points(self.segments[loose].mean(axis=1)), "within").T:
            faces[face].inner_edges.append(int(loose[edge]))
        alone = np.setdiff1d(np.arange(len(self.xy)), self.edges)
        for vertex, face in tree.query(shapely.points(self.xy[alone]), "within").T:
            faces[face].inner_vertices.append(int(alone[vertex]))
        return faces

    @cached_property
    def edge_faces(self) -> Ints:
        """(e, 2): the face on the left and on the right, or -1."""
        sides = np.full((len(self.edges), 2), -1)
        for index, face in enumerate(self.faces):
            sides[face.inner_edges] = index
            for loop in face.loops:
                for first, second in pairwise([*loop, loop[0]]):
                    sides[self.neighbours[first][second], int(first > second)] = index
        return sides

    @cached_property
    def is_boundary(self) -> Bools:
        return np.asarray((self.edge_faces >= 0).sum(axis=1) == 1)

    @cached_property
    def face_panel(self) -> Ints:
        """A panel is all the slab that no carrier divides."""
        open_edges = ~self.is_carrier & (self.edge_faces >= 0).all(axis=1)
        return connected_groups(len(self.faces), self.edge_faces[open_edges].tolist())

    @cached_property
    def piece(self) -> Ints:
        """For each vertex, the separate piece of floor that it is on; -1 if it is on neither slab nor beam."""
        joined = self.edges[self.is_beam].tolist()
        for face in self.faces:
            touched = [vertex for loop in face.loops for vertex in loop]
            touched += self.edges[face.inner_edges].ravel().tolist()
            joined += [[touched[0], vertex] for vertex in touched]
        used, piece = np.unique(joined), np.full(len(self.xy), -1)
        piece[used] = np.unique(connected_groups(len(self.xy), joined)[used], return_inverse=True)[1]
        return piece

    @cached_property
    def slab(self) -> shapely.Geometry:
        """As joined, which is what is meshed."""
        slab = shapely.coverage_union_all([face.polygon for face in self.faces])
        shapely.prepare(slab)
        return slab

    def look(self, origins: Floats, ways: Floats, carriers: Bools | None = None) -> tuple[Floats, Bools]:
        """How far each ray runs to a carrier or the slab's edge, and whether it meets a carrier.

        Unless `carriers` marks the edges, those are `is_carrier`.
        """
        carriers = self.is_carrier if carriers is None else carriers
        chosen = np.concatenate([np.flatnonzero(carriers), np.flatnonzero(self.is_boundary)])
        distance, hit = cast_rays(origins, ways, self.segments[chosen], 1e-6)
        return distance, (hit >= 0) & carriers[chosen[hit]]
