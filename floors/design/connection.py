"""The force that a beam's connectors can put into the slab."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calcs.terms import Term, choose, given, least
from fem.arrays import Bools, Floats
from floors.design.beam import HOGGING, SAGGING, DesignBeam
from floors.design.composite_section import Elastic, cracked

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

    @cached_property
    def force(self) -> Term:
        count = given("N", self.connectors[SAGGING], meaning=_COUNT)
        return (count * self.strength).named("ΣQ", "force", "strength of the connection")

    @cached_property
    def degree(self) -> Term:
        """At the greatest moment of each station's span."""
        peak = self.beam.peak
        count = given(
            "Np", self.connectors[SAGGING, peak], meaning="connectors from the greatest moment to zero"
        )
        full = given("Vfull", self.full.value[peak], "force", "for full connection at the greatest moment")
        return choose(full > 0, least(1, count * self.strength / full), 1).named(
            "η", meaning="degree of connection"
        )

    @cached_property
    def anchored_bars(self) -> Term:
        """The bars count as far as connectors develop them."""
        count = given("Nh", self.connectors[HOGGING], meaning=_COUNT)
        part = choose(self.bar_force > 0, least(1, count * self.strength / self.bar_force), 0)
        return (self.beam.bars * part).named("Asr′", "area", "bars developed by the connectors")

    @cached_property
    def hogging(self) -> Elastic:
        return cracked(self.beam.shape, self.beam.slab, self.anchored_bars)


def sagging_peaks(beam: DesignBeam) -> Bools:
    """The greatest moment of each span that works in composite sagging.

    At an opening or on its edge the steel carries that moment alone, and needs no connectors for it.
    """
    site = beam.site
    at_peak = beam.peak == np.arange(len(beam.peak))
    leading = beam.moments[SAGGING] > 0.1 * np.abs(beam.moments).max()
    return np.asarray(
        at_peak
        & leading
        & (beam.width > 0)
        & ~np.isin(site.x, site.x[~site.under_slab])
        & ~site.is_cantilever
    )


def force_to_resist(moment: Floats, forces: Floats, resistances: Floats) -> Floats:
    """The slab force that each station needs, from (k, n) trials. The chord of a concave curve is safe."""
    resistances, column = np.maximum.accumulate(resistances), np.arange(len(moment))
    above = (resistances < moment).sum(axis=0).clip(1, len(forces) - 1)
    low, high = resistances[above - 1, column], resistances[above, column]
    part = ((moment - low) / np.where(high > low, high - low, 1)).clip(0, 1)
    return np.asarray(forces[above - 1, column] + part * (forces[above, column] - forces[above - 1, column]))
