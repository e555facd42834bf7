"""The force and the moment in a drawing."""

import numpy as np

from ..core.geometry.arrays import Floats
from ..core.geometry.plane import norm, quarter_turn, unit
from ..core.results.records import AppliedLoad, Point
from ..core.results.result import Result
from ..core.words import text
from ..core.words.language import tr
from .figure import (
    BLUE,
    PAGE_WIDTH,
    WHITE,
    Area,
    Circle,
    Figure,
    Lines,
    Paper,
    Text,
    box,
    rough_width,
)
from .view import View

_ARROW = 46.0


def draw_loads(figure: Figure, result: Result, view: View, paper: Paper) -> list[Floats]:
    """Gives the boxes that their words take. A load on another plane's parts is left out."""
    if not (stated := [load for load in result.loads if not load.guessed]):
        return _draw(figure, result, result.load, "F", view, paper)
    names, boxes = {plate.part_name or plate.name for plate in view.joint.plates}, []
    for load in (load for load in stated if not names.isdisjoint(load.plates)):
        direction = Point(*unit(np.array(load.force)).tolist())
        applied = AppliedLoad(load.force, direction, load.at, load.moment)
        boxes += _draw(figure, result, applied, load.name, view, paper)
    return boxes


def _draw(
    figure: Figure, result: Result, load: AppliedLoad, name: str, view: View, paper: Paper
) -> list[Floats]:
    labels = []
    point = view.from_model([load.at])[0]
    start = paper(np.clip(point, paper.low, paper.high))
    force, (*way, along_rivets) = float(norm(np.array(load.force))), view.axes @ load.direction
    words = f"{name} = {text.force(force)}" if force else name
    if result.shear_flow is not None:
        words = f"q = {text.exact(result.shear_flow, 'flow')}"
    if not paper.holds(point) and load is result.load:
        words = tr("{force}, through {point}", force=words, point=text.point(load.at))
    if norm(np.array(way)) > 1e-3:
        heading = unit(np.array(way))
        tip = start + _ARROW * heading
        # The arrow slides along its line to stay in the figure.
        limits = np.array([6, paper.corner[1] - 10]), np.array([PAGE_WIDTH - 6, figure.height - 2])
        tail = start - heading * float(norm(tip - np.clip(tip, *limits)))
        tip = tail + _ARROW * heading
        figure.line(tail, tip - 5 * heading, BLUE, 1.6)
        figure.arrow_head(tip, heading, BLUE, 9)
        figure.add(Circle(start, 1.8, BLUE, BLUE))
        if abs(along_rivets) > 1e-3:
            words = tr("{force}, partly along the rivets", force=words)
        level = abs(heading[0]) > 0.7
        at = (tail + tip) / 2 + (0, 6) if level else tip + np.array([6, -4 * heading[1] - 3])
        labels.append((at, words, 0.5 * level))
    elif force:
        figure.add(Circle(start, 6, BLUE, None, 1.4), Circle(start, 1.5, BLUE, BLUE))
        labels.append((start + 8, tr("{force}, along the rivets", force=words), 0.0))
    if any(load.moment):
        middle, twist = paper(view.turned(view.joint.centroid)), view.axes[2] @ load.moment
        if abs(twist) > 1e-6:
            angles = np.sign(twist) * np.linspace(-2.2, 2.2, 30)
            arc = np.column_stack([np.cos(angles), np.sin(angles)])
            figure.add(Lines([middle + 15 * arc], BLUE, 1.4))
            ahead = np.sign(twist) * quarter_turn(arc[-1])
            figure.arrow_head(middle + 15 * arc[-1] + 5 * ahead, ahead, BLUE, 8)
        moment = text.moment(float(norm(np.array(load.moment))))
        labels.append((middle + np.array([0, -26]), f"M = {moment}", 0.5))
    boxes = []
    for at, words, anchor in labels:
        width = 1.08 * rough_width(words, 8)
        x = np.clip(at[0] - anchor * width, 0, PAGE_WIDTH - width)
        at = np.array([x, max(at[1], paper.corner[1])])  # clear of the dimensions
        boxes.append(np.array([at - 2, at + np.array([width, 8])]))
        figure.add(Area([box(*boxes[-1])], WHITE, 0.8), Text(at, words, 8, BLUE, bold=True))
    return boxes
