"""Each rule at its limits, and bad input. Expected values are the clauses in docs/loads.md, worked by hand."""

import subprocess
import sys

import pytest

from building.loads import (
    BuildUp,
    Crane,
    Snow,
    Takedown,
    Wind,
    combinations,
    crane_forces,
    find_build_up,
    find_occupancy,
    occupancy_names,
    partition_load,
    reduce_takedown,
    roof_snow,
    static_wind,
)
from building.loads.load_paths import (
    live_patterns,
    needs_patterning,
    roof_needs_patterning,
    wall_across_span,
    wall_along_span,
)
from building.loads.local_loads import helipad_gear_load, ladder_load
from building.loads.reduction import arch_slope, floor_reduction, roof_live_load
from calcs.errors import InputError

URBAN = {"speed": "100 km/h", "terrain": "urban"}


def names(*arguments, **options):
    return [row.name for row in combinations(*arguments, **options)]


def carried(kind, *areas, **more):
    return reduce_takedown(Takedown(name="M", kind=kind, areas=areas, **more))


def test_import_is_light():
    code = "import sys, building.loads; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_strength_combinations():
    assert names("strength", ["D", "L", "S", "W", "E"], earthquake="strength") == [
        "1.4D",
        "1.2D + 1.6L + 0.5S",
        "1.2D + 1.6S + L",
        "1.2D + 1.6S + 0.8W",
        "1.2D + 1.6S - 0.8W",
        "1.2D + 1.6W + L + 0.5S",
        "1.2D - 1.6W + L + 0.5S",
        "1.2D + E + L + 0.2S",
        "1.2D - E + L + 0.2S",
        "0.9D + 1.6W",
        "0.9D - 1.6W",
        "0.9D + E",
        "0.9D - E",
    ]


def test_allowable_combinations_by_level_of_earthquake():
    assert "D + 0.75L - 0.525Ex" in names("allowable", ["D", "L", "Ex"], earthquake="strength")
    rows = {row.name: row for row in combinations("allowable", ["D", "L", "E"], earthquake="working")}
    assert rows["D + 0.75L + 0.75E"].unconfirmed and rows["0.6D - E"].unconfirmed
    assert not rows["D + L"].unconfirmed


def test_service_combinations():
    assert names("service", ["D", "L", "Lr", "S"]) == ["D", "L", "D + L", "D + Lr", "D + 0.5S"]


def test_half_live_spares_partitions_and_the_gravity_combination():
    rows = names("strength", ["D", "L", "Lp", "W"], half_live_for=[find_occupancy("office")])
    assert {"1.2D + 1.6L + 1.6Lp", "1.2D + 1.6W + 0.5L + Lp"} <= set(rows)


def test_occupancies():
    for name in occupancy_names():
        use = find_occupancy(name, height=2)
        assert not (use.reducible and use.pressure > 5000)
    assert [find_occupancy("Cold store", height).pressure for height in (2, 4)] == [15e3, 20e3]
    assert find_occupancy("retail-upper-balcony").pressure == 5000


@pytest.mark.parametrize(
    ("weight", "live", "case", "pressure"),
    [
        (390, 4000, "live", 500),
        (400, 4000, "live", 1000),
        (1001, 9000, "dead", 1000),
        (2000, 0, "dead", 1000),
    ],
)
def test_partition_limits(weight, live, case, pressure):
    assert partition_load(weight, 0, 100, live)[:2] == (case, pressure)


def test_reduction_limits():
    assert [floor_reduction(1, 37).value, floor_reduction(4, 900).value] == [1, 0.5]
    assert floor_reduction(4, 900, floors=2).value == 0.4
    assert [roof_live_load(1500, 18, 33).value, roof_live_load(1500, 54, 100).value] == [1500, 600]


def test_two_areas_are_one_floor_unless_their_levels_differ():
    bay = {"area": "30 m2", "occupancy": "parking"}
    assert carried("interior-column", bay, bay).live == 180e3
    assert carried("interior-column", bay | {"level": "B1"}, bay | {"level": "B2"}).live == pytest.approx(
        144e3
    )


def test_what_is_not_reduced():
    assert carried("one-way-slab", {"area": "90 m2", "occupancy": "office"}, span="3 m").live == 225e3
    assert carried("interior-column", {"area": "90 m2", "occupancy": "mosque", "count": 3}).live == 1620e3
    assert (
        carried("edge-beam", {"area": "90 m2", "occupancy": "roof", "pressure": "3 kPa"}).roof_live == 270e3
    )


def test_patterns_and_walls():
    assert [needs_patterning(*loads) for loads in ((4000, 5000), (4100, 5000), (3100, 2000))] == [
        False,
        True,
        True,
    ]
    assert {(True, False, True, False), (True, True, False, True)} <= set(live_patterns(4))
    assert wall_across_span(1, 8, 2) == (0.75, 0.25)


def test_bridge_crane():
    weights = {"bridge": "80 kN", "trolley": "20 kN", "payload": "100 kN"}
    forces = crane_forces(Crane(kind="pendant", span="20 m", approach="1 m", wheels=2, **weights))
    assert (forces.wheel, forces.lateral, forces.longitudinal) == pytest.approx((84.7e3, 30e3, 15.4e3))


@pytest.mark.parametrize(
    ("keys", "pressure"),
    [
        ({"zone": 1}, 250),
        ({"zone": 2}, 600),
        ({"zone": 3}, 1000),
        ({"zone": 5, "slope": 50}, 700),
        ({"zone": 4, "ground_to_roof": 1}, 1500),
    ],
)
def test_snow(keys, pressure):
    assert roof_snow(Snow(**keys)).pressure == pytest.approx(pressure)


def test_wind_says_what_it_rests_on():
    notes = " ".join(static_wind(Wind(speed="30 m/s", terrain="open"), [4, 8], 20, 20).unconfirmed)
    assert "open terrain is from memory" in notes and "low building" in notes


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: find_occupancy("ofice"), '"office"'),
        (lambda: find_occupancy("retail"), '"retail-upper"'),
        (lambda: find_occupancy("cold-store"), "height"),
        (lambda: find_build_up([], "floor"), "build_ups"),
        (lambda: BuildUp(name="a", layers=[{"thickness": "2 cm"}]), r"layers\[1\].density"),
        (lambda: BuildUp(name="a", layers=[{"thickness": "2 cm", "material": "granit"}]), '"granite"'),
        (lambda: BuildUp(name="a", layers=[{"weight": "1 kPa", "width": "1 m"}]), "spacing"),
        (lambda: Snow(), "zone"),
        (lambda: Wind(speed=100, terrain="urban"), "km/h"),
        (lambda: static_wind(Wind(**URBAN), [30, 61], 30, 30), "dynamic"),
        (lambda: static_wind(Wind(**URBAN), [10, 25], 30, 6), "dynamic"),
        (lambda: static_wind(Wind(**URBAN), [4, 3], 30, 30), "rise"),
        (lambda: combinations("strength", ["D", "E"], earthquake="working"), "third-edition"),
        (lambda: combinations("strength", ["D", "E"]), "level"),
        (lambda: combinations("strength", ["D", "Q"]), "not a load case"),
        (lambda: combinations("strength", ["L"], half_live_for=[find_occupancy("parking")]), "parking"),
        (
            lambda: combinations(
                "strength", ["L"], half_live_for=[find_occupancy("ward")], live_reduced=True
            ),
            "reduced",
        ),
        (lambda: carried("column", {"area": "9 m2", "occupancy": "ward"}), "interior-column"),
        (lambda: carried("other", {"area": "9 m", "occupancy": "ward"}), "an area"),
        (lambda: Crane(kind="cab", trolley="1 kN", payload="9 kN"), "bridge"),
    ],
)
def test_bad_input(attempt, message):
    with pytest.raises(InputError, match=message):
        attempt()


def test_ladders_helipads_arches_and_walls_along_a_span():
    """Part 6's rules as teaching notes give them, and statics for the wall."""
    assert [ladder_load(height) for height in (3, 3.1)] == pytest.approx([2 * 1350, 3 * 1350])
    assert helipad_gear_load(20e3) == 15e3
    assert arch_slope(3, 24) == pytest.approx(33.325)
    assert [roof_needs_patterning(live) for live in (900, 1000)] == [True, False]
    assert wall_along_span(9e3, 4) == 18e3
