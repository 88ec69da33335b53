"""The values that rest on memory of the guides, and on no text that was opened."""

from collections.abc import Iterator

from floors.schema import Floor, Vibration


def unconfirmed_values(floor: Floor, table: Vibration, has_bays: bool) -> Iterator[str]:
    yield "The guide's clause numbers, and its default mass and dynamic modulus"
    if table.damping is None:
        yield "The default damping"
    if table.method != "dg11" and table.response_limit is None:
        yield "The limit on the response factor, and the default range of pace"
    if has_bays:
        yield "The formulas of Design Guide 11 chapter 4"
    if table.rhythmic:
        yield "The loads and limits for rhythmic activity"
    if floor.design.code == "asd89" and floor.members:
        yield "Part 10's 5 Hz rule; its 2022 edition may set other limits"
