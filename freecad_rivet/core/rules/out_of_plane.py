"""Rivet tension, shear with tension, heads pulling through, and bending of the plates."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from ..catalog.rivets import SOLID
from ..geometry.arrays import Floats
from ..model.joint import Joint
from ..results.records import NOTE, WARNING, Finding
from ..sharing.cases import Cases
from ..sharing.lifting import Opening, lift, opening_sense
from ..sharing.prying import flange, leg_of
from ..words import text
from ..words.language import tr
from ..words.terms import PI, Term, hypot, length, load, named, where
from . import flat_bending
from .assessment import Assessment
from .flanges import flange_bending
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
    joint, openings = cases.joint, cases.openings or _one_opening(assessment, cases)
    plain = np.zeros((len(cases), len(joint.stacks)))
    for each in openings:
        plain[:, each.rows] = np.maximum(plain[:, each.rows], each.lift.tension)
    shank = strength() if plain.any() else None
    tension, modes = plain.copy(), []
    for each in openings:
        for own in _bent_by(each, joint):
            index = each.plates[own]
            rule, leg = rules[index], leg_of(joint, index)
            pushes = cases.on_plates[:, each.rows, index]
            if leg is not None:
                relief = pushes * each.to_face * joint.plates[index].thickness
                strips = flange(each.joint, own, leg, each.lift, relief)
                strips = replace(strips, stacks=each.rows[strips.stacks])
                mode, pried = flange_bending(joint, index, strips, rule, shank)
                tension[:, strips.stacks] = np.maximum(tension[:, strips.stacks], pried)
                modes += [mode] if mode else []
                _note_leg(assessment, joint, index)
            elif rule:
                near, far = flat_bending.modes(each.joint, pushes, own, each.lift, rule)
                modes.append(replace(near, stacks=each.rows[near.stacks], plate=index))
                _note_flat(assessment, cases, index, far)
    assessment.tension = tension
    if tension.any():
        modes += [_pull_through(joint, k, tension, rule) for k, rule in enumerate(rules) if rule]
        if shank:
            every, pull = np.arange(len(joint.stacks)), load("F", tension)
            modes.append(Mode("rivet_tension", shank.clause, every, pull, shank.resistance))
            modes += [_with_tension(shear, tension, shank.resistance, linear) for shear in shears]
        _note_prying(assessment, cases, plain)
    for mode in modes:
        weigh(assessment, joint, mode)


def _one_opening(assessment: Assessment, cases: Cases) -> list[Opening]:
    """The loaded plates lift off the held ones together, where one force is all that is given."""
    joint, sense = cases.joint, opening_sense(cases.joint)
    if isinstance(sense, str):
        assessment.leave_out(tr("Load out of the plane"), sense)
        return []
    lifted = lift(joint, sense * np.array([load.lift for load in cases.loads]))
    plates = tuple(range(len(joint.plates)))
    return [Opening(joint, np.arange(len(joint.stacks)), plates, lifted, to_face=1.0)]


def _bent_by(opening: Opening, joint: Joint) -> list[int]:
    """Of its plates. One that lies between two others is not pulled by the heads."""
    roles, outer = opening.joint.roles, joint.stacks.outer[opening.rows]
    if opening.joint is joint:
        return [*roles.loaded, *roles.held]
    return [own for own, index in enumerate(opening.plates) if outer[:, index].any()]


def _note_leg(assessment: Assessment, joint: Joint, index: int) -> None:
    if index not in joint.cut_whole:
        name = joint.plates[index].name
        message = tr(
            'The load is taken to enter "{plate}" through its outstanding leg, whose own '
            "strength as a member is not part of the joint.",
            plate=name,
        )
        assessment.remark(Finding("leg_bending", NOTE, message, name))


def _note_flat(assessment: Assessment, cases: Cases, index: int, far: Mode) -> None:
    if index in cases.joint.cut_whole:
        return
    name = cases.joint.plates[index].name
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


def _note_prying(assessment: Assessment, cases: Cases, plain: Floats) -> None:
    tension = assessment.tension
    case, stack = map(int, np.unravel_index(tension.argmax(), tension.shape))
    if (tension > plain * (1 + 1e-6)).any() and cases.loads[case].given:
        message = tr(
            "Prying raises the largest rivet tension from {plain} to {pried}.",
            plain=text.force(plain[case, stack]),
            pried=text.force(tension[case, stack]),
        )
        ids = cases.joint.stacks.ids_of([stack])
        assessment.remark(Finding("prying", NOTE, message, rivets=ids))


def _pull_through(joint: Joint, index: int, tension: Floats, rule: PlateRule) -> Mode:
    """Under the smaller of the two heads, in the outer plates of each stack."""
    stacks, kind = joint.stacks, joint.rivet_type
    rows = np.flatnonzero(stacks.outer[:, index])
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
