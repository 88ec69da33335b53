"""Whether two answers agree, and only then how their times compare."""

import numpy as np

from benchmarks.problem import Answer, Problem
from fem.arrays import Floats


def _worst(ours: Floats, theirs: Floats, scale: Floats | float) -> float:
    relative = (ours - theirs) / scale
    return float(relative[np.abs(relative).argmax()])


def differences(problem: Problem, ours: Answer, theirs: Answer) -> dict[str, float]:
    """The worst of each kind. Deflections, at every node, are measured against the largest."""
    sag = float(theirs.deflection[np.abs(theirs.deflection).argmax()])
    our_forces, their_forces = (
        np.array([answer.reaction[nodes].sum() for nodes in problem.supports]) for answer in (ours, theirs)
    )
    return {
        "deflections": _worst(ours.deflection, theirs.deflection, sag),
        "reactions": _worst(our_forces, their_forces, their_forces),
        "frequencies": _worst(ours.frequency, theirs.frequency, theirs.frequency),
    }


def difference_text(problem: Problem, ours: Answer, theirs: Answer) -> str:
    return ", ".join(f"{name} {value:+.2%}" for name, value in differences(problem, ours, theirs).items())


def agree(problem: Problem, ours: Answer, theirs: Answer) -> bool:
    return all(abs(value) <= problem.tolerance for value in differences(problem, ours, theirs).values())


def answer_text(answer: Answer) -> str:
    phases = ", ".join(f"{name} {seconds:.2f}" for name, seconds in answer.seconds.items())
    sag, first = 1e3 * np.abs(answer.deflection).max(), answer.frequency[0]
    return f"{sag:.4f} mm, {first:.4f} Hz in {answer.total_seconds:.2f} s ({phases})"
