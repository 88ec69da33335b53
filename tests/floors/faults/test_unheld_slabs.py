"""Slabs that tip, lever or lose their strips, against statics. Each once looked like an ordinary floor."""

import math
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


def design(data, out=None):
    return deckwise.run(deckwise.Floor.model_validate(data), out, plots=False)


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


def test_a_close_call_on_the_slabs_fe_moments_is_settled_on_a_finer_mesh(monkeypatch):
    def with_bars(area, size=0.5):
        bars, mesh = {"bottom": f"{area} mm2/m"}, {"mesh_size": f"{size} m"}
        wheel = {"case": "live", "force": "20 kN", "point": [2.4, 1.4]}
        return design(bay(3, 3, {}, [wheel], walls=True, reinforcement=bars, analysis=mesh))

    coarse, fine = (greatest(with_bars(600, size), "slab-sagging") for size in (0.5, 0.25))
    close = round(600 * coarse.ratio / 0.97)
    assert coarse.demand != approx(fine.demand, rel=1e-4)
    assert greatest(with_bars(close), "slab-sagging").demand == approx(fine.demand)
    monkeypatch.setattr("floors.design.slab_refined._MOST_NODES", 10)
    assert any("--check-mesh" in caution for caution in with_bars(close).design.cautions)


def test_a_hole_beside_a_hinge_leaves_no_ligament_to_hold_the_girders_together():
    def hogging(openings):
        lines = {f"g{x}{y}": ([x, y], [x, y + 5]) for x in (0, 6) for y in (0, 5)}
        lines |= {f"j{y}": ([0, y], [6, y]) for y in (0, 2.5, 5, 7.5, 10)}
        data = bay(1, 1, {"outline": box(0, 0, 6, 10), "openings": openings}, [live(5)])
        data["beams"] = [{"name": n, "section": "IPE270", "from": a, "to": b} for n, (a, b) in lines.items()]
        data["supports"] = [{"points": [[x, y] for x in (0, 6) for y in (0, 5, 10)]}]
        return greatest(design(data), "slab-hogging").demand

    assert hogging([box(2.75, 5.4, 3.25, 5.9)]) == approx(
        hogging([]), rel=0.1
    )  # the hole is 0.4% of the slab


def on_walls(outline, lines, loads, code="aisc360-22", **slab):
    supports = [line if isinstance(line, dict) else {"line": line} for line in lines]
    data = bay(1, 1, {"outline": outline, **slab}, loads, walls=True, supports=supports)
    return data | {"design": {"code": code}}


@pytest.mark.parametrize(
    "walls", [[[*box(0, 0, 2, 4), [0, 0]]], [[[0, 0], [2, 0]], [[0, 4], [2, 4]]]], ids=["closed", "two"]
)
def test_a_slab_tips_off_walls_whose_reactions_add_up_to_a_push(walls):
    # Moments about x = 2, held at x = 0.
    overturning = 1.2 * 0.16 * CONCRETE * 20 * 0.5 + 1.6 * 3e3 * 12 * 1.5
    assert pull(on_walls(box(0, 0, 5, 4), walls, [live(3)])) == approx(overturning / 2, rel=5e-3)


@pytest.mark.parametrize("shored", [False, True])
def test_a_floor_tips_before_the_load_that_balances_it_is_laid(shored):
    ballast = {"case": "superimposed", "intensity": "30 kN/m", "line": [[0, 0], [5, 0]]}
    nothing = {"case": "construction", "pressure": "0 kN/m2"}
    data = bay(2, 4.6, RIBS, [ballast, nothing], analysis={"shored": shored})
    assert pull(data) == approx(-1.4 * (far_reaction(0.13 * CONCRETE, 0, 4.6) + 5 * IPE300) / 2, rel=5e-3)


def test_the_eurocode_factors_the_dead_load_on_each_side_of_the_pivot_apart():
    """EN 1990 Table A1.2(A). As a whole, the dead load holds the slab down."""
    data = on_walls(box(0, 0, 5, 3.9), [[[0, y], [5, y]] for y in (0, 2)], [], "en1994")
    weight = 0.16 * CONCRETE
    lifting = -(1.1 * far_reaction(weight, 2, 3.9) + 0.9 * far_reaction(weight, 0, 2))
    assert pull(data) == approx(lifting, rel=5e-3)


def test_a_seat_on_a_wall_may_lift_a_little():
    data = bay(3, 3, RIBS, [live(3)]) | {"design": {"code": "en1994"}}
    data["supports"].append({"line": [[0, 0], [2.2, 0]]})
    assert design(data).design.verdict == "pass"


@pytest.mark.parametrize("slab", [{}, RIBS])
def test_a_trim_that_hangs_on_the_slab_is_no_bearing_for_it(slab):
    wheel = {"case": "live", "force": "300 kN", "point": [2.5, 0.75], "size": "200 mm"}
    data = bay(1.5, 1.5, slab, [wheel], walls=True, analysis={"shored": True})
    trim = {"name": "trim", "section": "HEB200", "from": [2.5, 0.6], "to": [2.5, 0.9]}
    without, with_trim = design(data), design(data | {"beams": [trim]})
    for name in ("slab-punching", "slab-shear"):
        assert greatest(with_trim, name).demand == approx(greatest(without, name).demand)
    assert greatest(with_trim, "slab-punching").demand == approx(1.6 * 300e3)
    assert not greatest(with_trim, "slab-punching").passed


def test_a_hanging_trim_may_not_bring_the_slab_a_load_from_an_opening():
    hoist = {"case": "live", "force": "50 kN", "point": [2.5, 1.5]}
    data = bay(3, 3, {"openings": [box(2, 1, 3, 2)]}, [hoist], walls=True, analysis={"shored": True})
    data["beams"] = [{"name": "trim", "section": "HEB200", "from": [1.8, 1.5], "to": [3.2, 1.5]}]
    assert greatest(design(data), "load-path").ratio is None


def test_ribs_span_past_a_spring_that_takes_nothing():
    lines = [[[0, y], [5, y]] for y in (0, 6)]
    spring = {"line": [[0, 3], [5, 3]], "spring": "0.001 kN/mm/m"}
    results = design(on_walls(box(0, 0, 5, 6), [*lines, spring], [live(3)], **RIBS))
    load = 1.2 * 0.13 * CONCRETE + 1.6 * 3e3
    assert greatest(results, "slab-sagging").demand == approx(load * 36 / 8, rel=0.03)  # with the twist
    assert load * 3 <= greatest(results, "slab-shear").demand < 2 * load * 3


def test_an_upward_live_load_is_not_relieved_by_a_downward_one():
    alone, both = (design(bay(3, 3, RIBS, loads, tied=True)) for loads in ([live(-9)], [live(-9), live(5)]))
    hogging = (1.6 * 9e3 * 1.5 - 0.9 * (0.13 * CONCRETE * 1.5 + IPE300)) * 25 / 8
    assert demand(both, "a", "hogging-bending") == approx(hogging, rel=5e-3)
    for name in ("slab-hogging", "slab-shear-upward"):
        assert greatest(both, name).demand == approx(greatest(alone, name).demand)
    assert [text for text in both.design.cautions if "held down" in text] == [alone.design.cautions[0]]


def test_an_upward_construction_load_leaves_the_default_in_place():
    wind = {"case": "construction", "pressure": "-0.5 kN/m2", "area": box(0, 0, 5, 3)}
    ratios = [
        greatest(design(bay(3, 3, RIBS, loads)), "construction-bending").ratio for loads in ([], [wind])
    ]
    assert ratios[1] == approx(ratios[0])


def on_one_beam(start, end):
    column = {"points": [[0, 0], [5, 0]], "column": {"section": "HEB240", "height": "3.5 m"}}
    building = {"case": "construction", "pressure": "1 kN/m2"}
    data = bay(1, 1, {"outline": box(0, start, 5, end)}, [building], supports=[column])
    return design(data | {"beams": [data["beams"][0] | {"ends": "rigid"}]})


@pytest.mark.parametrize(("overhang", "passes"), [(0.3, True), (1.5, False)])
def test_a_wet_slab_with_no_span_behind_it_twists_its_beam(overhang, passes):
    """Uniform torque m between forks: B = m a² (1 − sech(L / 2a)), where a² = ECw / GJ."""
    check = greatest(on_one_beam(0, overhang), "construction-torsion")
    torque = (1.2 * 0.16 * CONCRETE + 1.6 * 1e3) * overhang**2 / 2
    bend = (2.6 * 125.9e-9 / 20.1e-8) ** 0.5  # IPE300, EN 10365
    flange = torque * bend**2 * (1 - 1 / math.cosh(2.5 / bend)) / (0.3 - 0.0107)
    (found,) = (float(step.split(" = ")[-1]) for step in check.working if step.startswith("Mfu ="))
    assert found == approx(flange, rel=0.02)  # tables differ in J and Cw
    assert check.ratio > flange / (0.9 * 355e6 * 0.0107 * 0.15**2 / 4)
    assert check.passed == passes


def test_overhangs_that_balance_twist_nothing():
    assert all(check.name != "construction-torsion" for check in on_one_beam(-1.5, 1.5).checks)


def test_a_girder_drawn_a_little_aside_stays_straight():
    def deflection(nudge):
        lines = {f"g{y}": ([0, y - nudge * (y == 3)], [5, y - nudge * (y == 3)]) for y in (0, 3, 6)}
        lines |= {f"j{x}{y}": ([x, y], [x, y + 3]) for x in (0, 2.5, 5) for y in (0, 3)}
        data = bay(3, 6, RIBS | {"rib_angle": 0}, [live(5)])
        data["beams"] = [{"name": n, "section": "IPE240", "from": a, "to": b} for n, (a, b) in lines.items()]
        data["supports"] = [{"points": [[x, y] for x in (0, 5) for y in (0, 3, 6)]}]
        return design(data)["hand"]["beams"]["g3"]["total"]["bare_deflection"]

    assert [deflection(nudge) for nudge in (0.03, -0.03)] == approx([deflection(0)] * 2, rel=2e-3)


def test_cantilevers_that_a_fascia_joins_can_sway_together_while_wet():
    """SCI AD 408: 1.6 L where the tip cannot twist, against 2 L where it is free."""
    data = bay(2, 2, {}, [live(1)], supports=[{"points": box(0, 0, 2, 2), "tied": True}])
    data["beams"].append({"name": "fascia", "section": "IPE160", "from": [5, 0], "to": [5, 2]})
    assert "Lb = 4.8" in list(greatest(design(data), "construction-buckling").working)


def test_two_spans_of_slab_are_loaded_together():
    """Three equal spans: 0.100 of the dead load and 0.1167 of the live load, times L²."""
    data = on_walls(box(0, 0, 1, 12), [[[0, y], [1, y]] for y in (0, 4, 8, 12)], [live(12)])
    hogging = (0.1 * 1.2 * 0.16 * CONCRETE + 7 / 60 * 1.6 * 12e3) * 16
    assert greatest(design(data), "slab-hogging").demand == approx(
        hogging, rel=0.02
    )  # shear strain, and twist


def test_a_patch_over_an_opening_is_noted():
    patch = {"case": "live", "pressure": "60 kN/m2", "area": box(2, 1, 3.25, 2)}
    results = design(bay(3, 3, {"openings": [box(2, 1, 3, 2)]}, [patch], walls=True))
    assert any("80% of the area" in note and "opening" in note for note in results.notes)


def test_a_slight_restraint_does_not_stop_a_slab_tipping():
    walls = [[[0, y], [2, y]] for y in (0, 4)]
    post = {"points": [[2, 0]], "rotational_spring": "0.01 kN*m/rad"}
    overturning = 1.2 * 0.16 * CONCRETE * 20 * 0.5 + 1.6 * 3e3 * 12 * 1.5
    assert pull(on_walls(box(0, 0, 5, 4), [*walls, post], [live(3)])) == approx(overturning / 2, rel=5e-3)


@pytest.mark.parametrize("slab", [{}, RIBS])
def test_a_short_span_between_walls_takes_the_couple_from_a_long_one(slab):
    walls = [{"line": [[0, y], [4, y]], "tied": True} for y in (0, 6, 6.8)]
    results = design(on_walls(box(0, 0, 4, 6.8), walls, [live(7.5)], **slab))
    load = 1.2 * (0.13 if slab else 0.16) * CONCRETE + 1.6 * 7.5e3
    hogging = load * (6**3 + 0.8**3) / (8 * 6.8)  # three moments
    assert greatest(results, "slab-shear").demand == approx(
        hogging / 0.8 + load * 0.4, rel=0.02
    )  # its own 1.15


def test_long_spans_on_both_sides_of_a_corridor_balance_their_weight():
    walls = [{"line": [[0, y], [4, y]], "tied": True} for y in (0, 6, 6.8, 12.8)]
    results = design(on_walls(box(0, 0, 4, 12.8), walls, []))
    assert greatest(results, "slab-shear").demand == approx(1.15 * 1.4 * 0.16 * CONCRETE * 3, rel=0.01)


def test_a_short_back_span_makes_a_long_lever():
    results = bare(bay(0.4, 1.6, RIBS, [], tied=True))
    moment = (0.13 * CONCRETE * 1.6**2 / 2 / 0.4 + IPE300) * 25 / 8
    assert demand(results, "b", "steel-bending") == approx(1.4 * moment, rel=5e-3)


def test_a_trim_takes_only_its_own_share_and_changes_no_other_check_by_hand(tmp_path):
    data = bay(4, 4, {"thickness": "200 mm"}, [live(5)], analysis={"shored": True})
    trim = {"name": "trim", "section": "IPE80", "from": [2.5, 1.6], "to": [2.5, 2.4], "composite": False}
    without, with_trim = design(data), design(data | {"beams": [*data["beams"], trim]}, tmp_path / "out")
    assert greatest(with_trim, "steel-bending").ratio < 0.1  # its EI is a hundredth of a metre of the slab's
    moments = [results["hand"]["beams"]["a"]["self"]["moment"] for results in (without, with_trim)]
    assert moments[1] - moments[0] == approx(
        6.0 * GRAVITY * 0.8 / 2 * 5 / 4, rel=0.01
    )  # half its weight, at midspan


def test_springs_that_every_joist_has_alike_add_little_to_the_slabs_shear():
    def shear(**spring):
        data = bay(3, 6, RIBS, [live(5)])
        data["beams"].append({"name": "c", "section": "IPE300", "from": [0, 6], "to": [5, 6]})
        ends = {"points": [[x, y] for x in (0, 5) for y in (0, 3, 6)]}
        data["supports"] = [ends, {"points": [[2.5, y] for y in (0, 3, 6)], **spring}]
        return greatest(design(data), "slab-shear").demand

    assert 1 < shear(spring="20 kN/mm") / shear() < 1.2


def test_a_girder_that_is_bent_by_a_nudge_leaves_no_rib_to_span_along_it():
    def sagging(nudge):
        data = bay(5, 5.4, RIBS | {"rib_angle": 0}, [live(3)], tied=True)
        data["beams"][1] |= {"to": [2.5, 5 - nudge], "ends": ["pinned", "rigid"]}
        data["beams"].append(data["beams"][1] | {"name": "c", "from": [5, 5]})
        data["beams"] += [
            {"name": f"j{x}", "section": "IPE300", "from": [x, 0], "to": [x, 5 - nudge * (x == 2.5)]}
            for x in (0, 2.5, 5)
        ]
        return greatest(design(data), "slab-sagging").demand

    # The joist's end also gets the sliver's part of the last cell of load. Along the girder it would be fourfold.
    assert sagging(0) <= sagging(0.03) < 1.2 * sagging(0)


@pytest.mark.parametrize("aside", [0.001, 0.03])
@pytest.mark.parametrize("is_line", [False, True])
def test_a_load_drawn_just_beside_a_beam_along_the_ribs_stands_on_it(aside, is_line):
    x = 2.5 + aside
    load = (
        {"intensity": "10 kN/m", "line": [[x, 0], [x, 3]]}
        if is_line
        else {"force": "15 kN", "point": [x, 1.5]}
    )
    data = bay(3, 3, RIBS, [{"case": "live", **load}])
    data["beams"].append({"name": "trimmer", "section": "IPE160", "from": [2.5, 0], "to": [2.5, 3]})
    moment = design(data)["hand"]["beams"]["trimmer"]["live"]["moment"]
    assert moment == approx(10e3 * 9 / 8, rel=0.01)  # and 15 × 3 / 4 is the same; torsion takes a little


@pytest.mark.parametrize("cause", ["opening", "load"])
def test_a_station_beside_a_skew_joint_bends_no_beam(cause):
    rise = 5 * math.tan(math.radians(25))
    slab = {"outline": [[0, 0], [5, rise], [5, 3 + rise], [0, 3]]}
    point = {"case": "live", "force": "5 kN", "point": [2.5, rise / 2 + 0.053]}
    if cause == "opening":
        slab["openings"] = [[[2.6, 0.52 * rise + 0.1], [4, 0.8 * rise + 0.1], [4, 3], [2.6, 3]]]
        slab["openings"].append([[1, 0.2 * rise + 0.1], [2.4, 0.48 * rise + 0.1], [2.4, 3], [1, 3]])
    data = bay(3, 3, slab, [point] if cause == "load" else [], analysis={"shored": True})
    for beam, support in zip(data["beams"], data["supports"], strict=True):
        beam["to"] = support["points"][1] = [5, beam["from"][1] + rise]
    data["beams"].append(
        {"name": "t", "section": "IPE160", "from": [2.5, rise / 2], "to": [2.5, 3 + rise / 2]}
    )
    (span,) = design(data)["load_path"]["beams"]["a"]["spans"]
    assert span["end"] == approx(math.hypot(5, rise))
