"""The check of a beam that an overhang twists while the concrete is wet, because no span lies behind it.

The twist bends each flange sideways. That share of its strength is added to the share that bending takes, and grows as
the beam nears buckling.
"""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from calcs.check import Comparison, Finding
from calcs.steel.en1993 import critical_moment
from calcs.terms import given, least
from fem.arrays import Floats
from floors.design.beam import EITHER, DesignBeam
from floors.design.codes.code import Code

_PHI = 0.9
_NEAREST_BUCKLING = 0.9  # past this, any real twist fails


def bimoments(x: Floats, torque: Floats, length: float, decay: float) -> Floats:
    """Between two forks, at each of the torques. `decay` is the root of GJ over ECw."""
    near, far = decay * np.minimum.outer(x, x), decay * (length - np.maximum.outer(x, x))
    whole = decay * length
    # sinh(near) sinh(far) / sinh(whole), in a form that cannot overflow.
    influence = np.exp(near + far - whole) * np.expm1(-2 * near) * np.expm1(-2 * far) / -np.expm1(-2 * whole)
    return np.asarray(influence @ torque / (2 * decay))


def _flange_moments(beam: DesignBeam, torques: Floats) -> tuple[Floats, Floats]:
    """(2, n) from the (n, 2) torques, and the length that twists at each station."""
    section, path, x = beam.member.section, beam.site.path, beam.site.x
    decay = np.sqrt(section.torsion / (2 * (1 + beam.floor.steel.poisson)) / max(section.warping, 1e-20))
    middle, moments, lengths = (
        np.repeat(x.reshape(-1, 2).mean(axis=1), 2),
        np.zeros((len(x), 2)),
        np.ones(len(x)),
    )
    for start, end in pairwise(sorted({*path.braces, *path.tips})):
        own = (middle > start) & (middle < end)
        at, length, torque = x[own] - start, end - start, torques[own]
        if start in path.tips or end in path.tips:
            # As a bound, the flanges carry a cantilever's whole torque to its root.
            arm = at if end in path.tips else length - at
            moments[own], lengths[own] = (arm - arm[:, None]).clip(0) @ torque, 2 * length
        else:
            moments[own], lengths[own] = bimoments(at, torque, length, decay), length
    return np.abs(moments.T) / (section.d - section.tf), lengths


def torsion_check(code: Code, beam: DesignBeam, findings: list[Finding]) -> Iterator[Finding]:
    """`findings` are the beam's others, by the same method."""
    ratios = {
        finding.name: finding.ratios.max(axis=0).clip(0)
        for finding in findings
        if isinstance(finding, Comparison)
        and finding.name in ("construction-bending", "construction-buckling")
    }
    if beam.site.wet_torques is None or not ratios:
        return
    (dead, live), lengths = _flange_moments(beam, beam.site.wet_torques)
    twists = (dead + live > 1.0) & ~beam.site.on_wall
    if not twists.any():
        return
    s, combine, moments = beam.shape, code.slab_code.combination, beam.effects("moment", EITHER)
    flange = combine(
        given("MfD", dead, "moment", "sideways in a flange, from self weight"),
        given("MfC", live, "moment", "the same, from construction load"),
    ).named("Mfu", "moment", "factored")
    strength = (_PHI * s.Fy * s.tf * s.bf**2 / 4).named("φMf", "moment", "plastic, of one flange")
    moment = given(
        "Mu", combine(moments.weight, moments.construction).value.max(axis=0), "moment", "factored"
    )
    critical = critical_moment(
        s, given("Lb", lengths, "length", "between braces"), given("C1", 1.0), given("C2", 0.0)
    )
    buckling = given(
        "rb", ratios.get("construction-buckling", 0 * dead), meaning="ratio of construction-buckling"
    )
    growth = (1 / (1 - least(moment / critical, buckling, _NEAREST_BUCKLING))).named(
        "kα", meaning="growth of the twist"
    )
    bending = given(
        "r", np.max(list(ratios.values()), axis=0), meaning="ratio in bending or buckling, while wet"
    )
    demand = (bending + growth * flange / strength).named("rt", meaning="with the twist")
    yield Comparison("construction-torsion", "warping, with bending", demand, given("rmax", 1.0), twists)
