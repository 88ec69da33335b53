"""The design of a whole floor."""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from calcs.check import Check, record
from calcs.errors import listed
from floors.design.assumptions import assumptions
from floors.design.beam import SAGGING, DesignBeam
from floors.design.codes import code_of
from floors.design.demands_record import FloorDemands
from floors.design.hand import hand_results
from floors.design.marking import with_detailing_marked
from floors.design.member import MemberDesign, design_beam, design_member
from floors.design.outcome import FloorDesign, MemberSummary, StudZone
from floors.design.placing import off_walls, placed_beams
from floors.design.site import beam_site
from floors.design.slab import SLAB
from floors.design.slab_refined import design_slab
from floors.results.beams import BeamReader
from floors.stages.sequence import Staged

_LEAST_CAMBER, _CAMBER_STEP = 0.02, 0.005
_MOST_NAMES = 6
_NOT_CHECKED = (
    "Web bearing and crippling, web openings, and torsion of the beams but for that of a wet overhang",
    "The deck or formwork while the concrete is wet, and the bond between sheet and concrete",
    "The slab's own deflection once cracked, crack widths, the anchorage of its bars, and trimming bars at openings",
    "Patterned load on a slab with no beams or walls between its spans, and a waffle's topping between its ribs",
    "Fire, fatigue, and horizontal loads",
)


def _summary(design: MemberDesign) -> MemberSummary:
    beam, layout, zones = design.beams["fe"], design.layout, []
    if layout:
        edges = layout.zones.edges.tolist()
        rows = np.ceil(layout.counts * layout.zones.pitch / layout.zones.lengths - 1e-6).astype(int).tolist()
        zones = [
            StudZone(*zone)
            for zone in zip(edges, edges[1:], layout.counts.tolist(), rows, strict=False)
            if zone[2]
        ]
    camber = 0.8 * beam.demands.weight.relative_deflection.max() // _CAMBER_STEP * _CAMBER_STEP
    is_simple = len(beam.site.spans) == 1 and not beam.site.is_cantilever.any()
    peak = beam.moments[SAGGING].argmax()
    width, short, long = (
        float(t.value[peak]) for t in (beam.peak_width, beam.short_term.inertia, beam.long_term.inertia)
    )
    return MemberSummary(
        effective_width=width,
        inertia=short,
        long_term_inertia=long,
        studs=tuple(zones),
        studs_given=beam.member.table.studs is not None or bool(beam.floor.studs.spacing),
        acts_compositely=bool(layout and layout.relied_on),
        suggested_camber=round(float(camber), 6) if is_simple and camber >= _LEAST_CAMBER - 1e-9 else 0.0,
    )


def plain_beams(reader: BeamReader, demands: FloorDemands) -> list[DesignBeam]:
    """Each beam in its place, under the hand method's forces if there are any."""
    code, members = code_of(reader.floor), reader.floor.members
    forces = demands.tributary or demands.by_method.get("fe")
    return [
        design_beam(code, member, beam_site(reader, index), forces.part(reader.stations(index)))
        for index, member in enumerate(members)
        if forces
    ]


def design_floor(staged: Staged, reader: BeamReader, demands: FloorDemands) -> FloorDesign:
    floor, code = reader.floor, code_of(reader.floor)
    checks: list[Check] = []
    hand, members, carried = {}, {}, {}
    cautioned = defaultdict(list)
    tributary = demands.tributary and off_walls(demands.tributary, reader)
    for index, (site, own) in enumerate(placed_beams(code, reader, demands)):
        member = floor.members[index]
        design, carried[member.name] = design_member(code, member, site, own), tuple(own)
        checks += [
            record(finding, member.name, method, code.edition, site.places)
            for method, finding in design.findings
        ]
        members[member.name] = _summary(design)
        for caution in design.cautions:
            cautioned[caution].append(member.name)
        if tributary and "hand" in design.beams:
            beam = design.beams["hand"]
            hand[member.name] = hand_results(
                replace(beam, demands=tributary.part(reader.stations(index))) if demands.is_levered else beam
            )
    if any(one.acts_compositely for one in members.values()):
        checks += [record(finding, SLAB, "hand", code.edition) for finding in code.deck_checks()]
    steel_stands = not floor.members or "hand" in demands.by_method
    slab = design_slab(code, staged, reader.geometry, steel_stands)
    cautions = [f"{listed(names, _MOST_NAMES)}: {caution}" for caution, names in cautioned.items()]
    return FloorDesign(
        edition=code.edition,
        checks=with_detailing_marked((*checks, *slab.checks), floor),
        hand=hand,
        members=members,
        demands=carried,
        connector=code.connector,
        slab_bars=slab.bars,
        assumptions=(*assumptions(code, staged, demands), *slab.assumptions),
        cautions=(*slab.cautions, *cautions),
        not_checked=(
            *_NOT_CHECKED,
            *(() if floor.vibration else ("Footfall: add a [vibration] table for it",)),
        ),
    )
