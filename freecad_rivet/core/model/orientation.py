"""Which way a plate runs, and so where its load comes from.

The solids do not say where a plate is held. It is taken to be where the plate runs on beyond the
others. Where that leaves a doubt, every likely direction is checked.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ..geometry.arrays import Floats, Ints
from ..geometry.plane import cross, dot, frame_along, norm, quarter_turn, signed_area, unit
from .joint import Group, Roles
from .plate import Plate

_SAME_DIRECTION = np.cos(np.radians(1))
_LEAST_OVERHANG = 0.5  # mm


@dataclass(frozen=True, eq=False)
class Support:
    """A direction, from the rivets, in which a plate may be held or loaded."""

    direction: Floats
    share: float = 1.0  # a half, where the plate runs on both ways
    whole_length: bool = True  # False: only sections among the holes make sense
    within: bool = False  # a patch, riveted to its very end: its load enters well inside


@lru_cache(maxsize=64)
def plate_axes(plate: Plate) -> Floats:
    """Four directions a quarter turn apart: a mirror line, else the tightest box's sides."""
    outline = plate.outline - plate.outline.mean(axis=0)
    axis = np.array([1.0, 0.0]) if plate.ring else _mirror_line(outline)
    if axis is None:
        sides = np.roll(outline, -1, axis=0) - outline
        along = unit(sides[np.argsort(-norm(sides).round(6), kind="stable")[:64]])
        box = np.ptp(outline @ along.T, axis=0) * np.ptp(outline @ quarter_turn(along).T, axis=0)
        axis = along[np.flatnonzero(box <= box.min() * (1 + 1e-4))[0]]
    return np.array([axis, quarter_turn(axis), -axis, -quarter_turn(axis)])


def _mirror_line(outline: Floats) -> Floats | None:
    following = np.roll(outline, -1, axis=0)
    area = cross(outline, following)
    total = outline + following
    centroid = area @ total / (3 * area.sum())
    second = sum((points.T * area) @ points for points in (outline, following, total))
    spread, axes = np.linalg.eigh(second / (12 * area.sum()) - np.outer(centroid, centroid))
    if spread[1] < 1.02 * spread[0]:
        return None
    angles = np.linspace(0.1, np.pi - 0.1, 12)
    probes = np.array([np.cos(angles), np.sin(angles)])
    for axis in axes.T:
        points = (outline - centroid) @ frame_along(axis)
        mismatch = (points @ probes).max(axis=0) - (points * [1, -1] @ probes).max(axis=0)
        if np.abs(mismatch).max() < 0.02:
            return _squared_up(axis, following - outline)
    return None


def _squared_up(axis: Floats, sides: Floats) -> Floats:
    """Chords tilt a computed axis a little; a straight side that nearly matches it is exact."""
    lengths = norm(sides)
    offset = np.minimum(np.abs(unit(sides) @ axis), np.abs(cross(unit(sides), axis)))
    matching = (offset < 1e-3) & (lengths > lengths.sum() / 40)
    return unit(sides[np.argmax(lengths * matching)]) if matching.any() else axis


def overhang(
    plates: Sequence[Plate], groups: Sequence[Group], side: Sequence[int], plate: int, ways: Floats
) -> Floats:
    """How far a plate runs on beyond the plates that it is riveted to, in each direction.

    `side` lists the plates that move with it; they do not count.
    """
    others = {k for group in groups if plate in group.plates for k in group.plates} - set(side)
    covered = np.max([_extent(plates[other], ways) for other in others or {plate}], axis=0)
    distance = np.maximum(_extent(plates[plate], ways) - covered, 0)
    return np.where(plates[plate].ring & (np.abs(ways[:, 0]) > 1e-6), 0.0, distance)


def _extent(plate: Plate, ways: Floats) -> Floats:
    return np.asarray((plate.outline @ ways.T).max(axis=0))


def _run_on(
    plates: Sequence[Plate], groups: Sequence[Group], side: Sequence[int], plate: int, ways: Floats
) -> tuple[Floats, float]:
    """How far the plate runs on in each direction, and the least distance that means anything.

    A plate that lies within the others is measured from its rivets instead.
    """
    distance = overhang(plates, groups, side, plate, ways)
    if distance.max() > _LEAST_OVERHANG:
        return distance, _LEAST_OVERHANG
    points = np.vstack([group.points for group in groups if plate in group.plates])
    distance = _extent(plates[plate], ways) - (points @ ways.T).max(axis=0)
    return distance, float(distance.max()) / 2


def away_from_joint(
    plates: Sequence[Plate], groups: Sequence[Group], side: Sequence[int]
) -> Floats | None:
    """The direction that pulls these plates away along their length, if there is clearly one."""
    found = []
    for plate in side:
        axes = plate_axes(plates[plate])
        distance, _ = _run_on(plates, groups, side, plate, axes)
        lead = distance - np.roll(distance, 2)
        best, second = np.argsort(-lead)[:2]
        if lead[best] < max(_LEAST_OVERHANG, distance[best] / 4, 1.5 * lead[second]):
            return None
        # Sheets staggered along a narrow lap stick out farther along it than across it.
        lap = np.maximum(
            np.ptp(plates[plate].outline @ axes.T, axis=0) - distance - np.roll(distance, 2), 1
        )
        if lead[second] / lap[second] > lead[best] / lap[best]:
            return None
        found.append(axes[best])
    return found[0] if all(found[0] @ way > _SAME_DIRECTION for way in found) else None


def pull_direction(plates: Sequence[Plate], groups: Sequence[Group], roles: Roles) -> Floats | None:
    """The way that a force given by its size alone pulls the loaded plates, if that is clear.

    Where the two sides disagree, a member's own length decides, not the shape of a gusset.
    """
    own, other = (away_from_joint(plates, groups, side) for side in (roles.loaded, roles.held))
    if own is None or other is None or own @ other < -np.cos(np.radians(15)):
        return own
    if _is_member(plates[roles.loaded[0]], own):
        return own
    return -other if _is_member(plates[roles.held[0]], other) else None


def _is_member(plate: Plate, way: Floats) -> bool:
    length, width = np.ptp(plate.outline @ frame_along(way), axis=0)
    return bool(length >= 1.8 * width)


def past_the_seam(
    plates: Sequence[Plate], groups: Sequence[Group], side: Sequence[int], plate: int
) -> Floats:
    """For each axis, how far a sheet merely sticks out past the end of a long, narrow lap."""
    axes = plate_axes(plates[plate])
    distance = overhang(plates, groups, side, plate, axes)
    size = np.ptp(plates[plate].outline @ axes.T, axis=0)
    lap = size - distance - np.roll(distance, 2)
    lap_width, depth = np.roll(lap, 1), np.roll(size, 1)
    is_sheet = (lap >= 5 * lap_width) & (depth >= 2 * lap_width) & (not _has_an_arm(plates[plate]))
    return np.asarray(distance * (is_sheet & (distance < np.minimum(depth, lap / 4))))


def supports(
    plates: Sequence[Plate], groups: Sequence[Group], side: Sequence[int], plate: int, pull: Floats
) -> list[Support]:
    """Where a loaded or held plate may be supported. `pull` is the outside force on it."""
    axes = plate_axes(plates[plate])
    pull = unit(pull)
    distance, least = _run_on(plates, groups, side, plate, axes)
    distance = distance - past_the_seam(plates, groups, side, plate)
    longest, one_sided = distance.max(), np.roll(distance, 2) < distance / 2
    # The load reaches a bent or headed bracket through its arm, however short that is.
    worth_cutting = max(least, 0.0 if _is_hollow(plates[plate]) else longest / 4)
    shares = {
        k: 1.0 if one_sided[k] else 0.5
        for k in range(4)
        if distance[k] >= 0.8 * longest or (one_sided[k] and distance[k] > worth_cutting)
    }
    nearness, oblique = axes @ pull, []
    # At 45° both axes count, or rounding would choose between them.
    for nearest in np.flatnonzero((nearness > nearness.max() - 1e-5) & (nearness > 0)).tolist():
        opposite = (nearest + 2) % 4
        # Tension is assumed wherever it is possible.
        lengthwise = next((k for k in (nearest, opposite) if distance[k] > least), None)
        if lengthwise is not None:
            shares[lengthwise] = 1.0
        if lengthwise == nearest and axes[nearest] @ pull < _SAME_DIRECTION:
            oblique = [Support(pull, whole_length=False)]
    found = [Support(axes[k], share) for k, share in sorted(shares.items())] + oblique
    if overhang(plates, groups, side, plate, axes).max() > _LEAST_OVERHANG:
        return found
    points = np.vstack([group.points for group in groups if plate in group.plates])
    return [_on_patch(way, plates[plate], points) for way in found]


def _on_patch(support: Support, plate: Plate, rivets: Floats) -> Support:
    along = rivets @ support.direction
    riveted_to_the_end = (plate.outline @ support.direction).max() - along.max() < np.ptp(along) / 4
    return replace(support, whole_length=False, within=True) if riveted_to_the_end else support


def _is_hollow(plate: Plate) -> bool:
    """Whether the outline turns inwards anywhere by more than a notch's worth of area."""
    sides = np.roll(plate.outline, -1, axis=0) - plate.outline
    box = np.prod(np.ptp(plate.outline @ frame_along(plate_axes(plate)[0]), axis=0))
    turns_in = cross(unit(sides), unit(np.roll(sides, -1, axis=0))).min() < -1e-3
    return bool(turns_in and signed_area(plate.outline) < 0.9 * box)


def _has_an_arm(plate: Plate) -> bool:
    """Whether it is hollow by a corner, not by the gentle curve of a sheet."""
    sides = np.roll(plate.outline, -1, axis=0) - plate.outline
    onward = np.roll(sides, -1, axis=0)
    turns = np.arctan2(cross(sides, onward), dot(sides, onward))
    return _is_hollow(plate) and bool(-turns[turns < 0].sum() > np.radians(44))


def held_edges(plate: Plate, ways: Sequence[Support], cut: Floats) -> list[Ints]:
    """The far edges of a plate that is wider than long, for cuts that are not parallel to them.

    Its load enters all along such an edge, so a cut that ends there does not carry all of it.
    """
    axes = plate_axes(plate)
    along = [way for way in ways if (axes @ way.direction).max() > _SAME_DIRECTION]
    if not along or not all(way.whole_length for way in along):
        return []
    directions = np.array([way.direction for way in along])
    if (
        np.abs(cross(directions, directions[0])).max() > 1e-9
        or abs(cross(cut, directions[0])) < 1e-9
    ):
        return []
    return [
        edge
        for way in directions[np.argsort(-directions @ cut)]
        if len(edge := _far_edge(plate, way))
    ]


def _far_edge(plate: Plate, way: Floats) -> Ints:
    """Its segments in order, with shallow notches; none unless it outruns the plate's depth."""
    points = plate.outline @ frame_along(way)
    order = np.roll(np.arange(len(points)), -int(np.argmin(points[:, 0])))
    start, end = points[order], points[np.roll(order, -1)]
    facing = (end - start)[:, 1] > np.abs(end - start)[:, 0]
    farthest = np.maximum(start[:, 0], end[:, 0]) > start[:, 0].max() - _LEAST_OVERHANG
    run = np.cumsum(~facing)
    edge = np.flatnonzero(facing & np.isin(run, run[facing & farthest]))
    if (end - start)[edge, 1].sum() <= np.ptp(points[:, 0]):
        return order[:0]
    between = np.arange(edge[0], edge[-1] + 1)
    depth = start[:, 0].max() - np.minimum(start[between, 0], end[between, 0])
    return order[between[np.isin(between, edge) | (depth < np.ptp(points[:, 0]) / 10)]]


def spans(plate: Plate, forces: Floats) -> list[Support]:
    """The directions in which to cut a floating plate. `forces`: a resultant for each group."""
    pull = unit(forces[np.argmax(norm(forces))])
    axes = plate_axes(plate)
    found = [Support(axis) for axis in axes]
    if norm(pull) > 0 and (axes @ pull).max() < _SAME_DIRECTION:
        found += [Support(way, whole_length=False) for way in (pull, -pull)]
    return found


def distinct_directions(directions: Floats) -> Floats:
    alike = np.triu(directions @ directions.T > _SAME_DIRECTION, 1)
    return np.asarray(directions[~alike.any(axis=0)])
