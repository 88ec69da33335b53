"""`deckwise new`."""

from importlib.resources import files
from pathlib import Path

from calcs.errors import InputError
from deckwise.terminal import Terminal


def write_starter(path: Path) -> None:
    text = files("deckwise").joinpath("starter.toml").read_text("utf-8")
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        fix = "give another name, as in: deckwise new level-2.toml"
        raise InputError(str(path), "this exists already, and is left as it is", fix) from None
    except OSError as error:
        problem = f"the file cannot be written ({error.strerror})"
        raise InputError(str(path), problem, "check that its folder exists and may be written to") from None
    typed = f'"{path}"' if " " in str(path) else path
    Terminal.out().say(f"Wrote {path}. Edit it, or run it as it is: deckwise run {typed}", wrap=False)
