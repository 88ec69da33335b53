"""What a seismic analysis returns, in SI. Arrays run over the storeys from the bottom up."""

from dataclasses import dataclass

from calcs.check import Check
from calcs.terms import Step
from fem.arrays import Floats
from seismic.regularity import Irregularity
from seismic.rules import System


@dataclass(frozen=True, eq=False)
class SpectrumResults:
    """Each response is combined on its own, and is not yet scaled."""

    periods: Floats
    shapes: Floats
    """(modes, storeys), with a peak of 1."""
    effective_weights: Floats
    modal_shears: Floats
    """The base shear of each mode."""
    forces: Floats
    """These do not add up to the shears."""
    shears: Floats
    srss_shears: Floats
    displacements: Floats
    overturning: Floats
    scale: float
    """To the required share of the static base shear; never below 1."""


@dataclass(frozen=True, eq=False)
class DirectionResults:
    system: System
    empirical_period: float
    period: float
    reflection: float
    """B."""
    coefficient: float
    """C."""
    exponent: float
    """k."""
    redundancy: float
    """It is in every static force below and in the elements', and not in C, the spectrum's results or the drifts."""
    base_shear: float
    top_force: float
    forces: Floats
    """With the top force included."""
    shears: Floats
    overturning: Floats
    """At the foot of each storey."""
    diaphragm_forces: Floats
    working: tuple[Step, ...]
    stiffness: Floats | None
    spectrum: SpectrumResults | None
    drifts: Floats | None
    """Inelastic, by the chosen method."""
    stability: Floats | None
    torques: Floats | None
    """(2, storeys), static, anticlockwise about the centre of rigidity, for the two accidental senses."""
    twist_ratios: Floats | None
    amplification: Floats | None
    """Aj, as applied."""
    elements: dict[str, Floats]
    """The greatest shear in each wall or brace of either direction, by the chosen method; 0 where it is absent."""


@dataclass(frozen=True, eq=False)
class SeismicResults:
    edition: str
    is_strength_level: bool
    """The 3rd edition's forces are at working level, and must never enter strength combinations."""
    method: str
    weight: float
    x: DirectionResults
    y: DirectionResults
    curve: Floats
    """(k, 2): periods and B, to draw."""
    rigidity_centres: Floats | None
    torsional_stiffness: Floats | None
    vertical_coefficient: float
    """On the dead and live load of spans over 15 m and of beams with heavy point loads."""
    cantilever_coefficient: float
    whole_vertical_coefficient: float
    """On the dead load of the whole structure, up and down; 0 where it does not apply."""
    irregularities: tuple[Irregularity, ...]
    static_allowed: bool
    static_reason: str
    checks: tuple[Check, ...]
    """Their member is "x", "y" or "building", followed by the governing storey if there is one."""
    notes: tuple[str, ...]
