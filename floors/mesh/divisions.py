"""How each plan edge is divided, so that four-sided faces can take structured quadrilaterals.

Where a line ends on the side of such a face, a station is put opposite it, and so on across the floor. The
pieces that then face each other get equal numbers of elements. A face that cannot be matched is left to the
unstructured mesher.
"""

from bisect import insort
from collections import deque
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from fem.arrays import Floats, Ints
from floors.plan.geometry import connected_groups, cross, unit
from floors.plan.graph import Face, Plan

_STRAIGHT = np.radians(3)
_CORNERS = np.radians(25), np.radians(155)
_MOST_TAPER = 4.0
_LEAST_PER_BEAM = 8

Side = list[tuple[int, bool]]
"""Edges in order along one side of a face, each with whether it runs backwards."""


@dataclass(frozen=True, eq=False)
class Divisions:
    stations: list[Floats]
    """For each edge, the fractions at which it is cut into pieces, with 0 and 1."""
    counts: list[Ints]
    """For each edge, the elements in each piece."""
    corners: dict[int, list[int]]
    """The four corner vertices of each structured face."""


def _side_length(plan: Plan, side: Side) -> float:
    return float(sum(plan.lengths[edge] for edge, _ in side))


def _four_sides(plan: Plan, face: Face) -> tuple[list[int], list[Side]] | None:
    """The corners and the sides; the last two are reversed, to run the same way as the ones opposite."""
    if len(face.loops) > 1 or face.inner_edges or face.inner_vertices:
        return None
    loop = face.loops[0]
    after = unit(plan.xy[np.roll(loop, -1)] - plan.xy[loop])
    before = np.roll(after, 1, axis=0)
    turn = np.arctan2(cross(before, after), (before * after).sum(axis=1))
    at = np.flatnonzero(np.abs(turn) > _STRAIGHT)
    if len(at) != 4 or turn[at].min() < _CORNERS[0] or turn[at].max() > _CORNERS[1]:
        return None
    chains = [(loop + loop)[first : last + 1] for first, last in pairwise([*at, at[0] + len(loop)])]
    chains = [chains[0], chains[1], chains[2][::-1], chains[3][::-1]]
    sides = [[(plan.neighbours[a][b], a > b) for a, b in pairwise(chain)] for chain in chains]
    lengths = np.reshape([_side_length(plan, side) for side in sides], (2, 2))
    if (lengths.max(axis=0) > _MOST_TAPER * lengths.min(axis=0)).any():
        return None
    return [loop[index] for index in at], sides


class _Stations:
    def __init__(self, plan: Plan, size: float) -> None:
        self.plan, self.size = plan, size
        self.of_edge = [[0.0, 1.0] for _ in plan.edges]

    def along(self, side: Side) -> Floats:
        """The stations of a side, as fractions of it."""
        found, start = [0.0], 0.0
        for edge, backwards in side:
            own = [1 - at for at in self.of_edge[edge][::-1]] if backwards else self.of_edge[edge]
            found += [start + at * self.plan.lengths[edge] for at in own[1:]]
            start += self.plan.lengths[edge]
        return np.asarray(np.array(found) / start)

    def _insert(self, side: Side, distance: float) -> int:
        for edge, backwards in side:
            at = distance / self.plan.lengths[edge]
            if at < 1:
                insort(self.of_edge[edge], 1 - at if backwards else at)
                break
            distance -= self.plan.lengths[edge]
        return edge

    def mirror(self, source: Side, target: Side, width: float) -> list[int]:
        """Give each station of `source` a partner on `target`; return the edges that were cut."""
        stations, partners = self.along(source), self.along(target)
        length, cut = _side_length(self.plan, target), []
        gaps = np.diff(stations) * length
        for at, gap in zip(stations[1:-1], np.minimum(gaps[:-1], gaps[1:]), strict=True):
            # The floor on this distance ends the chase round a ring of skew faces.
            near = max(0.49 * min(self.size, width, gap), 0.49 * min(self.plan.drawing.tolerance, self.size))
            if np.abs(partners - at).min() * length > near:
                cut.append(self._insert(target, at * length))
        return cut


def _counts(plan: Plan, size: float, stations: list[Floats], facing: list[tuple[Side, Side]]) -> list[Ints]:
    first = np.cumsum([0] + [len(own) - 1 for own in stations])
    limit = np.full(len(plan.edges), size)
    for chain, length in zip(plan.members, plan.member_lengths, strict=True):
        edges = plan.edges_of(chain)
        limit[edges] = np.minimum(limit[edges], max(length / _LEAST_PER_BEAM, size / 3))
    needed = np.concatenate([np.diff(own) * plan.lengths[e] / limit[e] for e, own in enumerate(stations)])

    def pieces(side: Side) -> list[int]:
        return [p for e, backwards in side for p in range(first[e], first[e + 1])[:: -1 if backwards else 1]]

    pairs = [pair for one, other in facing for pair in zip(pieces(one), pieces(other), strict=True)]
    group = connected_groups(len(needed), pairs)
    count = np.ones(group.max() + 1, np.int64)
    np.maximum.at(count, group, np.ceil(needed - 0.013).astype(np.int64))
    count += (count > 1) & (count % 2 == 1)  # a node at midspan
    return np.split(count[group], first[1:-1])


def divide_edges(plan: Plan, size: float) -> Divisions:
    shapes = {index: found for index, face in enumerate(plan.faces) if (found := _four_sides(plan, face))}
    stations = _Stations(plan, size)
    waiting = deque(shapes)
    while waiting:
        sides = shapes[waiting.popleft()][1]
        for index, side in enumerate(sides):
            width = _side_length(plan, sides[(index + 1) % 4])
            for edge in stations.mirror(side, sides[(index + 2) % 4], width):
                waiting += [
                    face for face in plan.edge_faces[edge].tolist() if face in shapes and face not in waiting
                ]
    matched = {
        face: (corners, sides)
        for face, (corners, sides) in shapes.items()
        if all(len(stations.along(sides[i])) == len(stations.along(sides[i + 2])) for i in (0, 1))
    }
    cuts = [np.array(own) for own in stations.of_edge]
    facing = [(sides[i], sides[i + 2]) for _, sides in matched.values() for i in (0, 1)]
    return Divisions(
        cuts, _counts(plan, size, cuts, facing), {face: found[0] for face, found in matched.items()}
    )
