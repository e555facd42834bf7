"""A document saved without the GUI opens with everything hidden. This shows what it should."""

import xml.etree.ElementTree as ElementTree
import zipfile

import FreeCAD
import FreeCADGui
from FreeCAD import Document

from ..cad.sources import is_body
from ..cad.tree import leaves, top_sources
from .qt import QtCore

_waiting: dict[str, "_Opening"] = {}


def repair(document: Document) -> None:
    """Once the document has finished opening, if it is opening."""
    if document.Restoring and not document.Importing and document.Name not in _waiting:
        _waiting[document.Name] = _Opening(document.Name)


class _Opening:
    """An opened document is made active last. One that only a link has opened needs the timer."""

    def __init__(self, name: str) -> None:
        self.name = name
        FreeCAD.addDocumentObserver(self)
        QtCore.QTimer.singleShot(0, self._look_again)

    def _look_again(self) -> None:
        self.slotActivateDocument(None)
        if _waiting.get(self.name) is self:
            QtCore.QTimer.singleShot(50, self._look_again)
        else:
            FreeCAD.removeDocumentObserver(self)

    def slotActivateDocument(self, active: Document | None) -> None:
        document = FreeCAD.listDocuments().get(self.name)
        if _waiting.get(self.name) is not self or (document and document.Restoring):
            return
        del _waiting[self.name]
        if document is not None and (hidden := _hidden_in(document.FileName)) is not None:
            _show(document, hidden)


def _hidden_in(file_name: str) -> set[str] | None:
    """The objects that were saved hidden; None where the file says how it looks."""
    try:
        with zipfile.ZipFile(file_name) as archive:
            if "GuiDocument.xml" in archive.namelist():
                return None
            saved = ElementTree.fromstring(archive.read("Document.xml"))
    except (OSError, KeyError, zipfile.BadZipFile, ElementTree.ParseError):
        return None
    switch = "Properties/Property[@name='Visibility']/Bool[@value='false']"
    return {
        entry.get("name", "")
        for entry in saved.iterfind("ObjectData/Object")
        if entry.find(switch) is not None
    }


def _show(document: Document, hidden: set[str]) -> None:
    """Nothing hides history without the GUI, so only the results are shown."""
    groups = document.findObjects("App::DocumentObjectGroup")
    copies = [*document.findObjects("App::Link"), *document.findObjects("Part::Mirroring")]
    # A group shows its members; and a copy's original counts as history only while hidden.
    for obj in (*groups, *(original for copy in copies for original in copy.OutList)):
        if obj.Document == document:
            obj.ViewObject.Visibility = obj.Name not in hidden
    shown = {*groups, *(obj for obj in document.Objects if hasattr(obj, "RivetKind"))}
    for top in top_sources(document):
        shown.update(obj for leaf in leaves(top) for obj in leaf.chain)
    shown.update([obj.Tip for obj in shown if is_body(obj) and getattr(obj, "Tip", None)])
    for obj in document.Objects:
        wanted = obj in shown and obj.Name not in hidden
        if obj.ViewObject.Visibility != wanted or obj.ViewObject.isVisible() != wanted:
            obj.ViewObject.Visibility = wanted
    shown_document = FreeCADGui.getDocument(document.Name)
    for view in shown_document.mdiViewsOfType("Gui::View3DInventor"):
        view.setCameraOrientation(FreeCAD.Rotation(0.4247, 0.1759, 0.3399, 0.8205).Q)  # isometric
        view.fitAll()
