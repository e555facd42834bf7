"""The answer of a sharing method."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..geometry.arrays import Floats
from ..geometry.plane import norm
from ..model.joint import Stacks


@dataclass(frozen=True, eq=False)
class Forces:
    stacks: Stacks
    on_planes: Floats  # for each of `stacks.planes`, what the plate above passes to the one below
    excess: float = 1.0  # each rivet is checked for this many times its force

    @cached_property
    def noise(self) -> float:
        """Forces below this are rounding."""
        return 1e-8 * float(norm(self.on_planes).max())

    @cached_property
    def on_plates(self) -> Floats:
        """The force of each rivet (rows) on each plate (columns)."""
        stack, lower, upper = self.stacks.planes
        table = np.zeros((*self.stacks.hole.shape, 2))
        table[stack, lower] += self.on_planes
        table[stack, upper] -= self.on_planes
        table[norm(table) <= self.noise] = 0
        return table

    @cached_property
    def shear(self) -> Floats:
        """For each rivet, the largest force on one of its planes."""
        largest = np.zeros(len(self.stacks))
        np.maximum.at(largest, self.stacks.planes[0], norm(self.on_planes))
        return largest * (largest > self.noise)
