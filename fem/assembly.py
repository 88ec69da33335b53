"""Adding the element matrices into the sparse stiffness, and element forces into the nodes."""

from typing import NamedTuple

import numpy as np

from fem.arrays import Bools, Floats, Ints
from fem.elements.beam import beam_matrices, beam_set
from fem.elements.shell import COLUMNS, corner_count, same_shell, shell_stiffness, shell_strains, shell_work
from fem.elements.shell_set import ShellSet, shell_matrices, shell_set
from fem.elements.spring import spring_matrices
from fem.jit import kernel, run_in_slices
from fem.model import RX, UZ, Model
from fem.numbering import NO_EQUATION, Numbering
from fem.sparse import BlockMatrix, BlockPattern, entry_index

# A released rotation keeps only round-off beside its node's other rotations.
_UNRESISTED = 1e-12


class _Target(NamedTuple):
    block_start: Ints
    block_of: Ints
    indptr: Ints
    indices: Ints
    column_offset: Ints
    row_start: Ints
    values: Floats


def _target(matrix: BlockMatrix) -> _Target:
    return _Target._make([*(getattr(matrix.pattern, name) for name in _Target._fields[:-1]), matrix.values])


def _element_equations(numbering: Numbering, nodes: Ints) -> Ints:
    """(m, 6 k) equations of elements with (m, k) nodes."""
    padded = np.vstack([numbering.equation, np.full(6, NO_EQUATION)])
    return padded[nodes].reshape(len(nodes), 6 * nodes.shape[1])


def _line_elements(model: Model) -> tuple[Ints, Floats]:
    nodes = np.vstack([model.beams.nodes, model.springs.nodes])
    return nodes, np.concatenate([beam_matrices(beam_set(model)), spring_matrices(model.springs)])


def stiffness_pattern(model: Model, numbering: Numbering) -> BlockPattern:
    block_of = np.repeat(np.arange(len(numbering.block_start) - 1), np.diff(numbering.block_start))
    blocks = np.append(block_of, -1)[np.vstack([numbering.equation, np.full(6, NO_EQUATION)])]

    def clique(nodes: Ints, freedoms: slice) -> Ints:
        # A node's freedoms mostly share one block: list each once.
        own = np.sort(blocks[:, freedoms], axis=1)
        own[:, :-1][own[:, :-1] == own[:, 1:]] = -1
        own.sort(axis=1)
        own = own[:, (own >= 0).any(axis=0)]
        return own[nodes].reshape(len(nodes), nodes.shape[1] * own.shape[1])

    parts = [slice(0, UZ), slice(UZ, 6)] if numbering.uncoupled else [slice(0, 6)]
    cliques = [clique(model.shells.nodes, part) for part in parts]
    cliques.append(clique(np.vstack([model.beams.nodes, model.springs.nodes]), slice(0, 6)))
    return BlockPattern.from_cliques(numbering.block_start, cliques)


@kernel
def _scatter(start: int, stop: int, equations: Ints, matrix: Floats, target: _Target, place: Ints) -> None:
    """Add the rows of one element that lie in [start, stop): each thread owns its rows."""
    row_block = -1
    for i in range(len(equations)):
        row = equations[i]
        if row < start or row >= stop:
            continue
        if target.block_of[row] != row_block:
            row_block, column_block, first = target.block_of[row], -1, -1
            for j in range(len(equations)):
                place[j] = -1
                if equations[j] < 0:
                    continue
                if target.block_of[equations[j]] != column_block:
                    column_block, first = target.block_of[equations[j]], -1
                    for entry in range(target.indptr[row_block], target.indptr[row_block + 1]):
                        if target.indices[entry] == column_block:
                            first = target.column_offset[entry]
                            break
                if first >= 0:  # else membrane against bending, in an uncoupled shell
                    place[j] = first + equations[j] - target.block_start[column_block]
        base = target.row_start[row]
        for j in range(len(equations)):
            if place[j] >= 0:
                target.values[base + place[j]] += matrix[i, j]


@kernel
def _add_shells(start: int, stop: int, shells: ShellSet, equation: Ints, target: _Target) -> None:
    work, matrix = shell_work(), np.empty((COLUMNS, COLUMNS))
    equations, place = np.empty(COLUMNS, np.int64), np.empty(COLUMNS, np.int64)
    built = -1
    for element in range(len(shells.nodes)):
        corners, owned = corner_count(shells.nodes, element), False
        for column in range(COLUMNS):
            corner = column // 6
            equations[column] = (
                equation[shells.nodes[element, corner], column % 6] if corner < corners else -1
            )
            owned |= start <= equations[column] < stop
        if not owned:
            continue
        if not same_shell(shells.xyz, shells.nodes, shells.section, element, built):
            section = shells.stiffness[shells.section[element]]
            shell_strains(shells.xyz, shells.nodes, element, shells.axis, section, work)
            shell_stiffness(corners, section, work, matrix)
            built = element
        _scatter(start, stop, equations, matrix, target, place)


@kernel
def _add_matrices(start: int, stop: int, equations: Ints, matrices: Floats, target: _Target) -> None:
    place = np.empty(equations.shape[1], np.int64)
    for element in range(len(equations)):
        _scatter(start, stop, equations[element], matrices[element], target, place)


def add_matrices(matrix: BlockMatrix, equations: Ints, matrices: Floats) -> None:
    """Add (m, k, k) matrices at their (m, k) equations, which the pattern must couple."""
    arrays = np.ascontiguousarray(equations, np.int64), np.ascontiguousarray(matrices, np.float64)
    run_in_slices(_add_matrices, matrix.pattern.size, *arrays, _target(matrix))


def assemble_stiffness(model: Model, numbering: Numbering, pattern: BlockPattern) -> BlockMatrix:
    matrix = BlockMatrix.zeros(pattern)
    if len(model.shells.nodes):
        run_in_slices(_add_shells, pattern.size, shell_set(model), numbering.equation, _target(matrix))
    nodes, matrices = _line_elements(model)
    add_matrices(matrix, _element_equations(numbering, nodes), matrices)
    return matrix


@kernel
def _read_blocks(equations: Ints, target: _Target, blocks: Floats) -> None:
    for node in range(len(equations)):
        for i in range(3):
            for j in range(3):
                row, column = equations[node, i], equations[node, j]
                if row >= 0 and column >= 0 and target.block_of[row] == target.block_of[column]:
                    blocks[node, i, j] = target.values[entry_index(row, column, *target[:6])]


def hold_pinned_joints(model: Model, numbering: Numbering, matrix: BlockMatrix) -> tuple[Ints, Floats]:
    """Give a stiffness to each joint rotation that every member has released.

    Such a rotation is coupled to nothing, so this changes no result. Returns the nodes and the unit axes,
    which must carry no moment.
    """
    released = model.beams.released
    nodes = np.unique(model.beams.nodes[released.any(axis=1)] if released is not None else np.empty(0, int))
    linked = np.zeros((len(model.xyz), 3), np.bool_)  # the link may be what holds these
    link, about = np.nonzero(model.links.freedoms[:, RX:])
    linked[model.links.nodes[link], about[:, None]] = True
    equations = np.where(linked[nodes], NO_EQUATION, numbering.equation[nodes, RX:])
    blocks = np.zeros((len(nodes), 3, 3))
    _read_blocks(equations, _target(matrix), blocks)
    scale = np.einsum("mii->m", blocks)
    scale[scale == 0] = 1.0
    blocks += (equations < 0)[:, None] * np.eye(3) * scale[:, None, None]
    stiffness, axes = np.linalg.eigh(blocks)
    joint, which = np.nonzero(stiffness < _UNRESISTED * scale[:, None])
    axis = axes[joint, :, which]
    add_matrices(matrix, equations[joint], np.einsum("m,mi,mj->mij", scale[joint], axis, axis))
    return nodes[joint], axis


def internal_forces(model: Model, displacement: Floats, wanted: Bools) -> Floats:
    """The (cases, n, 6) forces that hold the elements deformed, complete at the `wanted` nodes only."""
    near = np.append(wanted, False)
    shells = np.flatnonzero(near[model.shells.nodes].any(axis=1))
    nodes, matrices = _line_elements(model)
    lines = near[nodes].any(axis=1)
    groups = [(nodes[lines], matrices[lines])]
    if len(shells):
        groups.append((model.shells.nodes[shells], shell_matrices(shell_set(model), shells)))
    forces = np.zeros((len(displacement), len(near), 6))
    for nodes, matrices in groups:
        moved = displacement[:, nodes] * (nodes >= 0)[..., None]
        held = np.einsum("mij,cmj->cmi", matrices, moved.reshape(len(moved), *matrices.shape[:2]))
        np.add.at(forces.swapaxes(0, 1), nodes, np.moveaxis(held.reshape(moved.shape), 0, 2))
    return forces[:, :-1]
