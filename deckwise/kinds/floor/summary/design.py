"""The summary's tables of the design: utilisation, hand against FE, connectors, camber and bars."""

from collections import defaultdict
from collections.abc import Callable

from deckwise.kinds.floor.document import FloorDocument
from deckwise.kinds.floor.hand_document import Difference, Differences
from deckwise.output.formats import Formats
from deckwise.output.page import Page
from deckwise.output.wording import (
    METHODS,
    VERDICTS,
    check_title,
    counted,
    ratio_text,
)

_EVERY_BEAM_UP_TO = 16
_MOST_GROUPS = 30
_COMPARED: tuple[tuple[str, Callable[[dict[str, Differences]], Difference], str], ...] = (
    ("Moment", lambda cases: cases["total"].moment, "moment"),
    ("Shear", lambda cases: cases["total"].shear, "force"),
    ("d live", lambda cases: cases["live"].relative_deflection, "deflection"),
    ("d total", lambda cases: cases["total"].relative_deflection, "deflection"),
)


def severity(document: FloorDocument, name: str) -> tuple[bool, bool, float]:
    member = document.design.members[name]
    return member.failed > 0, not member.passed, round(member.utilisation or 0.0, 6)


def group_leaders(document: FloorDocument) -> list[str]:
    """The worst beam of each [[beams]] table."""
    groups = defaultdict(list)
    for name, member in document.members.items():
        groups[member.group].append(name)
    return [max(names, key=lambda name: severity(document, name)) for names in groups.values()]


def print_design(page: Page, document: FloorDocument, formats: Formats) -> None:
    names = list(document.members)
    if names:
        page.heading(f"Beam checks to {document.design.edition}")
        if len(names) > _EVERY_BEAM_UP_TO:
            names, scope = group_leaders(document), "each group"
            if len(names) > _MOST_GROUPS:
                scope = f"the {_MOST_GROUPS} worst of {len(names)} groups"
                names = sorted(names, key=lambda name: severity(document, name), reverse=True)[:_MOST_GROUPS]
            page.say(f"These tables give the worst beam of {scope}. The report has them all.", indent="  ")
        print_utilisation(page, document, formats, names)
        if not set(names).isdisjoint(document.hand.beams):
            page.heading("FE beside the hand method, unfactored")
            print_comparison(page, document, formats, names)
        page.heading("Connectors and camber")
        print_connectors(page, document, formats, names)
    page.heading("Slab design")
    print_slab_design(page, document, formats)


def print_utilisation(page: Page, document: FloorDocument, formats: Formats, names: list[str]) -> None:
    members = [document.design.members[name] for name in names]
    vibration = [VERDICTS[one.vibration.verdict] if one.vibration else "-" for one in members]
    page.table(
        [
            ["Beam", "", *names],
            ["Worst check", "", *(check_title(one.worst.name) if one.worst else "-" for one in members)],
            ["Ratio", "", *(ratio_text(one.utilisation) for one in members)],
            ["By FE", "", *(ratio_text(one.by_method.fe) for one in members)],
            ["By hand", "", *(ratio_text(one.by_method.hand) for one in members)],
            ["Governs", "", *(METHODS[one.governs] for one in members)],
            ["Result", "", *(VERDICTS[one.verdict] for one in members)],
            *([["Vibration", "", *vibration]] if set(vibration) != {"-"} else []),
        ],
        names=2,
    )


def _difference_text(entry: Difference) -> str:
    change = "-" if entry.difference is None else f"{round(entry.difference, 2) + 0.0:+.0%}"
    return change + ("*" if entry.large else " ")


def print_comparison(page: Page, document: FloorDocument, formats: Formats, names: list[str]) -> None:
    differences = document.hand.differences
    names = [name for name in names if name in differences]
    columns = [["Beam", "", *names]]
    for heading, compared, quantity in _COMPARED:
        entries = [compared(differences[name]) for name in names]
        largest = max(abs(peak) for one in entries for peak in (one.fe, one.hand))
        _, unit, *fe = formats.column("", quantity, (one.fe for one in entries), largest)
        _, _, *hand = formats.column("", quantity, (one.hand for one in entries), largest)
        changes = map(_difference_text, entries)
        columns += [[heading, "FE", *fe], [unit, "hand", *hand], ["", "diff ", *changes]]
    page.table(columns)
    page.say(
        "Moment and shear are under total load; d is deflection from the beam's own supports. "
        "diff is FE / hand - 1, left out where the figures are trivial.",
        "dim",
        indent="  ",
    )
    apart = [
        name
        for name, cases in differences.items()
        if any(compared(cases).large for _, compared, _ in _COMPARED)
    ]
    if apart:
        page.say(
            f"* Over {document.hand.large_difference:.0%} apart, in {counted(len(apart), 'beam')}. The hand "
            "method gives each beam its tributary load; in the FE analysis the slab shares load between beams.",
            "yellow",
            indent="  ",
        )


def print_connectors(page: Page, document: FloorDocument, formats: Formats, names: list[str]) -> None:
    design = document.design
    members = [design.members[name] for name in names]
    total = sum(one.stud_count for one in design.members.values())
    if total:
        page.say(f"{connector_text(document, formats)}: {total:,} in all.", indent="  ")
    sources = ("given" if one.studs_given else "designed" if one.stud_count else "-" for one in members)
    page.table(
        [
            ["Beam", "", *names],
            ["Acts as", "", *("composite" if one.acts_compositely else "steel alone" for one in members)],
            ["Connectors", "", *sources],
            ["By zone", "from the start", *(_by_zone([z.count for z in one.studs]) for one in members)],
            ["Total", "", *(str(one.stud_count) for one in members)],
            _cambers(formats, "Camber", [one.camber for one in members]),
            _cambers(formats, "Suggested", [one.suggested_camber for one in members]),
        ],
        names=4,
    )
    if any(one.suggested_camber > one.camber for one in members):
        page.say(
            "A suggested camber counts in the checks only once the beam's table gives it.", "dim", indent="  "
        )


def _by_zone(counts: list[int]) -> str:
    return " + ".join(map(str, counts)) if 0 < len(counts) <= 8 else f"{len(counts)} zones" if counts else "-"


def _cambers(formats: Formats, heading: str, values: list[float]) -> list[str]:
    cells = (f"{formats.units.value(value, 'deflection'):.3g}" if value else "-" for value in values)
    return [heading, formats.units.label("deflection"), *cells]


def connector_text(document: FloorDocument, formats: Formats) -> str:
    one = document.design.connector
    if one.kind == "channel":
        return f"Channels {one.section}, {formats.brief(one.length, 'dimension')} long"
    return f"Studs {formats.brief(one.diameter, 'dimension')} × {formats.brief(one.height, 'dimension')} high"


def print_slab_design(page: Page, document: FloorDocument, formats: Formats) -> None:
    design = document.design
    if worst := design.slab.worst:
        page.say(
            f"Highest utilisation {ratio_text(design.slab.utilisation)}, in {check_title(worst.name)}.",
            indent="  ",
        )
    for face, bars in (("Top", design.slab_bars.top), ("Bottom", design.slab_bars.bottom)):
        given = (
            "provide them" if bars.given is None else f"{formats.brief(bars.given, 'area_per_width')} given"
        )
        needed = formats.text(bars.needed, "area_per_width")
        page.say(f"{face} bars: {needed} needed for strength, or as the least; {given}.", indent="  ")
        if bars.along and bars.across and bars.along != bars.across:
            first, second = (formats.text(area, "area_per_width") for area in (bars.along, bars.across))
            page.say(
                f"{first} at {design.slab_bars.angle:.4g}° to x, and {second} square to that.", indent="    "
            )
    across = [
        (check.demand, check.member)
        for check in document.checks
        if check.name == "transverse-bars" and check.demand
    ]
    if across:
        most, beam = max(across, key=lambda pair: round(pair[0], 9))
        needed = formats.text(most, "area_per_width")
        page.say(f"Bars across the beams, for longitudinal shear: up to {needed}, at {beam}.", indent="  ")
