"""A picture's page: its views, titles and colour scale. VTK's own text would read `$` and `|` as markup."""

from functools import cache
from pathlib import Path

import matplotlib
from PIL import Image, ImageDraw, ImageFont

from deckwise.pictures.studio import VIEW_SIZE, View
from deckwise.pictures.subjects import Scale, Subject
from deckwise.user_text import visible

_MARGIN, _HEADER, _LEGEND = 30, 135, 190
_INK, _GREY = "#1b222a", "#59636e"
_BAND_WIDTH, _BAND_HEIGHT = 36, 52


@cache
def _font(size: int, weight: str = "") -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(
        Path(matplotlib.get_data_path(), "fonts", "ttf", f"DejaVuSans{weight}.ttf"), size
    )


def compose(title: str, subject: Subject, views: list[View]) -> Image.Image:
    width, height = VIEW_SIZE
    page = Image.new("RGB", (width + _LEGEND, _HEADER + height * len(views) + _MARGIN), "white")
    pen = ImageDraw.Draw(page)
    pen.text((_MARGIN, 18), visible(title[:120]), _GREY, _font(22))
    pen.text((_MARGIN, 48), subject.heading, _INK, _font(34, "-Bold"))
    pen.text((_MARGIN, 95), visible(subject.remark), _INK, _font(22))
    for number, view in enumerate(views):
        top = _HEADER + number * height
        page.paste(view.image, (0 if subject.scale else _LEGEND // 2, top))
        pen.text((_MARGIN, top + 20), view.label, _GREY, _font(22))
        _draw_axes(pen, view, 2.6 * _MARGIN, top + height - 50)
    if subject.scale:
        _draw_scale(pen, subject.scale, width + 20, _HEADER + height * len(views) // 2)
    return page


def _draw_axes(pen: ImageDraw.ImageDraw, view: View, x: float, y: float) -> None:
    for name, (right, up) in zip("xyz", view.axes.tolist(), strict=True):
        pen.line([(x, y), (x + 50 * right, y - 50 * up)], _GREY, 2)
        pen.text((x + 68 * right, y - 68 * up), name, _GREY, _font(18), anchor="mm")


def _draw_scale(pen: ImageDraw.ImageDraw, scale: Scale, left: int, middle: int) -> None:
    colours = [*scale.colours, scale.above] if scale.above else scale.colours
    bottom, labels = middle + len(colours) * _BAND_HEIGHT // 2, left + _BAND_WIDTH + 10
    top = bottom - len(colours) * _BAND_HEIGHT
    for number, colour in enumerate(colours):
        foot = bottom - number * _BAND_HEIGHT
        pen.rectangle((left, foot - _BAND_HEIGHT, left + _BAND_WIDTH, foot), colour, _GREY)
    for number, edge in enumerate(scale.edges.tolist()):
        pen.text((labels, bottom - number * _BAND_HEIGHT), f"{edge:.5g}", _INK, _font(22), anchor="lm")
    if scale.above:
        pen.text((labels, top + _BAND_HEIGHT // 2 - 4), "singular", _INK, _font(20), anchor="lm")
    pen.text((left, top - 50), scale.unit, _INK, _font(22, "-Bold"))
