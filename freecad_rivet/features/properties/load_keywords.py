"""What the options take that give loads and allowable stresses."""

import numpy as np

from ...core.errors import InputError
from ...core.model.options import ALLOWABLES, to_allowables
from ...core.words.language import tr
from ...core.words.units import (
    FORCE,
    MOMENT,
    RATIO,
    is_vector,
    to_number,
    to_positive,
    to_vector,
)
from . import case_sources
from .keyword_kinds import Call, Takes
from .property import Values, camel_case

ALLOWABLE_PROPERTIES = {name: "Allowable" + camel_case(name) for name in ALLOWABLES}


def _force(given: object, call: Call) -> float | Values:
    if not is_vector(given):
        return to_positive(given, FORCE, tr("The force"))  # an edit keeps the direction
    vector = np.array(to_vector(given, FORCE, tr("The force")))
    size = to_positive(float(np.linalg.norm(vector)), FORCE, tr("The force"))
    return {call.name: size, "Direction": tuple((vector / size).tolist())}


def _direction(given: object, call: Call) -> tuple[float, ...]:
    vector = to_vector(given, RATIO, tr("The direction"))
    if max(map(abs, vector)) < 1e-9:
        raise InputError(tr("The direction must not be zero. Give a vector such as (1, 0, 0)."))
    return vector


def _moment(given: object, call: Call) -> Values:
    if is_vector(given):
        return {"Moment": 0.0, "MomentVector": to_vector(given, MOMENT, tr("The moment"))}
    return {"Moment": to_number(given, MOMENT, tr("The moment")), "MomentVector": (0.0, 0.0, 0.0)}


def _show_moment(values: Values) -> object:
    return values["MomentVector"] if any(values["MomentVector"]) else values["Moment"] or None


def _allowables(given: object, call: Call) -> Values:
    stresses = to_allowables(given)
    return {prop: stresses.get(name, 0.0) for name, prop in ALLOWABLE_PROPERTIES.items()}


def _show_allowables(values: Values) -> dict[str, float] | None:
    return {k: values[prop] for k, prop in ALLOWABLE_PROPERTIES.items() if values[prop]} or None


ANY_FORCE = Takes("Force", _force, kind=FORCE)
ANY_MOMENT = Takes("Float", _moment, _show_moment, MOMENT)
DIRECTION = Takes("Vector", _direction)
STRESSES = Takes("Pressure", _allowables, _show_allowables)
CASES = Takes("LinkGlobal", case_sources.values_for, case_sources.shown)
