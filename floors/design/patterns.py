"""Live load placed to be worst for continuous beams.

The floor is divided into zones, one for each span of each beam with the slab that it carries. Each zone is
solved alone, and at every place the zones that add to an effect are summed. That covers alternate spans,
adjacent spans and every other arrangement.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from fem.arrays import Bools, Floats, Ints
from floors.design.demands_record import Envelope
from floors.loading.field import LoadField
from floors.mesh.floor_mesh import FloorMesh
from floors.plan.graph import Plan
from floors.results.beams import BeamDiagrams, BeamReader
from floors.stages.composite import CompositeStage
from floors.stages.response import Response
from floors.stages.steel import SteelStage

_MOST_ZONES = 48  # past this, zones far apart share a solution
_AT_ONCE = 8
_PANEL_GROUPS = 3  # of each colour on a chequerboard
_EFFECTS = (
    "relative_deflection",
    "open_deflection",
    "moment",
    "shear",
    "steel_top",
    "steel_bottom",
    "concrete_top",
)


def envelope_of(parts: list[BeamDiagrams]) -> Envelope:
    """Each part is either there or not."""
    effects = {name: np.array([getattr(part, name) for part in parts]) for name in _EFFECTS}
    high = {name: values.clip(0).sum(axis=0) for name, values in effects.items()}
    low = {name: values.clip(None, 0).sum(axis=0) for name, values in effects.items()}
    return Envelope(replace(parts[0], **high), replace(parts[0], **low))


def _merge_distant(centres: Floats, count: int) -> Ints:
    """Give each zone the group whose nearest member is farthest from it."""
    group, nearest = np.empty(len(centres), np.int64), np.full((count, len(centres)), np.inf)
    for zone in np.lexsort(np.round(centres, 4).T):
        group[zone] = chosen = nearest[:, zone].round(4).argmax()
        nearest[chosen] = np.minimum(nearest[chosen], np.linalg.norm(centres - centres[zone], axis=1))
    return group


def _alternate_panels(plan: Plan) -> Bools:
    """A chequerboard. Where none fits, the panels that share the longest sides differ."""
    shared: dict[tuple[int, int], float] = {}
    for edge in np.flatnonzero(plan.is_carrier & (plan.edge_faces >= 0).all(axis=1)):
        first, second = sorted(plan.face_panel[plan.edge_faces[edge]].tolist())
        shared[first, second] = shared.get((first, second), 0.0) + plan.lengths[edge]
    group = np.arange(plan.face_panel.max() + 1)
    is_loaded = np.zeros(len(group), np.bool_)
    for first, second in sorted(shared, key=lambda pair: -round(shared[pair], 6)):
        if group[first] != group[second]:
            joining = group == group[second]
            is_loaded[joining] ^= is_loaded[first] == is_loaded[second]
            group[joining] = group[first]
    return is_loaded


def panel_groups(mesh: FloorMesh) -> Ints:
    """For the slab's own patterns: each panel's group. Some make a chequerboard, and some load any two neighbours."""
    is_dark, area = _alternate_panels(mesh.plan), mesh.share.sum(axis=1)
    moments = [np.bincount(mesh.panel, area * axis) for axis in mesh.corners.mean(axis=1).T]
    centres = np.column_stack(moments) / np.bincount(mesh.panel, area)[:, None]
    group = np.empty(len(centres), np.int64)
    for colour in (False, True):
        own = is_dark == colour
        group[own] = 2 * _merge_distant(centres[own], _PANEL_GROUPS) + colour
    return group


def zones(reader: BeamReader) -> tuple[Ints, Ints]:
    """The zone of each shell, and of each node."""
    mesh, deck = reader.geometry.mesh, reader.geometry.deck
    spans = [
        nodes[s.first : s.last + 1]
        for nodes, own in zip(mesh.member_nodes, reader.spans, strict=True)
        for s in own
    ]
    spans.sort(key=lambda nodes: np.round(mesh.xy[nodes].mean(axis=0), 4).tolist())
    node_zone = np.full(len(mesh.xy) + 1, -1)
    for zone, nodes in enumerate(spans):
        node_zone[nodes] = zone
    shell_zone = node_zone[deck.main_node]
    shell_zone = np.where(shell_zone < 0, len(spans) + mesh.panel, shell_zone)
    used, shell_zone = np.unique(shell_zone, return_inverse=True)
    centres = np.column_stack([np.bincount(shell_zone, axis) for axis in mesh.corners[:, 0].T])
    group = _merge_distant(centres / np.bincount(shell_zone)[:, None], _MOST_ZONES)
    return group[shell_zone], group[np.searchsorted(used, node_zone[:-1]).clip(0, len(used) - 1)]


def zone_responses(
    stage: SteelStage | CompositeStage, load: LoadField, reader: BeamReader
) -> Iterator[Response]:
    """To the load on each zone that has any; or else to the whole of it, which is nothing."""
    if load.is_empty():
        yield from stage.respond([load])
        return
    shell_zone, node_zone = zones(reader)
    for first in range(0, shell_zone.max() + 1, _AT_ONCE):
        loads = [
            load.within(shell_zone == zone, node_zone == zone) for zone in range(first, first + _AT_ONCE)
        ]
        if loads := [part for part in loads if not part.is_empty()]:
            yield from stage.respond(loads)
