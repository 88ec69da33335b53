"""Impact, and the loads on railings, stairs and other parts (Part 6, 2019)."""

import math
from typing import NamedTuple

from building.loads.code_tables import KILO, find_row
from building.loads.occupancies import find_occupancy


class LocalLoad(NamedTuple):
    """Two separate cases. One that the code does not ask for is zero."""

    force: float
    intensity: float


def impact_factor(source: str) -> float:
    """The multiplier for a "hanger", "lift", "rotating-machine", "reciprocating-machine" or a crane."""
    return float(find_row("impact", source, "a source of impact")["factor"])


def local_load(part: str) -> LocalLoad:
    row = find_row("local_loads", part, "a part with a tabulated load")
    return LocalLoad(float(row["force"] or 0) * KILO, float(row["intensity"] or 0) * KILO)


def railing_post_moment(spacing: float, height: float, *, crowd: bool = False) -> float:
    """At the foot of an inner post, N m."""
    load = local_load("crowd-railing" if crowd else "railing")
    return max(load.force, load.intensity * spacing) * height


def cantilever_tread_moments(length: float, going: float) -> tuple[float, float]:
    """At the root, N m: under the stair's pressure, and under the separate load at the tip."""
    return find_occupancy("stair").pressure * going * length**2 / 2, local_load(
        "cantilever-tread"
    ).force * length


def ladder_load(height: float) -> float:
    """On a fixed ladder, N: one load, and another for each 3 m or part of it."""
    return local_load("ladder").force * (1 + math.ceil(round(height / 3, 9)))


def helipad_gear_load(operating_weight: float) -> float:
    """Each of two loads 2.45 m apart, N."""
    return 0.75 * operating_weight
