"""Rhythmic activity by AISC Design Guide 11, chapter 5, from the modes."""

from collections.abc import Iterator
from functools import reduce
from operator import add

import numpy as np
import shapely
from scipy.linalg import eigh

from calcs.check import Check, Comparison, NotCovered, record
from calcs.errors import InputError
from calcs.terms import given
from calcs.units import GRAVITY
from fem.arrays import Bools, Floats
from floors.design.slab import SLAB
from floors.loading.field import patch_load, uniform_load
from floors.mesh.floor_mesh import FloorMesh
from floors.plan.drawing import checked_polygon
from floors.schema import Rhythmic, Vibration
from floors.vibration.dg11 import DesignGuide11
from floors.vibration.dynamics import Oscillators, in_blocks, squared_amplitude
from floors.vibration.method import BASE_PEAK
from floors.vibration.outcome import RhythmicResponse

_PSF = 47.880259
# The range of beats, the participants' weight over the area, and each harmonic's dynamic coefficient.
_ACTIVITIES = {
    "dancing": ((1.5, 2.7), 12.5 * _PSF, (0.5, 0.05)),
    "concert": ((1.5, 2.7), 31 * _PSF, (0.25, 0.05)),
    "aerobics": ((2.0, 2.75), 4.2 * _PSF, (1.5, 0.6, 0.1)),
}
_PARTICIPANTS_LIMIT = 0.04 * GRAVITY  # the low end of 4 to 7 %g
_CLAUSE = "chapter 5"


def _footprint(table: Rhythmic, label: str, mesh: FloorMesh) -> tuple[Floats, Bools]:
    """The area of activity at each node, and the nodes within it."""
    if not table.area:
        return uniform_load(mesh, 1.0).at_nodes(mesh), mesh.on_slab
    drawing = mesh.plan.drawing
    area = checked_polygon(drawing.floor, drawing.frame, table.area, f"{label}.area")
    share = patch_load(mesh, area, 1.0).at_nodes(mesh)
    if not share.any():
        raise InputError(f"{label}.area", "covers no slab", "Correct its corners, or remove it.")
    return share, shapely.intersects_xy(area.buffer(1e-6), *mesh.xy.T) & mesh.on_slab


def _neighbours_limit(vibration: Vibration) -> float | None:
    factor = DesignGuide11.limits.get(vibration.occupancy)
    return vibration.acceleration_limit or (factor and factor * BASE_PEAK)


def _with_mass(frequency: Floats, shapes: Floats, mass: Floats) -> tuple[Floats, Floats]:
    """The modes with more mass at the nodes, as mixtures of those without it."""
    squares, mixes = eigh(np.diag(frequency**2), np.eye(len(frequency)) + shapes.T @ (mass[:, None] * shapes))
    return np.sqrt(squares), shapes @ mixes


def rhythmic_responses(
    vibration: Vibration, mesh: FloorMesh, frequency: Floats, shapes: Floats, live: Floats
) -> Iterator[tuple[RhythmicResponse, list[Check]]]:
    """`live` is the weight of live load at each node that the modes already carry."""
    for index, table in enumerate(vibration.rhythmic):
        share, inside = _footprint(table, f"vibration.rhythmic[{index + 1}]", mesh)
        crowd = (table.participants or _ACTIVITIES[table.activity][1]) * share
        # A crowd's own mass lowers the floor towards its beat.
        lowered, loaded = _with_mass(frequency, shapes, (crowd - live).clip(0) / GRAVITY)
        yield _response(vibration, table, mesh, Oscillators(lowered, table.damping), loaded, crowd, inside)


def _response(
    vibration: Vibration,
    table: Rhythmic,
    mesh: FloorMesh,
    modes: Oscillators,
    shapes: Floats,
    crowd: Floats,
    inside: Bools,
) -> tuple[RhythmicResponse, list[Check]]:
    (slowest, fastest), _, coefficients = _ACTIVITIES[table.activity]
    harmonics = np.arange(1, len(coefficients) + 1)
    beats = modes.sweep(
        np.append(np.outer(modes.frequency, 1 / harmonics), [slowest, fastest]), slowest, fastest, 2
    )
    forces = crowd @ shapes
    responses = [
        forces[:, None] * alpha * modes.accelerance(h * beats)
        for h, alpha in zip(harmonics, coefficients, strict=True)
    ]

    def combined(rows: Floats) -> Floats:
        """The harmonics add by the 1.5 power."""
        return np.asarray(sum(squared_amplitude(rows, one) ** 0.75 for one in responses) ** (2 / 3))

    acceleration = in_blocks(lambda rows: combined(rows).max(axis=1), shapes) * mesh.on_slab

    def check(name: str, where: Bools, limit: float | None) -> Check:
        if limit is None:
            reason = f"The guide has no limit for a {vibration.occupancy} beside such activity. Check it separately."
            return record(NotCovered(name, _CLAUSE, reason), SLAB, "fe", DesignGuide11.edition)
        node = np.argmax(acceleration * where)
        beat = combined(shapes[node : node + 1]).argmax()
        parts = (
            given(
                f"a{h}",
                abs(shapes[node] @ one[:, beat]),
                "acceleration",
                f"{table.activity}, at {h * beats[beat]:.2f} Hz",
            )
            for h, one in zip(harmonics, responses, strict=True)
        )
        peak = (reduce(add, (part**1.5 for part in parts)) ** (2 / 3)).named(
            "ap", "acceleration", "peak acceleration"
        )
        finding = Comparison(name, _CLAUSE, peak, given("amax", limit, "acceleration"), np.ones(1, np.bool_))
        return record(finding, SLAB, "fe", DesignGuide11.edition, mesh.user_xy[node : node + 1])

    regions = (
        ("rhythmic-activity", inside, table.acceleration_limit or _PARTICIPANTS_LIMIT),
        ("rhythmic-neighbours", mesh.on_slab & ~inside, _neighbours_limit(vibration)),
    )
    worst = acceleration.argmax()
    (x, y), beat = mesh.user_xy[worst].tolist(), float(beats[combined(shapes[worst : worst + 1]).argmax()])
    found = RhythmicResponse(
        table.name or table.activity, table.activity, acceleration, float(acceleration[worst]), (x, y), beat
    )
    return found, [check(*region) for region in regions if region[1].any()]
