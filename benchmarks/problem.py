"""What every program is asked."""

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
