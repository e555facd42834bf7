"""What a report is about: checked joints, and features that could not be checked."""

from dataclasses import dataclass, field, replace
from datetime import datetime

from ..core.model.joint import Joint
from ..core.model.options import Options
from ..core.results.records import PASS
from ..core.results.result import Result
from ..core.stress.results import StressField
from ..core.words.language import tr
from .common import ERROR, worst_verdict


@dataclass(frozen=True, eq=False)
class Subject:
    label: str
    result: Result
    joint: Joint
    options: Options
    name: str = ""
    kind: str = "Joint"
    stress: StressField | None = None
    stress_is_stale: bool = False
    min_margin: float = 0.0
    digest: str = ""
    others: tuple[Joint, ...] = ()  # the connection's further joints
    plane: int = 0  # which of them this is, from 1, where it is one of `planes`

    @property
    def joints(self) -> tuple[Joint, ...]:
        return (self.joint, *self.others)

    @property
    def planes(self) -> list["Subject"]:
        """One for each joint, with its own rivets, so that each is drawn square to itself."""
        if not self.others:
            return [self]
        found = []
        for number, joint in enumerate(self.joints, 1):
            ids, governing = set(joint.stacks.ids.tolist()), self.result.governing
            governs = governing is not None and not ids.isdisjoint(governing.rivets)
            own = [rivet for rivet in self.result.rivets if rivet.id in ids]
            by_label = {plate.label: plate for plate in self.result.plates}
            plates = [replace(by_label[p.name], thickness=p.thickness) for p in joint.plates]
            checks = self.result.checks[: int(governs)]
            result = replace(self.result, rivets=own, plates=plates, checks=checks)
            found.append(replace(self, result=result, joint=joint, others=(), plane=number))
        return found

    @property
    def verdict(self) -> str:
        return self.result.verdict

    @property
    def before_drilling(self) -> list[str]:
        """The warning that shop data carries, if any."""
        verdict = tr(self.verdict).upper()
        warning = tr("Verdict: {verdict}. Read the report before drilling.", verdict=verdict)
        return [] if self.verdict == PASS else [warning]


@dataclass(frozen=True)
class Failure:
    label: str
    message: str
    name: str = ""
    kind: str = "Joint"
    verdict: str = ERROR


@dataclass(frozen=True, eq=False)
class Report:
    entries: list[Subject | Failure]
    document: str = ""
    file: str = ""
    whole: bool = False  # of a document, not of one feature
    freecad: str = ""
    date: datetime = field(default_factory=lambda: datetime.now().astimezone())

    @property
    def title(self) -> str:
        return self.document if self.whole else self.entries[0].label

    @property
    def verdict(self) -> str:
        return worst_verdict(entry.verdict for entry in self.entries)

    @property
    def subjects(self) -> list[Subject]:
        return [entry for entry in self.entries if isinstance(entry, Subject)]
