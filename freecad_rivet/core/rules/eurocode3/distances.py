"""e1, e2, p1 and p2 of every rivet of a plate, for a push each way along its rows and lines."""

from dataclasses import dataclass

import numpy as np

from ...geometry.arrays import Floats, chunks, close_pairs, levels
from ...geometry.plane import cross, dot, nearest_on_segment, norm, quarter_turn, unit
from ...model.joint import Joint
from ...model.orientation import plate_axes

_FACING = np.cos(np.radians(46))  # an edge counts for the ways that it faces within this
_NEIGHBOURS = 6  # holes; a staggered one that is farther away does not lower k1
_STAGGERED = 2.4  # holes between centres, at which staggered lines count as that far apart


@dataclass(frozen=True, eq=False)
class Distances:
    """Tables have a row a rivet and a column a way. Infinite where there is nothing."""

    ways: Floats  # four directions a quarter turn apart, for each rivet
    end: Floats
    pitch: Floats
    gauge: Floats

    @property
    def edge(self) -> Floats:
        return np.minimum(np.roll(self.end, 1, axis=1), np.roll(self.end, -1, axis=1))


def group_axes(joint: Joint) -> Floats:
    """For each group, the axes of whichever plate its rivets are most squarely laid out in."""
    found, tolerance = [], float(joint.diameter.min()) / 10
    for group in joint.stacks.groups:
        plates = sorted(
            group.plates, key=lambda k: np.ptp(joint.plates[k].outline, axis=0).prod().round()
        )
        options = [plate_axes(joint.plates[k]) for k in plates]
        lines = [
            sum(len(levels(group.points @ way, tolerance)[0]) for way in axes[:2])
            for axes in options
        ]
        found.append(options[int(np.argmin(lines))])
    return np.array(found)


def distances(joint: Joint, index: int) -> Distances:
    plate = joint.plates[index]
    stacks, holes = joint.stacks.in_plate(index)
    ways = group_axes(joint)[joint.stacks.group_index[stacks]]
    end, pitch, gauge = np.full((3, len(stacks), 4), np.inf)

    edges = plate.edges.subset(plate.free)
    outward = -quarter_turn(unit(edges.end - edges.start))
    for rows in chunks(len(stacks), 4 * len(edges)):
        here = holes.centre[rows, None]
        fraction = nearest_on_segment(here, edges.start, edges.end)[..., None]
        to_edge = edges.start + fraction * (edges.end - edges.start) - here
        seen = (dot(to_edge, outward) > 0)[:, None] & (ways[rows] @ outward.T > _FACING)
        end[rows] = np.where(seen, norm(to_edge)[:, None], np.inf).min(axis=2, initial=np.inf)

    others = holes + plate.idle
    mine, other = close_pairs(holes.centre, others.centre, _NEIGHBOURS * others.diameter.max())
    mine, other = mine[mine != other], other[mine != other]
    offset, hole = (others.centre[other] - holes.centre[mine])[:, None], holes.diameter[mine, None]
    larger = np.maximum(others.diameter[other, None] - hole, 0) / 2  # it leaves less between them
    along, aside = dot(offset, ways[mine]), np.abs(cross(ways[mine], offset))
    in_line = aside < hole + larger
    np.minimum.at(pitch, mine, np.where(in_line & (along > 0), along - larger, np.inf))
    apart = np.maximum(aside, np.minimum(norm(offset), _STAGGERED * hole)) - larger
    np.minimum.at(gauge, mine, np.where(in_line, np.inf, apart))
    return Distances(ways, end, pitch, gauge)
