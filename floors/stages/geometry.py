"""All that the stages share and that does not depend on the beams' sizes."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calcs.errors import InputError
from fem.arrays import Floats
from fem.model import NO_NODE
from floors.loading.deck_path import DeckPath
from floors.loading.field import PlacedLoad, clipped_patch_notes, place_loads
from floors.loading.levers import Levers
from floors.loading.slab_path import RoutedLoads, route_loads
from floors.mesh.floor_mesh import FloorMesh, mesh_floor
from floors.plan.build import build_plan
from floors.plan.framing import Framing
from floors.plan.hinge_lines import HingeLine
from floors.schema import Floor
from floors.slab_section import SlabSection, on_axes, slab_section
from floors.stages.joints import Joints, pinned_joints
from floors.stages.restraints import Restraints, restraints
from floors.stages.strips import Strips


@dataclass(frozen=True, eq=False)
class Geometry:
    mesh: FloorMesh
    section: SlabSection
    section_x: Floats
    """The direction of the ribs."""
    framing: Framing
    hinge_lines: list[HingeLine]
    joints: Joints
    restraints: Restraints
    strips: Strips
    deck: DeckPath
    loads: dict[str, PlacedLoad]
    notes: list[str]

    @property
    def beam_way(self) -> Floats:
        """(b, 2) on the slab section's axes."""
        return on_axes(self.mesh.beam_way, self.section_x)

    @cached_property
    def levers(self) -> Levers:
        return Levers(self.deck)

    @cached_property
    def routed_loads(self) -> RoutedLoads:
        return route_loads(self.mesh.plan, self.mesh.panel[self.deck.carried], self.deck.ribs)


def _refuse_rigid_mesh(mesh: FloorMesh, supports: Restraints) -> None:
    """One element from wall to wall would show a slab that does not bend at all."""
    largest = np.bincount(mesh.panel, mesh.share.sum(axis=1)).argmax()
    if np.isin(mesh.shells[mesh.panel == largest], [*supports.node, NO_NODE]).all():
        raise InputError(
            "analysis.mesh_size", "leaves no node between the supports", "Lower it, or remove it."
        )


def prepare_geometry(floor: Floor, mesh_size: float | None = None) -> Geometry:
    if not floor.supports:
        raise InputError("supports", "the floor has none", "Add a [[supports]] table with points or a line.")
    planned = build_plan(floor, mesh_size)
    mesh = mesh_floor(planned.plan, planned.size)
    supports = restraints(floor, mesh)
    _refuse_rigid_mesh(mesh, supports)
    framing = Framing(planned.plan)
    ribs = planned.plan.drawing.frame.direction(floor.slab.rib_angle)
    one_way = ribs if floor.slab.deck == "ribbed" else np.zeros(2)
    return Geometry(
        mesh=mesh,
        section=slab_section(floor.slab, floor.concrete.poisson),
        section_x=ribs,
        framing=framing,
        hinge_lines=planned.hinges,
        joints=pinned_joints(mesh, planned.hinges, supports.node[supports.wall_turn], framing.carrying_edges),
        restraints=supports,
        strips=Strips(mesh, one_way),
        deck=DeckPath(mesh, one_way),
        loads=place_loads(floor, mesh),
        notes=planned.notes + clipped_patch_notes(floor, mesh),
    )
