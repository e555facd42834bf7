"""The options as an editor and `help` see them.

An editor runs no code, so their names must stand here a second time. A test holds them to the
declarations in features/properties/options.py.
"""

import inspect
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from os import PathLike
from typing import Any, TypeAlias, TypedDict, TypeVar

import FreeCAD
import Part

from ..core.catalog.materials import Material
from ..core.catalog.rivets import RivetType
from ..core.model.options import LoadCase
from ..core.results.records import Rivet
from ..core.words.units import Amount
from ..features.properties.keywords import KEYWORDS

Feature: TypeAlias = FreeCAD.DocumentObject  # a joint, pattern or seam
Vector: TypeAlias = FreeCAD.Vector | Sequence[Amount]
Selected: TypeAlias = FreeCAD.DocumentObject | tuple[FreeCAD.DocumentObject, str | Sequence[str]]
Plates: TypeAlias = Selected | Iterable[Selected]
Plate: TypeAlias = (
    Selected | str | int
)  # as it was given, by its label, or by its place in the list
File = str | PathLike[str]
Ids = int | Rivet | Iterable[int | Rivet]
Grade = str | Material
Layout = str | Sequence[int]
Line: TypeAlias = Selected | Part.Shape | Sequence[Selected | Part.Shape | Vector]
Cases: TypeAlias = FreeCAD.DocumentObject | File | Sequence[LoadCase | Mapping[str, object]]
F = TypeVar("F", bound=Callable[..., object])


Place: TypeAlias = tuple[FreeCAD.DocumentObject, str | Sequence[str] | Vector]


class PlacedLoad(TypedDict, total=False):
    on: Place | Sequence[Place]
    force: Amount | Vector
    moment: Amount | Vector
    at: Vector | Place
    name: str


class CommonOptions(TypedDict, total=False):
    loaded: Plate | Sequence[Plate] | None
    held: Plate | Sequence[Plate] | None
    plate_material: Grade | Sequence[Grade | None] | Mapping[Any, Grade] | None
    thickness_loss: Amount | Sequence[Amount | None] | Mapping[Any, Amount] | None
    force: Amount | Vector | None
    direction: Vector | None
    at: Vector | Place | None
    moment: Amount | Vector | None
    loads: PlacedLoad | Sequence[PlacedLoad] | None
    supports: Place | Sequence[Place] | None
    line_load: Amount | None
    pressure: Amount | None
    shell_diameter: Amount | None
    shear_force: Amount | Vector | None
    second_moment: Amount | None
    first_moment: Amount | None
    load_cases: Cases | None
    every_case: bool | None
    flexibility: str | None
    shear_on: str | None
    double_shear_factor: Amount | None
    boiler_rules: bool | None
    gamma_m0: Amount | None
    gamma_m2: Amount | None
    exposure: str | None
    riveting: str | None
    rivet_ultimate: Amount | None
    fitting_factor: Amount | None
    flush_allowable: Amount | None
    rivet_shear_strength: Amount | None
    rated_shear: Amount | None
    rated_tension: Amount | None
    rules: str | None
    sharing: str | None
    purpose: str | None
    allowables: Mapping[str, Amount | None] | None
    rivet_type: str | RivetType | None
    rivet_material: Grade | None
    diameter: Amount | None
    length: Amount | None
    flip: bool | None


class JointOptions(CommonOptions, total=False):
    show_rivets: bool | None
    only_holes: str | Sequence[int | Vector | Selected] | None
    loose: Ids | None
    missing: Ids | None


class DesignOptions(CommonOptions, total=False):
    row_spacing: Amount | None
    edge_distance: Amount | None
    frozen: bool | None
    keep_out: Selected | None


# These two lack what `make_pattern` and `make_seam` also take by position.
class PatternOptions(DesignOptions, total=False):
    rows: int | None
    pitch: Amount | None
    points: Selected | Sequence[Vector] | None


class SeamOptions(DesignOptions, total=False):
    layout: Layout | None
    min_margin: Amount | None
    hole: Amount | None
    offset: Amount | None


class AllOptions(JointOptions, PatternOptions, SeamOptions, total=False):
    path: Line | None


def _described(keyword: str) -> str:
    option = KEYWORDS[keyword]
    words = re.sub(r"(Zero|Empty):", "Left out:", option.doc)  # a call takes no zero for that
    words = words.replace("Numbers of the", "The")  # a property counts from 1, a call from 0
    takes = option.takes.kind.name if option.takes.kind else ""
    takes = ", ".join(map(repr, option.prop.choices())) if option.prop.choices else takes
    return f"{keyword} ({takes}): {words}" if takes else f"{keyword}: {words}"


def spelled_out(options: type) -> Callable[[F], F]:
    """Has `help` show these options in place of a call's `**options`."""

    def decorate(call: F) -> F:
        signature = inspect.signature(call)
        names = [name for name in KEYWORDS if name in options.__annotations__]
        named = [inspect.Parameter(k, inspect.Parameter.KEYWORD_ONLY, default=None) for k in names]
        own = list(signature.parameters.values())[:-1]
        call.__signature__ = signature.replace(parameters=own + named)  # type: ignore[attr-defined]
        lines = [_described(k) for k in KEYWORDS if k in names or k in signature.parameters]
        call.__doc__ = "\n".join([inspect.getdoc(call) or "", "", *lines])
        return call

    return decorate
