"""The preferences' default options, as far as they apply to a new feature."""

from typing import Any

from ..cad.own_material import own_material
from ..cad.sources import Source
from ..features.properties.keywords import keywords_of
from ..features.properties.preferences import default_options


def options_for(kind: str) -> dict[str, Any]:
    known = keywords_of(kind).keys() - {"plate_material"}
    return {keyword: value for keyword, value in default_options().items() if keyword in known}


def material_for(source: Source) -> str | None:
    """Never in place of a part's own material, which may be the weaker."""
    name: str | None = default_options().get("plate_material")
    return None if name is None or own_material(source)[1] else name
