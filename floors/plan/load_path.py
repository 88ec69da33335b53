"""The load path: what carries each beam, its spans and cantilevers, and its braces.

It follows from the drawing alone, before any solve. Distances are along a beam from its start. Where a beam is
spliced rigidly to the next, its span and its braces run on beyond its own ends.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from calcs.errors import InputError
from floors.plan.bearings import Readings, read_bearings
from floors.plan.framing import Framing
from floors.plan.geometry import IN_LINE, cross, unit
from floors.plan.runs import Run
from floors.schema import Floor

_FULL_RESTRAINT = 0.15  # of a span: how far continuity moves its zero moment, EN 1994-1-1 Figure 5.1


@dataclass(frozen=True)
class Bearing:
    x: float
    vertex: int
    carriers: tuple[int, ...]
    """The members that carry the beam here; none on a support."""
    is_open: bool
    """Whether the plan allows a reading without it."""


@dataclass(frozen=True)
class PlanSpan:
    start: float
    end: float
    vertices: tuple[int, int]
    held: tuple[bool, bool]
    """Which ends are carried; a cantilever has one."""
    restraint: tuple[float, float]
    """How far each end is continuous or fixed, from 0 to 1."""
    on_wall: bool

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def is_cantilever(self) -> bool:
        return not all(self.held)


@dataclass(frozen=True)
class BeamPath:
    length: float
    bearings: tuple[Bearing, ...]
    spans: tuple[PlanSpan, ...]
    longest: tuple[PlanSpan, ...]
    """Its spans if no open crossing carries it."""
    shortest: tuple[PlanSpan, ...]
    """And if every beam that runs through it does."""
    braces: tuple[float, ...]
    """Where supports and cross-beams hold both flanges."""
    tips: tuple[float, ...]
    """The ends that nothing holds sideways."""
    stands: bool
    """Whether the steel carries it with no help from the slab, or from another beam's torsion."""
    is_partly_carried: bool
    """Whether it has a bearing, and yet does not stand."""
    bow: float
    """How far its spans stray from straight lines in plan, where rigid beams meet at an angle."""

    @property
    def is_simple(self) -> bool:
        """Whether it is one simple span in every reading."""
        return self.stands and not self.is_continuous and self.shortest == self.spans

    @property
    def is_determinate(self) -> bool:
        """Whether it is one span that nothing fixes, with at most short cantilevers."""
        spans = [span for span in self.shortest if not span.is_cantilever]
        return self.stands and len(spans) == 1 and max(spans[0].restraint) < 1

    @property
    def is_continuous(self) -> bool:
        """Whether load on one span can relieve another."""
        return any(any(span.restraint) or span.is_cantilever for span in self.spans if not span.on_wall)


def unbraced_lengths(path: BeamPath, spacing: float | None) -> Iterator[tuple[float, float, bool]]:
    """The start and end of each on this beam, with the file's own braces every `spacing`.

    The last value is false where those do not divide the length evenly, so that their places are not known.
    """
    for start, end in pairwise(sorted({*path.braces, *path.tips})):
        if end < 1e-6 or start > path.length - 1e-6:
            continue
        pieces = (end - start) / spacing if spacing else 0
        if spacing and round(pieces) > 1 and abs(pieces / round(pieces) - 1) < 0.01:
            inner = np.linspace(start, end, round(pieces) + 1).tolist()
            yield from ((first, last, True) for first, last in pairwise([start, *inner[1:-1], end]))
        else:
            yield start, end, pieces < 1.01


def _restraint(
    framing: Framing, run: Run, index: int, span: float, beyond: tuple[float, bool] | None
) -> float:
    """`beyond` is the length of the next span, and whether it is a cantilever."""
    if framing.is_fixed(run, index):
        return 1.0
    if beyond is None:
        return 0.0
    length, is_cantilever = beyond
    return min(1.0, (length / span) ** 2 / _FULL_RESTRAINT) if is_cantilever else 1.0


def _run_spans(framing: Framing, run: Run, bearings: list[int]) -> list[PlanSpan]:
    """A length that lies on a wall is one span. A beam with no bearing hangs on the slab, from end to end."""
    plan = framing.plan
    edges = plan.edges_of(run.vertices)
    lies = plan.is_wall[edges] & ~plan.is_lifted[edges]
    held = set(bearings or (0, run.last))
    breaks = sorted({0, run.last} | {i for i in held if not (0 < i < run.last and lies[i - 1] and lies[i])})
    parts = list(pairwise(breaks))
    sizes = [(float(run.along[b] - run.along[a]), not {a, b} <= held) for a, b in parts]
    around: list[tuple[float, bool] | None] = [None, *sizes, None]
    return [
        PlanSpan(
            float(run.along[first]),
            float(run.along[last]),
            (run.vertices[first], run.vertices[last]),
            (first in held, last in held),
            (
                _restraint(framing, run, first, sizes[number][0], around[number]) * (first in held),
                _restraint(framing, run, last, sizes[number][0], around[number + 2]) * (last in held),
            ),
            bool(plan.is_wall[edges[first:last]].all()),
        )
        for number, (first, last) in enumerate(parts)
    ]


def _on_member(spans: list[PlanSpan], origin: float, way: int, length: float) -> tuple[PlanSpan, ...]:
    def seen(span: PlanSpan) -> PlanSpan:
        if way > 0:
            return PlanSpan(
                span.start - origin, span.end - origin, span.vertices, span.held, span.restraint, span.on_wall
            )
        return PlanSpan(
            origin - span.end,
            origin - span.start,
            span.vertices[::-1],
            span.held[::-1],
            span.restraint[::-1],
            span.on_wall,
        )

    return tuple(span for span in map(seen, spans[::way]) if span.end > 1e-6 and span.start < length - 1e-6)


def _braced(framing: Framing, run: Run) -> list[int]:
    plan = framing.plan

    def is_crossed(index: int) -> bool:
        ways = plan.member_ways[plan.members_at[run.vertices[index]]]
        return bool(np.abs(cross(ways, plan.member_ways[run.member_at(index, plan)])).max() > IN_LINE)

    return [
        index for index, vertex in enumerate(run.vertices) if vertex in plan.supported or is_crossed(index)
    ]


def _bow(framing: Framing, run: Run, spans: list[PlanSpan]) -> float:
    if len(run.members) == 1:
        return 0.0
    xy, bows = framing.plan.xy[run.vertices], [0.0]
    for span in spans:
        inside = xy[(run.along >= span.start) & (run.along <= span.end)]
        if not span.on_wall and span.vertices[0] != span.vertices[1]:
            bows.append(float(np.abs(cross(inside - inside[0], unit(inside[-1] - inside[0]))).max()))
    return max(bows)


def _paths(framing: Framing, run: Run, readings: Readings) -> dict[int, BeamPath]:
    spans = [
        _run_spans(framing, run, bearings) for bearings in (readings.likely, readings.fewest, readings.most)
    ]
    braced, bow, stands = _braced(framing, run), _bow(framing, run, spans[0]), run in framing.tiers
    breaks = {vertex for span in spans[0] for vertex in span.vertices}
    paths = {}
    for member, start, way in zip(run.members, run.starts, run.ways, strict=True):
        origin, length = float(run.along[start]), float(framing.plan.member_lengths[member])
        x = (way * (run.along - origin) + 0.0).tolist()
        likely, longest, shortest = (_on_member(reading, origin, way, length) for reading in spans)
        paths[member] = BeamPath(
            length=length,
            bearings=tuple(
                Bearing(
                    x[index],
                    run.vertices[index],
                    tuple(readings.carriers.get(index, ())),
                    index not in readings.fewest,
                )
                for index in readings.likely[::way]
                if run.vertices[index] in breaks and likely[0].start - 1e-6 < x[index] < likely[-1].end + 1e-6
            ),
            spans=likely,
            longest=longest,
            shortest=shortest,
            braces=tuple(sorted(x[index] for index in braced)),
            tips=tuple(sorted(x[end] for end in (0, run.last) if end not in braced)),
            stands=stands,
            is_partly_carried=bool(readings.likely) and not stands,
            bow=bow,
        )
    return paths


def _refuse_unmet_carriers(framing: Framing, floor: Floor) -> None:
    plan, met = framing.plan, set()
    for index, member in enumerate(floor.members):
        if member.table.carried_by:
            others = {other for vertex in plan.members[index] for other in plan.members_at[vertex]} - {index}
            met |= {(member.group, name) for other in others for name in floor.members[other].known_as}
    for member in floor.members:
        for name in member.table.carried_by or ():
            if (member.group, name) not in met:
                fix = "Name a beam, or a [[beams]] table, that it crosses or ends on."
                raise InputError(
                    f'beam "{member.group}".carried_by', f'it meets no beam called "{name}"', fix
                )


def trace_load_path(framing: Framing, floor: Floor) -> list[BeamPath]:
    """By member."""
    _refuse_unmet_carriers(framing, floor)
    paths: dict[int, BeamPath] = {}
    for run, readings in read_bearings(framing, floor).items():
        paths |= _paths(framing, run, readings)
    return [paths[member] for member in range(len(floor.members))]
