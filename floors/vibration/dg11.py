"""AISC Design Guide 11, second edition, chapter 7: walking, from finite-element modes."""

from functools import cached_property
from typing import ClassVar

import numpy as np

from calcs.check import Comparison
from calcs.terms import Term, given, greatest
from calcs.units import GRAVITY
from fem.arrays import Floats, Ints
from floors.vibration.dynamics import root_mean_square, squared_amplitude
from floors.vibration.method import BASE_PEAK, FINE, Explanation, Method

LOW_FREQUENCY_BELOW, HIGHEST = 9.0, 20.0
_QUIET, _LIVELY = 0.005 * GRAVITY / BASE_PEAK, 0.015 * GRAVITY / BASE_PEAK
_FASTEST_PACE = 2.2


def dynamic_coefficient(frequency: Floats) -> Floats:
    """7-2."""
    return 0.09 * np.exp(-0.075 * frequency)


def build_up(damping: float) -> float:
    """7-3."""
    return min(50 * damping + 0.25, 12.5 * damping + 0.625, 1.0)


def step_frequency(dominant: float) -> float:
    """Table 7-1: the pace whose lowest harmonic can match the frequency."""
    harmonic = 5 + int(np.searchsorted([11, 13.2, 15.4, 17.6], dominant))
    return min(dominant / harmonic, HIGHEST / 9) if dominant <= HIGHEST else _FASTEST_PACE


def effective_impulse(pace: float, frequency: Floats, walker: float) -> Floats:
    """1-6."""
    return np.asarray(walker / 17.8 * pace**1.43 / frequency**1.3)


def tolerance(frequency: Floats) -> Floats:
    """Figure 2-1: above 8 Hz people tolerate more, in proportion."""
    return np.maximum(1, frequency / 8)


def acceleration_limit(limit: float, frequency: float) -> Term:
    """From a response factor."""
    base, at = (
        given("ao", limit * BASE_PEAK, "acceleration", "limit from 4 to 8 Hz"),
        given("f", frequency, "frequency"),
    )
    return (base * greatest(1, at / given("f8", 8.0, "frequency"))).named("amax", "acceleration")


class DesignGuide11(Method):
    edition = "AISC Design Guide 11, 2nd edition"
    clauses: ClassVar = {
        "resonant": "7.4.1, low-frequency floors",
        "impulsive": "7.4.1, high-frequency floors",
    }
    default_walker = 747.3  # 168 lb
    limits: ClassVar = {
        **dict.fromkeys(("office", "residential", "church", "school"), _QUIET),
        **dict.fromkeys(("shopping", "dining"), _LIVELY),
    }
    # Table 4-2: the structure and a ceiling with ducts; in an office, its electronic fit-out too.
    default_damping, office_damping = 0.02, 0.025

    @cached_property
    def _low(self) -> Ints:
        return np.flatnonzero(self.frequency < LOW_FREQUENCY_BELOW)

    @cached_property
    def _high(self) -> Ints:
        return np.flatnonzero(self.frequency >= LOW_FREQUENCY_BELOW)

    def _peaks(self, products: Floats, band: Ints, fineness: int) -> tuple[Floats, Ints, Floats]:
        """The squared response function near these modes, the nearest of them, and the frequencies."""
        forcing = self.modes.sweep(self.frequency[band], 0, np.inf, fineness)
        nearest = band[np.abs(self.frequency[band, None] - forcing).argmin(axis=0)]
        return squared_amplitude(products, self.modes.accelerance(forcing)), nearest, forcing

    def _resonant_factors(self, products: Floats, fineness: int) -> tuple[Floats, Floats]:
        squared, _, forcing = self._peaks(products, self._low, fineness)
        squared *= (
            dynamic_coefficient(forcing)
            * self.walker
            * build_up(self.damping)
            / tolerance(forcing)
            / BASE_PEAK
        ) ** 2
        return squared, forcing

    def resonant(self, products: Floats) -> Floats:
        if not len(self._low):
            return np.zeros(len(products))
        return np.asarray(np.sqrt(self._resonant_factors(products, 1)[0].max(axis=1)))

    def _first_amplitudes(self, dominant: int) -> tuple[float, Floats]:
        """The pace, and each mode's first acceleration for a unit product (7-4)."""
        pace = step_frequency(self.frequency[dominant])
        return pace, 2 * np.pi * self.frequency * effective_impulse(pace, self.frequency, self.walker)

    def _equivalent_peak(self, products: Floats, dominant: int) -> Floats:
        """7-5 and 7-6."""
        pace, amplitudes = self._first_amplitudes(dominant)
        return 2**0.5 * root_mean_square(
            products, amplitudes[:, None] * self.modes.ring_down(self.modes.times(1 / pace))
        )

    def _dominant(self, products: Floats) -> Ints:
        squared, nearest, _ = self._peaks(products, self._high, 1)
        return np.asarray(nearest[squared.argmax(axis=1)])

    def _counted(self, products: Floats) -> list[Floats]:
        """With all the modes, and with the guide's alone: one past 20 Hz must not earn a looser limit."""
        within = self.frequency <= HIGHEST
        return [products] if within.all() or not within.any() else [products, products * within]

    def _impulsive_factors(self, products: Floats) -> Floats:
        factors, dominant = np.zeros(len(products)), self._dominant(products)
        for mode in np.unique(dominant):
            own = dominant == mode
            factors[own] = self._equivalent_peak(products[own], mode) / tolerance(self.frequency[mode])
        return factors / BASE_PEAK

    def impulsive(self, products: Floats) -> Floats:
        if not len(self._high):
            return np.zeros(len(products))
        return np.asarray(np.max([self._impulsive_factors(one) for one in self._counted(products)], axis=0))

    def _strongest(self, products: Floats, forcing: float) -> int:
        """Of close modes, the nearest in frequency may belong to another bay."""
        return int(np.abs(products * self.modes.accelerance(np.array([forcing]))[:, 0]).argmax())

    def explain_resonant(self, products: Floats) -> Explanation:
        squared, forcing = self._resonant_factors(products[None], FINE)
        best = squared.argmax()
        mode, at = self._strongest(products, forcing[best]), forcing[best : best + 1]
        response = products @ self.modes.accelerance(at)
        peak = (
            given(
                "FRFmax", abs(response[0]), "accelerance", f"peak of the response function, at {at[0]:.2f} Hz"
            )
            * given("α", dynamic_coefficient(at[0]), meaning="0.09 exp(−0.075 f)")
            * given("Q", self.walker, "force", "the walker's weight")
            * given("ρ", build_up(self.damping), meaning="resonant build-up")
        ).named("ap", "acceleration", "peak acceleration")
        pace = at[0] / np.ceil(at[0] / _FASTEST_PACE)
        history = self.steady_history(pace, at, response * peak.value / abs(response[0]))
        return Explanation(
            float(np.sqrt(squared.max())), float(peak.value), float(pace), peak, *history, mode, float(at[0])
        )

    def explain_impulsive(self, products: Floats) -> Explanation:
        products = max(self._counted(products), key=lambda one: self._impulsive_factors(one[None])[0])
        mode = int(self._dominant(products[None])[0])
        pace, amplitudes = self._first_amplitudes(mode)
        value = float(self._equivalent_peak(products[None], mode)[0])
        rms = given(
            "arms", value / 2**0.5, "acceleration", f"of all the modes over one step at {pace:.2f} Hz"
        )
        peak = (2**0.5 * rms).named("aESPA", "acceleration", "equivalent sinusoidal peak")
        factor = float(value / tolerance(self.frequency[mode]) / BASE_PEAK)
        return Explanation(
            factor,
            value,
            pace,
            peak,
            *self.step_history(pace, products * amplitudes),
            self._strongest(products, self.frequency[mode]),
            float(self.frequency[mode]),
        )

    def comparison(self, kind: str, found: Explanation, limit: float) -> Comparison:
        allowed = acceleration_limit(limit, found.frequency)
        return Comparison("footfall", self.clauses[kind], found.demand, allowed)
