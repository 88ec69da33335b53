"""What SCI P354 and CCIP-016 share: four harmonics of the pace, combined by root-sum-square."""

from abc import abstractmethod
from functools import reduce
from operator import add

import numpy as np

from calcs.terms import given, sqrt
from fem.arrays import Floats
from floors.vibration.dynamics import Complex
from floors.vibration.method import FINE, Explanation, Method

HARMONICS = np.arange(1, 5)


class HarmonicMethod(Method):
    @property
    @abstractmethod
    def paces(self) -> tuple[float, float]:
        """The slowest and the fastest."""

    @property
    @abstractmethod
    def resonating(self) -> Floats:
        """1 for each mode that the steady response counts, else 0."""

    @abstractmethod
    def force(self, harmonic: int, paces: Floats) -> Floats:
        """Its amplitude, with the build-up over the path."""

    @abstractmethod
    def base_peak(self, frequency: Floats) -> Floats:
        """The peak acceleration of a response factor of 1."""

    @abstractmethod
    def combine(self, products: Floats, responses: Complex) -> Floats:
        """The squared amplitude of the sum over the modes."""

    def _responses(self, harmonic: int, paces: Floats) -> Complex:
        return (
            self.modes.accelerance(harmonic * paces) * self.force(harmonic, paces) * self.resonating[:, None]
        )

    def _sweep(self, fineness: int) -> Floats:
        resonances = np.outer(self.frequency[self.resonating > 0], 1 / HARMONICS).ravel()
        return self.modes.sweep(np.append(resonances, self.paces), *self.paces, fineness)

    def _squared_factors(self, products: Floats, paces: Floats) -> list[Floats]:
        used = int(self.resonating.sum())  # they are the lowest
        return [
            self.combine(
                products[:, :used], (self._responses(int(h), paces) / self.base_peak(h * paces))[:used]
            )
            for h in HARMONICS
        ]

    def resonant(self, products: Floats) -> Floats:
        if not self.resonating.any():
            return np.zeros(len(products))
        return np.asarray(np.sqrt(reduce(add, self._squared_factors(products, self._sweep(1))).max(axis=1)))

    def explain_resonant(self, products: Floats) -> Explanation:
        paces = self._sweep(FINE)
        squared = np.concatenate(self._squared_factors(products[None], paces))
        best = squared.sum(axis=0).argmax()
        pace, factors = paces[best : best + 1], np.sqrt(squared[:, best])
        parts = [
            given(f"R{h}", factor, meaning=f"from harmonic {h}, at {h * pace[0]:.2f} Hz")
            for h, factor in zip(HARMONICS, factors, strict=True)
        ]
        demand = sqrt(reduce(add, (part**2 for part in parts))).named("R", meaning="response factor")
        by_mode = products[:, None] * np.hstack([self._responses(int(h), pace) for h in HARMONICS])
        peak = np.linalg.norm(factors * self.base_peak(HARMONICS * pace))
        history = self.steady_history(pace[0], HARMONICS * pace, by_mode.sum(axis=0))
        mode = int(np.abs(by_mode[:, factors.argmax()]).argmax())
        return Explanation(
            float(demand.value),
            float(peak),
            float(pace[0]),
            demand,
            *history,
            mode,
            float(HARMONICS[factors.argmax()] * pace[0]),
        )
