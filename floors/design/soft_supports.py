"""How far supports on springs shed load that the slab's strips would give them."""

from dataclasses import replace

import numpy as np

from fem.timing import Stopwatch
from floors.schema import Floor
from floors.stages.composite import CompositeStage
from floors.stages.geometry import Geometry
from floors.stages.sequence import Staged

_LIGHTLY_LOADED = 0.25  # of the mean reaction; a small one may change manyfold and mean nothing


def has_springs(floor: Floor) -> bool:
    return any(support.spring for support in floor.supports)


def shear_factor(floor: Floor, staged: Staged, geometry: Geometry) -> float:
    """On the shear of strips that take every bearing as rigid: from the support whose reaction the springs change most.

    One that sheds all its load doubles the spans beside it, and so their shear.
    """
    if not has_springs(floor):
        return 1.0
    restraints, plan = geometry.restraints, geometry.mesh.plan
    is_sprung = np.array([bool(table.spring) for table in floor.supports])[restraints.support]
    held = replace(restraints, vertical=np.where(is_sprung, np.inf, restraints.vertical))
    rigid = CompositeStage(
        floor, replace(geometry, restraints=held), floor.concrete_modulus, staged.cracks, Stopwatch()
    )
    load = sum(staged.loads[case].field.at_nodes(geometry.mesh) for case in ("self", "superimposed", "live"))
    # Each wall as a whole, and each point by itself.
    group = np.where(np.isin(restraints.support, list(plan.walls)), -1 - restraints.support, restraints.node)
    group = np.unique(group, return_inverse=True)[1]
    before, after = (
        np.bincount(group, stage.reactions(np.array([load]))[0]) for stage in (rigid, staged.short_term)
    )
    scale = np.abs(before).clip(_LIGHTLY_LOADED * np.abs(before).mean())
    return float(1 + (np.abs(after - before) / scale).max())
