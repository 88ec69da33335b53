"""Runs in the peers' environment, so it imports nothing of ours. A node's tag is its index plus one."""

import json
import math
import resource
import sys
from pathlib import Path
from time import perf_counter
from typing import Any

import openseespy.opensees as ops  # type: ignore[import-not-found]

Job = dict[str, Any]


def _add_nodes(job: Job) -> None:
    for tag, (xyz, fixed, mass) in enumerate(zip(job["xyz"], job["fixed"], job["mass"], strict=True), 1):
        ops.node(tag, *xyz, "-mass", *mass)
        if any(fixed):
            ops.fix(tag, *fixed)


def _add_shells(job: Job) -> None:
    for tag, section in enumerate(job["sections"], 1):
        ops.section("ElasticMembranePlateSection", tag, *section, 0.0)
    for tag, (section, *corners) in enumerate(job["shells"], 1):
        nodes = [corner + 1 for corner in corners if corner >= 0]
        element, *options = job["quad"] if len(nodes) == 4 else ["ASDShellT3"]
        ops.element(element, tag, *nodes, section + 1, *options)


def _add_beams(job: Job) -> None:
    """Each beam runs between nodes at its centroid, which are rigidly linked to the slab's."""
    centroids: dict[tuple[float, ...], int] = {}

    def centroid(node: int, offset: list[float]) -> int:
        key = (node, *offset)
        if key not in centroids:
            centroids[key] = len(job["xyz"]) + len(centroids) + 1
            ops.node(centroids[key], *(at + arm for at, arm in zip(job["xyz"][node], offset, strict=True)))
            ops.rigidLink("beam", node + 1, centroids[key])
        return centroids[key]

    for tag, (nodes, offsets, up, rigidity) in enumerate(job["beams"], len(job["shells"]) + 1):
        axial, torsional, major, minor, major_shear, minor_shear = rigidity
        ops.geomTransf("Linear", tag, *up)
        properties = 1.0, 1.0, axial, torsional, major, minor, minor_shear, major_shear  # E = G = 1
        ops.element("ElasticTimoshenkoBeam", tag, *map(centroid, nodes, offsets), *properties, tag)


def _solve_static(job: Job) -> None:
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for tag, load in enumerate(job["loads"], 1):
        ops.load(tag, *load)
    ops.constraints("Transformation" if job["beams"] else "Plain")
    ops.numberer(job["numberer"])
    ops.system(*job["system"])
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    if ops.analyze(1):
        sys.exit("the static analysis failed")
    ops.reactions()


def _vertical_reaction(job: Job) -> list[float]:
    """OpenSees reports a beam's force on its centroid's node: add it to the node that this is linked to."""
    reaction = []
    for tag, fixed in enumerate(job["fixed"], 1):
        nodes = [tag, *ops.getConstrainedNodes(tag)] if fixed[2] else []
        reaction.append(sum(ops.nodeReaction(node, 3) for node in nodes))
    return reaction


def main(given: Path, result: Path) -> None:
    job = json.loads(given.read_text())
    baseline = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    _add_nodes(job)
    _add_shells(job)
    _add_beams(job)
    start = perf_counter()  # building the model through Python is not held against it
    _solve_static(job)
    static = perf_counter() - start
    deflection = [ops.nodeDisp(node + 1, 3) for node in range(len(job["xyz"]))]
    answer: Job = {"deflection": deflection, "reaction": _vertical_reaction(job), "baseline_kib": baseline}
    start = perf_counter()
    eigenvalues = ops.eigen(job["mode_count"])
    answer["seconds"] = {"static": static, "modes": perf_counter() - start}
    answer["frequency"] = [math.sqrt(value) / (2 * math.pi) for value in eigenvalues]
    result.write_text(json.dumps(answer))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
