"""Where studs go and which of them count: shear spans, point loads, given totals and skew ribs."""

from dataclasses import replace
from math import radians, sin

import numpy as np
import pytest
from pytest import approx

from floors.design.codes import code_of
from floors.design.member import design_member
from tests.floors.builders import RIBBED, rectangle, tee, wall
from tests.floors.codes.designs import KIP, first_beam
from tests.floors.faults.stud_floors import cautions, counts, design_of, fault, worst
from tests.soak.generator import generate
from tests.soak.model import as_input

pytestmark = pytest.mark.slow

CODES = ["asd89", "aisc360-22", "en1994"]
STRAIGHT = {"section": "IPE360", "camber": "0 mm"}
PUBLISHED = 0.015  # the examples round to three figures at every step


def loaded(code, *points, span=8.0, pressure=4, walls=None, member=(), **more):
    """An IPE330 under 2.6 m of ribbed slab, with (x, kN) point loads."""
    loads = [{"case": "live", "pressure": f"{pressure} kPa"}]
    loads += [{"case": "live", "force": f"{force} kN", "point": [x, 0]} for x, force in points]
    supports = [wall((x, -1.3), (x, 1.3)) for x in walls or (0, span)]
    member = {"section": "IPE330", "bracing": "1 m", "camber": "20 mm", **dict(member)}
    more = {"slab": RIBBED, "design": {"code": code}, **more}
    return tee(span, 2.6, member, supports=supports, loads=loads, **more)


def with_studs(design, *studs):
    """The same beam under the same forces, with these studs given."""
    beam = design.beams["fe"]
    member = replace(beam.member, table=beam.member.table.model_copy(update={"studs": studs}))
    demands = [own.demands for own in design.beams.values()]
    return design_member(code_of(beam.floor), member, beam.site, demands)


def test_an_aisc_girder_has_its_least_connection_outside_its_loads():
    design = design_of(fault("aisc-girder-least-connection"))
    first, _, last = counts(design, "G")
    assert first == last == 12
    assert worst(design, "G", "shear-connection").demand / KIP == approx(250, rel=PUBLISHED)
    even = design_of(fault("aisc-girder-least-connection", studs=[8, 8, 8]))
    assert worst(even, "G", "shear-connection").capacity / KIP == approx(8 * 21.5, rel=PUBLISHED)
    assert not even.passed


def test_a_eurocode_girder_has_its_least_connection_outside_its_loads():
    design = design_of(fault("en-girder-least-connection"))
    first, _, last = counts(design, "G")
    assert first == last == 31
    assert worst(design, "G", "shear-connection").ratio == approx(0.52 / 0.537, rel=PUBLISHED)
    assert not design_of(fault("en-girder-least-connection", studs=[20, 31, 20])).passed


@pytest.mark.parametrize("code", CODES[1:])
def test_a_small_load_leaves_the_shear_span_at_half_the_span(code):
    """Even studs under uniform load have half their number in each shear span."""
    beam = first_beam(loaded(code, (3.0, 0.1), slab={}, studs={"spacing": "200 mm"}))
    assert beam.connections["hand"].in_shear_span == approx(20, rel=0.002)  # the load moves the peak by 0.1%


def test_asd89_gathers_studs_between_a_load_and_the_near_end():
    design = design_of(fault("asd89-own-studs-fail"))
    far, near = design.members["Joist2"].studs
    assert (far.end, near.end) == approx((5, 6.4))
    assert near.count / 1.4 > far.count / 5
    assert design.outcome_of("Joist2").passed


def test_asd89_counts_on_no_more_connection_than_a_load_allows():
    """Even studs leave too few before the load for all of them to count, so I4-5 is met exactly."""
    data = loaded("asd89", (3.0, 5), studs={"spacing": "200 mm"}, member={"section": "IPE360"})
    beam = first_beam(data)
    ratios = [finding.worst[0] for _, finding in beam.findings if finding.name == "point-load-connection"]
    assert ratios == approx([1, 1])
    assert beam.passed


@pytest.mark.parametrize(
    "data",
    [
        fault("more-studs-fail"),
        *(loaded(code, (6.3, 40)) for code in CODES),
        *(
            loaded(
                code,
                (2, 30),
                span=11.0,
                walls=(0, 8, 11),
                member=STRAIGHT,
                reinforcement={"top": "500 mm2/m"},
            )
            for code in CODES
        ),
    ],
)
def test_as_many_studs_as_the_design_has_or_more_pass(data):
    design = first_beam(data)
    total = design.layout.counts.sum()
    assert design.passed
    for studs in range(total, min(total + 8, design.layout.zones.most.sum()) + 1):
        given = with_studs(design, studs)
        assert given.layout.counts.sum() == studs
        assert given.passed, studs


def test_a_list_follows_the_supports_and_cross_beams_or_else_the_design():
    design = first_beam(loaded("aisc360-22", (2, 30), span=14.0, walls=(0, 8, 14)))
    assert with_studs(design, 20, 12).layout.zones.edges == approx([0, 8, 14])
    assert with_studs(design, 8, 12, 12).layout.zones.edges == approx([0, 2, 8, 14])


@pytest.mark.parametrize("code", CODES)
def test_a_few_studs_do_not_fail_a_beam_that_passes_with_none(code):
    design = design_of(loaded(code, span=4.0, member={"studs": 2, "camber": "0 mm"}))
    assert design.outcome_of("T").passed
    assert not design.members["T"].acts_compositely
    assert "steel is checked alone" in cautions(design)


@pytest.mark.parametrize("code", CODES)
def test_studs_do_not_depend_on_direction_or_mesh(code):
    data = loaded(code, (2.1, 25), (2.5, 10), (6.3, 30))
    forward = design_of(data)
    assert counts(design_of(data, 0.11), "T") == approx(counts(forward, "T"), abs=1)  # each is rounded up
    data["beams"][0] |= {"from": [8, 0], "to": [0, 0]}
    backward = design_of(data)
    assert counts(backward, "T")[::-1] == counts(forward, "T")
    assert backward.outcome_of("T").utilisation == approx(forward.outcome_of("T").utilisation)


@pytest.mark.parametrize("code", CODES)
def test_a_short_tail_asks_for_no_studs_of_its_own(code):
    bars = {"top": "800 mm2/m"}
    plain, tailed = (
        design_of(loaded(code, span=span, walls=(0, 8), reinforcement=bars)) for span in (8.0, 8.15)
    )
    assert tailed.outcome_of("T").passed
    assert sum(counts(tailed, "T")) == approx(sum(counts(plain, "T")), abs=2)  # they spread over 2% more beam


def test_studs_are_added_to_hold_a_class_3_flange():
    design = design_of(
        tee(
            7.0,
            2.0,
            {"section": "HEA300"},
            design={"code": "en1994"},
            loads=[{"case": "live", "pressure": "32 kPa"}],
        )
    )
    assert design.members["T"].acts_compositely
    assert worst(design, "T", "flange-class").passed


def test_ribs_at_a_small_skew_leave_a_crest_over_the_girder():
    data = fault("deck-at-small-skew")
    design = design_of(data)
    assert not design.members["G1"].acts_compositely
    assert "Split the deck" in cautions(design)
    data["beams"][1]["section"] = "IPE400"  # too light to work alone
    spacing = worst(design_of(data), "G1", "connector-spacing")
    assert (spacing.demand, spacing.capacity) == approx((0.15 / sin(radians(5)), 0.9144))
    split = design_of(data | {"studs": {"split_deck": True}})
    assert worst(split, "G1", "connector-spacing").passed
    assert "Split the deck" not in cautions(split)


@pytest.mark.parametrize(("angle", "passes"), [(0, True), (0.5, True), (3, False), (12, True), (16, True)])
def test_the_gap_between_troughs_follows_the_skew(angle, passes):
    """At 0.5° one trough covers the 8 m beam. The crest is 2.87 m at 3°, 0.72 m at 12° and 0.54 m at 16°."""
    data = loaded(
        "aisc360-22",
        pressure=30,
        slab=RIBBED | {"rib_angle": angle},
        design={"code": "aisc360-22", "checks": "fe"},
    )
    assert worst(design_of(data), "T", "connector-spacing").passed == passes


def unequal_spans():
    """The long span needs its slab for stiffness. The bars are too few for its studs to run on into the hogging."""
    return loaded(
        "en1994",
        span=11.7,
        walls=(0, 4.85, 11.7),
        member={"section": "IPE270", "camber": "0 mm"},
        reinforcement={"top": "250 mm2/m"},
        design={"code": "en1994", "total_limit": 400},
    )


def test_a_design_keeps_within_the_shear_that_the_slab_can_take():
    design = first_beam(unequal_spans())
    assert design.passed
    assert design.layout.relied_on
    assert len(design.layout.counts) > 2
    total = design.layout.counts.sum()
    assert with_studs(design, total).passed
    assert with_studs(design, *design.layout.counts.tolist()).passed
    assert not with_studs(design, *np.add.reduceat(design.layout.counts, [0, 2]).tolist()).passed


def test_a_span_that_needs_no_studs_is_not_blamed_for_its_neighbour():
    design = with_studs(first_beam(unequal_spans()), 7, 10)
    assert design.layout.idle_spans == (0,)
    assert design.spans_failing(("shear-connection",)) == {1}


def test_a_back_span_gets_studs_for_its_cantilever_in_one_piece_or_two():
    data = fault("cantilever-hand-deflection")
    usual = counts(design_of(data), "J1")[0]
    data["design"]["live_limit"] = 560
    whole = design_of(data)
    (beam,) = data["beams"]
    data["beams"] = [
        beam | {"to": [0, 9], "ends": ["pinned", "rigid"]},
        beam | {"name": "Tip", "from": [0, 9], "ends": "rigid"},
    ]
    pieces = design_of(data)
    assert whole.passed
    assert pieces.passed
    assert usual < counts(whole, "J1")[0] == counts(pieces, "J1")[0]
    tip = worst(pieces, "Tip1", "live-deflection").ratio
    assert tip == approx(worst(whole, "J1", "live-deflection").ratio, rel=0.005)  # the meshes may differ


@pytest.mark.parametrize("mesh_size", [0.3, 0.15])
def test_an_opening_beside_a_beams_end_sends_the_shear_to_the_other_side(mesh_size):
    """Along the opening the flange is 0.1 m on one side and L / 8 = 1 m on the other, where it had equal sides."""
    whole = loaded("en1994", studs={"spacing": "300 mm"})
    holed = whole | {"slab": whole["slab"] | {"openings": [rectangle(0.1, 0.1, 0.9, 1.1)]}}
    plain, beside = (worst(design_of(data, mesh_size), "T", "longitudinal-shear") for data in (whole, holed))
    share = 0.2 * 0.5 + 0.8 / 1.1  # the mean over the first metre
    assert beside.demand / plain.demand == approx(
        share / 0.5, rel=0.01
    )  # widths are taken at elements' middles


def test_a_seated_joist_gets_no_studs_to_develop_the_bars_over_its_tail():
    seated = generate(346)
    assert "seated joists" in seated.features and seated.top_bars
    with_bars, without = (design_of(as_input(case)) for case in (seated, replace(seated, top_bars=None)))
    assert counts(with_bars, "Joist5") == counts(without, "Joist5")


def test_a_simple_span_that_the_slab_restrains_has_the_shear_spans_of_statics():
    walls = [wall((x, -1.3), (x, 1.3)) | {"fixity": "fixed"} for x in (0, 8)]
    data = loaded("en1994", member={"ends": "pinned"}) | {"supports": walls}
    design = design_of(data)
    by_method = {(check.name, check.method): check.ratio for check in design.checks if check.member == "T"}
    for name in ("shear-connection", "transverse-bars"):
        assert by_method[name, "fe"] == approx(by_method[name, "hand"])
