"""A five-sided composite floor with an opening and skew beams, meshed and modelled as a user's would be.

OpenSees comes out stiffer on a coarse mesh, and converges on the same answer from that side. About half the gap
is its drilling tie, which stiffens offset beams in torsion; the variants show that.
"""

from dataclasses import replace
from pathlib import Path

import numpy as np

from benchmarks.problem import Problem
from calcs.units import GRAVITY
from fem.model import UZ
from floors.loading.field import self_weight
from floors.schema import read_floor
from floors.stages.composite_model import composite_model
from floors.stages.cracking import no_cracks
from floors.stages.geometry import prepare_geometry
from floors.stages.joints import rigid_joints


def problem(mesh_size: float | None = None) -> Problem:
    floor = read_floor(Path(__file__).with_suffix(".toml"))
    geometry = prepare_geometry(floor, mesh_size)
    mesh, joints = geometry.mesh, rigid_joints(geometry.mesh)
    loads, mass = np.zeros((2, len(mesh.xy), 6))
    loads[:, UZ] = -geometry.loads["live"].field.at_nodes(mesh)
    mass[:, UZ] = self_weight(floor, mesh).field.at_nodes(mesh) / GRAVITY
    model = composite_model(floor, geometry, floor.concrete_modulus, joints, joints.released, no_cracks(mesh))
    model = replace(model, node_mass=mass)
    plain, tied = replace(model.beams, restraint=None), replace(model.shells, drilling=True)
    variants = {
        "with plain offset beams": replace(model, beams=plain),
        "with a drilling tie": replace(model, shells=tied),
        "with both": replace(model, beams=plain, shells=tied),
    }
    columns = list(geometry.restraints.node[:, None])
    return Problem(floor.title, model, loads, columns, tolerance=0.02, variants=variants)
