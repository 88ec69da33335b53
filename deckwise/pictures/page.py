"""A picture's page: its views, titles and colour scale. VTK's own text would read `$` and `|` as markup."""

from functools import cache
from pathlib import Path

import matplotlib
from PIL import Image, ImageDraw, ImageFont

from deckwise.pictures.studio import VIEW_SIZE, View
from deckwise.pictures.subjects import Scale, Subject
from deckwise.user_text import visible

_MARGIN, _HEADER, _LEGEND = 30, 135, 190
INK, GREY = "#1b222a", "#59636e"
_BAND_WIDTH, _BAND_HEIGHT = 36, 52


@cache
def font(size: int, weight: str = "") -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(
        Path(matplotlib.get_data_path(), "fonts", "ttf", f"DejaVuSans{weight}.ttf"), size
    )


def compose(title: str, subject: Subject, views: list[View]) -> Image.Image:
    width, height = VIEW_SIZE
    page = Image.new("RGB", (width + _LEGEND, _HEADER + height * len(views) + _MARGIN), "white")
    pen = ImageDraw.Draw(page)
    pen.text((_MARGIN, 18), visible(title[:120]), GREY, font(22))
    pen.text((_MARGIN, 48), subject.heading, INK, font(34, "-Bold"))
    pen.text((_MARGIN, 95), visible(subject.caption()), INK, font(22))
    for number, view in enumerate(views):
        top = _HEADER + number * height
        page.paste(view.image, (0 if subject.scale else _LEGEND // 2, top))
        pen.text((_MARGIN, top + 20), view.label, GREY, font(22))
        _draw_axes(pen, view, 2.6 * _MARGIN, top + height - 50)
    if subject.scale:
        draw_scale(pen, subject.scale, width + 20, _HEADER + height * len(views) // 2)
    return page


def _draw_axes(pen: ImageDraw.ImageDraw, view: View, x: float, y: float) -> None:
    for name, (right, up) in zip("xyz", view.axes.tolist(), strict=True):
        pen.line([(x, y), (x + 50 * right, y - 50 * up)], GREY, 2)
        pen.text((x + 68 * right, y - 68 * up), name, GREY, font(18), anchor="mm")


def draw_scale(pen: ImageDraw.ImageDraw, scale: Scale, left: int, middle: int, zoom: float = 1) -> None:
    width, band, letters = (round(zoom * size) for size in (_BAND_WIDTH, _BAND_HEIGHT, 22))
    colours = [*scale.colours, scale.above] if scale.above else scale.colours
    bottom, labels = middle + len(colours) * band // 2, left + width + 10 * zoom
    top = bottom - len(colours) * band
    for number, colour in enumerate(colours):
        foot = bottom - number * band
        pen.rectangle((left, foot - band, left + width, foot), colour, GREY)
    for number, label in enumerate(scale.labels):
        pen.text((labels, bottom - number * band), label, INK, font(letters), anchor="lm")
    if scale.above:
        pen.text((labels, top + 0.42 * band), "singular", INK, font(letters - 2), anchor="lm")
    pen.text((left, top - band), scale.unit, INK, font(letters, "-Bold"))
