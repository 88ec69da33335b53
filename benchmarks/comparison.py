"""Whether two answers agree, which decides whether their times may be compared."""

from collections.abc import Callable

import numpy as np

from benchmarks.measurement import Contest
from benchmarks.problem import Problem
from fem.arrays import Floats

Answer = dict[str, Floats]
DISAGREES = "disagrees"


def _worst(ours: Floats, theirs: Floats, scale: Floats | float) -> float:
    if ours.shape != theirs.shape:
        return np.inf
    relative = (ours - theirs) / scale
    return float(relative[np.abs(relative).argmax()])


def analysis_differences(problem: Problem, ours: Answer, theirs: Answer) -> dict[str, float]:
    """The worst of each kind. Deflections, at every node, are measured against the largest."""
    sag = float(theirs["deflection"][np.abs(theirs["deflection"]).argmax()])
    our_forces, their_forces = (
        np.array([answer["reaction"][nodes].sum() for nodes in problem.supports]) for answer in (ours, theirs)
    )
    return {
        "deflections": _worst(ours["deflection"], theirs["deflection"], sag),
        "reactions": _worst(our_forces, their_forces, their_forces),
        "frequencies": _worst(ours["frequency"], theirs["frequency"], ours["frequency"]),
    }


def solution_differences(ours: Answer, theirs: Answer) -> dict[str, float]:
    return {"solution": _worst(ours["solution"], theirs["solution"], np.abs(ours["solution"]).max())}


def check_agreement(
    contest: Contest, differences: Callable[[Answer, Answer], dict[str, float]], tolerance: float
) -> None:
    """Record each peer's differences, and a fault if any is too large or not a number."""
    for peer in contest.comparable_peers:
        peer.differences = differences(contest.ours.fastest.answer, peer.fastest.answer)
        if not all(abs(value) <= tolerance for value in peer.differences.values()):
            peer.fault = f"{DISAGREES} by over {100 * tolerance:g}%"
