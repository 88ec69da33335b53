"""MKL PARDISO's Cholesky factorisation of an upper triangle."""

import json
import resource
import sys
from pathlib import Path
from time import perf_counter
from typing import Any

import numpy as np
from pypardiso import PyPardisoSolver  # type: ignore[import-not-found]
from scipy import sparse

_POSITIVE_DEFINITE = 2
_ORDERINGS = {"nested dissection": 3, "minimum degree": 0}  # 3 is METIS on every core
_PHASES = {"order": 11, "factor": 22, "solve": 33}


def _solve(upper: Any, load: Any, ordering: str) -> dict[str, Any]:
    """Phase by phase, because the wrapper's `factorize` also copies or hashes the matrix."""
    solver, seconds = PyPardisoSolver(mtype=_POSITIVE_DEFINITE), {}
    solver.set_iparm(1, 1)  # or it ignores every other setting
    solver.set_iparm(2, _ORDERINGS[ordering])
    for name, phase in _PHASES.items():
        solver.set_phase(phase)
        start = perf_counter()
        solution = solver._call_pardiso(upper, load)
        seconds[name] = perf_counter() - start
    solver.free_memory(everything=True)
    del seconds["solve"]
    return {"seconds": seconds, "solution": solution.tolist()}


def main(given: Path, result: Path) -> None:
    job = json.loads(given.read_text())
    folder, ordering = Path(job["folder"]), job["ordering"]
    upper, load = sparse.load_npz(folder / "upper.npz"), np.load(folder / "load.npy")
    _solve(sparse.identity(1000, format="csr"), np.ones(1000), ordering)  # loads MKL's kernels
    baseline = {"baseline_kib": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss}
    result.write_text(json.dumps(baseline | _solve(upper, load, ordering)))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
