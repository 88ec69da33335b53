"""Floors designed for tests, and the figures of their checks."""

import tomllib
from pathlib import Path

from fem.timing import Stopwatch
from floors.analysis import solve_statics
from floors.design.codes import code_of
from floors.design.demands import find_demands
from floors.design.member import design_member
from floors.design.site import beam_site
from floors.schema import Floor
from floors.stages.geometry import prepare_geometry

INCH, FOOT, KIP, KGF = 0.0254, 0.3048, 4448.2216, 9.80665
KGF_CM2 = KGF * 1e4


def case(name):
    text = (Path(__file__).parents[3] / "cases" / f"{name}.toml").read_text("utf-8")
    return tomllib.loads(text) | {"modal": {"count": 0}}


def checks_of(design, member, method="hand"):
    return {check.name: check for check in design.checks if (check.member, check.method) == (member, method)}


def figures(steps):
    return {figure.symbol: figure.value for step in steps for figure in (step.result, *step.inputs)}


def first_beam(data):
    """Its design, which still holds every station and not only the governing one."""
    floor, stopwatch = Floor(**data), Stopwatch()
    staged, reader = solve_statics(floor, prepare_geometry(floor, None), stopwatch, lambda step: None)
    demands = [
        one.part(reader.stations(0)) for one in find_demands(staged, reader, stopwatch).by_method.values()
    ]
    return design_member(code_of(floor), floor.members[0], beam_site(reader, 0), demands)
