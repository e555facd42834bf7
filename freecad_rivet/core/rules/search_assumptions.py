"""What the search of a plate assumes under each load. Usage jumps where that changes."""

from collections.abc import Sequence

import numpy as np

from ..geometry.arrays import Flags, Floats, Ints
from ..geometry.plane import cross, norm, quarter_turn, signed_area, unit
from ..loads.envelope import NO_BOUND
from ..model.joint import Joint
from ..model.orientation import Support, overhang, plate_axes, supports
from ..model.plate import Plate
from .plate_rule import PlateRule

_HALF, _WHOLE, _OBLIQUE = 0b001, 0b011, 0b100  # for each of a plate's four axes
_ANY_OBLIQUE = 0b100_100_100_100
_FIRST_DEGREE = 12  # the bit


def is_eccentric(joint: Joint, force: Floats, moment: Floats | float) -> Flags:
    return np.asarray(np.abs(moment) > 0.05 * joint.diameter.max() * norm(force))


def regimes(joint: Joint, force: Floats, moment: Floats, rules: Sequence[PlateRule | None]) -> Ints:
    """By load and search, a bit for each harsher assumption that the search makes."""
    found = []
    for index, rule in enumerate(rules):
        if not _is_plain(joint.plates[index]):
            found += [np.full(len(force), NO_BOUND)] * 2
            continue
        uneven = bool(rule and rule.eccentric_block < 1) & is_eccentric(joint, force, moment)
        found += [_of_sections(joint, index, force), uneven]
    return np.array(found, dtype=np.intp).T


def _of_sections(joint: Joint, index: int, force: Floats) -> Ints:
    plate, side = joint.plates[index], joint.roles.side_of(index)
    axes, by_axis = plate_axes(plate), np.zeros(5, dtype=np.intp)
    if not joint.roles.floats(index):
        # The supports follow the axis nearest to the pull. A turned one shows oblique cuts.
        for k, pull in enumerate([*(axes + 0.3 * quarter_turn(axes)), np.zeros(2)]):
            for way in supports(joint.plates, joint.stacks.groups, side, index, pull):
                by_axis[k] |= _bits(way, axes)
    along = force @ axes.T * (1 if index in joint.roles.loaded else -1)
    bits = by_axis[np.where(along.any(axis=1), along.argmax(axis=1), 4)]
    # Plates side by side need not be pulled the way of the whole load, so each degree stands alone.
    alone = len(side) > 1 and len(joint.stacks.groups) > 1
    degree = np.degrees(np.arctan2(along[:, 1], along[:, 0])).round().astype(np.intp)
    bits |= alone * (1 << _FIRST_DEGREE + degree % 47)
    if not _is_strip(joint, index):  # an oblique cut may then reach a corner, and be short
        oblique = (bits & _ANY_OBLIQUE > 0) & (np.abs(along).min(axis=1) > 0.01 * norm(force))
        bits |= NO_BOUND * (alone | joint.roles.floats(index) | oblique)
    # At 45° the search takes the supports of both axes.
    tied = np.abs(np.abs(along[:, 0]) - np.abs(along[:, 1])) < 1e-4 * norm(force)
    return np.where(tied, NO_BOUND, bits)


def _is_strip(joint: Joint, index: int) -> bool:
    """Whether it is longer than wide: beyond the joint to one side, or between its two groups."""
    plate, groups = joint.plates[index], joint.stacks.groups
    axes = plate_axes(plate)
    size = np.ptp(plate.outline @ axes.T, axis=0)
    if joint.roles.floats(index):
        middles = np.array([group.points.mean(axis=0) for group in groups if index in group.plates])
        return bool(size[np.argmax(np.ptp(middles @ axes.T, axis=0))] >= size.max() - 0.5)
    runs_on = overhang(joint.plates, groups, joint.roles.side_of(index), index, axes)
    return bool((runs_on > 0.5).sum() == 1 and runs_on.max() >= size[runs_on.argmax() - 1] - 0.5)


def _bits(support: Support, axes: Floats) -> int:
    nearness = axes @ support.direction
    kind = _OBLIQUE if nearness.max() < 0.999 else _WHOLE if support.share == 1 else _HALF
    return kind << 3 * int(nearness.argmax())


def _is_plain(plate: Plate) -> bool:
    """A flat rectangle, give or take its corners.

    A neck, a notch or a window can be far weaker under the sum of two loads than under either.
    """
    if plate.cutouts or plate.legs or plate.layers or len(plate.idle):
        return False
    sides = unit(np.roll(plate.outline, -1, axis=0) - plate.outline)
    box = np.prod(np.ptp(plate.outline @ plate_axes(plate)[:2].T, axis=0))
    convex = cross(sides, np.roll(sides, -1, axis=0)).min() > -1e-3
    return bool(convex and signed_area(plate.outline) > 0.99 * box)
