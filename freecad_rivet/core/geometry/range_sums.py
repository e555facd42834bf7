"""Sums over stretches of lines and over boxes, without a look at each value."""

import numpy as np

from .arrays import Floats, Ints


class LineSums:
    """Values that lie along numbered lines, ready to be summed over any stretch of a line."""

    def __init__(self, line: Ints, position: Floats, values: Floats) -> None:
        self._positions = np.unique(position)
        self._stride = len(self._positions) + 1
        key = line * self._stride + np.searchsorted(self._positions, position)
        order = np.argsort(key, kind="stable")
        self._keys = key[order]
        self._totals = np.vstack([np.zeros((1, values.shape[1])), np.cumsum(values[order], axis=0)])

    def between(self, line: Ints, low: Floats | float, high: Floats) -> Floats:
        """The sum of the values with low <= position <= high, for each line given."""
        base = line * self._stride
        first = np.searchsorted(self._keys, base + np.searchsorted(self._positions, low))
        stop = np.searchsorted(self._keys, base + np.searchsorted(self._positions, high, "right"))
        total: Floats = self._totals[np.maximum(stop, first)] - self._totals[first]
        return total


class BoxSums:
    """Values at whole-numbered lines and rows: a wavelet matrix, one step for each bit of a row."""

    def __init__(self, line: Ints, row: Ints, values: Floats) -> None:
        order = np.argsort(line, kind="stable")
        self._lines, row, values = line[order], row[order], values[order]
        self._width = values.shape[1]
        self._levels = []
        for bit in reversed(range(int(row.max() + 1).bit_length())):
            clear = (row >> bit) & 1 == 0
            totals = np.cumsum(np.vstack([0 * values[:1], values * clear[:, None]]), axis=0)
            self._levels.append((bit, np.concatenate([[0], np.cumsum(clear)]), totals))
            order = np.argsort(~clear, kind="stable")
            row, values = row[order], values[order]

    def before(self, first: Ints, stop: Ints, row: Ints) -> Floats:
        """The sum of the values on lines from `first` up to `stop`, in rows before `row`."""
        ends = np.searchsorted(self._lines, np.stack([first, stop]))
        total = np.zeros((len(row), self._width))
        for bit, clear_count, totals in self._levels:
            is_set, clear = (row >> bit) & 1 == 1, clear_count[ends]
            total += (totals[ends[1]] - totals[ends[0]]) * is_set[:, None]
            ends = np.where(is_set, clear_count[-1] + ends - clear, clear)
        return total
