"""The key to the rivets' colours."""

from functools import lru_cache
from itertools import pairwise

from pivy import coin

from ...core.geometry.arrays import Floats
from ...core.words.language import tr
from .. import palette
from ..qt import QtCore, QtGui
from .painting import LINE, PAD, image_node, in_corner, key_sheet, width_of, write


def legend_rows() -> list[tuple[str, str]]:
    """The name of each colour that a rivet can have, and what it means."""
    limits = [f"{limit:g}" for limit in palette.BAND_LIMITS]
    words = [
        tr("below {margin}: fails", margin=limits[0]),
        *(tr("{low} to {high}", low=a, high=b) for a, b in pairwise(limits)),
        tr("{margin} or more", margin=limits[-1]),
    ]
    return [
        *reversed(list(zip(palette.BANDS, words, strict=True))),
        ("unloaded", tr("no load")),
        ("unsound", tr("loose or missing")),
    ]


def legend_size() -> tuple[int, int]:
    widths = [width_of(words) + LINE for _, words in legend_rows()]
    width = max(width_of(tr("Rivet margin"), True), *widths) + 2 * PAD + 2
    return width, LINE * (len(widths) + 1) + 2 * PAD


def legend(near: Floats) -> coin.SoNode:
    """The key to the colours, in the view's lower left corner.

    Every feature draws the same opaque picture on the same pixels, so there is only ever one to
    see, in every view, while any of them shows.
    """
    picture = _key(
        tr("Rivet margin"),
        tuple((palette.css(name), row) for name, row in legend_rows()),
        palette.css("paper"),
        palette.css("ink"),
    )
    return in_corner(picture, near)


@lru_cache(maxsize=2)
def _key(title: str, rows: tuple[tuple[str, str], ...], paper: str, ink: str) -> coin.SoNode:
    image, painter = key_sheet(*legend_size(), title, paper, ink)
    for k, (colour, words) in enumerate(rows, 1):
        painter.setPen(QtGui.QPen(QtGui.QColor(ink), 0.6))
        painter.setBrush(QtGui.QColor(colour))
        painter.drawEllipse(QtCore.QRectF(PAD + 1, PAD + k * LINE + 3, 11, 11))
        write(painter, PAD + LINE + 1, PAD + k * LINE, words, ink)
    return image_node(image, painter)
