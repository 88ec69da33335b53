"""OpenSeesPy in the fastest set-up found for it."""

import sysconfig
from dataclasses import asdict, dataclass
from pathlib import Path

import numpy as np

from benchmarks.peers.child_process import run_script
from benchmarks.problem import Answer, PeerUnavailable, Problem
from fem.arrays import Floats
from fem.elements.beam import beam_set
from fem.mass import mass_blocks
from fem.model import isotropic_section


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


def _tuned_blas(threads: int) -> dict[str, str]:
    """The wheel brings the reference BLAS, and Debian's OpenBLAS does not recognise newer processors."""
    folder = Path("/usr/lib", sysconfig.get_config_var("MULTIARCH") or "", "openblas-pthread")
    if not folder.exists():
        print("  (Debian's OpenBLAS is missing, so OpenSeesPy is not at its best.)")
        return {}
    flags = Path("/proc/cpuinfo").read_text().split()
    core = "SkylakeX" if "avx512f" in flags else "Haswell" if "avx2" in flags else None
    libraries = f"{folder / 'libblas.so.3'}:{folder / 'liblapack.so.3'}"
    return {"LD_PRELOAD": libraries, "OPENBLAS_NUM_THREADS": str(threads)} | (
        {"OPENBLAS_CORETYPE": core} if core else {}
    )


def _uniform_plate(section: Floats) -> tuple[float, float, float]:
    poisson, thickness = section[0, 1] / section[0, 0], np.sqrt(12 * section[3, 3] / section[0, 0])
    modulus = section[0, 0] * (1 - poisson**2) / thickness
    if not np.allclose(isotropic_section(modulus, poisson, thickness), section):
        raise PeerUnavailable("is given solid slabs only")
    return modulus, poisson, thickness


def solve(problem: Problem, setup: Setup | None = None) -> Answer:
    setup = setup or _best_setup(problem)
    model, beams = problem.model, beam_set(problem.model)
    mass = mass_blocks(model)
    lumped = np.einsum("nii->ni", mass)
    coupled_mass = np.count_nonzero(mass) > np.count_nonzero(lumped)
    if len(model.springs.nodes) or len(model.links.nodes) or beams.released.any() or coupled_mass:
        raise PeerUnavailable("is not given springs, links, releases or offset mass")
    job = {
        "xyz": model.xyz,
        "fixed": model.fixed.astype(int),
        "mass": lumped,
        "loads": problem.loads,
        "sections": [_uniform_plate(section) for section in model.shells.stiffness],
        "shells": np.column_stack([model.shells.section, model.shells.nodes]),
        "beams": list(zip(beams.nodes, beams.offset, beams.frame[:, 2], beams.rigidity, strict=True)),
        "mode_count": problem.mode_count,
        **asdict(setup),
    }
    return run_script(Path(__file__).with_name("opensees_script.py"), job, _tuned_blas(setup.blas_threads))
