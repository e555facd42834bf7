"""The material that a plate has been given in FreeCAD itself."""

import FreeCAD
from FreeCAD import DocumentObject

from ..core.catalog.materials import ALUMINIUM, STEEL, Material
from ..core.errors import InputError
from ..core.words.language import mark
from ..core.words.units import STRESS, to_positive
from .sources import Source, original_of

_UNSET = ("", "default", "none")
_READ = ("YieldStrength", "UltimateTensileStrength", "YoungsModulus", "KindOfMaterial")


def own_material(source: Source) -> tuple[Material | None, str]:
    """The material, if its card has strengths, and its name. No material gives (None, "")."""
    plate = source.chain[-1]
    for obj in (plate, plate.getLinkedObject(True)):
        for card in _cards(obj):
            name = str(card.get("Name") or card.get("CardName") or "")
            if name.lower() not in _UNSET or card.get("YieldStrength"):
                return _from_card(name or "Unnamed", card), name or "Unnamed"
        if original := original_of(obj):  # a drilled copy is made of what its plate is
            return own_material(original)
    return None, ""


def _cards(obj: DocumentObject) -> list[dict[str, object]]:
    cards = []
    if "ShapeMaterial" in obj.PropertiesList:  # from 1.0
        # By name, since a call on the attribute counts as an edit of the plate.
        shape_material = obj.getPropertyByName("ShapeMaterial")
        known = filter(shape_material.hasPhysicalProperty, _READ)
        values = {name: shape_material.getPhysicalValue(name) for name in known}
        cards.append({**values, "Name": shape_material.Name})
    linked = getattr(obj, "Material", None)
    card = getattr(linked, "Material", linked)  # a card, or a material object that holds one
    if isinstance(card, dict):
        cards.append(card)
    for user in obj.InList:  # the FEM workbench points from the material to the solid
        references = (
            getattr(user, "References", ()) if user.isDerivedFrom("App::MaterialObject") else ()
        )
        if any(target == obj for target, _ in references):
            cards.append(user.Material)
    return cards


def _from_card(name: str, card: dict[str, object]) -> Material | None:
    words = f"{name} {card.get('KindOfMaterial', '')}".lower()
    is_aluminium = "alumin" in words or words.startswith("al")
    family = ALUMINIUM if is_aluminium else STEEL if "steel" in words else ""
    strengths = _stress(card.get("YieldStrength")), _stress(card.get("UltimateTensileStrength"))
    if strengths[0] is None or strengths[1] is None or strengths[0] > strengths[1]:
        return None
    return Material(
        name,
        strengths[0],
        strengths[1],
        modulus=_stress(card.get("YoungsModulus")),
        family=family,
        source=mark("the plate's FreeCAD material card"),
        confirmed=False,
    )


def _stress(value: object) -> float | None:
    """Cards hold text in FreeCAD's own notation. Without a unit it could mean anything."""
    try:
        quantity = FreeCAD.Units.Quantity(value)
        return to_positive(quantity, STRESS, "strength") if any(quantity.Unit.Signature) else None
    except (InputError, TypeError, ValueError, OSError):
        return None
