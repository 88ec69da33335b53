"""The mode shapes where people may walk."""

import numpy as np
import shapely

from calcs.errors import InputError
from fem.arrays import Floats, Ints
from floors.mesh.floor_mesh import FloorMesh
from floors.mesh.sampling import corner_weights, locate
from floors.plan.drawing import checked_polygon
from floors.schema import Vibration

_MOST_WALKERS = 64
_ALIKE = 0.08  # of the liveliest place's amplitudes


def corridor_points(table: Vibration, mesh: FloorMesh) -> tuple[Floats, Ints]:
    """Points an element apart on the slab in each corridor, and their shells."""
    drawing, points, shells = mesh.plan.drawing, [np.empty((0, 2))], [np.empty(0, np.int64)]
    for index, corridor in enumerate(table.corridors):
        label = f"vibration.corridors[{index + 1}]"
        if corridor.area:
            shape = checked_polygon(drawing.floor, drawing.frame, corridor.area, f"{label}.area")
        else:
            shape = shapely.LineString(drawing.frame.to_local(corridor.line))
        shape = shape.intersection(mesh.plan.slab.buffer(1e-6))
        xy = np.vstack(
            [
                shapely.get_coordinates(shapely.segmentize(shape, mesh.size)),
                mesh.xy[shapely.contains_xy(shape, *mesh.xy.T)],
            ]
        )
        shell = locate(mesh, xy)
        if not (shell >= 0).any():
            raise InputError(label, "is nowhere on the slab", "Correct its coordinates, or remove it.")
        points.append(xy[shell >= 0])
        shells.append(shell[shell >= 0])
    return np.concatenate(points), np.concatenate(shells)


def shapes_at(mesh: FloorMesh, shapes: Floats, xy: Floats, shell: Ints) -> Floats:
    """From (n, modes) to (k, modes)."""
    return np.asarray(np.einsum("kc,kcm->km", corner_weights(mesh, xy, shell), shapes[mesh.shells[shell]]))


def distinct_walkers(shapes: Floats) -> list[int]:
    """A few places that stand for all: each in turn is the least like any chosen, in how it excites the modes."""
    unlikeness, chosen = np.linalg.norm(shapes, axis=1), list[int]()
    enough = _ALIKE * unlikeness.max()
    while not chosen or (len(chosen) < _MOST_WALKERS and unlikeness.max() > enough):
        chosen.append(int(unlikeness.argmax()))
        for sign in (1, -1):
            unlikeness = np.minimum(unlikeness, np.linalg.norm(shapes - sign * shapes[chosen[-1]], axis=1))
    return chosen
