"""A drawing's template, and its title block, which states nothing that is not so."""

import re
import xml.etree.ElementTree as ElementTree
from collections.abc import Mapping
from pathlib import Path

import FreeCAD
from FreeCAD import DocumentObject

from ...core.errors import InputError
from ...core.words.language import tr
from ...reports.wording import printable

_TEMPLATES = ("**/A3_Landscape*TD.svg", "**/A3_Landscape_*.svg")  # the nearest to the top
# What templates call each field, in lower case and without punctuation.
_FIELDS = {
    "title": ("title", "fctitle", "drawingtitle", "drawingtitle1"),
    "scale": ("scale", "fcscale", "fcsc", "sheetscale", "pagescale", "escala", "scala"),
    "date": ("creationdate", "dateofissue", "issuedate", "fcdate", "datedecreation"),
    "material": ("material", "partmaterial"),
}


def _own_templates() -> Path:
    return (Path(FreeCAD.getResourceDir()) / "Mod/TechDraw/Templates").resolve()


def _svg(path: Path) -> ElementTree.Element | None:
    try:
        root = ElementTree.parse(path).getroot()
    except (OSError, ValueError, ElementTree.ParseError):
        return None
    return root if root.tag.endswith("svg") and {"width", "height"} <= root.attrib.keys() else None


def template_file(given: object) -> Path:
    if given is not None:
        if _svg(Path(str(given))) is None:
            raise InputError(
                tr('"{path}" is not a TechDraw template. Give an SVG file.', path=given)
            )
        return Path(str(given))
    for pattern in _TEMPLATES:
        if found := list(_own_templates().glob(pattern)):
            return min(found, key=lambda path: (len(path.parts), path))
    raise InputError(tr("FreeCAD's drawing templates were not found. Give one as template=PATH."))


def _samples(file: Path) -> dict[str, str]:
    """FreeCAD's own templates come filled in, with an approver and tolerances among the rest."""
    root = _svg(file) if file.resolve().is_relative_to(_own_templates()) else None
    return {
        field: "".join(element.itertext()).strip()
        for element in (() if root is None else root.iter())
        for attribute, field in element.attrib.items()
        if attribute.endswith("}editable")
    }


def fill_title_block(template: DocumentObject, known: Mapping[str, str]) -> None:
    """What the user has written in the other fields, or in a template of their own, stays."""
    by_name = {name: known[field] for field, names in _FIELDS.items() for name in names}
    samples, texts = _samples(Path(template.Template)), template.EditableTexts
    for field, words in texts.items():
        own = "" if words.strip() == samples.get(field) else words
        texts[field] = printable(by_name.get(re.sub(r"[\W_]", "", field.lower()), own))
    template.EditableTexts = texts
