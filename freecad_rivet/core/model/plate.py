"""A plate: the wall round some rivet holes, with its real outline."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..catalog.materials import Material
from ..geometry.arrays import Flags, Floats
from ..geometry.plane import Boundary, wound
from ..words.units import MM
from .body import Body


@dataclass(frozen=True, eq=False)
class Layer:
    """A slice of a part between two heights. Material lies on the left of each loop."""

    loops: tuple[Floats, ...]
    bottom: MM
    top: MM


@dataclass(frozen=True, eq=False)
class Holes:
    """Round holes in one plate."""

    centre: Floats = field(default_factory=lambda: np.empty((0, 2)))
    diameter: Floats = field(default_factory=lambda: np.empty(0))
    cut_area: Floats = field(default_factory=lambda: np.empty(0))  # lost from a section through it

    def __len__(self) -> int:
        return len(self.diameter)

    def __add__(self, other: "Holes") -> "Holes":
        return Holes(
            np.vstack([self.centre, other.centre]),
            np.concatenate([self.diameter, other.diameter]),
            np.concatenate([self.cut_area, other.cut_area]),
        )


@dataclass(frozen=True, eq=False)
class Plate:
    name: str
    outline: Floats  # anticlockwise
    bottom: MM
    top: MM
    cutouts: tuple[Floats, ...] = ()  # clockwise
    idle: Holes = field(default_factory=Holes)  # round holes that hold no rivet of this joint
    material: Material | None = None
    material_name: str = ""  # of a material that the model names without giving its strengths
    part: int = 0  # which of the user's solids this wall belongs to
    part_name: str = ""  # where that differs from the wall's
    body: Body | None = None  # that whole solid; else `slices` stand for it
    # One flag a segment, outline first: set where it is a bend or a flange root, not a free edge.
    bound: Flags | None = None
    # Where the part is more than a flat plate: its slices within the wall, and those beyond it.
    layers: tuple[Layer, ...] = ()
    legs: tuple[Layer, ...] = ()
    legs_work: bool = True  # False where they are another wall of the same joint
    # The legs count between these heights: half-way to a parallel wall with holes of its own.
    reach: tuple[MM, MM] = (-np.inf, np.inf)
    thinnest: MM | None = None  # at a hole, where the thickness steps
    slope: float = 0.0  # of a tapered flange, whose slices are stairs that no head hits
    ring: bool = False  # closed on itself across flat x, and cut open to be unrolled
    remaining: float = 1.0  # the fraction of the thickness that corrosion has left

    def __post_init__(self) -> None:
        if self.bound is None:
            object.__setattr__(self, "outline", wound(np.asarray(self.outline, float), True))
            cutouts = tuple(wound(np.asarray(loop, float), False) for loop in self.cutouts)
            object.__setattr__(self, "cutouts", cutouts)

    @property
    def thickness(self) -> MM:
        """As modelled, where the wall is thickest at a hole."""
        return self.top - self.bottom

    @cached_property
    def edges(self) -> Boundary:
        return Boundary.of([self.outline, *self.cutouts], self.thickness * self.remaining)

    @cached_property
    def free(self) -> Flags:
        return np.ones(len(self.edges), dtype=bool) if self.bound is None else ~self.bound

    @cached_property
    def wall(self) -> Boundary:
        """The material of the wall, with its steps in thickness."""
        return self._stacked(self.layers) if self.layers else self.edges

    @property
    def slices(self) -> tuple[Layer, ...]:
        """The whole part, wall and legs."""
        flat = Layer((self.outline, *self.cutouts), self.bottom, self.top)
        return (self.layers or (flat,)) + self.legs

    @cached_property
    def outstanding(self) -> Boundary:
        """The material of other legs, flanges and ribs, seen along the rivets."""
        return self._stacked(self.working_legs)

    @cached_property
    def working_legs(self) -> tuple[Layer, ...]:
        low, high = self.reach
        legs = (Layer(leg.loops, max(leg.bottom, low), min(leg.top, high)) for leg in self.legs)
        return tuple(leg for leg in legs if leg.top > leg.bottom and self.legs_work)

    def _stacked(self, layers: tuple[Layer, ...]) -> Boundary:
        return Boundary.of(
            [loop for layer in layers for loop in layer.loops],
            [(layer.top - layer.bottom) * self.remaining for layer in layers for _ in layer.loops],
        )
