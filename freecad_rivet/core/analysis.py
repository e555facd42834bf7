"""The one path from a connection to its result: sharing, then the rule set, then the verdict."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from .errors import InputError
from .geometry.arrays import Flags, Floats, Ints
from .loads.applied import Load, flow_loads, loads_on
from .loads.diagram import Diagram, beyond_membranes, diagram_of, with_places
from .loads.envelope import EVERY_CASE_UP_TO, Envelope
from .loads.forces import Forces
from .loads.shear_flow import Beam
from .model.connection import Connection
from .model.defects import defects
from .model.joint import Assembly, Joint, Roles, Seam
from .model.options import Options
from .preparation import fit_rivets, is_whole, prepare, roles_among
from .results.records import WARNING, Finding
from .results.result import Result
from .rules import RULE_SETS, guessed_cuts, gussets, parts
from .rules.assessment import Assessment, Limit
from .rules.input_notes import remarks_on, tiny_loads
from .rules.last_search import LastSearch
from .rules.plates import PARTS
from .rules.riveting import riveting_findings
from .rules.search_assumptions import regimes
from .sharing.cases import Cases, moments_of, share_all, with_wrench, wrenches
from .sharing.connection import solve
from .sharing.free_bodies import FreeBodies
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
    assembly: Assembly, options: Options, seam: Seam | None = None, roles: Roles | None = None
) -> tuple[Joint, list[Finding]]:
    """The joint that these solids make with these options, and what was noticed on the way."""
    stacks = assembly.stacks
    setting = prepare(assembly.plates, stacks.groups, assembly.surface, options, stacks.bore, roles)
    diameter, notes = fit_rivets(assembly.stacks, setting, options)
    return setting.joint(assembly.stacks, diameter, seam), [
        *assembly.findings,
        *setting.findings,
        *notes,
    ]


def fit_connection(
    assemblies: Sequence[Assembly], options: Options, seam: Seam | None = None
) -> tuple[Connection, list[Finding]]:
    """The same for the joints in all the planes in which some parts meet."""
    if not is_whole(len(assemblies), options):
        joint, findings = fit_joint(assemblies[0], options, seam)
        return Connection.of(joint), findings
    loaded, held, roles = roles_among(assemblies, options)
    fitted = [
        fit_joint(one, options, seam, own) for one, own in zip(assemblies, roles, strict=True)
    ]
    findings = [finding for _, found in fitted for finding in found]
    return Connection(tuple(joint for joint, _ in fitted), loaded, held), findings


def check_assembly(assembly: Assembly, options: Options) -> Result:
    connection, findings = fit_connection([assembly], options)
    return check_joint(connection, options, findings)


def check_joint(
    joint: Joint | Connection, options: Options, findings: Iterable[Finding] = ()
) -> Result:
    return Analysis(joint, options).result(findings)


def loads_among(
    connection: Connection, options: Options
) -> tuple[Diagram | None, list[list[Load]]]:
    """By joint and load case. One force on one joint, and a shear flow, need no diagram."""
    if any(case.loads for case in options.load_cases) and not options.loads:
        raise InputError(
            tr("The load cases give values for loads, and the joint has none. Give it its loads.")
        )
    if not is_whole(len(connection.joints), options):
        return None, [loads_on(connection.joints[0], options, connection.idle)]
    rows = [case for case in options.load_cases if not case.is_empty]
    if options.is_beam and not options.places and all(case.shear_force for case in rows):
        beam = Beam(connection)
        named: list[tuple[str | None, Options]] = [(r.name, r.applied_to(options)) for r in rows]
        named = named or [(None, options)]
        flows = [[replace(x, name=name) for x in flow_loads(beam, own)] for name, own in named]
        return None, [list(loads) for loads in zip(*flows, strict=True)]
    diagram = diagram_of(connection, options)
    diagram = replace(diagram, connection=with_places(diagram))
    return diagram, solve(diagram)


def _idle_parts(connection: Connection) -> list[Finding]:
    if not connection.idle:
        return []
    message = tr(
        "{names} counts in the beam's section, and has none of these rivets. Give it a seam of "
        "its own.",
        names=text.names(plate.name for plate in connection.idle),
    )
    return [Finding("assumed", WARNING, message)]


class Analysis:
    """A check in two steps, so that a design can drop a layout after the quick one."""

    def __init__(
        self, joint: Joint | Connection, options: Options, loads: list[Load] | None = None
    ) -> None:
        self.connection, self.options = Connection.of(joint), options
        self._rules = RULE_SETS[options.rules]
        self.diagram, by_joint = (None, [loads]) if loads else loads_among(self.connection, options)
        self.connection = self.diagram.connection if self.diagram else self.connection
        self._whole = Assessment.blank(len(by_joint[0]), 0)  # what no one joint accounts for
        sharing = self._sharing()
        self.planes = [
            Cases(joint, own, share_all(joint, own, sharing))
            for joint, own in zip(self.connection.joints, by_joint, strict=True)
        ]
        self._found = [self._rules.assess_cases(cases, options) for cases in self.planes]
        self._faults = [
            finding
            for joint in self.connection.joints
            for finding in (*defects(joint), *riveting_findings(joint, options))
        ]
        self._exact: Flags | None = None  # the cases whose usage is no mere bound
        self.joint, self.cases = self.connection.joints[0], self.planes[0]  # often the only ones
        self._assessment = self._found[0]
        if self.diagram and not self.connection.held:
            for case in range(len(self.cases)):
                FreeBodies(self.diagram, self.planes, case).refuse_unbalanced()

    def _sharing(self) -> Options:
        flexible = self.diagram and self.options.sharing == "flexible"
        if flexible and self.diagram and (beyond := beyond_membranes(self.diagram)):
            reason = tr(
                "it needs parts that are loaded at one end, which {names} is not. The figures "
                "are those of rigid sharing.",
                names=text.names(part.name for part in beyond),
            )
            self._whole.leave_out(tr("Flexible sharing"), reason)
            return replace(self.options, sharing="rigid")
        return self.options

    def with_plates(self, last: LastSearch | None = None) -> "Analysis":
        if self._exact is not None:
            return self
        for cases, found in zip(self.planes, self._found, strict=True):
            gussets.assess(found, cases, self._rules, self.options)
        if self.diagram or len(self.planes) > 1:
            self._search_whole()
        else:
            self._cut_guessed()
            self._search_joint(last)
        return self

    def _search_whole(self) -> None:
        for cases, found in zip(self.planes, self._found, strict=True):
            searches = np.ones(PARTS * len(cases.joint.plates), dtype=bool)
            for case in range(len(cases)):
                found.take(self._rules.assess_plates(cases, case, self.options, searches)[0])
        if self.diagram:
            parts.assess(self._whole, self.diagram, self.planes, self._rules, self.options)
        self._exact = np.ones(len(self.cases), dtype=bool)

    def _cut_guessed(self) -> None:
        rules = [self._rules.plate_rule(plate, self.options) for plate in self.joint.plates]
        for limit in guessed_cuts.limits(self.cases, rules):
            self._whole.add(limit)

    def _search_joint(self, last: LastSearch | None) -> None:
        loads, found, searches = self.cases.loads, self._assessment, PARTS * len(self.joint.plates)
        if last and len(loads) == 1 and (plates := last.under(self.joint, loads[0], self.options)):
            found.take(plates)
            self._exact = np.ones(1, dtype=bool)
            return
        if self.options.every_case or len(loads) <= EVERY_CASE_UP_TO:
            for case in range(len(loads)):
                self._search_plates(case, np.ones(searches, dtype=bool))
            self._exact = np.ones(len(loads), dtype=bool)
            return
        # A pressure or a shear flow may bring checks of its own.
        special = [bool(load.running and load.running.kind != "line_load") for load in loads]
        np.maximum(found.by_case, self._whole.by_case, out=found.by_case)
        envelope = Envelope(wrenches(self.joint, loads), self._regimes, self._search_plates)
        envelope.find_worst(found.by_case.copy(), np.array(special))
        sure = np.maximum(found.by_case, np.where(envelope.settled, envelope.usage, 0).max(axis=1))
        found.by_case = np.maximum(sure, envelope.usage.max(axis=1))
        self._exact = found.by_case <= sure

    def _regimes(self, table: Floats) -> Ints:
        rules = [self._rules.plate_rule(plate, self.options) for plate in self.joint.plates]
        return regimes(self.joint, table[:, :2], moments_of(self.joint, table), rules)

    def _search_plates(self, case: int | Floats, searches: Flags) -> Floats:
        """Under one of the loads, or under a trial one, of which only the usage is kept."""
        if isinstance(case, int):
            plates, usage = self._rules.assess_plates(self.cases, case, self.options, searches)
            self._assessment.take(plates)
            return usage
        trial = [with_wrench(self.joint, self.cases.loads[0], case)]
        cases = Cases(self.joint, trial, share_all(self.joint, trial, self.options))
        return self._rules.assess_plates(cases, 0, self.options, searches)[1]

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
        return [limit for found in (*self._found, self._whole) for limit in found.limits]

    @property
    def findings(self) -> list[Finding]:
        return [
            *self._faults,
            *(f for found in (*self._found, self._whole) for f in found.findings),
        ]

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
        findings = [*findings, *_idle_parts(self.connection)]
        every = [*self._found, self._whole]
        by_case = np.max([found.by_case for found in every], axis=0)
        notes = [note for cases in self.planes for note in remarks_on(cases, self.options)]
        whole = replace(
            self._whole,
            by_case=by_case,
            limits=self.limits,
            findings=[
                *dict.fromkeys([*findings, *self.findings, *notes]),
                *tiny_loads(self.cases, by_case),
            ],
            not_checked=list(dict.fromkeys(item for found in every for item in found.not_checked)),
            solid_factors={} if self.diagram else self._assessment.solid_factors,
        )
        assert self._exact is not None
        planes = list(zip(self.planes, self._found, strict=True))
        result = result_of(self.connection, planes, case.index, whole, self._exact, self.options)
        if self.diagram is None:
            loads, supports = guessed_cuts.ends(self.connection, self.cases, case.index)
            return replace(result, loads=loads, supports=supports)
        bodies = FreeBodies(self.diagram, self.planes, case.index)
        return replace(result, loads=bodies.loads(), supports=bodies.supports())
