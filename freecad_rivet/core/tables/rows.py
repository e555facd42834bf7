"""One row of a table, and the numbers in its cells."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from ..errors import InputError
from ..words.language import tr
from ..words.units import Kind, has_unit, to_number, unit_size
from .cells import UNCLEAR_FORMAT, Cell
from .stated_units import StatedUnits

_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}(?P<mark>[.,])\d{3}(?![\d.,eE]).*")
_DECIMAL_MARK = re.compile(r"[-+]?\d*(?P<mark>[.,])\d+(?:[eE][-+]?\d+)?(?:\s*[^\d.,].*)?")
_BOTH_MARKS = re.compile(
    r"([-+]?[1-9]\d{0,2}(?P<group>[., '\u00a0\u202f])\d{3}(?:(?P=group)\d{3})*)"
    r"(?:(?!(?P=group))[.,](\d+))?(?![eE][-+]?\d)(\s*[^\d.,].*)?"
)
_BLANKS = ("", "-", "\u2013", "\u2014")
_TEXT = Cell("")


@dataclass(frozen=True)
class Row:
    cells: Mapping[str, tuple[str, int]]  # by column name: the text and the column's index
    units: Mapping[str, str]  # from the header
    origin: str
    line: int
    decimal_mark: str  # "." or "," where the table shows which it uses, else ""
    stated: StatedUnits
    stored: Mapping[str, Cell]  # by column name, where the table is in a workbook

    def place(self, column: str) -> str:
        if column not in self.cells:
            return tr("{origin}, row {line}", origin=self.origin, line=self.line)
        return f"{cell_name(self.origin, self.cells[column][1], self.line)} ({column})"

    def text(self, column: str) -> str:
        return self.cells.get(column, ("", 0))[0]

    def label(self, column: str) -> str:
        """A name, as the sheet shows it: a stored 7 may be "007"."""
        return self.stored.get(column, _TEXT).label or self.text(column)

    def is_text(self, column: str) -> bool:
        return self.stored.get(column, _TEXT).is_text

    def required(self, column: str) -> str:
        if not self.text(column):
            raise InputError(
                tr(
                    '{place} is empty. Fill in its "{column}".',
                    place=self.place(column),
                    column=column,
                )
            )
        return self.text(column)

    def optional(self, column: str, kind: Kind) -> float | None:
        return None if self.text(column) in _BLANKS else self.number(column, kind)

    def number(self, column: str, kind: Kind) -> float:
        """In mm, N and MPa. A unit in the cell wins over one in the header."""
        self._refuse_unclear_format(column, kind)
        typed = self.required(column)
        if self.is_text(column):
            typed = self._without_grouping(typed, column)
        unit = "" if has_unit(typed) else self.units.get(column, "")
        if not unit and not has_unit(typed) and to_number(typed, kind, self.place(column)):
            unit = self.stated.unit_for(kind, self.place(column))
        return to_number(f"{typed} {unit}".strip(), kind, self.place(column))

    def _refuse_unclear_format(self, column: str, kind: Kind) -> None:
        cell, heading = self.stored.get(column, _TEXT), self.units.get(column)
        if cell.fault or (cell.unit and not unit_size(cell.unit, kind)):
            raise InputError(tr(cell.fault or UNCLEAR_FORMAT, place=self.place(column)))
        # A format is copied along unnoticed, so it does not win as a typed unit does.
        if cell.unit and heading and unit_size(cell.unit, kind) != unit_size(heading, kind):
            raise InputError(
                tr(
                    '{origin} gives "{name}" in both {first} and {second}. Keep one unit.',
                    origin=self.place(column),
                    name=column,
                    first=heading,
                    second=cell.unit,
                )
            )

    def _without_grouping(self, typed: str, column: str) -> str:
        if grouped := _GROUPED.fullmatch(typed):
            mark = grouped["mark"]
            if mark == self.decimal_mark:
                return typed.replace(mark, ".", 1)
            raise InputError(
                tr(
                    '{place}: the "{mark}" in "{typed}" could mark decimals or thousands. Write '
                    "{digits} for thousands, or add a fourth decimal.",
                    place=self.place(column),
                    mark=mark,
                    typed=typed,
                    digits=typed.replace(mark, "", 1),
                )
            )
        if parts := _BOTH_MARKS.fullmatch(typed):
            return re.sub(r"[^-+\d]", "", parts[1]) + f".{parts[3] or 0}{parts[4] or ''}"
        return typed


def cell_name(origin: str, index: int, line: int) -> str:
    return tr("{origin}, cell {address}", origin=origin, address=f"{_letters(index)}{line}")


def _letters(index: int) -> str:
    return (_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def decimal_mark(cells: Iterable[str], comma_country: bool) -> str:
    """The one that these cells use, or "" where they do not show it."""
    marks = {
        match["mark"]
        for cell in cells
        if len(cell) < 100
        and (match := _DECIMAL_MARK.fullmatch(cell))
        and not _GROUPED.fullmatch(cell)
    }
    return marks.pop() if len(marks) == 1 else "" if marks or comma_country else "."
