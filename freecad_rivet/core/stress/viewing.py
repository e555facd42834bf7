"""A plate's field as a surface to look at: its facets, its rims, and what a line of sight meets."""

from collections.abc import Sequence

import numpy as np

from ..geometry.arrays import Floats, Ints
from ..geometry.surface import Cylinder, Surface
from .results import PlateField

_SAG = 0.1  # of a shell's thickness, so that no facet dips into the plate below


def facets(plate: PlateField, quantity: str) -> tuple[Floats, Floats, Ints]:
    """Flat points, their values, and triangles that are narrow enough to follow a shell."""
    nodes, triangles = np.column_stack([plate.mesh.nodes, plate.values(quantity)]), plate.triangles
    widest = np.inf
    if isinstance(plate.surface, Cylinder):
        radius = plate.surface.radius
        widest = min(np.sqrt(8 * radius * _SAG * (plate.top - plate.bottom)), radius / 10)
    done = []
    while len(triangles):  # both neighbours halve a side that is too wide, so no crack opens
        x = nodes[triangles, 0]
        widths = np.abs(x - np.roll(x, -1, axis=1))
        wide = widths.max(axis=1) > widest
        done.append(triangles[~wide])
        order = (widths[wide].argmax(axis=1)[:, None] + np.arange(3)) % 3
        a, b, c = np.take_along_axis(triangles[wide], order, axis=1).T
        middle = len(nodes) + np.arange(len(a))
        nodes = np.vstack([nodes, (nodes[a] + nodes[b]) / 2])
        triangles = np.vstack([np.column_stack([a, middle, c]), np.column_stack([middle, b, c])])
    return nodes[:, :2], nodes[:, 2], np.vstack(done)


def rim_of(triangles: Ints, points: Floats) -> Ints:
    """The sides that belong to one triangle only, as pairs of points."""
    same = np.unique(points @ np.array([1, 1j]), return_inverse=True)[1].ravel()
    sides = triangles[:, [[0, 1], [1, 2], [2, 0]]].reshape(-1, 2)
    keys = np.sort(same[sides], axis=1).astype(np.int64) @ np.array([len(points), 1])
    _, first, counts = np.unique(keys, return_index=True, return_counts=True)
    return np.asarray(sides[first[counts == 1]])


def first_seen(
    plates: Sequence[PlateField], eye: Floats, direction: Floats, quantity: str
) -> tuple[PlateField, Floats, float] | None:
    """The nearest plate on a line of sight, the point on its face, and the value there."""
    crossings = sorted(
        (distance, index)
        for index, plate in enumerate(plates)
        for height in (plate.bottom, plate.top)
        for distance in _crossings(plate.surface, height, eye, direction)
        if distance > 0
    )
    for distance, index in crossings:
        point = eye + distance * direction
        if (value := plates[index].value_at(tuple(point), quantity)) is not None:
            return plates[index], point, value
    return None


def _crossings(surface: Surface, height: float, eye: Floats, direction: Floats) -> list[float]:
    if isinstance(surface, Cylinder):
        start, step = (way @ surface.axes[[0, 2]].T for way in (eye - surface.origin, direction))
        radius = surface.radius + height
        roots = np.roots([step @ step, 2 * start @ step, start @ start - radius**2])
        return [float(root.real) for root in roots if not root.imag]
    start, end = surface.to_local(np.array([eye, eye + direction]))[:, 2]
    return [float((height - start) / (end - start))] if abs(end - start) > 1e-9 else []
