"""A report as a PDF with real text, drawn straight on to matplotlib's PDF renderer."""

import io
from collections.abc import Sequence
from typing import Any

import numpy as np

from .. import __version__
from ..core.geometry.arrays import Floats
from ..core.words import text
from ..core.words.language import tr
from .blocks import Block
from .figure import GREY, PAGE_WIDTH, Area, Circle, Figure, Image, Lines, Shape, Text
from .pages import Page, paginate
from .plotting import matplotlib, own_style
from .typeface import font, settable, width_of, wrapped
from .wording import printable

_A4, _LETTER = (595.28, 841.89), (612.0, 792.0)
_TOP, _BOTTOM = 40.0, 52.0


def to_pdf(title: str, blocks: Sequence[Block], footer: str) -> bytes:
    width, height = _LETTER if text.unit_system() == text.US else _A4
    stream = io.BytesIO()
    about = {"Title": printable(title), "Creator": f"Rivet {__version__}"}
    with own_style(), matplotlib("backends.backend_pdf").PdfPages(stream, metadata=about) as book:
        pages = paginate(blocks, height - _TOP - _BOTTOM)
        for number, page in enumerate(pages, 1):
            count = tr("Page {number} of {count}", number=number, count=len(pages))
            foot = Figure(0)
            foot.add(Text((0, 0), wrapped(f"{footer} · {title}", 410, 7)[0], 7, GREY))
            foot.add(Text((PAGE_WIDTH, 0), count, 7, GREY, anchor=1))
            sheet = matplotlib("figure").Figure(figsize=(width / 72, height / 72))
            corner = np.array([(width - PAGE_WIDTH) / 2, height - _TOP])
            sheet.add_artist(_artist([*page, (height - _TOP - 28, foot)], corner))
            book.savefig(sheet)
    return stream.getvalue()


def _artist(page: Page, corner: Floats) -> Any:
    def draw(renderer: Any) -> None:
        for depth, figure in page:
            for shape in figure.shapes:
                _draw(renderer, shape, corner - (0, depth))

    artist = matplotlib("artist").Artist()
    artist.draw = draw
    return artist


def _draw(renderer: Any, shape: Shape, origin: Floats) -> None:
    path, pen = matplotlib("path").Path, renderer.new_gc()
    affine, colours = matplotlib("transforms").Affine2D, matplotlib("colors")
    moved = affine().translate(*origin)
    if isinstance(shape, Image):
        place = affine().scale(*(shape.high - shape.low))
        renderer.draw_image(pen, *(origin + shape.low), shape.pixels[::-1], place)
        return
    pen.set_foreground(shape.colour)
    if isinstance(shape, Text):
        words = settable(shape.words, shape.bold)
        before = shape.anchor * width_of(words, shape.size, shape.bold) if shape.anchor else 0.0
        x, y = origin + shape.at - before * np.eye(2)[int(shape.upright)]
        if words:
            renderer.draw_text(pen, x, y, words, font(shape.bold, shape.size), 90 * shape.upright)
    elif isinstance(shape, Circle):
        pen.set_linewidth(shape.width)
        ring = affine().scale(shape.radius).translate(*(origin + shape.centre))
        renderer.draw_path(
            pen, path.unit_circle(), ring, shape.fill and colours.to_rgba(shape.fill)
        )
    elif isinstance(shape, Lines) and shape.runs:
        pen.set_linewidth(shape.width)
        if shape.dashed:
            pen.set_dashes(0, (4, 2))
        renderer.draw_path(pen, path.make_compound_path(*map(path, shape.runs)), moved)
    elif isinstance(shape, Area) and shape.loops:
        pen.set_linewidth(0)
        outline = path.make_compound_path(*map(path, shape.loops))
        renderer.draw_path(pen, outline, moved, colours.to_rgba(shape.colour, shape.opacity))
