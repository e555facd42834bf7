"""Takes a result down, so that one that is out of date or has failed never shows as a pass."""

import FreeCAD

from ...cad.sources import upstream
from ...core.results.records import ERROR
from ...core.words.language import mark, tr
from . import schema

STALE = mark("stale")
_CLEARED = (
    "Margin",
    "Capacity",
    "Efficiency",
    "Governing",
    "GoverningCase",
    "PressureAllowed",
    "ShearFlow",
    "InputDigest",
    "Release",
)


def is_checked(obj: object) -> bool:
    return getattr(obj, "RivetKind", "") in schema.CHECKED


def show_no_result(obj: FreeCAD.DocumentObject, verdict: str, message: str) -> None:
    if obj.FormatVersion > schema.FORMAT_VERSION:
        return
    for name in _CLEARED:
        schema.write(obj, name, schema.BY_NAME[name].default)
    schema.write(obj, "Message", message)
    schema.write(obj, "Verdict", verdict)


def show_stale(obj: FreeCAD.DocumentObject, message: str = "") -> None:
    """Also of the patterns that it is built on, whose results count its holes."""
    message = message or tr("The model has changed since this was checked. Recompute it.")
    show_no_result(obj, STALE, message)
    for earlier in upstream(obj) if obj.RivetKind in schema.DESIGNED else ():
        if getattr(earlier, "RivetKind", "") in schema.DESIGNED and has_result(earlier):
            show_no_result(earlier, STALE, message)


def has_result(obj: FreeCAD.DocumentObject) -> bool:
    complete = is_checked(obj) and all(hasattr(obj, name) for name in _CLEARED)
    return complete and obj.Verdict not in (STALE, ERROR)
