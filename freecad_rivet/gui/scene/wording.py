"""What the large label says. The panel's banner shares some of it."""

from typing import Any

from ...core.results.records import FAIL, MODE_NAMES
from ...core.words import text
from ...core.words.language import tr


def verdict_line(verdict: str, margin: float | None) -> str:
    if margin is None:
        return tr(verdict).upper()
    if verdict == FAIL and margin >= 0:
        return tr("FAIL: breaks a rule (margin {margin})", margin=text.margin(margin))
    return tr("{verdict}: margin {margin}", verdict=tr(verdict).upper(), margin=text.margin(margin))


def capacity_rows(capacity: float | None, running: dict[str, Any] | None) -> list[str]:
    """What the joint carries, in the terms in which its load was given."""
    rows = []
    kind, allowed = (running["kind"], running["allowed"]) if running else (None, None)
    if running and kind == "shear_force":
        rows.append(tr("Shear flow {flow}", flow=text.flow(running["flow"])))
    if allowed and kind == "pressure":
        rows.append(tr("Pressure allowed {pressure}", pressure=text.pressure(allowed)))
    elif allowed and kind == "line_load":
        rows.append(tr("Capacity {capacity}", capacity=text.flow(allowed)))
    elif capacity is not None:
        rows.append(tr("Capacity {capacity}", capacity=text.force(capacity)))
    return rows


def verdict_rows(data: dict[str, Any]) -> list[str]:
    governing = data["governing"]
    verdict = verdict_line(data["verdict"], governing and governing["margin"])
    if governing is None:
        return [verdict]
    mode = tr(MODE_NAMES[governing["mode"]])
    rows = [verdict, f"{mode}: {governing['plate']}" if governing["plate"] else mode]
    rows += capacity_rows(governing["capacity"], data.get("running"))
    if governing["margin"] is None:
        rows.append(tr("No load given."))
    if data.get("errors"):
        rows.append(tr("Rules broken: {count}", count=data["errors"]))
    return rows + _case_rows(data.get("cases", []), data.get("case_count", 0))


def _case_rows(cases: list[list[Any]], count: int) -> list[str]:
    """The margin comes first, since a long name is cut short."""
    rows = [
        f"{'' if exact else '≥ '}{text.margin(margin)}  {name}" for name, margin, exact in cases
    ]
    if rows:
        rows[0] = tr("{case} (governs)", case=rows[0])
    if count > len(rows):
        rows.append(tr("{count} more", count=count - len(rows)))
    return rows
