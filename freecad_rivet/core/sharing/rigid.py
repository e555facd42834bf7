"""Rigid plates on elastic rivets: equal shares and the elastic method, for any stack."""

import numpy as np

from ..errors import MechanismError
from ..geometry.plane import norm, quarter_turn
from ..loads.applied import Load
from ..loads.forces import Forces
from ..model.joint import Joint
from ..model.options import Options
from ..words import text
from ..words.language import tr


def share(joint: Joint, load: Load, options: Options) -> Forces:
    """Each shear plane is a spring as stiff as its area. Each plate slides and turns as a body."""
    stack, lower, upper = joint.stacks.planes
    stiffness = joint.diameter[stack] ** 2 * joint.stacks.sound[stack]
    offset = joint.stacks.position[stack] - joint.centroid
    # Turning is measured as travel at this radius, which keeps the system well scaled.
    radius = max(float(norm(offset).max()), float(joint.diameter.max()))
    motion = np.zeros((len(stack), 2, 3))
    motion[:, :, :2] = np.eye(2)
    motion[:, :, 2] = quarter_turn(offset) / radius

    floating = [k for k in range(len(joint.plates)) if joint.roles.floats(k)]
    moves_with = np.zeros((len(joint.plates), 1 + len(floating)))
    moves_with[list(joint.roles.loaded), 0] = 1
    moves_with[floating, np.arange(1, 1 + len(floating))] = 1
    relative = moves_with[upper] - moves_with[lower]
    slip = (relative[:, None, :, None] * motion[:, :, None, :]).reshape(2 * len(stack), -1)

    system = slip.T @ (np.repeat(stiffness, 2)[:, None] * slip)
    applied = np.zeros(len(system))
    applied[:3] = *load.force, load.moment / radius
    # A single rivet leaves a plate free to turn, which is harmless unless the load turns it.
    travel = np.linalg.lstsq(system, applied, rcond=1e-12)[0]
    if norm(system @ travel - applied) > 1e-6 * norm(applied):
        raise MechanismError(_why_free(joint))
    return Forces(joint.stacks, stiffness[:, None] * (slip @ travel).reshape(-1, 2))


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
