"""The parts of the summary that are words: what was analysed, what was assumed and what was written."""

from deckwise.results import Results
from deckwise.summary.formats import Formats, counted
from deckwise.terminal import Terminal


def print_model(terminal: Terminal, results: Results, formats: Formats) -> None:
    slab, mesh = results.slab, results.mesh
    terminal.heading("Model")
    terminal.say(
        f"{formats.text(slab.area, 'plan_area')} of {slab.deck} slab, {formats.text(slab.thickness, 'dimension')} "
        f"thick; {counted(len(results.members), 'beam')}; {counted(len(results.cases.total.reactions), 'support')}.",
        indent="  ",
    )
    terminal.say(
        f"Mesh of {formats.text(mesh.size, 'length')}: {mesh.nodes:,} nodes, {mesh.elements:,} elements, "
        f"{mesh.dofs:,} unknowns. Analysed in {results.timings.total:.1f} s.",
        indent="  ",
    )


def print_stages(terminal: Terminal, results: Results, formats: Formats) -> None:
    stages = results.stages
    long_term, short_term = (
        f"the hardened floor, {term} term, Ec = {formats.text(stages[f'{term}_term_modulus'], 'stress')}"
        for term in ("long", "short")
    )
    carriers = {
        "self": long_term if stages.shored else "the bare steel, while the concrete is wet",
        "superimposed": long_term,
        "live": short_term,
        "total": "the sum of those three, unfactored",
        "construction": "the bare steel; not in the total",
    }
    method = "unshored" if not stages.shored else "shored" if results.members else "cast on formwork"
    terminal.heading(f"Stages: {method}, linear elastic, slab uncracked")
    for case, carrier in carriers.items():
        if case in results.cases:
            terminal.say(carrier, indent=f"  {case:14}")


def print_notes(terminal: Terminal, results: Results, formats: Formats) -> None:
    if results.notes:
        terminal.heading("Notes")
    for note in results.notes:
        terminal.say(note, indent="  - ")


def print_checks(terminal: Terminal, results: Results, formats: Formats) -> None:
    terminal.heading("Checks")
    terminal.say(
        "No code check has been made. This run does not show that the floor is adequate.",
        "yellow",
        indent="  ",
    )


def print_files(terminal: Terminal, results: Results, formats: Formats) -> None:
    terminal.heading("Files written")
    terminal.say(f"in {results.folder}", wrap=False, indent="  ")
    terminal.say(", ".join(file.name for file in results.files), indent="  ")
