"""How a report states the loads and the options of the rules."""

import numpy as np

from ..core.model.rule_options import RULE_OPTIONS
from ..core.results.records import AppliedLoad, RunningLoad
from ..core.results.result import Result
from ..core.words import text
from ..core.words.language import mark, tr
from ..core.words.units import FORCE, STRESS
from .blocks import Block, Heading, Paragraph, Row, table
from .figure import GREY, INK, RED

_RUNNING = {
    "line_load": (mark("Load per length"), "flow"),
    "pressure": (mark("Internal pressure"), "stress"),
    "shear_force": (mark("Shear force on the beam"), "force"),
}
_MOST_CASES_LISTED = 200


def _size(vector: tuple[float, ...]) -> float:
    return float(np.linalg.norm(vector))


def _force(load: AppliedLoad) -> str:
    line = {"direction": text.vector(load.direction), "point": text.point(load.at)}
    if force := _size(load.force):
        return tr(
            "{force} along {direction}, through {point}", force=text.exact(force, "force"), **line
        )
    if any(load.moment):
        return ""
    return tr("None is given. The capacity holds along {direction}, through {point}", **line)


def _moment(load: AppliedLoad) -> str:
    if not (moment := _size(load.moment)):
        return ""
    return tr(
        "{moment} about {direction}",
        moment=text.exact(moment, "moment"),
        direction=text.vector(load.moment, moment),
    )


def _running(load: RunningLoad) -> list[tuple[str, str]]:
    name, kind = _RUNNING[load.kind]
    given = text.exact(load.value, kind)
    if load.allowed is not None:
        given = tr(
            "{given}; at zero margin, {allowed}",
            given=given,
            allowed=text.exact(load.allowed, kind),
        )
    return [(tr(name), given), (tr("On the rivets"), load.working)]


def load_rows(result: Result) -> list[tuple[str, str]]:
    is_flow = result.shear_flow is not None  # which has no one resultant
    if any(not load.guessed for load in result.loads):  # they have a table of their own
        return [(tr("Governing load case"), result.governing_case or "")]
    return [
        (tr("Governing load case"), result.governing_case or ""),
        *(_running(result.running) if result.running else ()),
        (tr("Force"), "" if is_flow else _force(result.load)),
        (tr("Moment"), _moment(result.load)),
    ]


def place_table(result: Result) -> list[Block]:
    """The free-body diagram in figures, where some place is stated."""
    ends = [(end.name, end) for end in result.loads]
    ends += [(tr('Support of "{plate}"', plate=end.name), end) for end in result.supports]
    if all(end.guessed for _, end in ends):
        return []
    rows = [
        Row(
            [
                tr("{name} (guessed)", name=name) if end.guessed else name,
                text.point(end.at),
                *(
                    "(" + "; ".join(text.bare(round(part, 3) + 0.0, kind) for part in vector) + ")"
                    for vector, kind in ((end.force, "force"), (end.moment, "moment"))
                ),
            ]
        )
        for name, end in ends
    ]
    sizes = [f"{tr(k)} ({text.unit(k.lower()).symbol})" for k in (mark("Force"), mark("Moment"))]
    return [
        Heading(tr("Loads and supports"), 3),
        table([tr("Name"), tr("Point"), *sizes], rows, "<<>>"),
    ]


def rule_rows(result: Result) -> list[tuple[str, str]]:
    """Each with what it means."""
    rows = []
    for option in RULE_OPTIONS:
        if (value := result.rule_options.get(option.name)) is None:
            continue
        if option.kind in (FORCE, STRESS):
            shown = text.exact(value, "force" if option.kind is FORCE else "stress")
        else:
            shown = (
                text.number(value) if option.kind else tr(value) if option.choices else tr("yes")
            )
        meaning = tr(option.doc).partition(". ")[0]
        rows.append((tr(option.title), f"{shown} ({meaning})"))
    return rows


def case_table(result: Result) -> list[Block]:
    if not result.cases:
        return []
    cases = sorted(result.cases, key=lambda case: np.inf if case.margin is None else case.margin)
    rows = [
        Row(
            [
                case.name,
                _force(case.load) if any(case.load.force) else "",
                _moment(case.load),
                "" if case.margin is None else "≥ " * (not case.exact) + text.margin(case.margin),
            ],
            colour=RED if case.margin is not None and case.margin < 0 else INK,
        )
        for case in cases[:_MOST_CASES_LISTED]
    ]
    legend = tr(
        "The worst {listed} of {count} cases. Each check is shown under the case that is worst "
        "for it, and each rivet with its largest forces.",
        listed=len(rows),
        count=len(cases),
    )
    return [
        Heading(tr("Load cases"), 3),
        Paragraph(legend, GREY),
        table([tr("Load case"), tr("Force"), tr("Moment"), tr("Margin")], rows, "<<<>"),
    ]
