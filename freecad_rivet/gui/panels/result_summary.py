"""A result in the few sentences that go under its verdict."""

import re

import numpy as np

from ...core.results.records import ERROR, WARNING
from ...core.results.result import Result, plain
from ...core.words import text
from ...core.words.language import tr
from ..scene.wording import capacity_rows


def _rivets(result: Result, layout: str | None) -> str:
    present = [rivet for rivet in result.rivets if rivet.state != "missing"]
    sizes = {rivet.diameter for rivet in present}
    count = f"{len(present)} × {text.length(sizes.pop())}" if len(sizes) == 1 else len(present)
    if layout and "-" in layout and len(layout) < 24:
        return tr("Rivets: {count}, in rows of {layout}.", count=count, layout=layout)
    return tr("Rivets: {count}.", count=count)


def result_in_brief(result: Result, layout: str | None) -> str:
    """The load as it was understood, and what decides the verdict."""
    force, moment = (float(np.linalg.norm(v)) for v in (result.load.force, result.load.moment))
    loads = [text.force(force)] * bool(force) + [text.moment(moment)] * bool(moment)
    if result.running and result.running.kind == "shear_force":
        loads = [text.force(result.running.value)]
    elif result.running and loads:  # as it was given, which is how the capacity is stated too
        worded = text.pressure if result.running.kind == "pressure" else text.flow
        loads = [f"{worded(result.running.value)} ({text.listing(loads)})"]
    parts = [
        tr('Worst case: "{name}".', name=result.governing_case) if result.governing_case else "",
        tr("Load {load}.", load=text.listing(loads)) if loads else "",
        tr("No load given.") if not loads and result.margin is None else "",
        *(f"{row}." for row in capacity_rows(result.capacity, plain(result.running))),
        tr("Efficiency {percent:.1f} %.", percent=100 * result.efficiency)
        if result.efficiency
        else "",
        _rivets(result, layout),
    ]
    if governing := result.governing:
        parts.append(tr("Weakest: {check}.", check=governing.title.lower()))
    if errors := sum(finding.severity == ERROR for finding in result.findings):
        parts.append(tr("Rules broken: {count}, see Findings.", count=errors))
    elif result.not_checked and loads:
        parts.append(tr("Not all is checked, see Findings."))
    elif warnings := sum(finding.severity == WARNING for finding in result.findings):
        parts.append(tr("Warnings: {count}.", count=warnings))
    # A line must not break between a number and what it counts.
    return re.sub(
        r" (?=[%×]|mm\b)|(?<=[:×]) (?=\d)", "\N{NO-BREAK SPACE}", " ".join(filter(None, parts))
    )
