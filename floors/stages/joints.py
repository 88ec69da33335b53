"""Pinned ends in the composite floor: the slab's hinges, and which side of them each beam joins.

Along a hinge a node has twins, one for each sector of slab around it. They share its translations and have
their own rotations. A pinned beam ends on its own sector, so steel and slab turn together, as one simply
supported section. A beam that lies along a hinge is two halves, one joined to each side.
"""

from collections import defaultdict
from dataclasses import dataclass
from itertools import permutations

import numpy as np
import shapely

from fem.arrays import Bools, Floats, Ints
from fem.model import NO_NODE
from floors.mesh.floor_mesh import FloorMesh, node_pairs
from floors.plan.geometry import IN_LINE, connected_groups, cross, left_normal, unit
from floors.plan.hinge_lines import HingeLine

_SELF_SUPPORTING = 1.5  # m to each side of a beam, which any slab spans with no help from the girder


@dataclass(frozen=True, eq=False)
class Joints:
    original: Ints
    """The mesh node at each model node; the mesh's own come first."""
    shells: Ints
    beams: Ints
    """(h, 2) nodes of whole and half beam elements."""
    element: Ints
    """(h,) the mesh's beam element that each is part of."""
    released: Bools
    """(h, 2) pinned ends that no hinge frees, where the steel itself lets go."""
    hinges: Ints
    """(k, 2) mesh nodes of each hinged side."""

    @property
    def part(self) -> Floats:
        return 1 / np.bincount(self.element)[self.element]

    @property
    def merging(self) -> Bools:
        """(h,) the halves that come together at one end, where a hinge stops."""
        count = self.element.max(initial=-1) + 1
        split = self.element[count:]
        return np.isin(self.element, split[(self.beams[count:] == self.beams[split]).any(axis=1)])


def rigid_joints(mesh: FloorMesh) -> Joints:
    """In vibration the stresses are too small to make a connection slip."""
    count = len(mesh.beams)
    nothing = np.zeros((count, 2), np.bool_), np.empty((0, 2), np.int64)
    return Joints(np.arange(len(mesh.xy)), mesh.shells, mesh.beams, np.arange(count), *nothing)


def _ligaments(mesh: FloorMesh, whole: Ints, hinged: Ints) -> Ints:
    """The `whole` sides in short gaps between hinges, as opposite a hole. So little slab would only crack too."""
    nodes, ends = np.unique(whole, return_inverse=True)
    gap = connected_groups(len(nodes), ends.reshape(-1, 2).tolist())
    of_side = gap[ends.reshape(-1, 2)[:, 0]]
    length = np.bincount(of_side, np.linalg.norm(np.diff(mesh.xy[whole], axis=1)[:, 0], axis=1))
    is_between = np.bincount(gap, np.isin(nodes, hinged)) > 1
    return np.asarray(whole[(is_between & (length < _SELF_SUPPORTING))[of_side]])


def _hinged_sides(mesh: FloorMesh, lines: list[HingeLine], held: Ints, carrying: Bools) -> Ints:
    plan = mesh.plan
    sides = node_pairs([mesh.edge_nodes[edge] for edge in np.flatnonzero((plan.edge_faces >= 0).all(axis=1))])
    sides = sides[~np.isin(sides, held).all(axis=1)]
    ends = np.reshape([(line.start, line.end) for line in lines], (-1, 2, 2))
    middle, way = mesh.xy[sides].mean(axis=1), unit(mesh.xy[sides[:, 1]] - mesh.xy[sides[:, 0]])
    side, line = shapely.STRtree(shapely.linestrings(ends)).query(
        shapely.points(middle), "dwithin", plan.drawing.tolerance / 2
    )
    kept = np.abs(cross(way[side], unit(ends[line, 1] - ends[line, 0]))) < IN_LINE
    side, line = side[kept], line[kept]
    # Slab that would hang from the hinge, as beside an opening, keeps its hold on the beam under it.
    kept, from_beam = np.ones(len(side), np.bool_), np.linalg.norm(middle[side] - ends[line, 0], axis=1)
    for sign in (1, -1):
        reach, carried = plan.look(middle[side], sign * left_normal(way[side]), carrying)
        kept &= carried | (from_beam <= np.maximum(reach, _SELF_SUPPORTING))
    hinged = sides[np.unique(side[kept])]
    return np.concatenate([hinged, _ligaments(mesh, sides[np.setdiff1d(side, side[kept])], hinged)])


def _beam_ends_at(mesh: FloorMesh, nodes: Ints) -> dict[int, list[tuple[int, int]]]:
    found: dict[int, list[tuple[int, int]]] = defaultdict(list)
    for element, end in np.argwhere(np.isin(mesh.beams, nodes)).tolist():
        found[int(mesh.beams[element, end])].append((element, end))
    return found


def _bridges(
    mesh: FloorMesh, corners: Ints, ends: list[tuple[int, int]], on_hinge: Bools
) -> list[tuple[int, int]]:
    """The corners that the continuous or rigid beams at one node make turn together."""
    rigid = [(element, end) for element, end in ends if not mesh.pinned[element, end]]
    if len(rigid) < 2:
        return []
    elements = np.array([element for element, _ in rigid])
    sides = np.array([corners[element, :: 1 - 2 * end, end] for element, end in rigid])
    # A girder under the hinge passes no moment across it, even with a rigid beam on one side.
    girder = on_hinge[elements] | (len(rigid) == 2)
    if girder.sum() == 2 and abs(cross(*mesh.beam_way[elements[girder]])) < IN_LINE:
        one, other = sides[girder]  # seen from the node, left faces right
        framing = sides[~girder].ravel()
        return [(one[0], other[1]), (one[1], other[0]), *((framing[0], corner) for corner in framing)]
    return [(sides[0, 0], corner) for corner in sides.ravel()]


def _carry_halves_on(mesh: FloorMesh, corners: Ints, ends: list[tuple[int, int]], on_hinge: Bools) -> None:
    """Where a hinge stops at an opening, each half of the girder runs on into the element that edges it.

    Were that element whole, it would clamp the two sides of the hinge together.
    """
    rigid = [(element, end) for element, end in ends if not mesh.pinned[element, end]]
    for (hinged, at), (edging, end) in permutations(rigid, 2):
        if on_hinge[hinged] and abs(cross(*mesh.beam_way[[hinged, edging]])) < IN_LINE:
            facing = corners[hinged, :: -1 if at == end else 1, at]
            missing = mesh.beam_corners[edging, :, end] < 0
            corners[edging, missing, end] = facing[missing]


def _sectors(mesh: FloorMesh, hinges: Ints) -> tuple[Ints, Ints]:
    """The original of every model node, and the model node at each side and end of each beam element."""
    flat, count = mesh.shells.ravel(), len(mesh.xy)
    # Past the shells' corners comes one for each node, which stands for the beams across an opening there.
    node_of = np.append(flat, np.arange(count))
    corners = np.where(mesh.beam_corners < 0, mesh.beam_corners[:, ::-1], mesh.beam_corners)
    corners = np.where(corners < 0, len(flat) + mesh.beams[:, None], corners)
    around = np.flatnonzero(np.isin(flat, hinges))
    onward = np.column_stack([flat[around], flat[mesh.next_corner(around)]])
    facing = mesh.corner_left_of(onward[:, ::-1])
    hinge_keys = np.sort(hinges) @ [count, 1]
    whole = (facing >= 0) & ~np.isin(np.sort(onward) @ [count, 1], hinge_keys)
    on_hinge = np.isin(np.sort(mesh.beams) @ [count, 1], hinge_keys)
    pairs = list(zip(around[whole].tolist(), mesh.next_corner(facing[whole]).tolist(), strict=True))
    for ends in _beam_ends_at(mesh, hinges).values():
        _carry_halves_on(mesh, corners, ends, on_hinge)
        pairs += _bridges(mesh, corners, ends, on_hinge)
    items = np.union1d(around, corners[np.isin(node_of[corners], hinges)])
    sector = connected_groups(len(items), np.searchsorted(items, pairs).tolist())
    node = node_of[items[np.unique(sector, return_index=True)[1]]]
    twin = np.ones(len(node), np.bool_)
    twin[np.unique(node, return_index=True)[1]] = False
    node_of[items] = np.where(twin, count + np.cumsum(twin) - 1, node)[sector]
    return np.append(np.arange(count), node[twin]), np.append(node_of[: len(flat)], node_of[corners])


def _still_held(mesh: FloorMesh, beams: Ints, element: Ints, held: Bools) -> Bools:
    """A node's two rotations can serve two crossing beams. A third beam, or one in line, is held by them."""
    released = mesh.pinned[element].copy()
    sharing: dict[int, dict[int, Floats]] = defaultdict(dict)
    for half, end in np.argwhere(np.isin(beams, beams[released])).tolist():
        sharing[beams[half, end]][mesh.beam_member[element[half]]] = mesh.beam_way[element[half]]
    for half, end in np.argwhere(released).tolist():
        ways = list(sharing[beams[half, end]].values())
        crowded = len(ways) > 2 or (len(ways) == 2 and abs(cross(*ways)) < IN_LINE)
        released[half, end] = crowded or held[beams[half, end]] or mesh.bare[element[half]]
    return released


def pinned_joints(mesh: FloorMesh, lines: list[HingeLine], held: Ints, carrying: Bools) -> Joints:
    """`held` are the nodes where a wall resists the slab's rotation, as the user has asked.

    `carrying` marks the plan's edges that can hold slab up.
    """
    hinges = _hinged_sides(mesh, lines, held, carrying)
    original, nodes = _sectors(mesh, hinges)
    shells, sides = nodes[: mesh.shells.size].reshape(-1, 4), nodes[mesh.shells.size :].reshape(-1, 2, 2)
    shells[mesh.shells == NO_NODE] = NO_NODE
    split = (sides[:, 0] != sides[:, 1]).any(axis=1)
    beams = np.vstack([sides[:, 0], sides[split, 1]])
    element = np.append(np.arange(len(sides)), np.flatnonzero(split))
    released = _still_held(mesh, beams, element, np.isin(original, held))
    return Joints(original, shells, beams, element, released, hinges)
