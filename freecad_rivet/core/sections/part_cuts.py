"""Cuts through a whole part, across one direction: their areas, moduli and resultants."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..geometry.arrays import Flags, Floats, Ints, expand_ranges, levels, sum_by
from ..geometry.plane import frame_along, norm, unit
from ..geometry.solid import CrossSections, outer
from ..model.body import Bores
from ..model.connection import Part, Wall
from .beyond_rivets import moments_across
from .staggers import worst_chains

BESIDE = 1e-3  # mm; a cut this close to a hole's centre or a corner has it on one side
_MOST_CORNERS = 150
_EVEN_STATIONS = 12  # a taper is worst between its corners
_KEPT = 16


@dataclass(frozen=True, eq=False)
class Material:
    """Of each cut, with some of its holes taken out."""

    area: Floats
    second: Floats  # about its own centroid
    centroid: Floats
    shear_area: Floats  # along y and along z
    removed: Floats


@dataclass(frozen=True, eq=False)
class WallCut:
    """The part of each cut that lies in one riveted wall."""

    area: Floats
    removed: Floats
    centroid: Floats
    normal: Floats  # in the cut's y and z
    length: float  # of its longest group of rivets


def cuts_of(part: Part, frame: Floats) -> "PartCuts":
    """Kept with the part's solid, since a new load changes none of it."""
    tables = [frame, *vars(part.bores).values(), *(wall.rivets for wall in part.walls)]
    groups = [wall.joint.stacks.group_index for wall in part.walls]
    key, kept = b"".join(table.tobytes() for table in tables + groups), part.body.kept
    if key not in kept:
        if len(kept) >= _KEPT:
            del kept[next(iter(kept))]
        kept[key] = PartCuts(part, frame)
    cuts: PartCuts = kept[key]
    return cuts


class PartCuts:
    """Tables have a row a station. The frame's rows are x, across the cuts, and their y and z."""

    def __init__(self, part: Part, frame: Floats) -> None:
        self.frame, self._part = frame, part
        self._bores = part.bores[np.abs(part.bores.axis @ frame[0]) < 0.7]
        corners = levels(part.body.shell.corners @ frame[0], BESIDE / 10)[0]
        if len(corners) > _MOST_CORNERS:  # fewer points of the curves, but the ends of long sides
            gaps = np.diff(corners, prepend=-np.inf, append=np.inf)
            long = np.argsort(-np.maximum(gaps[:-1], gaps[1:]))[: _MOST_CORNERS // 2]
            corners = np.union1d(corners[long], corners[:: 2 * len(corners) // _MOST_CORNERS])
        even = np.linspace(corners[0], corners[-1], _EVEN_STATIONS + 2)[1:-1] + 7 * BESIDE
        marks = levels(np.append(corners, self._bores.middle @ frame[0]), BESIDE / 10)[0]
        x = np.unique(np.concatenate([marks - BESIDE, marks + BESIDE, even]))
        self.x: Floats = x[(x > corners[0]) & (x < corners[-1])]
        self.sections: CrossSections = part.body.shell.cut(frame, self.x)

    @cached_property
    def whole(self) -> Material:
        return self._without(self._bores[:0])

    @cached_property
    def unfilled(self) -> Material:
        return self._without(self._bores[~self._bores.filled])

    @cached_property
    def net(self) -> Material:
        return self._without(self._bores)

    def _met(self, bores: Bores) -> tuple[Ints, Ints, Floats]:
        """Each hole and station that meet, and the chord."""
        x, radius = bores.middle @ self.frame[0], bores.diameter / 2
        ends = np.searchsorted(self.x, x - radius, "right"), np.searchsorted(self.x, x + radius)
        hole, station = expand_ranges(*ends)
        chord = 2 * np.sqrt(np.maximum(radius[hole] ** 2 - (self.x[station] - x[hole]) ** 2, 0))
        return hole, station, chord

    def _removed(self, bores: Bores) -> Floats:
        """By the holes that a cut meets, or by the worst zig-zag through one of them."""
        hole, station, chord = self._met(bores)
        depth, local = bores.cut_area / bores.diameter, bores.middle @ self.frame.T
        removed = np.bincount(station, chord * depth[hole], len(self.x)).astype(float)
        if len(levels(local[:, 0], BESIDE)[0]) > 1:
            wide = 1 + int(np.ptp(local[:, 1:], axis=0).argmax())
            order = np.lexsort((local[:, 3 - wide], levels(local[:, wide], BESIDE)[1]))
            chains = np.empty(len(bores))
            at = np.minimum(np.searchsorted(self.x, local[:, 0]), len(self.x) - 1)
            sides = np.column_stack(
                [self.sections.low[at, wide - 1], self.sections.high[at, wide - 1]]
            )
            columns = local[:, 0], local[:, 1:], bores.cut_area, depth, sides
            chains[order] = worst_chains(*(column[order] for column in columns))
            through = np.abs(self.x[station] - local[hole, 0]) < 2 * BESIDE
            np.maximum.at(removed, station[through], chains[hole[through]])
        return removed

    def _without(self, bores: Bores) -> Material:
        cut, count = self.sections, len(self.x)
        if not len(bores):
            return Material(cut.area, cut.second, cut.centroid, cut.shear_area, np.zeros(count))
        hole, station, chord = self._met(bores)
        depth, axis = (
            (bores.cut_area / bores.diameter)[hole],
            unit(bores.axis @ self.frame[1:].T)[hole],
        )
        lost, offset = chord * depth, bores.middle[hole] @ self.frame[1:].T - cut.centroid[station]
        sideways = axis[:, ::-1] * (-1, 1)
        spread = (
            outer(offset) + (outer(axis * depth[:, None]) + outer(sideways * chord[:, None])) / 12
        )
        straight = np.maximum(cut.area - np.bincount(station, lost, count), 1e-9)
        shift = -sum_by(station, lost[:, None] * offset, count) / straight[:, None]
        second = cut.second - sum_by(station, lost[:, None] * spread.reshape(-1, 4), count).reshape(
            -1, 2, 2
        )
        second -= straight[:, None, None] * outer(shift)
        removed = self._removed(bores)
        area = np.maximum(cut.area - removed, 1e-9)
        # A strip loses its holes for a shear in either direction; a web, for one along it.
        weakens = np.where(cut.thin[station].any(axis=1, keepdims=True), 1, sideways**2)
        shear_area = cut.shear_area - sum_by(station, lost[:, None] * weakens, count)
        shear_area = np.maximum(
            shear_area, cut.shear_area * np.minimum(area / cut.area, 0.1)[:, None]
        )
        second *= (area / straight)[:, None, None]
        return Material(area, second, cut.centroid + shift, shear_area, removed)

    @cached_property
    def walls(self) -> dict[int, WallCut]:
        """Of the part's walls in which this direction lies, by their place among its walls."""
        walls = enumerate(self._part.walls)
        return {k: self._wall(w) for k, w in walls if abs(w.frame[2] @ self.frame[0]) < 0.02}

    def _wall(self, wall: Wall) -> WallCut:
        flat = frame_along(unit(wall.frame[:2] @ self.frame[0]))
        origin, sideways = wall.to_global(np.zeros(2)), flat[:, 1] @ wall.frame[:2]
        edges = wall.plate.wall.turned(flat)
        area, first, _ = moments_across(edges, self.x - origin @ self.frame[0], 0 * self.x).T
        area, first = area / wall.plate.remaining, first / wall.plate.remaining
        middle = origin + np.outer(first / np.maximum(area, 1e-9), sideways)
        groups = (group for group in wall.joint.stacks.groups if wall.index in group.plates)
        has_all = len(wall.bores) == len(self._bores)
        return WallCut(
            np.minimum(area, self.sections.area),
            self.net.removed if has_all else self._removed(wall.bores),
            middle @ self.frame[1:].T,
            self.frame[1:] @ wall.frame[2],
            max(float(np.ptp(group.points @ flat[:, 0])) for group in groups),
        )

    def before(self, points: Floats, loads: Floats) -> Floats:
        """The sum of the rows of `loads` whose points lie before each station."""
        station = np.searchsorted(self.x, points @ self.frame[0])
        return np.cumsum(sum_by(station, loads, len(self.x) + 1), axis=0)[:-1]

    def resultants(self, points: Floats, loads: Floats, lever: Floats) -> tuple[Floats, Floats]:
        """Pull and two shears; and torque and two moments, about the unperforated centroid.

        `lever` is the x at which each station's moment is taken.
        """
        origin = points.mean(axis=0)
        force, arm = loads[:, :3] @ self.frame.T, (points - origin) @ self.frame.T
        moment = loads[:, 3:] @ self.frame.T + np.cross(arm, force)
        total = -self.before(points, np.hstack([force, moment]))
        centre = np.column_stack([lever, self.sections.centroid]) - self.frame @ origin
        turning = total[:, 3:] - np.cross(centre, total[:, :3])
        noise = 1e-5 * (norm(force).sum() + norm(moment).sum() / np.ptp(self.x))
        # The first moments of the normal stress along y and z.
        turning = turning[:, [0, 2, 1]] * (1, -1, 1)
        turning *= np.abs(turning) > noise * np.ptp(self.x) / 10
        return total[:, :3] * (np.abs(total[:, :3]) > noise), turning

    def bending_stresses(self, material: Material, moments: Floats) -> tuple[Floats, Floats]:
        """The largest tension and the largest compression."""
        cut = self.sections
        slope = np.linalg.solve(material.second + 1e-12 * np.eye(2), moments[..., None])[..., 0]
        station = cut.fibre_station
        stress = (slope[station] * (cut.fibre - material.centroid[station])).sum(axis=1)
        pulled, pushed = np.zeros((2, len(self.x)))
        np.maximum.at(pulled, station, stress)
        np.maximum.at(pushed, station, -stress)
        return pulled, pushed

    def within(self, points: Floats, pad: float = 0.0) -> Flags:
        x = points @ self.frame[0]
        return np.asarray((self.x > x.min() - pad) & (self.x < x.max() + pad))

    def path(self, station: int) -> Floats:
        """Across the section the long way, on its face."""
        low, high = self.sections.low[station], self.sections.high[station]
        ends = np.array(
            [(low[0], high[1]), high] if np.argmax(high - low) == 0 else [(high[0], low[1]), high]
        )
        if not self.sections.thin[station].any():
            ends = np.array([low, (high[0], low[1]), high, (low[0], high[1]), low])
        return np.asarray(np.column_stack([np.full(len(ends), self.x[station]), ends]) @ self.frame)
