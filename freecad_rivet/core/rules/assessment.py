"""What a rule set hands back."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ..geometry.arrays import Floats
from ..results.records import Finding, NotChecked, Point
from ..words import text
from ..words.units import MPa, Newton


@dataclass(frozen=True)
class Spacing:
    """Distances in mm for a layout to start from: the least, and the largest pitch."""

    pitch: float
    end: float
    edge: float
    most_pitch: float = np.inf


@dataclass(frozen=True)
class Stress:
    """A design stress, with the symbols and the numbers that a worked formula shows for it."""

    value: MPa
    symbols: str
    numbers: str

    @classmethod
    def of(cls, value: MPa, symbol: str) -> "Stress":
        return cls(value, symbol, text.bare(value, "stress"))

    def times(self, factor: float) -> "Stress":
        shown = text.number(factor)
        return Stress(factor * self.value, f"{shown}·{self.symbols}", f"{shown} × {self.numbers}")

    def over(self, factor: float, symbol: str) -> "Stress":
        numbers = f"{self.numbers} / {text.number(factor)}"
        return Stress(self.value / factor, f"{self.symbols}/{symbol}", numbers)


@dataclass(frozen=True)
class Limit:
    """A demand against a resistance. `working` writes it out for the load times a factor."""

    mode: str
    plate: str | None
    rivets: tuple[int, ...]
    demand: Newton
    resistance: Newton
    source: str
    working: Callable[[float], str]
    position: Point
    path: tuple[Point, ...] = ()
    case: int = 0  # which of the loads
    of_joint: bool = True  # False where it limits the load but not the joint's efficiency

    @property
    def factor(self) -> float:
        """By how much the load may be multiplied."""
        return self.resistance / self.demand


@dataclass
class Assessment:
    """Usage is demand over resistance. Tables have a row a load and a column a rivet."""

    by_rivet: Floats  # the largest usage among each rivet's own checks
    tension: Floats
    by_case: Floats  # the largest usage of any check so far
    limits: list[Limit] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    not_checked: list[NotChecked] = field(default_factory=list)
    # By load, the factor on it that the unperforated main plate allows.
    solid_factors: dict[int, float] = field(default_factory=dict)

    @classmethod
    def blank(cls, loads: int, rivets: int) -> "Assessment":
        return cls(np.zeros((loads, rivets)), np.zeros((loads, rivets)), np.zeros(loads))

    @property
    def usage(self) -> Floats:
        """For each rivet, under its worst load."""
        return np.asarray(self.by_rivet.max(axis=0))

    @property
    def factor(self) -> float:
        return min((limit.factor for limit in self.limits), default=np.inf)

    def add(self, limit: Limit) -> None:
        self.limits.append(limit)
        self.by_case[limit.case] = max(self.by_case[limit.case], 1 / max(limit.factor, 1e-300))

    def take(self, plates: "Assessment") -> None:
        """What a search has found replaces what an earlier one found of the same."""
        again = {(limit.case, limit.mode, limit.plate) for limit in plates.limits}
        self.limits[:] = [x for x in self.limits if (x.case, x.mode, x.plate) not in again]
        for limit in plates.limits:
            self.add(limit)
        for finding in plates.findings:
            self.remark(finding)
        self.solid_factors |= plates.solid_factors

    def leave_out(self, subject: str, reason: str) -> None:
        if (item := NotChecked(subject, reason)) not in self.not_checked:
            self.not_checked.append(item)

    def remark(self, finding: Finding) -> None:
        if finding not in self.findings:
            self.findings.append(finding)
