"""Load cases, from a list or from a table."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from numbers import Real
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError, known_name
from ..limits import MOST_LOAD_CASES, within
from ..model.options import LoadCase, LoadValue
from ..tables.columns import Row, column_of, read_file, read_grid
from ..words.language import mark, tr
from ..words.units import (
    FLOW,
    FORCE,
    LENGTH,
    MOMENT,
    STRESS,
    Kind,
    has_unit,
    is_vector,
    to_number,
    to_vector,
)

COLUMNS = {
    "name": [
        "case",
        "load case",
        "case name",
        "lc",
        "label",
        "combination",
        "nome",
        "caso",
        "combinacao",
    ],
    "force": ["f", "load", "forca", "carga"],
    **{f"f{axis}": [f"force {axis}", f"p{axis}", f"forca {axis}"] for axis in "xyz"},
    "moment": ["m", "momento"],
    **{f"m{axis}": [f"moment {axis}", f"momento {axis}"] for axis in "xyz"},
    **{axis: [f"at {axis}", f"point {axis}"] for axis in "xyz"},
    "line_load": ["q", "carga linear"],
    "pressure": ["pressao"],
    "shear_force": ["forca cortante", "cortante"],
}
_RUNNING = {"line_load": FLOW, "pressure": STRESS, "shear_force": FORCE}
_VECTORS = {"force": ("f", FORCE), "moment": ("m", MOMENT), "at": ("", LENGTH)}


_OF_A_LOAD = ("fx", "fy", "fz", "m", "mx", "my", "mz")
Names = tuple[str, ...]  # of the joint's loads, each of which has columns of its own


def _own_columns(loads: Names) -> dict[str, tuple[str, str]]:
    """By heading, the load and its field: "Post", "Post Fx", "Post M"."""
    parts = {f"{name} {key.title()}": (name, key) for name in loads for key in _OF_A_LOAD}
    parts = {head: (name, "moment" if key == "m" else key) for head, (name, key) in parts.items()}
    return parts | {name: (name, "force") for name in loads}


def _columns(loads: Names) -> dict[str, list[str]]:
    usual = COLUMNS if len(loads) < 2 else {"name": COLUMNS["name"]}
    return {**usual, **{heading: [] for heading in _own_columns(loads)}}


def cases_in_file(path: str | Path, loads: Names = ()) -> tuple[LoadCase, ...]:
    return _from_rows(read_file(path, _columns(loads)), f'"{Path(path).name}"', loads)


def cases_in_grid(
    grid: Sequence[Sequence[str]], origin: str, loads: Names = ()
) -> tuple[LoadCase, ...]:
    return _from_rows(read_grid(grid, _columns(loads), origin), origin, loads)


def cases_in_list(given: Any, loads: Names = ()) -> tuple[LoadCase, ...]:
    """Each entry is a dict of options or columns, a force, or (name, force[, moment[, at]])."""
    if isinstance(given, np.ndarray):
        given = given.tolist()
    elif isinstance(given, Iterator):
        given = list(islice(given, MOST_LOAD_CASES + 1))
    elif isinstance(given, Mapping) and _is_one_case(given, loads):
        given = [given]
    elif isinstance(given, Mapping):
        given = [
            {"name": name, **(load if isinstance(load, Mapping) else {"force": load})}
            for name, load in given.items()
        ]
    if not isinstance(given, list | tuple):
        raise InputError(
            tr(
                "Load cases come from a list, a spreadsheet or the path of a CSV, .xlsx or "
                ".ods file, not {given!r}.",
                given=given,
            )
        )
    if given and _is_header(given[0], loads):
        given = [_under(given[0], row) for row in given[1:]]
    _count(given)
    cases = [_case(_fields(entry, loads), number) for number, entry in enumerate(given, 1)]
    return _checked(cases, tr("The list of load cases")) if cases else ()


def _count(entries: Sequence[Any]) -> None:
    within(len(entries), MOST_LOAD_CASES, mark("load cases"), tr("Split the table."))


def _is_one_case(given: Mapping[Any, Any], loads: Names) -> bool:
    """Else its keys are the names of cases, of which one may well be "pressure" or "Q"."""
    if loads and all(key in ("name", "loads", *loads) for key in given):
        return True
    fields = [key in COLUMNS or key == "at" for key in (str(key).lower() for key in given)]
    nested = any(isinstance(value, Mapping) for value in given.values())
    return bool(fields) and all(fields) and not nested


def _under(header: Sequence[str], row: Any) -> dict[str, Any]:
    if not is_vector(row) or len(row) != len(header) or len(set(header)) < len(header):
        raise InputError(
            tr(
                "The load case {row!r} does not match the header {header!r}. Give one value "
                "under each heading.",
                row=row,
                header=header,
            )
        )
    return {key: value for key, value in zip(header, row, strict=True) if str(value).strip()}


def _is_header(entry: Any, loads: Names) -> bool:
    is_text = isinstance(entry, list | tuple) and all(isinstance(cell, str) for cell in entry)
    return is_text and any(column_of(cell, _columns(loads))[0] for cell in entry[1:])


def _fields(entry: Any, loads: Names) -> dict[str, Any]:
    if isinstance(entry, LoadCase):
        return entry.to_dict()
    if isinstance(entry, Mapping):
        return _gathered(_named_fields(entry, loads), loads)
    if not isinstance(entry, list | tuple) or not entry:
        return {"force": entry}
    name, rest = (entry[0], entry[1:]) if _is_name(entry) else (None, entry)
    if len(rest) in (3, 6) and not any(map(is_vector, rest)):
        return {"name": name, "force": rest[:3], "moment": rest[3:] or None}
    # Two bare numbers may be Fx and Fy as well as a force and a moment.
    bare_pair = len(rest) == 2 and all(isinstance(value, Real) for value in rest)
    if (bare_pair and (rest[1] or name is None)) or len(rest) > 3:
        raise InputError(
            tr(
                "The load case {entry!r} can be read in more than one way. Name its parts, as in "
                '{{"name": "Wind", "fx": 5000, "fy": 0, "moment": 0}}.',
                entry=entry,
            )
        )
    return {"name": name, **dict(zip(("force", "moment", "at"), rest, strict=False))}


def _named_fields(entry: Mapping[Any, Any], loads: Names) -> dict[str, Any]:
    """The keys are options, or headings as a table has them."""
    fields, columns = {}, _columns(loads)
    for key, value in entry.items():
        name, unit = (key, "") if key in columns else column_of(str(key), columns)
        name = name or known_name(mark("field of a load case"), key, [*columns, "at", "loads"])
        if name in fields:
            raise InputError(
                tr('{origin} has two columns for "{name}". Keep one.', origin=entry, name=name)
            )
        if unit and name != "name":
            value = [_in(unit, each) for each in value] if is_vector(value) else _in(unit, value)
        fields[name] = value
    return fields


def _gathered(fields: dict[str, Any], loads: Names) -> dict[str, Any]:
    """With the columns of the joint's loads brought together under "loads"."""
    own, found = _own_columns(loads), dict[str, dict[str, Any]]()
    for heading in (heading for heading in fields if heading in own):
        (name, key), value = own[heading], fields[heading]
        found.setdefault(name, {}).update(value if isinstance(value, Mapping) else {key: value})
    rest = {key: value for key, value in fields.items() if key not in own}
    return {**rest, "loads": found} if found else rest


def _of_loads(given: Any, place: str) -> tuple[LoadValue, ...]:
    """From a list in the order of the loads, or a dict by name. Each is a force, or a dict."""
    if not isinstance(given, Mapping | list | tuple):
        raise InputError(
            tr(
                "{place}: loads is a list with a value for each load, or a dict by name.",
                place=place,
            )
        )
    found = []
    for key, value in given.items() if isinstance(given, Mapping) else enumerate(given):
        fields = _named_fields(value, ()) if isinstance(value, Mapping) else {"force": value}
        for name in fields:
            known_name(mark("field of a load"), name, ("force", "moment", *_OF_A_LOAD))
        values = _vectors(fields, f"{place}, {key}" if isinstance(key, str) else place)
        found.append((key, values.get("force"), values.get("moment")))
    return tuple(found)


def _in(unit: str, value: Any) -> Any:
    if isinstance(value, Real) and not isinstance(value, bool):
        return f"{value} {unit}"
    return f"{value} {unit}" if isinstance(value, str) and not has_unit(value) else value


def _is_name(entry: Sequence[Any]) -> bool:
    """Whether it starts with one. "1.35G + 1.5Q" is a name, and "5 kN" is not."""
    if not isinstance(entry[0], str) or len(entry) == 1:
        return False
    with suppress(InputError):
        to_number(entry[0].replace(",", "."), FORCE, "")
        return not has_unit(entry[0]) and (len(entry) not in (3, 6) or any(map(is_vector, entry)))
    return True


def _vectors(fields: Mapping[str, Any], place: str) -> dict[str, Any]:
    fields = {key: value for key, value in fields.items() if value is not None}
    values: dict[str, Any] = {}
    for key, (prefix, kind) in _VECTORS.items():
        given = fields.get(key)
        if any(prefix + axis in fields for axis in "xyz"):
            parts = [fields.get(prefix + axis, 0.0) for axis in "xyz"]
            if given is not None and (is_vector(given) or to_number(given, kind, place)):
                raise InputError(
                    tr(
                        '{place} gives "{key}" both whole and in components. Keep one.',
                        place=place,
                        key=key,
                    )
                )
            given = parts
        if given is not None:
            convert = to_vector if is_vector(given) or key == "at" else to_number
            values[key] = convert(given, kind, f"{place} ({key})")
    return values


def _case(fields: Mapping[str, Any], number: int, place: str = "") -> LoadCase:
    fields = {key: value for key, value in fields.items() if value is not None}
    # The name is saved and digested, so it is the same in every language.
    name = str(fields.get("name", "")).strip() or f"Case {number}"
    place = place or tr('Load case "{name}"', name=name)
    values = _vectors(fields, place)
    if "loads" in fields:
        values["loads"] = _of_loads(fields["loads"], place)
    for key in _RUNNING.keys() & fields.keys():
        values[key] = to_number(fields[key], _RUNNING[key], f"{place} ({key})")
    if values.get("pressure", 0) < 0:
        raise InputError(
            tr(
                "{place} has a negative pressure. Only internal pressure is checked: leave it out.",
                place=place,
            )
        )
    if not values.keys() - {"at"}:
        raise InputError(tr("{place} has no load. Give one, or remove the case.", place=place))
    return LoadCase(name, **values)


def _kind(column: str) -> Kind:
    return _RUNNING.get(column) or {"f": FORCE, "m": MOMENT}.get(column[0], LENGTH)


def _from_rows(rows: list[Row], origin: str, loads: Names) -> tuple[LoadCase, ...]:
    _count(rows)
    cases, kinds = [], {heading: key for heading, (_, key) in _own_columns(loads).items()}
    for number, row in enumerate(rows, 1):
        columns = (key for key in row.cells if key != "name")
        fields = _gathered({k: row.optional(k, _kind(kinds.get(k, k))) for k in columns}, loads)
        cases.append(_case({**fields, "name": row.label("name")}, number, row.place("")))
    return _checked(cases, origin)


def _checked(cases: list[LoadCase], origin: str) -> tuple[LoadCase, ...]:
    if all(case.is_empty for case in cases):
        raise InputError(tr("{origin} holds no load. Give at least one.", origin=origin))
    seen = Counter[str]()
    for index, case in enumerate(cases):  # so that a name in a result means one case
        seen[case.name] += 1
        if seen[case.name] > 1:
            cases[index] = replace(case, name=f"{case.name} ({seen[case.name]})")
    return tuple(cases)
