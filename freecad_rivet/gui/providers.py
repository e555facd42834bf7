"""How Rivet's objects look in the tree and in the 3D view. They hold no state of their own."""

from contextlib import suppress
from typing import Any, TypeAlias

import FreeCADGui
from FreeCAD import DocumentObject

from ..core.errors import RivetError
from ..core.geometry.surface import Cylinder
from ..core.results.records import FAIL
from ..core.words.language import mark, tr
from ..features.document.annotation_data import annotation_of, is_worded_otherwise
from ..features.objects import Stateless
from ..features.properties import schema
from ..features.properties.plate_links import drilled_objects
from ..features.properties.status import STALE
from . import first_view
from .icons import icon_at, icon_path, verdict_icon_path
from .message_box import agrees
from .qt import QtCore, QtGui, QtWidgets
from .scene.annotation import Annotation
from .scene.tint import Tint

ViewProvider: TypeAlias = "FreeCADGui.ViewProviderDocumentObject"
_SWITCHES = {
    "ShowAnnotation": mark("Draw the margins, the load and the critical section"),
    "ShowLabels": mark("Write the verdict, the load and broken rules on the model"),
}
_MESH_ANGLES = ((150, 45), (400, 60), (800, 90))  # from so many holes, in degrees


def attach(obj: DocumentObject) -> None:
    view = obj.ViewObject
    provider = DrilledView if obj.RivetKind == schema.DRILLED else CheckedView
    if not isinstance(view.Proxy, provider):
        view.Proxy = provider()
    first_view.repair(obj.Document)
    view.Proxy.refresh(view)


def _edit(feature: DocumentObject) -> None:
    from .editing import edit

    edit(feature)


def _annotation_of(feature: DocumentObject) -> str:
    """In today's language and units, without changing the document."""
    document = feature.Document
    idle = not (document.Restoring or document.Recomputing or document.Transacting)
    if idle and feature.Verdict == FAIL and is_worded_otherwise(feature.Annotation):
        with suppress(RivetError):
            return annotation_of(feature.Proxy.outcome(feature).result)
    return str(feature.Annotation)


def _coarsen(view: ViewProvider, feature: DocumentObject | None, most: int = 90) -> None:
    """Meshing and drawing take as long as the feature's holes and rivets have sides."""
    outcome = feature and feature.Proxy and feature.Proxy.evaluator.last
    if not outcome or isinstance(outcome.joint.surface, Cylinder):  # a shell would show its facets
        return
    holes = len(outcome.result.rivets)
    angle = max(
        (angle for least, angle in _MESH_ANGLES if holes >= least and angle <= most), default=0
    )
    if angle > view.AngularDeflection.Value:
        view.AngularDeflection = angle


class _View(Stateless):
    view: Any = None  # a ViewProvider, once attached

    def attach(self, view: ViewProvider) -> None:
        self.view = view

    refresh = attach

    def feature(self) -> DocumentObject:
        return self.view.Object

    def doubleClicked(self, view: ViewProvider) -> bool:
        _edit(self.feature())
        return True

    def setEdit(self, view: ViewProvider, mode: int = 0) -> bool:
        """The panel needs no edit mode, and dragging would part the rivets from their holes."""
        if mode == 0:
            QtCore.QTimer.singleShot(0, lambda: _edit(self.feature()))
        return False

    def setupContextMenu(self, view: ViewProvider, menu: QtWidgets.QMenu) -> bool:
        menu.addAction(tr("Edit riveted joint")).triggered.connect(lambda: _edit(self.feature()))
        return True


class CheckedView(_View):
    """Of a joint, a pattern or a seam."""

    annotation: Annotation | None = None
    _tint: Tint
    _previewing = False
    _mode_before_preview: int | None = None

    def refresh(self, view: ViewProvider) -> None:
        self.view = view
        if "ShowAnnotation" not in view.PropertiesList:  # black edges would swamp the colours
            view.DisplayMode = "Shaded"
        for name, doc in _SWITCHES.items():
            if name not in view.PropertiesList:
                view.addProperty("App::PropertyBool", name, mark("Annotation"), doc)
                setattr(view, name, True)
        if self.annotation is None:
            self.annotation, self._tint = Annotation(), Tint(view)
            view.RootNode.addChild(self.annotation.root)
        self._tint.count_faces(view.Object.Shape)
        self.redraw()
        if is_worded_otherwise(getattr(view.Object, "Annotation", "")):  # once it has opened
            QtCore.QTimer.singleShot(0, self._redraw_later)

    def _redraw_later(self) -> None:
        with suppress(ReferenceError, RuntimeError):  # deleted since
            self.redraw()

    def redraw(self) -> None:
        view, obj = self.view, self.view.Object
        if self.annotation is None or not hasattr(obj, "Annotation"):
            return
        wanted = view.ShowAnnotation and not self._previewing
        self.annotation.draw(
            _annotation_of(obj), obj.Verdict, heads=not self._tint.faces, labels=view.ShowLabels
        )
        self.annotation.set_visible(wanted and view.Visibility)
        self._tint.paint(self.annotation.solid_colours if wanted else None)

    def make_room(self, previewing: bool, hide_rivets: bool) -> None:
        """For a panel's preview, without changing any property."""
        self._previewing, aside = previewing, previewing and hide_rivets
        mode = self.view.SwitchNode.whichChild
        if aside and self._mode_before_preview is None:
            self._mode_before_preview = mode.getValue()
            mode.setValue(-1)
        elif not aside and self._mode_before_preview is not None:
            if self.view.Visibility and mode.getValue() < 0:
                mode.setValue(self._mode_before_preview)
            self._mode_before_preview = None
        self.redraw()

    def updateData(self, obj: DocumentObject, prop: str) -> None:
        if self.annotation is None:
            return
        if prop == "Shape":
            self._tint.count_faces(obj.Shape)
            if self._tint.faces and obj.Document.Recomputing:
                _coarsen(obj.ViewObject, obj, most=60)  # unlike their holes, the heads are in sight
        verdict_follows = obj.Document.Recomputing and getattr(obj, "Verdict", "") == STALE
        if prop in ("Verdict", "Shape") or (prop == "Annotation" and not verdict_follows):
            self.redraw()
        if prop == "Verdict":  # later: FreeCAD hides an object meanwhile, and the tree would say so
            QtCore.QTimer.singleShot(0, self._show_icon)

    def _show_icon(self) -> None:
        with suppress(ReferenceError, RuntimeError):  # deleted since
            self.view.signalChangeIcon()

    def onChanged(self, view: ViewProvider, prop: str) -> None:
        if self.annotation is not None and (prop == "Visibility" or prop in _SWITCHES):
            self.redraw()

    def onDelete(self, view: ViewProvider, elements: tuple[str, ...]) -> bool:
        """Who has clicked one rivet in the model may think that only that one goes."""
        if not any(elements):
            return True
        obj = view.Object
        question = tr(
            'A rivet cannot be deleted by itself. Delete all of "{label}"? Rivets: {count}.',
            label=obj.Label,
            count=obj.RivetCount,
        )
        return agrees(FreeCADGui.getMainWindow(), question)

    def getIcon(self) -> QtGui.QIcon:
        return icon_at(verdict_icon_path(getattr(self.view and self.view.Object, "Verdict", STALE)))

    def claimChildren(self) -> list[DocumentObject]:
        return drilled_objects(self.view.Object) if self.view else []


class DrilledView(_View):
    """Of a drilled copy, which looks like its original."""

    def feature(self) -> DocumentObject:
        return self.view.Object.Pattern

    def updateData(self, obj: DocumentObject, prop: str) -> None:
        if obj.Document.Restoring or obj.Document.Transacting:
            return
        if prop in ("Original", "Shape"):
            _coarsen(obj.ViewObject, getattr(obj, "Pattern", None))
        if prop != "Original":
            return
        source = schema.link_source(obj.Original)
        original = source and source.object and source.object.getLinkedObject(True).ViewObject
        for name in ("ShapeColor", "LineColor", "LineWidth", "Transparency"):
            if hasattr(original, name):
                setattr(obj.ViewObject, name, getattr(original, name))
        if obj.Pattern is not None:  # the tree asks for children only when their parent changes
            obj.Pattern.ViewObject.update()

    def canDelete(self, obj: DocumentObject) -> bool:
        """No warning about its pattern, which takes this copy with it."""
        copy = self.view.Object
        return obj == copy.Pattern and all(hasattr(user, "Group") for user in copy.InList)

    def getIcon(self) -> QtGui.QIcon:
        return icon_at(icon_path("Drilled"))
