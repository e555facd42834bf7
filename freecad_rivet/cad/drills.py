"""The holes that a joint asks for in one solid, and the tools that cut them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import Part

from ..core.geometry.arrays import Flags, Floats
from ..core.model.joint import Joint
from .curves import to_vector
from .rivet_solids import Corner, placed, revolved

_OVERRUN = 0.3  # of the hole; how far a drill runs out of a sloping or curved face


@dataclass(frozen=True, eq=False)
class Drills:
    """Holes of one kind. Each runs from its mouth against its axis."""

    mouths: Floats
    axes: Floats
    diameter: float
    depth: float
    sunk_diameter: float = 0.0  # of a countersink, at the mouth
    sunk_depth: float = 0.0

    def subset(self, keep: Flags) -> "Drills":
        return replace(self, mouths=self.mouths[keep], axes=self.axes[keep])


def drills_for(joint: Joint, part: int, flip: bool) -> list[Drills]:
    stacks, found = joint.stacks, []
    for index, plate in enumerate(joint.plates):
        rows = np.flatnonzero(stacks.through[:, index] & (plate.part == part))
        sizes = np.stack([stacks.hole, stacks.thickness, stacks.recess, stacks.bottom], axis=-1)[
            rows, index
        ]
        kinds, kind_of = np.unique(sizes.round(9), axis=0, return_inverse=True)
        for kind, (hole, depth, recess, bottom) in enumerate(kinds.tolist()):
            mine = rows[kind_of.ravel() == kind]
            lower, upper = (
                joint.surface.to_global(stacks.centre[mine, index], z)
                for z in (bottom, bottom + depth)
            )
            head = joint.rivet_type.size(float(joint.diameter[mine[0]])).head_diameter
            mouths, axes = (
                (lower, (lower - upper) / depth) if flip else (upper, (upper - lower) / depth)
            )
            found.append(Drills(mouths, axes, hole, depth, head if recess else 0.0, recess))
    return found


def tool_of(drills: Drills, overrun: float) -> Part.Shape:
    radius, sunk = drills.diameter / 2, min(drills.sunk_depth, drills.depth)
    profile: list[Corner] = [(0, -drills.depth - overrun), (radius, -drills.depth - overrun)]
    if sunk:
        profile += [(radius, -sunk), (drills.sunk_diameter / 2, 0)]
    return revolved([*profile, (max(drills.sunk_diameter / 2, radius), overrun), (0, overrun)])


def cut(shape: Part.Shape, every: Sequence[Drills]) -> Part.Shape:
    for drills in every:  # one kind at a time, since the tools of two walls may overlap
        tool = tool_of(drills, _OVERRUN * drills.diameter)
        places = zip(drills.mouths, drills.axes, strict=True)
        shape = shape.cut(
            Part.Compound([placed(tool, to_vector(p), to_vector(a)) for p, a in places])
        )
    return shape


def pierced(face: Part.Face, wires: list[Part.Shape]) -> Part.Face:
    """`cutHoles` adds wires as they are, so their sense is tried on one hole first."""
    for turned in (True, False):
        trial = Part.Shape(face).Faces[0]
        trial.cutHoles([wires[0].reversed().Wires[0] if turned else wires[0]])
        if trial.Area < face.Area:
            break
    result = Part.Shape(face).Faces[0]
    result.cutHoles([wire.reversed().Wires[0] for wire in wires] if turned else wires)
    return result


def with_bores(
    shape: Part.Shape, faces: Sequence[tuple[Part.Face, Part.Face]], bores: list[Part.Shape]
) -> Part.Shape:
    """The shape with each old face replaced by its new one, and the bores added to its shell."""
    (old, new), *others = faces
    return shape.replaceShape([(old, Part.Compound([new, *bores])), *others])
