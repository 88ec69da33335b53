"""Supernodal multifrontal Cholesky factorisation.

Each supernode gathers its columns of the matrix and its children's updates into a dense front, eliminates
them, and leaves an update for its parent. A front has three row-major parts: the triangle of pivots, the
panel below it, which is built in place in the factor, and the square update.
"""

import threading

import numpy as np

from fem.arrays import Floats, Ints
from fem.jit import kernel
from fem.solver.dense import TILE_SIZE, eliminate
from fem.solver.intrinsics import LANES, Pointer, aligned_zeros, clear, load, plus, pointer_to, shifted, store
from fem.solver.lapack import serial_blas
from fem.solver.schedule import run_tasks
from fem.solver.substitution import Factor
from fem.solver.symbolic import Symbolic
from fem.sparse import BlockMatrix, BlockPattern


class BadPivot(ArithmeticError):
    """The matrix is singular, indefinite or not finite, and `equation` takes part in the fault."""

    def __init__(self, equation: int) -> None:
        super().__init__(equation)
        self.equation = equation

    def __str__(self) -> str:
        return f"the matrix is not positive definite at equation {self.equation}"


def factorise(symbolic: Symbolic, matrix: BlockMatrix) -> Factor:
    """Factor a symmetric positive definite matrix, or raise `BadPivot`. The matrix is left as it is."""
    pattern, supernodes, plan = symbolic.pattern, symbolic.supernodes, symbolic.factor_plan
    if not _same_pattern(matrix.pattern, pattern) or matrix.values.shape != (pattern.row_start[-1],):
        raise ValueError("the matrix does not have the pattern that was analysed")
    entries = np.ascontiguousarray(matrix.values, dtype=np.float64)
    values, pivot_ratios = np.empty(symbolic.factor_entries), np.empty(pattern.size)
    widths, heights = np.diff(supernodes.column_start), np.diff(supernodes.row_start)
    structure = (
        *(pattern.block_start, pattern.indptr, pattern.indices, pattern.row_start),
        *(symbolic.position, symbolic.block_order, symbolic.first_block),
        *(supernodes.first_descendant, supernodes.column_start, supernodes.row_start),
        *(supernodes.rows, supernodes.value_start),
    )
    update_address = np.zeros(len(widths), dtype=np.int64)
    updates_for: dict[int, list[Floats]] = {task: [] for task in range(-1, len(plan.spans))}
    bad_columns: list[int] = []
    scratch = threading.local()

    def run(task: int) -> bool:
        first, stop = plan.spans[task]
        if not hasattr(scratch, "stack"):
            scratch.stack, scratch.place_of = (
                np.empty(plan.stack_size.max()),
                np.empty(pattern.size, np.int32),
            )
            scratch.runs = np.empty((heights.max() + 1, 2), dtype=np.int64)
        front_space, update = (
            aligned_zeros(TILE_SIZE + widths[first:stop].max() ** 2),
            np.empty(heights[stop - 1] ** 2),
        )
        update_address[first:stop] = scratch.stack.ctypes.data + 8 * plan.update_offset[first:stop]
        update_address[stop - 1] = update.ctypes.data
        updates_for[plan.successor[task]].append(update)
        work = (update_address, front_space, scratch.place_of, scratch.runs)
        bad_column = _factor_span(first, stop, *structure, entries, *work, values, pivot_ratios)
        del updates_for[task]
        if bad_column >= 0:
            bad_columns.append(bad_column)
        return bad_column < 0

    with serial_blas():
        run_tasks(run, plan.successor, plan.urgency)
    if bad_columns:
        raise BadPivot(int(np.flatnonzero(symbolic.position == min(bad_columns))[0]))
    return Factor(symbolic, values, pivot_ratios[symbolic.position])


def _same_pattern(first: BlockPattern, second: BlockPattern) -> bool:
    names = ("block_start", "indptr", "indices")
    return first is second or all(
        np.array_equal(getattr(first, name), getattr(second, name)) for name in names
    )


@kernel
def _factor_span(
    first: int,
    stop: int,
    block_start: Ints,
    indptr: Ints,
    indices: Ints,
    entry_start: Ints,
    position: Ints,
    block_order: Ints,
    first_block: Ints,
    first_descendant: Ints,
    column_start: Ints,
    row_start: Ints,
    rows: Ints,
    value_start: Ints,
    entries: Floats,
    update_address: Ints,
    front_space: Floats,
    place_of: Ints,
    runs: Ints,
    values: Floats,
    pivot_ratios: Floats,
) -> int:
    """Eliminate a range of supernodes. Return the column of the first bad pivot, or -1."""
    tile = pointer_to(front_space.ctypes.data)
    triangle = shifted(tile, TILE_SIZE)
    for supernode in range(first, stop):
        first_column, stop_column = column_start[supernode], column_start[supernode + 1]
        width, height = stop_column - first_column, row_start[supernode + 1] - row_start[supernode]
        packed = shifted(pointer_to(values.ctypes.data), value_start[supernode])
        panel = shifted(packed, width * (width + 1) // 2)
        update = pointer_to(update_address[supernode])
        for place in range(width):
            place_of[first_column + place] = place
        for place in range(height):
            place_of[rows[row_start[supernode] + place]] = place
        clear(triangle, width * width)
        clear(panel, height * width)

        for slot in range(first_block[supernode], first_block[supernode + 1]):
            block = block_order[slot]
            for equation in range(block_start[block], block_start[block + 1]):
                column, entry = position[equation], entry_start[equation]
                for link in range(indptr[block], indptr[block + 1]):
                    other = block_start[indices[link]]
                    row, count = position[other], block_start[indices[link] + 1] - other
                    if row + count > column:
                        part = triangle if row < stop_column else panel
                        for offset in range(count):
                            part[(place_of[row] + offset) * width + column - first_column] = entries[
                                entry + offset
                            ]
                    entry += count
                pivot_ratios[column] = triangle[(column - first_column) * (width + 1)]

        # The children's parts of the update are added after the product, which then needs no cleared space.
        for eliminated in range(2):
            child = supernode - 1
            while child >= first_descendant[supernode]:
                child_rows = rows[row_start[child] : row_start[child + 1]]
                pivots = 0
                while pivots < len(child_rows) and child_rows[pivots] < stop_column:
                    pivots += 1
                source = pointer_to(update_address[child])
                columns = (pivots, len(child_rows)) if eliminated else (0, pivots)
                targets = (update, update, height) if eliminated else (triangle, panel, width)
                _extend_add(source, child_rows, columns, place_of, runs, targets)
                child = first_descendant[child] - 1
            if not eliminated:
                ratios = shifted(pointer_to(pivot_ratios.ctypes.data), first_column)
                sound = eliminate(width, height, triangle, panel, update, packed, ratios, tile)
                if sound < width:
                    return int(first_column + sound)
    return -1


@kernel
def _extend_add(
    source: Pointer,
    rows: Ints,
    columns: tuple[int, int],
    place_of: Ints,
    runs: Ints,
    targets: tuple[Pointer, Pointer, int],
) -> None:
    """Add a range of a child's columns: the rows in that range to one target, later rows to the other."""
    first, stop = columns
    upper, lower, stride = targets
    run_count, expected = 0, -1
    for column in range(first, stop):
        place = place_of[rows[column]]
        if place != expected:
            runs[run_count, 0], runs[run_count, 1] = column, place
            run_count += 1
        expected = place + 1
    runs[run_count, 0] = stop

    for row in range(first, len(rows)):
        source_row = shifted(source, row * len(rows))
        target_row = shifted(upper if row < stop else lower, place_of[rows[row]] * stride)
        for run in range(run_count):
            column, end = runs[run, 0], min(runs[run + 1, 0], row + 1)
            if column > row:
                break
            target = shifted(target_row, runs[run, 1] - column)
            while column + LANES <= end:
                store(target, column, plus(load(target, column), load(source_row, column)))
                column += LANES
            for offset in range(LANES - 1):  # a fixed count unrolls, where an open one would be vectorised
                if column + offset >= end:
                    break
                target[column + offset] += source_row[column + offset]
