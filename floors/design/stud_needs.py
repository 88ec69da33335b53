"""What a beam's checks ask of its connectors, before any are placed."""

from enum import Enum, auto

import numpy as np

from calcs.terms import Term
from fem.arrays import Ints
from floors.design.beam import HOGGING, SAGGING, DesignBeam
from floors.design.codes.code import Code
from floors.design.connection import connect
from floors.design.stud_counts import Need
from floors.design.stud_layout import Layout, Zones

_MOSTLY = 0.5  # of full restraint


class Bars(Enum):
    """Where a design develops the top bars."""

    OVER_SUPPORTS = auto()
    """At the ends of spans that are continuous or fixed, if the connectors fit."""
    EVERYWHERE = auto()
    NOWHERE = auto()


class BeamNeeds:
    """Of one beam under one method, on these zones."""

    def __init__(
        self, code: Code, beam: DesignBeam, zones: Zones, strength: Term, full: tuple[Term, Term]
    ) -> None:
        self.code, self.beam, self.strength = code, beam, float(strength.value)
        self.full, self.bar_force = full
        self.for_bending = code.force_needed(beam, self.full) / self.strength
        self.least = np.broadcast_to(code.least_force(beam, self.full).value, beam.site.x.shape)
        self.fullest = code.relied_on(connect(beam, Layout(zones, zones.most, True), strength, *full))

    def _sagging(self, degree: float, packed: bool) -> list[Need]:
        beam, sections = self.beam, self.beam.critical_sections
        anchors, peak = beam.anchorages[SAGGING], beam.peak[sections.station]
        least, fits = self.least[beam.peak], self.fullest.span_force.value
        works = beam.sagging_peaks[beam.peak] & ((least <= fits * (1 + 1e-9)) | packed)
        force = np.maximum(least, np.minimum(degree * self.full.value[beam.peak], fits)) * works
        at_loads = self.code.force_to_loads(beam, self.full, force) / self.strength
        return [
            Need(beam.site.x, anchors, np.maximum(self.for_bending, at_loads)),
            Need(sections.x, sections.anchors, sections.share * force[peak] / self.strength),
        ]

    def _hogging(self, bars: Bars) -> Need:
        beam, site = self.beam, self.beam.site
        peaks: Ints = np.unique(beam.hogging_peak[(beam.moments[HOGGING] > 0) & ~site.on_wall])
        x, anchors, force = site.x[peaks], beam.anchorages[HOGGING][:, peaks], self.bar_force.value[peaks]
        if bars is Bars.OVER_SUPPORTS:
            restraint = np.zeros(len(site.x))
            for span in site.spans:
                restraint[[span.stations.start, span.stations.stop - 1]] = span.restraint
            # A short tail is held by its back span, but does not hold that.
            restraint[1:-1] = np.repeat(restraint[1:-1].reshape(-1, 2).min(axis=1), 2)
            force = force * (restraint[peaks] >= _MOSTLY) * (force <= self.fullest.hogging_force.value[peaks])
        return Need(x, anchors, force * (bars is not Bars.NOWHERE) / self.strength)

    def at(self, degree: float, bars: Bars, packed: bool) -> list[Need]:
        """For strength, and for at least this degree of connection in sagging.

        A span in which the least connection does not fit is left to the steel, unless it is to be `packed` full.
        """
        return [*self._sagging(degree, packed), self._hogging(bars)]
