"""FreeCAD's vectors and edges as numpy points and loops."""

from collections.abc import Iterable, Sequence

import FreeCAD
import numpy as np
import Part

from ..core.geometry.arrays import Floats, close_pairs
from ..core.geometry.plane import CHORD_ERROR, Boundary, norm, signed_area, wound
from ..core.geometry.surface import Surface

_JOINED = 0.02  # mm between the ends of edges that meet
_NEXT, _LAST = np.array([1, 2, 0]), np.array([2, 0, 1])
Region = tuple[Floats, list[Floats]]  # an outline and its cut-outs


def to_array(vectors: Iterable[FreeCAD.Vector]) -> Floats:
    return np.array([(v.x, v.y, v.z) for v in vectors], dtype=float).reshape(-1, 3)


def to_vector(point: Iterable[float]) -> FreeCAD.Vector:
    return FreeCAD.Vector(*(float(value) for value in point))


def to_matrix(matrix: FreeCAD.Matrix) -> Floats:
    return np.array(matrix.A, dtype=float).reshape(4, 4)


def cross3(first: Floats, second: Floats) -> Floats:
    """As np.cross, which is five times slower on the few vectors of one hole."""
    return np.asarray(
        first.take(_NEXT, -1) * second.take(_LAST, -1)
        - first.take(_LAST, -1) * second.take(_NEXT, -1)
    )


def transformed(points: Floats, matrix: Floats) -> Floats:
    return np.asarray(points @ matrix[:3, :3].T + matrix[:3, 3])


def edge_points(edge: Part.Edge, error: float = CHORD_ERROR) -> Floats:
    if edge.Degenerated:
        return np.empty((0, 3))
    return to_array(edge.discretize(Deflection=error))


def circle_through(points: Floats) -> tuple[Floats, float, float]:
    """The best circle through flat points: its centre, its radius and the largest misfit."""
    middle = points.mean(axis=0)
    local = points - middle
    terms = np.column_stack([2 * local, np.ones(len(local))])
    centre = np.linalg.lstsq(terms, (local**2).sum(axis=1), rcond=None)[0][:2]
    radii = norm(local - centre)
    return middle + centre, float(radii.mean()), float(np.abs(radii - radii.mean()).max())


def circle_centre(edge: Part.Edge) -> Floats | None:
    """The centre of an edge that is an arc, or nearly one, whatever kind of curve holds it."""
    if edge.Degenerated:
        return None
    points = to_array(edge.discretize(9))
    middle = points.mean(axis=0)
    _, spread, axes = np.linalg.svd(points - middle)
    if spread[1] < 0.05 * spread[0]:
        return None
    centre, radius, misfit = circle_through((points - middle) @ axes[:2].T)
    return middle + centre @ axes[:2] if misfit < 0.05 * radius else None


def chain(pieces: Sequence[Floats]) -> tuple[list[Floats], list[Floats]]:
    """Joins polylines end to end. Gives the closed loops, and what stays open."""
    pieces = [piece for piece in pieces if len(piece) > 1 and np.ptp(piece, axis=0).max() > 1e-6]
    if not pieces:
        return [], []
    ends = np.array([piece[end] for piece in pieces for end in (0, -1)])
    first, second = close_pairs(ends, ends, _JOINED)
    partner: dict[int, int] = {}
    for k in np.argsort(norm(ends[first] - ends[second]), kind="stable").tolist():
        a, b = int(first[k]), int(second[k])
        if a != b and a not in partner and b not in partner:
            partner[a], partner[b] = b, a
    loops, strands, used = [], [], set()
    for start in sorted(range(len(ends)), key=lambda end: end in partner):
        if start // 2 in used:
            continue
        run: list[Floats] = []
        end: int | None = start
        while end is not None and end // 2 not in used:
            used.add(end // 2)
            points = pieces[end // 2][:: -1 if end % 2 else 1]
            run.append(points[1:] if run else points)
            end = partner.get(end ^ 1)
        if end is None:
            strands.append(np.vstack(run))
        else:
            loops.append(np.vstack(run)[:-1])
    return loops, strands


def flat_chain(
    surface: Surface, edges: Iterable[Part.Edge], error: float = CHORD_ERROR
) -> tuple[list[Floats], list[Floats]]:
    """The same for edges, as they are seen along the rivets."""
    return chain([surface.to_local(edge_points(edge, error))[:, :2] for edge in edges])


def straightened(loop: Floats) -> Floats:
    """A flat loop without the points that lie in line with their neighbours."""
    before, after = loop - np.roll(loop, 1, axis=0), np.roll(loop, -1, axis=0) - loop
    bend = np.abs(before[:, 0] * after[:, 1] - before[:, 1] * after[:, 0])
    return np.asarray(loop[bend > 1e-7 * norm(before) * norm(after)])


def nest(loops: Sequence[Floats]) -> list[Region]:
    """Flat loops as outlines, each with its cut-outs, wound with material on the left."""
    loops = [wound(loop, True) for loop in loops if len(loop) > 2 and abs(signed_area(loop)) > 1e-6]
    loops = sorted((straightened(loop) for loop in loops), key=signed_area, reverse=True)
    probes = np.array([(loop[0] + loop[1]) / 2 for loop in loops])
    parent = np.full(len(loops), -1)
    for index, loop in enumerate(loops[:-1]):
        later = probes[index + 1 :]
        boxed = np.flatnonzero(
            ((later > loop.min(axis=0)) & (later < loop.max(axis=0))).all(axis=1)
        )
        if len(boxed):
            parent[index + 1 + boxed[Boundary.of([loop]).contains(later[boxed])]] = index
    regions: dict[int, Region] = {}
    for index, loop in enumerate(loops):
        if int(parent[index]) in regions:
            regions[int(parent[index])][1].append(loop[::-1])
        else:
            regions[index] = (loop, [])
    return list(regions.values())


def loops_of(regions: Iterable[Region]) -> tuple[Floats, ...]:
    return tuple(loop for outline, cutouts in regions for loop in (outline, *cutouts))
