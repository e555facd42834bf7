"""Ways to divide a number of rivets into rows, and the points that those rows make."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import accumulate, pairwise

import numpy as np

from ..geometry.arrays import Floats
from .brief import AUTO, CHAIN, DIAMOND, LOZENGE, UNEQUAL, ZIGZAG

Counts = tuple[int, ...]
_EVERY_SHAPE_UP_TO = 10  # rivets
_ROW_COUNTS_TRIED = 14


@dataclass(frozen=True)
class Rows:
    """Rivets in each row, from where the member enters the joint."""

    counts: Counts
    staggered: bool = False  # equal rows, each moved by half a pitch
    spread: bool = False  # short rows span as far as the full ones

    @property
    def name(self) -> str:
        return "-".join(map(str, self.counts)) + (" zigzag" if self.staggered else "")

    @property
    def span(self) -> float:
        """Across the rows, in pitches."""
        return max(self.counts) - 1 + 0.5 * self.staggered

    @cached_property
    def irregularity(self) -> int:
        if len(set(self.counts)) == 1:
            return int(self.staggered) + 3 * (self.counts[0] == 1 and len(self.counts) > 3)
        steps = np.diff(self.counts)
        tapers_once = (steps >= 0).all() or self.counts == self.counts[::-1]
        return (
            2
            + len(set(self.counts)) // 2
            + 2 * (not tapers_once)
            + (np.abs(steps).max() > 2)
            + self.spread
        )

    def lines(self) -> list[Floats]:
        """For each row, where its rivets lie across, in pitches from the middle."""
        lines: list[Floats] = []
        for row, count in enumerate(self.counts):
            step = self.span / (count - 1) if self.spread and count > 1 else 1.0
            lines.append(
                (np.arange(count) - (count - 1) / 2) * step + self.staggered * (row % 2 - 0.5) / 2
            )
        return lines

    @cached_property
    def sidestep(self) -> float:
        """The least offset, in pitches, between the rivets of neighbouring rows."""
        alternates = all((a - b) % 2 for a, b in zip(self.counts, self.counts[1:], strict=False))
        return 0.5 if self.staggered or (alternates and not self.spread) else 0.0

    def points(self, row_spacing: float, pitch: float) -> Floats:
        x = np.repeat(np.arange(len(self.counts)) - (len(self.counts) - 1) / 2, self.counts)
        return np.stack([x * row_spacing, np.concatenate(self.lines()) * pitch], axis=1)

    def is_a(self, layout: str) -> bool:
        if layout == AUTO:
            return True
        counts = self.counts
        equal, steps = len(set(counts)) == 1, np.abs(np.diff(counts))
        pointed = counts[0] == 1 and not self.spread and not self.staggered and (steps <= 1).all()
        return bool(
            {
                CHAIN: equal and not self.staggered,
                ZIGZAG: self.staggered
                or (len(set(counts)) == 2 and (steps == 1).all() and not self.spread),
                DIAMOND: pointed and not equal,
                LOZENGE: pointed and not equal and counts == counts[::-1],
                UNEQUAL: not equal,
            }[layout]
        )


@lru_cache(maxsize=512)
def row_shapes(
    total: int, most_rows: int, widest: int, hollow: bool, rows: int | None
) -> tuple[Rows, ...]:
    """Regular ways to lay `total` rivets. `hollow` adds frames, which suit a moment."""
    fewest = math.ceil(total / widest)
    lengths = (
        [rows] if rows else [*range(fewest, min(most_rows, fewest + _ROW_COUNTS_TRIED - 1) + 1)]
    )
    lengths += (
        []
        if rows
        else [
            k
            for k in range(lengths[-1] + 1 if lengths else fewest, most_rows + 1)
            if total % k == 0
        ]
    )
    shapes: dict[Counts, None] = {}
    for length in lengths:
        found = (
            _humps(total, length, 1, widest)
            if total <= _EVERY_SHAPE_UP_TO
            else _tapers(total, length, widest)
        )
        shapes |= dict.fromkeys(
            [*found, *_alternating(total, length), *(_frames(total, length) if hollow else ())]
        )
    laid = []
    for counts in shapes:
        if sum(counts) != total or min(counts) < 1 or max(counts) > widest:
            continue
        equal = len(set(counts)) == 1
        laid.append(Rows(counts))
        if equal and len(counts) > 1:
            laid.append(Rows(counts, staggered=True))
        if any(1 < count < max(counts) for count in counts):
            laid.append(Rows(counts, spread=True))
    return tuple(laid)


def _humps(total: int, length: int, least: int, most: int, rising: bool = True) -> Iterator[Counts]:
    """Every sequence that rises and then falls."""
    if length == 0:
        yield from [()] if total == 0 else []
        return
    for first in range(1, min(most, total - length + 1) + 1):
        still_rising = rising and first >= least
        for rest in _humps(
            total - first, length - 1, first, most if still_rising else first, still_rising
        ):
            yield (first, *rest)


def _tapers(total: int, length: int, widest: int) -> Iterator[Counts]:
    """Full rows, with the surplus taken off one end or both: in one step, or row by row."""
    fullest = math.ceil(total / length)
    for full in range(fullest, min(widest, fullest + max(2, min(length // 2 + 1, 6))) + 1):
        surplus = full * length - total
        for front in {0, surplus // 2, surplus - surplus // 2, surplus}:
            for step in (1, 2, full):
                head, tail = _taper(front, step, full), _taper(surplus - front, step, full)
                if len(head) + len(tail) < length or not surplus:
                    middle = [full] * (length - len(head) - len(tail))
                    yield (
                        *(full - cut for cut in head),
                        *middle,
                        *(full - cut for cut in tail[::-1]),
                    )


def _taper(surplus: int, step: int, full: int) -> list[int]:
    """How many to leave out of each row, from the end inwards, falling by about `step` a row."""
    for first in range(max(min(math.isqrt(2 * surplus * min(step, 2)) - 2, surplus), 1), full):
        cuts = range(first, 0, -step)
        if sum(cuts) >= surplus:
            taken = [0, *(min(total, surplus) for total in accumulate(cuts))]
            return [after - before for before, after in pairwise(taken) if after > before]
    return [full] * surplus  # more than a taper can take; the caller drops it


def _alternating(total: int, length: int) -> Iterator[Counts]:
    if length > 1:
        for long_first in (0, 1):
            yield tuple(total // length + (row + long_first) % 2 for row in range(length))


def _frames(total: int, length: int) -> Iterator[Counts]:
    ends, rest = divmod(total - 2 * (length - 2), 2)
    if length > 2 and ends > 2 and not rest:
        yield (ends, *[2] * (length - 2), ends)
