"""Each beam's place and demands, ready for its design."""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from floors.design.codes.code import Code
from floors.design.deflection import deflection_factors
from floors.design.demands_record import Demands, Envelope, FloorDemands
from floors.design.member import MemberDesign, design_member, has_given_studs, stiff_enough_degree
from floors.design.site import Site, beam_site
from floors.results.beams import BeamDiagrams, BeamReader

Placed = tuple[Site, list[Demands]]
_FORCES = ("moment", "shear", "steel_top", "steel_bottom", "concrete_top")


def _back_span(reader: BeamReader, member: int) -> tuple[int, int] | None:
    """For a cantilever that is a beam of its own: the member behind its root, and the station there."""
    span, *others = reader.paths[member].spans
    if others or not span.is_cantilever:
        return None
    root = span.vertices[span.held.index(True)]
    for other in reader.geometry.framing.run_of[member].members:
        for behind in reader.readings[other][0]:
            if root in behind.vertices and not behind.is_cantilever:
                return other, behind.stations.start
    return None


def _hand_factors(code: Code, design: MemberDesign, station: int) -> tuple[float, float]:
    beam = design.beams["hand"]
    with np.errstate(divide="ignore", invalid="ignore"):
        factors = deflection_factors(beam, code.stiffness(beam, design.connections["hand"]))
    short, long = (float(np.broadcast_to(factor.value, beam.site.x.shape)[station]) for factor in factors)
    return short, long


def _joined(code: Code, placed: list[Placed], back: int, stations: dict[int, int]) -> dict[int, Site]:
    """The sites of a beam and of the cantilevers that turn with it, which `stations` gives with their back spans.

    As in a beam of one piece, designed connectors are added until the cantilevers are stiff enough.
    """
    members = code.floor.members

    def sites_at(degree: float) -> dict[int, Site]:
        site = replace(placed[back][0], least_degree=degree)
        design = design_member(code, members[back], site, placed[back][1])
        return {back: site} | {
            tip: replace(placed[tip][0], back_span_factors=_hand_factors(code, design, station))
            for tip, station in stations.items()
        }

    def is_flexible(sites: dict[int, Site]) -> bool:
        return any(
            design_member(code, members[tip], sites[tip], placed[tip][1]).is_flexible for tip in stations
        )

    usual = sites_at(0.0)
    if members[back].composite and not has_given_studs(code.floor, members[back]) and is_flexible(usual):
        return sites_at(stiff_enough_degree(lambda degree: is_flexible(sites_at(degree))))
    return usual


def off_walls(demands: Demands, reader: BeamReader) -> Demands:
    """Steel that a rigid wall holds at every node has no force of its own: what the FE strip shows is the slab's."""
    mesh, restraints = reader.geometry.mesh, reader.geometry.restraints
    plan = mesh.plan
    on_walls = [
        mesh.edge_nodes[edge] for edge in np.flatnonzero(plan.is_beam & plan.is_wall & ~plan.is_lifted)
    ]
    if not on_walls:
        return demands
    held = np.intersect1d(np.concatenate(on_walls), restraints.node[np.isinf(restraints.vertical)])
    is_free = np.repeat(~np.isin(mesh.beams, held).all(axis=1), 2)

    def cleared(diagrams: BeamDiagrams) -> BeamDiagrams:
        return replace(diagrams, **{name: getattr(diagrams, name) * is_free for name in _FORCES})

    def envelope(both: Envelope) -> Envelope:
        return Envelope(cleared(both.high), cleared(both.low))

    return Demands(
        demands.method,
        cleared(demands.weight),
        cleared(demands.superimposed),
        cleared(demands.full_live),
        envelope(demands.live),
        demands.construction and envelope(demands.construction),
    )


def _site(reader: BeamReader, demands: FloorDemands, member: int) -> Site:
    site, mesh = beam_site(reader, member), reader.geometry.mesh
    if demands.wet_torques is None:
        return site
    torques = demands.wet_torques[mesh.member_nodes[member]] @ mesh.plan.member_ways[member]
    torques[1:-1] /= 2  # an inner node has two stations
    return replace(site, wet_torques=np.repeat(torques, 2, axis=0)[1:-1]) if torques.any() else site


def placed_beams(code: Code, reader: BeamReader, demands: FloorDemands) -> list[Placed]:
    """By member, with its demands by each method."""
    methods = [off_walls(method, reader) for method in demands.by_method.values()]
    placed = [
        (
            _site(reader, demands, member),
            [
                method.part(reader.stations(member))
                for method in methods
                if method.method == "fe" or reader.paths[member].stands
            ],
        )
        for member in range(len(reader.floor.members))
    ]
    cantilevers: dict[int, dict[int, int]] = defaultdict(dict)
    for member in range(len(placed)):
        if "hand" in demands.by_method and (behind := _back_span(reader, member)):
            back, station = behind
            cantilevers[back][member] = station
    for back, stations in cantilevers.items():
        for member, site in _joined(code, placed, back, stations).items():
            placed[member] = site, placed[member][1]
    return placed
