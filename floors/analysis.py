"""A floor's whole analysis: mesh, stages, modes and results."""

from time import perf_counter

import numpy as np

from calcs.errors import InputError
from fem.timing import Stopwatch
from floors.results.beams import BeamReader
from floors.results.cases import FloorResults, case_results
from floors.results.notes import analysis_notes
from floors.results.peaks import regular_slab_nodes
from floors.results.spans import member_spans
from floors.schema import Floor
from floors.stages.geometry import Geometry, prepare_geometry
from floors.stages.modal import DEFAULT_COUNT, ModalStage, Mode, modal_basis
from floors.stages.sequence import Progress, Staged, run_stages

SERVICE_CASES = ("self", "superimposed", "live")
_PHASES = ("mesh", "assemble", "factor", "solve", "recover", "modes")
_OUT_OF_BALANCE = 1e-6


def _require_balance(staged: Staged) -> None:
    for case, response in staged.responses.items():
        applied, reaction = staged.loads[case].total, response.reaction[:, 0]
        if not abs(reaction.sum() - applied) <= _OUT_OF_BALANCE * (np.abs(reaction).sum() + 1):
            raise InputError(
                f'the load case "{case}"',
                f"has reactions of {reaction.sum():.9g} N against {applied:.9g} N of load, so no result is given",
                "The floor is close to a mechanism: check its supports, and any very soft spring.",
            )


def _modes(
    floor: Floor, geometry: Geometry, staged: Staged, stopwatch: Stopwatch, progress: Progress
) -> list[Mode]:
    count = DEFAULT_COUNT if floor.modal.count is None else floor.modal.count
    if not count:
        return []
    progress("Finding the modes")
    same_joints = not geometry.mesh.pinned.any() or not (
        len(geometry.joints.hinges)
        or geometry.restraints.clamped.any()
        or geometry.restraints.rotational.any()
    )
    stage = ModalStage(floor, geometry, stopwatch, staged.layout if same_joints else None)
    return stage.modes(
        count, progress=lambda found, wanted: progress(f"Finding the modes: {found} of {wanted}")
    )[:count]


def analyse_floor(
    floor: Floor, mesh_size: float | None = None, progress: Progress | None = None
) -> FloorResults:
    """`mesh_size` overrides the floor's own, and `progress` is told of each step."""
    if not floor.supports:
        raise InputError("supports", "the floor has none", "Add a [[supports]] table with points or a line.")
    start, stopwatch, tell = perf_counter(), Stopwatch(), progress or (lambda step: None)
    tell("Meshing")
    with stopwatch.phase("mesh"):
        geometry = prepare_geometry(floor, mesh_size)
    staged = run_stages(floor, geometry, stopwatch, tell)
    _require_balance(staged)
    modes = _modes(floor, geometry, staged, stopwatch, tell)
    with stopwatch.phase("recover"):
        responses, applied = dict(staged.responses), {case: load.total for case, load in staged.loads.items()}
        responses["total"] = responses["self"] + responses["superimposed"] + responses["live"]
        applied["total"] = sum(applied[case] for case in SERVICE_CASES)
        spans = member_spans(geometry.mesh, responses["total"], geometry.restraints.node.tolist())
        reader, regular = BeamReader(floor, geometry, spans), regular_slab_nodes(geometry)
        cases = {case: case_results(reader, regular, responses[case], applied[case]) for case in responses}
    timings = {phase: stopwatch.seconds[phase] for phase in _PHASES} | {"total": perf_counter() - start}
    notes = analysis_notes(floor, geometry, cases["total"], spans)
    return FloorResults(
        floor, geometry, staged.unknowns, cases, tuple(modes), modal_basis(floor), notes, timings
    )
