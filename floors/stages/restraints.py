"""The supports as stiffnesses at nodes."""

from dataclasses import dataclass

import numpy as np

from fem.arrays import Bools, Floats, Ints
from fem.model import NO_NODE, RX, RY, RZ, UX, UY, UZ, Springs
from floors.mesh.floor_mesh import FloorMesh
from floors.plan.geometry import left_normal
from floors.schema import Column, Floor


@dataclass(frozen=True, eq=False)
class Restraints:
    """One row for each supported node."""

    node: Ints
    support: Ints
    """The table that its reaction is reported under: a point support before a line through it."""
    vertical: Floats
    """Infinite where rigid."""
    rotational: Floats
    """(k, 2, 2), about x and y."""
    clamped: Bools
    wall_turn: Bools
    """Whether a line support resists rotation here."""

    def held(self, node_count: int) -> Bools:
        """(n, 6), vertical only."""
        fixed = np.zeros((node_count, 6), np.bool_)
        fixed[self.node[np.isinf(self.vertical)], UZ] = True
        return fixed

    def springs(self, turned: Ints, rotational: Floats) -> Springs:
        """The vertical springs, with these (k, 2, 2) rotational ones at the `turned` nodes."""
        soft, resisting = np.isfinite(self.vertical), rotational.any(axis=(1, 2))
        nodes = np.append(self.node[soft], turned[resisting])
        stiffness = np.zeros((len(nodes), 6, 6))
        stiffness[: soft.sum(), UZ, UZ] = self.vertical[soft]
        stiffness[soft.sum() :, RX:RZ, RX:RZ] = rotational[resisting]
        return Springs(np.column_stack([nodes, np.full(len(nodes), NO_NODE)]), stiffness)


def _column(column: Column, modulus: float, web: Floats) -> tuple[float, Floats]:
    """Vertical and rotational stiffness. The floor is braced, so the column does not sway."""
    section, across = column.section, left_normal(web)
    bending = (4 if column.far_end == "fixed" else 3) * modulus
    bending *= sum(1 / height for height in (column.height, column.height_above) if height)
    inertia = section.inertia * np.outer(across, across) + section.inertia_minor * np.outer(web, web)
    return modulus * section.area / column.height, bending * inertia


def restraints(floor: Floor, mesh: FloorMesh) -> Restraints:
    plan, count = mesh.plan, len(mesh.xy)
    owner, vertical, rotational = np.full(count, -1), np.zeros(count), np.zeros((count, 2, 2))
    clamped, wall_turn = np.zeros(count, np.bool_), np.zeros(count, np.bool_)
    for index in sorted(range(len(floor.supports)), key=lambda index: index in plan.walls):
        table, nodes = floor.supports[index], np.array(plan.supports[index])
        share = np.ones(len(nodes))
        if table.line:
            nodes = mesh.nodes_along(plan.supports[index])
            lengths = np.linalg.norm(np.diff(mesh.xy[nodes], axis=0), axis=1)
            share = (np.append(lengths, 0) + np.append(0, lengths)) / 2
            wall_turn[nodes] |= table.resists_turning
        stiffness, turning = table.spring or np.inf, (table.rotational_spring or 0.0) * np.eye(2)
        if table.column:
            web = plan.drawing.frame.direction(table.column.angle)
            stiffness, turning = _column(table.column, floor.steel.E, web)
        np.add.at(vertical, nodes, stiffness * share)
        np.add.at(rotational, nodes, share[:, None, None] * turning)
        clamped[nodes] |= table.fixity == "fixed"
        owner[nodes[owner[nodes] < 0]] = index
    used = mesh.on_slab.copy()
    used[mesh.beams] = True
    for edge in np.flatnonzero(plan.is_lifted):
        used[mesh.edge_nodes[edge]] = False
    used[list(plan.seats)] = True
    node = np.flatnonzero(used & (owner >= 0))
    return Restraints(node, owner[node], vertical[node], rotational[node], clamped[node], wall_turn[node])


def hold_in_plane(mesh: FloorMesh, fixed: Bools) -> None:
    """Fix three in-plane freedoms of each separate piece. That is determinate, so nothing can arch."""
    plan = mesh.plan
    for label in range(plan.piece.max() + 1):
        vertices = np.flatnonzero(plan.piece == label)
        if mesh.on_slab[vertices].any():
            vertices = vertices[mesh.on_slab[vertices]]
        arms = plan.xy[vertices] - plan.xy[vertices[0]]
        far = np.round(np.linalg.norm(arms, axis=1), 6).argmax()
        fixed[vertices[0], [UX, UY]] = True
        fixed[vertices[far], UY if abs(arms[far, 0]) >= abs(arms[far, 1]) - 1e-6 else UX] = True


def clamp(fixed: Bools, nodes: Ints) -> None:
    fixed[nodes, RX] = fixed[nodes, RY] = True
