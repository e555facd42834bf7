"""A report as one HTML file that loads nothing and runs nothing."""

import base64
import html
import struct
import zlib
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from ..core.geometry.arrays import Floats
from ..core.words.language import language
from .blocks import Banner, Block, Heading, Paragraph, Signatures, Table
from .figure import INK, PAGE_WIDTH, Area, Circle, Figure, Lines, Shape, Text, colour_of
from .wording import printable

_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"
_STYLE = """
@page { size: A4; margin: 15mm 16mm; }
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { font: 14px/1.4 system-ui, sans-serif; color: #1a1a1a; background: #fff;
       max-width: 58em; margin: 2em auto; padding: 0 1em; overflow-wrap: break-word; }
h1 { font-size: 1.8em; margin: 0 0 .2em; }
h2 { font-size: 1.25em; margin: 1.2em 0 .4em; border-bottom: 1px solid #c4c7cc; }
h3 { font-size: 1em; margin: 1em 0 .3em; }
h1, h2, h3, h2 + p { break-after: avoid; }
h1.page { margin-top: 2em; }
p { margin: .4em 0; }
.banner { color: #fff; font-size: 1.25em; font-weight: bold; padding: .45em .7em; }
table { border-collapse: collapse; width: 100%; margin: .4em 0; }
th, td { text-align: left; vertical-align: top; padding: .15em .5em; }
td { overflow-wrap: anywhere; }
thead th { background: #eef0f3; }
tbody { border-bottom: 1px solid #dfe1e5; break-inside: avoid; }
tbody th { width: 26%; font-weight: normal; color: #5f6368; }
.right { text-align: right; font-variant-numeric: tabular-nums; }
td.right { white-space: nowrap; }
.detail { padding-left: 1.6em; font-size: .92em; color: #3c4043; }
figure { margin: .7em 0; break-inside: avoid; }
figcaption { color: #5f6368; font-size: .88em; }
svg { display: block; width: 100%; height: auto; }
.signatures { display: flex; gap: 2em; margin-top: 3em; break-inside: avoid; }
.signatures div { flex: 1; border-top: 1px solid; color: #5f6368; font-size: .88em; }
footer { margin-top: 2em; color: #5f6368; font-size: .88em; }
@media print {
  body { font-size: 8.5pt; max-width: none; margin: 0; padding: 0; }
  .page { break-before: page; margin-top: 0 !important; }
}
"""


def _safe(words: str) -> str:
    return html.escape(printable(words))


def to_html(title: str, blocks: Iterable[Block], footer: str) -> bytes:
    return "\n".join(
        [
            "<!DOCTYPE html>",
            f'<html lang="{language()}"><head><meta charset="utf-8">',
            f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            f"<title>{_safe(title)}</title><style>{_STYLE}</style></head><body>",
            *map(_block, blocks),
            f"<footer>{_safe(footer)}</footer></body></html>\n",
        ]
    ).encode()


def _coloured(colour: str) -> str:
    return "" if colour == INK else f' style="color:{colour}"'


def _block(block: Block) -> str:
    if isinstance(block, Heading):
        page = ' class="page"' * block.new_page
        return f"<h{block.level}{page}>{_safe(block.words)}</h{block.level}>"
    if isinstance(block, Paragraph):
        return f"<p{_coloured(block.colour)}>{_safe(block.words)}</p>"
    if isinstance(block, Banner):
        ground = colour_of(block.verdict)
        return f'<p class="banner" style="background:{ground}">{_safe(block.words)}</p>'
    if isinstance(block, Signatures):
        lines = "".join(f"<div>{_safe(role)}</div>" for role in block.roles)
        return f'<div class="signatures">{lines}</div>'
    if isinstance(block, Table):
        return _table(block)
    return f"<figure>{to_svg(block)}<figcaption>{_safe(block.caption)}</figcaption></figure>"


def _table(table: Table) -> str:
    def line(cells: Iterable[str], first: str, rest: str) -> str:
        tags = [first] + [rest] * (len(table.sides) - 1)
        sides = [' class="right"' * (side == ">") for side in table.sides]
        return "".join(
            f"<{tag}{side}>{_safe(cell)}</{tag}>"
            for cell, tag, side in zip(cells, tags, sides, strict=True)
        )

    parts = ["<table>"]
    if table.headings:
        parts.append(f"<thead><tr>{line(table.headings, 'th', 'th')}</tr></thead>")
    for row in table.rows:
        cells = line(row.cells, "td" if table.headings else "th", "td")
        details = "".join(
            f'<tr><td class="detail" colspan="{len(table.sides)}">{_safe(detail)}</td></tr>'
            for detail in row.details
        )
        parts.append(f"<tbody><tr{_coloured(row.colour)}>{cells}</tr>{details}</tbody>")
    return "\n".join([*parts, "</table>"])


def to_svg(figure: Figure) -> str:
    frame = f"0 {-figure.height:.1f} {PAGE_WIDTH:.0f} {figure.height:.1f}"
    shapes = "\n".join(map(_shape, figure.shapes))
    return f'<svg viewBox="{frame}" role="img" aria-label="{_safe(figure.caption)}">{shapes}</svg>'


def _path(runs: list[Floats], end: str = "") -> str:
    return "".join(
        "M" + " ".join(f"{x:.2f},{-y:.2f}" for x, y in run.tolist()) + end for run in runs
    )


def _shape(shape: Shape) -> str:
    if isinstance(shape, Lines):
        dashes = ' stroke-dasharray="4 2"' * shape.dashed
        paint = f'fill="none" stroke="{shape.colour}" stroke-width="{shape.width}"{dashes}'
        return f'<path d="{_path(shape.runs)}" {paint}/>'
    if isinstance(shape, Area):
        return (
            f'<path d="{_path(shape.loops, "Z")}" fill="{shape.colour}" opacity="{shape.opacity}"/>'
        )
    if isinstance(shape, Circle):
        x, y = shape.centre
        paint = f'fill="{shape.fill or "none"}" stroke="{shape.colour}"'
        paint += f' stroke-width="{shape.width:.2f}"'
        return f'<circle cx="{x:.2f}" cy="{-y:.2f}" r="{shape.radius:.2f}" {paint}/>'
    if isinstance(shape, Text):
        x, y = shape.at[0], -shape.at[1]
        style = f'font-size="{shape.size}" fill="{shape.colour}"'
        style += ' font-weight="bold"' * shape.bold + ' text-anchor="middle"' * (
            shape.anchor == 0.5
        )
        style += f' transform="rotate(-90 {x:.2f} {y:.2f})"' * shape.upright
        return f'<text x="{x:.2f}" y="{y:.2f}" {style}>{_safe(shape.words)}</text>'
    width, height = shape.high - shape.low
    place = (
        f'x="{shape.low[0]:.2f}" y="{-shape.high[1]:.2f}" width="{width:.2f}" height="{height:.2f}"'
    )
    data = base64.b64encode(_png(shape.pixels)).decode()
    return f'<image {place} preserveAspectRatio="none" href="data:image/png;base64,{data}"/>'


def _png(pixels: NDArray[np.uint8]) -> bytes:
    def chunk(content: bytes) -> bytes:
        return (
            struct.pack(">I", len(content) - 4) + content + struct.pack(">I", zlib.crc32(content))
        )

    header = struct.pack(">IIBBBBB", pixels.shape[1], pixels.shape[0], 8, 6, 0, 0, 0)
    rows = zlib.compress(b"".join(b"\0" + row.tobytes() for row in pixels))
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR" + header) + chunk(b"IDAT" + rows) + chunk(b"IEND")
