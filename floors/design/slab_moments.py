"""The slab's design moments from the FE analysis: each the mean over a cut of one width, wherever it is taken.

A peak at a column, a corner or a hinge's tip grows with every refinement, but the moment on a cut through it does not.
"""

from dataclasses import dataclass

import numpy as np

from fem.arrays import Bools, Floats, Ints
from fem.jit import kernel
from floors.design.patterns import panel_groups
from floors.loading.pieces import Pieces, SlabLoads
from floors.mesh.floor_mesh import FloorMesh
from floors.mesh.sampling import locate
from floors.plan.geometry import cross, left_normal, unit
from floors.results.peaks import slab_corners
from floors.results.slab import turned
from floors.results.slab_cuts import SlabCuts
from floors.slab_section import on_axes
from floors.stages.geometry import Geometry
from floors.stages.sequence import Staged

CUT_WIDTH = 1.0  # m
_SKEW = 0.5, 0.9999  # sines from the bars to a beam that they cross, but not squarely


@dataclass(frozen=True, eq=False)
class CutMoments:
    """For the bars of one direction."""

    xy: Floats
    bending: Floats
    """(cases, k), sagging: dead load, then each part of the live load, which is there or not."""
    twist: Floats

    def on_face(self, sign: int) -> tuple[Floats, Floats]:
        """Dead and live, with the twist added after Wood and Armer. `sign` is 1 for the bottom, -1 for the top."""
        live = [(sign * self.bending[1:] + turn * self.twist[1:]).clip(0).sum(axis=0) for turn in (1, -1)]
        return sign * self.bending[0] + np.abs(self.twist[0]), np.maximum(live[0], live[1])


def bar_direction(geometry: Geometry) -> Floats:
    """That of the ribs. In a solid slab it is square to the framing, and the one of the two that is nearer x."""
    plan = geometry.mesh.plan
    if plan.drawing.floor.slab.deck != "solid":
        return geometry.section_x
    edges = plan.is_carrier if plan.is_carrier.any() else plan.is_boundary
    run = plan.segments[edges, 1] - plan.segments[edges, 0]
    fourfold = plan.lengths[edges] @ np.exp(4j * np.arctan2(run[:, 1], run[:, 0]))
    angles = np.angle(fourfold + 1e-6) / 4 + np.arange(4) * np.pi / 2
    ways = np.column_stack([np.cos(angles), np.sin(angles)])
    return np.asarray(ways[(ways @ geometry.section_x).round(9).argmax()])


def _cases(staged: Staged, geometry: Geometry, local: Pieces) -> tuple[list[Floats], Floats]:
    """The corner moments of the dead load and of each part of the live load; and their (k, cases) local forces."""
    mesh, group = geometry.mesh, panel_groups(geometry.mesh)
    moments = [staged.propped_weight.corner_moments + staged.responses["superimposed"].corner_moments]
    forces, loads = [local.force[:, 0]], []
    for part, sign in zip(staged.loads["live"].parts, (1, -1), strict=False):
        on_slab = sign * (sign * local.force[:, 1]).clip(0)
        for own in np.unique(group):
            if not (load := part.within(group[mesh.panel] == own, own == 0)).is_empty():
                loads.append(load)
                forces.append(on_slab * (group[local.panel] == own))
    responses = staged.short_term.respond(loads) if loads else []
    return [*moments, *(response.corner_moments for response in responses)], np.column_stack(forces)


@kernel
def _add_chord_moments(spots: Floats, ends: Floats, loads: Floats, forces: Floats, moments: Floats) -> None:
    """On the bars' axes. Each load is its place, and the start and the end of its element's chord through it."""
    for spot in range(len(spots)):
        x, low, high = spots[spot, 0], spots[spot, 1] + ends[spot, 0], spots[spot, 1] + ends[spot, 1]
        for load in range(len(loads)):
            at, start, end = loads[load, 0], loads[load, 2], loads[load, 3]
            if start < x < end and low - 1e-3 <= loads[load, 1] <= high + 1e-3:
                influence = (min(x, at) - start) * (end - max(x, at)) / (end - start)
                for case in range(forces.shape[1]):
                    moments[spot, case] += forces[load, case] * influence / max(high - low, 0.05)


def _chords(mesh: FloorMesh, xy: Floats, shell: Ints, way: Floats) -> Floats:
    """(k, 2) how far each point's element runs behind it, as a negative, and ahead of it."""
    corners = mesh.corners[shell]
    sides = np.roll(corners, -1, axis=1) - corners
    inside, closing = cross(sides, xy[:, None] - corners).clip(0), cross(sides, way)
    reach = inside / np.abs(closing).clip(1e-12)
    behind, ahead = (np.where(sign * closing > 1e-9, reach, np.inf).min(axis=1) for sign in (1, -1))
    return np.column_stack([-behind, ahead])


def _skew_bearings(mesh: FloorMesh, way: Floats) -> Floats:
    """(n, 2) their directions, or zero. The peak over one is a ridge, which a cut square to the bars would shave."""
    plan = mesh.plan
    ways = unit(plan.segments[:, 1] - plan.segments[:, 0])
    sine = np.abs(cross(ways, way))
    edges = np.flatnonzero(plan.is_carrier & (sine > _SKEW[0]) & (sine < _SKEW[1]))
    ridge = np.zeros_like(mesh.xy)
    for edge in edges[np.argsort(sine[edges])]:
        ridge[mesh.edge_nodes[edge]] = ways[edge]
    return ridge


class SlabMoments:
    def __init__(self, staged: Staged, geometry: Geometry, loads: SlabLoads) -> None:
        self._geometry, self._cuts = geometry, SlabCuts(geometry.mesh, staged.cracks.kind)
        local = loads.pieces[loads.pieces.is_local]
        shell = locate(geometry.mesh, local.xy)
        self._local, self._shell = local[shell >= 0], shell[shell >= 0]
        moments, self._forces = _cases(staged, geometry, self._local)
        self._moments = list(map(self._cuts.at_points, moments))
        shell = locate(geometry.mesh, loads.spots)
        self._spots, self._spot_node = loads.spots[shell >= 0], geometry.mesh.shells[shell[shell >= 0], 0]

    def _corner_shares(self, xy: Floats, ways: Floats, length: Floats) -> Floats:
        """A cut that clips an outside corner dwindles to a point, so its moment is spread over the width that the
        slab has one cut's width from that corner.
        """
        shares, short = np.ones(len(xy)), np.flatnonzero(length < 0.99 * CUT_WIDTH)
        _, corners = slab_corners(self._geometry.mesh.plan)
        if len(short) and len(corners):
            offsets = xy[short, None] - corners
            offset = offsets[np.arange(len(short)), np.linalg.norm(offsets, axis=2).argmin(axis=1)]
            distance = np.linalg.norm(offset, axis=1, keepdims=True).clip(1e-9)
            further = xy[short] + offset / distance * (CUT_WIDTH - distance).clip(0)
            _, ends = self._cuts.average(self._moments[0], further, ways[short], CUT_WIDTH)
            shares[short] = length[short] / np.maximum(ends[:, 1] - ends[:, 0], length[short]).clip(1e-9)
        return shares

    def for_bars(self, way: Floats, nodes: Bools | None = None) -> CutMoments:
        """At these nodes, or at every one, and under the local loads among them."""
        mesh, across = self._geometry.mesh, left_normal(way)
        spots = self._spots if nodes is None else self._spots[nodes[self._spot_node]]
        points, node = self._cuts.xy, self._cuts.node
        chosen = (mesh.on_slab if nodes is None else nodes)[node]
        ridge = _skew_bearings(mesh, way)[node]
        on_ridge = chosen & ridge.any(axis=1)
        xy = np.concatenate([spots, points[chosen], points[on_ridge]])
        ways = np.concatenate([np.tile(across, (len(spots) + chosen.sum(), 1)), ridge[on_ridge]])
        own = on_axes(way, self._geometry.section_x)
        values = np.hstack([turned(moment, own)[:, ::2] for moment in self._moments])
        # Twist has no ridge over a beam, and so is averaged over a square.
        values[:, 1::2], _ = self._cuts.average(values[:, 1::2], points, way, CUT_WIDTH)
        mean, ends = self._cuts.average(values, xy, ways, CUT_WIDTH)
        mean *= self._corner_shares(xy, ways, ends[:, 1] - ends[:, 0])[:, None]
        bending, axes = mean[:, ::2].copy(), np.array([way, across])
        if len(spots):
            # A load reaches the mesh at its element's nodes, which leaves out the peak between them.
            place = self._local.xy @ axes.T
            loads = np.hstack([place, place[:, :1] + _chords(mesh, self._local.xy, self._shell, way)])
            _add_chord_moments(spots @ axes.T, ends, loads, np.ascontiguousarray(self._forces), bending)
        return CutMoments(xy, bending.T, mean[:, 1::2].T)
