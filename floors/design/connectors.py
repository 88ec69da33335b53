"""The connector itself, and how closely it can be set."""

from dataclasses import dataclass

from calcs.sections import Section
from calcs.terms import Term, given
from floors.schema import Floor

_DIAMETERS = (0.019, 0.016, 0.013)
_USUAL_HEIGHT, _ABOVE_RIBS = 0.1, 0.05
_FLANGE_EDGE = 0.02  # from a stud's side, EN 1994-1-1 6.6.5.6
_CHANNEL_PITCH = 0.15


@dataclass(frozen=True, eq=False)
class Connector:
    """A headed stud, or a length of `channel`."""

    diameter: Term
    height: Term
    fu: Term
    channel: Section | None
    length: Term

    @property
    def channel_thickness(self) -> Term:
        """tf + tw / 2, by which AISC rates a channel."""
        assert self.channel is not None
        return given("tf,c", self.channel.tf, "dimension") + 0.5 * given("tw,c", self.channel.tw, "dimension")


def connector(floor: Floor, cover: float) -> Connector:
    """What [studs] leaves open is chosen to fit the slab, with this cover over the head."""
    studs, slab = floor.studs, floor.slab
    usual = max(_USUAL_HEIGHT, slab.rib_height + _ABOVE_RIBS, 4 * (studs.diameter or 0))
    height = studs.height or max(min(usual, slab.thickness - cover), slab.thickness / 2)
    diameter = studs.diameter or next((d for d in _DIAMETERS if 4 * d <= height + 1e-9), _DIAMETERS[-1])
    return Connector(
        given("ds", diameter, "dimension", "stud diameter"),
        given("Hs", studs.channel.d if studs.channel else height, "dimension", "connector height"),
        given("Fu", studs.fu, "stress"),
        studs.channel,
        given("la", studs.length or 0.0, "dimension", "channel length"),
    )


def packing(
    floor: Floor, one: Connector, section: Section, ribs: str, rib_sine: float, pitch: float
) -> tuple[float, int]:
    """The least spacing along the beam, and the most side by side. `pitch` is the code's, in diameters."""
    diameter, slab = one.diameter.value, floor.slab
    spacing = _CHANNEL_PITCH if one.channel else pitch * diameter
    if ribs == "across":
        ribs_apart = slab.rib_spacing / rib_sine
        spacing = ribs_apart * -(-spacing // ribs_apart)
    if one.channel or diameter > 2.5 * section.tf:  # a thin flange takes studs over the web only
        return spacing, 1
    width = section.bf - 2 * _FLANGE_EDGE - diameter
    if ribs == "along":
        width = min(width, slab.rib_width - 0.05)
    return spacing, max(1, 1 + int(width / (4 * diameter) + 1e-9))
