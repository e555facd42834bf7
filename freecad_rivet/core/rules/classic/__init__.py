"""The classic allowable-stress method, with the layout rules of ABNT NB-14 or of boilers."""

from ...model.joint import Joint, Setting
from ...model.options import Options
from ...model.plate import Plate
from ...results.records import Finding
from ...sharing.cases import Cases
from ...words.language import tr
from ...words.terms import Term, stress
from ...words.units import MM
from .. import struts
from ..assessment import Assessment, Spacing
from ..modes import Mode
from ..plate_rule import PlateRule
from ..rule_set import RuleSet
from ..shank import RATED_TENSION, Shank, shank
from . import allowables, boiler, layout, rivets


class Classic(RuleSet):
    def needs_materials(self, options: Options) -> bool:
        return allowables.needs_materials(options)

    def spacing(self, setting: Setting, diameter: MM, hole: MM, options: Options) -> Spacing:
        if options.boiler_rules:
            return boiler.spacing(hole)
        return Spacing(layout.PITCH * diameter, layout.END * diameter, layout.EDGE * diameter)

    def plate_rule(self, plate: Plate, options: Options) -> PlateRule | None:
        own = allowables.of_plate(plate, options)
        if not own.tension or not own.shear:
            return None
        tension, shear = stress("σ", own.tension), stress("τ", own.shear)
        return PlateRule.uniform(tr(allowables.METHOD), tension, shear, bending=tension)

    def strut(self, plate: Plate, slenderness: Term, options: Options) -> tuple[Term, str]:
        sigma = stress("σ", allowables.of_plate(plate, options).tension or 0)
        return struts.allowable(slenderness, sigma, struts.modulus(plate)), "AISC ASD 1989, E2"

    def rivet_modes(self, cases: Cases, options: Options, assessment: Assessment) -> list[Mode]:
        allowables.report(assessment, cases.joint, options)
        return rivets.modes(cases, options, assessment)

    def tension(self, joint: Joint, options: Options, assessment: Assessment) -> Shank | None:
        allowable = allowables.of_rivets(joint, options).tension
        rule = rivets.shank_rule(joint, options, allowable, "σ")
        return shank(joint, options, rule, RATED_TENSION, assessment)

    def layout_findings(self, cases: Cases, options: Options) -> list[Finding]:
        return boiler.findings(cases) if options.boiler_rules else layout.findings(cases)
