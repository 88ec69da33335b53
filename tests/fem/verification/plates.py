"""Square and skew plates: deflections, moments and frequencies."""

import numpy as np

from fem.model import RX, RY, UX, UY, UZ, Model, isotropic_section
from fem.structure import Structure
from tests.fem.models import (
    deflect,
    free,
    grid,
    nodal_resultants,
    point_load,
    points,
    pressure_load,
    uniform_shells,
)
from tests.fem.verification.row import FINE, MEDIUM, Row

POISSON = 0.3
NAVIER, RITZ = "Navier series", "Converged Ritz series"


def plate(shape, count, support, thickness, side=1.0, angle=90.0, modulus=None, density=None, rotary=False):
    """A rhombus held in its plane, and its table of nodes. By default D and the mass per area are 1."""
    u, v, nodes, index = grid(count, count, shape)
    xyz = side * points(u + v * np.cos(np.radians(angle)), v * np.sin(np.radians(angle)))
    on_u, on_v, fixed = u % 1 == 0, v % 1 == 0, free(xyz)
    fixed[:, [UX, UY]] = True
    if support in ("soft", "hard"):
        fixed[on_u | on_v, UZ] = True
        fixed[on_u, RX] = fixed[on_v, RY] = support == "hard"
    else:
        fixed[{"clamped": on_u | on_v, "cantilever": u == 0}.get(support, [])] = True
        fixed[on_u & on_v, UZ] |= support == "corners"
    section = isotropic_section(modulus or 12 * (1 - POISSON**2) / thickness**3, POISSON, thickness)
    mass = density * thickness if density else 1.0
    inertia = np.array([mass * thickness**2 / 12]) if rotary else None
    return Model(xyz, fixed, uniform_shells(nodes, section, mass, rotary_inertia=inertia)), index


def frequency_rows(name, found, references, source):
    return [
        Row(f"{name} {mode + 1}", found[mode], reference, MEDIUM if mode else FINE, source)
        for mode, reference in enumerate(references)
    ]


def square_plates(shape):
    """Span to depth 10,000, where an element that locks would not move."""
    cases = {
        "hard": ("simply supported", 0.00406235, 0.047886, None, np.pi**2 * np.array([2, 5, 5, 8]), NAVIER),
        "clamped": ("clamped", 0.00126532, 0.022905, -0.05133, (35.985, 73.394, 73.394, 108.217), RITZ),
        "corners": ("on corners", 0.025506, 0.11171, 0.1504, (7.111, 15.770, 15.770, 19.596), RITZ),
    }
    rows = []
    for support, (name, sag, moment, edge_moment, circular, source) in cases.items():
        model, index = plate(shape, 48, support, 1e-4)
        structure, centre, edge = Structure(model), index[24, 24], index[0, 24]
        moved = structure.solve(pressure_load(model, 1)).displacement[0]
        moments = nodal_resultants(model, moved)
        rows.append(Row(f"{name}, deflection", moved[centre, UZ], sag, FINE, source))
        rows.append(Row(f"{name}, moment", moments[centre, 3], moment, FINE, source))
        if support == "hard":
            dent = structure.solve(point_load(model, centre, UZ)).displacement[0, centre, UZ]
            rows.append(Row(f"{name}, central force", dent, 0.011601, FINE, source))
        else:
            found = moments[edge, 3 if support == "clamped" else 4]
            rows.append(Row(f"{name}, edge moment", found, edge_moment, MEDIUM, source))
        if support == "corners":
            rows.append(Row(f"{name}, edge deflection", moved[edge, UZ], 0.017747, FINE, source))
        rows += frequency_rows(f"{name}, mode", 2 * np.pi * structure.modes(4).frequency, circular, source)
    model, index = plate(shape, 32, "hard", 0.1)
    sag = deflect(model, pressure_load(model, 1))[index[16, 16], UZ]
    return [*rows, Row("thick, simply supported, deflection", sag, 0.00427284, FINE, NAVIER)]


def morley_skew_plate(shape):
    """The obtuse corners are singular, so convergence is slow; Morley's figures have three digits."""
    model, index = plate(shape, 64, "soft", 0.01, angle=30, modulus=210e9)
    moved = deflect(model, pressure_load(model, 700))
    mx, my, mxy = nodal_resultants(model, moved)[index[32, 32], 3:]
    major = np.linalg.eigvalsh([[mx, mxy], [mxy, my]])[1]
    thin, _ = plate(shape, 64, "soft", 1e-3, angle=30)
    moved = deflect(thin, pressure_load(thin, 1))
    mx, my, mxy = nodal_resultants(thin, moved)[index[32, 32], 3:]
    sag, minor = moved[index[32, 32], UZ], np.linalg.eigvalsh([[mx, mxy], [mxy, my]])[0]
    return [
        Row("LE6 skew plate, stress", 6 * major / 0.01**2, 0.802e6, MEDIUM, "NAFEMS LE6"),
        Row("thin skew plate, minor moment", minor, 0.0108, MEDIUM, "Morley 1963"),
        Row("thin skew plate, deflection", sag, 0.408e-3, MEDIUM, "Morley 1963"),
    ]


def nafems_vibration(shape):
    """NAFEMS's own thin-plate targets are up to 1.3% high, so the converged values stand in for them."""
    cases = {
        "FV12": ("free", 90, 0.05, (1.6217, 2.3595, 2.9223, 4.1902, 4.1902, 7.3560), RITZ),
        "FV15": ("clamped", 45, 0.05, (7.904, 12.823, 17.858, 18.932, 23.693, 27.632), RITZ),
        "FV16": ("cantilever", 90, 0.05, (0.4179, 1.0242, 2.5628, 3.2749, 3.7272, 6.5243), RITZ),
        "FV52": ("hard", 90, 1.0, (45.911, 109.528, 109.528, 168.073, 204.782), "Mindlin's closed form"),
    }
    rows = []
    for name, (support, angle, thickness, references, source) in cases.items():
        model, _ = plate(shape, 48, support, thickness, 10.0, angle, 200e9, 8000.0, rotary=thickness == 1)
        rigid, shift = (3, 100.0) if support == "free" else (0, 0.0)
        found = Structure(model, shift=shift).modes(rigid + 6).frequency
        assert (found[:rigid] < 1e-3).all()
        rows += frequency_rows(f"{name}, mode", found[rigid:], references, source)
    return rows
