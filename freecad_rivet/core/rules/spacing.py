"""Findings for least spacings, whichever rule set asks for them."""

import numpy as np

from ..geometry.arrays import Floats, Ints, close_pairs
from ..geometry.plane import TOLERANCE, cross, norm
from ..model.edge_distances import ellipse_breaches
from ..model.joint import Joint
from ..results.records import ERROR, Dimension, Finding
from ..sharing.cases import Cases
from ..words import text
from ..words.language import tr

_MOST_DIMENSIONS = 200


def pitch_findings(
    joint: Joint, least: Floats, rule: str, in_line: tuple[Floats, Floats] | None = None
) -> list[Finding]:
    """Two rivets in one plate need the larger of their `least` distances between centres.

    `in_line` gives each rivet a direction, and the share of that distance that will do along it.
    """
    stacks = joint.stacks
    first, second = close_pairs(stacks.position, stacks.position, float(least.max()))
    measured = norm(stacks.position[first] - stacks.position[second])
    limit = np.maximum(least[first], least[second])
    if in_line:
        aside = np.abs(cross(stacks.position[first] - stacks.position[second], in_line[0][first]))
        limit = limit * np.where(aside < 0.1 * measured, in_line[1][first], 1)
    same_plate = (stacks.through[first] & stacks.through[second]).any(axis=1)
    broken = np.flatnonzero((first < second) & same_plate & (measured < limit - TOLERANCE))
    if not len(broken):
        return []
    broken = broken[np.argsort((measured / limit)[broken].round(9), kind="stable")]
    dimensions = tuple(
        Dimension(
            joint.head_of(first[k]), joint.head_of(second[k]), float(measured[k]), float(limit[k])
        )
        for k in broken[:_MOST_DIMENSIONS]
    )
    ids = stacks.ids_of(np.concatenate([first[broken], second[broken]]))
    return [_finding("pitch", tr("Pitch"), None, ids, dimensions, rule)]


def all_round_findings(cases: Cases, least: Floats, rule: str) -> list[Finding]:
    """The same distance to every edge. Those that the largest load runs towards are the ends."""
    joint, found = cases.joint, []
    by_group = cases.ways[norm(cases.force).argmax()]
    by_group = np.where(by_group.any(axis=1, keepdims=True), by_group, (1.0, 0.0))
    for plate in range(len(joint.plates)):
        stacks = np.flatnonzero(joint.stacks.through[:, plate])
        ways = by_group[joint.stacks.group_index[stacks]]
        found += edge_findings(joint, plate, stacks, ways, least[stacks], least[stacks], rule)
    return found


def edge_findings(
    joint: Joint, plate: int, stacks: Ints, directions: Floats, end: Floats, edge: Floats, rule: str
) -> list[Finding]:
    """An ellipse with semi-axes `end` along each direction and `edge` across it must fit."""
    centres = joint.stacks.centre[stacks, plate]
    breaches = ellipse_breaches(joint.plates[plate], centres, directions, end, edge)
    found = []
    for code, title, ahead in (
        ("end_distance", tr("End distance"), True),
        ("edge_distance", tr("Edge distance"), False),
    ):
        broken = np.flatnonzero(breaches.ahead == ahead)
        broken = broken[np.argsort((breaches.measured / breaches.limit)[broken], kind="stable")]
        rows = stacks[breaches.hole[broken]]
        broken = broken[np.sort(np.unique(rows, return_index=True)[1])]
        dimensions = tuple(
            Dimension(
                joint.point_on(plate, centres[breaches.hole[k]]),
                joint.point_on(plate, breaches.point[k]),
                float(breaches.measured[k]),
                float(breaches.limit[k]),
            )
            for k in broken[:_MOST_DIMENSIONS]
        )
        if dimensions:
            ids = joint.stacks.ids_of(rows)
            found.append(_finding(code, title, joint.plates[plate].name, ids, dimensions, rule))
    return found


def _finding(
    code: str,
    title: str,
    plate: str | None,
    ids: tuple[int, ...],
    dimensions: tuple[Dimension, ...],
    rule: str,
) -> Finding:
    worst = dimensions[0]
    place = f' ("{plate}")' if plate else ""
    message = tr(
        "{title}{place} is {measured} where {rule} asks for {limit} ({ids}).",
        title=title,
        place=place,
        measured=text.length(worst.measured),
        rule=rule,
        limit=text.length(worst.limit),
        ids=text.rivets(ids),
    )
    return Finding(
        code, ERROR, message, plate, ids, worst.measured, worst.limit, worst.start, dimensions
    )
