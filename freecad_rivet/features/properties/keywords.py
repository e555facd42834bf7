"""The API's keywords: each is checked, and becomes the values of some properties."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...cad.sources import Source
from ...core.catalog.rivets import DEFAULT_RIVET_TYPE
from ...core.errors import InputError, known_name
from ...core.layout.brief import to_layout
from ...core.model.options import ALLOWABLE_NAMES, to_allowables
from ...core.model.rule_options import RULE_OPTIONS
from ...core.words.language import mark, tr
from ...core.words.units import (
    FIRST_MOMENT,
    FLOW,
    FORCE,
    LENGTH,
    MOMENT,
    RATIO,
    SECOND_MOMENT,
    STRESS,
    is_vector,
    to_number,
    to_positive,
    to_vector,
)
from . import case_sources, guides
from .custom_data import RIVET_MATERIAL
from .keyword_kinds import (
    Call,
    Keyword,
    choice,
    count,
    flag,
    not_negative,
    plain,
    positive,
    rivet_ids,
    stated,
)
from .part_keywords import (
    only_holes,
    plate_material,
    rivet_material,
    rivet_type,
    role,
    show_plate_material,
    shown_material,
    thickness_loss,
)
from .schema import BY_NAME, DESIGNED, JOINT, PATTERN, SEAM, Values

ALLOWABLE_PROPERTIES = {
    name: "Allowable" + name.title().replace("_", "") for name in ALLOWABLE_NAMES
}


def _force(given: Any, call: Call) -> Values:
    if not is_vector(given):
        return {"Force": to_positive(given, FORCE, tr("The force"))}  # an edit keeps the direction
    vector = np.array(to_vector(given, FORCE, tr("The force")))
    size = to_positive(float(np.linalg.norm(vector)), FORCE, tr("The force"))
    return {"Force": size, "Direction": tuple((vector / size).tolist())}


def _shear_force(given: Any, call: Call) -> Values:
    values = _force(given, call)
    return {"ShearForce": values.pop("Force"), **values}


def _direction(given: Any) -> tuple[float, ...]:
    vector = to_vector(given, RATIO, tr("The direction"))
    if max(map(abs, vector)) < 1e-9:
        raise InputError(tr("The direction must not be zero. Give a vector such as (1, 0, 0)."))
    return vector


def _moment(given: Any, call: Call) -> Values:
    if is_vector(given):
        return {"Moment": 0.0, "MomentVector": to_vector(given, MOMENT, tr("The moment"))}
    return {"Moment": to_number(given, MOMENT, tr("The moment")), "MomentVector": (0.0, 0.0, 0.0)}


def _allowables(given: Any, call: Call) -> Values:
    stresses = to_allowables(given)
    return {prop: stresses.get(name, 0.0) for name, prop in ALLOWABLE_PROPERTIES.items()}


KEYWORDS: dict[str, Keyword] = {
    "force": Keyword(_force, lambda values: values["Force"] or None, ("Force", "Direction")),
    "direction": plain("Direction", _direction),
    "at": stated(
        lambda given: to_vector(given, LENGTH, tr("The point of the force")),
        "UseLoadPoint",
        "LoadPoint",
    ),
    "moment": Keyword(
        _moment,
        lambda values: (
            values["MomentVector"] if any(values["MomentVector"]) else values["Moment"] or None
        ),
        ("Moment", "MomentVector"),
    ),
    "line_load": positive("LineLoad", FLOW, mark("The load per length")),
    "pressure": positive("Pressure", STRESS, mark("The pressure")),
    "shell_diameter": positive("ShellDiameter", LENGTH, mark("The shell's diameter")),
    "shear_force": Keyword(
        _shear_force, lambda values: values["ShearForce"] or None, ("ShearForce",)
    ),
    "second_moment": positive("SecondMoment", SECOND_MOMENT, "second_moment"),
    "first_moment": positive("FirstMoment", FIRST_MOMENT, "first_moment"),
    "load_cases": Keyword(
        lambda given, call: case_sources.values_for(given, call.plates[0].root.Document),
        case_sources.shown,
        ("LoadSheet", "LoadCases"),
    ),
    "every_case": flag("EveryCase", "every_case"),
    **{option.name: plain(option.property_name, option.checked) for option in RULE_OPTIONS},
    "loaded": role("Loaded"),
    "held": role("Held"),
    "rules": choice("Rules", mark("rule set")),
    "sharing": choice("Sharing", mark("sharing method")),
    "purpose": choice("Purpose", mark("purpose")),
    "plate_material": Keyword(plate_material, show_plate_material, ("PlateMaterials",)),
    "rivet_material": Keyword(
        rivet_material,
        lambda values: shown_material(values, RIVET_MATERIAL, values["RivetMaterial"]),
        ("RivetMaterial",),
    ),
    "allowables": Keyword(
        _allowables,
        lambda values: (
            {name: values[prop] for name, prop in ALLOWABLE_PROPERTIES.items() if values[prop]}
            or None
        ),
        tuple(ALLOWABLE_PROPERTIES.values()),
    ),
    "rivet_type": Keyword(
        rivet_type,
        lambda values: None if values["RivetType"] == DEFAULT_RIVET_TYPE else values["RivetType"],
        ("RivetType",),
    ),
    "diameter": positive("Diameter", LENGTH, mark("The diameter")),
    "length": positive("RivetLength", LENGTH, mark("The rivets' length")),
    "flip": flag("Flip", "flip"),
    "thickness_loss": Keyword(
        thickness_loss,
        lambda values: list(values["ThicknessLoss"]) if any(values["ThicknessLoss"]) else None,
        ("ThicknessLoss",),
    ),
    "only_holes": Keyword(
        only_holes, lambda values: list(values["OnlyRivets"]) or None, ("OnlyRivets",), (JOINT,)
    ),
    "loose": rivet_ids("LooseRivets", "loose"),
    "missing": rivet_ids("MissingRivets", "missing"),
    "show_rivets": flag("ShowRivets", "show_rivets"),
    "layout": plain("Layout", to_layout),
    "min_margin": plain("MinMargin", lambda given: not_negative(given, RATIO, "min_margin")),
    "hole": positive("HoleDiameter", LENGTH, mark("The hole")),
    "rows": plain("Rows", lambda given: count(given, "rows")),
    "pitch": positive("Pitch", LENGTH, mark("The pitch")),
    "row_spacing": positive("RowSpacing", LENGTH, mark("The row spacing")),
    "edge_distance": positive("EdgeDistance", LENGTH, mark("The edge distance")),
    "frozen": flag("Frozen", "frozen"),
    "offset": stated(
        lambda given: not_negative(given, LENGTH, tr("The offset")), "UseOffset", "Offset"
    ),
    "keep_out": Keyword(
        lambda given, call: {"KeepOut": guides.whole_object(given, call.plates[0])},
        lambda values: values["KeepOut"] and values["KeepOut"].as_argument(),
        ("KeepOut",),
        DESIGNED,
    ),
    "points": Keyword(
        lambda given, call: guides.points_values(given, call.plates[0]),
        guides.shown,
        ("Guide", "GuidePoints"),
        (PATTERN,),
    ),
    "path": Keyword(
        lambda given, call: guides.path_values(given, call.plates[0]),
        guides.shown,
        ("Guide", "GuidePoints", "GuideMarks"),
        (SEAM,),
    ),
}


def keywords_of(kind: str) -> dict[str, Keyword]:
    return {name: keyword for name, keyword in KEYWORDS.items() if kind in keyword.kinds}


def applied(values: Values, entries: list[list[Source]], options: Mapping[str, Any]) -> Values:
    """The values with the options applied. None puts an option back to its default."""
    known = keywords_of(values["kind"])
    given = {known_name(mark("option"), name, known): value for name, value in options.items()}
    call = Call(dict(values), entries)
    for name in known.keys() & given.keys():
        if given[name] is None:
            call.values.update({prop: BY_NAME[prop].default for prop in known[name].properties})
    for name, keyword in known.items():  # in this order, so that `direction` turns a `force`
        if given.get(name) is not None:
            call.values.update(keyword.parse(given[name], call))
    return call.values


def shown_options(values: Values) -> dict[str, Any]:
    shown = {name: keyword.show(values) for name, keyword in keywords_of(values["kind"]).items()}
    return {name: value for name, value in shown.items() if value is not None}
