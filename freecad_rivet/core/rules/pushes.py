"""How the rivets push on one plate, and what lies ahead of each."""

from functools import cached_property

import numpy as np

from ..geometry.arrays import Floats, chunks, close_pairs
from ..geometry.plane import cross, dot, norm, unit
from ..model.edge_distances import distance_ahead
from ..model.plate import Holes
from ..sharing.cases import Cases
from ..words.terms import Term, load
from .modes import Mode

_HOLE_REACH = 10  # diameters; a hole farther ahead takes nothing from a ligament


class Pushes:
    """Tables have a row a load and a column for each of the plate's rivets."""

    def __init__(self, cases: Cases, index: int) -> None:
        joint = cases.joint
        self.index, self.plate = index, joint.plates[index]
        self.stacks, self.holes = joint.stacks.in_plate(index)
        self.force = cases.on_plates[:, self.stacks, index]
        self.demand, self.way = norm(self.force), unit(self.force)
        self.diameter = joint.diameter[self.stacks]
        self.thickness = joint.stacks.thickness[self.stacks, index] * self.plate.remaining
        self.contact = joint.stacks.bearing[self.stacks, index] * self.plate.remaining

    @cached_property
    def to_edge(self) -> Floats:
        """Along each force, to the free edge or idle hole ahead."""
        reach = np.full(self.demand.shape, np.inf)
        case, entry = np.nonzero(self.demand)
        if len(entry):
            holes = Holes(*(column[entry] for column in vars(self.holes).values()))
            reach[case, entry] = distance_ahead(self.plate, holes, self.way[case, entry])
        return reach

    @cached_property
    def to_rivet(self) -> Floats:
        """Along each force, to the centre of the next rivet."""
        centre, diameter = self.holes.centre, self.holes.diameter
        mine, other = close_pairs(centre, centre, (_HOLE_REACH + 0.5) * diameter.max())
        offset, reach = centre[other] - centre[mine], np.full(self.demand.shape, np.inf)
        for rows in chunks(len(reach), len(mine)):
            way = self.way[rows][:, mine]
            along = dot(offset, way)
            case, pair = np.nonzero(
                (along > 1e-6) & (np.abs(cross(way, offset)) < diameter[other] / 2)
            )
            np.minimum.at(reach, (case + rows.start, mine[pair]), along[case, pair])
        return reach

    @cached_property
    def thickness_ahead(self) -> Floats:
        """The plate may be thinner before the hole than at it."""
        thickness = np.tile(self.thickness, (len(self.demand), 1))
        if self.plate.layers:
            case, entry = np.nonzero(np.isfinite(self.to_edge))
            run = np.minimum(self.to_edge[case, entry], 3 * self.holes.diameter[entry])
            start = self.holes.centre[entry]
            ahead = self.plate.wall.mean_thickness(
                start, start + self.way[case, entry] * run[:, None]
            )
            thickness[case, entry] = np.minimum(self.thickness[entry], ahead)
        return thickness

    def mode(self, name: str, clause: str, resistance: Term, reach: Floats | None = None) -> Mode:
        """`reach` is how far ahead of each rivet the plate would break out."""
        line = None if reach is None else self.way * np.nan_to_num(reach, posinf=0)[..., None]
        return Mode(name, clause, self.stacks, load("F", self.demand), resistance, self.index, line)
