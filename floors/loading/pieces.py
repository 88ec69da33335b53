"""The loads on the slab in small pieces, cut from the plan alone, so that what is summed from them owes nothing
to the mesh.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

from fem.arrays import Bools, Floats, Ints
from floors.loading.field import patch_sides, slab_weight, squares
from floors.plan.geometry import cross, left_normal, unit
from floors.plan.graph import Plan
from floors.schema import Load

_AREA_STEP, _LINE_STEP = 0.2, 0.05  # m
_LEAST_DIVISIONS = 8
_SPOT_STEP = 0.25  # m


@dataclass(frozen=True, eq=False)
class Pieces:
    xy: Floats
    panel: Ints
    sides: Floats
    """(k, 2, 2): the two sides of each piece, as vectors."""
    force: Floats
    """(k, 2): dead and live, downward."""
    is_local: Bools
    """False for what lies all over the slab."""

    def __getitem__(self, chosen: Bools | Ints) -> "Pieces":
        return Pieces(*(values[chosen] for values in vars(self).values()))


@dataclass(frozen=True, eq=False)
class SlabLoads:
    pieces: Pieces
    footprints: list[shapely.Geometry]
    """Of each point, each leg of a line, and each area."""
    spots: Floats
    """(s, 2) the places on the footprints where their local effects are checked."""
    spot_footprint: Ints


def _divisions(length: Floats, step: float, least: int) -> tuple[Ints, Floats, Floats]:
    """Cut lengths into even numbers of parts: each part's length by index, its middle as a fraction, its size."""
    counts = np.maximum(least, 2 * np.ceil(length / step / 2 - 0.013)).astype(np.int64)
    owner = np.repeat(np.arange(len(length)), counts)
    place = np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]
    return owner, (place + 0.5) / counts[owner], (length / counts)[owner]


def _own_axes(polygon: shapely.Polygon) -> Floats:
    """Along its longest side, and square to that."""
    sides = np.diff(shapely.get_coordinates(polygon.exterior), axis=0)
    way = unit(sides[np.linalg.norm(sides, axis=1).round(6).argmax()])
    return np.array([way, left_normal(way)])


def _corners(ring: shapely.Geometry) -> Floats:
    """Without the points on its straight sides, which depend on where the ring starts."""
    xy = shapely.get_coordinates(ring)[:-1]
    before, after = xy - np.roll(xy, 1, axis=0), np.roll(xy, -1, axis=0) - xy
    turns = np.abs(cross(before, after)) > 1e-7 * np.linalg.norm(before + after, axis=1)
    return np.asarray(xy[turns])


def _cells(polygon: shapely.Geometry, axes: Floats, tips: Floats) -> tuple[Floats, Floats]:
    """The centres and sizes of rectangles on these axes, with the polygon's exact area.

    Rows part at the `tips` of beams and walls, so that none lies along both sides of one.
    """
    rings = [_corners(ring) @ axes.T for ring in shapely.get_rings(polygon)]
    start, end = np.concatenate(rings), np.concatenate([np.roll(ring, -1, axis=0) for ring in rings])
    inside = tips[shapely.contains_xy(polygon, *tips.T)]
    levels = np.unique(np.append(start[:, 1], inside @ axes[1]).round(7))
    step = min(_AREA_STEP, np.ptp(levels) / _LEAST_DIVISIONS)
    band, at, height = _divisions(np.diff(levels), step, 2)
    y = levels[band] + at * np.diff(levels)[band]
    row, side = np.nonzero((start[:, 1] > y[:, None]) != (end[:, 1] > y[:, None]))
    run = (end - start)[side]
    x = start[side, 0] + (y[row] - start[side, 1]) * run[:, 0] / run[:, 1]
    (left, right), row = x[np.lexsort((x, row))].reshape(-1, 2).T, row[::2]
    chord, at, width = _divisions(right - left, _AREA_STEP, _LEAST_DIVISIONS)
    centres = np.column_stack([left[chord] + at * (right - left)[chord], y[row[chord]]])
    return centres @ axes, np.column_stack([width, height[row[chord]]])


def _joined(parts: list[Pieces]) -> Pieces:
    return Pieces(*map(np.concatenate, zip(*(vars(part).values() for part in parts), strict=True)))


class _Cutter:
    def __init__(self, plan: Plan) -> None:
        faces = np.array([face.polygon for face in plan.faces])
        panels = [
            shapely.coverage_union_all(faces[plan.face_panel == panel])
            for panel in range(plan.face_panel.max() + 1)
        ]
        self.tree = shapely.STRtree(shapely.simplify(panels, 1e-6))  # without the corners of mesh guides
        self.tips = plan.xy[np.bincount(plan.edges[plan.is_carrier].ravel(), minlength=len(plan.xy)) == 1]

    def area(self, area: shapely.Geometry | None, pressure: Floats) -> list[Pieces]:
        """With no area, all over."""
        shapes = self.tree.geometries
        panels = np.arange(len(shapes)) if area is None else self.tree.query(area)
        loaded = shapes if area is None else shapely.intersection(shapes[panels], area)
        found = []
        for part, index in zip(*shapely.get_parts(loaded, return_index=True), strict=True):
            if part.area > 1e-6 * part.length:
                axes = _own_axes(part)
                xy, size = _cells(part, axes, self.tips)
                force = np.outer(size.prod(axis=1), pressure)
                panel, is_local = np.full(len(xy), panels[index]), np.full(len(xy), area is not None)
                found.append(Pieces(xy, panel, size[:, :, None] * axes, force, is_local))
        return found

    def forces(self, xy: Floats, sides: Floats, force: Floats, within: float) -> Pieces:
        """Those on bare beams are dropped."""
        kept, panel = self.tree.query_nearest(shapely.points(xy), within, all_matches=False)
        return Pieces(xy[kept], panel, sides[kept], force[kept], np.ones(len(kept), np.bool_))


def _spots(area: shapely.Polygon) -> Floats:
    """The middle of the area, and a grid about it that is coarser on a large one."""
    middle, step = shapely.get_coordinates(area.centroid)[0], max(_SPOT_STEP, np.sqrt(area.area) / 8)
    axes = _own_axes(area)
    reach = np.abs((shapely.get_coordinates(area) - middle) @ axes.T).max(axis=0) // step
    grid = np.stack(np.meshgrid(*(np.arange(-count, count + 1) for count in reach)), axis=-1)
    xy = middle + step * grid.reshape(-1, 2) @ axes
    inside = xy[shapely.contains_xy(area, *xy.T)]
    return np.asarray(inside if len(inside) else shapely.get_coordinates(area.point_on_surface()))


def _local(
    load: Load, plan: Plan, cutter: _Cutter
) -> tuple[list[Pieces], list[shapely.Geometry], list[Floats]]:
    """One load's pieces and footprints, and the spots on each footprint."""
    frame, within = plan.drawing.frame, plan.drawing.joining_distance
    case = np.array([load.case != "live", load.case == "live"], np.float64)
    if load.pressure is not None:
        area = shapely.Polygon(frame.to_local(load.area))
        return cutter.area(area, load.pressure * case), [area], [_spots(area)]
    if load.force is not None:
        xy, pieces = frame.to_local(load.points), []
        for point, side in zip(xy, patch_sides(plan, xy, load.contact), strict=True):
            if side:
                pieces += cutter.area(squares(point, side), load.force / side**2 * case)
            else:
                pieces.append(
                    cutter.forces(point[None], np.zeros((1, 2, 2)), load.force * case[None], within)
                )
        return pieces, list(squares(xy, load.contact)), list(xy[:, None])
    pieces, footprints, spots = [], [], []
    for start, end in pairwise(frame.to_local(load.line)):
        length = np.linalg.norm([end - start], axis=1)
        if length[0] > 0:
            _, at, size = _divisions(length, _LINE_STEP, _LEAST_DIVISIONS)
            sides = np.tile(
                [(end - start) / len(at), left_normal(end - start) * load.contact / length], (len(at), 1, 1)
            )
            force = np.outer(size, (load.intensity or 0.0) * case)
            pieces.append(cutter.forces(start + np.outer(at, end - start), sides, force, within))
            footprints.append(shapely.LineString([start, end]).buffer(load.contact / 2, cap_style="flat"))
            count = length[0] / 2 // _SPOT_STEP
            steps = np.arange(-count, count + 1) * _SPOT_STEP / length[0]
            spots.append(start + np.outer(0.5 + steps, end - start))
    return pieces, footprints, spots


def slab_loads(plan: Plan) -> SlabLoads:
    """What the hardened slab carries, its own weight included."""
    floor, cutter = plan.drawing.floor, _Cutter(plan)
    all_over, lifting = np.array([slab_weight(floor), 0.0]), np.zeros(2)
    pieces: list[Pieces] = []
    footprints: list[shapely.Geometry] = []
    spots: list[Floats] = []
    for load in floor.loads:
        if load.case == "construction":
            continue
        if load.pressure is not None and not load.area:
            is_live = load.case == "live"
            # Upward live load stays apart, since it may come without the rest.
            (lifting if is_live and load.pressure < 0 else all_over)[int(is_live)] += load.pressure
        else:
            own_pieces, own_footprints, own_spots = _local(load, plan, cutter)
            pieces += own_pieces
            footprints += own_footprints
            spots += own_spots
    return SlabLoads(
        _joined(cutter.area(None, all_over) + (cutter.area(None, lifting) if lifting.any() else []) + pieces),
        footprints,
        np.concatenate([np.empty((0, 2)), *spots]),
        np.repeat(np.arange(len(spots)), [len(own) for own in spots]),
    )
