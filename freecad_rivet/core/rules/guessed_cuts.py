"""Under one force on one joint: the cuts that surely lie between a part's rivets and its load.

They reach to where a member has its full section, as past a cope; into the far leg of a Z; and up a
standing leg to the force's point, as on a seat. A flat plate has only its wall's sections.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..geometry.arrays import Flags, Floats
from ..loads.diagram import resultant
from ..loads.guesses import far_end
from ..model.connection import Connection, Part
from ..results.records import PlacedForce
from ..sections.part_cuts import PartCuts, cuts_of
from ..sharing.cases import Cases
from ..sharing.free_bodies import placed_force
from . import part_cuts
from .assessment import Limit
from .parts import frame_across, full_section, worst_of_each
from .plate_rule import PlateRule


def limits(cases: Cases, rules: Sequence[PlateRule | None]) -> Iterator[Limit]:
    joint = cases.joint
    if joint.surface.is_curved or not any(plate.legs for plate in joint.plates):
        return
    connection = Connection.of(joint)
    for number in (*connection.loaded, *connection.held):
        part = connection.parts[number]
        wall, rule = part.walls[0], rules[part.walls[0].index]
        if len(part.walls) > 1 or not wall.plate.legs or rule is None:
            continue
        end = far_end(connection, number)
        for case in (k for k, load in enumerate(cases.loads) if not load.is_flow):
            found = [] if end is None else _along_member(part, end.normal, cases, case, rule)
            found += _up_the_leg(part, cases, case, rule) if number in connection.loaded else []
            yield from (replace(limit, case=case) for limit in worst_of_each(found))


def _pushes(part: Part, cases: Cases, case: int) -> Floats:
    on_plates = cases.forces[case].on_plates
    pushes = np.vstack([on_plates[wall.rows, wall.index] @ wall.frame[:2] for wall in part.walls])
    return np.hstack([pushes, 0 * pushes])


def _along_member(
    part: Part, way: Floats | None, cases: Cases, case: int, rule: PlateRule
) -> list[Limit]:
    assert way is not None
    geometry = cuts_of(part, frame_across(way, part.walls[0].axes))
    beyond = geometry.x > (part.rivets @ way).max() + cases.joint.diameter.max()
    cranked = _far_leg(part, geometry, beyond, cases, case, rule)
    beyond &= geometry.x <= full_section(part, geometry)
    pushes = _pushes(part, cases, case)
    return cranked + _between(part, geometry, part.rivets, pushes, beyond, rule, False)


def _far_leg(
    part: Part, geometry: PartCuts, beyond: Flags, cases: Cases, case: int, rule: PlateRule
) -> list[Limit]:
    """A strip that ends off the force's line. As in a lap, an offset within the stack is free."""
    wall, sections, plates = part.walls[0], geometry.sections, cases.joint.plates
    strip = beyond & sections.thin[:, 1] & (sections.area > 1e-6)
    if not strip.any() or abs(geometry.frame[2] @ wall.frame[2]) < 0.99:
        return []
    stack = min(plate.bottom for plate in plates), max(plate.top for plate in plates)
    middles = np.column_stack([geometry.x, sections.centroid]) @ geometry.frame
    heights = cases.joint.surface.to_local(np.vstack([middles, cases.loads[case].applied.at]))[:, 2]
    outside = heights - np.clip(heights, *stack)
    force, moment = np.zeros((2, len(strip), 3))
    force[:, 0] = -_pushes(part, cases, case)[:, :3].sum(axis=0) @ geometry.frame[0]
    moment[:, 2] = force[:, 0] * (outside[:-1] - outside[-1]) * (outside[:-1] != 0)
    cuts = part_cuts.Cuts(part, geometry, force, moment, np.abs(force[:, 0]), strip, strip)
    return list(part_cuts.hinge(cuts, 0 * moment[:, 1:], rule))


def _up_the_leg(part: Part, cases: Cases, case: int, rule: PlateRule) -> list[Limit]:
    wall, joint, load = part.walls[0], cases.joint, cases.loads[case]
    at, half = np.array(load.applied.at), wall.plate.thickness / 2
    height = float(joint.surface.to_local(at)[2])
    if not (wall.plate.legs[0].bottom - half < height < wall.plate.legs[-1].top + half):
        return []
    way = np.sign(wall.middle - height) * wall.frame[2]
    if abs(wall.middle - height) <= half:
        return []
    geometry = cuts_of(part, frame_across(way, wall.axes))
    up = (geometry.x > at @ way) & (geometry.x < wall.rivets[0] @ way - half)
    share = len(wall.rows) / joint.stacks.through[:, list(joint.roles.loaded)].sum()
    if share < 1:  # parts side by side each take their share on their own leg
        at = np.append(at @ way, geometry.sections.centroid[up.argmax()]) @ geometry.frame
    loads = share * np.append(np.array(load.applied.direction) * load.size, load.applied.moment)
    return _between(part, geometry, at[None], loads[None], up, rule, True)


def _between(
    part: Part,
    geometry: PartCuts,
    points: Floats,
    loads: Floats,
    stations: Flags,
    rule: PlateRule,
    bends_flat: bool,
) -> list[Limit]:
    stations = stations & (geometry.sections.area > 1e-6)
    if not (stations.any() and loads.any()):
        return []
    force, moment = geometry.resultants(points, loads, geometry.x)
    flat = np.full(len(stations), bends_flat)
    cuts = part_cuts.Cuts(part, geometry, force, moment, np.abs(force[:, 0]), stations, flat)
    return list(part_cuts.limits(cuts, rule))


def ends(
    connection: Connection, cases: Cases, case: int
) -> tuple[list[PlacedForce], list[PlacedForce]]:
    """The far ends of the loaded parts and of the held ones, with what each takes."""
    load, found = cases.loads[case], list[list[PlacedForce]]()
    for side in (connection.loaded, connection.held):
        found.append([])
        for number in side if not (load.running or cases.joint.surface.is_curved) else ():
            if end := far_end(connection, number):
                part = connection.parts[number]
                wrench = -resultant(part.rivets, _pushes(part, cases, case)) * load.given
                found[-1].append(placed_force(part.name, (part.name,), end, wrench, end.centre))
    return found[0], found[1]
