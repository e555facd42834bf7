"""Copies users' own materials and rivets into a feature, so that its document opens anywhere."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict
from typing import Any

from ...core.catalog import library
from ...core.catalog.files import Grade
from ...core.catalog.materials import Material
from ...core.catalog.rivets import RivetSize, RivetType
from ...core.errors import InputError
from ...core.words.language import tr

MATERIAL_SLOT, _TYPE_SLOT = "rivet_material", "rivet_type"
_ANY_THICKNESS = 1e9


def plate_slot(index: int) -> str:
    return f"plate_{index + 1}"


class CustomData:
    """Each slot holds a name and what it stood for. Another name in the property overrules it."""

    def __init__(self, stored: str) -> None:
        with _reading():
            self._slots: dict[str, Any] = dict(json.loads(stored or "{}"))

    def __str__(self) -> str:
        return json.dumps(self._slots, sort_keys=True) if self._slots else ""

    def keep_material(self, slot: str, given: object, what: str) -> str:
        """Notes a material, and gives the name for its property."""
        self._slots.pop(slot, None)
        if given is None or (isinstance(given, str) and not given.strip()):
            return ""
        if not isinstance(given, str | Material):
            raise InputError(
                tr(
                    '{what} must be a name such as "S235", or a Material, not {given!r}.',
                    what=what,
                    given=given,
                )
            )
        grades = (
            (Grade(given, _ANY_THICKNESS, ()),)
            if isinstance(given, Material)
            else library.grades_of(given)
        )
        name = grades[0].material.name
        if isinstance(given, Material) or not library.is_built_in(name):
            rows = [[min(one.thickest, _ANY_THICKNESS), asdict(one.material)] for one in grades]
            self._slots[slot] = {"name": name, "grades": rows}
        return name

    def keep_rivet_type(self, given: str | RivetType) -> str:
        self._slots.pop(_TYPE_SLOT, None)
        kind = library.rivet_type(given)
        if not library.is_built_in(kind.name) or kind != library.rivet_type(kind.name):
            self._slots[_TYPE_SLOT] = asdict(kind)
        return kind.name

    def material(self, slot: str, name: str) -> library.MaterialChoice:
        with _reading():
            kept = self._slots.get(slot, {})
            rows = kept["grades"] if kept.get("name") == name else ()
            return (
                tuple(Grade(Material(**fields), float(most), ()) for most, fields in rows) or name
            )

    def rivet_type(self, name: str) -> str | RivetType:
        with _reading():
            fields = self._slots.get(_TYPE_SLOT, {})
            if fields.get("name") != name:
                return name
            sizes = tuple(
                RivetSize(**{**size, "grips": tuple(map(tuple, size["grips"]))})
                for size in fields["sizes"]
            )
            return RivetType(**{**fields, "sizes": sizes, "lengths": tuple(fields["lengths"])})


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except (AttributeError, KeyError, RecursionError, TypeError, ValueError):
        raise InputError(
            tr(
                "The feature's CustomData is damaged. Clear it, and choose its materials and "
                "rivets again."
            )
        ) from None
