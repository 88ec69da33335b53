"""A simply supported concrete plate, 10 m square and 0.15 m thick, under 5 kPa."""

import numpy as np

from benchmarks.problem import Problem
from fem.elements.shell_set import measure_shells
from fem.model import RX, RY, UZ, Model, Shells, isotropic_section


def problem(unknowns: int) -> Problem:
    divisions = round((unknowns / 5) ** 0.5)
    index = np.arange((divisions + 1) ** 2).reshape(divisions + 1, -1)
    i, j = np.divmod(index.ravel(), divisions + 1)
    xyz = np.column_stack([i, j, 0 * i]) * 10 / divisions
    nodes = np.stack([index[:-1, :-1], index[1:, :-1], index[1:, 1:], index[:-1, 1:]], axis=-1).reshape(-1, 4)
    on_x, on_y = i % divisions == 0, j % divisions == 0
    fixed = np.zeros((len(xyz), 6), np.bool_)
    fixed[on_x | on_y, :RX] = fixed[on_x, RX] = fixed[on_y, RY] = True
    section = isotropic_section(30e9, 0.2, 0.15)
    shells = Shells(nodes, np.zeros(len(nodes), np.int64), section[None], np.array([2500 * 0.15]))
    loads = np.zeros((len(xyz), 6))
    loads[:, UZ] = -5e3 * np.bincount(nodes.ravel(), measure_shells(xyz, nodes)[0].ravel())
    walls = [np.flatnonzero(on_x | on_y)]
    # On a fine mesh any two sound elements agree closely.
    return Problem("Plate", Model(xyz, fixed, shells), loads, walls, 0.005 if divisions >= 100 else 0.02)
