"""From the user's solids to the core's `Assembly`."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..core.errors import GeometryError
from ..core.geometry.arrays import Floats, Ints, close_pairs, components
from ..core.geometry.plane import Boundary, norm, unit
from ..core.geometry.surface import Cylinder, Plane, Surface
from ..core.model.defects import CONTACT
from ..core.model.joint import Assembly, Stacks
from ..core.model.plate import Holes, Plate
from ..core.results.records import NOTE, Finding
from ..core.words import text
from ..core.words.language import tr
from . import near_misses
from .bodies import body_of
from .flat_walls import flat_plates
from .holes import Hole
from .parts import Piece
from .refusals import no_joint, refuse_overlap
from .shell_walls import cylinder_through, shell_plates
from .stacking import Stack, Stacking, Wall, connected, in_reading_order, is_fastener, stack_holes


def joints_among(pieces: Sequence[Piece]) -> tuple[Stacking, list[list[Stack]]]:
    """The stacks of each plane in which the parts meet, the fullest first. Fasteners aside."""
    stacking = stack_holes([piece.solid for piece in pieces])
    if stacking.overlapping:
        pair = max(stacking.overlapping, key=lambda pair: pair.distance)
        raise refuse_overlap(
            pieces[pair.solids[0]].name, pieces[pair.solids[1]].name, pair.distance
        )
    joints = connected(stacking.stacks)
    if not joints:
        raise no_joint(pieces, stacking)
    riveted = {k for stack in stacking.stacks for k in stack.solids}
    for index, piece in enumerate(pieces):
        if index not in riveted and is_fastener(piece.solid, stacking.stacks):
            stacking.hardware.add(index)
    wanted = set(range(len(pieces))) - stacking.hardware
    if wanted - riveted:
        raise no_joint(pieces, stacking, sorted(wanted - riveted))
    links = np.array([(s.solids[0], k) for s in stacking.stacks for k in s.solids], dtype=np.intp)
    apart = [group for group in components(len(pieces), *links.T) if wanted & set(group.tolist())]
    if len(apart) > 1:
        raise GeometryError(
            tr(
                '{names} form {count} separate joints. Select the plates of one, or let "Find '
                'joints" list them.',
                names=text.names(pieces[k].name for k in sorted(wanted)),
                count=len(apart),
            )
        )
    to_local = np.linalg.inv(pieces[min(wanted)].matrix)
    return stacking, [
        in_reading_order(joint, to_local) for joint in sorted(joints, key=len, reverse=True)
    ]


def own_sense(direction: Floats, piece: Piece) -> Floats:
    """The direction or its opposite: whichever is positive in the piece's own coordinates."""
    local = np.linalg.solve(piece.matrix[:3, :3], direction)
    return direction if local[np.argmax(np.abs(local).round(6))] > 0 else -direction


def read_assembly(
    pieces: Sequence[Piece], stacking: Stacking, stacks: Sequence[Stack], ids: Ints, counted: Ints
) -> Assembly:
    """`stacks` lie in one plane. Those not `counted` stay as idle holes."""
    surface = _surface(pieces, stacks)
    plates, table = _plates_and_stacks(pieces, stacks, surface, ids)
    refuse_overlapping(plates)

    misses = near_misses.NearMisses(surface)
    near_misses.out_of_line(
        misses, stacking.out_of_line, pieces, {h for s in stacks for h in s.holes}
    )
    near_misses.broken_holes(misses, plates, pieces)
    keep = np.isin(np.arange(len(stacks)), counted)
    for index, plate in enumerate(plates):
        rows = np.flatnonzero(keep & ~table.through[:, index])
        centres, bores = table.position[rows], table.bore[rows]
        under = near_misses.covering(
            plate, centres, table.underside[rows], table.topside[rows], bores
        )
        spoiled = near_misses.report_cover(misses, "blocked", plate, centres[under], bores[under])
        keep[rows[under][spoiled]] = False
    near_misses.lone_holes(misses, [_without(plate, table, k) for k, plate in enumerate(plates)])
    findings = misses.findings()
    if not keep.any():
        raise GeometryError(" ".join([tr("No hole can take a rivet."), *map(str, findings)]))
    if stacking.hardware:
        names = text.names(pieces[k].name for k in sorted(stacking.hardware))
        findings.append(
            Finding("hardware", NOTE, tr("Taken as fasteners and left out: {names}.", names=names))
        )

    table = Stacks(**{name: getattr(table, name)[keep] for name in Stacks.__dataclass_fields__})
    plates = [_without(plate, table, index) for index, plate in enumerate(plates)]
    return Assembly(tuple(plates), table, surface, tuple(findings))


def _without(plate: Plate, table: Stacks, index: int) -> Plate:
    """The plate, with the holes of these stacks no longer among its idle ones."""
    centres = table.centre[table.through[:, index], index]
    idle = np.ones(len(plate.idle), dtype=bool)
    idle[close_pairs(plate.idle.centre, centres, 1e-3)[0]] = False
    return replace(plate, idle=Holes(*(column[idle] for column in vars(plate.idle).values())))


def refuse_overlapping(plates: Sequence[Plate]) -> None:
    for index, first in enumerate(plates):
        for second in plates[:index]:
            for one in first.layers or first.slices[:1]:
                for two in second.layers or second.slices[:1]:
                    depth = min(one.top, two.top) - max(one.bottom, two.bottom)
                    # Slices of a curved face only approximate it.
                    slack = first.thickness / 2 if first.layers or second.layers else 2 * CONTACT
                    if (
                        first.part != second.part
                        and depth > CONTACT
                        and Boundary.of(one.loops).overlaps(Boundary.of(two.loops), slack)
                    ):
                        raise refuse_overlap(second.name, first.name)


def _surface(pieces: Sequence[Piece], stacks: Sequence[Stack]) -> Surface:
    members = [
        (pieces[k], hole)
        for stack in stacks
        for k, hole in zip(stack.solids, stack.holes, strict=True)
    ]
    for piece, hole in members:
        if hole.unreadable:
            raise GeometryError(
                tr(
                    'The wall of "{piece}" round the hole at {place} {fault}. Rivet reads '
                    "flat walls and cylindrical shells: model this seam as one of those.",
                    piece=piece.name,
                    place=text.point(hole.middle),
                    fault=tr(hole.unreadable),
                )
            )
    first = pieces[min(k for stack in stacks for k in stack.solids)]
    skins = [hole.skins[1] for _, hole in members if hole.skins]
    if not skins:
        return Plane.through(stacks[0].position, own_sense(stacks[0].axis, first))
    if len(skins) < len(members):
        flat, curved = (
            next(p.name for p, hole in members if bool(hole.skins) is kind)
            for kind in (False, True)
        )
        raise GeometryError(
            tr(
                '"{flat}" is flat and "{curved}" is curved, so they touch only along a line. '
                "Shape one to the other.",
                flat=flat,
                curved=curved,
            )
        )
    middles = np.array([hole.middle for _, hole in members])
    # The innermost wall's middle gives the shortest, and so the safe, distances round the shell.
    radius = float(norm(np.cross(middles - skins[0].point, skins[0].axis)).min())
    positions = np.array([stack.position for stack in stacks])
    return cylinder_through(skins[0], positions, radius, own_sense(unit(skins[0].axis), first))


def _plates_and_stacks(
    pieces: Sequence[Piece], stacks: Sequence[Stack], surface: Surface, ids: Ints
) -> tuple[list[Plate], Stacks]:
    by_wall: dict[Wall, list[tuple[int, Hole]]] = defaultdict(list)
    for row, stack in enumerate(stacks):
        for wall, hole in zip(stack.walls, stack.holes, strict=True):
            by_wall[wall].append((row, hole))
    plates, columns = [], []
    for (part, _), members in sorted(by_wall.items(), key=lambda entry: entry[0]):
        piece, holes = pieces[part], [hole for _, hole in members]
        local = surface.to_local(np.array([hole.middle for hole in holes]))
        sizes = np.array(
            [(h.diameter, h.depth, h.recess, h.depth - h.bearing_loss, h.cut_area) for h in holes]
        )
        bottom = local[:, 2] - sizes[:, 1] / 2
        heights = float(bottom.min()), float((bottom + sizes[:, 1]).max())
        if isinstance(surface, Cylinder):
            skins = [hole.skins[1] for hole in holes if hole.skins]
            # A rolled sheet climbs along its lap without getting thicker.
            heights = heights[0], heights[0] + float(sizes[:, 1].min())
            riveted = {hole for stack in stacks for hole in stack.holes}
            walls = shell_plates(
                piece.name, piece.solid, skins, surface, heights, local[:, :2], riveted
            )
        else:
            assert isinstance(surface, Plane)
            walls = flat_plates(piece.name, piece.solid, surface, *heights)
        placed = 0
        for plate in walls:
            mine = np.flatnonzero(Boundary.of([plate.outline]).contains(local[:, :2]))
            placed += len(mine)
            if len(mine):
                rows = np.array([members[k][0] for k in mine])
                columns.append(
                    (rows, np.column_stack([local[mine, :2], bottom[mine], sizes[mine]]))
                )
                thinnest = float(sizes[mine, 1].min())
                plates.append(owned_by(replace(plate, thinnest=thinnest), piece, part))
        if placed < len(holes):
            raise GeometryError(
                tr(
                    'Some holes of "{piece}" lie outside the wall that Rivet found round the '
                    "others. Check the holes of each wall as a joint of their own.",
                    piece=piece.name,
                )
            )
    table = np.zeros((len(stacks), len(plates), 8))
    for index, (rows, values) in enumerate(columns):
        table[rows, index] = values
    bottom, hole, thickness, recess, bearing, cut_area = np.moveaxis(table[..., 2:], -1, 0)
    state = np.zeros(len(stacks), dtype=np.intp)
    return numbered(plates), Stacks(
        ids, table[..., :2], hole, bottom, thickness, recess, bearing, cut_area, state
    )


def owned_by(plate: Plate, piece: Piece, part: int) -> Plate:
    return replace(
        plate,
        part=part,
        part_name=piece.name,
        body=body_of(piece.solid),
        material=piece.material,
        material_name=piece.material_name,
    )


def numbered(plates: list[Plate]) -> list[Plate]:
    """Tells apart the walls of a fork, or the two ends of a sheet that laps itself."""
    walls, seen = Counter(plate.part for plate in plates), Counter[int]()
    named = []
    for plate in plates:
        seen[plate.part] += 1
        if walls[plate.part] > 1:
            name = tr("{plate}, wall {seen}", plate=plate.name, seen=seen[plate.part])
            plate = replace(plate, name=name, legs_work=False)
        named.append(plate)
    return named
