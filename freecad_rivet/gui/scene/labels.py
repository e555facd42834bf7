"""Text in the 3D view, painted by Qt on a ground of its own, to read on any model and theme."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any

import FreeCADGui
import numpy as np
from pivy import coin

from ...core.arrays import Floats
from ...core.language import tr
from .. import palette
from ..qt import Qt, QtCore, QtGui, QtWidgets
from .nodes import group, made, moved_to

_PAD, _LINE, _WIDEST = 6, 17, 320  # pixels


def _font(bold: bool = False) -> Any:
    font = QtGui.QFont(QtWidgets.QApplication.font())
    font.setPixelSize(12)
    font.setBold(bold)
    return font


def _width(words: str, bold: bool = False) -> int:
    return int(QtGui.QFontMetrics(_font(bold)).horizontalAdvance(words)) + 2


def _canvas(width: int, height: int) -> tuple[Any, Any]:
    ratio = FreeCADGui.getMainWindow().devicePixelRatioF()
    image = QtGui.QImage(int(width * ratio), int(height * ratio), QtGui.QImage.Format_ARGB32)
    image.setDevicePixelRatio(ratio)
    image.fill(0)
    painter = QtGui.QPainter(image)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    return image, painter


def _write(painter: Any, x: int, y: int, words: str, colour: str, bold: bool = False) -> None:
    painter.setFont(_font(bold))
    painter.setPen(QtGui.QColor(colour))
    words = painter.fontMetrics().elidedText(words, Qt.ElideRight, _WIDEST)
    painter.drawText(x, y + _LINE - 4, words)


def _image_node(image: Any, painter: Any, right: bool = True, up: bool = True) -> Any:
    painter.end()
    pixels = np.frombuffer(bytes(image.constBits()), np.uint32).reshape(image.height(), -1)[::-1]
    rgba = (pixels << 8 | pixels >> 24).astype(">u4").tobytes().hex(" ", 4).replace(" ", " 0x")
    node = made(
        coin.SoImage,
        horAlignment=coin.SoImage.LEFT if right else coin.SoImage.RIGHT,
        vertAlignment=coin.SoImage.BOTTOM if up else coin.SoImage.TOP,
    )
    node.image.set(f"{image.width()} {image.height()} 4 0x{rgba}")
    return node


class Label:
    """A box whose first row is on the colour `name`.

    A leader runs to it, in pixels right and up.
    """

    def __init__(self, point: Any, rows: Sequence[str], name: str, leader: tuple[int, int]) -> None:
        self.point, self.rows, self.usual_leader = point, tuple(rows), leader
        self.size, self.leader = _size(self.rows), leader
        self._colours = (palette.css(name), palette.css("paper"), palette.css("ink"))
        self.node = group(moved_to(point), _callout(self.rows, self._colours, leader))

    def lead(self, leader: tuple[int, int]) -> None:
        if leader != self.leader:
            self.leader = leader
            self.node.replaceChild(1, _callout(self.rows, self._colours, leader))


def _size(rows: tuple[str, ...]) -> tuple[int, int]:
    width = min(max(_width(row, k == 0) for k, row in enumerate(rows)), _WIDEST) + 2 * _PAD
    return width, _LINE * len(rows) + 3 + 2 * (len(rows) > 1)


@lru_cache(maxsize=64)
def _callout(rows: tuple[str, ...], colours: tuple[str, str, str], leader: tuple[int, int]) -> Any:
    accent, paper, ink = colours
    width, height = _size(rows)
    right, up, across, rise = leader[0] >= 0, leader[1] >= 0, abs(leader[0]), abs(leader[1])
    image, painter = _canvas(width + across, height + rise)
    x, y = across * right, rise * (not up)
    anchor = (0 if right else width + across, height + rise if up else 0)
    corner = (x + width * (not right), y + height * up)
    for colour, thickness in ((paper, 4), (accent, 2)):
        painter.setPen(QtGui.QPen(QtGui.QColor(colour), thickness))
        painter.drawLine(*anchor, *corner)
    painter.fillRect(x, y, width, height, QtGui.QColor(accent))
    if len(rows) > 1:
        painter.fillRect(x + 1, y + _LINE + 3, width - 2, height - _LINE - 4, QtGui.QColor(paper))
    for k, row in enumerate(rows):
        _write(painter, x + _PAD, y + 1 + k * _LINE + 2 * (k > 0), row, ink if k else paper, k == 0)
    return _image_node(image, painter, right, up)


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
    widths = [_width(words) + _LINE for _, words in legend_rows()]
    width = max(_width(tr("Rivet margin"), True), *widths) + 2 * _PAD + 2
    return width, _LINE * (len(widths) + 1) + 2 * _PAD


def legend(near: Floats) -> Any:
    """The key to the colours, in the view's lower left corner.

    Every feature draws the same opaque picture on the same pixels, so there is only ever one to
    see, in every view, while any of them shows. Its own camera looks at a point `near` the joint,
    so that it adds nothing to the model's extent.
    """
    picture = _key(
        tr("Rivet margin"),
        tuple((palette.css(name), row) for name, row in legend_rows()),
        palette.css("paper"),
        palette.css("ink"),
    )
    corner = np.round(near)
    camera = made(
        coin.SoOrthographicCamera,
        position=tuple((corner + np.array([31 / 32, 31 / 32, 2])).tolist()),
        viewportMapping=coin.SoCamera.LEAVE_ALONE,
        height=2.0,
    )
    return group(camera, moved_to(corner), picture)


@lru_cache(maxsize=2)
def _key(title: str, rows: tuple[tuple[str, str], ...], paper: str, ink: str) -> Any:
    width, height = legend_size()
    image, painter = _canvas(width, height)
    painter.fillRect(0, 0, width, height, QtGui.QColor(palette.css("greyed")))
    painter.fillRect(1, 1, width - 2, height - 2, QtGui.QColor(paper))
    _write(painter, _PAD, _PAD - 2, title, ink, bold=True)
    for k, (colour, words) in enumerate(rows, 1):
        painter.setPen(QtGui.QPen(QtGui.QColor(ink), 0.6))
        painter.setBrush(QtGui.QColor(colour))
        painter.drawEllipse(QtCore.QRectF(_PAD + 1, _PAD + k * _LINE + 3, 11, 11))
        _write(painter, _PAD + _LINE + 1, _PAD + k * _LINE, words, ink)
    return _image_node(image, painter)
