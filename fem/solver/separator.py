"""The smallest vertex separator within a band around a given one.

A straight cut through an unstructured mesh is ragged, and the work grows with the cube of its length. By
Menger's theorem the smallest separator has one vertex on each of the most paths that can cross the band
without meeting, so it is found as a maximum flow.
"""

import numpy as np

from fem.arrays import Ints
from fem.jit import kernel

LEFT, RIGHT, SEPARATOR = 0, 1, 2

_BAND_LAYERS = 8  # on either side
_BAND_SHARE = 0.25  # of a side's vertices, which limits the loss of balance

# Columns of the table that describes the band's vertices.
_VERTEX, _TOUCHES, _FED_BY, _SERVED = range(4)
_NO_PATH, _SOURCE = -1, -2
# Columns of the table that describes the search. Band vertex v is entered at node 2v and left at node 2v + 1.
_QUEUE, _CAME_FROM, _ROOT = range(3)
_UNSEEN = -1


@kernel
def cut_cost(left: int, separator: int, right: int) -> float:
    """Low for a light separator between heavy, even sides."""
    return separator / (float(left) * right) if left > 0 and right > 0 else np.inf


@kernel
def tighten(
    piece: int,
    members: Ints,
    cost: float,
    indptr: Ints,
    indices: Ints,
    weights: Ints,
    piece_of: Ints,
    slot: Ints,
    side: Ints,
    band: Ints,
    search: Ints,
) -> None:
    """Change `side` if a cut in the band costs less than `cost`. `slot`, `band` and `search` are scratch."""
    size = left_count = left = right = 0
    for vertex in members:
        slot[vertex] = -1
        if side[vertex] == SEPARATOR:
            slot[vertex] = size
            band[size, _VERTEX] = vertex
            size += 1
        elif side[vertex] == LEFT:
            left_count += 1
            left += weights[vertex]
        else:
            right += weights[vertex]
    separator_count = size
    left_room = int(_BAND_SHARE * left_count)
    right_room = int(_BAND_SHARE * (len(members) - left_count - size))

    # Grow the band; `left` and `right` become the weights outside it.
    head, layer, layer_stop = 0, 0, size
    while head < size:
        if head == layer_stop:
            layer, layer_stop = layer + 1, size
        vertex, touches = band[head, _VERTEX], 0
        for link in range(indptr[vertex], indptr[vertex + 1]):
            neighbour = indices[link]
            if piece_of[neighbour] != piece or slot[neighbour] >= 0:
                continue
            on_left = side[neighbour] == LEFT
            if layer == _BAND_LAYERS or (left_room if on_left else right_room) == 0:
                touches |= 1 << side[neighbour]
                continue
            if on_left:
                left_room, left = left_room - 1, left - weights[neighbour]
            else:
                right_room, right = right_room - 1, right - weights[neighbour]
            slot[neighbour] = size
            band[size, _VERTEX] = neighbour
            size += 1
        band[head, _TOUCHES], band[head, _FED_BY] = touches, _NO_PATH
        head += 1

    paths, found = 0, 1
    while found:
        found = _add_paths(piece, indptr, indices, piece_of, slot, band[:size], search)
        paths += found
        if paths == separator_count:
            return

    # The last search stopped at the bottleneck.
    separator = 0
    for place in range(size):
        weight = weights[band[place, _VERTEX]]
        if search[2 * place + 1, _CAME_FROM] != _UNSEEN:
            band[place, _TOUCHES], left = LEFT, left + weight
        elif search[2 * place, _CAME_FROM] != _UNSEEN:
            band[place, _TOUCHES], separator = SEPARATOR, separator + weight
        else:
            band[place, _TOUCHES], right = RIGHT, right + weight
    if cut_cost(left, separator, right) < cost:
        for place in range(size):
            side[band[place, _VERTEX]] = band[place, _TOUCHES]


@kernel
def _add_paths(
    piece: int, indptr: Ints, indices: Ints, piece_of: Ints, slot: Ints, band: Ints, search: Ints
) -> int:
    """Grow a tree from each vertex on the left edge, and add a path for each that reaches the right."""
    head = tail = found = 0
    for place in range(len(band)):
        search[2 * place, _CAME_FROM] = search[2 * place + 1, _CAME_FROM] = _UNSEEN
        band[place, _SERVED] = False
        if band[place, _TOUCHES] & (1 << LEFT):
            search[2 * place, _CAME_FROM], search[2 * place, _ROOT] = _SOURCE, place
            search[tail, _QUEUE] = 2 * place
            tail += 1
    while head < tail:
        node = search[head, _QUEUE]
        head += 1
        place, root = node >> 1, search[node, _ROOT]
        if band[root, _SERVED]:
            continue
        if node & 1 == 0:  # pass through a free vertex, or push back the path that uses it
            feeder = band[place, _FED_BY]
            onward = node + 1 if feeder == _NO_PATH else 2 * feeder + 1
            if feeder != _SOURCE and search[onward, _CAME_FROM] == _UNSEEN:
                search[onward, _CAME_FROM], search[onward, _ROOT] = node, root
                search[tail, _QUEUE] = onward
                tail += 1
        elif band[place, _TOUCHES] & (1 << RIGHT):
            found += 1
            band[root, _SERVED] = True
            while node != _SOURCE:
                previous = search[node, _CAME_FROM]
                if previous == _SOURCE:
                    band[node >> 1, _FED_BY] = _SOURCE
                elif node & 1 == 0:
                    band[node >> 1, _FED_BY] = _NO_PATH if previous == node + 1 else previous >> 1
                node = previous
        else:  # a vertex is its own neighbour, which lets a path back out of it
            vertex = band[place, _VERTEX]
            for link in range(indptr[vertex], indptr[vertex + 1]):
                if piece_of[indices[link]] == piece:
                    onward = 2 * slot[indices[link]]
                    if onward >= 0 and search[onward, _CAME_FROM] == _UNSEEN:
                        search[onward, _CAME_FROM], search[onward, _ROOT] = node, root
                        search[tail, _QUEUE] = onward
                        tail += 1
    return found
