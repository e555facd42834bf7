"""The flexibility of a rivet, in mm/N: its shank, and the holes that it bears on."""

import numpy as np

from ..errors import known_name
from ..geometry.arrays import Floats
from ..geometry.plane import dot
from ..loads.forces import Forces
from ..membrane.plates import modulus_of
from ..model.joint import Joint
from ..words.language import mark

FLEXIBILITIES = ("huth", "swift")
Values = Floats | float


def huth(
    diameter: Values, t1: Values, t2: Values, e1: Values, e2: Values, rivet: float, planes: int = 1
) -> Values:
    """Huth's formula for riveted metal: the slip under the whole force on the rivet.

    In double shear, plate 1 is the middle one and plate 2 is one of the outer two.
    """
    terms = 1 / (t1 * e1) + 1 / (planes * t2 * e2)
    terms += 1 / (2 * t1 * rivet) + 1 / (2 * planes * t2 * rivet)
    return ((t1 + t2) / (2 * diameter)) ** 0.4 * 2.2 / planes * terms


def swift(diameter: Values, t1: Values, t2: Values, e1: Values, e2: Values, rivet: float) -> Values:
    """Swift's formula for single shear, in its general form."""
    return 5 / (diameter * rivet) + 0.8 * (1 / (t1 * e1) + 1 / (t2 * e2))


def plane_flexibilities(joint: Joint, rigid: Forces, formula: str) -> Floats:
    """For each shear plane. `rigid` shows which plates are in double shear."""
    stack, lower, upper = joint.stacks.planes
    remaining = np.array([plate.remaining for plate in joint.plates])
    modulus = np.array([modulus_of(plate.material) for plate in joint.plates])
    below, above = (joint.stacks.thickness[stack, k] * remaining[k] for k in (lower, upper))
    diameter, rivet = joint.diameter[stack], modulus_of(joint.rivet_material)

    # A plate is in double shear where both its neighbours push it the same way.
    shared = stack[1:] == stack[:-1]
    shared &= dot(rigid.on_planes[1:], rigid.on_planes[:-1]) < -(rigid.noise**2)
    lower_shared, upper_shared = np.append(False, shared), np.append(shared, False)
    # By symmetry, each of its planes then has half of it.
    own_below, own_above = below / (1 + lower_shared), above / (1 + upper_shared)
    moduli = modulus[lower], modulus[upper]
    if known_name(mark("flexibility"), formula, FLEXIBILITIES) == "swift":
        return np.asarray(swift(diameter, own_below, own_above, *moduli, rivet))
    # One of two planes carries half the force, so it is twice as flexible as the rivet.
    about_lower = 2 * huth(diameter, below, own_above, *moduli, rivet, 2)
    about_upper = 2 * huth(diameter, above, own_below, *moduli[::-1], rivet, 2)
    count = 1.0 * lower_shared + upper_shared
    double = (lower_shared * about_lower + upper_shared * about_upper) / np.maximum(count, 1)
    return np.where(count > 0, double, huth(diameter, below, above, *moduli, rivet))
