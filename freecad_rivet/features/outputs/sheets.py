"""Tables as FreeCAD spreadsheets."""

from FreeCAD import Document, DocumentObject

from ...reports.shop import Sheet, cell_text

MOST_ROWS = 16_383  # under the heading; FreeCAD's own limit
_COLUMNS = 7  # of a rivet list at its widest
_WORD_JOINER = "\u2060"
_PURPOSE = "RivetOutput"


def earlier_outputs(document: Document, purpose: str) -> list[DocumentObject]:
    """What an earlier call has made for the same purpose, to be filled again."""
    return [obj for obj in document.Objects if getattr(obj, _PURPOSE, None) == purpose]


def new_output(document: Document, kind: str, name: str, purpose: str) -> DocumentObject:
    obj = document.addObject(kind, name)
    obj.addProperty("App::PropertyString", _PURPOSE, "Internal", "", 0, True, True)
    setattr(obj, _PURPOSE, purpose)
    return obj


def write_sheet(
    document: Document, purpose: str, name: str, label: str, table: Sheet
) -> DocumentObject:
    sheet = next(iter(earlier_outputs(document, purpose)), None)
    if sheet is None:
        sheet = new_output(document, "Spreadsheet::Sheet", name, purpose)
        sheet.Label = label
    for cell in [
        name for name in sheet.PropertiesList if _is_cell(name, max(len(table.headings), _COLUMNS))
    ]:
        sheet.clear(cell)
    for index, column in enumerate(zip(table.headings, *table.rows, strict=True)):
        letter = chr(ord("A") + index)
        for row, cell in enumerate(column, 1):
            if isinstance(cell, str) and cell:
                _set_text(sheet, f"{letter}{row}", cell_text(cell))
            elif cell is not None:
                sheet.set(f"{letter}{row}", cell_text(cell))
        sheet.setStyle(f"{letter}1", "bold")
        sheet.setColumnWidth(letter, min(30 + 8 * max(len(cell_text(c)) for c in column), 400))
    sheet.recompute()
    if not sheet.InList:  # nothing waits for the document's recompute
        sheet.purgeTouched()
    return sheet


def _set_text(sheet: DocumentObject, cell: str, words: str) -> None:
    """An apostrophe keeps a label from being read as a formula, a number or a quantity."""
    sheet.set(cell, f"'{words}")
    if sheet.getContents(cell) == f"'{words}":
        return
    # 0.20 saves it without the apostrophe. What it would misread gets an invisible first letter.
    if not words.startswith(("=", "'")):
        sheet.set(cell, words)
        if sheet.getContents(cell) == words:
            return
    sheet.set(cell, f"'{_WORD_JOINER}{words}")


def _is_cell(name: str, columns: int) -> bool:
    """Of the table itself. What the user has put further right stays."""
    return name[1:].isdigit() and 0 <= ord(name[0]) - ord("A") < columns
