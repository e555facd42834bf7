"""Weighs the straight and zig-zag sections of one plate."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..geometry.arrays import Floats, levels
from ..sections.cuts import Sections, Strength, leg_allowance
from ..sections.survey import PlateSurvey
from ..words import text
from ..words.language import tr
from .assessment import Limit, Stress
from .modes import mm, newtons
from .plate_rule import PlateRule

_ROWS_SHOWN = 6


@dataclass(frozen=True, eq=False)
class _Stressed:
    """A table of sections at one set of areas."""

    sections: Sections
    strength: Strength
    pull: Floats
    tension: Stress
    shear: Stress
    # Each way to combine them: whether bending counts, the factor on shear, and on the pull.
    combinations: tuple[tuple[int, float, int], ...]

    @cached_property
    def usages(self) -> Floats:
        table, area = self.sections, self.strength.area
        bending, sheared = (
            table.moment / self.strength.modulus,
            table.shear / area / self.shear.value,
        )
        return np.array(
            [
                np.hypot(
                    np.maximum(n * self.pull / area + m * bending, 0) / self.tension.value,
                    v * sheared,
                )
                for m, v, n in self.combinations
            ]
        )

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
    joint, table, tension = survey.joint, stressed.sections, stressed.tension
    area, modulus = float(stressed.strength.area[k]), float(stressed.strength.modulus[k])
    m, v, n = stressed.combinations[int(stressed.usages[:, k].argmax())]
    pull, moment, cross = n * stressed.pull[k], m * table.moment[k], bool(v) * table.shear[k]
    if pull + moment * area / modulus < 0:  # no fibre is in tension, so only the shear counts
        pull = moment = 0.0
    resistance = area * tension.value
    demand = float(stressed.usage[k]) * resistance
    shear = stressed.shear if v in (0, 1) else stressed.shear.over(v, text.number(v))
    only_shear = cross and not pull and not moment
    if only_shear:
        tension, resistance, demand = shear, area * shear.value, float(cross)

    def working(scale: float) -> str:
        start = (
            f"{_area_working(stressed, k)}; R = A·{tension.symbols} = "
            f"{text.bare(area, 'area')} × {tension.numbers} = {newtons(resistance)}; F = "
        )
        if (moment or cross) and not only_shear:
            start += (
                f"√((N + M·A/W)² + (V·σ/τ)²) = √(({text.bare(pull * scale, 'force')} + "
                f"{text.bare(moment * scale, 'moment')} × {text.bare(area, 'area')} / "
                f"{text.bare(modulus, 'modulus')})² + ({text.bare(cross * scale, 'force')} × "
                f"{text.bare(tension.value, 'stress')} / {text.bare(shear.value, 'stress')})²) = "
            )
        force = newtons(demand * scale)
        return start + (
            tr("{force} in compression", force=force) if table.pull[k] < 0 < pull else force
        )

    stacks = table.view.stack[table.holes_of(k)] if mode == "net_section" else np.empty(0, np.intp)
    points = table.view.to_plate(table.points[k])
    width = "(w − n·d0 + Σs²/4g)" if mode == "net_section" else "w"
    return Limit(
        mode=mode,
        plate=joint.plates[survey.plate].name,
        rivets=joint.stacks.ids_of(stacks[stacks >= 0]),
        demand=demand,
        resistance=resistance,
        source=f"{rule.source('shear' if only_shear else mode)}: R = t·{width}·{tension.symbols}",
        working=working,
        position=joint.point_on(survey.plate, middle_of(points)),
        path=joint.line_on(survey.plate, points),
    )


def middle_of(points: Floats) -> Floats:
    return np.asarray((points[(len(points) - 1) // 2] + points[len(points) // 2]) / 2)


def _area_working(stressed: _Stressed, k: int) -> str:
    table = stressed.sections
    thickness = table.wall_area[k] / table.width[k]  # the mean, where it steps
    removed, stagger, legs = stressed.strength.removed[k], table.stagger[k], table.legs[k]
    symbols, values = "w", mm(table.width[k])
    if removed > 0:
        holes = table.holes_of(k)
        each = removed / thickness / max(len(holes), 1)
        alike = len(holes) > 0 and np.allclose(2 * table.view.radius[holes], each)
        symbols += " − n·d0" if alike else " − Σd0"
        values += f" − {len(holes)} × {mm(each)}" if alike else f" − {mm(removed / thickness)}"
    if stagger > 0:
        symbols, values = symbols + " + Σs²/4g", values + f" + {mm(stagger / thickness)}"
    if symbols != "w":
        symbols, values = f"({symbols})", f"({values})"
    symbols, values = f"t·{symbols}", f"{mm(thickness)} × {values}"
    if legs > 0:
        share = float(leg_allowance(table.wall_area[k] - removed + stagger, legs))
        symbols += " + A2·3A1/(3A1 + A2)"
        values += f" + {text.bare(legs, 'area')} × {text.number(share)}"
    return f"A = {symbols} = {values} = {text.exact(stressed.strength.area[k], 'area')}"


def _held_by_one_leg(survey: PlateSurvey, rule: PlateRule) -> list[Limit]:
    """An angle on a single line of rivets. EN 1993-1-8:2005, 3.10.3 and Table 3.8."""
    found = []
    for table in survey.straight if "one_leg" in rule.sources else ():
        view, k = table.view, int(np.argmax(table.pull * (table.net.removed > 0)))
        centre, hole = view.centre[view.stack >= 0], 2 * float(view.radius[view.stack >= 0].max())
        if table.legs[k] <= 0 or table.pull[k] <= 0 or len(levels(centre[:, 1], hole / 2)[0]) > 1:
            continue
        # Of an unequal angle held by its smaller leg, only an equal angle's area counts.
        area = table.wall_area[k] - table.net.removed[k] + min(table.legs[k], table.wall_area[k])
        if len(centre) == 1:
            toe = np.abs(table.points[k, :, 1] - centre[0, 1]).min()
            area, beta = 2 * (toe - hole / 2) * table.wall_area[k] / table.width[k], 1.0
        else:
            pitch = np.diff(np.sort(centre[:, 0])).min() / hole
            beta = float(np.interp(pitch, (2.5, 5), (0.4 if len(centre) == 2 else 0.5, 0.7)))
        found.append(_one_leg_limit(survey, table, k, float(area), rule.block.times(beta), rule))
    return sorted(found, key=lambda limit: limit.factor)[:1]


def _one_leg_limit(
    survey: PlateSurvey, table: Sections, k: int, area: float, stress: Stress, rule: PlateRule
) -> Limit:
    joint, points, pull = survey.joint, table.view.to_plate(table.points[k]), float(table.pull[k])
    formula = f"R = Anet·{stress.symbols}"
    return Limit(
        mode="net_section",
        plate=joint.plates[survey.plate].name,
        rivets=joint.stacks.ids_of(table.view.stack[table.view.stack >= 0]),
        demand=pull,
        resistance=area * stress.value,
        source=f"{rule.source('one_leg')}: {formula}",
        working=lambda scale: (
            f"{formula} = {text.bare(area, 'area')} × {stress.numbers} = "
            f"{newtons(area * stress.value)}; F = {newtons(pull * scale)}"
        ),
        position=joint.point_on(survey.plate, middle_of(points)),
        path=joint.line_on(survey.plate, points),
    )
