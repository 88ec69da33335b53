import os
import subprocess
import sys
from functools import partial
from pathlib import Path
from typing import NamedTuple

import pytest

from deckwise.cli import main

ROOT = Path(__file__).parents[2]
BAY = """
title = "One bay"
plan_unit = "m"
steel = { fy = "355 MPa" }
concrete = { fc = "30 MPa", density = "2400 kg/m3" }
slab = { outline = [[0, 0], [8, 0], [8, 6], [0, 6]], thickness = "12 cm" }
beams = [{ name = "X", section = "IPE360", from = [0, 0], to = [8, 0], bracing = "2 m", repeat = { count = 3, step = [0, 3] } }]
supports = [{ points = [[0, 0], [0, 3], [0, 6], [8, 0], [8, 3], [8, 6]] }]
loads = [{ case = "live", pressure = "3 kN/m2" }]
analysis = { mesh_size = "0.5 m" }
modal = { count = 2 }
"""  # noqa: E501 (an inline table is one line)
BLOCK = """
format = 1
kind = "building"
[seismic]
code = "2800-4"
A = 0.30
soil = "III"
importance = 1.0
x = { system = "steel-moment-intermediate", period = "0.65 s" }
y = { system = "steel-concentric-ordinary" }
[[storeys]]
height = "3.5 m"
repeat = 2
weight = "350 tf"
size = [18, 15]
mass_centre = [9, 7.5]
elements = [
    { name = "A", direction = "x", at = 0, stiffness = "80 tf/cm" },
    { name = "B", direction = "x", at = 15, stiffness = "80 tf/cm" },
    { name = "C", direction = "y", at = 0, stiffness = "80 tf/cm" },
    { name = "D", direction = "y", at = 18, stiffness = "80 tf/cm" },
]
"""


class Ran(NamedTuple):
    code: int
    out: str
    err: str


def _write(path, text, *changes):
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    path.write_text(text, "utf-8")
    return path


@pytest.fixture
def bay(tmp_path):
    """Writes bay.toml, with each (old, new) pair of texts replaced."""
    return partial(_write, tmp_path / "bay.toml", BAY)


@pytest.fixture
def block(tmp_path):
    """The same for a two-storey building."""
    return partial(_write, tmp_path / "block.toml", BLOCK)


@pytest.fixture
def block_out(tmp_path):
    return tmp_path / "block-results"


@pytest.fixture
def out(tmp_path):
    return tmp_path / "bay-results"


@pytest.fixture
def command(capsys, monkeypatch, tmp_path):
    """Runs the command line in this process."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("FORCE_COLOR", raising=False)

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return Ran(stop.value.code, *capsys.readouterr())

    return run


@pytest.fixture
def python(tmp_path):
    """Runs Python as a process of its own."""

    def run(*arguments, stdout=subprocess.PIPE, **variables):
        environment = os.environ | {"PYTHONPATH": str(ROOT)} | variables
        line = [sys.executable, *map(str, arguments)]
        done = subprocess.run(line, stdout=stdout, stderr=subprocess.PIPE, env=environment, cwd=tmp_path)
        return Ran(done.returncode, (done.stdout or b"").decode(), done.stderr.decode())

    return run
