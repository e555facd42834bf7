"""Which joints belong to one connection: those that meet on a part, close to each other."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from itertools import combinations

import numpy as np

from ..core.geometry.arrays import Floats, components
from ..core.geometry.plane import norm
from .curves import to_array
from .holes import Solid
from .stacking import Stack

_NEAR = 12  # hole diameters between two groups of one connection


def gathered(joints: list[list[Stack]], solids: Sequence[Solid]) -> list[list[Stack]]:
    """The planes of a cleat or of a member between gussets, and the members on one gusset."""

    @cache
    def corners(k: int) -> Floats:
        return to_array(vertex.Point for vertex in solids[k].shape.Vertexes)

    @cache
    def axes(k: int) -> Floats:
        """The longest first."""
        return np.asarray(
            np.linalg.svd(corners(k) - corners(k).mean(axis=0), full_matrices=False)[2]
        )

    def leaves(joint: list[Stack], plate: int) -> bool:
        """Whether a member runs on beyond the plate, in its plane. A bracket stands within it."""
        ways = axes(plate)[np.argsort(np.abs(axes(plate) @ joint[0].axis))[:2]]
        ways = np.vstack([ways, -ways])
        reach = (corners(plate) @ ways.T).max(axis=0) + 2 * joint[0].bore
        others = {k for stack in joint for k in stack.solids} - {plate}
        return any((corners(k) @ ways.T > reach).any() for k in others)

    by_solid = defaultdict(list)
    for number, joint in enumerate(joints):
        if not any(hole.skins for stack in joint for hole in stack.holes):
            for k in {k for stack in joint for k in stack.solids}:
                by_solid[k].append(number)
    points = [np.array([stack.position for stack in joint]) for joint in joints]
    walls = [{wall for stack in joint for wall in stack.walls} for joint in joints]
    links = []
    for k, numbers in by_solid.items():
        spans = {n: points[n] @ axes(k).T for n in numbers} if len(numbers) > 1 else {}
        boxes = {n: (span.min(axis=0), span.max(axis=0)) for n, span in spans.items()}
        for a, b in combinations(numbers, 2):
            gaps = np.maximum(np.maximum(boxes[a][0] - boxes[b][1], boxes[b][0] - boxes[a][1]), 0)
            near = _NEAR * max(joints[a][0].bore, joints[b][0].bore)
            if walls[a] & walls[b]:
                is_one = norm(gaps) < near and leaves(joints[a], k) and leaves(joints[b], k)
            else:
                is_one = gaps[0] < near
            links += [(a, b)] if is_one else []
    sets = components(len(joints), *np.array(links, dtype=np.intp).reshape(-1, 2).T)
    return [[stack for number in own for stack in joints[number]] for own in sets]
