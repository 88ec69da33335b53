"""One choice of sections, analysed. The mesh and the loads are made once for all trials."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from calcs.sections import Section
from fem.arrays import Floats
from fem.timing import Stopwatch
from floors.analysis import solve_statics
from floors.design.codes import code_of
from floors.design.demands import find_demands
from floors.design.demands_record import Demands
from floors.design.member import design_member
from floors.design.site import Site, beam_site
from floors.schema import Floor
from floors.stages.geometry import Geometry
from floors.stages.modal import ModalStage
from floors.stages.strain_energy import member_energy_shares

Choice = tuple[Section, ...]
"""One for each [[beams]] table, which is a group."""


def with_sections(floor: Floor, sections: Choice) -> Floor:
    tables = (
        table.model_copy(update={"section": one}) for table, one in zip(floor.beams, sections, strict=True)
    )
    return floor.model_copy(update={"beams": tuple(tables)})


def group_members(floor: Floor) -> list[range]:
    groups, first = [], 0
    for table in floor.beams:
        groups.append(range(first, first + table.count))
        first += table.count
    return groups


@dataclass(frozen=True, eq=False)
class Trial:
    floor: Floor
    geometry: Geometry

    @cached_property
    def members(self) -> list[tuple[Site, list[Demands]]]:
        stopwatch = Stopwatch()
        staged, reader = solve_statics(self.floor, self.geometry, stopwatch, lambda step: None)
        demands = find_demands(staged, reader, stopwatch).by_method.values()
        return [
            (beam_site(reader, index), [one.part(reader.stations(index)) for one in demands])
            for index in range(len(self.floor.members))
        ]

    @cached_property
    def _verdicts(self) -> dict[int, bool]:
        return {}

    def passes(self, group: int) -> bool:
        if group not in self._verdicts:
            code, members = code_of(self.floor), group_members(self.floor)[group]
            designs = (
                design_member(code, self.floor.members[index], *self.members[index]) for index in members
            )
            self._verdicts[group] = all(design.passed for design in designs)
        return self._verdicts[group]

    def failing(self, groups: Iterable[int]) -> list[int]:
        return [group for group in groups if not self.passes(group)]

    @cached_property
    def low_modes(self) -> tuple[Floats, Floats]:
        """The frequencies under the least allowed, or else the first; and their energy shares by member."""
        structure = ModalStage(self.floor, self.geometry, Stopwatch()).structure
        modes = structure.modes(1, vertical_only=True, up_to=self.floor.sizing.min_frequency)
        return modes.frequency, member_energy_shares(structure.model, self.geometry.mesh, modes)

    @property
    def is_stiff_enough(self) -> bool:
        least = self.floor.sizing.min_frequency
        return least is None or bool(self.low_modes[0][0] >= least)
