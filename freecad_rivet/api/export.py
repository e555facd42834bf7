"""What leaves the workbench: files, spreadsheets and drawing pages."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeAlias

import FreeCAD

from ..core.errors import InputError
from ..core.limits import within
from ..core.words.language import mark, tr
from ..features.drafts import checked_feature, one_step
from ..features.outputs.reporting import is_document, report_of
from ..features.outputs.sheets import MOST_ROWS, write_sheet
from ..features.properties.preferences import follow_preferences
from ..reports.common import EXTENSIONS
from ..reports.files import to_path, write_whole
from ..reports.formats import DRILL, RIVETS, for_the_shop, rendered, sheet_of
from ..reports.shop import Part, parts_of
from ..reports.templates import MIDDLE
from ..reports.wording import chosen_wording, worded_in
from .joints import check
from .signatures import Feature, File

Subject: TypeAlias = Feature | FreeCAD.Document
_ONLY_FOR = {"table": ("csv",), "plate": ("dxf",), "unroll": ("csv", "dxf")}


def export(
    feature: Subject,
    path: File,
    *,
    language: str | None = None,
    units: str | None = None,
    table: str | None = None,
    plate: FreeCAD.DocumentObject | str | None = None,
    unroll: str | None = None,
) -> Path:
    """Writes a feature, or all of a document, as html, pdf, json, csv or dxf.

    A csv holds the `table` "rivets" or "drill". A dxf holds every plate, or one `plate`.
    """
    path, extension = to_path(path, EXTENSIONS)
    follow_preferences()
    language, units = chosen_wording(language, units)
    given = {"table": table, "plate": getattr(plate, "Label", plate), "unroll": unroll}
    choices: dict[str, Any] = {name: value for name, value in given.items() if value is not None}
    for name in choices:
        if extension not in _ONLY_FOR[name]:
            raise InputError(
                tr(
                    "{option} does not apply to {extension} files. Leave it out.",
                    option=name,
                    extension=extension,
                )
            )
    report = report_of(feature, check, language, units)
    with worded_in(language, units):
        content = rendered(report, extension, **choices)
    write_whole(path, content)
    return Path(path)


def parts_list(feature: Subject) -> list[Part]:
    """The rivets of a feature or a document, a line for each size. Each rivet counts once."""
    return parts_of(for_the_shop(report_of(feature, check)))


def make_rivet_list(feature: Subject) -> FreeCAD.DocumentObject:
    """The rivet list of a feature or a document as a spreadsheet. A further call refills it."""
    return _spreadsheet(feature, RIVETS, "RivetList", mark("Rivet list of {label}"), MIDDLE)


def make_drill_table(feature: Subject, unroll: str = MIDDLE) -> FreeCAD.DocumentObject:
    """The drill table of a feature or a document as a spreadsheet. A further call refills it."""
    return _spreadsheet(feature, DRILL, "DrillTable", mark("Drill table of {label}"), unroll)


def _spreadsheet(
    source: Any, table: str, name: str, label: str, unroll: str
) -> FreeCAD.DocumentObject:
    report = report_of(source, check)
    sheet = sheet_of(report, table, unroll)
    within(len(sheet.rows), MOST_ROWS, mark("rows"), tr("Export a CSV file instead."))
    document = source if is_document(source) else source.Document
    purpose = f"{table}:{'' if report.whole else report.entries[0].name}"
    return _in_one_step(
        document,
        tr("Make rivet table"),
        lambda: write_sheet(document, purpose, name, tr(label, label=report.title), sheet),
    )


def make_drawing(feature: Feature, template: File | None = None) -> FreeCAD.DocumentObject:
    """A TechDraw page with the pattern's dimensions and callout. A further call redraws it."""
    from ..features.outputs.drawing_page import draw_page

    feature = checked_feature(feature)
    subject = report_of(feature, check).subjects[0]
    return _in_one_step(
        feature.Document,
        tr("Make rivet drawing"),
        lambda: draw_page(feature.Document, subject, template),
    )


def _in_one_step(
    document: FreeCAD.Document, name: str, make: Callable[[], FreeCAD.DocumentObject]
) -> FreeCAD.DocumentObject:
    before = {obj.Name for obj in document.Objects}
    with one_step(document, name):
        try:
            return make()
        except BaseException:  # a document made by a script has no undo
            for made in reversed([obj.Name for obj in document.Objects if obj.Name not in before]):
                if document.getObject(made):
                    document.removeObject(made)
            raise
