"""The supports that must pull, finished or while it is built, with the load placed to lift them."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from calcs.terms import given
from calcs.units import unit_system
from fem.arrays import Bools, Floats, Ints
from floors.design.codes import code_of
from floors.design.construction import construction_load
from floors.design.demands_record import FloorDemands
from floors.design.overturning import ON_THE_LINE, tipping_levers
from floors.design.patterns import panel_groups
from floors.plan.drawing import place_text
from floors.results.beams import BeamReader
from floors.stages.sequence import Staged

_SEAT = 0.5  # m of wall to each side of a beam, whose nodes share its reaction
_HELD_BY_SLAB = 1.5  # m of wall to each side, whose slab must rise with the beam once it has hardened
_TRIVIAL_PULL = 1e-3  # of the floor's load
_TRIVIAL_AT_A_SEAT = (
    0.03  # of what the beam's other bearings take: lifting there changes its forces as little
)
_SECTORS = 8


@dataclass(frozen=True, eq=False)
class _Group:
    """Supported nodes that lift together."""

    support: int
    node: int
    rows: Bools
    with_slab: Bools
    """The rows, and those that the hardened slab would lift with them."""
    beside: Bools | None = None
    """For a beam's seat on a wall, the rows of all the bearings of the beams there."""


def _support_groups(reader: BeamReader) -> Iterator[_Group]:
    """Each point support, each whole wall and each beam's seat on a wall."""
    mesh, restraints = reader.geometry.mesh, reader.geometry.restraints
    plan, xy = mesh.plan, mesh.xy[restraints.node]
    seats = {
        bearing.vertex
        for path in reader.paths
        if any(not span.on_wall and (span.length > _SEAT or not span.is_cantilever) for span in path.spans)
        or not any(span.on_wall for span in path.spans)
        for bearing in path.bearings
    }
    for row in np.flatnonzero(np.isin(restraints.node, [*seats, *plan.point_supports])):
        node = int(restraints.node[row])
        is_on_wall = any(node in chain for chain in plan.walls.values())
        near = np.linalg.norm(xy - xy[row], axis=1) <= _SEAT * is_on_wall + 1e-6
        beams = [vertex for member in plan.members_at.get(node, ()) for vertex in plan.members[member]]
        beside = np.isin(restraints.node, beams) if is_on_wall else None
        # A lift pivots on the other places where these beams leave their supports.
        spans = (span for member in plan.members_at.get(node, ()) for span in reader.paths[member].spans)
        exits = {vertex for span in spans if not span.on_wall for vertex in span.vertices}
        pivots = xy[np.isin(restraints.node, list(exits - {node}))]
        gap, to_pivot = np.linalg.norm(xy - xy[row], axis=1), np.linalg.norm(xy[:, None] - pivots, axis=2)
        wide = (gap <= _HELD_BY_SLAB * is_on_wall) & (gap < to_pivot.min(axis=1, initial=np.inf))
        yield _Group(int(restraints.support[row]), node, near, near | wide, beside)
    for support, chain in plan.walls.items():
        # With the columns that stand in it, which take their nodes' reactions.
        rows = np.isin(restraints.node, mesh.nodes_along(chain))
        yield _Group(support, chain[0], rows, rows)


def _outboard(reader: BeamReader) -> Ints:
    """The compass sector in which each node lies outside the line round all the supports; -1 if it is inside."""
    mesh = reader.geometry.mesh
    hull = shapely.multipoints(mesh.xy[reader.geometry.restraints.node]).convex_hull
    sector = np.full(len(mesh.xy), -1)
    outside = ~shapely.contains_xy(hull.buffer(ON_THE_LINE), *mesh.xy.T)
    ends = shapely.get_coordinates(shapely.shortest_line(hull, shapely.points(mesh.xy[outside])))
    x, y = (ends[1::2] - ends[::2]).T
    sector[outside] = np.rint(np.arctan2(y, x) / (2 * np.pi) * _SECTORS).astype(np.int64) % _SECTORS
    return sector


@dataclass(frozen=True, eq=False)
class _Situation:
    """Downward forces at the nodes, or the upward reactions to them."""

    dead: Floats
    """(parts, n), all of which are there."""
    live: Floats
    """(parts, n), each of which is there or not."""
    is_wet: bool = False


def _loadings(staged: Staged, reader: BeamReader) -> Iterator[_Situation]:
    """In service, and before anything is laid on the slab that might balance it."""
    mesh = reader.geometry.mesh
    weight, superimposed = (staged.loads[case].field.at_nodes(mesh) for case in ("self", "superimposed"))
    live = np.array([part.at_nodes(mesh) for part in staged.loads["live"].parts])
    yield _Situation(np.array([weight + superimposed]), live)
    parts = construction_load(reader.floor, reader.geometry) if staged.steel else []
    yield _Situation(
        np.array([weight]), np.reshape([part.at_nodes(mesh) for part in parts], (-1, len(weight)))
    )


def _reactions(staged: Staged, reader: BeamReader, demands: FloorDemands) -> Iterator[_Situation]:
    mesh, sector = reader.geometry.mesh, _outboard(reader)
    weight, superimposed = (staged.responses[case].reaction[None, :, 0] for case in ("self", "superimposed"))
    yield _Situation(weight + superimposed, demands.live_reactions)
    wet = demands.construction_reactions
    yield _Situation(weight, weight[:0] if wet is None else wet, is_wet=wet is not None)
    if mesh.plan.walls:
        group = panel_groups(mesh)[mesh.panel]
        panels = [
            part.within(group == own, False) for own in set(group) for part in staged.loads["live"].parts
        ]
        on_steel = [part.on_steel for part in staged.loads["live"].parts]
        forces = np.array([*(load.at_nodes(mesh) for load in panels), *on_steel])
        yield _Situation(weight + superimposed, staged.short_term.reactions(forces))
    if (sector >= 0).any():
        # On the hardened floor, since the wet deck is taken to give an overhang to its last beam alone.
        sides = (sector == np.unique(sector)[:, None])[:, None]
        for loads in _loadings(staged, reader):
            dead, live = ((sides * forces).reshape(-1, len(sector)) for forces in (loads.dead, loads.live))
            yield _Situation(staged.short_term.reactions(dead), staged.short_term.reactions(live))


def pulls(staged: Staged, reader: BeamReader, demands: FloorDemands) -> Iterator[tuple[int, str]]:
    """Each support table that must pull, with the force and its place; the greatest first."""
    floor, restraints = reader.floor, reader.geometry.restraints
    rule, total = code_of(floor).slab_code.lifting, staged.responses["total"].reaction[:, 0]

    def factored(dead: Floats, live: Floats) -> Floats:
        """From (parts, k) effects that are positive where they lift."""
        terms = given("D", dead.sum(axis=0)), given("Ddst", dead.clip(0).sum(axis=0))
        return np.asarray(rule(*terms, given("L", live.clip(0).sum(axis=0))).value)

    situations = list(_reactions(staged, reader, demands))

    def pull(situation: _Situation, weights: Floats | Bools) -> Floats:
        """That each of these (k, supported nodes) sums of the reactions stands for."""
        return factored(-situation.dead @ weights.T, -situation.live @ weights.T)

    groups, least = list(_support_groups(reader)), _TRIVIAL_PULL * abs(total.sum())
    rows, with_slab = (
        np.array([group.rows for group in groups]),
        np.array([group.with_slab for group in groups]),
    )
    forces = [
        np.minimum(pull(own, rows), np.inf if own.is_wet else pull(own, with_slab)) for own in situations
    ]
    found = [
        (force, group.support, group.node)
        for group, force in zip(groups, np.max(forces, axis=0).tolist(), strict=True)
        if force > max(least, 0 if group.beside is None else _TRIVIAL_AT_A_SEAT * total[group.beside].sum())
    ]
    if sides := list(tipping_levers(reader.geometry)):
        holding, levers = zip(*sides, strict=True)
        forces = [pull(own, np.array(levers)) for own in situations]
        force, row = max(zip(np.max(forces, axis=0).tolist(), holding, strict=True))
        if force > least and restraints.support[row] not in [support for _, support, _ in found]:
            found.append((force, int(restraints.support[row]), int(restraints.node[row])))
    for force, support, node in sorted(found, key=lambda entry: -round(entry[0], 3)):
        text = unit_system(floor.units).text(force, "force", 3)
        yield support, f"{text} at {place_text(floor, reader.geometry.mesh.user_xy[node])}"
