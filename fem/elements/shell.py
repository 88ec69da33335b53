"""The flat shell, with three or four corners: strains from nodal displacements, and stiffness.

Bending: the discrete Kirchhoff-Mindlin triangle and quadrilateral (DKMT and DKMQ, Katili 1993). Each side
carries a quadratic rotation and a constant shear strain, related as in a Timoshenko beam, so nothing locks.
Membrane: constant strain in the triangle; in the quadrilateral, four incompatible modes taken at the
centre's Jacobian (Taylor, Beresford and Wilson 1976) and condensed with the whole coupled section.
Drilling, where asked for: a penalty on the difference from the membrane's rotation (Hughes and Brezzi 1989).

Columns are six global freedoms for each corner. Rows are ex, ey, gxy, kx, ky, kxy, gxz, gyz and the drilling
strain. With bx = ry and by = -rx, the displacement at height z is (z bx, z by), and gxz = dw/dx + bx.
"""

import numpy as np

from fem.arrays import Floats, Ints
from fem.jit import kernel

STRAINS = 9
COLUMNS = 24
_ALL_COLUMNS = COLUMNS + 4  # with the incompatible modes
_CORNER_R = (-1.0, 1.0, 1.0, -1.0)
_CORNER_S = (-1.0, -1.0, 1.0, 1.0)
_GAUSS = 3**-0.5
# Of the membrane's shear stiffness: enough to carry a curved shell's moments, too little to stiffen it.
_DRILLING_RATIO = 0.1
# Mesh generators leave about 1e-12 of noise in equal elements.
_SAME_SHAPE = 1e-11


@kernel
def corner_count(nodes: Ints, element: int) -> int:
    return 3 if nodes[element, 3] < 0 else 4


@kernel
def same_shell(xyz: Floats, nodes: Ints, section: Ints, element: int, other: int) -> bool:
    """Whether one element is a translated copy of the other, so that they share their matrices."""
    if other < 0 or section[element] != section[other]:
        return False
    corners = corner_count(nodes, element)
    if corners != corner_count(nodes, other):
        return False
    size = gap = 0.0
    for corner in range(1, corners):
        for k in range(3):
            side = xyz[nodes[element, corner], k] - xyz[nodes[element, 0], k]
            size += abs(side)
            gap += abs(side - (xyz[nodes[other, corner], k] - xyz[nodes[other, 0], k]))
    return gap <= _SAME_SHAPE * size


@kernel
def place_shell(xyz: Floats, nodes: Ints, element: int, axis: Floats, frame: Floats, local: Floats) -> None:
    """Fill the local axes (rows of `frame`) and the corners on them, measured from their mean."""
    corners = corner_count(nodes, element)
    for k in range(3):
        mean = 0.0
        for corner in range(corners):
            local[corner, k] = xyz[nodes[element, corner], k] - xyz[nodes[element, 0], k]
            mean += local[corner, k] / corners
        for corner in range(corners):
            local[corner, k] -= mean
    last = 3 if corners == 4 else 2
    norm = 0.0
    for k in range(3):
        i, j = (k + 1) % 3, (k + 2) % 3
        frame[2, k] = (local[2, i] - local[0, i]) * (local[last, j] - local[1, j])
        frame[2, k] -= (local[2, j] - local[0, j]) * (local[last, i] - local[1, i])
        norm += frame[2, k] ** 2
    norm = np.sqrt(norm)
    leading = 2 if abs(frame[2, 2]) > 1e-9 * norm else 1 if abs(frame[2, 1]) > 1e-9 * norm else 0
    if frame[2, leading] < 0:  # the order of the corners must not turn a coupled section over
        norm = -norm
    along = 0.0
    for k in range(3):
        frame[2, k] /= norm
        along += frame[2, k] * axis[k]
    turn = 0
    if abs(along) > 0.999999:  # the axis is the normal: take the next one round
        turn = 2
        along = frame[2, 0] * axis[2] + frame[2, 1] * axis[0] + frame[2, 2] * axis[1]
    for k in range(3):
        frame[0, k] = (axis[(k + turn) % 3] - along * frame[2, k]) / np.sqrt(1 - along * along)
    for k in range(3):
        i, j = (k + 1) % 3, (k + 2) % 3
        frame[1, k] = frame[2, i] * frame[0, j] - frame[2, j] * frame[0, i]
    for corner in range(corners):
        x, y, z = local[corner, 0], local[corner, 1], local[corner, 2]
        for k in range(3):
            local[corner, k] = frame[k, 0] * x + frame[k, 1] * y + frame[k, 2] * z


@kernel
def is_convex(local: Floats, corners: int) -> bool:
    least, most = 1.0, -1.0
    for corner in range(corners):
        after, before = (corner + 1) % corners, (corner + corners - 1) % corners
        ax, ay = local[after, 0] - local[corner, 0], local[after, 1] - local[corner, 1]
        bx, by = local[before, 0] - local[corner, 0], local[before, 1] - local[corner, 1]
        sine = (ax * by - ay * bx) / np.sqrt((ax * ax + ay * ay) * (bx * bx + by * by))
        if not np.isfinite(sine):
            return False
        least, most = min(least, sine), max(most, sine)
    return least > 1e-9 or most < -1e-9


@kernel
def interpolate(local: Floats, corners: int, point: int, shape: Floats, inverse: Floats) -> float:
    """Fill the shape functions and inverse Jacobian at the point nearest one corner; return its area.

    The rows of `shape` are, for each corner or for the side that starts there: the corner function and its r
    and s derivatives; those of the side's parabola; and the r and s components of the side's shear field.
    """
    if corners == 4:
        r, s = _GAUSS * _CORNER_R[point], _GAUSS * _CORNER_S[point]
        for i in range(4):
            ri, si = _CORNER_R[i], _CORNER_S[i]
            shape[0, i] = (1 + ri * r) * (1 + si * s) / 4
            shape[1, i] = ri * (1 + si * s) / 4
            shape[2, i] = si * (1 + ri * r) / 4
            if i % 2 == 0:
                shape[3, i], shape[4, i] = -r * (1 + si * s), si * (1 - r * r) / 2
                shape[5, i], shape[6, i] = -ri * (1 + si * s) / 4, 0.0
            else:
                shape[3, i], shape[4, i] = ri * (1 - s * s) / 2, -s * (1 + ri * r)
                shape[5, i], shape[6, i] = 0.0, -si * (1 + ri * r) / 4
    else:
        for i in range(3):
            shape[0, i] = 2 / 3 if i == point else 1 / 6
            shape[1, i] = (-1.0, 1.0, 0.0)[i]
            shape[2, i] = (-1.0, 0.0, 1.0)[i]
        for i in range(3):
            j = (i + 1) % 3
            for k in range(1, 3):
                shape[2 + k, i] = 4 * (shape[0, i] * shape[k, j] + shape[0, j] * shape[k, i])
                shape[4 + k, i] = shape[0, i] * shape[k, j] - shape[0, j] * shape[k, i]
    xr = xs = yr = ys = 0.0
    for i in range(corners):
        xr += shape[1, i] * local[i, 0]
        yr += shape[1, i] * local[i, 1]
        xs += shape[2, i] * local[i, 0]
        ys += shape[2, i] * local[i, 1]
    jacobian = xr * ys - xs * yr
    inverse[0, 0], inverse[0, 1] = ys / jacobian, -yr / jacobian
    inverse[1, 0], inverse[1, 1] = -xs / jacobian, xr / jacobian
    inverse[2, 0] = jacobian
    return abs(jacobian) if corners == 4 else abs(jacobian) / 6


@kernel
def side_shear_ratio(dx: float, dy: float, section: Floats) -> float:
    """Shear flexibility over bending flexibility, of a side taken as a beam."""
    length2 = dx * dx + dy * dy
    cc, ss, cs = dx * dx / length2, dy * dy / length2, dx * dy / length2
    bending = cc * cc * section[3, 3] + ss * ss * section[4, 4] + 4 * cs * cs * section[5, 5]
    bending += 2 * cc * ss * section[3, 4] + 4 * cs * (cc * section[3, 5] + ss * section[4, 5])
    shear = cc * section[6, 6] + ss * section[7, 7] + 2 * cs * section[6, 7]
    ratio: float = 12 * bending / (shear * length2)
    return ratio


@kernel
def _add_side(
    local: Floats, i: int, j: int, section: Floats, shape: Floats, inverse: Floats, rows: Floats
) -> None:
    """Add the curvature and shear of the side from corner i to corner j."""
    dx, dy = local[j, 0] - local[i, 0], local[j, 1] - local[i, 1]
    length2 = dx * dx + dy * dy
    phi = side_shear_ratio(dx, dy, section)
    bubble = -1.5 / ((1 + phi) * length2)
    px = inverse[0, 0] * shape[3, i] + inverse[0, 1] * shape[4, i]
    py = inverse[1, 0] * shape[3, i] + inverse[1, 1] * shape[4, i]
    gx = inverse[0, 0] * shape[5, i] + inverse[0, 1] * shape[6, i]
    gy = inverse[1, 0] * shape[5, i] + inverse[1, 1] * shape[6, i]
    strains = (
        bubble * px * dx,
        bubble * py * dy,
        bubble * (py * dx + px * dy),
        gx * phi / (1 + phi),
        gy * phi / (1 + phi),
    )
    # Each is per unit of the side's misfit, wj - wi + (bi + bj) . (dx, dy) / 2.
    for k in range(5):
        rows[3 + k, 6 * i + 2] -= strains[k]
        rows[3 + k, 6 * j + 2] += strains[k]
        for corner in (i, j):
            rows[3 + k, 6 * corner + 3] -= strains[k] * dy / 2
            rows[3 + k, 6 * corner + 4] += strains[k] * dx / 2


@kernel
def _add_stretch(rows: Floats, column: int, by_x: float, by_y: float) -> None:
    """Add the membrane strains of an in-plane shape with these derivatives."""
    rows[0, column], rows[1, column + 1] = by_x, by_y
    rows[2, column], rows[2, column + 1] = by_y, by_x
    rows[8, column], rows[8, column + 1] = by_y / 2, -by_x / 2


@kernel
def _condense(strain: Floats, area: Floats, section: Floats, modes: Floats) -> None:
    """Let the incompatible modes take their least-energy amplitudes, and fold them into the nodal columns."""
    for mode in range(4):
        for column in range(_ALL_COLUMNS):
            modes[mode, column] = 0.0
        for point in range(4):
            for row in range(STRAINS):
                stress = 0.0
                for other in range(STRAINS):
                    stress += section[row, other] * strain[point, other, COLUMNS + mode]
                if stress != 0.0:
                    for column in range(_ALL_COLUMNS):
                        modes[mode, column] += area[point] * stress * strain[point, row, column]
    for mode in range(4):
        pivot = modes[mode, COLUMNS + mode]
        for column in range(_ALL_COLUMNS):
            modes[mode, column] /= pivot
        for other in range(4):
            ratio = modes[other, COLUMNS + mode]
            if other != mode:
                for column in range(_ALL_COLUMNS):
                    modes[other, column] -= ratio * modes[mode, column]
    for point in range(4):
        for row in (0, 1, 2, 8):
            for mode in range(4):
                amount = strain[point, row, COLUMNS + mode]
                for column in range(COLUMNS):
                    strain[point, row, column] -= amount * modes[mode, column]


@kernel
def _to_global(rows: Floats, corners: int, frame: Floats, local: Floats) -> None:
    for row in range(STRAINS):
        for corner in range(corners):
            at = 6 * corner
            # A warped element is joined to its nodes by rigid arms along the normal.
            rows[row, at + 3] += local[corner, 2] * rows[row, at + 1]
            rows[row, at + 4] -= local[corner, 2] * rows[row, at]
            for first in (at, at + 3):
                x, y, z = rows[row, first], rows[row, first + 1], rows[row, first + 2]
                for k in range(3):
                    rows[row, first + k] = x * frame[0, k] + y * frame[1, k] + z * frame[2, k]


ShellWork = tuple[Floats, Floats, Floats, Floats, Floats, Floats, Floats]


@kernel
def shell_work() -> ShellWork:
    """Scratch for one thread: strain matrices, areas, frame and local corners, then private space."""
    strain, area = np.empty((4, STRAINS, _ALL_COLUMNS)), np.empty(4)
    frame, local = np.empty((3, 3)), np.empty((4, 3))
    return strain, area, frame, local, np.empty((7, 4)), np.empty((3, 2)), np.empty((4, _ALL_COLUMNS))


@kernel
def shell_strains(
    xyz: Floats, nodes: Ints, element: int, axis: Floats, section: Floats, work: ShellWork
) -> None:
    """Fill `work` with the strain matrix and the area of each integration point, one for each corner."""
    strain, area, frame, local, shape, inverse, modes = work
    corners = corner_count(nodes, element)
    place_shell(xyz, nodes, element, axis, frame, local)
    xr = xs = yr = ys = 0.0
    for i in range(4 if corners == 4 else 0):
        xr += _CORNER_R[i] * local[i, 0] / 4
        yr += _CORNER_R[i] * local[i, 1] / 4
        xs += _CORNER_S[i] * local[i, 0] / 4
        ys += _CORNER_S[i] * local[i, 1] / 4
    for point in range(corners):
        rows = strain[point]
        for row in range(STRAINS):
            for column in range(_ALL_COLUMNS):
                rows[row, column] = 0.0
        area[point] = interpolate(local, corners, point, shape, inverse)
        for i in range(corners):
            by_x = inverse[0, 0] * shape[1, i] + inverse[0, 1] * shape[2, i]
            by_y = inverse[1, 0] * shape[1, i] + inverse[1, 1] * shape[2, i]
            _add_stretch(rows, 6 * i, by_x, by_y)
            rows[3, 6 * i + 4] += by_x
            rows[4, 6 * i + 3] -= by_y
            rows[5, 6 * i + 4] += by_y
            rows[5, 6 * i + 3] -= by_x
            rows[8, 6 * i + 5] = shape[0, i]
            _add_side(local, i, (i + 1) % corners, section, shape, inverse, rows)
        if corners == 4:
            by_r = -2 * _GAUSS * _CORNER_R[point] / inverse[2, 0]
            by_s = -2 * _GAUSS * _CORNER_S[point] / inverse[2, 0]
            _add_stretch(rows, COLUMNS, ys * by_r, -xs * by_r)
            _add_stretch(rows, COLUMNS + 2, -yr * by_s, xr * by_s)
    if corners == 4:
        _condense(strain, area, section, modes)
    for point in range(corners):
        _to_global(strain[point], corners, frame, local)


@kernel
def shell_stiffness(corners: int, section: Floats, work: ShellWork, matrix: Floats) -> None:
    """Fill the (24, 24) `matrix` from the strains in `work`."""
    strain, area, stress = work[0], work[1], work[6][0]
    for i in range(COLUMNS):
        for j in range(COLUMNS):
            matrix[i, j] = 0.0
    for point in range(corners):
        for row in range(STRAINS):
            for j in range(COLUMNS):
                stress[j] = 0.0
            for other in range(STRAINS):
                modulus = area[point] * section[row, other]
                if modulus != 0.0:
                    for j in range(COLUMNS):
                        stress[j] += modulus * strain[point, other, j]
            for i in range(COLUMNS):
                amount = strain[point, row, i]
                if amount != 0.0:
                    for j in range(COLUMNS):
                        matrix[i, j] += amount * stress[j]


def with_drilling(stiffness: Floats, drilling: bool) -> Floats:
    """Extend (s, 8, 8) sections by the drilling penalty."""
    extended = np.zeros((len(stiffness), STRAINS, STRAINS))
    extended[:, :8, :8] = stiffness
    if drilling:
        a = stiffness
        mean_shear = (a[:, 0, 0] + a[:, 1, 1] - 2 * a[:, 0, 1] + 4 * a[:, 2, 2]) / 8  # the same on any axes
        extended[:, 8, 8] = _DRILLING_RATIO * mean_shear
    return extended
