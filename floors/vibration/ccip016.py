"""CCIP-016, A Design Guide for Footfall Induced Vibration of Structures (Willford and Young 2006)."""

from functools import cached_property
from typing import ClassVar

import numpy as np

from calcs.terms import given
from fem.arrays import Floats, Ints
from floors.vibration.dynamics import Complex, root_mean_square, squared_amplitude
from floors.vibration.harmonic_method import HarmonicMethod
from floors.vibration.method import BASE_PEAK, BASE_RMS, Explanation, pace_range
from floors.vibration.p354 import weighting

_HIGHER_HARMONICS = {2: (0.069, 0.0056), 3: (0.033, 0.0064), 4: (0.013, 0.0065)}
_STRIDE, _BASE_VELOCITY = 0.75, 1e-4


def dynamic_load_factor(harmonic: int, frequency: Floats) -> Floats:
    if harmonic == 1:
        return np.asarray(np.clip(0.41 * (frequency - 0.95), 0, 0.56))
    constant, slope = _HIGHER_HARMONICS[harmonic]
    return constant + slope * frequency


def build_up(damping: float, path_length: float | None, harmonic: int) -> float:
    return (
        1.0
        if path_length is None
        else float(1 - np.exp(-2 * np.pi * damping * 0.55 * harmonic * path_length / _STRIDE))
    )


def base_velocity(frequency: Floats) -> Floats:
    """The threshold of perception, which under 8 Hz is an acceleration."""
    return np.asarray(np.maximum(_BASE_VELOCITY, BASE_RMS / (2 * np.pi * frequency)))


class Ccip016(HarmonicMethod):
    edition = "CCIP-016, 2006"
    clauses: ClassVar = {"resonant": "resonant response", "impulsive": "impulsive response"}
    default_walker = 700.0
    limits: ClassVar = {"office": 8, "shopping": 4, "residential": 2, "workshop": 8, "hospital": 1}

    @property
    def paces(self) -> tuple[float, float]:
        """Up to the brisk walk of a corridor."""
        return pace_range(self.table, 1.0, 2.5)

    @cached_property
    def resonating(self) -> Floats:
        can_resonate = self.frequency[0] <= max(10.5, 4.2 * self.paces[1])
        return np.array((self.frequency <= 15) & can_resonate, np.float64)

    def force(self, harmonic: int, paces: Floats) -> Floats:
        factor = dynamic_load_factor(harmonic, harmonic * paces)
        return factor * self.walker * build_up(self.damping, self.table.path_length, harmonic)

    def base_peak(self, frequency: Floats) -> Floats:
        """The base curve of BS 6472, which is that of Wg."""
        return np.asarray(BASE_PEAK / weighting("wg", frequency))

    def combine(self, products: Floats, responses: Complex) -> Floats:
        return squared_amplitude(products, responses)

    @cached_property
    def _impulses(self) -> Floats:
        return np.asarray(
            54 * self.paces[1] ** 1.43 / self.frequency**1.3 * self.walker / self.default_walker
        )

    def _rms(self, products: Floats, amplitudes: Floats) -> Floats:
        return root_mean_square(
            products, amplitudes[:, None] * self.modes.ring_down(self.modes.times(1 / self.paces[1]))
        )

    def _strongest(self, products: Floats) -> Ints:
        return np.asarray(np.abs(products * self._impulses).argmax(axis=-1))

    def impulsive(self, products: Floats) -> Floats:
        """Each place is judged by its own strongest mode, so a stiff bay of a lively floor is not passed over."""
        return self._rms(products, self._impulses) / base_velocity(self.frequency[self._strongest(products)])

    def explain_impulsive(self, products: Floats) -> Explanation:
        pace, accelerations = self.paces[1], 2 * np.pi * self.frequency * self._impulses
        rms = given(
            "vrms",
            self._rms(products[None], self._impulses)[0],
            "velocity",
            f"over one step at {pace:.2f} Hz",
        )
        mode = int(self._strongest(products))
        base = given("v1", base_velocity(self.frequency)[mode], "velocity", "threshold of perception")
        demand = (rms / base).named("R", meaning="response factor")
        peak = 2**0.5 * self._rms(products[None], accelerations)[0]
        history = self.step_history(pace, products * accelerations)
        return Explanation(
            float(demand.value), float(peak), pace, demand, *history, mode, float(self.frequency[mode])
        )
