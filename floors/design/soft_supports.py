"""How far supports on springs shed load that the slab's strips would give them."""

from dataclasses import replace

import numpy as np

from fem.arrays import Floats
from fem.timing import Stopwatch
from floors.schema import Floor
from floors.stages.composite import CompositeStage
from floors.stages.geometry import Geometry
from floors.stages.response import Response
from floors.stages.sequence import Staged

_LIGHTLY_LOADED = 0.25  # of the mean load; a small one may change manyfold and mean nothing


def has_springs(floor: Floor) -> bool:
    return any(support.spring for support in floor.supports)


def _taken(geometry: Geometry, response: Response) -> Floats:
    """The load that each beam takes along its length, and each wall."""
    mesh, support = geometry.mesh, geometry.restraints.support
    beams = np.bincount(mesh.beam_member, response.shear[:, 0] - response.shear[:, 1])
    return np.append(
        beams, [response.reaction[support == wall, 0].sum() for wall in mesh.plan.walls] or [0.0]
    )


def shear_factor(floor: Floor, staged: Staged, geometry: Geometry) -> float:
    """On the shear of strips that take every bearing as rigid: from the one whose load the springs change most.

    One that sheds all its load doubles the spans beside it, and so their shear.
    """
    if not has_springs(floor):
        return 1.0
    restraints = geometry.restraints
    is_sprung = np.array([bool(table.spring) for table in floor.supports])[restraints.support]
    held = replace(restraints, vertical=np.where(is_sprung, np.inf, restraints.vertical))
    rigid = CompositeStage(
        floor, replace(geometry, restraints=held), floor.concrete_modulus, staged.cracks, Stopwatch()
    )
    weight, superimposed, live = (staged.loads[case].field for case in ("self", "superimposed", "live"))
    before, after = (
        _taken(geometry, stage.respond([weight + superimposed + live])[0])
        for stage in (rigid, staged.short_term)
    )
    scale = np.abs(before).clip(_LIGHTLY_LOADED * np.abs(before).mean() + 1.0)
    return float(1 + (np.abs(after - before) / scale).max())
