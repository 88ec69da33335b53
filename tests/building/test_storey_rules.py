"""Limits, drift and torsion on buildings simple enough to work by hand."""

import re

import numpy as np
import pytest
from pytest import approx

from calcs.errors import InputError
from tests.building.builders import TONNE, analyse, both, case, check, tower

STIFFNESS = {"x": "100 tf/cm", "y": "100 tf/cm"}


def braces(east=50, **more):
    lines = [("W", "y", 0, 50), ("E", "y", 20, east), ("S", "x", 0, 50), ("N", "x", 10, 50)]
    elements = [{"name": n, "direction": d, "at": at, "stiffness": f"{k} tf/cm"} for n, d, at, k in lines]
    return {"elements": elements, "outline": [[0, 0], [20, 0], [20, 10], [0, 10]], **more}


def test_one_storeys_drift_stability_and_diaphragm():
    results = analyse(tower(1, stiffness=STIFFNESS))
    x, shear = results.seismic.x, 0.25 * 2.5 / 7.5 * 300
    assert x.drifts == approx([5.5 * shear / 100 / 100])
    assert x.stability == approx([300 / (100 * 300)])
    assert x.diaphragm_forces / TONNE == approx([0.5 * 0.25 * 300])  # the least
    assert x.spectrum.periods == approx([2 * np.pi * np.sqrt(300 / 980.665 / 100)])
    assert check(results, "drift").capacity == approx(0.075)


def test_a_flexible_storey_fails_and_p_delta_adds_to_its_drift():
    results = analyse(tower(1, stiffness={"x": "5 tf/cm", "y": "100 tf/cm"}))
    assert results.seismic.x.drifts == approx([5.5 * 25 / 5 / 100 / (1 - 0.2)])
    assert [check(results, name, "x").passed for name in ("stability", "drift")] == [False, False]
    assert check(results, "drift", "y").passed


def test_drift_uses_the_uncapped_period_and_no_redundancy():
    def drift(period, **more):
        return analyse(
            tower(8, stiffness=STIFFNESS), **both("steel-moment-special", period=period, **more)
        ).seismic.x

    capped, longer, redundant = drift("1.0844 s"), drift("1.5 s"), drift("1.5 s", redundancy=1.2)
    assert longer.base_shear == approx(capped.base_shear, rel=1e-4)
    assert longer.drifts[0] < 0.8 * capped.drifts[0]
    assert (redundant.base_shear, redundant.drifts[0]) == approx((1.2 * longer.base_shear, longer.drifts[0]))


def test_accidental_torsion_on_a_symmetric_floor():
    y = analyse(tower(1, **braces())).seismic.y
    torsional = 2 * 50 * 10**2 + 2 * 50 * 5**2
    assert y.elements["E"] / y.base_shear == approx([0.5 + 1.0 * 50 * 10 / torsional])
    assert y.elements["N"] / y.base_shear == approx([1.0 * 50 * 5 / torsional])
    assert y.twist_ratios == approx([1 + 100 * 1.0 * 10 / torsional])


def test_a_twisting_floor_is_flagged_and_its_accidental_torsion_amplified():
    results = analyse(tower(1, **braces(east=10)))
    y, centre = results.seismic.y, 20 * 10 / 60
    torsional = 50 * centre**2 + 10 * (20 - centre) ** 2 + 2500
    edges = 1 / 60 + (11 - centre) / torsional * (np.array([0, 20]) - centre)
    factor = (edges.max() / edges.mean() / 1.2) ** 2
    assert y.amplification == approx([factor])
    assert y.elements["E"] / y.base_shear == approx(
        [1 / 6 + (10 + factor - centre) * 10 * (20 - centre) / torsional]
    )
    assert [one.kind for one in results.seismic.irregularities] == ["extreme torsion"]
    assert not check(analyse(tower(1, **braces(east=10)), soil="IV"), "irregularity").passed


def test_without_the_floors_edges_the_amplification_is_announced_and_not_applied():
    storey = {**braces(east=10), "size": [20, 10], "mass_centre": [10, 5]}
    del storey["outline"]
    results = analyse(tower(1, **storey))
    assert results.seismic.y.amplification == approx([1])
    assert any("should be amplified" in note for note in results.notes)


def test_swapping_the_axes_and_the_plan_unit_changes_nothing():
    plain = analyse(tower(4, **braces(east=30)), method="spectrum").seismic
    storey = braces(east=30)
    storey["outline"] = [[100 * y, 100 * x] for x, y in storey["outline"]]
    storey["elements"] = [
        {**one, "at": 100 * one["at"], "direction": "xy"[one["direction"] == "x"]}
        for one in storey["elements"]
    ]
    swapped = analyse({**tower(4, **storey), "plan_unit": "cm"}, method="spectrum").seismic
    for name, forces in plain.y.elements.items():
        assert swapped.x.elements[name] == approx(forces)
    assert swapped.x.drifts == approx(plain.y.drifts)


def test_the_spectrum_method_on_one_symmetric_storey_is_the_static_one():
    static, modal = (
        analyse(tower(1, **braces()), method=method).seismic.y for method in ("static", "spectrum")
    )
    assert modal.elements["E"] == approx(static.elements["E"])
    assert modal.drifts == approx(static.drifts)


def test_a_heavy_floor_is_flagged_and_a_light_roof_is_not():
    data = tower(2)
    data["storeys"] += [{"height": "3 m", "weight": "500 tf"}, {"height": "3 m", "weight": "100 tf"}]
    assert [(one.kind, one.storey) for one in analyse(data).seismic.irregularities] == [("mass", "3")]


def test_a_users_own_spectrum():
    data = tower(5)
    del data["seismic"]["soil"], data["seismic"]["A"]
    x = analyse(
        data, spectrum=[[0, 0.4], [0.2, 1.0], [0.5, 1.0], [1.5, 0.2]], **both("steel-moment-special", R=8)
    ).seismic.x
    assert x.coefficient == approx((1 - 0.8 * (x.period - 0.5)) / 8)
    with pytest.raises(InputError, match=r"ends at 0\.5 s.*Extend"):
        analyse(data, spectrum=[[0, 0.4], [0.5, 1.0]])


def test_unconfirmed_values_are_listed_until_they_are_overridden():
    before = analyse(tower(3), code="2800-3")
    after = analyse(tower(3), code="2800-3", overrides={"T0": 0.1, "Ts": 0.5, "S": 2, "S0": 1})
    assert [any("soil II" in line for line in results.unconfirmed) for results in (before, after)] == [
        True,
        False,
    ]
    assert after.seismic.x.base_shear / before.seismic.x.base_shear == approx(3 / 2.5)


def test_third_edition_forces_get_no_strength_combinations():
    assert "strength" not in analyse(case("seismic-e1")).combinations
    assert "strength" in analyse(tower(3)).combinations


@pytest.mark.parametrize(
    ("data", "changes", "message"),
    [
        (
            tower(6, "steel-concentric-ordinary"),
            {},
            "past its height limit of 15 m at 18 m.*steel-concentric-special",
        ),
        (tower(2, "steel-moment-ordinary"), {"A": 0.35}, "is not allowed .ordinary frames"),
        (tower(2, "steel-moment-intermediate"), {"A": 0.35, "importance": 1.4}, "needs a special system"),
        (tower(16, "steel-eccentric"), {}, "15 storeys"),
    ],
)
def test_a_system_past_its_limit_fails_and_names_the_rule(data, changes, message):
    results = analyse(data, **changes)
    assert not check(results, "system-height").passed
    assert re.search(message, " ".join(results.notes))


def _without(*names):
    return tower(
        1, **{**braces(), "elements": [one for one in braces()["elements"] if one["name"] not in names]}
    )


@pytest.mark.parametrize(
    ("data", "changes", "message"),
    [
        (
            _without("W", "E"),
            {},
            r'storeys\[1\].elements: the storey has no stiffness along y.*direction = "y"',
        ),
        (_without("W", "S"), {}, "no stiffness in torsion"),
        (
            {**tower(1), "storeys": [*_without()["storeys"], *tower(1)["storeys"]]},
            {},
            r"storeys\[2\]: the storey has no stiffness",
        ),
        (tower(1), {"soil": "V"}, 'seismic.soil: "V" is not a soil type.*"IV"'),
        (tower(1, "steel-moment"), {}, 'seismic.x.system.*"steel-moment-intermediate"'),
        (tower(1), {"A": 3.5}, "seismic.A"),
        (tower(1), {"method": "spectrum"}, "needs stiffness"),
        (tower(1), {"overrides": {"least_c": 0.1}}, '"least_C"'),
        (tower(1, elements=braces()["elements"]), {}, "torsion needs the floor's size"),
        (tower(1, **braces(mass_centre=[30, 5])), {}, "centre of mass is off the floor"),
    ],
)
def test_bad_input_names_the_place_and_the_fix(data, changes, message):
    with pytest.raises(InputError, match=message):
        analyse(data, **changes)


def test_a_period_shorter_than_the_empirical_one_is_raised_and_announced():
    results = analyse(tower(8), **both("steel-moment-special", period="0.4 s"))
    assert results.seismic.x.period == approx(0.08 * 24**0.75)
    assert any("the empirical period of 0.87 s is used" in note for note in results.notes)


@pytest.mark.parametrize(("acceleration", "down", "up"), [(0.30, 1.2, 0.9), (0.35, 1.2 + 0.21, 0.9 - 0.21)])
def test_the_vertical_earthquake_is_in_the_combinations(acceleration, down, up):
    rows = analyse(tower(3), A=acceleration).combinations["strength"]
    assert sorted({row.factors["D"] for row in rows if "Ex" in row.factors}) == approx([up, down])
    assert {row.factors["D"] for row in rows if not {"Ex", "Ey"} & set(row.factors)} == {1.2, 1.4}
