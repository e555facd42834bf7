"""The edges that a seam follows, found again by their geometry after the model is edited."""

from collections.abc import Sequence

import numpy as np
import Part

from ..core.errors import GeometryError
from ..core.geometry.arrays import Floats
from ..core.geometry.plane import norm, unit
from ..core.geometry.surface import Cylinder, Surface
from ..core.layout.runs import Run
from ..core.words.language import tr
from .curves import chain, edge_points, to_array, transformed
from .sources import Source

_FRACTIONS = 5
MARKS_PER_EDGE = _FRACTIONS + 2


def global_shape(source: Source) -> Part.Shape:
    if source.object is None:
        raise GeometryError(
            tr('"{source}" no longer exists. Choose it again.', source=source.label)
        )
    return source.shape()


def _local_samples(edges: Sequence[Part.Edge], source: Source) -> Floats:
    points = np.array([to_array(edge.discretize(_FRACTIONS)) for edge in edges])
    return transformed(points, np.linalg.inv(source.matrix))


def _candidates(shape: Part.Shape, source: Source) -> tuple[list[Part.Edge], Floats, Floats]:
    edges = [edge for edge in shape.Edges if not edge.Degenerated]
    if not edges:
        raise GeometryError(
            tr(
                '"{source}" has no edges to follow. Choose an edge, a wire or a sketch.',
                source=source.label,
            )
        )
    samples = _local_samples(edges, source)
    return edges, samples, np.array([samples.min(axis=(0, 1)), samples.max(axis=(0, 1))])


def edge_marks(source: Source, edges: Sequence[Part.Edge]) -> Floats:
    """For each edge, points along it and the corners of its object's box, in local terms."""
    _, _, box = _candidates(global_shape(source), source)
    return np.vstack([np.vstack([samples, box]) for samples in _local_samples(edges, source)])


def find_edges(source: Source, marks: Floats) -> list[Part.Edge]:
    """Each remembered edge: where it was, or else where the object's new size would carry it."""
    edges, samples, box = _candidates(global_shape(source), source)
    size = np.maximum(box[1] - box[0], 1e-6)
    found = []
    for mark in marks.reshape(-1, MARKS_PER_EDGE, 3):
        old, (low, high) = mark[:_FRACTIONS], mark[_FRACTIONS:]
        carried = box[0] + (old - low) * np.where(
            high - low > 1e-6, size / np.maximum(high - low, 1e-6), 1
        )
        matches = np.flatnonzero(_misfit(samples, old, np.ones(3)) < 1e-3)
        if not len(matches):
            matches = np.flatnonzero(_misfit(samples, carried, np.maximum(size, 1e-3)) < 1e-3)
        if not len(matches):
            matches = _on_same_line(samples, old)
        if not len(matches):
            matches = _on_same_line(samples, carried)
        if not len(matches):
            misfit = _misfit(samples, carried, np.maximum(size, 1e-3))
            best = np.argsort(misfit)
            clear = misfit[best[0]] < 0.2 and (
                len(best) == 1 or misfit[best[1]] > 2 * misfit[best[0]]
            )
            matches = best[: int(clear)]
        if not len(matches):
            raise GeometryError(
                tr(
                    'The seam has lost its path: "{source}" no longer has the edge that it '
                    "followed. Choose the path again.",
                    source=source.label,
                )
            )
        found += [k for k in matches.tolist() if k not in found]
    return [edges[k] for k in found]


def _misfit(samples: Floats, wanted: Floats, scale: Floats) -> Floats:
    ways = [norm((samples - points) / scale).max(axis=1) for points in (wanted, wanted[::-1])]
    if norm(wanted[0] - wanted[-1]) < 1e-6:  # a circle may start anywhere
        centres = norm((samples[:, :-1].mean(axis=1) - wanted[:-1].mean(axis=0)) / scale)
        spread = np.abs(samples[:, :-1].std(axis=1) - wanted[:-1].std(axis=0))
        ways.append(centres + norm(spread / scale))
    return np.asarray(np.min(ways, axis=0))


def _on_same_line(samples: Floats, wanted: Floats) -> np.ndarray:
    """What is left of a straight edge that has been cut short, lengthened or split."""
    length = float(norm(wanted[-1] - wanted[0]))
    way = unit(wanted[-1] - wanted[0])
    if length < 1e-6 or norm(np.cross(wanted - wanted[0], way)).max() > 1e-3:
        return np.empty(0, dtype=np.intp)
    along = (samples - wanted[0]) @ way
    in_line = norm(np.cross(samples - wanted[0], way)).max(axis=1) < 1e-3
    return np.flatnonzero(
        in_line & (along.max(axis=1) > 1e-3) & (along.min(axis=1) < length - 1e-3)
    )


def polylines(edges: Sequence[Part.Edge]) -> list[Floats]:
    """Edges joined end to end. A closed one repeats its first point."""
    loops, strands = chain([edge_points(edge) for edge in edges])
    return [np.vstack([loop, loop[:1]]) for loop in loops] + strands


def runs_on(surface: Surface, lines: Sequence[Floats]) -> list[Run]:
    """Polylines as seen along the rivets."""
    runs = []
    for line in lines:
        flat = surface.to_local(line)[:, :2]
        closed = bool(len(line) > 3 and norm(line[0] - line[-1]) < 1e-6)
        if isinstance(surface, Cylinder):
            flat = _round_a_shell(flat, surface.radius, closed)
        flat = flat[np.concatenate([[True], norm(np.diff(flat, axis=0)) > 1e-6])]
        if len(flat) > 1:
            before, after = np.diff(flat, axis=0)[:-1], np.diff(flat, axis=0)[1:]
            bends = norm(unit(before) - unit(after)) > 1e-7
            runs.append(Run(flat[np.concatenate([[True], bends, [True]])], closed))
    if not runs:
        raise GeometryError(
            tr(
                "The seam's path runs along the rivets, not across the plates. Choose an edge "
                "that lies in the plates' face."
            )
        )
    return runs


def _round_a_shell(flat: Floats, radius: float, closed: bool) -> Floats:
    turn = 2 * np.pi * radius
    x = np.unwrap(flat[:, 0] / radius) * radius
    if closed and abs(x[-1] - x[0]) > turn / 2:  # all the way round: from the cut to the cut
        stations = np.linspace(-turn / 2, turn / 2, 181)
        return np.stack([stations, np.interp(stations, x[:-1], flat[:-1, 1], period=turn)], axis=1)
    return np.stack([x - turn * np.round(x.mean() / turn), flat[:, 1]], axis=1)


def _sketch_points(source: Source) -> Floats:
    """A sketch's shape leaves out its points in some versions."""
    obj = source.chain[-1].getLinkedObject(True)
    drawn = obj.Geometry if obj.isDerivedFrom("Sketcher::SketchObject") else []
    own = np.array([(g.X, g.Y, g.Z) for g in drawn if isinstance(g, Part.Point)]).reshape(-1, 3)
    return transformed(own, source.matrix)


def signature(source: Source) -> list[Floats]:
    """Changes whenever a path, a keep-out or a sketch of points does."""
    shape = global_shape(source)
    if shape.isNull():
        return [_sketch_points(source)]
    corners = to_array(v.Point for v in shape.Vertexes)
    return [corners, np.array([shape.Length]), _sketch_points(source)]


def marked_points(source: Source) -> Floats:
    """The points of a sketch or shape, and the centres of its circles."""
    shape = global_shape(source)
    circles = [
        edge for edge in shape.Edges if isinstance(edge.Curve, Part.Circle) and edge.isClosed()
    ]
    found = np.vstack([to_array(edge.Curve.Location for edge in circles), _sketch_points(source)])
    if not len(found):
        found = to_array(vertex.Point for vertex in shape.Vertexes)
    if not len(found):
        raise GeometryError(
            tr('"{source}" has no points or circles. Draw one for each rivet.', source=source.label)
        )
    return np.asarray(found[np.sort(np.unique(found.round(4), axis=0, return_index=True)[1])])
