"""Judges of one run, against the soak's own statics."""

from collections.abc import Iterator, Mapping
from itertools import combinations, pairwise

import numpy as np
import shapely

from tests.soak.bounds import LIVE_LIMIT, factored, flange_widths, least_ratios, total_limit
from tests.soak.finding import Finding
from tests.soak.model import Case, Support
from tests.soak.sections import named
from tests.soak.statics import CASES, SELF, Member, Takedown
from tests.soak.tributary import TOUCH, cross, slab_weight, unit_forces

_BALANCE = 0.005  # joining moves a plan's edges by millimetres
_TRIBUTARY = 0.04  # the grain of the loads here and of the mesh there, and the steel's torsion
_PROOF = 1.05  # a bound must be this far over 1, for the same reasons
_SHORTEST_TAIL = 2.0  # m: the least length that the manual gives the limit of a tip that rises
_BAR_FY, _COVER = 400e6, 0.025


def balance(case: Case, takedown: Takedown, results: Mapping) -> Iterator[Finding]:
    """The reactions add up to the load, and on columns alone they have its centre too."""
    total, first_moment = takedown.total.copy(), takedown.first_moment.copy()
    for beam in case.beams:
        weight = named(beam.section).weight * beam.length
        total[SELF] += weight
        first_moment[SELF] += weight * np.add(beam.start, beam.end) / 2
    for row, name in enumerate(CASES[:3]):
        reactions = results["cases"][name]["reactions"]
        force = sum(reaction["force"] for reaction in reactions)
        if abs(force - total[row]) > _BALANCE * total[row]:
            yield Finding("statics: balance", f"{name}: {force:.0f} N against {total[row]:.0f}")
        # A wall gives no centre, and the wet slab's overhangs reach the steel without their moment.
        if any(support.is_wall for support in case.supports) or (row == SELF and not case.shored):
            continue
        moment = sum(r["force"] * np.array(r["at"]) + [-r["moment"][1], r["moment"][0]] for r in reactions)
        miss = np.hypot(*(moment - first_moment[row])) / total[row]
        if miss > _BALANCE * np.sqrt(case.slab.area):
            yield Finding("statics: balance", f"{name}: the reactions' centre is {miss:.3f} m off the load's")


def _steel_carries_wet_slab(case: Case) -> bool:
    """All of it: a slab that runs past a wall touches no beam there, and is cast on formwork."""
    edge = shapely.Polygon(case.outline).exterior
    walls = [support.shape for support in case.supports if support.is_wall]
    return not case.shored and all(edge.distance(wall.centroid) < TOUCH for wall in walls)


def reactions(case: Case, takedown: Takedown, results: Mapping) -> Iterator[Finding]:
    """Determinate steel, unshored, takes the wet slab to each support as statics says."""
    if not (_steel_carries_wet_slab(case) and all(m.is_determinate for m in takedown.members.values())):
        return
    found = {reaction["support"]: reaction["force"] for reaction in results["cases"]["self"]["reactions"]}
    mean = np.mean(list(found.values()))
    for support in case.supports:
        expected = takedown.reactions[support.name][SELF]
        if abs(found[support.name] - expected) > _TRIBUTARY * max(abs(expected), mean):
            yield Finding(
                "statics: reaction", f"{support.name}: {found[support.name]:.0f} N against {expected:.0f}"
            )


def moments(case: Case, takedown: Takedown, results: Mapping) -> Iterator[Finding]:
    """The hand method's moments along each determinate beam, and those of the bare steel by FE."""
    for name, member in takedown.members.items():
        if not member.is_determinate:
            continue
        section = named(member.beam.section)
        # Under a quarter of the steel's strength, a moment decides nothing.
        scale = max(np.abs(member.moment[:3].sum(0)).max(), 0.25 * case.fy * section.plastic_modulus)
        by_fe, by_hand = results["beams"][name], results["hand"]["beams"].get(name)
        found = {
            "FE": (CASES[:1] if _steel_carries_wet_slab(case) else [], by_fe),
            "hand": (CASES[:3] if by_hand else [], by_hand),
        }
        for method, (cases, beam) in found.items():
            if not cases:
                continue
            moment = np.sum([beam[load]["diagrams"]["moment"] for load in cases], axis=0)
            x = np.array(by_fe["self"]["diagrams"]["x"])
            # Joining may have drawn either end out to the slab's edge.
            expected = min(
                (
                    np.interp(x - shift, member.x, member.moment[: len(cases)].sum(0))
                    for shift in (0, x[-1] - member.x[-1])
                ),
                key=lambda values: np.abs(moment - values).max(),
            )
            worst = np.abs(moment - expected).argmax()
            if abs(moment[worst] - expected[worst]) > _TRIBUTARY * scale:
                yield Finding(
                    "statics: moment",
                    f"{name}, {method}: {moment[worst]:.0f} N m against {expected[worst]:.0f}",
                )


def _limit_lengths(member: Member, at: float) -> list[float]:
    """Each length that the deflection limit at a place may take.

    A beam that can stand without one that it meets may also be read as spanning past it, or as carrying it.
    """
    rests, length = [x for x, _ in member.rests], member.beam.length
    firm = [x for x, carrier in member.rests if isinstance(carrier, Support)]
    tips = [(0.0, root) for root in rests[:-1]] + [(root, length) for root in rests[1:]]
    spans, cantilevers = (
        [
            end - start
            for start, end in parts
            if start - 0.01 <= at <= end + 0.01 and end - start > 0.05
            if not any(start < x < end for x in firm)
        ]
        for parts in (combinations(rests, 2), tips)
    )
    return spans + [taken for reach in cantilevers for taken in (2 * reach, max(2 * reach, _SHORTEST_TAIL))]


def _is_another_reading(path: Mapping, length: float) -> bool:
    return any(
        abs(span["end"] - span["start"] - length) < 0.02 for spans in path["other_readings"] for span in spans
    )


def deflection_limits(case: Case, takedown: Takedown, results: Mapping) -> Iterator[Finding]:
    """A limit is that of the span, or of twice the cantilever, in which the check is made."""
    limits = {"live-deflection": LIVE_LIMIT, "total-deflection": total_limit(case)}
    for check in results["checks"]:
        member = takedown.members.get(check["member"])
        if check["name"] not in limits or not check["capacity"] or not member or member.on_wall:
            continue
        at = member.beam.line.project(shapely.Point(check["at"]))
        lengths = _limit_lengths(member, at)
        taken = check["capacity"] * limits[check["name"]]
        path = results["load_path"]["beams"][check["member"]]
        if _is_another_reading(
            path, taken
        ):  # it gave a higher ratio than the first reading, so that one is judged
            spans = (span for span in path["spans"] if span["start"] - 0.01 <= at <= span["end"] + 0.01)
            if any(abs(span["end"] - span["start"] - length) < 0.02 for span in spans for length in lengths):
                continue
        if not any(abs(taken - length) < 0.02 for length in lengths):
            drawn = " or ".join(f"{length:.2f}" for length in lengths)
            yield Finding(
                "statics: span", f"{check['member']}, {check['name']}: {taken:.2f} m against {drawn}"
            )
            ratio = check["demand"] * limits[check["name"]] / max(lengths)
            if ratio > _PROOF and results["design"]["members"][check["member"]]["passed"]:
                yield Finding(
                    "wrong pass", f"{check['member']} passes; its own {check['name']} gives {ratio:.2f}"
                )


def beam_bounds(case: Case, takedown: Takedown, results: Mapping) -> Iterator[Finding]:
    """A determinate beam must not pass if it cannot, whatever the rest of the floor does."""
    for name, member in takedown.members.items():
        outcome = results["design"]["members"][name]
        if member.is_determinate and outcome["passed"]:
            ratios = least_ratios(case, member, named(member.beam.section), flange_widths(case, member).max())
            if ratios[worst := max(ratios, key=ratios.get)] > _PROOF:
                detail = (
                    f"{name} passes at {outcome['utilisation']:.2f}; {worst} is at least {ratios[worst]:.2f}"
                )
                yield Finding("wrong pass", detail)


def overhang_ratios(case: Case, top_bars: float) -> Iterator[float]:
    """Of each piece of slab that lies beyond all the steel and walls: its moment, over the most that bars give."""
    deck, slab = case.deck, case.slab
    held = shapely.MultiPoint(
        [
            *(at for s in case.supports for at in s.points),
            *(at for b in case.beams for at in (b.start, b.end)),
        ]
    )
    hull = shapely.get_coordinates(shapely.orient_polygons(held.convex_hull.simplify(0.01)))
    for start, end in pairwise(hull):
        way = (end - start) / np.hypot(*(end - start))
        outward = np.array([way[1], -way[0]])
        # The cut clears any flange. Along the ribs it also clears one rib, so as to lie in the topping.
        in_topping = deck.kind == "ribbed" and abs(cross(way, deck.ribs)) < 1e-3
        root = start + outward * (0.12 + deck.rib_width * in_topping)
        cut = shapely.LineString([root - 100 * way, root + 100 * way])
        beyond = slab.intersection(cut.buffer(-100, single_sided=True))
        if beyond.area < 0.1:
            continue
        moment = dict.fromkeys(CASES, 0.0)
        for load in (slab_weight(case), *case.loads):
            forces = unit_forces(load, beyond)
            moment[load.case] += load.amount * forces.size @ ((forces.at - root) @ outward).clip(0)
        depth = (deck.topping if in_topping else deck.thickness) - _COVER
        demand = factored(case, moment["self"] + moment["superimposed"], moment["live"])
        yield demand / (top_bars * _BAR_FY * depth * slab.intersection(cut).length)


def overhangs(case: Case, takedown: Takedown, results: Mapping) -> Iterator[Finding]:
    """The top bars, given or designed, must be able to hold each overhang."""
    if results["design"]["slab"]["passed"]:
        bars = case.top_bars or results["design"]["slab_bars"]["top"]["needed"]
        if (ratio := max(overhang_ratios(case, bars), default=0)) > _PROOF:
            yield Finding("wrong pass", f"the slab passes; an overhang is at least {ratio:.2f}")


def checks_made(case: Case, takedown: Takedown, results: Mapping) -> Iterator[Finding]:
    for check in results["checks"]:
        if check["ratio"] is None:
            yield Finding(f"not made: {check['name']}", f"{check['member']}: {check['reason']}")


def verdict(case: Case, takedown: Takedown, results: Mapping) -> Iterator[Finding]:
    """A floor passes only if every check does, and every beam off a wall has its checks."""
    if not results["design"]["passed"]:
        return
    made = {(check["member"], check["name"]) for check in results["checks"]}
    for check in results["checks"]:
        if check["ratio"] is None or check["ratio"] > 1 + 1e-6:
            yield Finding("wrong pass", f"{check['member']} has {check['name']} at {check['ratio']}")
    for name, member in takedown.members.items():
        for check in ("web-shear", "total-deflection"):
            if not member.on_wall and (name, check) not in made:
                yield Finding("wrong pass", f"{name} has no {check}")


JUDGES = (balance, reactions, moments, deflection_limits, beam_bounds, overhangs, checks_made, verdict)


def takedown_of(case: Case) -> Takedown:
    takedown = Takedown(case)
    takedown.carry({beam.name: named(beam.section).weight for beam in case.beams})
    return takedown
