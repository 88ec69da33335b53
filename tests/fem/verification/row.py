"""One line of the verification table."""

from typing import NamedTuple


class Row(NamedTuple):
    name: str
    computed: float
    reference: float
    tolerance: float
    """Relative."""
    source: str

    @property
    def error(self) -> float:
        return self.computed / self.reference - 1

    @property
    def passed(self) -> bool:
        return abs(self.error) <= self.tolerance


# Round-off, in a case that the element represents exactly.
EXACT = 1e-8
# MacNeal and Harder's grade A, for their deliberately coarse meshes.
GRADE_A = 0.02
# A second-order error on a mesh with some thirty elements to a half wave: about (pi / 30)^2 / 2.
FINE = 0.005
# The same with half as many, as in higher modes; and moments extrapolated to an edge.
MEDIUM = 0.02
