"""A storey model's whole seismic analysis."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from calcs.check import Check, Comparison, record
from calcs.terms import given, working
from fem.arrays import Floats
from seismic import limits, regularity, static
from seismic.coupled import coupled_actions
from seismic.modal import StoreyModes, srss, storey_modes
from seismic.model import AXES, StoreyModel
from seismic.regularity import Irregularity
from seismic.results import DirectionResults, SeismicResults, SpectrumResults
from seismic.rules import Rules
from seismic.spectrum import reflection
from seismic.static import above
from seismic.torsion import SENSES, Diaphragms, StoreyActions, amplification, diaphragms, twist_ratios


class _Axis:
    """The earthquake along one axis."""

    def __init__(self, rules: Rules, model: StoreyModel, axis: int, floors: Diaphragms | None) -> None:
        self.rules, self.model, self.axis, self.floors = rules, model, axis, floors
        self.direction = model.directions[axis]
        self.static = static.static_forces(rules, model, self.direction)
        stated = [storey.stiffness[axis] for storey in model.storeys if storey.stiffness]
        self.stiffness = floors.stiffness[:, axis] if floors else np.array(stated) if stated else None
        self.modes: StoreyModes | None = None
        if self.stiffness is not None:
            self.modes = storey_modes(rules, model, self.stiffness, self.direction.system.behaviour)
        self.twist = twist_ratios(rules, floors, axis, self.static.forces) if floors else None
        self.scale = 1.0

    def irregularities(self) -> Iterator[Irregularity]:
        if self.stiffness is not None:
            yield from regularity.soft_storeys(self.model, self.axis, self.stiffness)
        if self.twist:
            yield from regularity.twisting_storeys(self.model, self.axis, self.twist[0])

    @cached_property
    def amplification(self) -> Floats:
        """Only where the floors' edges are known, since it depends on them."""
        storeys = self.model.storeys
        if self.twist and self.model.amplify_torsion and all(storey.corner for storey in storeys):
            return amplification(self.twist[1])
        return np.ones(len(storeys))

    def scale_to(self, share: float) -> None:
        if self.modes:
            self.scale = max(
                1.0, share * self.static.base_shear.value / self.modes.cqc(self.modes.forces.sum(axis=1))
            )

    def _actions(self, floors: Diaphragms, static_forces: Floats) -> StoreyActions:
        return self._modal_actions or floors.actions(self.axis, static_forces)

    @cached_property
    def _modal_actions(self) -> StoreyActions | None:
        """Coupling sheds base shear, which is put back, so that the elements carry what is reported."""
        if self.model.method == "static" or not self.modes or not self.floors:
            return None
        actions = coupled_actions(self.rules, self.model, self.floors, self.axis)
        reported = self.scale * self.modes.cqc(self.modes.forces.sum(axis=1))
        return actions.scaled(max(1.0, float(reported / actions.combine(actions.shears[:, self.axis, 0]))))

    def _accidental_of(self, floors: Diaphragms, actions: StoreyActions) -> Floats:
        """From floor forces that add up to the combined shears."""
        return self._accidental(floors, -np.diff(actions.combine(actions.shears[:, self.axis]), append=0))

    def _accidental(self, floors: Diaphragms, forces: Floats) -> Floats:
        return floors.accidental_torque(self.rules, self.axis, forces, self.amplification)

    def element_forces(self) -> dict[str, Floats]:
        if not (floors := self.floors):
            return {}
        actions = self._actions(floors, self.static.forces)
        both = floors.element_forces(actions) + np.abs(self._accidental_of(floors, actions) * floors.turning)
        return dict(zip(floors.names, both * self.direction.redundancy, strict=True))

    def elastic_drifts(self, stiffness: Floats) -> Floats:
        """At the mass centre, or at the worse edge of a building that twists."""
        forces = static.drift_forces(self.rules, self.model, self.direction, self.static)
        if not (floors := self.floors) or not self.twist:
            if self.modes and self.model.method == "spectrum":
                return self.scale * self.modes.cqc(above(self.modes.forces) / stiffness)
            return above(forces) / stiffness
        across, actions = 1 - self.axis, self._actions(floors, forces)
        torque, twists = self._accidental_of(floors, actions), regularity.twists(self.twist[0].max())
        lines = floors.edges[:, across].T if twists else floors.mass_centre[:, across][None]
        drifts = [
            floors.drift(self.axis, actions, at) + np.abs(floors.turn_drift(self.axis, torque, at))
            for at in lines
        ]
        return np.asarray(np.max(drifts, axis=0))

    @cached_property
    def sway_checks(self) -> list[Comparison]:
        """Stability, then drift."""
        if self.stiffness is None:
            return []
        storeys, system = self.model.storeys, self.direction.system
        gravity, heights = (
            above(np.array([one.gravity for one in storeys])),
            np.array([one.height for one in storeys]),
        )
        stability = limits.stability_check(self.rules, system, gravity, self.stiffness, heights)
        elastic, period = self.elastic_drifts(self.stiffness), self.static.period.value
        return [
            stability,
            limits.drift_check(
                self.rules, self.model, self.direction, period, elastic, stability.demand.value
            ),
        ]

    def overturning_check(self) -> Iterator[Comparison]:
        """About the nearer edge of the lowest floor, at the underside of the foundation."""
        storeys, axis = self.model.storeys, self.axis
        centres, base = [storey.mass_centre[axis] for storey in storeys if storey.mass_centre], storeys[0]
        if not base.size or len(centres) < len(storeys):
            return
        weight = static.weights(self.model)
        from_edge = weight @ centres / weight.sum() - base.low_edge(axis)
        arm = given(
            "a",
            min(from_edge, base.size[axis] - from_edge),
            "length",
            "from the mass centre to the nearer edge",
        )
        moment = (
            self.direction.redundancy
            * self.static.forces
            @ (static.levels(self.model) + self.model.foundation_depth)
        )
        demand = self.rules["overturning"] * given(
            "Mo", moment, "moment", "of the static forces, about the foundation"
        )
        resisting = (given("W", weight.sum(), "force") * arm).named(
            "Mr", "moment", "without the foundation's weight"
        )
        yield Comparison("overturning", "overturning", demand.named("Mreq", "moment"), resisting)

    def _spectrum(self) -> SpectrumResults | None:
        if not (modes := self.modes) or self.stiffness is None:
            return None
        shears = above(modes.forces)
        responses = (
            modes.forces,
            shears,
            (shears / self.stiffness).cumsum(axis=1),
            static.overturning_moments(self.model, shears),
        )
        forces, combined, sway, moments = map(modes.cqc, responses)
        modal = modes.periods, modes.shapes, modes.effective_weights, shears[:, 0]
        return SpectrumResults(*modal, forces, combined, srss(shears), sway, moments, float(self.scale))

    def results(self) -> DirectionResults:
        rules, model, found, factor = self.rules, self.model, self.static, self.direction.redundancy
        forces, torques = factor * found.forces, None
        if self.floors:
            torques = self.floors.torque(self.axis, forces) + SENSES * self._accidental(self.floors, forces)
        stability, drifts = [one.demand.value for one in self.sway_checks] or (None, None)
        return DirectionResults(
            system=self.direction.system,
            empirical_period=float(static.empirical_period(rules, self.direction, model.height).value),
            period=float(found.period.value),
            reflection=float(reflection(rules, model.site, found.period).value),
            coefficient=float(found.coefficient.value),
            exponent=float(found.exponent.value),
            redundancy=factor,
            base_shear=float(forces.sum()),
            top_force=factor * found.top_force,
            forces=forces,
            shears=above(forces),
            overturning=static.overturning_moments(model, above(forces)),
            diaphragm_forces=static.diaphragm_forces(rules, model, forces),
            working=working([found.period, found.base_shear, found.exponent]),
            stiffness=self.stiffness,
            spectrum=self._spectrum(),
            drifts=drifts,
            stability=stability,
            torques=torques,
            twist_ratios=self.twist[0] if self.twist else None,
            amplification=self.amplification if self.twist else None,
            elements=self.element_forces(),
        )


def _notes(rules: Rules, model: StoreyModel, axes: list[_Axis]) -> Iterator[str]:
    if not rules.is_fourth:
        yield "The 3rd edition's forces are at working level. Never put them in strength combinations."
    if axes[0].stiffness is None:
        yield "No stiffness is given, so drift, P-delta, soft storeys and torsion are not checked."
    elif not axes[0].floors:
        yield "No elements are given, so torsion is not checked, and drift leaves it out."
    for axis in axes:
        wanted = amplification(axis.twist[1]).max() if axis.twist else 1.0
        if wanted > axis.amplification.max() + 1e-3:
            why = (
                "amplify_torsion is off"
                if not model.amplify_torsion
                else "the floors' edges are unknown: give each its outline"
            )
            yield (
                f"Along {AXES[axis.axis]}, the accidental torsion should be amplified by up to about "
                f"{wanted:.2f}. It is not, as {why}."
            )
        if 0 < (axis.direction.analytical_period or 0) < axis.static.period.value:
            yield (
                f"Along {AXES[axis.axis]}, the empirical period of {axis.static.period.value:.2f} s is used, "
                "as the one given is shorter. A stiffer building may draw more force."
            )
        if axis.modes and (axis.direction.analytical_period or 0) > 1.25 * axis.modes.periods[0]:
            yield (
                f"Along {AXES[axis.axis]}, the period given is {axis.direction.analytical_period:g} s, but the "
                f"storeys' stiffness gives {axis.modes.periods[0]:.2f} s. Check both: a long period lowers the forces."
            )
        if axis.direction.forces:
            yield f"The forces along {AXES[axis.axis]} are the file's own, not the standard's."
    if not all(storey.size and storey.mass_centre for storey in model.storeys):
        yield "Overturning is not checked: it needs each floor's size and mass centre."
    elif not model.storeys[0].corner:
        yield "Overturning rests on an estimate of where the lowest floor's edges are. Give it its outline."


def _record(rules: Rules, model: StoreyModel, member: str, finding: Comparison) -> Check:
    if index := finding.worst[1]:
        member += f", storey {model.storeys[index[0]].name}"
    return record(finding, member, "hand", rules.edition)


def _curve(rules: Rules, model: StoreyModel, longest: float) -> Floats:
    site = model.site
    corners = [period for period, _ in site.spectrum] or rules.soil(site.soil, site.acceleration)[:2]
    periods = np.union1d(
        np.linspace(0, corners[-1] if site.spectrum else max(4, 1.2 * longest), 161), corners
    )
    return np.column_stack([periods, reflection(rules, site, given("T", periods, "period")).value])


def analyse_storeys(rules: Rules, model: StoreyModel) -> SeismicResults:
    """Every storey has elements, or a stiffness, or none has either."""
    site, floors = model.site, diaphragms(model) if model.storeys[0].elements else None
    axes = [_Axis(rules, model, axis, floors) for axis in range(2)]
    found = [*regularity.heavy_storeys(model), *(one for axis in axes for one in axis.irregularities())]
    checks, notes = [], []
    for name, axis in zip(AXES, axes, strict=True):
        if not axis.direction.system.is_confirmed:
            rules.rests_on(f"R = {axis.direction.system.behaviour:g} for {axis.direction.system.name}")
        if axis.modes:
            extreme = any(one.kind in (regularity.VERY_SOFT, regularity.EXTREME_TORSION) for one in found)
            axis.scale_to(
                rules[
                    "scale_extreme"
                    if extreme
                    else "scale_irregular"
                    if found or model.is_irregular
                    else "scale_regular"
                ]
            )
        system, advice = limits.system_check(rules, model, axis.direction.system)
        notes += [f"Along {name}, {advice}"] if advice else []
        checks += [
            _record(rules, model, name, one) for one in (system, *axis.sway_checks, *axis.overturning_check())
        ]
        if (
            not rules.is_fourth
            and not site.spectrum
            and axis.static.period > rules.soil(site.soil, site.acceleration)[1]
        ):
            rules.rests_on("The 3rd edition's spectrum past Ts")
    highest, reason = limits.static_height_limit(rules, model, found)
    whole = list(limits.extreme_irregularity(rules, model, found))
    if model.method == "static" and np.isfinite(highest):
        height, limit = given("H", model.height, "length"), given("Hmax", highest, "length", reason)
        whole.append(Comparison("static-method", "the range of the static method", height, limit))
        if not whole[-1].passed:
            why = f"it is at least {highest:.0f} m tall and {reason}" if highest else reason
            notes.append(f'The static method is not allowed, as {why}. Set method = "spectrum" in [seismic].')
    x, y = (axis.results() for axis in axes)
    vertical = rules["vertical"] * site.acceleration * site.importance
    return SeismicResults(
        edition=rules.edition,
        is_strength_level=rules.is_fourth,
        method=model.method,
        weight=float(static.weights(model).sum()),
        x=x,
        y=y,
        curve=_curve(rules, model, max(x.period, y.period)),
        rigidity_centres=floors.rigidity_centre if floors else None,
        torsional_stiffness=floors.torsional_stiffness if floors else None,
        vertical_coefficient=vertical,
        cantilever_coefficient=vertical * rules["cantilever"],
        whole_vertical_coefficient=vertical if rules.is_fourth and site.acceleration >= 0.35 else 0.0,
        irregularities=tuple(found),
        static_allowed=model.height <= highest * (1 + 1e-9),
        static_reason=reason,
        checks=(*checks, *(_record(rules, model, "building", one) for one in whole)),
        notes=(*notes, *_notes(rules, model, axes)),
    )
