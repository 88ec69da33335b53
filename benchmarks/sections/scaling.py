"""One floor from its file to its results, on finer and finer meshes."""

from itertools import pairwise
from math import log10
from pathlib import Path
from tempfile import TemporaryDirectory

import tomlkit

from benchmarks.command_line import run_floor
from benchmarks.measurement import OURS, Contest, Run, measure
from benchmarks.models import floors
from benchmarks.report import Section, Target

_MOST_BYTES, _TIME_GROWTH, _MEMORY_GROWTH = 5e9, 20, 13
_METHOD = (
    "`deckwise run FILE --no-plots` as a whole process, warm: the composite floor unshored, with pinned beams, "
    "cracking, design checks and 20 modes. `other` is start-up, reading, writing and whatever no phase counts. "
    "Growth is scaled to exactly ten times the unknowns."
)


def _contest(unknowns: int, quick: bool) -> Contest:
    size = floors.mesh_size(floors.COMPOSITE, unknowns)
    document = tomlkit.parse(floors.COMPOSITE.read_text()).unwrap()
    document["analysis"]["mesh_size"] = f"{size:.5f} m"

    def run_once() -> Run:
        nonlocal unknowns
        finished, results = run_floor(file)
        unknowns = results["mesh"]["dofs"]
        phases = {phase: seconds for phase, seconds in results["timings"].items() if phase != "total"}
        return Run(phases | {"other": finished.seconds - sum(phases.values())}, finished.peak_bytes)

    with TemporaryDirectory() as folder:
        file = Path(folder, "floor.toml")
        file.write_text(tomlkit.dumps(document))
        ours = measure(OURS, run_once, quick)
    return Contest(document["title"], unknowns, ours)


def growth_targets(small: Contest, large: Contest, judged: bool) -> list[Target]:
    step = f"From {small.unknowns:,} to {large.unknowns:,} unknowns"
    if small.ours.fault or large.ours.fault:
        return [Target(f"{step}: growth of time and memory", "a run did not finish", False)]
    decades = log10(large.unknowns / small.unknowns)
    time = (large.ours.fastest.total / small.ours.fastest.total) ** (1 / decades)
    memory = (large.ours.peak_bytes / small.ours.peak_bytes) ** (1 / decades)
    return [
        Target(
            f"{step}: at most {most} times the {name} per tenfold",
            f"{growth:.1f} times",
            growth <= most if judged else None,
        )
        for name, growth, most in (("time", time, _TIME_GROWTH), ("memory", memory, _MEMORY_GROWTH))
    ]


def _memory_target(contest: Contest, judged: bool) -> Target:
    goal, ours = f"{contest.title}: file to results in under {_MOST_BYTES / 1e9:g} GB", contest.ours
    if ours.fault:
        return Target(goal, ours.fault, False)
    reached = f"{ours.peak_bytes / 1e9:.2f} GB in {ours.fastest.total:.1f} s"
    return Target(goal, reached, ours.peak_bytes < _MOST_BYTES if judged else None)


def run(quick: bool) -> Section:
    _contest(5_000, quick=True)  # compiles whatever is not yet in the cache
    sizes = (10_000, 30_000) if quick else (10_000, 100_000, 1_000_000)
    section = Section("From file to results", _METHOD, [_contest(size, quick) for size in sizes])
    section.targets.append(_memory_target(section.contests[-1], judged=not quick))
    for small, large in pairwise(section.contests):
        section.targets += growth_targets(small, large, judged=not quick)
    return section
