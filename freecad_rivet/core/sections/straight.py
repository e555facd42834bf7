"""Straight sections: through every row of holes and at every change of the outline."""

import numpy as np

from ..geometry.arrays import Floats, Ints, expand_ranges
from ..geometry.plane import TOLERANCE
from ..geometry.range_sums import LineSums
from .beyond_rivets import FarEnd, corner_stations, leg_moments, neck_beyond_wall
from .cuts import Sections, hole_moments, resultants, strength, strip_moments
from .view import PULL, SHEAR, UP, PlateView


def straight_sections(view: PlateView, end: FarEnd) -> Sections:
    corners = corner_stations(view.wall)
    corners = corners[(corners > view.row_x[0]) & (corners <= end.last)]
    rows = np.append(view.row_x[view.spaced(0)], view.last_rivet_x)
    if view.support.whole_length:  # holes and windows count wherever they are
        windows = corner_stations(view.edges.subset(slice(len(view.plate.outline), None)))
        # A bevel hides the end's own corners, where a taper is narrowest.
        bevel = [end.last] if view.plate.layers and not view.floating else []
        x = np.unique(np.concatenate([rows, corners, bevel, windows[windows > end.last]]))
    else:
        x = np.unique(np.concatenate([rows[rows <= end.last], corners, [end.last]]))

    # Each chord of the outline is a section of its own.
    station, segment, y, _ = view.outline.crossings(np.outer(x, (1, 0)), UP)
    order = np.lexsort((y, station))
    order = order[np.bincount(station, minlength=len(x))[station[order]] % 2 == 0]
    lower, upper = order[0::2], order[1::2]
    station, low, high = station[lower], y[lower], y[upper]
    start, stop = np.stack([x[station], low], axis=1), np.stack([x[station], high], axis=1)
    loads = (
        view.left_of(start, stop)
        + view.end_term(start, segment[lower])
        - view.end_term(stop, segment[upper])
    )

    middle, span = (low + high) / 2, np.stack([low, high], axis=1)
    material = strip_moments(view.wall.thickness_moments(start, stop), low, high, middle)
    width = view.edges.mean_thickness(start, stop) * (high - low) / view.edges.thickness[0]
    legs = leg_moments(view, start[:, 0], middle, end)
    if view.plate.legs:
        bent = _round_the_bend(view, material, start, stop, width)
        # What has gone to the wall is no longer another leg.
        taken = (bent - material)[:, :1] / np.maximum(legs[:, :1], 1e-9)
        material, legs = bent, legs * np.maximum(1 - taken, 0)
    every, unfilled = _holes_cut(view, x, station, span)
    pull, shear, moment = resultants(view, loads, start[:, 0], material, legs, middle)
    moment[(x[station] > max(end.taper, view.last_rivet_x)) & (shear == 0) & _concentric(view)] = 0
    pierced = width < high - low - TOLERANCE
    in_tip = (x[station] > end.last) & ~pierced & (every[:, 0] == 0)
    counts = ~in_tip & ~view.held[segment[lower]] & ~view.held[segment[upper]]
    pull, shear, moment = (values * counts for values in (pull, shear, moment))
    none = np.zeros(len(low))
    return Sections(
        view=view,
        points=np.stack([start, stop], axis=1),
        holes=None,
        width=width,
        wall_area=material[:, 0],
        stagger=none,
        legs=legs[:, 0],
        whole=strength(view.lag, material, 0 * material, none, legs, span, middle),
        unfilled=strength(view.lag, material, unfilled, none, legs, span, middle),
        net=strength(view.lag, material, every, none, legs, span, middle),
        pierced=pierced,
        pull=pull,
        shear=shear,
        moment=moment,
    )


def section_beyond_wall(view: PlateView) -> list[Sections]:
    """The least section past a joggle, under the pull and shear alone."""
    if (neck := neck_beyond_wall(view)) is None:
        return []
    x, material = neck[0], neck[1][None]
    width = material[:, 0] / view.edges.thickness[0]
    middle, none, total = np.array([view.rivet_y]), np.zeros(1), view.loads.sum(axis=0)
    span = (middle + material[:, 1] / material[:, 0])[:, None] + width[:, None] * (-0.5, 0.5)
    whole = strength(view.lag, material, 0 * material, none, 0 * material, span, middle)
    pull, shear = (np.array([total[k] * (abs(total[k]) > view.noise)]) for k in (PULL, SHEAR))
    points = np.array([[(x, span[0, 0]), (x, span[0, 1])]])
    return [
        Sections(
            view,
            points,
            None,
            width,
            material[:, 0],
            none,
            none,
            whole,
            whole,
            whole,
            none > 0,
            pull,
            np.abs(shear),
            none,
        )
    ]


def _concentric(view: PlateView) -> bool:
    """Whether the force's line passes among the rivets, rather than to one side of them."""
    pull, _, moment, _ = view.loads.sum(axis=0)
    lines = view.centre[view.stack >= 0, 1]
    return bool(abs(moment - pull * view.rivet_y) <= abs(pull) * (np.ptp(lines) / 2 + TOLERANCE))


def _round_the_bend(
    view: PlateView, material: Floats, start: Floats, stop: Floats, width: Floats
) -> Floats:
    """Where the wall curves out of its own plane, it has not become thinner."""
    beyond = view.plate.outstanding.turned(view.frame).mean_thickness(start, stop)
    total = material[:, 0] + beyond * (stop[:, 1] - start[:, 1])
    area = np.maximum(material[:, 0], np.minimum(total, width * view.edges.thickness[0]))
    ends_in_bend = ~view.plate.free[view.edges.first_exit((start + stop) / 2, UP[::-1])[1]]
    return material * np.where(ends_in_bend, area / np.maximum(material[:, 0], 1e-9), 1)[:, None]


def _holes_cut(view: PlateView, x: Floats, station: Ints, span: Floats) -> tuple[Floats, Floats]:
    """What holes take from each section: all of them, and the unfilled ones."""
    centre_x, centre_y = view.centre.T
    hole, line = expand_ranges(
        np.searchsorted(x, centre_x - view.radius, "right"),
        np.searchsorted(x, centre_x + view.radius),
    )
    chord = 2 * np.sqrt(np.maximum(view.radius[hole] ** 2 - (x[line] - centre_x[hole]) ** 2, 0))
    area = view.cut_area[hole] * chord / (2 * view.radius[hole])
    moments = hole_moments(area, centre_y[hole] - view.rivet_y, chord)
    sums = LineSums(line, centre_y[hole], np.hstack([moments, moments * ~view.filled[hole, None]]))
    found = sums.between(station, span[:, 0], span[:, 1]).reshape(-1, 2, 3)
    shift = (view.rivet_y - span.mean(axis=1))[:, None]
    found[..., 2] += 2 * shift * found[..., 1] + shift**2 * found[..., 0]
    found[..., 1] += shift * found[..., 0]
    found[found[..., 0] < 1e-7] = 0
    return found[:, 0], found[:, 1]
