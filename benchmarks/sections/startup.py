"""A small floor as a whole process: warm beside the bare imports, and on its very first run."""

import sys
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.child_process import ROOT, run_process
from benchmarks.command_line import run_floor
from benchmarks.report import Section, Target, table

_FLOOR = ROOT / "cases" / "study-b.toml"
_IMPORTS = "import numpy, scipy.linalg, numba, gmsh"
_MOST_OVER_IMPORTS, _FIRST_RUN_SECONDS = 3, 60


def _first_run(section: Section) -> None:
    with TemporaryDirectory() as empty:
        first, _ = run_floor(_FLOOR, {"NUMBA_CACHE_DIR": empty})
    announced = "compiling" in first.output.lower()
    section.figures["first_run"] = {"seconds": first.seconds, "peak_bytes": first.peak_bytes}
    section.targets += [
        Target(
            "The first run takes under a minute", f"{first.seconds:.1f} s", first.seconds < _FIRST_RUN_SECONDS
        ),
        Target(
            "The first run says that it is compiling", "it does" if announced else "it does not", announced
        ),
    ]


def run(quick: bool) -> Section:
    count = 2 if quick else 7
    method = (
        f"`deckwise run cases/study-b.toml --no-plots` and the bare imports take turns, {count} times each, after "
        "one run to warm the caches. The first run is made once, with an empty `NUMBA_CACHE_DIR`."
    )
    section = Section("Start-up", method)
    run_floor(_FLOOR)
    turns = [(run_floor(_FLOOR)[0], run_process([sys.executable, "-c", _IMPORTS])) for _ in range(count)]
    rows, medians = [], []
    for name, runs in zip(("deckwise run", _IMPORTS), zip(*turns, strict=True), strict=True):
        seconds, peak = [run.seconds for run in runs], max(run.peak_bytes for run in runs)
        section.figures[name] = {"seconds": seconds, "peak_bytes": peak}
        medians.append(median(seconds))
        spread = f"{min(seconds):.3f} to {max(seconds):.3f}"
        rows.append([f"`{name}`", f"{medians[-1]:.3f}", spread, f"{peak / 1e6:.0f}"])
    section.remarks.append(table(("Process", "Median, s", "Range, s", "Peak, MB"), rows))
    ratio, goal = (
        medians[0] / medians[1],
        f"The two-way floor, warm: at most {_MOST_OVER_IMPORTS} times the imports",
    )
    section.targets.append(Target(goal, f"{ratio:.2f} times", ratio <= _MOST_OVER_IMPORTS))
    if quick:
        section.targets.append(Target("The first run", "left out of a quick run", None))
    else:
        _first_run(section)
    return section
