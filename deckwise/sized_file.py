"""A floor file rewritten with new sections. Everything else, comments included, stays as it was typed."""

from pathlib import Path
from typing import Any

import tomlkit

from calcs.errors import InputError
from calcs.reading import read_toml_text
from floors.schema import Floor


def _key(table: Any, wanted: str) -> str:
    return str(next(key for key in table if key.strip().lower() == wanted))


def refuse_existing(path: Path) -> None:
    if path.exists():
        raise InputError(str(path), "this exists already, and is left as it is", "Remove it, or give --out.")
    if not path.parent.is_dir():
        raise InputError(str(path), "its folder does not exist", "Create the folder, or give another --out.")


def sized_text(source: Path, before: Floor, after: Floor) -> str:
    document = tomlkit.parse(read_toml_text(source))
    for table, old, new in zip(document[_key(document, "beams")], before.beams, after.beams, strict=True):
        if new.section != old.section:
            table[_key(table, "section")] = new.section.name
    return tomlkit.dumps(document)


def write_new(path: Path, text: str) -> None:
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except OSError as error:
        if not isinstance(error, FileExistsError):
            path.unlink(missing_ok=True)  # half a floor would still read as a floor
        problem = f"the file cannot be written ({error.strerror})"
        raise InputError(str(path), problem, "Check its folder, or give another --out.") from None
