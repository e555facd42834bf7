"""The typeface of PDF reports.

It comes with matplotlib, and has Greek and the signs of formulas.
"""

from functools import cache

from .plotting import matplotlib
from .wording import printable


@cache
def font(bold: bool, size: float) -> object:
    return matplotlib("font_manager").FontProperties(
        family="DejaVu Sans", style="normal", weight="bold" if bold else "normal", size=size
    )


@cache
def _advance(letter: str, bold: bool) -> float | None:
    """At a size of one; None for a letter that the face lacks."""
    fonts = matplotlib("font_manager")
    face = fonts.get_font(fonts.findfont(font(bold, 100)))
    if letter > "\uffff" or not face.get_char_index(ord(letter)):
        return None
    face.set_size(100, 72)
    return float(face.load_char(ord(letter)).linearHoriAdvance / 65536 / 100)


def settable(words: str, bold: bool = False) -> str:
    """A letter that the face lacks is written as its code, so that two labels still differ."""
    return "".join(
        letter if _advance(letter, bold) is not None else f"[U+{ord(letter):04X}]"
        for letter in printable(words)
    )


def width_of(words: str, size: float, bold: bool = False) -> float:
    return size * sum(_advance(letter, bold) or 0.0 for letter in settable(words, bold))


def wrapped(words: str, room: float, size: float, bold: bool = False) -> list[str]:
    lines, used, space = [""], 0.0, width_of(" ", size, bold)
    for word in settable(words, bold).split():
        width = width_of(word, size, bold)
        if lines[-1] and used + space + width > room + 0.01:
            lines.append("")
        lines[-1], used = (lines[-1] + " ", used + space) if lines[-1] else ("", 0.0)
        for piece in [word] if width <= room + 0.01 else word:
            width = width_of(piece, size, bold)
            if lines[-1] and used + width > room + 0.01:
                lines.append("")
                used = 0.0
            lines[-1] += piece
            used += width
    return lines
