"""From a joint's plate to a membrane: its region, its thickness and its elastic constants."""

from collections.abc import Callable
from functools import partial
from hashlib import blake2b

import numpy as np

from ..catalog.materials import Material
from ..geometry.arrays import Floats, expand_ranges
from ..geometry.plane import Boundary, norm
from ..model.joint import Joint
from ..model.plate import Holes, Plate
from ..words import text
from ..words.units import MPa
from .mesh import mesh_region
from .region import MOST_NODES, Region, too_large
from .sizing import ROUND_A_HOLE
from .solver import Membrane

STEEL_MODULUS, STEEL_POISSON = 210_000.0, 0.3
_THINNEST = 0.05  # of the wall; a bevel would otherwise run out to no stiffness at all
_INSET = 0.02  # mm


def modulus_of(material: Material | None) -> MPa:
    return material.modulus if material and material.modulus else STEEL_MODULUS


def poisson_of(material: Material | None) -> float:
    return material.poisson if material and material.poisson else STEEL_POISSON


def region_of(plate: Plate, holes: Holes, spots: Floats | None = None) -> Region:
    spots = np.empty((0, 3)) if spots is None else spots
    if plate.layers:
        size = min(holes.diameter.min(initial=np.inf), spots[:, 2].min(initial=np.inf))
        spots = np.vstack([spots, _steps(plate, float(size))])
    loops = (plate.outline, *plate.cutouts)
    return Region(plate.name, loops, holes.centre, holes.diameter / 2, plate.ring, spots)


def _steps(plate: Plate, size: float) -> Floats:
    """Fine spots along the steps in thickness, which the elements' edges do not follow."""
    wall = plate.wall
    size = max(size, float(norm(plate.edges.end - plate.edges.start).sum()) / 400)
    count = np.ceil(norm(wall.end - wall.start) / size).astype(np.intp)
    side, k = expand_ranges(0 * count, count)
    points = wall.start[side] + (wall.end - wall.start)[side] * ((k + 0.5) / count[side])[:, None]
    points = points[norm(plate.edges.nearest(points) - points) > size / 4]
    return np.column_stack([points, np.full(len(points), size)])


def thickness_at(plate: Plate, points: Floats) -> Floats:
    whole = plate.thickness * plate.remaining
    if not plate.layers:
        return np.full(len(points), whole)
    found = _depth(plate.wall, points)
    # On the outline itself, the side with material counts.
    for nudge in _INSET * np.array([[1, 1], [-1, 1], [1, -1], [-1, -1]]):
        thin = np.flatnonzero(found < whole * (1 - 1e-9))
        found[thin] = np.maximum(found[thin], _depth(plate.wall, points[thin] + nudge))
    return np.maximum(found, _THINNEST * whole)


def _depth(wall: Boundary, points: Floats) -> Floats:
    line, segment, distance, sense = wall.crossings(points, np.array([1.0, 0.01234567]))
    steps = sense * (distance > 0) * wall.thickness[segment]
    return np.bincount(line, steps, len(points)).astype(float)


def membrane_of(
    joint: Joint,
    index: int,
    region: Region,
    fineness: float = 1,
    round_a_hole: float = ROUND_A_HOLE,
    tick: Callable[[], None] = lambda: None,
    room: int = MOST_NODES,
) -> Membrane:
    """`room` is the number of nodes that the joint may still have."""
    plate = joint.plates[index]
    region.check(lambda point: text.point(joint.point_on(index, point)))
    mesh = mesh_region(region, fineness, round_a_hole, tick)
    if len(mesh.nodes) > room:
        raise too_large([plate.name])
    poisson = poisson_of(plate.material)
    return Membrane(mesh, partial(thickness_at, plate), poisson, plate.ring, tick)


def content_key(plate: Plate, *more: Floats | float) -> bytes:
    """Equal for plates that give the same membrane, whatever their name or height."""
    numbers = [plate.thickness * plate.remaining, poisson_of(plate.material), plate.ring]
    steps = [plate.wall.start, plate.wall.end, plate.wall.thickness] if plate.layers else []
    digest = blake2b(digest_size=16)
    for item in (np.array(numbers), plate.outline, *plate.cutouts, *steps, *more):
        array = np.asarray(item, float).round(8) + 0.0  # adding zero makes -0.0 plain
        digest.update(repr(array.shape).encode() + array.tobytes())
    return digest.digest()
