"""A feature's properties as the core's options.

The property editor checks nothing, so this does.
"""

import math
from typing import Any

import FreeCAD

from ...core.errors import InputError, known_name
from ...core.layout.brief import Brief, to_layout
from ...core.model.options import Options
from ...core.model.rule_options import RULE_OPTIONS
from ...core.words.language import tr
from ...core.words.units import FORCE, LARGEST, LENGTH, RATIO, STRESS, to_positive
from .case_sources import cases_of
from .custom_data import RIVET_MATERIAL, CustomData, plate_slot
from .keyword_kinds import count, not_negative
from .keywords import ALLOWABLE_PROPERTIES
from .plate_links import linked_plates
from .schema import BY_NAME, Values, properties_of, read

_KINDS = {"Force": FORCE, "Pressure": STRESS, "Length": LENGTH}
_PLAIN_UNITS = {"LineLoad": "N/mm", "Moment": "N*mm"}


def stored_values(obj: Any, with_plates: bool = True) -> Values:
    values = {prop.name: read(obj, prop.name) for prop in properties_of(obj.RivetKind)}
    return {**values, "kind": obj.RivetKind, "plates": linked_plates(obj) if with_plates else ()}


def refuse_bare_numbers(obj: Any) -> None:
    """FreeCAD would read a cell of 900 as 900 mN, and the joint would pass."""
    for name, expression in obj.ExpressionEngine:
        prop = BY_NAME.get(name.lstrip("."))
        if prop and prop.name in _PLAIN_UNITS:
            _refuse_unit(obj, prop.name, expression)
        if prop and prop.type in ("Force", "Pressure"):
            value = obj.evalExpression(expression)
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


def _refuse_unit(obj: Any, name: str, expression: str) -> None:
    """A plain property drops the unit, and FreeCAD counts force in mN."""
    value = obj.evalExpression(expression)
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
        if prop.group == "Result" or prop.hidden:
            continue
        if prop.type in _KINDS and value:
            to_positive(value, _KINDS[prop.type], prop.name)
        numbers = (
            value
            if prop.type in ("Vector", "VectorDistance", "FloatList")
            else [value] * (prop.type == "Float")
        )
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


def core_options(values: Values) -> Options:
    _checked(values)
    data = CustomData(values["CustomData"])
    names = _for_each_plate(values, "PlateMaterials")
    losses = _for_each_plate(values, "ThicknessLoss")
    return Options(
        force=values["Force"] or None,
        direction=values["Direction"] if any(values["Direction"]) else None,
        at=values["LoadPoint"] if values["UseLoadPoint"] else None,
        moment=values["Moment"],
        moment_vector=values["MomentVector"],
        loaded=_plate_numbers(values, "Loaded"),
        held=_plate_numbers(values, "Held"),
        rules=values["Rules"],
        sharing=values["Sharing"],
        purpose=values["Purpose"],
        plate_materials={
            k: data.material(plate_slot(k), name) for k, name in enumerate(names) if name
        },
        rivet_material=data.material(RIVET_MATERIAL, values["RivetMaterial"]) or None,
        allowables={
            name: values[prop] for name, prop in ALLOWABLE_PROPERTIES.items() if values[prop]
        },
        rivet_type=data.rivet_type(values["RivetType"]),
        diameter=values["Diameter"] or None,
        length=values["RivetLength"] or None,
        flip=values["Flip"],
        thickness_loss={
            k: not_negative(loss, LENGTH, "ThicknessLoss") for k, loss in enumerate(losses)
        },
        line_load=not_negative(values["LineLoad"], RATIO, "LineLoad") or None,
        pressure=values["Pressure"] or None,
        shell_diameter=values["ShellDiameter"] or None,
        shear_force=values["ShearForce"] or None,
        second_moment=not_negative(values["SecondMoment"], RATIO, "SecondMoment") or None,
        first_moment=not_negative(values["FirstMoment"], RATIO, "FirstMoment") or None,
        load_cases=cases_of(values),
        every_case=values["EveryCase"],
        **{
            option.name: option.checked(values[option.property_name])
            for option in RULE_OPTIONS
            if values[option.property_name] != option.default
        },
    )


def brief_of(values: Values) -> Brief:
    return Brief(
        layout=to_layout(values["Layout"]),
        min_margin=not_negative(values["MinMargin"], RATIO, "MinMargin"),
        hole=values["HoleDiameter"] or None,
        rows=count(values["Rows"], "Rows") if values["Rows"] else None,
        pitch=values["Pitch"] or None,
        edge_distance=values["EdgeDistance"] or None,
        row_spacing=values["RowSpacing"] or None,
        offset=values["Offset"] if values.get("UseOffset") else None,
    )
