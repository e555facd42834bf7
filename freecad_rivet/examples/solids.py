"""The solids that the examples are made of."""

from collections.abc import Iterable

import Part
from FreeCAD import Document, DocumentObject, Vector

Range = tuple[float, float]


def block(document: Document, label: str, x: Range, y: Range, z: Range) -> DocumentObject:
    """A Part::Box, whose sizes the user can edit."""
    box = document.addObject("Part::Box", "Plate")
    box.Label = label
    box.Length, box.Width, box.Height = (high - low for low, high in (x, y, z))
    box.Placement.Base = Vector(x[0], y[0], z[0])
    box.recompute()
    return box


def solid(document: Document, label: str, shape: Part.Shape) -> DocumentObject:
    obj = document.addObject("Part::Feature", "Plate")
    obj.Label, obj.Shape = label, shape
    obj.recompute()
    return obj


def prism(outline: Iterable[Range], z: Range) -> Part.Shape:
    corners = [Vector(x, y, z[0]) for x, y in outline]
    return Part.Face(Part.makePolygon([*corners, corners[0]])).extrude(Vector(0, 0, z[1] - z[0]))


def rectangle(x: Range, y: Range) -> list[Range]:
    return [(x[0], y[0]), (x[1], y[0]), (x[1], y[1]), (x[0], y[1])]


def with_holes(shape: Part.Shape, points: Iterable[Range], diameter: float) -> Part.Shape:
    bounds = shape.BoundBox
    drills = [
        Part.makeCylinder(diameter / 2, bounds.ZLength + 2, Vector(x, y, bounds.ZMin - 1))
        for x, y in points
    ]
    return shape.cut(Part.makeCompound(drills)).Solids[0]


def fused(*boxes: tuple[Range, Range, Range]) -> Part.Shape:
    """A rolled section, from the x, y and z of each of its walls."""
    first, *others = (prism(rectangle(x, y), z) for x, y, z in boxes)
    return first.fuse(others).removeSplitter().Solids[0]


def turned(shape: Part.Shape, axis: tuple[float, float, float], degrees: float) -> Part.Shape:
    copy = shape.copy()
    copy.rotate(Vector(), Vector(*axis), degrees)
    return copy


def shell(radii: Range, length: float, degrees: Range) -> Part.Shape:
    """Part of a tube along X. Angles run from the top."""
    corners = [Vector(x, 0, radius) for x, radius in rectangle((0, length), radii)]
    wall = Part.Face(Part.makePolygon([*corners, corners[0]]))
    wall.rotate(Vector(), Vector(1, 0, 0), degrees[0])
    return wall.revolve(Vector(), Vector(1, 0, 0), degrees[1] - degrees[0])
