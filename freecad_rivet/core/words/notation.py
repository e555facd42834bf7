"""How a formula is written, in symbols and in numbers, with the fewest brackets."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

_SUM, _PRODUCT, _POWER, _SINGLE = range(4)  # from the loosest to the tightest
_RAISED = str.maketrans("234", "²³⁴")


@dataclass(frozen=True)
class Step:
    """One line of a working, as text in the user's units."""

    symbol: str
    formula: str
    numbers: str
    result: str
    unit: str
    remark: str = ""

    def __str__(self) -> str:
        has_symbols = self.formula.replace(" ", "") != self.numbers.replace(" ", "")
        sides = [self.symbol, *[self.formula] * has_symbols, self.numbers, self.result]
        equation = " = ".join(dict.fromkeys(sides))
        return " ".join(filter(None, (equation, self.unit, self.remark)))


def in_one_line(steps: Iterable[Step]) -> str:
    return "; ".join(map(str, steps))


class Written(NamedTuple):
    value: float
    symbols: str
    numbers: str
    binding: int = _SINGLE

    def within(self, binding: int) -> "Written":
        """In brackets, if it would otherwise fall apart."""
        if self.binding >= binding:
            return self
        return Written(self.value, f"({self.symbols})", f"({self.numbers})")


def single(value: float, symbol: str, number: str) -> Written:
    number = f"(−{number[1:]})" if number.startswith("-") else number
    return Written(value, symbol or number, number)


def plus(value: float, a: Written, b: Written) -> Written:
    return Written(value, f"{a.symbols} + {b.symbols}", f"{a.numbers} + {b.numbers}", _SUM)


def minus(value: float, a: Written, b: Written) -> Written:
    b = b.within(_PRODUCT)
    return Written(value, f"{a.symbols} − {b.symbols}", f"{a.numbers} − {b.numbers}", _SUM)


def times(value: float, a: Written, b: Written) -> Written:
    a, b = a.within(_PRODUCT), b.within(_PRODUCT)
    return Written(value, f"{a.symbols}·{b.symbols}", f"{a.numbers} × {b.numbers}", _PRODUCT)


def over(value: float, a: Written, b: Written) -> Written:
    a, b = a.within(_PRODUCT), b.within(_POWER)
    return Written(value, f"{a.symbols}/{b.symbols}", f"{a.numbers} / {b.numbers}", _PRODUCT)


def power(value: float, base: Written, exponent: Written) -> Written:
    base, raised = base.within(_SINGLE), exponent.numbers.translate(_RAISED)
    return Written(value, base.symbols + raised, base.numbers + raised, _POWER)


def hypot(value: float, a: Written, b: Written) -> Written:
    a, b = a.within(_SINGLE), b.within(_SINGLE)
    symbols, numbers = f"√({a.symbols}² + {b.symbols}²)", f"√({a.numbers}² + {b.numbers}²)"
    return Written(value, symbols, numbers, _POWER)


def root(value: float, a: Written) -> Written:
    return Written(value, f"√({a.symbols})", f"√({a.numbers})", _POWER)


def _call(name: str, value: float, parts: list[Written]) -> Written:
    symbols, numbers = (", ".join(each) for each in list(zip(*parts, strict=True))[1:3])
    return Written(value, f"{name}({symbols})", f"{name}({numbers})")


def least(value: float, *parts: Written) -> Written:
    finite = [part for part in parts if math.isfinite(part.value)] or [parts[0]]
    return finite[0] if len(finite) == 1 else _call("min", value, finite)


def at_least(value: float, term: Written, floor: Written) -> Written:
    return term if term.value >= floor.value else _call("max", value, [term, floor])
