"""Every property of Rivet's objects, and how it reads as plain data in mm, N and MPa."""

from dataclasses import replace
from typing import Any

import FreeCAD

from ...core.words.language import mark
from .options import KEYWORDS
from .property import (
    CHECKED,
    DESIGNED,
    DRILLED,
    INPUT,
    MEMORY,
    OUTPUT,
    SEAM,
    Property,
    Values,
    link_source,
    link_value,
)
from .property import JOINT as JOINT
from .property import PATTERN as PATTERN

FORMAT_VERSION = 1
NO_MARGIN = -1.0  # shown while there is none, so that no formula can take it for a pass

_HIDDEN, _COMPUTED = 4, 1 | 8  # FreeCAD's flags: hidden; read-only and output
# FreeCAD counts force in mN and stress in kPa.
_SCALES = {"Force": 1e3, "Pressure": 1e3, "Length": 1.0}


def _kept(role: str, kinds: tuple[str, ...], *rows: tuple[Any, ...]) -> list[Property]:
    return [replace(Property(*row), kinds=kinds, role=role) for row in rows]


def _outputs(kinds: tuple[str, ...], *rows: tuple[Any, ...]) -> list[Property]:
    return [replace(prop, group=mark("Result")) for prop in _kept(OUTPUT, kinds, *rows)]


_OF_OPTIONS = [prop for option in KEYWORDS.values() for prop in option.declared]
_CASES_END = [prop.name for prop in _OF_OPTIONS].index("EveryCase") + 1
# A saved document holds a digest of its inputs in this order.
PROPERTIES = [
    *_OF_OPTIONS[:_CASES_END],
    Property("LoadCases", "String", mark("Load cases from a list or a file")),
    *_OF_OPTIONS[_CASES_END:],
    Property("LoadPlace", "StringList", mark("The place through which the force passes")),
    Property(
        "CustomData", "String", mark("Materials and rivets that are not in Rivet's catalogue")
    ),
    *_kept(
        INPUT,
        DESIGNED,
        (
            "GuidePoints",
            "VectorList",
            mark("A path or points given outright, in the first plate's frame"),
        ),
    ),
    *_kept(
        MEMORY,
        CHECKED,
        ("PlateSolids", "IntegerList", mark("Which solid of each object is the plate")),
        ("PlateCentres", "VectorList", mark("Where those solids lie in their objects")),
        ("PlateCards", "String", mark("The plates' own materials when last read")),
        ("RivetIds", "IntegerList", mark("The id of each hole")),
        ("RivetAnchors", "VectorList", mark("Where each hole lies in the frame of one plate")),
        ("RivetAnchorPlates", "IntegerList", mark("That plate")),
        ("LastRivetId", "Integer", mark("Ids are never used twice")),
    ),
    *_kept(
        MEMORY, DESIGNED, ("LinksInUse", "StringList", mark("So that a deleted sketch is missed"))
    ),
    *_kept(
        MEMORY,
        (SEAM,),
        ("GuideMarks", "VectorList", mark("The edges of the path, by their geometry")),
    ),
    *_outputs(
        CHECKED,
        ("Verdict", "String", mark("pass, fail, incomplete, stale or error"), "stale"),
        (
            "Margin",
            "Float",
            mark("The factor by which the load may grow, minus one. -1 while there is none"),
            NO_MARGIN,
        ),
        ("Capacity", "Force", mark("The force at zero margin")),
        ("Efficiency", "Float", mark("Capacity over that of the unperforated plate")),
        ("Governing", "String", mark("The check that decides the margin")),
        ("GoverningCase", "String", mark("The load case that decides the margin")),
        ("PressureAllowed", "Pressure", mark("The pressure in a shell at zero margin")),
        ("ShearFlow", "Float", mark("In a built-up beam, in N/mm")),
        ("RivetCount", "Integer", mark("How many rivets there are")),
        ("Message", "String", mark("Why the verdict is not a pass")),
        ("Release", "String", mark("The release of Rivet that gave the result")),
    ),
    *_outputs(
        DESIGNED,
        ("DesignedDiameter", "Length", mark("Of the shank")),
        ("DesignedHole", "Length", mark("Of the holes")),
        ("DesignedLayout", "String", mark("The rivets in each row")),
        ("DesignedPitch", "Length", mark("Between the rivets of a row")),
        ("DesignedRowSpacing", "Length", mark("Between rows")),
    ),
    *_outputs((SEAM,), ("SeamLength", "Length", mark("Of the run that the rivets serve"))),
    *_kept(
        OUTPUT,
        CHECKED,
        ("Annotation", "String", mark("What is drawn on the model")),
        (
            "InputDigest",
            "String",
            mark("Of the inputs that gave the result, so that a stale one shows"),
        ),
        ("ResultDigest", "String", mark("Of the result and the formulas that gave it")),
    ),
    *_kept(
        OUTPUT,
        (*CHECKED, DRILLED),
        ("ShapeDigest", "String", mark("Of what the shape was built from")),
    ),
    *_kept(
        INPUT,
        (DRILLED,),
        ("Pattern", "LinkGlobal", mark("The pattern or seam that drills it")),
        ("PlateNumber", "Integer", mark("Which of its plates"), 1),
        ("Original", "LinkSubGlobal", mark("The undrilled plate")),
        ("OriginalSolid", "Integer", mark("Which solid of that object")),
    ),
]
BY_NAME = {prop.name: prop for prop in PROPERTIES}


def properties_of(kind: str) -> list[Property]:
    return [prop for prop in PROPERTIES if kind in prop.kinds]


def defaults(kind: str) -> Values:
    return {"kind": kind, "plates": (), **{prop.name: prop.default for prop in properties_of(kind)}}


def add_properties(obj: FreeCAD.DocumentObject, kind: str) -> None:
    """Also brings an object saved by an earlier release up to date."""
    present = set(obj.PropertiesList)
    marks = ("RivetKind", "String", kind), ("FormatVersion", "Integer", FORMAT_VERSION)
    for name, type_name, value in marks:
        if name not in present:
            obj.addProperty(f"App::Property{type_name}", name, "Internal", "", _HIDDEN | _COMPUTED)
            setattr(obj, name, value)
    for prop in properties_of(kind):
        current = getattr(obj, prop.name) if prop.choices and prop.name in present else prop.default
        if prop.name not in present:
            flags = _HIDDEN * (prop.group == "Internal") | _COMPUTED * (prop.role != INPUT)
            obj.addProperty(f"App::Property{prop.type}", prop.name, prop.group, prop.doc, flags)
            if not prop.choices:
                write(obj, prop.name, prop.default)
        if prop.choices:
            # A list without the current value would silently select its first entry.
            choices = list(dict.fromkeys([*prop.choices(), current]))
            if choices != (obj.getEnumerationsOfProperty(prop.name) or []):
                setattr(obj, prop.name, choices)
                setattr(obj, prop.name, current)
    obj.setEditorMode("Placement", 2)


def read(obj: FreeCAD.DocumentObject, name: str) -> Any:
    value, kind = getattr(obj, name), BY_NAME[name].type
    if kind in _SCALES:
        return value.Value / _SCALES[kind]
    if kind == "LinkSubGlobal":
        return link_source(value)
    if kind == "VectorList":
        return tuple((v.x, v.y, v.z) for v in value)
    return tuple(value) if kind.startswith("Vector") or kind.endswith("List") else value


def write(obj: FreeCAD.DocumentObject, name: str, value: Any) -> None:
    """Only where it differs, so that nothing is touched or redrawn for no change."""
    kind = BY_NAME[name].type
    if read(obj, name) == value:
        return
    if kind in _SCALES:
        value = float(value) * _SCALES[kind]
    elif kind == "LinkSubGlobal":
        value = link_value(value)
    elif kind.startswith("Vector") and kind != "VectorList":
        value = FreeCAD.Vector(*value)
    elif kind.endswith("List"):
        value = list(value)
    setattr(obj, name, value)
