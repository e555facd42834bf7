"""From the loads on a connection's parts to the forces on each joint's rivets."""

import numpy as np

from ..errors import MechanismError
from ..geometry.arrays import Floats, sum_by
from ..geometry.plane import cross, norm
from ..loads.applied import Load
from ..loads.diagram import Case, Diagram
from ..model.interfaces import Interface, interfaces_of
from ..model.joint import Joint
from ..model.overlap import shared_corners
from ..words import text
from ..words.language import tr
from .bodies import HELD, Bodies, Unheld, motions
from .held_ends import Span, spans_of, towards_rivets
from .prying import leg_of


def solve(diagram: Diagram) -> list[list[Load]]:
    """By joint and load case."""
    connection, spans = diagram.connection, spans_of(diagram)
    fixed = [k for k in diagram.fixed if k not in spans]
    free = [k for k in connection.parts if k not in (*fixed, *diagram.tied[1:])]
    body = {part: k for k, part in enumerate(free)}
    for part in diagram.tied:
        body[part] = body[diagram.tied[0]]
    interfaces = [
        each for k, joint in enumerate(connection.joints) for each in interfaces_of(joint, k)
    ]
    sides, contacts = [], []
    for row, each in enumerate(interfaces):
        joint = connection.joints[each.plane]
        walls = [joint.plates[k] for k in (each.lower, each.upper)]
        pair = [_motions(diagram, joint, each, k) for k in (each.lower, each.upper)]
        sides.append([(body.get(wall.part, HELD), m) for wall, m in zip(walls, pair, strict=True)])
        if _is_backed(joint, each):
            contacts.append((row, shared_corners(*walls) - each.centre))

    rivets = np.vstack([part.rivets for part in connection.parts.values()])
    radius = max(norm(rivets - connection.centre).max(), connection.joints[0].diameter.max())
    applied = np.array([_on_bodies(diagram, case, body, spans) for case in diagram.cases])
    grounded = {
        body[part]: np.sum([span.spring(connection.centre) for span in own], axis=0)
        for part, own in spans.items()
    }
    passed = np.zeros((len(applied), len(interfaces), 6))
    try:
        if free:
            passed = Bodies(interfaces, sides, len(free), radius, grounded).passed(
                applied, contacts
            )
    except Unheld:
        raise MechanismError(
            tr(
                "The connection is a mechanism: the loads would move {names}. Add a rivet or a "
                "support, or put the force's line through the rivets there are.",
                names=text.names(connection.parts[k].name for k in free),
            )
        ) from None
    return [
        _loads_on(
            joint,
            diagram,
            [(e, passed[:, k]) for k, e in enumerate(interfaces) if e.plane == plane],
        )
        for plane, joint in enumerate(connection.joints)
    ]


def _motions(diagram: Diagram, joint: Joint, interface: Interface, index: int) -> Floats:
    """Each wall takes its rivets at its own middle, so a plain lap does not bend."""
    plate, axes = joint.plates[index], joint.surface.axes_at(interface.centre)
    middle = joint.surface.to_global(interface.centre, (plate.bottom + plate.top) / 2)
    found = motions(axes, middle - diagram.connection.centre)
    found[:2, 3:] += axes[:2] @ diagram.offsets.get(plate.part, np.zeros((3, 3))).T
    return found


def _is_backed(joint: Joint, interface: Interface) -> bool:
    """A cleat's heel presses hard on a web that has another part behind it."""
    rows = joint.stacks.planes[0][interface.planes]
    return any(
        not joint.stacks.outer[rows, web].any() and leg_of(joint, cleat) is not None
        for web, cleat in ((interface.lower, interface.upper), (interface.upper, interface.lower))
    )


def _on_bodies(
    diagram: Diagram, case: Case, body: dict[int, int], spans: dict[int, list[Span]]
) -> Floats:
    count = len(set(body.values()))
    found = np.zeros((count + 1, 6))  # the last is the ground
    for action in case.actions:
        if len(action.places) > 1 or any(place.part in spans for place in action.places):
            for place, loads in zip(action.places, action.on_places, strict=True):
                found[body.get(place.part, HELD)] += towards_rivets(
                    spans.get(place.part, []), place.points, loads
                )
        else:
            part = action.places[0].part if action.places else diagram.tied[0]
            found[body.get(part, HELD)] += action.wrench
    found[:, 3:] -= np.cross(diagram.connection.centre, found[:, :3])
    return found[:count]


def _loads_on(joint: Joint, diagram: Diagram, passed: list[tuple[Interface, Floats]]) -> list[Load]:
    on_planes = np.zeros((len(diagram.cases), len(joint.stacks.planes[0]), 2))
    for each, forces in passed:
        on_planes[:, each.planes] = each.on_planes(forces)
    found = []
    for k, case in enumerate(diagram.cases):
        lifts = {
            (each.lower, each.upper): forces[k, 3:] + forces[k, 3] * np.append(0, each.centre)
            for each, forces in passed
            if forces[k, 3:].any()
        }
        groups = _by_group(joint, on_planes[k])
        most = groups[norm(groups[:, :2]).argmax()]
        found.append(
            Load(
                most[:2],
                float(most[2]),
                case.size,
                case.applied,
                case.given,
                name=case.name,
                on_planes=on_planes[k],
                by_group=groups,
                lifts=lifts,
            )
        )
    return found


def _by_group(joint: Joint, on_planes: Floats) -> Floats:
    """The force and moment of each group on the plate that takes most, about its own centre."""
    stacks = joint.stacks
    stack, lower, upper = stacks.planes
    group, plates = stacks.group_index[stack], len(joint.plates)
    centres = np.array([each.points.mean(axis=0) for each in stacks.groups])
    loads = np.column_stack([on_planes, cross(stacks.position[stack] - centres[group], on_planes)])
    sums = sum_by(group * plates + lower, loads, len(centres) * plates)
    sums -= sum_by(group * plates + upper, loads, len(centres) * plates)
    sums = sums.reshape(len(centres), plates, 3)
    sums[..., :2] *= (norm(sums[..., :2]) > 1e-8 * norm(on_planes).sum())[..., None]
    sizes = norm(sums / (1, 1, joint.diameter.max()))
    most = np.argmax(sizes >= sizes.max(axis=1, keepdims=True) * (1 - 1e-6), axis=1)
    return np.asarray(sums[np.arange(len(centres)), most])
