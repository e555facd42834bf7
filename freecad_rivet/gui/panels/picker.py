"""Buttons that take their value from a click in the model."""

from collections.abc import Callable

import FreeCADGui

from ..qt import QtCore, QtWidgets
from ..selection import Pick, current
from .widgets import button, note


class Picker:
    """Hands the selection to one button's handler while that button is down.

    It observes FreeCAD's selection only for that long, and `hint` says meanwhile what to click.
    """

    def __init__(self) -> None:
        self.button: QtWidgets.QAbstractButton | None = None
        self.hint = note()
        self.hint.setStyleSheet("font-weight: bold")
        self.hint.hide()
        self._handler: Callable[[list[Pick]], None] | None = None
        # An observer must not change the selection, and a box selection is many events.
        self._timer = QtCore.QTimer()
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._deliver)

    def new_button(
        self, words: str, hint: str, handler: Callable[[list[Pick]], None]
    ) -> QtWidgets.QAbstractButton:
        widget = button(words, hint)
        widget.setCheckable(True)

        def toggled(down: bool) -> None:
            if down or widget is self.button:
                self.stop()
            if down:
                self.button, self._handler = widget, handler
                self.hint.setText(hint)
                self.hint.show()
                FreeCADGui.Selection.clearSelection()
                FreeCADGui.Selection.addObserver(self)

        widget.toggled.connect(toggled)
        return widget

    def stop(self) -> None:
        widget, self.button, self._handler = self.button, None, None
        if widget is not None:
            self._timer.stop()
            FreeCADGui.Selection.removeObserver(self)
            widget.setChecked(False)
            self.hint.hide()

    def addSelection(self, *event: QtCore.QEvent) -> None:
        self._timer.start(0)

    setSelection = addSelection

    def _deliver(self) -> None:
        if self._handler and (picks := current()):
            self._handler(picks)
