"""Numbers and lists as they read in messages and worked formulas."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from .language import tr

INCH = 25.4
POUND_FORCE = 4.4482216152605
SI, US = "SI", "US"


@dataclass(frozen=True)
class Unit:
    symbol: str
    size: float  # in mm, N and MPa


# Each system is coherent, so that a worked formula can be redone on a calculator as it stands.
_SYSTEMS = {
    SI: {
        "length": Unit("mm", 1), "area": Unit("mm²", 1), "modulus": Unit("mm³", 1),
        "inertia": Unit("mm⁴", 1), "force": Unit("N", 1), "moment": Unit("N·mm", 1),
        "stress": Unit("MPa", 1), "flow": Unit("N/mm", 1), "mass": Unit("kg", 1),
    },
    US: {
        "length": Unit("in", INCH), "area": Unit("in²", INCH**2), "modulus": Unit("in³", INCH**3),
        "inertia": Unit("in⁴", INCH**4), "force": Unit("lbf", POUND_FORCE),
        "moment": Unit("lbf·in", POUND_FORCE * INCH), "stress": Unit("psi", POUND_FORCE / INCH**2),
        "flow": Unit("lbf/in", POUND_FORCE / INCH), "mass": Unit("lb", 0.45359237),
    },
}  # fmt: skip
_PURE = Unit("", 1)
_system = [SI]


def unit_system() -> str:
    return _system[0]


def set_unit_system(name: str) -> None:
    """For text alone. Numbers in results are always in mm, N and MPa."""
    _system[0] = US if name == US else SI


def unit(kind: str) -> Unit:
    return _SYSTEMS[unit_system()][kind] if kind else _PURE


def bare(value: float, kind: str) -> str:
    """A number for a worked formula, in the coherent unit of its kind."""
    return number(value / unit(kind).size)


def exact(value: float, kind: str) -> str:
    """The same with its unit, for the result of a worked formula."""
    return f"{bare(value, kind)} {unit(kind).symbol}"


def number(value: float, digits: int = 5) -> str:
    """`digits` significant figures, with no exponent and no trailing zeros."""
    if value == 0 or not math.isfinite(value):
        return f"{value + 0:g}"
    decimals = min(max(digits - 1 - math.floor(math.log10(abs(value))), 0), 9)
    text = f"{value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def length(value: float) -> str:
    size = round(value / unit("length").size, 4 if unit_system() == US else 3)
    return f"{number(size, 4)} {unit('length').symbol}"


def force(value: float) -> str:
    if unit_system() == US:
        return f"{number(value / POUND_FORCE, 4)} lbf"
    return f"{number(value / 1000, 4)} kN" if abs(value) >= 1000 else f"{number(value, 4)} N"


def moment(value: float) -> str:
    if unit_system() == US:
        return f"{number(value / POUND_FORCE / INCH, 4)} lbf·in"
    return (
        f"{number(value / 1e6, 4)} kN·m" if abs(value) >= 1e6 else f"{number(value / 1e3, 4)} N·m"
    )


def stress(value: float) -> str:
    if unit_system() == US:
        return f"{number(value / unit('stress').size / 1000, 4)} ksi"
    return f"{number(value, 4)} MPa"


def flow(value: float) -> str:
    return f"{number(value / unit('flow').size, 4)} {unit('flow').symbol}"


def pressure(value: float) -> str:
    return f"{number(value / unit('stress').size, 4)} {unit('stress').symbol}"


def margin(value: float | None) -> str:
    if value is None:
        return tr("n/a")
    # A small shortfall must not round to a passing zero.
    return f"{min(value, -0.001) if value < 0 else value:+.3f}"


def names(labels: Iterable[str]) -> str:
    return listing([f'"{label}"' for label in labels])


def listing(items: Iterable[object], most: int = 8) -> str:
    words = [str(item) for item in items]
    if len(words) > most:
        words = [*words[: most - 1], tr("{count} more", count=len(words) - most + 1)]
    if len(words) < 2:
        return "".join(words)
    return tr("{first} and {last}", first=", ".join(words[:-1]), last=words[-1])


def rivets(ids: Iterable[int]) -> str:
    numbers = sorted(ids)
    if len(numbers) == 1:
        return tr("rivet {id}", id=numbers[0])
    return tr("rivets {ids}", ids=listing(numbers))


def vector(components: Iterable[float], size: float = 1.0) -> str:
    return "(" + ", ".join(number(round(float(value) / size, 2), 6) for value in components) + ")"


def point(coordinates: Iterable[float]) -> str:
    return vector(coordinates, unit("length").size)
