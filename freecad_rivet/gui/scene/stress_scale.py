"""The stress map's colours, and its legend."""

import numpy as np
from pivy import coin

from ...core.geometry.arrays import Floats, Ints
from ...core.words import text
from .. import palette
from ..qt import QtGui
from .nodes import group, made
from .painting import LINE, PAD, image_node, in_corner, key_sheet, width_of, write

BANDS = 12
_TEXELS = 1024
_BAND_HEIGHT, _BAR_WIDTH = 16, 18  # pixels
# Viridis, as in the report. It grows steadily lighter, so it reads with any colour vision.
_VIRIDIS = np.array(
    [(68, 1, 84), (71, 45, 123), (59, 82, 139), (44, 114, 142), (33, 145, 140),
     (40, 174, 128), (94, 201, 98), (173, 220, 48), (253, 231, 37)]
)  # fmt: skip


def band_colours(current: bool = True) -> Ints:
    """Red, green and blue up to 255, from no stress to the peak."""
    if not current:
        return np.repeat(np.linspace(140, 225, BANDS).astype(int)[:, None], 3, axis=1)
    shares, known = np.linspace(0.05, 1, BANDS), np.linspace(0, 1, len(_VIRIDIS))
    return np.column_stack([np.interp(shares, known, part) for part in _VIRIDIS.T]).astype(int)


def texture_of(colours: Ints) -> coin.SoNode:
    texels = colours[np.arange(_TEXELS) * BANDS // _TEXELS] @ np.array([1 << 16, 1 << 8, 1])
    texture = coin.SoTexture2()
    texture.image.set(f"{_TEXELS} 1 3 " + " ".join(map(hex, texels.tolist())))
    texture.wrapS = texture.wrapT = coin.SoTexture2.CLAMP
    unblurred = made(coin.SoComplexity, textureQuality=0.1)
    return group(unblurred, texture, kind=coin.SoGroup)


def scale_key(title: str, end: float, near: Floats) -> coin.SoNode:
    ticks = {band: text.stress(end * band / BANDS) for band in range(0, BANDS + 1, 2)}
    left = PAD + _BAR_WIDTH + 8
    width = max(width_of(title, True) + PAD, left + max(map(width_of, ticks.values()))) + PAD
    foot = 2 * LINE + BANDS * _BAND_HEIGHT
    ink = palette.css("ink")
    image, painter = key_sheet(width, foot + LINE, title, palette.css("paper"), ink)
    for band, rgb in enumerate(band_colours().tolist(), 1):
        top = foot - band * _BAND_HEIGHT
        painter.fillRect(PAD, top, _BAR_WIDTH, _BAND_HEIGHT, QtGui.QColor(*rgb))
    for band, words in ticks.items():
        level = foot - band * _BAND_HEIGHT
        painter.fillRect(PAD + _BAR_WIDTH, level, 4, 1, QtGui.QColor(ink))
        write(painter, left, level - LINE // 2, words, ink)
    return in_corner(image_node(image, painter), near)
