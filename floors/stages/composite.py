"""The composite floor under static load, at one concrete modulus."""

import numpy as np

from fem.arrays import Floats
from fem.elements.beam import beam_forces
from fem.elements.shell_set import average_at_nodes, shell_resultants
from fem.model import UZ
from fem.structure import Layout, Structure
from fem.timing import Stopwatch
from floors.loading.field import LoadField
from floors.schema import Floor
from floors.slab_section import along
from floors.stages.composite_model import composite_model, steel_level
from floors.stages.cracking import Cracks, cracked_sections
from floors.stages.geometry import Geometry
from floors.stages.response import Response, downward_loads, naming_mechanisms, support_reactions
from floors.stages.slip import slips, with_slip

UNSTABLE_FIX = (
    "Give every piece of slab three supports that are not in line, or a fixed one, and draw a cantilever in one "
    "piece with its back span."
)


class CompositeStage:
    def __init__(
        self,
        floor: Floor,
        geometry: Geometry,
        modulus: float,
        cracks: Cracks,
        stopwatch: Stopwatch,
        layout: Layout | None = None,
    ) -> None:
        self.floor, self.geometry = floor, geometry
        joints = geometry.joints
        with stopwatch.phase("assemble"):
            model = composite_model(
                floor, geometry, modulus, joints, geometry.mesh.pinned[joints.element], cracks
            )
            model, self._original = with_slip(model, floor, geometry, joints)
            concrete, bars = (part[:, :6, :6] for part in cracked_sections(floor, geometry, modulus, cracks))
            self._concrete_part = concrete @ np.linalg.inv(concrete + bars)
        self._state = geometry.mesh, self._original, "the floor", UNSTABLE_FIX
        with naming_mechanisms(*self._state):
            self.structure = Structure(model, layout, stopwatch=stopwatch)

    def respond(self, loads: list[LoadField]) -> list[Response]:
        forces = [load.at_nodes(self.geometry.mesh) for load in loads]
        with naming_mechanisms(*self._state):
            solution = self.structure.solve(downward_loads(forces, len(self.structure.model.xyz)))
        with self.structure.stopwatch.phase("recover"):
            return list(map(self._recover, solution.displacement, solution.reaction))

    def reactions(self, forces: Floats) -> Floats:
        """(cases, supported nodes) upward, to (cases, n) downward forces at the nodes."""
        loaded, restraints = np.flatnonzero(forces.any(axis=1)), self.geometry.restraints
        upward = np.zeros((len(forces), len(restraints.node)))
        if len(loaded):
            solution = self.structure.solve(
                downward_loads(list(forces[loaded]), len(self.structure.model.xyz))
            )
            upward[loaded] = [
                support_reactions(own, self._original, restraints)[:, 0] for own in solution.reaction
            ]
        return upward

    def _whole(self, halves: Floats) -> Floats:
        total = np.zeros(self.geometry.mesh.beams.shape)
        np.add.at(total, self.geometry.joints.element, halves[0])
        return total

    def _recover(self, displacement: Floats, reaction: Floats) -> Response:
        geometry, mesh, model = self.geometry, self.geometry.mesh, self.structure.model
        shells, steel = shell_resultants(model, displacement[None]), beam_forces(model, displacement[None])
        force, moment, shear = map(self._whole, (steel.axial, steel.moment, steel.shear))
        # About the slab's own neutral plane, where the slab's share of the compression has no lever arm.
        way, strips = geometry.beam_way, geometry.strips
        strip = strips.for_moment.integrate(shells.mean[0])
        level = geometry.section.neutral_level(way)
        slab_moment = ((level[:, None] * strip[:, :3] - strip[:, 3:6]) * along(way)).sum(axis=1)
        lever = level - steel_level(self.floor, geometry)
        slope = shear[:, 0] - (strip[:, 6:] * way).sum(axis=1)
        slab_shear = -(strips.for_shear.integrate(shells.mean[0, :, 6:]) * way).sum(axis=1)
        corner, kind = shells.corner[0], model.shells.section
        cracked = np.flatnonzero(kind)
        corner[cracked] = corner[cracked] @ self._concrete_part[kind[cracked]].transpose(0, 2, 1)
        return Response(
            -displacement[: len(mesh.xy), UZ],
            support_reactions(reaction, self._original, geometry.restraints),
            average_at_nodes(mesh.shells, corner, mesh.share, len(mesh.xy)),
            strips.moment_at_ends(moment.mean(axis=1) + force.mean(axis=1) * lever + slab_moment, slope),
            strips.shear_at_ends(shear[:, 0] + slab_shear),
            force,
            moment,
            self._whole(
                (slips(model, mesh, geometry.joints, displacement) * geometry.joints.part[:, None])[None]
            ),
            geometry.section.own_moments(corner),
        )
