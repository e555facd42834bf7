"""All the sections and blocks of one plate that a rule set should weigh."""

from functools import cached_property

import numpy as np

from ..geometry.arrays import Floats, sum_by
from ..geometry.plane import cross, norm, unit
from ..loads.forces import Forces
from ..model.joint import Joint
from ..model.orientation import (
    Support,
    distinct_directions,
    held_edges,
    plate_axes,
    spans,
    supports,
)
from ..words.units import MPa
from .beyond_rivets import far_end
from .blocks import Block, weakest_block
from .cuts import Sections
from .graph import TearGraph
from .straight import section_beyond_wall, straight_sections
from .view import PULL, PlateView
from .zigzag import zigzag_sections


class PlateSurvey:
    def __init__(self, joint: Joint, forces: Forces, plate: int) -> None:
        self.joint, self.forces, self.plate = joint, forces, plate
        self._rows = np.flatnonzero(joint.stacks.through[:, plate])
        self._pushes = forces.on_plates[self._rows, plate]
        groups = joint.stacks.group_index
        self._resultants = self._significant(
            sum_by(groups[self._rows], self._pushes, groups.max() + 1)
        )
        self._graphs: dict[tuple[float, ...], TearGraph] = {}

    def _significant(self, resultants: Floats) -> Floats:
        return resultants * (norm(resultants) > self.forces.noise * len(self._rows))[..., None]

    @cached_property
    def supports(self) -> list[Support]:
        joint = self.joint
        if not self._pushes.any() or self.plate in joint.cut_whole:
            return []
        if joint.roles.floats(self.plate):
            return spans(joint.plates[self.plate], self._resultants)
        side, pull = joint.roles.side_of(self.plate), -self._significant(self._pushes.sum(axis=0))
        return supports(joint.plates, joint.stacks.groups, side, self.plate, pull)

    def _view(self, way: Support) -> PlateView:
        held = held_edges(self.joint.plates[self.plate], self.supports, way.direction)
        return PlateView(self.joint, self.forces, self.plate, way, held)

    @cached_property
    def straight(self) -> list[Sections]:
        """One table for each of `supports`, with its sections in order towards the support.

        Then, for a part that runs on past a joggle, its least section there.
        """
        views = [self._view(way) for way in self.supports]
        beyond = [table for view in views for table in section_beyond_wall(view)]
        return [straight_sections(view, far_end(view)) for view in views] + beyond

    @cached_property
    def zigzags(self) -> list[Sections]:
        found = []
        for table in self.straight[: len(self.supports)]:
            view = table.view
            stretched = (table.pull > 0) | (table.moment > 0) | (table.shear > 0)
            if stretched.any() or (table.pull.any() and not view.filled.all()):
                end = far_end(view)
                graph = TearGraph(view, end.last)
                if view.support.share == 1 and not view.support.within:
                    self._graphs[tuple(view.support.direction.round(6))] = graph
                found += zigzag_sections(graph, end, table)
        return found

    def block(self, tension: MPa, shear: MPa) -> Block | None:
        """The weakest, of all the directions in which the rivets push."""
        pushes = self._pushes[self._pushes.any(axis=1)]
        if not len(pushes):
            return None
        ways = unit(self._resultants[self._resultants.any(axis=1)])
        axes = plate_axes(self.joint.plates[self.plate])
        squared_up = min(np.abs(cross(unit(pushes), axis)).max() for axis in axes[:2]) < 0.02
        if not squared_up or not len(ways):
            ways = np.vstack([axes, ways])
        else:  # a load a hair off the axis still shears along the lines of holes
            ways = axes[np.unique((pushes @ axes.T).argmax(axis=1))]
        found: Block | None = None
        for way in distinct_directions(ways):
            graph = self._graphs.get(tuple((-way).round(6)))
            if graph is None:
                view = self._view(Support(-way))
                if view.loads[:, PULL].max() <= view.noise:
                    continue
                graph = TearGraph(view, view.last_rivet_x)
            to_beat = found.usage(tension, shear) if found else 0.0
            found = weakest_block(graph, tension, shear, to_beat) or found
        return found
