"""Solids that lie along a built-up beam without being among its selected parts."""

from collections.abc import Sequence

import numpy as np

from ..core.geometry.arrays import Floats
from ..core.layout.site import WIDEST_GAP
from .contacts import touch
from .curves import to_array
from .parts import Piece, fault_of, read_solid
from .sources import Source, original_of
from .tree import each_solid, leaves, top_sources

_ALONG = 0.5  # of the beam's length; a stiffener or a cleat covers less


def left_out(sources: Sequence[Source], pieces: Sequence[Piece], along: Floats) -> list[str]:
    """Their labels. A drilled copy and its original are one part."""
    chosen = {_first_of(source) for source in sources}
    boxes = [piece.solid.shape.BoundBox for piece in pieces]
    for box in boxes:
        box.enlarge(WIDEST_GAP)
    run = np.concatenate([_stations(piece, along) for piece in pieces])
    found: dict[Source, str] = {}
    for leaf in (leaf for top in top_sources(sources[0].root.Document) for leaf in leaves(top)):
        for source, shape in each_solid(leaf):
            if _first_of(source) in chosen or not any(
                box.intersect(shape.BoundBox) for box in boxes
            ):
                continue
            other = Piece(source.label, read_solid(shape), source.matrix)
            own = np.clip(_stations(other, along), run.min(), run.max())
            if np.ptp(own) < _ALONG * np.ptp(run) or fault_of(other.solid):
                continue
            middle = shape.BoundBox.Center
            is_copy = any((box.Center - middle).Length < WIDEST_GAP / 10 for box in boxes)
            if not is_copy and any(touch(piece, other) for piece in pieces):
                found.setdefault(_first_of(source), source.label)
    return list(found.values())


def _first_of(source: Source) -> Source:
    original = original_of(source.object)
    return _first_of(original) if original else source


def _stations(piece: Piece, along: Floats) -> Floats:
    return np.asarray(to_array(vertex.Point for vertex in piece.solid.shape.Vertexes) @ along)
