"""JSON that people can read: a line for each key, and each list of numbers on one line."""

import json
from collections.abc import Iterator
from pathlib import Path

from deckwise.results import Document

_encode = json.JSONEncoder(allow_nan=False).encode


def write_json(path: Path, document: Document) -> None:
    """In ASCII, so that any reader gets it right whatever its locale. A NaN is an error."""
    with path.open("w", encoding="ascii", newline="\n") as file:
        file.writelines(_pieces(document, "\n"))
        file.write("\n")


def _pieces(value: object, newline: str) -> Iterator[str]:
    if isinstance(value, dict) and value:
        brackets, entries = "{}", [(f"{_encode(key)}: ", entry) for key, entry in value.items()]
    elif isinstance(value, list) and value and isinstance(value[0], dict | str):
        brackets, entries = "[]", [("", entry) for entry in value]
    else:
        yield _encode(value)
        return
    inner = newline + "  "
    for index, (label, entry) in enumerate(entries):
        yield ("," if index else brackets[0]) + inner + label
        yield from _pieces(entry, inner)
    yield newline + brackets[1]
