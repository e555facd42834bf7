"""Shear of driven rivets and bearing of the sheet. MIL-HDBK-5, 8.1.2."""

import numpy as np

from ...catalog import library
from ...catalog.materials import STEEL, Material
from ...geometry.arrays import Flags, Floats
from ...geometry.plane import TOLERANCE
from ...model.joint import Joint
from ...model.options import Options
from ...results.records import WARNING, Finding
from ...sharing.cases import Cases
from ...words import text
from ...words.language import tr
from ...words.terms import Term, at_least, given, length, named, stress, where
from ...words.units import MPa
from ..assessment import Assessment
from ..modes import Mode
from ..pushes import Pushes
from ..rule_set import note_materials, plate_materials
from ..shank import RATED_SHEAR, Shank, ShankRule, bending_mode, shank, shear_mode

HANDBOOK = "MIL-HDBK-5"
# Shanks, and the holes on which the handbook rates them, in inches.
_SHANKS = np.array([1 / 16, 3 / 32, 1 / 8, 5 / 32, 3 / 16, 1 / 4, 5 / 16, 3 / 8])
_HOLES = np.array([0.067, 0.096, 0.1285, 0.159, 0.191, 0.257, 0.323, 0.386])
_CONFIRMED_SHEAR = ("A", "B", "AD", "D", "2017-T3", "DD", "E")  # even where the rest is recalled
_THINNEST = 0.18  # t/D, below which the bearing allowables do not hold
_COUNTERSINK = 0.15  # diameters deep; less is a chamfer


def fitting_factor(options: Options) -> Term:
    return given("FF", options.fitting_factor)


def fitted(strength: MPa, symbol: str, options: Options) -> Term:
    return stress(symbol, strength) / fitting_factor(options)


def is_flush(joint: Joint) -> Flags:
    sunk = joint.stacks.recess.max(axis=1) > _COUNTERSINK * joint.diameter
    return sunk | joint.rivet_type.flush


def driven_diameter(joint: Joint) -> Floats:
    """A driven rivet fills its hole, but gets no credit for one larger than the listed drill."""
    inches = joint.diameter / text.INCH
    listed = joint.diameter + np.interp(inches, _SHANKS, _HOLES - _SHANKS) * text.INCH
    return np.minimum(joint.stacks.bore, listed)


def modes(cases: Cases, options: Options, assessment: Assessment) -> list[Mode]:
    joint, material, found = cases.joint, cases.joint.rivet_material, []
    _report(assessment, joint, options)
    fsu = options.rivet_shear_strength or (material.ultimate_shear if material else 0)
    dh, tau = length("Dh", driven_diameter(joint)), fitted(fsu, "Fsu", options) if fsu else None
    rule = ShankRule(f"{HANDBOOK}, 8.1.2", dh, tau, fitting_factor(options))
    if strength := shank(joint, options, rule, RATED_SHEAR, assessment):
        shear = shear_mode(cases, strength)
        soft = strength.solid and not (material and material.family == STEEL)
        found.append(_thin_sheet(cases, shear, assessment) if soft else shear)
    found += _flush(cases, options, assessment)
    for index, plate in enumerate(joint.plates):
        pushes = Pushes(cases, index)
        if plate.material and pushes.demand.any():
            found += _bearing(pushes, dh[pushes.stacks], plate.material, options, assessment)
            found.append(_tear_out(pushes, plate.material, options))
    if material:
        ftu = fitted(material.ultimate_strength, "Ftu", options)
        found.append(bending_mode(cases, tr("Shank bent across a gap"), ftu))
    return found


def _report(assessment: Assessment, joint: Joint, options: Options) -> None:
    users, material = plate_materials(joint), joint.rivet_material
    listed = (
        material
        and material.name in _CONFIRMED_SHEAR
        and material == library.material(material.name)
    )
    typed = options.rivet_shear_strength or options.rated_shear
    if not listed and not typed:
        users.append((tr("the rivets"), material))
    note_materials(assessment, users)
    if material and not material.shear_strength and not typed:
        message = tr(
            "{material} has no driven shear strength, so 0.6 of its tensile strength is taken. "
            "Give rivet_shear_strength.",
            material=material.name,
        )
        assessment.remark(Finding("assumed", WARNING, message))


def _thin_sheet(cases: Cases, shear: Mode, assessment: Assessment) -> Mode:
    """A thin sheet cuts into the rivet: in single shear the thinner one, in double the middle."""
    joint = cases.joint
    stack, lower, upper = joint.stacks.planes
    thickness = joint.stacks.thickness * [plate.remaining for plate in joint.plates]
    below, above = thickness[stack, lower], thickness[stack, upper]
    under, over = cases.double_shear
    middle = np.minimum(np.where(under, below, np.inf), np.where(over, above, np.inf))
    double = under | over
    d = length("D", joint.diameter[stack])
    t = length("t", np.where(double, middle, np.minimum(below, above)))
    factor = where(double, 1 - 0.13 * (d / t - 1.5), 1 - 0.04 * (d / t - 3))
    reduced = shear.reduced("k", at_least(factor, 0.05))
    if reduced is not shear:
        message = tr(
            "The thin-sheet factor on rivet shear comes from a fit to the handbook's table that "
            "is unconfirmed here. Give rated_shear to use your own figure."
        )
        assessment.remark(Finding("unconfirmed_data", WARNING, message))
    return reduced


def _flush(cases: Cases, options: Options, assessment: Assessment) -> list[Mode]:
    flush, allowable = is_flush(cases.joint), options.flush_allowable
    if not flush.any() or not cases.on_planes.any():
        return []
    if not allowable:
        reason = tr(
            "its strength comes from tests, and the figures shown may overstate it. Give the "
            "allowable of one rivet in this sheet as flush_allowable."
        )
        assessment.leave_out(tr("Flush joint"), reason)
        return []
    tested = where(flush, given("Pa", allowable, "force") / fitting_factor(options), np.inf)
    return [shear_mode(cases, Shank(tested, tr("The given allowable of the flush joint")))]


def _bearing_strength(ratio: Term, near: Term, far: Term) -> Term:
    """Linear from e/D = 1.5 to 2. Below, it is taken to fall to nothing at the hole's edge."""
    between, below = near + (far - near) * (ratio - 1.5) / 0.5, near * at_least(ratio - 0.5, 0)
    return where(ratio.value >= 2, far, where(ratio.value >= 1.5, between, below))


def _bearing(
    pushes: Pushes, dh: Term, material: Material, options: Options, assessment: Assessment
) -> list[Mode]:
    name = pushes.plate.name
    subject = tr('Bearing of "{plate}"', plate=name)
    near, far = material.bearing_strength_15, material.bearing_strength_20
    if not near or not far:
        reason = tr(
            "{material} has no bearing strengths. Give a Material with bearing_strength_15 and "
            "bearing_strength_20.",
            material=material.name,
        )
        assessment.leave_out(subject, reason)
        return []
    pushed = pushes.demand.any(axis=0)
    if (pushed & (pushes.thickness < _THINNEST * pushes.diameter - TOLERANCE / 10)).any():
        reason = tr(
            "the sheet is thinner than 0.18 diameters, where the handbook's allowables stop. Use "
            "smaller rivets."
        )
        assessment.leave_out(subject, reason)
    d = length("D", pushes.diameter)
    ratio = named("e/D", length("e", np.minimum(pushes.to_edge, 2 * d.value)) / d)
    if (ratio.value < 1.5 - 1e-3).any():
        message = tr(
            'The handbook has no bearing strength under e/D = 1.5. What is shown for "{plate}" '
            "is an extrapolation.",
            plate=name,
        )
        assessment.remark(Finding("unconfirmed_data", WARNING, message, name))
    listed = stress("Fbru(1.5)", near), stress("Fbru(2.0)", far)
    fbru = named("Fbru", _bearing_strength(ratio, *listed), "stress")
    resistance = dh * length("t", pushes.contact) * fbru / fitting_factor(options)
    return [pushes.mode("bearing", f"{HANDBOOK}, 8.1.2.1", resistance)]


def _tear_out(pushes: Pushes, material: Material, options: Options) -> Mode:
    """On planes that leave the hole at 40°. From e/D = 1.5 up, Fbru covers this already."""
    e, t = length("e", pushes.to_edge), length("t", pushes.thickness_ahead)
    d0, tau = length("d0", pushes.holes.diameter), fitted(material.ultimate_shear, "Fsu", options)
    short = (e.value < 1.5 * pushes.diameter - TOLERANCE) | (material.bearing_strength_15 is None)
    resistance = where(short, 2 * at_least(e - 0.383 * d0, 0) * t * tau, np.inf)
    return pushes.mode("tear_out", tr("Shear-out on the 40° planes"), resistance, e.value)
