"""Which kind of input a file holds, and what each command takes."""

import os
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from calcs.errors import InputError, either, quoted
from calcs.reading import read_document

FLOOR, BUILDING = "floor", "building"
_SUPPORTED = (FLOOR, BUILDING)


def kind_of(document: Mapping[str, Any]) -> str:
    if "kind" not in document and "storeys" in document:
        fix = f'add kind = "{BUILDING}" at the top of the file'
        raise InputError("kind", "the file has storeys, but does not say that it is a building", fix)
    typed = document.get("kind", FLOOR)
    kind = str(typed).strip().lower()
    if kind not in _SUPPORTED:
        problem = (
            "is not supported yet" if kind == "connection" else "is not a kind of file that Deckwise reads"
        )
        raise InputError("kind", f"{quoted(typed)} {problem}", f"write {either(_SUPPORTED)}")
    return kind


def floors_only(place: str, what: str, fix: str) -> InputError:
    return InputError(place, f"{what} is for floors, and this is a building", fix)


def refuse_building(file: str | os.PathLike[str], command: str) -> None:
    """Any other fault is left for the floor's reader to report."""
    kind = FLOOR
    with suppress(InputError):
        kind = kind_of(read_document(file))
    if kind == BUILDING:
        fix = "use deckwise run, and open the report.html that it writes"
        raise floors_only(os.fspath(file), f"deckwise {command}", fix)
