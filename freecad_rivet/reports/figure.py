"""A picture as a list of plain shapes, in points with y up. HTML and PDF draw the same list."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..core.geometry.arrays import Flags, Floats
from ..core.geometry.plane import norm, quarter_turn

PAGE_WIDTH = 500.0
INK, GREY, RULE, WHITE = "#1a1a1a", "#5f6368", "#c4c7cc", "#ffffff"
RED, BLUE, GREEN, AMBER = "#b3261e", "#0b57d0", "#146c2e", "#8f5b00"
VERDICT_COLOURS = {"pass": GREEN, "incomplete": AMBER}
Place = Floats | Sequence[float]


def colour_of(verdict: str) -> str:
    return VERDICT_COLOURS.get(verdict, RED)


@dataclass(frozen=True, eq=False)
class Lines:
    runs: list[Floats]
    colour: str = INK
    width: float = 0.5
    dashed: bool = False


@dataclass(frozen=True, eq=False)
class Area:
    loops: list[Floats]  # holes wind against their outline
    colour: str
    opacity: float = 1.0


@dataclass(frozen=True, eq=False)
class Circle:
    centre: Floats
    radius: float
    colour: str = INK
    fill: str | None = None
    width: float = 0.6


@dataclass(frozen=True, eq=False)
class Text:
    at: Place  # on the baseline
    words: str
    size: float = 7.0
    colour: str = INK
    anchor: float = 0.0  # the share of its width that lies before `at`
    upright: bool = False  # reads from the bottom up
    bold: bool = False


@dataclass(frozen=True, eq=False)
class Image:
    pixels: np.ndarray  # rows from the top, of RGBA bytes
    low: Floats
    high: Floats


Shape = Lines | Area | Circle | Text | Image


@dataclass(eq=False)
class Figure:
    height: float
    caption: str = ""
    shapes: list[Shape] = field(default_factory=list)

    def add(self, *shapes: Shape) -> None:
        self.shapes += shapes

    def line(self, start: Place, end: Place, colour: str = INK, width: float = 0.4) -> None:
        self.add(Lines([np.array([start, end], dtype=float)], colour, width))

    def arrow_head(self, tip: Floats, way: Floats, colour: str, length: float) -> None:
        way = way / norm(way)
        back, side = tip - length * way, quarter_turn(way) * length / 3
        self.add(Area([np.array([tip, back + side, back - side])], colour))


@dataclass(frozen=True, eq=False)
class Paper:
    """Where a window of the view lies in a figure."""

    low: Floats
    high: Floats
    scale: float
    corner: Floats

    @classmethod
    def fitting(cls, low: Floats, high: Floats, corner: Floats, room: Floats) -> "Paper":
        scale = float((room / (high - low)).min())
        spare = room[0] - scale * (high[0] - low[0])
        return cls(low, high, scale, corner + np.array([spare / 2, 0]))

    def __call__(self, points: Floats) -> Floats:
        return (points - self.low) * self.scale + self.corner

    def holds(self, points: Floats) -> Flags:
        return np.asarray(((points >= self.low) & (points <= self.high)).all(axis=-1))

    def lines(self, points: Floats) -> list[Floats]:
        return [self(run) for run in clipped_line(points, self.low, self.high)]


def box(low: Place, high: Place) -> Floats:
    return np.array([low, (high[0], low[1]), high, (low[0], high[1])], dtype=float)


def rough_width(words: str, size: float) -> float:
    """Enough for the widest of the usual sans-serif faces."""
    return size * sum(0.33 if letter in " .,:il" else 0.66 for letter in words)


def clipped_loop(loop: Floats, low: Floats, high: Floats) -> Floats:
    """The part of an area inside a box."""
    for axis, limit, sign in ((0, low[0], 1), (0, high[0], -1), (1, low[1], 1), (1, high[1], -1)):
        depth, after = sign * (loop[:, axis] - limit), np.roll(loop, -1, axis=0)
        following = np.roll(depth, -1)
        crosses = (depth >= 0) != (following >= 0)
        share = depth / np.where(crosses, depth - following, 1)
        both = np.stack([loop, loop + share[:, None] * (after - loop)], axis=1)
        loop = both[np.stack([depth >= 0, crosses], axis=1)]
    return loop


def clipped_line(points: Floats, low: Floats, high: Floats) -> list[Floats]:
    """The pieces of a polyline inside a box."""
    start, step = points[:-1], np.diff(points, axis=0)
    safe = np.where(np.abs(step) < 1e-12, 1e-12, step)
    shares = np.sort([(low - 1e-6 - start) / safe, (high + 1e-6 - start) / safe], axis=0)
    first, last = shares[0].max(axis=1).clip(min=0), shares[1].min(axis=1).clip(max=1)
    runs: list[list[Floats]] = []
    for k in np.flatnonzero(first < last):
        begin = start[k] + first[k] * step[k]
        if not runs or norm(runs[-1][-1] - begin) > 1e-9:
            runs.append([begin])
        runs[-1].append(start[k] + last[k] * step[k])
    return [np.array(run) for run in runs]


def closed(loop: Floats) -> Floats:
    return np.vstack([loop, loop[:1]])
