"""Modal response to harmonic forces and to impulses.

Everything works on products: for each pair of a walker's place and a listener's, the product of each mode's
mass-normalised amplitudes at the two. A response is then linear in the products, whatever the method.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from fem.arrays import Floats

Complex = NDArray[np.complex128]
_ROWS_AT_ONCE = 1024  # keeps the work in the processor's cache
_SAMPLES_PER_CYCLE = 24


@dataclass(frozen=True, eq=False)
class Oscillators:
    frequency: Floats
    damping: float

    def accelerance(self, forcing: Floats) -> Complex:
        """(modes, k) steady acceleration for a unit product and a unit force at each frequency."""
        ratio = forcing / self.frequency[:, None]
        return np.asarray(-(ratio**2) / (1 - ratio**2 + 2j * self.damping * ratio))

    def times(self, duration: float) -> Floats:
        count = max(200, int(duration * self.frequency.max() * _SAMPLES_PER_CYCLE))
        return (np.arange(count) + 0.5) * duration / count

    def ring_down(self, times: Floats) -> Floats:
        """(modes, k) velocity after a unit impulse, as the guides write it: a decaying sine."""
        turn = 2 * np.pi * self.frequency[:, None] * times
        return np.asarray(np.exp(-self.damping * turn) * np.sin(turn * np.sqrt(1 - self.damping**2)))

    def sweep(self, resonances: Floats, low: float, high: float, fineness: int) -> Floats:
        """Frequencies in a band, close enough round each resonance to catch its peak within 1% / fineness²."""
        step = self.damping / 4
        centres = np.round(np.log(resonances) / step)[:, None] * fineness
        near = np.unique(centres + np.arange(-5 * fineness, 5 * fineness + 1))
        return np.unique(np.exp(near * step / fineness).clip(low, high))


def in_blocks(function: Callable[[Floats], Floats], products: Floats) -> Floats:
    starts = range(0, len(products), _ROWS_AT_ONCE)
    return np.concatenate([function(products[start : start + _ROWS_AT_ONCE]) for start in starts])


def squared_amplitude(products: Floats, responses: Complex) -> Floats:
    """(pairs, k) from (modes, k)."""
    real, imaginary = products @ responses.real.copy(), products @ responses.imag.copy()
    real *= real
    real += np.square(imaginary, out=imaginary)
    return np.asarray(real)


def root_mean_square(products: Floats, histories: Floats) -> Floats:
    """Of each pair's sum of the (modes, k) histories, without forming the sums."""
    gram = histories @ histories.T / histories.shape[1]
    return np.asarray(np.sqrt(np.einsum("pm,pm->p", products @ gram, products).clip(0)))
