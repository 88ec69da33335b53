"""Limits on the sizes of the deck and the connectors that more than one code shares."""

from collections.abc import Iterator

from calcs.check import Comparison, Finding, NotCovered
from calcs.steel.shape import Shape
from calcs.terms import Term, given
from floors.design.composite_section import SlabTerms
from floors.design.connectors import Connector


def at_most(name: str, clause: str, value: Term, limit: float) -> Comparison:
    return Comparison(name, clause, value, given("limit", limit, value.kind))


def at_least(name: str, clause: str, value: Term, limit: float) -> Comparison:
    return Comparison(name, clause, given("least", limit, value.kind), value)


def above_deck(one: Connector, slab: SlabTerms) -> Term:
    return (one.height - slab.rib_height).named("Hs − hr", "dimension")


def channel_fit(one: Connector, s: Shape, clause: str) -> Iterator[Finding]:
    """Only the length that is welded to the flange carries shear."""
    if one.channel:
        yield Comparison("channel-length", clause, one.length, s.bf)


def aisc_deck(one: Connector, slab: SlabTerms, clause: str, thickest_stud: float) -> Iterator[Finding]:
    """Where the inch and metric texts differ, a floor that meets either passes."""
    yield at_most("rib-height", clause, slab.rib_height, 0.0762)
    yield at_least("rib-width", clause, slab.rib_width, 0.05)
    yield at_least("topping", clause, slab.topping, 0.05)
    yield at_least("stud-above-deck", clause, above_deck(one, slab), 0.038)
    if one.channel:
        yield NotCovered(
            "connector-strength", clause, "A ribbed slab needs studs: channels in ribs have no rule."
        )
    else:
        yield at_most("stud-diameter", clause, one.diameter, thickest_stud)
