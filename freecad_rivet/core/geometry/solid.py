"""A part's whole solid as a shell of triangles, and its cross-sections by Green's theorem."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .arrays import Flags, Floats, Ints, expand_ranges, sum_by
from .plane import cross

_ACROSS = np.array([0.27, 0.501, 0.73])  # where a section's webs are measured
_FLAT = 0.03  # by which a strip may differ from a rectangle


@dataclass(frozen=True, eq=False)
class Shell:
    """Triangles, anticlockwise from outside.

    A flat face is a fan from one corner. Where the face turns inwards its triangles are wound
    the other way and cancel, so only `real` sides are edges of the solid.
    """

    triangles: Floats
    real: Flags

    @classmethod
    def of(cls, loops: Iterable[Floats], triangles: Iterable[Floats] = ()) -> "Shell":
        """From the loops of flat faces, with material on their left, and meshes of the others."""
        found, real = [np.empty((0, 3, 3))], [np.empty((0, 3), dtype=bool)]
        for loop in (loop for loop in loops if len(loop) > 2):
            found.append(np.stack(np.broadcast_arrays(loop[0], loop[1:-1], loop[2:]), axis=1))
            real.append(np.tile([False, True, False], (len(loop) - 2, 1)))
            real[-1][0, 0] = real[-1][-1, 2] = True
        for mesh in triangles:
            found.append(mesh)
            real.append(np.ones((len(mesh), 3), dtype=bool))
        return cls(np.concatenate(found), np.concatenate(real))

    @cached_property
    def corners(self) -> Floats:
        return np.unique(self.triangles.reshape(-1, 3).round(6), axis=0)

    def cut(self, frame: Floats, x: Floats) -> "CrossSections":
        """At rising stations along the frame's first row. Its other rows are y and z."""
        local = self.triangles @ frame.T
        along = local[..., 0]
        ends = np.searchsorted(x, along.min(axis=1)), np.searchsorted(x, along.max(axis=1))
        triangle, station = expand_ranges(*ends)
        order = np.argsort(station, kind="stable")
        triangle, station = triangle[order], station[order]
        beyond = along[triangle] > x[station, None]
        points, real = [], []
        for crossed in (beyond & ~np.roll(beyond, -1, 1), ~beyond & np.roll(beyond, -1, 1)):
            side = crossed.argmax(axis=1)
            first, last = local[triangle, side], local[triangle, (side + 1) % 3]
            share = (x[station] - first[:, 0]) / (last[:, 0] - first[:, 0])
            points.append((first + share[:, None] * (last - first))[:, 1:])
            real.append(self.real[triangle, side])
        return CrossSections(len(x), station, points[0], points[1], np.stack(real, axis=1))


def prism_loops(loops: Iterable[Floats], bottom: float, top: float) -> list[Floats]:
    """The faces of a flat region that is drawn out between two heights."""
    faces = []
    for loop in loops:
        low, high = (np.column_stack([loop, np.full(len(loop), z)]) for z in (bottom, top))
        sides = np.stack([low, np.roll(low, -1, axis=0), np.roll(high, -1, axis=0), high], axis=1)
        faces += [high, low[::-1], *sides]
    return faces


class CrossSections:
    """Tables have a row a station. Points are (y, z)."""

    def __init__(self, count: int, station: Ints, start: Floats, end: Floats, real: Flags) -> None:
        self._station, self._start, self._end = station, start, end
        self.fibre = np.stack([start, end], axis=1)[real]  # the corners of every section
        self.fibre_station: Ints = np.repeat(station, 2)[real.ravel()]
        self.low, self.high = np.full((count, 2), np.inf), np.full((count, 2), -np.inf)
        np.minimum.at(self.low, self.fibre_station, self.fibre)
        np.maximum.at(self.high, self.fibre_station, self.fibre)
        self.low, self.high = (np.nan_to_num(z, posinf=0, neginf=0) for z in (self.low, self.high))
        self.size: Floats = self.high - self.low

        middle = (self.low + self.high) / 2
        a, b = start - middle[station], end - middle[station]
        twice = cross(a, b)[:, None]
        self.area: Floats = np.maximum(np.bincount(station, twice[:, 0], count) / 2, 1e-12)
        offset = sum_by(station, twice * (a + b), count) / (6 * self.area[:, None])
        self.centroid: Floats = middle + offset
        squares = sum(outer(points).reshape(-1, 4) for points in (a, b, a + b))
        second = sum_by(station, twice * squares, count).reshape(-1, 2, 2) / 24
        self.second: Floats = second - self.area[:, None, None] * outer(offset)

    def _chord(self, axis: int, level: Floats, low: Floats, high: Floats) -> Floats:
        """The material on the line where that coordinate is `level`, from `low` to `high`."""
        before, after = (p[:, axis] - level[self._station] for p in (self._start, self._end))
        rows = np.flatnonzero((before > 0) != (after > 0))
        share, station = before[rows] / (before - after)[rows], self._station[rows]
        other = self._start[rows, 1 - axis] * (1 - share) + self._end[rows, 1 - axis] * share
        other = np.clip(other, low[station], high[station]) - low[station]
        return np.abs(np.bincount(station, other * np.sign(after - before)[rows], len(level)))

    @cached_property
    def webs(self) -> Floats:
        """The least thickness that carries a shear along y, and one along z."""
        found = []
        for axis in (0, 1):
            levels = self.low[:, axis] + _ACROSS[:, None] * self.size[:, axis]
            ends = self.low[:, 1 - axis], self.high[:, 1 - axis]
            chords = np.array([self._chord(axis, level, *ends) for level in levels])
            least = np.where(chords > 1e-6, chords, np.inf).min(axis=0)
            found.append(np.minimum(least, self.area / np.maximum(self.size[:, axis], 1e-9)))
        return np.stack(found, axis=1)

    @property
    def shear_area(self) -> Floats:
        return np.asarray(np.maximum(self.webs * self.size, 1e-12))

    @cached_property
    def thin(self) -> Flags:
        """Whether the section is a flat strip whose thickness lies along y, or along z."""
        as_rectangle = np.sqrt(np.abs(12 * self.second[:, [0, 1], [0, 1]]) / self.area[:, None])
        even = np.abs(as_rectangle - self.size) <= _FLAT * self.size
        solid = self.shear_area >= (1 - _FLAT) * self.area[:, None]
        return np.asarray(even & solid & (self.size < self.size[:, ::-1] - 1e-6))

    @cached_property
    def torsion_modulus(self) -> Floats:
        """Plastic: of a tube where walls lie all round an empty centroid, else of open walls."""
        closed = np.ones(len(self.area), dtype=bool)
        for axis in (0, 1):
            level, middle = self.centroid[:, axis] + 1e-4, self.centroid[:, 1 - axis]
            closed &= self._chord(axis, level, middle - 1e-3, middle + 1e-3) < 1e-6
            closed &= self._chord(axis, level, self.low[:, 1 - axis], middle) > 1e-6
            closed &= self._chord(axis, level, middle, self.high[:, 1 - axis]) > 1e-6
        wall = self.webs.min(axis=1) / (1 + closed)
        enclosed = np.pi / 4 * (self.size - wall[:, None]).prod(axis=1)  # an ellipse, at the least
        return np.maximum(np.where(closed, 2 * enclosed, self.area / 2) * wall, 1e-12)


def outer(vectors: Floats) -> Floats:
    return vectors[:, :, None] * vectors[:, None, :]
