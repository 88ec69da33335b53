"""The least frequency of a floor beam in Iran's Part 10."""

import numpy as np

from calcs.check import Comparison
from calcs.terms import PI, given, sqrt
from calcs.units import GRAVITY
from floors.design.beam import DesignBeam

EDITION = "Iran's Part 10 (2013)"


def frequency_check(beam: DesignBeam) -> Comparison | None:
    """As a simple span under dead load alone. The rule says nothing of a cantilever or a beam on a wall."""
    site, dead = beam.site, beam.demands.weight.moment + beam.demands.superimposed.moment
    free = np.empty(len(dead))  # the moment if each span were simply supported
    for span in site.spans:
        own = span.stations
        free[own] = dead[own] - np.interp(site.x[own], site.x[own][[0, -1]], dead[own][[0, -1]])
    applies = (free > 1e-6 * np.abs(dead).max()) & ~site.is_cantilever
    if not applies.any():
        return None
    length = given("L", site.span_lengths[site.span_of], "length", "span")
    moment = given("MD", np.where(applies, free, 1.0), "moment", "free moment under dead load")
    load = (8 * moment / length**2).named("qD", "line_load", "equivalent dead load")
    stiffness = beam.shape.E * beam.short_term.inertia * given("g", GRAVITY, "acceleration")
    frequency = (PI / (2 * length**2) * sqrt(stiffness / load)).named("f", "frequency")
    return Comparison("beam-frequency", "10-2-10-4", given("fmin", 5.0, "frequency"), frequency, applies)
