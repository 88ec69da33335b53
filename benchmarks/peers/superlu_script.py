"""SciPy's SuperLU in symmetric mode, without pivoting, ordered by METIS or by its own minimum degree."""

import json
import resource
import sys
from pathlib import Path
from time import perf_counter
from typing import Any

import numpy as np
import pymetis  # type: ignore[import-not-found]
from scipy import sparse
from scipy.sparse.linalg import splu


def _metis_order(matrix: Any) -> tuple[Any, float]:
    """The order and its seconds. Only METIS itself is timed, not the graph made for it."""
    graph = sparse.csr_matrix((np.ones(matrix.nnz, np.int8), matrix.indices.copy(), matrix.indptr.copy()))
    graph.setdiag(0)
    graph.eliminate_zeros()
    adjacency = pymetis.CSRAdjacency(graph.indptr.astype(np.int64), graph.indices.astype(np.int64))
    start = perf_counter()
    order, _ = pymetis.nested_dissection(adjacency=adjacency)
    return np.array(order), perf_counter() - start


def main(given: Path, result: Path) -> None:
    job, seconds = json.loads(given.read_text()), {}
    matrix, load = sparse.load_npz(Path(job["folder"], "whole.npz")), np.load(Path(job["folder"], "load.npy"))
    baseline = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    order, own_ordering = np.arange(len(load)), "MMD_AT_PLUS_A"
    if job["ordering"] == "METIS":
        order, seconds["order"] = _metis_order(matrix)
        matrix, own_ordering = matrix[order][:, order].sorted_indices(), "NATURAL"
    start = perf_counter()
    factor = splu(matrix.T, own_ordering, diag_pivot_thresh=0.0, options={"SymmetricMode": True})
    seconds["factor" if seconds else "order and factor"] = perf_counter() - start
    load[order] = factor.solve(load[order])
    result.write_text(json.dumps({"seconds": seconds, "baseline_kib": baseline, "solution": load.tolist()}))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
