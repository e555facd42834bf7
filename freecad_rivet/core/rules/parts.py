"""Cuts each part through its whole solid, from its rivets to its loads and supports."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..geometry.arrays import Flags, Floats, levels
from ..geometry.plane import norm, unit
from ..loads.diagram import Diagram
from ..model.connection import Part
from ..model.options import Options
from ..model.orientation import away_from_joint, distinct_directions
from ..model.places import Place
from ..progress import pulse
from ..sections.cuts import leg_share
from ..sections.part_cuts import BESIDE, PartCuts, cuts_of
from ..sharing.cases import Cases
from ..sharing.free_bodies import FreeBodies
from ..words.language import tr
from ..words.terms import given, length, load, named
from . import part_cuts
from .assessment import Assessment, Comparison, Limit
from .part_cuts import Cuts
from .plate_rule import PlateRule
from .plates import in_compression
from .rule_set import RuleSet
from .sections import on_one_line

_ENOUGH_OF_A_PLACE = 0.2
_ROUND_A_POINT = 3  # thicknesses; nearer than this, a load on an edge or a vertex has not spread


def assess(
    found: Assessment, diagram: Diagram, planes: Sequence[Cases], rules: RuleSet, options: Options
) -> None:
    checked = {}
    for number, part in diagram.connection.parts.items():
        wall, places = part.walls[0], diagram.places[number]
        if wall.index not in wall.joint.cut_whole:
            continue
        if number in diagram.ends and not places:
            reason = tr(
                "the solids do not say where it is loaded or held. Give its place in loads or "
                "supports."
            )
            found.leave_out(tr('Sections of "{plate}"', plate=part.name), reason)
        elif own := [rule for w in part.walls if (rule := rules.plate_rule(w.plate, options))]:
            checked[number] = _frames(part, places), min(own, key=lambda rule: rule.gross.value)
    for case in range(len(diagram.cases)):
        pulse()
        bodies = FreeBodies(diagram, planes, case)
        for number, (frames, rule) in checked.items():
            for limit in _limits(bodies, number, frames, rule):
                found.add(replace(limit, case=case))
        for name in _struts(bodies, [diagram.connection.parts[k] for k in checked]):
            found.remark(in_compression(name))


def _struts(bodies: FreeBodies, parts: Sequence[Part]) -> list[str]:
    """The members that are pushed on an end."""
    pushed = {
        name
        for end in (*bodies.loads(), *bodies.supports())
        if end.outward and unit(np.array(end.force)) @ end.outward < -0.5
        for name in end.plates
    }
    return [
        part.name
        for part in parts
        if part.name in pushed and any(w.index in dict(w.joint.ends) for w in part.walls)
    ]


def _frames(part: Part, places: Sequence[Place]) -> list[Floats]:
    """Across the part's own axes, and across each member that is riveted to a flat one."""
    first = part.walls[0]
    if guessed := [place.normal for place in places if place.guessed]:
        return [frame_across(way, first.axes) for way in guessed if way is not None]
    ways = [way for wall in part.walls for way in wall.axes[: 3 if wall.plate.legs else 2]]
    for group in first.joint.stacks.groups if not first.plate.legs else ():
        others = (k for k in group.plates if first.index in group.plates and k != first.index)
        members = (away_from_joint(first.joint.plates, [group], [k]) for k in others)
        ways += [way @ first.frame[:2] for way in members if way is not None]
    both = distinct_directions(np.array([sign * way for way in ways for sign in (1, -1)]))
    return [frame_across(way, first.axes) for way in both[::2]]


def frame_across(way: Floats, axes: Floats) -> Floats:
    z = axes[2] if abs(way @ axes[2]) < 0.9 else axes[1]
    z = unit(z - way * (z @ way))
    return np.array([way, np.cross(z, way), z])


def _limits(bodies: FreeBodies, number: int, frames: list[Floats], rule: PlateRule) -> list[Limit]:
    """The worst of each mode, for a part of a solved connection."""
    part, places = bodies.diagram.connection.parts[number], bodies.diagram.places[number]
    points, loads = bodies.on(number)
    found: list[Limit] = []
    for frame in frames if loads.any() else ():
        geometry = cuts_of(part, frame)
        x, (checked, in_place, edgewise) = geometry.x, _stations(part, geometry, places, points)
        guessed = any(place.guessed for place in places)
        lever = np.minimum(x, full_section(part, geometry)) if guessed else x
        force, moment = geometry.resultants(points, loads, lever)
        by_wall = {k: _from_rivets(bodies, part, k, geometry, places) for k in geometry.walls}
        passed = np.minimum(np.abs(sum(by_wall.values())), np.abs(force[:, 0]))
        moment[:, 0] *= ~in_place
        bends_flat = ~edgewise & ~_in_pulled_flange(bodies, part, geometry)
        cuts = Cuts(part, geometry, force, moment, passed, checked, bends_flat)
        found += [*part_cuts.limits(cuts, rule), *_lagging(cuts, by_wall, rule)]
        found += _on_one_line(cuts, places, rule)
    return worst_of_each(found)


def _stations(
    part: Part, geometry: PartCuts, places: Sequence[Place], points: Floats
) -> tuple[Flags, Flags, Flags]:
    """The cuts to check; those through a place; and those that meet one at a strip's edge.

    A place's load is spread as on a beam's section. That says too little of a cut through its
    last fifth, of the torque on any cut through it, and of bending at the end of a strip.
    """
    way, sections = geometry.frame[0], geometry.sections
    checked = geometry.within(np.vstack([points, *(p.outline for p in places)]), 2 * BESIDE)
    in_place, edgewise = np.zeros((2, len(checked)), dtype=bool)
    # Between these, more forces lie on either side of a cut.
    first = min(
        float((part.rivets @ way).min()), *((p.outline @ way).max() for p in places), np.inf
    )
    last = max(
        float((part.rivets @ way).max()), *((p.outline @ way).min() for p in places), -np.inf
    )
    for place in places:
        pad = 0 if place.is_face else _ROUND_A_POINT * part.walls[0].plate.thickness
        within = geometry.within(place.outline, pad)
        before = geometry.before(place.points, place.weights[:, None])[:, 0] / place.weights.sum()
        outside = np.where(geometry.x < first, before, np.where(geometry.x > last, 1 - before, 1))
        span = np.ptp(place.outline @ way)
        enough = (span > pad) & (outside >= _ENOUGH_OF_A_PLACE)
        checked &= ~within | (geometry.net.removed > 0) | enough
        in_place |= within
        normal = place.normal
        if normal is not None and span < np.ptp(part.body.shell.corners @ normal):
            edgewise |= within & (sections.thin @ np.abs(geometry.frame[1:] @ normal) < 0.5)
    return checked & (sections.area > 1e-6), in_place, edgewise


def worst_of_each(found: list[Limit]) -> list[Limit]:
    worst: dict[str, Limit] = {}
    for limit in sorted(found, key=lambda limit: float(f"{limit.factor:.9g}")):
        worst.setdefault(limit.mode, limit)
    return list(worst.values())


def full_section(part: Part, geometry: PartCuts) -> float:
    """Where a member has the section that it runs on with. Its bending beyond is not known."""
    x, area = geometry.x, geometry.sections.area
    last_rivet = float((part.rivets @ geometry.frame[0]).max())
    smaller = (x > last_rivet) & (area < area[x > last_rivet].max(initial=0) * (1 - 1e-3))
    growing = smaller & (np.cumsum((x > last_rivet) & ~smaller) == 0)
    return float(x[growing].max(initial=last_rivet + 2 * BESIDE))


def _in_pulled_flange(bodies: FreeBodies, part: Part, geometry: PartCuts) -> Flags:
    """Between its rivets and its leg a wall is checked with prying, which a cut does not see."""
    found = np.zeros(len(geometry.x), dtype=bool)
    for k, cut in geometry.walls.items():
        if part.walls[k].plate.legs and bodies.is_pulled(part.walls[k]):
            found |= geometry.sections.thin.any(axis=1) & (cut.area > geometry.sections.area / 2)
    return found


def _from_rivets(
    bodies: FreeBodies, part: Part, k: int, geometry: PartCuts, places: Sequence[Place]
) -> Floats:
    """The pull that one wall's rivets send across each cut, on its way to the part's places."""
    wall, way = part.walls[k], geometry.frame[0]
    pushes = bodies.pushes(wall) @ way
    before = -geometry.before(wall.bores.middle[: len(pushes)], pushes[:, None])[:, 0]
    after = before + pushes.sum()
    ends = np.concatenate([[], *(place.outline @ way for place in places)])
    ahead, behind = geometry.x < ends.max(initial=-np.inf), geometry.x > ends.min(initial=np.inf)
    takes_before = np.where(ahead == behind, (np.abs(before) > np.abs(after)) == ahead, ahead)
    pull = np.where(takes_before, before, after)
    return np.asarray(pull * (np.abs(pull) > 1e-7 * norm(bodies.pushes(wall)).sum()))


def _lagging(cuts: Cuts, by_wall: dict[int, Floats], rule: PlateRule) -> Iterator[Limit]:
    """Each wall, with its share of the material that the rivets reach only through shear."""
    geometry, walls = cuts.geometry, cuts.geometry.walls
    if not walls or not any(wall.plate.legs for wall in cuts.part.walls):
        return
    sections, left = geometry.sections, cuts.remaining
    riveted = sum(wall.area for wall in walls.values())
    rest = np.maximum(sections.area - riveted, 1e-12)
    idle = np.maximum(geometry.net.removed - sum(wall.removed for wall in walls.values()), 0)
    moment = sum(wall.area[:, None] * wall.centroid for wall in walls.values())
    middle = (sections.area[:, None] * sections.centroid - moment) / rest[:, None]
    for k, wall in walls.items():
        # Between two parallel walls, each reaches half-way.
        facing = sum(abs(wall.normal @ other.normal) > 0.99 for other in walls.values())
        offset = np.abs((middle - wall.centroid) @ wall.normal) / min(facing, 2)
        pull, rows = by_wall[k], cuts.checked & (wall.removed > 0)
        for mode, removed, demand, stress in (
            ("net_section", wall.removed, np.maximum(pull, 0), rule.net),
            ("gross_section", 0, np.abs(pull), rule.gross),
        ):
            own = given("A1", np.maximum(wall.area - removed, 1e-9) * left, "area")
            legs = given("A2", np.maximum(rest - idle, 0) * left / len(walls), "area")
            share = leg_share(own, legs, length("x2", offset), length("L", wall.length))
            area = named("A", own + legs * share, "area")
            usage = demand * rows / area.value
            if usage.any():
                worst = int(usage.argmax())
                formulas = Comparison(load("F", demand), area * stress, (worst,))
                clause = tr("{source}, with shear lag", source=rule.source(mode))
                yield cuts.limit(worst, formulas, mode, clause)


def _on_one_line(cuts: Cuts, places: Sequence[Place], rule: PlateRule) -> list[Limit]:
    """A tie that ends here, held by one leg on a single line of rivets."""
    part, geometry = cuts.part, cuts.geometry
    wall, cut, way = part.walls[0], geometry.walls.get(0), geometry.frame[0]
    if "one_leg" not in rule.sources or len(part.walls) > 1 or not cut or not places:
        return []
    local, hole = wall.rivets @ geometry.frame.T, float(wall.bores.diameter[: len(wall.rows)].max())
    x = np.concatenate([place.outline @ way for place in places])
    pull = np.maximum(cuts.force[:, 0], 0) * (cut.removed > 0)
    k = int(pull.argmax())
    legs = geometry.sections.area[k] - cut.area[k]
    is_end = x.min() > local[:, 0].max() or x.max() < local[:, 0].min()
    if not (is_end and pull[k] and legs > 1e-3 and len(levels(local[:, 1], hole / 2)[0]) == 1):
        return []
    thickness = wall.plate.thickness
    toe = cut.area[k] / thickness / 2 - abs(local[0, 1] - cut.centroid[k, 0])
    areas = np.array([cut.area[k], cut.removed[k], legs, 2 * (toe - hole / 2) * thickness])
    resistance = on_one_line(local[:, 0], hole, areas * cuts.remaining, rule)
    formulas = Comparison(load("F", pull[k]), resistance)
    return [cuts.limit(k, formulas, "net_section", rule.source("one_leg"))]
