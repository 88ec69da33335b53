"""The steel and its effective slab: elastic and plastic properties. Concrete in tension is ignored."""

from dataclasses import dataclass

from calcs.steel.shape import Shape
from calcs.terms import Term, choose, given, least, sqrt
from floors.schema import Floor


class SlabTerms:
    def __init__(self, floor: Floor) -> None:
        slab, bars = floor.slab, floor.reinforcement
        self.thickness = given("t", slab.thickness, "dimension")
        self.topping = given("tc", slab.topping, "dimension")
        self.rib_height = given("hr", slab.rib_height, "dimension")
        self.rib_width = given("wr", slab.rib_width, "dimension")
        self.rib_spacing = given("sr", slab.rib_spacing, "dimension")
        self.fc, self.Ec = (
            given("f′c", floor.concrete.fc, "stress"),
            given("Ec", floor.concrete_modulus, "stress"),
        )
        self.top_bars = given("asr", bars.top or 0.0, "area_per_width")
        self.bar_fy, self.cover = given("Fyr", bars.fy, "stress"), given("c", bars.cover, "dimension")


@dataclass(frozen=True, eq=False)
class Elastic:
    """In units of steel."""

    inertia: Term
    axis: Term
    """The neutral axis, above the soffit."""


def _some(width: Term) -> Term:
    """Keeps the formulas finite where there is no slab."""
    return choose(width > 0, width, given("b∅", 1e-12, "dimension", "no slab acts here"))


def transformed(s: Shape, slab: SlabTerms, width: Term, ratio: Term, suffix: str = "") -> Elastic:
    """In sagging, with the topping alone."""
    breadth = (_some(width) / ratio).named(f"btr{suffix}", "dimension")
    to_top = s.d / 2 + slab.thickness
    in_slab = s.A / breadth * (sqrt(1 + 2 * breadth * to_top / s.A) - 1)
    depth = choose(in_slab > slab.topping, slab.topping, in_slab).named(
        f"xc{suffix}", "dimension", "concrete in compression"
    )
    area = (breadth * depth).named(f"Atr{suffix}", "area")
    lever = (to_top - depth / 2).named(f"z{suffix}", "dimension", "between the centroids")
    axis = (s.d / 2 + area * lever / (s.A + area)).named(
        f"yb{suffix}", "dimension", "neutral axis above the soffit"
    )
    inertia = s.Ix + area * depth**2 / 12 + s.A * area / (s.A + area) * lever**2
    return Elastic(inertia.named(f"Itr{suffix}", "inertia", "transformed inertia"), axis)


def cracked(s: Shape, slab: SlabTerms, bars: Term) -> Elastic:
    """In hogging: the steel and this area of bars."""
    lever = (s.d / 2 + slab.thickness - slab.cover).named(
        "zr", "dimension", "from the steel's centroid to the bars"
    )
    axis = (s.d / 2 + bars * lever / (s.A + bars)).named("yb,h", "dimension", "neutral axis above the soffit")
    inertia = s.Ix + s.A * bars / (s.A + bars) * lever**2
    return Elastic(inertia.named("Ih", "inertia", "inertia of the steel and the bars"), axis)


def concrete_area(slab: SlabTerms, width: Term, ribs_along: bool) -> Term:
    depth = slab.topping + slab.rib_height * slab.rib_width / slab.rib_spacing if ribs_along else slab.topping
    return (width * depth).named("Ac", "area", "effective concrete")


def force_height(slab: SlabTerms, force: Term, width: Term, strength: Term, ribs_along: bool) -> Term:
    """How far above the steel the force of a stress block at the slab's top acts."""
    depth = (force / (strength * _some(width))).named("a", "dimension", "depth of the stress block")
    centre = depth / 2
    if ribs_along:
        in_ribs = depth - slab.topping
        moment = slab.topping**2 / 2 + in_ribs * (
            slab.topping + in_ribs * slab.rib_spacing / slab.rib_width / 2
        )
        centre = choose(depth <= slab.topping, centre, moment / depth)
    return (slab.thickness - centre).named("d1", "dimension", "from the top of the steel to the slab's force")


def plastic_moment(s: Shape, force: Term, height: Term, web_lost: Term | None = None) -> Term:
    """With this force in the slab, at this height above the steel; in sagging or in hogging.

    `web_lost` is the part of the web's thickness that shear uses up.
    """
    area, modulus, web = s.A, s.Z, s.tw
    if web_lost is not None:
        area = (s.A - web_lost * s.hw * s.tw).named("As′", "area")
        modulus = (s.Z - web_lost * s.tw * s.hw**2 / 4).named("Zs′", "modulus")
        web = ((1 - web_lost) * s.tw).named("tw′", "dimension")
        force = least(force, area * s.Fy)
    squash = (area * s.Fy).named("Py", "force")
    depth = ((squash - force) / (2 * s.bf * s.Fy)).named(
        "x", "dimension", "plastic neutral axis in the flange"
    )
    in_flange = force * (height + depth / 2) + squash * (s.d / 2 - depth / 2)
    in_web = modulus * s.Fy + force * (s.d / 2 + height) - force**2 / (4 * web * s.Fy)
    return choose(s.hw * web * s.Fy > force, in_web, in_flange)
