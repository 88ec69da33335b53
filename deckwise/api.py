"""`deckwise run`, from Python."""

import os
import warnings
from typing import TYPE_CHECKING

from deckwise.pipeline import execute
from deckwise.results import Results
from floors.schema import Floor

if TYPE_CHECKING:
    from building.schema import Building


def run(
    path_or_floor: "str | os.PathLike[str] | Floor | Building",
    out: str | os.PathLike[str] | None = None,
    plots: bool = True,
    check_mesh: bool = False,
) -> Results:
    """Analyse a floor or a building, write its results and return them. Nothing is printed.

    Args:
        path_or_floor: A floor or building file, or a `Floor` or `Building` built in Python.
        out: The folder for the results. For a file it is `<stem>-results` beside it by default; for an object
            nothing is written unless this is given.
        plots: Whether to draw a floor's pictures into that folder. If they cannot be drawn, a warning says why.
        check_mesh: Whether to run a floor again on a finer mesh, and compare in `results.mesh_check`.

    Raises:
        InputError: The input is bad, the model is unstable, or `out` cannot be written.
    """
    outcome = execute(path_or_floor, out, plots=plots, check_mesh=check_mesh)
    for warning in outcome.warnings:
        warnings.warn(warning, stacklevel=2)
    return outcome.results
