"""Bearing of each rivet, from its own distances. EN 1993-1-8:2005, Table 3.4."""

import numpy as np

from ...geometry.arrays import Flags
from ...geometry.plane import dot, unit
from ...sharing.cases import Cases
from ...words import text
from ...words.language import mark, tr
from ...words.units import MPa
from ..modes import Mode, mm, newtons
from ..pushes import Pushes
from .distances import distances
from .shear import single_shear

TABLE_3_4 = mark("EN 1993-1-8, Table 3.4")
_ONE_ROW = 1.5  # the most that k1·αb may be in a single lap with one row, 3.6.1(10)
_NOTHING_LEFT = 1e-3  # where a distance is so short that the formulas go negative


def bearing_mode(cases: Cases, index: int, fu: MPa, fur: MPa | None, gamma: float) -> Mode:
    """An oblique force is resolved along the rows and lines, and the two combine as an ellipse."""
    pushes, near = Pushes(cases, index), distances(cases.joint, index)
    d, d0, t, edge = pushes.diameter, pushes.holes.diameter[:, None], pushes.contact, near.edge
    k1 = np.minimum(2.8 * edge / d0 - 1.7, 1.4 * near.gauge / d0 - 1.7).clip(_NOTHING_LEFT, 2.5)
    alpha = np.minimum(near.end / (3 * d0), near.pitch / (3 * d0) - 0.25)
    alpha = alpha.clip(_NOTHING_LEFT, min((fur or fu) / fu, 1))
    capped = _in_one_row(cases)[:, pushes.stacks]
    factor = np.minimum(k1 * alpha, np.where(capped, _ONE_ROW, np.inf)[..., None])
    parts = np.maximum(dot(pushes.force[:, :, None], near.ways), 0)
    parts *= parts > 1e-4 * pushes.demand[..., None]
    each = factor * (fu * d * t / gamma)[:, None]
    usage = np.sqrt(((parts / each) ** 2).sum(axis=2))
    main = (parts / each).argmax(axis=2)
    resistance = np.take_along_axis(each, main[..., None], axis=2)[..., 0]

    def factors(k: int, way: int) -> str:
        hole = mm(d0[k, 0])
        sides = [("2.8", edge[k, way]), ("1.4", near.gauge[k, way])]
        across = [f"{c} × {mm(size)} / {hole} − 1.7" for c, size in sides if np.isfinite(size)]
        ahead = [(near.end[k, way], ""), (near.pitch[k, way], " − 0.25")]
        along = [f"{mm(size)} / (3 × {hole}){less}" for size, less in ahead if np.isfinite(size)]
        along += [f"{text.bare(fur, 'stress')} / {text.bare(fu, 'stress')}"] if fur else []
        return (
            f"k1 = min({', '.join([*across, '2.5'])}) = {text.number(k1[k, way])}; "
            f"αb = min({', '.join([*along, '1'])}) = {text.number(alpha[k, way])}; "
        )

    def numbers(case: int, k: int) -> str:
        way = main[case, k]
        both = f"{text.number(k1[k, way])} × {text.number(alpha[k, way])}"
        both = f"min({both}, {_ONE_ROW})" if capped[case, k] else both
        return (
            f"{both} × {text.bare(fu, 'stress')} × {mm(d[k])} × {mm(t[k])} / {text.number(gamma)}"
        )

    def combined(case: int, k: int, scale: float) -> str:
        first = main[case, k]
        others = [way for way in np.flatnonzero(parts[case, k]) if way != first]
        if not others:
            return ""
        f1, f2, r1, r2 = (
            text.bare(value, "force")
            for value in (
                parts[case, k, first] * scale,
                parts[case, k, others[0]] * scale,
                each[case, k, first],
                each[case, k, others[0]],
            )
        )
        return f"√(F1² + (F2·R/R2)²) = √({f1}² + ({f2} × {r1} / {r2})²)"

    def before(case: int, k: int) -> str:
        first = main[case, k]
        second = [
            f"{factors(k, way)}R2 = {newtons(each[case, k, way])}; "
            for way in np.flatnonzero(parts[case, k]).tolist()
            if way != first
        ]
        return "".join(second) + factors(k, first)

    return Mode(
        "bearing",
        tr(TABLE_3_4) + (", 3.6.1(10)" if capped.any() else ""),
        "k1·αb·fu·d·t/γM2",
        pushes.stacks,
        usage * resistance,
        resistance,
        numbers,
        index,
        before=before,
        demand_working=combined,
    )


def _in_one_row(cases: Cases) -> Flags:
    """By load and rivet: in a single lap whose rivets all stand abreast of the force."""
    joint, ways = cases.joint, unit(cases.force)
    depth = np.array([np.ptp(group.points @ ways.T, axis=0) for group in joint.stacks.groups])
    abreast = joint.stacks.bore > depth[joint.stacks.group_index].T
    # A single line is one row for whatever part of the load acts across it.
    for index, group in enumerate(joint.stacks.groups):
        centred = group.points - group.points.mean(axis=0)
        along, across = np.linalg.eigh(centred.T @ centred)[1].T[::-1]
        if np.ptp(centred @ across) < joint.diameter.min():
            abreast[:, joint.stacks.group_index == index] |= (np.abs(ways @ along) < 0.7)[:, None]
        else:
            abreast[np.ix_(~ways.any(axis=1), joint.stacks.group_index == index)] = False
    return abreast & single_shear(joint)
