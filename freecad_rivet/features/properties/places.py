"""Loads and supports at places: from what users pass to what a feature stores, and back."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict
from itertools import chain, count
from typing import Any

import numpy as np
import Part

from ...cad import places
from ...cad.holes import Solid
from ...cad.parts import Piece
from ...cad.sources import Source, from_the_top, is_object, selected, shape_of, split_element
from ...core.errors import GeometryError, InputError, known_name
from ...core.limits import MOST_PLACES, within
from ...core.model.places import Place, PlacedLoad
from ...core.words.language import mark, tr
from ...core.words.units import FORCE, LENGTH, MOMENT, Vector3, is_vector, to_number, to_vector
from .keyword_kinds import Call, Takes
from .plate_links import is_path
from .property import Values

# Not "Loads": in an expression, a property hides the user's spreadsheet of the same name.
LOADS_AT, HELD_AT = "PlacedLoads", "PlacedSupports"
PROPERTIES = (LOADS_AT, HELD_AT, "LoadPlace")
Stored = dict[str, Any]  # a mark, with the number of its plate
_FIELDS = ("on", "force", "moment", "at", "name")


def is_place(given: Any) -> bool:
    is_pair = isinstance(given, tuple | list) and len(given) == 2
    on_path = is_pair and is_path(given[0]) and is_object(given[0][0]) and _is_point(given[1])
    return hasattr(given, "SubElementNames") or on_path or (is_pair and is_object(given[0]))


def _stored(given: Any, call: Call) -> list[Stored]:
    """Of one place, or of a list of them."""
    if (
        not is_place(given)
        and isinstance(given, list | tuple)
        and given
        and all(map(is_place, given))
    ):
        return [each for place in given for each in _stored(place, call)]
    if is_place(given) and not hasattr(given, "SubElementNames") and _is_point(given[1]):
        point = np.array(to_vector(given[1], LENGTH, tr("The point of a place")))
        solids = {k: shape_of(call.plates[k]) for k in call.index_of(given[0])}
        faces = {k: places.nearest_face(solid, point) for k, solid in solids.items()}
        probe = Part.Vertex(*point.tolist())
        return [_marked(call, *min(faces.items(), key=lambda e: e[1].distToShape(probe)[0]))]
    pairs = (
        selected(given)
        if is_place(given) and not is_object(given[1] if is_vector(given) else None)
        else []
    )
    if not pairs or not all(
        split_element(name)[1].startswith(tuple(places.LISTS)) for _, name in pairs
    ):
        raise InputError(
            tr(
                '{given} is no place. In {what}, give a face, edge or vertex as (part, "Face3"), '
                "or (part, point) for the face nearest that point.",
                given=f'"{given.Label}"' if is_object(given) else repr(given),
                what=call.keyword,
            )
        )
    found = []
    for root, name in pairs:
        plate, (path, element) = call.index_of((root, name))[0], split_element(name)
        shape = Source(*from_the_top(root, path)).shape().getElement(element)
        found.append(_marked(call, plate, shape))
    return found


def _is_point(given: Any) -> bool:
    names = tuple(places.LISTS)
    return is_vector(given) and not any(
        is_object(item) or (isinstance(item, str) and split_element(item)[1].startswith(names))
        for item in given
    )


def _marked(call: Call, plate: int, element: Part.Shape) -> Stored:
    source = call.plates[plate]
    return {"plate": plate, **asdict(places.mark_of(element, shape_of(source), source.matrix))}


def free_name(wanted: str, taken: Sequence[str]) -> str:
    """So that a column of load cases means one load."""
    names = chain([wanted], (f"{wanted} {number}" for number in count(2)))
    return next(name for name in names if name.casefold() not in map(str.casefold, taken))


def _load(given: Any, call: Call, taken: list[str]) -> Stored:
    if not isinstance(given, Mapping):
        raise InputError(
            tr(
                'Each of loads is a dict, such as {{"on": (part, "Face3"), "force": "20 kN"}}, '
                "not {given!r}.",
                given=given,
            )
        )
    fields = {known_name(mark("field of a load"), k, _FIELDS): v for k, v in given.items()}
    fields = {key: value for key, value in fields.items() if value is not None}
    if "on" not in fields or not fields.keys() & {"force", "moment"}:
        raise InputError(
            tr(
                'Load {number} needs its place as "on", and "force", "moment" or both.',
                number=len(taken) + 1,
            )
        )
    on = _stored(fields["on"], call)
    name = free_name(
        str(fields.get("name", "")).strip() or call.plates[on[0]["plate"]].label, taken
    )
    taken.append(name)
    load: Stored = {"name": name, "on": on}
    for key, kind in (("force", FORCE), ("moment", MOMENT)):
        if key in fields:
            convert = to_vector if is_vector(fields[key]) else to_number
            load[key] = convert(fields[key], kind, tr('The load "{name}"', name=name) + f" ({key})")
    if "at" in fields:
        at = fields["at"]
        load["at"] = (
            _stored(at, call)[0]
            if is_place(at)
            else to_vector(at, LENGTH, tr("The point of the force"))
        )
    return load


def _loads(given: Any, call: Call) -> tuple[str, ...]:
    entries, names = given if isinstance(given, list | tuple) else [given], list[str]()
    within(len(entries), MOST_PLACES, mark("loads"), tr("Give fewer."))
    return tuple(json.dumps(_load(entry, call, names)) for entry in entries)


def _supports(given: Any, call: Call) -> tuple[str, ...]:
    stored = _stored(given, call) if not isinstance(given, list | tuple) or given else []
    within(len(stored), MOST_PLACES, mark("supports"), tr("Give fewer."))
    return tuple(dict.fromkeys(map(json.dumps, stored)))


def point_or_place(given: Any, call: Call) -> Values:
    if is_place(given):
        return {"LoadPlace": (json.dumps(_stored(given, call)[0]),), "LoadPoint": (0.0, 0.0, 0.0)}
    return {"LoadPlace": (), "LoadPoint": to_vector(given, LENGTH, tr("The point of the force"))}


def _read(values: Values, name: str) -> list[Stored]:
    try:
        return [dict(json.loads(entry)) for entry in values[name]]
    except (ValueError, TypeError, RecursionError):
        raise InputError(
            tr("The feature's {name} are damaged. Give them again.", name=name)
        ) from None


def load_names(values: Values) -> tuple[str, ...]:
    return tuple(load["name"] for load in _read(values, LOADS_AT))


def _plain(value: Any) -> Any:
    return tuple(value) if isinstance(value, list) else value


def _mark(stored: Stored) -> places.Mark:
    return places.Mark(**{key: _plain(value) for key, value in stored.items() if key != "plate"})


def _lost(plate: str | None) -> GeometryError:
    if plate is None:
        return GeometryError(
            tr("A load or support stands on a part that has left the joint. Give its place again.")
        )
    return GeometryError(
        tr(
            '"{plate}" no longer has the face, edge or vertex on which a load or support stood. '
            "Undo that, or give its place again.",
            plate=plate,
        )
    )


def _place(stored: Stored, pieces: Sequence[Piece]) -> Place:
    if not 0 <= (part := stored["plate"]) < len(pieces):
        raise _lost(None)
    if place := places.place_of(_mark(stored), part, pieces[part].solid, pieces[part].matrix):
        return place
    raise _lost(pieces[part].name)


def _point(at: Any, pieces: Sequence[Piece]) -> Vector3:
    x, y, z = _place(at, pieces).centre.tolist() if isinstance(at, dict) else at
    return x, y, z


def resolved(values: Values, pieces: Sequence[Piece]) -> dict[str, Any]:
    """The core's options, on the parts as they now are."""
    loads = [
        PlacedLoad(
            load["name"],
            tuple(_place(stored, pieces) for stored in load["on"]),
            _plain(load.get("force", 0.0)),
            _plain(load.get("moment", 0.0)),
            _point(load["at"], pieces) if "at" in load else None,
        )
        for load in _read(values, LOADS_AT)
    ]
    at = tuple(values["LoadPoint"]) if values["UseLoadPoint"] else None
    for stored in _read(values, "LoadPlace") if at else ():
        at = _point(stored, pieces)
    supports = tuple(_place(stored, pieces) for stored in _read(values, HELD_AT))
    return {"loads": tuple(loads), "supports": supports, "at": at}


def _argument(stored: Stored, values: Values) -> Any:
    """The place as the API takes it, by the name that it now has. One that is lost has none."""
    if not 0 <= stored["plate"] < len(values["plates"]):
        return None
    source, wanted = values["plates"][stored["plate"]], _mark(stored)
    whole = source.shape()
    own = whole.Solids[max(source.solid, 1) - 1] if whole.Solids else whole
    if (index := places.find(wanted, Solid(own), source.matrix)) is None:
        return None
    element, every = (getattr(shape, places.LISTS[wanted.kind]) for shape in (own, whole))
    number = next(k for k, other in enumerate(every, 1) if other.isSame(element[index]))
    return source.root, f"{source.path}{wanted.kind}{number}"


def _shown_loads(values: Values) -> list[dict[str, Any]] | None:
    shown = []
    for load in _read(values, LOADS_AT):
        on = [_argument(stored, values) for stored in load["on"]]
        load = {key: _plain(value) for key, value in load.items()}
        at = {"at": _argument(load["at"], values)} if isinstance(load.get("at"), dict) else {}
        shown.append({**load, "on": on[0] if len(on) == 1 else on, **at})
    return shown or None


def _shown_supports(values: Values) -> list[Any] | None:
    return [_argument(stored, values) for stored in _read(values, HELD_AT)] or None


def _shown_point(values: Values) -> Any:
    if not values["UseLoadPoint"]:
        return None
    return next(
        (_argument(stored, values) for stored in _read(values, "LoadPlace")), values["LoadPoint"]
    )


def renumbered(values: Values, numbers: Sequence[int]) -> Values:
    """Each place stays with its plate, whose new number these give; -1 where it has left."""

    def renumber(stored: dict[str, Any]) -> dict[str, Any]:
        known = 0 <= stored.get("plate", -1) < len(numbers)
        return {**stored, "plate": numbers[stored["plate"]]} if known else stored

    return {
        name: tuple(json.dumps(json.loads(entry, object_hook=renumber)) for entry in values[name])
        for name in PROPERTIES
    }


LOADS = Takes("StringList", _loads, _shown_loads)
SUPPORTS = Takes("StringList", _supports, _shown_supports)
POINT = Takes("VectorDistance", point_or_place, _shown_point)
