"""What a stress field answers. Points are global; units are mm, N and MPa."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ..errors import known_name
from ..geometry.arrays import Floats, Ints
from ..geometry.plane import cross, norm
from ..geometry.surface import Cylinder, Surface
from ..membrane.elements import QUARTERS, shapes
from ..membrane.libraries import point_tree
from ..membrane.mesh import Mesh
from ..results.records import Point
from ..results.result import plain
from ..words import text
from ..words.language import mark, tr
from ..words.units import MM, MPa, Newton, Vector3
from .closed_forms import Estimate

QUANTITIES = {
    "von_mises": mark("Von Mises stress"),
    "max_principal": mark("Largest principal stress"),
    "min_principal": mark("Least principal stress"),
}
_HOLES_LISTED = 12


@dataclass(frozen=True)
class HoleStress:
    plate: str
    position: Point  # of the centre, half-way through the plate
    diameter: MM
    rivet: int | None
    peak: MPa  # the largest hoop stress; tension is positive
    peak_position: Point  # on the plate's top face
    least: MPa  # the most compressive hoop stress
    error: MPa  # an estimate of the mesh's error in `peak`
    factor: float | None  # peak / nominal; None where no load bears on the hole or passes it
    nominal: MPa | None
    nominal_name: str | None
    bearing: Newton
    bypass: Newton  # through the hole's strip; tension is positive
    strip_width: MM
    estimate: Estimate  # of the peak, from the closed forms


@dataclass(frozen=True, eq=False)
class PlateField:
    label: str
    mesh: Mesh = field(repr=False)  # in the joint's flat coordinates
    stress: Floats = field(repr=False)  # σx, σy and τ at each node, in those coordinates
    loads: Floats = field(repr=False)  # the force on each node, likewise
    surface: Surface = field(repr=False)
    bottom: MM
    top: MM
    bending_factor: float | None  # Schijve's kb, where the plate is one sheet of a lap in tension

    @cached_property
    def points(self) -> Floats:
        """The nodes on the plate's top face."""
        return self.points_at(self.top)

    def points_at(self, height: MM) -> Floats:
        """The nodes at a height of the stack, such as `bottom`."""
        return self.surface.to_global(self.mesh.nodes, height)

    @cached_property
    def triangles(self) -> Ints:
        """Flat triangles for drawing, anticlockwise as seen from above."""
        return self.mesh.triangles[:, QUARTERS].reshape(-1, 3)

    def values(self, quantity: str = "von_mises") -> Floats:
        """One of `QUANTITIES` at each node."""
        return _measure(self.stress, quantity)

    def extreme(self, quantity: str = "von_mises") -> tuple[MPa, Point]:
        """The largest nodal value and its place; of the least principal stress, the lowest."""
        values = self.values(quantity)
        lowest = known_name(mark("quantity"), quantity, QUANTITIES) == "min_principal"
        node = np.argmin(values) if lowest else np.argmax(values)
        return float(values[node]), Point(*self.points[node].tolist())

    def value_at(self, point: Vector3, quantity: str = "von_mises") -> MPa | None:
        """At a point's place on the plate, whatever its height. None off the material."""
        flat = self.surface.to_local(np.array(tuple(point), dtype=float))[:2]
        turns = [0.0]
        if isinstance(self.surface, Cylinder):
            turns += [sign * 2 * np.pi * self.surface.radius for sign in (-1, 1)]
        for turn in turns:
            if (stress := self.stress_at(flat + np.array([turn, 0]))) is not None:
                return float(_measure(stress, quantity))
        return None

    def stress_at(self, flat: Floats) -> Floats | None:
        """σx, σy and τ at a point in flat coordinates."""
        near = self._centres.query(flat, min(32, len(self.mesh.triangles)))[1]
        elements = self.mesh.triangles[np.atleast_1d(near)]
        corners = self.mesh.nodes[elements[:, :3]] - flat
        places = cross(corners[:, [1, 2, 0]], corners[:, [2, 0, 1]])
        areas = places.sum(axis=1)
        best = int(np.argmax(places.min(axis=1) / areas))
        place, nodes = places[best] / areas[best], self.mesh.nodes[elements[best]]
        if place.min() < -0.3:
            return None
        # A curved side moves the place a little from where the corners put it.
        for _ in range(4):
            offset = corners[best] + (shapes(place[None])[0] @ nodes - place @ nodes[:3])
            place = cross(offset[[1, 2, 0]], offset[[2, 0, 1]]) / areas[best]
        if place.min() < -0.01:
            return None
        return np.asarray(shapes(place[None])[0] @ self.stress[elements[best]])

    @cached_property
    def _centres(self) -> Any:
        return point_tree(self.mesh.nodes[self.mesh.triangles[:, :3]].mean(axis=1))

    def to_dict(self) -> dict[str, Any]:
        return {
            "label": self.label,
            "nodes": len(self.mesh.nodes),
            "elements": len(self.mesh.triangles),
            "bending_factor": self.bending_factor,
            **{
                quantity: dict(
                    zip(("value", "position"), plain(self.extreme(quantity)), strict=True)
                )
                for quantity in QUANTITIES
            },
        }


def _measure(stress: Floats, quantity: str) -> Floats:
    x, y, shear = np.moveaxis(stress, -1, 0)
    mean, radius = (x + y) / 2, norm(np.stack([(x - y) / 2, shear], axis=-1))
    quantity = known_name(mark("quantity"), quantity, QUANTITIES)
    if quantity == "von_mises":
        return np.asarray(np.sqrt(mean**2 + 3 * radius**2))
    return np.asarray(mean + radius if quantity == "max_principal" else mean - radius)


@dataclass(frozen=True, eq=False)
class StressField:
    holes: list[HoleStress] = field(repr=False)  # plate by plate: rivets' holes, then idle ones
    plates: list[PlateField] = field(repr=False)
    notes: list[str] = field(repr=False)

    @cached_property
    def worst(self) -> HoleStress:
        return max(self.holes, key=lambda hole: hole.peak)

    @property
    def peak(self) -> MPa:
        """The largest hoop stress at any hole."""
        return self.worst.peak

    @property
    def error(self) -> float:
        """The largest estimated error in a hole's peak, as a share of the largest hoop stress."""
        largest = max(max(hole.peak, -hole.least) for hole in self.holes)
        return max(hole.error for hole in self.holes) / largest if largest else 0.0

    def plate(self, label: str) -> PlateField:
        by_label = {plate.label: plate for plate in self.plates}
        return by_label.get(label) or by_label[known_name(mark("plate"), label, by_label)]

    def to_dict(self) -> dict[str, Any]:
        """Plain data that `json.dumps` takes as it is. The meshes are left out."""
        holes = [plain(hole) for hole in self.holes]
        for entry, hole in zip(holes, self.holes, strict=True):
            entry["estimate"]["in_range"] = hole.estimate.in_range
        return {
            "peak": self.peak,
            "error": self.error,
            "worst": holes[self.holes.index(self.worst)],
            "holes": holes,
            "plates": [plate.to_dict() for plate in self.plates],
            "notes": list(self.notes),
        }

    def __repr__(self) -> str:
        return f"StressField(peak={self.peak:.4g}, holes={len(self.holes)})"

    def __str__(self) -> str:
        ranked = sorted(self.holes, key=lambda hole: -hole.peak)
        lines = [
            tr(
                "Peak hoop stress {stress} at {hole}, {place}.",
                stress=text.stress(self.peak),
                hole=_name(self.worst),
                place=text.point(self.worst.peak_position),
            ),
            tr("Estimated error of the mesh: {percent:.1f} %.", percent=100 * self.error),
            tr("Holes, worst first:"),
            *(f"  {hole_line(hole)}" for hole in ranked[:_HOLES_LISTED]),
        ]
        if len(ranked) > _HOLES_LISTED:
            lines.append("  " + tr("and {count} more", count=len(ranked) - _HOLES_LISTED))
        return "\n".join([*lines, tr("Notes:"), *(f"  {note}" for note in self.notes)])


def _name(hole: HoleStress) -> str:
    if hole.rivet is None:
        return tr(
            'the open hole at {place} in "{plate}"',
            place=text.point(hole.position),
            plate=hole.plate,
        )
    return tr('rivet {id} in "{plate}"', id=hole.rivet, plate=hole.plate)


def hole_line(hole: HoleStress) -> str:
    line = f"{_name(hole)}: {text.stress(hole.peak)}"
    if hole.factor is None:
        return line
    line = tr(
        "{peak} = {factor:.2f} × {nominal}; bearing {bearing}, bypass {bypass}; closed form "
        "{estimate}",
        peak=line,
        factor=hole.factor,
        nominal=tr(hole.nominal_name or ""),
        bearing=text.force(hole.bearing),
        bypass=text.force(hole.bypass),
        estimate=text.stress(hole.estimate.value),
    )
    return line if hole.estimate.in_range else tr("{estimate} (out of range)", estimate=line)
