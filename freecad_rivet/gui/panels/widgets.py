"""The widgets that the panels share. Whatever they are given is shown as plain text."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from html import escape
from typing import Any

from ...core.errors import RivetError
from ...core.words.language import tr
from .. import palette
from ..qt import Qt, QtCore, QtGui, QtWidgets


def tip(words: str) -> str:
    """Qt reads a tooltip as markup if it looks like it, and wraps only those that do."""
    return f"<p>{escape(words)}</p>"


def note(words: str = "") -> QtWidgets.QLabel:
    widget = QtWidgets.QLabel(words)
    widget.setTextFormat(Qt.PlainText)
    widget.setWordWrap(True)
    widget.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Preferred)
    return widget


class ShortLabel(QtWidgets.QLabel):
    """One line, which gives up its middle where there is no room. Its tooltip has all of it."""

    def __init__(self, words: str) -> None:
        super().__init__(words)
        self._words = words
        self.setTextFormat(Qt.PlainText)
        self.setToolTip(tip(words))
        self.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Preferred)

    def resizeEvent(self, event: QtCore.QEvent) -> None:
        self.setText(self.fontMetrics().elidedText(self._words, Qt.ElideMiddle, self.width() - 2))


def text_box(lines: int = 0, hint: str = "") -> QtWidgets.QPlainTextEdit:
    """Read-only text, so many lines high or as high as there is room."""
    widget = QtWidgets.QPlainTextEdit(readOnly=True, placeholderText=hint)
    widget.document().setDocumentMargin(2)
    widget.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
    if lines:
        widget.setFixedHeight(lines * widget.fontMetrics().lineSpacing() + 10)
    return widget


class _List(QtWidgets.QListWidget):
    def clear(self) -> None:
        self.setCurrentRow(-1)  # or Qt picks the next row, which stands for what is gone
        super().clear()


def wrapping_list() -> QtWidgets.QListWidget:
    widget = _List(wordWrap=True, spacing=2)
    widget.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
    widget.setVerticalScrollMode(QtWidgets.QAbstractItemView.ScrollPerPixel)
    widget.setResizeMode(QtWidgets.QListView.Adjust)
    widget.setIconSize(QtCore.QSize(16, 16))
    widget.setTextElideMode(Qt.ElideNone)
    return widget


def button(
    words: str, hint: str, action: Callable[[], None] | None = None, in_dialog: bool = False
) -> Any:
    """Outside the task view, some themes draw the small kind as plain text."""
    widget = QtWidgets.QPushButton(autoDefault=False) if in_dialog else QtWidgets.QToolButton()
    widget.setText(words)
    widget.setToolTip(tip(hint))
    if action:
        widget.clicked.connect(lambda *_: action())
    return widget


def _boxed(
    layout: QtWidgets.QBoxLayout, widgets: Sequence[QtWidgets.QWidget | None], margin: int
) -> QtWidgets.QWidget:
    box = QtWidgets.QWidget()
    box.setLayout(layout)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(3)
    for widget in widgets:
        if widget is None:
            layout.addStretch(1)
        else:
            layout.addWidget(widget)
    return box


def beside(*widgets: QtWidgets.QWidget | None) -> QtWidgets.QWidget:
    """None stands for spare room, here and in `stacked`. Fields share what the rest leave."""
    layout = QtWidgets.QHBoxLayout()
    box = _boxed(layout, widgets, 0)
    for widget in filter(None, widgets):
        if widget.sizePolicy().horizontalPolicy() == QtWidgets.QSizePolicy.Ignored:
            layout.setStretchFactor(widget, 1)
    return box


def stacked(*widgets: QtWidgets.QWidget | None, margin: int = 0) -> QtWidgets.QWidget:
    return _boxed(QtWidgets.QVBoxLayout(), widgets, margin)


def tabs() -> QtWidgets.QTabWidget:
    widget = QtWidgets.QTabWidget()
    widget.tabBar().setStyleSheet("QTabBar::tab { padding: 3px 6px; min-width: 0; margin: 0 }")
    return widget


def grid(*rows: Sequence[QtWidgets.QWidget | str]) -> QtWidgets.QWidget:
    """Rows of captions and widgets. The last of a short row takes the rest of it."""
    box = QtWidgets.QWidget()
    layout = QtWidgets.QGridLayout(box)
    layout.setContentsMargins(4, 4, 4, 2)
    layout.setVerticalSpacing(3)
    layout.setHorizontalSpacing(5)
    columns = max(map(len, rows))
    for y, row in enumerate(rows):
        for x, cell in enumerate(row):
            span = columns - x if x == len(row) - 1 else 1
            layout.addWidget(
                QtWidgets.QLabel(cell) if isinstance(cell, str) else cell, y, x, 1, span
            )
    for x in range(1, columns, 2):
        layout.setColumnStretch(x, 1)
    layout.setRowStretch(len(rows), 1)
    return box


class Banner:
    """A verdict or a message, on a colour of its own so that it reads in any theme."""

    def __init__(self) -> None:
        self.title, self.detail = note(), note()
        self.detail.setTextInteractionFlags(Qt.TextSelectableByMouse)
        self.widget = QtWidgets.QFrame()
        layout = QtWidgets.QVBoxLayout(self.widget)
        layout.setContentsMargins(7, 4, 7, 4)
        layout.setSpacing(0)
        layout.addWidget(self.title)
        layout.addWidget(self.detail)
        self.title.setStyleSheet("font-weight: bold")
        # Room for the usual message, so that the fields do not jump while the user types.
        self.widget.setMinimumHeight(3 * self.title.fontMetrics().lineSpacing() + 10)
        layout.setAlignment(Qt.AlignTop)
        self.colour = ""

    def show(self, colour: str, title: str, detail: str = "") -> None:
        if colour != self.colour:
            self.colour = colour
            self.widget.setStyleSheet(
                f"QFrame {{ background: {palette.css(colour)}; color: {palette.css('paper')};"
                " border: none; border-radius: 3px; padding: 0; margin: 0 }"
            )
        self.title.setText(title)
        self.detail.setText(detail)
        self.detail.setVisible(bool(detail))

    def refuse(self, error: Exception) -> None:
        self.show("error", tr("No result"), str(error))

    @contextmanager
    def refusing(self) -> Iterator[None]:
        """A refusal ends the block, and is shown."""
        try:
            yield
        except RivetError as error:
            self.refuse(error)


def swatch(name: str) -> QtGui.QIcon:
    return swatch_of(palette.css(name))


def swatch_of(css: str) -> QtGui.QIcon:
    picture = QtGui.QPixmap(32, 32)
    picture.fill(Qt.transparent)
    painter = QtGui.QPainter(picture)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    painter.setPen(QtGui.QPen(QtGui.QColor(palette.css("greyed")), 2))
    painter.setBrush(QtGui.QColor(css))
    painter.drawEllipse(5, 5, 22, 22)
    painter.end()
    return QtGui.QIcon(picture)
