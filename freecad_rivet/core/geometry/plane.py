"""Plane geometry on many points and segments at once."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .arrays import Flags, Floats, Ints
from .segment_culling import Bundles

# Curves become chords no farther than this from them, in mm.
CHORD_ERROR = 0.004
# Lengths this close count as equal, so a distance exactly at a limit passes on a curve too.
TOLERANCE = 0.005


def cross(first: Floats, second: Floats) -> Floats:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def dot(first: Floats, second: Floats) -> Floats:
    return first[..., 0] * second[..., 0] + first[..., 1] * second[..., 1]


def norm(vectors: Floats) -> Floats:
    return np.asarray(np.linalg.norm(vectors, axis=-1))


def unit(vectors: Floats) -> Floats:
    """Vectors of length one. A zero vector stays zero."""
    return vectors / np.maximum(norm(vectors), 1e-300)[..., None]


def quarter_turn(vectors: Floats) -> Floats:
    return np.stack([-vectors[..., 1], vectors[..., 0]], axis=-1)


def frame_along(direction: Floats) -> Floats:
    """`points @ frame` has x along the direction; `points @ frame.T` turns them back."""
    return np.stack([direction, quarter_turn(direction)], axis=1)


def signed_area(loop: Floats) -> float:
    centred = loop - loop[0]
    return float(cross(centred, np.roll(centred, -1, axis=0)).sum() / 2)


def wound(loop: Floats, anticlockwise: bool) -> Floats:
    """The loop in the given sense, without repeated points."""
    loop = loop[norm(loop - np.roll(loop, 1, axis=0)) > 1e-7]
    return loop if (signed_area(loop) > 0) == anticlockwise else loop[::-1]


def circle(centre: Floats, diameter: float, sides: int = 48) -> Floats:
    angles = np.linspace(0, 2 * np.pi, sides, endpoint=False)
    loop: Floats = centre + diameter / 2 * np.stack([np.cos(angles), np.sin(angles)], axis=1)
    return loop


def nearest_on_segment(points: Floats, start: Floats, end: Floats) -> Floats:
    """The fraction along each segment of its point nearest to `points`. Broadcasts."""
    along = end - start
    return np.clip(dot(points - start, along) / np.maximum(dot(along, along), 1e-300), 0, 1)


def _to_box(points: Floats, middle: Floats, half: Floats) -> Floats:
    return norm(np.maximum(np.abs(points - middle) - half, 0))


def _where(mask: Flags, *tables: Floats) -> list[Floats]:
    return [np.broadcast_to(table, mask.shape)[mask] for table in tables]


@dataclass(frozen=True, eq=False)
class Boundary:
    """Closed loops as segments, with material of some thickness on the left of each."""

    start: Floats
    end: Floats
    thickness: Floats

    @classmethod
    def of(cls, loops: Sequence[Floats], thickness: Sequence[float] | float = 1.0) -> "Boundary":
        return cls(
            np.vstack([np.empty((0, 2)), *loops]),
            np.vstack([np.empty((0, 2)), *(np.roll(loop, -1, axis=0) for loop in loops)]),
            np.repeat(np.broadcast_to(thickness, len(loops)), [len(loop) for loop in loops]),
        )

    def __len__(self) -> int:
        return len(self.start)

    def turned(self, frame: Floats) -> "Boundary":
        return Boundary(self.start @ frame, self.end @ frame, self.thickness)

    def subset(self, keep: Flags | slice) -> "Boundary":
        return Boundary(self.start[keep], self.end[keep], self.thickness[keep])

    @cached_property
    def _bundles(self) -> Bundles:
        return Bundles(self.start, self.end)

    def _feet(self, points: Floats, segment: Ints) -> Floats:
        start, end = self.start[segment], self.end[segment]
        return start + nearest_on_segment(points, start, end)[..., None] * (end - start)

    def near(self, points: Floats, reach: Floats) -> tuple[Ints, Ints]:
        """Each point and segment that are less than the point's reach apart."""
        found = [[np.empty(0, np.intp)] * 2]

        def in_reach(point: Ints, middle: Floats, half: Floats) -> Flags:
            return _to_box(points[point], middle, half) < reach[point]

        for point, segment, real in self._bundles.pairs(len(points), in_reach):
            close = norm(self._feet(points[point], segment) - points[point]) < reach[point]
            found.append(_where(close & real, point, segment))
        point, segment = (np.concatenate(column) for column in zip(*found, strict=True))
        return point, segment

    def crossings(self, origins: Floats, directions: Floats) -> tuple[Ints, Ints, Floats, Floats]:
        """Where whole lines cross the boundary.

        For each crossing: the line, the segment, how many `directions` from the line's origin it
        lies, and +1 where the line leaves the material or -1 where it enters.
        """
        directions = np.broadcast_to(directions, origins.shape)
        found = [(np.empty(0, np.intp), np.empty(0, np.intp), np.empty(0), np.empty(0))]
        offset = cross(directions, origins)

        def passes(line: Ints, middle: Floats, half: Floats) -> Flags:
            aside = cross(directions[line], middle) - offset[line]
            return np.asarray(np.abs(aside) <= dot(np.abs(directions[line][..., ::-1]), half))

        for line, segment, real in self._bundles.pairs(len(origins), passes):
            heading, level = directions[line], offset[line]
            before = cross(heading, self.start[segment]) - level
            after = cross(heading, self.end[segment]) - level
            crossed = real & ((before > 0) != (after > 0))
            line, segment, before, after = _where(crossed, line, segment, before, after)
            fraction = (before / (before - after))[:, None]
            point = self.start[segment] * (1 - fraction) + self.end[segment] * fraction
            heading = directions[line]
            distance = dot(point - origins[line], heading) / dot(heading, heading)
            found.append((line, segment, distance, np.where(after > 0, 1.0, -1.0)))
        line, segment, distance, sense = (
            np.concatenate(column) for column in zip(*found, strict=True)
        )
        return line, segment, distance, sense

    def first_exit(self, origins: Floats, directions: Floats) -> tuple[Floats, Ints]:
        """How far each ray runs before it leaves the material, and through which segment.

        A ray that never leaves gives infinity and -1.
        """
        line, segment, distance, sense = self.crossings(origins, directions)
        ahead = np.flatnonzero((sense > 0) & (distance > -1e-9))
        ahead = ahead[np.argsort(-distance[ahead], kind="stable")]  # the nearest is written last
        reach, through = np.full(len(origins), np.inf), np.full(len(origins), -1)
        reach[line[ahead]], through[line[ahead]] = distance[ahead], segment[ahead]
        return reach, through

    def contains(self, points: Floats) -> Flags:
        # An odd slope keeps the rays off the edges of ordinary, squared-up parts.
        line, _, distance, sense = self.crossings(points, np.array([1.0, 0.01234567]))
        return np.bincount(line, sense * (distance > 0), len(points)) > 0.5

    def thickness_moments(self, start: Floats, end: Floats) -> Floats:
        """The integrals of t, t·u and t·u² along each cut, as u runs from 0 to 1."""
        line, segment, distance, sense = self.crossings(start, end - start)
        fraction, step = np.clip(distance, 0, 1), sense * self.thickness[segment]
        return np.stack(
            [np.bincount(line, step * fraction**n / n, len(start)) for n in (1, 2, 3)], axis=1
        ).astype(float)

    def mean_thickness(self, start: Floats, end: Floats) -> Floats:
        """Along each cut; air counts as zero."""
        return self.thickness_moments(start, end)[:, 0]

    def nearest(self, points: Floats) -> Floats:
        """The boundary's nearest point to each point."""
        result, most = np.empty_like(points), np.full(len(points), np.inf)

        def may_be_nearest(point: Ints, middle: Floats, half: Floats) -> Flags:
            farthest = norm(np.abs(points[point] - middle) + half)
            np.minimum.at(most, point[:, 0], farthest.min(axis=1))
            return _to_box(points[point], middle, half) <= most[point]

        for point, segment, _ in self._bundles.pairs(len(points), may_be_nearest):
            feet = self._feet(points[point], segment)
            feet = feet[np.arange(len(feet)), norm(feet - points[point]).argmin(axis=1)]
            order = np.argsort(norm(feet - points[point[:, 0]]), kind="stable")[::-1]
            result[point[order, 0]] = feet[order]  # the nearest is written last
        return result

    def overlaps(self, other: "Boundary", depth: float) -> bool:
        """Whether the two regions share material, by more than `depth`."""
        pairs = (self, other), (other, self)
        if any(
            not len(a) or not len(b) or (a.start.min(axis=0) > b.start.max(axis=0)).any()
            for a, b in pairs
        ):
            return False
        for one, two in pairs:
            along = unit(one.end - one.start)
            long = norm(one.end - one.start) > 3 * depth
            inward = depth * quarter_turn(along)
            start, end = one.start + inward + depth * along, one.end + inward - depth * along
            inside = two.mean_thickness(start[long], end[long]) * norm(end - start)[long]
            if inside.sum() > depth * two.thickness.max(initial=0):
                return True
        return False
