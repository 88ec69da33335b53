"""Whether a floor tips as a whole, by the moment of its reactions about the line round its supports.

A wall's reactions can add up to a push, and yet hold the floor only because one end of the wall pulls.
"""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
import shapely

from fem.arrays import Floats, Ints
from floors.mesh.floor_mesh import FloorMesh
from floors.plan.geometry import cross, unit
from floors.stages.geometry import Geometry

ON_THE_LINE = 0.01  # m


def _node_pieces(mesh: FloorMesh) -> Ints:
    plan, piece = mesh.plan, np.full(len(mesh.xy) + 1, -1)
    piece[mesh.shells] = plan.piece[[face.loops[0][0] for face in plan.faces]][mesh.face, None]
    piece[mesh.beams] = plan.piece[[chain[0] for chain in plan.members]][mesh.beam_member, None]
    return piece[:-1]


def tipping_levers(geometry: Geometry) -> Iterator[tuple[int, Floats]]:
    """For each side of each piece of floor: the row of the node that best holds it, and each reaction's worth there.

    That node is the furthest from the side, of those that are fastened if any is.
    """
    restraints, tables = geometry.restraints, geometry.mesh.plan.drawing.floor.supports
    can_pull = np.array([table.can_pull for table in tables])[restraints.support]
    xy, piece = geometry.mesh.xy[restraints.node], _node_pieces(geometry.mesh)[restraints.node]
    for own in np.unique(piece):
        hull = shapely.multipoints(xy[piece == own]).convex_hull.simplify(ON_THE_LINE / 10)
        for start, end in pairwise(
            shapely.get_coordinates(shapely.orient_polygons(hull)) if hull.area else ()
        ):
            lever = cross(unit(end - start), xy - start) * (piece == own)
            row = np.lexsort((lever.round(6), can_pull & (lever > ON_THE_LINE)))[-1]
            if lever[row] > ON_THE_LINE:
                yield int(row), lever / lever[row]
