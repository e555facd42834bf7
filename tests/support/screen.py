"""Drives FreeCAD's GUI as a user would, for its tests and for the docs' pictures."""

import sys
import time

import FreeCADGui as Gui
import numpy as np
import pytest

from freecad_rivet.gui.panels.base import Panel
from freecad_rivet.gui.qt import Qt, QtCore, QtGui, QtWidgets


def settle(seconds=0.0):
    end = time.monotonic() + seconds
    while True:
        for _ in range(3):
            QtWidgets.QApplication.processEvents()
            QtWidgets.QApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
        if time.monotonic() >= end:
            return
        time.sleep(0.01)


def until(look, seconds=20):
    """What `look` gives once that is true, or at last. A busy machine draws late."""
    end = time.monotonic() + seconds
    while not (found := look()) and time.monotonic() < end:
        settle(0.05)
    return found


@pytest.fixture(autouse=True)
def no_swallowed_errors(doc, monkeypatch):
    """Qt prints an exception in a slot and carries on. Here it fails the test."""
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, error, trace: errors.append(error))
    yield
    if Panel.active:
        Panel.active.close()
    Gui.Selection.clearSelection()
    settle()
    if errors:
        raise errors[0]


def click_on(*items):
    """Adds objects, or (object, subname) pairs, to the selection."""
    for item in items:
        obj, name = item if isinstance(item, tuple) else (item, "")
        Gui.Selection.addSelection(obj.Document.Name, obj.Name, name)
    settle()


def run(command, *selected, **texts):
    """`texts` are typed before the first preview, which spares a design for no load."""
    Gui.activateWorkbench("RivetWorkbench")
    Gui.Selection.clearSelection()
    click_on(*selected)
    Gui.runCommand(f"Rivet_{command}")
    if texts:
        type_in(Panel.active, **texts)
    settle()
    return Panel.active


def double_click(feature):
    feature.ViewObject.doubleClicked()
    settle()
    return Panel.active


def type_in(panel, **texts):
    """Types into fields, named by keyword or by allowable, and waits for the live verdict."""
    fields = {**panel.inputs.fields, **panel.inputs.fields["allowables"].parts}
    for name, words in texts.items():
        fields[name].widget.setText(words)
    wait_for(panel)


def _key(widget, key, letter=""):
    event = QtGui.QKeyEvent(QtCore.QEvent.KeyPress, key, Qt.NoModifier, letter)
    QtWidgets.QApplication.sendEvent(widget, event)


def hit(*keys):
    """Letters and Qt's keys, each to whichever widget has the focus by then."""
    for key in keys:
        code, letter = (Qt.Key_unknown, key) if isinstance(key, str) else (key, "")
        _key(Gui.getMainWindow().focusWidget(), code, letter)
        settle()


def type_into_cell(table, row, column, words, finish=True):
    """Key by key, and then Enter."""
    table.setCurrentIndex(table.model().index(row, column))
    table.edit(table.currentIndex())
    editor = table.indexWidget(table.currentIndex())
    for letter in words:
        _key(editor, Qt.Key_unknown, letter)
    if finish:
        _key(editor, Qt.Key_Return)
    settle()


def wait_for(panel):
    settle()
    while panel._timer.isActive():
        settle(0.02)


def press(name):
    """The task panel's own Ok, Cancel or Close."""
    which = getattr(QtWidgets.QDialogButtonBox, name)

    def visible():
        boxes = Gui.getMainWindow().findChildren(QtWidgets.QDialogButtonBox)
        return [b for box in boxes if (b := box.button(which)) and b.isVisible()]

    until(visible)[0].click()
    settle()


def look(direction="viewTop"):
    view = Gui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    getattr(view, direction)()
    view.fitAll()
    settle()
    return view


def window_picture():
    settle(0.1)
    return QtWidgets.QApplication.primaryScreen().grabWindow(Gui.getMainWindow().winId())


def view_pixels(path):
    """The 3D view as rows of 0xRRGGBB."""
    view = Gui.ActiveDocument.ActiveView
    view.saveImage(str(path), *view.getSize(), "White")
    image = QtGui.QImage(str(path)).convertToFormat(QtGui.QImage.Format_ARGB32, Qt.AutoColor)
    return np.frombuffer(bytes(image.constBits()), np.uint32).reshape(image.height(), -1) & 0xFFFFFF


def arrange_window(width=1366, height=740):
    """The main window at this size, without the console and the report view."""
    window = Gui.getMainWindow()
    window.showNormal()
    for dock in window.findChildren(QtWidgets.QDockWidget):
        if dock.objectName() in ("Python console", "Report view", "Selection view"):
            dock.hide()
    window.statusBar().clearMessage()
    window.setGeometry(0, 0, width, height)
    settle(0.1)
    return window
