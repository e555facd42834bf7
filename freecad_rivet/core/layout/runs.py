"""A seam's path in the plane: its corners, its parallels, and even steps along them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..geometry.arrays import Floats
from ..geometry.plane import cross, dot, norm, quarter_turn, unit

_CORNER = np.radians(25)


@dataclass(frozen=True, eq=False)
class Run:
    """A polyline. A closed one ends on its first point, or a whole turn of a shell from it."""

    points: Floats
    closed: bool = False

    @cached_property
    def stations(self) -> Floats:
        return np.concatenate([[0.0], np.cumsum(norm(np.diff(self.points, axis=0)))])

    @property
    def length(self) -> float:
        return float(self.stations[-1])

    @cached_property
    def _sides(self) -> tuple[Floats, Floats]:
        """The direction into each point and out of it."""
        ways = unit(np.diff(self.points, axis=0))
        first, last = (ways[-1:], ways[:1]) if self.closed else (ways[:1], ways[-1:])
        return np.vstack([first, ways]), np.vstack([ways, last])

    def at(self, stations: Floats) -> Floats:
        return np.stack(
            [np.interp(stations, self.stations, column) for column in self.points.T], axis=1
        )

    def parallel(self, offset: float) -> "Run":
        """To the left, point for point, with mitred corners."""
        before, after = self._sides
        mitre = quarter_turn(before + after) / np.maximum(1 + dot(before, after), 0.1)[:, None]
        points = self.points + offset * mitre
        # Inside a curve tighter than the offset the parallel runs backwards: close it to a corner.
        backwards = dot(np.diff(points, axis=0), np.diff(self.points, axis=0)) <= 0
        edges = np.flatnonzero(np.diff(backwards, prepend=False, append=False))
        for first, last in edges.reshape(-1, 2):
            turn = cross(before[first], after[last])
            if abs(turn) > 0.1:
                reach = cross(points[last] - points[first], after[last]) / turn
                points[first : last + 1] = points[first] + reach * before[first]
        return Run(points, self.closed)

    def corners(self) -> list[int]:
        """The points at which it turns sharply."""
        moves = np.flatnonzero(np.diff(self.stations) > 1e-9)
        ways = unit(np.diff(self.points, axis=0)[moves])
        sharp = dot(np.roll(ways, 1, axis=0), ways) < np.cos(_CORNER)
        sharp[:1] &= self.closed
        return [int(point) for point in moves[sharp]]

    def starting_at(self, point: int) -> "Run":
        lap = self.points[-1] - self.points[0]
        return Run(np.vstack([self.points[point:-1], self.points[: point + 1] + lap]), True)

    def piece(self, start: float, end: float) -> "Run":
        inner = self.points[(self.stations > start + 1e-6) & (self.stations < end - 1e-6)]
        return Run(np.vstack([self.at(np.array([start])), inner, self.at(np.array([end]))]))
