"""The user's loads, brought into the axes of the joint."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..errors import InputError
from ..geometry.arrays import Floats
from ..geometry.plane import cross, norm, quarter_turn, unit
from ..model.connection import Connection
from ..model.joint import Joint
from ..model.options import Options
from ..model.orientation import plate_axes, pull_direction
from ..model.plate import Plate
from ..results.records import AppliedLoad, NotChecked, Point, RunningLoad
from ..words import text
from ..words.language import tr
from ..words.units import Newton, NewtonMM
from .running import SeamLine, is_ring
from .shear_flow import Beam

# Below this share of the load, a part out of the plane is rounding in a typed direction.
_ROUNDING = 1e-3
_ONSET = 2  # a lever counts up to this many times its reach beyond the stack, so nothing jumps


@dataclass(frozen=True, eq=False)
class Load:
    """What the loaded plates take, about the centroid of their rivets."""

    force: Floats  # in the plane
    moment: NewtonMM  # about the normal
    size: Newton  # of the whole force, as the user gave it
    applied: AppliedLoad
    given: bool = True  # False: a unit force that stands in to find the capacity
    left_out: tuple[NotChecked, ...] = ()
    # The force along the normal, and its first moments along x and y, which tilt the plates.
    lift: Floats = field(default_factory=lambda: np.zeros(3))
    name: str | None = None  # of its load case
    running: RunningLoad | None = None
    on_planes: Floats | None = None  # where the load itself fixes them, as shear flow does
    # Where the whole connection was solved: for each group a force and its moment, and by
    # (lower, upper) plate what lifts the one off the other, as `lift` but about flat zero.
    by_group: Floats | None = None
    lifts: Mapping[tuple[int, int], Floats] = field(default_factory=dict)

    @property
    def is_flow(self) -> bool:
        return self.running is not None and self.running.kind == "shear_force"


def loads_on(joint: Joint, options: Options, idle: tuple[Plate, ...] = ()) -> list[Load]:
    """One for each load case; or, with no load and no clear direction, one for each likely one."""
    resolver = _Resolver(joint, idle)
    if not options.load_cases:
        return resolver.loads(options)
    return [
        replace(resolver.loads(case.applied_to(options))[0], name=case.name)
        for case in options.load_cases
        if not case.is_empty
    ]


def flow_loads(beam: Beam, options: Options) -> list[Load]:
    """A shear force on a built-up beam, as one load for each of its joints."""
    others = ["pressure"] * bool(options.pressure) + ["force"] * bool(options.force)
    if others := others or ["moment"] * bool(options.moment or any(options.moment_vector)):
        raise _not_together([*others, "shear_force"])
    running, on_joints = beam.forces(options)
    found = []
    for joint, (flow, on_planes) in zip(beam.connection.joints, on_joints, strict=True):
        load = _Resolver(joint).resolve(beam.along * flow * running.length, np.zeros(3), None, True)
        fixed = None if joint.is_probe else on_planes
        found.append(replace(load, size=running.value, running=running, on_planes=fixed))
    return found


def _not_together(kinds: list[str]) -> InputError:
    return InputError(
        tr(
            "{names} cannot act together. Keep one, or make each a load case.",
            names=text.listing(kinds),
        )
    )


class _Resolver:
    """Keeps what the load cases have in common."""

    def __init__(self, joint: Joint, idle: tuple[Plate, ...] = ()) -> None:
        self.joint, self._idle = joint, idle
        self.low, self.high = joint.stacks.underside.min(), joint.stacks.topside.max()
        self.axes = joint.surface.axes_at(joint.centroid)
        self.centre = joint.surface.to_global(joint.centroid, (self.low + self.high) / 2)
        self._seams: dict[bool, SeamLine] = {}

    @cached_property
    def away(self) -> Floats | None:
        joint = self.joint
        return pull_direction(joint.plates, joint.stacks.groups, joint.roles)

    @cached_property
    def beam(self) -> Beam:
        return Beam(replace(Connection.of(self.joint), idle=self._idle))

    @cached_property
    def contact_height(self) -> float:
        """Of the face on which the loaded plates lie, above the middle of the stack."""
        stacks, loaded = self.joint.stacks, self.joint.roles.loaded
        stack, lower, upper = stacks.planes
        faces = stacks.bottom[stack, upper][np.isin(lower, loaded) != np.isin(upper, loaded)]
        return float(faces.mean() - (self.low + self.high) / 2) if len(faces) else 0.0

    def loads(self, options: Options) -> list[Load]:
        moment: Floats = np.array(options.moment_vector) + options.moment * self.axes[2]
        at = None if options.at is None else np.array(options.at, dtype=float)
        if options.shear_force:
            return flow_loads(self.beam, options)
        if options.line_load or options.pressure:
            return [self._running(options, moment, at)]
        if options.force is None and moment.any():
            return [self.resolve(np.zeros(3), moment, None, given=True)]
        given = options.force is not None
        return [
            self.resolve((options.force or 1.0) * way, moment, at, given)
            for way in self._directions(options)
        ]

    def _directions(self, options: Options) -> list[Floats]:
        joint = self.joint
        if options.direction is not None:
            return [unit(np.array(options.direction, dtype=float))]
        if self.away is not None:
            return [self.away @ self.axes[:2]]
        if (sense := self._standing_leg()) is not None:
            return [sense * self.axes[2]]
        if options.force is None:
            plate = joint.plates[joint.roles.loaded[0]]
            return list(plate_axes(plate)[[1, 3] if plate.ring else slice(4)] @ self.axes[:2])
        raise InputError(
            tr(
                "{names} has no one direction away from the joint. Give the force as a vector, "
                "such as force=(0, -16000, 0).",
                names=text.names(joint.plates[k].name for k in joint.roles.loaded),
            )
        )

    def _standing_leg(self) -> float | None:
        """The side on which the loaded part stands off the joint, if that is its long way."""
        senses = set()
        for plate in (self.joint.plates[k] for k in self.joint.roles.loaded):
            size = float(np.ptp(plate.outline @ plate_axes(plate)[:2].T, axis=0).max())
            senses.add(
                sum(leg.top - self.high > size for leg in plate.legs[-1:])
                - sum(self.low - leg.bottom > size for leg in plate.legs[:1])
            )
        return float(senses.pop()) if senses in ({1}, {-1}) else None

    def _running(self, options: Options, moment: Floats, at: Floats | None) -> Load:
        if options.line_load and options.pressure:
            raise _not_together(["line_load", "pressure"])
        pressurised = bool(options.pressure)
        seam = self._seams.get(pressurised) or SeamLine(self.joint, pressurised)
        self._seams[pressurised] = seam
        way = seam.across @ self.axes[:2]
        if options.pressure:
            running = seam.pressure(options.pressure, options)
        else:
            running = seam.line_load(options.line_load or 0.0)
            if options.direction is not None and not options.force:
                way = self._directions(options)[0]
        force = running.flow * running.length * way
        if options.force:  # the point belongs to this force: the running load stays on the seam
            added = options.force * (
                way if options.direction is None else self._directions(options)[0]
            )
            moment = moment if at is None else moment + np.cross(at - self.centre, added)
            force, at = force + added, None
        return replace(
            self.resolve(force, moment, None if pressurised else at, True), running=running
        )

    def resolve(self, force: Floats, moment: Floats, at: Floats | None, given: bool) -> Load:
        size, point = float(norm(force)), self.centre if at is None else at
        applied = AppliedLoad(
            force=Point(*(force * given).tolist()),
            direction=Point(*(force / (size or 1)).tolist()),
            at=Point(*point.tolist()),
            moment=Point(*moment.tolist()),
        )
        if is_ring(self.joint):
            along, left_out = self._on_ring(force, moment, at)
            return Load(np.array([0.0, along]), 0.0, size, applied, given, left_out)
        local, turning, lever = np.array([force, moment, point - self.centre]) @ self.axes.T
        in_plane = local[:2] * (np.hypot(*local[:2]) > 1e-9 * size)
        whole_moment = float(norm(turning))
        twist = turning[2] * (abs(turning[2]) > 1e-9 * whole_moment) + cross(lever, in_plane)
        pull = local[2] * (abs(local[2]) > _ROUNDING * size)
        tilt = pull * lever[:2]
        if np.hypot(*turning[:2]) > _ROUNDING * whole_moment:
            tilt += quarter_turn(turning[:2])
        # A force within the stack's own thickness is that of an ordinary lap.
        outside = max(abs(lever[2]) - (self.high - self.low) / 2, 0)
        tilt -= (
            np.clip(lever[2] - self.contact_height, -_ONSET * outside, _ONSET * outside) * in_plane
        )
        return Load(in_plane, float(twist), size, applied, given, lift=np.array([pull, *tilt]))

    def _on_ring(
        self, force: Floats, moment: Floats, at: Floats | None
    ) -> tuple[float, tuple[NotChecked, ...]]:
        """A ring seam shares a force along its axis evenly. Anything else varies round it."""
        joint, axis = self.joint, self.axes[1]
        along = float(force @ axis)
        middle = joint.surface.to_global(joint.stacks.position, 0.0).mean(axis=0)
        bending = moment if at is None else moment + np.cross(at - middle, force)
        radius = max(float(norm(np.cross(self.centre - middle, axis))), 1e-9)
        if norm(force - along * axis) + norm(bending) / radius <= _ROUNDING * norm(force):
            return along, ()
        reason = tr(
            "only the force along the shell's axis is checked, not shear, bending or torque."
        )
        return along, (NotChecked(tr("Load on a ring seam"), reason),)
