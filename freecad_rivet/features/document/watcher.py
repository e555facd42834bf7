"""Covers the cases in which FreeCAD would leave an old result standing.

It is installed with the first Rivet object, and looks only at documents that hold one.
"""

import FreeCAD
from FreeCAD import Document, DocumentObject

from ...cad.sources import original_of, upstream
from ...core.results.records import ERROR
from ...core.words.language import tr
from ..properties.plate_links import drilled_objects, follow_containers, shown_object
from ..properties.schema import BY_NAME, DESIGNED, FORMAT_VERSION, INPUT
from ..properties.status import has_result, is_checked, show_no_result, show_stale

_HARMLESS = ("Visibility", "Label", "Label2", "_GroupTouched", "Proxy")


class _Watcher:
    def __init__(self) -> None:
        self.names: dict[str, set[str]] = {}
        self._busy = False

    def _features(self, document: Document) -> list[DocumentObject]:
        objects = [document.getObject(name) for name in sorted(self.names.get(document.Name, ()))]
        checked = filter(is_checked, filter(None, objects))
        return [obj for obj in checked if obj.FormatVersion <= FORMAT_VERSION and obj.Proxy]

    def slotChangedObject(self, obj: DocumentObject, prop: str) -> None:
        """An edit upstream makes a result stale at once, not only at the next recompute."""
        document = obj.Document
        if self._busy or document is None or document.Name not in self.names or prop in _HARMLESS:
            return
        busy = document.Recomputing or document.Restoring or document.Transacting
        if busy or "Touched" not in obj.State:
            return
        if hasattr(obj, "RivetKind") and not (
            BY_NAME[prop].role == INPUT if prop in BY_NAME else prop.startswith("Plate")
        ):
            return
        if "Recompute" in obj.State or "Recompute2" in obj.State or "Restore" in obj.State:
            return
        if prop == "Placement" and hasattr(obj, "Group"):
            for feature in self._features(document):
                follow_containers(feature)
        for feature in filter(has_result, (obj, *obj.InListRecursive)):
            show_stale(feature)
            feature.touch()

    def slotRecomputedObject(self, obj: DocumentObject) -> None:
        """One that is recomputed by itself gets no `slotRecomputedDocument`."""
        if not self._busy and is_checked(obj) and not obj.Document.Recomputing:
            self._count_later_holes(obj.Document)

    def slotRecomputedDocument(self, document: Document) -> None:
        """FreeCAD skips whatever depends on a failed object, be it a feature or a sheet that reads
        one.
        """
        if self._busy or document.Name not in self.names:
            return
        self._busy = True
        try:
            for feature in self._features(document):
                skipped = "Invalid" not in feature.State and any(
                    "Invalid" in obj.State for obj in upstream(feature)
                )
                if follow_containers(feature) or skipped:
                    self._run_alone(feature)
                if "Invalid" in feature.State and feature.Verdict != ERROR:
                    show_no_result(feature, ERROR, feature.getStatusString())
        finally:
            self._busy = False
        self._count_later_holes(document)

    def _count_later_holes(self, document: Document) -> None:
        self._busy = True
        try:
            for feature in self._features(document):
                before = feature.Margin, feature.Verdict
                feature.Proxy.count_later_holes(feature)
                if feature.Verdict == ERROR or before != (feature.Margin, feature.Verdict):
                    for user in feature.InListRecursive:
                        if user.isDerivedFrom("Spreadsheet::Sheet"):
                            user.touch()
                            user.recompute()
        finally:
            self._busy = False

    @staticmethod
    def _run_alone(feature: DocumentObject) -> None:
        """What failed or has moved may be only the plates' container."""
        feeding = [
            obj
            for obj in feature.OutList
            if "Invalid" in obj.State and obj.isDerivedFrom("Spreadsheet::Sheet")
        ]
        if feeding:
            words = tr('"{feeding}" fails to recompute. Repair it first.', feeding=feeding[0].Label)
            show_no_result(feature, ERROR, words)
        elif feature.recompute():
            for user in sorted(set(feature.InListRecursive), key=lambda obj: len(upstream(obj))):
                user.recompute()

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        """A pattern takes its drilled copies with it, unless something has been built on them."""
        kind, document = getattr(obj, "RivetKind", ""), obj.Document
        if not kind or document.Transacting or document.Restoring:
            return
        if (original := original_of(obj)) and (shown := shown_object(original)):
            shown.Visibility = True
        for earlier in upstream(obj) if kind in DESIGNED else ():
            if is_checked(earlier):  # its result may count these holes
                earlier.touch()
        for copy in drilled_objects(obj) if kind in DESIGNED else ():
            if all(hasattr(user, "Group") for user in copy.InList):
                document.removeObject(copy.Name)

    def slotDeletedDocument(self, document: Document) -> None:
        self.names.pop(document.Name, None)


_watchers: list[_Watcher] = []


def watch(obj: DocumentObject) -> None:
    if not _watchers:
        _watchers.append(_Watcher())
        FreeCAD.addDocumentObserver(_watchers[0])
    _watchers[0].names.setdefault(obj.Document.Name, set()).add(obj.Name)
