"""Holes that almost hold a rivet. None is counted, and none is dropped in silence."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.geometry.arrays import Flags, Floats, close_pairs
from ..core.geometry.plane import Boundary, norm
from ..core.geometry.surface import Surface
from ..core.model.defects import CONTACT
from ..core.model.plate import Plate
from ..core.results.records import ERROR, NOTE, WARNING, Finding, Point
from ..core.words import text
from ..core.words.language import mark, tr
from .holes import Hole
from .parts import Piece
from .stacking import WIDEST_GAP, Pair

_BROKEN_OUT = np.radians(200)  # an arc longer than this was drilled; a slot's end is half a turn

_MESSAGES = {
    "blocked": (
        "missing_hole",
        ERROR,
        mark(
            '"{plate}" has no hole where the plates next to it share one of {size}, at {where}. '
            "No rivet can pass."
        ),
    ),
    "unmatched": (
        "missing_hole",
        WARNING,
        mark(
            '"{plate}" has no hole under one of {size} in the plate next to it, at {where}. No '
            "rivet is counted there."
        ),
    ),
    "slot": (
        "slot",
        WARNING,
        mark(
            '"{plate}" has a slot or opening in line with a hole of {size}, at {where}. No rivet '
            "is counted there."
        ),
    ),
    "broken": (
        "broken_edge",
        ERROR,
        mark(
            '"{plate}" has a hole that breaks its edge, with the centre {size} inside, at '
            "{where}. No rivet is counted there."
        ),
    ),
    "offset": (
        "misaligned",
        ERROR,
        mark(
            '"{plate}" has a hole {size} out of line with that of the next plate, at {where}. No '
            "rivet can pass."
        ),
    ),
    "bore": (
        "large_bore",
        NOTE,
        mark(
            '"{plate}" has a bore of {size} at {where}, which is taken as a cut-out and not as a '
            "rivet hole."
        ),
    ),
}


@dataclass
class NearMisses:
    """Gathers the places of each kind of miss, plate by plate."""

    surface: Surface

    def __post_init__(self) -> None:
        self._places: dict[tuple[str, str], list[tuple[float, Floats]]] = defaultdict(list)
        self._explained: list[Floats] = []

    def add(self, kind: str, plate: str, size: float, point: Floats) -> None:
        self._places[kind, plate].append((float(size), point))
        self._explained.append(self.surface.to_local(point)[:2])

    def unexplained(self, centres: Floats, diameters: Floats) -> Flags:
        known = np.array(self._explained).reshape(-1, 2)
        mine, other = close_pairs(centres, known, float(diameters.max(initial=0)))
        near = norm(centres[mine] - known[other]) <= diameters[mine]
        return ~np.isin(np.arange(len(centres)), mine[near])

    def findings(self) -> list[Finding]:
        found = []
        for (kind, plate), places in self._places.items():
            code, severity, template = _MESSAGES[kind]
            size, point = max(places, key=lambda place: round(place[0], 6))
            where = text.listing((text.point(place) for _, place in places), most=4)
            message = tr(template, plate=plate, size=text.length(size), where=where)
            at = Point(*point.tolist())
            found.append(Finding(code, severity, message, plate, measured=size, position=at))
        return found


def out_of_line(
    misses: NearMisses, pairs: Sequence[Pair], pieces: Sequence[Piece], riveted: set[Hole]
) -> None:
    for pair in pairs:
        if not riveted.issuperset(pair.holes):
            k = int(pair.holes[0] in riveted)
            misses.add("offset", pieces[pair.solids[k]].name, pair.distance, pair.holes[k].middle)


def broken_holes(misses: NearMisses, plates: Sequence[Plate], pieces: Sequence[Piece]) -> None:
    """Holes that have broken out of an edge where another plate lies, and large shared bores."""
    for plate in plates:
        others = [
            other for other in plates if other is not plate and _gap(plate, other) < plate.thickness
        ]
        for bore in pieces[plate.part].solid.bores:
            if bore.whole and not bore.large:
                continue
            x, y, height = misses.surface.to_local(bore.middle)
            centre = np.array([[x, y]])
            square = abs(bore.axis @ misses.surface.axes_at(centre[0])[2]) > 0.99
            if not square or not plate.bottom < height < plate.top:
                continue
            if bore.whole:
                if any(_opening_at(other, centre[0], 1.1 * bore.diameter) for other in others):
                    misses.add("bore", plate.name, bore.diameter, bore.middle)
                continue
            matched = any(
                len(close_pairs(centre, other.idle.centre, bore.diameter / 4)[0])
                for other in others
            )
            covered = any(Boundary.of([other.outline]).contains(centre)[0] for other in others)
            drilled = bore.sweep > _BROKEN_OUT and covered and bore.diameter < 12 * plate.thickness
            if (matched or drilled) and not _opening_at(plate, centre[0], 2 * bore.diameter):
                # The foot of an open slot is half a turn, and lies well inside the plate's hull.
                if abs(bore.sweep - np.pi) < 0.01 and _walled(plate, centre[0], bore.diameter):
                    misses.add("slot", plate.name, bore.diameter, bore.middle)
                else:
                    inside = -bore.diameter / 2 * np.cos(bore.sweep / 2)
                    misses.add("broken", plate.name, inside, bore.middle)


def _walled(plate: Plate, centre: Floats, diameter: float) -> bool:
    angles = np.linspace(0, 2 * np.pi, 24, endpoint=False)
    ring = centre + diameter * np.stack([np.cos(angles), np.sin(angles)], axis=1)
    return bool(plate.edges.contains(ring).mean() > 0.6)


def _gap(first: Plate, second: Plate) -> float:
    """Along the rivets. Plates side by side count as far apart."""
    gap = max(first.bottom - second.top, second.bottom - first.top)
    return gap if gap > -min(first.thickness, second.thickness) / 2 else np.inf


def _opening_at(plate: Plate, point: Floats, widest: float) -> bool:
    """Whether the point lies in a cut-out that is at most this wide."""
    for loop in plate.cutouts:
        opening = Boundary.of([loop[::-1]])
        if opening.contains(point[None])[0]:
            return bool(2 * norm(opening.nearest(point[None]) - point)[0] <= widest)
    return False


def covering(plate: Plate, centres: Floats, low: Floats, high: Floats, diameters: Floats) -> Flags:
    """Where a plate lies over, under or amid holes that span the heights low to high."""
    near = (plate.bottom < high + WIDEST_GAP * diameters) & (
        plate.top > low - WIDEST_GAP * diameters
    )
    covers = np.zeros(len(centres), dtype=bool)
    covers[near] = Boundary.of([plate.outline]).contains(centres[near])
    return covers


def report_cover(
    misses: NearMisses, kind: str, plate: Plate, centres: Floats, diameters: Floats
) -> Flags:
    """Notes why a plate has no hole at these places. Gives those that a rivet could not use."""
    solid = plate.edges.contains(centres)
    fresh = misses.unexplained(centres, diameters)
    spoiled = solid.copy()
    for k, centre in enumerate(centres):
        is_slot = not solid[k] and _opening_at(plate, centre, 4 * diameters[k])
        spoiled[k] |= is_slot
        if spoiled[k] and fresh[k]:
            point = misses.surface.to_global(centre, (plate.bottom + plate.top) / 2)
            misses.add("slot" if is_slot else kind, plate.name, diameters[k], point)
    return spoiled


def lone_holes(misses: NearMisses, plates: Sequence[Plate]) -> None:
    """Idle holes that a neighbouring plate covers without a hole of its own."""
    for plate in plates:
        centres, diameters = plate.idle.centre, plate.idle.diameter
        for other in plates if len(centres) else ():
            if other is plate or _gap(plate, other) > CONTACT + WIDEST_GAP * diameters.max():
                continue
            under = Boundary.of([other.outline]).contains(centres)
            mine, theirs = close_pairs(centres, other.idle.centre, float(diameters.max()))
            apart = norm(centres[mine] - other.idle.centre[theirs])
            under[mine[apart <= diameters[mine] / 2]] = False
            report_cover(misses, "unmatched", other, centres[under], diameters[under])
