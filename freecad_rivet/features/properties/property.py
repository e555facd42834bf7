"""What a property is, and which of Rivet's objects may have one."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import FreeCAD

from ...cad.sources import Source
from ...core.words.language import mark

JOINT, PATTERN, SEAM, DRILLED = "Joint", "Pattern", "Seam", "Drilled"
CHECKED, DESIGNED = (JOINT, PATTERN, SEAM), (PATTERN, SEAM)
INPUT, MEMORY, OUTPUT = "input", "memory", "output"
RULE_GROUPS = {"": mark("Rivets"), "classic": mark("Classic"), "aircraft": mark("Aircraft")}

Values = dict[str, Any]  # by the name of the property, in mm, N and MPa
Link = tuple[FreeCAD.DocumentObject, list[str]]
_EMPTY = {
    **dict.fromkeys(("Float", "Force", "Pressure", "Length"), 0.0),
    **dict.fromkeys(("Vector", "VectorDistance"), (0.0, 0.0, 0.0)),
    **dict.fromkeys(("IntegerList", "FloatList", "StringList", "VectorList"), ()),
    **{"Bool": False, "Integer": 0, "String": "", "LinkGlobal": None, "LinkSubGlobal": None},
}


@dataclass(frozen=True)
class Property:
    name: str
    type: str
    doc: str
    default: Any = None  # left out, the empty value of its type
    choices: Callable[[], Iterable[str]] | None = None
    group: str = "Internal"  # which is hidden
    kinds: tuple[str, ...] = CHECKED
    role: str = INPUT

    def __post_init__(self) -> None:
        if self.default is None:
            object.__setattr__(self, "default", _EMPTY[self.type])


def camel_case(keyword: str) -> str:
    return keyword.title().replace("_", "")


def link_source(link: Link | None) -> Source | None:
    return Source(link[0], (link[1] or [""])[0]) if link and link[0] else None


def link_value(source: Source | None) -> Link | FreeCAD.DocumentObject | None:
    return None if source is None else (source.root, [source.path]) if source.path else source.root
