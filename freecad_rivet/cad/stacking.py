"""Lines up the holes of different solids into stacks, and sorts the stacks into joints."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import cast

import numpy as np

from ..core.geometry.arrays import Flags, Floats, Ints, close_pairs, components, levels
from ..core.geometry.plane import norm
from ..core.model.defects import CONTACT
from .curves import cross3, to_array
from .holes import Hole, Solid

WIDEST_GAP = 0.6  # hole diameters; plates farther apart than this are no joint
_MOST_TILT = np.sin(np.radians(2))
_HARDWARE_RADIUS = 1.75  # hole diameters; a wide washer reaches 1.5

Wall = tuple[int, int]  # a solid, and one of its walls


@dataclass(frozen=True, eq=False)
class Stack:
    """Holes in line, in order along `axis`."""

    solids: tuple[int, ...]
    holes: tuple[Hole, ...]
    walls: tuple[Wall, ...]
    position: Floats  # in the middle of the grip
    axis: Floats
    grip: float

    @property
    def bore(self) -> float:
        return min(hole.diameter for hole in self.holes)


@dataclass(frozen=True)
class Pair:
    """Two solids whose holes nearly make a stack, and by how much they miss."""

    solids: tuple[int, int]
    holes: tuple[Hole, Hole]
    distance: float


@dataclass
class Stacking:
    stacks: list[Stack] = field(default_factory=list)
    hardware: set[int] = field(default_factory=set)  # nuts, washers, bushes and hollow rivets
    overlapping: list[Pair] = field(default_factory=list)
    out_of_line: list[Pair] = field(default_factory=list)


def stack_holes(solids: Sequence[Solid]) -> Stacking:
    found = Stacking(hardware={k for k, solid in enumerate(solids) if _is_ring(solid)})
    owner = np.array(
        [k for k, s in enumerate(solids) if k not in found.hardware for _ in s.holes], dtype=np.intp
    )
    holes = [
        hole for k, solid in enumerate(solids) if k not in found.hardware for hole in solid.holes
    ]
    if not holes:
        return found
    middle, axis = (
        np.array([hole.middle for hole in holes]),
        np.array([hole.axis for hole in holes]),
    )
    depth, diameter = np.array([(hole.depth, hole.diameter) for hole in holes]).T
    points = np.vstack([middle + side * depth[:, None] * axis for side in (-0.5, 0, 0.5)])
    a, b = (
        index % len(holes) for index in close_pairs(points, points, 1.2 * float(diameter.max()))
    )
    a, b = np.divmod(np.unique((a * len(holes) + b)[a < b]), len(holes))

    apart = middle[b] - middle[a]
    offset = norm(cross3(apart, axis[a]))
    gap = np.abs((apart * axis[a]).sum(axis=1)) - (depth[a] + depth[b]) / 2
    smaller = np.minimum(diameter[a], diameter[b])
    # Two holes of a shell that miss each other also tilt, by the arc between them.
    curved = np.array([hole.skins is not None for hole in holes])
    parallel = norm(cross3(axis[a], axis[b])) < np.where(curved[a] & curved[b], 0.3, _MOST_TILT)
    facing = parallel & (gap < WIDEST_GAP * smaller) & (offset < (diameter[a] + diameter[b]) / 2)
    in_line = facing & (offset <= smaller / 2)
    clash = in_line & (gap < -CONTACT) & (owner[a] != owner[b])

    for k in np.flatnonzero(clash).tolist():
        inner, outer = sorted((a[k], b[k]), key=lambda index: diameter[index])
        if len(solids[owner[inner]].holes) == 1 and diameter[inner] < diameter[outer] - CONTACT:
            reach = _radial_reach(solids[owner[inner]], holes[inner])
            if reach < _HARDWARE_RADIUS * diameter[outer]:
                found.hardware.add(int(owner[inner]))
    plates = ~np.isin(owner, list(found.hardware))
    plates = plates[a] & plates[b]

    def pairs(chosen: Flags, distance: Floats) -> list[Pair]:
        return [
            Pair(
                (int(owner[a[k]]), int(owner[b[k]])), (holes[a[k]], holes[b[k]]), float(distance[k])
            )
            for k in np.flatnonzero(chosen & plates).tolist()
        ]

    found.overlapping = pairs(clash, -gap)
    found.out_of_line = pairs(facing & ~in_line & (gap > -CONTACT) & (owner[a] != owner[b]), offset)
    joined = in_line & plates & (gap >= -CONTACT)
    groups = [
        members for members in components(len(holes), a[joined], b[joined]) if len(members) > 1
    ]
    spoiled = np.zeros(len(holes), dtype=bool)
    spoiled[a[clash & plates]] = spoiled[b[clash & plates]] = True
    if groups:
        walls = [
            (k, wall_numbers(solids[k])[hole])
            for k, hole in zip(owner.tolist(), holes, strict=True)
        ]
        found.stacks = _stacks(groups, holes, walls, spoiled)
    return found


def _stacks(
    groups: list[Ints], holes: list[Hole], walls: list[Wall], spoiled: Flags
) -> list[Stack]:
    members, sizes = np.concatenate(groups), np.array([len(group) for group in groups])
    starts, group = np.cumsum(sizes) - sizes, np.repeat(np.arange(len(groups)), sizes)
    middle, half = (
        np.array([holes[k].middle for k in members]),
        np.array([holes[k].depth / 2 for k in members]),
    )
    axis = np.array([holes[k].axis for k in members[starts]])
    mean = np.add.reduceat(middle, starts) / sizes[:, None]
    along = ((middle - mean[group]) * axis[group]).sum(axis=1)
    low, high = np.minimum.reduceat(along - half, starts), np.maximum.reduceat(along + half, starts)
    centre = mean + ((low + high) / 2)[:, None] * axis
    order, grips = members[np.lexsort((along, group))].tolist(), (high - low).tolist()
    stacks = []
    for k in np.flatnonzero(~np.logical_or.reduceat(spoiled[members], starts)).tolist():
        mine = order[starts[k] : starts[k] + sizes[k]]
        through = tuple(walls[j] for j in mine)
        stacks.append(
            Stack(
                tuple(wall[0] for wall in through),
                tuple(holes[j] for j in mine),
                through,
                centre[k],
                axis[k],
                grips[k],
            )
        )
    return stacks


def _radial_reach(solid: Solid, hole: Hole) -> float:
    """How far the solid extends from the hole's axis."""
    if solid.shape.BoundBox.DiagonalLength > 60 * hole.diameter:
        return np.inf
    points = to_array(
        p for edge in solid.shape.Edges if not edge.Degenerated for p in edge.discretize(5)
    )
    return float(norm(cross3(points - hole.start, hole.axis)).max())


def _is_ring(solid: Solid) -> bool:
    holes = solid.holes
    return len(holes) == 1 and _radial_reach(solid, holes[0]) < _HARDWARE_RADIUS * holes[0].diameter


def is_fastener(solid: Solid, stacks: Sequence[Stack]) -> bool:
    """Whether the solid is a screw, rivet or nut on the axis of one of these stacks."""
    if not stacks:
        return False
    centre = to_array([solid.shape.BoundBox.Center])[0]
    offset = np.array([stack.position for stack in stacks]) - centre
    aside = norm(cross3(offset, np.array([stack.axis for stack in stacks])))
    nearest = stacks[int(np.argmin(aside))]
    widest = max(nearest.holes, key=lambda hole: hole.diameter)
    return _radial_reach(solid, widest) < _HARDWARE_RADIUS * widest.diameter


def wall_numbers(solid: Solid) -> dict[Hole, int]:
    """Holes share a wall if they run the same way, or radially, and at the same height."""
    if "walls" in solid.cache:
        return cast(dict[Hole, int], solid.cache["walls"])
    families: list[tuple[Hole, list[tuple[float, float, Hole]]]] = []
    for hole in solid.holes:
        family = next((entry for entry in families if _same_family(entry[0], hole)), None)
        if family is None:
            families.append(family := (hole, []))
        first = family[0]
        if first.skins:
            height = float(norm(cross3(hole.middle - first.skins[1].point, first.skins[1].axis)))
        else:
            height = float(hole.middle @ first.axis)
        # Trimmed, so that walls which merely touch stay apart.
        family[1].append((height - 0.4 * hole.depth, height + 0.4 * hole.depth, hole))
    numbers, count = {}, 0
    for _, members in families:
        reach = -np.inf
        for low, high, hole in sorted(members, key=lambda member: member[0]):
            count += low > reach
            reach, numbers[hole] = max(reach, high), count
    solid.cache["walls"] = numbers
    return numbers


def _same_family(first: Hole, second: Hole) -> bool:
    if first.skins and second.skins:
        one, two = first.skins[1], second.skins[1]
        apart = norm(cross3(two.point - one.point, one.axis))
        return one is two or bool(one.runs_along(two.axis) and apart < 0.05 * one.most_radius)
    return not first.skins and not second.skins and bool(abs(first.axis @ second.axis) > 1 - 2e-5)


def connected(stacks: Sequence[Stack]) -> list[list[Stack]]:
    """The stacks, gathered by the walls that they share. Each gathering lies in one plane."""
    by_wall = defaultdict(list)
    for index, stack in enumerate(stacks):
        for wall in stack.walls:
            by_wall[wall].append(index)
    links = np.array([(rows[0], row) for rows in by_wall.values() for row in rows], dtype=np.intp)
    groups = components(len(stacks), *links.reshape(-1, 2).T)
    return [[stacks[k] for k in group] for group in groups]


def stacks_at(stacks: Sequence[Stack], points: Floats) -> list[int]:
    """For each point, the stack whose hole it lies in or just over, or -1."""
    position, axis = np.array([s.position for s in stacks]), np.array([s.axis for s in stacks])
    radius, grip = np.array([(max(h.diameter for h in s.holes) / 2, s.grip) for s in stacks]).T
    point, stack = close_pairs(points, position, float((grip / 2 + 3 * radius).max()))
    offset = points[point] - position[stack]
    over = (norm(cross3(offset, axis[stack])) <= radius[stack] + CONTACT) & (
        np.abs((offset * axis[stack]).sum(axis=1)) <= grip[stack] / 2 + 2 * radius[stack]
    )
    order = np.flatnonzero(over)[np.argsort(-norm(offset[over]))]
    found = np.full(len(points), -1)
    found[point[order]] = stack[order]
    return list(found.tolist())


def in_reading_order(stacks: Sequence[Stack], to_local: Floats) -> list[Stack]:
    """Sorted in a plate's own coordinates, so that the order survives moving the model."""
    local = np.array([stack.position for stack in stacks]) @ to_local[:3, :3].T
    keys = [levels(local[:, axis], 0.5)[1] for axis in (2, 1, 0)]
    return [stacks[k] for k in np.lexsort(keys)]
