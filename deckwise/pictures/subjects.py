"""Which pictures are drawn, and what each shows."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import matplotlib
import numpy as np

from calcs.units import UnitSystem, unit_system
from deckwise.governing import governing
from deckwise.pictures.saved import SavedFloor
from fem.arrays import Floats

_MOST_MODES = 6
_MOST_BANDS = 12
_DRAWN_MOVEMENT = 0.035  # of the floor's local size
_SINGULAR_COLOUR = "#ff2fd2"


@dataclass(frozen=True, eq=False)
class Scale:
    """Equal bands of colour between round values."""

    unit: str
    edges: Floats
    colours: list[str]
    above: str | None = None
    """The colour of singular values, which are left off the scale."""


@dataclass(frozen=True, eq=False)
class Subject:
    """Fields are at the saved points, in the scale's unit."""

    name: str
    heading: str
    remark: str
    scale: Scale | None = None
    slab: Floats | None = None
    steel: tuple[Floats, Floats] | None = None
    """At the top and the bottom of the section. The slab is then left out."""
    lift: Floats | None = None
    """As drawn, in metres."""


def subjects(saved: SavedFloor) -> Iterator[Subject]:
    units, mesh = unit_system(saved.document["display_units"]), saved.document["mesh"]
    counts = f"{mesh['nodes']:,} nodes, {mesh['shells']:,} shells, {mesh['beam_elements']:,} beam elements"
    yield Subject(
        "mesh", f"Mesh of {units.text(mesh['size'], 'length', 3)}", f"{counts}. Supports are green."
    )
    yield _deflection(saved, units)
    yield _concrete(saved, units, "compression", "Blues")
    yield _concrete(saved, units, "tension", "YlOrRd")
    if len(saved.beams):
        yield _steel(saved, units)
    for number, mode in enumerate(saved.document["modes"][:_MOST_MODES], 1):
        shape = saved.fields[f"mode_{number}"]
        yield Subject(
            f"mode-{number}",
            f"Mode {number}: {mode['frequency']:.2f} Hz",
            f"Modal mass {units.text(mode['modal_mass'], 'mass')}, for a peak of 1.",
            _scale("Amplitude", -1, 1, "RdBu_r"),
            slab=shape,
            lift=shape * _DRAWN_MOVEMENT * saved.local_size,
        )


def _deflection(saved: SavedFloor, units: UnitSystem) -> Subject:
    field, peak = saved.fields["deflection_total"], saved.document["cases"]["total"]["max_deflection"]
    times = float(f"{_DRAWN_MOVEMENT * saved.local_size / abs(peak):.1g}") if peak else 1.0
    values = units.value(field, "deflection")
    return Subject(
        "deflection",
        "Deflection under total load",
        f"Largest {units.text(peak, 'deflection')}, positive downward. Drawn {times:g} times true size.",
        _scale(units.label("deflection"), float(values.min()), float(values.max()), "viridis_r"),
        slab=values,
        lift=-times * field,
    )


def _concrete(saved: SavedFloor, units: UnitSystem, kind: str, palette: str) -> Subject:
    peak = saved.document["cases"]["total"]["slab"][kind]
    values = units.value(saved.fields[f"slab_{kind}_total"], "stress")
    remark = f"Principal stress on the worst face. Peak {units.text(peak['value'], 'stress')}"
    top, above = float(values.max()), None
    if peak["singular"]:
        remark += f"; singular value {units.text(peak['singular']['value'], 'stress')}"
        top, above = units.value(peak["value"], "stress"), _SINGULAR_COLOUR
    scale = _scale(units.label("stress"), 0, top, palette, above)
    return Subject(f"stress-slab-{kind}", f"Slab {kind} under total load", f"{remark}.", scale, slab=values)


def _steel(saved: SavedFloor, units: UnitSystem) -> Subject:
    stresses = {name: beam["total"]["steel_stress"] for name, beam in saved.document["beams"].items()}
    worst = governing(stresses)
    peak = units.value(stresses[worst], "stress")
    top, bottom = (units.value(saved.fields[f"steel_{face}_total"], "stress") for face in ("top", "bottom"))
    return Subject(
        "stress-steel",
        "Steel stress under total load",
        f"Along the beams, tension positive. Peak magnitude {units.text(stresses[worst], 'stress')} in {worst}.",
        _scale(units.label("stress"), -peak, peak, "coolwarm"),
        steel=(top, bottom),
    )


def _scale(unit: str, low: float, high: float, palette: str, above: str | None = None) -> Scale:
    least_step = (high - low) / _MOST_BANDS or 1.0
    decade = 10.0 ** math.floor(math.log10(least_step))
    step = next(decade * size for size in (1, 2, 2.5, 5, 10) if decade * size >= least_step)
    first = math.floor(low / step + 1e-3)
    edges = step * np.arange(first, max(math.ceil(high / step - 1e-3), first + 1) + 1, dtype=np.float64)
    shades = matplotlib.colormaps[palette](np.linspace(0.04, 0.92, len(edges) - 1))
    return Scale(unit, edges, [matplotlib.colors.to_hex(tuple(shade)) for shade in shades], above)
