"""The lowest modes of K x = λ M x, with M = G Gᵀ.

They are the largest eigenvalues θ = 1 / (λ + shift) of Gᵀ (K + shift M)⁻¹ G. That operator is symmetric, has
no place for the massless freedoms, and for a floor is a fifth the size of K.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import islice

import numpy as np

from fem.arrays import Floats, Ints
from fem.solver.intrinsics import LANES
from fem.solver.lanczos import NotConverged, RitzPairs, ritz_steps
from fem.solver.lapack import serial_blas
from fem.solver.substitution import BATCH, Factor, add_rows

# All relative to θ.
_RESIDUAL = 1e-7  # an eigenvalue's error is about the square of this over the gap to the next
_ROUGH_RESIDUAL = 1e-3  # enough to place the first mode that is not wanted
_CLUSTER = 1e-6  # modes this close are returned together
_CROWD = 1e-4  # modes this close might hide one another
_RIGID = 1e-4  # λ within this share of the shift is zero
_MASSLESS = 1e-13  # θ below this share of the largest is round-off
_MOST_STEPS = 1000

Progress = Callable[[int, int], None]


@dataclass(frozen=True, eq=False)
class MassRoot:
    """G in M = G Gᵀ, of any width and rank, as triplets. Repeated entries add up."""

    rows: Ints
    columns: Ints
    values: Floats
    shape: tuple[int, int]

    def __post_init__(self) -> None:
        for indices, bound in zip((self.rows, self.columns), self.shape, strict=True):
            if indices.shape != self.values.shape or ((indices < 0) | (indices >= bound)).any():
                raise ValueError(f"the mass root needs a row and a column within {self.shape} for each value")
        if not np.isfinite(self.values).all():
            raise ValueError("the mass root must be finite: is a mass negative?")


def lowest_modes(
    factor: Factor,
    mass_root: MassRoot,
    count: int,
    shift: float = 0.0,
    up_to: float | None = None,
    progress: Progress | None = None,
) -> tuple[Floats, Floats]:
    """Ascending eigenvalues, and mass-normalised shapes as columns. `factor` is that of K + shift M.

    Returns the lowest `count` modes and all below the eigenvalue `up_to`: more if that would part equal
    modes, fewer if the mass has no more. A mode with λ + shift over 1e13 times the first's counts as
    massless. Calls `progress(converged, wanted)` at each step. Raises `NotConverged`.
    """
    if mass_root.shape[0] != factor.size:
        raise ValueError(
            f"the mass root has {mass_root.shape[0]} rows, but there are {factor.size} equations"
        )
    if count < 0:
        raise ValueError(f"the number of modes cannot be {count}")
    if not mass_root.values.any() or (count == 0 and up_to is None):
        return np.empty(0), np.empty((factor.size, 0))
    flexibility = _Flexibility(factor, mass_root)
    request = _Request(count, shift, np.inf if up_to is None or up_to + shift <= 0 else 1 / (up_to + shift))

    with serial_blas():
        # A block finds at most one copy of a repeated mode per vector: if it is full, try a wider one.
        width = min(BATCH, LANES * (1 + count // 40))
        while (vectors := _converge(flexibility, request, width, progress)) is None:
            width *= 2
        inverse_values, shapes = flexibility.modes(vectors)
    eigenvalues = 1 / inverse_values - shift
    eigenvalues[(eigenvalues < 0) & (eigenvalues > -_RIGID * shift)] = 0.0
    return eigenvalues, shapes


@dataclass(frozen=True)
class _Request:
    count: int
    shift: float
    threshold: float  # every θ above this is wanted

    def wanted(self, values: Floats) -> int:
        """How many of these descending θ to return; it may be more than have been found."""
        count = max(self.count, int((values > self.threshold).sum()))
        while 0 < count < len(values) and values[count] >= self.cluster_edge(values[count - 1]):
            count += 1
        real = int((values > _MASSLESS * values.max(initial=0.0)).sum())
        return min(count, real) if real < len(values) else count

    def cluster_edge(self, value: float) -> float:
        """The least θ that counts as equal to this one."""
        return (1 - _RIGID) / self.shift if abs(value * self.shift - 1) < _RIGID else value * (1 - _CLUSTER)

    def is_last(self, pairs: RitzPairs, count: int) -> bool:
        """Whether the pair after the first `count` is sure to stay out of the request."""
        value, residual = pairs.values[count], pairs.residuals[count]
        edge = min(self.threshold, self.cluster_edge(pairs.values[count - 1]) if count else np.inf)
        return bool(residual <= _ROUGH_RESIDUAL * value and value + residual < edge)


class _Flexibility:
    """Gᵀ (K + shift M)⁻¹ G, applied to rows."""

    def __init__(self, factor: Factor, mass_root: MassRoot) -> None:
        self.size = mass_root.shape[1]
        self._factor = factor
        rows = factor.symbolic.position[mass_root.rows]
        by_row = np.argsort(rows, kind="stable")
        self._rows = rows[by_row]
        self._columns = mass_root.columns[by_row].astype(np.int64)
        self._weights = mass_root.values[by_row].astype(np.float64)

    def __call__(self, vectors: Floats) -> Floats:
        images = np.empty(vectors.shape)
        for first in range(0, len(vectors), BATCH):
            images[first : first + BATCH] = self._respond(vectors[first : first + BATCH])[0]
        return images

    def modes(self, vectors: Floats) -> tuple[Floats, Floats]:
        """θ and the full shapes that belong to these eigenvectors."""
        images, shapes = np.empty(vectors.shape), np.empty((self._factor.size, len(vectors)))
        for first in range(0, len(vectors), BATCH):
            batch = slice(first, first + BATCH)
            images[batch], work = self._respond(vectors[batch])
            shapes[:, batch] = work[self._factor.symbolic.position, : len(images[batch])]
        # Fresh Rayleigh quotients are free of the round-off that a far larger θ leaves in the Ritz values.
        values = np.einsum("ij,ij->i", vectors, images)
        # The solve magnified each shape's trace of the lower modes: Gram-Schmidt in that order takes it out.
        images /= values[:, None]
        mixture = np.linalg.inv(np.linalg.cholesky(images @ images.T)).T / values[:, None]
        descending = np.argsort(-values, kind="stable")
        return values[descending], shapes @ mixture[:, descending]

    def _respond(self, vectors: Floats) -> tuple[Floats, Floats]:
        work = self._factor.workspace(len(vectors))
        add_rows(np.ascontiguousarray(vectors.T), self._columns, self._weights, work, self._rows)
        self._factor.substitute(work)
        images = np.zeros((self.size, len(vectors)))
        add_rows(work, self._rows, self._weights, images, self._columns)
        return images.T, work


def _converge(
    flexibility: _Flexibility, request: _Request, width: int, progress: Progress | None
) -> Floats | None:
    """The wanted eigenvectors, or None if the block is too narrow to be sure of them."""
    found = count = 0
    for pairs in islice(ritz_steps(flexibility, flexibility.size, width, request.wanted), _MOST_STEPS):
        values, count = pairs.values, min(request.wanted(pairs.values), flexibility.size)
        converged = pairs.residuals <= _RESIDUAL * values + 0.1 * _MASSLESS * values[0]
        found = int(converged[:count].sum())
        if progress is not None:
            progress(found, count)
        if len(values) == flexibility.size:
            return pairs.vectors(count)
        settled = values[:count][converged[:count]]
        if found >= width and (settled[width - 1 :] >= (1 - _CROWD) * settled[: found - width + 1]).any():
            return None
        if found == count < len(values) and (converged[count] or request.is_last(pairs, count)):
            return pairs.vectors(count)
    raise NotConverged(
        f"only {found} of {count} modes converged in {_MOST_STEPS} steps: ask for fewer, or lower the shift"
    )
