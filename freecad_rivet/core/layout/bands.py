"""Where the rivets of a seam lie, for one size and any pitch."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from weakref import WeakKeyDictionary

import numpy as np

from ..geometry.arrays import Flags, Floats, close_pairs
from ..geometry.plane import TOLERANCE, Boundary, norm, unit
from ..limits import MOST_RIVETS, within
from ..loads.applied import Load
from ..model.joint import Group
from ..model.overlap import convex_hull
from ..words.language import mark, tr
from ..words.units import MM
from .brief import Brief
from .runs import Run
from .site import Site
from .workshop import Size, Workshop


@dataclass(frozen=True, eq=False)
class _Band:
    """The rows that one path gives in one zone, point for point alike."""

    zone: Group
    rows: list[Run]


# A new load seldom moves the rows, and finding them is a third of a recompute.
_LAST: WeakKeyDictionary[Site, tuple[object, list[_Band]]] = WeakKeyDictionary()


@dataclass(frozen=True, eq=False)
class Laid:
    points: Floats
    through: list[tuple[int, ...]]  # the plates at each point
    pitch: MM  # the widest step
    blocked: int  # places that could have no rivet


class Bands:
    def __init__(
        self, shop: Workshop, brief: Brief, size: Size, paths: Sequence[Run], loads: Sequence[Load]
    ) -> None:
        self.shop, self.brief, self.size, self.paths = shop, brief, size, paths
        self.rows = brief.rows or 1
        rule, load = shop.spacing(size), loads[0]
        steady = (
            len(loads) == 1 and load.force.any() and abs(load.moment) < size.diameter * load.size
        )
        edge = max(rule.edge if steady else rule.end, brief.edge_distance or 0)
        self.spacing = replace(rule, end=max(rule.end, edge), edge=edge)
        self.ways = unit(load.force)[None] if steady else np.array([[1.0, 0.0]])
        self.row_spacing = brief.row_spacing or math.ceil(rule.pitch - 1e-6)
        lines = tuple((path.points.tobytes(), path.closed) for path in paths)
        head = shop.rivet_type.size(size.diameter)
        key = lines, brief, size, head, self.spacing, self.ways.round(9).tobytes()
        if shop.site not in _LAST or _LAST[shop.site][0] != key:
            found = (self._band(path, zone) for path in paths for zone in shop.site.zones)
            _LAST[shop.site] = key, [band for band in found if band]
        self._bands = _LAST[shop.site][1]

    @property
    def zones(self) -> set[Group]:
        return {band.zone for band in self._bands}

    @property
    def in_every_zone(self) -> bool:
        return self.zones == set(self.shop.site.zones)

    def nears(self, zone: Group) -> bool:
        """Whether some path runs in the zone or along its edge."""
        if zone in self.zones or not self.paths:
            return zone in self.zones
        outline = Boundary.of([convex_hull(zone.points)])
        points = np.vstack([path.at(np.linspace(0, path.length, 9)) for path in self.paths])
        beside = norm(outline.nearest(points) - points) <= self.spacing.end + (
            self.brief.offset or 0
        )
        return bool((outline.contains(points) | beside).any())

    @property
    def length(self) -> MM:
        """Of the paths, as far as they run beside the first zone."""
        zone, total = self._bands[0].zone, 0.0
        for path in self.paths:
            if not path.closed and len(path.points) == 2:
                along = (zone.points - path.points[0]) @ unit(path.points[1] - path.points[0])
                total += max(min(path.length, along.max()) - max(along.min(), 0), 0)
            else:
                total += path.length
        return total

    def laid(self, pitch: MM) -> Laid:
        points, through, widest, blocked = np.empty((0, 2)), list[tuple[int, ...]](), 0.0, 0
        for band in self._bands:
            rows, step = self._stations(band, pitch)
            places = np.vstack(rows)
            free = self._fits(places, band.zone)
            blocked += int((~free).sum())
            points, widest = np.vstack([points, places[free]]), max(widest, step)
            through += [band.zone.plates] * int(free.sum())
        keep = self._uncrowded(points, pitch)
        usual = 2 * self.rows * sum(len(band.rows[0].corners()) + 1 for band in self._bands)
        blocked += max(int((~keep).sum()) - usual, 0)
        return Laid(points[keep], [through[k] for k in np.flatnonzero(keep)], widest, blocked)

    def _uncrowded(self, points: Floats, pitch: MM) -> Flags:
        """Rows crowd on the inside of corners and where paths meet. The earlier rivet stays."""
        least = self.spacing.pitch
        if min(pitch, self.row_spacing) < least:  # the user's own, which the check will report
            least = min(least, pitch / 2, self.row_spacing)
        keep = np.ones(len(points), dtype=bool)
        for first, second in sorted(
            zip(*close_pairs(points, points, least - TOLERANCE), strict=True)
        ):
            keep[second] &= not (first < second and keep[first])
        return keep

    def _fits(self, points: Floats, zone: Group) -> Flags:
        return self.shop.fits(points, zone, self.size, self.spacing, self.ways)

    def _band(self, path: Run, zone: Group) -> _Band | None:
        """On the path where the rows fit there; else beside it, as near as the edge allows."""
        steps = np.arange(self.rows) * self.row_spacing
        if self.brief.offset is not None:
            trials = [side * (self.brief.offset + steps) for side in (1, -1)]
            trials += [steps - steps[-1] / 2] * (self.brief.offset == 0)
        else:
            distances = [
                self.spacing.edge,
                self.spacing.end,
                *(self.spacing.end + np.arange(1, 25) * self.size.diameter / 4),
            ]
            trials = [steps - steps[-1] / 2, steps, -steps]
            trials += [side * (distance + steps) for distance in distances for side in (1, -1)]
        fractions = (np.arange(40) + 0.5) / 40
        bands = [[path.parallel(offset) for offset in offsets] for offsets in trials]
        points = np.vstack([row.at(fractions * row.length) for rows in bands for row in rows])
        share = self._fits(points, zone).reshape(len(bands), self.rows, -1).all(axis=1).mean(axis=1)
        if not share.any():
            return None
        rows = bands[int(np.argmax(share >= 0.9 * share.max()))]
        if path.closed and (corners := rows[0].corners()):
            rows = [row.starting_at(corners[0]) for row in rows]
        return _Band(zone, rows if path.closed else [self._trimmed(row, zone) for row in rows])

    def _trimmed(self, row: Run, zone: Group) -> Run:
        """Without the ends that lie too near an edge."""
        stations = np.linspace(0, row.length, 201)
        free = np.flatnonzero(self._fits(row.at(stations), zone))
        if not len(free):
            return row
        ends = []
        for inner, outer in ((free[0], max(free[0] - 1, 0)), (free[-1], min(free[-1] + 1, 200))):
            good, bad = stations[inner], stations[outer]
            while abs(good - bad) > TOLERANCE / 10:
                trial = np.linspace(good, bad, 65)
                last = int(np.clip(np.cumprod(self._fits(row.at(trial), zone)).sum(), 1, 64)) - 1
                good, bad = trial[last], trial[last + 1]
            # `fits` forgives a few microns, which a drawing should not show.
            ends.append(round(good - np.sign(outer - inner) * TOLERANCE, 3))
        return row.piece(ends[0], max(ends[1], ends[0] + 1e-6))

    def _stations(self, band: _Band, pitch: MM) -> tuple[list[Floats], MM]:
        """The points of each row, and the widest step. Every corner gets a rivet."""
        marks = [
            [0.0, *(row.stations[k] for k in row.corners() if k), row.length] for row in band.rows
        ]
        alike = len({len(corners) for corners in marks}) == 1
        points, widest = [], 0.0
        for index, (row, corners) in enumerate(zip(band.rows, marks, strict=True)):
            legs = np.diff(corners)
            twins = np.diff(marks) if alike else legs[None]
            longest, shortest = twins.max(axis=0), twins.min(axis=0)
            counts = np.ceil(longest / pitch - 1e-4)
            if pitch >= self.spacing.pitch - TOLERANCE:
                counts = np.minimum(counts, np.floor(shortest / self.spacing.pitch + 1e-4))
            counts = np.maximum(counts, 1).astype(int)
            within(
                counts.sum(), MOST_RIVETS, mark("rivets"), tr("Open the pitch, or split the seam.")
            )
            shift = 0.5 * (self.brief.staggered and index % 2)
            if row.closed and len(corners) == 2:  # a quarter step keeps every row off a shell's cut
                shift += 0.25
            stations = [
                start + (np.arange(count) + shift) * leg / count
                for start, leg, count in zip(corners, legs, counts, strict=False)
            ]
            if not row.closed and not shift:
                stations.append(np.array([row.length]))
            points.append(row.at(np.concatenate(stations)))
            widest = max(widest, float((legs / counts).max()))
        return points, widest
