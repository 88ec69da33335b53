"""Which beams stand on the supports and on one another, whatever their sizes.

A run stands once it has two bearings, or one that holds it against turning. It can then bear others.
"""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, count

import numpy as np

from fem.arrays import Bools
from floors.plan.geometry import IN_LINE, cross
from floors.plan.graph import Plan
from floors.plan.runs import Run, find_runs


@dataclass(frozen=True, eq=False)
class Framing:
    plan: Plan

    @cached_property
    def runs(self) -> list[Run]:
        return find_runs(self.plan)

    @cached_property
    def run_of(self) -> dict[int, Run]:
        """By member."""
        return {member: run for run in self.runs for member in run.members}

    @cached_property
    def _runs_at(self) -> dict[int, list[tuple[Run, int]]]:
        found = defaultdict(list)
        for run in self.runs:
            for index, vertex in enumerate(run.vertices):
                found[vertex].append((run, index))
        return found

    def others_at(self, run: Run, index: int) -> list[tuple[Run, int]]:
        """The other runs at one of its vertices, each with that vertex's index in it."""
        return [(other, at) for other, at in self._runs_at[run.vertices[index]] if other is not run]

    def grounded(self, run: Run) -> list[int]:
        """The indices of its vertices on supports."""
        return [index for index, vertex in enumerate(run.vertices) if vertex in self.plan.supported]

    def is_fixed(self, run: Run, index: int) -> bool:
        """Whether it is held against turning here: by its support, or by the bending of two beams at an angle."""
        if not run.is_rigid_at(index):
            return False
        if run.vertices[index] in self.plan.resisting:
            return True
        others = [(other, at) for other, at in self.others_at(run, index) if other.is_rigid_at(at)]
        ways = self.plan.member_ways[[other.member_at(at, self.plan) for other, at in others]]
        return any(abs(cross(*pair)) > IN_LINE for pair in combinations(ways, 2))

    def stands_on(self, run: Run, indices: list[int] | set[int]) -> bool:
        return len(indices) > 1 or any(self.is_fixed(run, index) for index in indices)

    def _bearings(self, run: Run, tiers: dict[Run, int]) -> set[int]:
        return {
            index
            for index, vertex in enumerate(run.vertices)
            if vertex in self.plan.supported or any(other in tiers for other, _ in self.others_at(run, index))
        }

    def _reciprocal(self, waiting: list[Run], tiers: dict[Run, int]) -> list[Run]:
        """Those that stand only together, each with one end on the next, as a pinwheel around an opening does."""
        bearings = {run: own for run in waiting if (own := self._bearings(run, tiers))}

        def leans(run: Run, end: int) -> bool:
            return any(other in bearings and 0 < at < other.last for other, at in self.others_at(run, end))

        while fallen := [
            run for run in bearings if not any(leans(run, end) for end in {0, run.last} - bearings[run])
        ]:
            for run in fallen:
                del bearings[run]
        return list(bearings)

    @cached_property
    def tiers(self) -> dict[Run, int]:
        """The order in which runs can be put up: tier 0 needs the supports alone. One that never stands has none."""
        tiers: dict[Run, int] = {}
        for tier in count():
            waiting = [run for run in self.runs if run not in tiers]
            ready = [run for run in waiting if self.stands_on(run, self._bearings(run, tiers))]
            if not (ready := ready or self._reciprocal(waiting, tiers)):
                break
            tiers |= dict.fromkeys(ready, tier)
        return tiers

    @cached_property
    def _firm(self) -> set[int]:
        """The vertices that reach the supports through no cantilever."""
        firm, waiting = set(self.plan.supported), list(self.runs)
        while waiting:
            run = waiting.pop()
            at = [index for index, vertex in enumerate(run.vertices) if vertex in firm]
            for vertex in set(run.vertices[at[0] : at[-1]] if at else ()) - firm:
                firm.add(vertex)
                waiting += [other for other, _ in self._runs_at[vertex]]
        return firm

    @cached_property
    def _firm_range(self) -> dict[Run, tuple[int, int]]:
        ranges = {}
        for run in self.runs:
            at = [index for index, vertex in enumerate(run.vertices) if vertex in self._firm] or [0]
            ranges[run] = at[0], at[-1]
        return ranges

    def carriers(self, run: Run, index: int) -> list[tuple[Run, int]]:
        """The runs that could carry it at a vertex: those that stand without it.

        A fascia is none, since it rides on the cantilevers that it meets.
        """
        tier = self.tiers.get(run, len(self.runs))

        def could_carry(other: Run, at: int) -> bool:
            if other not in self.tiers:
                return False
            first, last = self._firm_range[other]
            is_through = 0 < at < other.last
            is_spare = self.stands_on(other, self._earlier_bearings[other] - {at})
            return (
                first < at < last
                or self.tiers[other] < tier
                or (self.tiers[other] == tier and (is_spare or (is_through and index in (0, run.last))))
            )

        return [(other, at) for other, at in self.others_at(run, index) if could_carry(other, at)]

    @cached_property
    def _earlier_bearings(self) -> dict[Run, set[int]]:
        return {
            run: {
                index
                for index, vertex in enumerate(run.vertices)
                if vertex in self.plan.supported
                or any(self.tiers.get(other, tier) < tier for other, _ in self.others_at(run, index))
            }
            for run, tier in self.tiers.items()
        }

    def stands(self, member: int) -> bool:
        return self.run_of[member] in self.tiers

    @cached_property
    def hanging(self) -> tuple[int, ...]:
        """The members that neither stand nor touch a support."""
        runs = (run for run in self.runs if run not in self.tiers and not self.grounded(run))
        return tuple(member for run in runs for member in run.members)

    @cached_property
    def carrying_edges(self) -> Bools:
        """The edges that can hold slab up: walls, and beams that do not themselves hang on the slab."""
        plan, edges = self.plan, self.plan.is_wall.copy()
        for run in self.tiers:
            edges[plan.edges_of(run.vertices)] = True
        return np.asarray(edges)
