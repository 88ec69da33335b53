"""Deckwise's own answers. Run as a module, this is the child process that gives one."""

import json
import pickle
import resource
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.problem import Problem
from fem.arrays import Floats
from fem.model import UZ
from fem.solver import analyse, factorise
from fem.sparse import BlockMatrix
from fem.structure import Structure
from fem.timing import Stopwatch


def analysis(problem: Problem) -> dict[str, Any]:
    stopwatch = Stopwatch()
    with stopwatch.phase("whole"):
        structure = Structure(problem.model)
        solution = structure.solve(problem.loads[None])
        frequency = structure.modes(problem.mode_count).frequency[: problem.mode_count]
    seconds = dict(structure.stopwatch.seconds)
    return {
        "seconds": seconds | {"other": stopwatch.seconds["whole"] - sum(seconds.values())},
        "deflection": solution.displacement[0, :, UZ],
        "reaction": solution.reaction[0, :, UZ],
        "frequency": frequency,
    }


def factorisation(system: tuple[BlockMatrix, Floats, Floats]) -> dict[str, Any]:
    (matrix, block_xyz, load), stopwatch = system, Stopwatch()
    with stopwatch.phase("order"):
        symbolic = analyse(matrix.pattern, block_xyz)
    with stopwatch.phase("factor"):
        factor = factorise(symbolic, matrix)
    return {"seconds": stopwatch.seconds, "solution": factor.solve(load), "flops": symbolic.flops}


def command(task: Callable[[Any], dict[str, Any]], small: object, real: object, folder: Path) -> list[str]:
    """The command that does `task` on `small`, to load the kernels, and then on `real`."""
    given = folder / "task.pickle"
    with given.open("wb") as file:
        pickle.dump((task, small, real), file, pickle.HIGHEST_PROTOCOL)
    return [sys.executable, "-m", __name__, str(given)]


def main(given: Path, result: Path) -> None:
    with given.open("rb") as file:
        task, small, real = pickle.load(file)
    task(small)
    baseline = {"baseline_kib": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss}
    result.write_text(json.dumps(baseline | task(real), default=np.ndarray.tolist))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
