"""Ordering and factorisation of our own matrices, beside other sparse solvers."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from timeit import repeat

import numpy as np
from scipy.linalg.blas import dgemm

from benchmarks import engine
from benchmarks.child_process import run_script
from benchmarks.comparison import check_agreement, solution_differences
from benchmarks.measurement import OURS, Contest, Measurement, measure
from benchmarks.models import floors, plate
from benchmarks.peers.sparse_solvers import pardiso, save_system, superlu
from benchmarks.problem import Problem
from benchmarks.report import Section, Target, table
from fem.arrays import Floats
from fem.sparse import BlockMatrix
from fem.structure import Structure

_PARDISO = "PARDISO"
_TOLERANCE = 1e-5  # round-off times the condition number of a million unknowns
_LIMIT = 45  # s, of a peer's whole process
_LARGE, _WARM_UP_SIZE = 500_000, 5_000
_METHOD = (
    "Every solver gets the same assembled matrix, and their solutions for its load are compared. We also get "
    "the nodes' blocks and coordinates; the peers find their order from the graph alone. PARDISO (`mtype=2`) "
    "uses every core, and the faster of its two orderings sets the target. SuperLU runs in symmetric mode, "
    "without pivoting."
)


def _system(problem: Problem) -> tuple[BlockMatrix, Floats, Floats]:
    """The stiffness, where each of its blocks lies, and the load."""
    structure = Structure(problem.model)
    matrix, numbering = structure.stiffness, structure.layout.numbering
    freedom = numbering.owner[numbering.unknown]
    block_xyz = problem.model.xyz[freedom[matrix.pattern.block_start[:-1]] // 6]
    return matrix, block_xyz, problem.loads.ravel()[freedom]


def _contest(problem: Problem, small: Problem, quick: bool) -> Contest:
    system = matrix, _, load = _system(problem)
    large = len(load) > _LARGE
    with TemporaryDirectory() as name:
        folder = Path(name)
        command = engine.command(engine.factorisation, _system(small), system, folder)
        ours = measure(OURS, partial(run_script, command), quick)
        save_system(matrix, load, folder)
        peers = [
            measure(f"{_PARDISO}, {ordering}", partial(pardiso, folder, ordering, _LIMIT), quick)
            for ordering in ("nested dissection", "minimum degree")
        ]
        for ordering in ("METIS", "minimum degree"):
            program = f"SuperLU, {ordering}"
            if large and ordering != "METIS":
                peers.append(Measurement(program, fault="not run at this size, to save time"))
            else:
                peers.append(measure(program, partial(superlu, folder, ordering, _LIMIT), quick))
    contest = Contest(problem.title, len(load), ours, peers)
    check_agreement(contest, solution_differences, _TOLERANCE)
    return contest


def _target(contest: Contest, judged: bool) -> Target:
    goal = f"{contest.title}: order and factor no slower than PARDISO"
    times = [peer.fastest.total for peer in contest.comparable_peers if peer.program.startswith(_PARDISO)]
    if not times:
        return Target(goal, "PARDISO was not compared", None)
    ratio = min(times) / contest.ours.fastest.total
    return Target(goal, f"{ratio:.2f} times as fast", ratio >= 1 if judged else None)


def _dgemm_rate(size: int) -> float:
    square = np.random.default_rng(0).random((size, size)).T
    product = partial(dgemm, 1.0, square, square, c=square.copy("F"), overwrite_c=True)
    return 2 * size**3 / min(repeat(product, number=1, repeat=5))


def _rate_row(contest: Contest, dgemm_rate: float) -> list[str]:
    run = contest.ours.fastest
    flops = float(run.answer["flops"])
    rate, overall = flops / run.seconds["factor"], flops / run.total
    shares = (f"{share / dgemm_rate:.0%}" for share in (rate, overall))
    return [contest.title, f"{flops / 1e9:.1f}", f"{rate / 1e9:.1f}", *shares]


def run(quick: bool) -> Section:
    section = Section("Ordering and factorisation", _METHOD)
    models: list[tuple[Callable[[int], Problem], list[int]]] = [
        (plate.problem, [100_000]),
        (partial(floors.problem, floors.COMPOSITE), [100_000, 1_000_000]),
        (partial(floors.problem, floors.IRREGULAR), [100_000, 1_000_000]),
    ]
    for build, sizes in models:
        small = build(_WARM_UP_SIZE)
        section.contests += [_contest(build(size), small, quick) for size in ([20_000] if quick else sizes)]
    section.targets = [_target(contest, judged=not quick) for contest in section.contests]
    rate = _dgemm_rate(1000 if quick else 3000)
    finished = [contest for contest in section.contests if contest.ours.runs]
    flops = {contest.title: float(contest.ours.fastest.answer["flops"]) for contest in finished}
    section.figures = {"dgemm_flops_per_second": rate, "flops": flops}
    headings = ("Our factorisation", "GFLOP", "GFLOP/s", "Share of dgemm", "With the ordering")
    section.remarks = [
        f"SciPy's dgemm reaches {rate / 1e9:.0f} GFLOP/s on the same cores in this run (best of five).",
        table(headings, [_rate_row(contest, rate) for contest in finished]),
    ]
    return section
