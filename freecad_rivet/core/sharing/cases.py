"""The forces of many loads at once. Every table has a row a load."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..geometry.arrays import Flags, Floats
from ..geometry.plane import dot, norm, unit
from ..loads.applied import Load
from ..loads.forces import Forces
from ..model.joint import Joint
from ..model.options import Options
from ..progress import pulse
from . import SHARING_METHODS
from .lifting import Opening, opening


class Cases:
    def __init__(self, joint: Joint, loads: Sequence[Load], forces: Sequence[Forces]) -> None:
        self.joint, self.loads, self.forces = joint, loads, forces
        on_planes = np.array([each.on_planes * each.excess for each in forces])
        self._noise = 1e-8 * norm(on_planes).max(axis=1, keepdims=True)
        self.on_planes: Floats = on_planes * (norm(on_planes) > self._noise)[..., None]
        self.force: Floats = np.array([load.force for load in loads])

    def __len__(self) -> int:
        return len(self.loads)

    @cached_property
    def ways(self) -> Floats:
        """By load and group of rivets, the direction of the force that the group carries."""
        groups = len(self.joint.stacks.groups)
        if self.loads[0].by_group is None:
            return np.repeat(unit(self.force)[:, None], groups, axis=1)
        return unit(np.array([load.by_group for load in self.loads])[..., :2])

    @cached_property
    def depth(self) -> Floats:
        """By load and group, from its first rivet to its last along that direction."""
        groups = enumerate(self.joint.stacks.groups)
        return np.array([np.ptp(g.points @ self.ways[:, k].T, axis=0) for k, g in groups]).T

    @cached_property
    def openings(self) -> list[Opening]:
        """Of each pair of plates that the solved connection lifts apart or presses together."""
        pairs = sorted({pair for load in self.loads for pair in load.lifts})
        tables = ([load.lifts.get(pair, np.zeros(3)) for load in self.loads] for pair in pairs)
        return [
            opening(self.joint, *pair, np.array(t)) for pair, t in zip(pairs, tables, strict=True)
        ]

    @cached_property
    def on_plates(self) -> Floats:
        """By load, rivet and plate."""
        stack, lower, upper = self.joint.stacks.planes
        table = np.zeros((len(self), *self.joint.stacks.hole.shape, 2))
        table[:, stack, lower] += self.on_planes
        table[:, stack, upper] -= self.on_planes
        return table * (norm(table) > self._noise[..., None])[..., None]

    @cached_property
    def double_shear(self) -> tuple[Flags, Flags]:
        """For each plane, whether the plate below, and the one above, is pushed from both sides."""
        stack = self.joint.stacks.planes[0]
        opposed = dot(self.on_planes[:, 1:], self.on_planes[:, :-1]) < 0
        opposed &= stack[1:] == stack[:-1]
        none = np.zeros((len(self), 1), dtype=bool)
        return np.hstack([none, opposed]), np.hstack([opposed, none])


def wrenches(joint: Joint, loads: Sequence[Load]) -> Floats:
    """Each load in the plane as three forces: its moment acts at the rivets' mean radius."""
    return np.array([(*load.force, load.moment) for load in loads]) / (1, 1, _radius(joint))


def moments_of(joint: Joint, table: Floats) -> Floats:
    return table[:, 2] * _radius(joint)


def with_wrench(joint: Joint, load: Load, wrench: Floats) -> Load:
    return Load(wrench[:2], float(wrench[2]) * _radius(joint), load.size, load.applied)


def _radius(joint: Joint) -> float:
    """Of the loaded plates' rivets."""
    rows = joint.stacks.through[:, list(joint.roles.loaded)].any(axis=1)
    return float(
        max(norm(joint.stacks.position[rows] - joint.centroid).mean(), joint.diameter.max())
    )


def share_all(joint: Joint, loads: Sequence[Load], options: Options) -> list[Forces]:
    """Rigid sharing is linear, so three solutions give all. Any method scales with the load."""
    method = SHARING_METHODS[options.sharing]
    if loads[0].by_group is not None:  # the connection's solve is shared anew within the joint
        return [method(joint, load, options) for load in loads]
    table = wrenches(joint, loads)
    known = [load.on_planes for load in loads]
    if len(loads) == 1 and known[0] is None and table.any():
        return [method(joint, loads[0], options)]
    table[[fixed is not None for fixed in known]] = 0
    sizes, idle = norm(table), np.zeros((len(joint.stacks.planes[0]), 2))
    found = [Forces(joint.stacks, idle if fixed is None else fixed) for fixed in known]
    rows = np.flatnonzero(sizes)
    ways = table[rows] / sizes[rows, None]
    if options.sharing == "rigid" and len(rows):
        basis = rows[_independent(ways)]
        solved = np.array([method(joint, loads[k], options).on_planes / sizes[k] for k in basis])
        mix = table[rows] @ np.linalg.pinv(table[basis] / sizes[basis, None])
        for row, on_planes in zip(rows.tolist(), np.tensordot(mix, solved, 1), strict=True):
            found[row] = Forces(joint.stacks, on_planes)
        return found
    first: dict[bytes, int] = {}
    for row, way in zip(rows.tolist(), ways, strict=True):
        like = first.setdefault((way.round(9) + 0.0).tobytes(), row)
        if like == row:
            pulse()
            found[row] = method(joint, loads[row], options)
        else:
            scaled = found[like].on_planes * sizes[row] / sizes[like]
            found[row] = Forces(joint.stacks, scaled, found[like].excess)
    return found


def _independent(ways: Floats) -> list[int]:
    """Rows that span them all, each as far from the earlier ones as can be."""
    rest, chosen = ways.copy(), list[int]()
    while len(chosen) < 3 and (sizes := norm(rest)).max() > 1e-7:
        chosen.append(int(sizes.argmax()))
        axis = rest[chosen[-1]] / sizes.max()
        rest -= np.outer(rest @ axis, axis)
    return chosen
