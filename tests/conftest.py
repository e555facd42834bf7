import io
import sys
from contextlib import redirect_stdout
from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[2] / "shared"

if "FreeCAD" not in sys.modules:
    collect_ignore = ["app", "gui", "mouse"]


@pytest.fixture(autouse=True)
def _quiet():
    """Macros and the docs print results. Errors still reach the log, which is checked."""
    with redirect_stdout(io.StringIO()):
        yield


@pytest.fixture
def shared():
    """Other people's models and published examples, which are not part of this project."""
    if not SHARED.is_dir():
        pytest.skip("the reference material in ../shared is not here")
    return SHARED


@pytest.fixture
def doc():
    import FreeCAD

    before = set(FreeCAD.listDocuments())
    document = FreeCAD.newDocument("Test")
    document.UndoMode = 1
    yield document
    FreeCAD.closeActiveTransaction()
    for name in set(FreeCAD.listDocuments()) - before:
        FreeCAD.closeDocument(name)
    if FreeCAD.GuiUp:  # 0.20 crashes on the window of a closed drawing that waits to be deleted
        from PySide import QtCore

        QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
