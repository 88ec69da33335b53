"""Beams that an overhang twists while the concrete is wet, because no span lies behind it."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from calcs.sections import Section
from calcs.terms import given
from fem.arrays import Floats
from floors.design.codes import code_of
from floors.design.construction import construction_load
from floors.plan.load_path import BeamPath
from floors.results.beams import BeamReader
from floors.schema import Floor
from floors.stages.sequence import Staged

# Of a flange's plastic moment about the web. Bending and warping interact as (M/Mp)² + Mf/Mf,p, so this costs 5%.
_SLIGHT = 0.1


def _bimoment(x: Floats, torque: Floats, length: float, decay: float) -> float:
    """The greatest between two forks, under torques at `x`. `decay` is the root of GJ over ECw."""
    near, far = decay * np.minimum.outer(x, x), decay * (length - np.maximum.outer(x, x))
    whole = decay * length
    # sinh(near) sinh(far) / sinh(whole), in a form that cannot overflow.
    influence = (
        np.exp(near + far - whole) * np.expm1(-2 * near) * np.expm1(-2 * far) / -np.expm1(-2 * whole) / 2
    )
    return float(np.abs(influence @ torque).max(initial=0.0) / decay)


def _flange_ratio(floor: Floor, section: Section, path: BeamPath, x: Floats, torque: Floats) -> float:
    decay = np.sqrt(section.torsion / (2 * (1 + floor.steel.poisson)) / max(section.warping, 1e-20))
    bimoments = [0.0]
    for start, end in pairwise(sorted({*path.braces, *path.tips})):
        own = (x >= start) & (x <= end)
        at, length, torques = x[own] - start, end - start, torque[own]
        if start in path.tips or end in path.tips:  # as half of a span twice as long
            at = at if end in path.tips else length - at
            at, length, torques = np.append(at, 2 * length - at), 2 * length, np.tile(torques, 2)
        bimoments.append(_bimoment(at, torques, length, decay))
    return max(bimoments) / (section.d - section.tf) / (floor.steel.fy * section.tf * section.bf**2 / 4)


def twisted_beams(staged: Staged, reader: BeamReader) -> Iterator[str]:
    floor, mesh, levers = reader.floor, reader.geometry.mesh, reader.geometry.levers
    if staged.steel is None or not (weight := levers.torques(staged.loads["self"].field)).any():
        return
    building = sum(levers.torques(part) for part in construction_load(floor, reader.geometry))
    for index, (member, path) in enumerate(zip(floor.members, reader.paths, strict=True)):
        nodes, way = mesh.member_nodes[index], mesh.plan.member_ways[index]
        is_free = ~np.isin(nodes, reader.geometry.restraints.node)
        if weight[nodes].any() and not all(span.on_wall for span in path.spans):
            x = (mesh.xy[nodes] - mesh.xy[nodes[0]]) @ way
            dead, live = (
                given(symbol, _flange_ratio(floor, member.section, path, x, torques[nodes] @ way * is_free))
                for symbol, torques in (("D", weight), ("L", np.asarray(building)))
            )
            if code_of(floor).slab_code.combination(dead, live).value > _SLIGHT:
                yield member.name
