"""The working that is printed is the calculation that was made."""

import operator

import numpy as np
import pytest
from hypothesis import assume, settings
from hypothesis import given as for_all
from hypothesis import strategies as st

from calcs.terms import PI, Term, choose, given, greatest, least, sqrt, value_at, working
from tests.calcs.formulas import evaluate

A, B, C = given("a", 2.0), given("b", 3.0), given("c", 5.0, "length")
_JOINS = [operator.add, operator.sub, operator.mul, operator.truediv, least, greatest]
_EXPRESSIONS = st.recursive(
    st.sampled_from([A, B, C, PI, given("n", -1.7), Term(0.85), Term(1075e5)]),
    lambda inner: (
        st.builds(lambda join, a, b: join(a, b), st.sampled_from(_JOINS), inner, inner)
        | st.builds(operator.pow, inner, st.sampled_from([2, 3, 1.5, 1 / 3]))
        | st.builds(lambda term: sqrt(term**2), inner)
    ).filter(lambda term: 1e-3 < abs(term.value) < 1e12),
    max_leaves=8,
)


@settings(derandomize=True, deadline=None)
@for_all(st.data())
def test_any_formula_evaluates_to_its_value(data):
    with np.errstate(all="ignore"):
        term = data.draw(_EXPRESSIONS)
    assume(term.operator)
    (step,) = working([term.named("x")])
    # Regrouping a × (b / c) changes only the round-off, which a difference can magnify.
    assert evaluate(step.template, [f.value for f in step.inputs]) == pytest.approx(term.value, rel=1e-4)


@pytest.mark.parametrize(
    ("term", "formula"),
    [
        (A - (B - C), "a − (b − c)"),
        (A / (B * C), "a / (b × c)"),
        (np.float64(2) * (A + B), "2 × (a + b)"),
        (PI * C**2 / 4, "π × (c)² / 4"),
        (least(1, sqrt(A + B)), "min(1, √(a + b))"),
    ],
)
def test_brackets_are_only_where_needed(term, formula):
    assert working([term.named("x")])[0].formula == formula


def test_each_place_shows_its_own_branch():
    span = given("L", np.array([1.0, 9.0]), "length")
    term = choose(span > 5, (span / 8).named("long"), (2 * span).named("short")).named("x")
    assert [step.result.symbol for step in working([term], (0,))] == ["short", "x"]
    assert [step.result.value for step in working([term], (1,))] == [1.125, 1.125]


def test_steps_come_once_and_before_their_use():
    shared = (A * given("q", 4.0, meaning="a load")).named("s")
    steps = working([(shared + 1).named("x"), (shared * shared).named("y")])
    assert [step.result.symbol for step in steps] == ["q", "s", "x", "y"]


def test_a_place_is_found_under_broadcasting():
    shapes = np.array([[1.0], [2.0]]), np.array([3.0, 4.0, 5.0]), 6.0
    assert [value_at(given("x", value), (1, 2)) for value in shapes] == [2, 5, 6]


def test_an_unnamed_result_is_refused():
    with pytest.raises(ValueError, match="named"):
        working([A + B])
