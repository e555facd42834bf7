"""How a feature holds its plates: Plate1, Plate2 and so on, each linked from its top container."""

from collections.abc import Iterator, Sequence, Set
from dataclasses import replace

import FreeCAD
import numpy as np

from ...cad.curves import to_array
from ...cad.parts import read_solid
from ...cad.sources import (
    Source,
    from_the_top,
    is_object,
    local_centre,
    merged,
    selected,
    source_of,
    upstream,
)
from ...cad.stacking import stack_holes
from ...cad.tree import each_solid, leaves
from ...core.errors import GeometryError, InputError
from ...core.geometry.plane import norm
from ...core.limits import MOST_PLATES, within
from ...core.words import text
from ...core.words.language import mark, tr
from .property import DRILLED, link_source, link_value


def link_names(obj: FreeCAD.DocumentObject) -> list[str]:
    names = [name for name in obj.PropertiesList if name.startswith("Plate") and name[5:].isdigit()]
    return sorted(names, key=lambda name: int(name[5:]))


def held_plates(obj: FreeCAD.DocumentObject) -> list[Source | None]:
    """None stands for a plate that has been deleted."""
    sources: list[Source | None] = []
    solids, centres = list(obj.PlateSolids), to_array(obj.PlateCentres)
    for index, name in enumerate(link_names(obj)):
        source = link_source(getattr(obj, name))
        source = (
            Source(*from_the_top(source.root, source.path)) if source and source.object else None
        )
        if source and index < min(len(solids), len(centres)) and solids[index]:
            source = replace(source, solid=_find_solid(source, solids[index], centres[index]))
        sources.append(source)
    return sources


def linked_plates(obj: FreeCAD.DocumentObject) -> tuple[Source, ...]:
    sources = held_plates(obj)
    if None in sources:
        raise GeometryError(
            tr(
                'Plate {number} of "{label}" has been deleted. Undo that, or edit "{label}" and '
                "choose another plate.",
                number=sources.index(None) + 1,
                label=obj.Label,
            )
        )
    found = tuple(source for source in sources if source)
    for root in {source.root for source in found}:
        if hasattr(root, "Group") and obj in upstream(root):
            raise GeometryError(
                tr(
                    '"{label}" lies in "{container}", which holds its plates, so each would '
                    "depend on the other. Move it and its drilled plates out.",
                    label=obj.Label,
                    container=root.Label,
                )
            )
    return found


def _find_solid(source: Source, number: int, centre: np.ndarray) -> int:
    """An edit may reorder an object's solids.

    One that has stayed about where it was is the same.
    """
    solids = source.solids()
    if number <= len(solids) and norm(local_centre(source, solids[number - 1]) - centre) < 1e-3:
        return number
    distances = [float(norm(local_centre(source, solid) - centre)) for solid in solids]
    nearest = int(np.argmin(distances)) if solids else -1
    return nearest + 1 if solids and distances[nearest] < 1e-3 else number


def link_plates(obj: FreeCAD.DocumentObject, sources: Sequence[Source]) -> None:
    """Not by XLinkSub: with one of those, FreeCAD 1.0 fails to undo the object's creation."""
    for name in link_names(obj)[len(sources) :]:
        obj.removeProperty(name)
    for number, source in enumerate(sources, 1):
        if f"Plate{number}" not in obj.PropertiesList:
            obj.addProperty(
                "App::PropertyLinkSubGlobal", f"Plate{number}", "Plates", tr("A plate of the joint")
            )
        if link_source(getattr(obj, f"Plate{number}")) != Source(source.root, source.path):
            setattr(obj, f"Plate{number}", link_value(source))


def follow_containers(obj: FreeCAD.DocumentObject) -> bool:
    """What has been dragged into a container must be held through it, to see it move.

    Gives whether any link has changed.
    """
    changed = False
    for name in (*link_names(obj), "KeepOut", "Guide"):
        source = link_source(getattr(obj, name, None))
        if source and source.root.getParentGeoFeatureGroup() is not None:
            top = Source(*from_the_top(source.root, source.path))
            if top.root not in obj.InListRecursive:
                setattr(obj, name, link_value(top))
                changed = True
    return changed


def named_solids(plate: object) -> list[Source]:
    """The solids that one of the user's entries stands for. A container stands for all in it."""
    found = []
    for root, subname in selected(plate):
        source = source_of(root, subname)
        solids = [solid for leaf in leaves(source) for solid, _ in each_solid(leaf)]
        if not solids:
            raise GeometryError(
                tr(
                    '"{source}" is not a solid plate. Select solids, or recompute the document '
                    "if it should be one.",
                    source=source.label,
                )
            )
        found += solids
    return merged(found)


def resolve_plates(plates: object) -> list[list[Source]]:
    """For each of the user's entries, its solids."""
    if is_object(plates) or hasattr(plates, "SubElementNames") or is_path(plates):
        plates = [plates]
    plates = list(plates) if isinstance(plates, Iterator | Set) else plates
    if not isinstance(plates, list | tuple) or not plates:
        raise InputError(
            tr("No plates are given. Select at least two solids, or pass them as a list.")
        )
    within(
        len(plates), 100 * MOST_PLATES, mark("selections"), tr("Select the plates of one joint.")
    )
    _recompute_touched([root for plate in plates for root, _ in selected(plate)])
    entries = [named_solids(plate) for plate in plates]
    if len(documents := {source.root.Document.Name for entry in entries for source in entry}) > 1:
        raise InputError(
            tr(
                "The plates are in different documents, {names}. Bring them into one with Links, "
                "and select those.",
                names=text.names(sorted(documents)),
            )
        )
    if any(len(entry) > 2 for entry in entries):
        entries = _without_strangers(entries)
    solids = merged(source for entry in entries for source in entry)
    within(len(solids), MOST_PLATES, mark("plates"), tr("Select those of one joint."))
    return entries


def is_path(value: object) -> bool:
    return isinstance(value, tuple) and len(value) == 2 and isinstance(value[1], str)


def _recompute_touched(roots: list[FreeCAD.DocumentObject]) -> None:
    for root in roots:
        if any("Touched" in obj.State for obj in (root, *upstream(root))):
            root.Document.recompute([root])


def _without_strangers(entries: list[list[Source]]) -> list[list[Source]]:
    """Of a container's many solids, only those that share holes are meant."""
    sources = merged(source for entry in entries for source in entry)
    stacks = stack_holes([read_solid(each_solid(source)[0][1]) for source in sources]).stacks
    riveted = {sources[k] for stack in stacks for k in stack.solids}
    return [
        [s for s in entry if s in riveted] if len(entry) > 2 and riveted else entry
        for entry in entries
    ]


def _copies_among_users(obj: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    return [user for user in dict.fromkeys(obj.InList) if getattr(user, "RivetKind", "") == DRILLED]


def drilled_objects(feature: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    own = [copy for copy in _copies_among_users(feature) if copy.Pattern == feature]
    return sorted(own, key=lambda copy: copy.PlateNumber)


def latest_copy(source: Source, feature: FreeCAD.DocumentObject | None = None) -> Source:
    """The last drilled copy of a plate, so that a further pattern adds to the earlier ones."""
    for user in _copies_among_users(source.root):
        if user.Pattern is not None and user.Pattern != feature:
            original = link_source(user.Original)
            later = feature is not None and feature in upstream(user)
            if original and replace(original, solid=user.OriginalSolid) == source and not later:
                return latest_copy(Source(user), feature)
    return source


def shown_object(source: Source) -> FreeCAD.DocumentObject | None:
    """What to hide so that a drilled copy can take a plate's place; None if more would vanish."""
    chain = source.chain
    through_link = any(obj.getLinkedObject(True) != obj for obj in chain[:-1])
    return chain[-1] if chain and not through_link else None
