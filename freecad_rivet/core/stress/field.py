"""The stress field of a joint: every plate as a membrane, under its rivets' forces."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from functools import partial
from numbers import Real

import numpy as np

from ..errors import InputError
from ..geometry.arrays import Floats
from ..loads.applied import Load
from ..loads.forces import Forces
from ..membrane.ends import End, Reaction, ends_of
from ..membrane.plates import content_key, membrane_of, region_of
from ..membrane.region import MOST_NODES, too_large
from ..membrane.solver import Membrane
from ..model.joint import Joint
from ..model.plate import Holes
from ..results.records import Point
from ..words.language import tr
from .cantilever import beam_end, tip_shear
from .notes import bending_factor, notes_on
from .results import HoleStress, PlateField, StressField
from .rims import Rims
from .strips import strips_of

Progress = Callable[[int, int], object]

FINENESS_RANGE = (0.5, 8)
_LEAST_NODES_A_HOLE = 300  # at a fineness of one, where holes are packed tightly
_STEPS_A_PLATE = 20


@dataclass(frozen=True, eq=False)
class _Model:
    membrane: Membrane
    rims: Rims


@dataclass
class FieldCache:
    """The meshes and factors of the last geometry solved, found again by their content."""

    models: dict[bytes, _Model] = field(default_factory=dict, repr=False)

    def __reduce__(self) -> tuple[type, tuple[()]]:
        return FieldCache, ()  # factors cannot be copied, so a copy starts empty


class _Steps:
    """Reports progress. How many steps a mesh takes is not known, so a plate's are capped."""

    def __init__(self, progress: Progress | None, plates: int) -> None:
        self._progress, self._total = progress, plates * _STEPS_A_PLATE
        self._done = 0

    def reach(self, plates_done: int) -> None:
        self._report(plates_done * _STEPS_A_PLATE)

    def tick(self, plate: int) -> None:
        self._report(min(self._done + 1, (plate + 1) * _STEPS_A_PLATE - 1))

    def _report(self, done: int) -> None:
        self._done = done
        if self._progress:
            self._progress(done, self._total)


def solve_field(
    joint: Joint,
    load: Load,
    forces: Forces,
    progress: Progress | None = None,
    cache: FieldCache | None = None,
    fineness: float = 1,
    left_out: Collection[int] = (),
) -> StressField:
    """`progress(done, total)` may raise to cancel. A `fineness` of 2 halves every element."""
    if not load.given or not (load.force.any() or load.moment):
        raise InputError(
            tr(
                "The stress field needs a load in the plane of the joint. Give it a force or a "
                "moment."
            )
        )
    low, high = FINENESS_RANGE
    if not (isinstance(fineness, Real) and low <= float(fineness) <= high):
        raise InputError(
            tr(
                "The fineness must be a number from {low} to {high}, not {given!r}.",
                low=low,
                high=high,
                given=fineness,
            )
        )
    holes = [joint.stacks.in_plate(k)[1] + plate.idle for k, plate in enumerate(joint.plates)]
    keys = [
        content_key(plate, own.centre, own.diameter, fineness)
        for plate, own in zip(joint.plates, holes, strict=True)
    ]
    names = [plate.name for plate in joint.plates]
    distinct_holes = sum(map(len, dict(zip(keys, holes, strict=True)).values()))
    if distinct_holes * _LEAST_NODES_A_HOLE * fineness**2 > MOST_NODES:
        raise too_large(names)
    cache = FieldCache() if cache is None else cache
    models = cache.models = {key: cache.models[key] for key in keys if key in cache.models}

    steps = _Steps(progress, len(joint.plates))
    plates, stresses, ends = {}, {}, {}
    for index, (plate, key) in enumerate(zip(joint.plates, keys, strict=True)):
        steps.reach(index)
        if index in left_out:
            continue
        if key not in models:
            room = MOST_NODES - sum(len(model.membrane.mesh.nodes) for model in models.values())
            region = region_of(plate, holes[index])
            tick = partial(steps.tick, index)
            membrane = membrane_of(joint, index, region, fineness, tick=tick, room=room)
            models[key] = _Model(membrane, Rims(membrane, region))
            tick()
        ends[index] = (
            [beam_end(joint, load, index)] if load.is_flow else ends_of(joint, forces, index)
        )
        plates[index], stresses[index] = _solve(
            joint, load, forces, index, holes[index], ends[index], models[key]
        )
    notes = notes_on(joint, load, forces, plates, stresses, ends)
    if load.is_flow:
        notes.append(
            tr(
                "The beam is taken as a cantilever as long as its parts, with the shear force at "
                "its tip. A further bending moment adds to these stresses. A cap bends freely "
                "under an off-centre line of rivets, which overstates its stress."
            )
        )
    steps.reach(len(joint.plates))
    return StressField(
        [hole for own in stresses.values() for hole in own], [*plates.values()], notes
    )


def _solve(
    joint: Joint,
    load: Load,
    forces: Forces,
    index: int,
    holes: Holes,
    ends: list[End],
    model: _Model,
) -> tuple[PlateField, list[HoleStress]]:
    plate, membrane, stacks = joint.plates[index], model.membrane, joint.stacks
    rows = np.flatnonzero(stacks.through[:, index])
    pushes = np.zeros((len(holes), 2))
    pushes[: len(rows)] = forces.on_plates[rows, index]
    loads = model.rims.bearing(pushes)
    if load.is_flow:
        loads += tip_shear(joint, load, index, membrane, loads)
    loads += Reaction(membrane, ends, stacks.position[rows].mean(axis=0)).to(loads)
    loads = membrane.balanced(loads)
    displacements = membrane.displacements(loads)
    stress = membrane.stresses(displacements)
    hoops = model.rims.recover(displacements, pushes, stress)
    solved = PlateField(
        label=plate.name,
        mesh=membrane.mesh,
        stress=stress,
        loads=loads,
        surface=joint.surface,
        bottom=plate.bottom,
        top=plate.top,
        bending_factor=bending_factor(joint, forces, index, ends),
    )

    def points(flat: Floats, height: float) -> list[Point]:
        return [Point(*point) for point in joint.surface.to_global(flat, height).tolist()]

    strips = strips_of(joint, index, holes, pushes, membrane.thickness_at(holes.centre), ends)
    centres = points(holes.centre, (plate.bottom + plate.top) / 2)
    places = points(hoops.point, plate.top)
    ids = stacks.ids[rows].tolist() + [None] * len(plate.idle)
    return solved, [
        HoleStress(
            plate=plate.name,
            position=centres[k],
            diameter=float(holes.diameter[k]),
            rivet=ids[k],
            peak=float(hoops.peak[k]),
            peak_position=places[k],
            least=float(hoops.least[k]),
            error=float(hoops.error[k]),
            factor=float(hoops.peak[k]) / strip.nominal if strip.nominal else None,
            nominal=strip.nominal,
            nominal_name=strip.nominal_name,
            bearing=strip.bearing,
            bypass=strip.bypass,
            strip_width=strip.width,
            estimate=strip.estimate,
        )
        for k, strip in enumerate(strips)
    ]
