"""Sections of a plate as tables: their areas, their moduli and what crosses them."""

from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Flags, Floats, Ints
from ..words.terms import TermOrArray, at_least, least
from .view import MOMENT, PULL, SHEAR, SPREAD_MOMENT, PlateView


@dataclass(frozen=True, eq=False)
class Strength:
    """Area and elastic modulus of each section, with some set of holes taken out."""

    area: Floats
    modulus: Floats
    removed: Floats  # the area of those holes


@dataclass(frozen=True, eq=False)
class Sections:
    view: PlateView
    points: Floats  # one polyline a section, in the view's coordinates
    holes: list[Ints] | None  # for zig-zags, the holes on each path
    width: Floats  # of material, across the plate
    wall_area: Floats
    stagger: Floats  # area that s²/4g gives back
    legs: Floats  # area of other legs that run on to the support
    whole: Strength
    unfilled: Strength  # less the holes that hold no sound rivet
    net: Strength  # less every hole
    pierced: Flags  # by a cut-out
    pull: Floats  # tension is positive
    shear: Floats
    moment: Floats

    def holes_of(self, section: int) -> Ints:
        if self.holes is not None:
            return self.holes[section]
        (x, low), (_, high) = self.points[section]
        centre = self.view.centre
        cut = np.abs(centre[:, 0] - x) < self.view.radius
        return np.flatnonzero(cut & (centre[:, 1] > low) & (centre[:, 1] < high))


def leg_share(
    wall: TermOrArray, legs: TermOrArray, offset: TermOrArray, length: TermOrArray
) -> TermOrArray:
    """The share of the other legs' area that works when one leg is held.

    The textbooks' allowance, or the shear lag of AISC 360, D3, for legs whose centroid lies
    `offset` from the wall in a joint of this length.
    """
    allowance = 3 * wall / at_least(3 * wall + legs, 1e-12)
    return least(allowance, at_least(1 - offset / at_least(length, 1e-9), 0))


def strength(
    lag: tuple[float, float],
    material: Floats,
    holes: Floats,
    stagger: Floats,
    legs: Floats,
    span: Floats,
    middle: Floats,
) -> Strength:
    """`material` and `holes` hold the integrals of t, t·y and t·y², with y from `middle`.

    So does `legs`, for the part's other legs.
    """
    net = material - holes
    area = np.maximum(net[:, 0], 1e-9)
    wall = area + stagger
    working = legs * leg_share(wall, legs[:, 0], *np.array(lag))[:, None]
    modulus = np.maximum(*(_modulus(moments, span, middle) for moments in (net, net + working)))
    return Strength(wall + working[:, 0], modulus * wall / area, holes[:, 0])


def _modulus(moments: Floats, span: Floats, middle: Floats) -> Floats:
    area, first, second = moments.T
    centroid = first / np.maximum(area, 1e-9)
    inertia = np.maximum(second - area * centroid**2, 1e-12)
    fibre = np.abs(span - (middle + centroid)[:, None]).max(axis=1)
    return inertia / np.maximum(fibre, 1e-9)


def strip_moments(fractions: Floats, low: Floats, high: Floats, middle: Floats) -> Floats:
    """Turns `Boundary.thickness_moments` of pieces from y = low to high into integrals over y."""
    rise, offset = high - low, low - middle
    mean, first, second = fractions.T
    return np.abs(rise)[:, None] * np.stack(
        [
            mean,
            offset * mean + rise * first,
            offset**2 * mean + 2 * offset * rise * first + rise**2 * second,
        ],
        axis=1,
    )


def hole_moments(area: Floats, offset: Floats, chord: Floats) -> Floats:
    return np.stack([area, area * offset, area * (offset**2 + chord**2 / 12)], axis=1)


def resultants(
    view: PlateView, loads: Floats, x: Floats, material: Floats, legs: Floats, middle: Floats
) -> tuple[Floats, Floats, Floats]:
    """Pull, shear and bending at `x`, about the centroid of the unperforated wall."""
    pull, shear = loads[:, PULL], loads[:, SHEAR]
    offset = material[:, 1] / np.maximum(material[:, 0], 1e-9)
    centroid = middle + offset
    # Beyond the rivets, a transverse force bends the member, whose supports are unknown.
    here, at_rivets = (
        loads[:, [MOMENT, SPREAD_MOMENT]].T - station * shear - centroid * pull
        for station in (x, x if view.floating else np.minimum(x, view.last_rivet_x))
    )
    # A bracket or gusset takes its load where the force's line crosses it, and no farther.
    overhangs = (not view.floating) & (here * at_rivets < 0)
    moment = (np.minimum(np.abs(here), np.abs(at_rivets)) * ~overhangs).min(axis=0)
    # The allowance for other legs covers as much offset as they cause, and a gauge line's worth.
    whole = material + legs
    forgiven = 1.25 * np.abs(whole[:, 1] / np.maximum(whole[:, 0], 1e-9) - offset)
    moment = np.maximum(moment - forgiven * np.abs(pull), 0)
    # Chords move a curved outline's centroid by a few microns.
    moment[(moment < 2e-3 * np.abs(pull) + view.noise) | view.plate.ring] = 0
    return pull * (np.abs(pull) > view.noise), np.abs(shear) * (np.abs(shear) > view.noise), moment
