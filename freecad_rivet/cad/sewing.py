"""IGES files, and some STEP files, hold closed skins and no solids."""

import Part

_LAST: list[
    tuple[Part.Shape, list[Part.Shape]]
] = []  # sewing is slow, and a recompute asks several times
_KEPT = 16
_SEAM = 1e-3  # mm


def sewn_solids(shape: Part.Shape) -> list[Part.Shape]:
    """The solids that a shape's faces close; none if they close nothing."""
    if len(shape.Faces) < 4:
        return []
    for known, solids in _LAST:
        if known.isPartner(shape) and known.Placement.toMatrix() == shape.Placement.toMatrix():
            return solids
    solids = [solid for group in _groups(shape) for solid in _sewn(group)]
    _LAST[:] = [*_LAST[1 - _KEPT :], (shape, solids)]
    return solids


def _groups(shape: Part.Shape) -> list[Part.Shape]:
    """Each part's faces apart, where the file groups them: touching parts share edges."""
    children = shape.childShapes() if shape.ShapeType == "Compound" else []
    if children and all(
        child.ShapeType in ("Compound", "Shell") and len(child.Faces) > 3 for child in children
    ):
        return [group for child in children for group in _groups(child)]
    return [shape]


def _sewn(faces: Part.Shape) -> list[Part.Shape]:
    skin = faces.copy()
    try:
        skin.fixTolerance(_SEAM)  # a new shell is sewn to the tolerance of its faces
        skin = Part.Shell(skin.Faces)
        solids = [Part.Solid(shell) for shell in skin.Shells if shell.isClosed()]
    except Part.OCCError:
        return []
    return [solid if solid.Volume > 0 else solid.reversed() for solid in solids]
