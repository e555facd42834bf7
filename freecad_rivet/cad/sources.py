"""What the user names as a plate: an object, a path through containers, or a picked face."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import Part
from FreeCAD import DocumentObject

from ..core.errors import GeometryError, InputError
from ..core.geometry.arrays import Floats
from ..core.geometry.plane import norm
from ..core.words.language import tr
from .curves import circle_centre, to_array, to_matrix, transformed
from .sewing import sewn_solids

Argument = DocumentObject | tuple[DocumentObject, str]  # a plate as the API takes it


@dataclass(frozen=True)
class Source:
    """A solid, reached from the top container so that every placement on the way counts."""

    root: DocumentObject
    path: str = ""
    solid: int = 0  # which of the object's solids, from 1; 0 where it has just one
    picks: tuple[Floats, ...] = field(default=(), compare=False)  # centres of picked hole edges

    @property
    def chain(self) -> list[DocumentObject]:
        """The objects from the root down. Empty if the path no longer leads anywhere."""
        if self.path and self.root.getSubObject(self.path, retType=1) is None:
            return []
        return list(self.root.getSubObjectList(self.path)) if self.path else [self.root]

    @property
    def object(self) -> DocumentObject | None:
        chain = self.chain
        return chain[-1] if chain else None

    @property
    def label(self) -> str:
        leaf, last = self.object, self.path.rstrip(".").rpartition(".")[2]
        name = leaf.Label if leaf else last
        if last.isdigit() and leaf and not leaf.isDerivedFrom("App::LinkElement"):
            name = f"{Source(self.root, self.path[: -len(last) - 1]).label}[{last}]"
        return f"{name}.Solid{self.solid}" if self.solid else str(name)

    @property
    def matrix(self) -> Floats:
        """From the object's own coordinates to global ones."""
        return to_matrix(self.root.getSubObject(self.path, retType=4))

    def shape(self) -> Part.Shape:
        """The whole object's, in global coordinates."""
        return Part.getShape(self.root, self.path)

    def solids(self) -> list[Part.Shape]:
        """All the object's solids, in global coordinates."""
        shape = Part.getShape(self.root, self.path, noElementMap=True)  # 1.0's names cost time
        return list(shape.Solids) or sewn_solids(shape)

    def as_argument(self) -> Argument:
        """The shortest form that the API takes for it."""
        path = self.path + (f"Solid{self.solid}" if self.solid else "")
        return (self.root, path) if path else self.root


def is_object(value: Any) -> bool:
    return hasattr(value, "isDerivedFrom") and value.isDerivedFrom("App::DocumentObject")


def original_of(obj: DocumentObject | None) -> Source | None:
    """The plate that a drilled copy is made from; None for any other object."""
    link = getattr(obj, "Original", None) if getattr(obj, "RivetKind", "") else None
    return (
        Source(link[0], (link[1] or [""])[0], obj.OriginalSolid)
        if obj and link and link[0]
        else None
    )


def upstream(obj: DocumentObject) -> list[DocumentObject]:
    """All that an object depends on. FreeCAD's own list raises where there is a cycle."""
    found: dict[DocumentObject, None] = {}
    waiting = [obj]
    while waiting:
        for other in waiting.pop().OutList:
            if other not in found:
                found[other] = None
                waiting.append(other)
    return list(found)


def is_body(obj: DocumentObject) -> bool:
    return bool(obj.getLinkedObject(True).isDerivedFrom("PartDesign::Body"))


def from_the_top(root: DocumentObject, path: str) -> tuple[DocumentObject, str]:
    while (parent := root.getParentGeoFeatureGroup()) is not None:
        root, path = parent, f"{root.Name}.{path}"
    return root, path


def split_element(subname: str) -> tuple[str, str]:
    """ "Part.Plate.Face3" as the path and the element, without 1.0's mapped name."""
    element = subname.rpartition(".")[2]
    return (
        subname.partition(";")[0] if ";" in subname else subname[: len(subname) - len(element)]
    ), element


def selected(plate: Any) -> list[tuple[DocumentObject, str]]:
    """One of the user's plates as (root, subname) pairs."""
    try:
        if hasattr(plate, "SubElementNames"):  # an entry of Gui.Selection.getSelectionEx
            plate = (plate.Object, plate.SubElementNames)
        root, names = plate if isinstance(plate, tuple | list) and len(plate) == 2 else (plate, "")
        names = [names] if isinstance(names, str) else names
        if (
            is_object(root)
            and isinstance(names, list | tuple)
            and all(isinstance(n, str) for n in names)
        ):
            if root.Name and root.Document:
                return [(root, name) for name in names or [""]]
            raise ReferenceError
    except (ReferenceError, RuntimeError):
        raise InputError(
            tr("One of the plates has been deleted. Select the plates again.")
        ) from None
    raise InputError(
        tr(
            'A plate is a document object, or (object, "Sub.Path.") as the selection gives it, '
            "not {plate!r}.",
            plate=plate,
        )
    )


def source_of(root: DocumentObject, subname: str) -> Source:
    """The solid that a selection belongs to. A feature of a Body stands for the Body."""
    path, element = split_element(subname)
    if element and root.getSubObject(f"{path}{element}.", retType=1) not in (
        None,
        root.getSubObject(path, retType=1),
    ):
        path, element = f"{path}{element}.", ""  # a path that lacks its last dot
    root, path = from_the_top(root, path)
    picked = Source(root, path)
    chain = picked.chain
    if not chain:
        raise InputError(
            tr(
                '"{root}" holds nothing at "{subname}". Select the plate again.',
                root=root.Label,
                subname=subname,
            )
        )
    names = path.split(".")[:-1]
    body = next(
        (k for k, obj in enumerate(chain) if is_body(obj) and not _is_array(obj)), len(chain) - 1
    )
    source = picked
    if body < len(chain) - 1:
        source = Source(root, "".join(f"{name}." for name in names[:body]))
    solids = source.solids()
    if not element:
        return Source(
            source.root, source.path, 0, _new_holes(picked) if source is not picked else ()
        )
    is_solid = element.startswith("Solid")
    try:
        whole = picked.shape()
        shape = solids[int(element[5:]) - 1] if is_solid else whole.getElement(element)
    except (Part.OCCError, ValueError, IndexError, RuntimeError):
        shape = None
    if shape is None or element == "Solid0":
        raise InputError(
            tr(
                '"{picked}" has no {element}. Select the plate again.',
                picked=picked.label,
                element=element,
            )
        )
    if is_solid:
        return Source(source.root, source.path, int(element[5:]) if len(solids) > 1 else 0)
    index = _owner(whole.Solids or solids, shape) if len(solids) > 1 else 0
    return Source(source.root, source.path, index, _centres(shape.Edges))


def _is_array(obj: DocumentObject) -> bool:
    return bool(getattr(obj, "ElementCount", 0))


def _owner(solids: list[Part.Shape], element: Part.Shape) -> int:
    kind = {"Face": "Faces", "Edge": "Edges", "Vertex": "Vertexes"}.get(element.ShapeType, "Faces")
    for index, solid in enumerate(solids, 1):
        if any(element.isSame(candidate) for candidate in getattr(solid, kind)):
            return index
    # Sewn solids have faces of their own.
    corner = Part.Vertex(element.CenterOfMass) if element.ShapeType != "Vertex" else element
    return 1 + min(range(len(solids)), key=lambda k: solids[k].distToShape(corner)[0])


def _centres(edges: Iterable[Part.Edge]) -> tuple[Floats, ...]:
    return tuple(centre for edge in edges if (centre := circle_centre(edge)) is not None)


def _new_holes(feature: Source) -> tuple[Floats, ...]:
    """The centres of the round edges that a Body's feature adds to the one before it."""
    obj = feature.object
    base = getattr(obj, "BaseFeature", None)
    if obj is None or base is None or obj.Shape.isNull():
        return ()
    before = np.array(_centres(base.Shape.Edges)).reshape(-1, 3)
    added = [
        c for c in _centres(obj.Shape.Edges) if not len(before) or norm(before - c).min() > 1e-3
    ]
    to_global = feature.matrix @ np.linalg.inv(to_matrix(obj.Placement.toMatrix()))
    return tuple(transformed(centre, to_global) for centre in added)


def merged(sources: Iterable[Source]) -> list[Source]:
    """Each solid once, in the order first named, with all of its picks."""
    found: dict[Source, list[Floats]] = {}
    for source in sources:
        found.setdefault(source, []).extend(source.picks)
    return [Source(s.root, s.path, s.solid, tuple(picks)) for s, picks in found.items()]


def shape_of(source: Source) -> Part.Shape:
    """The source's one solid, in global coordinates."""
    if source.object is None:
        raise GeometryError(
            tr('The plate "{source}" no longer exists. Choose another plate.', source=source.label)
        )
    solids = source.solids()
    if not solids:
        raise GeometryError(
            tr(
                '"{source}" is not a solid. Select solids, or recompute the document if it '
                "should be one.",
                source=source.label,
            )
        )
    if source.solid > len(solids) or (not source.solid and len(solids) > 1):
        raise GeometryError(
            tr(
                '"{source}" now holds {count} solids. Select the plate again by one of its faces.',
                source=source.label,
                count=len(solids),
            )
        )
    return solids[max(source.solid, 1) - 1]


def local_centre(source: Source, shape: Part.Shape) -> Floats:
    """A point that tells one solid of an object from the others, wherever the object moves."""
    points = to_array(vertex.Point for vertex in shape.Vertexes)
    local = transformed(points, np.linalg.inv(source.matrix))
    return np.asarray((local.min(axis=0) + local.max(axis=0)) / 2)
