"""Shear flow in a built-up beam, q = V·Q/I, with the section cut from the plates themselves."""

from collections.abc import Sequence

import numpy as np

from ..errors import InputError
from ..geometry.arrays import Floats, levels, sum_by
from ..geometry.plane import Boundary, norm, quarter_turn, unit
from ..geometry.surface import Cylinder
from ..model.joint import Group, Joint
from ..model.options import Options
from ..model.overlap import overlap_of, refuse_unheld
from ..model.plate import Plate
from ..results.records import RunningLoad
from ..words import text
from ..words.language import tr
from ..words.terms import given, named, working
from ..words.units import MM, Newton
from .running import longest_way

_STATIONS = np.linspace(0.013, 0.987, 9)  # along the overlap, for beams that taper
_BESIDE = 0.005  # mm
_POWER_OF_Y, _POWER_OF_Z = (np.add.outer(k, k) for k in ((0, 1, 0), (0, 0, 1)))


def web_of(plates: Sequence[Plate], groups: Sequence[Group]) -> tuple[int, ...]:
    """The part that every line of rivets passes through; of several, the largest."""
    common = set.intersection(*({plates[k].part for k in group.plates} for group in groups))
    sizes = {
        plate.part: np.ptp(plate.outline, axis=0).prod() + 1e9 * bool(plate.legs)
        for plate in plates
        if plate.part in common
    }
    stack = groups[0].plates
    middle = plates[stack[len(stack) // 2]].part
    return (max(sizes, key=lambda part: (round(sizes[part]), part == middle)),) if sizes else ()


def _moments(plate: Plate, origins: Floats, across: Floats) -> Floats:
    """The integrals of (1, y, z) times (1, y, z) over each cut through a whole part."""
    total = np.zeros((len(origins), 3, 3))
    for layer in plate.slices:
        cut, _, y, sense = Boundary.of(layer.loops).crossings(origins, across)
        over_y = sum_by(cut, np.stack([sense * y**n / n for n in (1, 2, 3)], axis=1), len(origins))
        over_z = np.array([(layer.top**n - layer.bottom**n) / n for n in (1, 2, 3)])
        total += over_y[:, _POWER_OF_Y] * over_z[_POWER_OF_Z]
    return total


def _stations(plates: Sequence[Plate], along: Floats, start: MM, end: MM) -> Floats:
    """Evenly along the overlap, and then on both sides of every corner between those."""
    even = start + (end - start) * _STATIONS
    corners = [loop @ along for plate in plates for layer in plate.slices for loop in layer.loops]
    x = levels(np.concatenate(corners), _BESIDE)[0]
    x = x[(x > even[0]) & (x < even[-1])]
    return np.concatenate([even, x - _BESIDE, x + _BESIDE])


class Beam:
    """Cut at several stations. Where materials differ, each part counts by its modulus."""

    def __init__(self, joint: Joint) -> None:
        self.joint = joint
        self.names = text.names(plate.name for plate in joint.plates)
        on_web = joint.stacks.through[:, list(joint.roles.held)].sum(axis=1) == 1
        if isinstance(joint.surface, Cylinder) or not on_web.all():
            raise InputError(
                tr(
                    "{names} are not a flat web with parts riveted to it, which shear_force "
                    "needs. Give the web as held, or give the shear flow as a line_load with its "
                    "direction.",
                    names=self.names,
                )
            )
        refuse_unheld(joint, range(len(joint.plates)))
        self.along = longest_way(joint)
        across, run = quarter_turn(self.along), overlap_of(joint) @ self.along
        self.start, self.end = float(run.min()), float(run.max())
        self.axes = np.array([[*across, 0], [0, 0, 1]]) @ joint.surface.axes_at(joint.centroid)
        parts = [plate.part for plate in joint.plates]
        moduli = [plate.material and plate.material.modulus for plate in joint.plates]
        stiffness = np.array(moduli if all(moduli) else [1.0] * len(parts), dtype=float)
        # Each wall of a fork knows the whole part, so the walls share it.
        weight = stiffness / stiffness[joint.roles.held[0]] / [parts.count(k) for k in parts]
        middle = across * (joint.centroid @ across)
        stations = _stations(joint.plates, self.along, self.start, self.end)
        origins = middle + np.outer(stations, self.along)
        cuts = np.stack([_moments(plate, origins, across) for plate in joint.plates], axis=1)
        cuts *= weight[:, None, None]
        whole = cuts.sum(axis=1)
        centroid = whole[:, 0, 1:] / whole[:, 0, :1]
        self.first = cuts[:, :, 0, 1:] - cuts[:, :, 0, :1] * centroid[:, None]
        self.second = whole[:, 1:, 1:] - whole[:, 0, 1:, None] * centroid[:, None]

    def flows(self, shear: Newton, options: Options) -> tuple[Floats, RunningLoad]:
        """The force per length that the rivets give each plate, and the largest for one line."""
        joint = self.joint
        for way in self._ways(options):
            slope = np.linalg.solve(
                self.second, np.broadcast_to(way, (len(self.second), 2))[..., None]
            )
            per_newton = (self.first @ slope)[..., 0]
            per_newton[:, list(joint.roles.held)] = 0
            if np.abs(per_newton).max() > 1e-9:
                break
        else:
            raise InputError(
                tr(
                    "A shear force in this direction sends nothing through the rivets of "
                    "{names}. Give its direction across the beam.",
                    names=self.names,
                )
            )
        lines = np.array(
            [np.abs(per_newton[:, list(g.plates)]).sum(axis=1) for g in joint.stacks.groups]
        )
        station = int(np.argmax(lines.max(axis=0)))
        own_inertia = float(1 / (way @ slope[station, :, 0]))
        inertia = options.second_moment or own_inertia
        first = options.first_moment or float(lines.max()) * own_inertia
        v, q = given("V", shear, "force"), given("Q", first, "modulus")
        flow = named("q", v * q / given("I", inertia, "inertia"), "flow")
        largest = per_newton[np.abs(per_newton).argmax(axis=0), np.arange(len(joint.plates))]
        running = RunningLoad(
            "shear_force",
            shear,
            flow.value,
            self.end - self.start,
            working(flow),
            second_moment=inertia,
            first_moment=first,
        )
        return largest * flow.value / lines.max(), running

    def _ways(self, options: Options) -> list[Floats]:
        """The given direction; else the section's stiff one, then the other."""
        if options.direction is not None:
            way = self.axes @ unit(np.array(options.direction, dtype=float))
            return [unit(way)] if norm(way) > 0.999 else []
        stiff_last = np.linalg.eigh(self.second[len(_STATIONS) // 2])[1].T
        return list(np.eye(2)[np.argsort(-np.abs(stiff_last[1]))])

    def served(self, plate: int) -> MM:
        """The most length of beam that one rivet of a plate serves."""
        stacks = self.joint.stacks
        rows = np.flatnonzero(stacks.through[:, plate] & stacks.sound)
        x, station = levels(
            stacks.position[rows] @ self.along, float(self.joint.diameter.min()) / 2
        )
        run = self.joint.plates[plate].outline @ self.along
        # An end shorter than a pitch adds nothing. A longer one loads the last rivets.
        ends = [x[0] - max(run.min(), self.start), min(run.max(), self.end) - x[-1]]
        if len(x) == 1:
            return float(sum(ends) / len(rows))
        gaps = np.diff(x)
        gaps = np.concatenate([gaps[:1], gaps, gaps[-1:]])
        each = (gaps[:-1] + gaps[1:]) / 2
        each[[0, -1]] = np.maximum(each[[0, -1]], ends)
        return float((each / np.bincount(station)).max())

    def plane_forces(self, flows: Floats) -> Floats:
        """For each shear plane. The web takes what the other plates of a stack are given."""
        stacks, held = self.joint.stacks, list(self.joint.roles.held)
        each = np.array([flow * self.served(k) if flow else 0.0 for k, flow in enumerate(flows)])
        pushes = each * stacks.through * stacks.sound[:, None]
        pushes[:, held] = -pushes.sum(axis=1, keepdims=True) * stacks.through[:, held]
        passed = np.cumsum(np.take_along_axis(pushes, stacks.order, axis=1), axis=1)[:, :-1]
        exists = np.arange(1, len(flows)) < stacks.through.sum(axis=1)[:, None]
        return np.outer(passed[exists], self.along)
