"""Whether a floor tips as a whole, by moments about the line round its supports.

A wall's reactions can add up to a push, and yet hold the floor only because one end of the wall pulls.
"""

from collections.abc import Callable, Iterator
from itertools import pairwise

import numpy as np
import shapely

from fem.arrays import Bools, Floats
from floors.plan.geometry import cross, unit
from floors.stages.geometry import Geometry

_ON_THE_LINE = 0.01  # m

Piece = tuple[Bools, Floats]
"""The nodes of a separate piece of floor, and the corners of the line round its supports, anticlockwise."""


def tipping_pieces(geometry: Geometry) -> list[Piece]:
    """Those that reach past their supports, and have none that takes a moment."""
    mesh, restraints = geometry.mesh, geometry.restraints
    plan, label, pieces = mesh.plan, np.full(len(mesh.xy) + 1, -1), []
    label[mesh.shells] = plan.piece[[face.loops[0][0] for face in plan.faces]][mesh.face, None]
    label[mesh.beams] = plan.piece[[chain[0] for chain in plan.members]][mesh.beam_member, None]
    takes_moment = restraints.clamped | restraints.rotational.any(axis=(1, 2))
    for own in np.setdiff1d(label[restraints.node], label[restraints.node[takes_moment]]):
        nodes = label[:-1] == own
        hull = shapely.multipoints(mesh.xy[restraints.node[nodes[restraints.node]]]).convex_hull
        if hull.area and not shapely.contains_xy(hull.buffer(_ON_THE_LINE), *mesh.xy[nodes].T).all():
            pieces.append((nodes, shapely.get_coordinates(shapely.orient_polygons(hull))))
    return pieces


def overturning_pulls(
    geometry: Geometry,
    pieces: list[Piece],
    dead: Floats,
    live: Floats,
    factored: Callable[[Floats, Floats], Floats],
) -> Iterator[tuple[float, int]]:
    """For each side, the least pull that holds these (parts, n) forces, and the row of the support that gives it.

    That is the one furthest from the side, of those that are fastened if any is.
    """
    xy, restraints = geometry.mesh.xy, geometry.restraints
    tables = geometry.mesh.plan.drawing.floor.supports
    can_pull = np.array([table.can_pull for table in tables])[restraints.support]
    for nodes, corners in pieces:
        for start, end in pairwise(corners):
            outward = cross(xy - start, unit(end - start)) * nodes
            moment = factored((dead * outward).reshape(-1, 1), (live * outward).reshape(-1, 1))[0]
            lever = -outward[restraints.node]
            row = np.lexsort((lever.round(6), can_pull & (lever > _ON_THE_LINE)))[-1]
            yield float(moment / lever[row]), int(row)
