"""Rivet types, their stock sizes, and the holes drilled for them."""

import math
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..geometry.arrays import Floats
from ..geometry.plane import TOLERANCE
from ..words.language import mark, tr
from ..words.text import INCH, length, listing, number
from ..words.units import MM, Newton

DEFAULT_RIVET_TYPE = "round"
DOME, PAN, CYLINDRICAL, COUNTERSUNK, RAISED = HEADS = (
    "dome",
    "pan",
    "cylindrical",
    "countersunk",
    "raised",
)
SOLID, SEMI_TUBULAR, BLIND = BODIES = ("solid", "semi-tubular", "blind")


@dataclass(frozen=True)
class RivetSize:
    diameter: MM
    head_diameter: MM
    head_height: MM  # for a countersunk head, the depth of its cone
    preferred: bool = True  # of the first-choice series
    source: str = mark("given by the user")
    confirmed: bool = True
    hole: MM | None = None  # where the rivet's standard names one
    bore: MM | None = None  # of a hollow shank
    rated_shear: Newton | None = None  # least ultimate loads of a blind rivet
    rated_tension: Newton | None = None
    grips: tuple[tuple[MM, MM, MM], ...] = ()  # of a blind rivet: length, least and most grip


@dataclass(frozen=True)
class RivetType:
    name: str
    description: str
    head: str
    body: str
    allowance: float  # diameters of shank, beyond the grip, that form the second head
    sizes: tuple[RivetSize, ...]  # smallest first
    lengths: tuple[MM, ...]
    standard: str = ""  # empty where the dimensions are only proportions
    thickest_sheet: MM | None = None
    material: str = ""  # the usual one, where the type implies it
    inch: bool = False

    @property
    def flush(self) -> bool:
        return self.head in (COUNTERSUNK, RAISED)

    @property
    def diameters(self) -> Floats:
        return np.array([size.diameter for size in self.sizes])

    def size(self, diameter: MM) -> RivetSize:
        """The stock size, or else the nearest one in proportion."""
        near = min(self.sizes, key=lambda size: abs(size.diameter - diameter))
        if abs(near.diameter - diameter) < TOLERANCE:
            return near
        scale = diameter / near.diameter
        return RivetSize(
            diameter,
            near.head_diameter * scale,
            near.head_height * scale,
            preferred=False,
            source=tr("in proportion to the {diameter} size", diameter=length(near.diameter)),
            confirmed=False,
            bore=near.bore and near.bore * scale,
            rated_shear=self._rating_between("rated_shear", diameter),
            rated_tension=self._rating_between("rated_tension", diameter),
        )

    def _rating_between(self, rating: str, diameter: MM) -> float | None:
        """By area, from the weaker of its neighbours: an odd size must not outdo the next one."""
        above = int(np.searchsorted(self.diameters, diameter))
        sizes = self.sizes[max(above - 1, 0) : above + 1]
        found = [(getattr(size, rating) or 0) * (diameter / size.diameter) ** 2 for size in sizes]
        return min(filter(None, found), default=None)

    def hole_for(self, diameter: MM) -> MM:
        return self.size(diameter).hole or drill_for(diameter)

    def largest_fitting(self, holes: Floats) -> Floats:
        """The largest stock shank for each hole; the hole itself where none is small enough."""
        index = np.searchsorted(self.diameters, holes + TOLERANCE) - 1
        return np.where(index < 0, holes, self.diameters[index])

    def needed_length(self, grip: Floats, diameter: Floats) -> Floats:
        return grip + self.allowance * diameter

    def length_for(self, grip: Floats, diameter: Floats) -> Floats:
        """The stock length that forms a full head. Beyond stock, the next 5 mm."""
        needed = self.needed_length(grip, diameter) - TOLERANCE
        stock = np.append(self.lengths, np.nan)[np.searchsorted(self.lengths, needed)]
        lengths = np.where(np.isnan(stock), np.ceil(needed / 5) * 5, stock)
        for size in self.sizes:
            for stock_length, _, most in size.grips[::-1]:
                lengths[
                    (np.abs(diameter - size.diameter) < TOLERANCE) & (grip <= most + TOLERANCE)
                ] = stock_length
        return lengths

    def grip_range(self, diameter: MM, stock_length: MM) -> tuple[MM, MM] | None:
        grips = self.size(diameter).grips
        return next(((low, high) for size, low, high in grips if size == stock_length), None)

    def designation(self, diameter: MM, stock_length: MM, material: str | None = None) -> str:
        """As it is ordered: "DIN 660 4 × 12", or in 32nds and 16ths of an inch, "MS20470AD4-6"."""
        dashes = diameter * 32 / INCH, stock_length * 16 / INCH
        if self.inch and all(abs(dash - round(dash)) < 0.01 for dash in dashes):
            code = material if material and material.isalpha() and len(material) <= 2 else "-"
            return f"{self.standard or self.name}{code}{round(dashes[0])}-{round(dashes[1])}"
        source = self.size(diameter).source
        standard = next(
            (s for s in self.standard.split(";") if s and source.startswith(s.strip())), ""
        )
        name = standard.strip() or tr(self.description)
        return f"{name} {number(diameter, 4)} × {number(stock_length, 4)}"

    def __post_init__(self) -> None:
        if self.head not in HEADS or self.body not in BODIES:
            raise InputError(
                tr(
                    'The rivet type "{name}" needs a head from {heads}, and a body from {bodies}.',
                    name=self.name,
                    heads=listing(HEADS),
                    bodies=listing(BODIES),
                )
            )
        for size in self.sizes:
            hollow_fits = size.bore is None or 0 < size.bore < size.diameter
            ratings = [
                value for value in (size.rated_shear, size.rated_tension) if value is not None
            ]
            if not (
                0 < size.diameter < size.head_diameter
                and min([size.head_height, self.allowance, *ratings, *self.lengths]) > 0
                and hollow_fits
                and (size.hole is None or size.hole >= size.diameter)
            ):
                raise InputError(
                    tr(
                        'The {diameter} size of "{name}" is impossible: every value must be '
                        "positive, head and hole larger than the shank, and the bore smaller.",
                        diameter=length(size.diameter),
                        name=self.name,
                    )
                )


def drill_for(diameter: MM) -> MM:
    """1.06 d, up to the next drill: by 0.1 mm to 10, by 0.5 mm to 25, then by whole mm."""
    needed = 1.06 * diameter
    step = 0.1 if needed <= 10 else 0.5 if needed <= 25 else 1.0
    return round(math.ceil(needed / step - 1e-9) * step, 1)
