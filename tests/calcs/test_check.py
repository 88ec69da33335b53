"""A check finds its worst place, and never passes by accident."""

import numpy as np
import pytest

from calcs.check import Comparison, NotCovered, record
from calcs.terms import given


def compare(demand, capacity, applies=True):
    terms = given("D", np.array(demand, float), "force"), given("R", np.array(capacity, float), "force")
    return Comparison("bending", "F2", *terms, applies)


def test_the_worst_ratio_governs_where_the_rule_applies():
    finding = compare([[9, 8, 1], [1, 3, 50]], [10, 4, 1], np.array([True, True, False]))
    check = record(finding, "B1", "fe", "edition", [[0, 0], [1, 5], [2, 0]])
    assert (check.demand, check.capacity, check.ratio, check.at) == (8, 4, 2, (1, 5))
    assert (check.kind, check.passed) == ("force", False)


@pytest.mark.parametrize("capacity", [0.0, -0.0, -5.0])
def test_no_capacity_fails_with_a_finite_ratio(capacity):
    check = record(compare(1, capacity), "B1", "fe", "")
    assert not check.passed
    assert np.isfinite(check.ratio)


@pytest.mark.parametrize(("demand", "capacity"), [(np.nan, 1), (1, np.nan), (-1, np.nan), (1, np.inf)])
def test_what_is_not_a_number_stops_the_run(demand, capacity):
    with pytest.raises(ArithmeticError, match="bending"):
        record(compare([0.5, demand], [1, capacity]), "B1", "fe", "")


def test_only_round_off_is_forgiven():
    assert compare(3 * 0.0254, 0.0762).passed
    assert compare(0.1 + 0.2, 0.3).passed
    assert not compare(1.00001, 1).passed


def test_an_effect_of_the_other_sense_is_no_demand():
    check = record(compare(-3, 2), "B1", "fe", "")
    assert (check.demand, check.ratio, check.passed) == (0, 0, True)


def test_what_is_not_covered_does_not_pass():
    check = record(NotCovered("bending", "F4", "The web is slender."), "B1", "fe", "")
    assert (check.passed, check.ratio, check.reason) == (False, None, "The web is slender.")
