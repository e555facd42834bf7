"""Each hole as a hand calculation sees it: in a strip, with a bearing and a bypass load."""

from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Floats, Ints, expand_ranges, sum_by
from ..geometry.plane import cross, frame_along, norm, unit
from ..membrane.ends import End
from ..model.joint import Joint
from ..model.orientation import plate_axes
from ..model.plate import Holes, Plate
from ..words.language import mark, tr
from .closed_forms import Estimate, bearing_and_bypass

BEARING_STRESS = mark("bearing stress F/(d t)")
GROSS_STRESS = mark("gross stress (F + bypass)/(H t)")
_OBLIQUE = np.sin(np.radians(10))
_OFF_CENTRE = 0.1  # of the strip's width
_BENT = 0.1  # bending stress, as a share of the direct stress
_UP = np.array([0.0, 1.0])


@dataclass(frozen=True)
class Strip:
    width: float
    bearing: float
    bypass: float  # positive in tension
    nominal: float | None
    nominal_name: str | None
    estimate: Estimate


def strips_of(
    joint: Joint, index: int, holes: Holes, pushes: Floats, thickness: Floats, ends: list[End]
) -> list[Strip]:
    """`pushes` is the rivet's force on each hole."""
    plate = joint.plates[index]
    frame = frame_along(ends[0].direction if ends else _span(joint, index, pushes))
    centre, force = holes.centre @ frame, pushes @ frame
    radius, bearing = holes.diameter / 2, norm(pushes)
    order = np.argsort(centre[:, 0], kind="stable")
    first, stop = np.searchsorted(centre[order, 0], centre[:, 0] + np.array([-radius, radius]))

    # The pull, and its moment about the origin, on the sections just before and after each row.
    loads = -np.column_stack([force, cross(centre, force)])
    running = np.vstack([np.zeros(3), np.cumsum(loads[order], axis=0)])
    running -= running[-1] / 2 * (len(ends) == 2)
    before, after = running[first], running[stop]
    if ends and ends[0].within:
        entered = running[-1] * _share_behind(plate.outline @ frame, centre[:, 0])[:, None]
        before, after = before - entered, after - entered
    noise = 1e-7 * bearing.sum()
    passing = np.where(np.abs(before[:, 0]) < np.abs(after[:, 0]), before[:, 0], after[:, 0])
    passing *= (before[:, 0] * after[:, 0] > 0) & (np.abs(passing) > noise)

    below, above, section, middle = _room(plate, frame, centre, radius, order, first, stop)
    width = np.maximum(below + above, 1.001 * holes.diameter)
    bypass = passing * width / section
    bent = np.zeros(len(holes), dtype=bool)
    for side in () if plate.ring else (before, after):
        moment = side[:, 2] - centre[:, 0] * side[:, 1] + middle * side[:, 0]
        pull = np.maximum(np.abs(before[:, 0]), np.abs(after[:, 0]))
        bent |= 6 * np.abs(moment) / section > _BENT * pull + noise
    end_distance = np.full(len(holes), np.inf)
    pressed = bearing > 0
    end_distance[pressed] = plate.edges.first_exit(holes.centre[pressed], unit(pushes[pressed]))[0]
    doubts = {
        tr("the rivet pushes across the plate"): np.abs(force[:, 1]) > _OBLIQUE * bearing,
        tr("the rivet pushes towards the support"): (force[:, 0] > noise) & (len(ends) == 1),
        tr("the hole is off the middle of its strip"): np.abs(above - below)
        > 2 * _OFF_CENTRE * width,
        tr("the plate also bends in its plane"): bent,
    }
    table = np.column_stack([bearing, bypass, holes.diameter, width, thickness, end_distance])
    return [
        _strip(row, tuple(doubt for doubt, found in zip(doubts, flags, strict=True) if found))
        for row, flags in zip(table.tolist(), np.transpose(list(doubts.values())), strict=True)
    ]


def _share_behind(outline: Floats, cuts: Floats) -> Floats:
    """Of the area, that with x below each cut: the integral of min(x, cut) dy round the outline."""
    following = np.roll(outline, -1, axis=0)
    low, high = np.sort([outline[:, 0], following[:, 0]], axis=0)
    cuts = np.append(cuts, high.max())[:, None]
    part = np.clip((cuts - low) / np.maximum(high - low, 1e-12), 0, 1)
    mean = part * (low + part * (high - low) / 2) + (1 - part) * cuts
    areas = mean @ (following - outline)[:, 1]
    return np.asarray(areas[:-1] / areas[-1])


def _strip(row: list[float], doubts: tuple[str, ...]) -> Strip:
    bearing, bypass, diameter, width, thickness, _ = row
    fit = bearing_and_bypass(*row)
    estimate = Estimate(fit.value, fit.outside + doubts)
    if bypass:
        nominal = (bearing + abs(bypass)) / (width * thickness)
        return Strip(width, bearing, bypass, nominal, GROSS_STRESS, estimate)
    if bearing:
        return Strip(width, bearing, 0, bearing / (diameter * thickness), BEARING_STRESS, estimate)
    return Strip(width, 0, 0, None, None, estimate)


def _span(joint: Joint, index: int, pushes: Floats) -> Floats:
    """The direction in which a floating plate carries its load."""
    group = joint.stacks.group_index[joint.stacks.through[:, index]]
    resultants = sum_by(group, pushes[: len(group)], group.max() + 1)
    axes = plate_axes(joint.plates[index])
    if norm(resultants).max() <= 1e-6 * norm(pushes).sum():
        return axes[np.argmax(np.abs(pushes @ axes.T).sum(axis=0))]
    return unit(resultants[np.argmax(norm(resultants))])


def _room(
    plate: Plate,
    frame: Floats,
    centre: Floats,
    radius: Floats,
    order: Ints,
    first: Ints,
    stop: Ints,
) -> tuple[Floats, Floats, Floats, Floats]:
    """How far each strip reaches down and up; the whole section's width, and its middle.

    A strip ends at an edge, or half-way to the next hole of its row.
    """
    count = len(centre)
    line, _, distance, sense = plate.edges.turned(frame).crossings(centre, _UP)
    section = np.bincount(line, sense * distance, count).astype(float)
    middle = centre[:, 1] + np.bincount(line, sense * distance**2 / 2, count) / section
    hole, other = expand_ranges(first, stop)
    half_way = (centre[order[other], 1] - centre[hole, 1]) / 2
    if plate.ring:
        girth = section[hole]
        hole, distance = (
            np.tile(hole, 3),
            np.concatenate([half_way + k * girth / 2 for k in (-1, 0, 1)]),
        )
    else:
        hole, distance = np.concatenate([hole, line]), np.concatenate([half_way, distance])
    below, above = np.full((2, count), np.inf)
    for reach, sign in ((below, -1), (above, 1)):
        ahead = sign * distance > radius[hole] / 2
        np.minimum.at(reach, hole[ahead], sign * distance[ahead])
    return below, above, section, middle
