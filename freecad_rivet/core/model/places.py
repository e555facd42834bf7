"""Where loads and supports act: faces, edges and vertices of parts."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..geometry.arrays import Floats
from ..words.units import Vector3


@dataclass(frozen=True, eq=False)
class Place:
    part: int
    points: Floats  # spread over it
    weights: Floats  # the area or length that each stands for
    outline: Floats  # points on its edges
    normal: Floats | None = None  # outward, of a flat face
    is_face: bool = True
    element: str = ""  # as FreeCAD names it now
    guessed: bool = False

    @cached_property
    def centre(self) -> Floats:
        return np.asarray(np.average(self.points, axis=0, weights=self.weights))


@dataclass(frozen=True)
class PlacedLoad:
    """A force given by its size pulls along the outward normal; so turns a moment about it."""

    name: str
    places: tuple[Place, ...]  # several share it as one section would
    force: Vector3 | float = 0.0
    moment: Vector3 | float = 0.0
    at: Vector3 | None = None

    @property
    def centre(self) -> Floats:
        weights = [place.weights.sum() for place in self.places]
        return np.asarray(np.average([p.centre for p in self.places], axis=0, weights=weights))


def spread(points: Floats, weights: Floats, force: Floats, moment: Floats) -> Floats:
    """A force and its moment about the origin, as the forces and couples that the points take.

    The forces vary linearly, as on a beam's section. What they cannot give, such as a moment
    about an edge, is left as couples.
    """
    share = weights / weights.sum()
    centre = share @ points
    arm = points - centre
    second = (arm.T * share) @ arm
    inertia = np.trace(second) * np.eye(3) - second
    turning = moment - np.cross(centre, force)
    turn = np.linalg.pinv(inertia, 1e-9) @ turning if np.trace(second) > 1e-9 else np.zeros(3)
    return share[:, None] * np.hstack(
        [force + np.cross(turn, arm), np.broadcast_to(turning - inertia @ turn, arm.shape)]
    )
