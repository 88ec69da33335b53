"""The equivalent static method."""

from dataclasses import dataclass

import numpy as np

from calcs.terms import Term, given, greatest, least
from fem.arrays import Floats
from seismic.model import Direction, StoreyModel
from seismic.rules import Rules
from seismic.spectrum import coefficient

_SECOND, _METRE = given("t1", 1.0, "period"), given("H1", 1.0, "length")


@dataclass(frozen=True, eq=False)
class StaticForces:
    """Without the redundancy factor."""

    period: Term
    coefficient: Term
    exponent: Term
    base_shear: Term
    top_force: float
    forces: Floats
    """With the top force included."""


def above(values: Floats) -> Floats:
    """For each storey, the sum over its own floor and those above, along the last axis."""
    return np.flip(np.cumsum(np.flip(values, -1), -1), -1)


def weights(model: StoreyModel) -> Floats:
    return np.array([storey.weight for storey in model.storeys])


def levels(model: StoreyModel) -> Floats:
    return np.cumsum([storey.height for storey in model.storeys])


def empirical_period(rules: Rules, direction: Direction, height: float) -> Term:
    system = direction.system
    power = 0.9 if rules.is_fourth and system.period_class == "concrete_frame" else 0.75
    period = (
        rules[f"period_{system.period_class}"] * (given("H", height, "length") / _METRE) ** power * _SECOND
    )
    if direction.has_infill and system.is_moment_frame:
        period = rules["infill"] * period
    return period.named("Te", "period", "empirical period")


def design_period(rules: Rules, direction: Direction, height: float) -> Term:
    period = empirical = empirical_period(rules, direction, height)
    if direction.analytical_period:
        period = least(given("Ta", direction.analytical_period, "period"), rules["period_cap"] * empirical)
        period = greatest(empirical, period) if rules.is_fourth else period
    return period.named("T", "period", "design period")


def _exponent(rules: Rules, period: Term) -> Term:
    if not rules.is_fourth:
        return given("k", 1.0, meaning="the 3rd edition's forces are linear in height")
    return least(2, greatest(1, 0.5 * period / _SECOND + 0.75)).named("k", meaning="exponent on height")


def _distribute(
    rules: Rules, model: StoreyModel, direction: Direction, period: Term, spectral: Term
) -> StaticForces:
    site, weight = model.site, weights(model)
    lowest = rules["least_C"] * given("A", site.acceleration) * given("I", site.importance)
    ratio, exponent = (
        greatest(spectral, lowest).named("C", meaning="base shear coefficient"),
        _exponent(rules, period),
    )
    whole = given("W", weight.sum(), "force", "seismic weight")
    if direction.forces:
        shear = given("V", sum(direction.forces), "force", "the sum of the forces given")
        return StaticForces(
            period, (shear / whole).named("C"), exponent, shear, 0.0, np.array(direction.forces)
        )
    shear, top = (ratio * whole).named("V", "force", "base shear"), 0.0
    if not rules.is_fourth and period > 0.7:
        top = float(min(rules["top_force"] * period.value, 0.25) * shear.value)
    shape = weight * levels(model) ** exponent.value
    forces = (shear.value - top) * shape / shape.sum()
    forces[-1] += top
    return StaticForces(period, ratio, exponent, shear, top, forces)


def static_forces(rules: Rules, model: StoreyModel, direction: Direction) -> StaticForces:
    period = design_period(rules, direction, model.height)
    return _distribute(
        rules, model, direction, period, coefficient(rules, model.site, direction.system.behaviour, period)
    )


def drift_forces(rules: Rules, model: StoreyModel, direction: Direction, strength: StaticForces) -> Floats:
    """For drift the analytical period is not capped, except in an essential building."""
    analytical = direction.analytical_period or 0.0
    if analytical <= strength.period.value or model.site.importance >= 1.4:
        return strength.forces
    period = given("Ta", analytical, "period")
    spectral = least(coefficient(rules, model.site, direction.system.behaviour, period), strength.coefficient)
    return _distribute(rules, model, direction, period, spectral).forces


def diaphragm_forces(rules: Rules, model: StoreyModel, forces: Floats) -> Floats:
    weight, ground = weights(model), model.site.acceleration * model.site.importance
    bounds = rules["diaphragm_least"] * ground, rules["diaphragm_most"] * ground
    return np.asarray(weight * np.clip(above(forces) / above(weight), *bounds))


def overturning_moments(model: StoreyModel, shears: Floats) -> Floats:
    """At the foot of each storey, along the last axis."""
    return above(shears * [storey.height for storey in model.storeys])
