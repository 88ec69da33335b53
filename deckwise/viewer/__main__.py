"""`python -m deckwise.viewer window RESULTS`, `page RESULTS FILE` or `gifs RESULTS FOLDER MODE...`."""

import sys
from pathlib import Path

from deckwise.output.lock import locked_folder
from deckwise.pictures.launch import EXPLAINED, PictureError
from deckwise.pictures.saved import read_saved_floor
from deckwise.viewer.gif import write_gifs
from deckwise.viewer.web_page import web_page
from deckwise.viewer.window import Window


def main(job: str, results: Path, rest: list[str]) -> None:
    if job == "window":
        with locked_folder(results, lambda: None):  # so that both files come from one run
            saved = read_saved_floor(results)
        Window(saved).run()
    elif job == "page":
        Path(rest[0]).write_text(web_page(read_saved_floor(results)), "utf-8")
    else:
        write_gifs(read_saved_floor(results), [int(number) for number in rest[1:]], Path(rest[0]))


if __name__ == "__main__":
    try:
        main(sys.argv[1], Path(sys.argv[2]), sys.argv[3:])
    except PictureError as error:
        print(error)
        sys.exit(EXPLAINED)
