"""Deckwise's own answer."""

from benchmarks.problem import Answer, Problem
from fem.model import UZ
from fem.structure import Structure


def solve(problem: Problem) -> Answer:
    structure = Structure(problem.model)
    solution = structure.solve(problem.loads[None])
    frequency = structure.modes(problem.mode_count).frequency[: problem.mode_count]
    seconds = dict(structure.stopwatch.seconds)
    return Answer(solution.displacement[0, :, UZ], solution.reaction[0, :, UZ], frequency, seconds)
