"""Writes a deck, runs `ccx` on it, and times the phases by the lines that it prints."""

import json
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from time import perf_counter
from typing import Any

Job = dict[str, Any]
# The first comes after the deck is read and the shells are expanded, which is not held against it.
_STATIC_STARTS, _MODES_START = "Determining the structure of the matrix", "Frequency analysis was selected"


def _deck(job: Job) -> Iterator[str]:
    yield "*NODE, NSET=NALL"
    yield from (f"{tag}, {x:.12g}, {y:.12g}, {z:.12g}" for tag, (x, y, z) in enumerate(job["xyz"], 1))
    yield "*ELEMENT, TYPE=S4, ELSET=EALL"
    for tag, corners in enumerate(job["quads"], 1):
        yield ", ".join(map(str, [tag, *(corner + 1 for corner in corners)]))
    modulus, poisson, density = job["material"]
    yield f"*MATERIAL, NAME=SLAB\n*ELASTIC\n{modulus:.12g}, {poisson:.12g}\n*DENSITY\n{density:.12g}"
    yield f"*SHELL SECTION, ELSET=EALL, MATERIAL=SLAB\n{job['thickness']:.12g}\n*BOUNDARY"
    for tag, fixed in enumerate(job["fixed"], 1):
        yield from (f"{tag}, {freedom}, {freedom}" for freedom, held in enumerate(fixed, 1) if held)
    yield "*STEP\n*STATIC\n*CLOAD"
    for tag, (load, fixed) in enumerate(zip(job["loads"], job["fixed"], strict=True), 1):
        if not fixed[2]:
            yield f"{tag}, 3, {load:.12g}"
    yield "*NODE PRINT, NSET=NALL\nU, RF\n*END STEP"
    yield f"*STEP\n*FREQUENCY\n{job['mode_count']}\n*NODE PRINT, NSET=NALL, FREQUENCY=0\nU\n*END STEP"


def _run(folder: Path) -> dict[str, float]:
    seen: dict[str, float] = {}
    command = ["stdbuf", "-oL", "ccx", "plate"]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as ccx:
        for line in ccx.stdout or ():
            if "*ERROR" in line:
                print(line)
            for mark in (_STATIC_STARTS, _MODES_START):
                if mark in line:
                    seen.setdefault(mark, perf_counter())
    if ccx.returncode or len(seen) < 2:
        sys.exit("ccx did not finish")
    return {"static": seen[_MODES_START] - seen[_STATIC_STARTS], "modes": perf_counter() - seen[_MODES_START]}


def _column(printed: str, heading: str, column: int, count: int) -> list[float]:
    rows = (line.split() for line in printed.partition(heading)[2].splitlines())
    return [float(row[column]) for row in rows if len(row) > column and row[0].isdigit()][:count]


def main(given: Path, result: Path) -> None:
    job, folder = json.loads(given.read_text()), given.parent
    (folder / "plate.inp").write_text("\n".join(_deck(job)) + "\n")
    seconds = _run(folder)
    printed, nodes = (folder / "plate.dat").read_text(), len(job["xyz"])
    forces = zip(_column(printed, "forces (", 3, nodes), job["loads"], job["fixed"], strict=True)
    answer = {
        "seconds": seconds,
        "baseline_kib": None,
        "deflection": _column(printed, "displacements (", 3, nodes),
        # A load on a support was left out of the deck, and goes straight into it.
        "reaction": [force - load if fixed[2] else 0.0 for force, load, fixed in forces],
        "frequency": _column(printed, "E I G E N V A L U E   O U T P U T", 3, job["mode_count"]),
    }
    result.write_text(json.dumps(answer))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
