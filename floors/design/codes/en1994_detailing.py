"""What EN 1994-1-1 asks of the section, the slab and the deck before a beam may act compositely."""

from collections.abc import Iterator

import numpy as np

from calcs.check import Comparison, Finding, NotCovered
from calcs.steel import en1993 as steel
from calcs.terms import Term, given, greatest
from fem.arrays import Floats
from floors.design.beam import DesignBeam
from floors.design.codes import en1994_clauses as clauses
from floors.design.codes.detailing import above_deck, at_least, at_most
from floors.design.composite_section import SlabTerms
from floors.design.connection import Connection
from floors.design.connectors import Connector
from floors.design.effective_width import equivalent_spans
from floors.design.stud_layout import Layout
from floors.schema import Floor

_TRIAL_FLOWS = np.linspace(0, 1, 401)[:, None]  # of the struts' resistance


def widest_pairs(beam: DesignBeam) -> float:
    """6.6.5.5(2): the spacing up to which studs hold the flange."""
    s = beam.shape
    return float(((15 if beam.site.ribs == "across" else 22) * s.tf * steel.epsilon(s)).value)


def _studs_hold_flange(beam: DesignBeam, layout: Layout) -> bool:
    """5.5.2(1). They must be within 9 tf ε of each edge, which on a class 3 flange takes pairs."""
    zones = layout.zones
    spacing = (2 * zones.lengths / layout.counts.clip(1))[~zones.bare].max(initial=zones.packing.gap)
    return len(zones.worth) > 2 and bool(spacing <= widest_pairs(beam) * (1 + 1e-6))


def section_class(beam: DesignBeam, layout: Layout | None) -> Iterator[Finding]:
    s = beam.shape
    flange_limit, web_limit, need = 14, 124, "for class 3"
    if layout and layout.relied_on:
        flange_limit, web_limit = 14 if _studs_hold_flange(beam, layout) else 10, 83
        need = "for plastic resistance"
    for name, slenderness, limit in (
        ("flange-class", steel.flange_slenderness(s), flange_limit),
        ("web-class", steel.web_slenderness(s), web_limit),
    ):
        yield Comparison(
            name, "5.5 and EN 1993-1-1 Table 5.2", slenderness, given("λmax", limit, meaning=need)
        )


def _wider_share(beam: DesignBeam) -> Floats:
    """The greater of the two sides' shares of the flange, at each station.

    The force spreads from a beam's end over about the flange's reach, so the shares are averaged over that length.
    A skew edge then counts for as much of it as it cuts off, and so does an opening.
    """
    site, x = beam.site, beam.site.x
    reach = np.minimum(site.room, equivalent_spans(site, beam.full_moment)[0] / 8)
    shares = reach / reach.sum(axis=0).clip(1e-9)
    spread = min(float(reach.max()), x[-1] / 2)
    wider = shares.max(axis=0)
    for start, end in ((0, spread), (x[-1] - spread, x[-1])):
        lengths = np.repeat(np.diff(x.clip(start, end))[::2], 2) * site.under_slab
        if lengths.any():
            wider[(x >= start) & (x <= end)] = (shares @ lengths).max() / lengths.sum()
    return np.asarray(wider)


def _struts(beam: DesignBeam) -> Term:
    return clauses.strut_resistance(beam.slab.fc, beam.floor.concrete.density, beam.slab.topping)


def _bars_needed(beam: DesignBeam, flow: Term, struts: Term, bar_fy: Term) -> Term:
    flattest = given("cot θmax", np.where(beam.flange_in_tension, 1.25, 2.0))
    slope = clauses.strut_slope(flow, struts, flattest)
    return clauses.transverse_bars(flow, beam.slab.fc, bar_fy, beam.slab.topping, slope)


def _bars_provided(beam: DesignBeam) -> Term:
    bars = beam.floor.reinforcement
    crossing = [bars.top, bars.bottom] if beam.floor.slab.deck == "solid" else [bars.top]
    if all(layer is None for layer in crossing):
        most = 0.04 * beam.slab.topping
        return most.named("as,max", "area_per_width", "the most that fits: provide Asf/sf")
    in_plane = sum(layer or 0.0 for layer in crossing)
    return given("as", in_plane, "area_per_width", "bars that cross the plane")


def longitudinal_shear(
    beam: DesignBeam, connection: Connection, layout: Layout, bar_fy: Term
) -> Iterator[Finding]:
    """On the plane beside the beam that has more slab beyond it. The sheet's own strength is left out."""
    site, zones = beam.site, layout.zones
    density = given("n/s", zones.density(layout.counts)[zones.of_stations(site.x)], meaning="studs per metre")
    share = given("k", _wider_share(beam), meaning="share of the wider side")
    flow = density * connection.strength / given("L1", 1.0, "length") * share
    flow = flow.named("vEd", "line_load", "longitudinal shear on one plane")
    struts = _struts(beam)
    yield Comparison("longitudinal-shear", "6.6.6.2", flow, struts, site.under_slab)
    needed = _bars_needed(beam, flow, struts, bar_fy)
    yield Comparison("transverse-bars", "6.6.6.2 and 6.6.6.3", needed, _bars_provided(beam), site.under_slab)


def greatest_flow(beam: DesignBeam, bar_fy: Term) -> Floats:
    """The studs' strength per length, at each station, up to which `longitudinal_shear` passes."""
    struts = _struts(beam)
    trials = given("vEd", _TRIAL_FLOWS * struts.value)
    passes = _bars_needed(beam, trials, struts, bar_fy) <= _bars_provided(beam)
    flow = (trials.value * passes).max(axis=0)
    return np.where(beam.site.under_slab, flow / _wider_share(beam).clip(0.5), np.inf)


def deck_checks(floor: Floor, slab: SlabTerms, one: Connector) -> Iterator[Finding]:
    if not 20e6 <= floor.concrete.fc <= 60e6 or floor.steel.fy > 460e6 or floor.concrete.density < 1750:
        reason = "The rules are for C20 to C60 concrete of at least 1750 kg/m³, and steel up to S460."
        yield NotCovered("materials", "3.1, 3.3 and 6.6.3.1", reason)
    if one.channel or not 0.016 - 1e-9 <= one.diameter.value <= 0.025 + 1e-9:
        yield NotCovered("connector-strength", "6.6.3.1", "Only headed studs of 16 to 25 mm are covered.")
        return
    yield Comparison("stud-height", "6.6.5.7", (3 * one.diameter).named("Hmin", "dimension"), one.height)
    yield Comparison("connector-height", "6.6.5.2", one.height, slab.thickness)
    if floor.slab.deck == "solid":
        return
    yield at_least("slab-thickness", "9.2.1", slab.thickness, 0.09)
    yield at_least("topping", "9.2.1", slab.topping, 0.05)
    yield at_most("rib-height", "6.6.4.2", slab.rib_height, 0.085)
    yield Comparison(
        "rib-width",
        "6.6.4.2 and 6.6.5.8",
        greatest(slab.rib_height, given("b50", 0.05, "dimension")).named("b0,min", "dimension"),
        slab.rib_width,
    )
    above = above_deck(one, slab)
    yield Comparison("stud-above-deck", "6.6.5.8", (2 * one.diameter).named("2ds", "dimension"), above)
    yield at_most(
        "stud-diameter", "6.6.4.2", one.diameter, 0.022 if floor.studs.sheet == "pre-holed" else 0.02
    )
