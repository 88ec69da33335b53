"""The fill that nested dissection leaves, against theory and against minimum degree."""

import numpy as np
import pytest
from scipy.sparse.linalg import splu
from scipy.spatial.transform import Rotation

from fem.solver import analyse, ordering
from tests.fem.solver.meshes import frame, grid, holed_triangles, pattern_of, random_matrix


def analysed(xyz, *cells):
    """Six equations to a point, as in a shell, so that merging supernodes adds few zeros."""
    return analyse(pattern_of(np.full(len(xyz), 6), *cells), xyz)


def test_grid_meets_the_theory():
    """George (1973): a k x k grid takes under 31/4 k² log₂ k entries and 829/84 k³ multiplications."""
    small, large = (analysed(*grid(k, k)) for k in (63, 127))
    assert large.factor_entries < 6**2 * 31 / 4 * 127**2 * np.log2(127)
    assert large.flops < 2 * 6**3 * 829 / 84 * 127**3
    # Doubling k adds 31/4 entries a point; the next term, in log k / k, takes off about a tenth.
    growth = (large.factor_entries / 127**2 - small.factor_entries / 63**2) / 6**2
    assert growth == pytest.approx(31 / 4, rel=0.15)


@pytest.mark.parametrize("angles", [(17, 0, 0), (45, 0, 0), (30, 50, 70)])
def test_turning_moving_and_renumbering_a_grid_changes_little(angles):
    xyz, cells = grid(60, 45)
    shuffle = np.random.default_rng(0).permutation(len(xyz))
    moved = Rotation.from_euler("zyx", angles, degrees=True).apply(0.25 * xyz[shuffle]) + 4e6
    # Ties are broken differently; cuts across the mesh lines would double the work.
    assert analysed(moved, np.argsort(shuffle)[cells]).flops < 1.1 * analysed(xyz, cells).flops


@pytest.mark.parametrize("mesh", [holed_triangles(np.random.default_rng(0), 6000), frame(12)])
def test_irregular_fill_is_near_that_of_minimum_degree(mesh):
    xyz, cells = mesh
    matrix = random_matrix(np.random.default_rng(0), pattern_of(np.ones(len(xyz), dtype=np.int64), cells))
    peer = splu(matrix.to_scipy().tocsc(), "MMD_AT_PLUS_A", 0.0, options={"SymmetricMode": True})
    # Minimum degree is at its best on graphs this small, and stores no zeros.
    assert analysed(xyz, cells).factor_entries < 1.2 * 6**2 * peer.L.nnz


def test_without_coordinates_a_long_strip_still_fills_in_proportion():
    xyz, cells = grid(2000, 4)
    # No front need hold more than a cut and the two beside it, of four points each.
    for coordinates in (xyz, np.zeros_like(xyz)):
        assert analysed(coordinates, cells).factor_entries < (6 * len(xyz)) * (3 * 4 * 6)


def test_uncoupled_meshes_in_one_place_cost_no_more_than_apart():
    xyz, cells = grid(40, 40)
    together = analysed(np.repeat(xyz, 2, axis=0), 2 * cells, 2 * cells + 1)
    assert together.flops == pytest.approx(2 * analysed(xyz, cells).flops, rel=0.05)  # ties break differently


def test_hub_adds_only_its_own_rows():
    xyz, cells = grid(40, 40)
    spokes = np.column_stack([np.arange(len(xyz)), np.full(len(xyz), len(xyz))])
    with_hub = analysed(np.vstack([xyz, xyz.mean(axis=0)]), cells, spokes)
    expected = analysed(xyz, cells).factor_entries + 6**2 * len(xyz)
    assert with_hub.factor_entries == pytest.approx(expected, rel=0.05)  # ties break differently


def test_order_is_the_same_on_any_number_of_threads(monkeypatch):
    xyz, cells = holed_triangles(np.random.default_rng(0), 9000)
    pattern = pattern_of(np.full(len(xyz), 3), cells)
    orders = []
    for threads in (1, 2, 5):
        monkeypatch.setattr(ordering, "thread_count", lambda threads=threads: threads)
        orders.append(ordering.dissection_order(pattern, xyz))
    assert np.array_equal(np.sort(orders[0]), np.arange(len(xyz)))
    assert all(np.array_equal(order, orders[0]) for order in orders)
