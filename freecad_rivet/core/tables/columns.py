"""Finds the header, the columns and their units in a table, as people really write it."""

import re
import unicodedata
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from difflib import get_close_matches
from functools import lru_cache
from pathlib import Path

from ..errors import InputError
from ..words.language import tr
from ..words.units import has_unit
from .cells import Cell
from .rows import Row, cell_name, decimal_mark
from .sheets import Place, Sheet
from .stated_units import UNIT_HEADINGS, StatedUnits
from .text_files import bytes_of, ways_to_split
from .workbooks import first_sheet

_HEADER_UNIT = re.compile(r"(?P<name>[^(\[]*)[(\[](?P<unit>[^)\]]*)[)\]]\s*")
_DIRECTIONS = (
    "direction",
    "dir",
    "sense",
    "axis",
    "direcao",
    "sentido",
)  # words that change a load
_TOTALS = ("total", "totals", "sum", "grandtotal", "soma", "totais")
_WORDS = ("name", "type", "material", "standard", "description", "source")


@lru_cache(maxsize=256)
def _key(heading: str) -> str:
    plain = unicodedata.normalize("NFKD", heading).encode("ascii", "ignore").decode()
    foreign = any(letter.isalpha() and ord(letter) > 0x36F for letter in heading) and not any(
        map(str.isalpha, plain)
    )
    return heading.casefold().strip() if foreign else re.sub(r"[^a-z0-9]", "", plain.lower())


Columns = Mapping[str, Collection[str]]  # each column's name, with its other spellings


def read_file(path: str | Path, columns: Columns, strict: bool = True) -> list[Row]:
    known, data, name = _spellings(columns), bytes_of(Path(path)), Path(path).name
    if sheet := first_sheet(data, name):
        grid = _unmerged(sheet, known)
        # Nothing says in which country a workbook's text was typed.
        return read_grid(grid, columns, sheet.origin, strict, True, sheet.cells)
    separator, grid = max(
        ways_to_split(data, name), key=lambda way: _header(way[1], known)[0], default=(",", [])
    )
    return read_grid(grid, columns, f'"{name}"', strict, comma_country=separator != ",")


def _unmerged(sheet: Sheet, known: Mapping[str, str]) -> list[list[str]]:
    grid = sheet.texts_filled_down()
    count, top = _header(grid, known)
    if count:
        sheet.fill_down(range(top + 1))
        sheet.fill_down(range(top + 1, len(grid)))
        sheet.fill_across(top, {k for k, cell in enumerate(grid[top]) if _heading(cell, known)[0]})
    return sheet.texts()


def column_of(heading: str, columns: Columns) -> tuple[str | None, str]:
    """The column that a heading names, and its unit."""
    return _heading(heading, _spellings(columns))


def _spellings(columns: Columns) -> dict[str, str]:
    return {_key(word): name for name, others in columns.items() for word in (name, *others)}


def _heading(cell: str, known: Mapping[str, str]) -> tuple[str | None, str]:
    """The column that a heading names, and its unit: "Fx (kN)", "Fx [kN]", "Fx, kN", "fx_kN"."""
    cell = cell.strip()
    if bracketed := _HEADER_UNIT.fullmatch(cell):
        return known.get(_key(bracketed["name"])), bracketed["unit"].strip().strip("-")
    if _key(cell) in known:
        return known[_key(cell)], ""
    for split in reversed(list(re.finditer(r"\s+(?:in|em)\s+|[\s,_/]+", cell[:80]))):
        name, unit = _key(cell[: split.start()]), cell[split.end() :]
        if name in known and has_unit(f"1 {unit}"):
            return known[name], unit
    return None, ""


def _header(grid: Sequence[Sequence[str]], known: Mapping[str, str]) -> tuple[int, int]:
    """How many columns the likeliest header names, and its row. Titles may stand above it."""
    counts = [len({_heading(cell, known)[0] for cell in row[:100]} - {None}) for row in grid[:50]]
    return (max(counts), counts.index(max(counts))) if counts else (0, 0)


def read_grid(
    grid: Sequence[Sequence[str]],
    columns: Columns,
    origin: str,
    strict: bool = True,
    comma_country: bool = False,
    stored: Mapping[Place, Cell] | None = None,
) -> list[Row]:
    """With `strict`, a column of numbers under an unknown heading is an error, not ignored."""
    known = _spellings(columns)
    count, top = _header(grid, known)
    if not count:
        raise InputError(
            tr(
                "{origin} has no header row. Name its columns from: {columns}.",
                origin=origin,
                columns=", ".join(columns),
            )
        )
    where: dict[str, int] = {}
    units = {}
    for index, cell in enumerate(grid[top]):
        name, unit = _heading(cell, known)
        if name in where:
            raise InputError(
                tr('{origin} has two columns for "{name}". Keep one.', origin=origin, name=name)
            )
        if name:
            where[name], units[name] = index, unit
    body = [
        (line, [cell.strip() for cell in row])
        for line, row in enumerate(grid[top + 1 :], top + 2)
        if any(cell.strip() for cell in row) and list(row) != list(grid[top])
    ]
    if body and _holds_units(body[0][1]):
        below = body.pop(0)[1]  # a row of units under the names
        for name, k in where.items():
            unit = below[k].strip("()[]-") if k < len(below) else ""
            if unit and units[name] not in ("", unit):
                raise InputError(
                    tr(
                        '{origin} gives "{name}" in both {first} and {second}. Keep one unit.',
                        origin=origin,
                        name=name,
                        first=units[name],
                        second=unit,
                    )
                )
            units[name] = unit or units[name]
    if len(body) > 2 and _key(next(cell for cell in body[-1][1] if cell)) in _TOTALS:
        raise InputError(
            tr(
                "{origin}, row {line}, looks like a row of totals. Remove it, or give it another "
                "name if it is meant.",
                origin=origin,
                line=body[-1][0],
            )
        )
    if strict:
        _refuse_stray_numbers(grid[top], body, set(where.values()), columns, origin)
    stored = stored or {}
    mark = decimal_mark(_typed_values(body, where, stored), comma_country)
    stated = StatedUnits.in_titles(grid[:top])
    # Beside cells formatted in kN, a bare number is hardly in N.
    formatted = sorted({cell.unit for cell in stored.values()} - {""})
    stated = replace(stated, mentioned=(*stated.mentioned, *formatted))
    own = [k for k, cell in enumerate(grid[top]) if _key(cell) in UNIT_HEADINGS]
    return [
        Row(
            {name: (row[k], k) for name, k in where.items() if k < len(row)},
            units,
            origin,
            line,
            mark,
            stated.with_cell(" ".join(row[k] for k in own if k < len(row))),
            {name: stored[line - 1, k] for name, k in where.items() if (line - 1, k) in stored},
        )
        for line, row in body
    ]


def _typed_values(
    body: list[tuple[int, list[str]]], where: Mapping[str, int], stored: Mapping[Place, Cell]
) -> list[str]:
    """Neither a stored number nor a name such as 1.4301 shows a workbook's decimal mark."""
    if not stored:
        return [cell for _, row in body for cell in row]
    values = [k for name, k in where.items() if name not in _WORDS]
    cells = (stored.get((line - 1, k)) for line, _ in body for k in values)
    return [cell.text for cell in cells if cell and cell.is_text]


def _holds_units(row: Sequence[str]) -> bool:
    cells = [cell.strip("()[]-") for cell in row]
    return all(not cell or has_unit(f"1 {cell}") or _key(cell) in UNIT_HEADINGS for cell in cells)


def _refuse_stray_numbers(
    header: Sequence[str],
    body: list[tuple[int, list[str]]],
    used: set[int],
    columns: Columns,
    origin: str,
) -> None:
    for line, row in body:
        for index, cell in enumerate(row):
            heading = header[index].strip() if index < len(header) else ""
            is_number = re.match(r"[(\[]?[-+\u2212]? ?[.,]?\d", cell)
            if index in used or not (is_number or (cell and _key(heading) in _DIRECTIONS)):
                continue
            if _key(heading) in ("", "id", "no", "n", "nr", "index") and index < min(used):
                continue  # a running number
            if _key(heading) in (
                "note",
                "notes",
                "comment",
                "comments",
                "remarks",
                "obs",
                "description",
                "date",
            ):
                continue
            place = cell_name(origin, index, line)
            if not heading:
                raise InputError(
                    tr(
                        '{place} holds "{cell}" under no heading. If a decimal comma split a '
                        "number, put the number in quotes or separate the columns with "
                        "semicolons.",
                        place=place,
                        cell=cell[:40],
                    )
                )
            near = get_close_matches(heading.lower(), list(columns), n=1)
            cure = (
                tr('Did you mean "{near}"?', near=near[0])
                if near
                else tr("Use one of: {columns}.", columns=", ".join(columns))
            )
            raise InputError(
                tr(
                    '{place} stands under the unknown heading "{heading}". {cure}',
                    place=place,
                    heading=heading[:40],
                    cure=cure,
                )
            )
