"""A flat plate bent out of its plane, as a beam from the rivets to the edge of the overlap."""

import numpy as np

from ..geometry.arrays import Floats
from ..geometry.plane import TOLERANCE, frame_along, norm, quarter_turn
from ..model.joint import Joint
from ..model.orientation import overhang, plate_axes
from ..model.plate import Holes, Plate
from ..sections.beyond_rivets import area_across, corner_stations
from ..sharing.lifting import Lift
from ..words.language import tr
from ..words.terms import Term, hypot, length, load, where
from .modes import Mode
from .plate_rule import PlateRule

_RUNS_ON = 0.5  # mm beyond the other plates
TWIST = np.sqrt(3) / 2  # a thin strip's plastic moment over its plastic torque


def modes(
    joint: Joint, pushes: Floats, index: int, lift: Lift, rule: PlateRule
) -> tuple[Mode, Mode]:
    """From the last row to the overlap's edge; then at the far end, were it held only there."""
    plate = joint.plates[index]
    side, axes = joint.roles.side_of(index), plate_axes(plate)
    stacks, holes = joint.stacks.in_plate(index)
    run = overhang(joint.plates, joint.stacks.groups, side, index, axes)
    held = run >= max(_RUNS_ON, run.max() / 2) if run.max() > _RUNS_ON else run >= 0
    thickness = float(joint.stacks.thickness[stacks, index].min()) * plate.remaining
    # Plates side by side each take their own rivets' part of the load.
    part = len(stacks) / joint.stacks.through[:, list(side)].any(axis=1).sum()
    pull = pushes[:, stacks].sum(axis=1)
    sections, far_ends = [], []
    for k in np.flatnonzero(held):
        way, frame = axes[k], frame_along(axes[k])
        x, origin = holes.centre @ way, float(joint.centroid @ way)
        last, runs_on = int(x.argmax()), run[k] > _RUNS_ON
        edge = float((lift.overlap @ way).max())
        stations = _stations(plate, frame, x[last], edge) if runs_on else x[[last]]
        widths = _widths(plate, holes, frame, lift.overlap, stations)
        share = part / (2 if held[(k + 2) % 4] else 1)
        sections += [
            (stacks[last], width, share * _moment(lift, way, station - origin))
            for station, width in zip(stations.tolist(), widths.tolist(), strict=True)
            if width > 0
        ]
        if runs_on and widths[-1] > 0:
            end = float((plate.outline @ way).max())
            far_ends.append((stacks[last], widths[-1], share * _moment(lift, way, end - origin)))
    near, far = (_mode(index, each, thickness, norm(pull), rule) for each in (sections, far_ends))
    return near, far


def _stations(plate: Plate, frame: Floats, row: float, edge: float) -> Floats:
    """The row, every corner and idle hole from there on, and the edge."""
    x = np.append(corner_stations(plate.edges.turned(frame)), plate.idle.centre @ frame[:, 0])
    return np.array([row, *x[(x > row) & (x < edge + TOLERANCE)], edge])


def _widths(plate: Plate, rivets: Holes, frame: Floats, overlap: Floats, x: Floats) -> Floats:
    """Less the holes. A wide plate works only as far as the load spreads from the overlap."""
    holes, overlap = rivets + plate.idle, overlap @ frame
    (along, across), middle = (
        np.ptp(overlap, axis=0),
        (overlap.min(axis=0) + overlap.max(axis=0)) / 2,
    )
    spread, centre = across + 2 * along, holes.centre @ frame
    cut = holes.diameter * (np.abs(centre[:, 0] - x[:, None]) < holes.diameter / 2)
    whole = area_across(plate.edges.turned(frame), x) / plate.edges.thickness[0]
    within = np.abs(centre[:, 1] - middle[1]) < spread / 2
    return np.minimum(whole - cut.sum(axis=1), spread - cut @ within)


def _moment(lift: Lift, way: Floats, station: float) -> Floats:
    """Bending and twist together, on a cut at this distance from the rivets' centroid."""
    bending = lift.load[:, 1:] @ way - lift.load[:, 0] * station
    return np.asarray(np.hypot(bending, TWIST * lift.load[:, 1:] @ quarter_turn(way)))


def _mode(
    index: int,
    sections: list[tuple[int, float, Floats]],
    thickness: float,
    pull: Floats,
    rule: PlateRule,
) -> Mode:
    stacks, widths, moments = (np.array([each[k] for each in sections]) for k in range(3))
    w, t, n = length("w", widths), length("t", thickness), load("N", pull[:, None])
    moment = load("M", moments.reshape(len(sections), len(pull)).T, "moment")
    demand, clause = hinge_demand(moment, n, t), tr("Plastic hinge across the plate")
    return Mode(
        "plate_bending", clause, stacks.astype(np.intp), demand, w * t * rule.bending, index
    )


def hinge_demand(moment: Term, pull: Term, t: Term) -> Term:
    """The plastic interaction (N/Np)² + M/Mp = 1, as a force on the section."""
    couple = 2 * moment / t
    both = where(pull.value > 0, couple + hypot(couple, pull), 2 * couple)
    return where(couple.value > 0, both, 0)
