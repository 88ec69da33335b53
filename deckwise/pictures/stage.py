"""A floor in a PyVista plotter: showing a subject on it, moving it, and aiming the camera."""

from typing import Any

import numpy as np
import pyvista as pv

from deckwise.pictures.saved import SavedFloor
from deckwise.pictures.solids import Solid, beam_traces, slab_solid, steel_solid, support_solids
from deckwise.pictures.subjects import Subject
from fem.arrays import Floats, Ints

AZIMUTH, ABOVE, BELOW = -115.0, 27.0, -24.0  # degrees, of the eye: from x, and from the level
COLOURS = {
    "concrete": "#e4e2dc",
    "steel": "#8593a3",
    "flange": "#4a545f",
    "ink": "#222a33",
    "faint": "#97999c",
    "support": "#12924a",
}
FINEST_MESH_DRAWN = 40_000  # shells; the lines of more would run together


def _cells(blocks: list[Ints]) -> Ints:
    return np.concatenate([np.insert(block, 0, block.shape[1], axis=1).ravel() for block in blocks])


class Stage:
    def __init__(self, saved: SavedFloor, plotter: Any) -> None:
        self._saved, self._plotter = saved, plotter
        self._slab, self._supports = slab_solid(saved), support_solids(saved)
        self._steel = steel_solid(saved) if len(saved.beams) else None
        self._lift = np.zeros(len(saved.points))
        self._drawn: list[tuple[Solid, Any, Any]] = []
        """Each with its VTK shape and actor."""
        plotter.set_background("white")
        plotter.enable_parallel_projection()

    def show(self, subject: Subject) -> None:
        for _, _, actor in self._drawn:
            self._plotter.remove_actor(actor, reset_camera=False, render=False)
        self._drawn = []
        field = np.zeros(len(self._saved.points)) if subject.slab is None else subject.slab
        self._lift = subject.lift_per_unit * field
        self._add_slab(subject)
        self._add_steel(subject)
        for support in self._supports:
            self._add_faces(support, color=COLOURS["support"], ambient=0.35)
            self._add_edges(support, "support", 4)
        self.move(1)

    def move(self, share: float) -> None:
        """To this multiple of the subject's movement."""
        for solid, shape, _ in self._drawn:
            shape.points[:, 2] = solid.points[:, 2] + share * self._lift[solid.source]

    def aim(self, azimuth: float, elevation: float, fill: tuple[float, float], swing: bool = False) -> Floats:
        """Fit the floor to a share of the width and height, with room to `swing` both ways.

        Returns (3, 2): where x, y and z point on the page, rightward and upward.
        """
        turn, tilt = np.radians([azimuth, elevation])
        eye = np.array([np.cos(tilt) * np.cos(turn), np.cos(tilt) * np.sin(turn), np.sin(tilt)])
        right = np.array([-np.sin(turn), np.cos(turn), 0])
        axes = np.column_stack([right, np.cross(eye, right)])
        on_page = np.vstack(
            [
                solid.points @ axes + np.outer(share * self._lift[solid.source], axes[2])
                for solid, _, _ in self._drawn
                for share in ((1, -1) if swing else (1,))
            ]
        )
        low, high = on_page.min(axis=0), on_page.max(axis=0)
        focus, (width, height) = axes @ (low + high) / 2, (high - low) / fill
        focus -= eye * focus[2] / eye[2]  # level with the slab, so that the floor turns about itself
        columns, rows = self._plotter.window_size
        camera = self._plotter.camera
        camera.position, camera.focal_point, camera.up = focus + 3 * self._saved.size * eye, focus, (0, 0, 1)
        camera.parallel_scale = max(height, width * rows / columns) / 2
        self._plotter.renderer.camera_set = True
        return axes

    def render(self) -> None:
        self._plotter.renderer.ResetCameraClippingRange()
        self._plotter.render()

    def _add(self, solid: Solid, shape: Any, **style: Any) -> None:
        actor = self._plotter.add_mesh(
            shape, show_scalar_bar=False, reset_camera=False, render=False, **style
        )
        self._drawn.append((solid, shape, actor))

    def _add_edges(self, solid: Solid, colour: str = "ink", width: float = 1) -> None:
        if len(solid.edges):
            shape = pv.PolyData(solid.points.copy(), lines=_cells([solid.edges]))
            self._add(solid, shape, color=COLOURS[colour], line_width=width, lighting=False)

    def _add_faces(self, solid: Solid, **style: Any) -> None:
        self._add(solid, pv.PolyData(solid.points.copy(), _cells(solid.faces)), **style)

    def _add_slab(self, subject: Subject) -> None:
        self._add_edges(self._slab, "faint" if subject.steel else "ink")
        if subject.steel:
            return
        if subject.slab is None:
            is_coarse = self._saved.document["mesh"]["shells"] <= FINEST_MESH_DRAWN
            style = {"color": COLOURS["concrete"], "show_edges": is_coarse, "edge_color": COLOURS["faint"]}
        else:
            style = _contours(subject, subject.slab[self._slab.source])
        self._add_faces(self._slab, lighting=False, **style)  # unlit, so that colours match the scale
        self._add_edges(beam_traces(self._saved), width=1.5)

    def _add_steel(self, subject: Subject) -> None:
        if not self._steel:
            return
        solid, height = self._steel
        if subject.steel:
            top, bottom = (face[solid.source] for face in subject.steel)
            self._add_faces(solid, lighting=False, **_contours(subject, bottom + height * (top - bottom)))
        else:
            self._add_faces(solid, color=COLOURS["steel"], ambient=0.3, diffuse=0.8)
        self._add_edges(solid, "flange")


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
