"""Loads out of the plane: a stiff plate lifts off, or tilts about the edge of the overlap."""

from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Floats, Ints
from ..geometry.plane import circle, norm
from ..geometry.surface import Cylinder
from ..model.joint import Joint
from ..model.overlap import overlap_of, refuse_unheld
from ..words.language import tr

_MOST_CORNERS = 48


@dataclass(frozen=True, eq=False)
class Lift:
    """Tables have a row a load."""

    load: Floats  # as `Load.lift`, with opening positive
    tension: Floats  # of each rivet, before prying
    contact: Floats  # the force with which the plates press on each other
    pivot: Floats  # where it acts
    overlap: Floats


@dataclass(frozen=True, eq=False)
class Opening:
    """Some plates of a joint that lift off each other, as a joint of their own."""

    joint: Joint
    rows: Ints  # of its rivets in the whole joint
    plates: tuple[int, ...]  # and of its plates
    lift: Lift
    to_face: float  # thicknesses from where the load's lever starts to a wall's far face


def opening(joint: Joint, lower: int, upper: int, loads: Floats) -> Opening:
    """`loads` are about the joint's flat zero."""
    stack, below, above = joint.stacks.planes
    rows = stack[(below == lower) & (above == upper)]
    pair = joint.pair(rows, lower, upper)
    about_rivets = loads - loads[:, :1] * np.append(0, pair.centroid)
    return Opening(pair, rows, (lower, upper), lift(pair, about_rivets), 0.5)


def opening_sense(joint: Joint) -> int | str:
    """+1 where the loaded plates lie above the held ones, -1 below; else why they cannot lift."""
    if isinstance(joint.surface, Cylinder):
        return tr("the plates are curved. Only the part of the load that lies in them is checked.")
    senses = set()
    for group in joint.stacks.groups:
        loaded, held = (
            [level for level, plate in enumerate(group.plates) if plate in side]
            for side in (joint.roles.loaded, joint.roles.held)
        )
        if not loaded or not held:
            return tr(
                "it passes through a cover or gusset, whose bending is not covered. Only the "
                "part in the plane is checked."
            )
        senses |= {1 if one > other else -1 for one in loaded for other in held}
    if len(senses) > 1:
        return tr(
            "the loaded and held plates lie on both sides of each other, so it does not simply "
            "lift one off. Only the part in the plane is checked."
        )
    return senses.pop()


def _outermost(overlap: Floats) -> Floats:
    """Fewer points of a curve, but every sharp corner."""
    ways = circle(np.zeros(2), 1.0, _MOST_CORNERS)
    return np.asarray(overlap[np.unique((overlap @ ways.T).argmax(axis=0))])


def lift(joint: Joint, loads: Floats) -> Lift:
    """The least energy in the rivets with no corner of the overlap pressed into the other plate.

    The plate rests on nothing, on one corner, on one side, or flat. Each is tried for every load.
    """
    refuse_unheld(joint, joint.roles.loaded)
    overlap = overlap_of(joint)
    radius = float(norm(overlap - joint.centroid).max())

    def rises(points: Floats) -> Floats:
        return np.column_stack([np.ones(len(points)), (points - joint.centroid) / radius])

    rivets = rises(joint.stacks.position)
    corners = rises(_outermost(overlap))
    weight = joint.diameter**2 * joint.stacks.sound
    weight = weight / weight.sum()
    # A trace of stiffness settles the turns that one rivet, or one line of them, leaves free.
    stiffness = (rivets.T * weight) @ rivets + 1e-10 * np.eye(3)
    scaled = loads / (1, radius, radius)
    sides = np.cross(corners, np.roll(corners, -1, axis=0))
    motions = [np.zeros_like(scaled), np.linalg.solve(stiffness, scaled.T).T]
    for free in [*(np.linalg.svd(corner[None])[2][1:] for corner in corners), *sides[:, None]]:
        if free.any():
            motions.append(np.linalg.solve(free @ stiffness @ free.T, free @ scaled.T).T @ free)
    motion = np.array(motions)
    possible = (motion @ corners.T).min(axis=2) >= -1e-7 * norm(motion)
    best = np.where(possible, (motion * scaled).sum(axis=2), -np.inf).argmax(axis=0)
    tension = np.maximum(motion[best, np.arange(len(loads))] @ rivets.T, 0) * weight
    noise = 1e-6 * norm(scaled)
    tension *= tension > 1e-3 * noise[:, None]
    pressed = tension @ rivets - scaled
    contact = pressed[:, 0] * (pressed[:, 0] > noise)
    pivot = (
        joint.centroid + radius * pressed[:, 1:] / np.where(contact > 0, contact, np.inf)[:, None]
    )
    return Lift(loads, tension, contact, pivot, overlap)
