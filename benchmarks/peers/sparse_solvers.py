"""MKL PARDISO and SuperLU on a matrix of ours."""

from pathlib import Path

import numpy as np
from scipy import sparse

from benchmarks.child_process import run_peer_script
from benchmarks.measurement import Run
from fem.arrays import Floats
from fem.jit import thread_count
from fem.sparse import BlockMatrix


def save_system(matrix: BlockMatrix, load: Floats, folder: Path) -> None:
    """Each solver gets the form it works on, so that no conversion counts in its time or its memory."""
    whole = matrix.to_scipy()
    for name, part in (("whole", whole), ("upper", sparse.triu(whole, format="csr"))):
        part.indices, part.indptr = part.indices.astype(np.int32), part.indptr.astype(np.int32)
        sparse.save_npz(folder / f"{name}.npz", sparse.csr_matrix(part), compressed=False)
    np.save(folder / "load.npy", load)


def pardiso(folder: Path, ordering: str, limit: float) -> Run:
    cores = {"MKL_NUM_THREADS": str(thread_count()), "MKL_DYNAMIC": "FALSE"}
    return run_peer_script("pardiso_script.py", {"folder": str(folder), "ordering": ordering}, cores, limit)


def superlu(folder: Path, ordering: str, limit: float) -> Run:
    return run_peer_script("superlu_script.py", {"folder": str(folder), "ordering": ordering}, {}, limit)
