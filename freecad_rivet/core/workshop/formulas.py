"""Welds, bolts, pressure covers, punching and shearing, as machine-design texts give them.

Each argument is a number in mm, N and MPa, a Quantity, or text with its unit.
"""

import math
from dataclasses import dataclass

from ..errors import InputError, known_name
from ..words import text
from ..words.language import mark, tr
from ..words.units import (
    FORCE,
    LENGTH,
    MM,
    RATIO,
    STRESS,
    Amount,
    MPa,
    Newton,
    NewtonMM,
    to_positive,
)

THROAT = 0.7  # of a fillet weld's leg
# ISO 261 coarse threads of the first choice, with their pitches.
_THREADS = {
    2: 0.4, 2.5: 0.45, 3: 0.5, 4: 0.7, 5: 0.8, 6: 1.0, 8: 1.25, 10: 1.5, 12: 1.75, 16: 2.0,
    20: 2.5, 24: 3.0, 30: 3.5, 36: 4.0, 42: 4.5, 48: 5.0, 56: 5.5, 64: 6.0,
}  # fmt: skip
_CORE_DEPTH = 1.22687  # pitches that the thread takes from the diameter
_TIGHTNESS = {"water": 1.0, "gas": 0.8, "steam": 0.8}


def _length(value: Amount, name: str) -> MM:
    return to_positive(value, LENGTH, name)


def weld_capacity(leg: Amount, length: Amount, shear: Amount) -> Newton:
    """P = 0.7·t·l·τ, for the whole length of fillet."""
    return (
        THROAT
        * _length(leg, "leg")
        * _length(length, "length")
        * to_positive(shear, STRESS, "shear")
    )


def weld_length(force: Amount, leg: Amount, shear: Amount) -> MM:
    return to_positive(force, FORCE, "force") / weld_capacity(leg, 1, shear)


def pin_stress(force: Amount, diameter: Amount, planes: int = 1) -> MPa:
    area = math.pi * _length(diameter, "diameter") ** 2 / 4 * to_positive(planes, RATIO, "planes")
    return to_positive(force, FORCE, "force") / area


def pin_diameter(force: Amount, shear: Amount, planes: int = 1) -> MM:
    """d = √(4·Q / (π·τ)), with Q on one plane."""
    return math.sqrt(pin_stress(force, 1, planes) / to_positive(shear, STRESS, "shear"))


def punching_force(hole: Amount, thickness: Amount, shear_strength: Amount) -> Newton:
    """P = π·d0·t·τu."""
    return shearing_force(math.pi * _length(hole, "hole"), thickness, shear_strength)


def shearing_force(length: Amount, thickness: Amount, shear_strength: Amount) -> Newton:
    """P = l·t·τu, for a square blade."""
    area = _length(length, "length") * _length(thickness, "thickness")
    return area * to_positive(shear_strength, STRESS, "shear_strength")


def shearable_thickness(force: Amount, length: Amount, shear_strength: Amount) -> MM:
    return to_positive(force, FORCE, "force") / shearing_force(length, 1, shear_strength)


def core_of(size: MM) -> MM:
    return size - _CORE_DEPTH * _THREADS[size]


def thread_for(core: MM) -> MM | None:
    """The smallest metric bolt whose thread leaves this core."""
    return next((size for size in _THREADS if core_of(size) >= core - 1e-9), None)


@dataclass(frozen=True)
class CoverBolts:
    count: int
    force: Newton  # on each
    core: MM  # the least that carries it
    size: MM  # of the metric thread
    torque: NewtonMM

    def __str__(self) -> str:
        return tr(
            "{count} bolts M{size:g}, each carrying {force} on a core of at least {core}. "
            "Tighten to {torque}.",
            count=self.count,
            size=self.size,
            force=text.force(self.force),
            core=text.length(self.core),
            torque=text.moment(self.torque),
        )


def cover_bolts(
    diameter: Amount,
    pressure: Amount,
    bolt_circle: Amount,
    pitch: Amount,
    tension: Amount,
    medium: str = "water",
    torque_factor: Amount = 0.2,
) -> CoverBolts:
    """z = π·Ds/pitch; Q = π·D²·p/(4·z·e); d1 = √(4·Q/(π·σ)); torque = k·Q·d."""
    wetted, circle = _length(diameter, "diameter"), _length(bolt_circle, "bolt_circle")
    if circle <= wetted:
        raise InputError(tr("The bolt circle must be larger than the diameter under pressure."))
    count = max(math.ceil(math.pi * circle / _length(pitch, "pitch") - 1e-9), 3)
    tightness = _TIGHTNESS[known_name(mark("medium"), medium, _TIGHTNESS)]
    force = (
        math.pi * wetted**2 * to_positive(pressure, STRESS, "pressure") / (4 * count * tightness)
    )
    core = pin_diameter(force, to_positive(tension, STRESS, "tension"))
    size = thread_for(core)
    if size is None or 2 * size > math.pi * circle / count:
        raise InputError(
            tr(
                "{count} bolts with a core of {core} do not fit this circle. Enlarge it, change "
                "the pitch, or choose stronger bolts.",
                count=count,
                core=text.length(core),
            )
        )
    return CoverBolts(
        count, force, core, size, to_positive(torque_factor, RATIO, "torque_factor") * force * size
    )
