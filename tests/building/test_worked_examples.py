"""Worked examples of Standard 2800, against figures recomputed by hand from their inputs."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from seismic.analysis import analyse_storeys
from seismic.rules import Rules
from tests.building.builders import TONNE, analyse, both, case, check, tower

RECOMPUTED = 1e-3  # they have four figures
PROJECT = 5e-3  # the six-storey project takes a kilonewton as 100 kgf


@pytest.mark.parametrize(
    ("name", "axis", "storey", "forces"),
    [
        ("e1", "y", 6, {"East": 67.53, "West": 79.85}),
        ("e2", "x", 2, {"Y10": 37.79, "Y5": 33.17}),
        ("e3", "x", 1, {"Y5": 81.62, "Y15": 68.97}),
        ("e4", "y", 2, {"X6": 75.50, "X18": 54.22}),
    ],
)
def test_the_force_in_each_wall_or_brace(name, axis, storey, forces):
    found = getattr(analyse(case(f"seismic-{name}")).seismic, axis)
    assert {key: found.elements[key][storey - 1] / TONNE for key in forces} == approx(forces, rel=RECOMPUTED)


def test_e1_step_by_step():
    seismic = analyse(case("seismic-e1")).seismic
    y = seismic.y
    assert (seismic.weight / TONNE, y.period, y.coefficient) == approx(
        (1501.76, 0.597, 0.165), rel=RECOMPUTED
    )
    assert y.forces / TONNE == approx([6.21, 13.98, 21.74, 29.51, 37.27, 45.04, 52.80, 41.24], rel=RECOMPUTED)
    assert seismic.rigidity_centres[5] == approx([6.244, 6.5], rel=RECOMPUTED)
    assert y.torques[:, 5] / TONNE == approx([355.50, 132.97], rel=RECOMPUTED)


def test_e2s_true_centre_of_mass_comes_from_its_plan():
    data = case("seismic-e2")
    level = data["storeys"][1]
    del level["mass_centre"]
    level["areas"][0]["outline"] = [[6, 5], [18, 5], [18, 15], [6, 15]]
    level["areas"][1]["outline"] = [[0, 0], [18, 0], [18, 5], [6, 5], [6, 15], [0, 15]]
    results = analyse(data)
    assert results.model.storeys[1].mass_centre[1] == approx(7.874, rel=RECOMPUTED)
    assert results.seismic.x.elements["Y10"][1] / TONNE == approx(38.00, rel=RECOMPUTED)


def at_period(code, soil, acceleration, period):
    """A height whose empirical period is this one."""
    data = tower(1, "steel-moment-special", f"{(period / 0.08) ** (4 / 3)} m")
    return analyse(data, code=code, soil=soil, A=acceleration).seismic.x


def test_the_spectra():
    assert at_period("2800-3", "II", 0.35, 1.2).reflection == approx(1.3947, rel=RECOMPUTED)
    fourth = at_period("2800-4", "II", 0.35, 1.2)
    assert (fourth.reflection, fourth.exponent) == approx((1.1875, 1.35), rel=RECOMPUTED)
    assert at_period("2800-4", "IV", 0.20, 0.1).reflection == approx(2.6)


def test_the_cap_on_the_period_and_the_least_shear():
    x = analyse(tower(20), **both("steel-moment-special", period="3 s")).seismic.x
    figures = x.empirical_period, x.period, x.reflection, x.coefficient, x.exponent
    assert figures == approx((1.7247, 2.1558, 0.6896, 0.03, 1.828), rel=RECOMPUTED)


def test_e1_under_other_rules():
    data = case("seismic-e1")
    y = analyse(data, code="2800-4").seismic.y
    figures = y.coefficient, y.exponent, y.base_shear / TONNE, y.forces[0] / TONNE, y.forces[-1] / TONNE
    assert figures == approx((0.231, 1.0486, 346.91, 7.96, 59.05), rel=RECOMPUTED)
    frame = {"soil": "II", "importance": 1, **both("steel-moment-special")}
    third, fourth = (analyse(data, code=code, **frame).seismic.y for code in ("2800-3", "2800-4"))
    assert np.array([third.base_shear, third.top_force, third.forces[-1]]) / TONNE == approx(
        [73.14, 4.89, 16.25], rel=RECOMPUTED
    )
    assert (fourth.base_shear / TONNE, fourth.exponent, fourth.forces[-1] / TONNE) == approx(
        (85.75, 1.2277, 15.80), rel=RECOMPUTED
    )


WEIGHTS = [336.408, *[328.963] * 4, 296.846]


@pytest.fixture(scope="module")
def six():
    return analyse(case("six-storey"))


def test_six_storey_loads_and_weights(six):
    assert [one.weight / TONNE * 1000 for one in six.building.build_ups] == approx(
        [412, 353, 500, 227.5, 283.5, 162.5]
    )
    assert [level.weight / TONNE for level in six.levels] == approx(WEIGHTS, rel=PROJECT)
    assert six.model.storeys[0].mass_centre == approx((11.26, 9.26), rel=RECOMPUTED)
    assert six.seismic.rigidity_centres[1] == approx((12.85, 9.41), rel=RECOMPUTED)


def test_six_storey_static_forces_from_the_projects_own_weights(six):
    storeys = (
        replace(one, weight=weight * TONNE) for one, weight in zip(six.model.storeys, WEIGHTS, strict=True)
    )
    found = analyse_storeys(Rules("2800-4", {}), replace(six.model, storeys=tuple(storeys))).x
    assert found.forces / TONNE == approx([12.53, 23.79, 36.02, 48.75, 61.88, 67.97], rel=RECOMPUTED)


MODES = {
    "x": (
        [13.063, 37.230, 60.522, 81.948, 96.902, 108.95],
        [1747.0, 157.28, 33.21, 7.22, 3.01, 1.43],
        [241.39, 221.56, 192.77, 154.71, 108.59, 54.13],
        1.003,
        3521,
    ),
    "y": (
        [10.065, 28.726, 46.775, 63.411, 75.008, 84.351],
        [1751.5, 154.66, 31.93, 6.86, 2.84, 1.34],
        [241.99, 221.85, 192.88, 154.66, 108.49, 54.10],
        1.687,
        3525,
    ),
}


@pytest.mark.parametrize("axis", MODES)
def test_six_storey_modes_and_cqc(six, axis):
    found, (circular, weights, shears, roof, moment) = getattr(six.seismic, axis), MODES[axis]
    spectrum = found.spectrum
    assert 2 * np.pi / spectrum.periods == approx(circular, rel=PROJECT)
    assert spectrum.effective_weights / TONNE == approx(weights, rel=PROJECT, abs=0.01)
    assert spectrum.shears / TONNE == approx(shears, rel=PROJECT)
    assert spectrum.displacements[-1] * 100 == approx(roof, rel=PROJECT)
    assert (spectrum.overturning[0] + spectrum.shears[0]) / TONNE == approx(moment, rel=PROJECT)  # 1 m deeper
    assert spectrum.scale * spectrum.shears[0] == approx(found.base_shear)  # in full, for a very soft storey
    assert spectrum.forces.sum() > 1.05 * spectrum.shears[0]


def test_six_storey_soft_first_storey(six):
    soft = {(one.kind, one.storey, one.direction) for one in six.seismic.irregularities if "soft" in one.kind}
    assert soft == {("very soft storey", "1", "x"), ("very soft storey", "1", "y")}
    by_static = analyse(case("six-storey"), method="static")
    assert not check(by_static, "static-method").passed
    assert any('method = "spectrum"' in note for note in by_static.notes)
