"""The list of the files in a folder that Deckwise wrote. No other file is ever deleted or overwritten."""

import os
from itertools import count
from pathlib import Path

from deckwise.output.names import LEDGER


class Ledger:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.renamed: list[tuple[Path, Path]] = []
        """Other people's files that were in the way, and where they are now."""

    def files(self) -> list[Path]:
        """Those that still exist, oldest first."""
        try:
            names = (self.folder / LEDGER).read_text("utf-8", "replace").splitlines()
        except (FileNotFoundError, NotADirectoryError):
            return []
        paths = (self.folder / name for name in dict.fromkeys(names) if Path(name).name == name)
        return [path for path in paths if path.is_file()]

    def take(self, source: Path) -> None:
        """Move a file in. It is listed first, so that a crash cannot leave it unlisted."""
        target = self.folder / source.name
        if os.path.lexists(target) and target not in self.files():
            free = (target.with_stem(f"{target.stem}.kept-{number}") for number in count(1))
            kept = target.rename(next(path for path in free if not os.path.lexists(path)))
            self.renamed.append((target, kept))
        with (self.folder / LEDGER).open("a", encoding="utf-8") as ledger:
            ledger.write(f"{target.name}\n")
        source.replace(target)

    def delete_files(self) -> None:
        for path in reversed(self.files()):
            path.unlink()
        self.forget()

    def forget(self) -> None:
        (self.folder / LEDGER).unlink(missing_ok=True)
