"""The [rates] table: the user's own cost and embodied carbon for each quantity."""

import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Annotated, ClassVar

from pydantic import PlainValidator

from calcs.errors import InputError, Problem, either, quoted
from calcs.reading import read_document, validate
from calcs.tables import Table
from calcs.typed_text import plain
from calcs.units import Kind, parse_number
from calcs.units.symbols import parse_unit

CARBON_UNIT = "kgCO2e"
_LARGEST = 1e15  # far above any currency, and far below overflow

_MASS = Kind("a mass", "kg", mass=1)
_VOLUME = Kind("a volume", "m3", length=3)
_AREA = Kind("an area", "m2", length=2)
_AMOUNT = re.compile(r"(?P<before>(?:[^\d.,-]|\. )*)(?P<number>\d[\d.]*(?:[eE][-+]?\d+)?)(?P<after>[^\d,]*)")
_EACH = re.compile(r"(?i)(/ ?| per )(stud|each|piece)$| each$")


@dataclass(frozen=True)
class Rate:
    """An `amount` of `unit` for each kg, m³, m² or stud. The unit is a currency, or kgCO2e."""

    amount: float
    unit: str


def _split(value: object, per: Kind | None, example: str) -> tuple[float, str]:
    """The amount for one SI unit of the quantity, and the label of what is counted."""
    fix = f'write it like "{example}/{per.example}"' if per else f'write it like "{example} each"'
    if not isinstance(value, str) or len(value) > 100:
        raise InputError("", f"{quoted(value)} is not a rate with its unit", fix)
    text = re.sub(r"(?i)[ -]?CO2[ -]?(eq|e)?", "", plain(value))
    head, *divisor = re.split(r"(?i)/| per ", text if per else _EACH.sub("", text), maxsplit=1)
    match = _AMOUNT.fullmatch(head.strip())
    if match is None:
        fix += ", with no sign or separators, and decimals as in 0.5"
        raise InputError("", f"{quoted(value)} does not start with a clear amount", fix)
    labels = [label for side in ("before", "after") if (label := match[side].strip())]
    if len(labels) != 1:
        raise InputError("", f"{quoted(value)} does not say what the amount is in", fix)
    size = 1.0
    if per and divisor and per.accepts(unit := parse_unit(divisor[0].strip())):
        size = per.size(unit)
    elif per or divisor:
        raise InputError("", f"{quoted(value)} is not a rate for {per.name if per else 'one stud'}", fix)
    amount = parse_number(match["number"]) / size
    if amount > _LARGEST:
        raise InputError("", f"{quoted(value)} is too large", "check the number and its unit")
    return amount, labels[0]


def _cost(value: object, per: Kind | None) -> Rate:
    return value if isinstance(value, Rate) else Rate(*_split(value, per, "2.5 EUR"))


def _carbon(value: object, per: Kind | None) -> Rate:
    if isinstance(value, Rate):
        return value
    amount, label = _split(value, per, f"1.5 {CARBON_UNIT}")
    unit = parse_unit(label)
    if not _MASS.accepts(unit):
        raise InputError("", f"{quoted(value)} is not a mass of carbon", f'give it in "{CARBON_UNIT}"')
    return Rate(amount * _MASS.size(unit), CARBON_UNIT)


def _cost_per(kind: Kind | None) -> PlainValidator:
    return PlainValidator(partial(_cost, per=kind), json_schema_input_type=str)


def _carbon_per(kind: Kind | None) -> PlainValidator:
    return PlainValidator(partial(_carbon, per=kind), json_schema_input_type=str)


class RateList(Table):
    """A rate for any of the quantities."""

    synonyms: ClassVar[Mapping[str, str]] = {"studs": "stud"}
    mistakes: ClassVar[Mapping[str, str]] = {"rebar": "bars", "reinforcement": "bars", "sheet": "deck"}

    def given(self) -> dict[str, Rate]:
        return {item: rate for item, rate in self if rate is not None}


class CostRates(RateList):
    """In one currency, under any label."""

    steel: Annotated[Rate, _cost_per(_MASS)] | None = None
    concrete: Annotated[Rate, _cost_per(_VOLUME)] | None = None
    deck: Annotated[Rate, _cost_per(_AREA)] | None = None
    stud: Annotated[Rate, _cost_per(None)] | None = None
    bars: Annotated[Rate, _cost_per(_MASS)] | None = None

    def _complete(self) -> Iterator[Problem]:
        currencies = {rate.unit.casefold(): rate.unit for rate in self.given().values()}
        if len(currencies) > 1:
            yield Problem("", "the rates mix currencies", f"give them all in {either(currencies.values())}")


class CarbonRates(RateList):
    """As a mass of CO2 equivalent."""

    steel: Annotated[Rate, _carbon_per(_MASS)] | None = None
    concrete: Annotated[Rate, _carbon_per(_VOLUME)] | None = None
    deck: Annotated[Rate, _carbon_per(_AREA)] | None = None
    stud: Annotated[Rate, _carbon_per(None)] | None = None
    bars: Annotated[Rate, _carbon_per(_MASS)] | None = None


class Rates(Table):
    """There are no built-in rates."""

    mistakes: ClassVar[Mapping[str, str]] = {"price": "cost", "co2": "carbon", "co2e": "carbon"}

    cost: CostRates = CostRates.model_construct()
    carbon: CarbonRates = CarbonRates.model_construct()


class _RatesFile(Table):
    rates: Rates


def read_rates(path: str | os.PathLike[str]) -> Rates:
    """The [rates] table of any file, so that a floor's own can serve for others."""
    table = {key: value for key, value in read_document(path).items() if key.strip().lower() == "rates"}
    rates = validate(_RatesFile, table).rates if table else Rates()
    if not (rates.cost.given() or rates.carbon.given()):
        raise InputError(os.fspath(path), "the file gives no rates", "add [rates.cost] or [rates.carbon]")
    return rates
