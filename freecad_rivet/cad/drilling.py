"""Drilled copies of solids.

A boolean takes seconds for a thousand holes. Where the holes run from one flat face to another, the
two faces just get new rims and the bores are added, which takes a hundredth of that.
On FreeCAD 1.0 `makeCompound` names every edge and face, which is slow; `Part.Compound` does not.
"""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
import Part

from ..core.errors import GeometryError
from ..core.geometry.arrays import Floats
from ..core.geometry.plane import Boundary, norm
from ..core.geometry.surface import Plane
from ..core.words.language import tr
from .curves import flat_chain, nest, to_vector
from .drills import Drills, pierced, tool_of, with_bores
from .holes import Solid
from .patches import Patch
from .rivet_solids import placed
from .shell_drilling import drilled_shell


def drilled(name: str, solid: Solid, drills: Sequence[Drills]) -> Part.Shape:
    if not drills:
        return solid.shape
    shape = _with_new_rims(solid, drills) or drilled_shell(solid.shape, drills)
    if len(shape.Solids) != 1:
        raise GeometryError(
            tr('Drilling "{name}" failed. Try Part > Check geometry on it.', name=name)
        )
    return shape.Solids[0]


def _with_new_rims(solid: Solid, every: Sequence[Drills]) -> Part.Shape | None:
    """None unless every hole lies well inside a flat face at both ends.

    The layout has kept the holes clear of cut-outs, pockets and other holes.
    """
    rims: dict[Patch, list[Part.Shape]] = defaultdict(list)
    bores = []
    for drills in every:
        axis = drills.axes[0]
        if np.ptp(drills.axes, axis=0).max() > 1e-9:
            return None
        radii = max(drills.sunk_diameter, drills.diameter) / 2, drills.diameter / 2
        entries = _faces_under(solid, drills.mouths, axis, radii[0])
        exits = _faces_under(solid, drills.mouths - drills.depth * axis, -axis, radii[1])
        if entries is None or exits is None:
            return None
        tool = tool_of(drills, 0.0)
        walls = [face.reversed() for face in tool.Faces if not isinstance(face.Surface, Part.Plane)]
        ends = sorted(
            (face for face in tool.Faces if isinstance(face.Surface, Part.Plane)),
            key=lambda face: -face.CenterOfMass.z,
        )
        # One compound, so that the walls and rims of a hole keep sharing their edges when placed.
        kit = Part.Compound([*map(_rim_of, ends), *walls])
        direction = to_vector(axis)
        for mouth, entry, exit_face in zip(drills.mouths, entries, exits, strict=True):
            first, second, *faces = placed(kit, to_vector(mouth), direction).childShapes()
            rims[entry].append(first)
            rims[exit_face].append(second)
            bores += faces
    changes = [(patch.face, pierced(patch.face, wires)) for patch, wires in rims.items()]
    return with_bores(solid.shape, changes, bores)


def _rim_of(disc: Part.Face) -> Part.Wire:
    circles = (e for e in disc.Edges if isinstance(e.Curve, Part.Circle) and not e.Degenerated)
    return Part.Wire([next(circles)])


def _faces_under(solid: Solid, points: Floats, normal: Floats, radius: float) -> list[Patch] | None:
    plane = Plane.through(points[0], normal)
    flat = plane.to_local(points)[:, :2]
    owners: list[Patch | None] = [None] * len(points)
    for patch in solid.patches:
        if (
            patch.faces_along(normal)
            and patch.axis @ normal > 1 - 1e-12
            and abs(plane.to_local(patch.point)[2]) < 1e-7
        ):
            if not isinstance(patch.face.Surface, Part.Plane):
                return None
            loops, _ = flat_chain(plane, patch.face.OuterWire.Edges)
            region = Boundary.of([outline for outline, _ in nest(loops)])
            inside = region.contains(flat) & (norm(region.nearest(flat) - flat) > radius + 0.01)
            owners = [
                patch if here else owner
                for owner, here in zip(owners, inside.tolist(), strict=True)
            ]
    return None if None in owners else [owner for owner in owners if owner]
