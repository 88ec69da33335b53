"""Joining the slab's edges, the beams and the supports, without bending a beam or parting a joint."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from fem.arrays import Floats
from floors.plan.drawing import Drawing
from floors.plan.geometry import cross, microns
from floors.plan.near_misses import close_structure, close_to_edge, keep_overhangs
from floors.plan.network import Network, TangleError

# Shares of the joining distance.
_LEAST_OVERHANGS = (0.24, 0.09)  # off the round sizes that people type
_HARMLESS_KINK = 0.1


@dataclass(frozen=True, eq=False)
class Joined:
    """The chains are the network's own lists, which grow as later lines cross them."""

    drawing: Drawing
    network: Network
    members: list[list[int]]
    supports: list[list[int]]

    def joints(self) -> Counter[tuple[int, int]]:
        """How often each pair of beams or supports meets. A beam is paired with itself at each joined end."""
        meeting = defaultdict(list)
        for index, chain in enumerate(self.members + self.supports):
            for vertex in chain:
                meeting[vertex].append(index)
        ends = [
            (i, i) for i, chain in enumerate(self.members) for end in (0, -1) if len(meeting[chain[end]]) > 1
        ]
        return Counter(ends + [pair for indices in meeting.values() for pair in combinations(indices, 2)])

    def kinks(self) -> Floats:
        """How far each beam strays from the line between its ends."""
        xy = self.network.xy
        arms = [xy[chain] - xy[chain[0]] for chain in self.members]
        return np.array([np.abs(cross(arm, arm[-1])).max() / (np.hypot(*arm[-1]) or 1) for arm in arms])


def sorted_points(groups: list[Floats]) -> Floats:
    points = np.concatenate([np.empty((0, 2)), *groups])
    return points[np.lexsort(microns(points).T)]


def add_lines(network: Network, lines: list[Floats]) -> list[int]:
    """Add lines in an order, and with vertex numbers, that do not depend on how the user listed them."""
    for point in sorted_points(lines):
        network.vertex(point)
    return [network.add(line) for line in lines]


def _add_structure(drawing: Drawing, network: Network) -> Joined:
    members = [network.chains[index] for index in add_lines(network, list(drawing.beams))]
    for point in sorted_points(drawing.supports):
        network.vertex(point)
    supports = [
        network.chains[network.add(points)]
        if table.line
        else list(dict.fromkeys(map(network.vertex, points)))
        for table, points in zip(drawing.floor.supports, drawing.supports, strict=True)
    ]
    network.join()
    return Joined(drawing, network, members, supports)


def _slab_first(typed: Drawing) -> Joined:
    drawing, network = close_to_edge(typed), Network(typed.tolerance)
    add_lines(network, drawing.rings)
    return _add_structure(drawing, network)


def _structure_first(typed: Drawing, least: float) -> Joined:
    joined = _add_structure(keep_overhangs(typed, least), Network(typed.tolerance))
    joined.network.tolerance = least
    add_lines(joined.network, joined.drawing.rings)
    joined.network.join()
    return joined


def join_drawing(typed: Drawing) -> Joined:
    """Absorb overhangs within the joining distance if that does the frame no harm, and else mesh them."""
    frame = _add_structure(close_structure(typed), Network(typed.tolerance))
    joints, kinks, harmless = frame.joints(), frame.kinks(), _HARMLESS_KINK * typed.tolerance
    tried: list[tuple[tuple[int, float], Joined]] = []
    tangle = TangleError(typed.rings[0][0])
    for share in (None, *_LEAST_OVERHANGS):
        try:
            joined = _structure_first(typed, share * typed.tolerance) if share else _slab_first(typed)
        except TangleError as error:
            tangle = error
            continue
        harm = len(joints - joined.joints()), float((joined.kinks() - kinks).max(initial=harmless))
        if harm == (0, harmless):
            return joined
        tried.append((harm, joined))
    if not tried:
        raise tangle
    return min(tried, key=lambda one: one[0])[1]
