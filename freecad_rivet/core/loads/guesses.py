"""What the short call leaves unsaid of a whole connection: its roles, and where parts end."""

from collections.abc import Sequence
from typing import Protocol

import numpy as np

from ..errors import InputError
from ..geometry.arrays import Floats
from ..geometry.plane import unit
from ..geometry.surface import Surface
from ..model.connection import Connection, Part
from ..model.joint import Group, Roles
from ..model.options import Options
from ..model.orientation import away_from_joint, overhang
from ..model.places import Place
from ..model.plate import Plate
from ..words import text
from ..words.language import tr

_IN_LINE = np.cos(np.radians(15))
Parts = tuple[int, ...]


class Layout(Protocol):
    """The plates of one joint, drilled or not."""

    @property
    def plates(self) -> Sequence[Plate]: ...
    @property
    def zones(self) -> Sequence[Group]: ...
    @property
    def surface(self) -> Surface: ...


def neighbours(layouts: Sequence[Layout]) -> dict[int, set[int]]:
    """For each part, those that share a rivet with it."""
    found: dict[int, set[int]] = {}
    for layout in layouts:
        for zone in layout.zones:
            parts = {layout.plates[k].part for k in zone.plates}
            for part in parts:
                found.setdefault(part, set()).update(parts - {part})
    return dict(sorted(found.items()))


def way_out(layouts: Sequence[Layout], part: int) -> Floats | None:
    """The direction in which a part leaves the connection, if its walls agree on one."""
    ways = [
        away @ layout.surface.axes_at(np.zeros(2))[:2]
        for layout in layouts
        for index, plate in enumerate(layout.plates)
        if plate.part == part
        and any(index in zone.plates for zone in layout.zones)
        and (away := away_from_joint(layout.plates, layout.zones, [index])) is not None
    ]
    return ways[0] if ways and all(way @ ways[0] > _IN_LINE for way in ways) else None


def roles_of_parts(layouts: Sequence[Layout], options: Options) -> tuple[Parts, Parts]:
    """The loaded parts and the held ones. With loads that balance each other, none is held."""
    held = tuple(sorted({*options.held, *(place.part for place in options.supports)}))
    placed = {place.part for load in options.loads for place in load.places}
    if options.loads:
        return tuple(sorted(placed - set(held))), held
    loaded, near = options.loaded, neighbours(layouts)
    names = {plate.part: plate.part_name or plate.name for one in layouts for plate in one.plates}
    if both := set(loaded) & set(held):
        raise InputError(
            tr(
                "{names} cannot be both loaded and held. Give each plate one role.",
                names=text.names(names[k] for k in sorted(both)),
            )
        )
    if loaded and held:
        return loaded, held
    for one, other in _usual_sides(near, {part: way_out(layouts, part) for part in near}):
        for sides in ((one, other), (other, one)):
            if loaded in ((), sides[0]) and held in ((), sides[1]):
                return sides
    rest = tuple(part for part in near if part not in loaded + held)
    if (loaded or held) and len(rest) == 1:
        return loaded or rest, held or rest
    raise InputError(
        tr(
            "Rivet cannot tell how the load passes through {names}. Give each member its load "
            "with loads=[...] and supports=[...], or name the plates: loaded=[...], held=[...].",
            names=text.names(names[k] for k in near),
        )
    )


def _usual_sides(
    near: dict[int, set[int]], ways: dict[int, Floats | None]
) -> list[tuple[Parts, Parts]]:
    """Two parts; members that leave back to back; or one part to which all others are riveted."""
    if len(near) == 2:
        return [((min(near),), (max(near),))]
    leaving = {part: way for part, way in ways.items() if way is not None}
    if leaving:
        first = next(iter(leaving.values()))
        one, other = (
            tuple(part for part, way in leaving.items() if sign * way @ first > _IN_LINE)
            for sign in (1, -1)
        )
        if other:
            return [(one, other)] if len(one + other) == len(leaving) else []
    hubs = [part for part in near if all(near[k] == {part} for k in near.keys() - {part})]
    return [((hub,), tuple(sorted(near[hub]))) for hub in hubs]


def roles_in(layout: Layout, loaded: Parts, held: Parts, steps: dict[int, int]) -> Roles:
    """A joint with no loaded or no held plate takes its farthest or nearest from the supports."""
    parts = [plate.part for plate in layout.plates]
    moving, fixed = ([k for k, part in enumerate(parts) if part in side] for side in (loaded, held))
    order = sorted(range(len(parts)), key=lambda k: (parts[k] in loaded, steps[parts[k]]))
    fixed = fixed or order[:1]
    moving = [k for k in moving if k not in fixed] or order[-1:]
    return Roles(tuple(moving), tuple(k for k in fixed if k not in moving))


def steps_from(start: Parts, near: dict[int, set[int]]) -> dict[int, int]:
    steps = dict.fromkeys(near, len(near)) | dict.fromkeys(start, 0)
    for _ in near:
        steps = {k: min([steps[k], *(steps[other] + 1 for other in near[k])]) for k in near}
    return steps


def _way_of_pull(part: Part, pull: Floats) -> Floats | None:
    """A member that stays within the others is taken to be in tension, at one of its ends."""
    wall = part.walls[0]
    way = wall.axes[0] * np.sign(wall.axes[0] @ pull)
    flat = np.outer((1, -1), wall.frame[:2] @ way)
    runs_on = overhang(wall.joint.plates, wall.joint.zones, [wall.index], wall.index, flat)
    width = np.ptp(wall.to_global(wall.plate.outline) @ wall.axes[1])
    is_lengthwise = len(part.planes) > 1 and way @ unit(pull) > _IN_LINE
    return np.asarray(way) if is_lengthwise and runs_on.min() <= width else None


def far_end(connection: Connection, part: int, pull: Floats | None = None) -> Place | None:
    """The middle of the end at which a part leaves the connection."""
    way = way_out(connection.joints, part)
    if way is None and pull is not None:
        way = _way_of_pull(connection.parts[part], pull)
    if way is None:
        return None
    walls = connection.parts[part].walls
    corners = np.vstack([wall.to_global(wall.plate.outline) for wall in walls])
    corners = corners[corners @ way > (corners @ way).max() - 0.5]
    middle = corners.mean(axis=0)[None]
    return Place(part, middle, np.ones(1), middle, way, guessed=True)
