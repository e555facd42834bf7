"""Faces, edges and vertices that carry loads, found again by their geometry after an edit."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import Part

from ..core.geometry.arrays import Floats
from ..core.geometry.plane import norm, unit
from ..core.model.places import Place
from ..core.words.units import Vector3
from .bodies import triangles_of
from .curves import edge_points, to_array, to_vector, transformed
from .holes import Solid
from .patches import FLAT, Patch, read_patch

FACE, EDGE, VERTEX = "Face", "Edge", "Vertex"
LISTS = {FACE: "Faces", EDGE: "Edges", VERTEX: "Vertexes"}
_SAMPLES = 200
_SAME, _TURNED = 1e-3, np.cos(np.radians(20))
_NEAR = 0.2  # of the part's size, from where its new size would carry an element


@dataclass(frozen=True)
class Mark:
    """An element, in its part's own coordinates."""

    kind: str
    form: str  # of a face's surface; or whether an edge is straight
    middle: Vector3
    way: Vector3  # a flat face's normal, or along a straight edge
    size: float
    low: Vector3  # of the part's box
    high: Vector3
    outermost: bool  # no corner of the part lies in front of this face


def _vector(values: Floats) -> Vector3:
    x, y, z = (values.round(6) + 0.0).tolist()
    return x, y, z


def _marks(items: list[Any], solid: Part.Shape, matrix: Floats) -> list[Mark]:
    """`items` are patches, edges or vertices."""
    to_local = np.linalg.inv(matrix)
    corners, found = transformed(to_array(v.Point for v in solid.Vertexes), to_local), []
    box = _vector(corners.min(axis=0)), _vector(corners.max(axis=0))
    for item in items:
        points = transformed(_outline(item), to_local)
        kind, form, way = VERTEX, "", np.zeros(3)
        if isinstance(item, Patch):
            kind, form, way = (
                FACE,
                item.kind,
                unit(item.axis @ matrix[:3, :3]) * (item.kind == FLAT),
            )
        elif len(points) > 1:
            kind, form = EDGE, "straight" if len(points) == 2 else "curved"
            way = unit(points[-1] - points[0]) * (len(points) == 2)
        outermost = kind == FACE and way.any() and (corners - points[0]).dot(way).max() < _SAME
        middle, size = (points.min(axis=0) + points.max(axis=0)) / 2, norm(np.ptp(points, axis=0))
        found.append(
            Mark(
                kind,
                form,
                _vector(middle),
                _vector(way),
                round(float(size), 6),
                *box,
                bool(outermost),
            )
        )
    return found


def _outline(item: Any) -> Floats:
    if isinstance(item, Patch):
        return item.rim
    return edge_points(item, 0.05) if item.ShapeType == EDGE else to_array([item.Point])


def mark_of(element: Part.Shape, solid: Part.Shape, matrix: Floats) -> Mark:
    item = read_patch(element.Faces[0]) if element.ShapeType == FACE else element
    return _marks([item], solid, matrix)[0]


def nearest_face(solid: Part.Shape, point: Floats) -> Part.Face:
    """Of two that meet at the nearest edge, the smaller: a member's end rather than its side."""
    faces, vertex = solid.Faces, Part.Vertex(to_vector(point))
    boxes = np.array(
        [(b.XMin, b.YMin, b.ZMin, b.XMax, b.YMax, b.ZMax) for b in (f.BoundBox for f in faces)]
    )
    at_least = norm(point - np.clip(point, boxes[:, :3], boxes[:, 3:]))
    distances: dict[int, float] = {}
    for k in np.argsort(at_least).tolist():
        if at_least[k] > min(distances.values(), default=np.inf) + _SAME:
            break
        distances[k] = faces[k].distToShape(vertex)[0]
    nearest = (faces[k] for k, d in distances.items() if d <= min(distances.values()) + _SAME)
    return min(nearest, key=lambda face: face.Area)


def smaller_face(shape: Part.Shape, edge: Part.Shape) -> Part.Shape | None:
    return min(shape.ancestorsOfType(edge, Part.Face), key=lambda face: face.Area, default=None)


def find(mark: Mark, solid: Solid, matrix: Floats) -> int | None:
    """Its index among the solid's elements of that kind. None where it is gone, or in doubt."""
    items: list[Any] = (
        solid.patches if mark.kind == FACE else getattr(solid.shape, LISTS[mark.kind])
    )
    numbers = [
        k
        for k, item in enumerate(items)
        if (
            item.kind == mark.form if mark.kind == FACE else not getattr(item, "Degenerated", False)
        )
    ]
    marks, way = _marks([items[k] for k in numbers], solid.shape, matrix), np.array(mark.way)
    turn = np.array([np.dot(each.way, way) for each in marks])
    alike = np.array([each.form == mark.form for each in marks], dtype=bool)
    alike &= ((np.abs(turn) if mark.kind == EDGE else turn) > _TURNED) | (not way.any())
    if not alike.any():
        return None
    middles, old = np.array([each.middle for each in marks]), np.array(mark.middle)
    low, size = np.array(marks[0].low), np.maximum(np.subtract(marks[0].high, marks[0].low), _SAME)
    carried = low + (old - mark.low) * size / np.maximum(np.subtract(mark.high, mark.low), _SAME)
    misfit = norm((middles - carried) / size)
    stayed = norm(middles - old) < _SAME
    in_plane = (np.abs((middles - old) @ way) < _SAME) & (norm(middles - old) < mark.size / 2)
    outermost = np.array([each.outermost and mark.outermost for each in marks])
    for likely in (stayed, in_plane & (mark.form == FLAT), outermost, misfit < _NEAR):
        if (likely & alike).any():
            order = np.argsort(np.where(likely & alike, misfit, np.inf))[: (likely & alike).sum()]
            sizes = np.array([abs(marks[k].size - mark.size) for k in order])
            order = order[np.argsort(sizes)[:1]] if likely is stayed else order
            clear = len(order) == 1 or misfit[order[1]] > 2 * misfit[order[0]] + _SAME
            return numbers[order[0]] if clear else None
    return None


def place_of(mark: Mark, part: int, solid: Solid, matrix: Floats) -> Place | None:
    key = mark, part, matrix.tobytes()
    if key not in solid.cache:
        index = find(mark, solid, matrix)
        solid.cache[key] = None if index is None else _sampled(mark.kind, index, part, solid)
    place: Place | None = solid.cache[key]
    return place


def _sampled(kind: str, index: int, part: int, solid: Solid) -> Place:
    name = f"{kind}{index + 1}"
    if kind == FACE:
        patch = solid.patches[index]
        points, weights = _over_triangles(triangles_of(patch.face))
        points += to_array([patch.face.CenterOfMass]) - weights @ points / weights.sum()
        return Place(
            part, points, weights, patch.rim, patch.axis if patch.kind == FLAT else None, True, name
        )
    if kind == VERTEX:
        point = to_array([solid.shape.Vertexes[index].Point])
        return Place(part, point, np.ones(1), point, None, False, name)
    ends = to_array(solid.shape.Edges[index].discretize(_SAMPLES // 4))
    lengths = norm(np.diff(ends, axis=0))
    return Place(part, (ends[1:] + ends[:-1]) / 2, lengths, ends, None, False, name)


def _over_triangles(triangles: Floats) -> tuple[Floats, Floats]:
    """The middles and areas of smaller ones, each split in four until there are enough."""
    while len(triangles) < _SAMPLES:
        halves = (triangles + np.roll(triangles, -1, axis=1)) / 2
        corners = np.stack([triangles, halves, np.roll(halves, 1, axis=1)], axis=2)
        triangles = np.concatenate([corners.reshape(-1, 3, 3), halves])
    sides = triangles[:, 1:] - triangles[:, :1]
    return triangles.mean(axis=1), norm(np.cross(sides[:, 0], sides[:, 1])) / 2
