"""A steel section and its material as named terms."""

from calcs.sections import Section
from calcs.terms import given


class Shape:
    def __init__(self, section: Section, fy: float, modulus: float) -> None:
        self.section = section
        self.is_channel = section.shape == "channel"
        self.Fy, self.E = given("Fy", fy, "stress"), given("E", modulus, "stress")
        self.d, self.bf = given("d", section.d, "dimension"), given("bf", section.bf, "dimension")
        self.tf, self.tw = given("tf", section.tf, "dimension"), given("tw", section.tw, "dimension")
        self.r = given("r", section.r, "dimension")
        self.A = given("As", section.area, "area")
        self.Ix, self.Iy = (
            given("Is", section.inertia, "inertia"),
            given("Iy", section.inertia_minor, "inertia"),
        )
        self.S = given("Ss", section.elastic_modulus, "modulus")
        self.Z = given("Zs", section.plastic_modulus, "modulus")
        self.J, self.Cw = given("J", section.torsion, "inertia"), given("Cw", section.warping, "warping")
        self.hw = (self.d - 2 * self.tf).named("hw", "dimension", "web between the flanges")
        self.h = (self.hw - 2 * self.r).named("h", "dimension", "web between the fillets")
        self.outstand = self.bf if self.is_channel else self.bf / 2
