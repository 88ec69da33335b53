"""Mechanisms are refused by name; pinned joints and badly scaled but sound models are not."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from fem.errors import UnstableError
from fem.model import RX, RY, RZ, UX, UY, UZ, Beams, Links, Model, Springs, isotropic_section
from fem.structure import Structure
from tests.fem.models import (
    chain,
    deflect,
    free,
    grid,
    ground_springs,
    point_load,
    points,
    pressure_load,
    uniform_shells,
)

STEEL = [2e9, 4e4, 5e7, 3e6, 3e8, 4e8]
SKEW = Rotation.from_rotvec([0.3, -0.5, 0.9]).as_matrix()


def _hinged_pair(turn, **options):
    """Two cantilevers of length 2, both pinned where their tips meet."""
    xyz = points([-2, 0, 2]) @ turn.T
    fixed = free(xyz)
    fixed[[0, 2]] = True
    beams = chain([0, 1, 2], STEEL, 50.0, up=turn[:, 2], released=[False] * 6, **options)
    beams.released[0, [3, 5]] = beams.released[1, [2, 4]] = True
    return Model(xyz, fixed, beams=beams)


PAIR_FLEXIBILITY = (2**3 / (3 * STEEL[2]) + 2 / STEEL[4]) / 2
both_ways = pytest.mark.parametrize("turn", [np.eye(3), SKEW], ids=["square", "skew"])


@both_ways
def test_an_all_pinned_joint_takes_force_and_torque_but_no_moment(turn):
    model = _hinged_pair(turn)
    moved = deflect(model, point_load(model, 1, slice(None), [*turn[:, 2], *turn[:, 0]]))
    assert moved[1, :RX] @ turn[:, 2] == pytest.approx(PAIR_FLEXIBILITY)
    assert moved[1, RX:] @ turn[:, 0] == pytest.approx(1 / STEEL[1])
    with pytest.raises(UnstableError, match=r"node 1 .* turn about"):
        deflect(model, point_load(model, 1, slice(RX, None), turn[:, 1]))


@both_ways
def test_rotary_inertia_at_a_pinned_joint_makes_no_false_mode(turn):
    plain, rotary = (Structure(_hinged_pair(turn, rotary_inertia=[1, k, k])).modes(6) for k in (0.0, 9.0))
    assert rotary.frequency == pytest.approx(plain.frequency)


def test_an_all_pinned_joint_in_a_diaphragm_solves():
    model = _hinged_pair(np.eye(3))
    links = Links(np.array([[1, 0]]), np.isin(np.arange(6), [UX, UY, RZ])[None])
    assert deflect(replace(model, links=links), point_load(model, 1, UZ))[1, UZ] == pytest.approx(
        PAIR_FLEXIBILITY
    )


def test_a_tripod_of_bars_solves():
    angle = np.radians([10, 130, 250])
    xyz = np.vstack([points(3 * np.cos(angle), 3 * np.sin(angle)), [0, 0, 4]])
    fixed, released = free(xyz), np.tile(np.arange(6) > 0, (3, 1))
    fixed[:3, :RX] = True
    bars = Beams(np.array([[0, 3], [1, 3], [2, 3]]), np.tile(STEEL, (3, 1)), np.zeros(3), released=released)
    model = Model(xyz, fixed, beams=bars)
    assert deflect(model, point_load(model, 3, UZ))[3, UZ] == pytest.approx(5 / (3 * STEEL[0] * 0.8**2))


def _slab(count, thickness=0.15):
    """Held in its plane and nowhere else."""
    u, v, nodes, index = grid(count, count)
    xyz = points(10 * u + v, 8 * v)
    fixed = free(xyz)
    fixed[index[0, 0], :UZ] = fixed[index[-1, 0], UY] = True
    return Model(xyz, fixed, uniform_shells(nodes, isotropic_section(30e9, 0.2, thickness))), index


def _refusal(model):
    """No load is given, so none can have excited the mechanism."""
    with pytest.raises(UnstableError) as caught:
        Structure(model)
    return caught.value


@pytest.mark.parametrize("count", [2, 11, 120])
def test_a_slab_on_one_wall_tips(count):
    model, index = _slab(count)
    model.fixed[index[:, 0], UZ] = True
    fault = _refusal(model)
    assert fault.node in index[:, -1]
    assert "free to move along z" in str(fault)


@pytest.mark.parametrize("count", [2, 11, 120])
def test_a_slab_held_at_one_point_spins_in_plan(count):
    model, index = _slab(count)
    model.fixed[:, UZ], model.fixed[index[-1, 0], UY] = True, False
    fault = _refusal(model)
    assert (fault.node, fault.freedom) == (index[-1, -1], UY)


def test_one_loose_beam_is_found_in_a_large_floor():
    model, index = _slab(120)
    model.fixed[index[:, [0, -1]], UZ] = True
    tip, root = len(model.xyz), index[-1, 60]
    xyz = np.vstack([model.xyz, model.xyz[root] + [1, 0.3, 0]])
    fixed = np.vstack([model.fixed, free([tip])])
    fixed[root, RZ] = True
    beam = chain([root, tip], STEEL, released=np.arange(6) == 2)
    fault = _refusal(replace(model, xyz=xyz, fixed=fixed, beams=beam))
    assert (fault.node, fault.freedom) == (tip, UZ)


def test_a_beam_that_spins_about_its_axis_is_refused():
    xyz = points(np.linspace(0, 6, 9))
    fixed = free(xyz)
    fixed[[0, -1], :RX] = True
    assert _refusal(Model(xyz, fixed, beams=chain(np.arange(9), STEEL))).freedom == RX


def test_load_or_mass_that_nothing_carries_is_refused():
    xyz, mass = np.zeros((2, 3)), np.zeros((2, 6))
    mass[:, UZ] = 1
    structure = Structure(Model(xyz, free(xyz), springs=ground_springs([0], np.ones(6)), node_mass=mass))
    with pytest.raises(UnstableError, match=r"node 1 .* turn about y"):
        structure.solve(point_load(structure.model, 1, RY))
    with pytest.raises(UnstableError, match=r"node 1 .* move along z"):
        structure.modes(1)


@pytest.mark.parametrize("unit", [1.0, 1e3, 1e-3])
def test_a_slender_cantilever_solves_in_any_unit_of_length(unit):
    xyz = points(np.linspace(0, 100 * unit, 501))
    fixed = free(xyz)
    fixed[0] = True
    rigidity = np.array(STEEL) * unit ** np.array([0, 2, 2, 2, 0, 0])
    model = Model(xyz, fixed, beams=chain(np.arange(501), rigidity))
    exact = unit * (100**3 / (3 * STEEL[2]) + 100 / STEEL[4])
    assert deflect(model, point_load(model, -1, UZ))[-1, UZ] == pytest.approx(exact, rel=1e-6)


def test_a_foil_bends_as_the_cube_of_its_thickness():
    sags = []
    for thickness in (1e-3, 1e-5):
        model, index = _slab(40, thickness)
        model.fixed[index[0]] = True
        sags.append(deflect(model, pressure_load(model, thickness**3))[index[-1, 0], UZ])
    assert sags[0] == pytest.approx(sags[1], rel=1e-4)


def test_a_spring_far_stiffer_than_its_beams_is_a_rigid_joint():
    xyz = points([0, 2, 2, 4])
    fixed = free(xyz)
    fixed[0] = True
    beams = Beams(np.array([[0, 1], [2, 3]]), np.tile(STEEL, (2, 1)), np.zeros(2))
    model = Model(xyz, fixed, beams=beams, springs=Springs(np.array([[1, 2]]), 1e15 * np.eye(6)[None]))
    exact = 4**3 / (3 * STEEL[2]) + 4 / STEEL[4]
    assert deflect(model, point_load(model, 3, UZ))[3, UZ] == pytest.approx(exact, rel=1e-6)
