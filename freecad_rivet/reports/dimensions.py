"""The chains of dimensions that place a pattern: edge to rivet, rivet to rivet, rivet to edge."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ..core.geometry.arrays import Floats
from ..core.geometry.plane import Boundary
from .view import View
from .wording import figure

_SAME = 0.02  # mm
_MOST_SPANS = 14


@dataclass(frozen=True, eq=False)
class Span:
    start: Floats  # the rivet or the point of an edge that each end is taken from
    end: Floats
    axis: int
    steps: int = 1  # equal ones

    @property
    def length(self) -> float:
        return float(self.end[self.axis] - self.start[self.axis])

    @property
    def prefix(self) -> str:
        return f"{self.steps} × {figure(self.length / self.steps)} = " if self.steps > 1 else ""

    def __str__(self) -> str:
        return self.prefix + figure(self.length)


def window_of(view: View, load_point: Floats | None = None) -> tuple[Floats, Floats]:
    """The rivets, the edges round them, and a little of the plates that run on."""
    points = np.vstack([view.rivets, *(_edges_met(view, axis) for axis in (0, 1))])
    low, high = points.min(axis=0), points.max(axis=0)
    reach = max(4 * view.joint.diameter.max(), 0.1 * (high - low).min(), 0.05 * (high - low).max())
    corners = np.vstack([view.outlines(k)[0] for k in range(len(view.joint.plates))])
    least, most = corners.min(axis=0), corners.max(axis=0)
    # A plate that ends only a little further on is shown whole.
    low = np.where(low - least < 2.5 * reach, least, low - reach)
    high = np.where(most - high < 2.5 * reach, most, high + reach)
    if load_point is not None:
        wide = np.minimum(low, load_point - reach / 4), np.maximum(high, load_point + reach / 4)
        if (wide[1] - wide[0]).max() < 3 * (high - low).max() and not (
            (load_point >= low) & (load_point <= high)
        ).all():
            return wide
    return low, high


def _lines(points: Floats, axis: int) -> Floats:
    """One point for each line of them: the one nearest to where the chain is drawn."""
    points = points[np.argsort(points[:, axis], kind="stable")]
    groups = np.split(points, np.flatnonzero(np.diff(points[:, axis]) > _SAME) + 1)
    return np.array([group[np.argmin(group[:, 1 - axis])] for group in groups])


def _edges_met(view: View, axis: int) -> Floats:
    """Where the outer rivets of each plate meet its edge, if that is near."""
    joint, found = view.joint, []
    for index, plate in enumerate(joint.plates):
        own = view.rivets[joint.stacks.through[:, index]]
        if not len(own) or (plate.ring and abs(view.frame[axis, 0]) > 0.5):
            continue
        outline = Boundary.of(view.outlines(index)[:1])
        ends, ways = _lines(own, axis)[[0, -1]], np.outer([-1.0, 1.0], np.eye(2)[axis])
        reach = outline.first_exit(ends, ways)[0]
        found += [
            (end, way, far)
            for end, way, far in zip(ends, ways, reach, strict=True)
            if np.isfinite(far)
        ]
    usual = max(6 * joint.diameter.max(), 1.5 * min((far for *_, far in found), default=0))
    across = [[far for _, way, far in found if way[axis] == sign] for sign in (-1, 1)]
    nearest = [min(fars, default=0) for fars in across]
    return np.array(
        [
            end + far * way
            for end, way, far in found
            if far <= usual
            or far <= min(nearest[int(way[axis] > 0)] + _SAME, 20 * joint.diameter.max())
        ]
    ).reshape(-1, 2)


def chain(
    view: View, axis: int, low: Floats, high: Floats, load_point: Floats | None = None
) -> list[Span]:
    """Of what lies in a window. An irregular pattern gets its extent; a table has the rest."""

    def inside(points: Floats) -> Floats:
        return points[((points >= low - _SAME) & (points <= high + _SAME)).all(axis=1)]

    rivets, edges = _lines(inside(view.rivets), axis), inside(_edges_met(view, axis))
    if load_point is not None:
        edges = np.vstack([edges, inside(load_point[None])])
    apart = np.abs(edges[:, axis, None] - rivets[:, axis]).min(axis=1, initial=np.inf) > _SAME
    edges = edges[apart]
    for stations in (rivets, rivets[[0, -1]]):
        spans = _merged(_lines(np.vstack([stations, edges]), axis), axis, rivets[:, axis])
        if len(spans) <= _MOST_SPANS:
            break
    return spans


def _merged(stations: Floats, axis: int, rivets: Floats) -> list[Span]:
    runs: list[list[Span]] = []
    at_rivet = set(rivets.tolist())
    for start, end in pairwise(stations):
        span = Span(start, end, axis)
        joins = runs and {runs[-1][0].start[axis], start[axis], end[axis]} <= at_rivet
        if joins and abs(runs[-1][0].length - span.length) < _SAME / 2:
            runs[-1].append(span)
        else:
            runs.append([span])
    return [
        span
        for run in runs
        for span in (run if len(run) < 3 else [Span(run[0].start, run[-1].end, axis, len(run))])
    ]
