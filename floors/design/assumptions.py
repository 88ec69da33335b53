"""What a floor's design takes for granted."""

from collections.abc import Iterator

from calcs.units import unit_system
from floors.design.codes.code import Code
from floors.design.construction import covers_the_floor
from floors.design.demands_record import FloorDemands
from floors.stages.sequence import Staged


def assumptions(code: Code, staged: Staged, demands: FloorDemands) -> Iterator[str]:
    floor, units = code.floor, unit_system(code.floor.units)
    if floor.members:
        yield f"Combinations: {code.combinations}. Live load is not reduced."
        if demands.is_patterned:
            yield "Live and construction loads are patterned span by span, for the worst at every point."
        if demands.is_levered:
            yield (
                "The slab's overhang levers on the span behind it. The checks by hand and while wet add that to its "
                "beam and to what carries that beam; the tables of results leave it out."
            )
        if demands.no_hand_reason:
            yield f"There are no hand results: {demands.no_hand_reason}."
        elif floor.design.checks != "both":
            yield f"The beams are checked by the {floor.design.checks} method alone, as design.checks asks."
        yield "Supports and cross-beams brace both flanges, and the hardened slab braces the top one."
    if staged.loads["live"].upward:
        yield "The upward live loads and the downward ones each come with the other, or without."
    if staged.steel:
        if not any(load.case == "construction" for load in floor.loads):
            yield f"The file gives no construction load, so the checks take {code.construction_default}."
        elif not covers_the_floor(floor):
            yield f"Wherever the file gives no construction pressure, the checks add {code.construction_default}."
        stated = floor.design.deck_bracing
        if floor.slab.deck != "solid" and (
            stated or (stated is None and code.deck_braces and floor.slab.deck == "ribbed")
        ):
            yield "The deck is fastened to the beams that it crosses, and braces them while the concrete is wet."
        elif floor.slab.deck != "solid":
            yield "The deck does not brace the wet beams. If it is fastened to do so, set design.deck_bracing = true."
    if floor.analysis.slip and floor.studs.stiffness:
        stiffness = f"{units.text(floor.studs.stiffness / 1000, 'force')} for each millimetre"
        yield f"In the FE results, modes included, each connector slips elastically, at {stiffness}."
    if staged.cracks.beams.any():
        bars = floor.reinforcement.top
        crossing = (
            f"{units.text(bars, 'area_per_width')} of top bars" if bars else "no bars, as the file gives none"
        )
        yield f"The slab is cracked where the beams hog, with {crossing}."
    if floor.reinforcement.top is None or floor.reinforcement.bottom is None:
        yield "Slab bars that the file does not give are designed, so their check shows only that they fit."
