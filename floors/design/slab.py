"""The slab's own bending and shear between beams, with its weight on it however it was cast.

Moments are the FE ones, clear of singular points, with the twist added after Wood and Armer. Shear is what the
deck's load path brings to each beam or wall, since a plate's shear beside a beam depends on the mesh.
"""

from dataclasses import dataclass

import numpy as np

from calcs.check import Check, Comparison, NotCovered, record
from calcs.terms import Term, given, least
from fem.arrays import Bools, Floats
from floors.design.codes.code import Code
from floors.loading.field import LoadField
from floors.plan.geometry import cross
from floors.results.slab import own_moments
from floors.stages.geometry import Geometry
from floors.stages.sequence import Staged

SLAB = "slab"
_CONTINUITY = 1.15  # ACI 318 Table 6.5.4, at the first inner support
_BAR_TRIALS = 60
_SPREAD = 1.0  # m of support over which shear is averaged


@dataclass(frozen=True)
class SlabBars:
    """The area per width that bending and shear need at the worst place, and no less than the code's least."""

    top: float
    bottom: float


def _support_shear(geometry: Geometry, load: LoadField, depth: float) -> tuple[Floats, Floats]:
    """Shear per width on each side of each metre of beam or wall, and those places."""
    mesh, plan, deck = geometry.mesh, geometry.mesh.plan, geometry.deck
    keys, nodes = deck.stations
    edge = (keys // 2).astype(np.int64)
    pieces = np.maximum(1, np.floor(plan.lengths / _SPREAD + 1e-6)).astype(np.int64)
    piece = (
        np.cumsum(pieces)[edge]
        - 1
        - np.minimum((1 - keys % 2) * pieces[edge] + 1e-6, pieces[edge] - 1).astype(np.int64)
    )
    step = np.diff(keys) * plan.lengths[edge[1:]] * (np.diff(edge) == 0)
    length = np.bincount(piece, (np.append(step, 0) + np.append(0, step)) / 2, pieces.sum())
    way = (plan.segments[:, 1] - plan.segments[:, 0]) / plan.lengths[:, None]
    sine = np.repeat(np.abs(cross(way, deck.ribs)), pieces)
    width = np.maximum(length, _SPREAD / 2) * np.where(sine > 0.3, sine, 1)
    xy, station, force, is_point = deck.landings(load.within(deck.carried, False))
    aside = cross(way[edge[station]], xy - mesh.xy[nodes[station]])
    force = force * ~(is_point & (np.abs(aside) < depth))  # it goes straight down into the support
    shear = np.bincount(2 * piece[station] + (aside > 0), force, 2 * len(length)).reshape(-1, 2).T / width
    places = np.zeros((len(length), 2))
    places[piece] = mesh.user_xy[nodes]
    return shear, places


def _bending(
    code: Code, staged: Staged, geometry: Geometry, regular: Bools, depth: Term, ribs: Term
) -> tuple[list[Check], SlabBars]:
    floor, rules, slab = code.floor, code.slab_code, code.slab
    dead = own_moments(geometry, staged.propped_weight + staged.responses["superimposed"])[regular]
    live = own_moments(geometry, staged.responses["live"])[regular]
    ways = slice(0, 1 if floor.slab.deck == "ribbed" else 2)
    checks, needed = [], []
    faces = (
        ("slab-hogging", -1, ribs, floor.reinforcement.top),
        ("slab-sagging", 1, given("kb", 1.0), floor.reinforcement.bottom),
    )
    for name, sign, breadth, given_bars in faces:
        dead_term, live_term = (
            given(
                symbol,
                (sign * moment[:, ways] + np.abs(moment[:, 2:])).T.clip(lowest),
                "moment_per_width",
                meaning,
            )
            for symbol, moment, lowest, meaning in (
                ("mD", dead, -np.inf, "dead load, FE"),
                ("mL", live, 0, "live load, FE"),
            )
        )
        demand = rules.combination(dead_term, live_term).named("mu", "moment_per_width", "design moment")
        bars = rules.most_bars(slab.fc, slab.bar_fy, depth, breadth)
        if sign > 0 and floor.slab.deck != "solid":  # the block must stay in the topping
            block, bar = rules.stresses(slab.fc, slab.bar_fy)
            bars = least(bars, block * slab.topping / bar).named("as,top", "area_per_width")
        if given_bars is not None:
            bars = least(given("as", given_bars, "area_per_width", "bars given"), bars).named(
                "as′", "area_per_width"
            )
        strength = rules.bending_strength(slab.fc, slab.bar_fy, depth, breadth, bars)
        finding = Comparison(name, rules.bending_clause, demand, strength)
        checks.append(record(finding, SLAB, "fe", rules.edition, geometry.mesh.user_xy[regular]))
        bending = rules.bars_needed(slab.fc, slab.bar_fy, depth, breadth, checks[-1].demand or 0.0)
        needed.append(
            max(
                bending,
                rules.least_steel(floor.concrete.fc, floor.reinforcement.fy) * floor.slab.mean_thickness,
            )
        )
    return checks, SlabBars(*needed)


def _shear(
    code: Code, staged: Staged, geometry: Geometry, depth: Term, ribs: Term, needed: SlabBars
) -> tuple[Check, SlabBars]:
    """The concrete's strength grows with the bars in tension, so bars that are designed rise to suit."""
    floor, rules, slab, loads = code.floor, code.slab_code, code.slab, staged.loads
    dead, places = _support_shear(geometry, loads["self"].field + loads["superimposed"].field, depth.value)
    live, _ = _support_shear(geometry, loads["live"].field, depth.value)
    factored = rules.combination(
        given("vD", dead, "force_per_width", "dead load, by tributary areas"),
        given("vL", live.clip(0), "force_per_width", "live load, by tributary areas"),
    )
    demand = (_CONTINUITY * factored).named("vu", "force_per_width")

    def strength(area: Floats | float) -> Term:
        bars = given("as", area, "area_per_width", "the lesser of the top and bottom bars")
        return rules.shear_strength(
            slab.fc, floor.concrete.density, depth, ribs, bars, floor.slab.deck == "ribbed"
        )

    stated = [area for area in (floor.reinforcement.top, floor.reinforcement.bottom) if area is not None]
    most = min(filter(None, stated), default=float(rules.most_bars(slab.fc, slab.bar_fy, depth, ribs).value))
    trials = np.geomspace(min(needed.top, needed.bottom, most), most, _BAR_TRIALS)
    enough = np.broadcast_to(strength(trials) > demand.value.max(), trials.shape)
    area = most if len(stated) == 2 or not enough.any() else float(trials[enough.argmax()])
    check = record(
        Comparison("slab-shear", rules.shear_clause, demand, strength(area)),
        SLAB,
        "hand",
        rules.edition,
        places,
    )
    for_shear = float(trials[enough.argmax()])
    return check, SlabBars(max(needed.top, for_shear), max(needed.bottom, for_shear))


def check_slab(
    code: Code, staged: Staged, geometry: Geometry, regular: Bools
) -> tuple[list[Check], SlabBars]:
    floor, slab, carried = code.floor, code.slab, geometry.deck.carried
    to_bars = max(floor.slab.thickness - floor.reinforcement.cover, floor.slab.thickness / 2)
    depth, ribs = given("d", to_bars, "dimension", "to the bars"), given("kb", 1.0)
    if floor.slab.deck != "solid":
        ribs = (slab.rib_width / slab.rib_spacing).named("kb", meaning="part of the width in ribs")
    checks, needed = _bending(
        code, staged, geometry, regular if regular.any() else geometry.mesh.on_slab, depth, ribs
    )
    if carried.any():
        shear, needed = _shear(code, staged, geometry, depth, ribs, needed)
        checks.append(shear)
    if not carried.all():
        reason = "The slab stands directly on point supports, and punching shear is not covered. Check it separately."
        checks.append(record(NotCovered("punching-shear", "", reason), SLAB, "fe", code.slab_code.edition))
    return checks, needed
