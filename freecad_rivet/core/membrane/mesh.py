"""Six-node triangles over a region, with curved edges on its boundary."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Flags, Floats, Ints, sum_by
from ..geometry.plane import cross, norm
from ..words.language import tr
from .curves import Curves
from .elements import NODES, jacobians
from .libraries import point_tree, scipy
from .region import MOST_NODES, MeshError, Region, too_large
from .seeding import boundary_layers, lattice
from .sizing import INSIDE_CORNER, ROUND_A_HOLE, divide_boundary, match_seam

_MOST_REPAIRS = 12
_NEXT = [1, 2, 0]


@dataclass(frozen=True, eq=False)
class Mesh:
    nodes: Floats
    triangles: Ints  # three corners anticlockwise, then the middles of sides 0-1, 1-2 and 2-0
    edges: Ints  # of the boundary, in order along each loop: start, middle and end
    loop: Ints  # of each edge: 0 is the outline, then come the cut-outs and the holes
    notches: Floats  # sharp inside corners, where the stress has no finite value


def mesh_region(
    region: Region,
    fineness: float = 1,
    round_a_hole: float = ROUND_A_HOLE,
    tick: Callable[[], None] = lambda: None,
) -> Mesh:
    """Triangulates by Delaunay's rule, and halves the boundary's edges until it keeps them all."""
    curves = Curves.of(region)
    stations, sizes = divide_boundary(region, curves, round_a_hole, fineness, tick)
    if region.ring:
        stations = match_seam(curves, stations, replace=True)
    layers = boundary_layers(curves, stations, fineness)
    rim = curves.at(np.concatenate([stations[:-1], (stations[:-1] + stations[1:]) / 2]))
    inner = np.vstack([layers, lattice(region, sizes, np.vstack([rim, layers]), tick)])
    movable = np.arange(len(inner)) >= len(layers)
    for _ in range(_MOST_REPAIRS):
        tick()
        if 3 * (len(stations) + len(inner)) > MOST_NODES:
            raise too_large([region.name])
        mesh, faulty = _attempt(region, curves, stations, inner, movable)
        if mesh is not None:
            return mesh
        if not faulty.any():
            break
        middle = ((stations[:-1] + stations[1:]) / 2)[faulty]
        distance, edge = point_tree(curves.at(middle)).query(inner)
        clear = distance > 0.4 * np.diff(stations)[faulty][edge]
        inner, movable = inner[clear], movable[clear]
        stations = np.sort(np.concatenate([stations, middle]))
        if region.ring:
            stations = match_seam(curves, stations, replace=False)
    raise MeshError(
        tr(
            '"{plate}" cannot be meshed: its edges touch or cross. Remove the sliver, or repair '
            "the solid with Part > Check geometry.",
            plate=region.name,
        )
    )


def _attempt(
    region: Region, curves: Curves, stations: Floats, inner: Floats, movable: Flags
) -> tuple[Mesh | None, Flags]:
    """The mesh, or else the boundary's edges that stand in its way."""
    count = len(stations) - 1
    middle = (stations[:-1] + stations[1:]) / 2
    loop = curves.loop[curves.arc_at(middle)]
    start = np.arange(count)
    end = np.where(np.diff(loop, append=-1) != 0, np.searchsorted(loop, loop), start + 1)
    points = np.vstack([curves.at(stations[:-1]), inner])
    points, corners, neighbours = _delaunay(points, region.centre)

    # A side is numbered 3 × its triangle + its first corner.
    sides = (corners * len(points) + corners[:, _NEXT]).ravel()
    near = np.flatnonzero(((corners < count) & (corners[:, _NEXT] < count)).ravel())
    near = near[np.argsort(sides[near])]
    wanted = start * len(points) + end
    side = near[np.minimum(np.searchsorted(sides[near], wanted), len(near) - 1)]
    if (missing := sides[side] != wanted).any():
        return None, missing
    inside = _material(neighbours, side)
    if inside is None:
        return None, missing
    side = 3 * (np.cumsum(inside) - 1)[side // 3] + side % 3
    used, corners = np.unique(corners[inside], return_inverse=True)
    corners = corners.reshape(-1, 3)
    free = np.isin(used, count + np.flatnonzero(movable))
    points = _smoothed(points[used], corners, free)

    ends = np.sort(np.stack([corners, corners[:, _NEXT]], axis=-1).reshape(-1, 2), axis=1)
    _, first, middles = np.unique(
        ends[:, 0] * len(points) + ends[:, 1], return_index=True, return_inverse=True
    )
    middles = middles.ravel() + len(points)
    nodes = np.vstack([points, points[ends[first]].mean(axis=1)])
    nodes[middles[side]] = curves.at(middle)
    triangles = np.hstack([corners, middles.reshape(-1, 3)])
    stretch = jacobians(nodes[triangles[side // 3]], NODES)[1]
    if (folded := stretch.min(axis=1) <= 0.2 * stretch.max(axis=1)).any():
        return None, folded
    edges = np.stack([start, middles[side], end], axis=1)
    return Mesh(nodes, triangles, edges, loop, curves.start[curves.turn < INSIDE_CORNER]), folded


def _delaunay(points: Floats, centres: Floats) -> tuple[Floats, Ints, Ints]:
    """The points with some added, the triangles, and the neighbour across each of their sides."""
    # A frame, and a point in each hole, spare Qhull its slow and fragile degenerate cases.
    middle, reach = points.mean(axis=0), float(np.ptp(points, axis=0).max())
    frame = middle + 2 * reach * np.array([[-1, -1.1], [1.2, -1], [1, 1.3], [-1.4, 1]])
    points = np.vstack([points, centres, frame])
    found = scipy("spatial").Delaunay(points - middle)
    return points, found.simplices.astype(np.intp), found.neighbors[:, [2, 0, 1]].astype(np.intp)


def _material(neighbours: Ints, boundary: Ints) -> Flags | None:
    """The triangles on the left of the boundary's sides; None unless they form one closed body."""
    count = len(neighbours)
    across = neighbours.ravel().copy()
    beyond = across[boundary]
    across[boundary] = -1
    links = np.flatnonzero(across >= 0)
    graph = scipy("sparse").csr_matrix(
        (np.ones(len(links)), (links // 3, across[links])), (count, count)
    )
    reached = scipy("sparse.csgraph").breadth_first_order(graph, boundary[0] // 3, True, False)
    inside = np.zeros(count, dtype=bool)
    inside[reached] = True
    return inside if inside[boundary // 3].all() and not inside[beyond].any() else None


def _smoothed(points: Floats, corners: Ints, free: Flags) -> Floats:
    """Moves free nodes towards the middle of their neighbours, where that spoils no triangle."""
    node, other = corners.ravel(), corners[:, _NEXT].ravel()
    valence = np.bincount(node)[:, None]
    moved = points
    for _ in range(3):
        middle = sum_by(node, moved[other], len(points)) / valence
        moved = np.where(free[:, None], 0.3 * moved + 0.7 * middle, points)
    least = np.minimum(_quality(points, corners), 0.5)
    while (spoilt := _quality(moved, corners) < least).any():
        moved[corners[spoilt]] = points[corners[spoilt]]
    return moved


def _quality(points: Floats, corners: Ints) -> Floats:
    """One for an equilateral triangle, zero for a flat one."""
    sides = points[corners[:, _NEXT]] - points[corners]
    return np.asarray(np.sqrt(12) * cross(sides[:, 0], sides[:, 1]) / (norm(sides) ** 2).sum(1))
