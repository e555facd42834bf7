"""Says why some solids are no joint, with the measured value and the cure."""

from collections.abc import Sequence

import numpy as np

from ..core.errors import GeometryError
from ..core.geometry.plane import norm
from ..core.model.defects import CONTACT
from ..core.words import text
from ..core.words.language import tr
from .holes import Hole
from .parts import Piece
from .stacking import Stacking

_QUICK_BOOLEAN = 200  # faces


def refuse_overlap(first: str, second: str, depth: float | None = None) -> GeometryError:
    names = text.names([first, second])
    if depth:
        return GeometryError(
            tr(
                "{names} overlap by {depth}: they occupy the same space. Move one so that their "
                "faces touch.",
                names=names,
                depth=text.length(depth),
            )
        )
    return GeometryError(
        tr(
            "{names} overlap: they occupy the same space. Move one so that their faces touch.",
            names=names,
        )
    )


def no_joint(
    pieces: Sequence[Piece], stacking: Stacking, strays: Sequence[int] = ()
) -> GeometryError:
    """`strays` share no hole with the rest; with none named, no two pieces do."""
    if len(pieces) == 1:
        return GeometryError(
            tr(
                'A joint needs at least two plates, and only "{pieces}" is given. Add the others.',
                pieces=pieces[0].name,
            )
        )
    stray = strays[0] if strays else 0
    piece, others = pieces[stray], [other for k, other in enumerate(pieces) if k != stray]
    subject = (
        tr('"{piece}" shares no hole with the other plates', piece=piece.name)
        if strays
        else tr("{names} share no hole", names=text.names(p.name for p in pieces))
    )
    for pair in stacking.out_of_line:
        if stray in pair.solids or not strays:
            return GeometryError(
                tr(
                    "{subject}: the holes at {place} are {distance} out of line. Line them up.",
                    subject=subject,
                    place=text.point(pair.holes[0].middle),
                    distance=text.length(pair.distance),
                )
            )
    if len(pieces) - len(stacking.hardware) < 2:
        names = text.names(pieces[k].name for k in sorted(stacking.hardware))
        return GeometryError(
            tr(
                "{subject}: {names} is too small round its hole to be a plate, and is taken as a "
                "washer or nut. Select plates.",
                subject=subject,
                names=names,
            )
        )
    for other in others:
        if reason := _coaxial_reason(piece, other) or _coaxial_reason(other, piece):
            return GeometryError(f"{subject}: {reason}")
    if misplaced := misplacement(piece, others):
        return misplaced
    return GeometryError(
        tr(
            "{subject}. Rivet looks for round through holes in line, not slots, blind holes or "
            'large bores. Drill them, or let "Place rivets" (make_pattern) do it.',
            subject=subject,
        )
    )


def misplacement(piece: Piece, others: Sequence[Piece]) -> GeometryError | None:
    """The error for a piece that overlaps another or touches none, if that is quick to tell."""
    if max(len(p.solid.patches) for p in (piece, *others)) > _QUICK_BOOLEAN:
        return None
    shape = piece.solid.shape
    distances = [shape.distToShape(other.solid.shape)[0] for other in others]
    for other, distance in zip(others, distances, strict=True):
        if distance < CONTACT and shape.common(other.solid.shape).Volume > 1e-6 * shape.Volume:
            return refuse_overlap(piece.name, other.name)
    if min(distances) > CONTACT:
        nearest = others[int(np.argmin(distances))]
        return GeometryError(
            tr(
                "{names} are {distances} apart. Move them into contact, or add the plate that "
                "lies between them.",
                names=text.names([piece.name, nearest.name]),
                distances=text.length(min(distances)),
            )
        )
    return None


def _coaxial_reason(piece: Piece, other: Piece) -> str:
    pair = _nearest_coaxial(piece.solid.holes, other.solid.bores)
    if pair is None:
        return ""
    hole, match, gap = pair
    if gap > hole.diameter / 2:
        return tr(
            "{names} are {gap} apart at their holes. Move them into contact, or add the plate "
            "that lies between them.",
            names=text.names([piece.name, other.name]),
            gap=text.length(gap),
        )
    if match.large:
        return tr(
            'in line with the hole at {place}, "{other}" has a bore of {diameter}, too large for '
            "a rivet. Drill rivet holes.",
            place=text.point(hole.middle),
            other=other.name,
            diameter=text.length(match.diameter),
        )
    if match.whole:
        return ""
    return tr(
        'in line with the hole at {place}, "{other}" has a slot, or a hole that breaks its '
        "edge. Give it a whole round hole.",
        place=text.point(hole.middle),
        other=other.name,
    )


def _nearest_coaxial(holes: list[Hole], others: list[Hole]) -> tuple[Hole, Hole, float] | None:
    if not holes or not others:
        return None
    middle, axis = np.array([h.middle for h in others]), np.array([h.axis for h in others])
    depth = np.array([h.depth for h in others])
    for hole in holes[:200]:
        apart = middle - hole.middle
        in_line = (norm(np.cross(apart, hole.axis)) < hole.diameter / 2) & (
            np.abs(axis @ hole.axis) > 0.999
        )
        if in_line.any():
            gaps = np.where(in_line, np.abs(apart @ hole.axis) - (depth + hole.depth) / 2, np.inf)
            return hole, others[int(np.argmin(gaps))], float(gaps.min())
    return None
