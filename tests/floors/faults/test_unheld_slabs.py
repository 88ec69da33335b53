"""Slabs that tip, lever or lose their strips, against statics. Each once looked like an ordinary floor."""

import re

import pytest
from pytest import approx

import deckwise
from calcs.units import GRAVITY

RIBS = {
    "deck": "ribbed",
    "rib_height": "60 mm",
    "rib_width": "150 mm",
    "rib_spacing": "300 mm",
    "rib_angle": 90,
}
BARS = {"top": "250 mm2/m", "bottom": "250 mm2/m"}
CONCRETE = 2400 * GRAVITY
IPE300 = 42.2 * GRAVITY  # N/m, EN 10365


def box(x0, y0, x1, y1):
    return [[x0, y0], [x1, y0], [x1, y1], [x0, y1]]


def bay(span, depth, slab, loads, *, tied=False, walls=False, section="IPE300", **more):
    """Two beams or walls 5 m long and `span` apart, under a slab `depth` deep."""
    lines = [([0, y], [5, y]) for y in (0, span)]
    beams = [
        {"name": n, "section": section, "from": a, "to": b} for n, (a, b) in zip("ab", lines, strict=True)
    ]
    return {
        "plan_unit": "m",
        "steel": {"fy": "355 MPa"},
        "concrete": {"fc": "30 MPa", "density": "2400 kg/m3"},
        "slab": {"outline": box(0, 0, 5, depth), "thickness": "160 mm", **slab},
        "beams": [] if walls else beams,
        "supports": [{"line" if walls else "points": list(line), "tied": tied} for line in lines],
        "loads": loads,
        "design": {"code": "aisc360-22"},
        "modal": {"count": 0},
        "connections": {"design": False},
    } | more


def live(kpa):
    return {"case": "live", "pressure": f"{kpa} kN/m2"}


def design(data):
    return deckwise.run(deckwise.Floor.model_validate(data))


def greatest(results, name):
    return max((check for check in results.checks if check.name == name), key=lambda check: check.ratio or 0)


def pull(data):
    return 1e3 * float(re.search(r"of ([\d.]+) kN", greatest(design(data), "hold-down").reason)[1])


def far_reaction(pressure, start, end):
    """Of the whole line y = 0, by moments about y = 2."""
    return 5 * pressure * (end - start) * (2 - (start + end) / 2) / 2


@pytest.mark.parametrize("walls", [False, True])
def test_live_load_on_the_overhang_alone_tips_the_floor(walls):
    dead = far_reaction(0.16 * CONCRETE, 0, 3.8) + (0 if walls else 5 * IPE300)
    expected = -(0.9 * dead + 1.6 * far_reaction(5e3, 2, 3.8)) / (1 if walls else 2)
    assert pull(bay(2, 3.8, {}, [live(5)], walls=walls)) == approx(expected, rel=5e-3)  # three figures


def test_a_floor_that_its_own_weight_overturns_must_be_held_down():
    dead = far_reaction(0.2 * CONCRETE, 0, 4.4) + 5 * IPE300
    expected = -(1.2 * dead + 1.6 * far_reaction(1.5e3, 2, 4.4)) / 2
    assert pull(bay(2, 4.4, {"thickness": "200 mm"}, [live(1.5)])) == approx(expected, rel=5e-3)


def test_a_cantilever_that_only_later_loads_balance_must_be_held_while_wet():
    ballast = {"case": "superimposed", "force": "40 kN", "points": [[0.1, 0], [0.1, 2]]}
    data = bay(2, 2, RIBS, [live(1), ballast], supports=[{"points": box(0, 0, 2.3, 2)}])
    assert pull(data) > 0
    assert all(check.name != "hold-down" for check in design(data | {"analysis": {"shored": True}}).checks)


def demand(results, member, name, method="hand"):
    return next(c.demand for c in results.checks if (c.member, c.name, c.method) == (member, name, method))


def bare(data):
    data["beams"] = [beam | {"composite": False, "bracing": "1 m"} for beam in data["beams"]]
    return design(data)


@pytest.mark.parametrize("slab", [RIBS, {}])
@pytest.mark.parametrize("overhang", [0.2, 1.5])
def test_the_checks_give_an_edge_beam_the_lever_of_its_overhang(slab, overhang):
    load = {"case": "superimposed", "force": "25 kN", "point": [2.5, 2 + 0.8 * overhang]}
    results = bare(bay(2, 2 + overhang, slab, [load], tied=True))
    weight = (0.13 if slab else 0.16) * CONCRETE
    # By moments about the far beam. The far beam itself gets no relief.
    own = (weight * (2 + overhang) ** 2 / 2 / 2 + IPE300) * 25 / 8
    point = 25e3 * (2 + 0.8 * overhang) / 2 * 5 / 4
    assert demand(results, "b", "steel-bending") == approx(1.4 * (own + point), rel=5e-3)  # the patch's width
    assert demand(results, "a", "steel-bending") == approx(1.4 * (weight + IPE300) * 25 / 8, rel=5e-3)
    tributary = (weight * (1 + overhang) + IPE300) * 25 / 8
    assert results["beams"]["b"]["self"]["moment"] == approx(tributary, rel=2e-3)  # the mass is to 3 figures


def test_the_lever_reaches_the_cantilevers_under_the_edge_beam_while_wet():
    building = {"case": "construction", "pressure": "2 kN/m2"}
    data = bay(2, 3.5, RIBS, [building], supports=[{"points": box(0, 0, 5, 1), "tied": True}])
    data["beams"] += [{"name": f"g{x}", "section": "IPE300", "from": [x, 0], "to": [x, 2]} for x in (0, 5)]
    on_edge_beam = (1.2 * 0.13 * CONCRETE + 1.6 * 2e3) * 3.5**2 / 2 / 2 + 1.2 * IPE300
    root = on_edge_beam * 5 / 2 * 1 + 1.2 * IPE300 / 2
    assert demand(bare(data), "g0", "construction-bending", "fe") == approx(
        root, rel=5e-3
    )  # torsion takes some


@pytest.mark.parametrize("walls", [False, True])
def test_ribs_cut_in_an_end_bay_hang_on_the_strips_beside_the_opening(walls):
    results = design(
        bay(3, 3, RIBS | {"openings": [box(0.3, 1.2, 4.7, 1.8)]}, [live(3)], walls=walls, reinforcement=BARS)
    )
    load = 1.2 * 0.13 * CONCRETE + 1.6 * 3e3
    at_midspan = load * (4.4 * 1.2**2 / 2 + 0.6 * 3**2 / 8) / 0.6
    assert results.design.verdict == "fail"
    assert at_midspan <= greatest(results, "slab-sagging").demand * 1.01 < 1.25 * at_midspan  # and twist


def test_a_load_on_a_narrow_strip_spreads_no_wider_than_the_strip():
    openings = [box(1.35, 0.2, 2.35, 2.8), box(2.65, 0.2, 3.65, 2.8)]
    load = {"case": "live", "force": "12 kN", "point": [2.5, 1.5]}
    results = design(bay(3, 3, RIBS | {"openings": openings}, [load], reinforcement=BARS))
    moments = [greatest(results, name).demand for name in ("slab-sagging", "slab-hogging")]
    assert sum(moments) > 1.6 * 12e3 * (2.6 / 4 - 0.02) / 0.3  # the strip's free moment
    assert results.design.verdict == "fail"


def test_an_upward_load_bends_and_shears_the_ribs_the_other_way():
    results = design(
        bay(
            3,
            3,
            RIBS,
            [live(-10)],
            tied=True,
            walls=True,
            concrete={"fc": "30 MPa", "density": "2400 kg/m3", "poisson": 0},
        )
    )
    load = 1.6 * 10e3 - 0.9 * 0.13 * CONCRETE
    assert greatest(results, "slab-hogging").demand == approx(load * 9 / 8, rel=0.02)  # the mesh
    assert greatest(results, "slab-shear-upward").demand == approx(1.15 * load * 1.5, rel=0.01)


def test_an_upward_point_load_punches():
    load = {"case": "live", "force": "-60 kN", "point": [2.5, 1.5]}
    check = greatest(design(bay(3, 3, RIBS, [load], tied=True)), "slab-punching-upward")
    assert check.demand == approx(1.6 * 60e3)


def test_a_beam_that_only_pokes_past_its_wall_does_not_make_a_curling_corner_a_pull():
    ring = box(0, 0, 5, 5)
    beam = {"name": "edge", "section": "IPE300", "from": [-0.2, 0], "to": [5, 0]}
    data = bay(
        5, 5, {"outline": box(-0.2, 0, 5, 5)}, [live(5)], beams=[beam], supports=[{"line": [*ring, ring[0]]}]
    )
    assert all(check.name != "hold-down" for check in design(data).checks)


def test_a_close_pass_on_the_slabs_fe_moments_asks_for_a_finer_mesh():
    def with_bars(area):
        return design(bay(3, 3, {}, [live(5)], walls=True, reinforcement={"bottom": f"{area} mm2/m"}))

    ample = with_bars(600)
    assert not any("--check-mesh" in caution for caution in ample.design.cautions)
    close = with_bars(round(600 * greatest(ample, "slab-sagging").ratio / 0.97))
    assert 0.9 < greatest(close, "slab-sagging").ratio < 1
    assert any("--check-mesh" in caution for caution in close.design.cautions)
