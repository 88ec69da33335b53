"""Sparse Cholesky factorisation and the lowest modes of a structure.

`analyse` a pattern once, `factorise` each matrix that has it, then `Factor.solve` or `lowest_modes`.
"""

from fem.solver.cholesky import BadPivot, factorise
from fem.solver.lanczos import NotConverged
from fem.solver.modes import MassRoot, lowest_modes
from fem.solver.substitution import Factor
from fem.solver.symbolic import Symbolic, analyse

__all__ = [
    "BadPivot",
    "Factor",
    "MassRoot",
    "NotConverged",
    "Symbolic",
    "analyse",
    "factorise",
    "lowest_modes",
]
