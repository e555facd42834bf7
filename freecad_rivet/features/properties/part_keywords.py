"""The keywords that name plates, holes, materials and rivet types."""

from numbers import Integral
from typing import Any

import numpy as np

from ...cad.sources import is_object, merged
from ...core.errors import InputError, known_name
from ...core.words.language import mark, tr
from ...core.words.units import LENGTH, is_vector, to_vector
from .custom_data import RIVET_MATERIAL, CustomData, plate_slot
from .keyword_kinds import Call, Keyword, count, not_negative
from .plate_links import named_solids
from .schema import Values


def role(name: str) -> Keyword:
    def parse(given: Any, call: Call) -> Values:
        single = (
            is_object(given)
            or not isinstance(given, list | tuple)
            or (
                isinstance(given, tuple)
                and len(given) == 2
                and isinstance(given[1], str)
                and is_object(given[0])
            )
        )
        plates = [given] if single else given
        return {
            name: tuple(
                sorted({k + 1 for plate in plates for k in call.index_of(plate, name.lower())})
            )
        }

    def show(values: Values) -> Any:
        plates = values["plates"]
        return [plates[k - 1].as_argument() for k in values[name] if 0 < k <= len(plates)] or None

    return Keyword(parse, show, (name,))


def plate_material(given: Any, call: Call) -> Values:
    data = CustomData(call.values["CustomData"])
    each = call.for_each_plate(given, "plate_material")
    names = tuple(
        data.keep_material(plate_slot(k), one, "plate_material") for k, one in enumerate(each)
    )
    return {"PlateMaterials": names, "CustomData": str(data)}


def shown_material(values: Values, slot: str, name: str) -> Any:
    choice = CustomData(values["CustomData"]).material(slot, name)
    return choice[0].material if isinstance(choice, tuple) and len(choice) == 1 else name or None


def show_plate_material(values: Values) -> Any:
    each = [
        shown_material(values, plate_slot(k), name)
        for k, name in enumerate(values["PlateMaterials"])
    ]
    return None if not each else each[0] if len(set(each)) == 1 else each


def rivet_material(given: Any, call: Call) -> Values:
    data = CustomData(call.values["CustomData"])
    return {
        "RivetMaterial": data.keep_material(RIVET_MATERIAL, given, "rivet_material"),
        "CustomData": str(data),
    }


def rivet_type(given: Any, call: Call) -> Values:
    data = CustomData(call.values["CustomData"])
    return {"RivetType": data.keep_rivet_type(given), "CustomData": str(data)}


def thickness_loss(given: Any, call: Call) -> Values:
    each = call.for_each_plate(given, "thickness_loss")
    return {
        "ThicknessLoss": tuple(
            not_negative(0 if loss is None else loss, LENGTH, tr("A loss of thickness"))
            for loss in each
        )
    }


def only_holes(given: Any, call: Call) -> Values:
    """Ids; points or selections; or "selected" for those picked with the plates."""
    if isinstance(given, str):
        known_name(mark("choice of holes"), given, ["selected"])
        points = [point for source in call.plates for point in source.picks]
    elif not isinstance(given, list | tuple):
        raise InputError(
            tr(
                'only_holes must be a list of points or selections, or "selected", not {given!r}.',
                given=given,
            )
        )
    elif given and all(isinstance(item, Integral) for item in given):
        return {"OnlyRivets": tuple(sorted({count(item, tr("A rivet id")) for item in given}))}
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


def _points_of(item: Any) -> list[Any]:
    if is_vector(item) and len(item) == 3:
        return [to_vector(item, LENGTH, tr("A point in only_holes"))]
    return [point for source in merged(named_solids(item)) for point in source.picks]
