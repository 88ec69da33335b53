"""Graphs with coordinates, and positive definite matrices on them."""

import numpy as np
from scipy import sparse
from scipy.spatial import Delaunay

from fem.solver import analyse, factorise
from fem.sparse import BlockMatrix, BlockPattern, starts_of


def grid(columns, rows):
    """The points and quadrilaterals of a grid of so many points."""
    x, y = np.meshgrid(np.arange(columns), np.arange(rows), indexing="ij")
    number = np.arange(x.size).reshape(x.shape)
    cells = np.stack([number[:-1, :-1], number[1:, :-1], number[1:, 1:], number[:-1, 1:]], axis=-1)
    return np.column_stack([x.ravel(), y.ravel(), np.zeros(x.size)]), cells.reshape(-1, 4)


def holed_triangles(rng, count):
    """Random triangles with three openings, in which points are left unconnected."""
    points = rng.random((count, 2))
    cells = Delaunay(points).simplices.astype(np.int64)
    for centre in rng.random((3, 2)):
        cells = cells[np.linalg.norm(points[cells].mean(axis=1) - centre, axis=1) > 0.12]
    return np.column_stack([points, np.zeros(count)]), cells


def frame(count):
    """The joints and members of a cubic lattice."""
    number = np.arange(count**3).reshape(count, count, count)
    layers = [np.moveaxis(number, axis, 0) for axis in range(3)]
    members = np.concatenate([np.column_stack([layer[:-1].ravel(), layer[1:].ravel()]) for layer in layers])
    return np.argwhere(number >= 0).astype(float), members


def pattern_of(widths, *cells):
    return BlockPattern.from_cliques(starts_of(widths), cells)


def random_matrix(rng, pattern):
    """Diagonally dominant, so its condition number is below about 100."""
    matrix = BlockMatrix(pattern, rng.uniform(-1, 1, pattern.row_start[-1])).to_scipy()
    matrix = matrix + matrix.T
    matrix = matrix + sparse.diags_array(1.05 * abs(matrix).sum(axis=1) + 0.1)
    return BlockMatrix.from_scipy(matrix, pattern.block_start)


def chain(count, held=True):
    """The stiffness of points joined by unit springs, with one more to ground at each end if `held`."""
    diagonal = np.full(count, 2.0)
    diagonal[[0, -1]] = 2.0 if held else 1.0
    return sparse.diags_array(
        [-np.ones(count - 1), diagonal, -np.ones(count - 1)], offsets=[-1, 0, 1]
    ).tocsr()


def factor_of(matrix):
    """Factor a SciPy matrix, one equation to a block, without the help of coordinates."""
    blocks = BlockMatrix.from_scipy(sparse.csr_array(matrix), np.arange(matrix.shape[0] + 1))
    return factorise(analyse(blocks.pattern, np.zeros((matrix.shape[0], 3))), blocks)
