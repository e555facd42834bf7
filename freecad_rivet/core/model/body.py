"""A part's whole solid, apart from its round holes, which are kept as sizes."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import Any

import numpy as np

from ..geometry.arrays import Flags, Floats, close_pairs
from ..geometry.solid import Shell

_SAME_HOLE = 0.5  # mm between two middles


@dataclass(frozen=True, eq=False)
class Bores:
    """Round holes, in global coordinates."""

    middle: Floats = field(default_factory=lambda: np.empty((0, 3)))
    axis: Floats = field(default_factory=lambda: np.empty((0, 3)))
    diameter: Floats = field(default_factory=lambda: np.empty(0))
    cut_area: Floats = field(default_factory=lambda: np.empty(0))
    filled: Flags = field(default_factory=lambda: np.empty(0, dtype=bool))  # by a sound rivet

    def __len__(self) -> int:
        return len(self.diameter)

    def __getitem__(self, rows: Any) -> "Bores":
        return Bores(*(getattr(self, column.name)[rows] for column in fields(self)))

    @classmethod
    def joined(cls, several: Iterable["Bores"]) -> "Bores":
        """Each hole once, as it is first listed."""
        tables = [cls(), *several]
        every = cls(*(np.concatenate([getattr(t, c.name) for t in tables]) for c in fields(cls)))
        first, second = close_pairs(every.middle, every.middle, _SAME_HOLE)
        return every[np.setdiff1d(np.arange(len(every)), second[first < second])]


class Body:
    """Read on first use, since a plain lap never needs it."""

    def __init__(self, read: Callable[[], tuple[Shell, Bores]]) -> None:
        self._read = read
        self.kept: dict[Any, Any] = {}  # its cuts, which a new load does not change

    @cached_property
    def _content(self) -> tuple[Shell, Bores]:
        return self._read()

    @property
    def shell(self) -> Shell:
        return self._content[0]

    @property
    def bores(self) -> Bores:
        return self._content[1]
