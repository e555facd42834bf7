"""Reads the sheets of an OpenDocument spreadsheet."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from .archives import Archive, locked
from .cells import Cell, date_cell, number_cell, text_cell, truth_cell
from .sheets import Sheet

_ERROR = re.compile(r"#[^\W\d][\w/]*[!?]|#N/[AD]|Err:\d+")
_SHOWN_NUMBER = re.compile(r"[.,]?\d(?:[\d.,'/\s]*\d)?(?:[eE][-+]?\d+)?")
_MOST_COLUMNS = 16_384


def visible_sheets(archive: Archive) -> Iterator[Sheet]:
    manifest = "META-INF/manifest.xml"
    if manifest in archive and b"encryption-data" in archive.read(manifest):
        raise locked(archive.name)
    content = archive.tree("content.xml")
    styles = _Styles(
        [archive.tree("styles.xml"), content] if "styles.xml" in archive else [content]
    )
    for table in content.iterfind("body/spreadsheet/table"):
        if table.get("style-name") not in styles.hidden:
            yield _sheet(table, Sheet(archive.name, table.get("name", "")), styles)


class _Styles:
    """Gives a cell style's number format as the code that Excel would write for it."""

    def __init__(self, parts: list[Element]) -> None:
        every = [
            style
            for part in parts
            for style in (*part.iterfind("styles/*"), *part.iterfind("automatic-styles/*"))
            if style.get("name")
        ]
        self.hidden = {
            style.attrib["name"]
            for style in every
            if style.find("table-properties[@display='false']") is not None
        }
        self._cells = {s.attrib["name"]: s for s in every if s.get("family") == "table-cell"}
        self._numbers = {s.attrib["name"]: s for s in every if s.tag.endswith("-style")}
        self._codes: dict[str, str] = {}

    def code(self, name: str) -> str:
        if name not in self._codes:
            own, *others = (
                self._inherited(each) for each in _with_maps(self._cells.get(name), name)
            )
            others = [other for other in others if other]
            self._codes[name] = ";".join([own or "0", *others]) if others else own
        return self._codes[name]

    def _inherited(self, name: str) -> str:
        if (style := self._cells.get(name)) is None:
            return ""
        if not (number := style.get("data-style-name")):
            return self._inherited(style.get("parent-style-name", ""))
        own, *others = _with_maps(self._numbers.get(number), number)
        return ";".join(_code(self._numbers[n]) for n in (*others, own) if n in self._numbers)


def _with_maps(style: Element | None, name: str) -> list[str]:
    """A style's name, and those of the styles that replace it under some condition."""
    maps = [] if style is None else style.findall("map")
    return [name, *(entry.get("apply-style-name", "") for entry in maps)]


def _code(style: Element) -> str:
    code = "d" if style.tag in ("date-style", "time-style") else ""
    for part in style:
        if part.tag in ("number", "scientific-number", "fraction"):
            whole = min(int(part.get("min-integer-digits", 1)), 20)
            decimals = min(int(part.get("min-decimal-places", part.get("decimal-places", 0))), 20)
            code += f"#{'0' * whole}.{'0' * decimals}"
            code += "," * (float(part.get("display-factor", 1)) != 1)
        elif part.tag == "text-content":
            code += "@"
        if part.tag in ("number", "text", "currency-symbol"):
            code += _quoted("".join(part.itertext()))
    return code.replace("\\%", "%") if style.tag == "percentage-style" else code


def _quoted(words: str) -> str:
    return "".join(f"\\{letter}" for letter in words)


def _sheet(table: Element, sheet: Sheet, styles: _Styles) -> Sheet:
    defaults: dict[int, str] = {}
    for columns, element in _repeated(_within(table, "table-column"), "columns"):
        style = element.get("default-cell-style-name", "")
        defaults.update((k, style) for k in range(columns.start, min(columns.stop, _MOST_COLUMNS)))
    merged = []
    for rows, line in _repeated(_within(table, "table-row"), "rows"):
        for columns, element in _repeated((e for e in line if e.tag.endswith("-cell")), "columns"):
            if element.tag == "covered-table-cell":
                continue
            style = element.get("style-name") or line.get("default-cell-style-name", "")
            span = [int(element.get(f"number-{way}-spanned", 1)) for way in ("rows", "columns")]
            for column in columns:
                code = styles.code(style or defaults.get(column, ""))
                cell = _cell(element, code, sheet, rows.start, column)
                if not cell.text:
                    break  # empty cells repeat to the end of the sheet
                for row in rows:
                    sheet.put(row, column, cell)
                    if span != [1, 1]:
                        merged.append(((row, column), span))
    for corner, (down, across) in merged:
        sheet.merge(corner, down, across)
    return sheet


def _within(parent: Element, tag: str) -> Iterator[Element]:
    """Rows and columns may stand in groups, and among those that are printed on every page."""
    for child in parent:
        if child.tag == tag:
            yield child
        elif child.tag.startswith(("table-row", "table-column", "table-header")):
            yield from _within(child, tag)


def _repeated(elements: Iterator[Element], way: str) -> Iterator[tuple[range, Element]]:
    start = 0
    for element in elements:
        if (count := int(element.get(f"number-{way}-repeated", 1))) < 1:
            raise ValueError(count)
        yield range(start, start + count), element
        start += count


def _cell(element: Element, code: str, sheet: Sheet, row: int, column: int) -> Cell:
    kind, paragraphs = element.get("value-type", ""), element.findall("p")
    shown = "\n".join(map(_text, paragraphs))
    has_formula = "formula" in element.attrib
    if "error" in (kind, element.get("calcext-value-type")) or (
        has_formula and _ERROR.fullmatch(shown)
    ):
        raise sheet.failed(row, column, shown)
    value = element.get("value" if kind in ("float", "percentage", "currency") else f"{kind}-value")
    if has_formula and not (value if kind not in ("", "string") else value or paragraphs):
        raise sheet.not_calculated(row, column)
    if kind in ("", "string", "void"):
        return text_cell(value or shown, code)
    if value is None:
        raise ValueError(kind)
    if kind == "boolean":
        return truth_cell(value.lower() in ("true", "1"))
    if kind in ("date", "time"):
        return date_cell(value)
    if not code and shown.isalpha():
        return Cell(shown, is_text=False)  # LibreOffice may store TRUE as a plain 1
    if kind == "percentage" and "%" not in code:
        code = "0%"
    elif not code and len(words := _SHOWN_NUMBER.split(shown)) == 2:
        code = "0".join(map(_quoted, words))  # a program may show a unit and write no style
    return number_cell(float(value), code)


def _text(element: Element) -> str:
    if element.tag == "s":
        return " " * min(int(element.get("c", 1)), 100)
    if element.tag in ("annotation", "note", "ruby-text"):
        return ""
    own = {"tab": "\t", "line-break": "\n"}.get(element.tag, element.text or "")
    return own + "".join(_text(child) + (child.tail or "") for child in element)
