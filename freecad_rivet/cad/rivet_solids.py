"""Rivets as solids. Those of one size share one shape, so a thousand cost little more than one."""

from dataclasses import dataclass
from functools import lru_cache

import FreeCAD
import Part

from ..core.catalog.rivets import (
    BLIND,
    COUNTERSUNK,
    CYLINDRICAL,
    PAN,
    RAISED,
    SOLID,
    RivetSize,
    RivetType,
)
from ..core.results.records import Rivet

_UP = FreeCAD.Vector(0, 0, 1)
Corner = tuple[float, float]  # radius and height


@dataclass(frozen=True)
class _Arc:
    through: Corner
    to: Corner


def rivet_compound(rivets: list[Rivet], kind: RivetType, flip: bool) -> Part.Shape:
    """Factory heads lie on the last plate of each stack, or with `flip` on the first."""
    sizes = {(rivet.diameter, round(rivet.grip, 4)) for rivet in rivets}
    shapes = {(d, grip): _rivet(kind.head, kind.body, kind.size(d), grip) for d, grip in sizes}
    return Part.Compound(
        [
            placed(
                shapes[rivet.diameter, round(rivet.grip, 4)],
                FreeCAD.Vector(*rivet.position),
                FreeCAD.Vector(*rivet.axis) * (-1 if flip else 1),
            )
            for rivet in rivets
            if rivet.state != "missing"
        ]
    )


def placed(shape: Part.Shape, position: FreeCAD.Vector, axis: FreeCAD.Vector) -> Part.Shape:
    """The same shape, not a copy of it, with its z turned along `axis`."""
    twin = Part.Shape(shape)
    twin.Placement = FreeCAD.Placement(position, FreeCAD.Rotation(_UP, axis))
    return twin


def _dome(radius: float, base: float, height: float, hollow: float = 0.0) -> tuple[Corner, Corner]:
    """A point halfway up a ball's cap, and its crown or where a bore cuts that off."""
    ball = (radius**2 + height**2) / (2 * abs(height))

    def level(r: float) -> float:
        return base + height - (ball - max(ball**2 - r**2, 0) ** 0.5) * (1 if height > 0 else -1)

    middle = (radius + hollow) / 2
    return (middle, level(middle)), (hollow, level(hollow))


def _formed_head(body: str, size: RivetSize, base: float, hollow: float) -> list[Corner | _Arc]:
    """From the axis out to the shank, under the stack."""
    d = size.diameter
    if body != SOLID:  # a rolled-over rim, or a blind rivet's bulge
        rim, depth = 0.7 * d, (0.5 if body == BLIND else 0.25) * d
        pocket = base + min(d / 4, -base)
        start: list[Corner | _Arc] = [] if body == BLIND else [(0, pocket), (hollow, pocket)]
        bulge = [(hollow, base - depth), (0.85 * rim, base - depth), (rim, base)]
        return [*start, *bulge, (d / 2, base)]
    if size.hole:  # aircraft rivets are bucked flat, 1.5 d by 0.5 d
        return [(0, base - d / 2), (0.75 * d, base - d / 2), (0.75 * d, base), (d / 2, base)]
    radius = min(0.8 * d, size.head_diameter / 2)
    middle, crown = _dome(radius, base, -0.6 * d)
    return [crown, _Arc(middle, (radius, base)), (d / 2, base)]


def _factory_head(
    head: str, size: RivetSize, top: float, hollow: float, grip: float
) -> list[Corner | _Arc]:
    """From the shank back to the axis, over the stack."""
    shank, radius, height = size.diameter / 2, size.head_diameter / 2, size.head_height
    if head in (COUNTERSUNK, RAISED):
        end = (hollow, top) if head == COUNTERSUNK else _Arc(*_dome(radius, top, shank / 2, hollow))
        return [(shank, top - min(height, 0.99 * grip)), (radius, top), end]
    if head in (PAN, CYLINDRICAL):
        crown = radius if head == CYLINDRICAL else (radius + 2 * shank) / 3
        return [(shank, top), (radius, top), (crown, top + height), (hollow, top + height)]
    dome = _Arc(*_dome(radius, top, min(height, 0.95 * radius), hollow))
    return [(shank, top), (radius, top), dome]


@lru_cache(maxsize=64)
def _rivet(head: str, body: str, size: RivetSize, grip: float) -> Part.Shape:
    hollow = (size.bore or 0.6 * size.diameter) / 2 if body != SOLID else 0.0
    steps = _formed_head(body, size, -grip / 2, hollow)
    steps += _factory_head(head, size, grip / 2, hollow * (body == BLIND), grip)
    return revolved(steps)


def revolved(steps: list[Corner | _Arc]) -> Part.Shape:
    """The solid that a closed profile sweeps about z."""

    def point(corner: Corner) -> FreeCAD.Vector:
        return FreeCAD.Vector(corner[0], 0, corner[1])

    assert not isinstance(steps[0], _Arc)
    edges, here = [], point(steps[0])
    for step in [*steps[1:], steps[0]]:
        target = point(step.to if isinstance(step, _Arc) else step)
        if isinstance(step, _Arc):
            edges.append(Part.Arc(here, point(step.through), target).toShape())
        elif (target - here).Length > 1e-7:
            edges.append(Part.makeLine(here, target))
        here = target
    solid = Part.Face(Part.Wire(edges)).revolve(FreeCAD.Vector(), _UP, 360).Solids[0]
    return solid if solid.Volume > 0 else solid.reversed()
