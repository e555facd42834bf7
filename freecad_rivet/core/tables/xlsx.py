"""Reads the sheets of an Excel workbook."""

import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from .archives import Archive
from .cells import EPOCH, Cell, date_cell, number_cell, text_cell, truth_cell
from .sheets import Place, Sheet

_TRUE = ("1", "true")
# The formats that a file gives by number alone. The rest show the plain value.
_BUILT_IN = {
    **dict.fromkeys((2, 4, 39, 40, 43), "0.00"),
    **dict.fromkeys((5, 6, 7, 8, 42, 44), "$0"),
    **dict.fromkeys((9, 10, 67, 68), "0%"),
    **dict.fromkeys((*range(14, 23), *range(27, 37), 45, 46, 47), "d"),
    **dict.fromkeys((*range(50, 59), *range(71, 82)), "d"),
}


@dataclass(frozen=True)
class _Book:
    strings: dict[int, str]
    formats: dict[int, str]  # by style
    conditional: list[tuple[Place, Place, str]]  # ranges that may take another format
    epoch: datetime
    is_uncalculated: bool


def visible_sheets(archive: Archive) -> Iterator[Sheet]:
    main = dict(_links(archive, "").values())["officeDocument"]
    workbook, links = archive.tree(main), _links(archive, main)
    for entry in workbook.iterfind("sheets/sheet"):
        if entry.get("state", "visible") == "visible":
            kind, part = links[entry.attrib["id"]]
            if kind == "worksheet":
                content = archive.tree(part)
                book = _book(archive, dict(links.values()), workbook, content)
                yield _sheet(content, Sheet(archive.name, entry.get("name", "")), book)


def _sheet(content: Element, sheet: Sheet, book: _Book) -> Sheet:
    row = -1
    for line in content.iterfind("sheetData/row"):
        row, column = int(line.get("r", row + 2)) - 1, -1
        for cell in line.iterfind("c"):
            row, column = _place(cell.attrib["r"]) if "r" in cell.attrib else (row, column + 1)
            if len(cell):
                sheet.put(row, column, _cell(cell, book, sheet, row, column))
    for merged in content.iterfind("mergeCells/mergeCell"):
        first, last = _range(merged.attrib["ref"])
        sheet.merge(first, last[0] - first[0] + 1, last[1] - first[1] + 1)
    return sheet


def _links(archive: Archive, part: str) -> dict[str, tuple[str, str]]:
    """The kind and path of each part that this one refers to."""
    folder, name = posixpath.split(part)
    return {
        link.attrib["Id"]: (
            link.attrib["Type"].rpartition("/")[2],
            posixpath.normpath(posixpath.join(folder, unquote(link.attrib["Target"]))).lstrip("/"),
        )
        for link in archive.tree(posixpath.join(folder, "_rels", f"{name}.rels"))
    }


def _book(archive: Archive, parts: dict[str, str], workbook: Element, content: Element) -> _Book:
    strings, styles = (
        archive.tree(parts[kind]) if kind in parts else Element(kind)
        for kind in ("sharedStrings", "styles")
    )
    codes = _BUILT_IN | {
        int(entry.attrib["numFmtId"]): entry.attrib["formatCode"]
        for entry in styles.iterfind("numFmts/numFmt")
    }
    formats = [codes.get(int(xf.get("numFmtId", 0)), "") for xf in styles.iterfind("cellXfs/xf")]
    changes = {str(k): dxf.find("numFmt") for k, dxf in enumerate(styles.iterfind("dxfs/dxf"))}
    return _Book(
        dict(enumerate(map(_string, strings.iterfind("si")))),
        dict(enumerate(formats or [""])),
        [
            (*_range(area), change.get("formatCode", ""))
            for group in content.iterfind("conditionalFormatting")
            for rule in group
            if (change := changes.get(rule.get("dxfId", ""))) is not None
            for area in group.get("sqref", "").split()
        ],
        datetime(1904, 1, 1) if _is_set(workbook, "workbookPr", "date1904") else EPOCH,
        _is_set(workbook, "calcPr", "fullCalcOnLoad"),
    )


def _is_set(workbook: Element, tag: str, flag: str) -> bool:
    return any(element.get(flag) in _TRUE for element in workbook.iterfind(tag))


def _cell(cell: Element, book: _Book, sheet: Sheet, row: int, column: int) -> Cell:
    kind, value, inline = cell.get("t", "n"), cell.findtext("v"), cell.find("is")
    if kind == "e":
        raise sheet.failed(row, column, value or "")
    if cell.find("f") is not None and inline is None:
        # Programs that cannot calculate leave nothing, or a zero and a request to calculate.
        is_missing = value is None or (not value.strip() and kind != "str")
        if is_missing or (book.is_uncalculated and value in ("", "0", "0.0")):
            raise sheet.not_calculated(row, column)
    code = book.formats[int(cell.get("s", 0))]
    for first, last, other in book.conditional:
        if first[0] <= row <= last[0] and first[1] <= column <= last[1]:
            code = f"{code or 0};{other}"
    if inline is not None:
        return text_cell(_string(inline), code)
    if not value:
        return Cell("")
    if kind == "n":
        return number_cell(float(value), code, book.epoch)
    if kind == "b":
        return truth_cell(value in _TRUE)
    if kind == "d":
        return date_cell(value)
    return text_cell(book.strings[int(value)] if kind == "s" else _unescaped(value), code)


def _string(item: Element) -> str:
    """Its own text and that of its runs, but not its phonetic reading."""
    runs = (*item.findall("t"), *item.findall("r/t"))
    return _unescaped("".join(run.text or "" for run in runs)).strip()


def _unescaped(text: str) -> str:
    return re.sub(r"_x(00[0-9A-Fa-f]{2})_", lambda found: chr(int(found[1], 16)), text)


def _place(address: str) -> Place:
    found = re.fullmatch(r"\$?([A-Z]{1,3})\$?([1-9]\d*)", address.upper())
    if not found:
        raise ValueError(address)
    return int(found[2]) - 1, sum((ord(c) - 64) * 26**k for k, c in enumerate(found[1][::-1])) - 1


def _range(area: str) -> tuple[Place, Place]:
    """Such as "B2", "B2:C9", or the whole columns "B:C"."""
    first, _, last = re.sub(r"^([A-Z]+):([A-Z]+)$", r"\g<1>1:\g<2>1048576", area).partition(":")
    return _place(first), _place(last or first)
