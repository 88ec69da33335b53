"""PyNite with its sparse solver, and without its slow stability check."""

from benchmarks.child_process import run_peer_script
from benchmarks.measurement import Run
from benchmarks.peers.translation import plate_job
from benchmarks.problem import Problem


def solve(problem: Problem, limit: float) -> Run:
    job = plate_job(problem, "it has no rigid offsets, so it cannot take the same beams")
    return run_peer_script("pynite_script.py", job, {}, limit)
