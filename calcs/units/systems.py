"""The units of printed output."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeVar, cast

from calcs.errors import InputError, either, quoted
from calcs.typed_text import plain
from calcs.units.symbols import GRAVITY, INCH, parse_unit

_Number = TypeVar("_Number")

_NAMES = ("SI", "US", "kgf")
_LABELS = {
    "length": ("m", "ft", "m"),
    "dimension": ("mm", "in", "cm"),
    "deflection": ("mm", "in", "cm"),
    "force": ("kN", "kip", "kgf"),
    "moment": ("kN·m", "kip·ft", "kgf·m"),
    "line_load": ("kN/m", "kip/ft", "kgf/m"),
    "pressure": ("kN/m²", "psf", "kgf/m²"),
    "stress": ("MPa", "ksi", "kgf/cm²"),
    "moment_per_width": ("kN·m/m", "kip·ft/ft", "kgf·m/m"),
    "force_per_width": ("kN/m", "kip/ft", "kgf/m"),
    "mass": ("kg", "lb", "kg"),
    "mass_per_length": ("kg/m", "lb/ft", "kg/m"),
    "mass_per_area": ("kg/m²", "lb/ft²", "kg/m²"),
    "volume": ("m³", "yd³", "m³"),
    "density": ("kg/m³", "pcf", "kg/m³"),
    "plan_area": ("m²", "ft²", "m²"),
    "area": ("cm²", "in²", "cm²"),
    "inertia": ("cm⁴", "in⁴", "cm⁴"),
    "modulus": ("cm³", "in³", "cm³"),
    "warping": ("cm⁶", "in⁶", "cm⁶"),
    "area_per_width": ("mm²/m", "in²/ft", "cm²/m"),
    "period": ("s", "s", "s"),
    "frequency": ("Hz", "Hz", "Hz"),
    "velocity": ("mm/s", "in/s", "mm/s"),
    "acceleration": ("%g", "%g", "%g"),
    "accelerance": ("%g/kN", "%g/lb", "%g/kgf"),
}
# Input has no unit of time, so these are not among its symbols.
_DYNAMIC_SIZES = {
    "s": 1.0,
    "Hz": 1.0,
    "mm/s": 0.001,
    "in/s": INCH,
    "%g": GRAVITY / 100,
    "%g/kN": GRAVITY / 100e3,
    "%g/lb": 1 / 45.359237,
    "%g/kgf": 0.01,
}


@cache
def _size(label: str) -> float:
    return _DYNAMIC_SIZES.get(label) or parse_unit(plain(label)).size


@dataclass(frozen=True, eq=False)
class UnitSystem:
    """A unit for each kind of printed figure. `length` is in plan; `dimension` and `area` are a section's."""

    name: str
    labels: Mapping[str, str]

    def label(self, kind: str) -> str:
        return self.labels[kind]

    def value(self, si: _Number, kind: str) -> _Number:
        """An SI number, or a NumPy array of them, in this system's unit."""
        size: Any = _size(self.labels[kind])
        return cast(_Number, si / size)

    def number(self, si: float, kind: str, digits: int = 4) -> str:
        """The value to at least `digits` significant figures, with no exponent unless it is tiny."""
        value = self.value(si, kind)
        if value == 0:
            return "0"
        if not math.isfinite(value) or abs(value) < 1e-4:
            return f"{value:.2g}"
        exponent = int(f"{value:.{digits - 1}e}".partition("e")[2])
        return f"{value:.{max(0, digits - 1 - exponent)}f}"

    def text(self, si: float, kind: str, digits: int = 4) -> str:
        """The value with its unit, such as `12.35 mm`."""
        return f"{self.number(si, kind, digits)} {self.labels[kind]}"


_SYSTEMS = {
    name.lower(): UnitSystem(name, {kind: labels[column] for kind, labels in _LABELS.items()})
    for column, name in enumerate(_NAMES)
}


def unit_system(name: str) -> UnitSystem:
    """The system called "SI", "US" or "kgf"."""
    if name.lower() not in _SYSTEMS:
        raise InputError("units", f"{quoted(name)} is not a system of units", f"write {either(_NAMES)}")
    return _SYSTEMS[name.lower()]
