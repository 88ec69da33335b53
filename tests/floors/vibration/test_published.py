"""The footfall methods against published examples, which print three figures."""

import numpy as np
import pytest
from pytest import approx

from calcs.units import GRAVITY
from floors.schema import Vibration
from floors.vibration.ccip016 import Ccip016
from floors.vibration.dg11 import DesignGuide11
from floors.vibration.p354 import P354, simplified_factor

PUBLISHED = 0.02
POUND, INCH = 4.4482216, 0.0254

# AISC Design Guide 11, Example 7.1: each mode's frequency, and its amplitude in √(in / kip s²).
EXAMPLE_MODES = {
    3.49: 0.449, 4.89: 0.513, 7.05: 1.67, 7.31: 0.553, 8.07: 1.47, 8.85: 1.83, 9.35: 2.57, 9.42: 0.565, 10.1: 1.80,
    10.4: 0.649, 10.9: 1.35, 12.0: 1.93, 12.6: 3.15, 13.3: 0.286, 14.5: 0.832, 14.7: 0.044, 15.5: 1.00, 16.9: 1.47,
    17.5: 1.18, 17.6: 1.08, 18.6: 1.93, 19.8: 0.810,
}  # fmt: skip


def test_design_guide_example_7_1_resonant():
    """The example gives the response function's peak, 0.0344 %g/lb, which one mode is sized to have."""
    product = 0.0344e-2 * GRAVITY / POUND * 2 * 0.025
    found = DesignGuide11(Vibration(damping=0.025), np.array([3.49])).explain_resonant(np.array([product]))
    assert found.peak_acceleration / GRAVITY == approx(0.374e-2, rel=PUBLISHED)


def test_design_guide_example_7_1_impulsive():
    method = DesignGuide11(Vibration(damping=0.025), np.array(list(EXAMPLE_MODES)))
    found = method.explain_impulsive(np.square(list(EXAMPLE_MODES.values())) * INCH / (1000 * POUND))
    assert (method.frequency[found.dominant_mode], found.pace) == approx((12.6, 2.1))
    assert found.peak_acceleration / GRAVITY == approx(0.314e-2, rel=PUBLISHED)
    assert found.history.max() / GRAVITY == approx(0.865e-2, rel=PUBLISHED)


@pytest.mark.parametrize(
    ("frequency", "mass", "factor"), [(9.30, 10226.8, 9.48), (13.6, 1181.26, 39.99)], ids=["D.1", "D.2"]
)
def test_p354_examples(frequency, mass, factor):
    assert simplified_factor(frequency, mass, 0.0468, "wg", 746) == approx(factor, rel=PUBLISHED)


def beam_mode(per_length):
    """A 6 m simple span with EI = 7e7 N m², at midspan, as compared with Autodesk Robot."""
    return np.array([np.pi / 2 / 36 * np.sqrt(7e7 / per_length)]), np.array([1 / (3 * per_length)])


def test_a_resonant_beam_by_ccip016():
    frequency, product = beam_mode(4400)
    table = Vibration(
        method="ccip016", damping=0.03, walker="747 N", path_length=f"{20 * 0.75 / 1.65} m"
    )  # N = 20
    found = Ccip016(table, frequency).explain_resonant(product)
    assert (found.peak_acceleration, found.factor) == approx((0.0633, 8.91), rel=PUBLISHED)


def test_a_resonant_beam_by_p354():
    frequency, product = beam_mode(4400)
    pace = frequency[0] / 3
    path = 20 * (1.67 * pace**2 - 4.83 * pace + 4.5) / pace
    given = {"method": "p354", "damping": 0.03, "walker": "747 N", "weighting": "wg"}
    # Robot's 10.05 is what full resonance gives; over 20 steps the guide's formula gives 9.85 by hand.
    assert P354(Vibration(**given), frequency).explain_resonant(product).factor == approx(
        10.05, rel=PUBLISHED
    )
    limited = P354(Vibration(**given, path_length=f"{path} m"), frequency).explain_resonant(product)
    assert limited.factor == approx(9.85, rel=0.002)


def test_the_impulses_on_the_resonant_beam_by_ccip016():
    """Under 8 Hz, Robot's factor of 5.399 rests on a threshold of acceleration."""
    frequency, product = beam_mode(4400)
    method = Ccip016(Vibration(method="ccip016", damping=0.03, fastest_pace="2.2 Hz"), frequency)
    assert method.explain_impulsive(product).factor == approx(5.399, rel=PUBLISHED)
    assert method.impulsive(product[None]) == approx(5.399, rel=PUBLISHED)


def test_an_impulsive_beam_by_ccip016():
    frequency, product = beam_mode(500)
    method = Ccip016(Vibration(method="ccip016", damping=0.03, fastest_pace="2.2 Hz"), frequency)
    assert method.explain_impulsive(product).factor * 1e-4 == approx(1.199e-3, rel=PUBLISHED)
    assert not method.resonant(product[None]).any()


@pytest.mark.parametrize("method", [DesignGuide11, P354, Ccip016])
@pytest.mark.parametrize("damping", [0.005, 0.03, 0.1])
def test_the_maps_sweep_is_within_one_percent_of_the_fine_one(method, damping):
    rng = np.random.default_rng(1)
    chosen = method(Vibration(damping=damping), np.sort(rng.uniform(4, 20, 25)))
    products = rng.standard_normal((20, 25)) * rng.standard_normal((20, 25)) * 1e-5
    fine = [chosen.explain_resonant(row).factor for row in products]
    assert chosen.resonant(products) == approx(fine, rel=0.01)


def test_a_mode_past_20_hz_does_not_loosen_the_design_guides_limit():
    products = np.array([1.0, 1.05]) * 1e-4
    both, one = (DesignGuide11(Vibration(), np.array(hertz)) for hertz in ([12.0, 23.0], [12.0]))
    least = one.impulsive(products[None, :1])[0] * (1 - 1e-3)  # the two sample time differently
    assert min(both.impulsive(products[None])[0], both.explain_impulsive(products).factor) >= least


def test_the_governing_mode_is_one_that_moves_the_point():
    method = DesignGuide11(Vibration(), np.array([6.0, 6.05, 6.1]))
    assert method.explain_resonant(np.array([1.0, 0.0, 1.0]) * 1e-4).dominant_mode != 1
