"""Element forces by the spectrum method, against a 3-DOF model assembled element by element about the origin."""

import numpy as np
import pytest
from pytest import approx
from scipy.linalg import block_diag, eigh

from tests.building.builders import analyse, both

FLAT = [[0, 0.6], [20, 0.6]]  # so that the reference needs no code spectrum


def random_storeys(seed):
    rng = np.random.default_rng(seed)
    for width in (30, 30, 18):
        lines = [("x", 0), ("x", 15), ("y", rng.uniform(0, 8)), ("y", width - rng.uniform(0, 6))]
        yield width, rng.uniform(2e6, 4e6), [(*line, rng.uniform(1e8, 4e8)) for line in lines]


def reference(storeys):
    """Each element's CQC force under an earthquake along y, over the CQC base shear."""
    count, rows, springs, masses = len(storeys), [], [], []
    for index, (width, weight, elements) in enumerate(storeys):
        to_centre = np.array([[1, 0, -7.5], [0, 1, width / 2], [0, 0, 1]])
        masses.append(weight / 9.80665 * to_centre.T @ np.diag([1, 1, (width**2 + 15**2) / 12]) @ to_centre)
        for direction, at, stiffness in elements:
            floors = np.eye(count)[index] - np.eye(count, k=-1)[index]
            rows.append(np.kron(floors, [1, 0, -at] if direction == "x" else [0, 1, at]))
            springs.append(stiffness)
    rows, mass = np.array(rows), block_diag(*masses)
    squares, shapes = eigh(rows.T * springs @ rows, mass)
    forces = springs * (rows @ (shapes * (np.tile([0, 1, 0], count) @ mass @ shapes) / squares)).T
    r = np.sqrt(squares / squares[:, None])
    rho = 0.02 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 0.01 * r * (1 + r) ** 2)
    base = forces[:, 2] + forces[:, 3]
    return np.sqrt(np.diag(forces.T @ rho @ forces) / (base @ rho @ base)).reshape(count, 4).T


@pytest.mark.parametrize("seed", range(5))
def test_sway_and_twist_are_coupled(seed):
    storeys = list(random_storeys(seed))
    tables = [
        {
            "height": "3 m",
            "weight": f"{weight} N",
            "outline": [[0, 0], [width, 0], [width, 15], [0, 15]],
            "elements": [
                {"name": name, "direction": direction, "at": at, "stiffness": f"{stiffness} N/m"}
                for name, (direction, at, stiffness) in zip("SNWE", elements, strict=True)
            ],
        }
        for width, weight, elements in storeys
    ]
    seismic = {
        "spectrum": FLAT,
        "method": "spectrum",
        "overrides": {"accidental": 0},
        **both("steel-eccentric"),
    }
    y = analyse({"seismic": seismic, "storeys": tables}).seismic.y
    found = np.array(list(y.elements.values())) / (y.spectrum.scale * y.spectrum.shears[0])
    assert found == approx(reference(storeys), rel=1e-8)  # round-off
