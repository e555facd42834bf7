"""A region's boundary as one chain of circular arcs, addressed by the distance along it."""

from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Flags, Floats, Ints
from ..geometry.plane import CHORD_ERROR, cross, dot, norm
from .region import Region

_SHARP = np.radians(25)
# A bend that a curve would round off by more than this, in mm, is a corner of the part itself.
_MOST_BULGE = 5 * CHORD_ERROR
_SHORTEST = 1e-3  # mm


@dataclass(frozen=True, eq=False)
class Curves:
    """One entry an arc. The loops come first, then each round hole as a single arc."""

    start: Floats
    heading: Floats  # at the start
    curvature: Floats  # positive where the material is convex
    length: Floats
    loop: Ints
    corner: Flags  # a node must lie at its start
    turn: Floats  # at that corner; negative at an inside corner
    station: Floats  # of each start, and of the very end

    @classmethod
    def of(cls, region: Region) -> "Curves":
        count = len(region.radius)
        holes = (
            region.centre + region.radius[:, None] * [1, 0],
            np.full(count, -np.pi / 2),
            -1 / region.radius,
            2 * np.pi * region.radius,
            np.ones(count, dtype=bool),
            np.zeros(count),
        )
        loops = [_arcs(loop) for loop in region.loops]
        start, heading, curvature, length, corner, turn = (
            np.concatenate(column) for column in zip(*loops, holes, strict=True)
        )
        arcs = [len(loop[0]) for loop in loops] + [1] * count
        loop = np.repeat(np.arange(len(arcs)), arcs)
        station = np.concatenate([[0], np.cumsum(length)])
        return cls(start, heading, curvature, length, loop, corner, turn, station)

    @property
    def corners(self) -> Floats:
        """The stations that divide the boundary into smooth pieces, with the very end."""
        return self.station[np.append(self.corner, True)]

    def arc_at(self, stations: Floats) -> Ints:
        return np.searchsorted(self.station[1:-1], stations, "right")

    def at(self, stations: Floats) -> Floats:
        arc = self.arc_at(stations)
        run = stations - self.station[arc]
        half = self.curvature[arc] * run / 2
        chord = run * np.sinc(half / np.pi)
        return self.start[arc] + chord[:, None] * _direction(self.heading[arc] + half)

    def inward_at(self, stations: Floats) -> Floats:
        arc = self.arc_at(stations)
        turned = self.curvature[arc] * (stations - self.station[arc])
        return _direction(self.heading[arc] + turned + np.pi / 2)


def _direction(angle: Floats) -> Floats:
    return np.stack([np.cos(angle), np.sin(angle)], axis=1)


def _arcs(loop: Floats) -> tuple[np.ndarray, ...]:
    """Bends chords back into the curve that they came from, or each kink would raise the stress."""
    travelled = np.cumsum(norm(loop - np.roll(loop, 1, axis=0)))
    loop = loop[np.unique(travelled // _SHORTEST, return_index=True)[1]]
    loop = loop[norm(loop - np.roll(loop, 1, axis=0)) > _SHORTEST / 10]
    chord = np.roll(loop, -1, axis=0) - loop
    length, previous = norm(chord), np.roll(chord, 1, axis=0)
    before = np.roll(length, 1)
    turn = np.arctan2(cross(previous, chord), dot(previous, chord))
    smooth = (np.abs(turn) < _SHARP) & (
        np.abs(turn) * np.minimum(length, before) / 8 <= _MOST_BULGE
    )
    # A long side next to short chords is a straight line that runs into a curve.
    smooth &= (np.maximum(length, before) < 3 * np.minimum(length, before)) | (np.abs(turn) < 1e-6)
    bend = smooth * 4 * np.sin(turn / 2) / (length + before)
    curvature = (bend + np.roll(bend, -1)) / np.maximum(1.0 * smooth + np.roll(smooth, -1), 1)
    curvature[np.abs(curvature) * length**2 / 8 > _MOST_BULGE] = 0
    half = np.arcsin(curvature * length / 2)
    heading = np.arctan2(chord[:, 1], chord[:, 0]) - half
    corner = ~smooth
    first = int(np.argmax(corner))
    corner[first] = True
    columns = loop, heading, curvature, length / np.sinc(half / np.pi), corner, turn * ~smooth
    return tuple(np.roll(column, -first, axis=0) for column in columns)
