"""The classic checks of each rivet: its shank, and the plate just before it."""

import numpy as np

from ...geometry.arrays import Floats
from ...model.joint import Joint
from ...model.options import Options
from ...model.rule_options import HOLE
from ...results.records import NOTE, Finding
from ...sharing.cases import Cases
from ...words import text
from ...words.language import tr
from ...words.units import MPa
from ..assessment import Assessment, Stress
from ..modes import Mode, mm, newtons
from ..pushes import Pushes
from ..shank import RATED_SHEAR, ShankRule, bending_mode, reduced, shank, shear_mode
from . import allowables, boiler
from .allowables import METHOD

_ON_RATING = 2.0  # as an allowable is at most half the ultimate strength


def working_diameter(joint: Joint, options: Options) -> tuple[Floats, str]:
    """Textbooks of hot riveting take the driven rivet to fill its hole."""
    on_hole = options.shear_on == HOLE or options.boiler_rules
    return (joint.stacks.bore, "d0") if on_hole else (joint.diameter, "d")


def shank_rule(joint: Joint, options: Options, allowable: MPa | None, symbol: str) -> ShankRule:
    stress = Stress.of(allowable, symbol) if allowable else None
    return ShankRule(tr(METHOD), *working_diameter(joint, options), stress, (_ON_RATING, "S"))


def modes(cases: Cases, options: Options, assessment: Assessment) -> list[Mode]:
    joint, found = cases.joint, []
    rivet = allowables.of_rivets(joint, options)
    rule = shank_rule(joint, options, rivet.shear, "τ")
    if strength := shank(joint, options, rule, RATED_SHEAR, assessment):
        factor = options.double_shear_factor or (boiler.DOUBLE_SHEAR if options.boiler_rules else 2)
        each = np.where(np.logical_or(*cases.double_shear), factor / 2, 1.0)
        shear = shear_mode(cases, strength)
        found.append(reduced(shear, each, "c", lambda case, k: f"{text.number(factor)} / 2"))
    for index, plate in enumerate(joint.plates):
        own, pushes = allowables.of_plate(plate, options), Pushes(cases, index)
        if own.bearing:
            found.append(_bearing(pushes, rule, min(own.bearing, rivet.bearing or np.inf)))
        found += [_tear_out(pushes, own.shear)] if own.shear else []
        found += [_edge_splitting(pushes, own.tension)] if own.tension else []
    if rivet.tension:
        stress = Stress.of(rivet.tension, "σ")
        found.append(bending_mode(cases, tr(METHOD), stress))
        assessment.findings += _bending_note(cases, bending_mode(cases, "", stress, apart=False))
    return found


def _bearing(pushes: Pushes, rule: ShankRule, allowable: MPa) -> Mode:
    diameter, contact = rule.diameter[pushes.stacks], pushes.contact
    return Mode(
        "bearing",
        tr(METHOD),
        f"{rule.symbol}·t·σb",
        pushes.stacks,
        pushes.demand,
        diameter * contact * allowable,
        lambda case, k: f"{mm(diameter[k])} × {mm(contact[k])} × {text.bare(allowable, 'stress')}",
        pushes.index,
    )


def _tear_out(pushes: Pushes, allowable: MPa) -> Mode:
    """Two planes shear from the hole's centre to the edge, or to the next rivet."""
    reach, thickness = np.minimum(pushes.to_edge, pushes.to_rivet), pushes.thickness_ahead
    return Mode(
        "tear_out",
        tr(METHOD),
        "2·e·t·τ",
        pushes.stacks,
        pushes.demand,
        2 * reach * thickness * allowable,
        lambda case, k: (
            f"2 × {mm(reach[case, k])} × {mm(thickness[case, k])} × "
            f"{text.bare(allowable, 'stress')}"
        ),
        pushes.index,
        pushes.line(reach),
    )


def _edge_splitting(pushes: Pushes, allowable: MPa) -> Mode:
    """The ligament before the hole is a beam under M = F·d/8."""
    hole, diameter, thickness = pushes.holes.diameter, pushes.diameter, pushes.thickness_ahead
    ligament = np.maximum(pushes.to_edge - hole / 2, 0)
    return Mode(
        "edge_splitting",
        tr(METHOD),
        "t·(e − d0/2)²/6·σ / (d/8)",
        pushes.stacks,
        pushes.demand,
        thickness * ligament**2 / 6 * allowable / (diameter / 8),
        lambda case, k: (
            f"{mm(thickness[case, k])} × ({mm(pushes.to_edge[case, k])} − {mm(hole[k])}/2)²"
            f" / 6 × {text.bare(allowable, 'stress')} / ({mm(diameter[k])}/8)"
        ),
        pushes.index,
        pushes.line(pushes.to_edge),
    )


def _bending_note(cases: Cases, mode: Mode) -> list[Finding]:
    """Plates in contact clamp the shank, so its bending is shown but decides nothing."""
    if not mode.demand.any():
        return []
    case, entry = map(int, np.unravel_index(mode.usage.argmax(), mode.demand.shape))
    load, resistance = cases.loads[case], mode.resistance_at(case, entry)
    factor = resistance / float(mode.demand[case, entry])
    message = tr(
        "Rivet bending is outside the verdict, because the plates are in contact. {formula} on "
        "one plane would be reached at {load}.",
        formula=f"R = {mode.formula} = {mode.numbers(case, entry)} = {newtons(resistance)}",
        load=text.force(factor * load.size)
        if load.size
        else tr("{factor:.2f} times the load", factor=factor),
    )
    stack = int(mode.stacks[entry])
    return [
        Finding(
            "rivet_bending",
            NOTE,
            message,
            rivets=cases.joint.stacks.ids_of([stack]),
            measured=float(mode.demand[case, entry]) if load.given else None,
            limit=resistance,
            position=cases.joint.head_of(stack),
        )
    ]
