"""The layout of a supernodal factor."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from fem.arrays import Floats, Ints
from fem.jit import kernel
from fem.sparse import starts_of


@dataclass(frozen=True, eq=False)
class Supernodes:
    """A forest in postorder: each subtree is a range of supernodes that ends in its root.

    A supernode's values lie row by row: the packed triangle, its diagonal inverted, then the panel.
    """

    parent: Ints  # -1 for a root
    first_descendant: Ints  # where each supernode's subtree starts
    column_start: Ints
    row_start: Ints
    rows: Ints  # of each panel, ascending
    value_start: Ints

    @classmethod
    def from_tree(cls, parent: Ints, column_start: Ints, row_start: Ints, rows: Ints) -> Self:
        width, height = np.diff(column_start), np.diff(row_start)
        first_descendant = np.arange(len(parent), dtype=np.int64)
        _find_first_descendants(parent, first_descendant)
        value_start = starts_of(width * (width + 1) // 2 + width * height)
        return cls(parent, first_descendant, column_start, row_start, rows, value_start)

    def flops(self) -> Floats:
        width, height = np.diff(self.column_start).astype(np.float64), np.diff(self.row_start)
        flops: Floats = width * (width * width / 3 + height * (width + height))
        return flops


@kernel
def _find_first_descendants(parent: Ints, first_descendant: Ints) -> None:
    for child in range(len(parent)):
        if parent[child] >= 0:
            first_descendant[parent[child]] = min(first_descendant[parent[child]], first_descendant[child])
