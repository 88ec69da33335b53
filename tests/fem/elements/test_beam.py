"""Releases, offsets and signs. Expected values are from elementary beam theory."""

from itertools import product

import numpy as np
import pytest

from fem.elements.beam import beam_forces, beam_matrices, beam_set
from fem.elements.shell_set import shell_resultants
from fem.model import RX, RY, RZ, UX, UY, UZ, Model, isotropic_section
from fem.structure import Structure
from tests.fem.models import chain, free, grid, point_load, points, uniform_shells

EA, GJ, EIY, EIZ, GAZ, GAY = RIGIDITY = [50.0, 2, 7, 3, 20, 15]
LENGTH = 2.0


def _one(**options):
    xyz = points([0, LENGTH])
    return Model(xyz, np.array([[True] * 6, [False] * 6]), beams=chain([0, 1], RIGIDITY, **options))


def _textbook_matrix():
    """Przemieniecki, Theory of Matrix Structural Analysis: the beam with shear deformation."""
    matrix = np.zeros((12, 12))
    for freedom, rigidity in ((UX, EA), (RX, GJ)):
        matrix[freedom::6, freedom::6] = rigidity / LENGTH * np.array([[1, -1], [-1, 1]])
    for move, turn, flexural, shear, sign in ((UZ, RY, EIY, GAZ, -1), (UY, RZ, EIZ, GAY, 1)):
        phi, arm = 12 * flexural / (shear * LENGTH**2), 6 * sign * LENGTH
        near, far = (4 + phi) * LENGTH**2, (2 - phi) * LENGTH**2
        block = [[12, arm, -12, arm], [arm, near, -arm, far], [-12, -arm, 12, -arm], [arm, far, -arm, near]]
        used = [move, turn, 6 + move, 6 + turn]
        matrix[np.ix_(used, used)] = np.array(block) * flexural / (LENGTH**3 * (1 + phi))
    return matrix


def test_every_combination_of_releases_is_static_condensation():
    for released in product((False, True), repeat=6):
        expected = _textbook_matrix()
        for freedom in np.array([UX, RX, RY, 6 + RY, RZ, 6 + RZ])[list(released)]:
            expected -= np.outer(expected[freedom], expected[freedom]) / expected[freedom, freedom]
        np.testing.assert_allclose(beam_matrices(beam_set(_one(released=released)))[0], expected, atol=1e-12)


def test_released_forces_are_zero_even_under_a_slab():
    moved = np.random.default_rng(2).standard_normal((1, 2, 6))
    for released in product((False, True), repeat=6):
        found = beam_forces(_one(released=released, offset=[[0, 0, -0.4]] * 2, restraint=0.8), moved)
        ends = [found.axial, found.torque, *found.moment[0, 0], *found.minor_moment[0, 0]]
        assert [np.abs(force).max() < 1e-12 for force in ends] == list(released)


def test_a_cantilever_has_the_documented_signs_and_exact_deflections():
    model, loads = _one(), np.zeros((1, 2, 6))
    loads[0, 1, :4] = 5, -2, -3, 7
    moved = Structure(model).solve(loads).displacement
    sideways, down = (LENGTH**3 / (3 * ei) + LENGTH / ga for ei, ga in ((EIZ, GAY), (EIY, GAZ)))
    assert moved[0, 1, :4] == pytest.approx([5 * LENGTH / EA, -2 * sideways, -3 * down, 7 * LENGTH / GJ])
    found = beam_forces(model, moved)
    expected = {
        "axial": [5, 5],
        "torque": [7, 7],
        "moment": [-3 * LENGTH, 0],
        "shear": [3, 3],
        "minor_moment": [-2 * LENGTH, 0],
        "minor_shear": [2, 2],
    }
    for name, ends in expected.items():
        assert getattr(found, name)[0, 0] == pytest.approx(ends, abs=1e-12), name


class TeeBeam:
    """An IPE 400 under a 1 m strip of slab, spanning 8 m with a central force. Plane sections stay plane."""

    span, force, drop = 8.0, 1e5, 0.26
    steel_ea, steel_ei, slab_ea, slab_ei = (
        210e9 * 84.46e-4,
        210e9 * 23130e-8,
        30e9 * 0.12,
        30e9 * 0.12**3 / 12,
    )
    restraint = slab_ea / (slab_ea + steel_ea)
    flexural = steel_ei + slab_ei + restraint * steel_ea * drop**2
    sag = force * span**3 / (48 * flexural)

    def __init__(self, count, restraint):
        u, v, nodes, index = grid(count, 2)
        xyz = points(self.span * u, v)
        fixed = free(xyz)
        fixed[u % 1 == 0, UZ] = fixed[index[0, 1], UX] = fixed[:, UY] = fixed[:, RX] = True
        section = isotropic_section(30e9, 0.0, 0.12)
        section[[2, 5, 6, 7], [2, 5, 6, 7]] *= 1e4  # no shear lag and no shear strain, as in the closed form
        rigidity = [self.steel_ea, 1e5, self.steel_ei, 1e6, 1e14, 1e9]
        beams = chain(index[:, 1], rigidity, offset=[[0, 0, -self.drop]] * 2, restraint=restraint)
        model, middle = Model(xyz, fixed, uniform_shells(nodes, section), beams), index[count // 2, 1]
        moved = Structure(model).solve(point_load(model, middle, UZ, -self.force)).displacement
        self.found_sag, self.steel = -moved[0, middle, UZ], beam_forces(model, moved)
        self.slab = shell_resultants(model, moved)
        x = xyz[beams.nodes, 0]
        self.curvature = self.force / 2 * np.minimum(x, self.span - x) / self.flexural


@pytest.mark.parametrize("count", [2, 4, 8])
def test_an_offset_beam_is_neither_soft_nor_jumpy_on_a_coarse_mesh(count):
    tee = TeeBeam(count, TeeBeam.restraint)
    assert tee.found_sag == pytest.approx(tee.sag, rel=1e-3)  # what is left of the shear strain
    tension = tee.restraint * tee.steel_ea * tee.drop * tee.curvature
    for found, exact in ((tee.steel.moment[0], tee.steel_ei * tee.curvature), (tee.steel.axial[0], tension)):
        np.testing.assert_allclose(found, exact, atol=2e-3 * exact.max())
    compression = -tee.slab.mean[0, :, 0].reshape(count, 2).mean(axis=1)
    assert compression == pytest.approx(tee.steel.axial[0].mean(axis=1))


def test_without_the_restraint_the_offset_is_soft():
    """The moment that varies within each element, 1 / count^2 of the energy, then meets no composite action."""
    tee = TeeBeam(4, restraint=0.0)
    excess = (tee.flexural / (tee.steel_ei + tee.slab_ei) - 1) / 4**2
    assert tee.found_sag == pytest.approx(tee.sag * (1 + excess), rel=2e-3)
