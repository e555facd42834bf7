"""The room that one zone has for rivets of one size."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..geometry.arrays import Flags, Floats
from ..geometry.plane import TOLERANCE, frame_along, norm
from ..loads.running import SeamLine
from ..model.joint import Group
from ..model.orientation import away_from_joint, plate_axes, pull_direction
from ..words.units import MM
from .brief import Brief
from .capacity_bounds import probe
from .rows import Rows
from .site import grid
from .workshop import Size, Workshop

_RASTER = 41
_WIDEST_ROW_SPACING = 6  # diameters; only a moment is worth more


@dataclass(frozen=True, eq=False)
class Box:
    """Where rivet centres may lie, in the room's coordinates."""

    low: Floats
    high: Floats
    clear: bool  # nothing is in the way anywhere inside

    @property
    def middle(self) -> Floats:
        return (self.low + self.high) / 2


class Room:
    """Its x runs from where the member enters the zone towards the member's end."""

    def __init__(
        self, shop: Workshop, zone: Group, size: Size, brief: Brief, ways: Floats, eccentric: bool
    ) -> None:
        self.shop, self.zone, self.size, self.brief = shop, zone, size, brief
        self.ways, self.eccentric = ways, eccentric
        rule = shop.spacing(size)
        # A size whose rules the user's own dimensions would break has no room at all.
        self.too_close = [
            (given, least)
            for given, least in (
                (brief.pitch, rule.pitch),
                (brief.edge_distance, rule.edge),
                (brief.row_spacing, rule.pitch / 2),
            )
            if given and given < least - TOLERANCE
        ]
        edge = max(
            rule.edge, brief.edge_distance or 0, rule.end if eccentric or not len(ways) else 0
        )
        self.spacing = replace(rule, end=max(rule.end, edge), edge=edge)
        self.ways = ways if self.spacing.end > edge else np.array([[1.0, 0.0]])
        self.step = 5.0 if size.diameter >= 8 else 1.0 if size.diameter >= 2.5 else 0.5
        self.frame = frame_along(self._axis(ways))
        corners = zone.points @ self.frame
        self.extent = np.ptp(corners, axis=0)
        cosines = (self.ways @ self.frame) ** 2
        self.border = np.sqrt(
            (self.spacing.end**2 * cosines + edge**2 * (1 - cosines).clip(0)).max(axis=0)
        )
        self.is_ring = all(shop.setting.plates[k].ring for k in zone.plates)
        if self.is_ring:
            self.border[1] = rule.pitch / 2
        self.sealed = np.zeros(2, dtype=bool)  # the axis that the rivets must fill, end to end
        if shop.options.must_be_tight:
            along = SeamLine(probe(shop, size), pressurised=True).along
            self.sealed = np.abs(along @ self.frame) > 0.99
        self._bounds = corners.min(axis=0) + self.border, corners.max(axis=0) - self.border

    def _axis(self, ways: Floats) -> Floats:
        setting, zones = self.shop.setting, self.shop.site.zones
        member = next(
            (k for k in setting.roles.loaded + setting.roles.held if k in self.zone.plates),
            self.zone.plates[0],
        )
        away = away_from_joint(setting.plates, zones, [member])
        if member in setting.roles.loaded and away is not None:
            away = next(
                way
                for way in (pull_direction(setting.plates, zones, setting.roles), away)
                if way is not None
            )
        axes = plate_axes(setting.plates[member])
        if away is not None:
            return -away
        return np.asarray(-axes[np.argmax(axes @ ways[0]) if len(ways) else 0])

    def fits(self, points: Floats) -> Flags:
        return self.shop.fits(points @ self.frame.T, self.zone, self.size, self.spacing, self.ways)

    @cached_property
    def boxes(self) -> list[Box]:
        """A plain overlap is one box.

        Any other gives its largest clear box and its whole extent.
        """
        low, high = self._bounds
        if self.too_close or (high - low).min() < -2 * TOLERANCE:
            return []
        low, high = np.minimum(low, (low + high) / 2), np.maximum(high, (low + high) / 2)
        plates = self.shop.setting.plates
        plain = not self.shop.site.keep_out and not any(
            len(p.idle) or p.cutouts or p.legs or p.layers or len(p.outline) > 4 for p in plates
        )
        if plain and self.fits(grid(low, high, np.linspace(0, 1, 3))).all():
            return [Box(low, high, True)]
        points = grid(low, high, np.linspace(0, 1, _RASTER))
        free = self.fits(points)
        if free.all() or not free.any():
            return [Box(low, high, False)] * bool(free.any())
        (i0, j0), (i1, j1) = _largest_rectangle(
            free.reshape(_RASTER, _RASTER), (high - low) / (_RASTER - 1), self.spacing.pitch
        )
        inner = np.array([points[i0 * _RASTER + j0], points[i1 * _RASTER + j1]])
        inner = self._grown(inner, (high - low) / (_RASTER - 1))
        return [
            Box(inner[0], inner[1], False),
            Box(points[free].min(axis=0), points[free].max(axis=0), False),
        ]

    def _grown(self, box: Floats, cell: Floats) -> Floats:
        """Moves each side out by as much of a raster cell as stays clear."""
        for side, axis in ((0, 0), (1, 0), (0, 1), (1, 1)):
            shifts = np.linspace(0, cell[axis], 17)[1:] * (2 * side - 1)
            points = np.empty((len(shifts), 9, 2))
            points[..., axis] = box[side, axis] + shifts[:, None]
            points[..., 1 - axis] = np.linspace(box[0, 1 - axis], box[1, 1 - axis], 9)
            clear = self.fits(points.reshape(-1, 2)).reshape(len(shifts), 9).all(axis=1)
            if reach := int(np.cumprod(clear).sum()):
                box[side, axis] += shifts[reach - 1]
        return box

    def capacity(self, box: Box) -> tuple[int, int]:
        """The most rows, staggered, and the most rivets in a row."""
        length, width = box.high - box.low + TOLERANCE
        pitch = self.brief.pitch or self.spacing.pitch
        closest = self.brief.row_spacing or self.brief.pitch or pitch / 2
        return int(length / closest) + 1, int(width / pitch) + 1

    def spacings(self, rows: Rows, box: Box) -> Iterator[tuple[MM, MM]]:
        """Row spacings and pitches with which these rows fit the box, the most natural first."""
        length, width = (box.high - box.low).tolist()
        least, gaps = self.spacing.pitch, len(rows.counts) - 1
        widest = min(width / rows.span if rows.span else np.inf, self.spacing.most_pitch)
        even = min((width + 2 * self.border[1]) / (rows.span + 1), widest)
        if self.brief.pitch or not rows.span:
            pitches = [self.brief.pitch or least] * 3
        elif self.is_ring:
            pitches = [min(self.extent[1] / max(rows.counts), widest)] * 3
        elif self.brief.edge_distance:
            pitches = [widest] * 3
        else:
            pitches = [
                self._rounded(value, least)
                for value in (even, widest, min(self._up(least), widest))
            ]
        longest = min(length / gaps if gaps else least, self.spacing.most_pitch)
        usual = min(longest, _WIDEST_ROW_SPACING * self.size.diameter)
        balanced = min((length + 2 * self.border[0]) / (gaps + 1), usual)
        choices = [
            (min(self._up(least), usual), 0),
            (balanced, 0),
            (usual, 1),
            (min(self._up(least), usual), 2),
        ]
        seen = set()
        for spacing, choice in [(longest, 1), *choices[1:]] if self.eccentric else choices:
            pitch = pitches[choice]
            closest = max(
                math.sqrt(max(least**2 - (rows.sidestep * pitch) ** 2, 0)),
                least * (0.5 if rows.sidestep else 1),
            )
            spacing = (
                self.brief.row_spacing
                or self.brief.pitch
                or self._rounded(max(spacing, closest), closest)
            )
            spacing = spacing if gaps else 0.0
            fits = not gaps or closest - TOLERANCE / 2 <= spacing <= longest + TOLERANCE / max(
                gaps, 2
            )
            fits &= not rows.span or least - TOLERANCE / 2 <= pitch <= widest + TOLERANCE / max(
                rows.span, 2
            )
            bare = (self.extent - (gaps * spacing, rows.span * pitch)) / (1 if self.is_ring else 2)
            fits &= bool((bare[self.sealed] <= self.spacing.most_pitch + TOLERANCE).all())
            if fits and (spacing, pitch) not in seen:
                seen.add((spacing, pitch))
                yield spacing, pitch

    def _up(self, value: MM) -> MM:
        return math.ceil(value / self.step - 1e-6) * self.step

    def _rounded(self, value: MM, least: MM) -> MM:
        """Down to the roundest dimension that keeps the rule."""
        for step in (self.step, 1.0, 0.5, 0.1):
            rounded = round(math.floor(value / step + 1e-6) * step, 6)
            if rounded >= least - 1e-6 and rounded >= 0.9 * value:
                return rounded
        return float(value)

    @cached_property
    def lattices(self) -> list[tuple[str, MM, Floats]]:
        """For an irregular overlap: every free point of a few regular lattices."""
        if len(self.boxes) < 2 or self.brief.rows or self.brief.counts:
            return []
        box, found = self.boxes[-1], []
        pitch = self.brief.pitch or self._up(self.spacing.pitch)
        reach = np.minimum(np.ceil((box.high - box.low) / 2 / pitch) + 1, 40)
        column, row = np.meshgrid(
            np.arange(-reach[1], reach[1] + 1), np.arange(-reach[0], reach[0] + 1)
        )
        for name, shift in (("chain", 0.0), ("zigzag", 0.5)):
            if self.brief.layout in ("auto", name) and pitch >= self.spacing.pitch - TOLERANCE:
                for phase in ((0, 0), (0.5, 0), (0, 0.5), (0.5, 0.5)):
                    steps = np.stack([row.ravel(), (column + shift * (row % 2)).ravel()], axis=1)
                    points = box.middle + (steps + phase) * pitch
                    found.append((name, pitch, points[self.fits(points)]))
        return [entry for entry in found if len(entry[2])]

    def picked(self, points: Floats, count: int) -> Floats:
        """The nearest to the middle; under a moment, the farthest."""
        distance = norm(points - points.mean(axis=0)).round(6)
        chosen = points[
            np.argsort(-distance if self.eccentric else distance, kind="stable")[:count]
        ]
        return chosen[np.lexsort(chosen.T[::-1])]


def _largest_rectangle(
    free: Flags, cell: Floats, pitch: MM
) -> tuple[tuple[int, int], tuple[int, int]]:
    """The corners of the free rectangle of a raster that holds the most rivets."""
    best = (-1.0, (0, 0), (0, 0))
    index = np.arange(free.shape[1])
    for first in range(len(free)):
        clear = np.logical_and.accumulate(free[first:], axis=0)
        run = index - np.maximum.accumulate(np.where(clear, -1, index), axis=1)
        room = (
            (np.arange(len(clear))[:, None] * cell[0] + pitch)
            * ((run - 1) * cell[1] + pitch)
            * clear
        )
        row, column = np.unravel_index(np.argmax(room), room.shape)
        if room[row, column] > max(best[0], 0) * (1 + 1e-9):
            best = (
                room[row, column],
                (first, int(column - run[row, column] + 1)),
                (first + int(row), int(column)),
            )
    return best[1], best[2]
