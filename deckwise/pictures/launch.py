"""Starting the process that draws, and explaining its failure."""

import os
import subprocess
import sys
from pathlib import Path

COMMAND = (
    sys.executable,
    "-P",
    "-m",
    "deckwise.pictures",
)  # -P: the user's own scripts must not shadow modules
_TIME_LIMIT = 900  # s: a broken graphics driver may hang
_ADVICE = (
    "Drawing needs OpenGL, though no display. On Debian or Ubuntu, install libegl1 libgl1 libgl1-mesa-dri. "
    "To skip the pictures, use --no-plots."
)


class PictureError(Exception):
    pass


def draw_pictures(results: Path, into: Path) -> list[str]:
    """Draw the results saved in one folder into another, and return the pictures' names."""
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(str(entry) for entry in sys.path if entry)}
    try:
        child = subprocess.run(
            [*COMMAND, str(results.absolute()), str(into.absolute())],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            env=environment,
            timeout=_TIME_LIMIT,
        )
    except subprocess.TimeoutExpired:
        raise PictureError(f"Drawing did not finish in {_TIME_LIMIT} s. {_ADVICE}") from None
    if child.returncode == 1 and (complaint := child.stderr.decode(errors="replace").strip()):
        raise PictureError(f"Drawing failed ({complaint.splitlines()[-1][:300]}). {_ADVICE}")
    if child.returncode:
        raise PictureError(f"The drawing process crashed (code {child.returncode}). {_ADVICE}")
    return sorted(picture.name for picture in into.glob("*.png"))
