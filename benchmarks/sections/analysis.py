"""Assembly, a static solution and ten modes, beside other finite-element programs."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks import engine
from benchmarks.child_process import run_script
from benchmarks.comparison import analysis_differences, check_agreement
from benchmarks.measurement import OURS, Contest, measure
from benchmarks.models import floors, plate
from benchmarks.peers import calculix, opensees, pynite
from benchmarks.problem import Problem
from benchmarks.report import Section, Target, difference_text
from fem.structure import Structure

_PEERS = {"OpenSeesPy": opensees.solve, "CalculiX": calculix.solve, "PyNite": pynite.solve}
_LIMITS = {"OpenSeesPy": 120, "CalculiX": 120, "PyNite": 40}  # s, of the whole process
_SPEED_UP, _JUDGED_SIZE, _WARM_UP_SIZE = 15, 100_000, 5_000
_COARSE_FLOOR = 18_000  # unknowns
_METHOD = (
    "The clock runs from the model in memory to its results. Imports, reading or building the model and "
    "loading our compiled kernels (by solving a small model first) are left out for every program. Unknowns "
    "are ours, five to a slab node; the peers have more on the same mesh. OpenSeesPy uses Mumps on Debian's "
    "OpenBLAS, with ShellMITC4 for the plate and ASDShellQ4 for floors. CalculiX uses S4 and SPOOLES on every "
    "core. PyNite uses its sparse solver. None of them is run at a million unknowns. On a coarse mesh of a "
    "floor the elements differ by more than the tolerance; the gap closes as the mesh is refined."
)


def targets(contest: Contest, judged: bool) -> list[Target]:
    """Only a peer that finished and agrees can be beaten, and the verdict names those that did not."""
    speed = f"{contest.title}: {_SPEED_UP} times as fast as the fastest peer"
    memory = f"{contest.title}: in no more memory"
    if not contest.comparable_peers:
        return [Target(goal, "no peer to compare with", None) for goal in (speed, memory)]
    ours, peer = contest.ours, min(contest.comparable_peers, key=lambda peer: peer.fastest.total)
    ratio, share = peer.fastest.total / ours.fastest.total, ours.peak_bytes / peer.peak_bytes
    absent = ", ".join(other.program for other in contest.peers if other.fault)
    reached = f"{ratio:.1f} times {peer.program}" + (f" (not compared: {absent})" if absent else "")
    return [
        Target(speed, reached, ratio >= _SPEED_UP if judged else None),
        Target(memory, f"{share:.2f} of {peer.program}'s peak", share <= 1 if judged else None),
    ]


def _contest(problem: Problem, small: Problem, quick: bool) -> Contest:
    unknowns = Structure(problem.model).unknowns
    with TemporaryDirectory() as folder:
        command = engine.command(engine.analysis, small, replace(problem, variants={}), Path(folder))
        ours = measure(OURS, partial(run_script, command), quick)
    peers = [measure(name, partial(solve, problem, _LIMITS[name]), quick) for name, solve in _PEERS.items()]
    coarse = len(problem.model.beams.nodes) > 0 and unknowns < _COARSE_FLOOR
    contest = Contest(problem.title, unknowns, ours, peers, coarse)
    check_agreement(contest, partial(analysis_differences, problem), problem.tolerance)
    return contest


def _variant_remarks(problem: Problem, contest: Contest) -> list[str]:
    remarks = []
    for peer in (peer for peer in contest.peers if peer.runs):
        for change, model in problem.variants.items():
            changed = engine.analysis(replace(problem, model=model))
            text = difference_text(analysis_differences(problem, changed, peer.fastest.answer))
            remarks.append(f"- {contest.title}, ours {change}, against {peer.program}: {text}")
    return remarks


def run(quick: bool) -> Section:
    section = Section("Assembly, static solution and ten modes", _METHOD)
    models: list[tuple[Callable[[int], Problem], list[int]]] = [
        (plate.problem, [10_000, _JUDGED_SIZE]),
        (partial(floors.problem, floors.COMPOSITE), [10_000, _JUDGED_SIZE]),
        (partial(floors.problem, floors.IRREGULAR), [20_000]),
    ]
    variants = []
    for build, sizes in models:
        small = replace(build(_WARM_UP_SIZE), variants={})
        for size in sizes[:1] if quick else sizes:
            problem = build(size)
            section.contests.append(contest := _contest(problem, small, quick))
            if size == sizes[0]:
                variants += _variant_remarks(problem, contest)
        if _JUDGED_SIZE in sizes:
            section.targets += targets(contest, judged=not quick)
    if variants:
        section.remarks += ["How much of the difference our modelling choices explain:", "\n".join(variants)]
    return section
