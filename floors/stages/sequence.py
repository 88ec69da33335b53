"""The construction sequence: which structure carries which load."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from fem.structure import Layout
from fem.timing import Stopwatch
from floors.loading.field import PlacedLoad, self_weight
from floors.schema import Floor
from floors.stages.composite import CompositeStage
from floors.stages.geometry import Geometry
from floors.stages.response import Response, no_response
from floors.stages.steel import SteelStage

Progress = Callable[[str], None]
_BEFORE_HARDENING = ("self", "construction")


@dataclass(frozen=True, eq=False)
class Staged:
    loads: dict[str, PlacedLoad]
    responses: dict[str, Response]
    unknowns: int
    layout: Layout


def is_unshored(floor: Floor) -> bool:
    """A slab with no beams can only be cast on formwork."""
    return bool(floor.members) and not floor.analysis.shored


def run_stages(floor: Floor, geometry: Geometry, stopwatch: Stopwatch, progress: Progress) -> Staged:
    loads = {"self": self_weight(floor, geometry.mesh), **geometry.loads}
    if not is_unshored(floor):
        loads.pop("construction", None)  # the shores carry it
    fields = {case: load.field for case, load in loads.items()}
    responses = dict.fromkeys(loads, no_response(geometry.mesh, geometry.restraints))

    def carry(stage: SteelStage | CompositeStage, cases: list[str]) -> None:
        for case, response in zip(cases, stage.respond([fields[case] for case in cases]), strict=True):
            responses[case] += response

    # The finished floor goes first, so that a fault of both is not blamed on the construction stage.
    progress("Solving the composite floor, short term")
    stage = CompositeStage(floor, geometry, floor.concrete_modulus, stopwatch)
    carry(stage, ["live"])
    unknowns, layout = stage.structure.unknowns, stage.structure.layout
    del stage  # one factor at a time: it is most of the memory

    if is_unshored(floor):
        progress("Solving the bare steel")
        early, decked = [case for case in _BEFORE_HARDENING if case in loads], geometry.deck.decked
        fields |= {case: loads[case].field.within(decked, True) for case in early}
        carry(SteelStage(floor, geometry, stopwatch), early)
        fields |= {case: loads[case].field.within(np.logical_not(decked), False) for case in early}

    if lasting := [case for case, field in fields.items() if case != "live" and not field.is_empty()]:
        progress("Solving the composite floor, long term")
        modulus = floor.concrete_modulus / floor.concrete.creep_ratio
        carry(CompositeStage(floor, geometry, modulus, stopwatch, layout), lasting)
    return Staged(loads, responses, unknowns, layout)
