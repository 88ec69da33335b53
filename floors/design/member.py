"""One beam's design: its connectors, and what each method's checks find."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from calcs.check import Comparison, Finding
from calcs.round_off import ROUND_OFF
from calcs.terms import given
from fem.arrays import Bools, Floats, Ints
from floors.design.beam import DesignBeam
from floors.design.codes.code import LEAST_CONNECTION, Code
from floors.design.connection import Connection, connect
from floors.design.connectors import packing
from floors.design.demands_record import Demands
from floors.design.site import Site
from floors.design.stud_counts import fewest_counts, most_within, topped_up
from floors.design.stud_layout import Layout, Zones, design_edges
from floors.design.stud_needs import Bars, BeamNeeds
from floors.design.wet_torsion import torsion_check
from floors.schema import Floor, Member
from floors.stages.stud_zones import counts_in_zones

_HALVINGS = 6  # of the degree of connection, in search of the least that is stiff enough
_HELPED_BY_DEGREE = ("live-deflection", "total-deflection")
_HELPED_BY_COMPOSITE = ("composite-bending", "staged-bending", *_HELPED_BY_DEGREE)
_HELPED_BY_BARS = ("hogging-bending", "hogging-bars", "hogging-connection", "service-buckling")
_HELPED_BY_FEWER = ("longitudinal-shear", "transverse-bars")
_TOO_FEW_IN_SPAN = (LEAST_CONNECTION, "point-load-connection")
_CURED_BY_STEEL_ALONE = (
    *_TOO_FEW_IN_SPAN,
    *_HELPED_BY_FEWER,
    "connector-spacing",
    "flange-class",
    "hogging-bars",
    "web-class",
)
_NOT_COUNTED = (
    "The connectors given do not meet the rules for composite action, so the steel is checked alone."
)
_NOT_COUNTED_IN_SPAN = "A span has less than the least connection, so its steel is checked alone in sagging."
_SPLICED = (
    "Its span is drawn as two beams, and connectors are not counted across the joint. Draw the two as one."
)
_SPLIT_DECK = (
    "The ribs cross at so small an angle that a crest leaves too long a gap between connectors. "
    "Split the deck over the beam, and say so with studs.split_deck = true."
)


@dataclass(frozen=True, eq=False)
class MemberDesign:
    beams: dict[str, DesignBeam]
    """By method, whether it is checked or not."""
    layout: Layout | None
    connections: dict[str, Connection]
    """By method, as `beams` is."""
    findings: list[tuple[str, Finding]]
    """With the method of each. Rules that need no analysis count as by hand."""
    cautions: tuple[str, ...] = ()
    """Sentences for the verdict, which puts the names of the beams that share one before it."""

    @property
    def passed(self) -> bool:
        return all(finding.passed for _, finding in self.findings)

    def fails(self, names: tuple[str, ...]) -> bool:
        return any(finding.name in names and not finding.passed for _, finding in self.findings)

    @property
    def is_flexible(self) -> bool:
        return self.fails(_HELPED_BY_DEGREE)

    def spans_failing(self, names: tuple[str, ...]) -> set[int]:
        site = next(iter(self.beams.values())).site
        failing = np.zeros(len(site.x), np.bool_)
        for _, finding in self.findings:
            if finding.name in names and isinstance(finding, Comparison):
                failing |= np.atleast_2d(finding.ratios > 1 + ROUND_OFF).any(axis=0)
        return set(site.span_of[failing].tolist())


def has_given_studs(floor: Floor, member: Member) -> bool:
    return member.table.studs is not None or bool(floor.studs.spacing)


def stiff_enough_degree(is_flexible: Callable[[float], bool]) -> float:
    """The least degree of connection that is stiff enough, or 1 if none is."""
    low, high = 0.0, 1.0
    for _ in range(0 if is_flexible(high) else _HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if is_flexible(middle) else (low, middle)
    return high


def _spacing(code: Code, layout: Layout) -> Iterator[Finding]:
    zones, counts = layout.zones, layout.counts
    if zones.bare.all():
        return
    if layout.relied_on:
        spacing = np.where(zones.bare, 0, zones.lengths / (counts + zones.gaps).clip(0.5)).max()
        meaning = "widest spacing of connectors along the beam"
        widest = given("s", max(spacing, zones.packing.gap), "dimension", meaning)
        yield Comparison("connector-spacing", code.spacing_clause, widest, code.widest_spacing())
    zone = (counts / zones.room.clip(1)).argmax()
    fit = given(
        "Nmax", zones.room[zone], meaning="that fit there, by the ribs, the flange and the least spacing"
    )
    yield Comparison(
        "connector-room", code.spacing_clause, given("N", counts[zone], meaning="in the fullest zone"), fit
    )


class _Designer:
    def __init__(
        self, code: Code, beams: dict[str, DesignBeam], methods: list[str], spares_slab: bool = False
    ) -> None:
        """One that `spares_slab` puts no more connectors anywhere than the slab can take in shear."""
        self.spares_slab = spares_slab
        self.code, self.beams = code, beams
        self.checked = {method: beams[method] for method in methods}
        self.first = beams[methods[0]]
        self.site, self.member = self.first.site, self.first.member
        self.strength = code.connector_strength(self.site.ribs, 1)
        self.full = {method: code.full_connection(beam) for method, beam in beams.items()}

    def check(self, layout: Layout | None) -> MemberDesign:
        connections = {
            method: self.code.relied_on(connect(beam, layout, self.strength, *self.full[method]))
            for method, beam in self.beams.items()
        }
        findings = [
            (method, finding)
            for method, beam in self.checked.items()
            for finding in self.code.beam_checks(beam, connections[method], layout)
        ]
        if layout:
            findings += [("hand", finding) for finding in _spacing(self.code, layout)]
        return MemberDesign(self.beams, layout, connections, findings)

    def _with_idle_spans(self, layout: Layout, short: set[int]) -> MemberDesign | None:
        """With the steel alone in those of the `short` spans where that is enough, unless that is all or none."""
        spans = self.site.spans
        if not short or len(spans) == 1:
            return None
        trial = self.check(replace(layout, idle_spans=tuple(sorted(short))))
        failing = trial.spans_failing(_HELPED_BY_COMPOSITE)
        behind = {span + step for span in failing if spans[span].is_cantilever for step in (-1, 1)}
        idle = short - failing - behind
        if not 0 < len(idle) < len(spans):
            return None
        return trial if idle == short else self.check(replace(layout, idle_spans=tuple(sorted(idle))))

    def judge(self, zones: Zones, counts: Ints) -> MemberDesign:
        """Connectors that break a rule of composite action fail nothing where the steel can do without them."""
        layout = Layout(zones, counts, True)
        found = self.check(layout)
        found = self._with_idle_spans(layout, found.spans_failing(_TOO_FEW_IN_SPAN)) or found
        if found.fails(_CURED_BY_STEEL_ALONE) and (alone := self.check(Layout(zones, counts, False))).passed:
            return alone
        return found

    def zones_between(self, edges: Floats, bare: Bools) -> Zones:
        code, site = self.code, self.site
        fit = packing(code.floor, code.connector, self.member.section, site, code.stud_pitch)
        in_row = np.arange(1, min(fit.rows, code.most_rows) + 1)
        strengths = np.array([code.connector_strength(site.ribs, count).value for count in in_row.tolist()])
        worth = np.maximum.accumulate(np.append(0, in_row * strengths / strengths[0]))
        return Zones(edges, bare, fit, worth, code.widest_spacing().value)

    @cached_property
    def zones(self) -> Zones:
        if not self.spares_slab:
            return self.zones_between(*design_edges(self.site))
        x, beams = self.site.x, self.checked.values()
        # A slab in tension takes less shear, so each length of hogging is a zone.
        hogs = np.any([beam.flange_in_tension.reshape(-1, 2) for beam in beams], axis=(0, 2))
        zones = self.zones_between(*design_edges(self.site, x[2::2][np.diff(hogs)].tolist()))
        flow = np.min([self.code.greatest_flow(beam) for beam in beams], axis=0)
        return zones.within(x, flow / self.strength.value)

    @cached_property
    def sparing(self) -> "_Designer":
        return _Designer(self.code, self.beams, list(self.checked), spares_slab=True)

    @cached_property
    def needs(self) -> list[BeamNeeds]:
        return [
            BeamNeeds(self.code, beam, self.zones, self.strength, self.full[method])
            for method, beam in self.checked.items()
        ]

    def counts(
        self, degree: float, bars: Bars = Bars.OVER_SUPPORTS, scale: float = 1.0, packed: bool = False
    ) -> Ints:
        return fewest_counts(
            self.zones, [need for own in self.needs for need in own.at(degree, bars, packed)], scale
        )

    def _least_degree(self, bars: Bars, floor: Ints) -> MemberDesign:
        """With the code's usual connection, or the least above it that is stiff enough; no zone below `floor`."""
        tried: dict[bytes, MemberDesign] = {}

        def at(degree: float) -> MemberDesign:
            counts = np.maximum(self.counts(max(degree, self.site.least_degree), bars), floor)
            if counts.tobytes() not in tried:
                tried[counts.tobytes()] = self.judge(self.zones, counts)
            return tried[counts.tobytes()]

        usual = at(self.code.usual_degree)
        return at(stiff_enough_degree(lambda degree: at(degree).is_flexible)) if usual.is_flexible else usual

    def designed(self) -> MemberDesign:
        zones = self.zones
        found = self._least_degree(Bars.OVER_SUPPORTS, zones.fewest)
        floor = zones.fewest
        if found.fails(("flange-class",)) and (spacing := self.code.spacing_to_hold_flange(self.first)):
            floor = np.ceil(zones.lengths / spacing - 1e-6).astype(np.int64).clip(zones.fewest, zones.most)
            if not (held := self._least_degree(Bars.OVER_SUPPORTS, floor)).fails(("flange-class",)):
                found = held
        for names, bars in ((_HELPED_BY_BARS, Bars.EVERYWHERE), (_HELPED_BY_FEWER, Bars.NOWHERE)):
            is_worth_trying = found.fails(names) and self.code.slab.top_bars > 0
            if is_worth_trying and (other := self._least_degree(bars, floor)).passed:
                return other
        if (
            found.fails(_HELPED_BY_FEWER)
            and not self.spares_slab
            and (other := self.sparing.designed()).passed
        ):
            return other
        if found.fails(_TOO_FEW_IN_SPAN):  # so that the ratio tells how far the most that fit fall short
            return self.judge(zones, self.counts(self.code.usual_degree, packed=True))
        if found.layout and not found.layout.relied_on:
            return self.check(Layout(zones, zones.fewest, False))
        return found

    def _topped_up(self, zones: Zones, counts: Ints, total: int) -> Ints:
        middles = (zones.edges[1:] + zones.edges[:-1]) / 2
        return topped_up(zones, counts, total, np.interp(middles, self.site.x, np.abs(self.first.full_shear)))

    def _spendings(self, total: int) -> Iterator[tuple[Zones, Ints]]:
        """Ways to lay out a total: as a design would, for the highest degree; then the design, with the rest added."""
        zones = self.zones
        counts = most_within(total, self.counts)
        if counts is None:
            counts = most_within(total, lambda scale: self.counts(0.0, scale=scale))
        yield zones, self._topped_up(zones, 0 * zones.fewest if counts is None else counts, total)
        layout = self.designed().layout
        if layout and layout.counts.sum() <= total:
            yield layout.zones, self._topped_up(layout.zones, layout.counts, total)

    def _given_layouts(self, stated: tuple[int, ...] | None) -> Iterator[tuple[Zones, Ints]]:
        floor, zones, (edges, bare) = self.code.floor, self.zones, self.site.stud_zones
        is_free = (
            stated is not None and not floor.analysis.slip
        )  # the analysis of slip has spread them already
        if stated and is_free and len(stated) == 1 and (~zones.bare).sum() > 1:
            yield from self._spendings(stated[0])
        elif stated and is_free and (~bare).sum() != len(stated):
            if (~zones.bare).sum() != len(stated) and (layout := self.designed().layout):
                zones = layout.zones
            if (~zones.bare).sum() == len(stated):
                edges, bare = zones.edges, zones.bare
        counts = counts_in_zones(floor, self.member, np.diff(edges), bare)
        assert counts is not None
        yield self.zones_between(edges, bare), counts

    def given(self) -> MemberDesign:
        """The first layout that passes as a composite beam; or else as steel alone; or else the first of all."""
        tried = []
        for zones, counts in self._given_layouts(self.member.table.studs):
            tried.append(design := self.judge(zones, counts))
            if design.passed and design.layout and design.layout.relied_on:
                return design
        return next((design for design in tried if design.passed), tried[0])

    def _cautions(self, design: MemberDesign, layout: Layout, is_given: bool) -> Iterator[str]:
        if layout.zones.packing.is_oblique and layout.zones.packing.gap > layout.zones.widest:
            yield _SPLIT_DECK
        elif is_given and not layout.relied_on:
            yield _NOT_COUNTED
        elif is_given and layout.idle_spans:
            yield _NOT_COUNTED_IN_SPAN
        spans = self.site.spans
        is_spliced = spans[0].start < -1e-6 or spans[-1].end > self.site.x[-1] + 1e-6
        if is_spliced and not design.passed:
            yield _SPLICED
        for method, beam in self.checked.items() if layout.relied_on else ():
            yield from self.code.cautions(beam, design.connections[method])

    def design(self) -> MemberDesign:
        if not self.member.composite:
            return self.check(None)
        is_given = has_given_studs(self.code.floor, self.member)
        design = self.given() if is_given else self.designed()
        assert design.layout is not None
        return replace(design, cautions=tuple(dict.fromkeys(self._cautions(design, design.layout, is_given))))


def design_beam(code: Code, member: Member, site: Site, demands: Demands) -> DesignBeam:
    rule = code.floor.design.effective_width or code.width_rule
    return DesignBeam(code.floor, member, site, demands, rule, code.modular_ratio())


def design_member(code: Code, member: Member, site: Site, demands: list[Demands]) -> MemberDesign:
    """`demands` are the member's own, by each method that applies."""
    beams = {one.method: design_beam(code, member, site, one) for one in demands}
    if "hand" in beams and "fe" in beams and site.path.is_determinate:
        beams["fe"] = replace(beams["fe"], by_statics=beams["hand"])
    methods = [method for method in beams if code.floor.design.checks in ("both", method)] or list(beams)
    with np.errstate(divide="ignore", invalid="ignore"):  # in the branches that do not apply
        design = _Designer(code, beams, methods).design()
        own = [finding for method, finding in design.findings if method == methods[-1]]
        twist = [(methods[-1], finding) for finding in torsion_check(code, beams[methods[-1]], own)]
    return replace(design, findings=design.findings + twist)
