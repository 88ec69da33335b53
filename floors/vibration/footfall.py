"""The response to one walker at every point of the floor."""

from collections.abc import Callable
from functools import partial

import numpy as np

from calcs.errors import InputError
from fem.arrays import Floats, Ints
from fem.jit import run_together, thread_count
from fem.solver.lapack import serial_blas
from floors.mesh.floor_mesh import FloorMesh
from floors.vibration.dynamics import in_blocks
from floors.vibration.method import Explanation, Method
from floors.vibration.outcome import Footfall
from floors.vibration.walkers import corridor_points, distinct_walkers, shapes_at

KINDS = ("resonant", "impulsive")
_CANDIDATES = 12  # places swept finely, among which the worst is


def _factors(method: Method, products: Floats) -> Floats:
    """(2, pairs), for the two kinds."""

    def both(block: Floats) -> Floats:
        return np.column_stack([method.resonant(block), method.impulsive(block)])

    parts = np.array_split(products, min(thread_count(), 1 + len(products) // 2000))
    jobs: list[Callable[[], Floats]] = [partial(in_blocks, both, part) for part in parts]
    return np.concatenate(run_together(jobs)).T


def _from_corridors(method: Method, shapes: Floats, walkers: Floats) -> tuple[Floats, Ints]:
    """The worst over a set of walkers, and which walker that is. The worst listener then tries every walker."""
    factors, walker = np.zeros((2, len(shapes))), np.zeros((2, len(shapes)), np.int64)
    waiting, tried = distinct_walkers(walkers), set[int]()
    while waiting:
        tried.add(index := waiting.pop())
        found = _factors(method, shapes * walkers[index])
        walker[found > factors] = index
        factors = np.maximum(factors, found)
        if not waiting:
            best = int(_factors(method, walkers * shapes[factors.max(axis=0).argmax()]).max(axis=0).argmax())
            waiting = [] if best in tried else [best]
    return factors, walker


def footfall_map(method: Method, mesh: FloorMesh, shapes: Floats) -> tuple[Footfall, Explanation]:
    """`shapes` are (n, modes), of unit modal mass."""
    shapes = shapes * mesh.on_slab[:, None]
    places, walkers = mesh.xy, shapes
    with serial_blas():
        if method.table.corridors:
            places, shell = corridor_points(method.table, mesh)
            walkers = shapes_at(mesh, shapes, places, shell)
            if np.abs(walkers).max() < 1e-6 * np.abs(shapes).max():
                raise InputError("vibration.corridors", "lie wholly on the supports", "Give them as areas.")
            factors, walker = _from_corridors(method, shapes, walkers)
        else:
            factors, walker = _factors(method, shapes * shapes), np.tile(np.arange(len(shapes)), (2, 1))
        explain = method.explain_resonant, method.explain_impulsive
        leading = np.argsort(-factors.ravel().round(9), kind="stable")[:_CANDIDATES]
        pairs = [divmod(int(index), len(shapes)) for index in leading if factors.flat[index] > 0] or [(1, 0)]
        explained = [explain[kind](shapes[node] * walkers[walker[kind, node]]) for kind, node in pairs]
    for pair, one in zip(pairs, explained, strict=True):
        factors[pair] = one.factor
    most = max(one.factor for one in explained)
    best = int(np.argmax([one.factor >= most * (1 - 1e-6) for one in explained]))
    (kind, node), worst = pairs[best], explained[best]
    highest = 1.15 * method.frequency.max()
    forcing = np.union1d(np.linspace(1, highest, 200), method.modes.sweep(method.frequency, 1, highest, 1))
    (x, y), (walker_x, walker_y) = mesh.plan.drawing.frame.to_user(
        [mesh.xy[node], places[walker[kind, node]]]
    ).tolist()
    footfall = Footfall(
        resonant=factors[0],
        impulsive=factors[1],
        response_factor=worst.factor,
        peak_acceleration=worst.peak_acceleration,
        at=(x, y),
        walker_at=(walker_x, walker_y),
        kind=KINDS[kind],
        pace=worst.pace,
        mode=worst.dominant_mode,
        frequency=float(method.frequency[worst.dominant_mode]),
        forcing=forcing,
        accelerance=np.abs(shapes[node] * walkers[walker[kind, node]] @ method.modes.accelerance(forcing)),
        times=worst.times,
        history=worst.history,
    )
    return footfall, worst
