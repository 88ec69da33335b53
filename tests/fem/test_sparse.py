"""Block matrices against the same matrices held dense."""

import numpy as np
import pytest
from scipy.sparse import csr_array

from fem.sparse import BlockMatrix, BlockPattern, entry_index, starts_of


@pytest.fixture(params=range(3))
def assembled(request):
    """Random elements, with absent and repeated blocks, added into a block matrix and a dense one."""
    rng = np.random.default_rng(request.param)
    block_start = starts_of(rng.integers(1, 7, 40))
    cliques = [rng.integers(-1, 38, (20, 4)), rng.integers(-1, 38, (9, 2)), np.empty((0, 3), dtype=np.int64)]
    pattern = BlockPattern.from_cliques(block_start, cliques)
    matrix, dense = BlockMatrix.zeros(pattern), np.zeros((pattern.size, pattern.size))
    structure = (block_start, pattern.block_of, pattern.indptr, pattern.indices, pattern.column_offset)
    for blocks in [*cliques[0], *cliques[1], *np.arange(40)[:, None]]:
        equations = np.flatnonzero(np.isin(pattern.block_of, blocks))
        vector = rng.uniform(1, 2, len(equations))
        for (row, column), value in np.ndenumerate(np.outer(vector, vector)):
            i, j = equations[row], equations[column]
            matrix.values[entry_index(i, j, *structure, pattern.row_start)] += value
            dense[i, j] += value
    return matrix, dense


def test_pattern_holds_the_coupled_entries_and_no_others(assembled):
    matrix, dense = assembled
    assert np.array_equal(matrix.to_scipy().toarray(), dense)
    assert len(matrix.values) == np.count_nonzero(dense)
    assert matrix.to_scipy().has_canonical_format


def test_diagonal(assembled):
    matrix, dense = assembled
    assert np.array_equal(matrix.diagonal(), dense.diagonal())


def test_from_scipy(assembled):
    matrix, dense = assembled
    copy = BlockMatrix.from_scipy(csr_array(dense), matrix.pattern.block_start)
    assert np.array_equal(copy.values, matrix.values)


@pytest.mark.parametrize("shape", [(), (1,), (5,), (0,)])
def test_product(assembled, shape):
    matrix, dense = assembled
    x = np.random.default_rng(0).uniform(1, 2, (len(dense), *shape))
    # Sums of a hundred positive terms, in another order.
    np.testing.assert_allclose(matrix.multiply(x), dense @ x, rtol=1e-13)


def test_no_equations():
    matrix = BlockMatrix.zeros(BlockPattern.from_cliques(np.array([0]), []))
    assert matrix.diagonal().shape == (0,)
    assert matrix.multiply(np.empty((0, 2))).shape == (0, 2)


def test_bad_structure_is_refused():
    with pytest.raises(ValueError, match="names block 2"):
        BlockPattern.from_cliques(np.array([0, 1, 2]), [np.array([[0, 2]])])
    with pytest.raises(ValueError, match="at least one equation"):
        BlockPattern.from_cliques(np.array([0, 1, 1]), [])
