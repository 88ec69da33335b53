"""The irregularities that a storey model can show."""

from collections.abc import Iterator
from dataclasses import dataclass

from fem.arrays import Floats
from seismic.model import AXES, StoreyModel

SOFT, VERY_SOFT, MASS, TORSION, EXTREME_TORSION = (
    "soft storey",
    "very soft storey",
    "mass",
    "torsion",
    "extreme torsion",
)


@dataclass(frozen=True)
class Irregularity:
    kind: str
    storey: str
    direction: str
    """Empty for mass."""
    reason: str


def soft_storeys(model: StoreyModel, axis: int, stiffness: Floats) -> Iterator[Irregularity]:
    for index, storey in enumerate(model.storeys[:-1]):
        to_next, upper = stiffness[index] / stiffness[index + 1], stiffness[index + 1 : index + 4]
        to_mean = stiffness[index] / upper.mean() if len(upper) == 3 else None
        for kind, next_limit, mean_limit in ((VERY_SOFT, 0.6, 0.7), (SOFT, 0.7, 0.8)):
            if to_next < next_limit - 1e-9 or (to_mean and to_mean < mean_limit - 1e-9):
                reason = f"its stiffness is {to_next:.3f} of the next storey's (limit {next_limit})"
                reason += (
                    f" and {to_mean:.3f} of the mean of the next three (limit {mean_limit})"
                    if to_mean
                    else ""
                )
                yield Irregularity(kind, storey.name, AXES[axis], reason)
                break


def heavy_storeys(model: StoreyModel) -> Iterator[Irregularity]:
    """A light roof does not count."""
    storeys = model.storeys
    for index in range(1, len(storeys)):
        ratio = storeys[index].weight / storeys[index - 1].weight
        if ratio > 1.5 or (ratio < 1 / 1.5 and index < len(storeys) - 1):
            yield Irregularity(
                MASS, storeys[index].name, "", f"its weight is {ratio:.2f} of the floor's below"
            )


def twists(drift_ratio: float, limit: float = 1.2) -> bool:
    return drift_ratio > limit + 1e-9


def twisting_storeys(model: StoreyModel, axis: int, drift_ratio: Floats) -> Iterator[Irregularity]:
    for storey, ratio in zip(model.storeys, drift_ratio.tolist(), strict=True):
        if twists(ratio):
            kind, limit = (EXTREME_TORSION, 1.4) if twists(ratio, 1.4) else (TORSION, 1.2)
            reason = f"one edge drifts {ratio:.3f} times the mean of the two (limit {limit})"
            yield Irregularity(
                kind, storey.name, AXES[axis], reason + ("" if storey.corner else ", by an estimate")
            )
