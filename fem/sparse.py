"""Symmetric sparse matrices whose equations come in small dense blocks, such as the freedoms of a node.

The pattern is kept block by block, so it is some thirty times smaller than the values. The values lie as in
a CSR matrix, with both triangles stored.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from fem.arrays import Floats, Ints
from fem.jit import kernel, run_in_slices


@dataclass(frozen=True, eq=False)
class BlockPattern:
    """Which blocks of equations are coupled.

    Entry (i, j) is `values[row_start[i] + column_offset[p] + j - block_start[indices[p]]]`, where p is the
    place of `block_of[j]` among the neighbours of `block_of[i]`.
    """

    block_start: Ints  # first equation of each block, then the number of equations
    indptr: Ints  # where each block's neighbours start in `indices`
    indices: Ints  # neighbouring blocks in ascending order, the block itself included
    column_offset: Ints  # where each neighbour's columns start within a row
    row_start: Ints  # where each equation's row starts in the values, then the number of values
    block_of: Ints  # the block of each equation

    @property
    def size(self) -> int:
        """The number of equations."""
        return len(self.block_of)

    @classmethod
    def from_cliques(cls, block_start: Ints, cliques: Sequence[Ints]) -> Self:
        """Couple all the blocks in each row of each array; -1 stands for no block, and blocks may repeat."""
        block_start = np.array(block_start, dtype=np.int64)
        widths = np.diff(block_start)
        if block_start[0] != 0 or (widths < 1).any():
            raise ValueError("block_start must begin at 0 and give every block at least one equation")
        blocks = np.arange(len(widths), dtype=np.int64)
        tables = [blocks[:, None], *cliques]  # so that a block in no clique still has its diagonal
        members = np.concatenate([table.ravel() for table in tables]).astype(np.int64, copy=False)
        if members.max(initial=-1) >= len(blocks):
            raise ValueError(f"a clique names block {members.max()}, but there are only {len(blocks)}")
        lengths = np.repeat([table.shape[1] for table in tables], [len(table) for table in tables])
        clique_start = starts_of(lengths)

        member_start = starts_of(np.bincount(members[members >= 0], minlength=len(blocks)))
        memberships = np.empty(member_start[-1], dtype=np.int64)
        _list_memberships(clique_start, members, member_start[:-1].copy(), memberships)

        graph = (clique_start, members, member_start, memberships, widths)
        degrees, row_lengths = np.zeros_like(blocks), np.zeros_like(blocks)
        nothing = np.empty(0, dtype=np.int64)
        _link_blocks(*graph, np.full_like(blocks, -1), degrees, row_lengths, nothing, nothing)
        indptr = starts_of(degrees)
        indices, column_offset = np.empty(indptr[-1], dtype=np.int64), np.empty(indptr[-1], dtype=np.int64)
        row_lengths[:] = 0
        _link_blocks(
            *graph, np.full_like(blocks, -1), indptr[:-1].copy(), row_lengths, indices, column_offset
        )

        block_of = np.repeat(blocks, widths)
        return cls(block_start, indptr, indices, column_offset, starts_of(row_lengths[block_of]), block_of)


@dataclass(frozen=True, eq=False)
class BlockMatrix:
    """A symmetric matrix on a block pattern."""

    pattern: BlockPattern
    values: Floats

    @classmethod
    def zeros(cls, pattern: BlockPattern) -> Self:
        return cls(pattern, np.zeros(pattern.row_start[-1]))

    @classmethod
    def from_scipy(cls, matrix: Any, block_start: Ints) -> Self:
        """Copy a symmetric SciPy matrix, of which both triangles are stored."""
        if matrix.shape != (block_start[-1], block_start[-1]):
            raise ValueError(f"the matrix is {matrix.shape}, but the blocks hold {block_start[-1]} equations")
        entries = matrix.tocoo()
        rows, columns = entries.row.astype(np.int64), entries.col.astype(np.int64)
        block_of = np.repeat(np.arange(len(block_start) - 1), np.diff(block_start))
        pattern = BlockPattern.from_cliques(
            block_start, [np.column_stack([block_of[rows], block_of[columns]])]
        )

        count = len(block_start)
        pairs = np.repeat(np.arange(count - 1), np.diff(pattern.indptr)) * count + pattern.indices
        link = np.searchsorted(pairs, block_of[rows] * count + block_of[columns])
        within_block = columns - pattern.block_start[block_of[columns]]
        result = cls.zeros(pattern)
        np.add.at(
            result.values, pattern.row_start[rows] + pattern.column_offset[link] + within_block, entries.data
        )
        return result

    def to_scipy(self) -> Any:
        """A copy as a `scipy.sparse.csr_array`."""
        from scipy.sparse import csr_array

        pattern = self.pattern
        columns = np.empty(len(self.values), dtype=np.int64)
        _list_columns(pattern.block_start, pattern.indptr, pattern.indices, columns)
        shape = (pattern.size, pattern.size)
        return csr_array((self.values.copy(), columns, pattern.row_start.copy()), shape=shape)

    def diagonal_indices(self) -> Ints:
        """Where the diagonal lies in the values."""
        pattern = self.pattern
        owners = np.repeat(np.arange(len(pattern.indptr) - 1), np.diff(pattern.indptr))
        offset = pattern.column_offset[pattern.indices == owners] - pattern.block_start[:-1]
        indices: Ints = pattern.row_start[:-1] + offset[pattern.block_of] + np.arange(pattern.size)
        return indices

    def diagonal(self) -> Floats:
        return self.values[self.diagonal_indices()]

    def multiply(self, x: Floats) -> Floats:
        """The product with x, of shape (n, k) or (n,)."""
        pattern = self.pattern
        if len(x) != pattern.size:
            raise ValueError(f"the matrix has {pattern.size} columns, but the vectors have {len(x)} rows")
        vectors = np.ascontiguousarray(x[:, None] if x.ndim == 1 else x, dtype=np.float64)
        product = np.empty(vectors.shape)
        gathered = int(np.diff(pattern.row_start).max(initial=0))
        structure = (pattern.block_start, pattern.indptr, pattern.indices, pattern.row_start)

        def multiply_slice(start: int, stop: int) -> None:
            _multiply(start, stop, *structure, self.values, vectors, np.empty(gathered), product)

        run_in_slices(multiply_slice, len(pattern.indptr) - 1)
        return product.reshape(x.shape)


def starts_of(lengths: Ints) -> Ints:
    """Where each of these runs starts when they are laid end to end, then their total length."""
    starts = np.zeros(len(lengths) + 1, dtype=np.int64)
    np.cumsum(lengths, out=starts[1:])
    return starts


@kernel
def entry_index(
    i: int,
    j: int,
    block_start: Ints,
    block_of: Ints,
    indptr: Ints,
    indices: Ints,
    column_offset: Ints,
    row_start: Ints,
) -> int:
    """Where entry (i, j) lies in the values. It must be in the pattern."""
    wanted = block_of[j]
    low, high = indptr[block_of[i]], indptr[block_of[i] + 1] - 1
    while low < high:
        middle = (low + high) >> 1
        if indices[middle] < wanted:
            low = middle + 1
        else:
            high = middle
    index: int = row_start[i] + column_offset[low] + j - block_start[wanted]
    return index


@kernel
def _list_memberships(clique_start: Ints, members: Ints, cursor: Ints, memberships: Ints) -> None:
    for clique in range(len(clique_start) - 1):
        for place in range(clique_start[clique], clique_start[clique + 1]):
            block = members[place]
            if block >= 0:
                memberships[cursor[block]] = clique
                cursor[block] += 1


@kernel
def _link_blocks(
    clique_start: Ints,
    members: Ints,
    member_start: Ints,
    memberships: Ints,
    widths: Ints,
    last_linked: Ints,
    cursor: Ints,
    row_lengths: Ints,
    indices: Ints,
    column_offset: Ints,
) -> None:
    """Append each block to its neighbours' lists, which sorts them. With empty `indices`, only count."""
    for block in range(len(widths)):
        for membership in range(member_start[block], member_start[block + 1]):
            clique = memberships[membership]
            for place in range(clique_start[clique], clique_start[clique + 1]):
                neighbour = members[place]
                if neighbour >= 0 and last_linked[neighbour] != block:
                    last_linked[neighbour] = block
                    if len(indices):
                        indices[cursor[neighbour]] = block
                        column_offset[cursor[neighbour]] = row_lengths[neighbour]
                    cursor[neighbour] += 1
                    row_lengths[neighbour] += widths[block]


@kernel
def _list_columns(block_start: Ints, indptr: Ints, indices: Ints, columns: Ints) -> None:
    place = 0
    for block in range(len(indptr) - 1):
        for _ in range(block_start[block], block_start[block + 1]):
            for link in range(indptr[block], indptr[block + 1]):
                for column in range(block_start[indices[link]], block_start[indices[link] + 1]):
                    columns[place] = column
                    place += 1


@kernel
def _multiply(
    start: int,
    stop: int,
    block_start: Ints,
    indptr: Ints,
    indices: Ints,
    row_start: Ints,
    values: Floats,
    vectors: Floats,
    gathered: Floats,
    product: Floats,
) -> None:
    for block in range(start, stop):
        for vector in range(vectors.shape[1]):
            length = 0
            for link in range(indptr[block], indptr[block + 1]):
                for column in range(block_start[indices[link]], block_start[indices[link] + 1]):
                    gathered[length] = vectors[column, vector]
                    length += 1
            for row in range(block_start[block], block_start[block + 1]):
                entries = values[row_start[row] :]
                total = 0.0
                for place in range(length):
                    total += entries[place] * gathered[place]
                product[row, vector] = total
