"""Runs the panels on Qt 6, with `scripts/test --qt6`.

The documents, the solids, Coin and Qt 6 are real. Debian builds FreeCAD's own GUI only for Qt 5,
so a plain window takes its place: the selection and the 3D view are not tested here.
"""

import os
import sys
from types import SimpleNamespace

if "RIVET_PYSIDE6" not in os.environ:
    collect_ignore_glob = ["*"]
else:
    sys.path.insert(0, os.environ["RIVET_PYSIDE6"])
    _flags = sys.getdlopenflags()
    sys.setdlopenflags(_flags | os.RTLD_DEEPBIND)  # or it would call into FreeCAD's Qt 5
    import PySide6
    from PySide6 import QtCore, QtGui, QtWidgets  # noqa: F401

    sys.setdlopenflags(_flags)
    _application = QtWidgets.QApplication(["rivet", "-platform", "offscreen"])
    _window = QtWidgets.QMainWindow()
    _window.resize(420, 700)
    _window.show()
    sys.modules["PySide"] = PySide6
    sys.modules["FreeCADGui"] = SimpleNamespace(
        getMainWindow=lambda: _window,
        getDocument=lambda name: SimpleNamespace(
            mdiViewsOfType=lambda kind: [], getObject=lambda name: None
        ),
        ActiveDocument=None,
        doCommand=lambda line: exec(line, vars(sys.modules["__main__"])),
        Control=SimpleNamespace(
            showDialog=lambda panel: _window.setCentralWidget(panel.form),
            closeDialog=_window.takeCentralWidget,
        ),
        Selection=SimpleNamespace(
            clearSelection=lambda: None,
            addSelection=lambda *pick: None,
            addObserver=lambda observer: None,
            removeObserver=lambda observer: None,
        ),
    )
    from screen import no_swallowed_errors  # noqa: F401
