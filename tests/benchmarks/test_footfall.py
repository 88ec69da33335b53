"""How the footfall section judges its runs."""

from benchmarks.report import section_markdown
from benchmarks.sections.footfall import footfall_section

RUN = {"method": "p354", "corridor": False, "unknowns": 100_000, "mode_count": 20, "modes": 2.0}


def test_only_full_runs_without_a_corridor_are_judged():
    runs = [RUN | {"footfall": 0.5}, RUN | {"footfall": 3.0}, RUN | {"footfall": 9.0, "corridor": True}]
    section = footfall_section(runs, judged=True)
    assert [target.met for target in section.targets] == [True, False]
    assert "| in one corridor | 100,000 | 20 | 2.00 | 9.00 | 4.50 |" in section_markdown(section)
    assert [target.met for target in footfall_section(runs, judged=False).targets] == [None, None]
