"""Walks a document for the solids that it really consists of."""

from collections.abc import Iterator

import Part
from FreeCAD import Document, DocumentObject

from .sources import Source, is_body

_WHOLE_LINKS = tuple(
    f"App::Property{kind}{scope}"
    for kind in ("Link", "LinkList")
    for scope in ("", "Child", "Global")
)


def is_history(obj: DocumentObject) -> bool:
    """Whether another solid is built from this one and takes its place.

    Old files do not say what is hidden, so the dependency graph decides.
    """
    return any(_consumes(user, obj) for user in set(obj.InList))


def _consumes(user: DocumentObject, obj: DocumentObject) -> bool:
    if user.isDerivedFrom("App::Link"):  # a hidden original that is shown only through links
        return bool(user.LinkedObject == obj and not obj.Visibility)
    if not user.isDerivedFrom("Part::Feature") or user.Document != obj.Document:
        return False
    if getattr(user, "RivetKind", ""):
        return False
    is_copy = user.isDerivedFrom("Part::Mirroring") or (
        hasattr(user, "Objects") and hasattr(user, "Scale")
    )
    if is_copy and obj.Visibility:
        return False
    for name in user.PropertiesList:
        if user.getTypeIdOfProperty(name) in _WHOLE_LINKS:
            value = getattr(user, name)
            if (value == obj or (isinstance(value, list) and obj in value)) and _has_solids(user):
                return True
    return False


def _has_solids(obj: DocumentObject) -> bool:
    return not obj.Shape.isNull() and bool(obj.Shape.Solids)


def _is_container(obj: DocumentObject) -> bool:
    if getattr(obj, "ElementCount", 0) and not obj.isDerivedFrom("Part::Feature"):
        return True
    target = obj.getLinkedObject(True)
    if is_body(obj) or target.isDerivedFrom("Part::Feature"):
        return False
    return bool(
        target.hasExtension("App::GroupExtension")
        or target.isDerivedFrom("App::LinkGroup")
        or getattr(target, "ElementCount", 0)
    )


def leaves(source: Source, depth: int = 0) -> Iterator[Source]:
    """The objects with shapes at or below a source, without history and without our own rivets."""
    obj = source.object
    if obj is None or depth > 40:
        return
    if not _is_container(obj):
        target = obj.getLinkedObject(True)
        if (
            target.isDerivedFrom("Part::Feature")
            and getattr(target, "RivetKind", "Drilled") == "Drilled"
        ):
            yield source
        return
    count = getattr(obj, "ElementCount", 0)
    for name in [f"{k}." for k in range(count)] if count else obj.getSubObjects():
        child = Source(source.root, source.path + name)
        member = child.object
        if member is not None and (count or not is_history(member)):
            yield from leaves(child, depth + 1)


def top_sources(document: Document) -> list[Source]:
    """The objects that no container holds and no later feature has replaced."""
    tops = []
    for obj in document.Objects:
        held = obj.getParentGeoFeatureGroup() or any(
            obj in getattr(user, "ElementList", ()) for user in obj.InList
        )
        plain_group = obj.isDerivedFrom("App::DocumentObjectGroup")  # its members are tops too
        if not held and not plain_group and not is_history(obj):
            tops.append(Source(obj))
    return tops


def each_solid(source: Source) -> list[tuple[Source, Part.Shape]]:
    solids = source.solids()
    if source.solid or len(solids) == 1:
        return [(source, solids[max(source.solid, 1) - 1])]
    return [
        (Source(source.root, source.path, k, source.picks), solid)
        for k, solid in enumerate(solids, 1)
    ]
