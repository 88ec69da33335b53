"""The regular bays of a floor: evenly spaced beams of one span, square between two girders or walls."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from fem.arrays import Bools, Floats
from floors.design.beam import DesignBeam
from floors.mesh.floor_mesh import FloorMesh
from floors.plan.geometry import cross, left_normal

_EVEN = 0.85  # least over greatest, of spacings and of spans
_SQUARE = 0.1  # cosine
_WALL = -1

Carrier = tuple[int, int]
"""A girder and its span, or _WALL and the support."""


@dataclass(frozen=True, eq=False)
class RegularBay:
    members: list[int]
    girders: list[Carrier]
    polygon: shapely.Polygon
    runs_on: bool
    """Whether the beams go on past a girder, for over 0.7 of their own span."""


def middle_room(beam: DesignBeam, span: int = 0) -> tuple[Floats, Bools]:
    """On each side, and whether it ends at the slab's edge."""
    own = beam.site.spans[span].stations
    middle = (own.start + own.stop) // 2
    return beam.site.room[:, middle], beam.site.to_edge[:, middle]


class BayFinder:
    def __init__(self, mesh: FloorMesh, beams: list[DesignBeam]) -> None:
        self.mesh, self.plan, self.beams = mesh, mesh.plan, beams

    def _carrier(self, member: int, vertex: int) -> Carrier | None:
        plan, mesh = self.plan, self.mesh
        if walls := [index for index, chain in plan.walls.items() if vertex in chain]:
            return _WALL, walls[0]
        for girder in plan.members_at[vertex]:
            if abs(plan.member_ways[girder] @ plan.member_ways[member]) < _SQUARE:
                nodes = mesh.member_nodes[girder].tolist()
                for index, span in enumerate(self.beams[girder].site.spans):
                    inside = span.first < nodes.index(vertex) < span.last
                    if inside and {nodes[span.first], nodes[span.last]} <= plan.supported:
                        return girder, index
        return None

    def _groups(self) -> dict[tuple[Carrier, Carrier], list[int]]:
        groups = defaultdict(list)
        for member, chain in enumerate(self.plan.members):
            first, last = self._carrier(member, chain[0]), self._carrier(member, chain[-1])
            if first and last:
                groups[min(first, last), max(first, last)].append(member)
        return groups

    def _is_regular(self, member: int) -> bool:
        site, room = self.beams[member].site, middle_room(self.beams[member])[0]
        return len(site.junctions) == 2 and bool(site.under_slab.all()) and room.min() >= _EVEN * room.max()

    def _polygon(self, members: list[int], carriers: tuple[Carrier, Carrier]) -> shapely.Polygon:
        points = [self.plan.xy[self.plan.members[member][end]] for member in members for end in (0, -1)]
        across = left_normal(self.plan.member_ways[members[0]]) * middle_room(self.beams[members[0]])[0].sum()
        reach = 0.5 if carriers[1][0] == _WALL else 1.0  # a girder runs a whole spacing past its last beam
        return shapely.MultiPoint(
            [point + side * reach * across for point in points for side in (1, -1)]
        ).convex_hull

    def _is_parallel(self, member: int, other: int) -> bool:
        return bool(abs(cross(*self.plan.member_ways[[member, other]])) < _SQUARE)

    def _side_by_side(self, members: list[int]) -> Iterator[list[int]]:
        """A wall that turns a corner can carry several bays."""
        plan = self.plan
        middle = {one: plan.xy[[plan.members[one][0], plan.members[one][-1]]].mean(axis=0) for one in members}
        while members:
            first = members[0]
            way, near = plan.member_ways[first], plan.member_lengths[first] / 4
            row = [
                one
                for one in members
                if self._is_parallel(first, one) and abs((middle[one] - middle[first]) @ way) < near
            ]
            yield row
            members = [one for one in members if one not in row]

    def _fills(self, members: list[int], girder: Carrier) -> bool:
        """If not, the girder carries other beams too, which are skew or longer."""
        spacing = np.mean([middle_room(self.beams[member])[0].sum() for member in members])
        return bool(
            (len(members) + 1) * spacing >= _EVEN * self.beams[girder[0]].site.span_lengths[girder[1]]
        )

    def _runs_on(self, member: int, girder: Carrier) -> bool:
        plan, (room, to_edge) = self.plan, middle_room(self.beams[girder[0]], girder[1])
        chain, span = plan.members[member], plan.member_lengths[member]
        joint = chain[0] if girder[0] in plan.members_at[chain[0]] else chain[-1]
        beyond = [one for one in plan.members_at[joint] if one != member and self._is_parallel(member, one)]
        next_span = min(plan.member_lengths[beyond].max(initial=0), 2 * room.sum() - span)
        return bool(not to_edge.any() and next_span > 0.7 * span)

    def bays(self) -> Iterator[RegularBay]:
        for carriers, group in self._groups().items():
            girders = [carrier for carrier in carriers if carrier[0] != _WALL]
            for row in self._side_by_side(group):
                members = list(filter(self._is_regular, row))
                # Between walls, the outer beams have slab on one side only and are left out.
                if not members or (girders and members != row):
                    continue
                lengths = self.plan.member_lengths[members]
                if lengths.min() >= _EVEN * lengths.max() and all(self._fills(members, g) for g in girders):
                    runs_on = any(all(self._runs_on(one, girder) for one in members) for girder in girders)
                    yield RegularBay(members, girders, self._polygon(members, carriers), runs_on)
