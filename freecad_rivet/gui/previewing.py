"""Takes the features' own annotations out of the way of what a panel shows."""

from contextlib import suppress

from FreeCAD import Document, DocumentObject

from ..features.properties.status import is_checked


def make_room(document: Document, previewing: bool, replaced: DocumentObject | None = None) -> None:
    """`replaced` is the feature whose rivets a preview stands in for."""
    with suppress(RuntimeError, ReferenceError, NameError):  # as FreeCAD reports a closed document
        for feature in filter(is_checked, document.Objects):
            if hasattr(view := getattr(feature.ViewObject, "Proxy", None), "make_room"):
                view.make_room(previewing, hide_rivets=feature == replaced)  # type: ignore[union-attr]
