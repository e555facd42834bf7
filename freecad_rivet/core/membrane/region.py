"""The part of the plane that a mesh must cover."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ..errors import GeometryError, RivetError
from ..geometry.arrays import Floats
from ..geometry.plane import Boundary, norm, signed_area
from ..words import text
from ..words.language import mark, tr
from .libraries import point_tree

# Over all the plates of a joint. The factors of so many take under two gigabytes.
MOST_NODES = 500_000
# Material thinner than this, in mm, is within a few chord errors of not being there.
LEAST_LIGAMENT = 0.02


class MeshError(RivetError):
    """A plate cannot be meshed, or its mesh would be too large."""


@dataclass(frozen=True, eq=False)
class Region:
    name: str
    loops: tuple[Floats, ...]  # the outline, then the cut-outs; material lies on the left
    centre: Floats  # of each round hole
    radius: Floats
    ring: bool = False  # its two sides at the least and greatest x are one line
    # Rows of x, y and an element size: where else the mesh must be fine.
    spots: Floats = field(default_factory=lambda: np.empty((0, 3)))

    @property
    def area(self) -> float:
        return sum(signed_area(loop) for loop in self.loops)

    def check(self, where: Callable[[Floats], str]) -> None:
        """Refuses holes that leave no material. `where` puts a flat point into words."""
        if not len(self.radius):
            return
        edges = Boundary.of(self.loops)
        ligament = norm(edges.nearest(self.centre) - self.centre) - self.radius
        broken = (ligament < LEAST_LIGAMENT) | ~edges.contains(self.centre)
        if broken.any():
            message = (
                mark(
                    'The hole at {place} in "{plate}" breaks through an edge, or the line along '
                    "which it is unrolled, so the plate cannot be meshed. Move the hole inwards."
                )
                if self.ring
                else mark(
                    'The hole at {place} in "{plate}" breaks through an edge, so the plate '
                    "cannot be meshed. Move the hole inwards."
                )
            )
            raise GeometryError(tr(message, place=where(self.centre[broken][0]), plate=self.name))
        reach = 2 * self.radius + LEAST_LIGAMENT  # the larger of a pair finds the other
        near = point_tree(self.centre).query_ball_point(self.centre, reach)
        first = np.repeat(np.arange(len(near)), [len(found) for found in near])
        second = np.concatenate(list(near)).astype(np.intp)
        apart = norm(self.centre[first] - self.centre[second])
        joined = apart - self.radius[first] - self.radius[second] < LEAST_LIGAMENT
        for k in np.flatnonzero(joined & (first != second))[:1]:
            raise GeometryError(
                tr(
                    'The holes at {first} and {second} in "{plate}" run into each other, so the '
                    "plate cannot be meshed. Move them apart.",
                    first=where(self.centre[first[k]]),
                    second=where(self.centre[second[k]]),
                    plate=self.name,
                )
            )


def too_large(names: list[str]) -> MeshError:
    return MeshError(
        tr(
            "The mesh of {names} would pass the limit of {most:,} nodes for a joint. Model a "
            "shorter stretch of the joint, remove fine detail, or lower the fineness.",
            names=text.names(names),
            most=MOST_NODES,
        )
    )
