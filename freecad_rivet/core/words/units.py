"""Turns what users type into mm, N and MPa. Nothing typed is ever evaluated as code."""

import math
import re
from dataclasses import dataclass
from numbers import Real
from typing import Any, Protocol

from ..errors import InputError
from .language import mark, tr
from .text import INCH, POUND_FORCE


class Quantity(Protocol):
    """FreeCAD's, which the core does not import."""

    Value: float
    Unit: Any


Amount = float | str | Quantity  # a bare number is in mm, N and MPa
MM = float
Newton = float
MPa = float
NewtonMM = float
Vector3 = tuple[float, float, float]

KILOGRAM_FORCE = 9.80665
LARGEST = 1e15  # beyond any joint, and far from overflow when squared
SMALLEST = 1e-9


@dataclass(frozen=True)
class Kind:
    name: str
    example: str
    powers: tuple[int, int, int]  # of length, mass and time


LENGTH = Kind(mark("a length"), "12 mm", (1, 0, 0))
FORCE = Kind(mark("a force"), "20 kN", (1, 1, -2))
STRESS = Kind(mark("a stress"), "160 MPa", (-1, 1, -2))
MOMENT = Kind(mark("a moment"), "1.5 kN*m", (2, 1, -2))
FLOW = Kind(mark("a force per length"), "250 N/mm", (0, 1, -2))
FIRST_MOMENT = Kind(mark("a first moment of area"), "15300 mm^3", (3, 0, 0))
SECOND_MOMENT = Kind(mark("a second moment of area"), "396 cm^4", (4, 0, 0))
DENSITY = Kind(mark("a density"), "7850 kg/m^3", (-3, 1, 0))
RATIO = Kind(mark("a plain number"), "0.25", (0, 0, 0))

# In a system of mm, N and s the unit of mass is the tonne.
_UNITS: dict[str, tuple[float, tuple[int, int, int]]] = {
    **{
        name: (size, LENGTH.powers)
        for name, size in {
            "µm": 1e-3, "um": 1e-3, "mm": 1, "cm": 10, "dm": 100, "m": 1000,
            "in": INCH, "inch": INCH, '"': INCH, "thou": INCH / 1000, "ft": 12 * INCH,
        }.items()
    },
    **{
        name: (size, FORCE.powers)
        for name, size in {
            "mN": 1e-3, "N": 1, "daN": 10, "kN": 1e3, "MN": 1e6,
            "kgf": KILOGRAM_FORCE, "tf": 1000 * KILOGRAM_FORCE,
            "lbf": POUND_FORCE, "lb": POUND_FORCE, "lbs": POUND_FORCE,
            "kip": 1000 * POUND_FORCE, "kips": 1000 * POUND_FORCE,
        }.items()
    },
    **{
        name: (size, STRESS.powers)
        for name, size in {
            "Pa": 1e-6, "kPa": 1e-3, "MPa": 1, "GPa": 1e3, "bar": 0.1,
            "psi": POUND_FORCE / INCH**2, "ksi": 1000 * POUND_FORCE / INCH**2,
        }.items()
    },
    **{
        name: (size, MOMENT.powers)
        for name, size in {"Nmm": 1, "Nm": 1e3, "kNmm": 1e3, "kNcm": 1e4, "kNm": 1e6}.items()
    },
    "kg": (1e-3, (0, 1, 0)),
    "g": (1e-6, (0, 1, 0)),
    "s": (1, (0, 0, 1)),
    "%": (0.01, RATIO.powers),
}  # fmt: skip

_VALUE = re.compile(
    r"(?P<sign>[-+]?)\s*(?:(?:(?P<whole>\d+)[ -])?(?P<top>\d+)/(?P<bottom>\d+)"
    r"|(?P<decimal>(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d{1,3})?))\s*(?P<unit>[^\d.,].*)?",
    re.ASCII,
)
_FACTOR = re.compile(r'\s*(?P<operator>[-*·⋅./]?)\s*(?P<name>[A-Za-zµ"%]+)(?:\^?(?P<power>-?\d))?')
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9]\d{0,2},\d{3}")
_SPELLINGS = str.maketrans({"²": "2", "³": "3", "\u2212": "-", "\u00a0": " ", "\u03bc": "µ"})


def to_number(value: object, kind: Kind, what: str) -> float:
    """A finite value in mm, N and MPa, from a number, a FreeCAD Quantity or text."""
    if isinstance(value, str):
        size, powers = _parse(value, kind, what)
    elif hasattr(value, "Unit") and hasattr(value, "Value"):
        size, powers = _from_quantity(value)
    elif isinstance(value, Real) and not isinstance(value, bool):
        size, powers = (float(value) if abs(value) < 1e300 else math.inf), None  # type: ignore[operator]
    else:
        raise InputError(
            tr(
                '{what} must be {kind}, such as "{example}", not {value!r}.',
                what=what,
                kind=tr(kind.name),
                example=kind.example,
                value=value,
            )
        )
    if powers not in (None, kind.powers):
        raise InputError(
            tr(
                '{what} must be {kind}, such as "{example}". "{value}" has the wrong unit.',
                what=what,
                kind=tr(kind.name),
                example=kind.example,
                value=value,
            )
        )
    if not abs(size) <= LARGEST:
        raise InputError(
            tr(
                '{what} must be finite, such as "{example}", not {value}.',
                what=what,
                example=kind.example,
                value=value,
            )
        )
    return size


def to_positive(value: object, kind: Kind, what: str) -> float:
    size = to_number(value, kind, what)
    if size < SMALLEST:
        raise InputError(
            tr(
                '{what} must be greater than zero, such as "{example}", not {value}.',
                what=what,
                example=kind.example,
                value=value,
            )
        )
    return size


def has_unit(text: str) -> bool:
    """Whether the text is a number followed by a unit that Rivet knows."""
    match = _VALUE.fullmatch(text.translate(_SPELLINGS).strip()) if len(text) < 100 else None
    return bool(match and match["unit"] and _parse_unit(match["unit"]))


def unit_size(unit: str, kind: Kind) -> float | None:
    """In mm, N and MPa, if it is a unit of this kind."""
    found = _parse_unit(unit.translate(_SPELLINGS)) if len(unit) < 100 else None
    return found[0] if found and found[1] == kind.powers else None


def is_vector(value: Any) -> bool:
    if isinstance(value, str | bytes | dict | set):
        return False
    return hasattr(value, "__len__") and getattr(value, "ndim", 1) > 0


def to_vector(value: Any, kind: Kind, what: str) -> Vector3:
    if not is_vector(value) or len(value) != 3:
        raise InputError(
            tr(
                "{what} must be a FreeCAD.Vector or three numbers, not {value!r}.",
                what=what,
                value=value,
            )
        )
    x, y, z = (to_number(value[axis], kind, f"{what} ({'xyz'[axis]})") for axis in range(3))
    return x, y, z


def _from_quantity(quantity: Quantity) -> tuple[float, tuple[int, ...] | None]:
    signature = tuple(quantity.Unit.Signature)
    if not any(signature):
        return quantity.Value, None
    powers = signature if any(signature[3:]) else signature[:3]
    return quantity.Value * 1e-3 ** signature[1], powers  # FreeCAD's mass is the kilogram


def _parse(text: str, kind: Kind, what: str) -> tuple[float, tuple[int, ...] | None]:
    match = _VALUE.fullmatch(text.translate(_SPELLINGS).strip()) if len(text) < 100 else None
    typed = (match and match["unit"]) or ""
    # Where a moment is asked for, "nm" cannot be the nanometre.
    unit = _parse_unit("Nm" if (typed, kind) == ("nm", MOMENT) else typed) if typed else (1.0, None)
    if match is None or unit is None or int(match["bottom"] or 1) == 0:
        raise InputError(
            tr(
                '{what}: cannot read "{text}". Write {kind}, such as "{example}".',
                what=what,
                text=text[:100],
                kind=tr(kind.name),
                example=kind.example,
            )
        )
    if match["top"]:
        size = int(match["whole"] or 0) + int(match["top"]) / int(match["bottom"])
    elif _THOUSANDS_OR_DECIMAL.fullmatch(digits := match["decimal"]):
        raise InputError(
            tr(
                '{what}: the comma in "{text}" could mark decimals or thousands. Write {value} '
                "or {digits}.",
                what=what,
                text=text,
                value=digits.replace(",", ".").rstrip("0").rstrip("."),
                digits=digits.replace(",", ""),
            )
        )
    else:
        size = float(digits.replace(",", "."))
    return (-size if match["sign"] == "-" else size) * unit[0], unit[1]


def _parse_unit(text: str) -> tuple[float, tuple[int, ...]] | None:
    size, powers, position = 1.0, (0, 0, 0), 0
    while position < len(text):
        factor = _FACTOR.match(text, position)
        name = factor and _unit_name(factor["name"])
        if not factor or not name or (factor["operator"] == "-" and not position):
            return None
        power = int(factor["power"] or 1) * (-1 if factor["operator"] == "/" else 1)
        scale, (length, mass, time) = _UNITS[name]
        size *= scale**power
        if not 1e-100 < size < 1e100:
            return None
        powers = (powers[0] + power * length, powers[1] + power * mass, powers[2] + power * time)
        position = factor.end()
    return size, powers


def _unit_name(typed: str) -> str | None:
    """Letter case is forgiven where it cannot matter: "KN" is read, "mn" and "nm" are not."""
    if typed in _UNITS:
        return typed
    alike = [name for name in _UNITS if name.lower() == typed.lower()]
    return alike[0] if len(alike) == 1 and typed != "nm" else None
