"""The reduced live load on one member, from the areas that it carries."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, NamedTuple

from pydantic import AfterValidator

from building.loads import reduction
from building.loads.code_tables import EDITION, find_row
from building.loads.occupancies import Occupancy, find_occupancy
from calcs.errors import InputError, Problem
from calcs.tables import Name, Table, at_most, inside
from calcs.units import Count, Degrees, Kind, Length, Pressure, quantity_of, within

if TYPE_CHECKING:
    from calcs.terms import Step, Term

PlanArea = Annotated[
    float,
    quantity_of(Kind("an area", "20 m2", length=2)),
    within("0.01 m2", "100000 m2"),
]


class Tributary(Table):
    """An `area` of one `occupancy` on each of `count` floors. `pressure` overrides the tabulated load.

    Entries may share a floor, so they count as different floors only where their `level`s differ.
    """

    area: PlanArea
    occupancy: Name
    count: Annotated[Count, within(1, 200)] = 1
    level: Name | None = None
    pressure: Annotated[Pressure, within("0.1 kN/m2", "500 kN/m2")] | None = None
    height: Annotated[Length, within("0.5 m", "30 m")] | None = None
    slope: Annotated[Degrees, within(0, 85)] = 0.0

    @property
    def use(self) -> Occupancy:
        tabulated = find_occupancy(self.occupancy, self.height)
        return tabulated.with_pressure(self.pressure) if self.pressure else tabulated

    def _complete(self) -> Iterator[Problem]:
        try:
            if not self.use.is_roof and self.slope:
                yield Problem("slope", "only a roof has a slope", "remove it")
        except InputError as error:
            yield from inside("occupancy", error)


class Takedown(Table):
    """A member of a `kind` that sets its KLL, and the `areas` it carries. A one-way slab needs its `span`."""

    name: Name
    kind: Annotated[
        Name, AfterValidator(lambda kind: find_row("member_kinds", kind, "a kind of member")["name"])
    ]
    areas: Annotated[tuple[Tributary, ...], at_most(500)]
    span: Annotated[Length, within("0.3 m", "30 m")] | None = None

    def _complete(self) -> Iterator[Problem]:
        if not self.areas:
            yield Problem(
                "areas", "the member carries nothing", 'add { area = "20 m2", occupancy = "office" }'
            )
        if self.kind == "one-way-slab" and self.span is None:
            yield Problem("span", "a one-way slab's span limits its tributary area", 'add it, such as "3 m"')
        elif self.kind != "one-way-slab" and self.span is not None:
            yield Problem("span", "only a one-way slab's span is used", "remove it")


class ReducedArea(NamedTuple):
    occupancy: Occupancy
    area: float
    """On all its floors, m2."""
    pressure: float
    """Reduced, Pa."""


@dataclass(frozen=True)
class ReducedLoad:
    name: str
    rows: tuple[ReducedArea, ...]
    live: float
    """L, the floors' reduced load, N."""
    roof_live: float
    """Lr, N."""
    unreduced: float
    """Floors and roofs together, N."""
    working: tuple["Step", ...]
    unconfirmed: tuple[str, ...]
    edition: str = EDITION

    @property
    def total(self) -> float:
        return self.live + self.roof_live


def reduce_takedown(table: Takedown) -> ReducedLoad:
    from calcs.terms import given, working

    rows, forces = [], []
    for number, entry in enumerate(table.areas, 1):
        pressure = _reduced_pressure(table, entry)
        row = ReducedArea(entry.use, entry.area * entry.count, float(pressure.value))
        rows.append(row)
        force = pressure * given("A", row.area, "plan_area")
        forces.append(
            force.named(f"P{number}", "force", f"live load from {entry.level or row.occupancy.name}")
        )
    return ReducedLoad(
        name=table.name,
        rows=tuple(rows),
        live=sum(row.area * row.pressure for row in rows if not row.occupancy.is_roof),
        roof_live=sum(row.area * row.pressure for row in rows if row.occupancy.is_roof),
        unreduced=sum(row.area * row.occupancy.pressure for row in rows),
        working=working(forces),
        unconfirmed=tuple(dict.fromkeys(note for row in rows for note in row.occupancy.unconfirmed)),
    )


def _reduced_pressure(table: Takedown, entry: Tributary) -> "Term":
    from calcs.terms import given

    use = entry.use
    full = given("L0", use.pressure, "pressure")
    if use.reduction == "none":
        return full
    if use.reduction == "roof":
        area = _countable(table, entry.area)
        return reduction.roof_live_load(use.pressure, area, reduction.percent_slope(entry.slope))
    alike = [other for other in table.areas if other.use.reduction == use.reduction]
    floors = _floors(alike)
    if use.reduction == "floors":
        return full * reduction.heavy_floor_reduction(floors)
    area = _countable(table, sum(other.area * other.count for other in alike))
    return full * reduction.floor_reduction(reduction.member_kll(table.kind), area, floors)


def _countable(table: Takedown, area: float) -> float:
    return reduction.one_way_slab_area(area, table.span) if table.span else area


def _floors(entries: Sequence[Tributary]) -> int:
    """The fewest floors that these entries can lie on."""
    by_level: dict[str | None, int] = {}
    for entry in entries:
        level = entry.level and entry.level.casefold()
        by_level[level] = max(by_level.get(level, 0), entry.count)
    unnamed = by_level.pop(None, 0)
    return max(unnamed, sum(by_level.values()))
