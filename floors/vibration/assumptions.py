"""What an assessment takes for granted, in words for the report."""

from collections.abc import Iterator

from calcs.units import unit_system
from floors.schema import Floor
from floors.vibration.dg11 import LOW_FREQUENCY_BELOW
from floors.vibration.harmonic_method import HarmonicMethod
from floors.vibration.method import Method
from floors.vibration.outcome import Footfall
from floors.vibration.p354 import P354


def assumptions(floor: Floor, method: Method, footfall: Footfall | None, has_bays: bool) -> Iterator[str]:
    table, units = method.table, unit_system(floor.units)
    source = "as given" if table.damping else "the method's usual value for this occupancy"
    yield f"Damping is {method.damping:.1%} of critical, {source}."
    where = "anywhere in the corridors" if table.corridors else "at each point in turn, free edges included"
    yield f"One walker of {units.text(method.walker, 'force')} treads {where}."
    if isinstance(method, HarmonicMethod):
        path = (
            f"over {units.text(table.path_length, 'length')}"
            if table.path_length
            else "for long enough to resonate fully"
        )
        yield f"The walker keeps any pace from {method.paces[0]:g} to {method.paces[1]:g} Hz, {path}."
    if isinstance(method, P354):
        yield f"Accelerations are weighted by {method.curve.capitalize()}."
    if footfall and table.method == "dg11":
        near = (method.frequency[0], footfall.frequency)
        if any(LOW_FREQUENCY_BELOW <= frequency < 1.1 * LOW_FREQUENCY_BELOW for frequency in near):
            yield "A main mode is just over 9 Hz. Just under, the guide's response is about three times as large."
    if table.rhythmic:
        yield "The participants' mass vibrates with the floor during their own activity alone."
    if has_bays:
        yield "Only regular bays have a hand result. The FE result covers the whole floor."
        yield "By hand, cladding is taken to hold the floor's outer edges, and beams to frame into the girders' webs."
    elif floor.members:
        yield "There is no regular bay of beams on girders or walls, so Design Guide 11 chapter 4 gives no hand result."
