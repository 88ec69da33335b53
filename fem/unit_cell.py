"""The plate that a periodic solid is equivalent to, from one cell in bricks (Caillerie 1984).

The cell is symmetric about x = 0 and y = 0, so a quarter is enough: under stretching and bending its faces are
planes of symmetry, and under shear and twist planes of antisymmetry. It takes the plate's strains e + z k and
a periodic disturbance of least energy. The bricks are boxes with Wilson's nine incompatible modes.
"""

from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy.linalg import solveh_banded

from fem.arrays import Bools, Floats, Ints

_CORNERS = np.array(list(product((0, 1), repeat=3)))
_SIGNS = 2.0 * _CORNERS - 1
_NODAL, _ALL = 24, 33
# Rows ex, ey, gxy, ez, gxz, gyz: the displacement and the derivative of each term.
_TERMS = [(0, 0, 0), (1, 1, 1), (2, 0, 1), (2, 1, 0), (3, 2, 2), (4, 0, 2), (4, 2, 0), (5, 1, 2), (5, 2, 1)]


@dataclass(frozen=True, eq=False)
class Homogenised:
    """For a material of unit modulus."""

    stiffness: Floats
    """(6, 6) from ex, ey, gxy, kx, ky, kxy to the resultants about z = 0."""
    stress: Floats
    """(points, 3, 6): sx, sy and txy from the same strains."""


def _elasticity(poisson: float) -> Floats:
    shear = 1 / (2 * (1 + poisson))
    normal = np.array([1.0, 1, 0, 1, 0, 0])
    return np.asarray(
        shear * (np.diag(1 + normal) + 2 * poisson / (1 - 2 * poisson) * np.outer(normal, normal))
    )


def _strains(natural: Floats, centre_z: Floats, size: Floats) -> Floats:
    """(m, 6, 39) strains at one natural point, from nodes, incompatible modes and the six plate strains."""
    slopes = np.empty((11, 3))
    for k in range(3):
        slopes[:8, k] = _SIGNS[:, k] * np.delete(1 + _SIGNS * natural, k, axis=1).prod(axis=1) / 8
    slopes[8:] = np.diag(-2 * natural)
    rows = np.zeros((len(size), 6, _ALL + 6))
    for row, moved, by in _TERMS:
        rows[:, row, moved:_ALL:3] = slopes[:, by] * 2 / size[:, by, None]
    for row in range(3):
        rows[:, row, _ALL + row] = 1
        rows[:, row, _ALL + 3 + row] = centre_z + natural[2] * size[:, 2] / 2
    return rows


def _solve(dofs: Ints, matrices: Floats, loads: Floats, held: Bools) -> Floats:
    equation = np.where(held, -1, np.cumsum(~held) - 1)[dofs]
    rows, columns = np.broadcast_arrays(equation[:, :, None], equation[:, None, :])
    lower = (columns >= 0) & (rows >= columns)
    below, count = (rows - columns)[lower], int((~held).sum())
    width = int(below.max()) + 1
    band = np.bincount(columns[lower] * width + below, matrices[lower], count * width).reshape(count, width)
    forces = np.zeros((count + 1, loads.shape[2]))
    np.add.at(forces, equation, loads)
    forces[:-1], forces[-1] = solveh_banded(band.T, forces[:-1], lower=True, overwrite_ab=True), 0
    return forces[equation]


def homogenise(
    grid: tuple[Floats, Floats, Floats], solid: Bools, poisson: float, points: Floats
) -> Homogenised:
    """`grid` has the planes along x, y and z, `solid` the boxes that are filled, `points` where stress is wanted."""
    boxes = np.argwhere(solid)
    low = np.column_stack([planes[boxes[:, k]] for k, planes in enumerate(grid)])
    size = np.column_stack([np.diff(planes)[boxes[:, k]] for k, planes in enumerate(grid)])
    centre, elasticity = low + size / 2, _elasticity(poisson)
    rows = np.stack([_strains(point / np.sqrt(3), centre[:, 2], size) for point in _SIGNS], axis=1)
    stresses = (elasticity @ rows).reshape(len(boxes), 48, -1)
    energy = (
        rows.reshape(stresses.shape).transpose(0, 2, 1) @ stresses * (size.prod(axis=1) / 8)[:, None, None]
    )
    kept = np.r_[:_NODAL, _ALL : _ALL + 6]
    modes = -np.linalg.solve(energy[:, _NODAL:_ALL, _NODAL:_ALL], energy[:, _NODAL:_ALL, kept])
    energy = energy[:, kept][:, :, kept] + energy[:, kept, _NODAL:_ALL] @ modes

    shape = tuple(len(planes) for planes in grid)
    used, nodes = np.unique(
        np.ravel_multi_index(tuple((boxes[:, None] + _CORNERS).T), shape).T, return_inverse=True
    )
    dofs = (3 * nodes.reshape(-1, 8, 1) + np.arange(3)).reshape(-1, _NODAL)
    i, j, _ = np.unravel_index(used, shape)
    on_x, on_y = np.isin(i, (0, shape[0] - 1)), np.isin(j, (0, shape[1] - 1))
    state = np.zeros((len(boxes), _NODAL + 6, 6))
    state[:, _NODAL:] = np.eye(6)
    for cases, held in (([0, 1, 3, 4], [on_x, on_y, used == used[0]]), ([2, 5], [on_y, on_x, on_x | on_y])):
        loads = -energy[:, :_NODAL, _NODAL:][:, :, cases]
        state[:, :_NODAL, cases] = _solve(
            dofs, energy[:, :_NODAL, :_NODAL], loads, np.column_stack(held).ravel()
        )
    stiffness = (state.transpose(0, 2, 1) @ energy @ state).sum(axis=0) / (np.ptp(grid[0]) * np.ptp(grid[1]))
    # Stretching and shear do not couple in a symmetric cell; a quarter alone does not show that.
    is_shear = np.arange(6) % 3 == 2
    stiffness *= is_shear == is_shear[:, None]

    stress = []
    for point in points:
        box = int((np.abs(point - centre) * 2 / size).max(axis=1).argmin())
        at = _strains((point - centre[box]) * 2 / size[box], centre[box : box + 1, 2], size[box : box + 1])[0]
        strain = at[:, kept] @ state[box] + at[:, _NODAL:_ALL] @ modes[box] @ state[box]
        stress.append((elasticity @ strain)[:3] * (is_shear[:3, None] == is_shear))
    return Homogenised(stiffness, np.array(stress))
