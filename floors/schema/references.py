"""The [[references]] tables: figures from elsewhere, for a run to show beside its own."""

from collections.abc import Iterator, Mapping
from typing import Annotated, ClassVar

from pydantic import PlainValidator

from calcs.errors import InputError, Problem, quoted
from calcs.tables import Table, Text
from calcs.units import is_number, parse_number
from floors.schema import limits

_Value = str | float
_Figures = tuple[tuple[str, _Value], ...]


def _as_typed(value: object) -> _Value:
    if is_number(value):
        return parse_number(value)
    if isinstance(value, str):
        return value
    raise InputError("", f"{quoted(value)} is not a value", 'write one number and its unit, such as "5.2 Hz"')


def _figures(table: object) -> _Figures:
    if not isinstance(table, Mapping) or any(isinstance(value, Mapping) for value in table.values()):
        fix = 'put each path in quotes, as in "cases.live.max_deflection" = "10 mm"'
        raise InputError("", "this is not a table of paths and values", fix)
    if len(table) > limits.REFERENCES:
        raise InputError("", f"there are more than {limits.REFERENCES} figures", "keep those that matter")
    return tuple((" ".join(str(path).split()), _as_typed(value)) for path, value in table.items())


class Reference(Table):
    """One `figure` and its `value`, or a table of `figures`, from one source. A figure is a path into results.json.

    Values stay as typed, since the figure decides the kind of unit.
    """

    mistakes: ClassVar[Mapping[str, str]] = {"path": "figure", "result": "figure", "expected": "value"}

    source: Text
    figure: Text = ""
    value: Annotated[_Value, PlainValidator(_as_typed, json_schema_input_type=_Value)] | None = None
    figures: Annotated[_Figures, PlainValidator(_figures, json_schema_input_type=dict[str, _Value])] = ()

    def pairs(self) -> _Figures:
        """Every path with its value."""
        return self.figures if self.value is None else ((self.figure, self.value), *self.figures)

    def _complete(self) -> Iterator[Problem]:
        if not self.source:
            yield Problem("source", "this is empty", "say where the figure comes from")
        if not self.figure and (self.value is not None or not self.figures):
            yield Problem("figure", "this is required, but missing", 'add one such as "modes[0].frequency"')
        if self.figure and self.value is None:
            yield Problem("value", "this is required, but missing", "add the figure's value, with its unit")
