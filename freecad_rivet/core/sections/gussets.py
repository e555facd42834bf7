"""Where a member's force spreads into the plate that it is riveted to, after Whitmore."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Floats, Ints
from ..geometry.plane import Boundary, frame_along
from ..model.joint import Joint
from ..model.orientation import away_from_joint
from ..model.overlap import convex_hull
from .view import LEFT, UP

SPREAD = float(np.tan(np.radians(30)))
_TWO_ROWS, _ROOM_BEHIND = 2, 3  # holes


@dataclass(frozen=True, eq=False)
class Whitmore:
    """The section at a member's last row of rivets."""

    plate: int
    rows: Ints  # the member's rivets
    away: Floats  # along the member
    gauge: float
    length: float  # from its first row to its last
    beyond_edges: float  # the part of the spread that lies off the plate
    holes: float  # the width that they take
    thickness: float
    ends: Floats
    tears: bool  # False where the plate's other sections cover it
    strut: float  # from its middle to the next line of rivets or the edge; zero if it is no strut


def whitmore_sections(joint: Joint) -> Iterator[Whitmore]:
    for number, group in enumerate(joint.stacks.groups):
        rows = np.flatnonzero(joint.stacks.group_index == number)
        ways = {k: away_from_joint(joint.plates, [group], [k]) for k in group.plates}
        for plate in group.plates if not joint.plates[group.plates[0]].ring else ():
            members = [(k, way) for k, way in ways.items() if k != plate and way is not None]
            # A part that leaves the same way is the member's twin, not its gusset.
            own = ways[plate]
            members = [(k, way) for k, way in members if own is None or own @ way < 0.99]
            if members and (found := _section(joint, rows, plate, *members[0])):
                yield found


def _chord(edges: Boundary, point: Floats) -> tuple[float, float]:
    below, above = (float(edges.first_exit(point[None], way)[0][0]) for way in (-UP, UP))
    return point[1] - below, point[1] + above


def _section(joint: Joint, rows: Ints, index: int, member: int, away: Floats) -> Whitmore | None:
    plate, frame, stacks = joint.plates[index], frame_along(away), joint.stacks
    points, hole = stacks.centre[rows, index] @ frame, float(stacks.hole[rows, index].max())
    (last, low), (first, high) = points.min(axis=0), points.max(axis=0)
    middle, outline = np.array([last, (low + high) / 2]), Boundary.of([plate.outline @ frame])
    bottom, top = _chord(outline, middle)
    behind = float(outline.first_exit(middle[None], LEFT)[0][0])
    if not np.isfinite(top - bottom + behind) or behind < _ROOM_BEHIND * hole:
        return None
    own = _chord(Boundary.of([joint.plates[member].outline @ frame]), middle)
    is_wider = top - bottom > own[1] - own[0] + hole
    # A gusset is wider than its member. A cover is a strut between its groups, however narrow.
    is_strut = is_wider or (joint.roles.floats(index) and index in joint.cut_whole)
    if not is_strut:
        return None

    length = max(first - last, _TWO_ROWS * hole)
    reach = (high - low) / 2 + length * SPREAD
    ends = np.array([(last, max(middle[1] - reach, bottom)), (last, min(middle[1] + reach, top))])
    edges, span = plate.edges.turned(frame), float(ends[1, 1] - ends[0, 1])
    width = float(edges.mean_thickness(ends[:1], ends[1:])[0] / edges.thickness[0]) * span
    area = float(plate.wall.turned(frame).mean_thickness(ends[:1], ends[1:])[0]) * span
    holes = stacks.in_plate(index)[1] + plate.idle
    x, y = (holes.centre @ frame).T
    chords = np.sqrt(np.maximum(1 - (2 * (x - last) / holes.diameter) ** 2, 0))
    lost = (holes.cut_area * chords)[(y > ends[0, 1]) & (y < ends[1, 1])].sum() * plate.remaining
    return Whitmore(
        index,
        rows,
        away,
        float(high - low),
        float(length),
        max(2 * reach - width, 0),
        float(lost * width / area),
        area / width,
        ends @ frame.T,
        is_wider and first - last >= _TWO_ROWS * hole and span < top - bottom - 1e-6,
        0.0
        if plate.legs or joint.surface.is_curved
        else _strut(joint, rows, index, frame, middle, behind),
    )


def _strut(
    joint: Joint, rows: Ints, index: int, frame: Floats, middle: Floats, to_edge: float
) -> float:
    stacks, found = joint.stacks, [to_edge]
    for number, group in enumerate(stacks.groups):
        if index in group.plates and number != stacks.group_index[rows[0]]:
            points = group.points @ frame
            _, _, distance, _ = Boundary.of([convex_hull(points)]).crossings(middle[None], LEFT)
            in_line = np.abs(points[:, 1] - middle[1]) < joint.diameter.max()
            found += [*distance, *(middle[0] - points[in_line, 0])]
    return float(min(distance for distance in found if distance > 0))
