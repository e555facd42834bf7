"""Aircraft practice: MIL-HDBK-5 strengths and the FAA's layout rules. The load is ultimate."""

import numpy as np

from ...catalog.rivets import BLIND
from ...geometry.plane import TOLERANCE
from ...model.defects import worst_finding
from ...model.joint import Joint, Setting
from ...model.options import Options
from ...model.plate import Plate
from ...results.records import NOTE, WARNING, Finding
from ...sharing.cases import Cases
from ...words.language import mark, tr
from ...words.terms import Term, length, stress
from ...words.units import MM
from .. import struts
from ..assessment import Assessment, Spacing
from ..modes import Mode
from ..plate_rule import PlateRule
from ..rule_set import RuleSet
from ..shank import RATED_TENSION, Shank, ShankRule, shank
from ..spacing import all_round_findings, pitch_findings
from . import rivets
from .rivets import HANDBOOK, fitted, fitting_factor, is_flush

PITCH, WIDEST_PITCH, EDGE, FLUSH_EDGE = 3.0, 8.0, 2.0, 2.5  # in diameters
_NAME = "AC 43.13-1B"


class Aircraft(RuleSet):
    plate_material = "2024-T3"
    rivet_material = "AD"
    rivet_type = "MS20470"

    def spacing(self, setting: Setting, diameter: MM, hole: MM, options: Options) -> Spacing:
        edge = (FLUSH_EDGE if setting.rivet_type.flush else EDGE) * diameter
        return Spacing(PITCH * diameter, edge, edge, WIDEST_PITCH * diameter)

    def plate_rule(self, plate: Plate, options: Options) -> PlateRule | None:
        if plate.material is None:
            return None
        tension = fitted(plate.material.ultimate_strength, "Ftu", options)
        shear = fitted(plate.material.ultimate_shear, "Fsu", options)
        source = tr("Ultimate strength, with the fitting factor of 14 CFR 25.625")
        bending = fitted(plate.material.yield_strength, "Fty", options)
        return PlateRule.uniform(source, tension, shear, bending)

    def strut(self, plate: Plate, slenderness: Term, options: Options) -> tuple[Term, str]:
        assert plate.material
        fty, modulus = stress("Fty", plate.material.yield_strength), struts.modulus(plate)
        resists = struts.johnson_euler(slenderness, fty, modulus) / fitting_factor(options)
        return resists, tr("Johnson's parabola and Euler's curve")

    def rivet_modes(self, cases: Cases, options: Options, assessment: Assessment) -> list[Mode]:
        return rivets.modes(cases, options, assessment)

    def tension(self, joint: Joint, options: Options, assessment: Assessment) -> Shank | None:
        material, stress = joint.rivet_material, None
        if is_flush(joint).any() and not options.rated_tension:
            reason = tr(
                "a flush head has no calculated strength in tension. Give a tested one as "
                "rated_tension."
            )
            assessment.leave_out(tr("Rivet tension"), reason)
            return None
        if material:
            stress = fitted(material.ultimate_strength, "Ftu", options)
        d = length("D", joint.diameter)
        rule = ShankRule(tr("Shank in tension"), d, stress, fitting_factor(options))
        found = shank(joint, options, rule, RATED_TENSION, assessment)
        if found is None:
            assessment.leave_out(
                tr("Rivet tension"), tr("no strength is known. Give rated_tension.")
            )
        elif found.solid:
            message = tr(
                "{handbook} lists no tension allowable for rivets, which are meant for shear. "
                "The shank's strength stands in: give a tested one as rated_tension.",
                handbook=HANDBOOK,
            )
            assessment.remark(Finding("unconfirmed_data", WARNING, message))
        return found

    def layout_findings(self, cases: Cases, options: Options) -> list[Finding]:
        joint, diameter = cases.joint, cases.joint.diameter
        found = pitch_findings(joint, PITCH * diameter, _NAME)
        found += all_round_findings(
            cases, np.where(is_flush(joint), FLUSH_EDGE, EDGE) * diameter, _NAME
        )
        every, sheet = np.arange(len(diameter)), joint.stacks.thickness.max(axis=1)
        message = mark(
            "a diameter of {measured} is less than the thickest sheet, {limit}, which is the "
            "usual least."
        )
        found += worst_finding(
            joint,
            "rivet_size",
            WARNING,
            message,
            every,
            diameter,
            sheet,
            diameter < sheet - TOLERANCE,
        )
        if joint.seam:
            pitch, most = np.full(len(every), joint.seam.pitch), WIDEST_PITCH * diameter
            message = mark("a pitch of {measured} is more than the usual most, {limit}.")
            found += worst_finding(
                joint, "open_pitch", NOTE, message, every, pitch, most, pitch > most + TOLERANCE
            )
        if joint.rivet_type.body == BLIND:
            message = tr(
                "Commercial blind rivets are not approved for the structure of certificated "
                "aircraft."
            )
            found.append(Finding("scope", WARNING, message))
        return found
