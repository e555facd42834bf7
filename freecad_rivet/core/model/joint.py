"""A joint: plates that lie on each other in one surface, and rivets through some of them."""

from dataclasses import dataclass, fields
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..catalog.materials import Material
from ..catalog.rivets import RivetType
from ..geometry.arrays import Flags, Floats, Ints
from ..geometry.surface import XY_PLANE, Surface
from ..results.records import Finding, Point
from ..words.language import mark
from .plate import Holes, Plate

SOUND = mark("sound")
RIVET_STATES = (SOUND, mark("loose"), mark("missing"))


@dataclass(frozen=True, eq=False)
class Group:
    """Rivets, or room for them, through the same plates."""

    plates: tuple[int, ...]  # in stack order
    points: Floats


@dataclass(frozen=True, eq=False)
class Stacks:
    """Holes in line through two or more plates. Tables have a row a stack and a column a plate."""

    ids: Ints
    centre: Floats  # of the hole in each plate
    hole: Floats  # the bore; zero where the stack misses the plate
    bottom: Floats
    thickness: Floats
    recess: Floats  # depth of countersinks, counterbores and chamfers, both faces together
    bearing: Floats  # the thickness that a shank bears on
    cut_area: Floats  # what the hole takes from a section through it
    state: Ints  # an index into RIVET_STATES

    @classmethod
    def drilled(cls, plates: tuple[Plate, ...], position: Floats, hole: Floats) -> "Stacks":
        """Plain holes through flat plates. `hole` is the table of bores."""
        thickness = (hole > 0) * np.array([plate.thickness for plate in plates])
        return cls(
            ids=np.arange(1, len(position) + 1),
            centre=np.repeat(position[:, None], len(plates), axis=1),
            hole=hole,
            bottom=(hole > 0) * np.array([plate.bottom for plate in plates]),
            thickness=thickness,
            recess=np.zeros_like(thickness),
            bearing=thickness,
            cut_area=hole * thickness,
            state=np.zeros(len(position), dtype=np.intp),
        )

    def __len__(self) -> int:
        return len(self.ids)

    @cached_property
    def through(self) -> Flags:
        return self.hole > 0

    @cached_property
    def sound(self) -> Flags:
        return np.asarray(self.state == RIVET_STATES.index(SOUND))

    @cached_property
    def position(self) -> Floats:
        total = (self.centre * self.through[..., None]).sum(axis=1)
        return np.asarray(total / self.through.sum(axis=1)[:, None])

    @cached_property
    def bore(self) -> Floats:
        """The smallest hole of each stack."""
        return np.asarray(np.where(self.through, self.hole, np.inf).min(axis=1))

    @cached_property
    def order(self) -> Ints:
        """Each row: the stack's plates from the bottom up, then those that it misses."""
        return np.argsort(np.where(self.through, self.bottom, np.inf), axis=1, kind="stable")

    @cached_property
    def outer(self) -> Flags:
        """Whether a plate is the first or the last of a stack."""
        last = self.order[np.arange(len(self)), self.through.sum(axis=1) - 1]
        plates = np.arange(self.hole.shape[1])
        return np.asarray((self.order[:, :1] == plates) | (last[:, None] == plates))

    @cached_property
    def underside(self) -> Floats:
        return np.asarray(np.where(self.through, self.bottom, np.inf).min(axis=1))

    @cached_property
    def topside(self) -> Floats:
        return np.asarray(np.where(self.through, self.bottom + self.thickness, -np.inf).max(axis=1))

    @cached_property
    def group_index(self) -> Ints:
        return np.unique(self.through, axis=0, return_inverse=True)[1].ravel()

    @cached_property
    def groups(self) -> tuple[Group, ...]:
        members = [np.flatnonzero(self.group_index == k) for k in range(self.group_index.max() + 1)]
        return tuple(Group(self.plates_of(rows[0]), self.position[rows]) for rows in members)

    def plates_of(self, stack: int) -> tuple[int, ...]:
        return tuple(self.order[stack, : self.through[stack].sum()].tolist())

    @cached_property
    def planes(self) -> tuple[Ints, Ints, Ints]:
        """The shear planes: for each its stack, the plate below and the plate above."""
        stack, level = np.nonzero(
            np.arange(1, self.hole.shape[1]) < self.through.sum(axis=1)[:, None]
        )
        return stack, self.order[stack, level], self.order[stack, level + 1]

    @cached_property
    def gaps(self) -> Floats:
        """The air between the plates at each shear plane."""
        stack, lower, upper = self.planes
        return self.bottom[stack, upper] - self.bottom[stack, lower] - self.thickness[stack, lower]

    def in_plate(self, plate: int) -> tuple[Ints, Holes]:
        rows = np.flatnonzero(self.through[:, plate])
        return rows, Holes(
            self.centre[rows, plate], self.hole[rows, plate], self.cut_area[rows, plate]
        )

    def ids_of(self, rows: Ints | list[int]) -> tuple[int, ...]:
        return tuple(np.unique(self.ids[rows]).tolist())


@dataclass(frozen=True, eq=False)
class Assembly:
    """What the solids say: geometry, before any rivet, role or load is chosen."""

    plates: tuple[Plate, ...]
    stacks: Stacks
    surface: Surface = XY_PLANE
    findings: tuple[Finding, ...] = ()

    @property
    def zones(self) -> tuple[Group, ...]:
        return self.stacks.groups


@dataclass(frozen=True)
class Roles:
    """Indices of the plates that take the load and of those that are fixed. The rest float."""

    loaded: tuple[int, ...]
    held: tuple[int, ...]

    def side_of(self, plate: int) -> tuple[int, ...]:
        """The plates that move with this one."""
        return next((side for side in (self.loaded, self.held) if plate in side), (plate,))

    def floats(self, plate: int) -> bool:
        return plate not in self.loaded + self.held


class Seam(NamedTuple):
    rows: int
    pitch: float  # the widest
    length: float  # of the run that the rivets serve
    row_spacing: float = 0.0
    staggered: bool = False

    @property
    def widest_step(self) -> float:
        """From rivet to rivet, along the seam or straight across it."""
        return max(self.pitch, self.row_spacing * min(self.rows - 1, 1 + self.staggered))


@dataclass(frozen=True, eq=False)
class Joint:
    plates: tuple[Plate, ...]
    stacks: Stacks
    diameter: Floats  # of each rivet's shank
    roles: Roles
    rivet_type: RivetType
    rivet_material: Material | None
    surface: Surface = XY_PLANE
    seam: Seam | None = None  # where the rivets were laid along a path
    is_probe: bool = False  # its rivets only stand in for a layout that is yet to be found
    cut_whole: frozenset[int] = frozenset()  # plates whose sections are cut through the solid
    ends: tuple[tuple[int, Floats], ...] = ()  # (plate, the way to a stated place at its far end)

    @cached_property
    def centroid(self) -> Floats:
        """Of the loaded plates' rivets, weighted by area.

        Loose and missing rivets count, because the load does not move when a rivet fails.
        """
        stack, lower, upper = self.stacks.planes
        driven = stack[np.isin(lower, self.roles.loaded) != np.isin(upper, self.roles.loaded)]
        if not len(driven):
            return np.asarray(self.stacks.position.mean(axis=0))
        weights = self.diameter[driven] ** 2
        return np.asarray(np.average(self.stacks.position[driven], axis=0, weights=weights))

    def pair(self, rows: Ints, lower: int, upper: int) -> "Joint":
        """Two of its plates by themselves, with some of their rivets. The upper one is loaded."""
        tables = {item.name: getattr(self.stacks, item.name)[rows] for item in fields(Stacks)}
        stacks = Stacks(
            **{k: v if v.ndim == 1 else v[:, [lower, upper]] for k, v in tables.items()}
        )
        plates, roles = (self.plates[lower], self.plates[upper]), Roles((1,), (0,))
        kind = self.rivet_type, self.rivet_material
        return Joint(plates, stacks, self.diameter[rows], roles, *kind, self.surface)

    @property
    def zones(self) -> tuple[Group, ...]:
        return self.stacks.groups

    def point_on(self, plate: int, point: Floats) -> Point:
        return Point(*self.surface.to_global(point, self.plates[plate].top).tolist())

    def line_on(self, plate: int, points: Floats | list[Floats]) -> tuple[Point, ...]:
        drawn = self.surface.polyline(np.asarray(points), self.plates[plate].top)
        return tuple(Point(*point) for point in drawn.tolist())

    def head_of(self, stack: int) -> Point:
        top = self.surface.to_global(self.stacks.position[stack], self.stacks.topside[stack])
        return Point(*top.tolist())


@dataclass(frozen=True, eq=False)
class Setting:
    """Everything about a joint but its holes, so that a design can try many."""

    plates: tuple[Plate, ...]
    surface: Surface
    roles: Roles
    rivet_type: RivetType
    rivet_material: Material | None
    findings: tuple[Finding, ...]

    def joint(self, stacks: Stacks, diameter: Floats, seam: Seam | None = None) -> Joint:
        return Joint(
            self.plates,
            stacks,
            diameter,
            self.roles,
            self.rivet_type,
            self.rivet_material,
            self.surface,
            seam,
        )
