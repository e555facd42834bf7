"""Column curves: the mean stress that a strut of some slenderness K·L/r carries."""

from ..catalog.materials import ALUMINIUM
from ..membrane.plates import modulus_of
from ..model.plate import Plate
from ..words.terms import PI, Term, given, least, named, root, stress, where

_ALUMINIUM_MODULUS = 68_000.0  # MPa, the least of the common alloys


def modulus(plate: Plate) -> Term:
    material = plate.material
    if material and not material.modulus and material.family == ALUMINIUM:
        return stress("E", _ALUMINIUM_MODULUS)
    return stress("E", modulus_of(material))


def _euler(slenderness: Term, e: Term) -> Term:
    return named("σE", PI**2 * e / slenderness**2, "stress")


def curve_c(slenderness: Term, fy: Term, e: Term) -> Term:
    """EN 1993-1-1, 6.3.1.2, with the imperfection of a solid section."""
    relative = named("λ̄", root(fy / _euler(slenderness, e)))
    phi = named("Φ", 0.5 * (given("", 1) + 0.49 * (relative - 0.2) + relative**2))
    return named("χ", least(given("", 1) / (phi + root(phi**2 - relative**2)), 1)) * fy


def johnson_euler(slenderness: Term, yields: Term, e: Term) -> Term:
    euler = _euler(slenderness, e)
    return where(euler.value < yields.value / 2, euler, yields * (1 - yields / (4 * euler)))


def allowable(slenderness: Term, tension: Term, e: Term) -> Term:
    """AISC ASD 1989, E2, for the yield stress of which the allowable tension is 0.6."""
    yields = named("Fy", tension / 0.6, "stress")
    ratio = named("λ/Cc", least(root(yields / (2 * _euler(slenderness, e))), 1))
    safety = named("S", given("", 5) / 3 + 3 * ratio / 8 - ratio**3 / 8)
    return johnson_euler(slenderness, yields, e) / safety
