"""Pydantic field types that take what people type and hold plain SI floats."""

from functools import partial
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator

from calcs.errors import InputError, quoted
from calcs.typed_text import plain
from calcs.units.quantities import (
    DENSITY,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    PRESSURE,
    STRESS,
    Kind,
    parse_number,
    parse_quantity,
    split_quantity,
)


def quantity_of(kind: Kind) -> BeforeValidator:
    return BeforeValidator(partial(parse_quantity, kind=kind), json_schema_input_type=str)


def _whole_number(value: object) -> int:
    number = parse_number(value)
    if not number.is_integer():
        raise InputError("", f"{quoted(value)} is not a whole number", "write one such as 3")
    return int(number)


def _degrees(value: object) -> float:
    if isinstance(value, str):
        value = plain(value.replace("º", "°")).lower()
        for suffix in ("°", "degrees", "degree", "deg"):
            value = value.removesuffix(suffix)
    return parse_number(value)


def _ratio(value: object) -> float:
    if isinstance(value, str) and value.strip().endswith(("%", "٪")):
        return parse_number(value.strip()[:-1]) / 100
    return parse_number(value)


def within(low: str | float, high: str | float, *, or_zero: bool = False) -> AfterValidator:
    """A range of plausible values, whose ends are quantities in the field's own kind of unit, or numbers."""
    (least, _, _), (most, size, label) = _limit(low), _limit(high)

    def check(value: float) -> float:
        slack = 1e-9 * abs(value)  # A limit typed in another unit differs by round-off.
        if least - slack <= value <= most + slack or (or_zero and value == 0):
            return value
        raise InputError(
            "",
            f"{value / size:.6g}{label} is outside the accepted range, {low} to {high}",
            "check the number and its unit" if label else "give a value in that range",
        )

    return AfterValidator(check)


def _limit(limit: str | float) -> tuple[float, float, str]:
    """The limit in SI, and the size and label of its unit."""
    if not isinstance(limit, str):
        return limit, 1.0, ""
    number, unit = split_quantity(limit, "")
    return number * unit.size, unit.size, f" {limit.partition(' ')[2]}"


Length = Annotated[float, quantity_of(LENGTH)]
Force = Annotated[float, quantity_of(FORCE)]
LineLoad = Annotated[float, quantity_of(LINE_LOAD)]
Pressure = Annotated[float, quantity_of(PRESSURE)]
Stress = Annotated[float, quantity_of(STRESS)]
Moment = Annotated[float, quantity_of(MOMENT)]
Density = Annotated[float, quantity_of(DENSITY)]
Number = Annotated[float, BeforeValidator(parse_number)]
Count = Annotated[int, BeforeValidator(_whole_number)]
Ratio = Annotated[float, BeforeValidator(_ratio)]
Degrees = Annotated[float, BeforeValidator(_degrees), within(-360, 360)]
