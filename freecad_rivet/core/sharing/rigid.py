"""Rigid plates on elastic rivets: equal shares and the elastic method, for any stack."""

import numpy as np

from ..errors import MechanismError
from ..geometry.plane import norm
from ..loads.applied import Load
from ..loads.forces import Forces
from ..model.interfaces import interfaces_of
from ..model.joint import Joint
from ..model.options import Options
from ..words import text
from ..words.language import tr
from .bodies import HELD, Bodies, Unheld, motions


def share(joint: Joint, load: Load, options: Options) -> Forces:
    """The connection's solve, for one joint laid flat with its loaded plates as one body."""
    if load.on_planes is not None:
        return Forces(joint.stacks, load.on_planes)
    roles, interfaces = joint.roles, interfaces_of(joint)
    floating = [k for k in range(len(joint.plates)) if roles.floats(k)]
    body = {k: 1 + n for n, k in enumerate(floating)} | dict.fromkeys(roles.loaded, 0)
    sides = []
    for each in interfaces:
        motion = motions(np.eye(3), np.append(each.centre - joint.centroid, 0))
        sides.append([(body.get(plate, HELD), motion) for plate in (each.lower, each.upper)])
    radius = max(norm(joint.stacks.position - joint.centroid).max(), joint.diameter.max())
    applied = np.zeros((1, 1 + len(floating), 6))
    applied[0, 0, [0, 1, 5]] = *load.force, load.moment
    try:
        passed = Bodies(interfaces, sides, 1 + len(floating), radius).passed(applied)
    except Unheld:
        raise MechanismError(_why_free(joint)) from None
    on_planes = np.zeros((len(joint.stacks.planes[0]), 2))
    for row, each in enumerate(interfaces):
        on_planes[each.planes] = each.on_planes(passed[:, row])[0]
    return Forces(joint.stacks, on_planes)


def _why_free(joint: Joint) -> str:
    stack, lower, upper = joint.stacks.planes
    sound = joint.stacks.sound[stack]
    links = set(zip(lower[sound].tolist(), upper[sound].tolist(), strict=True))
    reached = set(joint.roles.loaded)
    for _ in joint.plates:
        reached |= {plate for link in links if reached & set(link) for plate in link}
    loaded = text.names(joint.plates[k].name for k in joint.roles.loaded)
    if not reached & set(joint.roles.held):
        held = text.names(joint.plates[k].name for k in joint.roles.held)
        return tr(
            "The joint is a mechanism: no sound rivets lead from {loaded} to {held}. Add the "
            "plate that connects them, or change the roles.",
            loaded=loaded,
            held=held,
        )
    return tr(
        "The joint is a mechanism: the load would turn {loaded} about a single rivet. Add a "
        "rivet, or put the force's line through the one there is.",
        loaded=loaded,
    )
