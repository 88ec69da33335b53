"""Slips in a building file are refused or announced."""

import pytest
from pytest import approx

from calcs.errors import InputError
from tests.building.builders import analyse, both, check, tower

SQUARE = [[0, 0], [20, 0], [20, 20], [0, 20]]
OFFICE = {"dead": "600 kgf/m2", "occupancy": "office"}


def edges(east=20):
    lines = [("W", "y", 0), ("E", "y", east), ("S", "x", 0), ("N", "x", 20)]
    return [{"name": n, "direction": d, "at": at, "stiffness": "200 tf/cm"} for n, d, at in lines]


def built(*storeys):
    return {**tower(1), "storeys": [{"height": "3 m", **storey} for storey in storeys]}


FLOOR = {"outline": SQUARE, "areas": [{"area": "400 m2", **OFFICE}]}


@pytest.mark.parametrize(
    ("storey", "message"),
    [
        (
            {"areas": [{"area": "388 m2", **OFFICE}, {"outline": SQUARE, **OFFICE}]},
            "give the storey an outline",
        ),
        ({**FLOOR, "elements": edges(200)}, '"E" is far outside'),
        (
            {"weight": "300 tf", "size": [20, 20], "mass_centre": [10, 10], "elements": edges(200)},
            "far outside",
        ),
        ({**FLOOR, "items": [{"weight": "2 tf", "at": [200, 300]}]}, "far outside"),
        ({"areas": [{"area": "4 m2", "outline": SQUARE, **OFFICE}]}, "outline holds 400"),
        (
            {**FLOOR, "walls": [{"weight": "3 kN/m2", "length": "9 m", "height": "30 m"}]},
            "taller than its storey",
        ),
    ],
)
def test_refused(storey, message):
    with pytest.raises(InputError, match=f"(?i){message}"):
        analyse(built(storey))


@pytest.mark.parametrize(
    "overrides", [{"share_office": 20}, {"drift_low": 2.5}, {"period_other": 0}, {"Ts": 4}]
)
def test_an_override_out_of_range(overrides):
    with pytest.raises(InputError, match="out of range"):
        analyse(tower(1), overrides=overrides)


STIFF = tower(10, stiffness={"x": "2000 tf/cm", "y": "2000 tf/cm"})


@pytest.mark.parametrize(
    ("data", "seismic", "words"),
    [
        (built({"weight": "300 kgf", "outline": SQUARE}), {}, "which is unusual"),
        ({**built(FLOOR), "snow": {"zone": 6}}, {}, "snow is not in the seismic weight"),
        (STIFF, both("steel-eccentric", period="3 s"), "stiffness gives 0.52 s"),
    ],
)
def test_announced(data, seismic, words):
    assert any(words in note for note in analyse(data, **seismic).notes)
    assert not any(words in note for note in analyse(built(FLOOR)).notes)


def test_elements_place_a_floor_that_has_only_a_size():
    sized, drawn = (
        check(analyse(tower(3, mass_centre=[6, 10], elements=edges(), **plan)), "overturning", "x")
        for plan in ({"size": [20, 20]}, {"outline": SQUARE})
    )
    assert sized.capacity == approx(drawn.capacity) == 6 * 900 * 9806.65


def test_a_towers_walls_bear_on_the_podium_under_the_tower():
    podium = {"areas": [{"outline": [[0, 0], [40, 0], [40, 20], [0, 20]], "dead": "5 kN/m2"}]}
    upper = {**FLOOR, "walls": [{"weight": "3 kN/m2", "length": "80 m"}]}
    assert analyse(built(podium, upper)).levels[0].mass_centre == approx(((4000 * 20 + 360 * 10) / 4360, 10))


def test_limits_at_their_edges():
    exactly = analyse(tower(5, outline=SQUARE, mass_centre=[7, 10], elements=edges())).seismic
    assert exactly.y.twist_ratios == approx([1.2] * 5)
    assert not exactly.irregularities
    assert not analyse(
        tower(6), code="2800-3", irregular=True
    ).seismic.static_allowed  # 18 m is not under 18 m
    assert check(analyse(tower(5, "concrete-wall-ordinary"), code="2800-3", A=0.3), "system-height").passed


def test_a_live_load_below_the_tables_is_announced():
    results = analyse(built({"areas": [{"area": "400 m2", **OFFICE, "live": "0.5 kN/m2"}]}))
    assert any("below the tabulated minimum" in line for line in results.unconfirmed)


def test_wind_on_a_tower_above_a_podium():
    def run(storeys):
        podium, upper = {"weight": "900 tf", "size": [40, 40]}, {"weight": "60 tf", "size": [9, 9]}
        return analyse(
            {**built(podium, {**upper, "repeat": storeys}), "wind": {"speed": "100 km/h", "terrain": "urban"}}
        )

    assert any("overstated above a setback" in note for note in run(12).notes)
    with pytest.raises(InputError, match="39 m high and 9 m wide"):
        run(13)
