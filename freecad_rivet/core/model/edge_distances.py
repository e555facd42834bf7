"""Distances from holes to the real edges of a plate."""

from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Flags, Floats, Ints, close_pairs
from ..geometry.plane import (
    TOLERANCE,
    circle,
    cross,
    dot,
    nearest_on_segment,
    norm,
    quarter_turn,
    unit,
)
from .plate import Holes, Plate

_HOLE_REACH = 10  # diameters; a hole farther ahead than this takes nothing from a ligament


def distance_ahead(plate: Plate, holes: Holes, directions: Floats) -> Floats:
    """From each hole's centre to the free edge or idle hole ahead. Infinite towards a bend."""
    reach, segment = plate.edges.first_exit(holes.centre, directions)
    reach = np.where(plate.free[segment], reach, np.inf)
    mine, other, along, aside = _holes_ahead(holes, directions, plate.idle)
    half_chord = np.sqrt(plate.idle.diameter[other] ** 2 / 4 - aside**2)
    np.minimum.at(reach, mine, along - half_chord)
    return reach


def _holes_ahead(
    holes: Holes, directions: Floats, others: Holes
) -> tuple[Ints, Ints, Floats, Floats]:
    reach = _HOLE_REACH * holes.diameter.max() + others.diameter.max(initial=0) / 2
    mine, other = close_pairs(holes.centre, others.centre, reach)
    offset = others.centre[other] - holes.centre[mine]
    along, aside = dot(offset, directions[mine]), cross(directions[mine], offset)
    hit = (along > 1e-6) & (np.abs(aside) < others.diameter[other] / 2)
    return mine[hit], other[hit], along[hit], aside[hit]


@dataclass(frozen=True, eq=False)
class Breaches:
    """Places where an edge cuts into the ellipse round a hole."""

    hole: Ints
    point: Floats  # on the edge
    measured: Floats  # from the hole's centre
    limit: Floats  # how far that edge would have to be
    ahead: Flags  # the edge lies along the force rather than across it


def ellipse_breaches(
    plate: Plate, centres: Floats, directions: Floats, along: Floats, across: Floats
) -> Breaches:
    """Free edges and idle holes inside ellipses with semi-axes `along` and `across` a direction."""
    edges = plate.edges.subset(plate.free)
    largest = np.maximum(along, across)
    near, segment = edges.near(centres, largest)
    hole_parts, start_parts, end_parts = [near], [edges.start[segment]], [edges.end[segment]]
    if len(plate.idle) and len(centres):
        reach = float(largest.max() + plate.idle.diameter.max() / 2)
        near, idle = close_pairs(centres, plate.idle.centre, reach)
        rim = circle(np.zeros(2), 1.0)
        rims = plate.idle.centre[idle, None] + plate.idle.diameter[idle, None, None] * rim
        hole_parts.append(np.repeat(near, len(rim)))
        start_parts.append(rims.reshape(-1, 2))
        end_parts.append(np.roll(rims, -1, axis=1).reshape(-1, 2))
    hole = np.concatenate(hole_parts)
    start, end = np.vstack(start_parts) - centres[hole], np.vstack(end_parts) - centres[hole]

    # Scaled so that each ellipse is the unit circle.
    semi_axes = np.stack([along[hole], across[hole]], axis=1)
    way = directions[hole]
    first, last = (
        np.stack([dot(points, way), cross(way, points)], axis=1) / (semi_axes - TOLERANCE)
        for points in (start, end)
    )
    fraction = nearest_on_segment(np.zeros(2), first, last)[:, None]
    scaled = first + fraction * (last - first)
    inside = norm(scaled) < 1
    ahead = np.abs(scaled[:, 0]) > np.abs(scaled[:, 1])

    # The deepest breach at each end and at each side of a hole.
    key = 2 * hole + ahead
    order = np.flatnonzero(inside)
    order = order[np.lexsort((norm(scaled[order]), key[order]))]
    worst = order[np.unique(key[order], return_index=True)[1]]
    # Only the nearest point of a curve is a breach, not the flanks that lead to it.
    deepest = np.full(len(centres), np.inf)
    np.minimum.at(deepest, hole[worst], norm(scaled[worst]))
    on_flank = np.abs(np.abs(scaled[worst, 0]) - np.abs(scaled[worst, 1])) < 0.1
    worst = worst[~on_flank | (norm(scaled[worst]) <= deepest[hole[worst]])]

    touch = (start + fraction * (end - start))[worst]
    at_corner = (fraction[worst] == 0) | (fraction[worst] == 1)
    normal = unit(quarter_turn(end - start))[worst]
    foot = np.where(at_corner, touch, normal * dot(touch, normal)[:, None])
    true_scale = norm(scaled[worst] * (semi_axes[worst] - TOLERANCE) / semi_axes[worst])
    limit = np.where(
        true_scale > 1e-9, norm(foot) / np.maximum(true_scale, 1e-9), across[hole[worst]]
    )
    return Breaches(hole[worst], centres[hole[worst]] + foot, norm(foot), limit, ahead[worst])
