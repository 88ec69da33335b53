"""Forward and backward substitution with a supernodal factor.

A solve is limited by reading the factor from memory. The right-hand sides lie side by side in vectors of
eight, so that eight cost little more than one.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from fem.arrays import Bools, Floats, Ints
from fem.jit import kernel
from fem.solver.dense import AHEAD, solve_triangle
from fem.solver.intrinsics import (
    LANES,
    aligned_zeros,
    as_int,
    load,
    minus_product,
    pointer_to,
    prefetch,
    shifted,
    store,
    times,
)
from fem.solver.schedule import run_tasks
from fem.solver.symbolic import Symbolic

BATCH = 3 * LANES  # right-hand sides in one pass; more would push a front's rows out of the cache


@dataclass(frozen=True, eq=False)
class Factor:
    """L in P A Pᵀ = L Lᵀ. Several threads may solve with it at once."""

    symbolic: Symbolic
    values: Floats
    pivot_ratios: Floats  # each equation's pivot over its diagonal: tiny where a part is nearly loose

    @property
    def size(self) -> int:
        return self.symbolic.pattern.size

    def solve(self, b: Floats) -> Floats:
        """A⁻¹ b, for b of shape (n,) or (n, k)."""
        if b.ndim not in (1, 2) or len(b) != self.size:
            raise ValueError(f"the matrix has {self.size} equations, but the right-hand side is {b.shape}")
        loads = b[:, None] if b.ndim == 1 else b
        equations, ones = np.arange(self.size, dtype=np.int64), np.ones(self.size)
        solution = np.empty(loads.shape)
        for first in range(0, loads.shape[1], BATCH):
            batch = np.ascontiguousarray(loads[:, first : first + BATCH], dtype=np.float64)
            work = self.workspace(batch.shape[1])
            add_rows(batch, equations, ones, work, self.symbolic.position)
            self.substitute(work)
            solution[:, first : first + BATCH] = work.take(self.symbolic.position, axis=0)[
                :, : batch.shape[1]
            ]
        return solution.reshape(b.shape)

    def workspace(self, count: int) -> Floats:
        """Zeros for `count` right-hand sides, with equation i in row `symbolic.position[i]`."""
        rows, columns = self.size + len(self.symbolic.solve_plan.spare_target), -(-count // LANES) * LANES
        return aligned_zeros(rows * columns).reshape(rows, columns)

    def substitute(self, work: Floats) -> None:
        """Solve in place in a `workspace`. Trees that carry no load are skipped."""
        supernodes, plan = self.symbolic.supernodes, self.symbolic.solve_plan
        loaded = np.zeros(len(supernodes.parent), dtype=np.bool_)
        shared = (supernodes.column_start, supernodes.row_start, supernodes.value_start, self.values)
        shared_state = (*shared, plan.tree_of, loaded, work)

        def sweep_subtrees(sweep: Callable[..., None], rows: Ints) -> None:
            def run(task: int) -> bool:
                sweep(np.arange(*plan.subtrees[task], dtype=np.int64), rows, *shared_state)
                return True

            run_tasks(run, [-1] * len(plan.subtrees), [0.0] * len(plan.subtrees))

        sweep_subtrees(_forward, plan.forward_rows)
        spare = np.arange(self.size, len(work), dtype=np.int64)
        add_rows(work, spare, np.ones(len(spare)), work, plan.spare_target)
        _forward(plan.crown, supernodes.rows, *shared_state)
        _backward(plan.crown, supernodes.rows, *shared_state)
        sweep_subtrees(_backward, supernodes.rows)


@kernel
def add_rows(source: Floats, source_rows: Ints, weights: Floats, target: Floats, target_rows: Ints) -> None:
    """Multiply by a sparse matrix given as triplets, in the columns that source and target both have."""
    columns = min(source.shape[1], target.shape[1])
    for entry in range(len(weights)):
        origin = shifted(pointer_to(source.ctypes.data), source_rows[entry] * source.shape[1])
        total = shifted(pointer_to(target.ctypes.data), target_rows[entry] * target.shape[1])
        whole = columns - columns % LANES
        for lane in range(0, whole, LANES):
            store(total, lane, minus_product(load(total, lane), -weights[entry], load(origin, lane)))
        for column in range(whole, columns):
            total[column] += weights[entry] * origin[column]


@kernel
def _forward(
    supernodes: Ints,
    rows: Ints,
    column_start: Ints,
    row_start: Ints,
    value_start: Ints,
    values: Floats,
    tree_of: Ints,
    loaded: Bools,
    work: Floats,
) -> None:
    stride, x = work.shape[1], pointer_to(work.ctypes.data)
    for supernode in supernodes:
        width = column_start[supernode + 1] - column_start[supernode]
        own = shifted(x, column_start[supernode] * stride)
        nonzero = False
        for place in range(width * stride):
            nonzero |= own[place] != 0.0
        if not nonzero:
            continue
        if not loaded[tree_of[supernode]]:
            loaded[tree_of[supernode]] = True

        triangle = shifted(pointer_to(values.ctypes.data), value_start[supernode])
        solve_triangle(triangle, as_int(0), width, own, stride)

        # A last group of fewer than four repeats its final row, and stores the same result again.
        first, last = row_start[supernode], row_start[supernode + 1] - 1
        panel = shifted(triangle, width * (width + 1) // 2 - first * width)
        for i in range(first, last + 1, 4):
            j, k, m = min(i + 1, last), min(i + 2, last), min(i + 3, last)
            a, b = shifted(panel, i * width), shifted(panel, j * width)
            c, d = shifted(panel, k * width), shifted(panel, m * width)
            for lane in range(stride // LANES):
                y, z = shifted(own, lane * LANES), shifted(x, lane * LANES)
                p, q = load(z, rows[i] * stride), load(z, rows[j] * stride)
                r, s = load(z, rows[k] * stride), load(z, rows[m] * stride)
                for column in range(width):
                    prefetch(d, width + AHEAD + 4 * column)
                    known = load(y, column * stride)
                    p, q = minus_product(p, a[column], known), minus_product(q, b[column], known)
                    r, s = minus_product(r, c[column], known), minus_product(s, d[column], known)
                store(z, rows[i] * stride, p)
                store(z, rows[j] * stride, q)
                store(z, rows[k] * stride, r)
                store(z, rows[m] * stride, s)


@kernel
def _backward(
    supernodes: Ints,
    rows: Ints,
    column_start: Ints,
    row_start: Ints,
    value_start: Ints,
    values: Floats,
    tree_of: Ints,
    loaded: Bools,
    work: Floats,
) -> None:
    """The forward sweep transposed, reading the factor from its end."""
    stride, x = work.shape[1], pointer_to(work.ctypes.data)
    for slot in range(len(supernodes) - 1, -1, -1):
        supernode = supernodes[slot]
        if not loaded[tree_of[supernode]]:
            continue
        width = column_start[supernode + 1] - column_start[supernode]
        own = shifted(x, column_start[supernode] * stride)
        triangle = shifted(pointer_to(values.ctypes.data), value_start[supernode])

        # A last group of fewer than four repeats its final row, with a weight of zero.
        first = row_start[supernode]
        panel = shifted(triangle, width * (width + 1) // 2 - first * width)
        for i in range(row_start[supernode + 1] - 1, first - 1, -4):
            j, k, m = max(i - 1, first), max(i - 2, first), max(i - 3, first)
            a, b = shifted(panel, i * width), shifted(panel, j * width)
            c, d = shifted(panel, k * width), shifted(panel, m * width)
            for lane in range(stride // LANES):
                y, z = shifted(own, lane * LANES), shifted(x, lane * LANES)
                p, q = load(z, rows[i] * stride), times(i - j, load(z, rows[j] * stride))
                r, s = times(j - k, load(z, rows[k] * stride)), times(k - m, load(z, rows[m] * stride))
                for column in range(width):
                    prefetch(d, -AHEAD - 4 * column)
                    total = minus_product(minus_product(load(y, column * stride), a[column], p), b[column], q)
                    store(y, column * stride, minus_product(minus_product(total, c[column], r), d[column], s))

        for row in range(width - 1, width - width % 4 - 1, -1):
            a = shifted(triangle, row * (row + 1) // 2)
            for lane in range(stride // LANES):
                y = shifted(own, lane * LANES)
                p = times(a[row], load(y, row * stride))
                store(y, row * stride, p)
                for column in range(row):
                    store(y, column * stride, minus_product(load(y, column * stride), a[column], p))
        for row in range(width - width % 4 - 4, -1, -4):
            a = shifted(triangle, row * (row + 1) // 2)
            b, c, d = shifted(a, row + 1), shifted(a, 2 * row + 3), shifted(a, 3 * row + 6)
            for lane in range(stride // LANES):
                y = shifted(own, lane * LANES)
                s = times(d[row + 3], load(y, (row + 3) * stride))
                r = times(c[row + 2], minus_product(load(y, (row + 2) * stride), d[row + 2], s))
                q = minus_product(minus_product(load(y, (row + 1) * stride), d[row + 1], s), c[row + 1], r)
                q = times(b[row + 1], q)
                p = minus_product(minus_product(load(y, row * stride), d[row], s), c[row], r)
                p = times(a[row], minus_product(p, b[row], q))
                store(y, row * stride, p)
                store(y, (row + 1) * stride, q)
                store(y, (row + 2) * stride, r)
                store(y, (row + 3) * stride, s)
                for column in range(row):
                    prefetch(a, -AHEAD - 4 * column)
                    total = minus_product(minus_product(load(y, column * stride), a[column], p), b[column], q)
                    store(y, column * stride, minus_product(minus_product(total, c[column], r), d[column], s))
