"""Reads undrilled parts: finds the faces on which they touch, and the walls behind those."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations_with_replacement

import numpy as np
import Part

from ..core.errors import GeometryError
from ..core.geometry.arrays import Floats
from ..core.geometry.plane import Boundary, norm, signed_area, unit
from ..core.geometry.surface import Plane
from ..core.layout.site import WIDEST_GAP, Site, grid
from ..core.model.plate import Plate
from ..core.words.language import tr
from .curves import flat_chain, loops_of, nest, to_array, to_vector
from .flat_walls import flat_plates
from .holes import Solid
from .parts import Piece
from .patches import CYLINDER, FLAT, Patch
from .reading import numbered, own_sense, owned_by, refuse_overlapping
from .refusals import misplacement
from .shell_walls import cylinder_through, shell_plates

_GOLDEN = 0.618034  # steps by it spread samples over a grid without lining up


@dataclass(frozen=True, eq=False)
class _Contact:
    parts: tuple[int, int]
    faces: tuple[Patch, Patch]
    points: Floats  # spread over where the faces meet
    area: float


def read_sites(pieces: Sequence[Piece], every_plane: bool) -> list[Site]:
    """The one surface in which all the parts meet; failing that or if asked, every flat one."""
    contacts = sorted(_contacts(pieces), key=lambda contact: -round(contact.area, 3))
    chosen = _one_surface(contacts, len(pieces))
    is_flat = bool(chosen) and chosen[0].faces[0].kind == FLAT
    is_whole = len({part for contact in chosen for part in contact.parts}) == len(pieces)
    if is_flat and is_whole and len(pieces) > 2 and not every_plane:
        is_whole = all(_is_between_walls(contact, pieces) for contact in chosen)
    if is_flat and (every_plane or not is_whole):
        flat = (contact for contact in contacts if contact.faces[0].kind == FLAT)
        families = _parallel([contact for contact in flat if _is_between_walls(contact, pieces)])
    else:
        families = [chosen]
    chosen = [contact for family in families for contact in family]
    for index, piece in enumerate(pieces):
        if not any(index in contact.parts for contact in chosen):
            others = [other for other in pieces if other is not piece]
            raise (misplacement(piece, others) if others else None) or GeometryError(
                tr(
                    '"{piece}" lies face to face with no other plate, on a plane or a cylinder, '
                    "so there is nowhere to rivet. Select at least two plates that overlap.",
                    piece=piece.name,
                )
            )
    read = _flat_site if chosen[0].faces[0].kind == FLAT else _shell_site
    sites = []
    for site in (read(pieces, family) for family in families):
        refuse_overlapping(site.plates)
        sites += [site] if site.surface.is_curved else site.apart()
    return [replace(site, plates=tuple(numbered(list(site.plates)))) for site in sites]


def _is_between_walls(contact: _Contact, pieces: Sequence[Piece]) -> bool:
    """Ends that butt, and edges that touch, are deeper than they are wide."""
    centred = contact.points - contact.points.mean(axis=0)
    across = np.linalg.svd(centred, full_matrices=False)[2][1] if len(centred) > 2 else np.zeros(3)
    width = float(np.ptp(centred @ across))
    pairs = zip(contact.parts, contact.faces, strict=True)
    return all(
        _thickness(pieces[k].solid, face, contact.points, np.inf) < width for k, face in pairs
    )


def _parallel(contacts: list[_Contact]) -> list[list[_Contact]]:
    families: list[list[_Contact]] = []
    for contact in contacts:
        alike = (one for one in families if contact.faces[0].faces_along(one[0].faces[0].axis))
        if (family := next(alike, None)) is None:
            families.append(family := [])
        family.append(contact)
    return families


def touch(one: Piece, other: Piece) -> bool:
    """Whether two parts lie face to face."""
    return any(contact.parts == (0, 1) for contact in _contacts([one, other]))


def _contacts(pieces: Sequence[Piece]) -> Iterator[_Contact]:
    flats = [[p for p in piece.solid.patches if p.kind == FLAT] for piece in pieces]
    rounds = [_skins(piece.solid) for piece in pieces]
    for a, b in combinations_with_replacement(range(len(pieces)), 2):
        if a != b and flats[a] and flats[b]:
            normals = [np.array([patch.axis for patch in flats[k]]) for k in (a, b)]
            points = [np.array([patch.point for patch in flats[k]]) for k in (a, b)]
            gap = normals[0] @ points[1].T - (normals[0] * points[0]).sum(axis=1)[:, None]
            facing = (normals[0] @ normals[1].T < -1 + 1e-6) & (gap > -0.02) & (gap <= WIDEST_GAP)
            for i, j in zip(*np.nonzero(facing), strict=True):
                yield from _flat_contact((a, b), flats[a][i], flats[b][j])
        for one in rounds[a]:
            for two in rounds[b]:
                outer, inner = (two, one) if one.hollow else (one, two)
                gap = inner.most_radius - outer.most_radius
                if (
                    one.hollow != two.hollow
                    and (a != b or two.hollow)
                    and -0.02 < gap <= WIDEST_GAP
                    and _coaxial(one, two)
                ):
                    yield from _round_contact((a, b), one, two, gap)


def _skins(solid: Solid) -> list[Patch]:
    """Cylinders too wide to be holes, fillets or the bends of sheet metal."""
    rounds = [patch for patch in solid.patches if patch.kind == CYLINDER and patch.most_radius > 10]
    return [
        patch
        for patch in rounds
        if (other := _other_skin(patch, rounds))
        and patch.most_radius > 4 * abs(other.most_radius - patch.most_radius)
    ]


def _other_skin(skin: Patch, rounds: Sequence[Patch]) -> Patch | None:
    behind = [
        patch
        for patch in rounds
        if patch.hollow != skin.hollow
        and (patch.most_radius > skin.most_radius) == skin.hollow
        and _coaxial(patch, skin)
    ]
    return min(behind, key=lambda patch: abs(patch.most_radius - skin.most_radius), default=None)


def _coaxial(one: Patch, two: Patch) -> bool:
    return one.runs_along(two.axis) and bool(norm(np.cross(two.point - one.point, one.axis)) < 0.05)


def _flat_contact(parts: tuple[int, int], one: Patch, two: Patch) -> Iterator[_Contact]:
    plane = Plane.through(one.point, one.axis)
    outlines = []
    for patch in (one, two):
        loops, _ = flat_chain(plane, patch.face.OuterWire.Edges, 0.05)
        outlines += [outline for outline, _ in nest(loops)[:1]]
    if len(outlines) < 2:
        return
    # Sampled in a frame along the smaller face's longest side, so that a slim overlap is not
    # missed.
    small = min(outlines, key=signed_area)
    sides = np.roll(small, -1, axis=0) - small
    along = unit(sides[np.argmax(norm(sides).round(6))])
    frame = np.array([along, (-along[1], along[0])]).T
    low = np.max([(outline @ frame).min(axis=0) for outline in outlines], axis=0)
    high = np.min([(outline @ frame).max(axis=0) for outline in outlines], axis=0)
    if (high - low).min() > 0.5:
        points = grid(low, high, (np.arange(16) + 0.5) / 16) @ frame.T
        first, second = (Boundary.of([outline]).contains(points) for outline in outlines)
        if (inside := first & second).any():
            area = float(np.prod(high - low) * inside.mean())
            yield _Contact(parts, (one, two), plane.to_global(points[inside], 0.0), area)


def _round_contact(
    parts: tuple[int, int], one: Patch, two: Patch, gap: float
) -> Iterator[_Contact]:
    found = []
    for mine, other in ((one, two), (two, one)):
        edges = mine.face.OuterWire.Edges
        for point in (p for edge in edges if not edge.Degenerated for p in edge.discretize(25)):
            if other.face.isInside(point, abs(gap) + 0.05, True):
                found.append(point)
    points = to_array(found)
    if len(points) > 3:
        length = float(np.ptp(points @ one.axis))
        breadth = float(norm(np.ptp(np.cross(points, one.axis), axis=0)))
        if min(length, breadth) > 0.5 + 2 * abs(gap):
            yield _Contact(parts, (one, two), points, float(length * breadth))


def _one_surface(contacts: list[_Contact], count: int) -> list[_Contact]:
    """The largest contact, and those that continue its stack: parallel and on the same walls."""
    best: list[_Contact] = []
    for seed in contacts[:6]:
        chosen, parts = [seed], set(seed.parts)
        for _ in range(count):
            for contact in contacts:
                adjoins = contact not in chosen and parts & set(contact.parts)
                if adjoins and _continues(contact, chosen):
                    chosen.append(contact)
                    parts |= set(contact.parts)
        if len(parts) == count:
            return chosen
        best = best or chosen
    return best


def _continues(contact: _Contact, chosen: list[_Contact]) -> bool:
    face, first = contact.faces[0], chosen[0].faces[0]
    if face.kind != first.kind:
        return False
    if face.kind == CYLINDER:
        return _coaxial(face, first)
    if not face.faces_along(first.axis):
        return False
    # Two channels, one inside the other, touch in a second plane: that is another joint.
    level = float(face.point @ first.axis)
    return all(
        set(other.parts) != set(contact.parts)
        or abs(other.faces[0].point @ first.axis - level) < WIDEST_GAP
        or _flanks(contact, other)
        for other in chosen
    )


def _flanks(one: _Contact, two: _Contact) -> bool:
    """Whether the two lie over each other a plate apart, as in a fork."""
    apart = one.points.mean(axis=0) - two.points.mean(axis=0)
    return bool(norm(apart) < 0.5 * np.sqrt(min(one.area, two.area)))


def _flat_site(pieces: Sequence[Piece], contacts: list[_Contact]) -> Site:
    plane = Plane.through(
        contacts[0].points.mean(axis=0), own_sense(contacts[0].faces[0].axis, pieces[0])
    )
    plates: list[Plate] = []
    for part, piece in enumerate(pieces):
        for contact in contacts:
            if part not in contact.parts:
                continue
            face = contact.faces[contact.parts.index(part)]
            level = float(plane.to_local(face.point)[2])
            flat = plane.to_local(contact.points)[:, :2]
            if any(
                p.part == part
                and p.bottom - 0.01 < level < p.top + 0.01
                and p.edges.contains(flat).any()
                for p in plates
            ):
                continue
            thickness = _thickness(piece.solid, face, contact.points)
            heights = sorted([level, level - float(face.axis @ plane.axes[2]) * thickness])
            walls = flat_plates(piece.name, piece.solid, plane, *heights)
            plates += [
                owned_by(wall, piece, part) for wall in walls if wall.edges.contains(flat).any()
            ]
    return Site(tuple(plates), plane)


def _thickness(solid: Solid, face: Patch, points: Floats, otherwise: float = 0) -> float:
    """Of the wall behind a face: its thickest part there, ribs and legs aside."""
    backs = [p for p in solid.patches if p.kind == FLAT and p.axis @ face.axis < -0.97]
    if len(backs) == 1 and backs[0].faces_along(face.axis):
        return float((face.point - backs[0].point) @ face.axis)
    reach, depths = solid.shape.BoundBox.DiagonalLength, []
    for point in points[(np.arange(1, 14) * _GOLDEN % 1 * len(points)).astype(int)]:
        point = point - face.axis * ((point - face.point) @ face.axis)
        probe = Part.makeLine(to_vector(point + face.axis), to_vector(point - reach * face.axis))
        for edge in probe.common(solid.shape).Edges:
            ends = np.sort((point - to_array(v.Point for v in edge.Vertexes)) @ face.axis)
            depths += [round(float(ends[1]), 6)] if abs(ends[0]) < 0.01 else []
    if not depths and otherwise:
        return otherwise
    if not depths:
        raise GeometryError(tr("A plate's thickness cannot be read. Try Part > Check geometry."))
    counts = Counter(
        depth
        for depth in depths
        if depth <= 2.01 * min(depths) or depths.count(depth) > len(depths) / 3
    )
    repeated = [depth for depth, count in counts.items() if count > 2]
    return max(repeated if repeated and len(counts) < 5 else counts)


def _shell_site(pieces: Sequence[Piece], contacts: list[_Contact]) -> Site:
    walls: dict[tuple[int, float], tuple[Patch, Patch, Floats]] = {}
    for contact in contacts:
        for part, face in zip(contact.parts, contact.faces, strict=True):
            other = _other_skin(face, _skins(pieces[part].solid)) or face
            inner, outer = (face, other) if face.hollow else (other, face)
            walls.setdefault((part, round(outer.most_radius, 2)), (inner, outer, contact.points))
    radius = min((inner.most_radius + outer.most_radius) / 2 for inner, outer, _ in walls.values())
    skin, points = contacts[0].faces[0], np.vstack([contact.points for contact in contacts])
    surface = cylinder_through(skin, points, radius, own_sense(skin.axis, pieces[0]))
    plates = []
    for (part, _), (inner, outer, touching) in sorted(walls.items(), key=lambda entry: entry[0]):
        piece, heights = pieces[part], (inner.most_radius - radius, outer.most_radius - radius)
        flat = surface.to_local(touching)[:, :2]
        inside = grid(flat.min(axis=0), flat.max(axis=0), np.array([0.2, 0.4, 0.6, 0.8]))
        laid = shell_plates(piece.name, piece.solid, [outer], surface, heights, inside)
        plates += [owned_by(plate, piece, part) for plate in laid]
    return Site(tuple(plates), surface)


def with_keep_out(sites: Sequence[Site], edges: Sequence[Part.Edge], name: str) -> list[Site]:
    """It keeps rivets out in each surface on which it is seen as closed outlines."""
    seen = [flat_chain(site.surface, edges) for site in sites]
    outlines = [() if strands else loops_of(nest(loops)) for loops, strands in seen]
    if not any(outlines):
        raise GeometryError(
            tr(
                'The keep-out "{name}" must hold only closed outlines, seen along the rivets. '
                "Close them.",
                name=name,
            )
        )
    return [replace(site, keep_out=own) for site, own in zip(sites, outlines, strict=True)]
