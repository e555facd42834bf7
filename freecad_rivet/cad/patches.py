"""What each face really is, be it stored as an exact surface or as a B-spline."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import Part

from ..core.geometry.arrays import Floats
from ..core.geometry.plane import norm, unit
from ..core.geometry.surface import Plane
from .curves import circle_through, cross3, to_array

FLAT, CYLINDER, TURNED, EXTRUDED, FREE_FORM = "flat", "cylinder", "turned", "extruded", "free-form"
PARALLEL = 2e-3  # radians


@dataclass(eq=False)
class Patch:
    """A face. `axis` is the outward normal of a flat one, and else the axis through `point`."""

    face: Part.Face
    kind: str
    point: Floats
    axis: Floats
    low: float = 0.0  # how far it reaches along the axis, from `point`
    high: float = 0.0
    least_radius: float = 0.0
    most_radius: float = 0.0
    sweep: float = 0.0  # radians round the axis
    hollow: bool = False  # the material lies outside

    @cached_property
    def samples(self) -> tuple[Floats, Floats]:
        """Points and outward normals over the face's parameters."""
        return _samples(self.face)

    @cached_property
    def rim(self) -> Floats:
        """Points on its outer edges."""
        edges = (self.face.OuterWire if self.kind == FLAT else self.face).Edges
        return np.vstack([to_array(e.discretize(17)) for e in edges if not e.Degenerated])

    @cached_property
    def some_corners(self) -> Floats:
        corners = self.face.Vertexes
        return to_array(corner.Point for corner in corners[:: len(corners) // 8 + 1])

    def runs_along(self, direction: Floats) -> bool:
        if self.kind == FLAT:
            return bool(abs(self.axis @ direction) < PARALLEL)
        return self.kind in (CYLINDER, EXTRUDED) and bool(
            norm(cross3(self.axis, direction)) < PARALLEL
        )

    def faces_along(self, direction: Floats) -> bool:
        return self.kind == FLAT and bool(norm(cross3(self.axis, direction)) < PARALLEL)


def surface_of(face: Part.Face) -> "Part.GeometrySurface | None":
    try:
        return face.Surface
    except TypeError:  # a kind that FreeCAD's Python has no class for
        return None


def read_patch(face: Part.Face) -> Patch:
    surface = surface_of(face)
    u0, u1, v0, v1 = face.ParameterRange
    if isinstance(surface, Part.Plane):
        point, normal = to_array([surface.value(u0, v0), face.normalAt(u0, v0)])
        return Patch(face, FLAT, point, normal)
    if not isinstance(surface, Part.Cylinder | Part.Cone):
        return _fitted(face)
    centre, axis = surface.Center, surface.Axis
    if isinstance(surface, Part.Cylinder):  # its v is the distance along its axis
        hollow = face.normalAt(u0, v0).dot(surface.value(u0, v0) - centre) < 0
        point, direction = np.array(((centre.x, centre.y, centre.z), (axis.x, axis.y, axis.z)))
        radius = surface.Radius
        return Patch(face, CYLINDER, point, direction, v0, v1, radius, radius, u1 - u0, hollow)
    first, last = face.valueAt(u0, v0) - centre, face.valueAt(u0, v1) - centre
    low, high = first.dot(axis), last.dot(axis)
    radial = (first + last - axis * (low + high)) * 0.5
    hollow = face.normalAt(u0, (v0 + v1) / 2).dot(radial) < 0
    least, most = sorted([(first - axis * low).Length, (last - axis * high).Length])
    point, direction = to_array([centre, axis])
    low, high = sorted([low, high])
    return Patch(face, TURNED, point, direction, low, high, least, most, u1 - u0, hollow)


def _samples(face: Part.Face) -> tuple[Floats, Floats]:
    u0, u1, v0, v1 = face.ParameterRange
    steps = (0.03, 0.21, 0.42, 0.6, 0.79, 0.97)
    grid = [(u0 + (u1 - u0) * a, v0 + (v1 - v0) * b) for a in steps for b in steps]
    return to_array(face.valueAt(*uv) for uv in grid), to_array(face.normalAt(*uv) for uv in grid)


def _fitted(face: Part.Face) -> Patch:
    try:
        points, normals = _samples(face)
    except Part.OCCError:  # no normal somewhere
        return Patch(
            face, FREE_FORM, to_array([face.BoundBox.Center])[0], np.array([0.0, 0.0, 1.0])
        )
    middle = points.mean(axis=0)
    if np.ptp(normals, axis=0).max() < 1e-4:
        return Patch(face, FLAT, middle, unit(normals.mean(axis=0)))
    _, spread, axes = np.linalg.svd(normals, full_matrices=False)
    if spread[2] < min(PARALLEL * spread[0], 0.02 * spread[1]):
        plane = Plane.through(middle, axes[2])
        centre, radius, misfit = circle_through(plane.to_local(points)[:, :2])
        patch = Patch(face, EXTRUDED, plane.to_global(centre, 0.0), axes[2])
        if misfit < min(0.01 * radius, 0.02 + 1e-3 * radius):
            patch.kind = CYLINDER
            # An approximation wavers about the size that was drawn.
            drawn = round(radius * 40) / 40
            radius = drawn if abs(drawn - radius) < 2 * misfit + 1e-6 else radius
        _measure(patch, points, normals)
        patch.least_radius = patch.most_radius = radius
        return patch
    # Every normal of a turned surface meets its axis: c·(p × n) + m·n = 0.
    turning = np.cross(points - middle, normals)
    offset = np.linalg.lstsq(normals, -turning, rcond=None)[0]
    _, misfits, axes = np.linalg.svd(turning + normals @ offset, full_matrices=False)
    size = float(norm(points - middle).max())
    axis = axes[2]
    if misfits[0] < 1e-3 * size:  # a ball turns about any axis
        axis = unit(normals.mean(axis=0)) if norm(normals.mean(axis=0)) > 0.1 else axis
    patch = Patch(face, FREE_FORM, middle + np.cross(axis, offset @ axis), axis)
    if misfits[2] < 0.01 * size:
        patch.kind = TURNED
        _measure(patch, points, normals)
    return patch


def _measure(patch: Patch, points: Floats, normals: Floats) -> None:
    plane = Plane.through(patch.point, patch.axis)
    rim, inner = plane.to_local(patch.rim), plane.to_local(points)
    patch.low, patch.high = float(rim[:, 2].min()), float(rim[:, 2].max())
    radii = norm(rim[:, :2])
    patch.least_radius, patch.most_radius = float(radii.min()), float(radii.max())
    if any(edge.Degenerated for edge in patch.face.Edges):
        patch.least_radius = 0.0
    patch.hollow = bool((inner[:, :2] * (normals @ plane.axes[:2].T)).sum() < 0)
    # The edges run round once on the way out and once on the way back.
    angles = np.unwrap(np.arctan2(rim[:, 1], rim[:, 0]).reshape(-1, 17), axis=1)
    patch.sweep = float(np.abs(np.diff(angles, axis=1)).sum() / 2)
