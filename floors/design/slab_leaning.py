"""Where strips do not prove a ribbed slab's equilibrium, so that it leans on its FE moments."""

import numpy as np
import shapely

from fem.arrays import Bools, Ints
from floors.design.slab_moments import CUT_WIDTH
from floors.loading.bearings import Bearings
from floors.loading.levers import back_spans
from floors.loading.pieces import Pieces
from floors.loading.slab_path import Legs, SlabPath
from floors.plan.geometry import left_normal
from floors.plan.graph import Plan
from floors.stages.geometry import Geometry

_LEAST_SHARE = 0.2  # of a piece; a smaller one is the tail of a gradual change between two ways
_STEPS = (0.01, 0.25, 0.5, 0.75)  # of the way from a load to its bearing


def _unbalanced(plan: Plan, bearings: Bearings, legs: Legs) -> Ints:
    """The pieces on cantilevers with no span behind their root, which a pinned bearing cannot hold."""
    legs = legs[np.isinf(legs.span)]
    roots, root = np.unique(bearings.station_at(legs.line, legs.at), return_inverse=True)
    line = bearings.station_line[roots]
    spans = back_spans(plan, bearings.station_xy[roots], bearings.ends[line], bearings.normal[line])
    return legs.piece[np.isinf(spans[root])]


def _cramped(plan: Plan, bearings: Bearings, pieces: Pieces, legs: Legs) -> Ints:
    """The pieces of local load that would spread past a free edge. The strips allow for one at a bearing's end."""
    legs = legs[pieces.is_local[legs.piece]]
    is_cramped, across = np.zeros(len(legs.piece), np.bool_), left_normal(legs.way)
    for side in (across, -across):
        is_onward = np.einsum("ki,ki->k", side, bearings.way[legs.line]) > 0
        to_end = np.where(is_onward, bearings.length[legs.line] - legs.at, legs.at) * legs.sine
        spread = np.minimum(legs.arm * (1 - legs.arm / legs.span), to_end)
        for step in _STEPS:
            reach, is_held = plan.look(pieces.xy[legs.piece] - step * legs.arm[:, None] * legs.way, side)
            is_cramped |= ~is_held & (reach < spread - plan.drawing.joining_distance)
    return legs.piece[is_cramped]


def leaning_nodes(geometry: Geometry, bearings: Bearings, pieces: Pieces, path: SlabPath | None) -> Bools:
    """For a floor whose steel stands alone, under loads that all act downward."""
    mesh = geometry.mesh
    nodes = np.zeros(len(mesh.xy) + 1, np.bool_)
    nodes[mesh.shells[~geometry.deck.carried]] = True
    if path:
        is_clear = path.clearance[path.legs.piece] > mesh.plan.drawing.floor.slab.thickness
        legs = path.legs[is_clear & (path.legs.share > _LEAST_SHARE)]
        doubtful = np.append(
            _unbalanced(mesh.plan, bearings, legs), _cramped(mesh.plan, bearings, pieces, legs)
        )
        nodes[mesh.shells[np.isin(mesh.panel, pieces.panel[doubtful])]] = True
        near = shapely.STRtree(shapely.points(path.detours))
        nodes[near.query(shapely.points(mesh.xy), "dwithin", CUT_WIDTH)[0]] = True
    return np.asarray(nodes[:-1] & mesh.on_slab)
