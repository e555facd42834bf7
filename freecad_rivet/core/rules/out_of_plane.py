"""Rivet tension, shear with tension, heads pulling through, and bending of the plates."""

from collections.abc import Callable, Sequence

import numpy as np

from ..catalog.rivets import SOLID
from ..geometry.arrays import Floats
from ..model.joint import Joint
from ..results.records import NOTE, WARNING, Finding
from ..sharing.cases import Cases
from ..sharing.lifting import lift, opening_sense
from ..sharing.prying import Flange, flange, leg_of
from ..words import text
from ..words.language import tr
from . import flat_bending
from .assessment import Assessment
from .modes import Mode, mm, weigh
from .plate_rule import PlateRule
from .shank import Shank

_THIN_SHEET = 3.0  # mm; below this a sheet dishes and tears before it is punched
_FORMED_HEAD, _HOLLOW_HEAD = 1.5, 1.3  # diameters


def assess(
    assessment: Assessment,
    cases: Cases,
    rules: Sequence[PlateRule | None],
    strength: Callable[[], Shank | None],
    shears: list[Mode],
    linear: float | None,
) -> None:
    joint, sense = cases.joint, opening_sense(cases.joint)
    if isinstance(sense, str):
        assessment.leave_out(tr("Load out of the plane"), sense)
        return
    lifted = lift(joint, sense * np.array([load.lift for load in cases.loads]))
    tension, modes = lifted.tension.copy(), []
    for index in joint.roles.loaded + joint.roles.held:
        rule, leg, name = rules[index], leg_of(joint, index), joint.plates[index].name
        if leg is not None:
            strips = flange(joint, index, leg, lifted)
            tension[:, strips.stacks] = np.maximum(tension[:, strips.stacks], strips.tension)
            modes += [_leg_bending(joint, index, strips, rule)] if rule else []
            message = tr(
                'The load is taken to enter "{plate}" through its outstanding leg, whose own '
                "strength as a member is not part of the joint.",
                plate=name,
            )
            assessment.remark(Finding("leg_bending", NOTE, message, name))
        elif rule:
            near, far = flat_bending.modes(cases, index, lifted, rule)
            modes.append(near)
            message = tr(
                'The load bends "{plate}" out of its plane. That is checked up to the edge of '
                "the overlap; what grows beyond it depends on how the plate is supported: check "
                "that separately.",
                plate=name,
            )
            assessment.remark(Finding("member_bending", WARNING, message, name))
            if cases.loads[0].given and (usage := float(far.usage.max(initial=0))) > 1:
                message = tr(
                    'If "{plate}" is held only where it ends, it bends there at {factor:.2f} '
                    "times the load. Make sure that it is supported nearer the joint.",
                    plate=name,
                    factor=1 / usage,
                )
                assessment.remark(Finding("support_needed", WARNING, message, name))
    assessment.tension = tension
    if tension.any():
        modes += [_pull_through(joint, k, tension, rule) for k, rule in enumerate(rules) if rule]
        if shank := strength():
            modes += _shank_modes(tension, shank, shears, linear)
        if (tension > lifted.tension * (1 + 1e-6)).any():
            case, stack = map(int, np.unravel_index(tension.argmax(), tension.shape))
            message = tr(
                "Prying raises the largest rivet tension from {plain} to {pried}.",
                plain=text.force(lifted.tension[case, stack]),
                pried=text.force(tension[case, stack]),
            )
            if cases.loads[case].given:
                assessment.remark(
                    Finding("prying", NOTE, message, rivets=joint.stacks.ids_of([stack]))
                )
    for mode in modes:
        weigh(assessment, joint, mode)


def _leg_bending(joint: Joint, index: int, strips: Flange, rule: PlateRule) -> Mode:
    thickness = joint.stacks.thickness[strips.stacks, index] * joint.plates[index].remaining
    stress = rule.bending
    return Mode(
        "plate_bending",
        tr("Plastic hinge in the riveted leg, at the lever arm b′ of the AISC Manual, part 9"),
        f"w·t²/4·{stress.symbols} / b′",
        strips.stacks,
        strips.bending,
        strips.width * thickness**2 / 4 * stress.value / strips.lever,
        lambda case, k: (
            f"{mm(strips.width[k])} × {mm(thickness[k])}² / 4 × {stress.numbers} / "
            f"{mm(strips.lever[k])}"
        ),
        index,
    )


def _pull_through(joint: Joint, index: int, tension: Floats, rule: PlateRule) -> Mode:
    """Under the smaller of the two heads, in the outer plates of each stack."""
    stacks, kind = joint.stacks, joint.rivet_type
    last = stacks.order[np.arange(len(stacks)), stacks.through.sum(axis=1) - 1]
    rows = np.flatnonzero((stacks.order[:, 0] == index) | (last == index))
    sizes, size = np.unique(joint.diameter[rows], return_inverse=True)
    formed = (_FORMED_HEAD if kind.body == SOLID else _HOLLOW_HEAD) * sizes
    head = np.minimum(formed, [kind.size(float(d)).head_diameter for d in sizes])[size]
    thickness = stacks.bearing[rows, index] * joint.plates[index].remaining
    thin = joint.plates[index].thickness < _THIN_SHEET
    stress = rule.pull_through if thin else rule.punching
    symbol, shown = ("", "") if thin else ("π·", "π × ")
    return Mode(
        "pull_through",
        tr("Pull-through of thin sheet, after EN 1993-1-3")
        if thin
        else tr("Punching under the head"),
        f"{symbol}dh·t·{stress.symbols}",
        rows,
        tension[:, rows],
        (1 if thin else np.pi) * head * thickness * stress.value,
        lambda case, k: f"{shown}{mm(head[k])} × {mm(thickness[k])} × {stress.numbers}",
        index,
    )


def _shank_modes(
    tension: Floats, shank: Shank, shears: list[Mode], linear: float | None
) -> list[Mode]:
    every = np.arange(tension.shape[1])
    alone = Mode(
        "rivet_tension",
        shank.source,
        shank.formula,
        every,
        tension,
        shank.resistance,
        lambda case, k: shank.numbers(k),
    )
    return [alone, *(_with_tension(shear, tension, shank, linear) for shear in shears)]


def _with_tension(shear: Mode, tension: Floats, shank: Shank, linear: float | None) -> Mode:
    """The interaction, as the shear that would use the rivet as much."""
    pull, strength = tension[:, shear.stacks], shank.resistance[shear.stacks]
    added = pull / strength * shear.resistance
    demand = shear.demand + added / linear if linear else np.hypot(shear.demand, added)

    def working(case: int, k: int, scale: float) -> str:
        v, t, rv, rt = (
            text.bare(value, "force")
            for value in (
                shear.demand[case, k] * scale,
                pull[case, k] * scale,
                shear.resistance_at(case, k),
                strength[k],
            )
        )
        if linear:
            return f"V + T·R/({linear}·Rt) = {v} + {t} × {rv} / ({linear} × {rt})"
        return f"√(V² + (T·R/Rt)²) = √({v}² + ({t} × {rv} / {rt})²)"

    return Mode(
        "shear_tension",
        shear.source if linear else tr("Elliptic interaction of shear and tension"),
        shear.formula,
        shear.stacks,
        demand * (shear.demand > 0) * (pull > 0),
        shear.resistance,
        shear.numbers,
        before=shear.before,
        demand_working=working,
    )
