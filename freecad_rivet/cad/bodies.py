"""A solid as the core's `Body`: its faces as triangles, with its rivet holes filled in."""

import numpy as np
import Part

from ..core.geometry.arrays import Floats, close_pairs
from ..core.geometry.plane import signed_area
from ..core.geometry.solid import Shell
from ..core.geometry.surface import Plane
from ..core.model.body import Body, Bores
from .curves import chain, edge_points, to_array
from .holes import Solid
from .patches import FLAT, Patch

_FINENESS = 0.02  # mm from a curve to its chords, for each 100 mm of the face


def body_of(solid: Solid) -> Body:
    body: Body = solid.cache.setdefault("body", Body(lambda: _read(solid)))
    return body


def _read(solid: Solid) -> tuple[Shell, Bores]:
    holes = [hole for hole in solid.holes if not hole.skins and not hole.unreadable]
    filled = {patch for hole in holes for patch in hole.patches}
    mouths = np.array([end for hole in holes for end in (hole.start, hole.end)]).reshape(-1, 3)
    faces = [patch for patch in solid.patches if patch not in filled]
    shell = Shell.of(
        (loop for patch in faces if patch.kind == FLAT for loop in _loops(patch, mouths)),
        (triangles_of(patch.face) for patch in faces if patch.kind != FLAT),
    )
    return shell, Bores(
        np.array([hole.middle for hole in holes]).reshape(-1, 3),
        np.array([hole.axis for hole in holes]).reshape(-1, 3),
        np.array([hole.diameter for hole in holes]),
        np.array([hole.cut_area for hole in holes]),
        np.zeros(len(holes), dtype=bool),
    )


def _error(shape: Part.Shape) -> float:
    return float(_FINENESS * min(shape.BoundBox.DiagonalLength / 100, 1))


def _loops(patch: Patch, mouths: Floats) -> list[Floats]:
    outer = patch.face.OuterWire
    inner = [wire for wire in patch.face.Wires if not wire.isSame(outer)]
    rims = close_pairs(to_array(wire.CenterOfMass for wire in inner), mouths, 0.1)[0]
    plane, found = Plane.through(patch.point, patch.axis), []
    for wire in [outer, *(inner[k] for k in np.setdiff1d(np.arange(len(inner)), rims))]:
        for loop in chain([edge_points(edge, _error(wire)) for edge in wire.Edges])[0]:
            anticlockwise = signed_area(plane.to_local(loop)[:, :2]) > 0
            found.append(loop if anticlockwise == (wire is outer) else loop[::-1])
    return found


def triangles_of(face: Part.Face) -> Floats:
    """From a copy, so that the mesh which the user's view shows is neither used nor changed."""
    points, corners = face.copy().Faces[0].tessellate(_error(face))
    return np.asarray(to_array(points)[np.array(corners, dtype=np.intp).reshape(-1, 3)])
