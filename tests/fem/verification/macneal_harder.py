"""MacNeal and Harder, "A proposed standard set of problems to test finite element accuracy" (1985)."""

import numpy as np

from fem.elements.shell_set import shell_resultants
from fem.model import RX, RY, RZ, UX, UY, UZ, Model, isotropic_section
from fem.structure import Structure
from tests.fem.models import deflect, free, grid, point_load, points, pressure_load, split, uniform_shells
from tests.fem.verification.row import EXACT, GRADE_A, Row

SOURCE = "MacNeal and Harder 1985"
PATCH_XY = np.array(
    [[0, 0], [0.24, 0], [0.24, 0.12], [0, 0.12], [0.04, 0.02], [0.18, 0.03], [0.16, 0.08], [0.08, 0.08]]
)
PATCH_QUADS = np.array([[0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7], [4, 5, 6, 7]])


def patch(shape):
    x, y = PATCH_XY.T
    xyz = points(x, y)
    fixed = free(xyz)
    fixed[:4] = True
    model = Model(xyz, fixed, uniform_shells(split(PATCH_QUADS, shape), isotropic_section(1e6, 0.25, 1e-3)))
    field = 1e-3 * np.column_stack(
        [x + y / 2, y + x / 2, (x * x + x * y + y * y) / 2, y + x / 2, -x - y / 2, 0 * x]
    )
    moved = Structure(model).solve(np.zeros((1, 8, 6)), field[None]).displacement
    corners = shell_resultants(model, moved).corner[0][model.shells.nodes >= 0]
    exact = {"nx": 4 / 3, "ny": 4 / 3, "nxy": 0.4, "mx": -1e-6 / 9, "my": -1e-6 / 9, "mxy": -1e-7 / 3}
    return [
        Row(f"patch, worst {name}", found[np.abs(found - value).argmax()], value, EXACT, SOURCE)
        for (name, value), found in zip(exact.items(), corners.T, strict=True)
    ]


def _cantilever(shape, mesh, slant, refinement=1):
    u, v, nodes, index = grid(6 * refinement, refinement, shape)
    lean = np.interp(6 * u, np.arange(7), np.pad(slant * np.ones(5), 1))
    xyz = points(6 * u + lean * 0.2 * (v - 0.5), 0.2 * v)
    fixed = free(xyz)
    fixed[index[0]] = True
    model = Model(xyz, fixed, uniform_shells(nodes, isotropic_section(1e7, 0.3, 0.1)))
    tip, share = index[-1], np.convolve(np.ones(refinement), [0.5, 0.5]) / refinement
    loads = [point_load(model, tip, way, share) for way in (UX, UY, UZ)]
    loads = np.concatenate([*loads, point_load(model, tip[[0, -1]], UZ, [-5, 5])])
    work = (Structure(model).solve(loads).displacement * loads).sum(axis=(1, 2))
    name = f"cantilever, {mesh}"
    return [
        Row(f"{name}, extension", work[0], 3e-5, GRADE_A, SOURCE),
        Row(f"{name}, in plane", work[1], 0.1081, GRADE_A, SOURCE),
        Row(f"{name}, out of plane", work[2], 0.4321, GRADE_A, SOURCE),
        # The paper's 0.03208 is 6% under TL/GJ with J = 0.2287 b t^3.
        Row(f"{name}, twist", work[3], 0.0341, GRADE_A, "Saint-Venant torsion"),
    ]


def straight_cantilever(shape):
    """The paper's three meshes, then the worst of them refined, to show that its errors are the mesh's."""
    zigzag = (-1) ** np.arange(5)
    meshes = ("rectangles", 0), ("trapezoids", zigzag), ("parallelograms", 1), ("trapezoids / 48", zigzag, 48)
    return [row for mesh in meshes for row in _cantilever(shape, *mesh)]


def twisted_beam(shape):
    u, v, nodes, index = grid(12, 2, shape)
    across, angle = 1.1 * (v - 0.5), np.pi / 2 * u
    xyz = points(12 * u, across * np.cos(angle), across * np.sin(angle))
    fixed = free(xyz)
    fixed[index[0]] = True
    model = Model(xyz, fixed, uniform_shells(nodes, isotropic_section(29e6, 0.22, 0.32)))
    rows = []
    for name, way, reference in (("in plane", UZ, 0.005424), ("out of plane", UY, 0.001754)):
        moved = deflect(model, point_load(model, index[-1], way, [0.25, 0.5, 0.25]))
        rows.append(Row(f"twisted beam, {name}", moved[index[-1, 1], way], reference, GRADE_A, SOURCE))
    return rows


def scordelis_lo(shape):
    u, v, nodes, index = grid(32, 32, shape)
    angle = np.radians(40) * v
    xyz = points(25 * u, 25 * np.sin(angle), 25 * np.cos(angle))
    fixed = free(xyz)
    fixed[np.ix_(u == 0, [UX, RY, RZ])] = fixed[np.ix_(v == 0, [UY, RX, RZ])] = True
    fixed[np.ix_(u == 1, [UY, UZ])] = True
    model = Model(xyz, fixed, uniform_shells(nodes, isotropic_section(4.32e8, 0.0, 0.25)))
    sag = -deflect(model, pressure_load(model, -90))[index[0, -1], UZ]
    return [Row("Scordelis-Lo roof, 32 x 32 on a quarter", sag, 0.3024, GRADE_A, SOURCE)]
