"""Where the GUI signs up to give new and restored objects their view providers."""

from collections.abc import Callable

import FreeCAD
from FreeCAD import DocumentObject

ATTACHERS: list[Callable[[DocumentObject], None]] = []


def attach_view(obj: DocumentObject) -> None:
    """Also for a document that was saved without the GUI, and so has no view providers."""
    if FreeCAD.GuiUp and obj.ViewObject is not None:
        for attach in ATTACHERS:
            attach(obj)
