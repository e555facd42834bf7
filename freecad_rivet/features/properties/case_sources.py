"""Where a feature's load cases come from: a spreadsheet that stays linked, or its own copy."""

import json
import re
from functools import lru_cache
from os import PathLike
from typing import Any

import FreeCAD

from ...cad.sources import is_object, upstream
from ...core.errors import InputError
from ...core.loads.case_tables import cases_in_file, cases_in_grid, cases_in_list
from ...core.model.options import LoadCase
from ...core.words.language import tr
from .keyword_kinds import Call
from .places import load_names
from .property import Values

_ADDRESS = re.compile(r"([A-Z]{1,2})([1-9]\d*)")
_MISTAKEN = re.compile(r'=?(-?\d+ ?/ ?\d+(?= ?(?:in|"))|-?[\d.]+(?= ?lb)) ?(in|"|lb)')
_LINKED = '"spreadsheet"'  # stands in LoadCases, so that a deleted sheet is missed


def values_for(source: Any, call: Call) -> Values:
    if is_object(source):
        document = call.plates[0].root.Document
        if _sheet(source).Document != document:
            raise InputError(
                tr(
                    '"{sheet}" is in another document. Copy it into that of the plates.',
                    sheet=source.Label,
                )
            )
        if "Touched" in source.State:
            document.recompute([source])
        return {"LoadSheet": source, "LoadCases": _LINKED}
    read = cases_in_file if isinstance(source, str | PathLike) else cases_in_list
    cases = read(str(source) if read is cases_in_file else source, load_names(call.values))
    stored = json.dumps([case.to_dict() for case in cases]) if cases else ""
    return {"LoadSheet": None, "LoadCases": stored}


def refuse_circular_sheet(values: Values, feature: FreeCAD.DocumentObject | None) -> Values:
    sheet = values["LoadSheet"]
    if sheet and feature and feature in upstream(sheet):
        raise InputError(
            tr(
                '"{sheet}" reads results of "{feature}", so it cannot also give its loads. Move '
                "those formulas to another sheet.",
                sheet=sheet.Label,
                feature=feature.Label,
            )
        )
    return values


def shown(values: Values) -> object:
    if values["LoadSheet"] or values["LoadCases"] == _LINKED:
        return values["LoadSheet"]
    return [case.to_dict() for case in cases_of(values)] or None


def cases_of(values: Values) -> tuple[LoadCase, ...]:
    if sheet := values["LoadSheet"]:
        return _in_grid(_grid(_sheet(sheet)), f'"{sheet.Label}"', load_names(values))
    if values["LoadCases"] == _LINKED:
        raise InputError(
            tr(
                "The spreadsheet of load cases has been deleted. Undo that, or set or clear the "
                "load cases."
            )
        )
    return _stored(values["LoadCases"]) if values["LoadCases"] else ()


_in_grid = lru_cache(maxsize=8)(cases_in_grid)


@lru_cache(maxsize=8)
def _stored(stored: str) -> tuple[LoadCase, ...]:
    try:
        return cases_in_list(json.loads(stored))
    except (ValueError, RecursionError):
        raise InputError(
            tr("The feature's LoadCases are damaged. Set its load cases again.")
        ) from None


def _sheet(obj: FreeCAD.DocumentObject) -> FreeCAD.DocumentObject:
    if not obj.isDerivedFrom("Spreadsheet::Sheet"):
        raise InputError(
            tr(
                '"{label}" is not a spreadsheet. Give a spreadsheet, a list, or a CSV, .xlsx or '
                ".ods file.",
                label=obj.Label,
            )
        )
    return obj


def _grid(sheet: FreeCAD.DocumentObject) -> tuple[tuple[str, ...], ...]:
    if "Invalid" in sheet.State:
        raise InputError(
            tr('"{feeding}" fails to recompute. Repair it first.', feeding=sheet.Label)
        )
    rows: dict[int, dict[int, str]] = {}
    for name in sheet.PropertiesList:
        if address := _ADDRESS.fullmatch(name):
            column = sum((ord(c) - 64) * 26**k for k, c in enumerate(address[1][::-1])) - 1
            rows.setdefault(int(address[2]), {})[column] = _typed(sheet, name)
    return tuple(
        tuple(row.get(column, "") for column in range(max(row, default=-1) + 1))
        for row in (rows.get(number, {}) for number in range(1, max(rows, default=0) + 1))
    )


def _typed(sheet: FreeCAD.DocumentObject, address: str) -> str:
    """FreeCAD takes "3/16 in" as 3/(16 in), and "100 lb" as a mass. Those are read as typed."""
    value = getattr(sheet, address)
    if isinstance(value, FreeCAD.Units.Quantity) and (
        typed := _MISTAKEN.fullmatch(sheet.getContents(address))
    ):
        return f"{typed[1].replace(' ', '')} {typed[2]}"
    return _cell(value)


def _cell(value: object) -> str:
    """A computed number is written so that it cannot be taken for one with thousands marks."""
    if isinstance(value, FreeCAD.Units.Quantity):
        length, mass, time, *others = value.Unit.Signature
        if any(others):
            return str(value)
        units = [f"{name}^{n}" for name, n in (("mm", length), ("kg", mass), ("s", time)) if n]
        return f"{_cell(float(value.Value))} {'*'.join(units)}".strip()
    if isinstance(value, float):
        return (
            str(int(value))
            if value.is_integer()
            else f"{value!r}{'' if 'e' in repr(value) else 'e0'}"
        )
    return str(value)
