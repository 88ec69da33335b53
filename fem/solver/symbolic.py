"""The structure of the Cholesky factor: its elimination tree, its supernodes and their rows.

A supernode is a run of `width` columns that share the `height` rows below their diagonal triangle.
"""

from dataclasses import dataclass

import numpy as np

from fem.arrays import Floats, Ints
from fem.jit import kernel
from fem.solver.ordering import dissection_order
from fem.solver.schedule import FactorPlan, SolvePlan, plan_factorisation, plan_solves
from fem.solver.supernodes import Supernodes
from fem.sparse import BlockPattern, starts_of

# A child joins its parent if that stores no more zeros than its own front would cost to handle.
_ZEROS_PER_FRONT = 64
_ZEROS_PER_ROW = 2


@dataclass(frozen=True, eq=False)
class Symbolic:
    """All that depends on the pattern alone. Any number of factorisations may share it, even at once."""

    pattern: BlockPattern
    position: Ints  # the column of the factor that belongs to each equation
    block_order: Ints  # the blocks as they are eliminated
    first_block: Ints  # where each supernode starts in `block_order`
    supernodes: Supernodes
    factor_plan: FactorPlan
    solve_plan: SolvePlan

    @property
    def flops(self) -> float:
        """Additions and multiplications in one factorisation."""
        return float(self.supernodes.flops().sum())

    @property
    def factor_entries(self) -> int:
        """Numbers stored in one factor."""
        return int(self.supernodes.value_start[-1])


def analyse(pattern: BlockPattern, block_xyz: Floats) -> Symbolic:
    """Order the equations and lay out the factor. The coordinates affect speed only, never the solution."""
    widths = np.diff(pattern.block_start)
    count = len(widths)
    if block_xyz.shape != (count, 3) or not np.isfinite(block_xyz).all():
        raise ValueError(
            f"block_xyz must hold finite numbers in shape ({count}, 3); it has {block_xyz.shape}"
        )
    order = dissection_order(pattern, block_xyz)
    rank = _inverse(order)

    # From here on a block goes by its rank, and a supernode by its last block, its head.
    parent, height = np.full(count, -1, dtype=np.int64), np.zeros(count, dtype=np.int64)
    first_neighbour, head, head_place = np.empty((3, count), dtype=np.int64)
    width = widths[order]
    _grow_tree(pattern.indptr, pattern.indices, order, rank, width, parent, height, first_neighbour, head)
    _amalgamate(parent, height, width, head, np.zeros(count, dtype=np.int64), head_place)
    heads = np.flatnonzero(head == np.arange(count))
    heads = heads[_inverse(head_place[heads])]
    supernode_of = head_place[head]

    # Blocks next to the same subtree stay together, so that its update lands in long runs.
    ranks = np.argsort(supernode_of * count + first_neighbour, kind="stable")
    block_order = order[ranks]
    first_block = starts_of(np.bincount(supernode_of, minlength=len(heads)))
    block_column = starts_of(widths[block_order])[_inverse(block_order)]
    position = (block_column - pattern.block_start[:-1])[pattern.block_of] + np.arange(pattern.size)

    parents = np.where(parent[heads] < 0, -1, supernode_of[parent[heads]])
    row_start = starts_of(height[heads])
    rows = np.empty(row_start[-1], dtype=np.int32)
    blocks = (block_order, block_column, widths, supernode_of[rank])
    _list_rows(
        pattern.indptr, pattern.indices, *blocks, parents, np.full_like(parents, -1), row_start.copy(), rows
    )

    supernodes = Supernodes.from_tree(parents, starts_of(width[heads]), row_start, rows)
    plans = plan_factorisation(supernodes), plan_solves(supernodes)
    return Symbolic(pattern, position, block_order, first_block, supernodes, *plans)


def _inverse(permutation: Ints) -> Ints:
    inverse = np.empty_like(permutation)
    inverse[permutation] = np.arange(len(permutation))
    return inverse


@kernel
def _grow_tree(
    indptr: Ints,
    indices: Ints,
    order: Ints,
    rank: Ints,
    width: Ints,
    parent: Ints,
    height: Ints,
    first_neighbour: Ints,
    last_row: Ints,
) -> None:
    """A row of the factor covers the tree's paths from the row's entries in the matrix up to its diagonal."""
    for row in range(len(order)):
        last_row[row] = first_neighbour[row] = row
        for link in range(indptr[order[row]], indptr[order[row] + 1]):
            column = rank[indices[link]]
            first_neighbour[row] = min(first_neighbour[row], column)
            while column < row and last_row[column] != row:
                last_row[column] = row
                height[column] += width[row]
                if parent[column] < 0:
                    parent[column] = row
                column = parent[column]


@kernel
def _amalgamate(parent: Ints, height: Ints, width: Ints, head: Ints, room: Ints, place: Ints) -> None:
    """Merge blocks into supernodes, and give each head its supernode's `width` and `place` in a postorder."""
    count = len(parent)
    for block in range(count):  # `room` counts the supernodes in each subtree
        above = parent[block]
        head[block] = block
        if above >= 0:
            zeros = width[block] * (width[above] + height[above] - height[block])
            if zeros <= _ZEROS_PER_FRONT + _ZEROS_PER_ROW * height[block]:
                head[block] = above
                width[above] += width[block]
        room[block] += head[block] == block
        if above >= 0:
            room[above] += room[block]

    free = 0
    for block in range(count - 1, -1, -1):  # a head's `room` becomes the last place free for its children
        if head[block] != block:
            head[block] = head[head[block]]
            continue
        if parent[block] < 0:
            free += room[block]
            place[block] = free - 1
        else:
            above = head[parent[block]]
            place[block] = room[above]
            room[above] -= room[block]
        room[block] = place[block] - 1


@kernel
def _list_rows(
    indptr: Ints,
    indices: Ints,
    block_order: Ints,
    block_column: Ints,
    widths: Ints,
    supernode_of: Ints,
    parent: Ints,
    last_block: Ints,
    cursor: Ints,
    rows: Ints,
) -> None:
    """Walk the same paths among supernodes. Rows are appended in order, so they need no sorting."""
    for block in block_order:
        for link in range(indptr[block], indptr[block + 1]):
            supernode = supernode_of[indices[link]]
            while supernode < supernode_of[block] and last_block[supernode] != block:
                last_block[supernode] = block
                for offset in range(widths[block]):
                    rows[cursor[supernode]] = block_column[block] + offset
                    cursor[supernode] += 1
                supernode = parent[supernode]
