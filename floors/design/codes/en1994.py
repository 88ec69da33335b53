"""Design of a beam to EN 1994-1-1."""

from collections.abc import Iterator

import numpy as np

from calcs.check import Comparison, Finding, NotCovered
from calcs.steel import en1993 as steel
from calcs.terms import Term, choose, given, greatest, least
from fem.arrays import Bools, Floats
from floors.design.beam import EITHER, HOGGING, SAGGING, DesignBeam
from floors.design.codes import en1994_clauses as clauses
from floors.design.codes.code import LEAST_CONNECTION, Code, at_least, at_most
from floors.design.composite_section import force_height, plastic_moment, transformed
from floors.design.connection import TRIAL_DEGREES, Connection, force_to_resist, sagging_peaks
from floors.design.deflection import Stiffness, deflection_checks
from floors.design.effective_width import equivalent_spans
from floors.design.slab_clauses import En1992
from floors.design.stud_layout import Layout
from floors.design.unbraced import braced_by_deck, unbraced
from floors.loading.field import LoadField, uniform_load
from floors.stages.geometry import Geometry


class En1994(Code):
    width_rule, slab_code, spacing_clause = "en1994", En1992(), "6.6.5.5 and 6.6.5.7"
    construction_default = "1.5 kPa, the most that EN 1991-1-6 asks for while casting"
    deck_braces, stud_cover, stud_pitch, most_rows = True, 0.01, 5, 2
    edition = "EN 1994-1-1:2004"
    combinations = (
        "1.35 G + 1.5 Q, with the construction load as Q while the concrete is wet; G + Q for deflection"
    )

    def construction_load(self, geometry: Geometry) -> LoadField:
        return uniform_load(geometry.mesh, 1500.0)

    def widest_spacing(self) -> Term:
        return least(6 * self.slab.thickness, given("s80", 0.8, "dimension")).named("smax", "dimension")

    def connector_strength(self, ribs: str, side_by_side: int) -> Term:
        resistance = clauses.stud_resistance(self.connector, self.slab, ribs == "across")
        if ribs == "across":
            resistance = (
                clauses.transverse_rib_factor(self.connector, self.slab, side_by_side, self.floor.studs.sheet)
                * resistance
            )
        elif ribs == "along":
            resistance = clauses.parallel_rib_factor(self.connector, self.slab) * resistance
        return resistance.named("PRd", "force", "resistance of one stud")

    @property
    def _block_stress(self) -> Term:
        return 0.85 * (self.slab.fc / clauses.GAMMA_C).named("fcd", "stress")

    @property
    def _bar_stress(self) -> Term:
        return (self.slab.bar_fy / clauses.GAMMA_S).named("fsd", "stress")

    def full_connection(self, beam: DesignBeam) -> tuple[Term, Term]:
        full = least(self._block_stress * beam.concrete, beam.shape.A * beam.shape.Fy)
        bars = (beam.bars * self._bar_stress).named("Ns", "force", "yield of the bars")
        return full.named("Nc,f", "force", "slab force with full connection"), bars

    def _design(self, beam: DesignBeam, name: str, sense: int | slice, wet: bool = False) -> Term:
        effects, (symbol, kind) = (
            beam.effects(name, sense),
            ("MEd", "moment") if name == "moment" else ("VEd", "force"),
        )
        loads = (effects.weight, effects.construction) if wet else (effects.dead, effects.live)
        return clauses.combination(*loads).named(symbol, kind, "design value")

    def _web_lost(self, beam: DesignBeam, wet: bool = False) -> Term | None:
        """6.2.2.4, with the greatest shear at each station."""
        shear = given(
            "VEd", self._design(beam, "shear", EITHER, wet).value.max(axis=0), "force", "design shear"
        )
        resistance = steel.shear_buckling_resistance(beam.shape) or steel.shear_resistance(beam.shape)
        return steel.shear_reduction(shear, resistance) if np.any(shear > resistance / 2) else None

    def _steel_resistance(self, beam: DesignBeam, web_lost: Term | None) -> Term:
        s, resistance = beam.shape, steel.bending_resistance(beam.shape)
        if web_lost is None:
            return resistance
        return least(resistance, (s.Z - web_lost * s.tw * s.hw**2 / 4) * s.Fy).named("MV,Rd", "moment")

    def _sagging_resistance(self, beam: DesignBeam, force: Term) -> Term:
        s, lost = beam.shape, self._web_lost(beam)
        height = force_height(self.slab, force, beam.width, self._block_stress, beam.site.ribs == "along")
        plastic = plastic_moment(s, force, height, lost)
        if s.Fy > 356e6:
            # With full connection, which is what the clause classifies; the axis is no deeper than the web's middle.
            full = self.full_connection(beam)[0]
            in_steel = (s.A * s.Fy - full) / (2 * s.bf * s.Fy)
            in_steel = choose(in_steel <= s.tf, in_steel, greatest(s.tf, s.d / 2 - full / (2 * s.tw * s.Fy)))
            depth = choose(
                in_steel > 1e-9, self.slab.thickness + in_steel, full / (self._block_stress * beam.width)
            )
            ratio = (depth.named("xpl", "dimension") / (s.d + self.slab.thickness)).named("xpl/h")
            plastic = choose(ratio <= 0.4, clauses.high_strength_factor(ratio) * plastic, 0)
        alone = self._steel_resistance(beam, lost)
        return choose((force > 0) & (plastic > alone), plastic, alone).named(
            "MRd", "moment", "plastic resistance"
        )

    def _least_force(self, beam: DesignBeam, full: Term) -> Term:
        span = given("Le", equivalent_spans(beam.site, beam.full_moment)[0], "length", "between zero moments")
        degree = clauses.least_degree(beam.shape.Fy, span)
        if not clauses.is_ductile(self.connector):
            degree = given("ηmin", 1.0, meaning="these studs do not count as ductile")
        return (degree * full).named("Nc,min", "force", "least connection")

    def force_needed(self, beam: DesignBeam) -> Floats:
        full = self.full_connection(beam)[0]
        trials = given("Nc", TRIAL_DEGREES * full.value)
        moment = self._design(beam, "moment", SAGGING).value
        for_strength = force_to_resist(moment, trials.value, self._sagging_resistance(beam, trials).value)
        return np.maximum(for_strength, np.where(sagging_peaks(beam), self._least_force(beam, full).value, 0))

    def _buckling(
        self, beam: DesignBeam, name: str, moment: Term, top_braced: Bools, resistance: Term
    ) -> Iterator[Finding]:
        """In hogging the slab's restraint against twist is left out, which is safe."""
        lengths, s = unbraced(beam, moment, top_braced), beam.shape
        if (lengths.free & (moment > 0.02 * np.abs(moment.value).max())).any():
            critical = steel.critical_moment(s, lengths.length, lengths.gradient, lengths.top_loading)
            reduced = (steel.buckling_reduction(s, resistance, critical) * resistance).named(
                "Mb,Rd", "moment"
            )
            yield Comparison(name, "6.4.2 and EN 1993-1-1 6.3.2.2", moment, reduced, lengths.free)

    def _hogging_resistance(self, beam: DesignBeam, connection: Connection) -> Term:
        """The bars count only while the section with them stays in class 1 or 2."""
        s, lost = beam.shape, self._web_lost(beam)
        alone = self._steel_resistance(beam, lost)
        if steel.flange_class(s) > 2 or not self.slab.top_bars > 0:
            return alone
        force = least(connection.anchored_bars * self._bar_stress, s.A * s.Fy).named(
            "Ns", "force", "in the bars"
        )
        compressed = least(1, 0.5 + force / (2 * s.h * s.tw * s.Fy))
        plastic = plastic_moment(s, force, self.slab.thickness - self.slab.cover, lost)
        stocky = steel.web_slenderness(s) <= steel.plastic_web_limit(compressed)
        return choose(stocky & (force > 0), plastic.named("Mpl,Rd", "moment", "with the bars"), alone)

    def _section_class(self, beam: DesignBeam, layout: Layout | None) -> Iterator[Finding]:
        s = beam.shape
        flange, web = steel.flange_slenderness(s), steel.web_slenderness(s)
        plastic = layout is not None and layout.relied_on
        flange_limit, web_limit = (10, 83) if plastic else (14, 124)
        if layout and plastic and steel.flange_class(s) == 3:
            # 5.5.2(1) and 6.6.5.5(2): close studs hold a class 3 flange flat.
            spacing = (layout.zones.lengths / layout.counts.clip(1))[~layout.zones.bare].max(initial=0)
            spacing = max(spacing, layout.zones.pitch)
            if spacing <= ((15 if beam.site.ribs == "across" else 22) * s.tf * steel.epsilon(s)).value:
                flange_limit = 14
        need = "for plastic resistance" if plastic else "for class 3"
        for name, slenderness, limit in (
            ("flange-class", flange, flange_limit),
            ("web-class", web, web_limit),
        ):
            yield Comparison(
                name, "5.5 and EN 1993-1-1 Table 5.2", slenderness, given("λmax", limit, meaning=need)
            )

    def _longitudinal_shear(
        self, beam: DesignBeam, connection: Connection, layout: Layout
    ) -> Iterator[Finding]:
        """On the plane beside the beam that has more slab beyond it. The sheet's own strength is left out."""
        site, zones, slab = beam.site, layout.zones, self.slab
        zone = np.searchsorted(zones.edges, np.repeat(site.x.reshape(-1, 2).mean(axis=1), 2)) - 1
        density = given("n/s", zones.density(layout.counts)[zone] * 1.0, meaning="studs per metre")
        reach = np.minimum(site.room, equivalent_spans(site, beam.full_moment)[0] / 8)
        share = given(
            "k", reach.max(axis=0) / reach.sum(axis=0).clip(1e-9), meaning="share of the wider side"
        )
        flow = density * connection.strength / given("L1", 1.0, "length") * share
        flow = flow.named("vEd", "line_load", "longitudinal shear on one plane")
        struts = clauses.strut_resistance(slab.fc, slab.topping)
        yield Comparison("longitudinal-shear", "6.6.6.2", flow, struts, site.under_slab)
        flattest = given("cot θmax", np.where(beam.really(HOGGING), 1.25, 2.0))
        needed = clauses.transverse_bars(
            flow, slab.fc, slab.bar_fy, slab.topping, clauses.strut_slope(flow, struts, flattest)
        )
        bars = self.floor.reinforcement
        if bars.top is None and bars.bottom is None:
            provided = (0.04 * slab.topping).named(
                "as,max", "area_per_width", "the most that fits: provide Asf/sf"
            )
        else:
            in_plane = (bars.top or 0.0) + (bars.bottom or 0.0) * (self.floor.slab.deck == "solid")
            provided = given("as", in_plane, "area_per_width", "bars that cross the plane")
        yield Comparison("transverse-bars", "6.6.6.2 and 6.6.6.3", needed, provided, site.under_slab)

    def _deflection(self, beam: DesignBeam, connection: Connection) -> Iterator[Finding]:
        s, slab, site = beam.shape, self.slab, beam.site
        short, long = (
            clauses.slipping_inertia(s.Ix, full.inertia, connection.degree, beam.is_shored).named(
                symbol, "inertia"
            )
            for full, symbol in ((beam.short_term, "Ieff"), (beam.long_term, "Ieff,L"))
        )
        shrinkage = None
        if beam.member.composite:
            ratio = clauses.shrinkage_ratio(beam.ratio, self.floor.concrete.creep_ratio)
            section = transformed(s, slab, beam.peak_width, ratio, ",S")
            strain = given(
                "εcs", 500e-6 if self.floor.concrete.density < 2200 else 325e-6, meaning="Annex C, dry air"
            )
            lever = s.d + slab.thickness - slab.topping / 2 - section.axis
            span = given("L", site.span_lengths[site.span_of], "length", "span")
            shrinkage = clauses.shrinkage_deflection(
                strain, beam.peak_width * slab.topping / ratio, lever, section.inertia, span
            )
        yield from deflection_checks(beam, Stiffness(short, long), "7.3.1", 250, shrinkage)

    def beam_checks(
        self, beam: DesignBeam, connection: Connection, layout: Layout | None
    ) -> Iterator[Finding]:
        s, either = beam.shape, np.array([[False], [True]])
        yield from self._section_class(beam, layout)
        shear = self._design(beam, "shear", EITHER)
        if not beam.is_shored:
            wet, alone = (
                self._design(beam, "moment", EITHER, wet=True),
                self._steel_resistance(beam, self._web_lost(beam, True)),
            )
            yield Comparison("construction-bending", "EN 1993-1-1 6.2.5 and 6.2.8", wet, alone)
            yield from self._buckling(
                beam,
                "construction-buckling",
                wet,
                braced_by_deck(beam, self.deck_braces),
                steel.bending_resistance(s),
            )
            while_wet = self._design(beam, "shear", EITHER, wet=True)
            shear = choose(while_wet > shear, while_wet, shear)
        force = least(connection.full, connection.force).named("Nc", "force", "force in the slab")
        name, clause = (
            ("composite-bending", "6.2.1.2 and 6.2.1.3")
            if beam.member.composite
            else ("steel-bending", "EN 1993-1-1 6.2.5")
        )
        yield Comparison(
            name, clause, self._design(beam, "moment", SAGGING), self._sagging_resistance(beam, force)
        )
        hogging = self._hogging_resistance(beam, connection)
        if beam.really(HOGGING).any():
            yield Comparison("hogging-bending", "6.2.1.2", self._design(beam, "moment", HOGGING), hogging)
        resistance = choose(either, hogging, steel.bending_resistance(s))
        yield from self._buckling(
            beam, "service-buckling", self._design(beam, "moment", EITHER), beam.site.under_slab, resistance
        )
        yield Comparison("web-shear", "6.2.2.2", shear, steel.shear_resistance(s))
        if buckling := steel.shear_buckling_resistance(s):
            yield Comparison("web-buckling", "6.2.2.3 and EN 1993-1-5 5.2", shear, buckling)
        if layout and layout.relied_on:
            if (peaks := sagging_peaks(beam)).any():
                yield Comparison(
                    LEAST_CONNECTION,
                    "6.6.1.2",
                    self._least_force(beam, connection.full),
                    connection.force,
                    peaks,
                )
            yield from self._longitudinal_shear(beam, connection, layout)
        yield from self._deflection(beam, connection)

    def deck_checks(self) -> Iterator[Finding]:
        slab, one, floor = self.slab, self.connector, self.floor
        if not 20e6 <= floor.concrete.fc <= 60e6 or floor.steel.fy > 460e6 or floor.concrete.density < 1750:
            reason = "The rules are for C20 to C60 concrete of at least 1750 kg/m³, and steel up to S460."
            yield NotCovered("materials", "3.1, 3.3 and 6.6.3.1", reason)
        if one.channel or not 0.016 - 1e-9 <= one.diameter.value <= 0.025 + 1e-9:
            yield NotCovered("connector-strength", "6.6.3.1", "Only headed studs of 16 to 25 mm are covered.")
            return
        yield Comparison("stud-height", "6.6.5.7", (3 * one.diameter).named("Hmin", "dimension"), one.height)
        yield Comparison("connector-height", "6.6.5.2", one.height, slab.thickness)
        if floor.slab.deck == "solid":
            return
        yield at_least("slab-thickness", "9.2.1", slab.thickness, 0.09)
        yield at_least("topping", "9.2.1", slab.topping, 0.05)
        yield at_most("rib-height", "6.6.4.2", slab.rib_height, 0.085)
        yield Comparison(
            "rib-width",
            "6.6.4.2 and 6.6.5.8",
            greatest(slab.rib_height, given("b50", 0.05, "dimension")).named("b0,min", "dimension"),
            slab.rib_width,
        )
        above = (one.height - slab.rib_height).named("Hs − hr", "dimension")
        yield Comparison("stud-above-deck", "6.6.5.8", (2 * one.diameter).named("2ds", "dimension"), above)
        yield at_most(
            "stud-diameter", "6.6.4.2", one.diameter, 0.022 if floor.studs.sheet == "pre-holed" else 0.02
        )
