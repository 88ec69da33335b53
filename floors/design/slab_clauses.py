"""The slab as reinforced concrete, per unit width. `breadth` is the part of the width that is concrete."""

import math
from abc import ABC, abstractmethod
from typing import ClassVar

from calcs.terms import Term, given, greatest, least, sqrt
from floors.design import combinations

_MPA = given("f1", 1e6, "stress", "1 MPa, the unit of the code's constants")
EN_NORMAL_WEIGHT = 2200.0
_SDI_LIGHTWEIGHT = 2100.0  # kg/m3, or 130 pcf

Punch = tuple[Term, Term, Term, Term]
"""The control perimeter on the slab, the same uncut, the loaded area's perimeter, and that area's aspect."""


def en_lightweight_factor(density: float) -> Term:
    """EN 1992-1-1 (11.1)."""
    return given("η1", 0.4 + 0.6 * density / EN_NORMAL_WEIGHT, meaning="factor for lightweight concrete")


class SlabCode(ABC):
    edition: ClassVar[str]
    bending_clause: ClassVar[str]
    shear_clause: ClassVar[str]
    punching_clause: ClassVar[str]
    deck_punching_clause: ClassVar[str]
    spreading_clause: ClassVar[str]
    phi: ClassVar[float]

    @abstractmethod
    def least_steel(self, fc: float, fy: float) -> float:
        """As a part of the gross section."""

    @abstractmethod
    def combination(self, dead: Term, live: Term) -> Term: ...

    def lifting(self, dead: Term, lifting: Term, live: Term) -> Term:
        """The pull on a support, given also the part of the dead load's that lifts."""
        return self.combination(dead, live)

    @abstractmethod
    def stresses(self, fc: Term, fy: Term) -> tuple[Term, Term]:
        """Of the stress block, and of the bars."""

    @abstractmethod
    def deepest_block(self, fc: Term, fy: Term) -> Term:
        """As a part of the effective depth, for a ductile section."""

    @abstractmethod
    def shear_strength(
        self, fc: Term, density: float, depth: Term, breadth: Term, bars: Term, on_sheet: bool, mark: str = ""
    ) -> Term:
        """`mark` is added to its symbol."""

    @abstractmethod
    def control_perimeter(self, depth: float, on_sheet: bool) -> tuple[float, bool]:
        """Its distance from the loaded area, and whether its corners are round."""

    @abstractmethod
    def punching_strength(self, fc: Term, density: float, depth: Term, bars: Term, shape: Punch) -> Term: ...

    def most_bars(self, fc: Term, fy: Term, depth: Term, breadth: Term) -> Term:
        block, bar = self.stresses(fc, fy)
        return (block * breadth * self.deepest_block(fc, fy) * depth / bar).named(
            "as,max", "area_per_width", "most for a ductile section"
        )

    def bending_strength(
        self, fc: Term, fy: Term, depth: Term, breadth: Term, bars: Term, mark: str = ""
    ) -> Term:
        block, bar = self.stresses(fc, fy)
        block_depth = (bars * bar / (block * breadth)).named(
            f"a{mark}", "dimension", "depth of the stress block"
        )
        return (self.phi * bars * bar * (depth - block_depth / 2)).named(
            f"mR{mark}", "moment_per_width", "design strength"
        )

    def bars_needed(self, fc: Term, fy: Term, depth: Term, breadth: Term, moment: float) -> float:
        block, bar = self.stresses(fc, fy)
        used = least(1, 2 * moment / self.phi / (block * breadth * depth**2))
        return float((block * breadth * depth * (1 - sqrt(1 - used)) / bar).value)


class Aci318(SlabCode):
    edition, bending_clause, shear_clause = (
        "ACI 318-19",
        "22.2 and 21.2.2",
        "22.5.5.1; SDI C-2017 2.4.B for ribs",
    )
    punching_clause, deck_punching_clause = (
        "22.6.4 and 22.6.5.2",
        "22.6.5.2; SDI C-2017 2.4.B for the topping",
    )
    spreading_clause = "22.2; SDI C-2017 2.4.B for the moment"
    phi = 0.9

    def least_steel(self, fc: float, fy: float) -> float:
        """7.6.1.1."""
        return 0.0018

    def combination(self, dead: Term, live: Term) -> Term:
        return combinations.asce7(dead, live)

    def stresses(self, fc: Term, fy: Term) -> tuple[Term, Term]:
        return 0.85 * fc, fy

    def deepest_block(self, fc: Term, fy: Term) -> Term:
        """Table 22.2.2.4.3, at the tension-controlled strain."""
        beta = least(0.85, greatest(0.65, 0.85 - 0.05 * (fc / _MPA - 28) / 7)).named("β1")
        return beta * 0.003 / (0.006 + fy / (2e5 * _MPA))

    def shear_strength(
        self, fc: Term, density: float, depth: Term, breadth: Term, bars: Term, on_sheet: bool, mark: str = ""
    ) -> Term:
        lightness, root, size = self._shear_terms(fc, density, depth)
        if on_sheet:
            lightness = given("λ", 1.0 if density > _SDI_LIGHTWEIGHT else 0.75, meaning="SDI C-2017")
        factor = 0.17 if on_sheet else least(0.42, 0.66 * size * (bars / (breadth * depth)) ** (1 / 3))
        return (0.75 * factor * lightness * root * breadth * depth).named(
            f"vR{mark}", "force_per_width", "design strength"
        )

    def _shear_terms(self, fc: Term, density: float, depth: Term) -> tuple[Term, Term, Term]:
        """λ, √f′c and λs."""
        return (
            given("λ", min(1.0, max(0.75, density / 2135)), meaning="Table 19.2.4.1(a)"),
            sqrt(least(fc, 69 * _MPA) * _MPA),
            least(1, sqrt(2 / (1 + depth / given("d250", 0.25, "dimension")))).named("λs"),
        )

    def control_perimeter(self, depth: float, on_sheet: bool) -> tuple[float, bool]:
        return depth / 2, False

    def punching_strength(self, fc: Term, density: float, depth: Term, bars: Term, shape: Punch) -> Term:
        """Table 22.6.5.2. αs falls from 40 to a corner's 20 as edges cut the perimeter."""
        perimeter, whole, _, aspect = shape
        lightness, root, size = self._shear_terms(fc, density, depth)
        position = greatest(20, 40 * perimeter / whole).named("αs")
        factor = least(0.33, 0.17 * (1 + 2 / aspect), 0.083 * (2 + position * depth / perimeter))
        stress = (factor * size * lightness * root).named("vc", "stress")
        return (0.75 * stress * perimeter * depth).named("VR", "force", "design strength")


class En1992(SlabCode):
    edition, bending_clause, shear_clause = "EN 1992-1-1:2004", "6.1 and 5.6.3", "6.2.2"
    punching_clause, deck_punching_clause = "6.4.4 and 6.4.5(3)", "6.4.4 and 6.4.5(3); EN 1994-1-1 9.7.6"
    spreading_clause = "6.1; EN 1994-1-1 9.4.3; SDI C-2017 2.4.B for the moment"
    phi = 1.0

    def least_steel(self, fc: float, fy: float) -> float:
        """(9.1N), with fctm of Table 3.1."""
        return max(0.0013, 0.26 * 0.3e6 * math.cbrt(fc / 1e6) ** 2 / fy)

    def combination(self, dead: Term, live: Term) -> Term:
        return combinations.en1990(dead, live)

    def lifting(self, dead: Term, lifting: Term, live: Term) -> Term:
        return combinations.en1990_lifting(dead, lifting, live)

    def stresses(self, fc: Term, fy: Term) -> tuple[Term, Term]:
        """3.1.7(3), with αcc = 0.85."""
        block = 0.85 * fc / 1.5
        return block if fc <= 50e6 else (1 - (fc / _MPA - 50) / 200) * block, fy / 1.15

    def deepest_block(self, fc: Term, fy: Term) -> Term:
        """λ of (3.19) and (3.20), on the deepest neutral axis."""
        if fc <= 50e6:
            return 0.8 * given("xu/d", 0.45)
        return (0.8 - (fc / _MPA - 50) / 400) * given("xu/d", 0.35)

    def shear_strength(
        self, fc: Term, density: float, depth: Term, breadth: Term, bars: Term, on_sheet: bool, mark: str = ""
    ) -> Term:
        stress = self._shear_stress(fc, density, depth, breadth, bars)
        return (stress * breadth * depth).named(f"vR{mark}", "force_per_width", "design strength")

    def control_perimeter(self, depth: float, on_sheet: bool) -> tuple[float, bool]:
        """6.4.2. On a sheet it is that of EN 1994-1-1 Figure 9.8, without the length that the ribs add."""
        return depth if on_sheet else 2 * depth, True

    def punching_strength(self, fc: Term, density: float, depth: Term, bars: Term, shape: Punch) -> Term:
        """(6.47), and crushing at the load's face with the 0.4 ν fcd of the 2014 amendment."""
        perimeter, whole, face, _ = shape
        stress = self._shear_stress(fc, density, depth, given("kb", 1.0), bars).named("vRd,c", "stress")
        cracked = 0.6 if density >= EN_NORMAL_WEIGHT else 0.5 * en_lightweight_factor(density)
        crushing = (0.4 * cracked * (1 - fc / (250 * _MPA)) * fc / 1.5).named("vRd,max", "stress")
        return (least(stress, crushing * face / whole) * perimeter * depth).named(
            "VR", "force", "design strength"
        )

    def _shear_stress(self, fc: Term, density: float, depth: Term, breadth: Term, bars: Term) -> Term:
        """(6.2a) and (6.2b), or 11.6.1 for lightweight concrete."""
        size = least(2, 1 + sqrt(given("d200", 0.2, "dimension") / depth)).named("k")
        ratio = least(0.02, bars / (breadth * depth)).named("ρl")
        main, floor = (0.12, 0.035) if density >= EN_NORMAL_WEIGHT else (0.1, 0.028)
        stress = greatest(
            main * size * (100 * ratio * fc / _MPA) ** (1 / 3), floor * size**1.5 * sqrt(fc / _MPA)
        )
        if density < EN_NORMAL_WEIGHT:
            stress = en_lightweight_factor(density) * stress
        return stress * _MPA
