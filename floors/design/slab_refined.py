"""The slab's checks, made again on a finer mesh where its FE moments come close to deciding the verdict."""

from collections.abc import Iterable
from dataclasses import dataclass

from calcs.check import Check
from calcs.errors import listed
from fem.timing import Stopwatch
from floors.design.codes.code import Code
from floors.design.slab import SlabBars, check_slab
from floors.plan.load_path import trace_load_path
from floors.stages.geometry import Geometry, prepare_geometry
from floors.stages.sequence import Staged, run_stages

_CLOSE = 0.8, 1.25  # half the mesh has moved these moments by up to a quarter
_MOST_NODES = 25_000  # before halving; a mesh of more takes too long to refine unasked
_MOST_NAMES = 6


@dataclass(frozen=True, eq=False)
class SlabDesign:
    checks: list[Check]
    bars: SlabBars
    assumptions: tuple[str, ...] = ()
    cautions: tuple[str, ...] = ()


def _close_calls(checks: Iterable[Check]) -> list[Check]:
    return [check for check in checks if check.method == "fe" and _CLOSE[0] < (check.ratio or 0) < _CLOSE[1]]


def design_slab(code: Code, staged: Staged, geometry: Geometry, steel_stands: bool) -> SlabDesign:
    checks, bars = check_slab(code, staged, geometry, steel_stands)
    if not (close := _close_calls(checks)):
        return SlabDesign(checks, bars)
    names = listed([check.name for check in close], _MOST_NAMES)
    if len(geometry.mesh.xy) > _MOST_NODES:
        caution = f"{names}: a close call, which a finer mesh may overturn. Use --check-mesh."
        return SlabDesign(checks, bars, cautions=(caution,))
    floor = code.floor
    finer = prepare_geometry(floor, geometry.mesh.size / 2)
    staged = run_stages(floor, finer, trace_load_path(finer.framing, floor), Stopwatch(), lambda step: None)
    assumption = f"The slab is checked on a mesh of half the size, as it was a close call for {names}."
    return SlabDesign(*check_slab(code, staged, finer, steel_stands), (assumption,))
