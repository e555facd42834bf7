"""Formulas that are written once, and give both their value and their working.

    e, t = length("e", reach), length("t", thickness)
    tear_out = named("R", 2 * e * t * stress("τ", 110), "force")

`tear_out.value` is an array, at numpy's speed. `steps([tear_out], at=(3,))` writes out one entry.
"""

import operator
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import partial, reduce
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import notation, text
from .notation import Step, Written

Index = tuple[int, ...]


@dataclass
class _Page:
    """Which entry is being written out, under what factor on the loads, and the steps so far."""

    at: Index
    scale: float
    steps: list[Step] = field(default_factory=list)

    def pick(self, values: Any) -> Any:
        """As numpy would broadcast them."""
        if not getattr(values, "ndim", 0):
            return values
        axes = zip(self.at[-values.ndim :], values.shape, strict=True)
        return values[tuple(k if size > 1 else 0 for k, size in axes)]


class Term:
    __array_ufunc__ = None  # so that an array on the left leaves the operation to us
    _kept: Any = None

    @property
    def value(self) -> Any:
        """A number or an array. It is kept where it is asked for, and not in the parts."""
        if self._kept is None:
            self._kept = self._compute()
        return self._kept

    def entry(self, at: Index) -> float:
        return float(_Page(at, 1).pick(self.value))

    def _passing_value(self) -> Any:
        return self._compute() if self._kept is None else self._kept

    def _compute(self) -> Any:
        raise NotImplementedError

    def _write(self, page: _Page) -> Written:
        raise NotImplementedError

    def __add__(self, other: "Operand") -> "Term":
        return _apply(operator.add, notation.plus, self, other)

    def __sub__(self, other: "Operand") -> "Term":
        return _apply(operator.sub, notation.minus, self, other)

    def __rsub__(self, other: "Operand") -> "Term":
        return _apply(operator.sub, notation.minus, other, self)

    def __mul__(self, other: "Operand") -> "Term":
        return _apply(operator.mul, notation.times, self, other)

    def __rmul__(self, other: "Operand") -> "Term":
        return _apply(operator.mul, notation.times, other, self)

    def __truediv__(self, other: "Operand") -> "Term":
        return _apply(operator.truediv, notation.over, self, other)

    def __pow__(self, exponent: int) -> "Term":
        return _apply(operator.pow, notation.power, self, exponent)

    def __getitem__(self, index: NDArray[np.intp] | tuple[NDArray[np.intp], ...]) -> "Term":
        """Its entries in another order, by one array of indices for each axis."""
        return _Lookup(self, index if isinstance(index, tuple) else (index,))


Operand = Term | float | NDArray[Any]
TermOrArray = TypeVar("TermOrArray", Term, NDArray[Any])


@dataclass(eq=False)
class _Given(Term):
    symbol: str  # empty for a constant, which stands as its number
    values: Any
    kind: str = ""  # of unit
    is_load: bool = False
    spelt: str = ""  # what stands for its number

    def _compute(self) -> Any:
        return self.values

    def _write(self, page: _Page) -> Written:
        value = page.pick(self.values) * (page.scale if self.is_load else 1)
        return notation.single(value, self.symbol, self.spelt or text.bare(value, self.kind))


@dataclass(eq=False)
class _Operation(Term):
    function: Callable[..., Any]
    writer: Callable[..., Written]
    operands: list[Term]

    def _compute(self) -> Any:
        return self.function(*[term._passing_value() for term in self.operands])

    def _write(self, page: _Page) -> Written:
        parts = [term._write(page) for term in self.operands]
        return self.writer(self.function(*[part.value for part in parts]), *parts)


@dataclass(eq=False)
class _Named(Term):
    symbol: str
    term: Term
    kind: str

    def _compute(self) -> Any:
        return self.term._passing_value()

    def _write(self, page: _Page) -> Written:
        found = self.term._write(page)
        result, unit = text.bare(found.value, self.kind), text.unit(self.kind).symbol
        step = Step(self.symbol, found.symbols, found.numbers, result, unit)
        if step not in page.steps:
            page.steps.append(step)
        return notation.single(found.value, self.symbol, result)


@dataclass(eq=False)
class _Choice(Term):
    holds: ArrayLike
    then: Term
    otherwise: Term

    def _compute(self) -> Any:
        return np.where(self.holds, self.then._passing_value(), self.otherwise._passing_value())

    def _write(self, page: _Page) -> Written:
        return (self.then if page.pick(self.holds) else self.otherwise)._write(page)


@dataclass(eq=False)
class _Lookup(Term):
    term: Term
    index: tuple[NDArray[np.intp], ...]

    def _compute(self) -> Any:
        return self.term.value[self.index]

    def _write(self, page: _Page) -> Written:
        return self.term._write(_Page(tuple(map(page.pick, self.index)), page.scale, page.steps))


def _term(operand: Operand) -> Term:
    return operand if isinstance(operand, Term) else _Given("", operand)


def _apply(function: Callable[..., Any], writer: Callable[..., Written], *operands: Any) -> Any:
    """Of plain numbers and arrays, the plain result."""
    if not any(isinstance(each, Term) for each in operands):
        return function(*operands)
    return _Operation(function, writer, list(map(_term, operands)))


def given(symbol: str, values: ArrayLike, kind: str = "") -> Term:
    """In mm, N and MPa. `kind` names a unit of `text`; a pure number has none."""
    return _Given(symbol, values, kind)


def load(symbol: str, values: ArrayLike, kind: str = "force") -> Term:
    """A given that grows with the applied load."""
    return _Given(symbol, values, kind, is_load=True)


length, stress = partial(given, kind="length"), partial(given, kind="stress")
PI: Term = _Given("π", np.pi, spelt="π")
ROOT_3: Term = _Given("√3", np.sqrt(3), spelt="√3")


def named(symbol: str, term: Term, kind: str = "") -> Term:
    """A step of its own, which later ones know by its symbol."""
    return _Named(symbol, term, kind)


def where(holds: ArrayLike, then: Operand, otherwise: Operand) -> Term:
    """The working shows only the one that applies."""
    return _Choice(holds, _term(then), _term(otherwise))


def _smallest(*values: Any) -> Any:
    return reduce(np.minimum, values)


def least(first: TermOrArray, *others: Operand) -> TermOrArray:
    """The working leaves out what is infinite, such as the distance to no edge."""
    return _apply(_smallest, notation.least, first, *others)


def at_least(term: TermOrArray, floor: float) -> TermOrArray:
    """The working shows the floor only where it is reached."""
    return _apply(np.maximum, notation.at_least, term, floor)


def hypot(first: TermOrArray, second: TermOrArray) -> TermOrArray:
    return _apply(np.hypot, notation.hypot, first, second)


def root(term: Term) -> Term:
    found: Term = _apply(np.sqrt, notation.root, term)
    return found


def steps(terms: Iterable[Term], at: Index = (), scale: float = 1.0) -> list[Step]:
    """The working of one entry of some named terms, with every load times `scale`."""
    page = _Page(at, scale)
    for term in terms:
        term._write(page)
    return page.steps


def working(term: Term) -> str:
    return notation.in_one_line(steps([term]))
