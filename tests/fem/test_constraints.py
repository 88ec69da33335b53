"""Links, springs, imposed displacements and reactions. Expected values are from statics and beam theory."""

from dataclasses import replace

import numpy as np
import pytest

from fem.errors import ElementError
from fem.model import RX, RY, RZ, UX, UY, UZ, Beams, Links, Model, Springs, isotropic_section
from fem.structure import Structure
from tests.fem.models import (
    SHAPES,
    chain,
    deflect,
    free,
    grid,
    ground_springs,
    point_load,
    points,
    resultant,
    uniform_shells,
)

EI = 7.0
RIGIDITY = [50.0, 2, EI, EI, 1e12, 1e12]
ALL = list(range(6))


def _links(pairs, freedoms):
    return Links(np.array(pairs), np.tile(np.isin(ALL, freedoms), (len(pairs), 1)))


def _frame(xyz, members, clamped, **parts):
    xyz = np.array(xyz, float)
    fixed = free(xyz)
    fixed[clamped] = True
    beams = Beams(np.array(members), np.tile(RIGIDITY, (len(members), 1)), np.zeros(len(members)))
    return Model(xyz, fixed, beams=beams, **parts)


def assert_balanced(model):
    loads = np.random.default_rng(4).standard_normal((1, *model.fixed.shape))
    loads[0, model.shells.nodes[model.shells.nodes >= 0], RZ] = 0
    reaction = Structure(model).solve(loads).reaction[0]
    applied = resultant(model.xyz, loads[0])
    np.testing.assert_allclose(resultant(model.xyz, reaction), -applied, atol=1e-8 * np.abs(applied).max())


def test_a_tie_of_translations_is_a_hinge():
    model = _frame(points([0, 2, 2, 4]), [[0, 1], [2, 3]], [0, 3], links=_links([[2, 1]], [UX, UY, UZ]))
    solution = Structure(model).solve(point_load(model, 2, UZ))
    assert solution.displacement[0, 1:3, UZ] == pytest.approx(0.5 * 2**3 / (3 * EI))
    assert solution.reaction[0, [0, 3], RY] == pytest.approx([1, -1])
    assert_balanced(model)


def test_a_rigid_arm_carries_force_and_mass_to_its_leader():
    mass = np.zeros((3, 6))
    mass[2, UZ] = 3
    model = _frame(
        [[0, 0, 0], [2, 0, 0], [3, 0.5, 0]], [[0, 1]], [0], links=_links([[2, 1]], ALL), node_mass=mass
    )
    flexibility = (3**3 - 1**3) / (3 * EI) + 0.5**2 * 2 / RIGIDITY[1]
    assert deflect(model, point_load(model, 2, UZ))[2, UZ] == pytest.approx(flexibility)
    modes = Structure(model).modes(1)
    assert 2 * np.pi * modes.frequency == pytest.approx([(3 * flexibility) ** -0.5])
    assert 3 * modes.shape[0, 2, UZ] ** 2 == pytest.approx(1)
    assert_balanced(model)


@pytest.mark.parametrize("leader", [(1, 0, 0), (0.3, -0.4, 0.5)])
def test_a_support_takes_the_reactions_of_its_followers(leader):
    model = _frame([leader, [1, 0, 0], [3, 0, 0]], [[1, 2]], [0], links=_links([[1, 0]], ALL))
    assert_balanced(model)
    turned = Structure(model).solve(np.zeros((1, 3, 6)), point_load(model, 0, RY, 0.1))
    assert turned.displacement[0, 2, UZ] == pytest.approx(-0.1 * (3 - leader[0]))
    assert np.abs(turned.reaction).max() < 1e-12


def test_a_diaphragm_sways_and_twists_on_its_columns():
    plan = np.array([[2, 1], [-2, 1], [-2, -1], [2, -1.0]])
    xyz = np.vstack([points(*plan.T), points(*plan.T, 3), [0, 0, 3]])
    mass = np.zeros((9, 6))
    mass[4:8, :2] = 1.5
    links = _links([[top, 8] for top in range(4, 8)], [UX, UY, RZ])
    model = _frame(xyz, [[i, i + 4] for i in range(4)], [0, 1, 2, 3], links=links, node_mass=mass)
    sway = 4 * 3 * EI / 3**3
    twist = 5 * sway + 4 * RIGIDITY[1] / 3
    solution = Structure(model).solve(point_load(model, 4, UX))
    assert solution.displacement[0, 8, [UX, RZ]] == pytest.approx([1 / sway, -1 / twist])
    assert resultant(xyz, solution.reaction[0]) == pytest.approx([-1, 0, 0, 0, -3, 1], abs=1e-10)
    squared = (2 * np.pi * Structure(model).modes(3).frequency) ** 2
    assert squared == pytest.approx([sway / 6, sway / 6, twist / 30])


@pytest.mark.parametrize("pairs", [[[1, 2], [2, 3]], [[1, 2], [1, 3]], [[0, 1]], [[1, 1]]])
def test_links_that_clash_are_refused(pairs):
    with pytest.raises(ElementError, match="link"):
        Structure(_frame(points([0, 1, 2, 3]), [[0, 1], [1, 2], [2, 3]], [0], links=_links(pairs, [UZ])))


def test_springs_in_series():
    xyz, stiffness = np.zeros((2, 3)), np.zeros((2, 6, 6))
    stiffness[:, UZ, UZ] = 4, 12
    mass = np.zeros((2, 6))
    mass[1, UZ] = 2
    structure = Structure(
        Model(xyz, free(xyz), springs=Springs(np.array([[0, -1], [0, 1]]), stiffness), node_mass=mass)
    )
    solution = structure.solve(point_load(structure.model, 1, UZ, 6))
    assert solution.displacement[0, :, UZ] == pytest.approx([1.5, 2])
    assert solution.reaction[0, :, UZ] == pytest.approx([-6, 0])
    assert 2 * np.pi * structure.modes(1).frequency == pytest.approx([1.5**0.5])


def test_a_settling_prop_bends_a_cantilever():
    model = _frame(points([0, 1, 2]), [[0, 1], [1, 2]], [0], springs=ground_springs([2], [0, 0, 5, 0, 0, 0]))
    model.fixed[2, UZ] = True
    solution = Structure(model).solve(point_load(model, 2, UZ, 9), point_load(model, 2, UZ, -0.1))
    assert solution.displacement[0, :, UZ] == pytest.approx([0, -0.1 * 5 / 16, -0.1])
    prop = -0.1 * 3 * EI / 2**3
    assert solution.reaction[0, :, UZ] == pytest.approx([-prop, 0, prop - 9])


@pytest.mark.parametrize("spring", [None, 1e3, 1e7, 1e16])
@pytest.mark.parametrize("shape", SHAPES)
def test_reactions_balance_where_beams_meet_shells(shape, spring):
    u, v, nodes, index = grid(30, 24, shape)
    xyz = points(9 * u + 1.5 * v, 7 * v + 0.8 * u * v)
    fixed, corners = free(xyz), index[[0, 0, -1, -1], [0, -1, 0, -1]]
    fixed[corners[0], :UZ] = fixed[corners[2], UY] = True
    beams = chain(index[:, 0], [2e9, 4e4, 5e7, 3e6, 3e8, 4e8], offset=[[0, 0, -0.3]] * 2, restraint=0.7)
    model = Model(xyz, fixed, uniform_shells(nodes, isotropic_section(30e9, 0.2, 0.12)), beams)
    if spring:
        model = replace(model, springs=ground_springs(corners, [0, 0, spring, spring / 10, 0, 0]))
    else:
        fixed[corners, UZ] = fixed[corners[0], RX] = True
    assert_balanced(model)
