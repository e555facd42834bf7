"""What a calculation report says, and in which order."""

from collections import Counter

from .. import __version__
from ..core.results.records import Check
from ..core.results.result import Result, check_headings, headline, rivet_list
from ..core.words import text
from ..core.words.language import tr
from .blocks import Banner, Block, Heading, Paragraph, Row, Signatures, pairs, table
from .details import inputs, rivet_tables, stress_section
from .drawing import drawings
from .figure import AMBER, GREY, INK, RED, colour_of
from .subject import Failure, Report, Subject

_SEVERITY_COLOURS = {"error": RED, "warning": AMBER}
_MOST_ON_FIRST_PAGE = 3


def footer_of(report: Report) -> str:
    versions = [f"Rivet {__version__}", report.freecad and f"FreeCAD {report.freecad}"]
    return " · ".join(filter(None, [*versions, report.date.strftime("%Y-%m-%d %H:%M %z")]))


def blocks_of(report: Report) -> list[Block]:
    """With one joint the report starts at that joint, so that its first page has the drawing."""
    blocks = _overview(report) if len(report.entries) > 1 else []
    for entry in report.entries:
        blocks += [Heading(entry.label, 1, new_page=bool(blocks)), _source(report)]
        blocks += _failure(entry) if isinstance(entry, Failure) else _joint(entry)
    return blocks


def _source(report: Report) -> Paragraph:
    words = tr(
        'Calculation report of a riveted joint in "{document}"',
        document=report.file or report.document,
    )
    return Paragraph(words, GREY)


def check_name(check: Check) -> str:
    return check.title + (f' ("{check.plate}")' if check.plate else "")


def reason_of(result: Result) -> str:
    """What decides the verdict, in a few words."""
    errors = [str(item) for item in result.findings if item.severity == "error"]
    overloaded = result.margin is not None and result.margin < 0
    if errors and not overloaded:
        return errors[0]
    if result.not_checked and not overloaded:
        return tr("Not checked: {item}", item=result.not_checked[0])
    return check_name(result.governing) if result.governing else ""


def overview_cells(entry: Subject | Failure) -> list[str]:
    """Name, verdict, margin, capacity and reason."""
    verdict = tr(entry.verdict).upper()
    if isinstance(entry, Failure):
        return [entry.label, verdict, "", "", entry.message]
    result = entry.result
    return [
        entry.label,
        verdict,
        "" if result.margin is None else text.margin(result.margin),
        "" if result.capacity is None else text.force(result.capacity),
        reason_of(result),
    ]


def overview_headings() -> list[str]:
    return [tr("Joint"), tr("Verdict"), tr("Margin"), tr("Capacity"), tr("Decided by")]


def _overview(report: Report) -> list[Block]:
    counts = Counter(entry.verdict for entry in report.entries)
    tally = ", ".join(f"{count} × {tr(verdict)}" for verdict, count in counts.items())
    rows = [Row(overview_cells(entry), colour=colour_of(entry.verdict)) for entry in report.entries]
    return [
        Heading(report.document, 1),
        Paragraph(
            tr(
                'Calculation report of the riveted joints in "{document}"',
                document=report.file or report.document,
            ),
            GREY,
        ),
        Banner(report.verdict, f"{tr(report.verdict).upper()}: {tally}"),
        table(overview_headings(), rows, "<<>><"),
        _signatures(),
    ]


def _signatures() -> Signatures:
    return Signatures([tr("Prepared by"), tr("Checked by"), tr("Date")])


def _failure(entry: Failure) -> list[Block]:
    words = tr("{verdict}: this joint could not be checked", verdict=tr(entry.verdict).upper())
    return [Banner(entry.verdict, words), Paragraph(entry.message, RED)]


def _joint(subject: Subject) -> list[Block]:
    result = subject.result
    whole, *details = (figure for plane in subject.planes for figure in drawings(plane))
    return [
        Banner(result.verdict, headline(result)),
        *_reservations(result),
        pairs(_essentials(result)),
        whole,
        _signatures(),
        *details,
        *inputs(subject),
        *_checks(result),
        *_findings(result),
        *rivet_tables(subject),
        *stress_section(subject),
    ]


def _reservations(result: Result) -> list[Block]:
    """Whoever reads only the first page must learn why a good margin is not the whole story."""
    reasons = [Paragraph(str(item), RED) for item in result.findings if item.severity == "error"]
    reasons += [
        Paragraph(tr("Not checked: {item}", item=item), AMBER) for item in result.not_checked
    ]
    further = len(reasons[_MOST_ON_FIRST_PAGE:])
    further += sum(item.severity == "warning" for item in result.findings)
    more = tr("Further warnings and reservations, listed after the checks: {count}.", count=further)
    return [*reasons[:_MOST_ON_FIRST_PAGE], *[Paragraph(more, AMBER)] * bool(further)]


def _essentials(result: Result) -> list[tuple[str, str]]:
    rows = []
    if governing := result.governing:
        at = f", {text.rivets(governing.rivets)}" if governing.rivets else ""
        rows += [
            (tr("Governing check"), check_name(governing) + at),
            (tr("Calculation"), governing.working),
            (tr("Clause"), governing.source),
        ]
    if result.running:
        rows.append((tr("Load"), result.running.working))
    return [*rows, (tr("Rivets"), rivet_list(result))]


def _checks(result: Result) -> list[Block]:
    if not result.checks:
        return [Heading(tr("Checks")), Paragraph(tr("No check could be made."), AMBER)]
    headings = check_headings()
    rows = [
        Row(
            [
                f"{number}. {check.title}",
                check.plate or "",
                text.listing(check.rivets),
                "" if check.demand is None else text.exact(check.demand, "force"),
                text.exact(check.resistance, "force"),
                "" if check.capacity is None else text.force(check.capacity),
                "" if check.margin is None else text.margin(check.margin),
            ],
            [
                *map(str, check.steps),
                tr("Clause: {source}", source=check.source),
                *[tr("Load case: {name}", name=check.case)] * (check.case is not None),
            ],
            RED if check.margin is not None and check.margin < 0 else INK,
        )
        for number, check in enumerate(result.checks, 1)
    ]
    legend = tr(
        "The worst comes first. Margin = resistance / demand − 1: the share by which the load "
        "may grow. Capacity is the applied force at which that margin is zero. Formulas are in "
        "{length}, {force} and {stress}.",
        **{kind: text.unit(kind).symbol for kind in ("length", "force", "stress")},
    )
    return [Heading(tr("Checks")), Paragraph(legend, GREY), table(headings, rows, "<<<>>>>")]


def _findings(result: Result) -> list[Block]:
    rows = [
        Row(
            [tr(item.severity).capitalize(), item.message],
            colour=_SEVERITY_COLOURS.get(item.severity, INK),
        )
        for item in result.findings
    ]
    left_out = [Row([item.subject, item.reason], colour=AMBER) for item in result.not_checked]
    return [
        Heading(tr("Findings")),
        table([tr("Severity"), tr("Finding")], rows, "<<") if rows else Paragraph(tr("None.")),
        Heading(tr("Not checked")),
        table([tr("Subject"), tr("Reason")], left_out, "<<")
        if left_out
        else Paragraph(tr("Nothing that these rules cover was left out.")),
        Paragraph(
            tr(
                "Outside the scope of this report: fatigue, and the buckling of members. So are "
                "the parts beyond their loads and supports."
            ),
            GREY,
        ),
    ]
