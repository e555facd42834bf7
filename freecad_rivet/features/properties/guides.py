"""A seam's path, a pattern's points and a keep-out: from what users pass, and back to geometry."""

from typing import Any

import numpy as np
import Part

from ...cad import paths
from ...cad.curves import transformed
from ...cad.sources import Source, from_the_top, is_object, selected, split_element
from ...core.errors import GeometryError, InputError
from ...core.geometry.arrays import Floats
from ...core.geometry.plane import norm
from ...core.limits import MOST_RIVETS, within
from ...core.words.language import mark, tr
from ...core.words.units import LENGTH, is_vector, to_vector
from .keyword_kinds import Call, Takes
from .property import Values


def _picks(given: Any, call: Call) -> tuple[Source, list[str]]:
    """The one object that a selection lies on, and the names of the picked elements."""
    is_one = (
        is_object(given)
        or not isinstance(given, list | tuple)
        or (len(given) == 2 and not _is_selection(given[1]))
    )
    try:
        pairs = [pair for item in ([given] if is_one else given) for pair in selected(item)]
    except InputError:
        raise InputError(
            tr(
                '{given!r} is no sketch, wire or edge. Give an object, (object, "Edge3"), or a '
                "list of points.",
                given=given,
            )
        ) from None
    sources = {Source(*from_the_top(root, split_element(name)[0])) for root, name in pairs}
    if len(sources) != 1:
        raise InputError(
            tr(
                "The edges lie on several objects, or on none. Choose edges of one, or draw a "
                "sketch."
            )
        )
    source = sources.pop()
    if source.root.Document != call.plates[0].root.Document:
        raise InputError(
            tr(
                '"{source}" is in another document than the plates. Bring it in with a Link.',
                source=source.label,
            )
        )
    return source, [element for _, name in pairs if (element := split_element(name)[1])]


def _is_selection(value: object) -> bool:
    return (
        is_object(value)
        or hasattr(value, "SubElementNames")
        or (isinstance(value, tuple) and is_object(value[0]))
    )


def _is_points(given: Any) -> bool:
    if not is_vector(given) or not len(given):
        return False
    return all(is_vector(p) and len(p) == 3 and not isinstance(p[0], str | tuple) for p in given)


def _in_frame_of(plate: Source, points: Floats) -> tuple[tuple[float, ...], ...]:
    within(len(points), MOST_RIVETS, mark("points"), tr("Give fewer."))
    return tuple(map(tuple, transformed(points, np.linalg.inv(plate.matrix)).tolist()))


def _points_values(given: Any, call: Call) -> Values:
    if _is_points(given):
        points = np.array([to_vector(item, LENGTH, tr("A point")) for item in given])
        return {"Guide": None, "GuidePoints": _in_frame_of(call.plates[0], points)}
    return {"Guide": _picks(given, call)[0], "GuidePoints": ()}


def _path_values(given: Any, call: Call) -> Values:
    """An object or its edges stay linked. Bare shapes and points move with the first plate."""
    shapes = given if isinstance(given, list | tuple) and given else [given]
    if all(isinstance(shape, Part.Shape) for shape in shapes):
        lines = paths.polylines([edge for shape in shapes for edge in shape.Edges])
        if len(lines) != 1:
            raise InputError(
                tr("The path's edges must join into one wire. For several runs, draw a sketch.")
            )
        given = lines[0].tolist()
    if _is_points(given):
        return {**_points_values(given, call), "GuideMarks": ()}
    source, elements = _picks(given, call)
    shape = paths.global_shape(source)
    if not elements and shape.Solids:
        raise InputError(
            tr(
                '"{source}" is a solid. Pick the edges that the seam follows, as (object, '
                '"Edge3").',
                source=source.label,
            )
        )
    try:
        picked: list[Any] = [shape.getElement(name) for name in elements]
    except (Part.OCCError, ValueError, IndexError, RuntimeError):
        picked = [None]
    if any(element is None or not element.Edges for element in picked):
        raise InputError(
            tr(
                '"{source}" has no edge or face {elements}. Pick the path again.',
                source=source.label,
                elements=", ".join(elements),
            )
        )
    edges = [edge for element in picked for edge in getattr(element, "OuterWire", element).Edges]
    marks = paths.edge_marks(source, edges).tolist() if edges else []
    return {"Guide": source, "GuidePoints": (), "GuideMarks": tuple(map(tuple, marks))}


def given_points(values: Values) -> Floats:
    return transformed(np.array(values["GuidePoints"]).reshape(-1, 3), values["plates"][0].matrix)


def _shown(values: Values) -> object:
    source, marks = values["Guide"], values.get("GuideMarks")
    if source is None:
        return [tuple(point) for point in given_points(values).tolist()] or None
    if not marks or source.object is None:
        return source.as_argument()
    every = paths.global_shape(source).Edges
    centres = np.array([tuple(edge.CenterOfMass) for edge in every])
    try:
        edges = paths.find_edges(source, np.array(marks))
    except GeometryError:
        return None
    numbers = [int(np.argmin(norm(centres - tuple(edge.CenterOfMass)))) + 1 for edge in edges]
    return source.root, [f"{source.path}Edge{number}" for number in numbers]


def path_lines(values: Values) -> tuple[list[Floats], Values]:
    """The path as global polylines, and what to remember of it."""
    source = values["Guide"]
    if source is None:
        if len(values["GuidePoints"]) < 2:
            raise GeometryError(
                tr(
                    "The seam has lost its path, or was given none. Choose an edge, a wire or a "
                    "sketch."
                )
            )
        return [given_points(values)], {}
    if not values["GuideMarks"]:
        return paths.polylines(paths.global_shape(source).Edges), {}
    edges = paths.find_edges(source, np.array(values["GuideMarks"]))
    marks = tuple(map(tuple, paths.edge_marks(source, edges).tolist()))
    return paths.polylines(edges), {"GuideMarks": marks}


KEEP_OUT = Takes(
    "LinkSubGlobal",
    lambda given, call: _picks(given, call)[0],
    lambda values: values["KeepOut"] and values["KeepOut"].as_argument(),
)
POINTS = Takes("LinkSubGlobal", _points_values, _shown)
PATH = Takes("LinkSubGlobal", _path_values, _shown)
