"""Modes of rigid floors that sway both ways and twist, for the forces in their elements."""

import numpy as np

from calcs.terms import given
from calcs.units import GRAVITY
from fem.arrays import Floats
from seismic.modal import correlation
from seismic.model import StoreyModel
from seismic.rules import Rules
from seismic.spectrum import coefficient
from seismic.static import weights
from seismic.torsion import Diaphragms, StoreyActions


def _deformations(floors: Diaphragms) -> Floats:
    """(3, storeys, unknowns): each storey's two drifts at its centre of rigidity, and its twist.

    The unknowns are every floor's x, then y, then turn, at its mass centre.
    """
    count = len(floors.size)
    step = np.eye(count) - np.eye(count, k=-1)
    arm = floors.rigidity_centre[:, None] - floors.mass_centre
    none = np.zeros_like(step)
    rows = [[step, none, -step * arm[..., 1]], [none, step, step * arm[..., 0]], [none, none, step]]
    return np.array([np.hstack(row) for row in rows])


def coupled_actions(rules: Rules, model: StoreyModel, floors: Diaphragms, axis: int) -> StoreyActions:
    """Unscaled. Each floor's rotary inertia is that of its mass spread over its bounding box."""
    mass, count = weights(model) / GRAVITY, len(model.storeys)
    root = np.sqrt(np.concatenate([mass, mass, mass * (floors.size**2).sum(axis=1) / 12]))
    springs = np.concatenate([*floors.stiffness.T, floors.torsional_stiffness])
    deformation = _deformations(floors).reshape(3 * count, -1) / root
    squares, vectors = np.linalg.eigh(deformation.T * springs @ deformation)
    periods, shaken = 2 * np.pi / np.sqrt(squares), slice(axis * count, (axis + 1) * count)
    behaviour = model.directions[axis].system.behaviour
    spectral = GRAVITY * coefficient(rules, model.site, behaviour, given("T", periods, "period")).value
    amplitudes = root[shaken] @ vectors[shaken] * spectral / squares
    actions = (springs * (deformation @ (vectors * amplitudes)).T).reshape(-1, 3, count)
    return StoreyActions(actions[:, :2], actions[:, 2], correlation(periods, model.damping))
