"""The nodes inside a region: layers that follow the boundary, then a graded lattice."""

from collections.abc import Callable

import numpy as np

from ..geometry.arrays import Floats
from ..geometry.plane import norm
from .curves import Curves
from .libraries import point_tree
from .region import MOST_NODES, Region, too_large
from .sizing import Sizes

_LAYER_DEPTH = 0.8  # of an edge's length
_LAYERS_AT_A_HOLE = 2
_CLEARANCE = 0.6  # between nodes, as a share of the size
_LATTICE = np.array([[1.0, 0.0], [0.5, np.sqrt(0.75)]])
_QUARTERS = np.array([[0, 0], [1, 0], [0, 1], [1, 1]]) @ _LATTICE


def boundary_layers(curves: Curves, stations: Floats, fineness: float) -> Floats:
    """Staggered rows of nodes, which give every hole the same well-shaped elements."""
    middle, length = (stations[:-1] + stations[1:]) / 2, np.diff(stations)
    hollow = np.maximum(-curves.curvature[curves.arc_at(middle)], 0)
    wall = point_tree(curves.at(np.concatenate([stations[:-1], middle])))
    placed, spacing = np.empty((0, 2)), np.empty(0)
    alive, depth = np.ones(len(middle), dtype=bool), np.zeros(len(middle))
    for layer in range(max(round(_LAYERS_AT_A_HOLE * fineness), 1)):
        width = length * (1 + hollow * depth)
        depth = depth + _LAYER_DEPTH * width
        feet = (stations[:-1] if layer % 2 else middle)[alive]
        points = curves.at(feet) + depth[alive, None] * curves.inward_at(feet)
        clear = wall.query(points)[0] > 0.9 * depth[alive]
        alive[alive] = clear
        if not alive.any():
            break
        placed, spacing = _thinned(
            np.vstack([placed, points[clear]]), np.concatenate([spacing, width[alive]])
        )
        alive &= hollow * length > 0.05 / fineness
    return placed


def _thinned(points: Floats, spacing: Floats) -> tuple[Floats, Floats]:
    """Where two layers meet, the node that came first stays."""
    distance, other = point_tree(points).query(points, 4)
    earlier = other < np.arange(len(points))[:, None]
    keep = ~(earlier & (distance < _CLEARANCE * spacing[:, None])).any(axis=1)
    return points[keep], spacing[keep]


def lattice(region: Region, sizes: Sizes, taken: Floats, tick: Callable[[], None]) -> Floats:
    """Nodes of equilateral triangles, halved until they are small enough and clear of `taken`.

    Some lie outside the outline. They go with the triangles there.
    """
    skew = region.loops[0] @ np.linalg.inv(_LATTICE)
    side = 1.1 * float(np.ptp(skew, axis=0).max())
    cells = (skew.min(axis=0) - 0.04 * side)[None] @ _LATTICE
    found: list[Floats] = []
    spacings = []
    while len(cells):
        tick()
        if len(cells) + sum(map(len, found)) > MOST_NODES:
            raise too_large([region.name])
        size = sizes(cells + side / 2 * _QUARTERS[3])
        fine = side <= 1.4 * size
        found.append(cells[fine])
        spacings.append(np.maximum(size[fine], side))
        side /= 2
        cells = (cells[~fine, None] + side * _QUARTERS).reshape(-1, 2)
    points, spacing = np.vstack(found), np.concatenate(spacings)
    if len(region.radius):
        hole = point_tree(region.centre).query(points)[1]
        solid = norm(points - region.centre[hole]) > region.radius[hole]
        points, spacing = points[solid], spacing[solid]
    return points[point_tree(taken).query(points)[0] > _CLEARANCE * spacing]
