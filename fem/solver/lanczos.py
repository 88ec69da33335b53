"""Block Lanczos for the largest eigenvalues of a symmetric positive semidefinite operator.

The basis is kept orthogonal in full, and restarted from its best Ritz vectors when it grows long. Vectors are
rows throughout.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from fem.arrays import Floats

_ORTHOGONALISING_PASSES = 8  # two are usual; lost directions need more


class NotConverged(ArithmeticError):
    """The eigensolver gave up."""


@dataclass(frozen=True, eq=False)
class RitzPairs:
    """Estimates of the eigenpairs, largest first. Each value is within its residual of an eigenvalue."""

    values: Floats
    residuals: Floats
    weights: Floats  # a row for each pair: its vector in terms of the basis
    basis: Floats

    def vectors(self, count: int) -> Floats:
        return self.weights[:count] @ self.basis


def ritz_steps(
    operator: Callable[[Floats], Floats], size: int, width: int, wanted: Callable[[Floats], int]
) -> Iterator[RitzPairs]:
    """Improve the estimates by one block of `width` vectors at a time, until they span the whole space.

    `wanted(values)` says how many pairs a restart must preserve. A step invalidates the one before it.
    """
    random = np.random.default_rng(0)
    width = min(width, size)

    def capacity(count: int) -> int:
        return min(size, 3 * count + 16 * width)

    basis = np.empty((capacity(wanted(np.empty(0))), size))
    projected = np.zeros(
        (len(basis), len(basis))
    )  # the operator in the basis; only its lower triangle is read
    block = _orthonormalise(random.random((width, size)) - 0.5, basis[:0], random)
    used = coupled = 0
    while True:
        first, used = used, used + len(block)
        basis[first:used] = block
        image = operator(block)
        # In exact arithmetic the image has no part along the vectors before `coupled`.
        projected[first:used, coupled:used] = image @ basis[coupled:used].T
        if not np.isfinite(projected[first:used]).all():
            raise NotConverged("the eigensolver met numbers that are not finite: check the masses")
        image -= projected[first:used, coupled:used] @ basis[coupled:used]
        coupled = first

        ascending, columns = np.linalg.eigh(projected[:used, :used])
        values, weights = ascending[::-1], columns.T[::-1].copy()
        if used == size:
            yield RitzPairs(values, np.zeros(used), weights, basis)
            return
        block = _orthonormalise(image[: size - used], basis[:used], random)
        residuals = np.linalg.norm(weights[:, first:] @ (image @ block.T), axis=1)
        pairs = RitzPairs(values, residuals, weights, basis[:used])
        yield pairs

        if used + len(block) > len(basis):
            count = wanted(values)
            used, coupled = min(used, count + count // 2 + 6 * width), 0
            kept = pairs.vectors(used)
            if capacity(count) > len(basis):
                basis = np.empty((capacity(count), size))
            basis[:used] = kept
            projected = np.diag(np.pad(values[:used], (0, len(basis) - used)))


def _orthonormalise(block: Floats, basis: Floats, random: np.random.Generator) -> Floats:
    """Orthonormal rows that span the block's part outside the basis, made up at random where it has none."""
    lengths, axes = np.linalg.eigh(block @ block.T)
    for _ in range(_ORTHOGONALISING_PASSES):
        if lengths[0] > 1e-10 * lengths[-1]:
            block = (axes / np.sqrt(lengths)).T @ block
        else:  # the squared lengths are too far apart to be trusted
            block = np.ascontiguousarray(np.linalg.qr(block.T)[0].T)
        block -= (block @ basis.T) @ basis
        lengths, axes = np.linalg.eigh(block @ block.T)
        if lengths[0] > 0.5:  # little was cancelled, so little round-off is left
            orthonormal: Floats = (axes / np.sqrt(lengths)).T @ block
            return orthonormal
        lost = lengths < 1e-14
        if lost.any():
            block = axes.T @ block
            block[lost] = random.standard_normal((lost.sum(), block.shape[1])) / np.sqrt(block.shape[1])
            lengths, axes = np.linalg.eigh(block @ block.T)
    raise NotConverged("the eigensolver could not keep its vectors orthogonal")
