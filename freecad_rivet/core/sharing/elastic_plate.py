"""How a plate stretches between its rivets, without the give of each rivet's own hole.

A rivet's flexibility is measured as the slip of a joint less the stretch of its plates as plain
bars. So the membrane here has its sound holes filled, and each rivet acts on a patch just wide
enough that a strip of it stretches like such a bar.
"""

from collections import OrderedDict
from typing import Any

import numpy as np

from ..geometry.arrays import Floats, expand_ranges
from ..geometry.plane import frame_along, norm, quarter_turn
from ..loads.forces import Forces
from ..membrane.elements import GAUSS_POINTS, shapes
from ..membrane.ends import Reaction, ends_of
from ..membrane.libraries import point_tree, scipy
from ..membrane.plates import content_key, membrane_of, modulus_of, region_of
from ..membrane.solver import Membrane
from ..model.joint import Joint
from ..model.orientation import plate_axes
from ..model.plate import Holes, Plate

# The patch's radius over the strip's width, at which its mean travel is that of the bar.
PATCH = 0.42
# In hole diameters. Past these, the plate's give round a rivet is no part of a test strip's.
_STRIP_WIDTHS = (2.0, 12.0)
_ELEMENTS_A_RADIUS = 1.8
_ROUND_AN_OPEN_HOLE = 12
_MOST_NODES_KEPT = 60_000

_recent: OrderedDict[bytes, tuple[Membrane, Any]] = OrderedDict()


class ElasticPlate:
    def __init__(self, joint: Joint, rigid: Forces, index: int) -> None:
        plate, stacks = joint.plates[index], joint.stacks
        rows, holes = stacks.in_plate(index)
        sound = stacks.sound[rows]
        self.rows = rows[sound]
        filled, empty = (
            Holes(holes.centre[k], holes.diameter[k], holes.cut_area[k]) for k in (sound, ~sound)
        )
        points = stacks.position[self.rows]
        self._membrane, self._patches = _model(joint, index, points, filled, empty + plate.idle)
        self._reaction = Reaction(self._membrane, ends_of(joint, rigid, index), points.mean(axis=0))
        self._modulus = modulus_of(plate.material)

    def travel(self, pushes: Floats) -> Floats:
        """How far the rivets of `rows` move under these forces, relative to the plate's end."""
        loads = (self._patches.T @ pushes.ravel()).reshape(-1, 2)
        loads = self._membrane.balanced(loads + self._reaction.to(loads))
        moved = self._reaction.relative(self._membrane.displacements(loads))
        return np.asarray(self._patches @ moved.ravel()).reshape(-1, 2) / self._modulus


def _model(
    joint: Joint, index: int, points: Floats, filled: Holes, empty: Holes
) -> tuple[Membrane, Any]:
    """Recent plates are kept, since a joint is usually checked again with another load."""
    plate = joint.plates[index]
    key = content_key(plate, points, filled.diameter, empty.centre, empty.diameter)
    if key in _recent:
        _recent.move_to_end(key)
        return _recent[key]
    radius = _patch_radii(plate, filled, points)
    region = region_of(plate, empty, np.column_stack([points, radius / _ELEMENTS_A_RADIUS]))
    membrane = membrane_of(joint, index, region, round_a_hole=_ROUND_AN_OPEN_HOLE)
    model = _recent[key] = membrane, _patches(membrane, points, radius)
    while sum(len(kept.mesh.nodes) for kept, _ in _recent.values()) > _MOST_NODES_KEPT:
        _recent.popitem(last=False)
    return model


def _patch_radii(plate: Plate, holes: Holes, points: Floats) -> Floats:
    radius = PATCH * _strip_widths(plate, holes)
    # Farther, a patch could reach across a slot.
    radius = np.minimum(radius, 2 * norm(plate.edges.nearest(points) - points))
    return np.maximum(radius, holes.diameter / 2)


def _strip_widths(plate: Plate, holes: Holes) -> Floats:
    """The plate's width for each rivet of a row, along whichever of its axes gives less."""
    widths = []
    for axis in plate_axes(plate)[:2]:
        frame = frame_along(axis)
        centre = holes.centre @ frame
        line, _, distance, sense = plate.edges.turned(frame).crossings(centre, np.array([0.0, 1.0]))
        x = np.sort(centre[:, 0])
        first, stop = np.searchsorted(x, centre[:, 0] + np.outer([-1, 1], holes.diameter))
        hole, other = expand_ranges(first, stop)
        # A rivet counts less the farther it is out of the row, so that nothing jumps.
        count = np.bincount(hole, 1 - np.abs(x[other] - centre[hole, 0]) / holes.diameter[hole])
        widths.append(np.bincount(line, sense * distance, len(holes)) / count)
    return np.clip(np.min(widths, axis=0), *np.multiply.outer(_STRIP_WIDTHS, holes.diameter))


def _patches(membrane: Membrane, points: Floats, radius: Floats) -> Any:
    """The matrix from the nodes' displacements to the rivets'.

    A rivet follows the rigid motion that best fits its patch, so the loads on a patch that an
    edge cuts short still have their resultant on the rivet.
    """
    sparse, mesh = scipy("sparse"), membrane.mesh
    gauss = membrane.gauss_points.reshape(-1, 2)
    near = point_tree(gauss).query_ball_point(points, radius)
    rivet = np.repeat(np.arange(len(points)), [len(found) for found in near])
    sample = np.concatenate(list(near)).astype(np.intp)
    offset = (gauss[sample] - points[rivet]) / radius[rivet, None]
    weight = membrane.volume.ravel()[sample] * (1 - norm(offset) ** 2) ** 2
    motion = np.zeros((len(sample), 2, 3))
    motion[:, :, :2], motion[:, :, 2] = np.eye(2), quarter_turn(offset)
    weighted = weight[:, None, None] * motion.swapaxes(1, 2)
    normal = np.zeros((len(points), 3, 3))
    np.add.at(normal, rivet, weighted @ motion)
    fit = np.linalg.inv(normal)[rivet, :2] @ weighted
    first = np.searchsorted(rivet, np.arange(len(points) + 1))
    from_gauss = sparse.bsr_matrix((fit, sample, first), (2 * len(points), 2 * len(gauss)))
    from_nodes = sparse.csr_matrix(
        (
            np.tile(shapes(GAUSS_POINTS).ravel(), len(mesh.triangles)),
            np.repeat(mesh.triangles, 3, axis=0).ravel(),
            6 * np.arange(len(gauss) + 1),
        )
    )
    return from_gauss.tocsr() @ sparse.kron(from_nodes, sparse.identity(2), "csr")
