"""A report as the bytes of a file, by its extension."""

from ..core.errors import InputError, known_name
from ..core.words.language import mark, tr
from .content import blocks_of, footer_of
from .data import to_json
from .dxf import to_dxf
from .html import to_html
from .pdf import to_pdf
from .shop import Sheet, drill_sheet, rivet_sheet, to_csv
from .subject import Failure, Report, Subject
from .templates import MIDDLE, UNROLLED_AT, templates_of

RIVETS, DRILL = TABLES = ("rivets", "drill")


def for_the_shop(report: Report) -> list[Subject]:
    """A list or a template that lacks a joint would look complete, so it is refused."""
    for entry in report.entries:
        if isinstance(entry, Failure):
            raise InputError(
                tr(
                    '"{feature}" cannot be checked, so the shop data would lack it. Repair it, '
                    "or export the others one by one. {message}",
                    feature=entry.label,
                    message=entry.message,
                )
            )
    return report.subjects


def sheet_of(report: Report, table: str, unroll: str = MIDDLE) -> Sheet:
    subjects, unroll = for_the_shop(report), _unroll(unroll)
    if known_name(mark("table"), table, TABLES) == RIVETS:
        return rivet_sheet(subjects)
    return drill_sheet(subjects, unroll)


def _unroll(given: str) -> str:
    return known_name(mark("face to unroll"), given, UNROLLED_AT)


def rendered(
    report: Report,
    extension: str,
    table: str = RIVETS,
    plate: str | None = None,
    unroll: str = MIDDLE,
) -> bytes:
    if extension == "json":
        return to_json(report)
    if extension == "csv":
        return to_csv(sheet_of(report, table, unroll))
    if extension == "dxf":
        plates = [
            (subject, template)
            for subject in for_the_shop(report)
            for template in templates_of(subject, _unroll(unroll))
        ]
        if plate is not None:
            labels = [template.plate for _, template in plates]
            label = plate if plate in labels else known_name(mark("plate"), plate, labels)
            plates = [pair for pair in plates if pair[1].plate == label]
        return to_dxf(plates)
    writer = to_pdf if extension == "pdf" else to_html
    return writer(report.title, blocks_of(report), footer_of(report))
