"""What packings and long joints take from a rivet's shear resistance."""

import numpy as np

from ...geometry.arrays import Flags
from ...geometry.plane import unit
from ...model.joint import Joint
from ...sharing.cases import Cases
from ..modes import Mode, mm
from ..shank import reduced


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
    """βp = 9d/(8d + 3tp), with the thicker side's packing. EN 1993-1-8, 3.6.1(12) and (13)."""
    stacks = cases.joint.stacks
    filler = stacks.thickness * packing_plates(cases.joint)
    side = thickest = np.zeros(len(stacks))
    for layer in np.take_along_axis(filler, stacks.order, axis=1).T:
        side = (side + layer) * (layer > 0)
        thickest = np.maximum(thickest, side)
    packing, d = thickest[shear.stacks], cases.joint.diameter[shear.stacks]
    return reduced(
        shear,
        np.minimum(9 * d / (8 * d + 3 * packing), 1),
        "βp",
        lambda case, k: f"9d/(8d + 3tp) = 9 × {mm(d[k])} / (8 × {mm(d[k])} + 3 × {mm(packing[k])})",
    )


def long_joint(cases: Cases, shear: Mode) -> Mode:
    """βLf = 1 − (Lj − 15d)/200d, at least 0.75; not for shear flow. EN 1993-1-8, 3.8."""
    joint, d = cases.joint, cases.joint.diameter[shear.stacks]
    ways = unit(cases.force) * np.array([load.on_planes is None for load in cases.loads])[:, None]
    by_group = np.array([np.ptp(group.points @ ways.T, axis=0) for group in joint.stacks.groups])
    length = by_group[joint.stacks.group_index[shear.stacks]].T
    return reduced(
        shear,
        np.clip(1 - (length - 15 * d) / (200 * d), 0.75, 1),
        "βLf",
        lambda case, k: (
            "max(0.75, 1 − (Lj − 15d)/200d) = "
            f"max(0.75, 1 − ({mm(length[case, k])} − 15 × {mm(d[k])}) / (200 × {mm(d[k])}))"
        ),
    )


def single_shear(joint: Joint) -> Flags:
    """The rivets that join just two working plates."""
    return np.asarray((joint.stacks.through & ~packing_plates(joint)).sum(axis=1) == 2)
