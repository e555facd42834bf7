"""What every task panel does: it follows its document while open, and leaves nothing behind."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import cast

import FreeCAD
import FreeCADGui

from ...core.words.language import tr
from ...features.properties.preferences import follow_preferences
from ..icons import icon_at, icon_path
from ..progress import with_progress
from ..qt import Qt, QtCore, QtWidgets, flags_value
from ..scene.arranging import ARRANGER
from ..scene.overlay import Overlay
from .events import on_event
from .fitting import fill_height, fit_theme, widen_dock, widen_overlay
from .keys import allow_deleting, hold_focus, keep_keys
from .over_view import uncover_cube
from .widgets import Banner, stacked

_PAUSE = 150  # ms after the last keystroke


class Panel:
    """FreeCAD calls `accept` on OK and `reject` on Cancel or Close, and shows `form`."""

    active: "Panel | None" = None
    buttons: object = QtWidgets.QDialogButtonBox.Ok | QtWidgets.QDialogButtonBox.Cancel
    draws_on_model = True

    def __init__(self, document: FreeCAD.Document) -> None:
        follow_preferences()
        if self.draws_on_model:
            _bring_model_forward(document)
        self.document, self.overlay, self.banner = document, Overlay(document), Banner()
        self.form: QtWidgets.QWidget  # made by `lay_out`
        self.first_focus: QtWidgets.QWidget | None = None  # or keys would go to FreeCAD's shortcuts
        self._timer = QtCore.QTimer()
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self.refresh)
        self._observer = _Observer(self)

    def lay_out(
        self, title: str, icon: str, *widgets: QtWidgets.QWidget, filling: QtWidgets.QWidget
    ) -> None:
        """`filling` is the one of the widgets that takes the spare height."""
        self.form = stacked(self.banner.widget, *widgets)
        self.stretch(filling, 1)
        self.form.setFocusPolicy(Qt.ClickFocus)  # or a click on a button gives FreeCAD the keys
        keep_keys(self.form)
        fit_theme(self.form)
        self.form.setWindowTitle(title)
        self.form.setWindowIcon(icon_at(icon_path(icon)))

    def stretch(self, widget: QtWidgets.QWidget, share: int) -> None:
        cast(QtWidgets.QBoxLayout, self.form.layout()).setStretchFactor(widget, share)

    def show(self) -> None:
        Panel.active = self
        FreeCAD.addDocumentObserver(self._observer)
        if self.first_focus:
            hold_focus(self.first_focus)
        self.form.destroyed.connect(self._release)  # another tool may close the panel
        on_event(self.form, QtCore.QEvent.Show, lambda: QtCore.QTimer.singleShot(0, self._settle))
        allow_deleting(False)
        widen_overlay(self.form)
        FreeCADGui.Control.showDialog(self)
        self._timer.start(0)  # the command ends first, however long the work takes

    def _settle(self) -> None:
        """Whenever it comes into sight: over the 3D view that is late, and may be twice."""
        if Panel.active is not self:
            return
        if ARRANGER.panel is not self.form:
            ARRANGER.panel = self.form
            widen_dock(self.form)
            fill_height(self.form)
        focused = QtWidgets.QApplication.focusWidget()
        if focused is None or not self.form.isAncestorOf(focused):
            (self.first_focus or self.form).setFocus(Qt.TabFocusReason)

    @contextmanager
    def working(self, title: str) -> Iterator[None]:
        """Takes the last answer off the banner. The caller shows the next one."""
        self.banner.show("stale", tr("Working…"))
        self.banner.widget.repaint()
        with with_progress(title):
            yield

    def refresh(self) -> None:
        raise NotImplementedError

    def refresh_soon(self) -> None:
        if Panel.active is self:
            self._timer.start(_PAUSE)

    def forget(self, obj: FreeCAD.DocumentObject) -> None:
        """An object of the document is being deleted."""
        self.refresh_soon()

    def release(self) -> None:
        """Undoes whatever the panel has done outside itself."""
        self._timer.stop()
        allow_deleting(True)
        uncover_cube()
        ARRANGER.panel = None
        self.overlay.remove()
        FreeCAD.removeDocumentObserver(self._observer)

    def _release(self, *_: object) -> None:
        if Panel.active is self:
            Panel.active = None
            self.release()

    def close(self) -> None:
        if Panel.active is self:
            try:
                self._release()
                self._set_form_aside()
            finally:  # a dead panel would block every command
                FreeCADGui.Control.closeDialog()

    def _set_form_aside(self) -> None:
        """FreeCAD would destroy it at once, though one of its widgets may be handling an event."""
        self.form.setParent(FreeCADGui.getMainWindow())
        self.form.deleteLater()

    def reject(self) -> bool:
        self.close()
        return True

    def getStandardButtons(self) -> int:
        return flags_value(self.buttons)

    def isAllowedAlterSelection(self) -> bool:
        return True

    def isAllowedAlterView(self) -> bool:
        return True


def _bring_model_forward(document: FreeCAD.Document) -> None:
    """A spreadsheet or a drawing page may be covering it."""
    shown = FreeCADGui.ActiveDocument
    if shown and shown.Document == document and not hasattr(shown.ActiveView, "getCameraNode"):
        FreeCADGui.activateView("Gui::View3DInventor", True)


class _Observer:
    def __init__(self, panel: Panel) -> None:
        self.panel = panel

    def slotRecomputedDocument(self, document: FreeCAD.Document) -> None:
        if document == self.panel.document:
            self.panel.refresh_soon()

    slotUndoDocument = slotRedoDocument = slotRecomputedDocument

    def slotChangedObject(self, obj: FreeCAD.DocumentObject, prop: str) -> None:
        if prop != "Visibility":
            self.slotRecomputedDocument(obj.Document)

    def slotDeletedObject(self, obj: FreeCAD.DocumentObject) -> None:
        if obj.Document == self.panel.document:
            self.panel.forget(obj)

    def slotDeletedDocument(self, document: FreeCAD.Document) -> None:
        if document == self.panel.document:
            self.panel.close()
