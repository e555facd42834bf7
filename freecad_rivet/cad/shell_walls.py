"""The wall of a cylindrical shell, unrolled into a plate."""

from collections.abc import Collection, Sequence

import numpy as np

from ..core.errors import GeometryError
from ..core.geometry.arrays import Floats
from ..core.geometry.plane import Boundary, norm, signed_area, unit, wound
from ..core.geometry.surface import Cylinder
from ..core.model.plate import Plate
from ..core.words.language import tr
from .curves import chain, edge_points, straightened
from .flat_walls import holes_of
from .holes import Hole, Solid
from .patches import CYLINDER, EXTRUDED, FLAT, Patch


def cylinder_through(skin: Patch, points: Floats, radius: float, upward: Floats) -> Cylinder:
    """The surface to unroll, cut open in the widest gap between the points."""
    axis = skin.axis if skin.axis @ upward >= 0 else -skin.axis
    radial = unit(np.cross(axis, np.cross(points[0] - skin.point, axis)))
    trial = Cylinder(skin.point, np.array([np.cross(axis, radial), axis, radial]), 1.0)
    angles = np.sort(trial.to_local(points)[:, 0])
    gaps = np.diff(angles, append=angles[0] + 2 * np.pi)
    widest = int(np.argmax(gaps.round(6)))
    front = angles[widest] + gaps[widest] / 2 + np.pi
    return Cylinder(skin.point, trial.axes_at(np.array([front, 0.0])), radius)


def shell_plates(
    name: str,
    solid: Solid,
    skins: Sequence[Patch],
    surface: Cylinder,
    heights: tuple[float, float],
    inside: Floats,
    riveted: Collection[Hole] = (),
) -> list[Plate]:
    """The wall whose outer faces include `skins`, laid so that it covers the flat points `inside`.

    A sheet whose two ends meet under a strap is laid twice, once for each end.
    """
    plates: list[Plate] = []
    for _ in range(4):
        plate = _laid(name, solid, skins, surface, heights, inside[len(inside) // 2], riveted)
        covered = Boundary.of([plate.outline]).contains(inside)
        if covered[len(inside) // 2]:
            plates.append(plate)
        covered[len(inside) // 2] = True
        if not len(inside := inside[~covered]):
            break
    return plates


def _laid(
    name: str,
    solid: Solid,
    skins: Sequence[Patch],
    surface: Cylinder,
    heights: tuple[float, float],
    inside: Floats,
    riveted: Collection[Hole],
) -> Plate:
    turn = 2 * np.pi * surface.radius
    skin = _whole_skin(solid, skins, surface)
    holes = [hole for hole in solid.holes if hole.skins and hole.skins[1] in skin]
    filled = {patch for hole in holes for patch in hole.patches}
    edges = [
        edge
        for patch in skin
        for edge, other in solid.neighbours(patch)
        if other not in skin and other not in filled
    ]
    error = max(0.004, 2e-5 * surface.radius)
    loops, strands = chain([edge_points(edge, error) for edge in edges])
    flat = [_unrolled(loop, surface) for loop in loops]
    rims = [loop for loop in flat if abs(loop[-1, 0] - loop[0, 0]) > turn / 2]
    closed = sorted(
        (loop[:-1] for loop in flat if not any(loop is rim for rim in rims)),
        key=lambda loop: -abs(signed_area(loop)),
    )
    if strands or len(rims) not in (0, 2) or not flat:
        raise GeometryError(
            tr('The shell "{name}" cannot be unrolled. Try Part > Check geometry.', name=name)
        )

    bound = None
    if rims:
        lower, upper = sorted(
            (_one_turn(rim, turn) for rim in rims), key=lambda rim: rim[:, 1].mean()
        )
        outline = np.vstack([lower, upper[::-1]])
        bound = np.isin(np.arange(len(outline)), [len(lower) - 1, len(outline) - 1])
    else:
        outline = straightened(_placed(closed.pop(0), turn, inside, heights[1])[:, :2])
    middle = (outline[:, 0].min() + outline[:, 0].max()) / 2

    def onto_outline(points: Floats) -> Floats:
        return np.asarray(
            points[..., :2]
            - [turn, 0] * np.round((points[..., :1].mean(axis=-2, keepdims=True) - middle) / turn)
        )

    cutouts = tuple(wound(straightened(onto_outline(loop)), False) for loop in closed)
    if bound is not None:
        bound = np.concatenate([bound, np.zeros(sum(map(len, cutouts)), dtype=bool)])
    local = surface.to_local(np.array([hole.middle for hole in holes]).reshape(-1, 3))
    # Where a sheet laps itself, its other end lies at the same angle but another height.
    here = (local[:, 2] > heights[0]) & (local[:, 2] < heights[1])
    centres = local[:, :2].copy()
    elsewhere = ~(here & Boundary.of([wound(outline, True)]).contains(centres))
    centres[elsewhere, 0] += turn * np.sign(middle - centres[elsewhere, 0])
    covered = Boundary.of([wound(outline, True)]).contains(centres)
    centres[~covered] = local[~covered, :2]
    other_end = elsewhere & np.array([hole in riveted for hole in holes], dtype=bool)
    idle = holes_of(holes, centres, np.flatnonzero(~other_end))
    return Plate(name, outline, heights[0], heights[1], cutouts, idle, bound=bound, ring=bool(rims))


def _whole_skin(solid: Solid, seeds: Sequence[Patch], surface: Cylinder) -> dict[Patch, None]:
    """The faces that continue the seeds round the shell and look the same way."""

    def outwardness(patch: Patch) -> float:
        points, normals = patch.samples
        radial = unit(np.cross(surface.axes[1], np.cross(points - surface.origin, surface.axes[1])))
        return float(np.median((normals * radial).sum(axis=1)))

    sense = np.sign(outwardness(seeds[0]))
    skin, waiting = dict.fromkeys(seeds), list(dict.fromkeys(seeds))
    while waiting:
        for _, other in solid.neighbours(waiting.pop()):
            lengthwise = other.kind in (FLAT, CYLINDER, EXTRUDED) and other.runs_along(
                surface.axes[1]
            )
            if other not in skin and lengthwise and sense * outwardness(other) > 0.5:
                skin[other] = None
                waiting.append(other)
    return skin


def _unrolled(loop: Floats, surface: Cylinder) -> Floats:
    """Flat x, y and height, with the first point again at the end and no jump of a turn."""
    local = surface.to_local(np.vstack([loop, loop[:1]]))
    local[:, 0] = np.unwrap(local[:, 0] / surface.radius) * surface.radius
    return local


def _one_turn(rim: Floats, turn: float) -> Floats:
    """A rim from x = -turn/2 to turn/2."""
    x = (rim[:-1, 0] + turn / 2) % turn - turn / 2
    x = np.unique(np.concatenate([x[np.abs(x) < turn / 2 - 1e-3], [-turn / 2, turn / 2]]))
    y = np.interp(x, rim[:-1, 0], rim[:-1, 1], period=turn)
    slope = np.diff(y) / np.maximum(np.diff(x), 1e-12)
    corner = np.concatenate([[True], np.abs(np.diff(slope)) > 1e-6, [True]])
    return np.stack([x, y], axis=1)[corner]


def _placed(loop: Floats, turn: float, inside: Floats, top: float) -> Floats:
    """The outline, moved by whole turns until it covers `inside` at the right height."""

    def misfit(moved: Floats) -> tuple[bool, float]:
        covers = Boundary.of([wound(moved[:, :2], True)]).contains(inside[None])[0]
        return not covers, abs(moved[np.argmin(norm(moved[:, :2] - inside)), 2] - top)

    return min((loop + np.array([k * turn, 0, 0]) for k in range(-2, 3)), key=misfit)
