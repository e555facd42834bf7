"""EN 1993-1-8:2005 for rivets, with the sections of EN 1993-1-1. The load is the design load."""

from dataclasses import replace

from ...catalog.materials import STEEL, Material
from ...catalog.rivets import SOLID
from ...model.joint import Joint, Setting
from ...model.options import Options
from ...model.plate import Plate
from ...results.records import NOTE, WARNING, Finding
from ...sharing.cases import Cases
from ...words import text
from ...words.language import mark, tr
from ...words.terms import ROOT_3, Term, given, length, stress
from ...words.units import MM, MPa
from .. import struts
from ..assessment import Assessment, Spacing
from ..modes import Mode
from ..plate_rule import PlateRule
from ..rule_set import RuleSet, note_materials, plate_materials
from ..shank import RATED_SHEAR, RATED_TENSION, Shank, ShankRule, bending_mode, shank, shear_mode
from . import layout
from .bearing import TABLE_3_4, bearing_mode
from .shear import long_joint, packings

# EN 1993-1-1, Table 3.1: fy and fu up to 40 mm, and up to 80 mm.
_NOMINAL = {
    "S235": ((235, 360), (215, 360)),
    "S275": ((275, 430), (255, 410)),
    "S355": ((355, 490), (335, 470)),
}
_DRIVEN_S235 = 400.0  # EN 1993-1-8, 3.6.1(15)
_FIN_PLATE_SHEAR = 1.27  # Steel Buildings in Europe, part 5: leaves room for bending
_SOURCES = {
    "": "EN 1993-1-1, 6.2",
    "gross_section": "EN 1993-1-1, 6.2.3 (6.6)",
    "net_section": "EN 1993-1-1, 6.2.3 (6.7)",
    "shear": "EN 1993-1-1, 6.2.6",
    "block_tearing": "EN 1993-1-8, 3.10.2",
    "one_leg": "EN 1993-1-8, 3.10.3",
}


def _from_catalogue(material: Material) -> bool:
    return material.name in _NOMINAL and material.source.startswith("EN 10025")


class Eurocode3(RuleSet):
    rivet_material = "S235"
    linear_interaction = 1.4

    def as_listed(self, material: Material, thickness: MM) -> Material:
        if not _from_catalogue(material) or thickness > 80.001:
            return material
        fy, fu = _NOMINAL[material.name][bool(thickness > 40.001)]
        return replace(
            material, yield_strength=fy, ultimate_strength=fu, source=mark("EN 1993-1-1, Table 3.1")
        )

    def spacing(self, setting: Setting, diameter: MM, hole: MM, options: Options) -> Spacing:
        thinnest = min(plate.thickness * plate.remaining for plate in setting.plates)
        edge = layout.EDGE * hole
        return Spacing(layout.ACROSS * hole, edge, edge, layout.most_pitch(thinnest, options))

    def plate_rule(self, plate: Plate, options: Options) -> PlateRule | None:
        if plate.material is None:
            return None
        yields = stress("fy", plate.material.yield_strength) / given("γM0", options.gamma_m0)
        breaks = stress("fu", plate.material.ultimate_strength) / given("γM2", options.gamma_m2)
        return PlateRule(
            _SOURCES,
            net=0.9 * breaks,
            net_shear=breaks / ROOT_3,
            gross=yields,
            gross_shear=yields / ROOT_3,
            block=breaks,
            block_shear=yields / ROOT_3,
            bending=yields,
            pull_through=breaks,
            punching=0.6 * breaks,
            eccentric_block=0.5,
            separate_shear=_FIN_PLATE_SHEAR,
        )

    def strut(self, plate: Plate, slenderness: Term, options: Options) -> tuple[Term, str]:
        assert plate.material
        fy, modulus = stress("fy", plate.material.yield_strength), struts.modulus(plate)
        resists = struts.curve_c(slenderness, fy, modulus) / given("γM0", options.gamma_m0)
        return resists, "EN 1993-1-1, 6.3.1.2 (c)"

    def rivet_modes(self, cases: Cases, options: Options, assessment: Assessment) -> list[Mode]:
        joint, found = cases.joint, []
        _report(assessment, joint, options)
        if strength := shank(joint, options, _shank_rule(joint, options), RATED_SHEAR, assessment):
            found.append(long_joint(cases, packings(cases, shear_mode(cases, strength))))
        fur = _rivet_ultimate(joint, options)
        found += [
            bearing_mode(cases, index, plate.material.ultimate_strength, fur, options.gamma_m2)
            for index, plate in enumerate(joint.plates)
            if plate.material
        ]
        if joint.rivet_material or fur:
            fy = joint.rivet_material.yield_strength if joint.rivet_material else 0.6 * (fur or 0)
            plastic = 1.5 * stress("fy", min(fy, fur or fy)) / given("γM0", options.gamma_m0)
            found.append(bending_mode(cases, tr("As a pin, EN 1993-1-8, Table 3.10"), plastic))
        return found

    def tension(self, joint: Joint, options: Options, assessment: Assessment) -> Shank | None:
        return shank(joint, options, _shank_rule(joint, options), RATED_TENSION, assessment)

    def layout_findings(self, cases: Cases, options: Options) -> list[Finding]:
        return layout.findings(cases, options)


def _rivet_ultimate(joint: Joint, options: Options) -> MPa | None:
    material = joint.rivet_material
    if options.rivet_ultimate or material is None:
        return options.rivet_ultimate or None
    driven = material.name == "S235" and _from_catalogue(material)
    return _DRIVEN_S235 if driven and joint.rivet_type.body == SOLID else material.ultimate_strength


def _shank_rule(joint: Joint, options: Options) -> ShankRule:
    """Shear and tension alike, on the hole."""
    fur, gamma_m2 = _rivet_ultimate(joint, options), given("γM2", options.gamma_m2)
    strength = 0.6 * stress("fur", fur) / gamma_m2 if fur else None
    return ShankRule(tr(TABLE_3_4), length("d0", joint.stacks.bore), strength, gamma_m2)


def _report(assessment: Assessment, joint: Joint, options: Options) -> None:
    users = plate_materials(joint)
    for steel in dict.fromkeys(material for _, material in users if material):
        message = tr(
            "{material} is taken with fy = {fy} and fu = {fu} ({source}).",
            material=steel.name,
            fy=text.stress(steel.yield_strength),
            fu=text.stress(steel.ultimate_strength),
            source=tr(steel.source),
        )
        assessment.remark(Finding("strengths", NOTE, message))
    if not options.rivet_ultimate:
        users.append((tr("the rivets"), joint.rivet_material))
        material = joint.rivet_material
        if material and _rivet_ultimate(joint, options) != material.ultimate_strength:
            message = tr(
                "Driven S235 rivets are taken with fur = {fur}, a value of EN 1993-1-8, "
                "3.6.1(15) that is unconfirmed here. Confirm it by giving rivet_ultimate.",
                fur=text.stress(_DRIVEN_S235),
            )
            assessment.remark(Finding("unconfirmed_data", WARNING, message))
    note_materials(assessment, users)
    for user, material in users:
        if material and material.family not in ("", STEEL):
            reason = tr(
                "Eurocode 3 covers steel, and {material} is not. Choose other rules.",
                material=material.name,
            )
            assessment.leave_out(tr("Strength of {user}", user=user), reason)
    if joint.rivet_type.body != SOLID:
        message = tr(
            "EN 1993-1-8 covers solid rivets. Its bearing rule is applied to these as it stands; "
            "blind rivets in thin sheet belong to EN 1993-1-3."
        )
        assessment.remark(Finding("scope", WARNING, message))
