"""The checks that each rivet has to itself, worked for every rivet and load at once."""

from dataclasses import dataclass, replace

import numpy as np

from ..geometry.arrays import Flags, Floats, Ints
from ..model.joint import Joint
from ..results.records import Point
from ..words.terms import Term, named, where
from .assessment import LEAST_RESISTANCE, Assessment, Comparison, Limit


@dataclass(frozen=True, eq=False)
class Mode:
    """One formula. `demand` has a row a load and a column for each of `stacks`."""

    name: str
    clause: str
    stacks: Ints
    demand: Term
    resistance: Term  # the same shape, or one row for all loads
    plate: int | None = None
    reach: Floats | None = None  # from the hole to where the plate breaks out

    @property
    def usage(self) -> Floats:
        return np.asarray(self.demand.value / np.maximum(self.resistance.value, LEAST_RESISTANCE))

    def reduced(self, symbol: str, factor: Term) -> "Mode":
        """With a factor of at most 1 on its resistance, which is shown only if it ever is less."""
        less = factor.value < 1
        if not (less & (self.demand.value > 0)).any():
            return self
        return replace(self, resistance=self.resistance * named(symbol, where(less, factor, 1)))

    def limit(self, joint: Joint, worst: Flags) -> Limit:
        """Of the first load and rivet that `worst` marks."""
        case = int(worst.any(axis=1).argmax())
        entry = int(worst[case].argmax())
        stack = int(self.stacks[entry])
        path: tuple[Point, ...] = ()
        if self.plate is not None and self.reach is not None:
            centre = joint.stacks.centre[stack, self.plate]
            path = joint.line_on(self.plate, [centre, centre + self.reach[case, entry]])
        return Limit(
            Comparison(self.demand, self.resistance, (case, entry)),
            mode=self.name,
            plate=None if self.plate is None else joint.plates[self.plate].name,
            rivets=joint.stacks.ids_of(self.stacks[worst[case]]),
            clause=self.clause,
            position=joint.head_of(stack),
            path=path,
            case=case,
        )


def weigh(assessment: Assessment, joint: Joint, mode: Mode) -> None:
    """Notes every usage, and adds the worst as a limit."""
    usage = mode.usage
    if usage.any():
        np.maximum.at(assessment.by_rivet.T, mode.stacks, usage.T)
        np.maximum(assessment.by_case, usage.max(axis=1), out=assessment.by_case)
        assessment.add(mode.limit(joint, usage >= usage.max() * (1 - 1e-9)))
