"""Deflections with the code's own stiffness, and their limits.

By hand, the bare grid's deflection is scaled by the steel's inertia over the composite one. The FE deflection
is scaled only for partial connection, and not if the analysis has the slip itself.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from calcs.check import Comparison, Finding, NotCovered
from calcs.terms import Term, choose, given, greatest
from floors.design.beam import EITHER, SAGGING, DesignBeam
from floors.design.composite_section import cracked, transformed

_SPLICED = 0.3  # sagging at a beam's end, as a part of its greatest moment


@dataclass(frozen=True, eq=False)
class Stiffness:
    """A composite section's inertia in sagging, short and long term."""

    short: Term
    long: Term


def span_inertia(beam: DesignBeam, sagging: Term, suffix: str) -> Term:
    """The mean over each span, weighted by M², of the sagging section and of that in hogging or at an opening."""
    site, moment = beam.site, beam.full_moment
    energy = moment**2 * np.repeat(np.diff(site.x)[::2], 2)
    weak = (moment < 0) | ~site.under_slab
    part = np.bincount(site.span_of, energy * weak) / np.bincount(site.span_of, energy).clip(1e-30)
    if part.max() < 1e-3:
        return sagging
    whole = np.bincount(site.span_of, ~site.under_slab)[site.span_of] == 0
    bars = given(
        "Asr,h", beam.bars.value[site.largest_in_span(-moment)] * whole, "area", "bars over the support"
    )
    weight = given("kh", part[site.span_of], meaning="part of ∫M² that is in hogging or at an opening")
    mean = 1 / ((1 - weight) / sagging + weight / cracked(beam.shape, beam.slab, bars).inertia)
    return mean.named(f"Im{suffix}", "inertia", "mean inertia of the span")


def deflection_factors(beam: DesignBeam, stiffness: Stiffness) -> tuple[Term, Term]:
    """On the method's own short-term and long-term deflections."""
    if not beam.member.composite:
        return (given("kδ", 1.0, meaning="the steel acts alone"),) * 2
    if beam.demands.method == "fe" and beam.floor.analysis.slip:
        return (given("kδ", 1.0, meaning="the analysis has the slip already"),) * 2
    short, long = span_inertia(beam, stiffness.short, ""), span_inertia(beam, stiffness.long, ",L")
    if beam.demands.method == "hand":
        return beam.shape.Ix / short, beam.shape.Ix / long
    # The FE slab acts on both sides of an opening at the greatest moment, where the code counts on none.
    widest = given("be,max", beam.width.value[beam.site.largest_in_span(beam.width.value)], "dimension")
    width = choose(beam.peak_width > 0, beam.peak_width, widest)
    lasting = (beam.floor.concrete.creep_ratio * beam.ratio).named("nL", meaning="modular ratio, long term")
    full_short, full_long = (
        span_inertia(beam, transformed(beam.shape, beam.slab, width, ratio, term).inertia, f"{term},f")
        for ratio, term in ((beam.ratio, ""), (lasting, ",L"))
    )
    return full_short / short, full_long / long


def _camber(beam: DesignBeam) -> Term:
    """A parabola over each span between supports."""
    site, along = beam.site, np.empty(len(beam.site.x))
    for span in site.spans:
        along[span.stations] = np.interp(site.x[span.stations], site.x[span.stations][[0, -1]], [0, 1])
    rise = 4 * along * (1 - along) * beam.member.table.camber * ~site.is_cantilever
    return given("δ0", np.array([rise, -rise]), "deflection", "camber")


def deflection_checks(
    beam: DesignBeam, stiffness: Stiffness, clause: str, total_limit: float, shrinkage: Term | None = None
) -> Iterator[Finding]:
    site, design, bare = beam.site, beam.floor.design, beam.effects("relative_deflection", EITHER)
    if (beam.moments[SAGGING, [0, -1]] > _SPLICED * np.abs(beam.moments).max()).any():
        reason = "Its end sags with the beam beyond it, so its span is not known. Draw the two as one beam."
        yield NotCovered("span-deflection", clause, reason)
    short, long = deflection_factors(beam, stiffness)
    span = given("L", site.span_lengths[site.span_of], "length", "span")
    span = choose(site.is_cantilever, 2 * span, span)
    live = (bare.live * short).named("ΔL", "deflection", "under live load")
    yield Comparison("live-deflection", clause, live, (span / design.live_limit).named("Δmax", "deflection"))
    total = (bare.dead * long if beam.is_shored else bare.weight + bare.superimposed * long) + live
    if beam.member.table.camber:
        total = total - _camber(beam)
    if shrinkage is not None:
        total = total + choose(np.array([[True], [False]]) & ~site.is_cantilever, greatest(0, shrinkage), 0)
    limit = (span / (design.total_limit or total_limit)).named("Δmax", "deflection")
    yield Comparison("total-deflection", clause, total.named("Δ", "deflection", "under all load"), limit)
