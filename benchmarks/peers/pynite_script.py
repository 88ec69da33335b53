"""A plate in PyNite. Its quadrilaterals get their mass from a load case."""

import json
import resource
import sys
from pathlib import Path
from time import perf_counter
from typing import Any

from Pynite import FEModel3D  # type: ignore[import-not-found]


def _model(job: dict[str, Any]) -> Any:
    model, (modulus, poisson, _) = FEModel3D(), job["material"]
    model.add_material("slab", modulus, modulus / (2 + 2 * poisson), poisson, 0.0)
    for node, xyz in enumerate(job["xyz"]):
        name = model.add_node(f"N{node}", *xyz)
        model.def_support(name, *job["fixed"][node])
        model.add_node_load(name, "FZ", job["loads"][node], "load")
        model.add_node_load(name, "FZ", job["mass"][node], "mass")
    for quad, corners in enumerate(job["quads"]):
        model.add_quad(f"Q{quad}", *(f"N{corner}" for corner in corners), job["thickness"], "slab")
    model.add_load_combo("load", {"load": 1.0})
    return model


def main(given: Path, result: Path) -> None:
    job = json.loads(given.read_text())
    answer: dict[str, Any] = {"baseline_kib": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss}
    model = _model(job)
    start = perf_counter()
    model.analyze_linear(check_stability=False)
    static = perf_counter() - start
    answer["deflection"] = [float(node.DZ["load"]) for node in model.nodes.values()]
    answer["reaction"] = [float(node.RxnFZ["load"]) for node in model.nodes.values()]
    model.add_load_combo("mass", {"mass": 1.0})
    start = perf_counter()
    model.analyze_modal(job["mode_count"], "mass", "Z", check_stability=False)
    answer["seconds"] = {"static": static, "modes": perf_counter() - start}
    answer["frequency"] = sorted(map(float, model.frequencies))
    result.write_text(json.dumps(answer))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
