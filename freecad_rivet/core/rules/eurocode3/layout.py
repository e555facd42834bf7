"""Spacings, grips and lone rivets. EN 1993-1-8:2005, Table 3.3 and 3.6.1."""

import numpy as np

from ...geometry.arrays import Flags, Floats, levels
from ...geometry.plane import TOLERANCE, cross, unit
from ...model.defects import worst_finding
from ...model.joint import Joint
from ...model.options import Options
from ...model.orientation import away_from_joint, overhang
from ...model.rule_options import HAMMER, SHELTERED, WEATHERING
from ...results.records import ERROR, WARNING, Finding
from ...sharing.cases import Cases
from ...words.language import mark, tr
from ...words.units import MM
from ..spacing import all_round_findings, pitch_findings
from .distances import distances, group_axes
from .shear import single_shear

EDGE, ALONG, ACROSS = 1.2, 2.2, 2.4  # least distances, in holes
_NAME = "EN 1993-1-8"


def most_pitch(thickness: MM, options: Options, compressed: bool = False) -> MM:
    if options.exposure == SHELTERED and not compressed:
        return np.inf
    return min(14 * thickness, 175 if options.exposure == WEATHERING else 200)


def findings(cases: Cases, options: Options) -> list[Finding]:
    joint, hole, ways = cases.joint, cases.joint.stacks.bore, cases.ways
    one_way = ways.any(axis=2).all(axis=0) & (np.abs(cross(ways, ways[0])).max(axis=0) < 0.1)
    group = joint.stacks.group_index
    in_line = ways[0][group], np.where(one_way, ALONG / ACROSS, 1)[group]
    found = pitch_findings(joint, ACROSS * hole, _NAME, in_line)
    found += all_round_findings(cases, EDGE * hole, _NAME)
    compressed = _compressed(cases)
    if compressed.any() or options.exposure != SHELTERED:
        found += _open_pitches(joint, ways, options, compressed)
    if options.exposure != SHELTERED:
        found += [
            f for index in range(len(joint.plates)) for f in _far_edges(joint, index, options)
        ]
    return found + _grips(joint, options) + _lone_rivets(cases)


def _compressed(cases: Cases) -> Flags:
    """For each group, whether some load pushes a member into it."""
    joint, groups = cases.joint, cases.joint.stacks.groups
    if cases.loads[0].by_group is None:
        away = away_from_joint(joint.plates, groups, joint.roles.loaded)
        return np.full(len(groups), away is not None and (cases.ways @ away < -0.5).any())
    found = np.zeros(len(groups), dtype=bool)
    for index, group in enumerate(groups):
        pushes = cases.on_plates[:, joint.stacks.group_index == index].sum(axis=1)
        for plate in group.plates:
            away = away_from_joint(joint.plates, [group], [plate])
            found[index] |= away is not None and (unit(pushes[:, plate]) @ away > 0.5).any()
    return found


def _outer_thickness(joint: Joint) -> Floats:
    stacks = joint.stacks
    thickness = stacks.thickness * [plate.remaining for plate in joint.plates]
    ordered = np.take_along_axis(thickness, stacks.order, axis=1)
    return np.minimum(
        ordered[:, 0], ordered[np.arange(len(stacks)), stacks.through.sum(axis=1) - 1]
    )


def _open_pitches(joint: Joint, ways: Floats, options: Options, compressed: Flags) -> list[Finding]:
    """Between neighbouring rows, and between neighbouring lines."""
    stacks, outer, found = joint.stacks, _outer_thickness(joint), []
    widest, limit = np.zeros((2, len(stacks)))
    for index, (group, axes) in enumerate(zip(stacks.groups, group_axes(joint), strict=True)):
        mine = stacks.group_index == index
        limit[mine] = most_pitch(float(outer[mine].min()), options, compressed[index])
        loaded = (np.abs(ways[:, index] @ axes[:2].T) > 0.7).any(axis=0)
        step = _widest_step(group.points @ axes[:2].T, loaded, float(joint.diameter.min()) / 2)
        widest[mine] = joint.seam.widest_step if joint.seam else step
    every = np.arange(len(stacks))
    message = mark(
        "a pitch of {measured} is over the {limit} that EN 1993-1-8 allows in exposed or "
        "compressed plates."
    )
    found += worst_finding(
        joint, "open_pitch", ERROR, message, every, widest, limit, widest > limit + TOLERANCE
    )
    if compressed.any():
        fy = max(plate.material.yield_strength if plate.material else 235 for plate in joint.plates)
        stocky = np.where(compressed[stacks.group_index], 9 * np.sqrt(235 / fy) * outer, widest)
        message = mark(
            "a pitch of {measured} is over 9·ε·t, {limit}, so the plate may buckle between "
            "rivets. Check it as a strut of 0.6 times the pitch."
        )
        found += worst_finding(
            joint, "buckling", WARNING, message, every, widest, stocky, widest > stocky + TOLERANCE
        )
    return found


def _widest_step(points: Floats, loaded: Flags, tolerance: MM) -> MM:
    """From line to line, and along the lines that are longer or that a load follows."""
    (x, row), (y, line) = (levels(values, tolerance) for values in points.T)
    steps = [np.diff(x), np.diff(y)]
    for at, lines, counts in (
        (x[row], line, loaded[0] or len(x) >= len(y)),
        (y[line], row, loaded[1] or len(y) > len(x)),
    ):
        order = np.lexsort((at, lines))
        steps += [np.diff(at[order])[np.diff(lines[order]) == 0]] if counts else []
    return float(np.concatenate(steps).max(initial=0))


def _far_edges(joint: Joint, index: int, options: Options) -> list[Finding]:
    """Edges that lie on another plate, where water would creep in between."""
    near, stacks = distances(joint, index), np.flatnonzero(joint.stacks.through[:, index])
    thickness = float(_outer_thickness(joint)[stacks].min())
    most = max(8 * thickness, 125) if options.exposure == WEATHERING else 4 * thickness + 40
    side = joint.roles.side_of(index)
    lies_on = overhang(joint.plates, joint.stacks.groups, side, index, near.ways[0]) < 0.5
    nearest = np.nan_to_num(near.end.min(axis=0), posinf=0) * lies_on
    way = int(nearest.argmax())
    outermost = stacks[near.end[:, way] <= nearest[way] + TOLERANCE]
    message = mark("an edge lies {measured} from the rivets, and exposed steel is allowed {limit}.")
    sizes = np.full(len(outermost), nearest[way]), np.full(len(outermost), most)
    broken = sizes[0] > most + TOLERANCE
    return worst_finding(joint, "edge_distance", ERROR, message, outermost, *sizes, broken, index)


def _grips(joint: Joint, options: Options) -> list[Finding]:
    """3.6.1(16)."""
    grip, every = joint.stacks.topside - joint.stacks.underside, np.arange(len(joint.stacks))
    by_hammer, by_press = 4.5 * joint.diameter, 6.5 * joint.diameter
    limit = by_hammer if options.riveting == HAMMER else by_press
    too_long = grip > limit + TOLERANCE
    message = mark(
        "a grip of {measured} is over the {limit} that EN 1993-1-8 allows. Use larger rivets."
    )
    found = worst_finding(joint, "grip", ERROR, message, every, grip, limit, too_long)
    message = mark(
        "a grip of {measured} is over {limit}, so these must be set by press, not by hammer."
    )
    pressed = (grip > by_hammer + TOLERANCE) & ~too_long
    return found + worst_finding(joint, "grip", WARNING, message, every, grip, by_hammer, pressed)


def _lone_rivets(cases: Cases) -> list[Finding]:
    """3.6.1(10)."""
    joint, stacks = cases.joint, cases.joint.stacks
    alone = np.bincount(stacks.group_index, stacks.sound)[stacks.group_index] == 1
    rows = np.flatnonzero(alone & single_shear(joint) & cases.on_plates.any(axis=(0, 2, 3)))
    if not len(rows):
        return []
    message = tr("EN 1993-1-8 does not allow a single rivet in a single lap. Use two or more.")
    position = joint.head_of(int(rows[0]))
    return [Finding("single_rivet", ERROR, message, rivets=stacks.ids_of(rows), position=position)]
