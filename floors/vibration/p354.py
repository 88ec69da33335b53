"""SCI P354 (2009): the general method of section 6, and the simplified one of section 7."""

from functools import cached_property
from typing import ClassVar

import numpy as np

from calcs.terms import given
from fem.arrays import Floats
from floors.vibration.dynamics import Complex, root_mean_square, squared_amplitude
from floors.vibration.harmonic_method import HarmonicMethod
from floors.vibration.method import BASE_PEAK, BASE_RMS, Explanation, pace_range

_FOURIER = ((0.436, -0.95), (0.006, 12.3), (0.007, 5.2), (0.007, 2.0))  # Table 3.1


def weighting(curve: str, frequency: Floats) -> Floats:
    """BS 6841's Wg or Wb, for vertical motion."""
    if curve == "wg":
        return np.asarray(np.minimum(np.minimum(0.5 * np.sqrt(frequency), 1), 8 / frequency))
    return np.asarray(np.minimum(np.clip(frequency / 5, 0.4, 1), 16 / frequency))


def build_up(damping: float, path_length: float | None, pace: Floats) -> Floats:
    """(37). A path of unknown length is long enough for full resonance."""
    if path_length is None:
        return np.ones_like(pace)
    within = np.clip(pace, 1.7, 2.4)  # the range of the fit
    return np.asarray(
        1 - np.exp(-2 * np.pi * damping * path_length * pace / (1.67 * within**2 - 4.83 * within + 4.5))
    )


def simplified_factor(
    frequency: float, modal_mass: float, damping: float, curve: str, walker: float
) -> float:
    """(50) up to 10 Hz, and an impulse above. From the first mode alone and with full build-up."""
    weight = float(weighting(curve, np.array(frequency)))
    if frequency <= 10:
        return 0.1 * walker * weight / (2 * 2**0.5 * modal_mass * damping) / BASE_RMS
    return float(2 * np.pi * 185 * walker / 700 * weight / (2**0.5 * modal_mass * frequency**0.3) / BASE_RMS)


class P354(HarmonicMethod):
    edition = "SCI P354, 2009"
    clauses: ClassVar = {"resonant": "6.3.2, steady state", "impulsive": "6.3.3, transient"}
    default_walker = 746.0
    # Tables 5.2 and 5.3: the lower daytime value for homes, and an operating theatre's for hospitals.
    limits: ClassVar = {"office": 8, "shopping": 4, "residential": 2, "workshop": 8, "hospital": 1}

    @property
    def curve(self) -> str:
        """Table 5.1: Wg where vision and hand control are critical, and otherwise Wb."""
        return self.table.weighting or ("wg" if self.table.occupancy == "hospital" else "wb")

    @property
    def paces(self) -> tuple[float, float]:
        return pace_range(self.table, 1.8, 2.2)

    @cached_property
    def resonating(self) -> Floats:
        """Table 6.1: a floor under 10 Hz can resonate, with its modes up to 2 Hz higher."""
        cut_off = max(10, 4.2 * self.paces[1])
        return np.array((self.frequency <= cut_off + 2) & (self.frequency[0] <= cut_off), np.float64)

    def force(self, harmonic: int, paces: Floats) -> Floats:
        slope, offset = _FOURIER[harmonic - 1]
        coefficient = slope * np.maximum(harmonic * paces + offset, 0)
        return np.asarray(coefficient * self.walker * build_up(self.damping, self.table.path_length, paces))

    def base_peak(self, frequency: Floats) -> Floats:
        return np.asarray(BASE_PEAK / weighting(self.curve, frequency))

    def combine(self, products: Floats, responses: Complex) -> Floats:
        """(36) adds the modes' amplitudes. Where products of opposite sign would cancel, the phases count."""
        added = np.square(products @ np.abs(responses))
        return np.asarray(
            np.maximum(added, squared_amplitude(products, responses)) if (products < 0).any() else added
        )

    @cached_property
    def _first_amplitudes(self) -> Floats:
        """(18) and (33), at the fastest pace."""
        impulse = 60 * self.paces[1] ** 1.43 / self.frequency**1.3 * self.walker / 700
        return np.asarray(2 * np.pi * self.frequency * np.sqrt(1 - self.damping**2) * impulse)

    def _transient_rms(self, products: Floats, weights: Floats | float) -> Floats:
        decay = self.modes.ring_down(self.modes.times(1 / self.paces[1]))
        return root_mean_square(products, (self._first_amplitudes * weights)[:, None] * decay)

    def impulsive(self, products: Floats) -> Floats:
        return self._transient_rms(products, weighting(self.curve, self.frequency)) / BASE_RMS

    def explain_impulsive(self, products: Floats) -> Explanation:
        pace, weights, amplitudes = (
            self.paces[1],
            weighting(self.curve, self.frequency),
            products * self._first_amplitudes,
        )
        rms = given(
            "aw,rms",
            self._transient_rms(products[None], weights)[0],
            "acceleration",
            f"weighted, over one step at {pace:.2f} Hz",
        )
        demand = (rms / given("a1", BASE_RMS, "acceleration", "threshold of perception")).named(
            "R", meaning="response factor"
        )
        peak, mode = (
            2**0.5 * self._transient_rms(products[None], 1.0)[0],
            int(np.abs(amplitudes * weights).argmax()),
        )
        return Explanation(
            float(demand.value),
            float(peak),
            pace,
            demand,
            *self.step_history(pace, amplitudes),
            mode,
            float(self.frequency[mode]),
        )
