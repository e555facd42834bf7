"""Weighs the straight and zig-zag sections of one plate."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..geometry.arrays import Floats, Ints, levels
from ..sections.cuts import Sections, Strength, leg_share
from ..sections.survey import PlateSurvey
from ..words.language import tr
from ..words.terms import Term, TermOrArray, at_least, given, hypot, length, load, named
from .assessment import Comparison, Limit
from .plate_rule import PlateRule

_ROWS_SHOWN = 6
_NOTHING_LEFT = 1e-9  # mm


def combined(
    normal: TermOrArray, shear: TermOrArray, sigma: TermOrArray, tau: TermOrArray
) -> TermOrArray:
    """The pull that would use a section as much. Without tension, only the shear counts."""
    return hypot(at_least(normal, 0), shear * sigma / tau)


def with_bending(n: TermOrArray, m: TermOrArray, a: TermOrArray, w: TermOrArray) -> TermOrArray:
    return n + m * a / w


@dataclass(frozen=True, eq=False)
class _Stressed:
    """A table of sections at one set of areas."""

    sections: Sections
    strength: Strength
    pull: Floats
    tension: Term
    shear: Term
    # Each way to combine them: whether bending counts, the factor on shear, and on the pull.
    combinations: tuple[tuple[int, float, int], ...]

    @cached_property
    def usages(self) -> Floats:
        table, area, modulus = self.sections, self.strength.area, self.strength.modulus
        sigma, tau = self.tension.value, self.shear.value
        demands = [
            combined(
                with_bending(n * self.pull, m * table.moment, area, modulus),
                v * table.shear,
                sigma,
                tau,
            )
            for m, v, n in self.combinations
        ]
        return np.asarray(demands / (area * sigma))

    @property
    def usage(self) -> Floats:
        return np.asarray(self.usages.max(axis=0))


def section_limits(survey: PlateSurvey, rule: PlateRule, brief: bool) -> list[Limit]:
    """The worst gross section, and the worst few net sections; if `brief`, the worst one."""
    together, apart = ((1, 1.0, 1),), rule.separate_shear
    on_net = ((1, 0.0, 1), (0, 1.0, 1)) if apart else together
    on_gross = (*together, (0, apart, 0)) if apart else together
    gross: list[tuple[float, _Stressed, int]] = []
    net: list[tuple[float, _Stressed, int]] = []
    for table in survey.straight + survey.zigzags:
        # Sound rivets fill their holes, so in compression only the empty ones weaken a section.
        pulled = _Stressed(table, table.net, table.pull, rule.net, rule.net_shear, on_net)
        squashed = min(rule.net, rule.gross, key=lambda stress: stress.value)
        pushed = _Stressed(table, table.unfilled, -table.pull, squashed, rule.net_shear, on_net)
        weakened = (table.unfilled.removed > 0) | table.pierced
        for stressed, counts in (
            (pulled, (table.net.removed > 0) | table.pierced),
            (pushed, (table.pull < 0) & weakened),
        ):
            usage = stressed.usage * counts
            if table.holes is None:  # of the sections that cut a row or a window, the worst
                usage = usage * _peaks(usage, table.points[:, 0, 0], table.view.row_x)
            net += [
                (usage[k], stressed, k) for k in np.argsort(-usage)[:_ROWS_SHOWN] if usage[k] > 0
            ]
        if table.holes is None:
            whole = _Stressed(
                table, table.whole, np.abs(table.pull), rule.gross, rule.gross_shear, on_gross
            )
            # A window's section yields too, where yield comes before the net section's rupture.
            usage = whole.usage * (~table.pierced | (rule.gross.value < rule.net.value))
            # Among equals, show the one nearest the joint.
            first = int(np.argmax(usage >= usage.max(initial=0) * (1 - 1e-9)))
            gross += [(usage[first], whole, first)] if usage[first] > 0 else []
    gross.sort(key=lambda entry: -entry[0])
    net.sort(key=lambda entry: -entry[0])
    limits = [_limit(survey, "gross_section", s, k, rule) for _, s, k in gross[:1]]
    shown: dict[tuple[int, ...], Limit] = {}
    for rank, (_, stressed, k) in enumerate(net[:1] if brief else net):
        if len(shown) < _ROWS_SHOWN and (rank == 0 or stressed.sections.holes is None):
            holes = tuple(sorted(stressed.sections.holes_of(k).tolist()))
            shown[holes] = shown.get(holes) or _limit(survey, "net_section", stressed, k, rule)
    return limits + list(shown.values()) + _held_by_one_leg(survey, rule)


def _peaks(usage: Floats, x: Floats, rows: Floats) -> Floats:
    return np.asarray(np.isin(x, rows) | (usage >= usage.max(initial=0)), dtype=float)


def _limit(survey: PlateSurvey, mode: str, stressed: _Stressed, k: int, rule: PlateRule) -> Limit:
    table, sigma, holes = stressed.sections, stressed.tension, stressed.sections.holes_of(k)
    m, v, n = stressed.combinations[int(stressed.usages[:, k].argmax())]
    pull, moment, cross = n * stressed.pull[k], m * table.moment[k], bool(v) * table.shear[k]
    tau = stressed.shear if v in (0, 1) else stressed.shear / v
    area, modulus = _area(stressed, k, holes), given("W", stressed.strength.modulus[k], "modulus")
    normal = with_bending(load("N", pull), load("M", moment, "moment"), area, modulus)
    clause, remark = rule.source(mode), tr("in compression") if table.pull[k] < 0 < pull else ""
    if normal.value <= 0:
        clause, formulas = rule.source("shear"), Comparison(load("F", cross), area * tau)
    else:
        demand = normal if moment else load("N" if cross else "F", pull)
        if cross:
            stresses = named("σ", sigma, "stress"), named("τ", tau, "stress")
            demand = combined(demand, load("V", cross), *stresses)
        formulas = Comparison(demand, area * sigma, remark=remark)
    stacks = table.view.stack[holes if mode == "net_section" else holes[:0]]
    return tear(survey, formulas, mode, clause, stacks, table.view.to_plate(table.points[k]))


def tear(
    survey: PlateSurvey, formulas: Comparison, mode: str, clause: str, stacks: Ints, path: Floats
) -> Limit:
    """A limit along a path through the plate."""
    joint, plate = survey.joint, survey.plate
    rivets, name = joint.stacks.ids_of(stacks[stacks >= 0]), joint.plates[plate].name
    middle = joint.point_on(plate, (path[(len(path) - 1) // 2] + path[len(path) // 2]) / 2)
    return Limit(formulas, mode, name, rivets, clause, middle, joint.line_on(plate, path))


def _area(stressed: _Stressed, k: int, holes: Ints) -> Term:
    table = stressed.sections
    t = length("t", table.wall_area[k] / table.width[k])  # the mean, where it steps
    width, removed = length("w", table.width[k]), stressed.strength.removed[k] / t.value
    if removed > 0:
        each = removed / max(len(holes), 1)
        alike = len(holes) and np.abs(2 * table.view.radius[holes] / each - 1).max() < 1e-5
        width -= given("n", len(holes)) * length("d0", each) if alike else length("Σd0", removed)
    width = at_least(width, _NOTHING_LEFT)
    if table.stagger[k] > 0:
        width += length("Σs²/4g", table.stagger[k] / t.value)
    if table.legs[k] <= 0:
        return named("A", t * width, "area")
    wall, legs = named("A1", t * width, "area"), given("A2", table.legs[k], "area")
    offset, joint = map(length, ("x2", "L"), table.view.lag)
    return named("A", wall + legs * leg_share(wall, legs, offset, joint), "area")


def on_one_line(x: Floats, hole: float, areas: Floats, rule: PlateRule) -> Term:
    """An angle tie on a single line of rivets. EN 1993-1-8:2005, 3.10.3 and Table 3.8.

    `areas`: the wall, its hole, the other legs, and twice that from the hole to the nearer edge.
    """
    wall, removed, legs, toe = areas.tolist()
    if len(x) == 1:
        return given("Anet", toe, "area") * 1.0 * rule.block
    pitch = np.diff(np.sort(x)).min() / hole
    beta = float(np.interp(pitch, (2.5, 5), (0.4 if len(x) == 2 else 0.5, 0.7)))
    # Of an unequal angle held by its smaller leg, only an equal angle's area counts.
    return given("Anet", wall - removed + min(legs, wall), "area") * beta * rule.block


def _held_by_one_leg(survey: PlateSurvey, rule: PlateRule) -> list[Limit]:
    found = []
    for table in survey.straight if "one_leg" in rule.sources else ():
        view, k = table.view, int(np.argmax(table.pull * (table.net.removed > 0)))
        centre, hole = view.centre[view.stack >= 0], 2 * float(view.radius[view.stack >= 0].max())
        if table.legs[k] <= 0 or table.pull[k] <= 0 or len(levels(centre[:, 1], hole / 2)[0]) > 1:
            continue
        if view.support.within:  # a cleat, whose load enters all along it, is no tie
            continue
        toe = np.abs(table.points[k, :, 1] - centre[0, 1]).min()
        toe = 2 * (toe - hole / 2) * table.wall_area[k] / table.width[k]
        areas = np.array([table.wall_area[k], table.net.removed[k], table.legs[k], toe])
        formulas = Comparison(
            load("F", table.pull[k]), on_one_line(centre[:, 0], hole, areas, rule)
        )
        path = view.to_plate(table.points[k])
        found.append(
            tear(survey, formulas, "net_section", rule.source("one_leg"), view.stack, path)
        )
    return sorted(found, key=lambda limit: limit.factor)[:1]
