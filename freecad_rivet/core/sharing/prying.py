"""How a riveted wall carries its rivets' tension to the leg that it stands out from."""

from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Floats, Ints, close_pairs
from ..geometry.plane import Boundary, cross, dot, norm, quarter_turn, unit
from ..model.joint import Joint
from .lifting import Lift

_SPREAD = 1.75  # lever arms to each side of a rivet, as in the AISC Manual, part 9
_LONGEST_TOE = 1.25  # lever arms


@dataclass(frozen=True, eq=False)
class Stub:
    """A flange with rivets on both sides of its stem, which hold it square."""

    to_stem: Floats
    to_toe: Floats
    pull: Floats  # on each strip, before prying


@dataclass(frozen=True, eq=False)
class Flange:
    """A strip for each rivet, from the leg to the toe. Forces have a row a load."""

    stacks: Ints
    width: Floats
    lever: Floats  # from the middle of the leg to the edge of the shank
    bending: Floats  # the force at that lever which gives the strip's moment
    tension: Floats  # of the rivet, with prying
    stub: "Stub | None"


def leg_of(joint: Joint, index: int) -> Boundary | None:
    """The outline of the tallest leg, web or rib, seen along the rivets."""
    plate = joint.plates[index]
    legs = [leg for leg in plate.legs if leg.loops]
    if sum(leg.top - leg.bottom for leg in legs) < plate.thickness:
        return None
    return Boundary.of(max(legs, key=lambda leg: leg.top - leg.bottom).loops)


def flange(joint: Joint, index: int, leg: Boundary, lift: Lift, relief: Floats) -> Flange:
    """`relief` is by load and rivet: its push on the wall, times the way to the wall's face."""
    plate = joint.plates[index]
    stacks = np.flatnonzero(joint.stacks.through[:, index] & joint.stacks.sound)
    centre, shank = joint.stacks.centre[stacks, index], joint.diameter[stacks] / 2
    to_leg = leg.nearest(centre) - centre
    inward, arm = unit(to_leg), norm(to_leg) + plate.thickness / 2
    lever = np.maximum(arm - shank, plate.thickness / 2)
    width, front = _strips(plate.edges, centre, inward, arm, shank)

    # Where the whole plate tilts about its toe, the toe's push is the prying force already.
    tension = lift.tension[:, stacks]
    total = np.maximum(lift.tension.sum(axis=1, keepdims=True), 1e-300)
    to_pivot = lift.pivot[:, None] - centre
    mean_way = unit(lift.pivot - lift.tension @ joint.stacks.position / total)[:, None]
    on_toe = np.clip(-dot(mean_way, inward), 0, 1) ** 4 * (dot(to_pivot, inward) < 0)
    pressed = tension * lift.contact[:, None] / total * on_toe
    behind = pressed * (shank - dot(to_pivot, inward)) - tension * shank
    behind -= np.abs(dot(relief[:, stacks], inward))  # a lever is measured from that face
    # A wall bends too easily to reach the rivets behind the first of a strip.
    carried, moment = np.zeros((2, *tension.shape))
    np.add.at(carried.T, front, np.maximum(tension - pressed, 0).T)
    np.add.at(moment.T, front, behind.T)

    toe = Boundary.of([lift.overlap]).first_exit(centre, -inward)[0]
    bending = np.maximum(carried, moment / lever)
    if norm(inward.mean(axis=0)) < 0.2 and _faces_a_stem(centre, to_leg):
        stub = Stub(norm(to_leg), np.minimum(toe, _LONGEST_TOE * norm(to_leg)), carried)
        return Flange(stacks, width, lever, bending, np.maximum(tension, carried), stub)
    prying = lever / (np.minimum(toe, _LONGEST_TOE * arm) + shank)
    return Flange(stacks, width, lever, bending, np.maximum(tension, carried * (1 + prying)), None)


def _faces_a_stem(centre: Floats, to_leg: Floats) -> bool:
    """In a tee the rivets look inwards at their leg; in a channel, outwards at two."""
    return bool(dot(to_leg, centre - centre.mean(axis=0)).sum() < 0)


def _strips(
    edges: Boundary, centre: Floats, inward: Floats, arm: Floats, shank: Floats
) -> tuple[Floats, Ints]:
    """The width of wall that each rivet bends, and the rivet nearest the leg in its strip."""
    aside = quarter_turn(inward)
    mine, other = close_pairs(centre, centre, (2 * _SPREAD + 1) * float(arm.max()))
    same_side = dot(inward[mine], inward[other]) > 0.9
    mine, other = mine[same_side], other[same_side]
    offset = cross(inward[mine], centre[other] - centre[mine])
    width = np.zeros(len(centre))
    for sense in (1, -1):
        reach = np.minimum(edges.first_exit(centre, sense * aside)[0], _SPREAD * arm)
        beside = sense * offset > shank[mine]
        np.minimum.at(reach, mine[beside], np.abs(offset[beside]) / 2)
        width += reach
    front = np.arange(len(centre))
    in_strip = np.flatnonzero(np.abs(offset) <= shank[mine])
    in_strip = in_strip[np.argsort(-arm[other[in_strip]], kind="stable")]  # the nearest comes last
    front[mine[in_strip]] = other[in_strip]
    return width, front
