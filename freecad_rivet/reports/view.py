"""A joint laid flat and turned square to the page. Drawings, templates and tables share it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..core.geometry.arrays import Floats
from ..core.geometry.plane import norm
from ..core.geometry.surface import Cylinder
from ..core.model.joint import Joint

_DIRECTIONS_TRIED = 12
_TALL = 2.5  # a group this much taller than wide is laid on its side


@dataclass(frozen=True, eq=False)
class View:
    """Seen from the side of the factory heads; a shell from outside."""

    joint: Joint
    frame: Floats  # rows: the page's right and up, in the joint's flat coordinates

    @classmethod
    def of(cls, joint: Joint, flip: bool = False) -> "View":
        from_below = flip and not isinstance(joint.surface, Cylinder)
        along = _square_direction(joint)
        rights = np.array([along, -along, [-along[1], along[0]], [along[1], -along[0]]])
        spans = np.ptp(joint.stacks.position @ rights.T, axis=0)
        slack = 8 * joint.diameter.max()
        rights = rights[_TALL * (spans + slack) >= spans.max() + slack]
        ups = rights[:, ::-1] * (-1, 1) * (-1 if from_below else 1)
        # The model's X to the right and its Y or Z up, as far as the joint allows.
        axes = joint.surface.axes_at(joint.centroid)[:2]
        best = np.argmax((rights @ axes @ (1, 0.3, 0.1) + ups @ axes @ (0, 1.1, 1.2)).round(6))
        return cls(joint, np.array([rights[best], ups[best]]))

    @property
    def is_shell(self) -> bool:
        return isinstance(self.joint.surface, Cylinder)

    @property
    def from_below(self) -> bool:
        return bool(np.linalg.det(self.frame) < 0)

    @cached_property
    def axes(self) -> Floats:
        """Rows: the model's directions of right, up and towards the viewer."""
        right, up = self.frame @ self.joint.surface.axes_at(self.joint.centroid)[:2]
        return np.array([right, up, np.cross(right, up)])

    @cached_property
    def rivets(self) -> Floats:
        return self.turned(self.joint.stacks.position)

    def turned(self, flat: Floats) -> Floats:
        return flat @ self.frame.T

    def from_model(self, points: Sequence[Sequence[float]]) -> Floats:
        """Model points that follow one another, as those of a section do."""
        surface = self.joint.surface
        flat = surface.to_local(np.array(points, dtype=float).reshape(-1, 3))[:, :2]
        if isinstance(surface, Cylinder):
            turn, x = 2 * np.pi * surface.radius, self.joint.stacks.position[:, 0]
            flat[:, 0] = np.unwrap(flat[:, 0], period=turn)
            flat[:, 0] -= turn * np.round((flat[:, 0].mean() - (x.min() + x.max()) / 2) / turn)
        return self.turned(flat)

    def outlines(self, plate: int) -> list[Floats]:
        """The outline, then the cut-outs."""
        own = self.joint.plates[plate]
        sense = -1 if self.from_below else 1  # so that the material stays on the left
        return [self.turned(loop)[::sense] for loop in (own.outline, *own.cutouts)]


def _square_direction(joint: Joint) -> Floats:
    """Along an edge or a line of rivets, so that the rivets need the fewest dimensions."""
    if isinstance(joint.surface, Cylinder):
        return np.array([1.0, 0.0])
    points = joint.stacks.position
    edges = np.vstack([np.roll(p.outline, -1, axis=0) - p.outline for p in joint.plates])
    edges = edges[np.argsort(-norm(edges).round(3), kind="stable")[:_DIRECTIONS_TRIED]]
    steps = points - points[0]
    steps = steps[np.argsort(norm(steps).round(3), kind="stable")[1:5]]
    ways = np.vstack([edges, steps])
    ways = ways[norm(ways) > 1e-6]
    ways = ways / norm(ways)[:, None]

    def lines(way: Floats) -> int:
        turned = np.sort(points @ np.array([way, (-way[1], way[0])]).T, axis=0)
        return int((np.diff(turned, axis=0) > 0.02).sum())

    # A line of rivets must save a good deal before the plates are drawn askew for it.
    costs = [
        lines(way) * (1 if k < len(edges) else 1.5) + (k >= len(edges))
        for k, way in enumerate(ways)
    ]
    return np.asarray(ways[int(np.argmin(costs))])
