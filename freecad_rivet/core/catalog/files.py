"""Tables of materials and rivets: the catalogue's own, and those that users bring."""

import re
from dataclasses import dataclass
from pathlib import Path

from ..errors import InputError
from ..tables.columns import Row, read_file
from ..words.language import tr
from ..words.units import DENSITY, FORCE, LENGTH, MM, RATIO, STRESS, has_unit, to_positive
from .materials import ALUMINIUM, STEEL, Material
from .rivets import BLIND, COUNTERSUNK, DOME, RAISED, SEMI_TUBULAR, SOLID, RivetSize, RivetType

_SHARED = {
    "source": ["fonte"],
    "status": [],
    "shear": ["shear strength", "fsu", "rated shear", "cisalhamento"],
}
_MATERIAL_COLUMNS = {
    "name": ["material", "nome"],
    "family": ["familia"],
    "use": ["uso"],
    "up to": ["thickness", "max thickness", "espessura"],
    "yield": ["yield strength", "fy", "fty", "escoamento"],
    "ultimate": ["ultimate strength", "tensile strength", "fu", "ftu", "ruptura"],
    "modulus": ["e", "youngs modulus", "modulo"],
    "poisson": ["poisson ratio", "nu"],
    "density": ["densidade"],
    "bearing 1.5": ["fbru 1.5", "bearing strength 15"],
    "bearing 2.0": ["fbru 2.0", "fbru 2", "bearing 2", "bearing strength 20"],
    **_SHARED,
}
_RIVET_COLUMNS = {
    "type": ["name", "rivet", "tipo", "nome"],
    "description": ["descricao"],
    "standard": ["norma"],
    "head": ["cabeca"],
    "body": ["corpo"],
    "allowance": [],
    "lengths": ["comprimentos"],
    "thickest sheet": [],
    "material": [],
    "inch": [],
    "diameter": ["d", "diametro"],
    "head diameter": ["dk", "diametro da cabeca"],
    "head height": ["k", "altura da cabeca"],
    "hole": ["furo"],
    "bore": [],
    "tension": ["rated tension", "tracao"],
    "grips": [],
    "choice": [],
    **_SHARED,
}
_FAMILIES = {
    **dict.fromkeys(("steel", "aço", "aco"), STEEL),
    **dict.fromkeys(("aluminium", "aluminum", "alumínio", "aluminio"), ALUMINIUM),
}
_KG_PER_M3 = 1e-12  # in tonnes a cubic millimetre


@dataclass(frozen=True)
class Grade:
    """A material's strengths up to some thickness."""

    material: Material
    thickest: MM
    uses: tuple[str, ...]


def read_catalog(path: str | Path) -> tuple[dict[str, list[Grade]], dict[str, RivetType]]:
    """A table with a diameter column holds rivets; any other, materials."""
    rows = read_file(path, _MATERIAL_COLUMNS | _RIVET_COLUMNS, strict=False)
    if not rows:
        raise InputError(
            tr('"{name}" has no rows under its header. Add some.', name=Path(path).name)
        )
    if "diameter" in rows[0].units:
        return {}, _rivet_types(read_file(path, _RIVET_COLUMNS))
    return {
        name: sorted((_grade(name, row) for row in members), key=lambda grade: grade.thickest)
        for name, members in _named_alike(read_file(path, _MATERIAL_COLUMNS), "name").items()
    }, {}


def _named_alike(rows: list[Row], column: str) -> dict[str, list[Row]]:
    """Under the first spelling of each name. Names are looked up in any letter case."""
    groups: dict[str, list[Row]] = {}
    for row in rows:
        name = row.label(column) or row.required(column)
        groups.setdefault(" ".join(name.lower().split()), []).append(row)
    return {members[0].label(column): members for members in groups.values()}


def _confirmed(row: Row) -> bool:
    return row.text("status").lower().rstrip(".") in ("", "confirmed", "confirmado")


def _source(row: Row) -> str:
    return row.label("source") or row.origin


def _grade(name: str, row: Row) -> Grade:
    density = row.optional("density", DENSITY)
    if density and (row.units["density"] or has_unit(row.text("density"))):
        density = round(density / _KG_PER_M3, 3)
    values = [row.number("yield", STRESS), row.number("ultimate", STRESS)]
    optional = [
        row.optional("shear", STRESS),
        row.optional("modulus", STRESS),
        row.optional("poisson", RATIO),
    ]
    bearing = [row.optional(column, STRESS) for column in ("bearing 1.5", "bearing 2.0")]
    family = row.text("family").lower()
    family = _FAMILIES.get(family.rstrip("."), family)
    try:
        material = Material(
            name,
            values[0],
            values[1],
            optional[0],
            optional[1],
            optional[2],
            density,
            family,
            _source(row),
            _confirmed(row),
            *bearing,
        )
    except InputError as error:
        raise InputError(f"{row.place('')}: {error}") from None
    uses = tuple(row.text("use").lower().split()) or ("plate", "rivet")
    return Grade(material, row.optional("up to", LENGTH) or float("inf"), uses)


def _rivet_types(rows: list[Row]) -> dict[str, RivetType]:
    return {name: _rivet_type(name, found) for name, found in _named_alike(rows, "type").items()}


def _rivet_type(name: str, rows: list[Row]) -> RivetType:
    """What holds for the whole type stands in its first row."""
    first = rows[0]
    head = first.text("head").lower().replace("round", DOME) or DOME
    body = first.text("body").lower().replace("_", "-") or SOLID
    usual = (
        0.6
        if body == SEMI_TUBULAR
        else 1.0
        if body == BLIND or head in (COUNTERSUNK, RAISED)
        else 1.5
    )
    return RivetType(
        name=name,
        description=first.label("description") or name,
        head=head,
        body=body,
        allowance=first.optional("allowance", RATIO) or usual,
        sizes=tuple(sorted(map(_size, rows), key=lambda size: size.diameter)),
        lengths=tuple(sorted(_stock_lengths(first))),
        standard=first.label("standard"),
        thickest_sheet=first.optional("thickest sheet", LENGTH),
        material=first.label("material"),
        inch=first.text("inch").lower() in ("yes", "sim", "true", "1"),
    )


def _stock_lengths(row: Row) -> list[MM]:
    if row.is_text("lengths"):
        return _lengths(row, "lengths", row.text("lengths").split())
    return [to_positive(row.number("lengths", LENGTH), LENGTH, row.place("lengths"))]


def _lengths(row: Row, column: str, words: list[str]) -> list[MM]:
    unit = words and (row.units[column] or row.stated.unit_for(LENGTH, row.place(column)))
    return [to_positive(f"{word} {unit}", LENGTH, row.place(column)) for word in words]


def _size(row: Row) -> RivetSize:
    grips = []
    for entry in row.text("grips").split():
        if len(words := re.split("[:-]", entry)) != 3:
            raise InputError(
                tr(
                    '{place}: write each length with its grips, as "8:3.5-5".',
                    place=row.place("grips"),
                )
            )
        length, least, most = _lengths(row, "grips", words)
        grips.append((length, least, most))
    return RivetSize(
        diameter=row.number("diameter", LENGTH),
        head_diameter=row.number("head diameter", LENGTH),
        head_height=row.number("head height", LENGTH),
        preferred=row.text("choice") != "2",
        source=_source(row),
        confirmed=_confirmed(row),
        hole=row.optional("hole", LENGTH),
        bore=row.optional("bore", LENGTH),
        rated_shear=row.optional("shear", FORCE),
        rated_tension=row.optional("tension", FORCE),
        grips=tuple(sorted(grips)),
    )
