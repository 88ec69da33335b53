"""What each method says the beams must carry.

The hand method is the one of ETABS and the textbooks: the bare steel grid takes every load by tributary areas.
Its deflections are from bending alone, so that a checker can repeat them with the usual formulas. They are the
bare steel's here, and are scaled to the composite section when they are used.
"""

from dataclasses import replace

from calcs.errors import InputError
from fem.timing import Stopwatch
from floors.design.codes import code_of
from floors.design.demands_record import Demands, Envelope, FloorDemands
from floors.design.patterns import envelope_of, has_continuous_beams, patterned
from floors.loading.field import LoadField
from floors.results.beams import BeamReader
from floors.stages.sequence import Staged
from floors.stages.steel import SteelStage


def _construction(staged: Staged, reader: BeamReader, is_patterned: bool) -> Envelope | None:
    if staged.steel is None:
        return None
    floor, geometry = reader.floor, reader.geometry
    given = staged.loads.get("construction")
    load = given.field if given else code_of(floor).construction_load(geometry)
    return _envelope(staged.steel, load.within(geometry.deck.decked, True), reader, is_patterned)


def _envelope(steel: SteelStage, load: LoadField, reader: BeamReader, is_patterned: bool) -> Envelope:
    return (
        patterned(steel, load, reader)
        if is_patterned
        else envelope_of([reader.diagrams(steel.respond([load])[0])])
    )


def _by_hand(
    staged: Staged, reader: BeamReader, stopwatch: Stopwatch, fe: Demands, is_patterned: bool
) -> Demands | str:
    deck = reader.geometry.deck
    if (deck.on_columns & deck.beside_beams).any():
        return "part of the slab spans both to beams and to columns of its own, so it has no tributary areas"
    try:
        steel = SteelStage(reader.floor, reader.geometry, stopwatch, shear_strain=False)
        loads = [
            staged.loads[case].field.within(deck.decked, True) for case in ("self", "superimposed", "live")
        ]
        weight, superimposed, full_live = map(reader.diagrams, steel.respond(loads))
    except InputError as error:
        return f"the steel does not stand without the slab, at {error.place}"
    live = _envelope(steel, loads[2], reader, is_patterned)
    return replace(
        fe, method="hand", weight=weight, superimposed=superimposed, full_live=full_live, live=live
    )


def find_demands(staged: Staged, reader: BeamReader, stopwatch: Stopwatch) -> FloorDemands:
    if not reader.floor.members:
        return FloorDemands({}, False, "")
    weight, superimposed, full_live = (
        reader.diagrams(staged.responses[c]) for c in ("self", "superimposed", "live")
    )
    is_patterned = has_continuous_beams(reader, staged.responses["total"].moment.ravel())
    live = (
        patterned(staged.short_term, staged.loads["live"].field, reader)
        if is_patterned
        else envelope_of([full_live])
    )
    fe = Demands("fe", weight, superimposed, full_live, live, _construction(staged, reader, is_patterned))
    hand = _by_hand(staged, reader, stopwatch, fe, is_patterned)
    if isinstance(hand, str):
        return FloorDemands({"fe": fe}, is_patterned, hand)
    return FloorDemands({"fe": fe, "hand": hand}, is_patterned, "")
