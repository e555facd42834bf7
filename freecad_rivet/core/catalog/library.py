"""Looks up materials and rivet types by name."""

import re
from dataclasses import replace
from functools import cache
from pathlib import Path

from ..errors import InputError, known_name
from ..words.language import mark, tr
from ..words.text import length
from ..words.units import MM
from .files import Grade, read_catalog
from .materials import ALUMINIUM, STEEL, Material
from .rivets import RivetType

DEFAULT_PLATE_MATERIAL = "S235"
_RIVET_MATERIAL_FOR = {STEEL: "S235", ALUMINIUM: "AD"}
_DATA = Path(__file__).parent / "data"

MaterialChoice = str | Material | tuple[Grade, ...]

_added_grades: dict[str, list[Grade]] = {}
_added_types: dict[str, RivetType] = {}


@cache
def _own_grades() -> dict[str, list[Grade]]:
    return read_catalog(_DATA / "materials.csv")[0]


@cache
def _own_types() -> dict[str, RivetType]:
    return read_catalog(_DATA / "rivets.csv")[1]


def is_built_in(name: str) -> bool:
    return name in _own_grades() or name in _own_types()


def load_catalog(path: str | Path) -> list[str]:
    """Adds a CSV, .xlsx or .ods table of materials or of rivets, and gives their names."""
    grades, types = read_catalog(path)
    taken = {name.casefold() for name in (*_own_grades(), *_own_types())}
    for name in (*grades, *types):
        if name.casefold() in taken:
            raise InputError(
                tr(
                    '"{name}" in "{path}" is in the catalogue already. Give it a name of its own.',
                    name=name,
                    path=Path(path).name,
                )
            )
    _added_grades.update(grades)
    _added_types.update(types)
    return [*grades, *types]


def material_names(use: str | None = None) -> list[str]:
    """The catalogue's materials; with `use`, those usual for a "plate" or a "rivet"."""
    grades = _own_grades() | _added_grades
    return [name for name, found in grades.items() if use is None or use in found[0].uses]


def grades_of(name: str) -> tuple[Grade, ...]:
    every = _own_grades() | _added_grades
    return tuple(every[known_name(mark("material"), name, every)])


def material(name: MaterialChoice, thickness: MM = 0.0) -> Material:
    """A material, with its strengths at this thickness.

    Beyond the thickest entry, that entry is given and marked as unconfirmed.
    """
    if isinstance(name, Material):
        return name
    grades = name if isinstance(name, tuple) else grades_of(name)
    for grade in grades:
        if thickness <= grade.thickest + 1e-3:
            return grade.material
    last = grades[-1]
    source = tr(
        "{source}, which holds only up to {thickest}",
        source=tr(last.material.source),
        thickest=length(last.thickest),
    )
    return replace(last.material, source=source, confirmed=False)


def catalogue_name_in(label: str) -> str | None:
    """The catalogue material that a label such as "Steel-S235JR" or "Aluminum 6061-T6" names."""
    if re.search("clad", label, re.IGNORECASE):  # weaker than the bare sheet of the same name
        bare = catalogue_name_in(re.sub("(?i)(al)?clad", " ", label))
        return f"{bare} clad" if is_built_in(f"{bare} clad") else None
    for name in material_names("plate"):
        pattern = r"[-_ ]?".join(map(re.escape, re.split(r"[- ]", name)))
        if is_built_in(name) and re.search(
            rf"(?<![a-z0-9]){pattern}(?![0-9])", label, re.IGNORECASE
        ):
            return name
    return None


def rivet_material_for(plates: list[Material]) -> str | None:
    """The name of a rivet material that suits these plates, if the catalogue has one."""
    families = {plate.family for plate in plates}
    if not families or not families <= _RIVET_MATERIAL_FOR.keys():
        return None
    return _RIVET_MATERIAL_FOR[ALUMINIUM if ALUMINIUM in families else STEEL]


def _plain(name: object) -> str:
    return re.sub(r"[-_ ]", "", str(name)).casefold()


def rivet_type_names() -> list[str]:
    return list(_own_types() | _added_types)


def rivet_type(name: str | RivetType) -> RivetType:
    if isinstance(name, RivetType):
        return name
    every = _own_types() | _added_types
    if isinstance(name, str) and name in every:
        return every[name]
    # "semi-tubular" and "MS 20470" are names too, and so is a standard that only one type has.
    for spelling in (lambda kind: [kind.name], lambda kind: kind.standard.split(";")):
        found = [kind for kind in every.values() if _plain(name) in map(_plain, spelling(kind))]
        if len(found) == 1 and _plain(name):
            return found[0]
    return every[known_name(mark("rivet type"), name, every)]
