"""The dimensioned drawing: plates, numbered rivets, the load and the critical section."""

import numpy as np

from ..core.geometry.arrays import Flags, Floats
from ..core.model.joint import RIVET_STATES
from ..core.results.records import Check
from ..core.results.result import Result
from ..core.words import text
from ..core.words.language import tr
from .dimensions import Span, chain, window_of
from .figure import (
    GREY,
    INK,
    PAGE_WIDTH,
    RED,
    WHITE,
    Area,
    Circle,
    Figure,
    Lines,
    Paper,
    Text,
    box,
    clipped_loop,
    closed,
    rough_width,
)
from .load_arrows import draw_loads
from .subject import Subject
from .view import View

PLATE_COLOURS = ("#3d7ab8", "#c77c1e", "#4b9560", "#8a63b0", "#2a9299", "#8c6d4f")
_LEFT, _RIGHT, _ABOVE, _BELOW = 48.0, 14.0, 16.0, 42.0  # room round the plan, in points
_NUMBER = 6.5
_APART = np.array([3.5, 0.5])  # between numbers
_MOST_IN_KEY = 8


def critical_section(result: Result) -> Check | None:
    """Where the governing check tears the plate, else the weakest section."""
    with_path = [check for check in result.checks if check.path]
    return next(
        (c for c in with_path if c is result.governing or c.mode.endswith("_section")), None
    )


def drawings(subject: Subject, most_height: float = 235.0) -> list[Figure]:
    """The whole joint; and where that is too small to read, a detail at the governing rivet."""
    view, result = View.of(subject.joint, subject.options.flip), subject.result
    low, high = window_of(view, view.from_model([result.load.at])[0])
    whole, crowded = _drawing(subject, view, low, high, most_height, whole=True)
    unit = text.unit("length").symbol
    sentences = [
        tr("Dimensions in {unit}; the shell is unrolled and seen from outside.", unit=unit)
        if view.is_shell
        else tr("Dimensions in {unit}.", unit=unit),
        tr(
            "Right is {right} and up is {up} in the model.",
            right=text.vector(view.axes[0]),
            up=text.vector(view.axes[1]),
        ),
        tr("The side view exaggerates thin plates."),
    ]
    if subject.plane:
        names = text.names(plate.name for plate in subject.joint.plates)
        sentences.insert(0, tr("Plane {number}: {names}.", number=subject.plane, names=names))
    whole.caption = " ".join(sentences)
    if not crowded:
        return [whole]
    ids = result.governing.rivets if result.governing else ()
    middle = view.rivets[np.argmax(subject.joint.stacks.ids == (ids[0] if ids else -1))]
    reach = np.minimum(subject.joint.diameter.max() * np.array([22.0, 10.0]), (high - low) / 2)
    middle = np.clip(middle, low + reach, high - reach + 1e-9)
    detail = _drawing(subject, view, middle - reach, middle + reach, 200, whole=False)[0]
    detail.caption = tr("Detail at the governing check.")
    return [whole, detail]


def _drawing(
    subject: Subject, view: View, low: Floats, high: Floats, most_height: float, whole: bool
) -> tuple[Figure, bool]:
    figure = Figure(0)
    room = np.array([PAGE_WIDTH - _LEFT - _RIGHT, most_height])
    floor = _key(figure, subject) if whole else 0.0
    floor = _side_view(figure, view, Paper.fitting(low, high, np.array([_LEFT, floor]), room))
    paper = Paper.fitting(low, high, np.array([_LEFT, floor + _BELOW]), room)
    figure.height = float(paper(high)[1]) + _ABOVE
    _plates(figure, view, paper)
    for axis in (0, 1):
        _dimensions(figure, chain(view, axis, low, high, _lever(subject, view, axis)), paper)
    if section := critical_section(subject.result):
        figure.add(Lines(paper.lines(view.from_model(section.path)), RED, 1.3, dashed=True))
    _rivets(figure, subject, view, paper)
    taken = draw_loads(figure, subject.result, view, paper) if whole else []
    return figure, not _numbers(figure, subject, view, paper, taken)


def _lever(subject: Subject, view: View, axis: int) -> Floats | None:
    """The force's point, where its offset along this axis gives the rivets a moment."""
    load = subject.result.load
    point = view.from_model([load.at])[0]
    offset = (point - view.turned(view.joint.centroid))[axis]
    return point if abs(offset * (view.axes[1 - axis] @ load.direction)) > 0.05 else None


def _far_to_near(view: View) -> list[int]:
    plates = view.joint.plates
    return sorted(range(len(plates)), key=lambda k: plates[k].top, reverse=view.from_below)


def _colour(plate: int) -> str:
    return PLATE_COLOURS[plate % len(PLATE_COLOURS)]


def _plates(figure: Figure, view: View, paper: Paper) -> None:
    for index in _far_to_near(view):
        loops, idle = view.outlines(index), view.joint.plates[index].idle
        areas = [clipped_loop(loop, paper.low, paper.high) for loop in loops]
        figure.add(Area([paper(loop) for loop in areas if len(loop) > 2], _colour(index), 0.13))
        figure.add(
            Lines([run for loop in loops for run in paper.lines(closed(loop))], _colour(index), 0.9)
        )
        for centre, hole in zip(view.turned(idle.centre), idle.diameter, strict=True):
            if paper.holds(centre):
                figure.add(Circle(paper(centre), hole * paper.scale / 2, _colour(index)))


def _side_view(figure: Figure, view: View, paper: Paper) -> float:
    """Gives the height that it reaches."""
    plates, stacks = view.joint.plates, view.joint.stacks
    sign = -1 if view.from_below else 1
    faces = sign * np.array([(plate.bottom, plate.top) for plate in plates])
    thinnest = min(plate.thickness for plate in plates)
    scale = min(max(paper.scale, 3.5 / thinnest), 40 / float(np.ptp(faces)))
    floor = paper.corner[1] + 6 - faces.min() * scale
    for index, heights in enumerate(floor + faces * scale):
        inside = clipped_loop(view.outlines(index)[0], paper.low, paper.high)
        if len(inside):
            x = paper(inside)[:, 0]
            bar = box((x.min(), heights.min()), (x.max(), heights.max()))
            figure.add(Area([bar], _colour(index), 0.4), Lines([closed(bar)], _colour(index)))
    ends = floor + np.sort(sign * scale * np.column_stack([stacks.underside, stacks.topside]))
    pins = np.column_stack([paper(view.rivets)[:, 0], ends])[paper.holds(view.rivets)]
    runs = [np.array([(x, a - 2), (x, b + 2)]) for x, a, b in np.unique(pins.round(1), axis=0)]
    figure.add(Lines(runs, INK, 0.9))
    return float(floor + faces.max() * scale)


def _key(figure: Figure, subject: Subject) -> float:
    """Gives the height that it takes."""
    result = subject.result
    entries = [
        (_colour(k), f"{_short(plate.label)}: {text.length(plate.thickness)}, {tr(plate.role)}")
        for k, plate in enumerate(result.plates[:_MOST_IN_KEY])
    ]
    if section := critical_section(result):
        entries.append(
            ("section", tr('Critical section, in "{plate}"', plate=_short(section.plate or "")))
        )
    if result.governing and result.governing.rivets:
        entries.append(("rivet", tr("Rivets of the governing check")))
    places, x, row = [], 0.0, 0
    for _, words in entries:
        width = 24 + rough_width(words, 7)
        x, row = (0.0, row + 1) if x + width > PAGE_WIDTH else (x, row)
        places.append((x, row))
        x += width
    for (kind, words), (x, line) in zip(entries, places, strict=True):
        at = np.array([x, 3.0 + 11 * (row - line)])
        if kind == "section":
            figure.add(Lines([at + np.array([(0, 2.5), (12, 2.5)])], RED, 1.3, dashed=True))
        elif kind == "rivet":
            figure.add(Circle(at + np.array([6, 2.5]), 3, RED, WHITE, 1.2))
        else:
            figure.add(Area([box(at + np.array([1, -0.5]), at + np.array([12, 6]))], kind, 0.6))
        figure.add(Text(at + np.array([15, 0]), words))
    return 11.0 * row + 14


def _short(label: str) -> str:
    return label if len(label) <= 40 else label[:39] + "…"


def _dimensions(figure: Figure, spans: list[Span], paper: Paper) -> None:
    taken = [-np.inf] * 3  # how far the text reaches on each level
    for span in spans:
        axis = span.axis
        along, across = np.eye(2)[axis], np.eye(2)[1 - axis]
        base = across * (paper.corner[1 - axis] - 15)
        ends = [base + along * paper(point)[axis] for point in (span.start, span.end)]
        for point, end in zip((span.start, span.end), ends, strict=True):
            figure.line(paper(point), end - 3 * across, GREY, 0.25)
            figure.line(end - 1.8, end + 1.8, INK, 0.7)
        figure.line(*ends)
        middle, half = (ends[0] + ends[1]) / 2, rough_width(str(span), 7) / 2
        level = next((k for k, reach in enumerate(taken) if middle[axis] - half > reach + 2), 2)
        taken[level] = middle[axis] + half
        shift = (2.5, -9, -17.5)[level] if axis == 0 else (-2.5, -11, -19.5)[level]
        figure.add(Text(middle + shift * across, str(span), anchor=0.5, upright=axis == 1))


def _governing(subject: Subject) -> Flags:
    governing = subject.result.governing
    return np.isin(subject.joint.stacks.ids, governing.rivets if governing else ())


def _rivets(figure: Figure, subject: Subject, view: View, paper: Paper) -> None:
    stacks, governs = subject.joint.stacks, _governing(subject)
    for k in np.flatnonzero(paper.holds(view.rivets)):
        centre, radius = paper(view.rivets[k]), max(stacks.bore[k] * paper.scale / 2, 0.5)
        colour, width = (RED, 1.2) if governs[k] else (INK, 0.6)
        figure.add(Circle(centre, radius, colour, WHITE, min(width, radius / 2)))
        for slope in (1, -1)[: stacks.state[k]]:  # one stroke for loose, a cross for missing
            arm = np.array([1, slope]) * (radius + 1)
            figure.line(centre - arm, centre + arm, RED, 0.9)


def _numbers(
    figure: Figure, subject: Subject, view: View, paper: Paper, taken: list[Floats]
) -> bool:
    """Gives whether every rivet has found room for its number."""
    stacks, complete = subject.joint.stacks, True
    centres, shown = paper(view.rivets), paper.holds(view.rivets)
    order = np.lexsort((stacks.ids, ~_governing(subject)))
    boxes = np.array(taken).reshape(-1, 2, 2)
    for k in order[shown[order]]:
        words, radius = str(stacks.ids[k]), stacks.bore[k] * paper.scale / 2
        if stacks.state[k]:
            words += f" ({tr(RIVET_STATES[stacks.state[k]])})"
        extent = np.array([rough_width(words, _NUMBER), _NUMBER])
        out = 0.72 * radius + 1
        corners = [
            centres[k] + out * way + extent * np.minimum(way, 0)
            for way in np.array([(1, 1), (-1, 1), (1, -1)])
        ]
        free = [
            at
            for at in corners[: 3 if len(centres) < 60 else 1]
            if not ((at < boxes[:, 1] + _APART) & (at + extent > boxes[:, 0] - _APART))
            .all(axis=1)
            .any()
        ]
        if free:
            boxes = np.vstack([boxes, [[free[0], free[0] + extent]]])
            figure.add(Text(free[0], words, _NUMBER))
        complete &= bool(free)
    return complete and bool(stacks.bore.min() * paper.scale > 2.5)
