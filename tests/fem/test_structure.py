"""Assembly, reuse of a layout, and the refusal of arrays that make no sense."""

from dataclasses import replace

import numpy as np
import pytest

from fem.assembly import internal_forces
from fem.model import UZ, Model, Springs, isotropic_section
from fem.structure import Structure
from tests.fem.models import (
    chain,
    deflect,
    free,
    grid,
    point_load,
    points,
    pressure_load,
    split,
    uniform_shells,
)

STEEL = [2e9, 4e4, 5e7, 3e6, 3e8, 4e8]


def _floor(count=4):
    u, v, quads, index = grid(count, count)
    xyz = points(6 * u, 5 * v * (1 + np.maximum(u, 0.5)))
    fixed = free(xyz)
    fixed[index[0]] = True
    nodes = np.vstack([quads[3:], split(quads[:3], "triangle")])
    beams = chain(index[:, 1], STEEL, offset=[[0, 0, -0.3]] * 2)
    return Model(xyz, fixed, uniform_shells(nodes, isotropic_section(30e9, 0.2, 0.12), 300.0), beams)


def _shells(model, **changes):
    return replace(model, shells=replace(model.shells, **changes))


def _coupled(model):
    shift = np.eye(8) + 0.03 * np.diag([1, 1, 1, 0, 0], 3)
    return _shells(model, stiffness=shift.T @ model.shells.stiffness @ shift)


def _two_sections(model):
    stiffness = model.shells.stiffness * [[[1]], [[0.3]]]
    return _shells(
        model, section=np.arange(len(model.shells.nodes)) % 2, stiffness=stiffness, mass=np.ones(2)
    )


CHANGES = {
    "stiffer": lambda model: _shells(model, stiffness=2 * model.shells.stiffness),
    "two sections": _two_sections,
    "coupled": _coupled,
    "drilling": lambda model: _shells(model, drilling=True),
    "another support": lambda model: replace(model, fixed=model.fixed | (model.xyz[:, :1] == 6)),
    "another beam": lambda model: replace(model, beams=chain([0, len(model.xyz) - 1], STEEL)),
}


@pytest.mark.parametrize("change", CHANGES)
def test_the_assembled_matrix_is_the_sum_of_the_elements(change):
    model = CHANGES[change](_floor(16))  # enough equations for two threads
    loads = pressure_load(model, -1e3)
    solution = Structure(model).solve(loads)
    held = internal_forces(model, solution.displacement, np.ones(len(model.xyz), bool))
    np.testing.assert_allclose(held, loads + solution.reaction, atol=1e-8 * np.abs(held).max())


@pytest.mark.parametrize("change", CHANGES)
def test_a_layout_is_reused_only_where_it_fits(change):
    layout, model = Structure(_floor()).layout, CHANGES[change](_floor())
    structure, loads = Structure(model, layout), pressure_load(model, -1e3)
    np.testing.assert_allclose(structure.solve(loads).displacement[0], deflect(model, loads), atol=1e-12)
    assert (structure.layout.symbolic is layout.symbolic) == (change in ("stiffer", "two sections"))


def test_whole_numbers_are_loads_too():
    model = _floor()
    loads = point_load(model, -1, UZ, 1000)
    np.testing.assert_array_equal(deflect(model, loads.astype(int)), deflect(model, loads))


@pytest.mark.parametrize("loads", [np.ones((25, 6)), np.ones((1, 24, 6)), np.full((1, 25, 6), np.nan)])
def test_bad_loads_are_refused(loads):
    with pytest.raises(ValueError, match="load"):
        deflect(_floor(), loads)


FAULTS = {
    "names a node outside": lambda model: _shells(model, nodes=model.shells.nodes + 1),
    "no such section": lambda model: _shells(model, section=model.shells.section + 1),
    "is not symmetric": lambda model: _shells(model, stiffness=np.triu(model.shells.stiffness)),
    "is negative": lambda model: _shells(model, mass=-model.shells.mass),
    "not a finite number": lambda model: replace(model, xyz=model.xyz * [1, 1, np.nan]),
    "booleans": lambda model: replace(model, fixed=model.fixed.astype(int)),
    "beams.rigidity holds": lambda model: replace(
        model, beams=replace(model.beams, rigidity=np.ones((1, 6)))
    ),
    "only level shells": lambda model: _shells(replace(model, xyz=model.xyz[:, [0, 1, 0]]), drilling=False),
    "nodes that are apart": lambda model: replace(
        model, springs=Springs(np.array([[8, 9]]), np.eye(6)[None])
    ),
    "has no length": lambda model: replace(model, beams=chain([7, 7], STEEL)),
    "not positive": lambda model: replace(model, beams=chain([7, 8], [0, *STEEL[1:]])),
    "lies along its `up`": lambda model: replace(model, beams=chain([7, 8], STEEL, up=[0, 1.0, 0])),
}


@pytest.mark.parametrize("message", FAULTS)
def test_a_senseless_model_is_refused(message):
    with pytest.raises(ValueError, match=message):
        Structure(FAULTS[message](_floor()))
