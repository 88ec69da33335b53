"""OpenSeesPy in the fastest set-up found for it."""

from dataclasses import asdict, dataclass

import numpy as np

from benchmarks.child_process import run_peer_script
from benchmarks.measurement import NoAnswer, Run
from benchmarks.peers.blas import tuned_blas
from benchmarks.peers.translation import uniform_plate
from benchmarks.problem import Problem
from fem.elements.beam import beam_set
from fem.mass import mass_blocks


@dataclass(frozen=True)
class Setup:
    quad: tuple[str, ...]
    """The element, then its options."""
    system: tuple[str | int, ...] = ("Mumps",)
    numberer: str = "RCM"
    blas_threads: int = 1


def _best_setup(problem: Problem) -> Setup:
    """ShellMITC4 is the fastest, but composite action needs ASDShellQ4's better membrane.

    Slower on the plate: UmfPack, SparseSYM, BandSPD, ShellDKGQ and a second BLAS thread. Mumps's symmetric mode
    and the other numberers gain nothing.
    """
    return Setup(quad=("ASDShellQ4",) if len(problem.model.beams.nodes) else ("ShellMITC4",))


def solve(problem: Problem, limit: float) -> Run:
    setup = _best_setup(problem)
    model, beams = problem.model, beam_set(problem.model)
    mass = mass_blocks(model)
    lumped = np.einsum("nii->ni", mass)
    coupled_mass = np.count_nonzero(mass) > np.count_nonzero(lumped)
    if len(model.springs.nodes) or len(model.links.nodes) or beams.released.any() or coupled_mass:
        raise NoAnswer("not run: it is not given springs, links, releases or offset mass")
    job = {
        "xyz": model.xyz,
        "fixed": model.fixed.astype(int),
        "mass": lumped,
        "loads": problem.loads,
        "sections": [uniform_plate(section) for section in model.shells.stiffness],
        "shells": np.column_stack([model.shells.section, model.shells.nodes]),
        "beams": list(zip(beams.nodes, beams.offset, beams.frame[:, 2], beams.rigidity, strict=True)),
        "mode_count": problem.mode_count,
        **asdict(setup),
    }
    return run_peer_script("opensees_script.py", job, tuned_blas(setup.blas_threads), limit)
