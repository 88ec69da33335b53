"""Judges of two runs, whose floors are the same or nearly so."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from tests.soak import variants
from tests.soak.finding import Finding
from tests.soak.model import Case

MESH = "halved mesh"
MESH_TOLERANCE = 0.03
PARTS = ("floor", "slab", "beam")
# A beam's movement is taken as a part of no less than this, since 0.10 against 0.11 decides nothing.
_SMALL_RATIO = 0.5


class Ratio(NamedTuple):
    value: float
    check: str


class Movement(NamedTuple):
    size: float
    detail: str


def _member(check: Mapping) -> str:
    return check["member"].split(variants.PIECE)[0]


def _highest(results: Mapping, counts: Callable[[Mapping], bool]) -> dict[str, Ratio]:
    ratios = {}
    for check in results["checks"]:
        if check["ratio"] is not None and counts(check):
            ratio = Ratio(check["ratio"], f"{check['name']} by {check['method']}")
            ratios[_member(check)] = max(ratio, ratios.get(_member(check), ratio))
    return ratios


def _is_strength(check: Mapping) -> bool:
    """Detailing is not, but the slab's bending is even where the run designs its bars."""
    return not check["detailing"] or (check["member"] == "slab" and check["quantity"] == "moment_per_width")


def _studs(results: Mapping, member: str) -> list[int]:
    beams = results["design"]["members"]
    return [
        zone["count"]
        for name in beams
        if name.split(variants.PIECE)[0] == member
        for zone in beams[name]["studs"]
    ]


def movements(first: Mapping, second: Mapping) -> dict[str, Movement]:
    """Of the floor's governing ratio, of the slab's, and of whichever beam's moves most."""
    before, after = _highest(first, _is_strength), _highest(second, _is_strength)

    def movement(name: str, old: Ratio, new: Ratio, least: float) -> Movement:
        size = abs(new.value - old.value) / max(old.value, least)
        detail = f"{name}: {old.value:.3f} ({old.check}) to {new.value:.3f} ({new.check})"
        studs = _studs(first, name), _studs(second, name)
        return Movement(
            size, detail + (" with studs {} and {}".format(*studs) if studs[0] != studs[1] else "")
        )

    def of_member(name: str, least: float) -> Movement:
        return movement(name, *(ratios.get(name, Ratio(0, "no check")) for ratios in (before, after)), least)

    worst = max(before, key=before.get)
    return {
        "floor": movement(worst, before[worst], max(after.values()), 1e-9),
        "slab": of_member("slab", 1e-9),
        "beam": max(of_member(name, _SMALL_RATIO) for name in (before.keys() | after.keys()) - {"slab"}),
    }


def _passing(results: Mapping) -> set[str]:
    checks = results["checks"]
    return {_member(check) for check in checks} - {_member(check) for check in checks if not check["passed"]}


def _cured(failing: Mapping, passing: Mapping, tolerance: float) -> Iterator[str]:
    """Members that pass in one run, though they clearly fail in the other, detailing included."""
    passed = _passing(passing)
    for name, ratio in _highest(failing, lambda check: True).items():
        if name in passed and ratio.value > 1 + tolerance:
            yield f"{name}: {ratio.check} at {ratio.value:.3f} in one run, and a pass in the other"


def agreement(name: str, first: Mapping, second: Mapping, tolerance: float) -> Iterator[Finding]:
    for part, movement in movements(first, second).items():
        if movement.size > tolerance:
            yield Finding(f"{name}: {part}", f"{movement.size:.1%}, {movement.detail}")
    for detail in (*_cured(first, second, tolerance), *_cured(second, first, tolerance)):
        yield Finding(f"{name}: verdict", detail)
    if (first["design"]["not_made"] > 0) != (second["design"]["not_made"] > 0):
        yield Finding(f"{name}: verdict", "a check is not made in one run alone")


def never_helps(name: str, first: Mapping, second: Mapping, tolerance: float) -> Iterator[Finding]:
    """Under 1 a ratio may fall, as the run adds studs and bars."""
    for detail in _cured(first, second, tolerance):
        yield Finding(f"{name}: verdict", detail)
    after = _highest(second, _is_strength)
    for member, old in _highest(first, _is_strength).items():
        new = after.get(member, Ratio(0, "no check"))
        if old.value > 1 and new.value < (1 - tolerance) * old.value:
            yield Finding(
                f"{name}: ratio", f"{member}: {old.value:.3f} ({old.check}) falls to {new.value:.3f}"
            )


@dataclass(frozen=True)
class Relation:
    name: str
    variant: Callable[[Case], Case]
    tolerance: float
    judge: Callable[[str, Mapping, Mapping, float], Iterator[Finding]] = agreement


RELATIONS = (
    # A mirror image may be meshed differently, so it is allowed what a finer mesh is.
    Relation("mirrored", variants.mirrored, MESH_TOLERANCE),
    # The manual promises the same mesh for these two.
    Relation("turned", variants.turned, 0.005),
    Relation("reversed", variants.reversed_, 0.005),
    Relation("split", variants.split, MESH_TOLERANCE),
    # 30 mm is 1.5% of a 2 m slab span, and so 3% of its moment, on top of a new mesh.
    Relation("nudged", variants.nudged, 0.06),
    Relation("more load", variants.heavier, 0.01, never_helps),
)
