"""Every property of Rivet's objects, and how it reads as plain data in mm, N and MPa."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any

import FreeCAD

from ...cad.sources import Source
from ...core.catalog.rivets import DEFAULT_RIVET_TYPE
from ...core.model.options import PURPOSES
from ...core.model.rule_options import CLASSIC, RULE_OPTIONS, RuleOption
from ...core.rules import RULE_SETS
from ...core.sharing import SHARING_METHODS
from ...core.words.language import mark
from ...core.words.units import FORCE, RATIO, STRESS

FORMAT_VERSION = 1
JOINT, PATTERN, SEAM, DRILLED = "Joint", "Pattern", "Seam", "Drilled"
CHECKED, DESIGNED = (JOINT, PATTERN, SEAM), (PATTERN, SEAM)
INPUT, MEMORY, OUTPUT = "input", "memory", "output"
NO_MARGIN = -1.0  # shown while there is none, so that no formula can take it for a pass

Values = dict[str, Any]
_ZERO = (0.0, 0.0, 0.0)
_GROUPS = {"": mark("Rivets"), "classic": mark("Classic"), "aircraft": mark("Aircraft")}
_READ_ONLY, _HIDDEN, _IS_OUTPUT = 1, 4, 8
# FreeCAD counts force in mN and stress in kPa.
_SCALES = {"Force": 1e3, "Pressure": 1e3, "Length": 1.0, "Distance": 1.0}


@dataclass(frozen=True)
class Property:
    name: str
    type: str
    group: str
    doc: str
    default: Any
    kinds: tuple[str, ...] = CHECKED
    role: str = INPUT
    hidden: bool = False
    choices: Callable[[], Iterable[str]] | None = None
    rules: str = ""  # the one rule set that reads it
    keyword: str = ""  # of a rule option, so that a panel can be made from these


def _inputs(group: str, kinds: tuple[str, ...], *rows: tuple[str, str, Any, str]) -> list[Property]:
    return [Property(name, kind, group, doc, default, kinds) for name, kind, default, doc in rows]


def _kept(role: str, kinds: tuple[str, ...], *rows: tuple[str, str, Any, str]) -> list[Property]:
    return [
        Property(name, kind, "Internal", doc, default, kinds, role, True)
        for name, kind, default, doc in rows
    ]


def _outputs(kinds: tuple[str, ...], *rows: tuple[str, str, Any, str]) -> list[Property]:
    return [
        Property(name, kind, mark("Result"), doc, default, kinds, OUTPUT)
        for name, kind, default, doc in rows
    ]


def _choice(name: str, doc: str, default: str, choices: Callable[[], Iterable[str]]) -> Property:
    return Property(name, "Enumeration", mark("Method"), doc, default, choices=choices)


def _rule_option(option: RuleOption) -> Property:
    types = {None: "Bool", RATIO: "Float", FORCE: "Force", STRESS: "Pressure"}
    return Property(
        option.property_name,
        "Enumeration" if option.choices else types[option.kind],
        _GROUPS.get(option.rules) or option.rules.title(),
        option.doc,
        option.default,
        choices=(lambda: option.choices) if option.choices else None,
        rules=option.rules,
        keyword=option.name,
    )


PROPERTIES = [
    *_inputs(
        mark("Plates"),
        CHECKED,
        (
            "Loaded",
            "IntegerList",
            (),
            mark("Numbers of the plates that take the load. Empty: the usual ones"),
        ),
        (
            "Held",
            "IntegerList",
            (),
            mark("Numbers of the plates that are fixed. Empty: the usual ones"),
        ),
        (
            "PlateMaterials",
            "StringList",
            (),
            mark("One name for all plates, or one for each. Empty: their own"),
        ),
        ("ThicknessLoss", "FloatList", (), mark("Thickness that each plate has lost, in mm")),
    ),
    *_inputs(
        mark("Load"),
        CHECKED,
        ("Force", "Force", 0.0, mark("Size of the force. Zero: report the capacity alone")),
        (
            "Direction",
            "Vector",
            _ZERO,
            mark("Of the force, global. Zero: along the loaded plate, away from the joint"),
        ),
        (
            "UseLoadPoint",
            "Bool",
            False,
            mark("Whether the force passes through LoadPoint, not the rivets' centroid"),
        ),
        ("LoadPoint", "VectorDistance", _ZERO, mark("A point on the force's line, global")),
        ("Moment", "Float", 0.0, mark("About the joint's normal, in N·mm")),
        ("MomentVector", "Vector", _ZERO, mark("A further moment, global, in N·mm")),
    ),
    *_inputs(
        mark("Running load"),
        CHECKED,
        ("LineLoad", "Float", 0.0, mark("Force per length of seam, in N/mm")),
        ("Pressure", "Pressure", 0.0, mark("Inside a cylindrical shell")),
        ("ShellDiameter", "Length", 0.0, mark("Inside, where flat plates stand for a shell")),
        ("ShearForce", "Force", 0.0, mark("On a built-up beam, whose rivets carry the shear flow")),
        ("SecondMoment", "Float", 0.0, mark("I of the beam, in mm⁴. Zero: from the plates")),
        ("FirstMoment", "Float", 0.0, mark("Q of the riveted part, in mm³. Zero: from the plates")),
    ),
    *_inputs(
        mark("Load cases"),
        CHECKED,
        ("LoadSheet", "LinkGlobal", None, mark("A spreadsheet of load cases")),
        (
            "EveryCase",
            "Bool",
            False,
            mark("Find the exact margin even of cases that cannot govern"),
        ),
    ),
    *_kept(INPUT, CHECKED, ("LoadCases", "String", "", mark("Load cases from a list or a file"))),
    *map(_rule_option, RULE_OPTIONS),
    _choice("Rules", mark("The rule set"), "classic", RULE_SETS.keys),
    _choice(
        "Sharing", mark("How the load divides among the rivets"), "rigid", SHARING_METHODS.keys
    ),
    _choice("Purpose", mark("Tightness adds a largest pitch"), PURPOSES[0], lambda: PURPOSES),
    *_inputs(
        mark("Allowables"),
        CHECKED,
        ("AllowableTension", "Pressure", 0.0, mark("Zero: from the materials")),
        ("AllowableShear", "Pressure", 0.0, mark("Zero: from the materials")),
        ("AllowableBearing", "Pressure", 0.0, mark("Zero: from the materials")),
        (
            "AllowablePlateShear",
            "Pressure",
            0.0,
            mark("Zero: AllowableShear, else from the materials"),
        ),
    ),
    *_inputs(
        "Rivets",
        CHECKED,
        ("RivetType", "String", DEFAULT_RIVET_TYPE, mark("A name from the catalogue")),
        (
            "RivetMaterial",
            "String",
            "",
            mark("A name from the catalogue. Empty: one that suits the plates"),
        ),
        ("Diameter", "Length", 0.0, mark("Of the shank. Zero: chosen")),
        ("RivetLength", "Length", 0.0, mark("Zero: the stock length for each rivet's grip")),
        ("Flip", "Bool", False, mark("Put the factory heads on the other side")),
    ),
    *_inputs(
        "Rivets",
        (JOINT,),
        ("ShowRivets", "Bool", False, mark("Fill the holes with rivet solids")),
        (
            "OnlyRivets",
            "IntegerList",
            (),
            mark("Ids of the holes that belong to the joint. Empty: all"),
        ),
        ("LooseRivets", "IntegerList", (), mark("Ids of rivets that are loose and carry nothing")),
        ("MissingRivets", "IntegerList", (), mark("Ids of rivets that are missing")),
    ),
    *_inputs(
        mark("Design"),
        DESIGNED,
        (
            "Layout",
            "String",
            "auto",
            mark("auto, chain, zigzag, diamond, lozenge, unequal, or rows such as 2-4-4"),
        ),
        ("MinMargin", "Float", 0.0, mark("The least margin to design for")),
        ("HoleDiameter", "Length", 0.0, mark("Zero: the drill for the rivet")),
        ("Rows", "Integer", 0, mark("Zero: chosen")),
        ("Pitch", "Length", 0.0, mark("Between the rivets of a row. Zero: chosen")),
        (
            "RowSpacing",
            "Length",
            0.0,
            mark("Zero: chosen, or in a pattern the pitch where that is given"),
        ),
        ("EdgeDistance", "Length", 0.0, mark("From the outer rivets to the edges. Zero: chosen")),
        ("Frozen", "Bool", False, mark("Keep the holes where they are, and only check them")),
        (
            "KeepOut",
            "LinkSubGlobal",
            None,
            mark("A sketch of outlines that rivets must stay out of"),
        ),
        (
            "Guide",
            "LinkSubGlobal",
            None,
            mark("The seam's path, or the sketch of a pattern's points"),
        ),
    ),
    *_inputs(
        "Design",
        (SEAM,),
        ("UseOffset", "Bool", False, mark("Whether Offset is given, not chosen")),
        ("Offset", "Length", 0.0, mark("From the path to the first row")),
    ),
    *_kept(
        INPUT,
        CHECKED,
        (
            "CustomData",
            "String",
            "",
            mark("Materials and rivets that are not in Rivet's catalogue"),
        ),
    ),
    *_kept(
        INPUT,
        DESIGNED,
        (
            "GuidePoints",
            "VectorList",
            (),
            mark("A path or points given outright, in the first plate's frame"),
        ),
    ),
    *_kept(
        MEMORY,
        CHECKED,
        ("PlateSolids", "IntegerList", (), mark("Which solid of each object is the plate")),
        ("PlateCentres", "VectorList", (), mark("Where those solids lie in their objects")),
        ("PlateCards", "String", "", mark("The plates' own materials when last read")),
        ("RivetIds", "IntegerList", (), mark("The id of each hole")),
        ("RivetAnchors", "VectorList", (), mark("Where each hole lies in the frame of one plate")),
        ("RivetAnchorPlates", "IntegerList", (), mark("That plate")),
        ("LastRivetId", "Integer", 0, mark("Ids are never used twice")),
    ),
    *_kept(
        MEMORY,
        DESIGNED,
        ("LinksInUse", "StringList", (), mark("So that a deleted sketch is missed")),
    ),
    *_kept(
        MEMORY,
        (SEAM,),
        ("GuideMarks", "VectorList", (), mark("The edges of the path, by their geometry")),
    ),
    *_outputs(
        CHECKED,
        ("Verdict", "String", "stale", mark("pass, fail, incomplete, stale or error")),
        (
            "Margin",
            "Float",
            NO_MARGIN,
            mark("The factor by which the load may grow, minus one. -1 while there is none"),
        ),
        ("Capacity", "Force", 0.0, mark("The force at zero margin")),
        ("Efficiency", "Float", 0.0, mark("Capacity over that of the unperforated plate")),
        ("Governing", "String", "", mark("The check that decides the margin")),
        ("GoverningCase", "String", "", mark("The load case that decides the margin")),
        ("PressureAllowed", "Pressure", 0.0, mark("The pressure in a shell at zero margin")),
        ("ShearFlow", "Float", 0.0, mark("In a built-up beam, in N/mm")),
        ("RivetCount", "Integer", 0, mark("How many rivets there are")),
        ("Message", "String", "", mark("Why the verdict is not a pass")),
        ("Release", "String", "", mark("The release of Rivet that gave the result")),
    ),
    *_outputs(
        DESIGNED,
        ("DesignedDiameter", "Length", 0.0, mark("Of the shank")),
        ("DesignedHole", "Length", 0.0, mark("Of the holes")),
        ("DesignedLayout", "String", "", mark("The rivets in each row")),
        ("DesignedPitch", "Length", 0.0, mark("Between the rivets of a row")),
        ("DesignedRowSpacing", "Length", 0.0, mark("Between rows")),
    ),
    *_outputs((SEAM,), ("SeamLength", "Length", 0.0, mark("Of the run that the rivets serve"))),
    *_kept(
        OUTPUT,
        CHECKED,
        ("Annotation", "String", "", mark("What is drawn on the model")),
        (
            "InputDigest",
            "String",
            "",
            mark("Of the inputs that gave the result, so that a stale one shows"),
        ),
        ("ResultDigest", "String", "", mark("Of the result and the formulas that gave it")),
    ),
    *_kept(
        OUTPUT,
        (*CHECKED, DRILLED),
        ("ShapeDigest", "String", "", mark("Of what the shape was built from")),
    ),
    *_kept(
        INPUT,
        (DRILLED,),
        ("Pattern", "LinkGlobal", None, mark("The pattern or seam that drills it")),
        ("PlateNumber", "Integer", 1, mark("Which of its plates")),
        ("Original", "LinkSubGlobal", None, mark("The undrilled plate")),
        ("OriginalSolid", "Integer", 0, mark("Which solid of that object")),
    ),
]
PROPERTIES = [replace(p, rules=CLASSIC) if p.group == "Allowables" else p for p in PROPERTIES]
BY_NAME = {prop.name: prop for prop in PROPERTIES}


def properties_of(kind: str) -> list[Property]:
    return [prop for prop in PROPERTIES if kind in prop.kinds]


def rule_options_of(rules: str) -> list[Property]:
    """The options that a rule set reads, those of every set last."""
    return [prop for prop in PROPERTIES if prop.keyword and prop.rules in (rules, "")]


def defaults(kind: str) -> Values:
    return {"kind": kind, "plates": (), **{prop.name: prop.default for prop in properties_of(kind)}}


def add_properties(obj: Any, kind: str) -> None:
    """Also brings an object saved by an earlier release up to date."""
    present = set(obj.PropertiesList)
    for name, type_name, value in (
        ("RivetKind", "String", kind),
        ("FormatVersion", "Integer", FORMAT_VERSION),
    ):
        if name not in present:
            obj.addProperty(
                f"App::Property{type_name}", name, "Internal", "", _READ_ONLY | _HIDDEN | _IS_OUTPUT
            )
            setattr(obj, name, value)
    for prop in properties_of(kind):
        current = getattr(obj, prop.name) if prop.choices and prop.name in present else prop.default
        if prop.name not in present:
            flags = _HIDDEN * prop.hidden | (_READ_ONLY | _IS_OUTPUT) * (prop.role != INPUT)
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


def link_source(link: Any) -> Source | None:
    return Source(link[0], (link[1] or [""])[0]) if link and link[0] else None


def link_value(source: Source | None) -> Any:
    return None if source is None else (source.root, [source.path]) if source.path else source.root


def read(obj: Any, name: str) -> Any:
    value, kind = getattr(obj, name), BY_NAME[name].type
    if kind in _SCALES:
        return value.Value / _SCALES[kind]
    if kind == "LinkSubGlobal":
        return link_source(value)
    if kind == "VectorList":
        return tuple((v.x, v.y, v.z) for v in value)
    return tuple(value) if kind.startswith("Vector") or kind.endswith("List") else value


def write(obj: Any, name: str, value: Any) -> None:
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
