"""Pictures painted by Qt for the 3D view, where Coin's own text would be lost on the model."""

import FreeCADGui
import numpy as np
from pivy import coin

from ...core.geometry.arrays import Floats
from .. import palette
from ..qt import Qt, QtGui, QtWidgets
from .nodes import flat_camera, group, made, moved_to

PAD, LINE, WIDEST = 6, 17, 320  # pixels


def _font(bold: bool = False) -> QtGui.QFont:
    font = QtGui.QFont(QtWidgets.QApplication.font())
    font.setPixelSize(12)
    font.setBold(bold)
    return font


def width_of(words: str, bold: bool = False) -> int:
    return int(QtGui.QFontMetrics(_font(bold)).horizontalAdvance(words)) + 2


def canvas(width: int, height: int) -> tuple[QtGui.QImage, QtGui.QPainter]:
    ratio = FreeCADGui.getMainWindow().devicePixelRatioF()
    image = QtGui.QImage(int(width * ratio), int(height * ratio), QtGui.QImage.Format_ARGB32)
    image.setDevicePixelRatio(ratio)
    image.fill(0)
    painter = QtGui.QPainter(image)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    return image, painter


def write(
    painter: QtGui.QPainter, x: int, y: int, words: str, colour: str, bold: bool = False
) -> None:
    painter.setFont(_font(bold))
    painter.setPen(QtGui.QColor(colour))
    words = painter.fontMetrics().elidedText(words, Qt.ElideRight, WIDEST)
    painter.drawText(x, y + LINE - 4, words)


def image_node(
    image: QtGui.QImage, painter: QtGui.QPainter, right: bool = True, up: bool = True
) -> coin.SoNode:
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


def key_sheet(
    width: int, height: int, title: str, paper: str, ink: str
) -> tuple[QtGui.QImage, QtGui.QPainter]:
    """The framed and titled ground of a key to some colours."""
    image, painter = canvas(width, height)
    painter.fillRect(0, 0, width, height, QtGui.QColor(palette.css("greyed")))
    painter.fillRect(1, 1, width - 2, height - 2, QtGui.QColor(paper))
    write(painter, PAD, PAD - 2, title, ink, bold=True)
    return image, painter


def in_corner(picture: coin.SoNode, near: Floats) -> coin.SoNode:
    """In the view's lower left corner. Its camera looks `near` the joint, to add no extent."""
    corner = np.round(near)
    camera = flat_camera(corner + np.array([31 / 32, 31 / 32, 2]), 2.0)
    return group(camera, moved_to(corner), picture)
