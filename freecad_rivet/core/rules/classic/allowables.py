"""Allowable stresses: the user's own, or those that follow from a material's strengths."""

from dataclasses import dataclass

from ...catalog.materials import Material
from ...model.joint import Joint
from ...model.options import Options
from ...model.plate import Plate
from ...results.records import NOTE, Finding
from ...words import text
from ...words.language import mark, tr
from ...words.units import MPa
from ..assessment import Assessment
from ..rule_set import note_materials, plate_materials

METHOD = mark("Allowable-stress method")


@dataclass(frozen=True)
class Allowables:
    """None where neither the user nor a material gives the value."""

    tension: MPa | None
    shear: MPa | None
    bearing: MPa | None


def from_strengths(material: Material) -> Allowables:
    """Tension and shear as in AISC ASD 1989; bearing at twice the tension."""
    tension = min(0.6 * material.yield_strength, 0.5 * material.ultimate_strength)
    return Allowables(
        tension, min(0.4 * material.yield_strength, 0.5 * material.ultimate_shear), 2 * tension
    )


def needs_materials(options: Options) -> bool:
    return not {"tension", "shear", "bearing"} <= options.allowables.keys()


def _merged(material: Material | None, shear: MPa | None, options: Options) -> Allowables:
    own = from_strengths(material) if material else Allowables(None, None, None)
    given = options.allowables
    return Allowables(
        given.get("tension", own.tension), shear or own.shear, given.get("bearing", own.bearing)
    )


def of_rivets(joint: Joint, options: Options) -> Allowables:
    return _merged(joint.rivet_material, options.allowables.get("shear"), options)


def of_plate(plate: Plate, options: Options) -> Allowables:
    given = options.allowables
    return _merged(plate.material, given.get("plate_shear", given.get("shear")), options)


def report(assessment: Assessment, joint: Joint, options: Options) -> None:
    """Says where the values come from, and which are missing."""
    if not needs_materials(options):
        return
    users = [*plate_materials(joint), (tr("the rivets"), joint.rivet_material)]
    values = [*(of_plate(plate, options) for plate in joint.plates), of_rivets(joint, options)]
    sharing: dict[tuple[Material, Allowables], list[str]] = {}
    for (user, material), allowables in zip(users, values, strict=True):
        if material is not None:
            sharing.setdefault((material, allowables), []).append(user)
    for (material, allowables), names in sharing.items():
        message = tr(
            "Allowables for {names} ({material}, yield {yield_strength}, ultimate {ultimate}): "
            "tension {tension}, shear {shear}, bearing {bearing}.",
            names=text.listing(names),
            material=material.name,
            yield_strength=text.stress(material.yield_strength),
            ultimate=text.stress(material.ultimate_strength),
            **{name: text.stress(value) for name, value in vars(allowables).items()},
        )
        assessment.remark(Finding("allowables", NOTE, message))
    note_materials(assessment, users)
