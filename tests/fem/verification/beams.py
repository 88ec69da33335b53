"""The Timoshenko beam, alone and as a plate's offset stiffener."""

import numpy as np

from fem.elements.beam import beam_forces
from fem.model import RX, RY, RZ, UX, UY, UZ, Model, isotropic_section
from fem.structure import Structure
from tests.fem.models import chain, deflect, free, grid, point_load, points, pressure_load, uniform_shells
from tests.fem.verification.plates import frequency_rows
from tests.fem.verification.row import FINE, Row

SERIES = "Double sine series"


def deep_beam(count):
    """Simply supported, 10 m long and 2 m square: the midspan deflection under 1 MN/m, and three frequencies."""
    xyz = points(np.linspace(0, 10, count + 1))
    fixed = free(xyz)
    fixed[:, [UX, UY, RX, RZ]] = fixed[[0, -1], UZ] = True
    flexural, shear = 200e9 * 4 / 3, 5 / 6 * 200e9 / 2.6 * 4
    rigidity = [800e9, 1, flexural, flexural, shear, shear]
    beams = chain(np.arange(count + 1), rigidity, 32e3, rotary_inertia=[0, 32e3 / 3, 0])
    structure = Structure(Model(xyz, fixed, beams=beams))
    loads = point_load(structure.model, slice(1, -1), UZ, 1e7 / count)
    return structure.solve(loads).displacement[0, count // 2, UZ], structure.modes(3).frequency


def timoshenko_beam():
    sag, frequencies = deep_beam(40)
    source = "Timoshenko's closed form"
    modes = frequency_rows("deep beam, mode", frequencies, (42.609, 147.786, 282.363), source)
    return [Row("deep beam, deflection", sag, 0.53703e-3, FINE, source), *modes]


def _stiffened(shape, size, thickness, modulus, poisson, axial, flexural, drop, masses=(0.0, 0.0)):
    """As the series assumes: no shear strain, and a central stiffener that neither twists nor bends sideways."""
    u, v, nodes, index = grid(40, 40, shape)
    xyz = points(size[0] * u, size[1] * v)
    fixed = free(xyz)
    fixed[np.ix_(u % 1 == 0, [UY, UZ, RX])] = fixed[np.ix_(v % 1 == 0, [UX, UZ, RY])] = True
    section = isotropic_section(modulus, poisson, thickness)
    section[6:, 6:] *= 1e4
    slab = modulus * thickness * size[1]
    rigidity = [axial, 1e-9 * flexural, flexural, 1e-9 * flexural, 1e4 * axial, axial]
    beams = chain(
        index[:, 20], rigidity, masses[1], offset=[[0, 0, -drop]] * 2, restraint=slab / (slab + axial)
    )
    return Model(xyz, fixed, uniform_shells(nodes, section, masses[0]), beams), index[20, 20]


def stiffened_plates(shape):
    rows = []
    for drop, reference in ((0.0, 4.5595e-4), (0.055, 1.3670e-4)):
        model, centre = _stiffened(shape, (1, 1), 0.01, 17e6, 0.3, 17e3, 17e6 * 1e-5 / 12, drop)
        sag = deflect(model, pressure_load(model, 1))[centre, UZ]
        rows.append(Row(f"Rossow-Ibrahimkhail plate, e = {drop}", sag, reference, FINE, SERIES))
    floors = {
        0.0: (6.5249e-3, (9.743, 24.382, 26.348, 33.400)),
        0.26: (3.8651e-3, (12.494, 24.382, 33.400, 33.772)),
    }
    for drop, (sag, frequencies) in floors.items():
        steel = 210e9 * 84.46e-4, 210e9 * 23130e-8
        model, centre = _stiffened(shape, (8, 6), 0.12, 30e9, 0.2, *steel, drop, (300.0, 7850 * 84.46e-4))
        structure, name = Structure(model), f"stiffened slab, e = {drop}"
        moved = structure.solve(pressure_load(model, -5e3)).displacement
        rows.append(Row(f"{name}, deflection", -moved[0, centre, UZ], sag, FINE, SERIES))
        if drop:
            rows.append(
                Row(f"{name}, tension", beam_forces(model, moved).axial[0, 20, 0], 229.8e3, FINE, SERIES)
            )
        rows += frequency_rows(
            f"{name}, mode", structure.modes(4, vertical_only=True).frequency, frequencies, SERIES
        )
    return rows
