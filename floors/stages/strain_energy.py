"""Which beams a mode works hardest, and so which are worth stiffening."""

import numpy as np

from fem.arrays import Floats
from fem.elements.beam import beam_matrices, beam_set
from fem.model import Model
from fem.structure import Modes
from floors.mesh.floor_mesh import FloorMesh


def member_energy_shares(model: Model, mesh: FloorMesh, modes: Modes) -> Floats:
    """(modes, members): the part of each mode's strain energy that is in each beam's steel."""
    moved = modes.shape[:, model.beams.nodes].reshape(len(modes.shape), -1, 12)
    energy = np.einsum("cmi,mij,cmj->cm", moved, beam_matrices(beam_set(model)), moved, optimize=True)
    by_member = np.add.reduceat(energy, mesh.member_start[:-1], axis=1)
    return np.asarray(by_member / (2 * np.pi * modes.frequency[:, None]) ** 2)
