"""Runs inside the FreeCAD of desktop.py: builds models, and says where things are on the screen.

A place is None while it is not in sight. This sends no events itself.
"""

import ast
import faulthandler
import hashlib
import inspect
import json
import math
import os
import select
import signal
import sys
import time
import traceback
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np

import freecad_rivet as rivet
from freecad_rivet.gui import macro
from freecad_rivet.gui.panels.base import Panel
from freecad_rivet.gui.qt import QtCore, QtGui, QtWidgets
from freecad_rivet.gui.scene.arranging import on_screen

sys.path.append(str(Path(rivet.__file__).resolve().parents[1] / "tests/support"))

import models

Application, window = QtWidgets.QApplication, Gui.getMainWindow()
_QUESTIONS, _ANSWERS = map(int, os.environ["RIVET_AGENT"].split())
_QUIET_TICKS = 3
# 1.1 moves a panel into its place over the view in several steps, with pauses between them.
_AT_REST = 0.5 if tuple(map(int, App.Version()[:2])) >= (1, 1) else 0  # seconds
_RESTING_TICKS = 20
changes_asked = []  # the calls that OK and Apply have made
longest_wait = math.inf  # seconds, for work that goes on letting events in


def _noting(run):
    def noted(line):
        if "rivet.make_" in line or "rivet.edit" in line or "rivet.fill" in line:
            changes_asked.append(line)
        run(line)

    return noted


macro._run = _noting(macro._run)


def arrange():
    App.ParamGet("User parameter:BaseApp/Preferences/NotificationArea").SetBool(
        "NonIntrusiveNotificationsEnabled",
        False,  # they would cover buttons, at their own pace
    )
    window.showMaximized()
    start_again()


def start_again():
    global longest_wait
    longest_wait = math.inf
    if Panel.active:
        Panel.active.close()
    Gui.Selection.clearSelection()
    for name in list(App.listDocuments()):
        App.closeDocument(name)
    # 0.20 crashes if it updates its commands while the window of a closed drawing still waits.
    Application.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
    Gui.activateWorkbench("RivetWorkbench")
    for dock in window.findChildren(QtWidgets.QDockWidget):
        if dock.objectName() in ("Python console", "Report view", "Selection view"):
            dock.hide()
        elif dock.objectName() == "Combo View":
            dock.show()


def doc():
    return App.ActiveDocument


def panel():
    return Panel.active


def panel_kind():
    return Panel.active and type(Panel.active).__name__


def banner():
    shown = Panel.active and Panel.active.banner
    return f"{shown.title.text()} {shown.detail.text()}" if shown else ""


def dialog():
    """The kind of modal window or open menu that has the keys."""
    widget = Application.activePopupWidget() or Application.activeModalWidget()
    return widget and widget.metaObject().className()


def report_view():
    texts = window.findChildren(QtWidgets.QTextEdit)
    return "".join(t.toPlainText() for t in texts if "ReportOutput" in t.metaObject().className())


def selected():
    return [obj.Name for obj in Gui.Selection.getSelection()]


def state():
    """A digest for each object, and the steps to undo."""
    objects, steps = models.snapshot(doc())
    return {o[0]: hashlib.md5(repr(o).encode()).hexdigest() for o in objects} | {"undo": steps}


def look_down(close=False):
    view = Gui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    view.viewTop()
    view.fitAll()
    camera = view.getCameraNode()
    x, y, z = camera.position.getValue().getValue()
    camera.position = (90, 50, z) if close else (x + 150, y, z)  # clear of a panel over the view
    if close:
        camera.height = 200


def at(widget, point=None):
    if not widget.isVisible():
        return None
    point = point or widget.rect().center()
    if not widget.visibleRegion().contains(point):
        return None
    place = widget.mapToGlobal(point)
    return place.x(), place.y()


def _first(places):
    return next(filter(None, places), None)


def _plain(words):
    return words.replace("&", "")


def button(words):
    """In the dialog, if one is open."""
    holder = Application.activeModalWidget() or window
    found = [b for b in holder.findChildren(QtWidgets.QAbstractButton) if _plain(b.text()) == words]
    found.sort(key=lambda b: isinstance(b, QtWidgets.QToolButton) and bool(b.actions()))  # toolbars
    return _first(at(b, QtCore.QPoint(10, b.height() // 2)) for b in found if b.isEnabled())


def tab(words):
    return _first(
        at(bar, bar.tabRect(k).center())
        for bar in window.findChildren(QtWidgets.QTabBar)
        for k in range(bar.count())
        if bar.tabText(k).startswith(words)
    )


def menu_item(words):
    menu = Application.activePopupWidget() or window.menuBar()
    found = [a for a in menu.actions() if _plain(a.text()) == words and a.isEnabled()]
    return _first(at(menu, menu.actionGeometry(action).center()) for action in found)


def row(view, number, column=0):
    box = view.visualRect(view.model().index(number, column))
    return at(view.viewport(), box.center()) if box.isValid() else None


def choice(combo, words):
    """In its open list."""
    view, number = combo.view(), combo.findText(words)
    view.scrollTo(view.model().index(number, 0))
    return row(view, number)


def in_tree(label):
    def items(model, parent):
        for index in (model.index(k, 0, parent) for k in range(model.rowCount(parent))):
            yield index
            yield from items(model, index)

    return _first(
        at(tree.viewport(), tree.visualRect(index).topLeft() + QtCore.QPoint(60, 8))
        for tree in window.findChildren(QtWidgets.QTreeView)
        if "TreeWidget" in tree.metaObject().className()
        for index in items(tree.model(), QtCore.QModelIndex())
        if index.data() == label and tree.visualRect(index).isValid()
    )


def in_view(*point):
    view = Gui.ActiveDocument.ActiveView
    x, y = on_screen(view, np.array([point], float))[0]
    canvas = window.findChild(QtWidgets.QMdiArea).activeSubWindow().widget()
    place = canvas.mapToGlobal(QtCore.QPoint(round(x), view.getSize()[1] - 1 - round(y)))
    return place.x(), place.y()


def _controls():
    """The boxes of the panel's visible widgets that take the mouse."""
    kinds = ("QAbstractButton", "QLineEdit", "QComboBox", "QTabBar", "QAbstractScrollArea")
    boxes = []
    for kind in kinds:
        for widget in Panel.active.form.findChildren(getattr(QtWidgets, kind)):
            box = widget.visibleRegion().boundingRect()
            if kind == "QAbstractScrollArea":
                box = widget.viewport().visibleRegion().boundingRect()
                widget = widget.viewport()
            if widget.isVisible() and not box.isEmpty():
                corner = widget.mapToGlobal(box.topLeft())
                boxes.append((corner.x(), corner.y(), box.width(), box.height()))
    return sorted(boxes)


def sight():
    """What a monkey needs to know to choose its next event."""
    if not Panel.active:
        return {"panel": False}
    focus = Application.focusWidget()
    return {
        "panel": True,
        "dialog": dialog(),
        "controls": _controls(),
        "keys_in_panel": bool(focus and Panel.active.form.isAncestorOf(focus)),
        "model": hasattr(Gui.ActiveDocument.ActiveView, "getCameraNode"),
    }


def _is_idle(patient):
    if dialog():
        return dialog() != "QProgressDialog"
    if not patient:
        return True
    if inspect.currentframe().f_back.f_back:  # Qt was called from work that is still going on
        return False
    return not Panel.active or (
        _is_at_rest(Panel.active.form) and not Panel.active._timer.isActive()
    )


_rest = {"box": None}


def _is_at_rest(form):
    box = QtCore.QRect(form.mapToGlobal(QtCore.QPoint()), form.size()), form.isVisible(), id(form)
    if box != _rest["box"]:
        _rest.update(box=box, since=time.monotonic(), ticks=0)
    _rest["ticks"] += 1
    return time.monotonic() - _rest["since"] >= _AT_REST and _rest["ticks"] > _RESTING_TICKS


def _answer(code):
    *statements, last = ast.parse(code).body
    if not isinstance(last, ast.Expr):
        statements, last = [*statements, last], ast.parse("None").body[0]
    exec(compile(ast.Module(statements, []), "<test>", "exec"), globals())
    return eval(compile(ast.Expression(last.value), "<test>", "eval"), globals())


class _Listener:
    def __init__(self):
        self.questions, self.quiet = os.fdopen(_QUESTIONS), 0
        self.asked, self.last_free = None, time.monotonic()
        self.timer = QtCore.QTimer()
        self.timer.timeout.connect(self.tick)
        self.timer.start(4)

    def tick(self):
        if not self.asked and select.select([self.questions], [], [], 0)[0]:
            self.asked, self.quiet = json.loads(self.questions.readline() or os._exit(0)), 0
            QtGui.QCursor.pos()  # the X server answers after the events that it still owes
        if not inspect.currentframe().f_back:
            self.last_free = time.monotonic()
        overdue = time.monotonic() - self.last_free > longest_wait
        self.quiet = self.quiet + 1 if self.asked and (overdue or _is_idle(self.asked[1])) else 0
        if self.quiet < _QUIET_TICKS:
            return
        (code, _), self.asked = self.asked, None
        try:
            answer = json.dumps({"value": _answer(code)}, default=str)
        except Exception:
            answer = json.dumps({"error": traceback.format_exc()})
        os.write(_ANSWERS, answer.encode() + b"\n")


faulthandler.enable(2)
faulthandler.register(signal.SIGUSR1, 2, chain=True)
_listener = _Listener()
