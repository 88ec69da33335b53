"""What every program is asked, and what it answers."""

from dataclasses import dataclass, field

from fem.arrays import Floats, Ints
from fem.model import Model


@dataclass(frozen=True, eq=False)
class Problem:
    title: str
    model: Model
    loads: Floats
    """(n, 6)."""
    supports: list[Ints]
    """The nodes of each. Along a wall only the total reaction means the same in every program."""
    tolerance: float
    """How far two programs' answers may differ before their times mean nothing."""
    mode_count: int = 10
    variants: dict[str, Model] = field(default_factory=dict)
    """The model with one of our modelling choices undone, to show how much of a difference it explains."""


@dataclass(frozen=True, eq=False)
class Answer:
    deflection: Floats
    """(n,) along z."""
    reaction: Floats
    """(n,) along z."""
    frequency: Floats
    seconds: dict[str, float]
    """By phase, without start-up or reading the mesh."""

    @property
    def total_seconds(self) -> float:
        return sum(self.seconds.values())


class PeerUnavailable(Exception):
    """A peer is missing, failed or was too slow; the message says which."""
