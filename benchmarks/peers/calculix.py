"""CalculiX on every core, with S4 shells and the solver that Debian builds it with, SPOOLES."""

import shutil

from benchmarks.child_process import NOT_INSTALLED, run_peer_script
from benchmarks.measurement import NoAnswer, Run
from benchmarks.peers.blas import tuned_blas
from benchmarks.peers.translation import plate_job
from benchmarks.problem import Problem
from fem.jit import thread_count


def solve(problem: Problem, limit: float) -> Run:
    job = plate_job(problem, "it expands beams into bricks, so offset I-beams would be another mesh")
    if not shutil.which("ccx"):
        raise NoAnswer(NOT_INSTALLED)
    cores = dict.fromkeys(("OMP_NUM_THREADS", "NUMBER_OF_CPUS"), str(thread_count()))
    return run_peer_script("calculix_script.py", job, tuned_blas(1) | cores, limit)
