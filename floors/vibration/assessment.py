"""A floor's whole assessment for vibration."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import shapely

from calcs.check import Check, Comparison, NotCovered, record
from calcs.terms import given
from calcs.units import unit_system
from fem.model import UZ
from fem.structure import Modes
from floors.design.beam import DesignBeam
from floors.design.slab import SLAB
from floors.schema import Floor, Vibration, limits
from floors.stages.modal import ModalStage, vibrating_weight
from floors.stages.sequence import Progress
from floors.vibration import part10
from floors.vibration.advice import rank_groups
from floors.vibration.bays import BayFinder
from floors.vibration.ccip016 import Ccip016
from floors.vibration.dg11 import HIGHEST, DesignGuide11, acceleration_limit, tolerance
from floors.vibration.footfall import footfall_map
from floors.vibration.harmonic_method import HarmonicMethod
from floors.vibration.method import BASE_PEAK, Method
from floors.vibration.outcome import Advice, Bay, Footfall, VibrationResults
from floors.vibration.p354 import P354, simplified_factor
from floors.vibration.rhythmic import rhythmic_responses
from floors.vibration.unconfirmed import unconfirmed_values

METHODS: dict[str, type[Method]] = {"dg11": DesignGuide11, "p354": P354, "ccip016": Ccip016}
_LEAST_FREQUENCY = 3.0  # under it, the first harmonic of walking or of jumping can resonate


class _TooManyModesError(Exception):
    pass


def footfall_modes(stage: ModalStage, count: int, progress: Progress) -> Modes | None:
    """At least `count`, and all up to 20 Hz or twice the first. None if those pass the limit on modes."""

    def tell(found: int, wanted: int) -> None:
        if wanted > max(limits.MODES, count) + 8:
            raise _TooManyModesError
        progress(f"Finding the modes: {found} of {wanted}")

    try:
        modes = stage.find(max(count, 1), HIGHEST, tell)
        if modes.frequency[-1] < 2 * modes.frequency[0] > HIGHEST:
            modes = stage.find(max(count, 1), 2 * modes.frequency[0], tell)
    except _TooManyModesError:
        return None
    return modes


def _bays(
    stage: ModalStage, beams: list[DesignBeam], method: Method, footfall: Footfall | None
) -> Iterator[tuple[Bay, Check | None]]:
    floor, mesh, table = beams[0].floor, stage.geometry.mesh, method.table
    weight = vibrating_weight(floor, stage.geometry, stage.basis.mass_factors)
    counts = table.method == "dg11" and floor.design.checks != "fe"
    for one in BayFinder(stage.geometry, beams, weight, stage.basis.concrete_modulus, method.damping).bays():
        frequency, by_fe, check = float(one.frequency.value), None, None
        x, y = mesh.plan.drawing.frame.to_user(one.polygon.centroid.coords[0]).tolist()
        if footfall and table.method == "dg11":
            inside = shapely.intersects_xy(one.polygon, *mesh.xy.T)
            factor = np.maximum(footfall.resonant, footfall.impulsive)[inside].max()
            by_fe = float(factor * BASE_PEAK * tolerance(np.array(frequency)))
        if counts and method.limit:
            finding = Comparison(
                "bay-footfall", "4.1", one.acceleration, acceleration_limit(method.limit, frequency)
            )
            check = replace(record(finding, one.weaker, "hand", method.edition), at=(x, y))
        beam_names, girder_names = (
            tuple(beam.member.name for beam in own) for own in (one.beams, one.girders)
        )
        figures = one.beam_deflection, one.girder_deflection, frequency, float(one.weight.value)
        yield Bay(beam_names, girder_names, (x, y), *figures, float(one.acceleration.value), by_fe), check


def _assumptions(floor: Floor, method: Method, has_bays: bool) -> Iterator[str]:
    table, units = method.table, unit_system(floor.units)
    source = "as given" if table.damping else "the method's usual value for this occupancy"
    yield f"Damping is {method.damping:.1%} of critical, {source}."
    where = "anywhere in the corridors" if table.corridors else "at each point in turn, free edges included"
    yield f"One walker of {units.text(method.walker, 'force')} treads {where}."
    if isinstance(method, HarmonicMethod):
        path = (
            f"over {units.text(table.path_length, 'length')}"
            if table.path_length
            else "for long enough to resonate fully"
        )
        yield f"The walker keeps any pace from {method.paces[0]:g} to {method.paces[1]:g} Hz, {path}."
    if isinstance(method, P354):
        yield f"Accelerations are weighted by {method.curve.capitalize()}."
    if has_bays:
        yield "By hand, cladding is taken to hold the floor's outer edges, and beams to frame into the girders' webs."
    elif floor.members:
        yield "There is no regular bay of beams on girders or walls, so Design Guide 11 chapter 4 gives no hand result."


def _walking(stage: ModalStage, method: Method, modes: Modes) -> tuple[Footfall, list[Check]]:
    mesh, table = stage.geometry.mesh, method.table
    with stage.structure.stopwatch.phase("footfall"):
        footfall, worst = footfall_map(
            method, mesh, np.ascontiguousarray(modes.shape[:, : len(mesh.xy), UZ].T)
        )
    key = "acceleration_limit" if table.method == "dg11" else "response_limit"
    reason = f"The guide has no limit for a {table.occupancy}. Give vibration.{key}."
    walking = (
        method.comparison(footfall.kind, worst, method.limit)
        if method.limit
        else NotCovered("footfall", "", reason)
    )
    first = given("f1", modes.frequency[0], "frequency", "first mode")
    lowest = Comparison(
        "floor-frequency", "the method's range", given("fmin", _LEAST_FREQUENCY, "frequency"), first
    )
    checks = [
        replace(record(walking, SLAB, "fe", method.edition), at=footfall.at),
        record(lowest, SLAB, "fe", method.edition),
    ]
    return footfall, checks


def assess_vibration(
    floor: Floor, table: Vibration, stage: ModalStage, found: Modes | None, beams: list[DesignBeam]
) -> VibrationResults:
    """`beams` carry the hand method's forces, or else the FE's."""
    mesh, footfall, simplified, rhythmic = stage.geometry.mesh, None, None, []
    used = (
        0
        if found is None
        else int((found.frequency <= max(HIGHEST, 2 * found.frequency[0]) * (1 + 1e-6)).sum())
    )
    method = METHODS[table.method](table, np.empty(0) if found is None else found.frequency[:used])
    if found is None:
        reason = f"The floor has more than {limits.MODES} modes under 20 Hz. Assess it in parts."
        checks = [record(NotCovered("footfall", "", reason), SLAB, "fe", method.edition)]
    else:
        found = Modes(found.frequency[:used], found.shape[:used])
        footfall, checks = _walking(stage, method, found)
        shapes = found.shape[:, : len(mesh.xy), UZ].T
        for response, own in rhythmic_responses(table, mesh, found.frequency, shapes):
            rhythmic.append(response)
            checks += own
        if isinstance(method, P354):
            modal_mass = np.abs(shapes[:, 0]).max() ** -2
            simplified = simplified_factor(
                found.frequency[0], modal_mass, method.damping, method.curve, method.walker
            )
    failing = {check.name for check in checks if not check.passed and check.ratio}
    advice: tuple[Advice, ...] = ()
    if found and footfall and failing and beams:
        advice = rank_groups(stage, beams, found, footfall.mode if "footfall" in failing else 0)
    bays = list(_bays(stage, beams, method, footfall)) if beams else []
    checks += [check for _, check in bays if check]
    for beam in beams if floor.design.code == "asd89" else ():
        if finding := part10.frequency_check(beam):
            checks.append(
                record(finding, beam.member.name, beam.demands.method, part10.EDITION, beam.site.places)
            )
    return VibrationResults(
        method=table.method,
        edition=method.edition,
        occupancy=table.occupancy,
        damping=method.damping,
        limit=method.limit,
        mode_count=used,
        highest_frequency=float(method.frequency.max(initial=0)),
        footfall=footfall,
        simplified_factor=simplified,
        rhythmic=tuple(rhythmic),
        bays=tuple(bay for bay, _ in bays),
        advice=advice,
        checks=tuple(checks),
        assumptions=tuple(_assumptions(floor, method, bool(bays))),
        unconfirmed=tuple(unconfirmed_values(floor, table, bool(bays))),
    )
