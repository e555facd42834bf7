"""The surface that a joint lies in: maps the core's flat coordinates to the model's and back."""

from dataclasses import dataclass
from typing import ClassVar, Protocol

import numpy as np

from .arrays import Floats


class Surface(Protocol):
    is_curved: ClassVar[bool]

    def to_global(self, points: Floats, height: Floats | float) -> Floats:
        """Model coordinates of flat points at a height above the surface."""

    def to_local(self, points: Floats) -> Floats:
        """Flat x, y and height of model points."""

    def axes_at(self, point: Floats) -> Floats:
        """Rows: the model directions of flat x, flat y and the normal, at a flat point."""

    def polyline(self, points: Floats, height: float) -> Floats:
        """A flat polyline as it is drawn on the surface."""


@dataclass(frozen=True, eq=False)
class Plane:
    origin: Floats
    axes: Floats  # rows: x, y and the normal; right-handed
    is_curved: ClassVar[bool] = False

    @classmethod
    def through(cls, origin: Floats, normal: Floats) -> "Plane":
        helper = np.eye(3)[np.argmin(np.abs(normal).round(6))]
        x = helper - normal * (helper @ normal)
        x /= np.linalg.norm(x)
        return cls(origin, np.array([x, np.cross(normal, x), normal]))

    def to_global(self, points: Floats, height: Floats | float) -> Floats:
        return self.origin + points @ self.axes[:2] + np.multiply.outer(height, self.axes[2])

    def to_local(self, points: Floats) -> Floats:
        return (points - self.origin) @ self.axes.T

    def axes_at(self, point: Floats) -> Floats:
        return self.axes

    def polyline(self, points: Floats, height: float) -> Floats:
        return self.to_global(points, height)


@dataclass(frozen=True, eq=False)
class Cylinder:
    """Flat x runs round the shell at `radius`, flat y along its axis, and height outwards."""

    origin: Floats
    axes: Floats  # rows: the tangent, the axis and the radial direction, where flat x is zero
    radius: float
    is_curved: ClassVar[bool] = True

    def _radial(self, x: Floats) -> Floats:
        angle = x / self.radius
        return np.multiply.outer(np.sin(angle), self.axes[0]) + np.multiply.outer(
            np.cos(angle), self.axes[2]
        )

    def to_global(self, points: Floats, height: Floats | float) -> Floats:
        outward = self._radial(points[..., 0]) * (self.radius + np.asarray(height))[..., None]
        return self.origin + outward + np.multiply.outer(points[..., 1], self.axes[1])

    def to_local(self, points: Floats) -> Floats:
        across, along, out = np.moveaxis((points - self.origin) @ self.axes.T, -1, 0)
        x = np.arctan2(across, out) * self.radius
        return np.stack([x, along, np.hypot(across, out) - self.radius], axis=-1)

    def axes_at(self, point: Floats) -> Floats:
        radial = self._radial(point[0])
        return np.array([np.cross(self.axes[1], radial), self.axes[1], radial])

    def polyline(self, points: Floats, height: float) -> Floats:
        steps = np.ceil(np.abs(np.diff(points[:, 0])) / self.radius / np.radians(5) + 1e-9)
        pieces = [
            np.linspace(start, end, int(count), endpoint=False)
            for start, end, count in zip(points, points[1:], steps, strict=False)
        ]
        return self.to_global(np.vstack([*pieces, points[-1:]]), height)


XY_PLANE = Plane(np.zeros(3), np.eye(3))
