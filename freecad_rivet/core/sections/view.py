"""A plate and its rivet forces, turned so that the support lies towards +x."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from ..geometry.arrays import Flags, Floats, Ints, chunks, expand_ranges, levels, sum_by
from ..geometry.plane import TOLERANCE, Boundary, cross, frame_along, norm
from ..geometry.range_sums import BoxSums, LineSums
from ..loads.forces import Forces
from ..model.joint import Joint
from ..model.orientation import Support

# Columns of `PlateView.loads`.
PULL, SHEAR, MOMENT, SPREAD_MOMENT = range(4)
UP, LEFT = np.array([0.0, 1.0]), np.array([-1.0, 0.0])
_SAME_ROW = 1e-3  # mm
_FEW_LINES = 16  # are quicker to visit than to sum as a box
_CUTS_OF_A_HOLE = 64


class PlateView:
    """Sums the rivet forces on the free side of any cut.

    A cut runs from edge to edge with the free side on its left. With the stretch of outline between
    its ends it closes a loop, so by Green's theorem the sum is a term for each straight piece plus
    one for each end. That holds on any outline, and lets a search add up forces piece by piece.
    """

    def __init__(
        self, joint: Joint, forces: Forces, plate: int, support: Support, held: Sequence[Ints] = ()
    ) -> None:
        """`held` lists stretches of the outline on which no cut may end, the nearest first."""
        self.plate = joint.plates[plate]
        self.support = support
        self.floating = joint.roles.floats(plate)
        self.frame = frame_along(support.direction)
        self.wall = self.plate.wall.turned(self.frame)
        self.edges = self.plate.edges.turned(self.frame)
        self._order_outline(held)

        rows, holes = joint.stacks.in_plate(plate)
        holes += self.plate.idle
        idle, self._groups = len(self.plate.idle), joint.stacks.group_index[rows]
        self.stack: Ints = np.concatenate([rows, np.full(idle, -1)])
        self.filled: Flags = np.concatenate([joint.stacks.sound[rows], np.zeros(idle, dtype=bool)])
        self.radius = holes.diameter / 2
        self.cut_area = holes.cut_area * self.plate.remaining
        centre = holes.centre @ self.frame
        self.row_x, self.row = levels(centre[:, 0], _SAME_ROW)
        self.line_y, self.line = levels(centre[:, 1], _SAME_ROW)
        self.centre = np.stack([self.row_x[self.row], self.line_y[self.line]], axis=1)
        self.last_rivet_x = float(self.centre[: len(rows), 0].max())
        self.rivet_y = float(self.centre[: len(rows), 1].mean())

        force = forces.on_plates[rows, plate] @ self.frame * support.share
        self.noise = forces.noise * len(rows)
        weight = joint.diameter[rows] ** 2 * joint.stacks.sound[rows]
        self.loads = np.zeros((len(holes), 4))
        self.loads[: len(rows)] = _loads(
            joint.stacks.position[rows] @ self.frame, force, weight, joint.stacks.group_index[rows]
        )
        self.along_lines = LineSums(self.line, self.centre[:, 0], self.loads)

    @cached_property
    def lag(self) -> tuple[float, float]:
        """How far the other legs lie from the wall at its last row, and the joint's length."""
        row, middle = np.array([(self.last_rivet_x, 0.0)]), (self.plate.bottom + self.plate.top) / 2
        areas, offsets = [1e-12], [0.0]
        for leg in self.plate.working_legs:
            _, _, y, sense = Boundary.of(leg.loops).turned(self.frame).crossings(row, UP)
            areas.append(float(y @ sense) * (leg.top - leg.bottom))
            offsets.append(abs((leg.top + leg.bottom) / 2 - middle))
        x = self.centre[: len(self._groups), 0]
        length = max(np.ptp(x[self._groups == group]) for group in np.unique(self._groups))
        return float(np.average(offsets, weights=areas)), float(length)

    def _order_outline(self, held: Sequence[Ints]) -> None:
        """Keeps the outline from one corner of the supported end round to the other.

        What lies between those corners is left out, so the prongs of a fork act as one section.
        """
        count = len(self.plate.outline)
        points = self.edges.start[:count]
        self.far_x = float(points[:, 0].max())
        order = np.roll(np.arange(count), -int(np.argmin(points[:, 0])))
        far = np.flatnonzero(points[order, 0] > self.far_x - TOLERANCE)
        self.outline_segments: Ints = np.concatenate([order[far[-1] :], order[: far[0]]])
        if held:  # it stays, as the last stretch, so that a cut is seen to end on it
            self.outline_segments = np.roll(np.arange(count), -1 - held[0][-1])
        self.held = np.isin(self.outline_segments, np.concatenate([[], *held]))
        self.outline = Boundary(
            self.edges.start[self.outline_segments],
            self.edges.end[self.outline_segments],
            self.edges.thickness[self.outline_segments],
        )

    def left_of(self, start: Floats, end: Floats) -> Floats:
        """The loads of the holes on or to the left of each piece; negated if it runs down."""
        first = np.searchsorted(self.line_y, np.minimum(start[:, 1], end[:, 1]) - 1e-7)
        stop = np.searchsorted(self.line_y, np.maximum(start[:, 1], end[:, 1]) - 1e-7)
        rise = end[:, 1] - start[:, 1]
        # A piece clear of all the holes needs no look at each line.
        clear_right = np.minimum(start[:, 0], end[:, 0]) >= self.row_x[-1]
        clear_left = np.maximum(start[:, 0], end[:, 0]) < self.row_x[0] - _SAME_ROW
        total = (self._below_line[stop] - self._below_line[first]) * clear_right[:, None]
        among = np.flatnonzero(~clear_left & ~clear_right & (stop > first))
        if len(among):
            total[among] = self._among_holes(start[among], end[among], first[among], stop[among])
        return total * np.sign(rise)[:, None]

    def _among_holes(self, start: Floats, end: Floats, first: Ints, stop: Ints) -> Floats:
        """Line by line; or all that is left of the piece at once, and those beside it one by one.

        Where holes are not in line, each is a line of its own, and the first way is quadratic.
        """
        slope = (end[:, 0] - start[:, 0]) / (end[:, 1] - start[:, 1])

        def x_at(piece: Ints, line: Ints) -> Floats:
            along = slope[piece] * (self.line_y[line] - start[piece, 1])
            return np.asarray(start[piece, 0] + along + _SAME_ROW / 2)

        every, total = np.arange(len(start)), np.zeros((len(start), 4))
        reach = np.sort([x_at(every, first), x_at(every, stop - 1)], axis=0)
        rows = np.searchsorted(self.row_x, reach, "right")
        by_row = np.argsort(self.row, kind="stable")
        beside = np.searchsorted(self.row[by_row], rows)
        boxed = beside[1] - beside[0] + _FEW_LINES < stop - first
        for pieces, piece, line in _in_chunks(every[~boxed], first, stop):
            found = self.along_lines.between(line, -np.inf, x_at(pieces[piece], line))
            total[pieces] = sum_by(piece, found, len(pieces))
        for pieces, piece, place in _in_chunks(every[boxed], *beside):
            hole, own = by_row[place], pieces[piece]
            line = self.line[hole]
            left = (first[own] <= line) & (line < stop[own])
            left &= self.centre[hole, 0] <= x_at(own, line)
            total[pieces] = sum_by(piece[left], self.loads[hole[left]], len(pieces))
            total[pieces] += self.in_boxes.before(first[pieces], stop[pieces], rows[0, pieces])
        return total

    @cached_property
    def in_boxes(self) -> BoxSums:
        return BoxSums(self.line, self.row, self.loads)

    def spaced(self, axis: int) -> Ints:
        """The rows (0) or lines (1) to cut along: all, unless a hole would be cut by very many.

        Then the last of each 1/64 of a hole stands for the others.
        """
        level, centre = (self.row_x, self.line_y)[axis], self.centre[:, axis]
        ends = np.searchsorted(level, [centre - self.radius, centre + self.radius])
        if (ends[1] - ends[0]).mean() <= _CUTS_OF_A_HOLE:
            return np.arange(len(level))
        step = np.floor((level - level[0]) * _CUTS_OF_A_HOLE / (2 * self.radius.min()))
        return np.flatnonzero(np.diff(step, append=np.inf))

    @cached_property
    def _below_line(self) -> Floats:
        return np.cumsum(sum_by(self.line + 1, self.loads, len(self.line_y) + 1), axis=0)

    @cached_property
    def _along_outline(self) -> Floats:
        terms = self.left_of(self.outline.start, self.outline.end)
        return np.cumsum(terms, axis=0) - terms

    def end_term(self, points: Floats, segment: Ints) -> Floats:
        """Added for the point of the outline where a cut starts, subtracted for where it ends."""
        corner = self.outline.start[segment]
        order = np.lexsort((norm(points - corner), segment))
        # From each point to the next on its segment, so that no stretch is summed twice.
        opens = np.diff(segment[order], prepend=-2) != 0
        before = np.where(opens[:, None], corner[order], points[np.roll(order, 1)])
        terms = self.left_of(before, points[order])
        total = np.cumsum(terms, axis=0)
        found = self._along_outline[segment]
        found[order] += total - (total - terms)[opens][np.cumsum(opens) - 1]
        return found

    def to_plate(self, points: Floats) -> Floats:
        return points @ self.frame.T


def _in_chunks(pieces: Ints, first: Ints, stop: Ints) -> Iterator[tuple[Ints, Ints, Ints]]:
    """Some pieces at a time, with each (index among them, i) for first <= i < stop."""
    for some in chunks(len(pieces), int((stop - first)[pieces].mean()) if len(pieces) else 0):
        yield pieces[some], *expand_ranges(first[pieces[some]], stop[pieces[some]])


def _loads(position: Floats, force: Floats, weight: Floats, group: Ints) -> Floats:
    """Pull, shear and moment about the origin; and the moment by the textbooks' convention.

    In that convention the rivets' even shares of the pull act on their group's centre line, so
    that a staggered row does not bend the plate.
    """
    moment = cross(position, force)
    total = np.maximum(np.bincount(group, weight), 1e-300)
    centre_y = (np.bincount(group, weight * position[:, 1]) / total)[group]
    even_share = (np.bincount(group, force[:, 0]) / total)[group] * weight
    spread = moment + (position[:, 1] - centre_y) * even_share
    return np.stack([-force[:, 0], force[:, 1], moment, spread], axis=1)
