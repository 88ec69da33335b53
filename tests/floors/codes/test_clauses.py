"""Single clauses. Expected values are the code's own, or worked by hand from the clause to four figures."""

import numpy as np
import pytest
from pytest import approx

from calcs.terms import given
from floors.design import combinations
from floors.design.codes import aisc360_22_clauses as aisc
from floors.design.codes import asd89_clauses as asd89
from floors.design.codes import code_of
from floors.design.codes import en1994_clauses as en1994
from floors.design.effective_width import aci_width
from floors.design.slab_clauses import Aci318, En1992
from floors.design.unbraced import free_gradients, hogging_gradient
from floors.schema import Floor
from tests.floors.builders import RIBBED, tee
from tests.floors.codes.designs import FOOT, KGF, KGF_CM2, KIP, case


def terms(*values):
    return [given("x", value) for value in values]


def code(name, studs=(), slab=(), **concrete):
    return code_of(Floor(**tee(design={"code": name}, studs=dict(studs), slab=slab, concrete=concrete)))


def allowable(fc, **studs):
    return code("asd89", studs, fc=f"{fc} kgf/cm2").connector_strength("none", 1).value / KGF


@pytest.mark.parametrize(
    ("diameter", "fc", "kgf"),
    [(13, 200, 2200), (16, 250, 3900), (20, 300, 6000), (22, 250, 7600), (22, 500, 8200)],
)
def test_part_10_studs(diameter, fc, kgf):
    """Its table; the formula is up to 2% lower for the 22 mm stud."""
    assert 0.98 * kgf < allowable(fc, diameter=f"{diameter} mm") <= kgf * (1 + 1e-9)


def test_connectors_between_the_rows_of_the_table_get_no_more_than_the_next():
    """The formula alone gives 6760 kgf for the stud and 1350 kgf/cm for UPN120."""
    assert allowable(300, diameter="19 mm") == approx(6000)
    per_cm = [allowable(200, channel=f"UPN{depth}", length="5 cm") / 5 for depth in (80, 100, 120, 140, 200)]
    assert per_cm == approx([730, 780, 805, 830, 830])


@pytest.mark.parametrize(
    ("fc", "density", "factor"), [(210, 1440, 0.73), (280, 1760, 0.83), (350, 1920, 0.99), (315, 1600, 0.825)]
)
def test_asd89_lightweight_concrete(fc, density, factor):
    light = code(
        "asd89", {"diameter": "20 mm"}, fc=f"{fc} kgf/cm2", density=f"{density} kg/m3"
    ).connector_strength("none", 1)
    assert light.value / KGF / allowable(fc, diameter="20 mm") == approx(factor)


@pytest.mark.parametrize(
    ("name", "ribs", "width", "row", "factor"),
    [
        ("asd89", "across", 150, 1, 1),
        ("asd89", "across", 80, 1, 0.7556),
        ("asd89", "across", 150, 3, 0.8179),
        ("asd89", "along", 80, 1, 0.5333),
        ("asd89", "along", 90, 1, 1),
        ("aisc360-22", "across", 150, 1, 0.8),
        ("aisc360-22", "across", 150, 2, 0.68),
        ("aisc360-22", "across", 150, 3, 0.56),
        ("aisc360-22", "along", 80, 1, 0.85),
        ("aisc360-22", "along", 90, 1, 1),
        ("en1994", "across", 80, 1, 0.6222),
        ("en1994", "across", 150, 1, 0.85),
        ("en1994", "across", 150, 2, 0.7),
        ("en1994", "along", 90, 1, 0.6),
    ],
)
def test_ribs_weaken_a_stud(name, ribs, width, row, factor):
    """A 19 x 100 stud in ribs 60 deep, over its strength in a solid slab."""
    rules = code(name, {"diameter": "19 mm", "height": "100 mm"}, RIBBED | {"rib_width": f"{width} mm"})
    assert (rules.connector_strength(ribs, row) / rules.connector_strength("none", 1)).value == approx(
        factor, 1e-3
    )


def test_aisc_connectors():
    """AISC Design Example I.1 for paired studs; I8-2 by hand for the channel."""
    assert code_of(Floor(**case("aisc-i1"))).connector_strength("across", 2).value / KIP == approx(
        14.6, 0.005
    )
    channel = code("aisc360-22", {"channel": "UPN80", "length": "100 mm"})
    assert channel.connector_strength("none", 1).value == approx(313.07e3, 1e-4)


@pytest.mark.parametrize(
    ("feet", "kips", "degree"), [(30, 700, 0.25), (45, 600, 0.5), (45, 900, 0.4), (45, 2000, 0.25)]
)
def test_aisc_least_connection(feet, kips, degree):
    assert aisc.least_degree(*terms(feet * FOOT, kips * KIP)).value == approx(degree)


@pytest.mark.parametrize(
    ("fy", "span", "degree"), [(355, 4, 0.4), (355, 15, 0.7), (275, 15, 0.6127), (235, 30, 1)]
)
def test_en1994_least_connection(fy, span, degree):
    assert en1994.least_degree(*terms(fy * 1e6, span)).value == approx(degree, 1e-4)


def test_asd89_cap_and_point_load_rule():
    assert asd89.unshored_modulus(*terms(2.0, 1.0, 1.0, 1.0)).value == approx(1.7)
    assert asd89.unshored_modulus(*terms(2.0, 1.0, 3.0, 1.0)).value == 2
    assert asd89.shear_to_point_load(*terms(100, 0.9, 1.0, 1.5)).value == approx(70)
    assert asd89.partially_connected(*terms(1.0, 3.0, 0.25)).value == 2
    assert asd89.horizontal_shear(
        *terms(210 * KGF_CM2, 0.1062, 72.7e-4, 2400 * KGF_CM2)
    ).value / KGF == approx(87240)


@pytest.mark.parametrize(
    ("degree", "shored", "deep", "growth"),
    [
        (0.5, True, False, 1),
        (0.5, True, True, 1.5),
        (0.4, True, False, 1.6),
        (0.4, False, False, 1.36),
        (0, False, False, 3),
    ],
)
def test_en1994_slip(degree, shored, deep, growth):
    assert 3 / en1994.slipping_inertia(*terms(1.0, 3.0, degree), shored, deep).value == approx(growth)


def test_en1994_longitudinal_shear():
    fck, fy, depth = terms(25e6, 500e6, 0.1)
    assert en1994.strut_resistance(fck, 2400, depth).value == approx(450e3)
    assert en1994.strut_resistance(fck, 1870, depth).value == approx(341.25e3)
    assert [en1994.strut_slope(*terms(use, 1.0, 2.0)).value for use in (0.3, 0.96, 1.2)] == approx(
        [2, 4 / 3, 1]
    )
    needed = [en1994.transverse_bars(given("v", v), fck, fy, depth, given("c", 2)).value for v in (0, 200e3)]
    assert needed == approx([80e-6, 230e-6])


@pytest.mark.parametrize(
    ("dead", "live", "asce", "en"), [(10, 10, 28, 28.5), (10, 1, 14, 15), (-10, 10, 7, 5)]
)
def test_combinations(dead, live, asce, en):
    assert combinations.asce7(*terms(dead, live)).value == approx(asce)
    assert combinations.en1990(*terms(dead, live)).value == approx(en)


@pytest.mark.parametrize(
    ("span", "left", "right", "edge", "width"),
    [
        (10, 1, 1, False, 1.8),
        (6, 1, 1, False, 1.5),
        (10, 0.5, 0.5, False, 1),
        (10, 0.1, 1, True, 0.8),
        (10, 0, 0.5, True, 0.5),
    ],
)
def test_aci_width(span, left, right, edge, width):
    """A 200 flange under a 100 slab. The last is all the slab there is."""
    assert aci_width(*terms(span, left, right), np.array([edge, False]), *terms(0.2, 0.1)).value == approx(
        width
    )


def test_moment_gradients():
    """AISC Manual Table 3-1 for Cb; ASD89 F1.3; Commentary C-F1-5 for a fixed-ended beam under its slab."""
    assert free_gradients(np.array([0, 0.75, 1, 0.75, 0]), 1)[:2] == approx((1.14, 1), 0.005)
    assert free_gradients(np.linspace(0, 1, 5), 1)[:2] == approx((1.67, 1.75), 0.005)
    assert free_gradients(np.linspace(-1, 1, 5), 1)[:2] == approx((2.27, 2.3), 0.005)
    assert hogging_gradient(np.array([-1, 0.125, 0.5, 0.125, -1]), 1) == approx(3)
    assert hogging_gradient(-np.ones(5), 1) == approx(1)


@pytest.mark.parametrize(
    ("rules", "moment", "shear", "light"),
    [(Aci318(), 21.40e3, 46.36e3, 0.8431), (En1992(), 20.35e3, 59.19e3, 0.7424)],
)
def test_slab_strength(rules, moment, shear, light):
    """500 mm²/m of 500 MPa bars at 100 mm, in 30 MPa concrete."""
    fc, fy, depth, breadth, bars = terms(30e6, 500e6, 0.1, 1.0, 500e-6)
    assert rules.bending_strength(fc, fy, depth, breadth, bars).value == approx(moment, 1e-3)
    assert rules.bars_needed(fc, fy, depth, breadth, moment) == approx(500e-6, 1e-3)
    normal, lighter = (
        rules.shear_strength(fc, density, depth, breadth, bars, False).value for density in (2400, 1800)
    )
    assert (normal, lighter / normal) == approx((shear, light), 1e-3)
