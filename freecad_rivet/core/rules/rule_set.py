"""What every rule set offers, and the steps that they share."""

from abc import ABC, abstractmethod

import numpy as np

from ..catalog import library
from ..catalog.materials import Material
from ..catalog.rivets import DEFAULT_RIVET_TYPE
from ..geometry.arrays import Flags, Floats
from ..loads.applied import Load
from ..loads.forces import Forces
from ..model.joint import Joint, Setting
from ..model.options import Options
from ..model.plate import Plate
from ..results.records import WARNING, Finding
from ..sharing.cases import Cases
from ..words.language import tr
from ..words.terms import Term
from ..words.units import MM, MPa
from . import out_of_plane, plates
from .assessment import Assessment, Spacing
from .modes import Mode, weigh
from .plate_rule import PlateRule
from .shank import Shank


class RuleSet(ABC):
    plate_material = library.DEFAULT_PLATE_MATERIAL  # assumed where none is known
    rivet_material: str | None = None  # assumed where the plates suggest none
    rivet_type = DEFAULT_RIVET_TYPE  # its solid rivet with a round head
    linear_interaction: float | None = None  # the 1.4 of V/Rv + T/(1.4·Rt); None: an ellipse

    def needs_materials(self, options: Options) -> bool:
        return True

    def as_listed(self, material: Material, thickness: MM) -> Material:
        """A plate's material with the strengths that these rules list for it."""
        return material

    @abstractmethod
    def spacing(self, setting: Setting, diameter: MM, hole: MM, options: Options) -> Spacing:
        """What a layout must keep to."""

    @abstractmethod
    def plate_rule(self, plate: Plate, options: Options) -> PlateRule | None:
        """None where the plate's strength is unknown."""

    @abstractmethod
    def strut(self, plate: Plate, slenderness: Term, options: Options) -> tuple[Term, str]:
        """The stress at which a plate with a `plate_rule` may be pushed, and its clause."""

    @abstractmethod
    def rivet_modes(self, cases: Cases, options: Options, assessment: Assessment) -> list[Mode]:
        """The shank, and the plate just before it, under the load in the plane."""

    @abstractmethod
    def tension(self, joint: Joint, options: Options, assessment: Assessment) -> Shank | None:
        """What each rivet carries along its axis."""

    @abstractmethod
    def layout_findings(self, cases: Cases, options: Options) -> list[Finding]:
        """The spacing rules."""

    def section_stresses(self, plate: Plate, options: Options) -> tuple[MPa, MPa]:
        """The most that a net and a gross section may be given, with which a design prunes."""
        rule = self.plate_rule(plate, options)
        return (rule.net.value, rule.gross.value) if rule else (np.inf, np.inf)

    def assess_rivets(
        self, joint: Joint, load: Load, forces: Forces, options: Options
    ) -> Assessment:
        return self.assess_cases(Cases(joint, [load], [forces]), options)

    def assess_cases(self, cases: Cases, options: Options) -> Assessment:
        """The quick part, for every load: each rivet by itself, and the layout rules."""
        joint = cases.joint
        assessment = Assessment.blank(len(cases), len(joint.stacks))
        modes = self.rivet_modes(cases, options, assessment)
        for mode in modes:
            weigh(assessment, joint, mode)
        if any(load.lift.any() or load.lifts for load in cases.loads):
            out_of_plane.assess(
                assessment,
                cases,
                [self.plate_rule(plate, options) for plate in joint.plates],
                lambda: self.tension(joint, options, assessment),
                [mode for mode in modes if mode.name == "rivet_shear"],
                self.linear_interaction,
            )
        assessment.findings += self.layout_findings(cases, options)
        return assessment

    def assess_plates(
        self, cases: Cases, case: int, options: Options, parts: Flags
    ) -> tuple[Assessment, Floats]:
        """The slow part, for one load: the sections and blocks of every plate."""
        rules = [self.plate_rule(plate, options) for plate in cases.joint.plates]
        return plates.assess(cases, case, rules, parts)


def note_materials(assessment: Assessment, users: list[tuple[str, Material | None]]) -> None:
    """Says which strengths are missing or unconfirmed. `users` pairs a subject with a material."""
    for user, material in users:
        if material is None:
            reason = tr(
                "no strength is known for the material. Choose a material, or give its strengths."
            )
            assessment.leave_out(tr("Strength of {user}", user=user), reason)
        elif not material.confirmed:
            message = tr(
                "The strengths of {material} are unconfirmed ({source}). Confirm them, or give "
                "your own Material.",
                material=material.name,
                source=tr(material.source),
            )
            assessment.remark(Finding("unconfirmed_data", WARNING, message))


def plate_materials(joint: Joint) -> list[tuple[str, Material | None]]:
    return [(f'"{plate.name}"', plate.material) for plate in joint.plates]
