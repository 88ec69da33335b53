"""AISC ASD 1989, as Iran's Part 10 of 2008 gives it: allowable stresses, with constants in kgf/cm²."""

from calcs.steel.shape import Shape
from calcs.terms import Term, choose, given, greatest, least, sqrt

KGF_PER_CM2 = 98066.5
UNIT_STRESS = given("f1", KGF_PER_CM2, "stress", "1 kgf/cm², the unit of the code's constants")


def _root_fy(s: Shape) -> Term:
    return sqrt(s.Fy / UNIT_STRESS)


def is_compact(s: Shape) -> bool:
    """Table B5.1. F1.1 extends neither to channels nor to steel stronger than 65 ksi."""
    flange, web = s.outstand / s.tf <= 545 / _root_fy(s), s.d / s.tw <= 5365 / _root_fy(s)
    return bool(flange and web and s.Fy <= 4570 * KGF_PER_CM2) and not s.is_channel


def is_slender(s: Shape) -> bool:
    """Table B5.1: past these limits the rules of Appendix B5 and chapter G apply."""
    web = (s.hw / s.tw).value
    kc = 4.05 / web**0.46 if s.section.welded and web > 70 else 1.0
    return bool(
        s.outstand / s.tf > 795 * kc**0.5 / _root_fy(s) or s.hw / s.tw > 6370 / (0.6**0.5 * _root_fy(s))
    )


def braced_bending_stress(s: Shape) -> Term:
    """F1-1 and F1-5."""
    if is_compact(s):
        return (0.66 * s.Fy).named("Fb", "stress", "allowable bending stress, compact section")
    return (0.6 * s.Fy).named("Fb", "stress", "allowable bending stress, section not compact")


def unbraced_bending_stress(s: Shape, unbraced: Term, gradient: Term) -> Term:
    """F1-2 and F1-6 to F1-8."""
    flange = (s.bf * s.tf).named("Af", "area")
    lc = least(635 * s.bf / _root_fy(s), 14e5 * UNIT_STRESS * flange / (s.d * s.Fy)).named("Lc", "length")
    rt = (s.bf / sqrt(12 * (1 + s.hw * s.tw / (6 * flange)))).named("rT", "dimension")
    slenderness = (unbraced / rt).named("λ", meaning="Lb / rT")
    inelastic = (Term(2) / 3 - s.Fy * slenderness**2 / (1075e5 * UNIT_STRESS * gradient)) * s.Fy
    elastic = 120e5 * UNIT_STRESS * gradient / slenderness**2
    warping = choose(slenderness**2 <= 360e5 * UNIT_STRESS * gradient / s.Fy, inelastic, elastic)
    torsion = (84e4 * UNIT_STRESS * gradient * flange / (unbraced * s.d)).named("Fb2", "stress", "F1-8")
    buckling = torsion if s.is_channel else greatest(warping.named("Fb1", "stress", "F1-6 or F1-7"), torsion)
    reduced = least(0.6 * s.Fy, buckling).named(
        "Fb", "stress", "allowable bending stress, laterally unbraced"
    )
    return choose(unbraced <= lc, braced_bending_stress(s), reduced)


def shear_stress(s: Shape) -> Term:
    """F4-1 and F4-2, for a web without stiffeners."""
    web = s.hw / s.tw
    if web <= 3185 / _root_fy(s):
        return (0.4 * s.Fy).named("Fv", "stress", "allowable shear stress")
    elastic = 315e4 * UNIT_STRESS * 5.34 / (s.Fy * web**2)
    cv = choose(elastic <= 0.8, elastic, 1600 / web * sqrt(5.34 * UNIT_STRESS / s.Fy)).named("Cv")
    return least(0.4 * s.Fy, s.Fy * cv / 2.89).named("Fv", "stress", "allowable shear stress, slender web")
