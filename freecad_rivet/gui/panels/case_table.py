"""Load cases as rows of cells, with the margin of each."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from ...core.model.options import LoadCase
from ...core.results.records import CaseResult
from ...core.words import text
from ...core.words.language import mark, tr
from .. import palette
from ..qt import Qt, QtCore, QtGui, QtWidgets
from .table import compact
from .typed import typed_unit, with_unit, worded
from .widgets import swatch

MARGIN = "margin"
# The API's field of a load case, its heading, and its kind of quantity.
COLUMNS = {
    "name": (mark("Case"), ""),
    MARGIN: (mark("Margin"), ""),
    "force": (mark("Force"), "force"),
    **{f"f{axis}": (f"F{axis}", "force") for axis in "xyz"},
    "moment": (mark("Moment"), "moment"),
    **{f"m{axis}": (f"M{axis}", "moment") for axis in "xyz"},
    **{axis: (axis, "length") for axis in "xyz"},
    "line_load": (mark("Per length"), "flow"),
    "pressure": (mark("Pressure"), "stress"),
    "shear_force": (mark("Shear force"), "force"),
}
_PREFIXES = {"force": "f", "moment": "m", "at": ""}

Row = dict[str, Any]  # a cell is what was typed, or a number that was given


def row_of(case: LoadCase, loads: Sequence[str] = ()) -> Row:
    """`loads` are the names of the joint's own, each of which has two columns."""
    row: Row = {}
    for which, force, moment in case.loads or ():
        name = loads[which] if isinstance(which, int) and which < len(loads) else str(which)
        row |= {name: force or 0.0} | ({f"{name} M": moment} if moment else {})
    for key, value in replace(case, loads=None).to_dict().items():
        if isinstance(value, tuple):
            row |= {_PREFIXES[key] + axis: part for axis, part in zip("xyz", value, strict=True)}
        else:
            row[key] = value
    return row


class CaseModel(QtCore.QAbstractTableModel):
    """While it can be edited, it ends in an empty row for the next case."""

    def __init__(self, edited: Callable[[], None]) -> None:
        super().__init__()
        self.rows: list[Row] = [{}]
        self.editable, self._edited = True, edited
        self.results: dict[int, CaseResult | None] = {}  # by row
        self.governing: str | None = None
        self.name_loads(())

    def name_loads(self, loads: Sequence[str]) -> None:
        columns = {key: (tr(heading), kind) for key, (heading, kind) in COLUMNS.items()}
        for name in loads:
            columns |= {name: (name, "force"), f"{name} M": (f"{name} M", "moment")}
        self.beginResetModel()
        self.keys, self._headings = list(columns), {k: words for k, (words, _) in columns.items()}
        self.units = {key: typed_unit(kind) for key, (_, kind) in columns.items()}
        self.endResetModel()

    def fill(self, rows: Sequence[Row], editable: bool) -> None:
        self.beginResetModel()
        self.rows, self.editable, self.results = [*rows, *([{}] * editable)], editable, {}
        self.endResetModel()

    def cases(self) -> list[Row]:
        return [
            {
                k: v if k == "name" else with_unit(v, self.units[k])
                for k, v in row.items()
                if k in self.units
            }
            for row in self.rows
            if row
        ]

    def rowCount(self, parent: object = None) -> int:
        return len(self.rows)

    def columnCount(self, parent: object = None) -> int:
        return len(self.keys)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: object = Qt.DisplayRole
    ) -> object:
        if role != Qt.DisplayRole or orientation != Qt.Horizontal:
            return None
        key = self.keys[section]
        heading, symbol = self._headings[key], self.units[key].symbol
        return f"{heading} ({symbol})" if symbol else heading

    def flags(self, index: QtCore.QModelIndex) -> Any:
        flags = super().flags(index)
        editable = self.editable and self.keys[index.column()] != MARGIN
        return flags | Qt.ItemIsEditable if editable else flags

    def data(self, index: QtCore.QModelIndex, role: object = Qt.DisplayRole) -> object:
        key, row = self.keys[index.column()], self.rows[index.row()]
        result = self.results.get(index.row())
        if role == Qt.FontRole and result and result.name == self.governing:
            font = QtGui.QFont()
            font.setBold(True)
            return font
        if key == MARGIN:
            return _margin_cell(result, role) if result else None
        if role == Qt.DisplayRole and key == "name" and key not in row:
            return result.name if result else "" if row else tr("(new case)")
        if role in (Qt.DisplayRole, Qt.EditRole):
            return worded(row.get(key), self.units[key], with_symbol=False)
        return None

    def setData(self, index: QtCore.QModelIndex, value: object, role: object = Qt.EditRole) -> bool:
        """No dataChanged: Qt would write it back into the editor under the user's fingers."""
        typed, row = str(value).strip(), self.rows[index.row()]
        if typed == self.data(index, Qt.EditRole) or self.keys[index.column()] == MARGIN:
            return True
        row.pop(self.keys[index.column()], None)
        row |= {self.keys[index.column()]: typed} if typed else {}
        if self.rows[-1]:
            self.beginInsertRows(QtCore.QModelIndex(), len(self.rows), len(self.rows))
            self.rows.append({})
            self.endInsertRows()
        self.results = {}
        self._edited()
        return True


def _margin_cell(result: CaseResult, role: object) -> object:
    if role == Qt.DisplayRole:
        return ("" if result.exact else "≥ ") + text.margin(result.margin)
    if role == Qt.DecorationRole:
        return swatch(palette.of_margin(result.margin))
    if role == Qt.ToolTipRole and not result.exact:
        return tr("This case cannot govern, and its margin is at least this.")
    return None


class _LiveCells(QtWidgets.QStyledItemDelegate):
    """Each keystroke counts at once, so OK can never leave a half-entered load behind."""

    def createEditor(self, parent: QtWidgets.QWidget | None, *_: object) -> QtWidgets.QWidget:
        editor = QtWidgets.QLineEdit(parent)
        editor.textEdited.connect(lambda *_: self.commitData.emit(editor))
        return editor


class CaseView(QtWidgets.QTableView):
    def __init__(self, model: CaseModel) -> None:
        super().__init__()
        self._cases = model
        self.setModel(model)
        self.setItemDelegate(_LiveCells(self))
        self.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.setHorizontalScrollMode(QtWidgets.QAbstractItemView.ScrollPerPixel)
        self.setFixedHeight(5 * compact(self) + 10)
        self.horizontalHeader().setStretchLastSection(True)
        self._tabbed_from: int | None = None  # the column that Enter goes back to

    def fit_columns(self) -> None:
        self.resizeColumnsToContents()
        width = self.fontMetrics().horizontalAdvance
        self.setColumnWidth(0, min(max(self.columnWidth(0), width("x" * 14)), width("x" * 20)))
        self.setColumnWidth(1, width("≥ +0.000") + 28)

    def moveCursor(
        self, action: QtWidgets.QAbstractItemView.CursorAction, modifiers: Any
    ) -> QtCore.QModelIndex:
        """Tab passes over the margin, and leaves the table at either end."""
        here, view = self.currentIndex(), QtWidgets.QAbstractItemView
        if action not in (view.MoveNext, view.MovePrevious) or not here.isValid():
            self._tabbed_from = None
            return super().moveCursor(action, modifiers)
        if self._tabbed_from is None:
            self._tabbed_from = here.column()
        step = 1 if action == view.MoveNext else -1
        place = here.row() * len(self._cases.keys) + here.column() + step
        while 0 <= place < self._cases.rowCount() * len(self._cases.keys):
            row, column = divmod(place, len(self._cases.keys))
            if self._cases.keys[column] != MARGIN and not self.isColumnHidden(column):
                return here.sibling(row, column)
            place += step
        return here

    def mousePressEvent(self, event: QtGui.QMouseEvent) -> None:
        self._tabbed_from = None
        super().mousePressEvent(event)

    def keyPressEvent(self, event: QtGui.QKeyEvent) -> None:
        if event.key() in (Qt.Key_Return, Qt.Key_Enter):  # the next row, not the panel's OK
            here = self.currentIndex()
            column = here.column() if self._tabbed_from is None else self._tabbed_from
            below, self._tabbed_from = here.sibling(here.row() + 1, column), None
            if below.isValid():
                self.setCurrentIndex(below)
        elif event.key() == Qt.Key_Delete and self._cases.editable:
            for index in self.selectedIndexes():
                self._cases.setData(index, "")
            self.viewport().update()
        else:
            super().keyPressEvent(event)

    def event(self, event: Any) -> bool:
        """Delete, digits and letters are FreeCAD's shortcuts, which would act on the model."""
        if event.type() == QtCore.QEvent.ShortcutOverride and (
            event.key() == Qt.Key_Delete or (event.text() and event.text().isprintable())
        ):
            event.accept()
            return True
        return bool(super().event(event))
