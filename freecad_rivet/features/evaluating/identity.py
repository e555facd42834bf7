"""Keeps each rivet's id with its hole while the model is edited."""

from collections.abc import Sequence

import numpy as np

from ...cad.curves import transformed
from ...cad.parts import Piece
from ...cad.stacking import Stack
from ...core.geometry.arrays import Floats, Ints, close_pairs
from ...core.geometry.plane import norm
from ..properties.schema import Values

_MOST_LEFT_OVER = 2000


def remembered_points(values: Values, pieces: Sequence[Piece]) -> Floats:
    """Where the known holes would be now, had they stayed put in their plates."""
    anchors = np.array(values["RivetAnchors"], dtype=float).reshape(-1, 3)
    plates = np.array(values["RivetAnchorPlates"], dtype=np.intp)
    if len(plates) != len(anchors) or len(anchors) != len(values["RivetIds"]):
        return anchors[:0]
    for index, piece in enumerate(pieces):
        anchors[plates == index] = transformed(anchors[plates == index], piece.matrix)
    return anchors


def memory_of(
    ids: Ints, positions: Floats, plates: Ints, pieces: Sequence[Piece], last_id: int
) -> Values:
    anchors = positions.copy()
    for index, piece in enumerate(pieces):
        anchors[plates == index] = transformed(
            positions[plates == index], np.linalg.inv(piece.matrix)
        )
    return {
        "RivetIds": tuple(ids.tolist()),
        "RivetAnchors": tuple(map(tuple, anchors.round(9).tolist())),
        "RivetAnchorPlates": tuple(plates.tolist()),
        "LastRivetId": max(last_id, int(ids.max())),
    }


def assign_ids(
    stacks: Sequence[Stack], known: Floats, known_ids: Sequence[int], last_id: int
) -> Ints:
    """Holes that stayed keep their ids.

    So do those that moved, while it is clear which they were.
    """
    position, axis = np.array([s.position for s in stacks]), np.array([s.axis for s in stacks])
    reach = np.array([s.bore / 2 for s in stacks])
    match = np.full(len(stacks), -1)
    old, new = close_pairs(known, position, float(max(s.grip + s.bore for s in stacks)))
    aside = norm(np.cross(known[old] - position[new], axis[new]))
    stayed = aside < reach[new]
    _pair_off(match, old[stayed], new[stayed], aside[stayed])

    # A whole pattern that slid by about a pitch would otherwise hand its ids along the row.
    if len(known) == len(stacks) and (match < 0).any():
        slid = np.full(len(stacks), -1)
        moved = known + position.mean(axis=0) - known.mean(axis=0)
        old, new = close_pairs(moved, position, float(reach.min()))
        _pair_off(slid, old, new, norm(moved[old] - position[new]))
        match = slid if (slid >= 0).all() else match

    lost, found = np.setdiff1d(np.arange(len(known)), match), np.flatnonzero(match < 0)
    if len(lost) and len(found) and max(len(lost), len(found)) <= _MOST_LEFT_OVER:
        before, after = known[lost], position[found]
        if len(lost) == len(found):  # a new pitch or edge distance: compare the shapes
            before, after = (_normalised(points) for points in (before, after))
        distance = norm(before[:, None] - after[None])
        likely = distance < (np.inf if len(lost) == len(found) else 6 * reach[found])
        i, j = np.nonzero(likely & (distance <= np.sort(distance, axis=0)[min(7, len(lost) - 1)]))
        _pair_off(match, lost[i], found[j], distance[i, j])

    ids = np.append(np.array(known_ids[: len(known)], dtype=np.intp), 0)[match]
    ids[match < 0] = last_id + 1 + np.arange((match < 0).sum())
    return np.asarray(ids)


def _normalised(points: Floats) -> Floats:
    centred = points - points.mean(axis=0)
    return np.asarray(centred / max(float(norm(centred).max()), 1e-9))


def _pair_off(match: Ints, old: Ints, new: Ints, distance: Floats) -> None:
    taken = set(match[match >= 0].tolist())
    for k in np.argsort(distance, kind="stable").tolist():
        if match[new[k]] < 0 and old[k] not in taken:
            match[new[k]] = old[k]
            taken.add(int(old[k]))
