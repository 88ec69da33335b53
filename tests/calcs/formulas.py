"""Reads a printed working back, as someone checking it with a calculator would."""

import math
import re

import pytest

from calcs.units import unit_system

_NOTATION = {"×": "*", "−": "-", "²": "**2", "³": "**3", "⁴": "**4", "^": "**", "√": "sqrt", "π": "pi"}
_FUNCTIONS = {"sqrt": math.sqrt, "pi": math.pi, "min": min, "max": max}
# Powers of force and of length.
_DIMENSIONS = {
    "": (0, 0),
    **dict.fromkeys(("length", "dimension", "deflection", "area_per_width"), (0, 1)),
    **dict.fromkeys(("force", "moment_per_width"), (1, 0)),
    **dict.fromkeys(("line_load", "force_per_width"), (1, -1)),
    "moment": (1, 1),
    "stress": (1, -2),
    "area": (0, 2),
    "modulus": (0, 3),
    "inertia": (0, 4),
    "warping": (0, 6),
}


def evaluate(template, values):
    text = re.sub("|".join(map(re.escape, _NOTATION)), lambda sign: _NOTATION[sign[0]], template)
    return eval(text.format(*(f"({value!r})" for value in values)), dict(_FUNCTIONS))


def _in_other_units(figure):
    force, length = _DIMENSIONS[figure.kind]
    return figure.value * 7.0**force * 3.0**length


def assert_reads_true(steps):
    """Each formula gives the value shown, in any consistent units, and no symbol has two values."""
    seen = {}
    for step in steps:
        for figure in (step.result, *step.inputs):
            assert math.isfinite(figure.value), step
            assert not figure.kind or figure.kind in unit_system("SI").labels, step
            assert seen.setdefault(figure.symbol, figure.value) == pytest.approx(figure.value), figure.symbol
        if not step.template:
            continue
        for read in (lambda figure: figure.value, _in_other_units):
            values = [read(figure) for figure in step.inputs]
            # Constants are printed to six figures, and a difference may cancel to round-off.
            cancelled = 1e-9 * max(
                (abs(read(f)) for f in step.inputs if f.kind == step.result.kind), default=0
            )
            assert evaluate(step.template, values) == pytest.approx(
                read(step.result), 1e-5, cancelled + 1e-12
            ), step
