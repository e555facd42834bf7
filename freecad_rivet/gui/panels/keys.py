"""Keeps FreeCAD's shortcuts off the document while a panel is open, since Cancel undoes none."""

import FreeCADGui

from ..qt import Qt, QtCore, QtGui, QtWidgets
from .events import filter_events

_FUNCTION_KEYS = [getattr(Qt, f"Key_F{number}") for number in range(1, 13)]


def keep_keys(form: QtWidgets.QWidget) -> None:
    """A key pressed in the panel is meant for it. Saving, the menus and the F keys still work."""

    def handle(event: QtGui.QKeyEvent) -> bool:
        if event.type() != QtCore.QEvent.ShortcutOverride:
            return False
        for_freecad = event.modifiers() & Qt.AltModifier or event.key() in _FUNCTION_KEYS
        if for_freecad or event.matches(QtGui.QKeySequence.Save):
            return False
        event.accept()
        return True

    filter_events(form, handle)


def hold_focus(widget: QtWidgets.QWidget) -> None:
    """Soon after anything is selected, 1.1 gives the keys to the 3D view, unasked."""

    def take_back() -> None:
        if widget.isVisible():
            widget.setFocus()

    soon = QtCore.QTimer(widget)
    soon.setSingleShot(True)
    soon.timeout.connect(take_back)

    def handle(event: QtGui.QFocusEvent) -> None:
        by_user = (Qt.MouseFocusReason, Qt.TabFocusReason, Qt.BacktabFocusReason)
        if event.type() == QtCore.QEvent.FocusOut and event.reason() not in by_user:
            views = FreeCADGui.getMainWindow().centralWidget()
            if (taker := QtWidgets.QApplication.focusWidget()) and views.isAncestorOf(taker):
                soon.start(0)

    filter_events(widget, handle)


def allow_deleting(allowed: bool) -> None:
    """What is selected is what the panel picked, and a click in the model takes the keys there.

    FreeCAD enables its commands again all the time, but leaves a hidden one alone.
    """
    for action in FreeCADGui.Command.get("Std_Delete").getAction():
        action.setVisible(allowed)
