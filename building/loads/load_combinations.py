"""Strength, allowable-stress and service combinations (Part 6, 2019)."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product
from typing import Literal, NamedTuple

from building.loads.code_tables import Row, read_rows
from building.loads.occupancies import Occupancy
from calcs.errors import InputError, either, quoted

_KINDS = ("strength", "allowable", "service")
_LATERAL = ("W", "E", "Wser", "Eser")
_CASES = ("D", "L", "Lp", "Lr", "S", "R", "T", *(one + axis for one in _LATERAL for axis in ("", "x", "y")))
_IN_TURN = {"X": ("Lr", "S", "R"), "Y": ("Lr", "S")} | {one: (one, one + "x", one + "y") for one in _LATERAL}
_STRENGTH_TO_WORKING = 0.7
_WORKING_NOTE = "The factor on third-edition earthquake forces (1 in place of 0.7) is from memory."

_Terms = tuple[tuple[str, float], ...]


class Combination(NamedTuple):
    name: str
    """Such as "1.2D + 1.6L + 0.5S"."""
    factors: Mapping[str, float]
    number: int
    """Its place in the code's list."""
    unconfirmed: tuple[str, ...] = ()


def combinations(
    kind: str,
    cases: Iterable[str],
    *,
    earthquake: Literal["strength", "working"] | None = None,
    half_live_for: Sequence[Occupancy] = (),
    live_reduced: bool = False,
    vertical: float = 0.0,
) -> tuple[Combination, ...]:
    """Every combination of the cases present, with wind and earthquake in both senses.

    Args:
        kind: "strength", "allowable" or "service".
        cases: Among D, L, Lp (live load that is never halved, such as partitions), Lr, S, R, T, W, E, and for
            service drift Wser and Eser. The last four may end in x or y.
        earthquake: The level of E, which it must be told: "strength" for Standard 2800's fourth edition,
            "working" for its third.
        half_live_for: To take 0.5 L in strength combinations 3 to 5, every occupancy that makes up L.
        live_reduced: Whether L has been reduced, which rules out 0.5 L.
        vertical: The vertical earthquake over the dead load. It is put in D's factor, in the worse sense.
    """
    present = tuple(dict.fromkeys(cases))
    _refuse_bad_request(kind, present, earthquake)
    if half_live_for and kind == "strength":
        _refuse_half_live(half_live_for, live_reduced)
    found: dict[frozenset[tuple[str, float]], Combination] = {}
    for row in read_rows("combinations"):
        if row["kind"] != kind or not all(_cases_of(symbol, present) for symbol in row["needs"].split()):
            continue
        working = earthquake == "working" and "E" in row["needs"].split()
        halved = bool(half_live_for) and row["half_live"] == "yes"
        for terms in _expand(row, present, halved, working):
            terms = _with_vertical(terms, vertical)
            notes = (_WORKING_NOTE,) if working else ()
            found.setdefault(
                frozenset(terms), Combination(_name(terms), dict(terms), int(row["number"]), notes)
            )
    return tuple(found.values())


def _with_vertical(terms: _Terms, vertical: float) -> _Terms:
    """Downward, except where the dead load's factor is below 1, which is a check of uplift."""
    shaken = vertical * sum(abs(factor) for case, factor in terms if case in ("E", "Ex", "Ey"))
    return tuple(
        (case, round(factor + (shaken if factor >= 1 else -shaken), 6) if case == "D" else factor)
        for case, factor in terms
    )


def _cases_of(symbol: str, present: Sequence[str]) -> list[str]:
    names = ("L", "Lp") if symbol == "L" else _IN_TURN.get(symbol, (symbol,))
    return [name for name in names if name in present]


def _expand(row: Row, present: Sequence[str], halved: bool, working: bool) -> Iterator[_Terms]:
    choices: list[list[_Terms]] = []
    for term in row["terms"].split("+"):
        number, symbol = term.split()
        factor, names = float(number), _cases_of(symbol, present)
        if symbol == "E" and working:
            factor = round(factor / _STRENGTH_TO_WORKING, 6)
        if symbol == "L":
            choices.append([tuple((name, 0.5 if halved and name == "L" else factor) for name in names)])
        elif names:
            senses = (1, -1) if symbol in _LATERAL else (1,)
            choices.append([((name, sense * factor),) for name in names for sense in senses])
    for picked in product(*choices):
        yield tuple(term for terms in picked for term in terms)


def _name(terms: _Terms) -> str:
    words = (
        f"{'-' if factor < 0 else '+'} {f'{abs(factor):g}' if abs(factor) != 1 else ''}{case}"
        for case, factor in terms
    )
    return " ".join(words).removeprefix("+ ")


def _refuse_bad_request(kind: str, present: Sequence[str], earthquake: str | None) -> None:
    if kind not in _KINDS:
        raise InputError("", f"{quoted(kind)} is not a kind of combination", f"write {either(_KINDS)}")
    for case in present:
        if case not in _CASES:
            raise InputError("", f"{quoted(case)} is not a load case", f"write {either(_CASES)}")
    if kind == "service" or not _cases_of("E", present):
        return
    if earthquake not in ("strength", "working"):
        fix = 'give earthquake="strength" for the fourth edition of Standard 2800, or "working" for the third'
        raise InputError("", "the level of the earthquake forces is not given", fix)
    if kind == "strength" and earthquake == "working":
        problem = "third-edition earthquake forces are at working level, too low for strength combinations"
        raise InputError(
            "", problem, 'use the "allowable" combinations, or the fourth edition of Standard 2800'
        )


def _refuse_half_live(occupancies: Sequence[Occupancy], live_reduced: bool) -> None:
    if live_reduced:
        raise InputError("", "0.5 L is not allowed on a reduced live load", "take one relief or the other")
    for occupancy in occupancies:
        if not occupancy.admits_half_live:
            problem = (
                f"0.5 L is not allowed for {quoted(occupancy.name)}: it is for tabulated loads under 5 kN/m2, "
                "other than roofs, parking, assembly, balconies and stairs"
            )
            raise InputError("", problem, "use the whole live load")
