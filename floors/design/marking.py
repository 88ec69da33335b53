"""Which of a floor's checks are limits on detailing."""

from collections.abc import Iterable
from dataclasses import replace

from calcs.check import Check
from floors.schema import Floor

# A good design sits right at these limits, so their ratio says nothing of the floor's reserve.
_DETAILING = frozenset(
    {
        "connector-height",
        "connector-room",
        "connector-spacing",
        "flange-class",
        "hogging-connection",
        "point-load-connection",
        "rib-height",
        "rib-width",
        "shear-connection",
        "slab-thickness",
        "stud-above-deck",
        "stud-cover",
        "stud-diameter",
        "stud-height",
        "topping",
        "web-class",
    }
)


def with_detailing_marked(checks: Iterable[Check], floor: Floor) -> tuple[Check, ...]:
    """Detailing is a limit on proportions, or the room for bars that the run itself designs."""
    top, bottom = floor.reinforcement.top is None, floor.reinforcement.bottom is None
    bars = {
        **dict.fromkeys(("slab-hogging", "slab-hogging-across", "slab-overhang"), top),
        **dict.fromkeys(("slab-sagging", "slab-sagging-across", "slab-load-spreading"), bottom),
        "transverse-bars": top and bottom,
    }
    names = _DETAILING | {name for name, is_designed in bars.items() if is_designed}
    return tuple(replace(check, is_detailing=True) if check.name in names else check for check in checks)
