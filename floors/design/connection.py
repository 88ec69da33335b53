"""The force that a beam's connectors can put into the slab."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calcs.terms import Term, choose, given, least
from fem.arrays import Bools, Floats
from floors.design.beam import HOGGING, SAGGING, DesignBeam
from floors.design.composite_section import Elastic, cracked
from floors.design.stud_layout import Layout

TRIAL_DEGREES = np.linspace(0, 1, 21)[:, None]
_COUNT = "connectors to the nearer zero moment, those side by side at their lower strength"


@dataclass(frozen=True, eq=False)
class Connection:
    beam: DesignBeam
    strength: Term
    """Of one connector on its own."""
    full: Term
    """The force for full connection in sagging, at each station."""
    bar_force: Term
    """And in hogging."""
    connectors: Floats
    """(2, n) in sagging and in hogging."""
    in_shear_span: Floats
    """The connectors that each station's span counts on for its greatest moment."""
    peaks: Bools
    """The greatest moment of each span that is relied on to work in composite sagging."""

    @cached_property
    def force(self) -> Term:
        count = given("N", self.connectors[SAGGING], meaning=_COUNT)
        return (count * self.strength).named("ΣQ", "force", "strength of the connection")

    @cached_property
    def span_force(self) -> Term:
        count = given("Np", self.in_shear_span, meaning="connectors in the span's weaker shear span")
        return (count * self.strength).named("ΣQp", "force", "strength of the connection in the shear span")

    @cached_property
    def degree(self) -> Term:
        """At the greatest moment of each station's span."""
        full = given(
            "Vfull", self.full.value[self.beam.peak], "force", "for full connection at the greatest moment"
        )
        return choose(full > 0, least(1, self.span_force / full), 1).named(
            "η", meaning="degree of connection"
        )

    @cached_property
    def hogging_force(self) -> Term:
        count = given("Nh", self.connectors[HOGGING], meaning=_COUNT)
        return (count * self.strength).named("ΣQh", "force", "strength of the connection in hogging")

    @cached_property
    def anchored_bars(self) -> Term:
        """The bars count as far as connectors develop them."""
        part = choose(self.bar_force > 0, least(1, self.hogging_force / self.bar_force), 0)
        return (self.beam.bars * part).named("Asr′", "area", "bars developed by the connectors")

    @cached_property
    def hogging(self) -> Elastic:
        return cracked(self.beam.shape, self.beam.slab, self.anchored_bars)


def connect(
    beam: DesignBeam, layout: Layout | None, strength: Term, full: Term, bar_force: Term
) -> Connection:
    """What a layout gives the beam. One that is not relied on gives nothing."""
    site = beam.site
    if layout is None or not layout.relied_on:
        nothing = np.zeros((2, len(site.x)))
        return Connection(beam, strength, full, bar_force, nothing, nothing[0], nothing[0] > 0)
    zones, counts, sections = layout.zones, layout.counts, beam.critical_sections
    works = ~np.isin(site.span_of, layout.idle_spans)
    sagging, hogging = (zones.available(counts, site.x, anchors) for anchors in beam.anchorages)
    at_sections = zones.available(counts, sections.x, sections.anchors)
    by_span = np.full(len(site.spans), np.inf)
    np.minimum.at(by_span, site.span_of[sections.station], at_sections / sections.share)
    connectors, in_shear_span = np.array([sagging * works, hogging]), by_span[site.span_of] * works
    return Connection(beam, strength, full, bar_force, connectors, in_shear_span, beam.sagging_peaks & works)


def force_to_resist(moment: Floats, forces: Floats, resistances: Floats) -> Floats:
    """The slab force that each station needs, from (k, n) trials. The chord of a concave curve is safe."""
    resistances, column = np.maximum.accumulate(resistances), np.arange(len(moment))
    above = (resistances < moment).sum(axis=0).clip(1, len(forces) - 1)
    low, high = resistances[above - 1, column], resistances[above, column]
    part = ((moment - low) / np.where(high > low, high - low, 1)).clip(0, 1)
    return np.asarray(forces[above - 1, column] + part * (forces[above, column] - forces[above - 1, column]))
