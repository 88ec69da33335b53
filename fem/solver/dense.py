"""Eliminating the pivots of one dense front.

BLAS does the products. Its triangular solve runs at a tenth of their rate on narrow fronts, so that is ours.
"""

from fem.jit import kernel
from fem.solver.intrinsics import LANES, Pointer, as_int, load, minus_product, prefetch, shifted, store, times
from fem.solver.lapack import factor_triangle, subtract_product, subtract_square

# A pivot that has lost this much of its diagonal is round-off.
SMALLEST_PIVOT_RATIO = 1e-13

_STRIP = 96  # columns eliminated together: their triangle fits the first-level cache
TILE_SIZE = _STRIP * LANES
AHEAD = 512  # how far ahead the factor is fetched from memory, in entries


@kernel
def eliminate(
    width: int,
    height: int,
    triangle: Pointer,
    panel: Pointer,
    update: Pointer,
    packed: Pointer,
    pivot_ratios: Pointer,
    tile: Pointer,
) -> int:
    """Factor the triangle into `packed`, divide the panel by it, and set the update to -panel panelᵀ.

    `pivot_ratios` comes holding the matrix's diagonal. Returns the number of pivots before the first bad one.
    """
    for first in range(0, width, _STRIP):
        stop = min(first + _STRIP, width)
        strip, rest = stop - first, width - stop
        positive = first + factor_triangle(shifted(triangle, first * (width + 1)), strip, width)
        for row in range(first, stop):
            root = triangle[row * (width + 1)]
            pivot_ratios[row] = root * root / pivot_ratios[row]
            if row == positive or not pivot_ratios[row] > SMALLEST_PIVOT_RATIO:
                return row
            packed_row = shifted(packed, row * (row + 1) // 2)
            for column in range(row):
                packed_row[column] = triangle[row * width + column]
            packed_row[row] = 1.0 / root

        corner = shifted(packed, first * (first + 3) // 2)
        below, beside = shifted(triangle, stop * width + first), shifted(panel, first)
        for part, count in ((below, rest), (beside, height)):
            # Rows go into the lanes of a tile. The last is repeated to fill it.
            for top in range(0, count, LANES):
                for column in range(strip):
                    for lane in range(LANES):
                        tile[column * LANES + lane] = part[min(top + lane, count - 1) * width + column]
                solve_triangle(corner, first, strip, tile, as_int(LANES))
                for column in range(strip):
                    for lane in range(LANES):
                        part[min(top + lane, count - 1) * width + column] = tile[column * LANES + lane]
        if rest:
            subtract_square(1.0, shifted(below, strip), rest, width, below, strip, width)
            subtract_product(shifted(beside, strip), height, rest, beside, below, strip, width)
    if height:
        subtract_square(0.0, update, height, height, panel, width, width)
    return width


@kernel
def solve_triangle(a: Pointer, gap: int, width: int, x: Pointer, stride: int) -> None:
    """Forward substitution on rows of `stride` numbers, with a packed triangle whose rows lie `gap` apart."""
    for row in range(0, width - 3, 4):  # four rows at a time share the loads and hide the latency
        b = shifted(a, gap + row + 1)
        c = shifted(b, gap + row + 2)
        d = shifted(c, gap + row + 3)
        for lane in range(stride // LANES):
            y = shifted(x, lane * LANES)
            p, q = load(y, row * stride), load(y, (row + 1) * stride)
            r, s = load(y, (row + 2) * stride), load(y, (row + 3) * stride)
            for column in range(row):
                prefetch(d, AHEAD + 4 * column)
                known = load(y, column * stride)
                p, q = minus_product(p, a[column], known), minus_product(q, b[column], known)
                r, s = minus_product(r, c[column], known), minus_product(s, d[column], known)
            p = times(a[row], p)
            q = times(b[row + 1], minus_product(q, b[row], p))
            r = times(c[row + 2], minus_product(minus_product(r, c[row], p), c[row + 1], q))
            s = minus_product(minus_product(minus_product(s, d[row], p), d[row + 1], q), d[row + 2], r)
            store(y, row * stride, p)
            store(y, (row + 1) * stride, q)
            store(y, (row + 2) * stride, r)
            store(y, (row + 3) * stride, times(d[row + 3], s))
        a = shifted(d, gap + row + 4)
    for row in range(width - width % 4, width):
        for lane in range(stride // LANES):
            y = shifted(x, lane * LANES)
            p = load(y, row * stride)
            for column in range(row):
                p = minus_product(p, a[column], load(y, column * stride))
            store(y, row * stride, times(a[row], p))
        a = shifted(a, gap + row + 1)
