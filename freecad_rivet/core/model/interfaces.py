"""The rivets between two walls that touch, as one spring."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..geometry.arrays import Floats, Ints
from ..geometry.plane import quarter_turn
from .joint import Joint

_SOFT = 1e-3  # along a rivet over across it: a wall bends far more easily than it stretches


@dataclass(frozen=True, eq=False)
class Interface:
    """Its six motions are the upper wall's on the lower, at `centre`.

    They are sliding along x and y, turning, opening, and tilting along x and y.
    """

    plane: int
    lower: int
    upper: int
    planes: Ints  # which of the joint's shear planes
    weight: Floats  # their stiffness
    centre: Floats
    offset: Floats  # of each from the centre

    @cached_property
    def stiffness(self) -> Floats:
        total, second = self.weight.sum(), (self.offset.T * self.weight) @ self.offset
        found = np.diag([total, total, np.trace(second), _SOFT * total, 0, 0])
        # The walls lie on each other for some diameters round a rivet, so a line cannot hinge.
        found[4:, 4:] = _SOFT * (second + 4 * (self.weight**2).sum() * np.eye(2))
        return found

    def on_planes(self, passed: Floats) -> Floats:
        """By load, each rivet's part of the force and the moment that pass in the plane."""
        polar = max(self.stiffness[2, 2], 1e-300)
        turning = passed[:, 2, None, None] / polar * quarter_turn(self.offset)
        return self.weight[:, None] * (passed[:, None, :2] / self.weight.sum() + turning)


def interfaces_of(joint: Joint, plane: int = 0) -> list[Interface]:
    stack, lower, upper = joint.stacks.planes
    pair = np.where(joint.stacks.sound[stack], lower * len(joint.plates) + upper, -1)
    found = []
    for key in np.unique(pair[pair >= 0]).tolist():
        planes = np.flatnonzero(pair == key)
        weight, points = joint.diameter[stack[planes]] ** 2, joint.stacks.position[stack[planes]]
        centre = weight @ points / weight.sum() if len(planes) > 1 else points[0]
        below, above = divmod(key, len(joint.plates))
        found.append(Interface(plane, below, above, planes, weight, centre, points - centre))
    return found
