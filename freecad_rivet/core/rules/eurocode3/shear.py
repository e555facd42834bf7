"""What packings and long joints take from a rivet's shear resistance."""

import numpy as np

from ...geometry.arrays import Flags
from ...model.joint import Joint
from ...sharing.cases import Cases
from ...words.terms import at_least, length
from ..modes import Mode


def packing_plates(joint: Joint) -> Flags:
    """Plates that lie between others in one group of rivets, and pass no load on."""
    groups = joint.stacks.groups
    return np.array(
        [
            joint.roles.floats(k)
            and sum(k in group.plates for group in groups) == 1
            and any(k in group.plates[1:-1] for group in groups)
            for k in range(len(joint.plates))
        ]
    )


def packings(cases: Cases, shear: Mode) -> Mode:
    """With the thicker side's packing. EN 1993-1-8, 3.6.1(12) and (13)."""
    stacks = cases.joint.stacks
    filler = stacks.thickness * packing_plates(cases.joint)
    side = thickest = np.zeros(len(stacks))
    for layer in np.take_along_axis(filler, stacks.order, axis=1).T:
        side = (side + layer) * (layer > 0)
        thickest = np.maximum(thickest, side)
    tp, d = length("tp", thickest[shear.stacks]), length("d", cases.joint.diameter[shear.stacks])
    return shear.reduced("βp", 9 * d / (8 * d + 3 * tp))


def long_joint(cases: Cases, shear: Mode) -> Mode:
    """Not for shear flow, which every rivet takes alike. EN 1993-1-8, 3.8."""
    joint, d = cases.joint, length("d", cases.joint.diameter[shear.stacks])
    by_group = cases.depth * np.array([not load.is_flow for load in cases.loads])[:, None]
    lj = length("Lj", by_group[:, joint.stacks.group_index[shear.stacks]])
    return shear.reduced("βLf", at_least(1 - (lj - 15 * d) / (200 * d), 0.75))


def single_shear(joint: Joint) -> Flags:
    """The rivets that join just two working plates."""
    return np.asarray((joint.stacks.through & ~packing_plates(joint)).sum(axis=1) == 2)
