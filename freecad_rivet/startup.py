"""Takes back the objects of a document that was saved without Rivet, while it opens.

FreeCAD would leave them dead, beside a verdict that no edit changes. This runs at every start, so
it loads nothing until such an object turns up.
"""

from typing import Any

import FreeCAD


class _Lost:
    """Stands in until the object's properties have been read."""

    def onDocumentRestored(self, obj: Any) -> None:
        from .features.objects import revive

        obj.Proxy = None
        revive(obj)


class _Finder:
    def slotAppendDynamicProperty(self, obj: Any, name: str) -> None:
        """Properties are read by the alphabet, so a saved proxy is back before this one."""
        if name == "RivetKind" and getattr(obj, "Proxy", "") is None and "Restore" in obj.State:
            obj.Proxy = _Lost()


def watch_opening() -> None:
    FreeCAD.addDocumentObserver(_Finder())
