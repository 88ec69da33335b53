"""The straight lines on which each panel of slab bears, and the stations along them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from fem.arrays import Bools, Floats, Ints
from floors.plan.geometry import cross, left_normal, unit
from floors.plan.graph import Plan

_STATION_STEP = 0.05  # m
_HALF_A_WALL = 0.05  # m, as a line support has no thickness of its own
_STRAIGHT = 0.9999
_CORNER = np.sin(np.radians(45))


@dataclass(frozen=True, eq=False)
class Bearings:
    """One line for each side of a beam or wall in each panel, with the slab on its left. Sorted by panel."""

    ends: Floats
    """(k, 2, 2)."""
    panel: Ints
    half_width: Floats
    """Of the flange or wall."""
    is_wall: Bools
    """Whether any of it lies on a wall."""
    is_cornered: Bools
    """(k, 2): whether another beam or wall closes the panel at each end."""
    behind: list[Ints]
    """The lines on the other side of each."""

    @cached_property
    def length(self) -> Floats:
        return np.asarray(np.linalg.norm(self.ends[:, 1] - self.ends[:, 0], axis=1))

    @cached_property
    def way(self) -> Floats:
        return unit(self.ends[:, 1] - self.ends[:, 0])

    @cached_property
    def normal(self) -> Floats:
        """Into the slab."""
        return left_normal(self.way)

    @cached_property
    def first_station(self) -> Ints:
        counts = 2 * np.ceil(self.length / _STATION_STEP / 2 - 0.013).clip(1) + 1
        return np.append(0, np.cumsum(counts)).astype(np.int64)

    @cached_property
    def station_line(self) -> Ints:
        return np.repeat(np.arange(len(self.ends)), np.diff(self.first_station))

    @cached_property
    def station_xy(self) -> Floats:
        line, first = self.station_line, self.first_station
        at = (np.arange(len(line)) - first[line]) / (np.diff(first)[line] - 1)
        return np.asarray(self.ends[line, 0] + (at * self.length[line])[:, None] * self.way[line])

    def station_at(self, line: Ints, distance: Floats) -> Ints:
        steps = np.diff(self.first_station)[line] - 1
        at = (distance / self.length[line]).clip(0, 1)
        return np.asarray(self.first_station[line] + np.rint(at * steps).astype(np.int64))

    @cached_property
    def opposite(self) -> Ints:
        """The station across the beam or wall from each, or -1 if no slab is there."""
        opposite = np.full(len(self.station_line), -1)
        for line, others in enumerate(self.behind):
            own = np.arange(self.first_station[line], self.first_station[line + 1])
            for other in others:
                distance = (self.station_xy[own] - self.ends[other, 0]) @ self.way[other]
                beside = (distance > -1e-6) & (distance < self.length[other] + 1e-6)
                opposite[own[beside]] = self.station_at(other, distance[beside])
        return opposite


def _half_widths(plan: Plan) -> Floats:
    half = np.where(plan.is_beam, 0.0, _HALF_A_WALL)
    for member, chain in zip(plan.drawing.floor.members, plan.members, strict=True):
        half[plan.edges_of(chain)] = member.section.bf / 2
    return half


def find_bearings(plan: Plan) -> Bearings:
    edge, side = np.nonzero((plan.edge_faces >= 0) & plan.is_carrier[:, None])
    panel = plan.face_panel[plan.edge_faces[edge, side]]
    start, end = plan.edges[edge, side], plan.edges[edge, 1 - side]
    way = unit(plan.xy[end] - plan.xy[start])
    leaving: dict[tuple[int, int], list[int]] = {}
    for index, key in enumerate(zip(panel.tolist(), start.tolist(), strict=True)):
        leaving.setdefault(key, []).append(index)
    following, cornered = {}, np.zeros((len(edge), 2), np.bool_)
    for index, key in enumerate(zip(panel.tolist(), end.tolist(), strict=True)):
        for other in leaving.get(key, ()):
            if way[index] @ way[other] > _STRAIGHT:
                following[index] = other
            elif cross(way[index], way[other]) > _CORNER:
                cornered[index, 1] = cornered[other, 0] = True
    runs = [[index] for index in sorted(set(range(len(edge))) - set(following.values()), key=panel.item)]
    line_of = np.full((len(plan.edges), 2), -1)
    for line, run in enumerate(runs):
        while run[-1] in following:
            run.append(following[run[-1]])
        line_of[edge[run], side[run]] = line
    first, last = (np.array([run[at] for run in runs], np.int64) for at in (0, -1))
    half = _half_widths(plan)
    return Bearings(
        np.stack([plan.xy[start[first]], plan.xy[end[last]]], axis=1),
        panel[first],
        np.array([half[edge[run]].min() for run in runs]),
        np.array([plan.is_wall[edge[run]].any() for run in runs], np.bool_),
        np.column_stack([cornered[first, 0], cornered[last, 1]]),
        [np.array(sorted(set(line_of[edge[run], 1 - side[run]].tolist()) - {-1}), np.int64) for run in runs],
    )
