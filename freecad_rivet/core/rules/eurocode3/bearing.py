"""Bearing of each rivet, from its own distances. EN 1993-1-8:2005, Table 3.4."""

import numpy as np

from ...geometry.arrays import Flags, Floats
from ...geometry.plane import dot
from ...sharing.cases import Cases
from ...words.language import mark, tr
from ...words.terms import Term, at_least, given, hypot, least, length, load, named, stress, where
from ...words.units import MPa
from ..modes import Mode
from ..pushes import Pushes
from .distances import distances
from .shear import single_shear

TABLE_3_4 = mark("EN 1993-1-8, Table 3.4")
_ONE_ROW = 1.5  # the most that k1·αb may be in a single lap with one row, 3.6.1(10)
_NOTHING_LEFT = 1e-3  # where a distance is so short that the formulas go negative


def _factor(e1: Term, e2: Term, p1: Term, p2: Term, d0: Term, fu: Term, fur: Term) -> Term:
    k1 = least(2.8 * e2 / d0 - 1.7, 1.4 * p2 / d0 - 1.7, 2.5)
    alpha = least(e1 / (3 * d0), p1 / (3 * d0) - 0.25, fur / fu, 1)
    return named("k1", at_least(k1, _NOTHING_LEFT)) * named("αb", at_least(alpha, _NOTHING_LEFT))


def bearing_mode(cases: Cases, index: int, steel: MPa, rivet: MPa | None, gamma: float) -> Mode:
    """Tables have a third axis, for the four ways along the rows and lines."""
    pushes, near = Pushes(cases, index), distances(cases.joint, index)
    e1, e2 = length("e1", near.end), length("e2", near.edge)
    p1, p2 = length("p1", near.pitch), length("p2", near.gauge)
    d, d0 = length("d", pushes.diameter[:, None]), length("d0", pushes.holes.diameter[:, None])
    t = length("t", pushes.contact[:, None])
    fu, fur = stress("fu", steel), stress("fur", rivet or np.inf)
    cap = np.where(_in_one_row(cases)[:, pushes.stacks, None], _ONE_ROW, np.inf)

    each = least(_factor(e1, e2, p1, p2, d0, fu, fur), cap) * fu * d * t / given("γM2", gamma)

    parts = np.maximum(dot(pushes.force[:, :, None], near.ways), 0)
    parts *= parts > 1e-4 * pushes.demand[..., None]
    clause = tr(TABLE_3_4) + (", 3.6.1(10)" if (cap == _ONE_ROW).any() else "")
    return Mode("bearing", clause, pushes.stacks, *_oblique(parts, each), index)


def _oblique(parts: Floats, each: Term) -> tuple[Term, Term]:
    """Demand and resistance in the most used way. The two parts combine as an ellipse."""
    case, rivet = np.arange(len(parts))[:, None], np.arange(parts.shape[1])
    first = (parts / each.value).argmax(axis=2)
    second = (parts * (np.arange(4) != first[..., None])).argmax(axis=2)
    main, other = (case, rivet, first), (case, rivet, second)
    f1, f2 = load("F1", parts[main]), load("F2", parts[other] * (first != second))
    r, r2 = named("R", each[main], "force"), named("R2", each[other], "force")
    return where(f2.value > 0, hypot(f1, f2 * r / r2), load("F", f1.value)), each[main]


def _in_one_row(cases: Cases) -> Flags:
    """By load and rivet: in a single lap whose rivets all stand abreast of the force."""
    joint = cases.joint
    abreast = joint.stacks.bore > cases.depth[:, joint.stacks.group_index]
    # A single line is one row for whatever part of the load acts across it.
    for index, group in enumerate(joint.stacks.groups):
        centred, ways = group.points - group.points.mean(axis=0), cases.ways[:, index]
        along, across = np.linalg.eigh(centred.T @ centred)[1].T[::-1]
        if np.ptp(centred @ across) < joint.diameter.min():
            abreast[:, joint.stacks.group_index == index] |= (np.abs(ways @ along) < 0.7)[:, None]
        else:
            abreast[np.ix_(~ways.any(axis=1), joint.stacks.group_index == index)] = False
    return abreast & single_shear(joint)
