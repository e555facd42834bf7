"""What a check of a joint answers, as data and as plain text."""

from collections import Counter
from dataclasses import dataclass, field, fields, is_dataclass
from typing import Any

from ..words import text
from ..words.language import tr
from ..words.units import Newton, NewtonMM
from .records import (
    AppliedLoad,
    CaseResult,
    Check,
    Finding,
    NotChecked,
    PlacedForce,
    PlateSummary,
    Rivet,
    RunningLoad,
    utilisation,
)


@dataclass(frozen=True)
class Result:
    verdict: str
    margin: float | None
    capacity: Newton | None
    moment_capacity: NewtonMM | None  # the applied moment at zero margin, where one is applied
    efficiency: float | None
    checks: list[Check] = field(repr=False)  # worst first
    findings: list[Finding] = field(repr=False)  # worst first
    not_checked: list[NotChecked] = field(repr=False)
    rivets: list[Rivet] = field(repr=False)
    plates: list[PlateSummary] = field(repr=False)
    load: AppliedLoad = field(repr=False)
    rules: str = "classic"
    sharing: str = "rigid"
    rivet_type: str = ""
    rivet_material: str | None = None
    # With load cases, margin, capacity and load are the governing case's.
    cases: list[CaseResult] = field(default_factory=list, repr=False)
    governing_case: str | None = None
    running: RunningLoad | None = field(default=None, repr=False)
    rule_options: dict[str, Any] = field(default_factory=dict, repr=False)
    loads: list[PlacedForce] = field(default_factory=list, repr=False)
    supports: list[PlacedForce] = field(default_factory=list, repr=False)

    @property
    def utilisation(self) -> float | None:
        return utilisation(self.margin)

    @property
    def pressure_allowed(self) -> float | None:
        return self.running.allowed if self.running and self.running.kind == "pressure" else None

    @property
    def shear_flow(self) -> float | None:
        return self.running.flow if self.running and self.running.kind == "shear_force" else None

    @property
    def governing(self) -> Check | None:
        return self.checks[0] if self.checks else None

    def to_dict(self) -> dict[str, Any]:
        """Plain data that `json.dumps` takes as it is."""
        derived = ("governing", "pressure_allowed", "shear_flow", "utilisation")
        return plain(self) | {name: plain(getattr(self, name)) for name in derived}

    def __str__(self) -> str:
        return summary(self)


def plain(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if is_dataclass(value):
        return {item.name: plain(getattr(value, item.name)) for item in fields(value)}
    return value


def headline(result: Result) -> str:
    """The verdict and what decides it, on one line."""
    parts = []
    if result.margin is not None:
        parts.append(tr("margin {margin}", margin=text.margin(result.margin)))
    if result.capacity is not None:
        parts.append(tr("capacity {capacity}", capacity=text.force(result.capacity)))
    elif result.moment_capacity is not None:
        parts.append(tr("capacity {capacity}", capacity=text.moment(result.moment_capacity)))
    if result.efficiency is not None:
        parts.append(tr("efficiency {percent:.1f} %", percent=100 * result.efficiency))
    if result.pressure_allowed is not None:
        parts.append(
            tr("pressure allowed {pressure}", pressure=text.pressure(result.pressure_allowed))
        )
    if result.governing_case is not None:
        parts.append(tr('load case "{name}"', name=result.governing_case))
    return tr(result.verdict).upper() + (": " + ", ".join(parts) if parts else "")


def rivet_list(result: Result) -> str:
    sizes = Counter(rivet.designation for rivet in result.rivets)
    return ", ".join(f"{designation} ({count})" for designation, count in sorted(sizes.items()))


def check_headings() -> list[str]:
    return [
        tr("Check"),
        tr("Plate"),
        tr("Rivets"),
        tr("Demand"),
        tr("Resistance"),
        tr("Capacity"),
        tr("Margin"),
    ]


def summary(result: Result) -> str:
    lines = [headline(result)]
    if governing := result.governing:
        place = f' ("{governing.plate}")' if governing.plate else ""
        lines += [
            tr("Governing: {check}", check=governing.title.lower() + place),
            f"  {governing.working}",
        ]
    if result.running:
        lines.append(tr("Running load: {working}", working=result.running.working))
    lines.append(
        tr(
            "Rivets: {rivets}. Rules: {rules}, with {sharing} load sharing.",
            rivets=rivet_list(result),
            rules=tr(result.rules),
            sharing=tr(result.sharing),
        )
    )
    rows = [(*check_headings(), tr("Load case") if result.cases else "")]
    rows += [
        (
            check.title,
            check.plate or "",
            ", ".join(map(str, check.rivets[:4])) + ", …" * (len(check.rivets) > 4),
            "" if check.demand is None else text.force(check.demand),
            text.force(check.resistance),
            "" if check.capacity is None else text.force(check.capacity),
            "" if check.margin is None else text.margin(check.margin),
            check.case or "",
        )
        for check in result.checks
    ]
    if result.checks:
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        lines.append("")
        for row in rows:
            cells = zip(row, "<<<>>>><", widths, strict=True)
            lines.append("  ".join(f"{cell:{side}{width}}" for cell, side, width in cells).rstrip())
    remarks = [f"{tr(finding.severity).capitalize()}: {finding}" for finding in result.findings]
    remarks += [tr("Not checked: {item}", item=item) for item in result.not_checked]
    return "\n".join(lines + ([""] if remarks else []) + remarks)
