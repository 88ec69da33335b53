"""The floor's vertical modes.

Only vertical motion has inertia, so the in-plane restraints make no false modes. Joints are rigid and the slab
is uncracked, as the vibration guides ask.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from calcs.errors import InputError
from calcs.units import GRAVITY
from fem.arrays import Floats
from fem.model import UZ
from fem.structure import Layout, Structure
from fem.timing import Stopwatch
from floors.loading.field import self_weight, uniform_load
from floors.schema import Floor
from floors.stages.composite import UNSTABLE_FIX
from floors.stages.composite_model import composite_model
from floors.stages.cracking import no_cracks
from floors.stages.geometry import Geometry
from floors.stages.joints import rigid_joints
from floors.stages.response import naming_mechanisms

DEFAULT_COUNT = 10
_DEFAULT_MASS = {"self": 1.0, "superimposed": 1.0, "live": 0.1}
_DG11_CONCRETE_FACTOR = 1.35
# SCI P354 4.1.3 and CCIP-016 give the dynamic modulus itself, for normal and for lightweight concrete.
_BRITISH_MODULUS, _BRITISH_LIGHTWEIGHT_MODULUS, _LIGHTWEIGHT_BELOW = 38e9, 22e9, 2100.0
_REPEATED = 1e-6  # relative gap between frequencies


@dataclass(frozen=True)
class ModalBasis:
    mass_factors: dict[str, float]
    """The part of each load case that vibrates with the floor."""
    concrete_modulus: float


@dataclass(frozen=True, eq=False)
class Mode:
    frequency: float
    modal_mass: float
    """For the shape scaled as below."""
    shape: Floats
    """(n,) vertical, with its peak at 1."""
    at: tuple[float, float]
    """Where the peak is."""


def modal_basis(floor: Floor) -> ModalBasis:
    """The vibration method's own choice, where [modal] does not override it."""
    given = dict(floor.modal.mass or ())
    factors = {
        case: default if given.get(case) is None else given[case] for case, default in _DEFAULT_MASS.items()
    }
    if given.get("sheet") is not None:
        factors["sheet"] = given["sheet"]
    if floor.modal.concrete_factor is None and floor.vibration and floor.vibration.method != "dg11":
        light = floor.concrete.density < _LIGHTWEIGHT_BELOW
        return ModalBasis(factors, _BRITISH_LIGHTWEIGHT_MODULUS if light else _BRITISH_MODULUS)
    return ModalBasis(
        factors, floor.concrete_modulus * (floor.modal.concrete_factor or _DG11_CONCRETE_FACTOR)
    )


def _vibrating_mass(floor: Floor, geometry: Geometry, factors: dict[str, float]) -> Floats:
    mesh = geometry.mesh
    loads = {**geometry.loads, "self": self_weight(floor, mesh)}
    # An upward load has no mass.
    weight = sum(factors[case] * loads[case].field.at_nodes(mesh).clip(0) for case in _DEFAULT_MASS)
    if "sheet" in factors:
        sheet = uniform_load(mesh, floor.slab.sheet_weight).at_nodes(mesh)
        weight += (factors["sheet"] - factors["self"]) * sheet
    return np.asarray(weight / GRAVITY)


def _settle_repeats(frequency: Floats, shapes: Floats) -> None:
    """Any mix of repeated modes is a mode. Choose the one with the highest peak, then the next, and so on."""
    breaks = np.flatnonzero(np.diff(frequency) > _REPEATED * frequency[1:]) + 1
    for first, stop in pairwise([0, *breaks, len(frequency)]):
        for start in range(first, stop - 1):
            group = shapes[start:stop]
            size = np.linalg.norm(group, axis=0)
            peak = group[:, np.argmax(size > size.max() * (1 - 1e-4))]
            group[:] = np.linalg.qr(peak[:, None], mode="complete")[0].T @ group


class ModalStage:
    def __init__(
        self, floor: Floor, geometry: Geometry, stopwatch: Stopwatch, layout: Layout | None = None
    ) -> None:
        self.geometry, self.basis = geometry, modal_basis(floor)
        mesh, joints = geometry.mesh, rigid_joints(geometry.mesh)
        with stopwatch.phase("assemble"):
            mass = np.zeros((len(mesh.xy), 6))
            mass[:, UZ] = _vibrating_mass(floor, geometry, self.basis.mass_factors)
            if not mass.any():
                raise InputError("modal.mass", "leaves the floor with no mass", "Set self = 1.0.")
            model = composite_model(
                floor, geometry, self.basis.concrete_modulus, joints, joints.released, no_cracks(mesh)
            )
        with naming_mechanisms(mesh, joints.original, "the floor", UNSTABLE_FIX):
            self.structure = Structure(replace(model, node_mass=mass), layout, stopwatch=stopwatch)

    def modes(
        self, count: int, up_to: float | None = None, progress: Callable[[int, int], None] | None = None
    ) -> list[Mode]:
        """At least `count`: also those below the frequency `up_to`, and the rest of a repeated one."""
        found = self.structure.modes(count, vertical_only=True, up_to=up_to, progress=progress)
        shapes = found.shape[:, :, UZ].copy()
        _settle_repeats(found.frequency, shapes)
        modes = []
        for frequency, shape in zip(found.frequency.tolist(), shapes, strict=True):
            node = np.argmax(np.abs(shape) > np.abs(shape).max() * (1 - 1e-6))
            x, y = self.geometry.mesh.user_xy[node].tolist()
            modes.append(Mode(frequency, float(shape[node] ** -2), shape / shape[node], (x, y)))
        return modes
