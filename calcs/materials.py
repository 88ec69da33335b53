"""Default properties of steel and concrete, and each code's concrete modulus. All in SI."""

import math

from calcs.errors import InputError, either, quoted
from calcs.units import DENSITY, STRESS, parse_quantity

STEEL_MODULUS = 200e9
STEEL_DENSITY = 7850.0
STEEL_POISSON = 0.3
CONCRETE_POISSON = 0.2

_MPA = 1e6
_KGF_PER_CM2 = parse_quantity("1 kgf/cm2", STRESS)
_KSI = parse_quantity("1 ksi", STRESS)
_PCF = parse_quantity("1 pcf", DENSITY)


def steel_modulus(code: str) -> float:
    """Young's modulus: 210 GPa in EN 1993-1-1, 3.2.6, and 200 GPa (29,000 ksi) in AISC."""
    return 210e9 if code == "en1994" else STEEL_MODULUS


def concrete_modulus(code: str, fc: float, density: float) -> float:
    """The short-term secant modulus, from the specified cylinder strength (f'c, or fck) and the density."""
    if code not in _CONCRETE_MODULUS:
        fix = f"write {either(_CONCRETE_MODULUS)}"
        raise InputError("design.code", f"{quoted(code)} is not a known code", fix)
    return _CONCRETE_MODULUS[code](fc, density)


def _asd89(fc: float, density: float) -> float:
    """Ec = 0.135 w^1.5 √f'c, in kgf/cm² with w in kg/m³."""
    return 0.135 * math.pow(density, 1.5) * math.sqrt(fc / _KGF_PER_CM2) * _KGF_PER_CM2


def _aisc360(fc: float, density: float) -> float:
    """AISC 360-22, I2.1b: Ec = w^1.5 √f'c, in ksi with w in pcf."""
    return math.pow(density / _PCF, 1.5) * math.sqrt(fc / _KSI) * _KSI


def _en1994(fc: float, density: float) -> float:
    """EN 1992-1-1, Table 3.1: Ecm = 22 ((fck + 8)/10)^0.3 GPa; times (ρ/2200)² if lightweight (11.3.2).

    The density given stands for the oven-dry density ρ.
    """
    return 22e9 * math.pow((fc / _MPA + 8) / 10, 0.3) * min(1.0, density / 2200) ** 2


_CONCRETE_MODULUS = {"asd89": _asd89, "aisc360-22": _aisc360, "en1994": _en1994}
