"""Undrilled plates, and where they overlap."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations, pairwise

import numpy as np

from ..errors import GeometryError
from ..geometry.arrays import Floats, components
from ..geometry.plane import Boundary, frame_along, norm
from ..geometry.surface import Surface
from ..model.joint import Group
from ..model.orientation import plate_axes
from ..model.plate import Plate
from ..words import text
from ..words.language import tr

WIDEST_GAP = 1.0  # mm; undrilled plates farther apart than this do not touch


@dataclass(frozen=True, eq=False)
class Site:
    """Plates with no rivets yet.

    Each zone is an overlap in which a stack of them can be riveted.
    """

    plates: tuple[Plate, ...]
    surface: Surface
    keep_out: tuple[Floats, ...] = ()

    @cached_property
    def zones(self) -> tuple[Group, ...]:
        found = {
            stack for pair in combinations(self.plates, 2) for stack in self._stacks_over(*pair)
        }
        fullest = sorted(s for s in found if not any(set(s) < set(other) for other in found))
        if idle := [p.name for k, p in enumerate(self.plates) if not any(k in s for s in fullest)]:
            raise GeometryError(
                tr(
                    "No other plate lies face to face with {names}, so there is nowhere to "
                    "rivet. Let the plates overlap, or add a cover.",
                    names=text.names(idle),
                )
            )
        return tuple(Group(stack, _corners([self.plates[k] for k in stack])) for stack in fullest)

    def _stacks_over(self, first: Plate, second: Plate) -> set[tuple[int, ...]]:
        """The runs of touching plates that lie over each other somewhere in this pair's overlap."""
        if abs(max(first.bottom - second.top, second.bottom - first.top)) > WIDEST_GAP:
            return set()
        corners = _corners([first, second])
        if not len(corners):
            return set()
        frame = frame_along(plate_axes(first)[0])
        low, high = (corners @ frame).min(axis=0), (corners @ frame).max(axis=0)
        if (high - low).min() < 1:
            return set()
        points = grid(low, high, (np.arange(24) + 0.5) / 24) @ frame.T
        cover = np.stack([Boundary.of([plate.outline]).contains(points) for plate in self.plates])
        stacks = set()
        for column in np.unique(cover, axis=1).T:
            order = sorted(np.flatnonzero(column).tolist(), key=lambda k: self.plates[k].bottom)
            gaps = [self.plates[b].bottom - self.plates[a].top for a, b in pairwise(order)]
            runs = np.split(np.array(order), np.flatnonzero(np.abs(gaps) > WIDEST_GAP) + 1)
            stacks |= {tuple(run.tolist()) for run in runs if len(run) > 1}
        return stacks

    def only(self, zones: Sequence[Group]) -> "Site | None":
        """With just the plates of those of the zones that are its own."""
        kept = sorted({k for zone in zones if zone in self.zones for k in zone.plates})
        return replace(self, plates=tuple(self.plates[k] for k in kept)) if kept else None

    def apart(self) -> list["Site"]:
        """One for each set of plates that lie on each other, such as the two sides of a tube."""
        links = np.array([(zone.plates[0], k) for zone in self.zones for k in zone.plates])
        sets = components(len(self.plates), *links.T)
        return [replace(self, plates=tuple(self.plates[k] for k in own)) for own in sets]

    def zone_at(self, points: Floats) -> list[tuple[int, ...]]:
        """For each point, the plates that lie over it, from the bottom up."""
        order = sorted(range(len(self.plates)), key=lambda k: self.plates[k].bottom)
        cover = np.stack([self.plates[k].edges.contains(points) for k in order], axis=1)
        return [
            tuple(k for k, over in zip(order, row, strict=True) if over) for row in cover.tolist()
        ]


def grid(low: Floats, high: Floats, fractions: Floats) -> Floats:
    x, y = np.meshgrid(
        *(a + (b - a) * fractions for a, b in zip(low, high, strict=True)), indexing="ij"
    )
    return np.stack([x.ravel(), y.ravel()], axis=1)


def _corners(plates: Sequence[Plate]) -> Floats:
    """The corners of the region that all the plates cover."""
    outlines = [Boundary.of([plate.outline]) for plate in plates]
    found = [plate.outline for plate in plates]
    for one, two in combinations(outlines, 2):
        along = one.end - one.start
        side, _, fraction, _ = two.crossings(one.start, along)
        on_side = (fraction >= 0) & (fraction <= 1)
        found.append((one.start[side] + fraction[:, None] * along[side])[on_side])
    points = np.vstack(found)
    for outline in outlines:
        points = points[outline.contains(points) | (norm(outline.nearest(points) - points) < 1e-4)]
    return points
