"""The construction load that the checks take. Giving one load does not remove the code's own."""

from dataclasses import replace

import numpy as np
import shapely

from floors.design.codes import code_of
from floors.loading.field import LoadField, patch_load
from floors.schema import Floor, Load
from floors.stages.geometry import Geometry


def _pressures(floor: Floor) -> list[Load]:
    """Those that take the default's place, which an upward one does not."""
    loads = (load for load in floor.loads if load.case == "construction")
    return [load for load in loads if load.pressure is not None and load.pressure >= 0]


def covers_the_floor(floor: Floor) -> bool:
    return any(not load.area for load in _pressures(floor))


def lighter_than_default(floor: Floor, geometry: Geometry) -> bool:
    """Whether a pressure in the file takes the place of a heavier default."""
    everywhere = sum(load.pressure or 0.0 for load in _pressures(floor) if not load.area)
    least = (
        everywhere
        if covers_the_floor(floor)
        else min((load.pressure or 0.0 for load in _pressures(floor)), default=np.inf)
    )
    return bool(least < 0.99 * code_of(floor).construction_load(geometry).pressure.max())


def construction_load(floor: Floor, geometry: Geometry) -> list[LoadField]:
    """The file's own, with the code's default wherever the file gives no pressure; and any upward part."""
    given = geometry.loads.get("construction")
    if given and covers_the_floor(floor):
        return given.parts
    mesh, default = geometry.mesh, code_of(floor).construction_load(geometry)
    if areas := [shapely.Polygon(mesh.plan.drawing.frame.to_local(load.area)) for load in _pressures(floor)]:
        cover = patch_load(mesh, shapely.union_all(areas), 1.0)
        covered = cover.pressure + np.bincount(cover.shell, cover.force, len(mesh.shells)) / mesh.share.sum(
            axis=1
        )
        default = replace(default, pressure=default.pressure * (1 - covered).clip(0))
    return [given.parts[0] + default, *given.parts[1:]] if given else [default]
