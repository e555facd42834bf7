"""Where the loaded plates lie against the others. It does not depend on the rivets' layout."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise

import numpy as np

from ..errors import MechanismError
from ..geometry.arrays import Floats
from ..geometry.plane import Boundary, norm
from ..words import text
from ..words.language import tr
from .joint import Joint
from .plate import Plate


def overlap_of(joint: Joint) -> Floats:
    """The corners of its convex outline, anticlockwise."""
    loaded, plates = joint.roles.loaded, joint.plates
    points = [
        shared_corners(plates[lower], plates[upper])
        for group in joint.stacks.groups
        for lower, upper in pairwise(group.plates)
        if (lower in loaded) != (upper in loaded)
    ]
    found = np.vstack([np.empty((0, 2)), *points])
    return convex_hull(found if len(found) else plates[loaded[0]].outline)


@lru_cache(maxsize=32)
def shared_corners(first: Plate, second: Plate) -> Floats:
    """The corners of the region that both plates cover."""
    one, two = Boundary.of([first.outline]), Boundary.of([second.outline])
    along = one.end - one.start
    side, _, fraction, _ = two.crossings(one.start, along)
    crossing = (one.start[side] + fraction[:, None] * along[side])[np.abs(fraction - 0.5) <= 0.5]
    points = np.vstack([first.outline, second.outline, crossing])
    for outline in (one, two):
        points = points[outline.contains(points) | (norm(outline.nearest(points) - points) < 1e-3)]
    return convex_hull(points) if len(points) else points


def convex_hull(points: Floats) -> Floats:
    """Andrew's monotone chain."""
    ordered = np.unique(points.round(6), axis=0)
    hull: list[tuple[float, float]] = []
    for sweep in (ordered, ordered[::-1]):
        chain: list[tuple[float, float]] = []
        for x, y in sweep.tolist():
            while len(chain) > 1:
                (x0, y0), (x1, y1) = chain[-2:]
                if (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0) > 1e-3:
                    break
                chain.pop()
            chain.append((x, y))
        hull += chain[:-1]
    return np.array(hull) if hull else ordered


def refuse_unheld(joint: Joint, plates: Iterable[int]) -> None:
    stacks = joint.stacks
    if loose := [joint.plates[k].name for k in plates if not stacks.through[stacks.sound, k].any()]:
        raise MechanismError(
            tr(
                "No sound rivet holds {names}. Replace a rivet, or leave it out.",
                names=text.names(loose),
            )
        )
