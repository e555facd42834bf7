"""A progress dialog that appears only when work turns out to be long."""

import time
from collections.abc import Iterator
from contextlib import contextmanager

import FreeCADGui

from ..core.errors import Cancelled
from ..core.progress import watched_by
from ..core.words.language import tr
from .qt import Qt, QtWidgets

PATIENCE = 0.8  # seconds


@contextmanager
def busy_cursor() -> Iterator[None]:
    QtWidgets.QApplication.setOverrideCursor(Qt.BusyCursor)
    try:
        yield
    finally:
        QtWidgets.QApplication.restoreOverrideCursor()


@contextmanager
def with_progress(title: str) -> Iterator[None]:
    """The work inside raises `Cancelled` if the user stops it."""
    start = time.monotonic()
    dialog: QtWidgets.QProgressDialog | None = None

    def watch(done: int, total: int) -> None:
        nonlocal dialog
        if dialog is None and time.monotonic() - start < PATIENCE:
            return
        if dialog is None:
            dialog = QtWidgets.QProgressDialog(title, tr("Stop"), 0, 1, FreeCADGui.getMainWindow())
            dialog.setWindowTitle("Rivet")
            dialog.setWindowModality(Qt.ApplicationModal)
            dialog.setAutoReset(False)
            dialog.show()
        dialog.setMaximum(total)
        dialog.setValue(done)
        QtWidgets.QApplication.processEvents()
        if dialog.wasCanceled():
            raise Cancelled(tr("Stopped before the end. Nothing has changed."))

    try:
        with busy_cursor(), watched_by(watch):
            yield
    finally:
        if dialog is not None:
            dialog.hide()
            dialog.deleteLater()
