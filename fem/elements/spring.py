"""The spring of no length, between two nodes or from one to the ground."""

import numpy as np

from fem.arrays import Floats
from fem.model import Springs


def spring_matrices(springs: Springs) -> Floats:
    """The (m, 12, 12) stiffness; the rows and columns of the ground are ignored on assembly."""
    stiffness = np.asarray(springs.stiffness, np.float64)
    return np.block([[stiffness, -stiffness], [-stiffness, stiffness]])
