"""Rendering a subject off screen, from above and from below, where the beams can be seen."""

from dataclasses import dataclass

import pyvista as pv
from PIL import Image

from deckwise.pictures.saved import SavedFloor
from deckwise.pictures.stage import ABOVE, AZIMUTH, BELOW, Stage
from deckwise.pictures.subjects import Subject
from fem.arrays import Floats

VIEW_SIZE = (1500, 640)


@dataclass(frozen=True, eq=False)
class View:
    label: str
    image: Image.Image
    axes: Floats
    """(3, 2): where x, y and z point on the page, rightward and upward."""


class Studio:
    """One window for all the pictures, since opening it is the slow part."""

    def __init__(self, saved: SavedFloor, size: tuple[int, int] = VIEW_SIZE) -> None:
        self._plotter = pv.Plotter(off_screen=True, window_size=size)
        self.stage = Stage(saved, self._plotter)

    def close(self) -> None:
        self._plotter.close()

    def photograph(self, subject: Subject) -> list[View]:
        self.stage.show(subject)
        return [self._view("From above", ABOVE), self._view("From below", BELOW)]

    def snapshot(self) -> Image.Image:
        self.stage.render()
        return Image.fromarray(self._plotter.screenshot(return_img=True))

    def _view(self, label: str, elevation: float) -> View:
        axes = self.stage.aim(AZIMUTH, elevation, fill=(0.96, 0.96))
        return View(label, self.snapshot(), axes)
