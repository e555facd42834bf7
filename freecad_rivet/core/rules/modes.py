"""The checks that each rivet has to itself, worked for every rivet and load at once."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Floats, Ints
from ..model.joint import Joint
from ..results.records import Point
from ..words import text
from .assessment import Assessment, Limit


def mm(value: float) -> str:
    return text.bare(float(value), "length")


def newtons(value: float) -> str:
    return text.exact(float(value), "force")


@dataclass(frozen=True, eq=False)
class Mode:
    """One formula. `demand` has a row a load and a column for each of `stacks`."""

    name: str
    source: str
    formula: str
    stacks: Ints
    demand: Floats
    resistance: Floats  # the same shape, or one row for all loads
    numbers: Callable[[int, int], str]  # the formula's, for a load and an entry
    plate: int | None = None
    reach: Floats | None = None  # from the hole to where the plate breaks out
    # For formulas that do not fit on one line: what comes before R, and how F is found.
    before: Callable[[int, int], str] | None = None
    demand_working: Callable[[int, int, float], str] | None = None

    @property
    def usage(self) -> Floats:
        return np.asarray(self.demand / np.maximum(self.resistance, 1e-9))

    def resistance_at(self, case: int, entry: int) -> float:
        return max(float(np.broadcast_to(self.resistance, self.demand.shape)[case, entry]), 1e-9)

    def working(self, case: int, entry: int, scale: float) -> str:
        start = self.before(case, entry) if self.before else ""
        found = self.demand_working(case, entry, scale) if self.demand_working else ""
        found += " = " if found else ""
        return (
            f"{start}R = {self.formula} = {self.numbers(case, entry)} = "
            f"{newtons(self.resistance_at(case, entry))}; "
            f"F = {found}{newtons(self.demand[case, entry] * scale)}"
        )


def weigh(assessment: Assessment, joint: Joint, mode: Mode) -> None:
    """Notes every usage, and adds the worst as a limit."""
    usage = mode.usage
    if not usage.any():
        return
    np.maximum.at(assessment.by_rivet.T, mode.stacks, usage.T)
    np.maximum(assessment.by_case, usage.max(axis=1), out=assessment.by_case)
    worst = usage >= usage.max() * (1 - 1e-9)
    case = int(worst.any(axis=1).argmax())
    entry = int(worst[case].argmax())
    stack = int(mode.stacks[entry])
    path: tuple[Point, ...] = ()
    if mode.plate is not None and mode.reach is not None:
        centre = joint.stacks.centre[stack, mode.plate]
        path = joint.line_on(mode.plate, [centre, centre + mode.reach[case, entry]])
    assessment.add(
        Limit(
            mode=mode.name,
            plate=None if mode.plate is None else joint.plates[mode.plate].name,
            rivets=joint.stacks.ids_of(mode.stacks[worst[case]]),
            demand=float(mode.demand[case, entry]),
            resistance=mode.resistance_at(case, entry),
            source=f"{mode.source}: R = {mode.formula}",
            working=lambda scale: mode.working(case, entry, scale),
            position=joint.head_of(stack),
            path=path,
            case=case,
        )
    )
