"""Every force on each part of a solved connection, so that the part can be cut anywhere."""

from collections.abc import Callable, Sequence

import numpy as np

from ..errors import InputError
from ..geometry.arrays import Floats
from ..geometry.plane import norm
from ..loads.diagram import Diagram, over, resultant
from ..model.connection import Wall
from ..model.places import Place
from ..results.records import PlacedForce, Point
from ..words import text
from ..words.language import tr
from .cases import Cases

BALANCE = 0.02  # of the largest load; and of its moment at the farthest load's place
Forces = tuple[Floats, Floats]  # points, and the force and couple on each


def joined(several: Sequence[Forces]) -> Forces:
    points, loads = zip((np.empty((0, 3)), np.empty((0, 6))), *several, strict=True)
    return np.vstack(points), np.vstack(loads)


class FreeBodies:
    """Under one load case."""

    def __init__(self, diagram: Diagram, planes: Sequence[Cases], case: int) -> None:
        self.diagram, self._planes, self._case = diagram, planes, case
        self._actions, parts = diagram.cases[case].actions, diagram.connection.parts
        self.riveted = {
            number: joined([each for wall in part.walls for each in self._from_rivets(wall)])
            for number, part in parts.items()
        }
        self._placed: dict[int, list[Forces]] = {number: [] for number in parts}
        for action in (action for action in self._actions if action.places):
            for place, loads in zip(action.places, action.on_places, strict=True):
                self._placed[place.part].append((place.points, loads))
        self._left_over = {k: -resultant(*self.on(k)) for k in diagram.ends}
        self._on_ends = {
            k: over(places, self._left_over[k]) for k, places in diagram.ends.items() if places
        }
        for number, shares in self._on_ends.items():
            points = (place.points for place in diagram.ends[number])
            self._placed[number] += zip(points, shares, strict=True)

    def on(self, part: int) -> Forces:
        return joined([self.riveted[part], *self._placed[part]])

    def pushes(self, wall: Wall) -> Floats:
        """The shear of each of a wall's rivets on it."""
        forces = self._planes[wall.plane].forces[self._case]
        return np.asarray(forces.on_plates[wall.rows, wall.index] @ wall.frame[:2])

    def is_pulled(self, wall: Wall) -> bool:
        return any(
            wall.index in each.plates and each.lift.tension[self._case].any()
            for each in self._planes[wall.plane].openings
        )

    def _from_rivets(self, wall: Wall) -> list[Forces]:
        """Each acts at its own hole, so that a cut beside the hole has it on the right side."""
        joint, pushes = wall.joint, self.pushes(wall)
        holes = wall.to_global(joint.stacks.centre[:, wall.index])
        aside = wall.to_global(joint.stacks.position) - holes
        offset = self.diagram.offsets.get(wall.plate.part, np.zeros((3, 3)))
        couples = np.cross(aside[wall.rows], pushes) + pushes @ offset.T
        found = [(holes[wall.rows], np.hstack([pushes, couples]))]
        for each in self._planes[wall.plane].openings:
            if wall.index in each.plates:
                lift, inward = (
                    each.lift,
                    wall.frame[2] * (1 if wall.index == each.plates[0] else -1),
                )
                pulls = np.outer(lift.tension[self._case], inward)
                found.append(
                    (holes[each.rows], np.hstack([pulls, np.cross(aside[each.rows], pulls)]))
                )
                pressed = np.append(-lift.contact[self._case] * inward, np.zeros(3))
                found.append((wall.to_global(lift.pivot[self._case])[None], pressed[None]))
        return found

    def refuse_unbalanced(self) -> None:
        """Where nothing is held."""
        connection, case = self.diagram.connection, self.diagram.cases[self._case]
        left = -self._left_over[self.diagram.fixed[0]]
        force, moment = left[:3], left[3:] - np.cross(connection.centre, left[:3])
        reach = max(norm(p.centre - connection.centre) for a in self._actions for p in a.places)
        largest = max(max(norm(a.force), norm(a.moment) / reach) for a in self._actions)
        if max(norm(force), norm(moment) / reach) <= BALANCE * largest:
            return
        left = np.sum([action.wrench for action in self._actions], axis=0)
        force, moment = left[:3], left[3:] - np.cross(connection.centre, left[:3])
        message = tr(
            "The loads do not balance. Left over: {force}, and {moment} about the rivets' middle "
            "at {point}. Correct them, or add a support.",
            force=_along(text.force, force, 1e-6 * largest),
            moment=_along(text.moment, moment, 1e-6 * largest * reach),
            point=text.point(connection.centre),
        )
        if case.name:
            message = tr('Load case "{name}"', name=case.name) + ": " + message
        raise InputError(message)

    def loads(self) -> list[PlacedForce]:
        given, diagram = self.diagram.cases[self._case].given, self.diagram
        if diagram.tied:
            return self._at_ends(diagram.tied)
        return [self._record(a.name, a.places, given * a.wrench, a.at) for a in self._actions]

    def supports(self) -> list[PlacedForce]:
        return self._at_ends(self.diagram.connection.held)

    def _at_ends(self, parts: Sequence[int]) -> list[PlacedForce]:
        given = self.diagram.cases[self._case].given
        return [
            self._record("", (place,), given * resultant(place.points, loads), place.centre)
            for part in parts
            for place, loads in zip(
                self.diagram.ends[part], self._on_ends.get(part, ()), strict=True
            )
        ]

    def _record(
        self, name: str, places: Sequence[Place], wrench: Floats, at: Floats
    ) -> PlacedForce:
        plates = tuple(self.diagram.connection.parts[place.part].name for place in places)
        return placed_force(name or plates[0], plates, places[0], wrench, at)


def placed_force(
    name: str, plates: tuple[str, ...], place: Place, wrench: Floats, at: Floats
) -> PlacedForce:
    moment = wrench[3:] - np.cross(at, wrench[:3])
    moment = moment * (np.abs(moment) > 1e-6 * norm(wrench[:3]) * (1 + norm(at)))
    force = wrench[:3] * (np.abs(wrench[:3]) > 1e-9 * norm(wrench[:3]))
    where, push, turn = (Point(*(v + 0.0).tolist()) for v in (at, force, moment))
    outward = None if place.normal is None else Point(*place.normal.tolist())
    return PlacedForce(name, plates, where, push, turn, outward, place.guessed)


def _along(written: Callable[[float], str], vector: Floats, noise: float) -> str:
    size = float(norm(vector))
    if size <= noise:
        return written(0.0)
    return tr("{size} along {direction}", size=written(size), direction=text.vector(vector, size))
