"""Every way across a plate from hole to hole, and the search for the weakest."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..geometry.arrays import Floats, Ints
from ..geometry.plane import cross, dot
from .view import UP, PlateView

_ALL_PAIRS = 120  # up to this many nodes every pair is tried; beyond it, the near ones
_NEIGHBOURS = 4
_MOST_CORNERS = 100
_CORNER_EVERY = np.radians(15)  # along a curve


@dataclass(frozen=True, eq=False)
class Ends:
    """For each node, the way from it to the outline. An infinite area means there is none."""

    point: Floats
    area: Floats
    loads: Floats


class TearGraph:
    """Nodes are holes and the corners of notches and cut-outs. Steps lead up from node to node."""

    def __init__(self, view: PlateView, last_x: float) -> None:
        self.view, self._last_x = view, last_x
        corners, self._corner_segment = _inner_corners(view, last_x)
        self.holes = len(view.centre)
        self.point = np.vstack([view.centre, corners])
        self.half_cut = np.concatenate([view.cut_area / 2, np.zeros(len(corners))])
        self.tail, self.head = _steps(self.point.tobytes(), 2 * float(view.radius.min()))
        start, end = self.point[self.tail], self.point[self.head]
        along, across = (end - start).T
        solid = view.wall.mean_thickness(start, end) * across
        self.stagger = solid * (along / across) ** 2 / 4  # t·s²/4g
        self.solid = solid + self.stagger
        self.loads = view.left_of(start, end)
        self._step_lists = self.tail.tolist(), self.head.tolist()

    def step_area(self, half_cut: Floats) -> Floats:
        return np.maximum(self.solid - half_cut[self.tail] - half_cut[self.head], 0)

    def side_ends(self, upward: bool, free_only: bool = False) -> Ends:
        """Straight across to the side of the plate. The area still includes the half hole."""
        view, count = self.view, len(self.point)
        way = UP if upward else -UP
        reach, segment = view.outline.first_exit(self.point, way)
        on_outline = self.holes + np.flatnonzero(self._corner_segment >= 0)
        reach[on_outline] = 0
        segment[on_outline] = self._corner_segment[on_outline - self.holes]
        usable = np.isfinite(reach) & ~view.held[segment]
        if view.support.within and not free_only:
            usable &= self.point[:, 0] <= self._last_x
        if free_only:
            usable &= view.plate.free[view.outline_segments[segment]]
        # A cut that would pass through another hole of the row should start from that hole.
        order = np.lexsort((view.centre[:, 1] * way[1], view.row))
        spacing = np.abs(np.diff(view.centre[order, 1]))
        usable[order[:-1][(np.diff(view.row[order]) == 0) & (spacing < reach[order[:-1]])]] = False

        node = self.point[usable]
        edge = node + reach[usable, None] * way
        ends = Ends(self.point.copy(), np.full(count, np.inf), np.zeros((count, 4)))
        ends.point[usable] = edge
        long = reach[usable] > 0
        ends.area[usable] = 0
        ends.area[np.flatnonzero(usable)[long]] = (
            view.wall.mean_thickness(node[long], edge[long]) * reach[usable][long]
        )
        terms = view.left_of(edge, node) + view.end_term(edge, segment[usable])
        ends.loads[usable] = -terms if upward else terms
        return ends

    def weakest(
        self,
        first: tuple[Floats, Floats],
        steps: tuple[Floats, Floats],
        last: tuple[Floats, Floats],
        least_steps: int = 0,
        ratio: float = 0.0,
    ) -> tuple[list[int], list[int]] | None:
        """The nodes and steps of the path with the most force for its resistance.

        Each argument is (force, resistance): for entering at a node, for each step, and for leaving
        from a node. Dinkelbach's method turns the ratio into a few searches for a longest path.
        Only a path that beats `ratio` is given, which often takes a single search.
        """
        best = None
        tails, heads = self._step_lists
        terms = [
            (np.where(cost < np.inf, force, -np.inf), np.where(cost < np.inf, cost, 0))
            for force, cost in (first, steps, last)
        ]
        for _ in range(50):
            enter, gain, leave = (force - ratio * cost for force, cost in terms)
            nodes, path = _longest_path(tails, heads, enter, gain.tolist(), leave, least_steps)
            if not nodes:
                break
            force, cost = (
                float(first[k][nodes[0]] + steps[k][path].sum() + last[k][nodes[-1]])
                for k in (0, 1)
            )
            if force <= ratio * cost * (1 + 1e-10) + self.view.noise:
                break
            best, ratio = (nodes, path), force / max(cost, 1e-9)
        return best


def _longest_path(
    tails: list[int], heads: list[int], enter: Floats, gain: list[float], leave: Floats, least: int
) -> tuple[list[int], list[int]]:
    """Steps come sorted from the bottom of the plate up, so one pass settles every node."""
    score = enter.tolist()
    arrival, via = [-np.inf] * len(score), [-1] * len(score)
    for step, (tail, head, value) in enumerate(zip(tails, heads, gain, strict=True)):
        value += score[tail]
        if value > arrival[head]:
            arrival[head], via[head] = value, step
            if value > score[head]:
                score[head] = value
    total = np.array(arrival if least else score) + leave
    node = int(np.argmax(total))
    if total[node] == -np.inf:
        return [], []
    nodes, path = [node], list[int]()
    while len(path) < least or score[node] > enter[node]:
        path.append(via[node])
        node = tails[via[node]]
        nodes.append(node)
    return nodes[::-1], path[::-1]


@lru_cache(maxsize=16)  # a new load seldom moves the nodes
def _steps(points: bytes, hole: float) -> tuple[Ints, Ints]:
    point = np.frombuffer(points).reshape(-1, 2)
    x, y = point.T
    if len(point) <= _ALL_PAIRS:
        tail, head = np.nonzero(y[None, :] > y[:, None] + 1e-6)
    else:
        # The next few nodes up, within ever wider bands along the plate.
        keys = []
        for width in hole * 2.0 ** np.arange(-1, 7):
            for offset in (0.0, 0.5):
                band = np.floor((x - x.min()) / width + offset)
                order = np.lexsort((x, y, band))
                for skip in range(1, _NEIGHBOURS + 1):
                    a, b = order[:-skip], order[skip:]
                    keys.append((a * len(point) + b)[(band[a] == band[b]) & (y[b] > y[a] + 1e-6)])
        tail, head = np.divmod(np.unique(np.concatenate(keys)), len(point))
    order = np.argsort(y[tail], kind="stable")
    return tail[order], head[order]


def _inner_corners(view: PlateView, last_x: float) -> tuple[Floats, Ints]:
    """Re-entrant corners, and for each its segment of the outline, or -1 on a cut-out."""
    on_outline = np.full(len(view.edges), -1)
    on_outline[view.outline_segments] = np.arange(len(view.outline_segments))
    found, first = [], 0
    for loop in (view.plate.outline, *view.plate.cutouts):
        onward = np.roll(loop, -1, axis=0) - loop
        before = np.roll(onward, 1, axis=0)
        turn = np.maximum(-np.arctan2(cross(before, onward), dot(before, onward)), 0)
        marks = np.floor(np.cumsum(turn) / _CORNER_EVERY + 0.5)
        index = first + np.flatnonzero(np.diff(marks, prepend=0) > 0)
        found.append(index[on_outline[index] >= 0] if first == 0 else index)
        first += len(loop)
    corner = np.concatenate(found)
    corner = corner[view.edges.start[corner, 0] <= last_x]
    if len(corner) > _MOST_CORNERS:
        distance = np.abs(view.edges.start[corner, 0] - view.last_rivet_x)
        corner = corner[np.argsort(distance)[:_MOST_CORNERS]]
    return view.edges.start[corner], on_outline[corner]
