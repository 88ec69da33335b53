"""Nested dissection: number two halves of the graph first and the vertices that separate them last.

Each connected piece is swept along several directions and along its breadth-first levels, which serve where
the coordinates say nothing. The best cut is then straightened by `separator.tighten`.
"""

from functools import partial
from itertools import pairwise
from typing import Any

import numpy as np

from fem.arrays import Floats, Ints
from fem.jit import kernel, run_together, thread_count
from fem.solver.intrinsics import byte_of, bytewise_maximum
from fem.solver.separator import LEFT, RIGHT, SEPARATOR, cut_cost, tighten
from fem.sparse import BlockPattern

_LEAF = 6  # a piece this small ends up as one dense front, whatever its order
_WORTH_TIGHTENING = 120
_WORTH_A_THREAD = 2000
_DIRECTIONS = 7  # the axes, the plan's diagonals, and the normals to two mesh lines
_SWEEPS = _DIRECTIONS + 1  # a vertex's stations, one byte each, fill a word
_STATIONS = 256  # places along a sweep where a cut is tried
_PLACED = -1


def dissection_order(pattern: BlockPattern, block_xyz: Floats) -> Ints:
    """The blocks in the order of their elimination, which does not depend on the number of threads."""
    count = len(block_xyz)
    order = np.arange(count, dtype=np.int64)
    if count <= _LEAF:
        return order
    xyz = np.ascontiguousarray(block_xyz - block_xyz[0], dtype=np.float64)
    # Unsigned indices spare Numba a test for negative ones.
    graph: tuple[Any, ...] = (
        pattern.indptr,
        pattern.indices.astype(np.uint32),
        np.diff(pattern.block_start),
        xyz,
    )
    # A piece is a range of `order`, named by its start. Pieces share no edge, so threads can share arrays.
    piece_of, piece_stop = np.zeros(count, dtype=np.int32), np.full(count, count, dtype=np.int64)
    stations, side = np.empty((count, _SWEEPS), dtype=np.uint8), np.empty(count, dtype=np.int8)
    level, queue = np.empty(count, dtype=np.int32), np.empty(count, dtype=np.int64)

    def dissect(start: int, stop: int, largest: int) -> None:
        state: tuple[Any, ...] = (order, piece_of, piece_stop, level, queue, stations, side)
        tallies, directions = np.empty((2, _SWEEPS, _STATIONS), dtype=np.int64), np.empty((3, _SWEEPS))
        band, search = np.empty((stop - start, 4), np.int32), np.empty((2 * (stop - start), 3), np.int32)
        scratch: tuple[Any, ...] = (tallies, directions, band, search)
        _dissect(start, stop, largest, *graph, *state, *scratch)

    threads = min(thread_count(), 1 + count // _WORTH_A_THREAD)
    dissect(0, count, max(_LEAF, int(1.3 * count / threads)))
    starts = np.flatnonzero(piece_of[order] == np.arange(count))
    if len(starts):
        bounds = [int(starts[np.abs(starts - count * share / threads).argmin()]) for share in range(threads)]
        run_together([partial(dissect, start, stop, _LEAF) for start, stop in pairwise([*bounds, count])])
    return order


@kernel
def _dissect(
    start: int,
    end: int,
    largest: int,
    indptr: Ints,
    indices: Ints,
    weights: Ints,
    xyz: Floats,
    order: Ints,
    piece_of: Ints,
    piece_stop: Ints,
    level: Ints,
    queue: Ints,
    stations: Ints,
    side: Ints,
    tallies: Ints,
    directions: Floats,
    band: Ints,
    search: Ints,
) -> None:
    """Split the pieces between `start` and `end` until none has more than `largest` vertices."""
    while start < end:
        stop = piece_stop[start]
        if stop - start <= largest:
            start = stop
            continue
        hubs = _search(start, stop, indptr, indices, order, piece_of, piece_stop, level, queue, side)
        if piece_stop[start] < stop:
            continue
        members = order[start:stop]
        if hubs == 0:
            _aim(members[len(members) // 2], indptr, indices, xyz, directions)
            _find_stations(members, xyz, level, directions, stations)
            cost = _cut(start, members, indptr, indices, weights, piece_of, stations, tallies, side)
            if len(members) >= _WORTH_TIGHTENING:
                tighten(start, members, cost, indptr, indices, weights, piece_of, level, side, band, search)
        _regroup(start, stop, side, order, piece_of, piece_stop, queue)


@kernel
def _search(
    start: int,
    stop: int,
    indptr: Ints,
    indices: Ints,
    order: Ints,
    piece_of: Ints,
    piece_stop: Ints,
    level: Ints,
    queue: Ints,
    side: Ints,
) -> int:
    """Make each component a piece, in breadth-first order. Put hubs in the separator, and count them."""
    hub_degree = 32 + 3 * np.sqrt(stop - start)  # more neighbours than a separator has vertices
    hubs = 0
    for place in range(start, stop):
        level[order[place]] = -1
    head = tail = start
    for place in range(stop - 1, start - 1, -1):  # the last search ended far from the middle: begin there
        if level[order[place]] >= 0:
            continue
        component = tail
        level[order[place]] = 0
        queue[tail] = order[place]
        tail += 1
        while head < tail:
            vertex = queue[head]
            head += 1
            degree = 0
            for link in range(indptr[vertex], indptr[vertex + 1]):
                neighbour = indices[link]
                if piece_of[neighbour] == start:
                    degree += 1
                    if level[neighbour] < 0:
                        level[neighbour] = level[vertex] + 1
                        queue[tail] = neighbour
                        tail += 1
            side[vertex] = SEPARATOR if degree > hub_degree else LEFT
            hubs += degree > hub_degree
        piece_stop[component] = tail
        for member in range(component, tail):
            piece_of[queue[member]] = component
    for place in range(start, stop):
        order[place] = queue[place]
    return hubs


@kernel
def _aim(vertex: int, indptr: Ints, indices: Ints, xyz: Floats, directions: Floats) -> None:
    """Choose sweeps whose cuts follow the mesh lines through `vertex`, however the plan is turned."""
    for axis in range(3):
        for sweep in range(_SWEEPS):
            directions[axis, sweep] = axis == sweep
    directions[0, 3] = directions[1, 3] = directions[0, 4] = 1.0
    directions[1, 4] = -1.0

    # The shortest edge, then the shortest that is not in line with it.
    ax = ay = az = 0.0
    for sweep in range(5, 7):
        shortest = np.inf
        for link in range(indptr[vertex], indptr[vertex + 1]):
            other = indices[link]
            x, y, z = (
                xyz[other, 0] - xyz[vertex, 0],
                xyz[other, 1] - xyz[vertex, 1],
                xyz[other, 2] - xyz[vertex, 2],
            )
            length, along = x * x + y * y + z * z, x * ax + y * ay + z * az
            if length < shortest and along * along < 0.75 * length:
                shortest = length
                scale = 1.0 / np.sqrt(length)
                directions[0, sweep], directions[1, sweep], directions[2, sweep] = (
                    x * scale,
                    y * scale,
                    z * scale,
                )
        if sweep == 5:
            ax, ay, az = directions[0, 5], directions[1, 5], directions[2, 5]
    cosine = ax * directions[0, 6] + ay * directions[1, 6] + az * directions[2, 6]
    for axis in range(3):
        first, second = directions[axis, 5], directions[axis, 6]
        directions[axis, 5], directions[axis, 6] = first - cosine * second, second - cosine * first


@kernel
def _find_stations(members: Ints, xyz: Floats, level: Ints, directions: Floats, stations: Ints) -> None:
    """Where each vertex lies along each sweep."""
    last = min(len(members), _STATIONS) - 1
    for sweep in range(_DIRECTIONS):
        x, y, z = directions[0, sweep], directions[1, sweep], directions[2, sweep]
        low, high = np.inf, -np.inf
        for vertex in members:
            distance = x * xyz[vertex, 0] + y * xyz[vertex, 1] + z * xyz[vertex, 2]
            low, high = min(low, distance), max(high, distance)
        scale = last / (high - low) if high - low > 1e-100 else 0.0
        for vertex in members:
            distance = x * xyz[vertex, 0] + y * xyz[vertex, 1] + z * xyz[vertex, 2]
            # The odd offset keeps a grid's lines off the boundaries, where round-off would split them.
            stations[vertex, sweep] = max(0, min(last, int((distance - low) * scale + 0.3819)))
    scale = min(1.0, last / level[members[-1]])
    for vertex in members:
        stations[vertex, _DIRECTIONS] = int(level[vertex] * scale)


@kernel
def _cut(
    piece: int,
    members: Ints,
    indptr: Ints,
    indices: Ints,
    weights: Ints,
    piece_of: Ints,
    stations: Ints,
    tallies: Ints,
    side: Ints,
) -> float:
    """Take the cheapest cut of any sweep, and return its cost. A piece that has none is all separator.

    A vertex separates from its own station until the sweep has passed its furthest neighbour.
    """
    count = min(len(members), _STATIONS)
    for sweep in range(_SWEEPS):
        for station in range(count):
            tallies[0, sweep, station] = tallies[1, sweep, station] = 0
    total = 0
    packed = stations.view(np.uint64)
    for vertex in members:
        total += weights[vertex]
        furthest = packed[vertex, 0]
        for link in range(indptr[vertex], indptr[vertex + 1]):
            if piece_of[indices[link]] == piece:
                furthest = bytewise_maximum(furthest, packed[indices[link], 0])
        for sweep in range(_SWEEPS):
            tallies[0, sweep, stations[vertex, sweep]] += weights[vertex]
            tallies[1, sweep, byte_of(furthest, sweep)] += weights[vertex]

    best, best_sweep, best_station = np.inf, 0, 0
    for sweep in range(_SWEEPS):
        reached = passed = 0
        for station in range(count):
            reached += tallies[0, sweep, station]
            passed += tallies[1, sweep, station]
            cost = cut_cost(passed, reached - passed, total - reached)
            if cost < best:
                best, best_sweep, best_station = cost, sweep, station

    for vertex in members:
        if best == np.inf:
            side[vertex] = SEPARATOR
        elif stations[vertex, best_sweep] > best_station:
            side[vertex] = RIGHT
        else:
            side[vertex] = LEFT
            for link in range(indptr[vertex], indptr[vertex + 1]):
                if piece_of[indices[link]] == piece and stations[indices[link], best_sweep] > best_station:
                    side[vertex] = SEPARATOR
    return best


@kernel
def _regroup(
    start: int, stop: int, side: Ints, order: Ints, piece_of: Ints, piece_stop: Ints, queue: Ints
) -> None:
    """Make a piece of each side, and place the separator after them. `queue` holds a copy of the order."""
    cursor = start
    for group in range(SEPARATOR + 1):
        first = cursor
        for place in range(start, stop):
            vertex = queue[place]
            if side[vertex] == group:
                order[cursor] = vertex
                piece_of[vertex] = _PLACED if group == SEPARATOR else first
                piece_stop[cursor] = cursor + 1
                cursor += 1
        if group != SEPARATOR and cursor > first:
            piece_stop[first] = cursor
