"""Handbook stresses at a hole. x is the hole's diameter over the strip's width, d/H."""

import math
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..geometry.arrays import Floats
from ..words import text
from ..words.language import tr
from ..words.units import MM, MPa, Newton

OPEN_HOLE_RANGE = (0.0, 0.7)
PIN_RANGE = (0.15, 0.75)


@dataclass(frozen=True)
class Estimate:
    """The value of a fit, with every way in which the case lies outside its range."""

    value: float
    outside: tuple[str, ...] = ()

    @property
    def in_range(self) -> bool:
        return not self.outside

    def __str__(self) -> str:
        value = text.number(self.value, 4)
        if self.in_range:
            return value
        return tr(
            "{estimate} (out of range: {doubts})", estimate=value, doubts="; ".join(self.outside)
        )


def kirsch(
    far_stress: MPa, radius: MM, r: Floats | float, theta: Floats | float
) -> tuple[Floats, Floats, Floats]:
    """σr, σθ and τ round an open hole in an endless plate. θ is in radians from the load."""
    if not radius > 0 or np.any(np.asarray(r) < radius * (1 - 1e-9)):
        raise InputError(
            tr("Kirsch's field lies outside the hole. Give a positive radius, and no r below it.")
        )
    q, half = (radius / np.asarray(r, float)) ** 2, far_stress / 2
    cos, sin = np.cos(2 * np.asarray(theta)), np.sin(2 * np.asarray(theta))
    return (
        half * (1 - q + (1 - 4 * q + 3 * q**2) * cos),
        half * (1 + q - (1 + 3 * q**2) * cos),
        -half * (1 + 2 * q - 3 * q**2) * sin,
    )


def open_hole(diameter: MM, width: MM) -> Estimate:
    """Ktg of a central open hole in a strip, on the gross stress P/(H t). Peterson's fit."""
    x = _ratio(diameter, width)
    y = 1 - x
    return Estimate(0.284 + 2 / y - 0.600 * y + 1.32 * y**2, _outside(x, OPEN_HOLE_RANGE))


def open_hole_net(diameter: MM, width: MM) -> Estimate:
    """Ktn of the same hole, on the net stress P/((H − d) t)."""
    gross = open_hole(diameter, width)
    return Estimate(gross.value * (1 - diameter / width), gross.outside)


def pin_loaded_hole(diameter: MM, width: MM, end_distance: MM = math.inf) -> Estimate:
    """Ktnb of a close-fitting pin in a strip, on the bearing stress F/(d t). Peterson's fit.

    The cubic means nothing beyond its range, so there it is read at the nearer end.
    """
    x = _ratio(diameter, width)
    outside = _outside(x, PIN_RANGE)
    if end_distance < width * (1 - 1e-6):
        outside += (
            tr(
                "the end is {distance} away, less than the strip's width",
                distance=text.length(end_distance),
            ),
        )
    x = min(max(x, PIN_RANGE[0]), PIN_RANGE[1])
    return Estimate(0.288 + 8.820 * x - 23.196 * x**2 + 29.167 * x**3, outside)


def bearing_and_bypass(
    bearing: Newton,
    bypass: Newton,
    diameter: MM,
    width: MM,
    thickness: MM,
    end_distance: MM = math.inf,
) -> Estimate:
    """The peak in MPa: Ktnb F/(d t) + Ktg P/(H t). `bypass` is positive in tension."""
    if not thickness > 0:
        raise InputError(tr("The thickness must be positive, not {given}.", given=thickness))
    pin, hole = pin_loaded_hole(diameter, width, end_distance), open_hole(diameter, width)
    outside = (pin.outside if bearing else ()) + (hole.outside if bypass else ())
    if bypass < 0:
        outside += (tr("the bypass load is compressive, and is left out"),)
    peak = pin.value * abs(bearing) / diameter + hole.value * max(bypass, 0) / width
    return Estimate(peak / thickness, outside)


def secondary_bending(
    stress: MPa, modulus: MPa, thickness: MM, between_outer_rows: MM, free_length: MM = math.inf
) -> float:
    """Schijve's kb: bending over tensile stress at the outer row of a lap of equal sheets."""
    if not (stress > 0 and modulus > 0 and thickness > 0 and free_length > 0):
        raise InputError(
            tr(
                "Schijve's factor is for a lap in tension. "
                "Give a positive stress, modulus, thickness and free length."
            )
        )
    sheet = math.sqrt(12 * stress / (modulus * thickness**2))
    overlap = math.tanh(sheet / math.sqrt(8) * between_outer_rows / 2)
    return 3 / (1 + math.sqrt(8) * overlap / math.tanh(sheet * free_length))


def _ratio(diameter: MM, width: MM) -> float:
    if not 0 < diameter < width:
        raise InputError(
            tr(
                "A hole of {diameter:g} mm does not lie within a strip {width:g} mm wide. Give a "
                "positive diameter below the width.",
                diameter=diameter,
                width=width,
            )
        )
    return diameter / width


def _outside(x: float, limits: tuple[float, float]) -> tuple[str, ...]:
    if limits[0] - 1e-9 <= x <= limits[1] + 1e-9:
        return ()
    return (
        tr(
            "d/H is {ratio:.3g}, and the fit holds from {low:g} to {high:g}",
            ratio=x,
            low=limits[0],
            high=limits[1],
        ),
    )
