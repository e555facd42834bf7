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
from ..words.terms import PI, Term, hypot, length, load, named, where
from . import flat_bending
from .assessment import Assessment
from .modes import Mode, weigh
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
            every, pull = np.arange(len(joint.stacks)), load("F", tension)
            modes.append(Mode("rivet_tension", shank.clause, every, pull, shank.resistance))
            modes += [_with_tension(shear, tension, shank.resistance, linear) for shear in shears]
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
    t = length("t", joint.stacks.thickness[strips.stacks, index] * joint.plates[index].remaining)
    hinge = length("w", strips.width) * t**2 / 4 * rule.bending / length("b′", strips.lever)
    clause = tr("Plastic hinge in the riveted leg, at the lever arm b′ of the AISC Manual, part 9")
    return Mode("plate_bending", clause, strips.stacks, load("F", strips.bending), hinge, index)


def _pull_through(joint: Joint, index: int, tension: Floats, rule: PlateRule) -> Mode:
    """Under the smaller of the two heads, in the outer plates of each stack."""
    stacks, kind = joint.stacks, joint.rivet_type
    last = stacks.order[np.arange(len(stacks)), stacks.through.sum(axis=1) - 1]
    rows = np.flatnonzero((stacks.order[:, 0] == index) | (last == index))
    sizes, size = np.unique(joint.diameter[rows], return_inverse=True)
    formed = (_FORMED_HEAD if kind.body == SOLID else _HOLLOW_HEAD) * sizes
    dh = length("dh", np.minimum(formed, [kind.size(float(d)).head_diameter for d in sizes])[size])
    t = length("t", stacks.bearing[rows, index] * joint.plates[index].remaining)
    if joint.plates[index].thickness < _THIN_SHEET:
        clause = tr("Pull-through of thin sheet, after EN 1993-1-3")
        resistance = dh * t * rule.pull_through
    else:
        clause, resistance = tr("Punching under the head"), PI * dh * t * rule.punching
    return Mode("pull_through", clause, rows, load("F", tension[:, rows]), resistance, index)


def _with_tension(shear: Mode, tension: Floats, strength: Term, linear: float | None) -> Mode:
    """The interaction, as the shear that would use the rivet as much."""
    v, t = load("V", shear.demand.value), load("T", tension[:, shear.stacks])
    r, rt = named("R", shear.resistance, "force"), named("Rt", strength[shear.stacks], "force")
    both = v + t * r / (linear * rt) if linear else hypot(v, t * r / rt)
    clause = shear.clause if linear else tr("Elliptic interaction of shear and tension")
    demand = where((v.value > 0) & (t.value > 0), both, 0)
    return Mode("shear_tension", clause, shear.stacks, demand, shear.resistance)
