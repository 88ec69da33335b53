"""The floor as one HTML file: its solids, its fields, and the scripts in `web/` that draw them."""

import zlib
from base64 import b64encode
from importlib.resources import files
from typing import Any

import jinja2
import numpy as np
from numpy.typing import NDArray

from deckwise.pictures.saved import SavedFloor
from deckwise.pictures.solids import Solid, beam_traces, shell_sides, slab_solid, steel_solid, support_solids
from deckwise.pictures.stage import ABOVE, AZIMUTH, BELOW, COLOURS, FINEST_MESH_DRAWN
from deckwise.pictures.subjects import Subject, subjects_by_group
from deckwise.results import Document
from deckwise.user_text import visible
from deckwise.viewer.motion import EXAGGERATIONS, PERIOD
from fem.arrays import Floats

_LEVELS = 2**15 - 1  # each side of zero, in a field of 16 bits
_SCRIPTS = ("floor.js", "camera.js", "painter.js", "controls.js")


class _Arrays:
    """Arrays end to end. Each is known by its JavaScript type, offset and length."""

    def __init__(self) -> None:
        self.packed = bytearray()

    def add(self, values: NDArray[Any], kind: str) -> Document:
        place = {"array": kind, "offset": len(self.packed), "length": values.size}
        self.packed += values.astype(np.dtype(kind.lower()).newbyteorder("<")).tobytes()
        self.packed += bytes(-len(self.packed) % 4)
        return place

    def add_field(self, values: Floats) -> Document:
        step = float(np.abs(values).max()) / _LEVELS or 1.0
        return {"step": step, "levels": self.add(np.rint(values / step), "Int16")}


def web_page(saved: SavedFloor) -> str:
    arrays, folder = _Arrays(), files("deckwise.viewer") / "web"
    groups = subjects_by_group(saved)
    floor = {
        "size": saved.size,
        "colours": COLOURS,
        "period": PERIOD,
        "exaggerations": EXAGGERATIONS,
        "views": {"a": (AZIMUTH, ABOVE), "b": (AZIMUTH, BELOW), "p": (-90, 90)},
        "solids": _solids(saved, arrays),
        "subjects": [_subject(name, one, arrays) for name, group in groups.items() for one in group],
    }
    template = jinja2.Environment(autoescape=True).from_string((folder / "page.html").read_text("utf-8"))
    return template.render(
        title=visible(saved.document["title"]) or "Untitled floor",
        groups=groups,
        floor=floor,
        arrays=b64encode(zlib.compress(arrays.packed)).decode(),
        script="\n".join((folder / name).read_text("utf-8") for name in _SCRIPTS),
    )


def _solids(saved: SavedFloor, arrays: _Arrays) -> list[Document]:
    slab = _solid("slab", slab_solid(saved), arrays)
    if saved.document["mesh"]["shells"] <= FINEST_MESH_DRAWN:
        slab["grid"] = arrays.add(shell_sides(saved), "Uint32")
    solids = [slab, *(_solid("support", one, arrays) for one in support_solids(saved))]
    if len(saved.beams):
        steel, height = steel_solid(saved)
        solids.append(_solid("steel", steel, arrays) | {"height": arrays.add(height, "Float32")})
        solids.append(_solid("traces", beam_traces(saved), arrays))
    return solids


def _solid(part: str, solid: Solid, arrays: _Arrays) -> Document:
    fans = [one[:, [0, corner - 1, corner]] for one in solid.faces for corner in range(2, one.shape[1])]
    return {
        "part": part,
        "points": arrays.add(solid.points, "Float32"),
        "source": arrays.add(solid.source, "Uint32"),
        "triangles": arrays.add(np.array([]) if not fans else np.vstack(fans), "Uint32"),
        "edges": arrays.add(solid.edges, "Uint32"),
    }


def _subject(group: str, subject: Subject, arrays: _Arrays) -> Document:
    scale = subject.scale
    return {
        "group": group,
        "heading": subject.heading,
        "captions": [visible(subject.caption(exaggeration)) for exaggeration in EXAGGERATIONS],
        "liftPerUnit": subject.lift_per_unit,
        "swings": subject.magnification is None,
        "slab": None if subject.slab is None else arrays.add_field(subject.slab),
        "steel": subject.steel and [arrays.add_field(face) for face in subject.steel],
        "scale": scale and vars(scale) | {"edges": scale.edges.tolist(), "labels": scale.labels},
    }
