"""The lengths over which a compression flange can buckle sideways, and their moment gradients.

Supports and cross-beams brace both flanges. A cantilever with no beam across its tip counts twice its length.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from calcs.terms import Term, given
from fem.arrays import Bools, Floats
from floors.design.beam import HOGGING, SAGGING, DesignBeam


@dataclass(frozen=True, eq=False)
class Unbraced:
    """Arrays are (2, n), for sagging and for hogging."""

    free: Bools
    """Where the compression flange has no continuous brace."""
    length: Term
    gradient: Term
    """Cb by AISC 360 F1-1, which also serves as C1."""
    end_gradient: Term
    """Cb by ASD89 F1.3."""
    top_loading: Term
    """C2, for load that hangs on a free top flange."""


def _braces(beam: DesignBeam) -> list[tuple[float, float]]:
    site, spacing = beam.site, beam.member.table.bracing
    points = np.union1d(site.junctions, site.x[[0, -1]])
    if spacing:
        pieces = [np.linspace(a, b, int(np.ceil((b - a) / spacing - 1e-6)) + 1) for a, b in pairwise(points)]
        points = np.unique(np.concatenate(pieces))
    return list(pairwise(points.tolist()))


def _free_gradients(moment: Floats, peak: float) -> tuple[float, float, float]:
    """From the moments at the ends and the quarter points."""
    first, quarter, middle, three_quarters, last = moment.tolist()
    gradient = 12.5 * peak / (2.5 * peak + 3 * abs(quarter) + 4 * abs(middle) + 3 * abs(three_quarters))
    smaller, larger = sorted((first, last), key=abs)
    end_gradient = 1.0
    if abs(larger) > peak * (1 - 1e-6):
        end_gradient = min(2.3, 1.75 - 1.05 * smaller / larger + 0.3 * (smaller / larger) ** 2)
    # 0.45 under uniform load, and up to 1.6 as the ends are fixed (NCCI SN003).
    hanging = max(middle - (first + last) / 2, 0) / peak
    return min(gradient, 3.0), end_gradient, min(0.45 * hanging * gradient / 1.136, 1.6)


def _hogging_gradient(moment: Floats, peak: float) -> float:
    """AISC 360 Commentary C-F1-5 (Yura), for a top flange braced all along and hogging that peaks at an end."""
    worst, other = sorted((moment[0], moment[-1]))
    if -worst < peak * (1 - 1e-6):
        return 1.0
    return max(1.0, float(3 - 2 / 3 * other / worst - 8 / 3 * moment[2] / (worst + min(other, 0))))


def unbraced(beam: DesignBeam, moment: Term, top_braced: Bools) -> Unbraced:
    """`moment` is (2, n), each row positive in its own sense."""
    site, x = beam.site, beam.site.x
    middle = np.repeat(x.reshape(-1, 2).mean(axis=1), 2)
    free = moment.value > 0
    free[SAGGING] &= ~top_braced
    length, factors = np.ones(free.shape), np.ones((3, *free.shape))
    factors[2] = 0
    for start, end in _braces(beam):
        # Braces closer than the stations leave a length with none of its own; its neighbours are alike.
        own = (middle >= start) & (middle <= end)
        loose_tip = not beam.member.table.bracing and not np.isin([start, end], site.junctions).all()
        for sense, sign in ((SAGGING, 1), (HOGGING, -1)):
            if not free[sense, own].any():
                continue
            diagram = sign * moment.value[sense, own]
            length[sense, own] = (end - start) * (2 if loose_tip else 1)
            quarters = np.interp(np.linspace(start, end, 5), x[own], diagram)
            if loose_tip:
                continue
            if top_braced[own].all():
                factors[:2, sense, own] = np.minimum(
                    _hogging_gradient(quarters, -diagram.min()), [[np.inf], [2.3]]
                )
            else:
                factors[:, sense, own] = np.array(_free_gradients(quarters, np.abs(diagram).max()))[:, None]
    gradient, end_gradient = (given("Cb", factor, meaning="moment gradient factor") for factor in factors[:2])
    top_loading = given("C2", factors[2], meaning="factor for load on the top flange")
    return Unbraced(
        free, given("Lb", length, "length", "unbraced length"), gradient, end_gradient, top_loading
    )


def braced_by_deck(beam: DesignBeam, by_default: bool) -> Bools:
    """While the concrete is wet, only a sheet whose ribs cross the beam can hold its top flange."""
    floor, site = beam.floor, beam.site
    allowed = by_default if floor.design.deck_bracing is None else floor.design.deck_bracing
    sheet = floor.slab.deck == "ribbed" or bool(floor.design.deck_bracing)
    return site.under_slab & (allowed and sheet and site.ribs == "across" and site.rib_sine > 0.7)
