"""How large the elements are, and so where the nodes of the boundary lie."""

from collections.abc import Callable

import numpy as np

from ..geometry.arrays import Floats, expand_ranges
from .curves import Curves
from .libraries import point_tree
from .region import LEAST_LIGAMENT, MOST_NODES, Region, too_large

ROUND_A_HOLE = 32
_ROUND_A_BULGE = 16  # convex edges carry no peak
_GROWTH = 0.45  # of the size, for each unit of distance from a fine spot
_ACROSS_A_LIGAMENT = 2
_ACROSS_THE_PLATE = 5
INSIDE_CORNER = np.radians(-20)


class Sizes:
    """The size at any point: the least √(size² + (growth × distance)²) over some fine spots.

    That is a distance in three dimensions, so one nearest-neighbour search finds it.
    """

    def __init__(self, spots: Floats, growth: float, period: float = 0) -> None:
        if period:
            spots = np.vstack([spots + np.array([k * period, 0, 0]) for k in (-1, 0, 1)])
        self._growth = growth
        self._tree = point_tree(spots / [1, 1, growth])

    def __call__(self, points: Floats) -> Floats:
        lifted = np.column_stack([points, np.zeros(len(points))])
        return np.asarray(self._growth * self._tree.query(lifted, eps=0.02)[0])


def divide_boundary(
    region: Region, curves: Curves, round_a_hole: float, fineness: float, tick: Callable[[], None]
) -> tuple[Floats, Sizes]:
    """The stations of the boundary's corner nodes, with the very end; and the size field."""
    largest = np.sqrt(region.area) / _ACROSS_THE_PLATE / fineness
    round_a_turn = np.where(curves.curvature < 0, round_a_hole, _ROUND_A_BULGE) * fineness
    density = np.maximum(np.abs(curves.curvature) * round_a_turn / (2 * np.pi), 1 / largest)
    needed = np.concatenate([[0], np.cumsum(density * curves.length)])
    detail = min(
        2 * np.pi * region.radius.min(initial=np.inf) / round_a_hole / fineness,
        region.spots[:, 2].min(initial=np.inf) / fineness,
        largest / 4,
    )
    notches = curves.start[curves.turn < INSIDE_CORNER]
    fixed = np.vstack(
        [region.spots / [1, 1, fineness], np.column_stack([notches, np.full(len(notches), detail)])]
    )
    period = float(np.ptp(region.loops[0][:, 0])) if region.ring else 0
    piece_length = np.diff(curves.corners)

    stations = _spread(curves, curves.station, needed)
    while True:
        tick()
        if len(stations) > MOST_NODES / 8:
            raise too_large([region.name])
        middle, length = (stations[:-1] + stations[1:]) / 2, np.diff(stations)
        points = curves.at(middle)
        piece = piece_length[np.searchsorted(curves.corners, middle) - 1]
        own = np.minimum.reduce(
            [
                length / np.diff(np.interp(stations, curves.station, needed)),
                np.maximum(2 * piece / fineness, detail),
                _room(curves, middle, points, detail, fineness),
            ]
        )
        own = np.maximum(own, LEAST_LIGAMENT / 4 / fineness)
        spots = np.vstack([np.column_stack([points, own]), fixed])
        sizes = Sizes(spots, _GROWTH / fineness, period)
        wanted = length / np.minimum(sizes(points), own)
        if wanted.max() < 1.5:
            return _spread(curves, stations, np.concatenate([[0], np.cumsum(wanted)])), sizes
        parts = np.where(wanted < 1.5, 1, np.minimum(np.ceil(wanted), 4)).astype(np.intp)
        edge, part = expand_ranges(0 * parts, parts)
        stations = np.append(stations[edge] + length[edge] * part / parts[edge], stations[-1])


def _room(
    curves: Curves, stations: Floats, points: Floats, detail: float, fineness: float
) -> Floats:
    """The size that fits between each point and the boundary that faces it."""
    across = _ACROSS_A_LIGAMENT * fineness
    # Enough neighbours to see past those on the point's own side.
    distance, other = point_tree(points).query(points, min(round(6 * across) + 1, len(points)))
    loop = curves.loop[curves.arc_at(stations)]
    same = loop[other] == loop[:, None]
    along = np.abs(stations[other] - stations[:, None])
    along = np.minimum(along, np.bincount(curves.loop, curves.length)[loop, None] - along)
    size = distance / across
    # The sides of a sharp corner close in without end, so there the size has a floor.
    size = np.where(same, np.where(along > 2 * distance, np.maximum(size, detail), np.inf), size)
    size[other == np.arange(len(points))[:, None]] = np.inf
    return np.asarray(size.min(axis=1))


def _spread(curves: Curves, stations: Floats, elements: Floats) -> Floats:
    """Stations that divide each smooth piece evenly. `elements` counts those wanted up to each."""
    corners = curves.corners
    before = np.interp(corners, stations, elements)
    wanted = np.diff(before)
    count = np.maximum(np.ceil(wanted - 0.2), 1).astype(np.intp)
    piece, k = expand_ranges(0 * count, count)
    inner = np.interp(before[piece] + wanted[piece] * k / count[piece], elements, stations)
    return np.append(np.where(k == 0, corners[piece], inner), corners[-1])


def match_seam(curves: Curves, stations: Floats, replace: bool) -> Floats:
    """Gives the two sides of an unrolled ring the same nodes: those of one side, or of both."""
    x = curves.start[curves.loop == 0, 0]
    sides = []
    for side in (x.min(), x.max()):
        arcs = np.flatnonzero((np.abs(x - side) < 1e-6) & (np.abs(np.roll(x, -1) - side) < 1e-6))
        low, high = curves.station[arcs[0]], curves.station[arcs[-1] + 1]
        sides.append((low, high, (stations > low) & (stations < high)))
    (low, high, first), (other_low, other_high, second) = sides
    fraction = (stations[first] - low) / (high - low)
    if not replace:
        both = np.append(fraction, (other_high - stations[second]) / (other_high - other_low))
        both.sort()
        fraction = both[np.diff(both, prepend=0) > 1e-9]
    matched = low + fraction * (high - low), other_high - fraction * (other_high - other_low)
    return np.sort(np.concatenate([stations[~first & ~second], *matched]))
