"""The [slab] table."""

from collections.abc import Iterator, Mapping
from typing import Annotated, ClassVar, Literal

from calcs.errors import Problem
from calcs.tables import Table, Word, at_most
from calcs.units import Degrees, Length, Pressure, within
from floors.schema import limits
from floors.schema.coordinates import Polygon

_RibSize = Annotated[Length, within("5 mm", "3000 mm", or_zero=True)]
_RIB_SIZES = ("rib_height", "rib_width", "rib_spacing")


class Slab(Table):
    """The plan and deck. `thickness` is overall, `rib_width` the mean, and rib sizes are 0 if solid."""

    mistakes: ClassVar[Mapping[str, str]] = {"type": "deck", "depth": "thickness", "holes": "openings"}

    outline: Polygon
    openings: Annotated[tuple[Polygon, ...], at_most(limits.OPENINGS)] = ()
    deck: Annotated[Literal["solid", "ribbed", "waffle"], Word()] = "solid"
    thickness: Annotated[Length, within("1 mm", "2000 mm")]
    rib_height: _RibSize = 0.0
    rib_width: _RibSize = 0.0
    rib_spacing: _RibSize = 0.0
    rib_angle: Degrees = 0.0
    sheet_weight: Annotated[Pressure, within("0.01 kN/m2", "2 kN/m2", or_zero=True)] = 0.0

    @property
    def topping(self) -> float:
        """The thickness above the ribs."""
        return self.thickness - self.rib_height

    @property
    def mean_thickness(self) -> float:
        """The volume of concrete per unit of plan area."""
        if self.deck == "solid":
            return self.thickness
        void = 1 - self.rib_width / self.rib_spacing
        return self.thickness - self.rib_height * (void**2 if self.deck == "waffle" else void)

    def _complete(self) -> Iterator[Problem]:
        if self.deck == "solid":
            if keys := [key for key in (*_RIB_SIZES, "rib_angle") if getattr(self, key)]:
                fix = f'set deck = "ribbed" or "waffle", or remove {", ".join(keys)}'
                yield Problem(keys[0], "a solid deck has no ribs", fix)
            return
        for key in _RIB_SIZES:
            if not getattr(self, key):
                yield Problem(key, f"a {self.deck} deck needs this", 'give a length, or set deck = "solid"')
        if self.deck == "ribbed" and "rib_angle" not in self.model_fields_set:
            fix = "give the degrees from x to the ribs: 0 for ribs along x, 90 along y"
            yield Problem("rib_angle", "a ribbed deck needs the direction of its ribs", fix)
        if self.topping < 0.001:
            problem = f"ribs of {_mm(self.rib_height)} leave no topping in a slab of {_mm(self.thickness)}"
            yield Problem("rib_height", problem, "give the overall thickness, ribs included")
        if self.rib_width >= self.rib_spacing * (1 - 1e-9) > 0:
            problem = f"ribs {_mm(self.rib_width)} wide at {_mm(self.rib_spacing)} leave no gap"
            yield Problem("rib_width", problem, "give the mean width, and the spacing from centre to centre")


def _mm(length: float) -> str:
    return f"{length * 1000:.5g} mm"
