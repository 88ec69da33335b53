"""The eigensolver against closed forms and dense LAPACK."""

import numpy as np
import pytest
from scipy import linalg, sparse

from fem.solver import MassRoot, NotConverged, analyse, factorise, lowest_modes, modes
from tests.fem.solver.meshes import chain, factor_of, holed_triangles, pattern_of, random_matrix

ACCURACY = 1e-9  # promised for eigenvalues
SHAPE_ACCURACY = 1e-6  # ten times the residual at which the iteration stops


def root_of(matrix):
    entries = sparse.coo_array(matrix)
    return MassRoot(entries.row, entries.col, entries.data, entries.shape)


def unit_masses(stiffness, count, shift=0.0, **options):
    identity = sparse.eye_array(stiffness.shape[0])
    found = lowest_modes(factor_of(stiffness + shift * identity), root_of(identity), count, shift, **options)
    assert_are_modes(stiffness, identity, *found, shift)
    return found[0]


def assert_are_modes(stiffness, root, eigenvalues, shapes, shift=0.0):
    inertia = root @ (root.T @ shapes)
    np.testing.assert_allclose(shapes.T @ inertia, np.eye(len(eigenvalues)), atol=ACCURACY)
    unbalanced = np.linalg.norm(stiffness @ shapes - inertia * eigenvalues, axis=0)
    assert (unbalanced <= SHAPE_ACCURACY * (eigenvalues + shift) * np.linalg.norm(inertia, axis=0)).all()


def chain_eigenvalues(count):
    """The second-difference matrix has the eigenvectors sin(k π j / (count + 1))."""
    return 4 * np.sin(np.arange(1, count + 1) * np.pi / (2 * (count + 1))) ** 2


@pytest.mark.parametrize(
    ("size", "count"), [(2, 1), (7, 7), (9, 20), (30, 12), (150, 140), (600, 10), (900, 90)]
)
def test_chain(size, count):
    np.testing.assert_allclose(
        unit_masses(chain(size), count), chain_eigenvalues(size)[:count], rtol=ACCURACY
    )


def test_square_net_does_not_part_a_pair():
    exact = np.sort(np.add.outer(chain_eigenvalues(30), chain_eigenvalues(30)).ravel())
    np.testing.assert_allclose(
        unit_masses(sparse.kronsum(chain(30), chain(30)), 9), exact[:10], rtol=ACCURACY
    )


@pytest.mark.parametrize(("bays", "count", "expected"), [(8, 1, 8), (9, 8, 9), (12, 13, 24), (40, 3, 40)])
def test_identical_bays(bays, count, expected):
    eigenvalues = unit_masses(sparse.block_diag([chain(50)] * bays), count)
    np.testing.assert_allclose(eigenvalues, np.repeat(chain_eigenvalues(50), bays)[:expected], rtol=ACCURACY)


@pytest.mark.parametrize("spread", [1e-10, 1e-8, 1e-7, 1e-6, 1e-5, 1e-3])
def test_nearly_identical_bays(spread):
    scales = 1 + spread * np.arange(20)
    eigenvalues = unit_masses(sparse.block_diag([scale * chain(50) for scale in scales]), 10)
    exact = np.sort(np.outer(scales, chain_eigenvalues(50)).ravel())
    assert len(eigenvalues) >= 10
    np.testing.assert_allclose(eigenvalues, exact[: len(eigenvalues)], rtol=ACCURACY)


def test_every_mode_the_same():
    np.testing.assert_allclose(unit_masses(3.0 * sparse.eye_array(70), 2), np.full(70, 3.0), rtol=ACCURACY)


@pytest.mark.parametrize("shift", [1e-9, 1e-5, 1e-2])
def test_free_bodies(shift):
    eigenvalues = unit_masses(sparse.block_diag([chain(100, held=False)] * 3), 10, shift)
    # A free chain has the eigenvectors cos(k π (j + ½) / count). Zero is met to the round-off in K.
    exact = np.repeat(4 * np.sin(np.arange(4) * np.pi / 200) ** 2, 3)
    np.testing.assert_allclose(eigenvalues, exact, rtol=ACCURACY, atol=1e-14)
    assert (eigenvalues >= 0).all()


@pytest.mark.parametrize(("count", "below", "expected"), [(3, 70, 70), (12, 5, 12), (0, 4, 4), (0, 0, 0)])
def test_up_to(count, below, expected):
    exact = chain_eigenvalues(500)
    eigenvalues = unit_masses(chain(500), count, up_to=0.9999 * exact[below])
    np.testing.assert_allclose(eigenvalues, exact[:expected], rtol=ACCURACY)


@pytest.mark.parametrize(("columns", "rank"), [(1, 1), (5, 3), (90, 90), (200, 6), (200, 11), (700, 700)])
def test_any_mass_against_lapack(columns, rank):
    rng = np.random.default_rng(columns + rank)
    xyz, cells = holed_triangles(rng, 150)
    matrix = random_matrix(rng, pattern_of(rng.integers(1, 6, len(xyz)), cells))
    stiffness, size = matrix.to_scipy(), matrix.pattern.size
    root = rng.standard_normal((size, rank)) * (rng.random((size, rank)) < 0.02)
    if rank < columns:
        root = root @ rng.standard_normal((rank, columns))
    eigenvalues, shapes = lowest_modes(factorise(analyse(matrix.pattern, xyz), matrix), root_of(root), 15)
    inverses = linalg.eigh(root @ root.T, stiffness.toarray(), eigvals_only=True)[::-1]
    np.testing.assert_allclose(eigenvalues, 1 / inverses[: min(15, rank)], rtol=ACCURACY)
    assert_are_modes(stiffness, root, eigenvalues, shapes)


def test_no_mass():
    eigenvalues, shapes = lowest_modes(factor_of(chain(5)), root_of(np.zeros((5, 2))), 3)
    assert eigenvalues.shape == (0,)
    assert shapes.shape == (5, 0)


def test_repeatable_and_reports_progress():
    factor, root, reports = factor_of(chain(300)), root_of(sparse.eye_array(300)), []
    first = lowest_modes(factor, root, 6, progress=lambda *report: reports.append(report))
    assert reports[-1] == (6, 6)
    assert np.array_equal(first[1], lowest_modes(factor, root, 6)[1])


def test_failure_to_converge_is_an_error(monkeypatch):
    monkeypatch.setattr(modes, "_MOST_STEPS", 2)
    with pytest.raises(NotConverged, match="of 10 modes converged"):
        unit_masses(chain(300), 10)


def test_bad_mass_is_refused():
    with pytest.raises(ValueError, match="within"):
        MassRoot(np.array([5]), np.array([0]), np.ones(1), (5, 1))
    with pytest.raises(ValueError, match="finite"):
        root_of(np.array([[np.nan]]))
    with pytest.raises(ValueError, match="5 equations"):
        lowest_modes(factor_of(chain(5)), root_of(np.eye(4)), 1)


def test_spectrum_ten_decades_wide():
    """The square of the second difference is a simply supported beam."""
    stiffness, identity = chain(500) @ chain(500), sparse.eye_array(500)
    eigenvalues, shapes = lowest_modes(factor_of(stiffness), root_of(identity), 450)
    # The round-off in factoring K, whose norm is 16, limits the lowest.
    np.testing.assert_allclose(eigenvalues, chain_eigenvalues(500)[:450] ** 2, rtol=ACCURACY, atol=1e-14)
    np.testing.assert_allclose(shapes.T @ shapes, np.eye(450), atol=ACCURACY)


def test_close_modes_are_resolved_across_restarts():
    """A chain on a stiff bed has its modes crowded together, like a floor of many bays."""
    eigenvalues = unit_masses(chain(1500) + 0.02 * sparse.eye_array(1500), 10)
    np.testing.assert_allclose(eigenvalues, chain_eigenvalues(1500)[:10] + 0.02, rtol=ACCURACY)
