"""The footfall response of every point, against the cost of the modes that it is made from."""

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import tomlkit

from benchmarks.command_line import run_floor
from benchmarks.models import floors
from benchmarks.report import Section, Target, table

_METHODS = ("dg11", "p354", "ccip016")
_CORRIDOR = {"area": [[0, 3], [27, 3], [27, 5], [0, 5]]}  # across the middle of three bays
_HEADINGS = ("Method", "Walker", "Unknowns", "Modes used", "Modes, s", "Map, s", "Map over modes")
_METHOD = (
    "`deckwise run FILE --no-plots` on the composite floor, once for each row. Both times are that run's own: "
    "`timings.modes`, which leaves out assembly and factorisation, and `timings.footfall`. With a corridor, the "
    "map is made again for each of up to 64 places of the walker, so it has no target."
)


def _measure(unknowns: int, method: str, corridor: bool) -> dict[str, Any]:
    document = tomlkit.parse(floors.COMPOSITE.read_text()).unwrap()
    document["analysis"]["mesh_size"] = f"{floors.mesh_size(floors.COMPOSITE, unknowns):.5f} m"
    document["modal"]["count"] = 1  # so that only the modes that the method needs are found
    document["vibration"] = {"method": method, "corridors": [_CORRIDOR] * corridor}
    with TemporaryDirectory() as folder:
        file = Path(folder, "floor.toml")
        file.write_text(tomlkit.dumps(document))
        _, results = run_floor(file)
    return {
        "method": method,
        "corridor": corridor,
        "unknowns": results["mesh"]["dofs"],
        "mode_count": results["vibration"]["mode_count"],
        **{phase: results["timings"][phase] for phase in ("modes", "footfall")},
    }


def footfall_section(runs: list[dict[str, Any]], judged: bool) -> Section:
    section, rows = Section("Footfall", _METHOD, figures={"runs": runs}), []
    for one in runs:
        ratio, unknowns = one["footfall"] / one["modes"], f"{one['unknowns']:,}"
        walker = "in one corridor" if one["corridor"] else "at each point"
        times = (f"{figure:.2f}" for figure in (one["modes"], one["footfall"], ratio))
        rows.append([one["method"], walker, unknowns, str(one["mode_count"]), *times])
        if not one["corridor"]:
            goal = f"{one['method']}, {unknowns} unknowns: the response map costs less than its modes"
            section.targets.append(Target(goal, f"{ratio:.2f} times", ratio < 1 if judged else None))
    section.remarks.append(table(_HEADINGS, rows))
    return section


def run(quick: bool) -> Section:
    _measure(5_000, _METHODS[0], corridor=False)  # compiles whatever is not yet in the cache
    unknowns = 10_000 if quick else 100_000
    runs = [_measure(unknowns, method, corridor) for corridor in (False, True) for method in _METHODS]
    return footfall_section(runs, judged=not quick)
