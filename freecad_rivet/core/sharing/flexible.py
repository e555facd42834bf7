"""Elastic plates on elastic rivets. The plates stretch, so the end rivets of a line carry most."""

from collections.abc import Callable

import numpy as np

from ..errors import RivetError
from ..geometry.arrays import Floats
from ..geometry.plane import norm, quarter_turn
from ..loads.applied import Load
from ..loads.forces import Forces
from ..model.joint import Joint
from ..model.options import Options
from ..results.records import WARNING, Finding
from ..words import text
from ..words.language import tr
from . import rigid
from .springs import plane_flexibilities

_TOLERANCE = 1e-7
_MOST_STEPS = 2000


def share(joint: Joint, load: Load, options: Options) -> Forces:
    """Of all the rivet forces that balance the load, those that store the least energy.

    The search starts from the rigid answer and adds only sets of forces that balance each other,
    so the load is balanced exactly however far it has gone.
    """
    # Imported here because it builds on the sections, which import this package.
    from .elastic_plate import ElasticPlate

    start = rigid.share(joint, load, options)
    if not start.on_planes.any():
        return start
    stacks = joint.stacks
    stack, lower, upper = stacks.planes
    flexibility = plane_flexibilities(joint, start, options.flexibility)[:, None]
    riveted = np.flatnonzero(stacks.through[stacks.sound].any(axis=0)).tolist()
    plates = {index: ElasticPlate(joint, start, index) for index in riveted}

    def slips(on_planes: Floats) -> Floats:
        """The relative motion of the plates' ends that would give each plane these forces."""
        pushes, travel = np.zeros((2, *stacks.hole.shape, 2))
        pushes[stack, lower] += on_planes
        pushes[stack, upper] -= on_planes
        for index, plate in plates.items():
            travel[plate.rows, index] = plate.travel(pushes[plate.rows, index])
        return flexibility * on_planes + travel[stack, lower] - travel[stack, upper]

    stiffness = stacks.sound[stack, None] / flexibility
    return Forces(
        stacks, _least_energy(start.on_planes, slips, stiffness, _misfit(joint, load, stiffness))
    )


def _misfit(joint: Joint, load: Load, stiffness: Floats) -> Callable[[Floats], Floats]:
    """A function that takes from slips all that rigid motions of the plates can explain."""
    stack, lower, upper = joint.stacks.planes
    offset = joint.stacks.position[stack] - joint.centroid
    motion = np.zeros((len(stack), 2, 3))
    motion[:, :, :2] = np.eye(2)
    motion[:, :, 2] = quarter_turn(offset) / max(norm(offset).max(), joint.diameter.max())
    each = [(k,) for k in range(len(joint.plates))]
    tied = [joint.roles.loaded, *(body for body in each if joint.roles.floats(*body))]
    modes = np.concatenate(
        [
            (1.0 * np.isin(upper, body) - np.isin(lower, body))[:, None, None] * motion
            for body in (tied if load.by_group is None else each)
        ],
        axis=2,
    ).reshape(2 * len(stack), -1)
    weighted = modes.T * np.repeat(stiffness, 2)
    fit = np.linalg.pinv(weighted @ modes, 1e-12) @ weighted
    return lambda slips: slips - (modes @ (fit @ slips.ravel())).reshape(-1, 2)


def _least_energy(
    forces: Floats,
    slips: Callable[[Floats], Floats],
    stiffness: Floats,
    misfit: Callable[[Floats], Floats],
) -> Floats:
    """Conjugate gradients. Each step is one solve of each plate, with its factors kept."""
    residual = slips(forces)
    enough = _TOLERANCE**2 * float((stiffness * residual**2).sum())
    direction, previous = np.zeros_like(forces), np.inf
    for _ in range(_MOST_STEPS):
        residual = misfit(residual)
        size = float((stiffness * residual**2).sum())
        if size <= enough:
            return forces
        direction, previous = size / previous * direction - stiffness * residual, size
        response = slips(direction)
        step = size / float((direction * response).sum())
        forces, residual = forces + step * direction, residual + step * response
    raise RivetError(tr('Flexible sharing does not settle for this joint. Use sharing="rigid".'))


def assumptions(joint: Joint) -> list[Finding]:
    """A warning where steel stands in for some moduli. For all of them, it would cancel out."""
    materials = [(f'"{plate.name}"', plate.material) for plate in joint.plates]
    materials.append((tr("the rivets"), joint.rivet_material))
    unknown = [name for name, material in materials if not (material and material.modulus)]
    if len(unknown) in (0, len(materials)):
        return []
    message = tr(
        "Flexible sharing takes the modulus of steel for {names}. Choose a material that gives "
        "one.",
        names=text.listing(unknown),
    )
    return [Finding("assumed", WARNING, message)]
