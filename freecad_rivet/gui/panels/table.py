"""A read-only table with a row for each item."""

from collections.abc import Callable, Sequence
from typing import Any, Generic, TypeVar

from ..icons import icon_at
from ..qt import Qt, QtCore, QtWidgets
from .widgets import swatch, tip

Item = TypeVar("Item")


def compact(view: QtWidgets.QTableView) -> int:
    """Gives a table view low rows and no row headings, and returns the height of a row."""
    height = int(view.fontMetrics().height()) + 4
    view.setWordWrap(False)
    view.verticalHeader().hide()
    view.verticalHeader().setMinimumSectionSize(10)
    view.verticalHeader().setDefaultSectionSize(height)
    view.horizontalHeader().setResizeContentsPrecision(20)
    view.horizontalHeader().setHighlightSections(False)
    view.horizontalHeader().setDefaultAlignment(Qt.AlignLeft | Qt.AlignVCenter)
    return height


class _Rows(QtCore.QAbstractTableModel):
    """Cells are worded when they scroll into view, so 10,000 rows cost no more than ten."""

    def __init__(self, table: "Table[Any]") -> None:
        super().__init__()
        self.table = table

    def rowCount(self, parent: object = None) -> int:
        return len(self.table.items)

    def columnCount(self, parent: object = None) -> int:
        return len(self.table.headings)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: object = Qt.DisplayRole
    ) -> object:
        wanted = role == Qt.DisplayRole and orientation == Qt.Horizontal
        return self.table.headings[section] if wanted else None

    def data(self, index: QtCore.QModelIndex, role: object = Qt.DisplayRole) -> object:
        table, item = self.table, self.table.items[index.row()]
        if role == Qt.DisplayRole:
            return table.cells(item)[index.column()]
        if role == Qt.ToolTipRole:
            return tip(" · ".join(filter(None, table.cells(item))))
        if role == Qt.DecorationRole and index.column() == 0 and table.symbol:
            symbol = table.symbol(item)
            return icon_at(symbol) if symbol.endswith(".svg") else swatch(symbol)
        return None


class Table(Generic[Item]):
    """A row an item. `symbol` gives its icon's file or the name of its colour.

    The `wide` column takes the spare width.
    """

    def __init__(
        self,
        headings: Sequence[str],
        cells: Callable[[Item], Sequence[str]],
        picked: Callable[[list[Item]], None],
        symbol: Callable[[Item], str] | None = None,
        wide: int = 0,
    ) -> None:
        self.headings, self.cells, self.symbol = headings, cells, symbol
        self.items: Sequence[Item] = ()
        self.model, self.widget = _Rows(self), QtWidgets.QTableView()
        view, header = self.widget, self.widget.horizontalHeader()
        view.setObjectName("items")  # for the style sheet
        view.setModel(self.model)
        view.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectRows)
        view.setSelectionMode(QtWidgets.QAbstractItemView.SingleSelection)
        view.setTabKeyNavigation(False)
        view.setShowGrid(False)
        view.setTextElideMode(Qt.ElideMiddle)  # names tend to differ at their ends
        view.setMinimumHeight(4 * compact(view))
        view.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Expanding)
        header.setSectionResizeMode(QtWidgets.QHeaderView.ResizeToContents)
        header.setSectionResizeMode(wide, QtWidgets.QHeaderView.Stretch)
        view.selectionModel().selectionChanged.connect(lambda *_: picked(self.selected()))

    def show(self, items: Sequence[Item]) -> None:
        self.model.beginResetModel()
        self.items = items
        self.model.endResetModel()

    def selected(self) -> list[Item]:
        spans: Any = self.widget.selectionModel().selection()  # the stubs cannot iterate it
        rows = {row for span in spans for row in range(span.top(), span.bottom() + 1)}
        return [self.items[row] for row in sorted(rows)]

    def enable_when_picked(self, *buttons: QtWidgets.QWidget) -> None:
        def update(*_: object) -> None:
            for button in buttons:
                button.setEnabled(self.widget.selectionModel().hasSelection())

        self.widget.selectionModel().selectionChanged.connect(update)
        self.model.modelReset.connect(update)
        update()
