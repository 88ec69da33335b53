"""Rendering a subject with PyVista, from above and from below, where the beams can be seen."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pyvista as pv
from PIL import Image

from deckwise.pictures.saved import SavedFloor
from deckwise.pictures.solids import Solid, slab_solid, steel_solid, support_seats
from deckwise.pictures.subjects import Subject
from fem.arrays import Floats, Ints

VIEW_SIZE = (1500, 640)
_AZIMUTH = np.radians(-115)  # of the eye, from x
_ELEVATIONS = {"From above": np.radians(27), "From below": np.radians(-24)}
_CONCRETE, _STEEL, _INK, _SUPPORT = "#e4e2dc", "#8593a3", "#222a33", "#12924a"
_FINEST_MESH_DRAWN = 40_000  # shells; the lines of more would run together


@dataclass(frozen=True, eq=False)
class View:
    label: str
    image: Image.Image
    axes: Floats
    """(3, 2): where x, y and z point on the page, rightward and upward."""


def _cells(blocks: list[Ints]) -> Ints:
    return np.concatenate([np.insert(block, 0, block.shape[1], axis=1).ravel() for block in blocks])


class Studio:
    """One window for all the pictures, since opening it is the slow part."""

    def __init__(self, saved: SavedFloor) -> None:
        self._saved, self._slab = saved, slab_solid(saved)
        self._steel = steel_solid(saved) if len(saved.beams) else None
        self._seats = support_seats(saved)
        self._plotter = pv.Plotter(off_screen=True, window_size=VIEW_SIZE)
        self._plotter.set_background("white")
        self._plotter.enable_parallel_projection()
        self._drawn: list[Floats] = []

    def close(self) -> None:
        self._plotter.close()

    def photograph(self, subject: Subject) -> list[View]:
        self._plotter.clear_actors()
        self._drawn = []
        lift = np.zeros(len(self._saved.points)) if subject.lift is None else subject.lift
        self._add_slab(subject, lift)
        self._add_steel(subject, lift)
        self._add_supports(lift)
        return [self._view(label, elevation) for label, elevation in _ELEVATIONS.items()]

    def _add(self, shape: Any, **style: Any) -> None:
        self._drawn.append(np.asarray(shape.points))
        self._plotter.add_mesh(shape, show_scalar_bar=False, reset_camera=False, render=False, **style)

    def _add_lines(self, points: Floats, pairs: Ints, colour: str = _INK, width: float = 1) -> None:
        self._add(pv.PolyData(points, lines=_cells([pairs])), color=colour, line_width=width, lighting=False)

    def _add_solid(self, solid: Solid, lift: Floats, **style: Any) -> None:
        self._add(pv.PolyData(solid.lifted(lift), _cells(solid.faces)), **style)

    def _add_slab(self, subject: Subject, lift: Floats) -> None:
        self._add_lines(self._slab.lifted(lift), self._slab.edges, "#9aa0a6" if subject.steel else _INK)
        if subject.steel:
            return
        if subject.slab is None:
            is_coarse = self._saved.document["mesh"]["shells"] <= _FINEST_MESH_DRAWN
            style = {"color": _CONCRETE, "show_edges": is_coarse, "edge_color": "#97999c"}
        else:
            style = _contours(subject, subject.slab[self._slab.source])
        self._add_solid(self._slab, lift, lighting=False, **style)  # unlit, so that colours match the scale
        if self._steel:
            traces = self._saved.points.copy()
            traces[:, 2] = lift + 5e-4 * self._saved.size
            self._add_lines(traces, self._saved.beams, width=1.5)

    def _add_steel(self, subject: Subject, lift: Floats) -> None:
        if not self._steel:
            return
        solid, height = self._steel
        if subject.steel:
            top, bottom = (face[solid.source] for face in subject.steel)
            self._add_solid(
                solid, lift, lighting=False, **_contours(subject, bottom + height * (top - bottom))
            )
        else:
            self._add_solid(solid, lift, color=_STEEL, ambient=0.3, diffuse=0.8)
        self._add_lines(solid.lifted(lift), solid.edges, "#4a545f")

    def _add_supports(self, lift: Floats) -> None:
        """A cone under each point and a strip under each line, with a mark on top of the slab."""
        saved, height = self._saved, 0.018 * self._saved.local_size
        soffit = -saved.document["slab"]["thickness"]
        for support in saved.document["supports"]:
            if support["line"]:
                line = np.insert(support["line"] - saved.centre, 2, 0.0, axis=1)
                pairs = np.add.outer(np.arange(len(line) - 1), [0, 1])
                strip = np.vstack([line + np.array([0, 0, level]) for level in (soffit, soffit - height)])
                faces = _cells([np.hstack([pairs, pairs[:, ::-1] + len(line)])])
                self._add(pv.PolyData(strip, faces), color=_SUPPORT, ambient=0.4)
                self._add_lines(line + np.array([0, 0, 0.05 * height]), pairs, _SUPPORT, 4)
        node, underside = self._seats
        if len(node):
            cone = pv.Cone(
                center=(0, 0, -height / 2),
                direction=(0, 0, 1),
                height=height,
                radius=0.45 * height,
                resolution=16,
            )
            dot = pv.Sphere(
                radius=0.2 * height, center=(0, 0, 0.1 * height), theta_resolution=12, phi_resolution=8
            )
            for mark, level in ((cone, underside), (dot, 0.0)):
                places = pv.PolyData(np.column_stack([saved.points[node, :2], level + lift[node]]))
                self._add(places.glyph(geom=mark, scale=False, orient=False), color=_SUPPORT, ambient=0.3)

    def _view(self, label: str, elevation: float) -> View:
        eye = np.append(np.cos(elevation) * np.array([np.cos(_AZIMUTH), np.sin(_AZIMUTH)]), np.sin(elevation))
        right = np.array([-np.sin(_AZIMUTH), np.cos(_AZIMUTH), 0])
        axes = np.column_stack([right, np.cross(eye, right)])
        on_page = np.vstack(self._drawn) @ axes
        low, high = on_page.min(axis=0), on_page.max(axis=0)
        focus, (width, height) = axes @ (low + high) / 2, high - low
        self._plotter.camera_position = [focus + 3 * self._saved.size * eye, focus, axes[:, 1]]
        self._plotter.camera.parallel_scale = 0.52 * max(height, width * VIEW_SIZE[1] / VIEW_SIZE[0])
        self._plotter.reset_camera_clipping_range()
        self._plotter.render()
        return View(label, Image.fromarray(self._plotter.screenshot(return_img=True)), axes)


def _contours(subject: Subject, values: Floats) -> dict[str, Any]:
    scale = subject.scale
    assert scale is not None
    return {
        "scalars": values,
        "cmap": scale.colours,
        "n_colors": len(scale.colours),
        "clim": (scale.edges[0], scale.edges[-1]),
        "above_color": scale.above,
        "interpolate_before_map": True,
    }
