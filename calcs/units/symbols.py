"""What a unit means: a table of the trade's own symbols, and Pint for the rest.

The table keeps Pint's start-up off everyday runs. It also settles the symbols that engineers and Pint read
differently, such as `mpa` (never a millipascal) and `kn` (never a knot).
"""

import re
from functools import cache
from typing import TYPE_CHECKING, Any, NamedTuple

from calcs.errors import InputError, nearest, quoted

if TYPE_CHECKING:
    import pint

GRAVITY = 9.80665
INCH = 0.0254
FOOT = 0.3048
POUND = 0.45359237


class Unit(NamedTuple):
    """A size in SI, and the powers of length, force and mass. Force is kept apart so that weight shows."""

    size: float
    length: int = 0
    force: int = 0
    mass: int = 0

    def times(self, other: "Unit", power: int = 1) -> "Unit":
        return Unit(
            self.size * other.size**power,
            self.length + other.length * power,
            self.force + other.force * power,
            self.mass + other.mass * power,
        )


_POUND_FORCE = POUND * GRAVITY
_KIP = 1000 * _POUND_FORCE
_SPELLINGS = {
    "m meter meters metre metres متر": Unit(1.0, length=1),
    "cm centimeter centimeters centimetre centimetres سانتیمتر": Unit(0.01, length=1),
    "mm millimeter millimeters millimetre millimetres میلیمتر": Unit(0.001, length=1),
    "in inch inches": Unit(INCH, length=1),
    "ft foot feet": Unit(FOOT, length=1),
    "sqm": Unit(1.0, length=2),
    "sf sqft": Unit(FOOT**2, length=2),
    "kg kgs": Unit(1.0, mass=1),
    "t tonne tonnes": Unit(1000.0, mass=1),
    "lb lbs": Unit(POUND, mass=1),
    "N": Unit(1.0, force=1),
    "daN": Unit(10.0, force=1),
    "kN": Unit(1e3, force=1),
    "MN": Unit(1e6, force=1),
    "kgf kp": Unit(GRAVITY, force=1),
    "tf": Unit(1000 * GRAVITY, force=1),
    "lbf": Unit(_POUND_FORCE, force=1),
    "kip kips": Unit(_KIP, force=1),
    "Nm": Unit(1.0, length=1, force=1),
    "kNm": Unit(1e3, length=1, force=1),
    "MNm": Unit(1e6, length=1, force=1),
    "plf": Unit(_POUND_FORCE / FOOT, length=-1, force=1),
    "klf": Unit(_KIP / FOOT, length=-1, force=1),
    "Pa": Unit(1.0, length=-2, force=1),
    "kPa": Unit(1e3, length=-2, force=1),
    "MPa": Unit(1e6, length=-2, force=1),
    "GPa": Unit(1e9, length=-2, force=1),
    "ksc": Unit(GRAVITY * 1e4, length=-2, force=1),
    "psi": Unit(_POUND_FORCE / INCH**2, length=-2, force=1),
    "ksi": Unit(_KIP / INCH**2, length=-2, force=1),
    "psf": Unit(_POUND_FORCE / FOOT**2, length=-2, force=1),
    "ksf": Unit(_KIP / FOOT**2, length=-2, force=1),
    "pcf": Unit(POUND / FOOT**3, length=-3, mass=1),
    "kcf": Unit(1000 * POUND / FOOT**3, length=-3, mass=1),
    "rad radian": Unit(1.0),
}
SYMBOLS = {symbol: unit for spellings, unit in _SPELLINGS.items() for symbol in spellings.split()}
_ANY_CASE = {symbol.lower(): unit for symbol, unit in SYMBOLS.items()}

_TON = ("may be a metric, short or long ton", 'write "tf" or "t" for the metric one, or use "kip"')
_AMBIGUOUS = {
    **dict.fromkeys(("ton", "tons", "tonf", "mt", "ton_force", "force_ton", "tsf", "تن"), _TON),
    "k": ("may be a kip or a prefix", 'write "kip" or "kN"'),
    "mN": ("is a millinewton", 'write "MN" or "kN"'),
    "Mp": ("may be a megapond or a megapascal", 'write "tf" or "MPa"'),
    "nm": ("is a nanometre", 'write "mm", or "N*m" for a moment'),
}
_SAFE_PINT_SYMBOLS = {"dm", "km", "yd", "g", "Mg", "klb", "klbf", "GN", "hPa", "bar", "kpsi", "Mpsi"}
_FACTOR = re.compile(r"([^\W\d]+)(?:\^?(-?[1-46]))?")


@cache
def parse_unit(text: str) -> Unit:
    """The meaning of a unit such as `kgf/cm2` or `kN*m/rad`. Each `/` divides by all up to the next one."""
    spelling = text.replace("**", "^").replace("×", "*")
    spelling = re.sub(r"\bper\b", "/", spelling, flags=re.IGNORECASE)
    spelling = re.sub(r"\b(kg|lb)[-. ]f\b", r"\1f", spelling, flags=re.IGNORECASE)
    spelling = re.sub(r"\b(?:sq|square)[. ]+([a-z]+)", r"\1^2", spelling, flags=re.IGNORECASE)
    spelling = re.sub(r"\b(?:cu|cubic)[. ]+([a-z]+)", r"\1^3", spelling, flags=re.IGNORECASE)
    spelling = re.sub(r" ?\^ ?", "^", spelling)
    unit = Unit(1.0)
    for position, group in enumerate(spelling.split("/")):
        group = group.strip(" .")
        if group.startswith("(") and group.endswith(")"):
            group = group[1:-1].strip()
        for factor in re.split(r"[*. ]+|-(?!\d)", group):
            match = _FACTOR.fullmatch(factor)
            if match is None:
                raise InputError(
                    "", f"{quoted(text)} is not a unit", 'write one number and one unit, such as "2.5 kN/m2"'
                )
            power = int(match[2] or 1)
            unit = unit.times(_look_up(match[1]), -power if position else power)
    return unit


def _look_up(symbol: str) -> Unit:
    if symbol in SYMBOLS:
        return SYMBOLS[symbol]
    if doubt := _AMBIGUOUS.get(symbol) or _AMBIGUOUS.get(symbol.lower()):
        raise InputError("", f'the unit "{symbol}" {doubt[0]}', doubt[1])
    if unit := _ANY_CASE.get(symbol.lower()) or _ask_pint(symbol):
        return unit
    guess = nearest(symbol, SYMBOLS)
    fix = (
        f'write "{guess}" if that is what you meant'
        if guess
        else "use one such as mm, ft, kN, kgf, MPa or psf"
    )
    raise InputError("", f"{quoted(symbol)} is not a known unit", fix)


def _ask_pint(symbol: str) -> Unit | None:
    """Pint's reading of a unit's full name or a safe symbol, if it is made of length, force and mass.

    Pint gives nearly any few letters a meaning: to it `mt`, an engineer's metric ton, is one kilogram.
    """
    spelt_out = symbol not in _SAFE_PINT_SYMBOLS
    if spelt_out and len(symbol) < 4:
        return None
    import pint

    try:
        if spelt_out:
            symbol = symbol.lower().removesuffix("s").replace("metre", "meter")
            if set(_registry().get_name(symbol).split("_")) != set(symbol.split("_")):
                return None
        quantity = _registry().Quantity(1.0, symbol).to_base_units()
    except (pint.PintError, ValueError, AttributeError):
        return None
    powers: dict[str, Any] = dict(quantity.dimensionality)
    length, mass, time = (powers.pop(name, 0) for name in ("[length]", "[mass]", "[time]"))
    force = -time / 2
    # Pure numbers are refused: to Pint, "percent" is a unit.
    if powers or not (length or mass) or force not in (0, 1) or length % 1 or mass not in (force, 1):
        return None
    return Unit(float(quantity.magnitude), int(length - force), int(force), int(mass - force))


@cache
def _registry() -> "pint.UnitRegistry[Any]":
    import pint
    import platformdirs

    try:
        return pint.UnitRegistry(cache_folder=platformdirs.user_cache_path("deckwise") / "pint")
    except Exception:  # A read-only home or a damaged cache file costs only time.
        return pint.UnitRegistry()
