"""Numbers as people type them into a panel, and as a panel writes them back."""

import re
from collections.abc import Mapping
from typing import Any

import FreeCADGui

from ...core.errors import InputError
from ...core.words import text
from ...core.words.language import language, tr
from ..qt import QtCore

# A bare number is read in these. Where two are usual, it is the one that errs on the safe side.
_SI_UNITS = {"force": text.Unit("kN", 1e3), "moment": text.Unit("kN·m", 1e6)}
_BARE = re.compile(r"[-+\d\s.,/]*\d[.,]?([eE][-+]?\d+)?")
_MAYBE_THOUSANDS = re.compile(
    r"\D*(?P<whole>[1-9]\d{0,2})[.,](?P<rest>\d{3})(?![\d.,]|[eE][-+]?\d)"
)


class _Typed(str):
    """The text of a number, unlike that of a name."""


def typed_unit(kind: str) -> text.Unit:
    if not kind:
        return text.Unit("", 1)
    return (
        _SI_UNITS.get(kind, text.unit(kind)) if text.unit_system() == text.SI else text.unit(kind)
    )


def with_unit(typed: Any, unit: text.Unit) -> Any:
    if not isinstance(typed, str):
        return typed
    return _Typed(f"{typed} {unit.symbol}".strip() if _BARE.fullmatch(typed) else typed)


def worded(value: Any, unit: text.Unit, with_symbol: bool = True) -> str:
    if isinstance(value, tuple):
        return "; ".join(worded(part, unit) for part in value)
    if value is None or isinstance(value, str):
        return value or ""
    number = text.number(round(value / unit.size, 9), 6)
    number += "0" * bool(_in_doubt(number))  # or the panel would refuse its own figure
    return f"{number} {unit.symbol * with_symbol}".strip()


def _uses_decimal_comma() -> bool:
    """In Rivet's language, in FreeCAD's, or on this computer."""
    codes = (language(), FreeCADGui.supportedLocales().get(FreeCADGui.getLocale(), "en"))
    locales = [QtCore.QLocale.system(), *(QtCore.QLocale(code[:2]) for code in codes)]
    return any(locale.decimalPoint() == "," for locale in locales)


def _in_doubt(typed: str) -> re.Match[str] | None:
    found = _MAYBE_THOUSANDS.match(typed)
    return found if found and _uses_decimal_comma() else None


def refuse_doubtful(value: object, name: str = "") -> None:
    """Who writes a decimal comma means thousands by "60.000 N". A macro reads it as 60 N."""
    if isinstance(value, Mapping):
        for key, inner in value.items():
            refuse_doubtful(inner, key)
    elif isinstance(value, list | tuple):
        for inner in value:
            refuse_doubtful(inner, name)
    elif isinstance(value, _Typed) and (found := _in_doubt(value)):
        whole, rest = found["whole"], found["rest"]
        raise InputError(
            tr(
                '{what}: "{text}" could hold decimals or thousands. Write {value} or {digits}.',
                what=name,
                text=value,
                value=f"{whole},{rest.rstrip('0') if rest[2] == '0' else rest + '0'}".rstrip(","),
                digits=whole + rest,
            )
        )
