"""Faults of the joint as built, whatever the rules: each a finding with its measured value."""

import numpy as np

from ..geometry.arrays import Flags, Floats, Ints, close_pairs
from ..geometry.plane import TOLERANCE, Boundary, norm
from ..results.records import ERROR, WARNING, Finding
from ..words import text
from ..words.language import mark, tr
from .joint import RIVET_STATES, SOUND, Joint, Stacks
from .plate import Plate

CONTACT = 0.02  # mm; plates closer than this touch
_LOOSE_HOLE, _OVERSIZE_HOLE = 1.10, 1.16  # hole over shank
IN_LINE = 0.02  # mm between the centres of two holes
_DEEPEST_COUNTERSINK = 2 / 3  # of the sheet
_LONG_GRIP = 5  # diameters


def defects(joint: Joint) -> list[Finding]:
    searches = (_gaps, _misaligned, _oversize_holes, _knife_edges, _heads, _long_grips, _marks)
    return [finding for search in searches for finding in search(joint)]


def worst_finding(
    joint: Joint,
    code: str,
    severity: str,
    message: str,
    stacks: Ints,
    measured: Floats,
    limit: Floats,
    broken: Flags,
    plate: int | None = None,
) -> list[Finding]:
    """One finding for all the `broken` entries. `message` may use {measured} and {limit}."""
    if not broken.any():
        return []
    worst = int(np.argmax(np.where(broken, np.abs(measured - limit), -1).round(6)))
    ids = joint.stacks.ids_of(stacks[broken])
    # Labels are the user's text and may hold braces, so they are never part of a template.
    subject = "" if plate is None else f'"{joint.plates[plate].name}", '
    words = tr(message, measured=text.length(measured[worst]), limit=text.length(limit[worst]))
    place = f"{subject}{text.rivets(ids)}"
    return [
        Finding(
            code,
            severity,
            f"{place[0].upper()}{place[1:]}: {words}",
            None if plate is None else joint.plates[plate].name,
            ids,
            float(measured[worst]),
            float(limit[worst]),
            joint.head_of(int(stacks[worst])),
        )
    ]


def _gaps(joint: Joint) -> list[Finding]:
    stack, lower, _ = joint.stacks.planes
    gaps = joint.stacks.gaps
    message = mark("a gap of {measured} lies between this plate and the next, so the rivets bend.")
    return [
        finding
        for plate in np.unique(lower[gaps > CONTACT]).tolist()
        for finding in worst_finding(
            joint,
            "gap",
            WARNING,
            message,
            stack,
            gaps,
            np.zeros_like(gaps),
            (gaps > CONTACT) & (lower == plate),
            plate,
        )
    ]


def _oversize_holes(joint: Joint) -> list[Finding]:
    found = []
    every = np.arange(len(joint.stacks))
    usual = _LOOSE_HOLE * joint.diameter
    for plate in range(len(joint.plates)):
        hole = joint.stacks.hole[:, plate]
        oversize = hole > _OVERSIZE_HOLE * joint.diameter + TOLERANCE
        message = mark(
            "a hole of {measured} is too large for its rivet to fill; {limit} is the usual most. "
            "Give the rivet's real diameter, or correct the hole."
        )
        found += worst_finding(
            joint, "oversize_hole", ERROR, message, every, hole, usual, oversize, plate
        )
        loose = (hole > usual + TOLERANCE) & ~oversize
        message = mark("a hole of {measured} is loose on its rivet; {limit} is the usual most.")
        found += worst_finding(
            joint, "oversize_hole", WARNING, message, every, hole, usual, loose, plate
        )
    return found


def _long_grips(joint: Joint) -> list[Finding]:
    grip, limit = joint.stacks.topside - joint.stacks.underside, _LONG_GRIP * joint.diameter
    message = mark(
        "a grip of {measured} exceeds five diameters, {limit}. The shank may not fill its hole."
    )
    every = np.arange(len(grip))
    return worst_finding(
        joint, "long_grip", WARNING, message, every, grip, limit, grip > limit + TOLERANCE
    )


def _misaligned(joint: Joint) -> list[Finding]:
    stacks = joint.stacks
    stack, lower, upper = stacks.planes
    offset = norm(stacks.centre[stack, lower] - stacks.centre[stack, upper])
    play = (stacks.hole[stack, lower] + stacks.hole[stack, upper]) / 2 - joint.diameter[stack]
    blocked = offset > np.maximum(play, IN_LINE) + TOLERANCE
    found = []
    for severity, broken, message in (
        (
            ERROR,
            blocked,
            mark(
                "holes are {measured} out of line; the rivet passes only up to {limit}. Line "
                "them up, or ream them."
            ),
        ),
        (
            WARNING,
            (offset > IN_LINE) & ~blocked,
            mark("holes are {measured} out of line; the rivet still passes, up to {limit}."),
        ),
    ):
        found += worst_finding(joint, "misaligned", severity, message, stack, offset, play, broken)
    return found


def _knife_edges(joint: Joint) -> list[Finding]:
    found = []
    every = np.arange(len(joint.stacks))
    for index, plate in enumerate(joint.plates):
        depth = joint.stacks.recess[:, index]
        thickness = joint.stacks.thickness[:, index] * plate.remaining
        limit = _DEEPEST_COUNTERSINK * thickness
        deep = depth > limit + TOLERANCE
        sharp = deep & (depth > thickness - TOLERANCE)
        for severity, broken, message in (
            (
                ERROR,
                sharp,
                mark(
                    "a countersink {measured} deep leaves a knife edge; {limit} is the usual most."
                ),
            ),
            (
                WARNING,
                deep & ~sharp,
                mark(
                    "a countersink {measured} deep leaves little bore; {limit} is the usual most."
                ),
            ),
        ):
            found += worst_finding(
                joint, "knife_edge", severity, message, every, depth, limit, broken, index
            )
    return found


def head_sizes(joint: Joint) -> tuple[Floats, Floats]:
    """The radius and height of the room that each rivet's heads need."""
    diameters, index = np.unique(joint.diameter, return_inverse=True)
    sizes = [joint.rivet_type.size(float(diameter)) for diameter in diameters]
    table = np.array([(size.head_diameter / 2, size.head_height) for size in sizes])
    return table[index, 0], np.maximum(table[index, 1], joint.diameter / 2)  # for the formed head


def head_room(plate: Plate, stacks: Stacks, radius: Floats, height: Floats) -> Floats:
    """From each rivet's axis to where this plate's part stands in the way of a head."""
    room = np.full(len(stacks), np.inf)
    rise = CONTACT + (plate.slope * radius + plate.thickness / 4) * (plate.slope > 0)
    for layer in plate.slices:
        above = (layer.top > stacks.topside + rise) & (layer.bottom < stacks.topside + height)
        below = (layer.bottom < stacks.underside - rise) & (layer.top > stacks.underside - height)
        rows = np.flatnonzero(above | below)
        if len(rows) and layer.loops:
            obstacle, centres = Boundary.of(layer.loops), stacks.position[rows]
            distance = norm(obstacle.nearest(centres) - centres) * ~obstacle.contains(centres)
            room[rows] = np.minimum(room[rows], distance)
    return room


def _heads(joint: Joint) -> list[Finding]:
    stacks = joint.stacks
    radius, height = head_sizes(joint)
    every, room = np.arange(len(stacks)), np.full(len(stacks), np.inf)
    first, second = close_pairs(stacks.position, stacks.position, 2 * float(radius.max()))
    first, second = first[first != second], second[first != second]
    np.minimum.at(
        room, first, norm(stacks.position[first] - stacks.position[second]) - radius[second]
    )
    message = mark(
        "a head would hit its neighbour: {measured} from the centre is free, {limit} needed."
    )
    found = worst_finding(
        joint, "head_clearance", ERROR, message, every, room, radius, room < radius - TOLERANCE
    )
    for index, plate in enumerate(joint.plates):
        room = head_room(plate, stacks, radius, height)
        if (
            not plate.layers and not plate.legs
        ):  # a rolled sheet climbs, but not over its own rivets
            room[stacks.through[:, index]] = np.inf
        message = mark(
            "a head would hit a wall or bend: {measured} from the centre is free, {limit} needed."
        )
        hit = room < radius - TOLERANCE
        found += worst_finding(
            joint, "head_clearance", ERROR, message, every, room, radius, hit, index
        )
    return found


def _marks(joint: Joint) -> list[Finding]:
    found = []
    for index, state in enumerate(RIVET_STATES):
        rows = np.flatnonzero(joint.stacks.state == index)
        if state != SOUND and len(rows):
            ids = joint.stacks.ids_of(rows)
            message = tr(
                "Marked as {state}, and carrying nothing: {ids}.",
                state=tr(state),
                ids=text.rivets(ids),
            )
            position = joint.head_of(int(rows[0]))
            found.append(Finding(f"{state}_rivet", WARNING, message, rivets=ids, position=position))
    return found
