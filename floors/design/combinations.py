"""Factored gravity combinations, for beams and slabs alike. Effects are positive in the sense being checked."""

from calcs.terms import Term, choose, greatest


def asce7(dead: Term, live: Term) -> Term:
    """ASCE 7-22 2.3.1 and ACI 318-19 5.3.1. Dead load that relieves the live load is taken at 0.9."""
    return choose(dead > 0, greatest(1.4 * dead, 1.2 * dead + 1.6 * live), 0.9 * dead + 1.6 * live)


def en1990(dead: Term, live: Term) -> Term:
    """EN 1990 (6.10), with the factors of Table A1.2(B)."""
    return choose(dead > 0, 1.35 * dead, dead) + 1.5 * live


def en1990_lifting(dead: Term, lifting: Term, live: Term) -> Term:
    """Also for static equilibrium, by Table A1.2(A), which factors the `lifting` part of the dead load apart."""
    return greatest(en1990(dead, live), 1.1 * lifting + 0.9 * (dead - lifting) + 1.5 * live)
