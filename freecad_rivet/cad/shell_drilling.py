"""Drills a cylindrical shell.

Its radial holes are all alike, so one is cut and the rest are copies.
"""

from collections.abc import Sequence

import FreeCAD
import numpy as np
import Part

from ..core.geometry.arrays import Flags, Floats
from ..core.geometry.plane import norm
from ..core.progress import tick
from .curves import cross3, to_array, to_vector
from .drills import Drills, cut, pierced, with_bores

_WORTH_COPYING = 8  # holes
# 0.20 can lay an edge on a curved face only through a repair that is as slow as the boolean.
_CAN_COPY = hasattr(Part, "ShapeFix")


def drilled_shell(shape: Part.Shape, every: Sequence[Drills]) -> Part.Shape:
    """A boolean does whatever is not a shell, and the holes that fall on a seam of its faces."""
    for drills in every:
        easy = np.zeros(len(drills.mouths), dtype=bool)
        if _CAN_COPY and len(easy) >= _WORTH_COPYING and (skins := _skins(shape, drills)):
            easy = np.all([np.any([on for _, on in faces], axis=0) for faces in skins], axis=0)
        if not easy.all():
            shape = cut(shape, [drills.subset(~easy)])
        if easy.any():
            rest = drills.subset(easy)
            # A copy, because the new edges are fitted to its faces in place.
            shape = _with_copies(shape.copy(), rest) or cut(shape, [rest])
    return shape


def _skins(shape: Part.Shape, drills: Drills) -> list[list[tuple[Part.Face, Flags]]]:
    """For the mouths and for the exits: the cylindrical faces there, and which holes each holds."""
    reach = 0.6 * max(drills.diameter, drills.sunk_diameter)
    cylinders = (face for face in shape.Faces if isinstance(face.Surface, Part.Cylinder))
    rounds = [face for face in cylinders if face.Surface.Radius > 3 * reach]
    skins = []
    for points in (drills.mouths, drills.mouths - drills.depth * drills.axes):
        held = [(face, _holds(face, points, reach)) for face in rounds]
        skins.append([(face, on) for face, on in held if on.any()])
    return skins if all(skins) else []


def _holds(face: Part.Face, points: Floats, reach: float) -> Flags:
    surface = face.Surface
    centre, axis = to_array([surface.Center, surface.Axis])
    on = np.abs(norm(np.cross(points - centre, axis)) - surface.Radius) < 1e-7
    u0, u1, v0, v1 = face.ParameterRange
    # With nothing cut from it, a face is its box of parameters.
    plain = len(face.Wires) == 1 and face.Area > (u1 - u0) * (v1 - v0) * surface.Radius - 1e-3
    turn = reach / surface.Radius
    for k in np.flatnonzero(on):
        u, v = surface.parameter(to_vector(points[k]))
        u = u0 + (u - u0) % (2 * np.pi)
        around = ((u - turn, v), (u + turn, v), (u, v - reach), (u, v + reach))
        on[k] = u0 + turn < u < u1 - turn and v0 + reach < v < v1 - reach
        on[k] = on[k] and (plain or all(face.isPartOfDomain(*uv) for uv in around))
    return np.asarray(on)


def _with_copies(shape: Part.Shape, drills: Drills) -> Part.Shape | None:
    skins = _skins(shape, drills)
    if not skins or not all(np.any([on for _, on in faces], axis=0).all() for faces in skins):
        return None
    surface = skins[0][0][0].Surface
    kit = _one_hole(drills, surface, [faces[0][0].Surface.Radius for faces in skins])
    if kit is None:
        return None
    centre, axis = to_array([surface.Center, surface.Axis])
    rims: dict[tuple[int, int], list[Part.Shape]] = {}
    bores = []
    for k, (mouth, way) in enumerate(zip(drills.mouths, drills.axes, strict=True)):
        tick(k, len(drills.mouths))
        angle = np.arctan2(cross3(drills.axes[0], way) @ axis, drills.axes[0] @ way)
        move = FreeCAD.Placement(
            to_vector(axis * ((mouth - drills.mouths[0]) @ axis)),
            FreeCAD.Rotation(to_vector(axis), float(np.degrees(angle))),
            to_vector(centre),
        )
        children = kit.transformed(move.toMatrix(), True).childShapes()
        bores += children[2:]
        for side, faces in enumerate(skins):
            owner = next(index for index, (_, on) in enumerate(faces) if on[k])
            rims.setdefault((side, owner), []).append(children[side])
    changes = []
    for (side, owner), wires in rims.items():
        face = skins[side][owner][0]
        for edge in (edge for wire in wires for edge in wire.Edges):
            Part.ShapeFix.Edge().fixAddPCurve(edge, face, False)
        changes.append((face, pierced(face, wires)))
    return with_bores(shape, changes, bores)


def _one_hole(
    drills: Drills, surface: "Part.GeometrySurface", radii: list[float]
) -> Part.Shape | None:
    """The first hole's two rims and its faces, cut in a scrap of the same shell."""
    centre, axis = to_array([surface.Center, surface.Axis])
    size = max(drills.diameter, drills.sunk_diameter)
    foot = centre + axis * ((drills.mouths[0] - centre) @ axis)
    outward = (drills.mouths[0] - foot) / radii[0]
    corners = [
        foot + outward * r + axis * z
        for r, z in ((radii[0], -size), (radii[1], -size), (radii[1], size), (radii[0], size))
    ]
    profile = Part.Face(Part.makePolygon([to_vector(corner) for corner in (*corners, corners[0])]))
    half = float(np.degrees(size / min(radii)))
    profile.rotate(surface.Center, surface.Axis, -half)
    scrap = profile.revolve(surface.Center, surface.Axis, 2 * half)
    scrap = cut(scrap, [drills.subset(np.arange(len(drills.mouths)) == 0)])
    holed = [face for face in scrap.Faces if len(face.Wires) == 2]
    if len(holed) != 2:
        return None
    holed.sort(key=lambda face: abs(face.Surface.Radius - radii[0]))
    rims = [min(face.Wires, key=lambda wire: wire.Length) for face in holed]
    outer = [edge for face in holed for edge in max(face.Wires, key=lambda wire: wire.Length).Edges]
    walls = [
        face for face in scrap.Faces if not any(e.isSame(o) for e in face.Edges for o in outer)
    ]
    return Part.Compound([*rims, *walls])
