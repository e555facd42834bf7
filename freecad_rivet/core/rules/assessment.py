"""What a rule set hands back."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..geometry.arrays import Floats
from ..results.records import Finding, NotChecked, Point
from ..words.notation import Step, in_one_line
from ..words.terms import Index, Term, named, steps
from ..words.units import Newton

LEAST_RESISTANCE = 1e-9  # N, where nothing is left


@dataclass(frozen=True)
class Spacing:
    """Distances in mm for a layout to start from: the least, and the largest pitch."""

    pitch: float
    end: float
    edge: float
    most_pitch: float = np.inf


@dataclass(frozen=True, eq=False)
class Comparison:
    """The formulas of a demand and of its resistance."""

    demand: Term
    resistance: Term
    at: Index = ()  # which entry, where they are tables
    remark: str = ""  # on the demand


@dataclass(frozen=True)
class Limit:
    """One way to fail, at its worst place. Its figures and its working come from its formulas."""

    formulas: Comparison
    mode: str
    plate: str | None
    rivets: tuple[int, ...]
    clause: str
    position: Point
    path: tuple[Point, ...] = ()
    case: int = 0  # which of the loads
    of_joint: bool = True  # False where it limits the load but not the joint's efficiency
    load_size: float = 1.0  # against the load in its formulas

    @cached_property
    def demand(self) -> Newton:
        return self.formulas.demand.entry(self.formulas.at) * self.load_size

    @cached_property
    def resistance(self) -> Newton:
        return max(self.formulas.resistance.entry(self.formulas.at), LEAST_RESISTANCE)

    @property
    def factor(self) -> float:
        """By how much the load may be multiplied."""
        return self.resistance / self.demand

    def steps(self, scale: float) -> list[Step]:
        """R, and then F for the load times `scale`."""
        own = self.formulas
        terms = named("R", own.resistance, "force"), named("F", own.demand, "force")
        *before, last = steps(terms, own.at, scale * self.load_size)
        return [*before, replace(last, remark=own.remark)]

    def working(self, scale: float) -> str:
        return in_one_line(self.steps(scale))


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
        for item in plates.not_checked:
            self.leave_out(item.subject, item.reason)
        self.solid_factors |= plates.solid_factors

    def leave_out(self, subject: str, reason: str) -> None:
        if (item := NotChecked(subject, reason)) not in self.not_checked:
            self.not_checked.append(item)

    def remark(self, finding: Finding) -> None:
        if finding not in self.findings:
            self.findings.append(finding)
