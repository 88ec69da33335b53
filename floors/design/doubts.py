"""Doubts about the analysis itself, brought to the verdict as checks or as cautions."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from calcs.check import Check, Comparison, NotCovered, record
from calcs.errors import listed
from calcs.terms import given
from fem.arrays import Floats, Ints
from fem.model import NO_NODE
from floors.design.codes import code_of
from floors.design.construction import lighter_than_default
from floors.design.demands_record import FloorDemands
from floors.design.hold_down import pulls
from floors.design.outcome import FloorDesign
from floors.design.slab import SLAB
from floors.results.beams import BeamReader
from floors.stages.sequence import Staged

EDITION = "the analysis's own limits"
_STEEPEST = 0.064  # radians: the end slope of a span that sags by a fiftieth
_STRAIGHT = 0.01  # of a span: a greater bow in plan twists the beam
_PRESSING = 0.002  # m
_MOST_NAMES = 6


def _not_made(member: str, name: str, reason: str) -> Check:
    return record(NotCovered(name, "", reason), member, "fe", EDITION)


def _unsound_paths(staged: Staged, reader: BeamReader) -> Iterator[Check]:
    deflection = staged.responses["total"].deflection
    mesh = reader.geometry.mesh
    is_loaded = np.any([load.field.on_steel for load in reader.geometry.loads.values()], axis=0)
    for index, (member, path) in enumerate(zip(reader.floor.members, reader.paths, strict=True)):
        if (
            index in mesh.plan.hanging
            and not path.is_partly_carried
            and is_loaded[mesh.member_nodes[index]].any()
        ):
            reason = "It hangs on the slab, and brings it load from an opening. Carry it on to a beam or a support."
            yield _not_made(member.name, "load-path", reason)
        if path.is_partly_carried:
            yield _not_made(
                member.name,
                "load-path",
                "It has one bearing and no back span, so only the slab or the torsion of the steel holds it up. "
                "Support its other end, or draw it in one piece with the beam beyond, or make both ends there rigid.",
            )
        if path.bow > _STRAIGHT * max(span.length for span in path.spans):
            reason = "Its span is bent in plan, and torsion is not covered. Support it at the bend."
            yield _not_made(member.name, "load-path", reason)
        tails = [span for span in path.spans if span.on_wall and span.is_cantilever]
        if any(deflection[list(span.vertices)].max() > _PRESSING for span in tails):
            reason = "Its tail is taken to lift from the wall, but its load presses it down. Add a support at its end."
            yield _not_made(member.name, "load-path", reason)


def _steepest(deflection: Floats, xy: Floats, pairs: Ints) -> tuple[float, int]:
    slopes = np.abs(np.diff(deflection[pairs])[:, 0]) / np.linalg.norm(
        np.diff(xy[pairs], axis=1)[:, 0], axis=1
    )
    return (float(slopes.max()), int(pairs[slopes.argmax(), 0])) if len(pairs) else (0.0, 0)


def _large_deflections(staged: Staged, reader: BeamReader) -> Iterator[Check]:
    """The wet slab only follows the steel, so its own slope is that of the hardened floor."""
    mesh, responses = reader.geometry.mesh, staged.responses
    sides = np.concatenate([mesh.shells[:, side : side + 2] for side in range(3)])
    hardened = sum(
        (responses[case].deflection for case in ("superimposed", "live")), staged.propped_weight.deflection
    )
    slope, node = max(
        _steepest(responses["total"].deflection, mesh.xy, mesh.beams),
        _steepest(hardened, mesh.xy, sides[sides[:, 1] != NO_NODE]),
    )
    if slope > _STEEPEST:
        limit = given("θmax", _STEEPEST, meaning="past which a linear analysis does not hold")
        finding = Comparison(
            "small-deflections",
            "near a mechanism",
            given("θ", np.array([slope]), meaning="steepest slope"),
            limit,
        )
        check = record(finding, SLAB, "fe", EDITION, mesh.user_xy[[node]])
        yield replace(check, bounds_method=True, is_detailing=True)


def _continuous_beams(reader: BeamReader) -> Iterator[str]:
    """Pinned beams that run on over a support, where the file has not said that it means them to."""
    for member, path in zip(reader.floor.members, reader.paths, strict=True):
        spans = [span for span in path.spans if not span.is_cantilever and not span.on_wall]
        inner = {span.vertices[1] for span in spans} & {span.vertices[0] for span in spans}
        is_unsaid = member.table.continuous is None and "rigid" not in member.ends
        if is_unsaid and any(not bearing.carriers for bearing in path.bearings if bearing.vertex in inner):
            yield member.name


def _cautions(staged: Staged, reader: BeamReader, tied: list[str]) -> Iterator[str]:
    floor, code = reader.floor, code_of(reader.floor)
    if "code" not in floor.design.model_fields_set:
        yield (
            f"The file names no design.code, so the checks are to {code.edition}, which is long superseded. Write "
            'code = "aisc360-22" or "en1994" under [design]; or "asd89", to keep it.'
        )
    if names := list(_continuous_beams(reader)):
        yield (
            f"{listed(names, _MOST_NAMES)}: taken as CONTINUOUS over the supports between the ends. Write "
            "continuous = false to cut such a beam into simple spans, or true if it is built in one piece."
        )
    if tied:
        yield f"The floor must be held down, for factored forces of {listed(tied, _MOST_NAMES)}."
    if staged.steel and lighter_than_default(floor, reader.geometry):
        yield f"The file's construction pressure is less than the usual {code.construction_default}."


def with_doubts(
    design: FloorDesign, staged: Staged, reader: BeamReader, demands: FloorDemands
) -> FloorDesign:
    checks = [*_unsound_paths(staged, reader), *_large_deflections(staged, reader)]
    tied, loose = list[str](), list[str]()
    for support, pull in pulls(staged, reader, demands):
        (tied if reader.floor.supports[support].can_pull else loose).append(pull)
    if loose:
        reason = (
            f"The floor must be held down, for factored forces of {listed(loose, _MOST_NAMES)}. If its supports "
            "are fastened for that, give them tied = true."
        )
        checks.append(_not_made(SLAB, "hold-down", reason))
    cautions = (*_cautions(staged, reader, tied), *design.cautions)
    return replace(design, checks=(*design.checks, *checks), cautions=cautions)
