"""Finds the round holes of one solid by geometry, never by the names of its faces."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
import Part

from ..core.geometry.arrays import Floats, close_pairs, components
from ..core.geometry.plane import norm
from ..core.words.language import mark
from .curves import cross3, to_array
from .patches import CYLINDER, EXTRUDED, FLAT, FREE_FORM, TURNED, Patch, read_patch

_TOUCHING = 0.01  # mm
WHOLE = 2 * np.pi - 0.02
_WIDEST_RECESS = 3  # bores; anything wider is a cavity that the hole opens into
_SQUARE_ON = np.cos(np.radians(20))


@dataclass(eq=False)
class Hole:
    """A bore with its countersinks, counterbores and chamfers. It may be only an arc."""

    start: Floats  # on the axis, at one mouth
    axis: Floats
    depth: float
    diameter: float
    sweep: float
    patches: list[Patch]
    recess: float = 0.0
    bearing_loss: float = 0.0
    recess_area: float = 0.0  # in a section through the axis
    skins: tuple[Patch, Patch] | None = None  # the curved faces at its mouths, inner then outer
    unreadable: str = ""  # why the wall round it is no plate or shell
    large: bool = False

    @property
    def whole(self) -> bool:
        return self.sweep > WHOLE

    @property
    def end(self) -> Floats:
        return self.start + self.depth * self.axis

    @cached_property
    def middle(self) -> Floats:
        return self.start + self.depth / 2 * self.axis

    @property
    def cut_area(self) -> float:
        return self.diameter * self.depth + self.recess_area


@dataclass(eq=False)
class Solid:
    """One solid in global coordinates, and what has been read from it."""

    shape: Part.Shape
    cache: dict[Any, Any] = field(default_factory=dict)

    @cached_property
    def patches(self) -> list[Patch]:
        return [read_patch(face) for face in self.shape.Faces]

    @cached_property
    def bores(self) -> list[Hole]:
        """Every through bore and hollow arc."""
        found = [hole for run in _coaxial_runs(self.patches) for hole in _holes_in(run)]
        found = _without_blind(found, self.patches)
        whole = [hole for hole in found if hole.whole]
        closed = {
            hole for hole in _off_the_flats(whole, self.patches) if not _measure_mouths(hole, self)
        }
        _mark_large([hole for hole in whole if hole not in closed])
        return [hole for hole in found if hole not in closed]

    @cached_property
    def holes(self) -> list[Hole]:
        """Those that could hold a rivet."""
        return [hole for hole in self.bores if hole.whole and not hole.large]

    @cached_property
    def by_edge(self) -> dict[int, list[tuple[Part.Edge, Patch]]]:
        table = defaultdict(list)
        for patch in self.patches:
            for edge in patch.face.Edges:
                table[edge.hashCode()].append((edge, patch))
        return table

    def neighbours(self, patch: Patch) -> list[tuple[Part.Edge, Patch]]:
        """Each edge of a face, with the other face on it."""
        return [
            (edge, other)
            for edge in patch.face.Edges
            for twin, other in self.by_edge[edge.hashCode()]
            if other is not patch and twin.isSame(edge)
        ]


def _coaxial_runs(patches: list[Patch]) -> list[list[Patch]]:
    hollow = [patch for patch in patches if patch.hollow and patch.kind in (CYLINDER, TURNED)]
    if not hollow:
        return []
    point, axis = np.array([p.point for p in hollow]), np.array([p.axis for p in hollow])
    low, high, radius = np.array([(p.low, p.high, p.most_radius) for p in hollow]).T
    ends = np.vstack([point + low[:, None] * axis, point + high[:, None] * axis])
    a, b = close_pairs(ends, ends, max(float(np.median(radius)) / 2, 0.05))
    apart, a, b = ends[b] - ends[a], a % len(hollow), b % len(hollow)
    once = np.unique(a * len(hollow) + b, return_index=True)[1]
    once = once[a[once] < b[once]]
    apart, a, b = apart[once], a[once], b[once]
    along = (ends[b] - point[a]) * axis[a], (ends[b + len(hollow)] - point[a]) * axis[a]
    reach = np.sort(np.stack([part.sum(axis=1) for part in along]), axis=0)
    joined = (
        (norm(cross3(axis[a], axis[b])) < 0.01)
        & (norm(cross3(apart, axis[a])) < _TOUCHING + 0.01 * radius[a])
        & (reach[0] < high[a] + _TOUCHING)
        & (reach[1] > low[a] - _TOUCHING)
    )
    # Where a sheet laps itself, two bores of one size lie in line without sharing an edge.
    for k in np.flatnonzero(joined & (np.abs(radius[a] - radius[b]) < _TOUCHING)):
        edges = hollow[a[k]].face.Edges
        joined[k] = any(edge.isSame(other) for edge in edges for other in hollow[b[k]].face.Edges)
    return [[hollow[k] for k in run] for run in components(len(hollow), a[joined], b[joined])]


def _holes_in(run: list[Patch]) -> list[Hole]:
    bore = min(run, key=lambda patch: (round(patch.least_radius, 2), patch.kind != CYLINDER))
    radius = bore.least_radius
    if len(run) == 1 and bore.kind == CYLINDER:
        start = bore.point + bore.low * bore.axis
        return [Hole(start, bore.axis, bore.high - bore.low, 2 * radius, bore.sweep, run)]
    if radius < _TOUCHING:  # it closes to a point, as a drill leaves it
        return []
    spans = {}
    for patch in run:
        if patch.least_radius <= _WIDEST_RECESS * radius:
            ends = patch.point + np.multiply.outer([patch.low, patch.high], patch.axis)
            spans[patch] = np.sort((ends - bore.point) @ bore.axis)

    def sweep_at(patch: Patch) -> float:
        level = spans[patch] @ (0.49, 0.51)
        return sum(other.sweep for other, (low, high) in spans.items() if low < level <= high)

    sweep = sweep_at(bore)
    # A step in the wall, or a rounded corner, may share the hole's axis without being part of it.
    mine = [
        p
        for p in spans
        if sweep_at(p) > min(sweep, np.pi) + 0.1 or p.least_radius < radius + _TOUCHING
    ]
    low, high = min(spans[p][0] for p in mine), max(spans[p][1] for p in mine)
    hole = Hole(bore.point + low * bore.axis, bore.axis, float(high - low), 2 * radius, sweep, mine)
    for patch in mine:
        if patch.most_radius > radius + _TOUCHING:
            depth = float(np.ptp(spans[patch])) * patch.sweep / max(sweep_at(patch), 1e-9)
            opens_at_bore = patch.least_radius < radius + _TOUCHING
            hole.recess += depth
            hole.bearing_loss += depth / 2 if opens_at_bore else depth
            hole.recess_area += depth * (patch.least_radius + patch.most_radius - 2 * radius)
    return [hole]


def _without_blind(holes: list[Hole], patches: list[Patch]) -> list[Hole]:
    """Leaves out the holes that a disc closes."""
    whole = [hole for hole in holes if hole.whole]
    if not whole:
        return holes
    widest = max(patch.most_radius for hole in whole for patch in hole.patches)
    discs = [
        patch.face
        for patch in patches
        if patch.kind == FLAT
        and patch.face.BoundBox.DiagonalLength < 6 * widest
        and len(patch.face.Wires) == 1
    ]
    ends = np.array([end for hole in whole for end in (hole.start, hole.end)])
    end, disc = close_pairs(ends, to_array(face.CenterOfMass for face in discs), 0.05)
    blind = {
        whole[k // 2]
        for k, j in zip(end.tolist(), disc.tolist(), strict=True)
        if discs[j].Area < 1.05 * np.pi * max(p.most_radius for p in whole[k // 2].patches) ** 2
    }
    return [hole for hole in holes if hole not in blind]


def _off_the_flats(holes: list[Hole], patches: list[Patch]) -> list[Hole]:
    """The holes that do not simply run from one flat face to another."""
    flats = [patch for patch in patches if patch.kind == FLAT]
    if not holes or not flats:
        return holes
    normal = np.array([patch.axis for patch in flats])
    level = (np.array([patch.point for patch in flats]) * normal).sum(axis=1)
    axis, start = np.array([hole.axis for hole in holes]), np.array([hole.start for hole in holes])
    end = start + axis * np.array([[hole.depth] for hole in holes])
    facing = axis @ normal.T
    opens = (facing < -1 + 1e-6) & (np.abs(start @ normal.T - level) < 1e-3)
    closes = (facing > 1 - 1e-6) & (np.abs(end @ normal.T - level) < 1e-3)
    return [holes[k] for k in np.flatnonzero(~(opens.any(axis=1) & closes.any(axis=1)))]


def _measure_mouths(hole: Hole, solid: Solid) -> bool:
    """Moves the hole's ends to where its axis meets the sloping or curved faces round it.

    False if the hole turns out to be blind.
    """
    mouths: tuple[list[tuple[Patch, Floats]], ...] = ([], [])
    for patch in hole.patches:
        for edge, other in solid.neighbours(patch):
            if other not in hole.patches and not edge.Degenerated:
                points = to_array(edge.discretize(5))
                mouths[int((points.mean(axis=0) - hole.middle) @ hole.axis > 0)].append(
                    (other, points)
                )
    widest = 1.02 * max(patch.most_radius for patch in hole.patches)
    for mouth in mouths:
        faces = {patch for patch, _ in mouth}
        if faces and all(_lies_within(patch, hole, widest) for patch in faces):
            return False
    ends, skins = [], []
    for mouth, sign in zip(mouths, (-1, 1), strict=True):
        flats = [p for p, _ in mouth if p.kind == FLAT and sign * p.axis @ hole.axis > _SQUARE_ON]
        curved = [(p, points) for p, points in mouth if _is_skin(p, hole)]
        if flats:
            flat = max(flats, key=lambda patch: abs(patch.axis @ hole.axis))
            ends.append((flat.point - hole.start) @ flat.axis / (hole.axis @ flat.axis))
        elif curved and len(curved) == len(mouth):
            skin, points = curved[0][0], np.vstack([points for _, points in curved])
            radius = norm(cross3(points - skin.point, skin.axis)).mean()
            outward = cross3(skin.axis, cross3(hole.middle - skin.point, skin.axis))
            beyond = (radius - norm(outward)) * np.sign(outward @ hole.axis)
            ends.append(hole.depth / 2 + beyond)
            skins.append(skin)
        else:
            hole.unreadable = (
                mark("is doubly curved or conical")
                if any(patch.kind in (TURNED, FREE_FORM) for patch, _ in mouth)
                else mark("bends or meets another wall there, or is not square to the hole")
            )
            return True
    hole.start, hole.depth = hole.start + ends[0] * hole.axis, float(ends[1] - ends[0])
    hole.middle = hole.start + hole.depth / 2 * hole.axis
    if len(skins) == 2 and skins[0].hollow != skins[1].hollow:
        hole.skins = (skins[0], skins[1]) if skins[0].hollow else (skins[1], skins[0])
    elif skins:
        hole.unreadable = mark("is round on the outside but not a shell")
    return True


def _lies_within(patch: Patch, hole: Hole, radius: float) -> bool:
    """A few corners rule out a skin, whose rim runs round every one of its holes."""

    def within(points: Floats) -> bool:
        return bool(norm(cross3(points - hole.start, hole.axis)).max(initial=0) < radius)

    return within(patch.some_corners) and within(patch.rim)


def _is_skin(patch: Patch, hole: Hole) -> bool:
    """Whether the face curves one way only, with the hole square to it."""
    if patch.kind not in (CYLINDER, EXTRUDED):
        return False
    outward = cross3(patch.axis, cross3(hole.middle - patch.point, patch.axis))
    return bool(
        abs(outward @ hole.axis) > np.cos(np.radians(10)) * norm(outward)
        and abs(patch.axis @ hole.axis) < 0.02
    )


def _mark_large(holes: list[Hole]) -> None:
    """A bore is no rivet hole if it dwarfs its wall, or the other holes and the wall both."""
    if not holes:
        return
    diameters = sorted(hole.diameter for hole in holes)
    usual = diameters[(len(diameters) - 1) // 2]
    for hole in holes:
        size, wall = hole.diameter, hole.depth
        beyond_stock = size > 40
        hole.large = (
            size > max(12 * wall, 13)
            or (beyond_stock and size > 3 * wall)
            or (size > 2.6 * usual and (beyond_stock or size > max(3 * wall, 13)))
        )
