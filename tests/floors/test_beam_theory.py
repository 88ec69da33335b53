"""A beam under a narrow strip, against elementary beam theory."""

import numpy as np
import pytest
from pytest import approx

from calcs.sections import find_section
from calcs.units import GRAVITY
from tests.floors.builders import (
    CONCRETE_E,
    LIVE,
    RIBBED,
    STEEL_E,
    beam,
    floor_data,
    rectangle,
    solve,
    tee,
    transformed,
    wall,
)

IPE360 = find_section("IPE360")
SHEAR_STIFFNESS = STEEL_E / 2.6 * IPE360.shear_area
WEIGHT = (0.12 * 2500 + IPE360.area * 7850) * GRAVITY
STATICS = 2e-3  # the strip's forces balance the load; what is left is the slab's twist
THEORY = 0.015  # shear lag, and the slab's share of the shear, are each about 1% at this span


def sag(load, inertia, span=8.0):
    return 5 * load * span**4 / (384 * STEEL_E * inertia) + load * span**2 / (8 * SHEAR_STIFFNESS)


@pytest.fixture(scope="module")
def unshored():
    loads = [{"case": case, "pressure": "5 kPa"} for case in ("live", "superimposed", "construction")]
    return solve(tee(loads=loads, slab=(), modes=2))


def test_live_load_acts_on_the_short_term_section(unshored):
    inertia, axis = transformed(1.0)
    live, moment = unshored.cases["live"].beams["T"], LIVE * 8**2 / 8
    assert live.moment == approx(moment, rel=STATICS)
    assert live.shear == approx(LIVE * 4, rel=STATICS)
    assert live.deflection == approx(sag(LIVE, inertia), rel=2 * THEORY)
    assert live.steel_stress == approx(moment * axis / inertia, rel=THEORY)
    assert live.concrete_stress == approx(moment * (0.48 - axis) / inertia * CONCRETE_E / STEEL_E, rel=THEORY)


def test_superimposed_load_acts_on_the_long_term_section(unshored):
    inertia, axis = transformed(1.0, modulus=CONCRETE_E / 3)
    lasting = unshored.cases["superimposed"].beams["T"]
    assert lasting.deflection == approx(sag(LIVE, inertia), rel=THEORY)
    assert lasting.steel_stress == approx(LIVE * 8 * axis / inertia, rel=THEORY)


@pytest.mark.parametrize(("case", "load"), [("self", WEIGHT), ("construction", LIVE)])
def test_bare_steel_carries_the_wet_slab(unshored, case, load):
    wet = unshored.cases[case].beams["T"]
    # The corner triangles that go straight to the walls hold back 0.5% of the moment.
    assert wet.steel_stress == approx(load * 8 / IPE360.elastic_modulus, rel=0.007)
    assert wet.deflection == approx(sag(load, IPE360.inertia), rel=0.01)
    assert wet.concrete_stress == 0
    assert unshored.cases[case].max_deflection == approx(wet.deflection)


def test_stresses_add_up_by_stage_without_the_construction_load(unshored):
    stages = [unshored.cases[case].beams["T"].steel_stress for case in ("self", "superimposed", "live")]
    assert unshored.cases["total"].beams["T"].steel_stress == approx(sum(stages), rel=1e-3)


def test_shored_weight_is_long_term():
    weight = solve(tee(analysis={"shored": True})).cases["self"].beams["T"]
    assert weight.deflection == approx(sag(WEIGHT, transformed(1.0, modulus=CONCRETE_E / 3)[0]), rel=THEORY)


def test_frequency_and_modal_mass_come_from_mass_not_weight(unshored):
    stiffness, mass = STEEL_E * transformed(1.0)[0], WEIGHT / GRAVITY
    with_shear = stiffness / (1 + stiffness * (np.pi / 8) ** 2 / SHEAR_STIFFNESS)
    assert unshored.modes[0].frequency == approx(np.pi / 2 / 8**2 * np.sqrt(with_shear / mass), rel=THEORY)
    assert unshored.modes[0].modal_mass == approx(mass * 8 / 2, rel=THEORY)


def test_a_beam_that_is_not_composite_only_shares_curvature():
    live = solve(tee(member={"composite": False})).cases["live"].beams["T"]
    inertia = IPE360.inertia + 0.12**3 / 12 * CONCRETE_E / STEEL_E
    assert live.deflection == approx(sag(LIVE, inertia), rel=THEORY)
    assert live.steel_stress == approx(LIVE * 8 * 0.18 / inertia, rel=THEORY)


def test_a_coarse_mesh_is_neither_soft_nor_jumpy():
    data = tee(loads=[{"case": "live", "force": "50 kN", "point": [4, 0]}])
    coarse, fine = (solve(data, size).cases["live"].beams["T"] for size in (2.0, 0.125))
    assert len(coarse.diagrams.x) == 16
    assert coarse.deflection == approx(fine.deflection, rel=0.02)
    assert coarse.moment == approx(50e3 * 8 / 4, rel=STATICS)
    assert coarse.steel_stress == approx(
        fine.steel_stress, rel=0.04
    )  # the fine mesh has shear lag at the load
    for diagram in (coarse.diagrams.moment, coarse.diagrams.steel_bottom):
        assert np.abs(np.diff(diagram)[1::2]).max() < 0.03 * diagram.max()


def test_a_continuous_beam_hogs_over_its_support():
    data = tee(span=16.0, slab=RIBBED)
    data["supports"].append(wall((8, -0.5), (8, 0.5)))
    live = solve(data).cases["live"].beams["T"]
    # Shear strain takes 3 EI / (GA L^2), about 2%, off the hogging moment.
    assert (live.moment, live.hogging_moment) == approx((-LIVE * 8, -LIVE * 8), rel=0.03)
    assert live.sagging_moment == approx(9 / 128 * LIVE * 64, rel=0.03)
    assert live.shear == approx(5 / 8 * LIVE * 8, rel=0.01)


@pytest.mark.parametrize("case", ["live", "construction"])
def test_an_overhang_is_a_cantilever_measured_from_its_root(case):
    walls = [wall((x, -0.5), (x, 0.5), spring="20 kN/mm/m") for x in (0, 5)]
    loads = [{"case": case, "force": "10 kN", "point": [8, 0]}]
    results = solve(tee(supports=walls, loads=loads))
    tip = results.cases[case].beams["T"]
    assert tip.moment == approx(-10e3 * 3, rel=0.02)  # a soft wall spreads its reaction over one element
    assert [one.force for one in results.cases[case].supports] == approx([-6e3, 16e3], rel=1e-6)
    root = np.interp(5, tip.diagrams.x, tip.diagrams.deflection)
    assert tip.relative_deflection == approx(tip.deflection - root, rel=1e-6)


def test_a_cantilever_on_a_fixed_point():
    data = tee(span=3.0, member={"ends": "rigid"}, supports=[{"points": [[0, 0]], "fixity": "fixed"}])
    results = solve(data)
    assert results.cases["live"].beams["T"].moment == approx(-LIVE * 9 / 2, rel=STATICS)
    assert results.cases["self"].beams["T"].moment == approx(-WEIGHT * 9 / 2, rel=STATICS)
    assert results.cases["live"].supports[0].moment == approx((0, -LIVE * 9 / 2), abs=1e-3)


def test_columns_restrain_rigid_ends_and_leave_pinned_ones():
    column = {"section": "HEB200", "height": "4 m"}
    supports = [{"points": [[0, 0], [8, 0]], "column": column}]
    rigid = solve(tee(member={"ends": "rigid"}, supports=supports)).cases["self"].beams["T"]
    # Slope-deflection: the fixed-end moment, shared between 2 EI / L and the column's 4 EI / h.
    held = 4 * find_section("HEB200").inertia / 4
    assert rigid.hogging_moment == approx(
        -WEIGHT * 64 / 12 * held / (held + 2 * IPE360.inertia / 8), rel=STATICS
    )
    edges = [beam(name, (0, y), (8, y)) for name, y in (("T", 0), ("U", 2))]
    pinned = floor_data(rectangle(0, 0, 8, 2), edges, [{"points": rectangle(0, 0, 8, 2), "column": column}])
    assert solve(pinned).cases["live"].beams["T"].moment == approx(LIVE * 8, rel=STATICS)


def test_a_beam_across_an_opening_is_bare_steel():
    data = floor_data(
        rectangle(0, 0, 8, 6),
        [beam("T", (1, 3), (7, 3))],
        [wall(*rectangle(1, 1, 7, 5), (1, 1)), wall(*rectangle(0, 0, 8, 6), (0, 0))],
        slab={"openings": [rectangle(1, 1, 7, 5)]},
        loads=[{"case": "live", "force": "40 kN", "point": [4, 3]}],
    )
    live = solve(data).cases["live"].beams["T"]
    assert live.moment == approx(40e3 * 6 / 4, rel=STATICS)
    assert live.steel_stress == approx(60e3 / IPE360.elastic_modulus, rel=STATICS)
    assert live.concrete_stress == 0
