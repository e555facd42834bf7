"""A user's solid with its name and material, read once and kept until it changes."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import Part

from ..core.catalog.materials import Material
from ..core.errors import GeometryError
from ..core.geometry.arrays import Floats
from ..core.words.language import mark, tr
from .curves import to_matrix
from .holes import Solid
from .own_material import own_material
from .sources import Source, shape_of


@dataclass(eq=False)
class Piece:
    name: str
    solid: Solid
    matrix: Floats  # from its object's own coordinates to global ones
    material: Material | None = None
    material_name: str = ""


class SolidCache:
    """Hands back the same `Solid` for a shape that has neither changed nor moved."""

    def __init__(self) -> None:
        self._known: list[tuple[Part.Shape, Solid]] = []

    def solids(self, shapes: Sequence[Part.Shape]) -> list[Solid]:
        self._known = [(shape, self._find(shape) or read_solid(shape)) for shape in shapes]
        return [solid for _, solid in self._known]

    def _find(self, shape: Part.Shape) -> Solid | None:
        for known, solid in self._known:
            if known.isPartner(shape) and np.array_equal(_location(known), _location(shape)):
                return solid
        return None


def _location(shape: Part.Shape) -> Floats:
    return to_matrix(shape.Matrix if hasattr(shape, "Matrix") else shape.Placement.toMatrix())


def read_solid(shape: Part.Shape) -> Solid:
    return Solid(shape.reversed() if _inside_out(shape) else shape)


def _inside_out(shape: Part.Shape) -> bool:
    """A mirrored link can turn a solid's faces inwards. Volume tells, but is slow on many holes."""
    mirrored = np.linalg.det(_location(shape)[:3, :3]) < 0
    return bool((mirrored or shape.countElement("Face") < 40) and shape.Volume < 0)


def fault_of(solid: Solid) -> str:
    """Why a solid cannot be trusted, or "". FreeCAD's full check is too slow on many holes."""
    if "fault" not in solid.cache:
        shape = solid.shape
        try:
            faces = shape.countElement("Face")
            few = faces < 300 and shape.countElement("Wire") - faces < 200
            sound = shape.isValid() if few else all(s.isClosed() for s in shape.Shells)
            readable = sound and solid.bores is not None
            solid.cache["fault"] = "" if readable else mark("is not a valid solid"), ""
        except (Part.OCCError, RuntimeError, np.linalg.LinAlgError) as error:
            solid.cache["fault"] = mark("is corrupt ({error})"), str(error)
    fault, cause = solid.cache["fault"]
    return tr(fault, error=cause)


def distinct_names(sources: Sequence[Source]) -> list[str]:
    """Labels; where two are alike, as inside linked assemblies, with their containers."""
    labels = [source.label for source in sources]
    repeated = {label for label, count in Counter(labels).items() if count > 1}
    names, seen = [], Counter[str]()
    for source, label in zip(sources, labels, strict=True):
        name = f"{source.root.Label}.{label}" if label in repeated and source.path else label
        seen[name] += 1
        names.append(name if seen[name] == 1 else f"{name} ({seen[name]})")
    return names


def load_pieces(sources: Sequence[Source], cache: SolidCache) -> list[Piece]:
    solids = cache.solids([shape_of(source) for source in sources])
    pieces = []
    for source, name, solid in zip(sources, distinct_names(sources), solids, strict=True):
        if fault := fault_of(solid):
            raise GeometryError(
                tr(
                    '"{name}" {fault}. Repair it: Part > Check geometry shows where.',
                    name=name,
                    fault=fault,
                )
            )
        pieces.append(Piece(name, solid, source.matrix, *own_material(source)))
    return pieces
