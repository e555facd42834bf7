"""Rules out a boundary's segments by the bundle: a panel's curves have thousands of them."""

from collections.abc import Callable, Iterator

import numpy as np

from .arrays import Flags, Floats, Ints, chunks

_FAN = 8  # segments in a bundle, and bundles in the next larger
_FEW = 48  # segments, which are quicker to try than to rule out
_SLACK = 1e-3  # mm

# For a column of items, and a row of boxes for each (middle and half size): which may concern it.
Concerns = Callable[[Ints, Floats, Floats], Flags]


class Bundles:
    def __init__(self, start: Floats, end: Floats) -> None:
        self._count = len(start)
        self._levels: list[tuple[Floats, Floats]] = []  # the largest bundles first
        low, high = np.minimum(start, end), np.maximum(start, end)
        while self._count > _FEW and len(low) > _FAN:
            first = np.arange(0, len(low), _FAN)
            low, high = np.minimum.reduceat(low, first), np.maximum.reduceat(high, first)
            self._levels.insert(0, ((low + high) / 2, (high - low) / 2 + _SLACK))

    def pairs(self, items: int, concerns: Concerns) -> Iterator[tuple[Ints, Ints, Flags]]:
        """Tables, in order: a column of items, segments for each, and which of those exist."""
        if not self._levels:
            segment = np.arange(self._count)[None]
            for rows in chunks(items, self._count):
                yield np.arange(items)[rows, None], segment, segment >= 0
            return
        for rows in chunks(items, self._count // _FAN):
            item = np.arange(items)[rows, None]
            member = np.tile(np.arange(_FAN), (len(item), 1))
            for middle, half in self._levels:
                box = np.minimum(member, len(middle) - 1)
                row, column = np.nonzero((box == member) & concerns(item, middle[box], half[box]))
                item, member = item[row], member[row, column, None] * _FAN + np.arange(_FAN)
            yield item, np.minimum(member, self._count - 1), member < self._count
