"""What the lists offer, in words. None stands for the API's default."""

from collections.abc import Iterable

from ...core.catalog.library import material_names, rivet_type, rivet_type_names
from ...core.catalog.rivets import DEFAULT_RIVET_TYPE
from ...core.words.language import mark, tr
from ...features.properties import schema

# The API's other values are words already.
_WORDS = {
    "eurocode3": mark("Eurocode 3"),
    "icr": mark("instantaneous centre"),
    "huth": "Huth",
    "swift": "Swift",
}


def of_property(name: str) -> dict[str | None, str]:
    prop = schema.BY_NAME[name]
    assert prop.choices is not None
    keys = (prop.default, *prop.choices())
    return {None if key == prop.default else key: tr(_WORDS.get(key, key)) for key in keys}


def auto_or(names: Iterable[str]) -> dict[str | None, str]:
    return {None: tr("auto"), **{name: tr(name) for name in names}}


def materials(use: str) -> dict[str | None, str]:
    return {None: tr("auto"), **{name: name for name in material_names(use)}}


def rivet_types() -> dict[str | None, str]:
    """With the name that messages and macros use."""
    choices = {}
    for name in (DEFAULT_RIVET_TYPE, *rivet_type_names()):
        words = tr(rivet_type(name).description)
        choices[None if name == DEFAULT_RIVET_TYPE else name] = f"{words} [{name}]".strip()
    return choices
