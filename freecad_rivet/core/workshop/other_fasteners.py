"""First sizes of what would carry a joint's load instead of its rivets."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..analysis import Analysis
from ..errors import InputError
from ..geometry.plane import norm
from ..model.connection import Connection
from ..model.joint import Joint
from ..model.options import Options
from ..model.orientation import plate_axes
from ..model.overlap import overlap_of
from ..results.result import plain
from ..rules import RULE_SETS
from ..words import text
from ..words.language import tr
from ..words.units import LENGTH, MM, STRESS, Amount, MPa, Newton, to_positive
from .formulas import pin_diameter, punching_force, shearing_force, thread_for, weld_length

_BOLT_IN_TENSION = 1.5  # a bolt's allowable tension over its allowable shear


@dataclass(frozen=True)
class Making:
    plate: str
    punching: Newton | None  # for its largest hole; None where its strength is unknown
    shearing: Newton | None  # across its width


@dataclass(frozen=True)
class Substitutes:
    force: Newton  # the governing load; with none given, the capacity
    bolt_count: int  # in the rivets' places
    bolt_shear: MPa
    bolt_diameter: MM  # the least that carries the load
    bolt_size: MM | None  # the metric bolt whose core has that diameter
    weld_leg: MM
    weld_shear: MPa
    weld_length: MM
    making: tuple[Making, ...]
    notes: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        return dict(plain(self))

    def __str__(self) -> str:
        lines = [
            tr(
                "Bolts: {count} with a diameter of at least {diameter} at {shear}, which takes "
                "{size}.",
                count=self.bolt_count,
                diameter=text.length(self.bolt_diameter),
                shear=text.stress(self.bolt_shear),
                size=f"M{self.bolt_size:g}" if self.bolt_size else tr("a special size"),
            ),
            tr(
                "Fillet weld: {length} in all, with a leg of {leg} at {shear}.",
                length=text.length(self.weld_length),
                leg=text.length(self.weld_leg),
                shear=text.stress(self.weld_shear),
            ),
        ]
        lines += [
            tr(
                '"{plate}": {punching} punches a hole, and {shearing} shears it across.',
                plate=each.plate,
                punching=text.force(each.punching),
                shearing=text.force(each.shearing),
            )
            for each in self.making
            if each.punching and each.shearing
        ]
        return "\n".join([*lines, *self.notes])


def for_joint(
    whole: Joint | Connection,
    options: Options,
    bolt_shear: MPa | None,
    weld_shear: MPa | None,
    weld_leg: Amount | None,
) -> Substitutes:
    analysis = Analysis(whole, options).with_plates()
    if analysis.diagram or len(analysis.planes) > 1:
        raise InputError(
            tr(
                "Bolts and welds are sized for one force on one joint. Make a joint of one member "
                "and its gusset, and give it that member's force."
            )
        )
    joint, cases, worst = analysis.joint, analysis.cases, analysis.worst
    scale = 1.0 if worst.load.given else worst.assessment.factor
    rules = [RULE_SETS[options.rules].plate_rule(plate, options) for plate in joint.plates]
    usual = min((rule.gross_shear.value for rule in rules if rule), default=0.0)
    notes = [tr("These are first sizes. Bearing, spacing and the plates are not checked for them.")]
    if not (bolt_shear and weld_shear):
        notes.append(
            tr(
                "Where no stress is given, that of the weakest plate in shear is taken: {shear}.",
                shear=text.stress(usual),
            )
        )
    bolt = to_positive(bolt_shear or usual, STRESS, "bolt_shear")
    weld = to_positive(weld_shear or usual, STRESS, "weld_shear")
    stack, lower, upper = joint.stacks.planes
    shear, tension = norm(cases.on_planes), worst.assessment.tension
    largest = scale * float(np.hypot(shear, tension[:, stack] / _BOLT_IN_TENSION).max())
    # The weld takes all that the rivets of the loaded plates pass on, whichever way each pushes.
    driven = np.isin(lower, joint.roles.loaded) != np.isin(upper, joint.roles.loaded)
    passed = scale * float(np.hypot(shear[:, driven].sum(axis=1), tension.sum(axis=1)).max())
    thinnest = min(plate.thickness for plate in joint.plates)
    leg = thinnest if weld_leg is None else to_positive(weld_leg, LENGTH, "weld_leg")
    diameter = pin_diameter(largest, bolt) if largest else 0.0
    length, outline = weld_length(passed, leg, weld) if passed else 0.0, overlap_of(joint)
    faces = np.bincount(stack[driven]).max(initial=1)
    if length > faces * norm(outline - np.roll(outline, 1, axis=0)).sum():
        notes.append(tr("The weld is longer than the edges of the overlap. Enlarge the overlap."))
    return Substitutes(
        force=scale * worst.load.size,
        bolt_count=int(joint.stacks.sound.sum()),
        bolt_shear=bolt,
        bolt_diameter=diameter,
        bolt_size=thread_for(diameter),
        weld_leg=leg,
        weld_shear=weld,
        weld_length=length,
        making=tuple(_making(joint, index) for index in range(len(joint.plates))),
        notes=tuple(notes),
    )


def _making(joint: Joint, index: int) -> Making:
    plate = joint.plates[index]
    if plate.material is None:
        return Making(plate.name, None, None)
    # A press needs the material's real strength, which is more than the least that is listed.
    strength = max(plate.material.ultimate_shear, 0.8 * plate.material.ultimate_strength)
    width = float(np.ptp(plate.outline @ plate_axes(plate)[:2].T, axis=0).min())
    hole = float(joint.stacks.hole[:, index].max())
    return Making(
        plate.name,
        punching_force(hole, plate.thickness, strength),
        shearing_force(width, plate.thickness, strength),
    )
