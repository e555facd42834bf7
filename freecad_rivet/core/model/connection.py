"""The one mechanical model: parts, and the joints in which their walls are riveted."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..geometry.arrays import Floats, Ints
from ..geometry.solid import Shell, prism_loops
from .body import Body, Bores
from .joint import Joint
from .orientation import plate_axes
from .plate import Holes, Plate


@dataclass(frozen=True, eq=False)
class Wall:
    """One plate of one joint, in global coordinates."""

    joint: Joint
    plane: int  # which of the connection's joints
    index: int  # which of that joint's plates

    @property
    def plate(self) -> Plate:
        return self.joint.plates[self.index]

    @property
    def middle(self) -> float:
        """Its height in the joint."""
        return (self.plate.bottom + self.plate.top) / 2

    @cached_property
    def frame(self) -> Floats:
        """Rows: flat x, flat y and the normal."""
        return self.joint.surface.axes_at(np.zeros(2))

    @cached_property
    def axes(self) -> Floats:
        """Rows: along its longer side, along its shorter one, and the normal."""
        ways = plate_axes(self.plate)[:2]
        along = ways[np.ptp(self.plate.outline @ ways.T, axis=0).round(6).argmax()] @ self.frame[:2]
        return np.array([along, np.cross(self.frame[2], along), self.frame[2]])

    @cached_property
    def rows(self) -> Ints:
        return np.flatnonzero(self.joint.stacks.through[:, self.index])

    @cached_property
    def rivets(self) -> Floats:
        return self.to_global(self.joint.stacks.position[self.rows])

    def to_global(self, flat: Floats) -> Floats:
        return self.joint.surface.to_global(flat, self.middle)

    @cached_property
    def bores(self) -> Bores:
        holes: Holes = self.joint.stacks.in_plate(self.index)[1] + self.plate.idle
        filled = np.zeros(len(holes), dtype=bool)
        filled[: len(self.rows)] = self.joint.stacks.sound[self.rows]
        axes = np.tile(self.frame[2], (len(holes), 1))
        return Bores(self.to_global(holes.centre), axes, holes.diameter, holes.cut_area, filled)


@dataclass(frozen=True, eq=False)
class Part:
    walls: tuple[Wall, ...]

    @property
    def name(self) -> str:
        plate = self.walls[0].plate
        return plate.part_name or plate.name

    @property
    def planes(self) -> set[int]:
        return {wall.plane for wall in self.walls}

    @cached_property
    def rivets(self) -> Floats:
        return np.vstack([wall.rivets for wall in self.walls])

    @cached_property
    def body(self) -> Body:
        return self.walls[0].plate.body or Body(self._from_slices)

    def _from_slices(self) -> tuple[Shell, Bores]:
        wall = self.walls[0]
        faces = (f for z in wall.plate.slices for f in prism_loops(z.loops, z.bottom, z.top))
        return Shell.of(wall.joint.surface.to_global(f[:, :2], f[:, 2]) for f in faces), Bores()

    @cached_property
    def bores(self) -> Bores:
        """Every round hole, riveted or not."""
        known = Bores.joined(wall.bores for wall in self.walls)
        others = self.body.bores
        for wall in self.walls:  # a wall lists all its own, though it step or taper
            height = wall.joint.surface.to_local(others.middle)
            inside = (height[:, 2] > wall.plate.bottom) & (height[:, 2] < wall.plate.top)
            inside &= np.abs(others.axis @ wall.frame[2]) > 0.99
            others = others[~(inside & wall.plate.edges.contains(height[:, :2]))]
        return Bores.joined([known, others])


@dataclass(frozen=True, eq=False)
class Connection:
    """A lap is a connection of one joint. Rivets' ids run through all of the joints."""

    joints: tuple[Joint, ...]
    loaded: tuple[int, ...]  # parts
    held: tuple[int, ...]
    idle: tuple[Plate, ...] = ()  # of parts in a beam's section that none of these rivets holds

    @classmethod
    def of(cls, joint: "Joint | Connection") -> "Connection":
        if isinstance(joint, Connection):
            return joint
        loaded, held = (
            tuple(dict.fromkeys(joint.plates[k].part for k in side))
            for side in (joint.roles.loaded, joint.roles.held)
        )
        return cls((joint,), loaded, held)

    def role_of(self, part: int) -> str:
        return "held" if part in self.held else "loaded" if part in self.loaded else "floating"

    @cached_property
    def parts(self) -> dict[int, Part]:
        """By their place in the user's list."""
        walls = [
            Wall(joint, plane, index)
            for plane, joint in enumerate(self.joints)
            for index in range(len(joint.plates))
        ]
        numbers = sorted({wall.plate.part for wall in walls})
        return {k: Part(tuple(wall for wall in walls if wall.plate.part == k)) for k in numbers}

    @cached_property
    def centre(self) -> Floats:
        return np.asarray(np.vstack([part.rivets for part in self.parts.values()]).mean(axis=0))
