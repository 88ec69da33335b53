"""The forces of a crane on its runway (Part 6, 2019)."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Literal

from building.loads.code_tables import EDITION
from building.loads.local_loads import impact_factor
from calcs.errors import Problem
from calcs.tables import Flag, Name, Table, Word
from calcs.units import Count, Force, Length, Number, within

if TYPE_CHECKING:
    from calcs.terms import Step

_Weight = Annotated[Force, within("0.1 kN", "10000 kN")]
_LATERAL_NOTE = (
    "The crane's lateral force is 0.2 × 1.25 of the trolley and payload. The 1.25 is unconfirmed (from memory, "
    'the parent US rule has none); "lateral_ratio" overrides the product.'
)


class Crane(Table):
    """A powered "monorail", or a bridge crane worked from a "cab", by "remote", by "pendant", or "manual".

    The hook comes within `approach` of a rail of a bridge of this `span`; without them it reaches the rail.
    """

    name: Name = "crane"
    kind: Annotated[Literal["monorail", "cab", "remote", "pendant", "manual"], Word()]
    payload: _Weight
    trolley: _Weight
    bridge: _Weight | None = None
    span: Annotated[Length, within("1 m", "100 m")] | None = None
    approach: Annotated[Length, within("0 m", "50 m")] = 0.0
    wheels: Annotated[Count, within(1, 16)] = 1
    """On one rail, sharing its load equally."""
    powered_trolley: Flag | None = None
    """By default, all but a manual crane's."""
    lateral_ratio: Annotated[Number, within(0.1, 0.5)] = 0.25

    def _complete(self) -> Iterator[Problem]:
        if self.kind == "monorail":
            for key in ("bridge", "span", "approach"):
                if getattr(self, key):
                    yield Problem(key, "a monorail has no bridge", 'remove it; all that travels is "trolley"')
        elif self.bridge is None:
            yield Problem("bridge", "a bridge crane needs its bridge's weight", 'add it, such as "80 kN"')
        elif self.approach > (self.span or 0) / 2:
            yield Problem("approach", 'it needs a "span" of at least twice as much', "check both")


@dataclass(frozen=True)
class CraneForces:
    """In N. The horizontal forces act in either sense."""

    name: str
    vertical: float
    """On the more loaded rail, with impact."""
    wheel: float
    lateral: float
    """On all rails together, which share it by their stiffness."""
    longitudinal: float
    """On the more loaded rail."""
    working: tuple["Step", ...]
    unconfirmed: tuple[str, ...]
    edition: str = EDITION


def crane_forces(table: Crane) -> CraneForces:
    from calcs.terms import given, working

    lifted = given("Ps", table.payload, "force", "payload") + given("Pr", table.trolley, "force", "trolley")
    on_rail = lifted
    if table.span:
        on_rail *= 1 - given("a", table.approach, "length") / given("L", table.span, "length")
    if table.bridge:
        on_rail += given("Pb", table.bridge, "force", "bridge") / 2
    on_rail = on_rail.named("Pv", "force", "static load on one rail")
    impact = given("i", impact_factor(f"{table.kind}-crane"), "", "impact factor")
    vertical = (impact * on_rail).named("V", "force", "vertical load on one rail")
    wheel = (vertical / given("n", table.wheels)).named("Vw", "force", "on one wheel")
    powered = table.kind != "manual" if table.powered_trolley is None else table.powered_trolley
    lateral = ((table.lateral_ratio if powered else 0.0) * lifted).named("H", "force", "lateral, in all")
    along = ((0.0 if table.kind == "manual" else 0.1) * on_rail).named("Hl", "force", "along one rail")
    assumed = powered and "lateral_ratio" not in table.model_fields_set
    return CraneForces(
        name=table.name,
        vertical=float(vertical.value),
        wheel=float(wheel.value),
        lateral=float(lateral.value),
        longitudinal=float(along.value),
        working=working([wheel, lateral, along]),
        unconfirmed=(_LATERAL_NOTE,) if assumed else (),
    )
