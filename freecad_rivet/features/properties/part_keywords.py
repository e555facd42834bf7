"""What the options take that name plates, holes, materials and rivet types."""

from numbers import Integral
from typing import Any

import numpy as np

from ...cad.sources import is_object, merged
from ...core.catalog.rivets import DEFAULT_RIVET_TYPE, RivetType
from ...core.errors import InputError, known_name
from ...core.geometry.arrays import Floats
from ...core.words.language import mark, tr
from ...core.words.units import LENGTH, Vector3, is_vector, to_vector
from .custom_data import MATERIAL_SLOT, CustomData, plate_slot
from .keyword_kinds import Call, Takes, not_negative, rivet_ids
from .plate_links import is_path, named_solids
from .property import Values


def role(name: str) -> Takes:
    def parse(given: Any, call: Call) -> tuple[int, ...]:
        is_one = not isinstance(given, list | tuple) or (is_path(given) and is_object(given[0]))
        plates = [given] if is_one else given
        return tuple(sorted({k + 1 for plate in plates for k in call.index_of(plate)}))

    def show(values: Values) -> object:
        plates = values["plates"]
        return [plates[k - 1].as_argument() for k in values[name] if 0 < k <= len(plates)] or None

    return Takes("IntegerList", parse, show)


def _plate_material(given: object, call: Call) -> Values:
    data, each = CustomData(call.values["CustomData"]), enumerate(call.for_each_plate(given))
    names = tuple(data.keep_material(plate_slot(k), one, call.keyword) for k, one in each)
    return {"PlateMaterials": names, "CustomData": str(data)}


def _shown_material(values: Values, slot: str, name: str) -> object:
    choice = CustomData(values["CustomData"]).material(slot, name)
    return choice[0].material if isinstance(choice, tuple) and len(choice) == 1 else name or None


def _show_plate_material(values: Values) -> object:
    names = enumerate(values["PlateMaterials"])
    each = [_shown_material(values, plate_slot(k), name) for k, name in names]
    return None if not each else each[0] if len(set(each)) == 1 else each


def _rivet_material(given: object, call: Call) -> Values:
    data = CustomData(call.values["CustomData"])
    name = data.keep_material(MATERIAL_SLOT, given, call.keyword)
    return {"RivetMaterial": name, "CustomData": str(data)}


def _rivet_type(given: str | RivetType, call: Call) -> Values:
    data = CustomData(call.values["CustomData"])
    return {"RivetType": data.keep_rivet_type(given), "CustomData": str(data)}


def _losses(given: object, call: Call) -> tuple[float, ...]:
    each = (0 if loss is None else loss for loss in call.for_each_plate(given))
    return tuple(not_negative(loss, LENGTH, tr("A loss of thickness")) for loss in each)


def _ids(given: object, call: Call) -> tuple[int, ...]:
    return tuple(sorted(rivet_ids(given, tr("A rivet id in {what}", what=call.keyword))))


def _only_holes(given: object, call: Call) -> Values:
    """Ids; points or selections; or "selected" for those picked with the plates."""
    if isinstance(given, str):
        known_name(mark("choice of holes"), given, ["selected"])
        points: list[Vector3 | Floats] = [point for source in call.plates for point in source.picks]
    elif not isinstance(given, list | tuple):
        raise InputError(
            tr(
                'only_holes must be a list of points or selections, or "selected", not {given!r}.',
                given=given,
            )
        )
    elif given and all(isinstance(item, Integral) for item in given):
        return {"OnlyRivets": tuple(sorted(rivet_ids(given, tr("A rivet id"))))}
    else:
        points = [point for item in given for point in _points_of(item)]
    if not points:
        raise InputError(
            tr(
                "No hole is selected to limit the joint to. Select the holes' edges or faces, or "
                "Hole features."
            )
        )
    return {"OnlyRivets": (), "only_at": np.array(points)}


def _points_of(item: Any) -> list[Vector3 | Floats]:
    if is_vector(item) and len(item) == 3:
        return [to_vector(item, LENGTH, tr("A point in only_holes"))]
    return [point for source in merged(named_solids(item)) for point in source.picks]


PLATE_MATERIAL = Takes("StringList", _plate_material, _show_plate_material)
RIVET_MATERIAL = Takes(
    "String",
    _rivet_material,
    lambda values: _shown_material(values, MATERIAL_SLOT, values["RivetMaterial"]),
)
RIVET_TYPE = Takes("String", _rivet_type, default=DEFAULT_RIVET_TYPE)
LOSSES = Takes(
    "FloatList",
    _losses,
    lambda values: list(values["ThicknessLoss"]) if any(values["ThicknessLoss"]) else None,
)
HOLES = Takes("IntegerList", _only_holes, lambda values: list(values["OnlyRivets"]) or None)
IDS = Takes("IntegerList", _ids)
