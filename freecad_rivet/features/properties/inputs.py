"""A feature's properties as the core's options.

The property editor checks nothing, so this does.
"""

import math
from collections.abc import Sequence, Set
from typing import Any

import FreeCAD

from ...cad.parts import Piece
from ...core.errors import InputError, known_name
from ...core.layout.brief import Brief, to_layout
from ...core.model.options import Options
from ...core.model.rule_options import RULE_OPTIONS
from ...core.words.language import tr
from ...core.words.units import FORCE, LARGEST, LENGTH, RATIO, STRESS, to_positive
from . import places
from .case_sources import cases_of
from .custom_data import MATERIAL_SLOT, CustomData, plate_slot
from .keyword_kinds import count, not_negative
from .keywords import keywords_of
from .plate_links import linked_plates
from .schema import BY_NAME, Values, properties_of, read

_KINDS = {"Force": FORCE, "Pressure": STRESS, "Length": LENGTH}
_RULE_OPTIONS = {option.name: option for option in RULE_OPTIONS}
_SEVERAL_NUMBERS = ("Vector", "VectorDistance", "FloatList")
_PLAIN_UNITS = {"LineLoad": "N/mm", "Moment": "N*mm"}


def stored_values(obj: FreeCAD.DocumentObject, with_plates: bool = True) -> Values:
    values = {prop.name: read(obj, prop.name) for prop in properties_of(obj.RivetKind)}
    return {**values, "kind": obj.RivetKind, "plates": linked_plates(obj) if with_plates else ()}


def refuse_bare_numbers(obj: FreeCAD.DocumentObject) -> None:
    """FreeCAD would read a cell of 900 as 900 mN, and the joint would pass."""
    for name, expression in obj.ExpressionEngine:
        prop = BY_NAME.get(name.lstrip("."))
        if prop is None:
            continue
        value = _evaluated(obj, prop.name, expression)
        if prop.name in _PLAIN_UNITS:
            _refuse_unit(obj, prop.name, expression, value)
        if prop.type in ("Force", "Pressure"):
            unit = value.Unit if isinstance(value, FreeCAD.Units.Quantity) else FreeCAD.Units.Unit()
            if unit != getattr(obj, prop.name).Unit:
                kind = _KINDS[prop.type]
                raise InputError(
                    tr(
                        '{prop} of "{label}" comes from {expression}, which is not {kind}. Give '
                        'it a unit, as in "={example}".',
                        prop=prop.name,
                        label=obj.Label,
                        expression=expression,
                        kind=tr(kind.name),
                        example=kind.example,
                    )
                )


def _evaluated(obj: FreeCAD.DocumentObject, name: str, expression: str) -> object:
    """An expression that fails leaves its last value in the property."""
    try:
        return obj.evalExpression(expression)
    except Exception:  # FreeCAD raises anything from ArithmeticError to RuntimeError
        raise InputError(
            tr(
                '{prop} of "{label}" comes from {expression}, which FreeCAD cannot work out. '
                "Correct or remove that expression.",
                prop=name,
                label=obj.Label,
                expression=expression,
            )
        ) from None


def _refuse_unit(obj: FreeCAD.DocumentObject, name: str, expression: str, value: object) -> None:
    """A plain property drops the unit, and FreeCAD counts force in mN."""
    if isinstance(value, FreeCAD.Units.Quantity) and value.Unit.Signature[1]:
        raise InputError(
            tr(
                '{prop} of "{label}" is a plain number in {unit}, and {expression} has a unit. '
                "Divide it by ({divisor}).",
                prop=name,
                label=obj.Label,
                expression=expression,
                unit=_PLAIN_UNITS[name],
                divisor="1 " + _PLAIN_UNITS[name],
            )
        )


def _checked(values: Values) -> None:
    for prop in properties_of(values["kind"]):
        value = values[prop.name]
        if prop.group in ("Result", "Internal"):
            continue
        if prop.type in _KINDS and value:
            to_positive(value, _KINDS[prop.type], prop.name)
        numbers = value if prop.type in _SEVERAL_NUMBERS else [value] * (prop.type == "Float")
        if not all(math.isfinite(number) and abs(number) <= LARGEST for number in numbers):
            raise InputError(tr("{prop} must be finite, not {value}.", prop=prop.name, value=value))
        if prop.choices:
            known_name(prop.name.lower(), value, prop.choices())


def _for_each_plate(values: Values, name: str) -> list[Any]:
    given, plates = list(values[name]), len(values["plates"])
    if len(given) not in (0, 1, plates):
        raise InputError(
            tr(
                "{name} lists {count} values for {plates} plates. Give one for all, or one for "
                "each.",
                name=name,
                count=len(given),
                plates=plates,
            )
        )
    return given * plates if len(given) == 1 else given


def _plate_numbers(values: Values, name: str) -> tuple[int, ...]:
    if stray := [number for number in values[name] if not 1 <= number <= len(values["plates"])]:
        raise InputError(
            tr(
                "{name} names plate {stray}, but the plates are numbered 1 to {count}.",
                name=name,
                stray=stray[0],
                count=len(values["plates"]),
            )
        )
    return tuple(number - 1 for number in values[name])


def _given(values: Values, keywords: Set[str]) -> dict[str, Any]:
    """Those of the options that are not left out. The core takes them as they are stored."""
    given = {}
    for name, option in keywords_of(values["kind"]).items():
        if name in keywords and (value := option.show(values)) is not None:
            if name in _RULE_OPTIONS:
                _RULE_OPTIONS[name].checked(value)
            elif option.takes.type == "Float":
                not_negative(value, RATIO, option.name)
            elif option.takes.type == "Integer":
                count(value, option.name)
            given[name] = value
    return given


def core_options(values: Values, pieces: Sequence[Piece]) -> Options:
    _checked(values)
    data = CustomData(values["CustomData"])
    names = enumerate(_for_each_plate(values, "PlateMaterials"))
    losses = enumerate(_for_each_plate(values, "ThicknessLoss"))
    resolved: dict[str, Any] = {
        "moment": values["Moment"],
        "moment_vector": values["MomentVector"],
        "loaded": _plate_numbers(values, "Loaded"),
        "held": _plate_numbers(values, "Held"),
        "plate_materials": {k: data.material(plate_slot(k), name) for k, name in names if name},
        "rivet_material": data.material(MATERIAL_SLOT, values["RivetMaterial"]) or None,
        "rivet_type": data.rivet_type(values["RivetType"]),
        "thickness_loss": {k: not_negative(loss, LENGTH, "ThicknessLoss") for k, loss in losses},
        "load_cases": cases_of(values),
        **places.resolved(values, pieces),
    }
    return Options(**resolved, **_given(values, Options.__dataclass_fields__.keys() - resolved))


def brief_of(values: Values) -> Brief:
    layout = to_layout(values["Layout"])
    return Brief(layout, **_given(values, Brief.__dataclass_fields__.keys() - {"layout"}))
