"""Ties Rivet's objects to FreeCAD. This runs at every start, so it loads the rest only on need."""

import FreeCAD
from FreeCAD import DocumentObject

from .features.document.views import ATTACHERS


class _Lost:
    """Stands in until the object's properties have been read."""

    def onDocumentRestored(self, obj: DocumentObject) -> None:
        from .features.objects import revive

        obj.Proxy = None
        revive(obj)


class _Finder:
    """FreeCAD would leave objects that were saved without Rivet dead, beside an old verdict."""

    def slotAppendDynamicProperty(self, obj: DocumentObject, name: str) -> None:
        """Properties are read by the alphabet, so a saved proxy is back before this one."""
        if name == "RivetKind" and getattr(obj, "Proxy", "") is None and "Restore" in obj.State:
            obj.Proxy = _Lost()


def _attach_view(obj: DocumentObject) -> None:
    from .gui.providers import attach

    attach(obj)


FreeCAD.addDocumentObserver(_Finder())
ATTACHERS.append(_attach_view)
