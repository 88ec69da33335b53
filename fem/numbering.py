"""Which freedoms are unknowns, and how links and supports tie the others to them."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from fem.arrays import Bools, Floats, Ints
from fem.elements.shell_set import needs_drilling
from fem.errors import ElementError
from fem.model import RX, RZ, UZ, Model

NO_EQUATION = -1


@dataclass(frozen=True, eq=False)
class Numbering:
    """Freedoms are indexed 6 node + direction.

    A tie shares its leader's equation, which costs nothing. A freedom on a rigid arm is assembled under an
    equation of its own, and eliminated afterwards by `reduction`.
    """

    equation: Ints
    """(n, 6), or NO_EQUATION."""
    source: Ints
    """(6 n,) the freedom that each one is tied to, or itself."""
    owner: Ints
    """The freedom that owns each equation."""
    block_start: Ints
    uncoupled: bool
    """Whether a node's membrane and bending equations form separate blocks."""
    idle: Bools
    """(6 n,) freedoms that no element touches and no support holds."""
    arms: Any
    """None, or the sparse (6 n, 6 n) matrix that gives every freedom from those not on a rigid arm."""
    unknown: Ints
    """The equations that remain after the rigid arms are eliminated."""

    @property
    def reduction(self) -> Any:
        """The sparse matrix from the unknowns to the assembled equations."""
        return self.arms[self.owner][:, self.owner[self.unknown]]

    def gather(self, forces: Floats) -> Floats:
        """Move (cases, n, 6) forces from followers to their leaders, as (cases, 6 n)."""
        flat = forces.reshape(len(forces), len(self.source)).copy()
        tied = np.flatnonzero(self.source != np.arange(len(self.source)))
        np.add.at(flat.T, self.source[tied], flat.T[tied])
        flat[:, tied] = 0
        return flat if self.arms is None else np.asarray(flat @ self.arms)

    def spread(self, leading: Floats) -> Floats:
        """Give the followers their displacements: (cases, 6 n) to (cases, n, 6)."""
        flat = leading if self.arms is None else leading @ self.arms.T
        return np.take(flat, self.source, axis=1).reshape(len(flat), len(self.equation), 6)


def _touched(model: Model) -> Bools:
    touched = np.zeros((len(model.xyz) + 1, 6), np.bool_)  # NO_NODE lands on the spare row
    touched[model.shells.nodes.ravel(), : 6 if needs_drilling(model) else RZ] = True
    touched[model.beams.nodes.ravel()] = True
    spring, direction = np.nonzero(np.einsum("mii->mi", model.springs.stiffness))
    touched[model.springs.nodes[spring], direction[:, None]] = True
    return touched[:-1].ravel()


def _rigid_arms(model: Model, link: Ints, direction: Ints) -> Any:
    from scipy import sparse

    follower, leader = model.links.nodes[link].T
    arm = model.xyz[follower] - model.xyz[leader]
    followers = 6 * follower + direction
    free = np.setdiff1d(np.arange(6 * len(model.xyz)), followers)
    terms = [(free, free, np.ones(len(free))), (followers, 6 * leader + direction, np.ones(len(link)))]
    for step, sign in ((1, 1.0), (2, -1.0)):  # u = rotation x arm
        about, along = RX + (direction + step) % 3, (direction - step) % 3
        used = (direction < RX) & model.links.freedoms[link, about]
        lever = sign * arm[np.arange(len(link)), along]
        terms.append((followers[used], (6 * leader + about)[used], lever[used]))
    rows, columns, values = (np.concatenate(parts) for parts in zip(*terms, strict=True))
    return sparse.csr_array((values, (rows, columns)), shape=(6 * len(model.xyz),) * 2)


def block_starts(owner: Ints, uncoupled: bool) -> Ints:
    key = 2 * (owner // 6) + (uncoupled & (owner % 6 >= UZ))
    return np.append(np.flatnonzero(np.diff(key, prepend=-1)), len(owner))


def number_equations(model: Model) -> Numbering:
    link, direction = np.nonzero(model.links.freedoms)
    followers, leaders = (6 * model.links.nodes[link] + direction[:, None]).T
    fixed = model.fixed.ravel()
    clash = np.isin(leaders, followers) | fixed[followers] | (np.bincount(followers)[followers] > 1)
    if clash.any():
        problem = "moves a freedom that is fixed or linked already, or follows a follower: link to one leader"
        raise ElementError("link", int(link[clash.argmax()]), problem)
    source, arms = np.arange(len(fixed)), None
    apart = (model.xyz[followers // 6] != model.xyz[leaders // 6]).any(axis=1)
    source[followers[~apart]] = leaders[~apart]
    touched = _touched(model)
    touched[leaders[touched[followers] | apart]] = True
    touched[followers] = apart
    if apart.any():
        arms = _rigid_arms(model, link[apart], direction[apart])
    owner = np.flatnonzero(touched & ~fixed)
    equation = np.full(len(fixed), NO_EQUATION)
    equation[owner] = np.arange(len(owner))
    stiffness = model.shells.stiffness
    uncoupled = len(model.shells.nodes) > 0 and not needs_drilling(model) and not stiffness[:, :3, 3:].any()
    return Numbering(
        equation=equation[source].reshape(-1, 6),
        source=source,
        owner=owner,
        block_start=block_starts(owner, uncoupled),
        uncoupled=uncoupled,
        idle=~touched & ~fixed,
        arms=arms,
        unknown=np.flatnonzero(~np.isin(owner, followers[apart])),
    )
