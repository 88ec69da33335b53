"""The closed forms against the modal equations, stepped through time by SciPy."""

import numpy as np
import pytest
from pytest import approx
from scipy.signal import lsim

from floors.schema import Vibration
from floors.vibration.ccip016 import Ccip016
from floors.vibration.dg11 import DesignGuide11
from floors.vibration.p354 import P354

FREQUENCY, DAMPING = np.array([5.9, 6.3, 8.4, 11.5]), 0.03
OMEGA = 2 * np.pi * FREQUENCY
PRODUCTS = pytest.mark.parametrize(
    "products", [np.array([4, 3, 2, 5]) * 1e-5, np.array([4, -3, 2, -5]) * 1e-5], ids=["same place", "apart"]
)
STEPPING = 0.002  # a force taken as linear between 500 points a step loses under 0.1%


def integrate(products, times, force, velocity=(0, 0, 0, 0)):
    """The acceleration and the velocity at the listener."""
    motion = np.hstack([-np.diag(OMEGA**2), -np.diag(2 * DAMPING * OMEGA)])
    state, none = np.vstack([np.eye(4, 8, 4), motion]), np.zeros(4)
    outputs = np.vstack([products @ motion, np.append(none, products)])
    system = state, np.append(none, none + 1)[:, None], outputs, [[products.sum()], [0]]
    return lsim(system, force, times, np.append(none, velocity))[1].T


def steady_peak(products, pace, amplitudes):
    """√2 times the root mean square over the thirtieth step."""
    times = np.arange(30 * 500) / 500 / pace
    force = sum(size * np.sin(2 * np.pi * h * pace * times) for h, size in enumerate(amplitudes, 1))
    return np.sqrt(2 * np.mean(integrate(products, times, force)[0][-500:] ** 2))


def after_impulse(products, pace, impulses):
    times = np.arange(4001) / 4000 / pace
    return np.sqrt(np.trapezoid(integrate(products, times, 0 * times, impulses) ** 2, times) * pace)


@PRODUCTS
def test_resonance_by_ccip016(products):
    found = Ccip016(Vibration(damping=DAMPING), FREQUENCY).explain_resonant(products)
    f = found.pace * np.arange(1, 5)
    alpha = [0.41 * (f[0] - 0.95), 0.069 + 0.0056 * f[1], 0.033 + 0.0064 * f[2], 0.013 + 0.0065 * f[3]]
    assert found.peak_acceleration == approx(
        steady_peak(products, found.pace, 700 * np.array(alpha)), rel=STEPPING
    )


@PRODUCTS
def test_resonance_by_design_guide_11(products):
    found = DesignGuide11(Vibration(damping=DAMPING), FREQUENCY).explain_resonant(products)
    force = 0.09 * np.exp(-0.075 * found.frequency) * 747.3
    assert found.peak_acceleration == approx(
        steady_peak(products, found.frequency / 3, [0, 0, force]), rel=STEPPING
    )


@PRODUCTS
def test_p354_adds_the_modes_to_no_less_than_their_history(products):
    found = P354(Vibration(damping=DAMPING), FREQUENCY).explain_resonant(products)
    alpha = np.array([0.436, 0.006, 0.007, 0.007]) * (found.pace * np.arange(1, 5) + [-0.95, 12.3, 5.2, 2])
    assert found.peak_acceleration >= steady_peak(products, found.pace, 746 * alpha) * (1 - STEPPING)


@PRODUCTS
@pytest.mark.parametrize(
    ("method", "constant"), [(DesignGuide11, 747.3 / 17.8), (P354, 60 * 746 / 700), (Ccip016, 54)]
)
def test_impulses(products, method, constant):
    found = method(Vibration(damping=DAMPING), FREQUENCY).explain_impulsive(products)
    acceleration, _ = after_impulse(products, found.pace, constant * found.pace**1.43 / FREQUENCY**1.3)
    # The guides write a plain decaying sine, which drops terms of the order of the damping.
    assert found.peak_acceleration == approx(2**0.5 * acceleration, rel=DAMPING)


@PRODUCTS
def test_ccip016s_velocity(products):
    """The guide's decaying sine is a quarter of a cycle from the true velocity, which shifts its mean square."""
    found = Ccip016(Vibration(damping=DAMPING), FREQUENCY).explain_impulsive(products)
    _, velocity = after_impulse(products, found.pace, 54 * found.pace**1.43 / FREQUENCY**1.3)
    assert found.factor * 0.005 / OMEGA[0] == approx(velocity, rel=DAMPING)
