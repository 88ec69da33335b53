"""The properties that every element must have, whatever its formulation."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from fem.assembly import internal_forces
from fem.mass import mass_blocks
from fem.model import RZ, Model, Springs, isotropic_section
from tests.fem.models import SHAPES, chain, free, points, rigid_motions, split, uniform_shells
from tests.fem.verification.macneal_harder import PATCH_QUADS, PATCH_XY

MASS = 3.0  # per area or per length
CORNERS = points([0, 2.0, 1.7, -0.2], [0, 0.3, 1.4, 1.1])
ENDS = np.array([[0.1, 0.2, 0.3], [2.0, 1.1, 0.9]])
RIGIDITY = [50.0, 2, 7, 3, 20, 15]


def _positive_definite(size):
    root = np.random.default_rng(1).standard_normal((size, size))
    return root @ root.T + np.eye(size)


SECTIONS = {"uniform": isotropic_section(100, 0.3, 0.2), "coupled": _positive_definite(8)}
SECTIONS["coupled"][:6, 6:] = SECTIONS["coupled"][6:, :6] = 0


def _shell(shape, section, drilling, warp=0.0):
    xyz = (CORNERS + points(0, 0, warp * np.array([1, -1, 1, -1])))[: 4 if shape == "quad" else 3]
    nodes = split(np.array([[0, 1, 2, 3]]), shape)[:1]
    shells = uniform_shells(nodes, SECTIONS[section], MASS, drilling=drilling, axis=(0.8, 0.6, 0))
    return Model(xyz, free(xyz), shells)


def _beam(**options):
    return Model(ENDS, free(ENDS), beams=chain([0, 1], RIGIDITY, MASS, up=[0.1, 0.2, 1], **options))


OFFSET = [[0.05, 0.1, -0.4], [0.0, 0.1, -0.3]]
SHELLS = {
    f"{shape}-{section}-{'drilling' if drilling else 'level'}": _shell(shape, section, drilling)
    for shape in SHAPES
    for section in SECTIONS
    for drilling in (False, True)
}
BEAMS = {
    "beam": _beam(),
    "beam-offset": _beam(offset=OFFSET),
    "beam-released": _beam(offset=OFFSET, released=[False, False, True, False, False, True]),
    "beam-restrained": _beam(offset=OFFSET, restraint=0.8),
}
SPRING = Model(ENDS[[0, 0]], free(ENDS), springs=Springs(np.array([[0, 1]]), _positive_definite(6)[None]))
ELEMENTS = SHELLS | BEAMS | {"quad-warped": _shell("quad", "coupled", True, 0.05), "spring": SPRING}
every_element = pytest.mark.parametrize("name", ELEMENTS)


def forces(model, displacement):
    return internal_forces(model, displacement, np.ones(len(model.xyz), bool))


def stiffness(model):
    size = model.fixed.size
    return forces(model, np.eye(size).reshape(size, -1, 6)).reshape(size, size)


def assert_same(found, expected, tolerance=1e-12):
    np.testing.assert_allclose(found, expected, rtol=0, atol=tolerance * np.abs(expected).max())


@every_element
def test_symmetry(name):
    matrix = stiffness(ELEMENTS[name])
    assert_same(matrix, matrix.T)


@every_element
def test_only_rigid_motions_and_releases_are_free(name):
    model = ELEMENTS[name]
    matrix = stiffness(model)
    assert np.abs(forces(model, rigid_motions(model.xyz))).max() < 1e-12 * matrix.max()
    if name.endswith("level"):
        used = np.arange(len(matrix)) % 6 != RZ
        assert not matrix[~used].any()
        matrix = matrix[used][:, used]
    energies = np.linalg.eigvalsh(matrix) / matrix.max()
    expected = 8 if name == "beam-released" else 6
    assert np.abs(energies[:expected]).max() < 1e-12
    assert energies[expected] > 1e-6


@every_element
def test_rotation_and_translation_change_nothing(name):
    model = ELEMENTS[name]
    # Under a quarter turn, since a section's top is the side that faces up.
    turn = Rotation.from_rotvec([0, 0, 2.1] if name.endswith("level") else [0.5, -0.6, 2.1]).as_matrix()
    both, beams = np.kron(np.eye(2), turn), model.beams
    moved = replace(
        model,
        xyz=model.xyz @ turn.T + [1e4, -2e4, 300],
        shells=replace(model.shells, axis=tuple(turn @ model.shells.axis)),
        beams=replace(
            beams,
            **{key: given @ turn.T for key in ("up", "offset") if (given := getattr(beams, key)) is not None},
        ),
        springs=replace(model.springs, stiffness=both @ model.springs.stiffness @ both.T),
    )
    whole = np.kron(np.eye(len(model.xyz)), both)
    assert_same(stiffness(moved), whole @ stiffness(model) @ whole.T, 1e-10)  # the distance costs four digits
    assert_same(mass_blocks(moved), both @ mass_blocks(model) @ both.T, 1e-10)


def _reorderings(model):
    shells, beams = model.shells, model.beams
    if len(shells.nodes):
        count = len(model.xyz)
        for order in (np.roll(np.arange(count)[::way], by) for way in (1, -1) for by in range(count)):
            yield replace(model, shells=replace(shells, nodes=np.append(order, -1)[None, :4]))
    elif len(beams.nodes):
        offset = None if beams.offset is None else beams.offset[:, ::-1]
        released = None if beams.released is None else beams.released[:, [0, 1, 3, 2, 5, 4]]
        yield replace(
            model, beams=replace(beams, nodes=beams.nodes[:, ::-1], offset=offset, released=released)
        )
    else:
        yield replace(model, springs=replace(model.springs, nodes=model.springs.nodes[:, ::-1]))


@every_element
def test_node_order_changes_nothing(name):
    model = ELEMENTS[name]
    for reordered in _reorderings(model):
        assert_same(stiffness(reordered), stiffness(model))
        assert_same(mass_blocks(reordered), mass_blocks(model))


@every_element
def test_total_mass_and_its_centre(name):
    model = ELEMENTS[name]
    size, centre = 0.0, np.zeros(3)
    if len(model.shells.nodes):  # the shoelace formulae
        here = model.xyz * [1, 1, 0]
        onward = np.roll(here, -1, axis=0)
        doubled = np.cross(here, onward)[:, 2]
        size, centre = doubled.sum() / 2, doubled @ (here + onward) / (3 * doubled.sum())
    elif len(model.beams.nodes):
        ends = ENDS + (0 if model.beams.offset is None else model.beams.offset[0])
        size, centre = np.linalg.norm(ends[1] - ends[0]), ends.mean(axis=0)
    motions = rigid_motions(model.xyz - centre)
    rigid = np.einsum("ani,nij,bnj->ab", motions, mass_blocks(model), motions)
    assert_same(rigid[:3, :3], MASS * size * np.eye(3))
    if name != "quad-warped":  # its nodes are off its plane
        assert np.abs(rigid[:3, 3:]).max() < 1e-12


@pytest.mark.parametrize("name", SHELLS)
def test_shell_patch(name):
    """Constant strain and curvature leave the inner nodes in balance, and store the exact energy."""
    shells, (x, y) = SHELLS[name].shells, 10 * PATCH_XY.T
    nodes = split(PATCH_QUADS, name.split("-")[0])
    xyz = points(x, y)
    model = Model(xyz, free(xyz), uniform_shells(nodes, shells.stiffness[0], drilling=shells.drilling))
    ex, ey, gxy, kx, ky, kxy = strain = np.array([1.0, -2, 3, 0.7, 1.3, -0.9])
    sag = -(kx * x * x + ky * y * y + kxy * x * y) / 2
    field = np.column_stack(
        [ex * x + gxy * y, ey * y, sag, -ky * y - kxy * x / 2, kx * x + kxy * y / 2, 0 * x - gxy / 2]
    )
    held = forces(model, field[None])[0]
    assert np.abs(held[4:]).max() < 1e-12 * np.abs(held).max()
    assert (held * field).sum() == pytest.approx(2.4 * 1.2 * strain @ shells.stiffness[0, :6, :6] @ strain)


@pytest.mark.parametrize("name", BEAMS)
def test_beam_patch(name):
    """The same along unequal elements. A released beam can take only the stretch and the twist."""
    x, beams = np.array([0, 0.3, 1.4, 2.0]), BEAMS[name].beams
    drop = 0.0 if beams.offset is None else 0.4
    options = {
        key: given[0] for key in ("released", "restraint") if (given := getattr(beams, key)) is not None
    }
    model = Model(
        points(x), free(x), beams=chain(np.arange(4), RIGIDITY, offset=[[0, 0, -drop]] * 2, **options)
    )
    stretch, twist, major, minor = strain = np.array([1.0, 2, 3, 4]) * [1, 1, *[name != "beam-released"] * 2]
    along, across = (stretch + drop * major) * x, minor * x * x / 2 - drop * twist * x
    field = np.column_stack([along, across, -major * x * x / 2, twist * x, major * x, minor * x])
    held = forces(model, field[None])[0]
    assert np.abs(held[1:3]).max() < 1e-12 * np.abs(held).max()
    assert (held * field).sum() == pytest.approx(2 * strain**2 @ RIGIDITY[:4])


def test_spring_patch():
    field = np.outer([1, 3], np.arange(6.0))
    assert_same(forces(SPRING, field[None])[0], np.outer([-2, 2], SPRING.springs.stiffness[0] @ np.arange(6)))
