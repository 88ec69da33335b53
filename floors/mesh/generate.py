"""Meshing the plan's faces with Gmsh."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from calcs.errors import InputError
from fem.arrays import Floats, Ints
from fem.model import NO_NODE
from floors.mesh.divisions import Divisions, divide_edges
from floors.mesh.gmsh_state import gmsh_model
from floors.plan.geometry import cross, microns, unit
from floors.plan.graph import Plan

_TRIANGLE, _QUADRILATERAL = 2, 3  # Gmsh's element types
_FLATTEST_CORNER = np.radians(160)
_OPTIONS = {
    "General.Terminal": 0,
    "General.NumThreads": 1,  # several threads number the nodes differently each time
    "General.AbortOnError": 2,
    "Geometry.AutoCoherence": 0,
    "Mesh.Algorithm": 6,
    "Mesh.ElementOrder": 1,
    "Mesh.MeshSizeExtendFromBoundary": 1,
    "Mesh.MeshSizeFactor": 1,
    "Mesh.MeshSizeMin": 0,
    "Mesh.RandomSeed": 1,
    "Mesh.RecombinationAlgorithm": 1,
    "Mesh.RecombineAll": 0,
    "Mesh.Smoothing": 1,
    "Mesh.SubdivisionAlgorithm": 0,
}


@dataclass(frozen=True, eq=False)
class SlabMesh:
    xy: Floats
    """The plan's vertices come first, under their own numbers."""
    shells: Ints
    """(m, 4) anticlockwise; a triangle's fourth is NO_NODE."""
    face: Ints
    edge_nodes: list[Ints]
    """For each plan edge, its nodes from the lower vertex to the higher."""


class _Geometry:
    """The plan as Gmsh entities. A point's tag is its index in `points` plus one."""

    def __init__(self, model: Any, plan: Plan, divisions: Divisions) -> None:
        self.model, self.plan, self.divisions = model, plan, divisions
        self.points = list(plan.xy)
        self.edge_points: list[list[int]] = []
        for (low, high), stations in zip(plan.edges.tolist(), divisions.stations, strict=True):
            first = len(self.points)
            self.points += [plan.xy[low] + at * (plan.xy[high] - plan.xy[low]) for at in stations[1:-1]]
            self.edge_points.append([low, *range(first, len(self.points)), high])
        self.edge_curves: list[list[int]] = []

    def _free_points(self) -> list[int]:
        """The points of unstructured faces."""
        free = ~np.isin(self.plan.edge_faces, [-1, *self.divisions.corners]).all(axis=1)
        inner = [vertex for face in self.plan.faces for vertex in face.inner_vertices]
        return inner + [point for edge in np.flatnonzero(free) for point in self.edge_points[edge]]

    def _loop(self, loop: list[int]) -> int:
        curves = []
        for first, second in pairwise([*loop, loop[0]]):
            own = self.edge_curves[self.plan.neighbours[first][second]]
            curves += own if first < second else [-curve for curve in own[::-1]]
        return int(self.model.geo.addCurveLoop(curves))

    def build(self, quadrilaterals: bool) -> None:
        geo, xy, free = self.model.geo, np.array(self.points), self._free_points()
        xy[free] = microns(xy[free]) / 1e6  # an unstructured mesh changes with the last bit of its input
        for index, (x, y) in enumerate(xy.tolist()):
            geo.addPoint(x, y, 0, tag=index + 1)
        for points, counts in zip(self.edge_points, self.divisions.counts, strict=True):
            self.edge_curves.append(
                [geo.addLine(first + 1, second + 1) for first, second in pairwise(points)]
            )
            for curve, count in zip(self.edge_curves[-1], counts.tolist(), strict=True):
                geo.mesh.setTransfiniteCurve(curve, count + 1)
        for index, face in enumerate(self.plan.faces):
            surface = geo.addPlaneSurface([self._loop(loop) for loop in face.loops], index + 1)
            corners = self.divisions.corners.get(index)
            if corners:
                geo.mesh.setTransfiniteSurface(surface, cornerTags=[vertex + 1 for vertex in corners])
            if corners or quadrilaterals:
                geo.mesh.setRecombine(2, surface)
        geo.synchronize()
        for index, face in enumerate(self.plan.faces):
            curves = [curve for edge in face.inner_edges for curve in self.edge_curves[edge]]
            for dimension, tags in ((1, curves), (0, [vertex + 1 for vertex in face.inner_vertices])):
                if tags:
                    self.model.mesh.embed(dimension, tags, 2, index + 1)

    def read(self) -> SlabMesh:
        """Nodes on points and lines take their exact places, which Gmsh has only to its own tolerance."""
        mesh = self.model.mesh
        node_of = np.full(mesh.getMaxNodeTag() + 1, NO_NODE)
        blocks, count = [np.array(self.points)], len(self.points)
        for index in range(count):
            node_of[mesh.getNodes(0, index + 1)[0]] = index

        def number(tags: Ints, xy: Floats) -> Ints:
            nonlocal count
            node_of[tags] = count + np.arange(len(tags))
            count += len(tags)
            blocks.append(xy)
            return node_of[tags]

        edge_nodes = []
        for points, curves in zip(self.edge_points, self.edge_curves, strict=True):
            nodes = [points[0]]
            for (first, second), curve in zip(pairwise(points), curves, strict=True):
                tags, _, along = mesh.getNodes(1, curve)
                xy = np.linspace(self.points[first], self.points[second], len(tags) + 2)[1:-1]
                nodes += [*number(tags[np.argsort(along)], xy).tolist(), second]
            edge_nodes.append(np.array(nodes))
        shells, faces = [], []
        for index in range(len(self.plan.faces)):
            tags, xyz, _ = mesh.getNodes(2, index + 1, returnParametricCoord=False)
            number(tags, xyz.reshape(-1, 3)[:, :2])
            for kind, corners in ((_QUADRILATERAL, 4), (_TRIANGLE, 3)):
                found = node_of[mesh.getElementsByType(kind, index + 1)[1]].reshape(-1, corners)
                shells.append(np.column_stack([found, np.full((len(found), 4 - corners), NO_NODE)]))
                faces.append(np.full(len(found), index))
        return SlabMesh(np.concatenate(blocks), np.concatenate(shells), np.concatenate(faces), edge_nodes)


def shell_corners(xy: Floats, shells: Ints) -> Floats:
    """(m, 4, 2), with a triangle's last corner twice."""
    return xy[np.where(shells == NO_NODE, shells[:, 2:3], shells)]


def _split_flat_corners(mesh: SlabMesh, unstructured: Ints) -> SlabMesh:
    """A quadrilateral with an almost straight corner is two fair triangles."""
    quads = np.flatnonzero(np.isin(mesh.face, unstructured) & (mesh.shells[:, 3] != NO_NODE))
    corners = mesh.xy[mesh.shells[quads]]
    after = unit(np.roll(corners, -1, axis=1) - corners)
    before = np.roll(after, 1, axis=1)
    turn = np.arctan2(cross(before, after), (before * after).sum(axis=2))
    flat = turn.min(axis=1) < np.pi - _FLATTEST_CORNER
    order = (turn[flat].argmin(axis=1)[:, None] + np.arange(4)) % 4
    turned = np.take_along_axis(mesh.shells[quads[flat]], order, axis=1)
    halves = turned[:, [[0, 1, 2, 0], [0, 2, 3, 0]]].reshape(-1, 4)
    halves[:, 3] = NO_NODE
    shells = np.vstack([np.delete(mesh.shells, quads[flat], axis=0), halves])
    face = np.append(np.delete(mesh.face, quads[flat]), np.repeat(mesh.face[quads[flat]], 2))
    return SlabMesh(mesh.xy, shells, face, mesh.edge_nodes)


def _faulty_face(plan: Plan, mesh: SlabMesh) -> int | None:
    """A face that its elements do not cover exactly once, or where one does not follow a line."""
    corners = shell_corners(mesh.xy, mesh.shells)
    area = cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]) / 2
    wanted = np.array([face.polygon.area for face in plan.faces])
    faulty = np.abs(np.bincount(mesh.face, np.abs(area), len(wanted)) / wanted - 1) > 1e-9
    faulty[mesh.face[area <= 0]] = True
    for index, face in enumerate(plan.faces):
        if face.inner_edges or face.inner_vertices:
            inner = np.concatenate(
                [face.inner_vertices, *(mesh.edge_nodes[edge] for edge in face.inner_edges)]
            )
            faulty[index] |= not np.isin(inner, mesh.shells[mesh.face == index]).all()
    return int(faulty.argmax()) if faulty.any() else None


def mesh_slab(plan: Plan, size: float) -> SlabMesh:
    divisions = divide_edges(plan, size)
    unstructured = np.setdiff1d(np.arange(len(plan.faces)), list(divisions.corners))
    place, problem = "slab.outline", ""
    for quadrilaterals in (True, False):  # triangles succeed on some faces that recombination spoils
        with gmsh_model({**_OPTIONS, "Mesh.MeshSizeMax": size}) as model:
            geometry = _Geometry(model, plan, divisions)
            try:
                geometry.build(quadrilaterals)
                model.mesh.generate(2)
            except Exception as error:  # Gmsh raises nothing narrower
                problem = f" ({error})"
                continue
            mesh = _split_flat_corners(geometry.read(), unstructured)
        faulty = _faulty_face(plan, mesh)
        if faulty is None:
            return mesh
        inside = np.array(plan.faces[faulty].polygon.representative_point().coords[0])
        place = f"the slab around {plan.drawing.place(inside)}"
    raise InputError(
        place,
        f"cannot be meshed{problem}",
        "Remove very sharp corners and slivers, or change analysis.mesh_size.",
    )
