"""`python -m deckwise.pictures RESULTS_FOLDER PICTURE_FOLDER`."""

import sys
from pathlib import Path

from deckwise.pictures.page import compose
from deckwise.pictures.saved import read_saved_floor
from deckwise.pictures.studio import Studio
from deckwise.pictures.subjects import subjects


def main(results: Path, into: Path) -> None:
    saved = read_saved_floor(results)
    studio = Studio(saved)
    for subject in subjects(saved):
        page = compose(saved.document["title"], subject, studio.photograph(subject))
        page.save(into / f"{subject.name}.png", compress_level=2)
    studio.close()


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
