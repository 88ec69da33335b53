"""AISC ASD 1989 chapter I, with the connector values of Iran's Part 10 (2008)."""

import numpy as np

from calcs.materials import concrete_modulus
from calcs.steel.asd89 import KGF_PER_CM2
from calcs.terms import Term, given, greatest, least, sqrt
from floors.design.composite_section import SlabTerms
from floors.design.connectors import Connector

LIGHTEST_CONCRETE, _NORMAL_CONCRETE = 1440.0, 2300.0
_TABLE_FC = np.array([200, 250, 300]) * KGF_PER_CM2
_STUDS_KGF = {13: (2200, 2500, 2700), 16: (3500, 3900, 4200), 20: (5000, 5600, 6000), 22: (6800, 7600, 8200)}
_CHANNELS_KGF_PER_CM = {"UPN80": (730, 840, 890), "UPN100": (780, 890, 950)}
# Table I4.2, at 1440, 1520, ... 1920 kg/m³, and 1 at normal weight.
_DENSITIES = [*range(1440, 1921, 80), _NORMAL_CONCRETE]
_LIGHTWEIGHT_TO_280 = (0.73, 0.76, 0.78, 0.81, 0.83, 0.86, 0.88, 1)
_LIGHTWEIGHT_FROM_350 = (0.82, 0.85, 0.87, 0.91, 0.93, 0.96, 0.99, 1)


def modular_ratio(steel: Term, concrete: Term) -> Term:
    """To the nearest whole number, as allowable-stress practice takes it."""
    return given("n", max(1, round((steel / concrete).value)), meaning="E / Ec, to a whole number")


def lightweight_factor(fc: float, density: float) -> Term:
    factors = [
        np.interp(density, _DENSITIES, table) for table in (_LIGHTWEIGHT_TO_280, _LIGHTWEIGHT_FROM_350)
    ]
    return given(
        "klw", np.interp(fc / KGF_PER_CM2, [280, 350], factors), meaning="factor for lightweight concrete"
    )


def solid_connector_load(one: Connector, slab: SlabTerms, density: float) -> Term:
    """I4: by the formula, but no more than Part 10 tabulates. Its tables stop at f'c = 300 kgf/cm²."""
    fc = min(slab.fc.value, _TABLE_FC[-1])
    modulus = concrete_modulus("asd89", fc, max(density, _NORMAL_CONCRETE))
    if density >= _NORMAL_CONCRETE:
        modulus = min(modulus, slab.Ec.value)
    root = sqrt(given("f′c", fc, "stress") * given("Ec", modulus, "stress"))
    if one.channel:
        tf, tw = given("tf,c", one.channel.tf, "dimension"), given("tw,c", one.channel.tw, "dimension")
        load = 0.15 * (tf + 0.5 * tw) * one.length * root
        table, scale = _CHANNELS_KGF_PER_CM.get(one.channel.name), one.length.value * 100
    else:
        load, table, scale = (
            0.2 * one.diameter**2 * root,
            _STUDS_KGF.get(round(one.diameter.value * 1000)),
            1.0,
        )
    if table:
        load = least(
            load, given("qt", np.interp(fc, _TABLE_FC, table) * scale * 9.80665, "force", "as tabulated")
        )
    return load if density >= _NORMAL_CONCRETE else lightweight_factor(slab.fc.value, density) * load


def rib_factor(one: Connector, slab: SlabTerms, across: bool, side_by_side: int) -> Term:
    """I5-1 and I5-2."""
    height = least(one.height, slab.rib_height + given("h75", 0.075, "dimension"))
    shape = slab.rib_width / slab.rib_height * greatest(height / slab.rib_height - 1, 0.01)
    if across:
        return least(1, 0.85 / sqrt(given("Nr", side_by_side)) * shape).named(
            "kr", meaning="ribs across the beam"
        )
    if (slab.rib_width / slab.rib_height).value >= 1.5:
        return given("kr", 1.0, meaning="wide ribs along the beam")
    return least(1, 0.6 * shape).named("kr", meaning="narrow ribs along the beam")


def horizontal_shear(fc: Term, concrete: Term, steel: Term, fy: Term) -> Term:
    """I4-1 and I4-2. Bars in compression are left out of the section, and so of this."""
    return (least(0.85 * fc * concrete, steel * fy) / 2).named(
        "Vh", "force", "horizontal shear, full connection"
    )


def hogging_shear(bars: Term, fy: Term) -> Term:
    """I4."""
    return (bars * fy / 2).named("Vh,r", "force", "horizontal shear from the bars")


def partially_connected(steel: Term, transformed: Term, degree: Term) -> Term:
    """I2-1 for the section modulus, and I4-4 for the inertia."""
    return steel + sqrt(degree) * (transformed - steel)


def unshored_modulus(transformed: Term, steel: Term, later: Term, wet: Term) -> Term:
    """The cap of the 1978 specification and Part 10, on the modulus of an unshored beam."""
    return least(transformed, (1.35 + 0.35 * later / wet) * steel)


def shear_to_point_load(at_peak: Term, moment: Term, peak: Term, gain: Term) -> Term:
    """I4-5, between a concentrated load and the nearer zero moment; `gain` is β = Str / Ss."""
    return at_peak * (moment * gain / peak - 1) / (gain - 1)
