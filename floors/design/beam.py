"""One beam under one method, with everything that a code's checks read."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calcs.steel.shape import Shape
from calcs.terms import Term, given
from fem.arrays import Bools, Floats, Ints
from floors.design.composite_section import Elastic, SlabTerms, concrete_area, transformed
from floors.design.demands_record import Demands
from floors.design.effective_width import effective_widths
from floors.design.shear_spans import CriticalSections, anchorages, critical_sections, hogging_peaks
from floors.design.site import Site
from floors.schema import Floor, Member

SAGGING, HOGGING, EITHER = 0, 1, slice(None)
_EFFECTS = {
    "moment": ("M", "moment"),
    "shear": ("V", "force"),
    "relative_deflection": ("δ", "deflection"),
    "steel_top": ("ft", "stress"),
    "steel_bottom": ("fb", "stress"),
    "concrete_top": ("fc", "stress"),
}


@dataclass(frozen=True, eq=False)
class Effects:
    """One effect of each load, signed so that the sense being checked is positive."""

    weight: Term
    superimposed: Term
    live: Term
    construction: Term

    @property
    def dead(self) -> Term:
        return self.weight + self.superimposed

    @property
    def total(self) -> Term:
        return self.dead + self.live


@dataclass(frozen=True, eq=False)
class DesignBeam:
    floor: Floor
    member: Member
    site: Site
    demands: Demands
    width_rule: str
    ratio: Term
    """Of the moduli, short term."""
    by_statics: "DesignBeam | None" = None
    """The same beam by hand, where it is determinate. Its shear spans hold under any method."""

    @property
    def is_shored(self) -> bool:
        return self.demands.construction is None

    @cached_property
    def shape(self) -> Shape:
        return Shape(self.member.section, self.floor.steel.fy, self.floor.steel.E)

    @cached_property
    def slab(self) -> SlabTerms:
        return SlabTerms(self.floor)

    def effects(self, name: str, sense: int | slice) -> Effects:
        """`sense` is SAGGING for the positive one, HOGGING for the negative, or EITHER for both as two rows."""
        demands, (letter, kind) = self.demands, _EFFECTS[name]
        signs, source = np.array([[1.0], [-1.0]]), "FE" if demands.method == "fe" else "bare grid"

        def term(suffix: str, load: str, high: object, low: object) -> Term:
            values = signs * np.array([getattr(high, name), getattr(low, name)])
            return given(letter + suffix, values[sense], kind, f"{load}, {source}")

        construction = demands.construction or demands.live
        return Effects(
            term("D", "self weight", demands.weight, demands.weight),
            term("SD", "superimposed load", demands.superimposed, demands.superimposed),
            term("L", "live load", demands.live.high, demands.live.low),
            term("C", "construction load", construction.high, construction.low),
        )

    @cached_property
    def moments(self) -> Floats:
        """(2, n) the envelopes of sagging and of hogging in service, each positive in its own sense."""
        return np.asarray(self.effects("moment", EITHER).total.value)

    @cached_property
    def peak(self) -> Ints:
        """For each station, the station of greatest sagging in its span."""
        site = self.site
        peak = site.largest_in_span(self.moments[SAGGING])
        twin = (peak + 2 * (peak % 2) - 1).clip(0, len(peak) - 1)  # at the same node, on the next element
        width = self.width.value
        return np.where((site.span_of[twin] == site.span_of) & (width[twin] < width[peak]), twin, peak)

    @cached_property
    def sagging_peaks(self) -> Bools:
        """The greatest moment of each span that can work in composite sagging.

        At an opening or on its edge the steel carries that moment alone, and needs no connectors for it.
        """
        site = self.site
        sags = (self.peak == np.arange(len(site.x))) & (self.moments[SAGGING] > 0)
        return np.asarray(sags & (self.width > 0) & ~site.is_cantilever & ~site.on_wall)

    @cached_property
    def hogging_peak(self) -> Ints:
        return hogging_peaks(self.site, self.moments[HOGGING])

    @cached_property
    def anchorages(self) -> tuple[Floats, Floats]:
        """In sagging and in hogging. Bars run on past an end that is continuous or fixed."""
        site = self.site
        runs_on = site.spans[0].restraint[0] > 0, site.spans[-1].restraint[1] > 0
        return anchorages(site, self.moments[SAGGING]), anchorages(site, self.moments[HOGGING], runs_on)

    @cached_property
    def critical_sections(self) -> CriticalSections:
        if self.by_statics:
            return self.by_statics.critical_sections
        x, moment = self.site.x, self.moments[SAGGING]
        of_pattern = np.repeat(np.diff(moment - self.full_moment)[::2] / np.diff(x)[::2], 2)
        return critical_sections(
            self.site, moment, self.full_shear + of_pattern, self.peak, self.anchorages[SAGGING]
        )

    @cached_property
    def full_shear(self) -> Floats:
        return self.demands.weight.shear + self.demands.superimposed.shear + self.demands.full_live.shear

    @cached_property
    def full_moment(self) -> Floats:
        return self.demands.weight.moment + self.demands.superimposed.moment + self.demands.full_live.moment

    @cached_property
    def _widths(self) -> tuple[Term, Term]:
        if not self.member.composite:
            return (given("be", np.zeros(len(self.site.x)), "dimension", "not composite"),) * 2
        return effective_widths(
            self.width_rule, self.site, self.full_moment, self.shape.bf, self.slab.thickness
        )

    @property
    def width(self) -> Term:
        return self._widths[SAGGING]

    @cached_property
    def bars(self) -> Term:
        return (self.slab.top_bars * self._widths[HOGGING]).named(
            "Asr", "area", "bars in the effective width"
        )

    @cached_property
    def concrete(self) -> Term:
        return concrete_area(self.slab, self.width, self.site.ribs == "along")

    @cached_property
    def elastic(self) -> Elastic:
        return transformed(self.shape, self.slab, self.width, self.ratio)

    @cached_property
    def peak_width(self) -> Term:
        return given("be", self.width.value[self.peak], "dimension", "effective width at the greatest moment")

    @cached_property
    def short_term(self) -> Elastic:
        """At the greatest moment of each station's span."""
        return transformed(self.shape, self.slab, self.peak_width, self.ratio)

    @cached_property
    def long_term(self) -> Elastic:
        ratio = (self.floor.concrete.creep_ratio * self.ratio).named("nL", meaning="modular ratio, long term")
        return transformed(self.shape, self.slab, self.peak_width, ratio, ",L")

    @cached_property
    def flange_in_tension(self) -> Bools:
        """Where it hogs in a span that the plan makes continuous, or that its load lifts.

        The slab's own restraint makes a simple span hog a little at its ends, which the design does not count on.
        """
        site = self.site
        is_held = np.array([any(span.restraint) or span.is_cantilever for span in site.spans])[site.span_of]
        middles = np.array([(span.start + span.end) / 2 for span in site.spans])
        is_lifted = np.interp(middles, site.x, self.moments[HOGGING])[site.span_of] > 0
        return np.asarray(self.really(HOGGING) & (is_held | is_lifted))

    def really(self, sense: int | slice) -> Bools:
        """Where there is a moment of this sense that is more than the trace left by torsion."""
        return np.asarray(self.moments[sense] > 0.02 * np.abs(self.moments).max())
