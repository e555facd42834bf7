"""The classic checks of each rivet: its shank, and the plate just before it."""

import numpy as np

from ...model.joint import Joint
from ...model.options import Options
from ...model.rule_options import HOLE
from ...results.records import NOTE, Finding
from ...sharing.cases import Cases
from ...words import text
from ...words.language import tr
from ...words.terms import Term, at_least, given, length, stress, where
from ...words.units import MPa
from ..assessment import Assessment
from ..modes import Mode
from ..pushes import Pushes
from ..shank import RATED_SHEAR, ShankRule, bending_mode, shank, shear_mode
from . import allowables, boiler
from .allowables import METHOD

_ON_RATING = given("S", 2.0)  # as an allowable is at most half the ultimate strength


def shank_rule(joint: Joint, options: Options, allowable: MPa | None, symbol: str) -> ShankRule:
    """Textbooks of hot riveting take the driven rivet to fill its hole."""
    on_hole = options.shear_on == HOLE or options.boiler_rules
    d = length("d0", joint.stacks.bore) if on_hole else length("d", joint.diameter)
    return ShankRule(tr(METHOD), d, stress(symbol, allowable) if allowable else None, _ON_RATING)


def modes(cases: Cases, options: Options, assessment: Assessment) -> list[Mode]:
    joint, found = cases.joint, []
    rivet = allowables.of_rivets(joint, options)
    rule = shank_rule(joint, options, rivet.shear, "τ")
    if strength := shank(joint, options, rule, RATED_SHEAR, assessment):
        factor = options.double_shear_factor or (boiler.DOUBLE_SHEAR if options.boiler_rules else 2)
        each = where(np.logical_or(*cases.double_shear), given("", factor) / 2, 1)
        found.append(shear_mode(cases, strength).reduced("c", each))
    for index, plate in enumerate(joint.plates):
        own, pushes = allowables.of_plate(plate, options), Pushes(cases, index)
        if own.bearing:
            weaker = stress("σb", min(own.bearing, rivet.bearing or np.inf))
            found.append(_bearing(pushes, rule.diameter[pushes.stacks], weaker))
        found += [_tear_out(pushes, stress("τ", own.shear))] if own.shear else []
        found += [_edge_splitting(pushes, stress("σ", own.tension))] if own.tension else []
    if rivet.tension:
        sigma = stress("σ", rivet.tension)
        found.append(bending_mode(cases, tr(METHOD), sigma))
        assessment.findings += _bending_note(cases, bending_mode(cases, "", sigma, apart=False))
    return found


def _bearing(pushes: Pushes, d: Term, sigma_b: Term) -> Mode:
    return pushes.mode("bearing", tr(METHOD), d * length("t", pushes.contact) * sigma_b)


def _tear_out(pushes: Pushes, tau: Term) -> Mode:
    """Two planes shear from the hole's centre to the edge, or to the next rivet."""
    e = length("e", np.minimum(pushes.to_edge, pushes.to_rivet))
    t = length("t", pushes.thickness_ahead)
    return pushes.mode("tear_out", tr(METHOD), 2 * e * t * tau, e.value)


def _edge_splitting(pushes: Pushes, sigma: Term) -> Mode:
    """The ligament before the hole is a beam under M = F·d/8."""
    e, t = length("e", pushes.to_edge), length("t", pushes.thickness_ahead)
    d, d0 = length("d", pushes.diameter), length("d0", pushes.holes.diameter)
    resistance = t * at_least(e - d0 / 2, 0) ** 2 / 6 * sigma / (d / 8)
    return pushes.mode("edge_splitting", tr(METHOD), resistance, e.value)


def _bending_note(cases: Cases, mode: Mode) -> list[Finding]:
    """Plates in contact clamp the shank, so its bending is shown but decides nothing."""
    usage = mode.usage
    if not usage.any():
        return []
    limit = mode.limit(cases.joint, usage == usage.max())
    load = cases.loads[limit.case]
    message = tr(
        "Rivet bending is outside the verdict, because the plates are in contact. {formula} on "
        "one plane would be reached at {load}.",
        formula=limit.steps(1)[0],
        load=text.force(limit.factor * load.size)
        if load.size
        else tr("{factor:.2f} times the load", factor=limit.factor),
    )
    measured, place = limit.demand if load.given else None, limit.position
    first = cases.joint.stacks.ids_of([mode.stacks[limit.formulas.at[1]]])
    return [Finding("rivet_bending", NOTE, message, None, first, measured, limit.resistance, place)]
