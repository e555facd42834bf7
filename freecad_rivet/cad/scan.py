"""Finds every group of touching parts that share holes."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import Part
from FreeCAD import DocumentObject

from ..core.geometry.arrays import components
from ..core.geometry.plane import norm
from ..core.model.defects import CONTACT
from ..core.progress import tick
from ..core.results.records import Point
from ..core.words import text
from ..core.words.language import mark, tr
from ..core.words.units import MM
from .curves import to_matrix
from .holes import Hole, Solid
from .nodes import gathered
from .parts import distinct_names, fault_of, read_solid
from .sources import Argument, Source, original_of
from .stacking import Pair, Stack, Wall, connected, stack_holes
from .tree import each_solid, leaves

_LONGEST_GRIP = 6.5  # diameters; the most that even a press can rivet


@dataclass(frozen=True)
class HoleStack:
    position: Point
    plates: tuple[str, ...]
    thicknesses: tuple[MM, ...]
    holes: tuple[MM, ...]


@dataclass(frozen=True)
class Candidate:
    plates: list[Argument] = field(repr=False)  # ready for make_joint
    labels: list[str]
    stacks: list[HoleStack] = field(repr=False)

    def __str__(self) -> str:
        return tr(
            "{labels}: {count} shared hole(s)",
            labels=text.listing(self.labels),
            count=len(self.stacks),
        )


class Candidates(list[Candidate]):
    """The joints found. `skipped` says what was passed over, and `solids` how many were read."""

    def __init__(self) -> None:
        super().__init__()
        self.skipped: list[str] = []
        self.solids = 0


def scan(tops: Sequence[Source]) -> Candidates:
    found = Candidates()
    sources, solids = _read_all(tops, found.skipped)
    found.solids = len(solids)
    names = distinct_names(sources)
    stacking = stack_holes(solids)
    stacks = []
    for stack in stacking.stacks:
        faults = [
            (k, hole.unreadable)
            for k, hole in zip(stack.solids, stack.holes, strict=True)
            if hole.unreadable
        ]
        found.skipped += [
            tr('The wall of "{plate}" round its holes {fault}.', plate=names[k], fault=tr(fault))
            for k, fault in faults
        ]
        if stack.grip > _LONGEST_GRIP * stack.bore:
            found.skipped.append(
                tr(
                    "{names} share a hole {grip:.1f} diameters long: a pin's, too long for a "
                    "rivet.",
                    names=text.names(dict.fromkeys(names[k] for k in stack.solids)),
                    grip=stack.grip / stack.bore,
                )
            )
        elif not faults:
            stacks.append(stack)
    joints = [joint for plane in connected(stacks) for joint in _separate(plane, solids)]
    joints = gathered(joints, solids)
    joints.sort(key=len, reverse=True)  # a knob on one screw is the least likely to be wanted
    members = [sorted({k for stack in joint for k in stack.solids}) for joint in joints]
    together = defaultdict(set)
    for number, group in enumerate(members):
        for k in group:
            together[k].add(number)
    for joint, group in zip(joints, members, strict=True):
        plates = [sources[k].as_argument() for k in group]
        if len(set.intersection(*(together[k] for k in group))) > 1:  # they also meet elsewhere
            k = joint[0].solids[0]
            plates[group.index(k)] = _by_hole_face(sources[k], joint[0])
        found.append(
            Candidate(plates, [names[k] for k in group], [_hole_stack(s, names) for s in joint])
        )
    found.skipped += _pair_notes(
        stacking.overlapping, names, mark("{names} overlap by {distance} and are not a joint.")
    )
    unjoined = [
        p for p in stacking.out_of_line if not together[p.solids[0]] & together[p.solids[1]]
    ]
    found.skipped += _pair_notes(
        unjoined, names, mark("{names} have holes {distance} out of line, and share none.")
    )
    found.skipped = list(dict.fromkeys(found.skipped))
    return found


def _read_all(tops: Sequence[Source], skipped: list[str]) -> tuple[list[Source], list[Solid]]:
    objects = list(dict.fromkeys(leaf for top in tops for leaf in leaves(top)))
    replaced = {original for leaf in objects if (original := original_of(leaf.object))}
    sources, solids = [], []
    placed: dict[tuple[object, ...], list[Part.Shape]] = defaultdict(list)
    for done, leaf in enumerate(objects):
        tick(done, len(objects))
        try:
            shapes = each_solid(leaf)
        except (Part.OCCError, RuntimeError) as error:
            skipped.append(
                tr('"{leaf}" is corrupt ({error}), and was skipped.', leaf=leaf.label, error=error)
            )
            continue
        for source, shape in shapes:
            # An original and its link may lie in one place: they are one part, not a clash.
            twins = placed[
                to_matrix(shape.Placement.toMatrix()).round(6).tobytes(),
                round(shape.BoundBox.DiagonalLength, 3),
                round(shape.BoundBox.XMin + shape.BoundBox.YMin + shape.BoundBox.ZMin, 3),
            ]
            if source in replaced or any(shape.isPartner(twin) for twin in twins):
                continue
            twins.append(shape)
            solid = read_solid(shape)
            if fault := fault_of(solid):
                skipped.append(
                    tr('"{source}" {fault}, and was skipped.', source=source.label, fault=fault)
                )
            else:
                sources.append(source)
                solids.append(solid)
    return sources, solids


def _separate(stacks: list[Stack], solids: Sequence[Solid]) -> list[list[Stack]]:
    """Splits the stacks of one plane: two brackets on a base are two joints, but a butt is one."""
    by_walls: dict[frozenset[Wall], list[Stack]] = defaultdict(list)
    for stack in stacks:
        by_walls[frozenset(stack.walls)].append(stack)
    groups = list(by_walls)
    by_wall = defaultdict(list)
    for index, walls in enumerate(groups):
        for wall in walls:
            by_wall[wall].append(index)
    positions = [np.array([stack.position for stack in by_walls[walls]]) for walls in groups]
    boxes = np.array([(points.min(axis=0), points.max(axis=0)) for points in positions])
    firsts = [by_walls[walls][0] for walls in groups]
    links = []
    for a, walls in enumerate(groups):
        others = np.unique([b for wall in walls for b in by_wall[wall]])
        gaps = np.maximum(boxes[others, 0] - boxes[a, 1], boxes[a, 0] - boxes[others, 1])
        apart = norm(np.maximum(gaps, 0))
        for b, distance in zip(others.tolist(), apart.tolist(), strict=True):
            if a < b and (
                len(walls & groups[b]) > 1
                or (distance < 40 * firsts[a].bore and _abut(firsts[a], firsts[b], solids))
            ):
                links.append((a, b))
    sets = components(len(groups), *np.array(links, dtype=np.intp).reshape(-1, 2).T)
    return [[stack for index in members for stack in by_walls[groups[index]]] for members in sets]


def _abut(first: Stack, second: Stack, solids: Sequence[Solid]) -> bool:
    """Whether two stacks under one cover pass through plates that meet edge to edge."""
    cover = next(wall for wall in first.walls if wall in second.walls)
    sides = []
    for stack in (first, second):
        own = stack.holes[stack.walls.index(cover)]
        members = zip(stack.solids, stack.walls, stack.holes, strict=True)
        sides.append([(k, _side(own, hole, first)) for k, wall, hole in members if wall != cover])
    widest = max(2 * first.bore, CONTACT)
    return any(
        side == other_side and k != j and _distance(solids[k], solids[j], widest) <= widest
        for k, side in sides[0]
        for j, other_side in sides[1]
    )


def _side(cover: Hole, hole: Hole, reference: Stack) -> bool:
    way = reference.axis
    if cover.skins:
        skin = cover.skins[1]
        way = np.cross(skin.axis, np.cross(cover.middle - skin.point, skin.axis))
    return bool((hole.middle - cover.middle) @ way > 0)


def _distance(first: Solid, second: Solid, enough: float) -> float:
    """Between the solids' edge faces, which spares the search their many holes."""
    box = first.shape.BoundBox
    box.enlarge(enough)
    if not box.intersect(second.shape.BoundBox):
        return np.inf
    rims = []
    for solid in (first, second):
        bores = {patch for hole in solid.holes for patch in hole.patches}
        rims.append(Part.makeCompound([p.face.OuterWire for p in solid.patches if p not in bores]))
    return float(rims[0].distToShape(rims[1])[0])


def _by_hole_face(source: Source, stack: Stack) -> tuple[DocumentObject, str]:
    """The plate, named by the face of one hole, which tells `make_joint` the plane."""
    wanted = stack.holes[0].patches[0].face.CenterOfMass
    faces = source.shape().Faces
    area = stack.holes[0].patches[0].face.Area
    index = min(
        range(len(faces)),
        key=lambda k: (faces[k].CenterOfMass - wanted).Length + abs(faces[k].Area - area),
    )
    return source.root, f"{source.path}Face{index + 1}"


def _hole_stack(stack: Stack, names: Sequence[str]) -> HoleStack:
    return HoleStack(
        Point(*stack.position.tolist()),
        tuple(names[k] for k in stack.solids),
        tuple(round(hole.depth, 6) for hole in stack.holes),
        tuple(round(hole.diameter, 6) for hole in stack.holes),
    )


def _pair_notes(pairs: Sequence[Pair], names: Sequence[str], template: str) -> list[str]:
    worst: dict[tuple[int, int], float] = {}
    for pair in pairs:
        worst[pair.solids] = max(worst.get(pair.solids, 0), pair.distance)
    return [
        tr(template, names=text.names(names[k] for k in solids), distance=text.length(distance))
        for solids, distance in worst.items()
    ]
