"""Our models in the terms that other programs take."""

from typing import Any

import numpy as np

from benchmarks.measurement import NoAnswer
from benchmarks.problem import Problem
from fem.arrays import Floats
from fem.mass import mass_blocks
from fem.model import NO_NODE, UZ, isotropic_section


def uniform_plate(section: Floats) -> tuple[float, float, float]:
    """Modulus, Poisson's ratio and thickness."""
    poisson, thickness = section[0, 1] / section[0, 0], np.sqrt(12 * section[3, 3] / section[0, 0])
    modulus = section[0, 0] * (1 - poisson**2) / thickness
    if not np.allclose(isotropic_section(modulus, poisson, thickness), section):
        raise NoAnswer("not run: it is given solid slabs only")
    return modulus, poisson, thickness


def plate_job(problem: Problem, why_no_beams: str) -> dict[str, Any]:
    """One solid slab of quadrilaterals under vertical load."""
    model, shells = problem.model, problem.model.shells
    if len(model.beams.nodes):
        raise NoAnswer(f"not run: {why_no_beams}")
    if len(shells.stiffness) > 1 or (shells.nodes == NO_NODE).any():
        raise NoAnswer("not run: it is given one section and quadrilaterals only")
    modulus, poisson, thickness = uniform_plate(shells.stiffness[0])
    return {
        "xyz": model.xyz,
        "fixed": model.fixed,
        "quads": shells.nodes,
        "material": (modulus, poisson, shells.mass[0] / thickness),
        "thickness": thickness,
        "loads": problem.loads[:, UZ],
        "mass": mass_blocks(model)[:, UZ, UZ],
        "mode_count": problem.mode_count,
    }
