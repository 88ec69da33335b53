"""What a footfall method must supply."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from calcs.check import Comparison
from calcs.terms import Term, given
from fem.arrays import Floats
from floors.schema import Vibration
from floors.vibration.dynamics import Complex, Oscillators

BASE_RMS = 0.005
"""m/s², the threshold of perception from 4 to 8 Hz (ISO 10137). A response factor is a multiple of it."""
BASE_PEAK = BASE_RMS * 2**0.5
LEAST_FREQUENCY = 3.0  # under it, the first harmonic of walking or of jumping can resonate
FINE = 12
_STEPS_SHOWN = 3


@dataclass(frozen=True, eq=False)
class Explanation:
    """One walker's effect at one place."""

    factor: float
    peak_acceleration: float
    """Unweighted. For impulses, that of a steady sine with the same root mean square."""
    pace: float
    demand: Term
    """In the method's own measure."""
    times: Floats
    history: Floats
    """Acceleration over a few steps."""
    dominant_mode: int
    frequency: float
    """At which the floor mostly moves."""


class Method(ABC):
    edition: ClassVar[str]
    clauses: ClassVar[Mapping[str, str]]
    """For `resonant` and `impulsive`."""
    default_walker: ClassVar[float]
    limits: ClassVar[Mapping[str, float]]
    """Response factors, for the occupancies that the guide covers."""
    default_damping: ClassVar[float] = 0.03
    office_damping: ClassVar[float] = 0.03

    def __init__(self, table: Vibration, frequency: Floats) -> None:
        self.table, self.frequency = table, frequency
        usual = self.office_damping if table.occupancy == "office" else self.default_damping
        self.damping = table.damping or usual
        self.walker = table.walker or self.default_walker
        self.modes = Oscillators(frequency, self.damping)

    @property
    def limit(self) -> float | None:
        """As a response factor."""
        if self.table.acceleration_limit:
            return self.table.acceleration_limit / BASE_PEAK
        return self.table.response_limit or self.limits.get(self.table.occupancy)

    @abstractmethod
    def resonant(self, products: Floats) -> Floats:
        """The response factor of each pair, at its worst pace."""

    @abstractmethod
    def impulsive(self, products: Floats) -> Floats: ...

    @abstractmethod
    def explain_resonant(self, products: Floats) -> Explanation:
        """For one pair, on a finer sweep."""

    @abstractmethod
    def explain_impulsive(self, products: Floats) -> Explanation: ...

    def comparison(self, kind: str, found: Explanation, limit: float) -> Comparison:
        allowed = given("Rmax", limit, meaning="limit on the response factor")
        return Comparison("footfall", self.clauses[kind], found.demand, allowed)

    def steady_history(self, pace: float, forcing: Floats, amplitudes: Complex) -> tuple[Floats, Floats]:
        times = self.modes.times(_STEPS_SHOWN / pace)
        return times, (amplitudes @ np.exp(2j * np.pi * np.outer(forcing, times))).imag

    def step_history(self, pace: float, accelerations: Floats) -> tuple[Floats, Floats]:
        """Each step alone, as the guides take it, from each mode's first amplitude."""
        times = self.modes.times(1 / pace)
        steps = times + np.arange(_STEPS_SHOWN)[:, None] / pace
        return steps.ravel(), np.tile(accelerations @ self.modes.ring_down(times), _STEPS_SHOWN)


def frequency_in_range(frequency: Term) -> Comparison:
    least = given("fmin", LEAST_FREQUENCY, "frequency")
    return Comparison("floor-frequency", "the method's range", least, frequency)


def pace_range(table: Vibration, slowest: float, fastest: float) -> tuple[float, float]:
    """One end that is given moves the other if it must."""
    low, high = table.slowest_pace or slowest, table.fastest_pace or fastest
    return (low, max(low, high)) if table.slowest_pace else (min(low, high), high)
