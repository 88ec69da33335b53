"""What each method says the beams must carry.

The hand method is the one of ETABS and the textbooks: the bare steel grid takes every load by tributary areas.
Its deflections are from bending alone, so that a checker can repeat them with the usual formulas. They are the
bare steel's here, and are scaled to the composite section when they are used.

Tributary areas leave out the lever of an overhang, so the checks add that to the hand method and the wet stage.
"""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from calcs.errors import InputError, listed
from fem.arrays import Floats
from fem.timing import Stopwatch
from floors.design.construction import construction_load
from floors.design.demands_record import Demands, Envelope, FloorDemands
from floors.design.patterns import envelope_of, zone_responses
from floors.loading.field import LoadField, no_load
from floors.mesh.sampling import locate
from floors.results.beams import BeamReader
from floors.stages.composite import CompositeStage
from floors.stages.response import Response
from floors.stages.sequence import Staged
from floors.stages.steel import SteelStage

_SERVICE = ("self", "superimposed", "live")


class _Finder:
    def __init__(self, staged: Staged, reader: BeamReader) -> None:
        self.staged, self.reader, self.geometry = staged, reader, reader.geometry
        self.is_patterned = any(path.is_continuous for path in reader.paths)
        self.loads = [self._on_deck(staged.loads[case].field) for case in _SERVICE]
        self.levers = [self.geometry.levers.of(load) for load in self.loads]

    def _envelope(self, responses: Iterable[Response]) -> tuple[Envelope, Floats]:
        """With each pattern's reactions."""
        parts = [(self.reader.diagrams(response), response.reaction[:, 0]) for response in responses]
        return envelope_of([diagrams for diagrams, _ in parts]), np.array([forces for _, forces in parts])

    def _patterns(
        self, stage: SteelStage | CompositeStage, parts: list[LoadField], whole: Response | None = None
    ) -> Iterable[Response]:
        """`whole` is the response to all the parts, if that is known already."""
        if self.is_patterned:
            return (response for part in parts for response in zone_responses(stage, part, self.reader))
        return [whole] if whole and len(parts) == 1 else stage.respond(parts)

    def _on_deck(self, load: LoadField) -> LoadField:
        """The weight of a beam that hangs on the slab is a load on the slab."""
        mesh = self.geometry.mesh
        if mesh.plan.hanging:
            nodes = np.unique(mesh.beams[np.isin(mesh.beam_member, mesh.plan.hanging) & ~mesh.bare])
            load += replace(
                no_load(mesh),
                xy=mesh.xy[nodes],
                force=load.on_steel[nodes],
                shell=locate(mesh, mesh.xy[nodes]),
            )
        return load.within(self.geometry.deck.decked, True)

    def _levered(self, loads: list[LoadField]) -> list[LoadField]:
        return [self._on_deck(load) + self.geometry.levers.of(load) for load in loads]

    def by_fe(self) -> tuple[Demands, Floats, Floats | None]:
        """With the reactions to each pattern of live load, and of construction load."""
        staged, reader, steel = self.staged, self.reader, self.staged.steel
        weight, superimposed, full_live = (staged.responses[case] for case in _SERVICE)
        live, reactions = self._envelope(
            self._patterns(staged.short_term, staged.loads["live"].parts, full_live)
        )
        construction, wet_reactions = None, None
        if steel:
            parts = self._levered(construction_load(reader.floor, self.geometry))
            construction, wet_reactions = self._envelope(self._patterns(steel, parts))
            if not self.levers[0].is_empty():
                weight += steel.respond(self.levers[:1])[0]
        diagrams = [reader.diagrams(response) for response in (weight, superimposed, full_live)]
        return (
            Demands("fe", diagrams[0], diagrams[1], diagrams[2], live, construction),
            reactions,
            wet_reactions,
        )

    def _on_grid(self, steel: SteelStage, loads: list[LoadField], fe: Demands, is_checked: bool) -> Demands:
        responses = steel.respond(loads)
        weight, superimposed, full_live = map(self.reader.diagrams, responses)
        parts = self.staged.loads["live"].parts
        live = self._patterns(steel, self._levered(parts), responses[2]) if is_checked else responses[2:]
        return Demands("hand", weight, superimposed, full_live, self._envelope(live)[0], fe.construction)

    def by_hand(self, fe: Demands, stopwatch: Stopwatch) -> tuple[Demands, Demands] | str:
        """With the levers and without them; or why there is no hand method."""
        deck, reader = self.geometry.deck, self.reader
        if (deck.on_columns & deck.beside_beams).any():
            return (
                "part of the slab spans both to beams and to columns of its own, so it has no tributary areas"
            )
        members = zip(reader.floor.members, reader.paths, strict=True)
        if leaning := [member.name for member, path in members if path.is_partly_carried]:
            return f"the steel does not stand without the slab, at {listed(leaning, 4)}"
        hanging = self.geometry.mesh.plan.hanging
        if len(hanging) == len(reader.paths):
            return "the steel does not stand without the slab"
        try:
            steel = SteelStage(reader.floor, self.geometry, stopwatch, shear_strain=False, held=hanging)
            loads = [load + lever for load, lever in zip(self.loads, self.levers, strict=True)]
            levered = self._on_grid(steel, loads, fe, is_checked=True)
            if not self.is_levered:
                return levered, levered
            return levered, self._on_grid(steel, self.loads, fe, is_checked=False)
        except InputError as error:
            return f"the steel does not stand without the slab, at {error.place}"

    def wet_torques(self) -> Floats | None:
        if self.staged.steel is None or not (weight := self.geometry.levers.torques(self.loads[0])).any():
            return None
        building = construction_load(self.reader.floor, self.geometry)[0]
        return np.stack([weight, self.geometry.levers.torques(building)], axis=1)

    @property
    def is_levered(self) -> bool:
        return any(lever.on_steel[self.geometry.mesh.beams].any() for lever in self.levers)


def find_demands(staged: Staged, reader: BeamReader, stopwatch: Stopwatch) -> FloorDemands:
    if not reader.floor.members:
        forces = np.array([part.at_nodes(reader.geometry.mesh) for part in staged.loads["live"].parts])
        return FloorDemands({}, False, "", staged.short_term.reactions(forces))
    finder = _Finder(staged, reader)
    fe, reactions, wet_reactions = finder.by_fe()
    demands = FloorDemands(
        {"fe": fe},
        finder.is_patterned,
        "",
        reactions,
        wet_reactions,
        finder.is_levered,
        wet_torques=finder.wet_torques(),
    )
    hand = finder.by_hand(fe, stopwatch)
    if isinstance(hand, str):
        return replace(demands, no_hand_reason=hand)
    return replace(demands, by_method={"fe": fe, "hand": hand[0]}, tributary=hand[1])
