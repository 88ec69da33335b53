"""Response-spectrum analysis of the storey model, as a shear building in each direction."""

from dataclasses import dataclass

import numpy as np

from calcs.terms import given
from calcs.units import GRAVITY
from fem.arrays import Floats
from seismic.model import StoreyModel
from seismic.rules import Rules
from seismic.spectrum import coefficient
from seismic.static import weights


@dataclass(frozen=True, eq=False)
class StoreyModes:
    """Every mode, the longest first."""

    periods: Floats
    shapes: Floats
    """(modes, storeys), with a peak of 1."""
    effective_weights: Floats
    forces: Floats
    """(modes, storeys), signed and unscaled."""
    correlation: Floats

    @property
    def base_shear(self) -> float:
        return float(self.cqc(self.forces.sum(axis=1)))

    def cqc(self, responses: Floats) -> Floats:
        return cqc(responses, self.correlation)


def cqc(responses: Floats, coefficients: Floats) -> Floats:
    """Combine (modes, ...) values of one response. Combined values must never be added up afterwards."""
    return np.asarray(np.sqrt((responses * np.tensordot(coefficients, responses, 1)).sum(axis=0).clip(0)))


def srss(responses: Floats) -> Floats:
    return np.asarray(np.linalg.norm(responses, axis=0))


def correlation(periods: Floats, damping: float) -> Floats:
    """Der Kiureghian's coefficients, for equal damping."""
    r = periods / periods[:, None]
    return np.asarray(
        8 * damping**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * damping**2 * r * (1 + r) ** 2)
    )


def storey_modes(rules: Rules, model: StoreyModel, stiffness: Floats, behaviour: float) -> StoreyModes:
    weight = weights(model)
    root = np.sqrt(weight / GRAVITY)
    drift = np.eye(len(weight)) - np.eye(len(weight), k=-1)
    squares, vectors = np.linalg.eigh(drift.T * stiffness @ drift / np.outer(root, root))
    periods, shapes = 2 * np.pi / np.sqrt(squares), vectors.T / root
    shapes /= shapes[np.arange(len(shapes)), np.abs(shapes).argmax(axis=1), None]
    participation = shapes @ weight / (shapes**2 @ weight)
    spectral = coefficient(rules, model.site, behaviour, given("T", periods, "period")).value
    forces = (spectral * participation)[:, None] * shapes * weight
    return StoreyModes(
        periods, shapes, participation * (shapes @ weight), forces, correlation(periods, model.damping)
    )
