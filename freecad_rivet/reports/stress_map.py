"""The stress field as figures: one for each plate, all on one colour scale."""

import numpy as np

from ..core.stress.results import PlateField, StressField
from ..core.words import text
from ..core.words.language import tr
from .dimensions import window_of
from .figure import (
    INK,
    PAGE_WIDTH,
    RED,
    Area,
    Circle,
    Figure,
    Image,
    Lines,
    Paper,
    Text,
    box,
    clipped_loop,
    closed,
)
from .plotting import matplotlib, own_style
from .view import View

_BANDS = 16
_PIXELS_A_POINT = 3


def stress_maps(view: View, field: StressField) -> list[Figure]:
    most = max(plate.extreme()[0] for plate in field.plates) or 1.0
    window = window_of(view)
    colours = matplotlib("cm").viridis(np.linspace(0.05, 1, _BANDS))
    figures = []
    for index, plate in enumerate(field.plates):
        value, place = plate.extreme()
        outline = clipped_loop(view.outlines(index)[0], *window)
        low, high = outline.min(axis=0), outline.max(axis=0)
        paper = Paper.fitting(low, high, np.array([4.0, 34.0]), np.array([PAGE_WIDTH - 8, 170.0]))
        figure = Figure(float(paper(high)[1]) + 6)
        figure.caption = tr(
            'Von Mises stress in "{plate}". The ring marks its peak, {stress} at {place}.',
            plate=plate.label,
            stress=text.stress(value),
            place=text.point(place),
        )
        figure.add(Image(_pixels(view, plate, paper, most, colours), paper(low), paper(high)))
        figure.add(
            Lines([run for loop in view.outlines(index) for run in paper.lines(closed(loop))])
        )
        if paper.holds(peak := view.turned(plate.mesh.nodes[np.argmax(plate.values())])):
            figure.add(Circle(paper(peak), 5, RED, None, 1.2))
        for band, colour in enumerate(colours):
            left = 110 + 280 * band / _BANDS
            shade = matplotlib("colors").to_hex(colour)
            figure.add(Area([box((left, 13), (left + 280 / _BANDS, 22))], shade))
        for share in np.linspace(0, 1, 5):
            figure.line((110 + 280 * share, 10), (110 + 280 * share, 22))
            figure.add(Text((110 + 280 * share, 2), text.stress(share * most), 7, INK, 0.5))
        figures.append(figure)
    return figures


def _pixels(
    view: View, plate: PlateField, paper: Paper, most: float, colours: np.ndarray
) -> np.ndarray:
    size = np.maximum((paper.high - paper.low) * paper.scale, 2) / 72
    with own_style():
        picture = matplotlib("figure").Figure(
            figsize=size, dpi=72 * _PIXELS_A_POINT, facecolor="white"
        )
        canvas = matplotlib("backends.backend_agg").FigureCanvasAgg(picture)
        axes = picture.add_axes((0, 0, 1, 1))
        axes.set_axis_off()
        x, y = view.turned(plate.mesh.nodes).T
        levels = np.linspace(-1e-9, most * (1 + 1e-9), _BANDS + 1)
        axes.tricontourf(x, y, plate.triangles, plate.values(), levels=levels, colors=colours)
        axes.set(xlim=(paper.low[0], paper.high[0]), ylim=(paper.low[1], paper.high[1]))
        canvas.draw()
        return np.array(canvas.buffer_rgba())
