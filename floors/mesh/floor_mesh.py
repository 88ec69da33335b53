"""The slab's mesh with the beams laid along its lines."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely

from fem.arrays import Bools, Floats, Ints
from fem.elements.shell_set import measure_shells
from fem.model import NO_NODE
from floors.mesh.generate import SlabMesh, mesh_slab, shell_corners
from floors.plan.geometry import unit
from floors.plan.graph import Plan


@dataclass(frozen=True, eq=False)
class FloorMesh(SlabMesh):
    """On the floor's own axes. A corner is numbered 4 shell + its place in the shell."""

    plan: Plan
    size: float

    @cached_property
    def user_xy(self) -> Floats:
        return self.plan.drawing.frame.to_user(self.xy)

    @cached_property
    def xyz(self) -> Floats:
        return np.column_stack([self.xy, np.zeros(len(self.xy))])

    @cached_property
    def share(self) -> Floats:
        """(m, 4) area that each corner stands for."""
        return measure_shells(self.xyz, self.shells)[0]

    @cached_property
    def on_slab(self) -> Bools:
        """The other nodes are on beams or walls across openings."""
        return np.bincount(self.shells[self.shells != NO_NODE], minlength=len(self.xy)) > 0

    @cached_property
    def panel(self) -> Ints:
        return self.plan.face_panel[self.face]

    @cached_property
    def corners(self) -> Floats:
        return shell_corners(self.xy, self.shells)

    @cached_property
    def tree(self) -> shapely.STRtree:
        return shapely.STRtree(shapely.polygons(self.corners))

    def nodes_along(self, chain: list[int]) -> Ints:
        nodes = [np.array(chain[:1])]
        for first, second in pairwise(chain):
            own = self.edge_nodes[self.plan.neighbours[first][second]]
            nodes.append(own[1:] if first < second else own[-2::-1])
        return np.concatenate(nodes)

    @cached_property
    def member_nodes(self) -> list[Ints]:
        return [self.nodes_along(chain) for chain in self.plan.members]

    @cached_property
    def beams(self) -> Ints:
        """(b, 2): member after member, each from its start."""
        return node_pairs(self.member_nodes)

    @cached_property
    def member_start(self) -> Ints:
        return np.cumsum([0] + [len(nodes) - 1 for nodes in self.member_nodes])

    @cached_property
    def beam_member(self) -> Ints:
        return np.repeat(np.arange(len(self.member_nodes)), np.diff(self.member_start))

    def elements_of(self, member: int) -> slice:
        return slice(self.member_start[member], self.member_start[member + 1])

    @cached_property
    def beam_length(self) -> Floats:
        return np.asarray(np.linalg.norm(self.xy[self.beams[:, 1]] - self.xy[self.beams[:, 0]], axis=1))

    @cached_property
    def beam_way(self) -> Floats:
        return unit(self.xy[self.beams[:, 1]] - self.xy[self.beams[:, 0]])

    @cached_property
    def pinned(self) -> Bools:
        """(b, 2): the ends of members that are pinned to something. A free tip has nothing to be pinned to."""
        pinned = np.zeros(self.beams.shape, np.bool_)
        for index, (member, chain) in enumerate(
            zip(self.plan.drawing.floor.members, self.plan.members, strict=True)
        ):
            for end in (0, 1):
                held = self.plan.is_junction(chain[-end])
                pinned[self.member_start[index + end] - end, end] = held and member.ends[end] == "pinned"
        return pinned

    def next_corner(self, corner: Ints) -> Ints:
        count = np.where(self.shells[corner // 4, 3] == NO_NODE, 3, 4)
        return np.asarray(corner - corner % 4 + (corner % 4 + 1) % count)

    @cached_property
    def _sides_by_key(self) -> tuple[Ints, Ints]:
        """The shell sides that touch a plan edge, sorted by their two nodes."""
        on_line = np.zeros(len(self.xy) + 1, np.bool_)
        on_line[np.concatenate(self.edge_nodes)] = True
        corner = np.flatnonzero(on_line[self.shells].any(axis=1, keepdims=True) & (self.shells != NO_NODE))
        flat = self.shells.ravel()
        keys = flat[corner] * len(self.xy) + flat[self.next_corner(corner)]
        order = np.argsort(keys)
        return keys[order], corner[order]

    def corner_left_of(self, pairs: Ints) -> Ints:
        """The corner at the first node of each pair, in the shell on its left; -1 if there is none."""
        keys, corners = self._sides_by_key
        wanted = pairs[:, 0] * len(self.xy) + pairs[:, 1]
        at = np.minimum(np.searchsorted(keys, wanted), len(keys) - 1)
        return np.where(keys[at] == wanted, corners[at], -1)

    @cached_property
    def beam_corners(self) -> Ints:
        """(b, 2, 2): for the left and the right of each beam element, the corner at each end, or -1."""
        left, right = self.corner_left_of(self.beams), self.corner_left_of(self.beams[:, ::-1])
        corners = np.stack([left, self.next_corner(left), self.next_corner(right), right], axis=1)
        return np.where(np.stack([left, right], axis=1)[..., None] < 0, -1, corners.reshape(-1, 2, 2))

    @cached_property
    def bare(self) -> Bools:
        """Beam elements across an opening."""
        return np.asarray((self.beam_corners < 0).all(axis=(1, 2)))


def node_pairs(lines: list[Ints]) -> Ints:
    """The (k, 2) consecutive nodes of several lines."""
    return np.concatenate([np.empty((0, 2), np.int64), *(np.stack([n[:-1], n[1:]], axis=1) for n in lines)])


def mesh_floor(plan: Plan, size: float) -> FloorMesh:
    slab = mesh_slab(plan, size)
    return FloorMesh(slab.xy, slab.shells, slab.face, slab.edge_nodes, plan, size)
