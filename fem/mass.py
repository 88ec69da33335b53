"""Lumped mass, kept as a root G of M = G G', which is the form that the eigensolver works in."""

import numpy as np

from fem.arrays import Floats, Ints
from fem.elements.beam import beam_set
from fem.elements.shell_set import measure_shells
from fem.errors import UnstableError
from fem.model import RX, UZ, Model
from fem.numbering import Numbering
from fem.solver import MassRoot


def _lumps(model: Model) -> tuple[Floats, Ints, Floats]:
    """The (n, 6) diagonal mass, and the nodes that also have a full (6, 6) block, with the blocks."""
    count = len(model.xyz)
    diagonal = np.zeros((count, 6)) if model.node_mass is None else np.array(model.node_mass, np.float64)
    shells, beams = model.shells, beam_set(model)
    present = shells.nodes >= 0
    share, normal = measure_shells(model.xyz, shells.nodes)
    corner_mass = share * shells.mass[shells.section, None]
    diagonal[:, :RX] += np.bincount(shells.nodes[present], corner_mass[present], count)[:, None]

    motion = np.zeros((len(beams.nodes), 2, 3, 6))  # of each end's centroid
    motion[..., :RX] = np.eye(3)
    motion[..., RX:] = np.cross(beams.offset[:, :, None], np.eye(3))
    blocks = np.einsum("m,meki,mekj->meij", model.beams.mass * beams.length / 2, motion, motion)
    if model.beams.rotary_inertia is not None:
        inertia = model.beams.rotary_inertia * beams.length[:, None] / 2
        blocks[..., RX:, RX:] += np.einsum("mk,mki,mkj->mij", inertia, beams.frame, beams.frame)[:, None]
    nodes, blocks = beams.nodes.ravel(), blocks.reshape(-1, 6, 6)

    if shells.rotary_inertia is not None:
        element = np.nonzero(present)[0]
        in_plane = np.eye(3) - np.einsum("mi,mj->mij", normal, normal)
        rotary = np.zeros((len(element), 6, 6))
        inertia = share[present] * shells.rotary_inertia[shells.section[element]]
        rotary[:, RX:, RX:] = inertia[:, None, None] * in_plane[element]
        nodes, blocks = np.append(nodes, shells.nodes[present]), np.concatenate([blocks, rotary])
    unique, slot = np.unique(nodes, return_inverse=True)
    summed = np.zeros((len(unique), 6, 6))
    np.add.at(summed, slot, blocks)
    return diagonal, unique, summed


def mass_blocks(model: Model) -> Floats:
    """The (n, 6, 6) mass of each node."""
    diagonal, nodes, blocks = _lumps(model)
    full = diagonal[:, None] * np.eye(6)
    full[nodes] += blocks
    return full


def _nodal_root(model: Model, pins: tuple[Ints, Floats], vertical_only: bool) -> tuple[Ints, Ints, Floats]:
    """Triplets of the root, with freedoms for rows."""
    diagonal, nodes, blocks = _lumps(model)
    if vertical_only:
        diagonal[nodes, UZ] += blocks[:, UZ, UZ]
        loaded = np.flatnonzero(diagonal[:, UZ])
        return 6 * loaded + UZ, loaded, np.sqrt(diagonal[loaded, UZ])
    blocks += diagonal[nodes, None] * np.eye(6)
    diagonal[nodes] = 0
    # Inertia about a pinned joint's free axis would vibrate on the stand-in stiffness, as a false mode.
    joints, free_axes = pins
    kept = np.tile(np.eye(6), (len(nodes), 1, 1))
    spin = np.einsum("mi,mj->mij", free_axes, free_axes)
    np.subtract.at(kept[:, RX:, RX:], np.searchsorted(nodes, joints), spin)
    blocks = kept @ blocks @ kept
    freedoms = np.flatnonzero(diagonal)
    inertia, axes = np.linalg.eigh(blocks)
    roots = axes * np.sqrt(np.where(inertia > 1e-14 * inertia[:, -1:], inertia, 0))[:, None]
    block, row, column = np.nonzero(roots)
    return (
        np.append(freedoms, 6 * nodes[block] + row),
        np.append(freedoms, 6 * nodes[block] + column),
        np.append(np.sqrt(diagonal.ravel()[freedoms]), roots[block, row, column]),
    )


def mass_root(model: Model, numbering: Numbering, pins: tuple[Ints, Floats], vertical_only: bool) -> MassRoot:
    """`pins` are the nodes and axes of the joint rotations that every member has released."""
    freedoms, columns, values = _nodal_root(model, pins, vertical_only)
    loose = freedoms[numbering.idle[numbering.source[freedoms]] & (freedoms % 6 < RX)]
    if len(loose):
        node, direction = divmod(int(loose[0]), 6)
        raise UnstableError(node, direction, tuple(model.xyz[node].tolist()))
    rows = numbering.equation.ravel()[freedoms]
    moving = rows >= 0
    rows, columns, values = rows[moving], columns[moving], values[moving]
    if numbering.arms is not None:
        from scipy import sparse

        root = sparse.csr_array(
            (values, (rows, columns)), shape=(len(numbering.owner), len(numbering.source))
        )
        reduced = (numbering.reduction.T @ root).tocoo()
        rows, columns, values = reduced.row.astype(np.int64), reduced.col, reduced.data
    used, columns = np.unique(columns, return_inverse=True)
    return MassRoot(rows, columns, values, (len(numbering.unknown), len(used)))
