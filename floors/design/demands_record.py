"""The forces and deflections that the checks start from."""

from dataclasses import dataclass

from fem.arrays import Floats
from floors.results.beams import BeamDiagrams


@dataclass(frozen=True, eq=False)
class Envelope:
    high: BeamDiagrams
    """The greatest value at each station, never below zero."""
    low: BeamDiagrams

    def part(self, stations: slice) -> "Envelope":
        return Envelope(self.high.part(stations), self.low.part(stations))


@dataclass(frozen=True, eq=False)
class Demands:
    """Unfactored, for all the beams or for one."""

    method: str
    weight: BeamDiagrams
    superimposed: BeamDiagrams
    full_live: BeamDiagrams
    live: Envelope
    construction: Envelope | None
    """None if the floor is shored."""

    def part(self, stations: slice) -> "Demands":
        diagrams = (one.part(stations) for one in (self.weight, self.superimposed, self.full_live))
        weight, superimposed, full_live = diagrams
        construction = self.construction and self.construction.part(stations)
        return Demands(self.method, weight, superimposed, full_live, self.live.part(stations), construction)


@dataclass(frozen=True, eq=False)
class FloorDemands:
    by_method: dict[str, Demands]
    is_patterned: bool
    no_hand_reason: str
    """Why the hand method does not apply, if it does not."""
    live_reactions: Floats
    """(patterns, supported nodes), upward. Each pattern is either there or not."""
    construction_reactions: Floats | None = None
    is_levered: bool = False
    """Whether an overhang's lever adds to any beam."""
    tributary: Demands | None = None
    """The hand method as it is reported: with no lever, and perhaps with no pattern."""
    wet_torques: Floats | None = None
    """(nodes, 2, 2): from the wet slab and from the construction load, about x and y."""
