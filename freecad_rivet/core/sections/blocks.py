"""Blocks of plate that tear out with their rivets: one face in tension, one or two in shear."""

from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Floats, Ints, expand_ranges
from ..geometry.range_sums import LineSums
from ..words.units import MPa, Newton
from .graph import Ends, TearGraph
from .view import LEFT, PULL


@dataclass(frozen=True, eq=False)
class Block:
    points: Floats  # the tear, in the plate's coordinates
    stacks: Ints  # the rivets where it turns
    force: Newton
    tension_area: float
    shear_area: float

    def usage(self, tension: MPa, shear: MPa) -> float:
        return self.force / max(self.tension_area * tension + self.shear_area * shear, 1e-9)


def weakest_block(graph: TearGraph, tension: MPa, shear: MPa, ratio: float = 0.0) -> Block | None:
    """The block, pushed towards -x, with the most force for its net areas at these stresses.

    None unless it has more than `ratio`.
    """
    sheared = _shear_ends(graph)
    sides = [graph.side_ends(upward, free_only=True) for upward in (False, True)]
    sides = [
        Ends(side.point, np.maximum(side.area - graph.half_cut, 0), side.loads) for side in sides
    ]
    step_area = graph.step_area(graph.half_cut)
    weakest = None
    for lower_shears, upper_shears in ((True, False), (False, True), (True, True)):
        lower = sheared[0] if lower_shears else sides[0]
        upper = sheared[1] if upper_shears else sides[1]
        found = graph.weakest(
            (lower.loads[:, PULL], lower.area * (shear if lower_shears else tension)),
            (graph.loads[:, PULL], step_area * tension),
            (upper.loads[:, PULL], upper.area * (shear if upper_shears else tension)),
            least_steps=int(lower_shears and upper_shears),  # one line alone is tear-out
            ratio=ratio,
        )
        if found is None:
            continue
        nodes, steps = found
        first, last = nodes[0], nodes[-1]
        in_shear = lower.area[first] * lower_shears + upper.area[last] * upper_shears
        stacks = graph.view.stack[[node for node in nodes if node < graph.holes]]
        points = np.vstack([lower.point[first], graph.point[nodes], upper.point[last]])
        loads = lower.loads[first] + graph.loads[steps].sum(axis=0) + upper.loads[last]
        in_tension = lower.area[first] + step_area[steps].sum() + upper.area[last] - in_shear
        weakest = Block(
            graph.view.to_plate(points),
            stacks[stacks >= 0],
            float(loads[PULL]),
            float(in_tension),
            float(in_shear),
        )
        ratio = weakest.usage(tension, shear)
    return weakest


def _shear_ends(graph: TearGraph) -> tuple[Ends, Ends]:
    """From each hole along its line to the free end, as a block's lower face and as its upper."""
    view, count = graph.view, len(graph.point)
    reach, segment = view.edges.first_exit(view.centre, LEFT)
    outer_reach, outer_segment = view.outline.first_exit(view.centre, LEFT)
    usable = np.flatnonzero(
        np.isfinite(reach)
        & np.isfinite(outer_reach)
        & view.plate.free[segment]
        & ~view.held[outer_segment]
    )
    centre, lines = view.centre[usable], view.spaced(1)
    line_y, line = view.line_y[lines], np.searchsorted(lines, view.line[usable])
    edge = centre + reach[usable, None] * LEFT
    outer = centre + outer_reach[usable, None] * LEFT

    y = view.centre[:, 1]
    hole, cut_line = expand_ranges(
        np.searchsorted(line_y, y - view.radius, "right"),
        np.searchsorted(line_y, y + view.radius),
    )
    offset = (line_y[cut_line] - y[hole]) / view.radius[hole]
    chords = view.cut_area[hole] * np.sqrt(np.maximum(1 - offset**2, 0))
    holes = LineSums(cut_line, view.centre[hole, 0], chords[:, None])
    lost = holes.between(line, edge[:, 0], centre[:, 0])[:, 0] - view.cut_area[usable] / 2

    # A rivet a little outside a face that cuts its hole still goes with the block.
    held = view.loads[hole] * np.clip(2 * (1 - np.abs(offset)), 0, 1)[:, None]
    beside = LineSums(
        cut_line,
        view.centre[hole, 0],
        np.hstack([held * (offset > 0)[:, None], held * (offset < 0)[:, None]]),
    )
    below, above = np.hsplit(beside.between(line, outer[:, 0], centre[:, 0]), 2)

    point, area = graph.point.copy(), np.full(count, np.inf)
    point[usable] = edge
    area[usable] = np.maximum(view.wall.mean_thickness(centre, edge) * reach[usable] - lost, 0)
    lower, upper = np.zeros((count, 4)), np.zeros((count, 4))
    lower[usable] = view.end_term(outer, outer_segment[usable])
    # Green's sum leaves out the rivets on the upper face itself.
    upper[usable] = view.along_lines.between(lines[line], outer[:, 0], centre[:, 0]) - lower[usable]
    if len(lines) < len(view.line_y):  # the rivets between a face and the line that stood for it
        ahead, behind = (
            view.in_boxes.before(view.line[usable], lines[line], row)
            for row in (view.row[usable] + 1, np.searchsorted(view.row_x, outer[:, 0]))
        )
        below, above = below - (ahead - behind), above + (ahead - behind)
    lower[usable] += below
    upper[usable] += above
    return Ends(point, area, lower), Ends(point, area, upper)
