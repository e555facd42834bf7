"""Array types, and the few numpy idioms that keep per-rivet work out of Python loops."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[Any]  # of float64; numpy's own annotations lose that at every turn
Ints = NDArray[np.intp]
Flags = NDArray[np.bool_]

_CELLS_AT_ONCE = 500_000


def chunks(rows: int, columns: int) -> Iterator[slice]:
    """Slices of rows, sized so that a rows-by-columns table stays small in memory."""
    step = max(_CELLS_AT_ONCE // max(columns, 1), 1)
    return (slice(first, first + step) for first in range(0, rows, step))


def expand_ranges(first: Ints, stop: Ints) -> tuple[Ints, Ints]:
    """Every (k, i) with first[k] <= i < stop[k]."""
    counts = np.maximum(stop - first, 0)
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) + (first - np.cumsum(counts) + counts)[owner]


def sum_by(index: Ints, values: Floats, count: int) -> Floats:
    """The rows of `values` added up by `index`."""
    return np.stack([np.bincount(index, column, count) for column in values.T], axis=1).astype(
        float
    )


def levels(values: Floats, tolerance: float) -> tuple[Floats, Ints]:
    """The distinct values, counting those within `tolerance` as one, and each value's index."""
    order = np.argsort(values, kind="stable")
    index = np.empty(len(values), dtype=np.intp)
    index[order] = np.cumsum(np.diff(values[order], prepend=values[order[:1]]) > tolerance)
    return np.bincount(index, values) / np.bincount(index), index


def close_pairs(first: Floats, second: Floats, reach: float) -> tuple[Ints, Ints]:
    """Index pairs of points no farther apart than `reach`, found through a grid of cells."""
    if not len(first) or not len(second):
        return np.empty(0, dtype=np.intp), np.empty(0, dtype=np.intp)
    dimensions = first.shape[1]
    corner = np.minimum(first.min(axis=0), second.min(axis=0))
    span = float((np.maximum(first.max(axis=0), second.max(axis=0)) - corner).max())
    cell = max(reach, span / 1e5, 1e-9)
    strides = (int(span / cell) + 4) ** np.arange(dimensions, dtype=np.int64)
    first_key, second_key = (
        ((points - corner) // cell + 1).astype(np.int64) @ strides for points in (first, second)
    )
    order = np.argsort(second_key, kind="stable")
    sorted_key = second_key[order]
    offsets = (np.indices([3] * (dimensions - 1)).reshape(dimensions - 1, -1).T - 1) @ strides[1:]
    wanted = (first_key[:, None] + offsets).ravel()
    owner, found = expand_ranges(
        np.searchsorted(sorted_key, wanted - 1), np.searchsorted(sorted_key, wanted + 1, "right")
    )
    i, j = owner // len(offsets), order[found]
    near = np.linalg.norm(first[i] - second[j], axis=1) <= reach
    return i[near], j[near]


def components(count: int, first: Ints, second: Ints) -> list[Ints]:
    """The sets of items 0..count-1 that the pairs connect, each sorted, in order of their least."""
    label = np.arange(count)
    while (label[first] != label[second]).any():
        least = np.minimum(label[first], label[second])
        np.minimum.at(label, label[first], least)
        np.minimum.at(label, label[second], least)
        while (label[label] != label).any():
            label = label[label]
    order = np.argsort(label, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(label[order])) + 1) if count else []
