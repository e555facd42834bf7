"""The one path from a joint to its result: sharing, then the rule set, then the verdict."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from .geometry.arrays import Flags, Floats, Ints
from .loads.applied import Load, loads_on
from .loads.envelope import EVERY_CASE_UP_TO, Envelope
from .loads.forces import Forces
from .model.defects import defects
from .model.joint import Assembly, Joint, Seam
from .model.options import Options
from .preparation import fit_rivets, prepare
from .results.records import WARNING, Finding
from .results.result import Result
from .rules import RULE_SETS
from .rules.assessment import Assessment, Limit
from .rules.input_notes import remarks_on, tiny_loads
from .rules.last_search import LastSearch
from .rules.plates import PARTS
from .rules.riveting import riveting_findings
from .rules.search_assumptions import regimes
from .sharing.cases import Cases, moments_of, share_all, with_wrench, wrenches
from .verdict import result_of
from .words import text
from .words.language import tr


@dataclass(frozen=True, eq=False)
class Case:
    index: int
    load: Load
    forces: Forces
    assessment: Assessment  # of every load


def fit_joint(
    assembly: Assembly, options: Options, seam: Seam | None = None
) -> tuple[Joint, list[Finding]]:
    """The joint that these solids make with these options, and what was noticed on the way."""
    stacks = assembly.stacks
    setting = prepare(assembly.plates, stacks.groups, assembly.surface, options, stacks.bore)
    diameter, notes = fit_rivets(assembly.stacks, setting, options)
    return setting.joint(assembly.stacks, diameter, seam), [
        *assembly.findings,
        *setting.findings,
        *notes,
    ]


def check_assembly(assembly: Assembly, options: Options) -> Result:
    joint, findings = fit_joint(assembly, options)
    return check_joint(joint, options, findings)


def check_joint(joint: Joint, options: Options, findings: Iterable[Finding] = ()) -> Result:
    return Analysis(joint, options).result(findings)


class Analysis:
    """A check in two steps, so that a design can drop a layout after the quick one."""

    def __init__(self, joint: Joint, options: Options, loads: list[Load] | None = None) -> None:
        self.joint, self.options = joint, options
        self._rules = RULE_SETS[options.rules]
        loads = loads or loads_on(joint, options)
        self.cases = Cases(joint, loads, share_all(joint, loads, options))
        self._assessment = self._rules.assess_cases(self.cases, options)
        self._faults = [*defects(joint), *riveting_findings(joint, options)]
        self._exact: Flags | None = None  # the cases whose usage is no mere bound

    def with_plates(self, last: LastSearch | None = None) -> "Analysis":
        if self._exact is not None:
            return self
        loads, found, parts = self.cases.loads, self._assessment, PARTS * len(self.joint.plates)
        if last and len(loads) == 1 and (plates := last.under(self.joint, loads[0], self.options)):
            found.take(plates)
            self._exact = np.ones(1, dtype=bool)
            return self
        if self.options.every_case or len(loads) <= EVERY_CASE_UP_TO:
            for case in range(len(loads)):
                self._search_plates(case, np.ones(parts, dtype=bool))
            self._exact = np.ones(len(loads), dtype=bool)
            return self
        # A pressure or a shear flow may bring checks of its own.
        special = [bool(load.running and load.running.kind != "line_load") for load in loads]
        envelope = Envelope(wrenches(self.joint, loads), self._regimes, self._search_plates)
        envelope.find_worst(found.by_case.copy(), np.array(special))
        sure = np.maximum(found.by_case, np.where(envelope.settled, envelope.usage, 0).max(axis=1))
        found.by_case = np.maximum(sure, envelope.usage.max(axis=1))
        self._exact = found.by_case <= sure
        return self

    def _regimes(self, table: Floats) -> Ints:
        rules = [self._rules.plate_rule(plate, self.options) for plate in self.joint.plates]
        return regimes(self.joint, table[:, :2], moments_of(self.joint, table), rules)

    def _search_plates(self, case: int | Floats, parts: Flags) -> Floats:
        """Under one of the loads, or under a trial one, of which only the usage is kept."""
        if isinstance(case, int):
            plates, usage = self._rules.assess_plates(self.cases, case, self.options, parts)
            self._assessment.take(plates)
            return usage
        trial = [with_wrench(self.joint, self.cases.loads[0], case)]
        cases = Cases(self.joint, trial, share_all(self.joint, trial, self.options))
        return self._rules.assess_plates(cases, 0, self.options, parts)[1]

    @property
    def worst(self) -> Case:
        worst = min(
            self.limits, key=lambda limit: (float(f"{limit.factor:.9g}"), limit.case), default=None
        )
        index = worst.case if worst else 0
        return Case(index, self.cases.loads[index], self.cases.forces[index], self._assessment)

    @property
    def limits(self) -> list[Limit]:
        """Those found so far, under every load."""
        return self._assessment.limits

    @property
    def findings(self) -> list[Finding]:
        return [*self._faults, *self._assessment.findings]

    def result(self, findings: Iterable[Finding] = ()) -> Result:
        case = self.with_plates().worst
        if len(self.cases) > 1 and not case.load.given:
            message = tr(
                "The load has no clear direction, so the capacity is that of the weakest one, "
                "{direction}. Give the force as a vector.",
                direction=text.vector(case.load.applied.direction),
            )
            weakest = Analysis(self.joint, self.options, [case.load])
            return weakest.result([*findings, Finding("assumed", WARNING, message)])
        found = [*findings, *self.findings, *remarks_on(self.cases, self.options)]
        found += tiny_loads(self.cases, self._assessment.by_case)
        assert self._exact is not None
        assessment = replace(self._assessment, findings=found)
        return result_of(self.cases, case.index, assessment, self._exact, self.options)
