"""Fits a panel to FreeCAD's task view, on a laptop's screen and in any theme."""

from typing import TypeVar

import FreeCADGui

from .. import palette
from ..qt import Qt, QtCore, QtWidgets
from . import over_view
from .events import on_event

Holder = TypeVar("Holder", bound=QtWidgets.QWidget)
_LEAST_LINES, _USUAL_LINES, _LETTERS_WIDE = 26, 32, 64
# FreeCAD's themes pad every control so much that a panel would not fit, and some hardly show that
# a button is down.
_COMPACT = """\
QLineEdit, QComboBox { padding-top: 1px; padding-bottom: 1px; min-height: 17px; margin: 0 }
QComboBox { padding-left: 3px; padding-right: 0 }
QToolButton { padding: 1px 3px; min-height: 17px; min-width: 12px; margin: 0 }
QToolButton[popupMode="2"] { padding-right: 12px }
QToolButton:checked { background: DOWN; color: white }
QHeaderView::section { padding: 1px 4px }
QTableView, QListWidget, QPlainTextEdit { margin: 0 }
QTableView#items { min-height: 60px }
QTableView QLineEdit { padding: 0; min-height: 0 }
"""


def fit_theme(form: QtWidgets.QWidget) -> None:
    if QtWidgets.QApplication.instance().styleSheet():
        form.setStyleSheet(_COMPACT.replace("DOWN", palette.css("idle")))


def _around(widget: QtWidgets.QWidget, kind: type[Holder]) -> Holder | None:
    while widget is not None and not isinstance(widget, kind):
        widget = widget.parentWidget()
    return widget


def _usual_width(form: QtWidgets.QWidget) -> int:
    """FreeCAD's own would cut the tables short."""
    letters = _LETTERS_WIDE * form.fontMetrics().horizontalAdvance("x")
    return int(min(letters, FreeCADGui.getMainWindow().width() // 3))


def widen_overlay(form: QtWidgets.QWidget) -> None:
    over_view.make_room(_usual_width(form), _USUAL_LINES * form.fontMetrics().lineSpacing())


def widen_dock(form: QtWidgets.QWidget) -> None:
    window, dock = FreeCADGui.getMainWindow(), _around(form, QtWidgets.QDockWidget)
    is_narrow = dock and dock.width() < _usual_width(form)
    if dock and is_narrow and window.dockWidgetArea(dock) != Qt.NoDockWidgetArea:
        window.resizeDocks([dock], [_usual_width(form)], Qt.Horizontal)


def fill_height(form: QtWidgets.QWidget) -> None:
    """Now, and whenever the task view's height changes, as when the console is closed."""
    area = _around(form, QtWidgets.QScrollArea)
    if area is None:
        return
    form.setFixedHeight(area.height())
    for _ in range(8):  # a new size climbs one layout at a time
        QtWidgets.QApplication.sendPostedEvents(None, QtCore.QEvent.LayoutRequest)  # type: ignore[arg-type]
    taken = area.verticalScrollBar().maximum() + 2  # by FreeCAD's buttons and title
    least = _LEAST_LINES * form.fontMetrics().lineSpacing()

    def fill() -> None:
        form.setFixedHeight(max(area.height() - taken, least))

    on_event(area, QtCore.QEvent.Resize, fill, owner=form)
    fill()
