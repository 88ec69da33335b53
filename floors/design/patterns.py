"""Live load placed to be worst for continuous beams.

The floor is divided into zones, one for each span of each beam with the slab that it carries. Each zone is
solved alone, and at every place the zones that add to an effect are summed. That covers alternate spans,
adjacent spans and every other arrangement.
"""

from dataclasses import replace

import numpy as np

from fem.arrays import Floats, Ints
from floors.design.demands_record import Envelope
from floors.loading.field import LoadField
from floors.results.beams import BeamDiagrams, BeamReader
from floors.stages.composite import CompositeStage
from floors.stages.steel import SteelStage

_MOST_ZONES = 48  # past this, zones far apart share a solution
_AT_ONCE = 8
_CONTINUOUS = 0.05  # hogging, as a part of the beam's largest moment
_EFFECTS = ("relative_deflection", "moment", "shear", "steel_top", "steel_bottom", "concrete_top")


def envelope_of(parts: list[BeamDiagrams]) -> Envelope:
    """Each part is either there or not."""
    effects = {name: np.array([getattr(part, name) for part in parts]) for name in _EFFECTS}
    high = {name: values.clip(0).sum(axis=0) for name, values in effects.items()}
    low = {name: values.clip(None, 0).sum(axis=0) for name, values in effects.items()}
    return Envelope(replace(parts[0], **high), replace(parts[0], **low))


def has_continuous_beams(reader: BeamReader, moment: Floats) -> bool:
    """From the moments of all the beams under total load. A beam that lies on a wall does not count."""
    mesh, supported = reader.geometry.mesh, reader.geometry.restraints.node
    for member, spans in enumerate(reader.spans):
        own = moment[reader.stations(member)]
        held = "rigid" in reader.floor.members[member].ends  # a pinned end hogs only under an overhang's load
        hogs = held and own.min() < -_CONTINUOUS * np.abs(own).max()
        if (len(spans) > 1 or hogs) and not np.isin(mesh.member_nodes[member], supported).all():
            return True
    return False


def _merge_distant(centres: Floats) -> Ints:
    """Give each zone the group whose nearest member is farthest from it."""
    group, nearest = np.empty(len(centres), np.int64), np.full((_MOST_ZONES, len(centres)), np.inf)
    for zone in np.lexsort(np.round(centres, 4).T):
        group[zone] = chosen = nearest[:, zone].round(4).argmax()
        nearest[chosen] = np.minimum(nearest[chosen], np.linalg.norm(centres - centres[zone], axis=1))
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
    group = _merge_distant(centres / np.bincount(shell_zone)[:, None])
    return group[shell_zone], group[np.searchsorted(used, node_zone[:-1]).clip(0, len(used) - 1)]


def patterned(stage: SteelStage | CompositeStage, load: LoadField, reader: BeamReader) -> Envelope:
    shell_zone, node_zone = zones(reader)
    parts: list[BeamDiagrams] = []
    for first in range(0, shell_zone.max() + 1, _AT_ONCE):
        loads = [
            load.within(shell_zone == zone, node_zone == zone) for zone in range(first, first + _AT_ONCE)
        ]
        loads = [one for one in loads if not one.is_empty()]
        parts += map(reader.diagrams, stage.respond(loads) if loads else [])
    return envelope_of(parts or [reader.diagrams(stage.respond([load])[0])])
