"""A plate beyond its rivets: where its sections end, and what its other legs are worth."""

from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Floats, levels, sum_by
from ..geometry.plane import TOLERANCE, Boundary, norm
from .view import UP, PlateView

_MOST_STATIONS = 1500
_BESIDE = 1e-3  # mm; a section this close to a corner takes the width on one side of it
_GENTLE = 0.7  # gain in width along a taper; a tip is steeper


@dataclass(frozen=True)
class FarEnd:
    """The end where the load enters the plate, which is no section of it."""

    last: float  # plain sections beyond this x are ignored
    taper: float  # beyond this x the plate only narrows, and the load may enter anywhere


def far_end(view: PlateView) -> FarEnd:
    if view.floating:
        return FarEnd(view.far_x, view.far_x)
    if not view.support.whole_length and not view.support.within:
        return FarEnd(view.last_rivet_x, view.far_x)
    outline = view.edges.subset(slice(len(view.plate.outline)))
    x = corner_stations(view.outline)[::-1]
    x = x[x < view.far_x - TOLERANCE / 10]
    if view.support.within:
        width = area_across(outline, x)
        last = min(float(x[np.argmax(width >= 0.6 * width.max())]), view.last_rivet_x)
        return FarEnd(last, view.far_x)
    x = np.append(x[x > view.last_rivet_x], view.last_rivet_x)
    tip, shoulder = _tip(x, area_across(outline, x) / outline.thickness[0])
    bevel = 1.5 * view.plate.thickness if view.plate.layers else 0
    last = max(min(float(x[tip]), view.far_x - bevel), view.last_rivet_x)
    return FarEnd(last, float(x[shoulder]))


def _tip(x: Floats, width: Floats) -> tuple[int, int]:
    """Walking in from the far end: where the tip ends, and where the plate stops widening."""
    growth, run = np.diff(width), -np.diff(x)
    level = np.flatnonzero((growth <= 1e-4 * run + 1e-9) & (run > 4 * _BESIDE))
    shoulder = int(level[0]) if len(level) else len(x) - 1
    gentle = np.flatnonzero((growth < _GENTLE * run) & (run > 4 * _BESIDE))
    tip = min(int(gentle[0]), shoulder) if len(gentle) else shoulder
    rounded = len(level) and x[0] - x[shoulder] <= width[shoulder] / 2 + TOLERANCE
    # Nothing is loaded at a sharp point, so there the load must enter along the sides.
    pointed = width[tip] < 0.03 * width[shoulder]
    return shoulder if rounded or pointed else tip, shoulder


def corner_stations(boundary: Boundary) -> Floats:
    x = levels(boundary.start[:, 0], _BESIDE / 10)[0]
    if len(x) > _MOST_STATIONS:  # fewer points of the curves, but both ends of the long sides
        long = np.argsort(-norm(boundary.end - boundary.start))[: _MOST_STATIONS // 2]
        ends = boundary.start[long, 0], boundary.end[long, 0]
        x = np.unique(np.concatenate([x[:: len(x) // _MOST_STATIONS + 1], *ends]))
    return np.sort(np.concatenate([x - _BESIDE, x + _BESIDE]))


def moments_across(boundary: Boundary, x: Floats, middle: Floats) -> Floats:
    """The integrals of t, t·y and t·y² over all the material at each x, with y from `middle`."""
    line, segment, y, sense = boundary.crossings(np.stack([x, middle], axis=1), UP)
    step = sense * boundary.thickness[segment]
    return sum_by(line, np.stack([step * y**n / n for n in (1, 2, 3)], axis=1), len(x))


def area_across(boundary: Boundary, x: Floats) -> Floats:
    return moments_across(boundary, x, 0 * x)[:, 0]


def leg_moments(view: PlateView, x: Floats, middle: Floats, end: FarEnd) -> Floats:
    """Of the other legs at each x, scaled to their least area between there and the support."""
    legs = view.plate.outstanding.turned(view.frame)
    if not len(legs):
        return np.zeros((len(x), 3))
    last = min(end.last, view.far_x - 1.5 * view.plate.thickness)
    stations = corner_stations(legs)
    stations = np.append(stations[stations < last], last)
    onward = np.minimum.accumulate(area_across(legs, stations)[::-1])[::-1]
    here = moments_across(legs, x, middle)
    area = np.minimum(
        here[:, 0], onward[np.minimum(np.searchsorted(stations, x), len(stations) - 1)]
    )
    return here * (area * (area > 1e-6) / np.maximum(here[:, 0], 1e-9))[:, None]


def ends_in_bend(view: PlateView) -> bool:
    """Whether the wall runs towards its support into a bend or a standing leg."""
    if view.floating or not view.plate.legs:
        return False
    across = np.array([(view.last_rivet_x, view.rivet_y)])
    return not view.plate.free[view.edges.first_exit(across, UP[::-1])[1]].all()


def neck_beyond_wall(view: PlateView) -> tuple[float, Floats] | None:
    """Where a part runs on past a joggle: the x of its least section there, and its moments."""
    legs = view.plate.outstanding.turned(view.frame)
    if view.floating or not view.support.whole_length or not len(legs):
        return None
    x = corner_stations(legs)[::-1]
    x = x[
        (x < legs.start[:, 0].max() - TOLERANCE / 10) & (x > view.far_x + 2 * view.plate.thickness)
    ]
    if not len(x):
        return None
    first = view.far_x + 2 * view.plate.thickness
    last = max(x[0] - 1.5 * view.plate.thickness, first)  # the rest may be a bevel
    x = np.unique([*x, first, last])[::-1]
    moments = moments_across(legs, x, np.full(len(x), view.rivet_y))
    # Slices stand for a sloping face in stairs, which are no thinner than the sheet.
    widths = np.array(
        [area_across(Boundary.of(leg.loops).turned(view.frame), x) for leg in view.plate.legs]
    )
    lowest = np.argmax(widths > 1e-6, axis=0)
    highest = np.argmax(widths[::-1] > 1e-6, axis=0)
    climbing = (lowest != lowest[0]) & (highest != highest[0])
    sheet = widths.max(axis=0) * view.edges.thickness[0] * climbing
    moments *= np.maximum(sheet / np.maximum(moments[:, 0], 1e-9), 1)[:, None]
    tip, _ = _tip(x, moments[:, 0] / view.plate.thickness)
    tip = max(tip, int(np.argmax(x <= last)))
    least = tip + int(np.argmin(moments[tip:, 0]))
    return (float(x[least]), moments[least]) if moments[least, 0] > 1e-6 else None
