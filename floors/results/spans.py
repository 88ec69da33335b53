"""Where each beam is supported, which decides its spans and the chord for its deflection."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from fem.arrays import Floats, Ints
from floors.mesh.floor_mesh import FloorMesh
from floors.plan.graph import Plan
from floors.stages.response import Response

_HOGGING = 0.05  # of the beam's peak moment: less is only the torsion of what it crosses
_PROP = 0.25  # of the shear at the root: a rigid prop takes 0.6 of it, and a fascia next to none


@dataclass(frozen=True)
class Span:
    """From one node of a member to another, counted along it."""

    first: int
    last: int
    held: tuple[bool, bool]
    """Which ends are supported; a cantilever has one."""

    @property
    def stations(self) -> slice:
        """Both ends of each of its elements."""
        return slice(2 * self.first, 2 * self.last)


def _firm_vertices(plan: Plan) -> set[int]:
    """Those that reach the supports through no cantilever: on one, or on a beam between two firm vertices."""
    firm = set(plan.supported)
    waiting = set(range(len(plan.members)))
    while waiting:
        chain = plan.members[waiting.pop()]
        at = [index for index, vertex in enumerate(chain) if vertex in firm]
        for vertex in set(chain[at[0] : at[-1]] if at else ()) - firm:
            firm.add(vertex)
            waiting.update(plan.members_at[vertex])
    return firm


def _supported_nodes(
    mesh: FloorMesh, member: int, response: Response, on_support: set[int], firm: set[int]
) -> list[int]:
    """A crossing beam is a support if it holds this one up enough to make it hog."""
    nodes, own = mesh.member_nodes[member], mesh.elements_of(member)
    moment, shear, deflection = response.moment[own], response.shear[own], response.deflection[nodes]
    lift = np.append(shear[:, 0], 0) - np.append(0, shear[:, 1])
    hogging = (
        np.minimum(np.append(moment[:, 0], 0), np.append(0, moment[:, 1])) < -_HOGGING * np.abs(moment).max()
    )
    met = [index for index, node in enumerate(nodes.tolist()) if mesh.plan.is_junction(node)]
    ends = (0, len(nodes) - 1)
    held = [i for i, node in enumerate(nodes.tolist()) if node in on_support]
    held += [i for i in met if lift[i] > 0 and (hogging[i] or i in ends)]
    bearing = set(held)
    for end in sorted(set(ends) & set(met)):
        if nodes[end] in on_support:
            continue
        root = min(bearing - {end}, key=lambda index: abs(index - end), default=None)
        if root is None:
            held.append(end)
        elif nodes[end] not in firm and hogging[root]:
            # A fascia rides on the cantilevers, so it is no support merely for evening out their tips.
            root_shear = shear[root, 0] if end else shear[root - 1, 1]
            if lift[end] < _PROP * abs(root_shear):
                held = [index for index in held if index != end]
        elif deflection[end] <= deflection[root]:
            held.append(end)  # pressed down and yet not sinking: a tie-down
    return sorted(set(held)) or list(ends)


def member_spans(mesh: FloorMesh, response: Response, supported: list[int]) -> list[list[Span]]:
    """From the response to all the load."""
    spans, on_support, firm = [], set(supported), _firm_vertices(mesh.plan)
    for member, nodes in enumerate(mesh.member_nodes):
        held = _supported_nodes(mesh, member, response, on_support, firm)
        stations = sorted({0, *held, len(nodes) - 1})
        spans.append([Span(first, last, (first in held, last in held)) for first, last in pairwise(stations)])
    return spans


def chord(x: Floats, spans: list[Span]) -> tuple[Ints, Floats]:
    """For each station, the two nodes of the member that its chord runs between, and their weights.

    It is straight between supports, and level from a cantilever's root.
    """
    ends, weights = np.empty((len(x), 2), np.int64), np.empty((len(x), 2))
    for span in spans:
        own = span.stations
        ends[own] = span.first if span.held[0] else span.last, span.last if span.held[1] else span.first
        part = (x[own] - x[own][0]) / np.ptp(x[own])
        weights[own] = np.column_stack([1 - part, part])
    return ends, weights
