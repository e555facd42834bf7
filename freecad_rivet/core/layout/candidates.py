"""The layouts worth checking in one zone, fewest rivets first."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Floats
from ..geometry.plane import norm
from ..limits import MOST_RIVETS
from ..words.units import MM
from .brief import AUTO
from .capacity_bounds import Screen
from .room import Box, Room
from .rows import Rows, row_shapes

PENDING = ""
TIE = 0.005  # margins this close count as equal
_TRIED_FOR_EACH_COUNT = 12
_LARGE_GROUP = 60  # beyond this, only the plainer shapes are tried
_EMPTY_COUNTS = 30  # in a row, after which more rivets will not help


@dataclass(frozen=True, eq=False)
class Candidate:
    points: Floats  # in the plates' coordinates
    bound: float  # it cannot carry more than this factor on the load
    name: str
    pitch: MM | None
    row_spacing: MM | None
    irregularity: float


def tie_class(factor: float) -> int:
    return math.floor(math.log(min(max(factor, 1e-12), 1e12)) / TIE)


def most_rivets(room: Room) -> int:
    rows, across = room.capacity(room.boxes[-1]) if room.boxes else (0, 0)
    return min((room.brief.rows or rows) * across, MOST_RIVETS)


def candidates(room: Room, screen: Screen, target: float) -> Iterator[Candidate]:
    """Those whose bound reaches the target.

    For each count: the highest bound, then the most regular. A PENDING one announces each count
    before any work is done on it, so that a search can turn to another size first.
    """
    if not room.boxes or screen.gross_factor < target * (1 - 1e-9):
        return
    to_seal = room.extent @ room.sealed / room.spacing.most_pitch - 1
    fewest = max(target / screen.direct_factor(), to_seal)
    if room.eccentric:
        radius = float(norm(room.boxes[-1].high - room.boxes[-1].low))
        fewest = max(fewest, 2, target / screen.turning_factor(max(radius, 1e-6)))
        if max(_fullest(room, screen)) * 1.1 < target:
            return
    first = sum(room.brief.counts) or max(math.ceil(min(fewest, 1e9) - 1e-9), 1)
    patience = _EMPTY_COUNTS + room.capacity(room.boxes[-1])[0] * (room.brief.layout != AUTO)
    count, empty = first, 0
    while count <= (first if room.brief.counts else most_rivets(room)) and empty <= patience:
        yield Candidate(np.zeros((count, 2)), np.inf, PENDING, None, None, 0)
        screen.best_rivet_factor, empty = 0.0, empty + 1
        for candidate in _with_count(room, screen, count, target):
            empty = 0
            yield candidate
        # Large groups grow by some percent. No group gains faster than in step with its count.
        step = count // 20 if room.brief.layout == AUTO and count > first + 3 else 1
        if 0 < screen.best_rivet_factor < target and count > 30:
            step = max(step, int(0.8 * count * min(target / screen.best_rivet_factor - 1, 1)))
        count += max(step, 1)


def _with_count(room: Room, screen: Screen, count: int, target: float) -> Iterator[Candidate]:
    laid = sorted(
        _row_layouts(room, screen, count, target),
        key=lambda entry: (-tie_class(entry[0]), entry[1], len(entry[2].counts)),
    )
    tried = 0
    for bound, irregularity, rows, box, row_spacing, pitch in laid[:400]:
        points = rows.points(row_spacing, pitch) + box.middle
        if box.clear or room.fits(points).all():
            sizes = pitch if rows.span else None, row_spacing or None
            yield Candidate(points @ room.frame.T, bound, rows.name, *sizes, irregularity)
            if (tried := tried + 1) >= _TRIED_FOR_EACH_COUNT:
                break
    for name, pitch, free in room.lattices:
        if len(free) >= count:
            points = room.picked(free, count) @ room.frame.T
            bound = min(_rivet_bound(room, screen, points), screen.gross_factor)
            if bound >= target * (1 - 1e-9):
                yield Candidate(points, bound, name, pitch, pitch, 20)


def _fullest(room: Room, screen: Screen) -> Iterator[float]:
    """What the rivets allow with the box as full as the least pitch lets it be."""
    box = room.boxes[-1]
    spans = box.high - box.low
    for row_spacing in room.spacing.pitch * np.array([1.0, 0.87]):
        rows, across = np.minimum(spans // (row_spacing, room.spacing.pitch), 200).astype(int)
        points = Rows((across + 1,) * (rows + 1)).points(
            spans[0] / max(rows, 1), spans[1] / max(across, 1)
        )
        yield (
            screen.rivet_factor((points + box.middle) @ room.frame.T) if len(points) > 4 else np.inf
        )


def _rivet_bound(room: Room, screen: Screen, points: Floats) -> float:
    return screen.rivet_factor(points) if room.eccentric else screen.direct_factor() * len(points)


def _row_layouts(
    room: Room, screen: Screen, count: int, target: float
) -> Iterator[tuple[float, float, Rows, Box, MM, MM]]:
    brief, least = room.brief, target * (1 - 1e-9)
    direct = screen.direct_factor() * count
    for rank, box in enumerate(room.boxes):
        if brief.counts:
            shapes: tuple[Rows, ...] = (
                Rows(brief.counts, brief.staggered),
                Rows(brief.counts, brief.staggered, not brief.staggered),
            )
        else:
            most_rows, widest = room.capacity(box)
            shapes = row_shapes(
                count, min(most_rows, count), min(widest, count), room.eccentric, brief.rows
            )
        for rows in shapes:
            if (
                count > _LARGE_GROUP
                and (
                    (rows.spread and not room.eccentric)
                    or len(set(rows.counts)) > 3 - room.eccentric
                )
                and not brief.counts
            ):
                continue
            if not brief.counts and (
                not rows.is_a(brief.layout) or (room.is_ring and len(set(rows.counts)) > 1)
            ):
                continue
            if (
                screen.section_factor(rows, np.inf, 1.0) < least
            ):  # too weak even with its rows far apart
                continue
            for variant, (row_spacing, pitch) in enumerate(room.spacings(rows, box)):
                bound = direct
                if room.eccentric:
                    bound = screen.rivet_factor(
                        (rows.points(row_spacing, pitch) + box.middle) @ room.frame.T
                    )
                    if bound < least:  # the later spacings are closer still
                        break
                bound = min(bound, screen.section_factor(rows, row_spacing, pitch))
                if bound >= least:
                    yield (
                        bound,
                        rows.irregularity + 1.5 * variant + rank,
                        rows,
                        box,
                        row_spacing,
                        pitch,
                    )
