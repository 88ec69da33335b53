"""The recomputed figures of worked problems G1 to G31 in teaching notes on Part 6 (2019).

The notes take 1 kN as 100 kgf. A weight from densities is compared in true kgf; a tabulated load in kN.
"""

import pytest

from building.loads import (
    BuildUp,
    Crane,
    Takedown,
    combinations,
    crane_forces,
    find_occupancy,
    partition_load,
    reduce_takedown,
)
from building.loads.load_paths import approximate_span_moment, panel_edge_loads
from building.loads.local_loads import cantilever_tread_moments, railing_post_moment
from building.loads.named_loads import NamedLoad
from building.loads.reduction import floor_reduction, percent_slope, roof_live_load
from calcs.units import GRAVITY as KGF


def printed(value):
    return pytest.approx(value, rel=1e-3)  # The figures are rounded to three or four digits.


def wall(**millimetres):
    layers = [{"material": name, "thickness": f"{size} mm"} for name, size in millimetres.items()]
    return BuildUp(name="wall", layers=layers).weight


def takedown(kind, *areas):
    entries = [{"area": f"{area} m2", "occupancy": use, "count": count} for area, use, count in areas]
    return reduce_takedown(Takedown(name="member", kind=kind, areas=entries))


def test_g1_cantilever_tread():
    assert cantilever_tread_moments(1.5, 0.3) == printed((1687.5, 3000))


def test_g2_g3_g4_g10_g11_g28_weights():
    outer = wall(gypsum_plaster=20, gypsum_clay=20, hollow_brick=150, cement_mortar=20) / KGF
    assert (outer, outer * 3.0) == printed((227.5, 682.5))
    assert wall(gypsum_plaster=20, gypsum_clay=40, hollow_brick=100) / KGF == printed(175)
    assert wall(gypsum_plaster=20, gypsum_clay=40, polystyrene=100) / KGF == printed(92)
    assert wall(hollow_brick=200, gypsum_plaster=40) / KGF * 2.8 == printed(621.6)
    assert wall(gypsum_panel=100) / KGF == printed(130)
    assert wall(ceramic_tile=500) / KGF * 4 == printed(4200)


@pytest.mark.parametrize(
    ("weight", "wall_area", "floor_area", "live", "case", "computed", "pressure"),
    [
        pytest.param(1750, 21.3 * 3.2, 134, 2000, "dead", 890, 1000, id="G3"),
        pytest.param(920, 21.3 * 3.2, 134, 2000, "live", 468, 1000, id="G4"),
        pytest.param(1400, 200, 200, 2000, "dead", 1400, 1400, id="G5-first"),
        pytest.param(1400, 100, 200, 2000, "dead", 700, 1000, id="G5-second"),
        pytest.param(1800, 600, 1400, 2000, "dead", 771, 1000, id="G6"),
        pytest.param(1000, 210, 300, 5000, "waived", 700, 0, id="G7-entrance"),
        pytest.param(1000, 210, 300, 3500, "live", 700, 1000, id="G7-upper"),
        pytest.param(1800, 84, 250, 2000, "dead", 605, 1000, id="G8"),
        pytest.param(3000, 180, 300, 2000, "line", 1800, 0, id="G9"),
        pytest.param(1300, 180, 200, 2000, "dead", 1170, 1170, id="G11"),
        pytest.param(1200, 30, 72, 1500, "dead", 500, 1000, id="G31"),
    ],
)
def test_partitions(weight, wall_area, floor_area, live, case, computed, pressure):
    assert partition_load(weight, wall_area, floor_area, live) == (case, printed(pressure), printed(computed))


def test_g9_a_heavy_wall_is_a_line_load():
    heavy = BuildUp(name="wall", layers=[{"name": "block", "weight": "3 kN/m2"}])
    assert NamedLoad(build_up="wall", height="3 m").amount([heavy], on_line=True).value == printed(9000)


def test_g12_patterning_and_its_shortcut():
    moments, rows = {"D": 2316.6, "L": 1542.9}, combinations("strength", ["D", "L"])
    assert max(sum(moments[case] * k for case, k in row.factors.items()) for row in rows) == printed(5248.56)
    assert approximate_span_moment(2316.6, 1000, 4) == printed(5179.92)


def test_g13_unlisted_use():
    assert max(250e3 / 300, find_occupancy("unlisted").pressure) == 1500


@pytest.mark.parametrize(
    ("kind", "area", "use", "count", "pressure"),
    [
        pytest.param("interior-beam", 18, "dwelling", 1, 2000, id="G14"),
        pytest.param("interior-beam", 36, "dwelling", 1, 1577.2, id="G15"),
        pytest.param("interior-column", 54, "dwelling", 3, 859.1, id="G16"),
        pytest.param("interior-column", 16, "dwelling", 3, 2000 * (1 - 0.4202), id="G17"),
        pytest.param("interior-beam", 48, "office", 1, 1791, id="G18"),
        pytest.param("interior-beam", 24.5, "dwelling", 1, 2000 * (1 - 0.0971), id="G22"),
    ],
)
def test_floor_reduction(kind, area, use, count, pressure):
    result = takedown(kind, (area, use, count))
    assert (result.rows[0].pressure, result.live) == printed((pressure, pressure * area * count))


def test_g15_each_of_two_loads():
    assert 2000 * floor_reduction(2, 36).value * 18 == printed(28.4e3)


def test_g19_sloping_roof():
    assert roof_live_load(1500, 25, percent_slope(30)).value == printed(1184)


def test_g20_column_under_floors_and_roof():
    result = takedown("interior-column", (16, "office", 7), (16, "roof", 1))
    assert (result.rows[0].pressure, result.total, result.unreduced) == printed((1165, 154.5e3, 304e3))


def test_g21_store_is_not_reduced():
    areas = [{"area": "36 m2", "occupancy": "warehouse", "pressure": "8 kN/m2"}]
    assert reduce_takedown(Takedown(name="B", kind="interior-beam", areas=areas)).rows[0].pressure == 8000


def test_g23_column_under_parking():
    areas = [
        {"area": "36 m2", "occupancy": "roof"},
        {"area": "36 m2", "occupancy": "dwelling", "count": 2},
        {"area": "36 m2", "occupancy": "parking", "count": 2, "pressure": "5 kN/m2"},
    ]
    result = reduce_takedown(Takedown(name="C", kind="interior-column", areas=areas))
    assert result.total == printed(406.2e3)
    assert sum(step.result.value for step in result.working if step.result.kind == "force") == printed(
        406.2e3
    )


def test_g24_railing_post():
    assert railing_post_moment(2.5, 1.2) == printed(2250)


def test_g25_two_way_panel():
    loads = panel_edge_loads(300, 6, 3)
    assert (loads.long_edge, loads.peak) == printed((2025, 450))
    assert 2 * (loads.long_edge + loads.short_edge) == printed(300 * 18)


def test_g26_g27_balconies():
    pressure = find_occupancy("dwelling balcony").pressure
    assert (pressure * 0.7 * 1.2**2 / 2, pressure / 2) == printed((1512, 1500))


def test_g29_fire_engine_parking():
    use = find_occupancy("heavy-parking")
    assert (use.pressure * 6 * 6**2 / 8, use.point_load * 6 / 4) == printed((162e3, 45e3))


def test_g30_monorail():
    forces = crane_forces(Crane(kind="monorail", trolley="100 kN", payload="180 kN"))
    assert (forces.vertical, forces.lateral, forces.longitudinal) == printed((350e3, 70e3, 28e3))
    assert forces.unconfirmed


def test_g31_one_way_panel():
    pressure = 6000 + 1500 + partition_load(1200, 30, 72, 1500).pressure
    assert panel_edge_loads(pressure, 12, 6, one_way=True).long_edge / 12 == printed(25.5e3)


def test_a_partition_of_40_kgf_is_not_in_the_lightest_class():
    assert [partition_load(weight * KGF, 0, 100, 2000).pressure for weight in (39, 40)] == [500, 1000]
