"""The free-body diagram of a connection: what acts on which part, in each load case."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..errors import InputError
from ..geometry.arrays import Floats
from ..geometry.plane import norm, unit
from ..model.connection import Connection, Part
from ..model.options import LoadCase, Options
from ..model.places import Place, PlacedLoad, spread
from ..results.records import AppliedLoad, Point
from ..words import text
from ..words.language import tr
from ..words.units import Vector3
from .guesses import far_end, way_out

_ON_A_PLACE = 0.5  # mm
_BACKED = 0.45  # of its depth; the centroid of an angle, tee or channel lies nearer its back


@dataclass(frozen=True, eq=False)
class Action:
    name: str
    places: tuple[Place, ...]  # none: it acts on the loaded parts as one body
    force: Floats
    moment: Floats
    at: Floats

    @property
    def wrench(self) -> Floats:
        """The force, and its moment about the origin."""
        return np.concatenate([self.force, self.moment + np.cross(self.at, self.force)])

    @cached_property
    def on_places(self) -> list[Floats]:
        """Spread over them, unless its point lies on its one face, away from the middle."""
        place = self.places[0]
        low, high = place.outline.min(axis=0), place.outline.max(axis=0)
        distances = norm(place.points - self.at)
        is_on_it = norm(self.at - np.clip(self.at, low, high)) < _ON_A_PLACE
        is_on_it &= distances.min() < np.sqrt(place.weights.max()) + _ON_A_PLACE
        if len(self.places) > 1 or not is_on_it or norm(self.at - place.centre) < _ON_A_PLACE:
            return over(self.places, self.wrench)
        loads, nearest = np.zeros((len(distances), 6)), int(distances.argmin())
        couple = self.moment + np.cross(self.at - place.points[nearest], self.force)
        loads[nearest] = *self.force, *couple
        return [loads]


def over(places: tuple[Place, ...], wrench: Floats) -> list[Floats]:
    """For each place, the force and couple on each of its points."""
    points, weights = (
        np.concatenate([getattr(p, k) for p in places]) for k in ("points", "weights")
    )
    ends = np.cumsum([len(place.points) for place in places])
    return np.split(spread(points, weights, wrench[:3], wrench[3:]), ends[:-1])


def resultant(points: Floats, loads: Floats) -> Floats:
    turning = loads[:, 3:] + np.cross(points, loads[:, :3])
    return np.concatenate([loads[:, :3].sum(axis=0), turning.sum(axis=0)])


@dataclass(frozen=True, eq=False)
class Case:
    name: str | None
    actions: tuple[Action, ...]
    given: bool = True  # False: a unit force that stands in to find the capacity

    @property
    def size(self) -> float:
        return float(norm(self.actions[0].force))

    @property
    def applied(self) -> AppliedLoad:
        first = self.actions[0]
        vectors = first.force * self.given, unit(first.force), first.at, first.moment
        return AppliedLoad(*(Point(*vector.tolist()) for vector in vectors))


@dataclass(frozen=True, eq=False)
class Diagram:
    connection: Connection
    cases: tuple[Case, ...]
    tied: tuple[int, ...]  # parts that move as one under a single force
    fixed: tuple[int, ...]  # the held parts, or the one that takes what little does not balance
    ends: Mapping[int, tuple[Place, ...]]  # where each of those takes what its rivets leave over
    places: Mapping[int, tuple[Place, ...]]  # those, and where the loads act
    offsets: Mapping[int, Floats]  # times a rivet's push, the couple with which it acts on a part


def anchor(options: Options, rivets: Mapping[int, int]) -> tuple[int, ...]:
    """Where nothing is held: the loaded part with the most rivets."""
    return (max(sorted(place.part for place in options.places), key=rivets.__getitem__),)


def diagram_of(connection: Connection, options: Options) -> Diagram:
    _refuse_mixed(options)
    parts, tied = connection.parts, () if options.loads else connection.loaded
    fixed = connection.held or anchor(options, {k: len(part.rivets) for k, part in parts.items()})
    if options.loads:
        rows = [case for case in options.load_cases if not case.is_empty]
        cases = [Case(row.name, _under(row, options.loads)) for row in rows]
        cases = cases or [Case(None, tuple(map(_action, options.loads)))]
    else:
        rows = [row for row in options.load_cases if not row.is_empty]
        cases = [_one_force(connection, row.applied_to(options), row.name) for row in rows]
        cases = cases or [_one_force(connection, options, None)]
    if not any(action.wrench.any() for case in cases for action in case.actions):
        raise InputError(tr("The loads are all zero. Give one a force or a moment."))
    ends: dict[int, tuple[Place, ...]] = {}
    pull = np.sum([action.force for action in cases[0].actions], axis=0)
    for part in (*tied, *fixed):
        stated = options.supports if connection.held else options.places
        if not (mine := tuple(place for place in stated if place.part == part)):
            mine = tuple(
                filter(None, [far_end(connection, part, pull * (1 if part in tied else -1))])
            )
        ends[part] = mine
    places = {
        part: tuple(
            dict.fromkeys([*(p for p in options.places if p.part == part), *ends.get(part, ())])
        )
        for part in parts
    }
    offsets = {k: _own_offset(connection, k, places[k], options) for k in parts if k not in tied}
    return Diagram(connection, tuple(cases), tied, fixed, ends, places, offsets)


def _refuse_mixed(options: Options) -> None:
    running = ["line_load", "pressure", "shear_force"]
    single = [*running, "force", "direction", "at", "moment", "loaded"]
    sources = [options, *(options.load_cases if len(options.loads) != 1 else ())]
    names = [
        name
        for name in (single if options.loads else running)
        if any(getattr(source, name, None) for source in sources)
    ]
    names += ["moment"] * bool(options.loads and any(options.moment_vector))
    if names and options.loads:
        raise InputError(
            tr(
                "loads cannot act together with {names}. Put that in loads, or leave it out.",
                names=text.listing(names),
            )
        )
    if names:
        raise InputError(
            tr(
                "{names} acts on one seam, with no supports stated. Select a hole of that seam, "
                "or give loads instead.",
                names=text.listing(names),
            )
        )


def _outward(load: PlacedLoad) -> Floats:
    normals = [place.normal for place in load.places if place.normal is not None]
    if len(normals) < len(load.places) or min(n @ normals[0] for n in normals) < 0.9999:
        raise InputError(
            tr(
                'The load "{name}" is not on one flat face, so a size gives it no direction. Give '
                "a vector, such as (0, -16000, 0).",
                name=load.name,
            )
        )
    return normals[0]


def _vector(value: Vector3 | float | None, own: Vector3 | float, load: PlacedLoad) -> Floats:
    """A size acts along the load's own vector, or else along its face's normal."""
    if isinstance(value, tuple):
        return np.array(value, dtype=float)
    if not value:
        return np.zeros(3)
    return value * (unit(np.array(own)) if isinstance(own, tuple) and any(own) else _outward(load))


def _action(load: PlacedLoad, values: tuple[Vector3 | float | None, ...] = ()) -> Action:
    force, moment = map(
        _vector, values or (load.force, load.moment), (load.force, load.moment), [load] * 2
    )
    at = load.centre if load.at is None else np.array(load.at, dtype=float)
    return Action(load.name, load.places, force, moment, at)


def _under(case: LoadCase, loads: tuple[PlacedLoad, ...]) -> tuple[Action, ...]:
    names = [load.name for load in loads]
    numbers = {name.casefold(): k for k, name in enumerate(names)}
    values = {
        key if isinstance(key, int) else numbers.get(key.casefold(), -1): tuple(given)
        for key, *given in case.loads or ()
    }
    if not case.loads and len(loads) == 1:
        if case.line_load or case.pressure or case.shear_force or case.at:
            _refuse_mixed(
                replace(case.applied_to(Options()), loads=loads, force=None, direction=None)
            )
        values = {0: (case.force, case.moment)}
    if sorted(values) != list(range(len(loads))):
        raise InputError(
            tr(
                'Load case "{name}" must give one value for each of the loads {names}. Give zero '
                "for one that is absent.",
                name=case.name,
                names=text.names(names),
            )
        )
    return tuple(_action(load, values[k]) for k, load in enumerate(loads))


def _one_force(connection: Connection, options: Options, name: str | None) -> Case:
    parts = [connection.parts[k] for k in connection.loaded]
    walls = [wall for part in parts for wall in part.walls]
    moment = np.array(options.moment_vector) + options.moment * walls[0].frame[2]
    weights = np.concatenate([wall.joint.diameter[wall.rows] ** 2 for wall in walls])
    at = np.average(np.vstack([wall.rivets for wall in walls]), axis=0, weights=weights)
    at = at if options.at is None else np.array(options.at, dtype=float)
    force, given = np.zeros(3), options.force is not None or bool(moment.any())
    if options.force is not None or not given:
        force = (options.force or 1.0) * _direction(connection, options)
    label = text.listing(part.name for part in parts)
    return Case(name, (Action(label, (), force, moment, at),), given)


def _direction(connection: Connection, options: Options) -> Floats:
    if options.direction is not None:
        return unit(np.array(options.direction, dtype=float))
    for sign, side in ((1, connection.loaded), (-1, connection.held)):
        ways = [way for k in side if (way := way_out(connection.joints, k)) is not None]
        if len(ways) == len(side) and min(way @ ways[0] for way in ways) > 0.999:
            return sign * ways[0]
    raise InputError(
        tr(
            "{names} has no one direction away from the joint. Give the force as a vector, "
            "such as force=(0, -16000, 0).",
            names=text.names(connection.parts[k].name for k in connection.loaded),
        )
    )


def is_backed(height: Floats, low: Floats, high: Floats, wall: float) -> Floats:
    """Whether a section's centroid lies towards its riveted wall, rather than in its middle."""
    from_back = np.where(wall < height, height - low, high - height)
    return np.asarray(from_back < _BACKED * (high - low))


def _own_offset(
    connection: Connection, number: int, places: tuple[Place, ...], options: Options
) -> Floats:
    """An angle, tee or channel that is riveted by its back and loaded at its ends.

    As in hand practice, such a member bears the offset of its own centroid from that wall, and
    the allowance for its other legs pays for it. So the offset puts no tension in the rivets.
    """
    part = connection.parts[number]
    wall = part.walls[0]
    along, _, normal = axes = wall.axes
    x = wall.rivets @ along
    at_ends = all(
        not place.guessed
        and place.normal is not None
        and abs(place.normal @ along) > 0.5
        and not x.min() <= place.centre @ along <= x.max()
        for place in places
    )
    if len(part.walls) > 1 or not wall.plate.legs or not at_ends:
        return np.zeros((3, 3))
    cut, middle = part.body.shell.cut(axes, x.mean()[None]), float(wall.rivets[0] @ normal)
    height = cut.centroid[:, 1]
    shift = float(((height - middle) * is_backed(height, cut.low[:, 1], cut.high[:, 1], middle))[0])
    for load in options.loads:  # a stated line may lie nearer to the wall
        if load.at is not None and any(place.part == number for place in load.places):
            shift = float(np.clip(load.at @ normal - middle, min(shift, 0), max(shift, 0)))
    return shift * np.outer(np.cross(normal, along), along)


def with_places(diagram: Diagram) -> Connection:
    """The connection, with each joint told which plates are cut whole and where they end."""
    connection, joints = diagram.connection, []
    for plane, joint in enumerate(connection.joints):
        whole, ends = set(), []
        for number, part in connection.parts.items():
            places = diagram.places[number]
            known = number not in diagram.ends or any(not place.guessed for place in places)
            for wall in (wall for wall in part.walls if wall.plane == plane):
                whole |= {wall.index} if known or len(part.planes) > 1 else set()
                ways = (end_way(wall.axes, wall.rivets, place) for place in places)
                ends += [(wall.index, wall.frame[:2] @ way) for way in ways if way is not None]
        joints.append(replace(joint, cut_whole=frozenset(whole), ends=tuple(ends)))
    return replace(connection, joints=tuple(joints))


def end_way(axes: Floats, rivets: Floats, place: Place) -> Floats | None:
    """The wall's axis on which a place lies beyond all its rivets, facing away from them."""
    ways = np.vstack([axes[:2], -axes[:2]])
    if place.normal is None:
        return None
    way = ways[np.argmax(ways @ place.normal)]
    beyond = way @ place.normal > 0.5 and (place.outline @ way).min() > (rivets @ way).max()
    return np.asarray(way) if beyond else None


def beyond_membranes(diagram: Diagram) -> list[Part]:
    """The parts that a flat membrane, loaded by its rivets and at its ends, cannot stand for."""
    found = []
    for number, part in diagram.connection.parts.items():
        places, wall = diagram.places[number], part.walls[0]
        loads = {p for action in diagram.cases[0].actions for p in action.places} & set(places)
        passes_on = len(part.planes) > 1 and not places
        through = loads and len(places) > 1
        if passes_on or through or any(end_way(wall.axes, wall.rivets, p) is None for p in places):
            found.append(part)
    return found
