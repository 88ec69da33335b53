"""The bare steel as a grillage, which carries the wet slab."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from fem.arrays import Floats, Ints
from fem.elements.beam import beam_forces
from fem.model import RX, RZ, UX, UY, UZ, Beams, Links, Model
from fem.structure import Structure
from fem.timing import Stopwatch
from floors.loading.field import LoadField
from floors.mesh.floor_mesh import FloorMesh
from floors.plan.geometry import IN_LINE, cross
from floors.schema import Floor
from floors.stages.geometry import Geometry
from floors.stages.response import (
    Response,
    beam_rigidity,
    downward_loads,
    naming_mechanisms,
    no_response,
    support_reactions,
)
from floors.stages.restraints import clamp

_FIX = (
    "Each beam must be held by supports or other beams: close any gap at its ends, draw a cantilever in one "
    'piece with its back span or give its root ends = "rigid", or set shored = true in [analysis].'
)

# Of a beam's own torsional stiffness: enough to stop it spinning, too little to carry load.
_LOOSE_FORK = 0.01
_RIGID_IN_SHEAR = 1e4


def _forks(beams: Ints, way: Floats, stiffness: Floats, supported: Ints) -> tuple[Ints, Floats]:
    """A support stops a lone beam from rolling over. Beams that cross there hold each other instead."""
    element, end = np.nonzero(np.isin(beams, supported))
    nodes, first, slot = np.unique(beams[element, end], return_index=True, return_inverse=True)
    lone = np.bincount(slot, np.abs(cross(way[element], way[element[first]][slot])) > IN_LINE / 10) == 0
    own = element[first[lone]]
    return nodes[lone], np.einsum("k,ki,kj->kij", stiffness[own], way[own], way[own])


def _loose_forks(mesh: FloorMesh, torsion: Floats, supported: Ints) -> tuple[Ints, Floats]:
    """Where only pinned ends meet, as at a cantilever's tip, their cleats still keep each web upright."""
    element, end = np.nonzero(~np.isin(mesh.beams, np.append(mesh.beams[~mesh.pinned], supported)))
    stiffness = _LOOSE_FORK * torsion[element] / mesh.plan.member_lengths[mesh.beam_member[element]]
    way = mesh.beam_way[element]
    return mesh.beams[element, end], np.einsum("k,ki,kj->kij", stiffness, way, way)


def steel_model(
    floor: Floor, geometry: Geometry, shear_strain: bool, held: Sequence[int] = ()
) -> tuple[Model, Ints]:
    """The model, and the mesh node at each of its nodes. A pinned end on a support has a node of its own.

    The `held` members are fixed in the air, and so take no part.
    """
    mesh, supports = geometry.mesh, geometry.restraints
    seated = mesh.pinned & np.isin(mesh.beams, supports.node)
    original = np.append(np.arange(len(mesh.xy)), mesh.beams[seated])
    twins = np.arange(len(mesh.xy), len(original))
    beams = mesh.beams.copy()
    beams[seated] = twins
    released = np.zeros((len(beams), 6), np.bool_)
    released[:, 2:4] = mesh.pinned & ~seated
    fixed = supports.held(len(original))
    fixed[:, [UX, UY, RZ]] = True
    fixed[mesh.beams[np.isin(mesh.beam_member, held)]] = True
    clamp(fixed, supports.node[supports.clamped])
    rigidity = beam_rigidity(floor, mesh)
    if not shear_strain:
        rigidity[:, 4:] *= _RIGID_IN_SHEAR
    forked, forks = _forks(
        beams, mesh.beam_way, rigidity[:, 2] / mesh.beam_length, np.append(supports.node, twins)
    )
    joined = np.isin(supports.node, beams)
    tips, cleats = _loose_forks(mesh, rigidity[:, 1], supports.node)
    springs = supports.springs(
        np.concatenate([supports.node[joined], forked, tips]),
        np.concatenate([supports.rotational[joined], forks, cleats]),
    )
    links = Links(np.column_stack([twins, original[twins]]), np.tile(np.arange(6) == UZ, (len(twins), 1)))
    members = Beams(beams, rigidity, np.zeros(len(beams)), released=released)
    return Model(mesh.xyz[original], fixed, beams=members, springs=springs, links=links), original


class SteelStage:
    def __init__(
        self,
        floor: Floor,
        geometry: Geometry,
        stopwatch: Stopwatch,
        shear_strain: bool = True,
        held: Sequence[int] = (),
    ) -> None:
        self.geometry = geometry
        model, self._original = steel_model(floor, geometry, shear_strain, held)
        self._state = geometry.mesh, self._original, "the bare steel, before the slab hardens,", _FIX
        with naming_mechanisms(*self._state):
            self._structure = Structure(model, stopwatch=stopwatch)

    def respond(self, loads: list[LoadField]) -> list[Response]:
        """To loads on the decked panels."""
        geometry, model = self.geometry, self._structure.model
        with naming_mechanisms(*self._state):
            solution = self._structure.solve(
                downward_loads(list(map(geometry.deck.carry, loads)), len(model.xyz))
            )
        forces = beam_forces(model, solution.displacement)
        responses = []
        for case in range(len(loads)):
            moment, shear = forces.moment[case], geometry.strips.shear_at_ends(forces.shear[case, :, 0])
            reaction = support_reactions(solution.reaction[case], self._original, geometry.restraints)
            resisting = geometry.restraints.clamped | geometry.restraints.rotational.any(axis=(1, 2))
            reaction[~resisting, RX - UZ :] = 0  # a fork's small torque is no reaction to design for
            responses.append(
                replace(
                    no_response(geometry.mesh, geometry.restraints),
                    deflection=geometry.deck.follow(
                        -solution.displacement[case, : len(geometry.mesh.xy), UZ]
                    ),
                    reaction=reaction,
                    moment=moment,
                    shear=shear,
                    steel_moment=moment,
                )
            )
        return responses
