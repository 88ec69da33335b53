"""Fitted slopes of error against element size. Linear elements and lumped mass give 2."""

import numpy as np

from fem.model import UZ
from fem.structure import Structure
from tests.fem.models import nodal_resultants, pressure_load
from tests.fem.verification.beams import deep_beam
from tests.fem.verification.plates import POISSON, plate
from tests.fem.verification.row import Row

COUNTS = (16, 32, 64)
# Terms of higher order still bend the line on these meshes; a slope of 1 or 3 is well outside.
SLOPE_TOLERANCE = 0.15


def _slopes(name, quantities, found, exact):
    slopes = -np.polyfit(np.log(COUNTS), np.log(np.abs(np.array(found) / exact - 1)), 1)[0]
    return [
        Row(f"rate, {name}, {quantity}", slope, 2.0, SLOPE_TOLERANCE, "Interpolation theory")
        for quantity, slope in zip(quantities, slopes, strict=True)
    ]


def plate_rates(shape):
    """A simply supported plate under one sine wave of pressure, which Navier's first term solves exactly."""
    rows, wave = [], 2 * np.pi**2
    for name, thickness in (("thin", 1e-4), ("thick", 0.2)):
        sag = (1 + wave * thickness**2 / (5 * (1 - POISSON))) / wave**2
        found = []
        for count in COUNTS:
            model, index = plate(shape, count, "hard", thickness)
            structure, centre = Structure(model), index[count // 2, count // 2]
            pressure = np.sin(np.pi * model.xyz[:, :2]).prod(axis=1)
            moved = structure.solve(pressure_load(model, pressure)).displacement[0]
            circular = 2 * np.pi * structure.modes(1).frequency[0]
            found.append([moved[centre, UZ], nodal_resultants(model, moved)[centre, 3], circular])
        exact = [sag, (1 + POISSON) / (2 * wave), sag**-0.5]
        rows += _slopes(f"{name} plate", ("deflection", "moment", "frequency"), found, exact)
    return rows


def beam_rates():
    flexural, shear, mass, wave = 200e9 * 4 / 3, 5 / 6 * 200e9 / 2.6 * 4, 32e3, np.pi / 10
    sag = 5e10 / (384 * flexural) + 1e8 / (8 * shear)
    # Timoshenko's frequency equation, a quadratic in the squared circular frequency.
    linear = mass * (shear + flexural * wave**2) + mass / 3 * shear * wave**2
    squared = np.roots([mass**2 / 3, -linear, shear * flexural * wave**4]).min()
    found = [(moved, frequencies[0]) for moved, frequencies in map(deep_beam, COUNTS)]
    return _slopes("deep beam", ("deflection", "frequency"), found, [sag, np.sqrt(squared) / (2 * np.pi)])
