"""Finds what a panel shows badly: words cut short, scrolling, and a Tab key that jumps about."""

from itertools import pairwise

import FreeCADGui as Gui

from freecad_rivet.gui.panels.widgets import ShortLabel
from freecad_rivet.gui.qt import Qt, QtCore, QtWidgets

_LEAST_LETTERS = 9  # of a user's own name, which may be of any length


def _width(widget, words):
    return widget.fontMetrics().horizontalAdvance(words)


def _label(label):
    if isinstance(label, ShortLabel):
        fits = _width(label, "x" * _LEAST_LETTERS) <= label.width()
    elif label.wordWrap():
        fits = not label.text() or label.heightForWidth(label.width()) <= label.height()
    else:
        fits = label.sizeHint().width() <= label.width()
    return [] if fits else [label.text()]


def _button(button):
    return [button.text()] * (button.sizeHint().width() > button.width())


def _combo(combo):
    option, style = QtWidgets.QStyleOptionComboBox(), QtWidgets.QStyle
    option.initFrom(combo)
    field = combo.style().subControlRect(
        style.CC_ComboBox, option, style.SC_ComboBoxEditField, combo
    )
    # The catalogue's long lists are read in their popups.
    items = (
        map(combo.itemText, range(combo.count())) if combo.count() < 10 else [combo.currentText()]
    )
    return [words for words in items if _width(combo, words) > field.width()]


def _line(line):
    words = line.text() or line.placeholderText()
    return [words] * (_width(line, words) + 8 > line.width())


def _tab_bar(bar):
    return [bar.tabText(0)] * (bar.sizeHint().width() > bar.width())


def _table(view):
    header, model = view.horizontalHeader(), view.model()
    for column in range(model.columnCount()):
        if view.isColumnHidden(column):
            continue
        needed = max(header.sectionSizeHint(column), view.sizeHintForColumn(column))
        if header.sectionResizeMode(column) == QtWidgets.QHeaderView.Stretch:
            needed = min(needed, _width(view, "x" * (_LEAST_LETTERS if column else 24)))
        if needed > view.columnWidth(column):
            yield f"column {model.headerData(column, Qt.Horizontal)}"


def _sideways(area):
    return ["sideways scrolling"] * area.horizontalScrollBar().isVisible()


def _page(area):
    return ["a scrolling page"] * area.verticalScrollBar().isVisible()


_TESTS = {
    QtWidgets.QLabel: _label,
    QtWidgets.QToolButton: _button,
    QtWidgets.QCheckBox: _button,
    QtWidgets.QComboBox: _combo,
    QtWidgets.QLineEdit: _line,
    QtWidgets.QTabBar: _tab_bar,
    QtWidgets.QTableView: _table,
    QtWidgets.QAbstractScrollArea: _sideways,
    QtWidgets.QScrollArea: _page,
}


def task_view(form):
    while not isinstance(form, QtWidgets.QScrollArea):
        form = form.parentWidget()
    return form


def clipped(form):
    found = {
        f"{kind.__name__}: {words}"
        for kind, test in _TESTS.items()
        for widget in form.findChildren(kind)
        if widget.isVisible()
        for words in test(widget)
    }
    area = task_view(form)
    if _page(area) or area.widget().width() > area.viewport().width():
        found.add("larger than the task view")
    return found


def backward_tabs(form):
    """The stops that Tab reaches after one that stands below them, or to their right."""
    # Not by nextInFocusChain, with which PySide would take the main window for a child of the form.
    stops, window = [], Gui.getMainWindow()
    form.setFocus()
    while form.focusNextChild() and form.isAncestorOf(widget := window.focusWidget()):
        stops.append((QtCore.QRect(widget.mapTo(form, QtCore.QPoint()), widget.size()), widget))
        assert len(stops) < 200
    assert stops
    return {
        f"Tab: {type(widget).__name__} {widget.toolTip()}"
        for (before, _), (box, widget) in pairwise(stops)
        if box.center().y() < before.top()
        or (box.center().y() < before.bottom() and box.left() < before.left())
    }
