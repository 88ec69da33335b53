"""Live-load reduction (Part 6, 2019). Each clause is a term, so that it can show its working."""

import math
from typing import TYPE_CHECKING

from building.loads.code_tables import KILO, find_row

if TYPE_CHECKING:
    from calcs.terms import Term

LEAST_INFLUENCE_AREA = 37.0


def member_kll(kind: str) -> float:
    """KLL of a kind of member, such as "interior-column"."""
    return float(find_row("member_kinds", kind, "a kind of member")["kll"])


def floor_reduction(kll: float, area: float, floors: int = 1) -> "Term":
    """L / L0 for a reducible use. `area` is summed over the `floors` carried, m2."""
    from calcs.terms import given, greatest, least, sqrt

    influence = given("KLL", kll, "", "live load element factor") * given(
        "AT", area, "plan_area", "reducible tributary area"
    )
    influence = influence.named("AI", "plan_area", "influence area")
    if influence.value < LEAST_INFLUENCE_AREA:
        return given("kL", 1.0, "", f"no reduction: KLL·AT is {kll * area:.4g} m², under 37 m²")
    factor = least(1.0, greatest(0.5 if floors < 2 else 0.4, 0.25 + 4.57 / sqrt(influence)))
    return factor.named("kL", "", f"reduction under {floors} floor{'s' * (floors > 1)}, areas in m²")


def heavy_floor_reduction(floors: int) -> "Term":
    """L / L0 for parking, and for loads above 5 kN/m2."""
    from calcs.terms import given

    meaning = f"parking or heavy load on {floors} floor{'s' * (floors > 1)}"
    return given("kH", 1.0 if floors < 2 else 0.8, "", meaning)


def roof_live_load(unreduced: float, area: float, slope_percent: float = 0.0) -> "Term":
    """Lr of an ordinary roof, on plan, Pa."""
    from calcs.terms import choose, given, greatest, least

    tributary = given("AT,r", area, "plan_area", "tributary area of roof")
    slope = given("s", slope_percent, "", "roof slope, %")
    by_area = choose(area >= 54, 0.6, least(1.0, 1.2 - 0.011 * tributary)).named("R1", "", "for area, in m²")
    by_slope = choose(slope_percent >= 100, 0.6, least(1.0, 1.2 - 0.006 * slope)).named("R2", "", "for slope")
    full = given("L0", unreduced, "pressure")
    lowest = given("Lr,min", min(0.6 * KILO, unreduced), "pressure")
    return greatest(lowest, full * by_area * by_slope).named("Lr", "pressure", "reduced roof live load")


def percent_slope(degrees: float) -> float:
    return 100 * math.tan(math.radians(degrees))


def arch_slope(rise: float, span: float) -> float:
    """The slope, %, that stands for an arch or a dome."""
    return 266.6 * rise / span


def one_way_slab_area(area: float, span: float) -> float:
    """The most of its tributary area that a one-way slab may count."""
    return min(area, 1.5 * span**2)
