"""FreeCAD's selection as arguments for the API."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import FreeCADGui
from FreeCAD import DocumentObject

from ..cad.places import smaller_face
from ..cad.sources import Argument, Source, from_the_top, split_element
from ..cad.tree import leaves
from ..features.properties.status import is_checked


@dataclass(frozen=True)
class Pick:
    """One selected object, face, edge or vertex, reached from its top container."""

    root: DocumentObject
    path: str = ""
    element: str = ""

    @classmethod
    def of(cls, root: DocumentObject, subname: str = "") -> "Pick":
        path, element = split_element(subname)
        return cls(*from_the_top(root, path), element)

    @property
    def object(self) -> DocumentObject | None:
        return Source(self.root, self.path).object

    @property
    def subname(self) -> str:
        return self.path + self.element

    def shape(self) -> Any:
        """In global coordinates. Its class depends on `element`."""
        whole = Source(self.root, self.path).shape()
        return whole.getElement(self.element) if self.element else whole

    def as_argument(self) -> Argument:
        return (self.root, self.subname) if self.subname else self.root


def current() -> list[Pick]:
    return [
        Pick.of(entry.Object, name)
        for entry in FreeCADGui.Selection.getSelectionEx("", 0)
        for name in entry.SubElementNames or [""]
    ]


def picks_of(plates: Sequence[Argument]) -> list[Pick]:
    """From plates as the API gives them."""
    return [Pick.of(*plate) if isinstance(plate, tuple) else Pick.of(plate) for plate in plates]


def select(picks: Sequence[Pick]) -> None:
    FreeCADGui.Selection.clearSelection()
    for pick in picks:
        FreeCADGui.Selection.addSelection(pick.root.Document.Name, pick.root.Name, pick.subname)


def on_rim(pick: Pick) -> Pick:
    """A click on the end of a thin plate lands on one of its long edges, and means that face."""
    if not pick.element.startswith("Edge"):
        return pick
    whole = Source(pick.root, pick.path).shape()
    edge = whole.getElement(pick.element)
    face = smaller_face(whole, edge)
    if face is None or face.Area > edge.Length**2 / 4:
        return pick
    number = next(k for k, each in enumerate(whole.Faces, 1) if each.isSame(face))
    return Pick(pick.root, pick.path, f"Face{number}")


def _is_drawing(pick: Pick) -> bool:
    source = Source(pick.root, pick.path)
    if is_checked(pick.object) or len(list(leaves(source))) > 1:
        return False
    shape = source.shape()
    is_sketch = source.chain[-1].isDerivedFrom("Sketcher::SketchObject")
    return is_sketch or not (shape.isNull() or shape.Solids or shape.Faces)


def on_solids(picks: Sequence[Pick]) -> list[Pick]:
    """Those that may stand for plates: not sketches, wires or Rivet's own rivets."""
    return [pick for pick in picks if not is_checked(pick.object) and not _is_drawing(pick)]


def drawing(picks: Sequence[Pick]) -> Argument | None:
    """The first sketch or wire among them, whole, or None."""
    return next((Source(p.root, p.path).as_argument() for p in picks if _is_drawing(p)), None)


def edges(picks: Sequence[Pick]) -> tuple[DocumentObject, list[str]] | None:
    """The picked edges of the first object that has some, or None."""
    found = [pick for pick in picks if pick.element.startswith("Edge")]
    if not found:
        return None
    first = found[0]
    return first.root, [p.subname for p in found if (p.root, p.path) == (first.root, first.path)]
