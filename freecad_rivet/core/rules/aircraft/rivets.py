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
from ...words.units import MPa
from ..assessment import Assessment, Stress
from ..modes import Mode, mm
from ..pushes import Pushes
from ..rule_set import note_materials, plate_materials
from ..shank import RATED_SHEAR, Shank, ShankRule, bending_mode, reduced, shank, shear_mode

HANDBOOK = "MIL-HDBK-5"
# Shanks, and the holes on which the handbook rates them, in inches.
_SHANKS = np.array([1 / 16, 3 / 32, 1 / 8, 5 / 32, 3 / 16, 1 / 4, 5 / 16, 3 / 8])
_HOLES = np.array([0.067, 0.096, 0.1285, 0.159, 0.191, 0.257, 0.323, 0.386])
_CONFIRMED_SHEAR = ("A", "B", "AD", "D", "2017-T3", "DD", "E")  # even where the rest is recalled
_THINNEST = 0.18  # t/D, below which the bearing allowables do not hold
_COUNTERSINK = 0.15  # diameters deep; less is a chamfer


def fitted(strength: MPa, symbol: str, options: Options) -> Stress:
    return Stress.of(strength, symbol).over(options.fitting_factor, "FF")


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
    rule = ShankRule(
        f"{HANDBOOK}, 8.1.2",
        driven_diameter(joint),
        "Dh",
        fitted(fsu, "Fsu", options) if fsu else None,
        (options.fitting_factor, "FF"),
    )
    if strength := shank(joint, options, rule, RATED_SHEAR, assessment):
        shear = shear_mode(cases, strength)
        soft = strength.solid and not (material and material.family == STEEL)
        found.append(_thin_sheet(cases, shear, assessment) if soft else shear)
    found += _flush(cases, options, assessment)
    for index, plate in enumerate(joint.plates):
        pushes = Pushes(cases, index)
        if plate.material and pushes.demand.any():
            diameter = rule.diameter[pushes.stacks]
            found += _bearing(pushes, diameter, plate.material, options, assessment)
            found.append(_tear_out(pushes, plate.material, options))
    if material:
        stress = fitted(material.ultimate_strength, "Ftu", options)
        found.append(bending_mode(cases, tr("Shank bent across a gap"), stress))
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
    below, above, d = thickness[stack, lower], thickness[stack, upper], joint.diameter[stack]
    under, over = cases.double_shear
    middle = np.minimum(np.where(under, below, np.inf), np.where(over, above, np.inf))
    double = under | over
    t = np.where(double, middle, np.minimum(below, above))
    slope, start = np.where(double, 0.13, 0.04), np.where(double, 1.5, 3.0)
    factor = np.clip(1 - slope * (d / t - start), 0.05, 1)
    if ((factor < 1) & (shear.demand > 0)).any():
        message = tr(
            "The thin-sheet factor on rivet shear comes from a fit to the handbook's table that "
            "is unconfirmed here. Give rated_shear to use your own figure."
        )
        assessment.remark(Finding("unconfirmed_data", WARNING, message))
    return reduced(
        shear,
        factor,
        "k",
        lambda case, k: (
            f"1 − {slope[case, k]:g}·(D/t − {start[case, k]:g}) = "
            f"1 − {slope[case, k]:g} × ({mm(d[k])} / {mm(t[case, k])} − {start[case, k]:g})"
        ),
    )


def _flush(cases: Cases, options: Options, assessment: Assessment) -> list[Mode]:
    flush, allowable, factor = (
        is_flush(cases.joint),
        options.flush_allowable,
        options.fitting_factor,
    )
    if not flush.any() or not cases.on_planes.any():
        return []
    if not allowable:
        reason = tr(
            "its strength comes from tests, and the figures shown may overstate it. Give the "
            "allowable of one rivet in this sheet as flush_allowable."
        )
        assessment.leave_out(tr("Flush joint"), reason)
        return []
    tested = Shank(
        np.where(flush, allowable / factor, np.inf),
        tr("The given allowable of the flush joint"),
        "Pa/FF",
        lambda k: f"{text.bare(allowable, 'force')} / {text.number(factor)}",
    )
    return [shear_mode(cases, tested)]


def _bearing(
    pushes: Pushes, diameter: Floats, material: Material, options: Options, assessment: Assessment
) -> list[Mode]:
    """Fbru is linear from e/D = 1.5 to 2.

    Below, it is taken to fall to nothing at the hole's edge.
    """
    name, t = pushes.plate.name, pushes.contact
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
    ratio = pushes.to_edge / pushes.diameter
    fbru = np.interp(ratio, (0.5, 1.5, 2.0), (0, near, far))
    if (ratio < 1.5 - 1e-3).any():
        message = tr(
            'The handbook has no bearing strength under e/D = 1.5. What is shown for "{plate}" '
            "is an extrapolation.",
            plate=name,
        )
        assessment.remark(Finding("unconfirmed_data", WARNING, message, name))

    def before(case: int, k: int) -> str:
        strength = f"Fbru = {text.exact(fbru[case, k], 'stress')}; "
        if ratio[case, k] >= 2:
            return f"e/D ≥ 2; {strength}"
        edge = f"{mm(pushes.to_edge[case, k])} / {mm(pushes.diameter[k])}"
        return f"e/D = {edge} = {text.number(ratio[case, k], 4)}; {strength}"

    factor = options.fitting_factor
    return [
        Mode(
            "bearing",
            f"{HANDBOOK}, 8.1.2.1",
            "Dh·t·Fbru/FF",
            pushes.stacks,
            pushes.demand,
            diameter * t * fbru / factor,
            lambda case, k: (
                f"{mm(diameter[k])} × {mm(t[k])} × {text.bare(fbru[case, k], 'stress')} / "
                f"{text.number(factor)}"
            ),
            pushes.index,
            before=before,
        )
    ]


def _tear_out(pushes: Pushes, material: Material, options: Options) -> Mode:
    """On planes that leave the hole at 40°. From e/D = 1.5 up, Fbru covers this already."""
    stress, hole = fitted(material.ultimate_shear, "Fsu", options), pushes.holes.diameter
    edge, t = pushes.to_edge, pushes.thickness_ahead
    short = (edge < 1.5 * pushes.diameter - TOLERANCE) | (material.bearing_strength_15 is None)
    return Mode(
        "tear_out",
        tr("Shear-out on the 40° planes"),
        f"2·(e − 0.383·d0)·t·{stress.symbols}",
        pushes.stacks,
        pushes.demand * short,
        2 * np.maximum(edge - 0.383 * hole, 0) * t * stress.value,
        lambda case, k: (
            f"2 × ({mm(edge[case, k])} − 0.383 × {mm(hole[k])}) × {mm(t[case, k])} × "
            f"{stress.numbers}"
        ),
        pushes.index,
        pushes.line(edge),
    )
