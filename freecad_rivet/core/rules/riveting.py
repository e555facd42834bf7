"""What the shop needs to know: lengths, hot or cold, heads that suit the sheet, and tightness."""

import numpy as np

from ..catalog.materials import STEEL
from ..catalog.rivets import BLIND, SOLID
from ..geometry.arrays import Floats, levels
from ..geometry.plane import TOLERANCE, cross, norm
from ..loads.running import SeamLine
from ..model.defects import worst_finding
from ..model.joint import Joint, Roles, Stacks
from ..model.options import STRENGTH, Options
from ..results.records import ERROR, NOTE, WARNING, Finding
from ..words import text
from ..words.language import mark, tr
from ..words.units import MM

_COLD_BY_HAND, _COLD_BY_MACHINE = 6.35, 10.0  # mm
# K of the boiler rule for the largest tight pitch, for 1, 2, 3... rivets in a pitch.
_LAP, _ONE_COVER, _TWO_COVERS = (
    (1.31, 2.62, 3.47, 4.17),
    (1.53, 3.06, 4.05),
    (1.75, 3.5, 4.63, 5.52, 6.0),
)


def rivet_lengths(joint: Joint, options: Options) -> Floats:
    if options.length:
        return np.full(len(joint.stacks), options.length)
    return joint.rivet_type.length_for(
        joint.stacks.topside - joint.stacks.underside, joint.diameter
    )


def riveting_findings(joint: Joint, options: Options) -> list[Finding]:
    return [
        *_lengths(joint, options),
        *_heads(joint, options),
        *_method(joint),
        *(_tightness(joint) if options.purpose != STRENGTH else ()),
        *(_bare_stretches(joint) if options.must_be_tight else ()),
    ]


def _lengths(joint: Joint, options: Options) -> list[Finding]:
    kind, every = joint.rivet_type, np.arange(len(joint.stacks))
    grip, length = joint.stacks.topside - joint.stacks.underside, rivet_lengths(joint, options)
    found = []
    if kind.body == BLIND:
        sizes = list(zip(joint.diameter.tolist(), length.tolist(), strict=True))
        ranges = {size: kind.grip_range(*size) or (np.nan, np.nan) for size in set(sizes)}
        least, most = np.array([ranges[size] for size in sizes]).T
        known = ~np.isnan(most)
        limit = np.where(known, np.clip(grip, least, most), grip)
        message = mark(
            "a grip of {measured} lies outside the rivet's range, which ends at {limit}."
        )
        found += worst_finding(
            joint,
            "grip_range",
            ERROR,
            message,
            every,
            grip,
            limit,
            np.abs(grip - limit) > TOLERANCE,
        )
        message = mark(
            "no grip range is known for this size and length. Confirm that it takes {measured}."
        )
        found += worst_finding(joint, "grip_range", WARNING, message, every, grip, grip, ~known)
        every, grip, length = every[~known], grip[~known], length[~known]
    needed = kind.needed_length(grip, joint.diameter[every])
    message = mark("a rivet {measured} long is too short to form its head, which takes {limit}.")
    found += worst_finding(
        joint, "short_rivet", ERROR, message, every, length, needed, length < needed - TOLERANCE
    )
    if kind.lengths and not options.length:
        longest = np.full(len(every), kind.lengths[-1])
        message = mark("a length of {measured} is beyond stock, which ends at {limit}.")
        found += worst_finding(
            joint, "stock_length", WARNING, message, every, length, longest, length > longest
        )
    return found


def head_plates(stacks: Stacks, flip: bool) -> np.ndarray:
    """For each stack, the plate under the factory head."""
    return stacks.order[np.arange(len(stacks)), 0 if flip else stacks.through.sum(axis=1) - 1]


def _heads(joint: Joint, options: Options) -> list[Finding]:
    kind, stacks, every = joint.rivet_type, joint.stacks, np.arange(len(joint.stacks))
    found = []
    if kind.thickest_sheet:
        sheet, limit = stacks.thickness.max(axis=1), np.full(len(stacks), kind.thickest_sheet)
        message = mark(
            "this head suits sheets up to {limit}, and one here is {measured}. Choose a round head."
        )
        found += worst_finding(
            joint, "head_type", WARNING, message, every, sheet, limit, sheet > limit + TOLERANCE
        )
    if kind.flush:
        sizes = {d: kind.size(d).head_height for d in set(joint.diameter.tolist())}
        cone = np.array([sizes[d] for d in joint.diameter.tolist()])
        recess = stacks.recess[every, head_plates(stacks, options.flip)]
        message = mark(
            "the plate under the head is countersunk {measured} deep, and the head needs "
            "{limit}. Countersink it, flip the rivets, or choose a protruding head."
        )
        found += worst_finding(
            joint, "head_type", ERROR, message, every, recess, cone, recess < 0.7 * cone
        )
    return found


def _method(joint: Joint) -> list[Finding]:
    largest, material = float(joint.diameter.max()), joint.rivet_material
    if joint.rivet_type.body != SOLID:
        return []
    is_steel = material is None or material.family == STEEL
    size, severity = text.length(largest), NOTE
    if largest <= _COLD_BY_HAND + TOLERANCE:
        message = tr("Rivets of {size} can be set cold, by hand.", size=size)
    elif largest <= _COLD_BY_MACHINE:
        message = tr(
            "Rivets of {size} can be set cold by machine, or hot if they are of steel.", size=size
        )
    elif is_steel:
        message = tr(
            "Rivets of {size} are too large to set cold: steel ones are set hot.", size=size
        )
    else:
        message, severity = (
            tr("Rivets of {size} are too large to set cold with usual machines.", size=size),
            WARNING,
        )
    return [Finding("riveting", severity, message, measured=largest)]


def tight_pitch(thickness: MM, rows: int, plates_in_stack: int, is_butt: bool) -> MM:
    """The largest pitch that can be caulked tight: K·t + 41.28 mm. Indian Boiler Regulations."""
    factors = _TWO_COVERS if is_butt and plates_in_stack > 2 else _ONE_COVER if is_butt else _LAP
    return factors[min(rows, len(factors)) - 1] * thickness + 41.28


def main_thickness(thicknesses: list[MM], roles: Roles) -> MM:
    return min(thicknesses[k] for k in roles.loaded + roles.held)


def _tightness(joint: Joint) -> list[Finding]:
    thickness = main_thickness(
        [plate.thickness * plate.remaining for plate in joint.plates], joint.roles
    )
    stacks, found = joint.stacks, []
    for index, group in enumerate(stacks.groups):
        rows = np.flatnonzero((stacks.group_index == index) & stacks.sound)
        count, pitch = (
            joint.seam[:2]
            if joint.seam
            else _rows_and_pitch(stacks.position[rows], float(joint.diameter.min()))
        )
        limit = tight_pitch(thickness, count, len(group.plates), len(stacks.groups) > 1)
        pitch *= 1 if not joint.seam or stacks.sound.all() else 2
        message = mark("a pitch of {measured} is too open to be made tight; the most is {limit}.")
        sizes = np.full(len(rows), pitch), np.full(len(rows), limit)
        found += worst_finding(
            joint, "tightness", ERROR, message, rows, *sizes, sizes[0] > limit + TOLERANCE
        )
    message = tr(
        "The largest tight pitch follows a boiler rule whose factors were seen only second-hand."
    )
    return [*found, Finding("unconfirmed_data", WARNING, message)]


def _bare_stretches(joint: Joint) -> list[Finding]:
    """A close pitch seals nothing where the rows stop short of the lap's ends, or run across it."""
    thickness = main_thickness([p.thickness * p.remaining for p in joint.plates], joint.roles)
    stacks, seam, found = joint.stacks, SeamLine(joint, pressurised=True), []
    severity = WARNING if joint.seam else ERROR  # another seam may close what this one leaves
    message = mark("{measured} of the seam has no rivet, and a tight one allows {limit}.")
    for index, group in enumerate(stacks.groups):
        rows = np.flatnonzero((stacks.group_index == index) & stacks.sound)
        if not len(rows):
            continue
        points = stacks.position[rows]
        count = len(levels(points @ seam.across, float(joint.diameter.min()) / 2)[0])
        limit = tight_pitch(thickness, count, len(group.plates), len(stacks.groups) > 1)
        sizes = np.full(len(rows), seam.bare_stretch(points)), np.full(len(rows), limit)
        found += worst_finding(
            joint, "tightness", severity, message, rows, *sizes, sizes[0] > limit + TOLERANCE
        )
    return found


def _rows_and_pitch(points: Floats, diameter: MM) -> tuple[int, MM]:
    """Of a straight seam, taken to run the long way: its rows, and the widest pitch in any."""
    if len(points) < 2:
        return 1, 0.0
    ways = (points - points[0])[np.argsort(norm(points - points[0]))[1:12]]
    ways /= norm(ways)[:, None]
    along = min(ways, key=lambda way: float(np.ptp(cross(points, way))))
    _, row = levels(cross(points, along), diameter / 2)
    order = np.lexsort((points @ along, row))
    steps = np.diff((points @ along)[order])[np.diff(row[order]) == 0]
    return int(row.max()) + 1, float(steps.max(initial=0))
