import pytest

from calcs.materials import concrete_modulus
from calcs.units import DENSITY, STRESS, parse_quantity


@pytest.mark.parametrize(
    ("code", "fc", "density", "modulus", "tolerance"),
    [
        # Each tolerance is half the last printed digit.
        ("asd89", "210 kgf/cm2", "2500 kg/m3", "2.45e5 kgf/cm2", 0.0021),  # The two-way floor thesis.
        ("aisc360-22", "4 ksi", "145 pcf", "3492 ksi", 0.00015),  # By hand: 145^1.5 x 2.
        ("en1994", "30 MPa", "2400 kg/m3", "33 GPa", 0.015),  # EN 1992-1-1, Table 3.1.
        ("en1994", "30 MPa", "1800 kg/m3", "21.98 GPa", 0.00023),  # By hand: 32.84 x (1800/2200)².
    ],
)
def test_concrete_modulus(code, fc, density, modulus, tolerance):
    found = concrete_modulus(code, parse_quantity(fc, STRESS), parse_quantity(density, DENSITY))
    assert found == pytest.approx(parse_quantity(modulus, STRESS), rel=tolerance)
