"""The flat wall round some holes, as a plate: its outline, its steps, and the legs beyond it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import Part

from ..core.errors import GeometryError
from ..core.geometry.arrays import Flags, Floats, levels
from ..core.geometry.plane import Boundary, norm, quarter_turn, signed_area, unit
from ..core.geometry.surface import Plane
from ..core.model.plate import Holes, Layer, Plate
from ..core.words.language import tr
from .curves import Region, chain, flat_chain, loops_of, nest, to_array, to_vector
from .holes import Hole, Solid
from .patches import FLAT, FREE_FORM, TURNED, Patch

_SAME_LEVEL = 0.01  # mm
_FOOT = 0.1  # mm; a slice this thin on each face of the wall shows what stands on it
_MOST_SLICES = 36
_GENTLE = np.cos(np.radians(12))


@dataclass(frozen=True, eq=False)
class _Slice:
    regions: list[Region]
    bottom: float
    top: float

    @property
    def layer(self) -> Layer:
        return Layer(loops_of(self.regions), self.bottom, self.top)


def flat_plates(name: str, solid: Solid, plane: Plane, bottom: float, top: float) -> list[Plate]:
    """The separate pieces of a solid between two heights, with their holes as idle ones."""
    normal = plane.axes[2]
    holes = [hole for hole in solid.holes if abs(hole.axis @ normal) > 1 - 2e-5 and not hole.skins]
    middles = plane.to_local(np.array([hole.middle for hole in holes]).reshape(-1, 3))
    depths = np.array([hole.depth for hole in holes])
    mine = (middles[:, 2] + 0.4 * depths > bottom) & (middles[:, 2] - 0.4 * depths < top)
    halves = (middles[~mine, 2] + (bottom + top) / 2) / 2
    reach = halves[halves < bottom].max(initial=-np.inf), halves[halves > top].min(initial=np.inf)
    holes, centres = [holes[k] for k in np.flatnonzero(mine)], middles[mine, :2]
    filled = {patch for hole in holes for patch in hole.patches}
    sides = [
        patch for patch in solid.patches if patch not in filled and not patch.faces_along(normal)
    ]
    slices = _slices(name, sides, plane, (bottom, top), centres)
    wall = [cut for cut in slices if bottom < (cut.bottom + cut.top) / 2 < top]
    legs = tuple(cut.layer for cut in slices if cut not in wall)
    if not any(cut.regions for cut in wall):
        raise GeometryError(
            tr('The outline of "{name}" cannot be read. Try Part > Check geometry.', name=name)
        )
    # The widest slice is the outline, so that a thinner tail or a step is still part of the plate.
    widest = max(
        wall, key=lambda cut: round(sum(signed_area(outline) for outline, _ in cut.regions), 3)
    )
    plates = []
    for outline, cutouts in widest.regions:
        inside = np.flatnonzero(Boundary.of([outline]).contains(centres))
        plate = Plate(name, outline, bottom, top, tuple(cutouts), holes_of(holes, centres, inside))
        plate = replace(plate, slope=_slope(sides, plane, bottom, top), reach=reach)
        if len(wall) > 1:
            plate = replace(plate, layers=tuple(cut.layer for cut in wall))
        plates.append(_with_legs(plate, legs) if legs else plate)
    return plates


def _slope(sides: list[Patch], plane: Plane, bottom: float, top: float) -> float:
    """Of the wall's faces, where it tapers as the flanges of old sections do."""
    slopes = [0.0]
    for patch in sides:
        cosine = abs(float(patch.axis @ plane.axes[2]))
        if patch.kind == FLAT and cosine > _GENTLE:
            low, high = _heights(patch, plane)
            if low < top - _SAME_LEVEL and high > bottom + _SAME_LEVEL:
                slopes.append(float(np.sqrt(1 - cosine**2) / cosine))
    return max(slopes)


def holes_of(holes: Sequence[Hole], centres: Floats, rows: np.ndarray) -> Holes:
    sizes = np.array([(holes[k].diameter, holes[k].cut_area) for k in rows]).reshape(-1, 2)
    return Holes(centres[rows], sizes[:, 0], sizes[:, 1])


def _slices(
    name: str, sides: list[Patch], plane: Plane, wall: tuple[float, float], holes: Floats
) -> list[_Slice]:
    bottom, top = wall
    if not sides:
        return []
    reach = np.array([_heights(patch, plane) for patch in sides])
    upright = np.array([patch.runs_along(plane.axes[2]) for patch in sides])
    corners = to_array(vertex.Point for patch in sides for vertex in patch.face.Vertexes)
    marks = np.concatenate([reach.ravel(), plane.to_local(corners)[:, 2]])
    feet = [z for z in (bottom - _FOOT, top + _FOOT) if reach.min() < z < reach.max()]
    fixed = [bottom, top, *feet]
    marks = levels(marks[np.abs(marks[:, None] - fixed).min(axis=1) > _SAME_LEVEL], _SAME_LEVEL)[0]
    heights = np.sort(np.concatenate([marks, fixed]))

    # A slice stands for its whole layer, so sloping and curved faces need thinner ones.
    middle = (heights[:-1] + heights[1:]) / 2
    sloping = ((reach[~upright, :1] < middle) & (middle < reach[~upright, 1:])).any(axis=0)
    split = sloping & (np.diff(heights) > 3 * _FOOT)
    thirds = heights[:-1][split, None] + np.diff(heights)[split, None] * np.array([1 / 3, 2 / 3])
    heights = np.sort(np.concatenate([heights, thirds.ravel()]))
    while len(heights) > _MOST_SLICES + 1:
        merged = np.where(np.isin(heights[1:-1], fixed), np.inf, heights[2:] - heights[:-2])
        heights = np.delete(heights, 1 + np.argmin(merged))

    flat = plane.to_local(np.vstack([patch.rim for patch in sides]))[:, :2]
    low, high = flat.min(axis=0) - np.ptp(flat) - 1, flat.max(axis=0) + np.ptp(flat) + 1
    frame = np.array([low, (high[0], low[1]), high, (low[0], high[1]), low])
    slices = []
    for lower, upper in zip(heights[:-1].tolist(), heights[1:].tolist(), strict=True):
        # Just off the middle, where symmetric parts have their seams.
        level = lower + 0.4999 * (upper - lower)
        slack = np.where(upright, 0, 0.05 * np.ptp(reach, axis=1))
        crossing = np.flatnonzero((reach[:, 0] - slack < level) & (level < reach[:, 1] + slack))
        knife = Part.Face(Part.makePolygon([to_vector(p) for p in plane.to_global(frame, level)]))
        faces = [sides[k].face for k in crossing]
        edges = Part.makeCompound(faces).section(knife).Edges if faces else []
        loops, strands = flat_chain(plane, edges)
        if strands and len(holes):
            bridged, strands = chain([*strands, *_across_holes(strands, holes)])
            loops += bridged
        if strands and bottom < level < top:
            raise GeometryError(
                tr(
                    'The outline of "{name}" does not close round its holes. Repair the solid: '
                    "Part > Check geometry shows where.",
                    name=name,
                )
            )
        slices.append(_Slice(nest(loops), lower, upper))
    return slices


def _across_holes(strands: list[Floats], holes: Floats) -> list[Floats]:
    """A slice through a sloping face breaks off at each hole. These pieces fill the holes in."""
    ends = np.array([strand[end] for strand in strands for end in (0, -1)])
    owner = np.array([np.argmin(norm(holes - end)) for end in ends])
    return [pair for hole in np.unique(owner) if len(pair := ends[owner == hole]) == 2]


def _heights(patch: Patch, plane: Plane) -> tuple[float, float]:
    heights = plane.to_local(patch.rim)[:, 2]
    if patch.kind in (TURNED, FREE_FORM):  # a dome stands higher than its edges
        heights = np.concatenate([heights, plane.to_local(patch.samples[0])[:, 2]])
    return float(heights.min()), float(heights.max())


def _with_legs(plate: Plate, legs: tuple[Layer, ...]) -> Plate:
    """Marks the stretches of edge that a leg stands on: they are bends or roots, not free."""
    feet: list[Floats] = []
    for side in (
        [leg for leg in legs if leg.bottom >= plate.top],
        [leg for leg in legs[::-1] if leg.top <= plate.bottom],
    ):
        # A low lip or boss does not stop an edge from tearing.
        if sum(leg.top - leg.bottom for leg in side if leg.loops) >= plate.thickness - _SAME_LEVEL:
            feet += side[0].loops
    roots, inset = Boundary.of(feet), 0.1 * plate.thickness
    split = [_split_at(loop, roots, inset) for loop in (plate.outline, *plate.cutouts)]
    loops, bound = zip(*split, strict=True)
    return replace(
        plate, outline=loops[0], cutouts=loops[1:], bound=np.concatenate(bound), legs=legs
    )


def _split_at(loop: Floats, feet: Boundary, inset: float) -> tuple[Floats, Flags]:
    along = np.roll(loop, -1, axis=0) - loop
    inward = inset * unit(quarter_turn(along))
    side, _, fraction, _ = feet.crossings(loop + inward, along)
    length = norm(along)[side]
    keep = (fraction * length > inset) & ((1 - fraction) * length > inset)
    station: Floats = np.unique(
        np.concatenate([np.arange(len(loop)), (side + fraction)[keep].round(9)])
    )
    side = station.astype(np.intp)
    points = loop[side] + (station - side)[:, None] * along[side]
    return points, feet.contains((points + np.roll(points, -1, axis=0)) / 2 + inward[side])
