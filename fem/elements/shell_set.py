"""Compiled loops over all the shells of a model: areas, matrices and stress resultants."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from fem.arrays import Floats, Ints
from fem.elements.shell import (
    COLUMNS,
    STRAINS,
    corner_count,
    interpolate,
    is_convex,
    place_shell,
    same_shell,
    shell_stiffness,
    shell_strains,
    shell_work,
    side_shear_ratio,
    with_drilling,
)
from fem.errors import ElementError
from fem.jit import kernel, run_in_slices
from fem.model import Model

_LEVEL = 1e-12  # slope


class ShellSet(NamedTuple):
    """A model's shells in the form that the kernels take."""

    xyz: Floats
    nodes: Ints
    section: Ints
    stiffness: Floats
    axis: Floats


@dataclass(frozen=True, eq=False)
class ShellResultants:
    """Per unit width on the local axes. A positive moment stretches the top."""

    corner: Floats
    """(cases, m, 4, 6): nx, ny, nxy, mx, my, mxy, extrapolated from the integration points."""
    mean: Floats
    """(cases, m, 8): the same, then qx and qy.

    The shears come from the nodal forces, so their sum over a cut balances the load. An element on the boundary
    also holds Kirchhoff's edge force, which equals the twisting moment there.
    """


def all_level(model: Model) -> bool:
    """Round-off in the heights does not count: it must not switch the drilling tie on."""
    if np.ptp(model.xyz[:, 2]) == 0:
        return True
    nodes = model.shells.nodes
    extent = np.ptp(model.xyz[np.where(nodes < 0, nodes[:, :1], nodes)], axis=1)
    return bool((extent[:, 2] <= _LEVEL * extent.max(axis=1)).all())


def needs_drilling(model: Model) -> bool:
    return not all_level(model) if model.shells.drilling is None else model.shells.drilling


def shell_set(model: Model) -> ShellSet:
    shells = model.shells
    axis = np.array(shells.axis, float)
    return ShellSet(
        np.ascontiguousarray(model.xyz, np.float64),
        np.ascontiguousarray(shells.nodes, np.int64),
        np.ascontiguousarray(shells.section, np.int64),
        with_drilling(shells.stiffness, needs_drilling(model)),
        axis / np.linalg.norm(axis),
    )


@kernel
def _measure(
    start: int, stop: int, xyz: Floats, nodes: Ints, axis: Floats, share: Floats, normal: Floats
) -> int:
    _, _, frame, local, shape, inverse, _ = shell_work()
    for element in range(start, stop):
        corners = corner_count(nodes, element)
        place_shell(xyz, nodes, element, axis, frame, local)
        if not is_convex(local, corners):
            return element
        for point in range(corners):
            area = interpolate(local, corners, point, shape, inverse)
            for corner in range(corners):
                share[element, corner] += area * shape[0, corner]
        for k in range(3):
            normal[element, k] = frame[2, k]
    return -1


def measure_shells(xyz: Floats, nodes: Ints) -> tuple[Floats, Floats]:
    """Each corner's share of its element's area (m, 4), and the normals (m, 3). Refuses a bad shape."""
    share, normal = np.zeros((len(nodes), 4)), np.empty((len(nodes), 3))
    arrays = np.ascontiguousarray(xyz, np.float64), np.ascontiguousarray(nodes, np.int64)
    bad = max(run_in_slices(_measure, len(nodes), *arrays, np.array([1.0, 0, 0]), share, normal))
    if bad >= 0:
        raise ElementError("shell", bad, "is flattened, twisted over or not convex: mesh it again")
    return share, normal


@kernel
def _matrices(shells: ShellSet, chosen: Ints, matrices: Floats) -> None:
    work = shell_work()
    for index in range(len(chosen)):
        element = chosen[index]
        section = shells.stiffness[shells.section[element]]
        shell_strains(shells.xyz, shells.nodes, element, shells.axis, section, work)
        shell_stiffness(corner_count(shells.nodes, element), section, work, matrices[index])


def shell_matrices(shells: ShellSet, chosen: Ints) -> Floats:
    """The (k, 24, 24) global stiffness of the chosen elements."""
    matrices = np.empty((len(chosen), COLUMNS, COLUMNS))
    _matrices(shells, np.ascontiguousarray(chosen, np.int64), matrices)
    return matrices


def _extrapolation() -> Floats:
    """From integration points to corners, for a triangle and for a quadrilateral."""
    weights = np.zeros((2, 4, 4))
    weights[0, :3, :3] = 2 * np.eye(3) - 1 / 3
    r, s = np.array([-1, 1, 1, -1]), np.array([-1, -1, 1, 1])
    weights[1] = (1 + np.sqrt(3) * np.outer(r, r)) * (1 + np.sqrt(3) * np.outer(s, s)) / 4
    return weights


@kernel
def _side_twists(corners: int, local: Floats, section: Floats, corner: Floats, twist: Floats) -> None:
    """The twisting moment at the middle of each side, as far as the side passes it on as a pair of forces."""
    for i in range(corners):
        j = (i + 1) % corners
        dx, dy = local[j, 0] - local[i, 0], local[j, 1] - local[i, 1]
        moment = dx * dy * (corner[i, 3] + corner[j, 3] - corner[i, 4] - corner[j, 4])
        moment += (dy * dy - dx * dx) * (corner[i, 5] + corner[j, 5])
        twist[i] = moment / (2 * (dx * dx + dy * dy) * (1 + side_shear_ratio(dx, dy, section)))


@kernel
def _recover(
    start: int,
    stop: int,
    shells: ShellSet,
    displacement: Floats,
    spread: Floats,
    corner: Floats,
    mean: Floats,
    twist: Floats,
    lever: Floats,
) -> None:
    work = shell_work()
    strain, area, frame, local = work[0], work[1], work[2], work[3]
    moved, strained = np.zeros(COLUMNS), np.empty(STRAINS)
    slope_strain = np.empty((4, STRAINS, 2))  # of a unit slope in x or y with no rotation
    nodes, built, whole = shells.nodes, -1, 0.0
    for element in range(start, stop):
        corners = corner_count(nodes, element)
        section = shells.stiffness[shells.section[element]]
        if not same_shell(shells.xyz, nodes, shells.section, element, built):
            shell_strains(shells.xyz, nodes, element, shells.axis, section, work)
            built = element
            for point in range(corners):
                for row in range(STRAINS):
                    for way in range(2):
                        total = 0.0
                        for i in range(corners):
                            for k in range(3):
                                total += strain[point, row, 6 * i + k] * frame[2, k] * local[i, way]
                        slope_strain[point, row, way] = total
            whole = 0.0
            for point in range(corners):
                whole += area[point]
        anticlockwise = np.sign(work[5][2, 0])
        for i in range(corners):
            for way in range(2):
                side = local[(i + 1) % corners, way] - local[i, way]
                lever[element, i, way] = anticlockwise * side / whole
        for case in range(len(displacement)):
            for i in range(corners):
                for k in range(6):
                    moved[6 * i + k] = displacement[case, nodes[element, i], k]
            for point in range(corners):
                for row in range(STRAINS):
                    total = 0.0
                    for column in range(COLUMNS):
                        total += strain[point, row, column] * moved[column]
                    strained[row] = total
                weight = area[point] / whole
                for row in range(8):
                    stress = 0.0
                    for other in range(8):
                        stress += section[row, other] * strained[other]
                    mean[case, element, 6] += weight * stress * slope_strain[point, row, 0]
                    mean[case, element, 7] += weight * stress * slope_strain[point, row, 1]
                    if row < 6:
                        mean[case, element, row] += weight * stress
                        for i in range(corners):
                            corner[case, element, i, row] += spread[corners - 3, i, point] * stress
            _side_twists(corners, local, section, corner[case, element], twist[case, element])


def _shared_twists(nodes: Ints, twist: Floats) -> Floats:
    """The mean of the two values on each side that two shells share, and zero on any other side."""
    onward = np.roll(nodes, -1, axis=1)
    onward = np.where(onward < 0, nodes[:, :1], onward)
    key = (np.minimum(nodes, onward) * (nodes.max(initial=0) + 1) + np.maximum(nodes, onward)).ravel()
    order = np.argsort(key, kind="stable")
    first = np.flatnonzero(np.diff(key[order], prepend=key.min(initial=0) - 1))
    first = first[np.diff(first, append=len(key)) == 2]
    one, other = order[first], order[first + 1]
    own = twist.reshape(len(twist), len(key))
    shared = np.zeros_like(own)
    shared[:, one] = shared[:, other] = (own[:, one] + own[:, other]) / 2
    return shared.reshape(twist.shape)


def shell_resultants(model: Model, displacement: Floats) -> ShellResultants:
    """Recover every shell's resultants from (cases, n, 6) displacements."""
    count = len(model.shells.nodes)
    corner, mean = np.zeros((len(displacement), count, 4, 6)), np.zeros((len(displacement), count, 8))
    moved = np.ascontiguousarray(displacement, np.float64)
    shells, twist, lever = shell_set(model), np.zeros(corner.shape[:3]), np.zeros((count, 4, 2))
    run_in_slices(_recover, count, shells, moved, _extrapolation(), corner, mean, twist, lever)
    # The nodal forces include each side's twisting moment, which is no shear. Neighbours take out the same
    # value, so that sums over a cut are kept.
    mean[..., 6:] += (_shared_twists(shells.nodes, twist)[:, :, None] @ lever)[:, :, 0]
    return ShellResultants(corner, mean)


@kernel
def _accumulate(nodes: Ints, corner: Floats, share: Floats, total: Floats, weight: Floats) -> None:
    for element in range(len(nodes)):
        for i in range(corner_count(nodes, element)):
            weight[nodes[element, i]] += share[element, i]
            for k in range(corner.shape[2]):
                total[nodes[element, i], k] += share[element, i] * corner[element, i, k]


def average_at_nodes(nodes: Ints, corner: Floats, share: Floats, node_count: int) -> Floats:
    """Average (m, 4, k) corner values at the nodes, weighted by area; zero where there is no shell."""
    total, weight = np.zeros((node_count, corner.shape[2])), np.zeros(node_count)
    _accumulate(np.ascontiguousarray(nodes, np.int64), np.ascontiguousarray(corner), share, total, weight)
    return total / np.where(weight > 0, weight, 1.0)[:, None]
