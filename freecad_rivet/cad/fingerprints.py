"""A text that is the same for the same solid in the same place, also after saving and reopening."""

import hashlib

import numpy as np
import Part

from ..core.geometry.arrays import Floats
from .curves import to_array
from .holes import WHOLE, Solid
from .patches import CYLINDER, Patch, surface_of

_MANY_FACES = 200  # from here on, a solid's corners and area take longer than the check


def fingerprint(solid: Solid) -> str:
    if "fingerprint" not in solid.cache:
        small = solid.shape.countElement("Face") < _MANY_FACES
        solid.cache["fingerprint"] = _of_corners(solid) if small else _of_faces(solid)
    return str(solid.cache["fingerprint"])


def _of_corners(solid: Solid) -> str:
    """The area tells a bulge from a notch on the same corners."""
    shape = solid.shape
    corners = to_array(vertex.Point for vertex in shape.Vertexes)
    return _hashed(np.vstack([corners, (shape.Length, shape.Area, 0)]))


def _of_faces(solid: Solid) -> str:
    """A row a face: a whole cylinder's ends and radius, or three points of any other."""
    rods = [patch for patch in solid.patches if _is_rod(patch)]
    point, axis = (
        np.reshape([getattr(p, name) for p in rods], (-1, 3)) for name in ("point", "axis")
    )
    low, high, radius = np.reshape(
        [(p.low, p.high, p.most_radius) for p in rods], (-1, 3, 1)
    ).swapaxes(0, 1)
    rows = [np.hstack([point + low * axis, point + high * axis, radius * np.ones(3)])]
    rows += [_points_of(patch) for patch in solid.patches if not _is_rod(patch)]
    return _hashed(np.vstack([*rows, np.full(9, solid.shape.Length)]))


def _is_rod(patch: Patch) -> bool:
    return patch.kind == CYLINDER and patch.sweep > WHOLE


def _points_of(patch: Patch) -> Floats:
    """Nine on a spline, of which one part may move by itself."""
    u0, u1, v0, v1 = patch.face.ParameterRange
    places = [(0.0, 0.0), (0.5, 0.3), (1.0, 1.0)]
    surface = surface_of(patch.face)
    if not isinstance(surface, Part.Plane | Part.Cylinder | Part.Cone):
        places += [(0.1, 0.6), (0.3, 0.2), (0.4, 0.9), (0.6, 0.5), (0.7, 0.1), (0.9, 0.7)]
    at = patch.face.valueAt if surface is None else surface.value  # valueAt visits every edge
    points = (at(u0 + (u1 - u0) * a, v0 + (v1 - v0) * b) for a, b in places)
    return to_array(points).reshape(-1, 9)


def _hashed(rows: Floats) -> str:
    # The odd offset keeps round dimensions away from where rounding flips.
    grid = np.floor(rows * 1000 + 0.3183) + 0.0
    return hashlib.sha256(grid[np.lexsort(grid.T)].tobytes()).hexdigest()
