"""Signs and axes of the shell's resultants. Expected values are from statics."""

from dataclasses import replace

import numpy as np
import pytest

from fem.elements.shell_set import measure_shells, needs_drilling, shell_resultants
from fem.errors import ElementError
from fem.model import RY, UX, UY, UZ, Model, isotropic_section
from fem.structure import Structure
from tests.fem.models import SHAPES, deflect, free, grid, point_load, points, pressure_load, uniform_shells
from tests.fem.verification.plates import plate

SECTION = isotropic_section(1e4, 0.0, 0.1)
EDGE = np.array([0.25, 0.5, 0.25])


def _strip(shape, section=SECTION, **options):
    """A cantilever 4 long and 1 wide, and its tip's nodes."""
    u, v, nodes, index = grid(8, 2, shape)
    xyz = points(4 * u, v)
    fixed = free(xyz)
    fixed[index[0]] = True
    return Model(xyz, fixed, uniform_shells(nodes, section, **options)), index[-1]


def _recover(model, loads):
    return shell_resultants(model, deflect(model, loads)[None])


@pytest.mark.parametrize("clockwise", [False, True])
@pytest.mark.parametrize("shape", SHAPES)
def test_tension_is_positive_and_so_is_a_moment_that_stretches_the_top(shape, clockwise):
    model, tip = _strip(shape)
    nodes = model.shells.nodes
    if clockwise:
        nodes[:, [0, 2]] = nodes[:, [2, 0]]
    found = _recover(model, point_load(model, tip, UX, 5 * EDGE) + point_load(model, tip, UZ, -EDGE))
    assert found.corner[0, nodes >= 0, 0] == pytest.approx(5)
    assert found.mean[0, :, 3].reshape(8, -1).mean(axis=1) == pytest.approx(4 - np.arange(0.25, 4, 0.5))
    assert found.mean[0, :, 6].reshape(8, -1).mean(axis=1) == pytest.approx(-1)  # qx = d mx / dx
    if shape == "quad":
        assert found.corner[0, :, :, 3] == pytest.approx(4 - model.xyz[nodes, 0], abs=1e-9)


@pytest.mark.parametrize("shape", SHAPES)
def test_resultants_are_on_the_section_axes(shape):
    cos, sin = 0.8, 0.6
    model, tip = _strip(shape, axis=(cos, sin, 0))
    found = _recover(model, point_load(model, tip, UX, 5 * EDGE) + point_load(model, tip, RY, 2 * EDGE))
    turned = np.array([cos * cos, sin * sin, -cos * sin])
    np.testing.assert_allclose(found.mean[0] - [*5 * turned, *2 * turned, 0, 0], 0, atol=1e-8)


@pytest.mark.parametrize("shape", SHAPES)
def test_a_pull_below_the_centroid_lifts_the_tip(shape):
    height, shift = 0.03, np.eye(8)
    shift[:3, 3:6] = height * np.eye(3)
    model, tip = _strip(shape, shift.T @ SECTION @ shift)
    moved = deflect(model, point_load(model, tip, UX, EDGE))
    assert moved[tip, UZ] == pytest.approx(height * 4**2 / (2 * SECTION[3, 3]))


def test_a_rectangle_bends_exactly_in_its_plane():
    model, tip = _strip("quad")
    moved = deflect(model, point_load(model, tip, UX, [1, 0, -1]))
    assert moved[tip, UY] == pytest.approx(4**2 / (2 * 1e4 * 0.1 / 12))


def test_round_off_in_the_heights_does_not_tie_the_drilling_rotation():
    model, _ = _strip("quad")
    noise = 1e-15 * np.random.default_rng(3).standard_normal(model.xyz.shape)
    assert not needs_drilling(replace(model, xyz=model.xyz + noise))
    assert needs_drilling(replace(model, xyz=model.xyz + 1e9 * noise))


@pytest.mark.parametrize("corner", [(0.2, 0.2), (0.5, 0.5), (1, 0), (-1, 0.5)])
def test_a_misshapen_quadrilateral_is_refused(corner):
    xyz = points([0, 1, corner[0], 0], [0, 0, corner[1], 1])
    with pytest.raises(ElementError, match="shell 0"):
        Structure(Model(xyz, ~free(xyz), uniform_shells(np.array([[0, 1, 2, 3]]), SECTION)))


def _distorted_plate(shape, thickness, count=24):
    """Simply supported under one sine wave. Its nodes are shaken along y, so each row of elements is a cut."""
    model, index = plate(shape, count, "hard", thickness)
    inner = index[:, 1:-1].ravel()
    model.xyz[inner, 1] += np.random.default_rng(5).uniform(-0.25, 0.25, len(inner)) / count
    loads = pressure_load(model, np.sin(np.pi * model.xyz[:, :2]).prod(axis=1))
    return model, loads, Structure(model).solve(loads)


@pytest.mark.parametrize("thickness", [1e-3, 0.1])
@pytest.mark.parametrize("shape", SHAPES)
def test_shears_balance_every_cut_and_follow_navier(shape, thickness):
    model, loads, solution = _distorted_plate(shape, thickness)
    share, _ = measure_shells(model.xyz, model.shells.nodes)
    shear, area = shell_resultants(model, solution.displacement).mean[0, :, 6:], share.sum(axis=1)
    outside = (loads + solution.reaction)[0, :, UZ].reshape(25, 25).sum(axis=1).cumsum()[:-1]
    assert 24 * (area * shear[:, 0]).reshape(24, -1).sum(axis=1) == pytest.approx(-outside)

    centre = np.einsum("mi,mik->mk", share, model.xyz[model.shells.nodes, :2]) / area[:, None]
    exact = np.cos(np.pi * centre) * np.sin(np.pi * centre[:, ::-1]) / (2 * np.pi)
    inside = (np.abs(centre - 0.5) < 0.4).all(axis=1)
    # Single elements scatter, a shear being a third derivative, but the field has no bias.
    weighted = (area[:, None] * exact)[inside]
    assert (weighted * shear[inside]).sum(axis=0) == pytest.approx(
        (weighted * exact[inside]).sum(axis=0), rel=0.01
    )
