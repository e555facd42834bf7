"""The rivet list and the drill table, as rows of text and numbers."""

import csv
import io
import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.catalog.rivets import BLIND, COUNTERSUNK, CYLINDRICAL, PAN, RAISED, SOLID, RivetType
from ..core.geometry.arrays import close_pairs
from ..core.model.joint import SOUND
from ..core.results.records import Rivet
from ..core.words import text
from ..core.words.language import tr
from ..core.words.units import MM
from .subject import Subject
from .templates import MIDDLE, templates_of
from .wording import printable, size, with_unit

Cell = str | int | float | None
_SAME_PLACE = 0.05  # mm


@dataclass(frozen=True)
class Sheet:
    headings: list[str]
    rows: list[list[Cell]]


@dataclass(frozen=True)
class Part:
    """One line of the rivet list, in mm and kg."""

    designation: str
    diameter: MM
    length: MM
    material: str | None
    count: int
    to_replace: int  # those of `count` that are marked loose or missing
    mass: float | None  # of them all; None where the density is not known


def rivet_volume(kind: RivetType, diameter: MM, length: MM) -> float:
    """Before it is driven. The length of a countersunk rivet includes its cone."""
    stock = kind.size(diameter)
    shank, head, height = diameter / 2, stock.head_diameter / 2, stock.head_height

    def cap(rise: float) -> float:
        return math.pi * rise * (3 * head**2 + rise**2) / 6

    def cone(small: float) -> float:
        return math.pi * height * (head**2 + head * small + small**2) / 3

    if kind.flush:
        added = cone(shank) - math.pi * shank**2 * height + cap(shank / 2) * (kind.head == RAISED)
    elif kind.head in (PAN, CYLINDRICAL):
        added = cone(head if kind.head == CYLINDRICAL else (head + 2 * shank) / 3)
    else:
        added = cap(height)
    bore = 0.0 if kind.body == SOLID else stock.bore or 0.6 * diameter
    through = length + height * (kind.head not in (COUNTERSUNK, RAISED))
    bored = through if kind.body == BLIND else min(diameter, length)
    return math.pi * shank**2 * length + added - math.pi * bore**2 / 4 * bored


def _counted_once(subjects: Sequence[Subject]) -> list[tuple[Subject, list[Rivet]]]:
    """A joint may check the very holes that a pattern or another joint has."""
    known, found = np.empty((0, 3)), []
    for subject in sorted(subjects, key=lambda subject: subject.kind == "Joint"):
        places = np.array([rivet.position for rivet in subject.result.rivets])
        # Neighbours are sought in a skew view, in which no usual plane of rivets is seen edge-on.
        skew = np.array([[0.6, 0.48, 0.64], [-0.8, 0.36, 0.48]]).T
        mine, theirs = close_pairs(places @ skew, known @ skew, _SAME_PLACE)
        seen = set(
            mine[np.abs(places[mine] - known[theirs]).max(axis=1, initial=0) < _SAME_PLACE].tolist()
        )
        found.append((subject, [r for k, r in enumerate(subject.result.rivets) if k not in seen]))
        known = np.vstack([known, places])
    return found


def parts_of(subjects: Sequence[Subject]) -> list[Part]:
    counts: Counter[tuple[str, MM, MM, str, float]] = Counter()
    unsound = counts.copy()
    for subject, rivets in _counted_once(subjects):
        kind, material = subject.joint.rivet_type, subject.joint.rivet_material
        density = (material.density if material else None) or 0.0
        tally = Counter((r.designation, r.diameter, r.length, r.state) for r in rivets)
        for (designation, diameter, length, state), count in tally.items():
            each = rivet_volume(kind, diameter, length) * density * 1e-9
            key = designation, diameter, length, material.name if material else "", each
            counts[key] += count
            unsound[key] += count * (state != SOUND)
    return [
        Part(*key[:3], key[3] or None, counts[key], unsound[key], counts[key] * key[4] or None)
        for key in sorted(counts, key=lambda key: (*key[1:], key[0]))
    ]


def rivet_sheet(subjects: Sequence[Subject]) -> Sheet:
    parts = parts_of(subjects)
    repairs = any(part.to_replace for part in parts)
    headings = [
        tr("Designation"),
        with_unit(tr("Diameter"), "length"),
        with_unit(tr("Length"), "length"),
        tr("Material"),
        tr("Count"),
        with_unit(tr("Mass"), "mass"),
    ]
    rows: list[list[Cell]] = [
        [
            part.designation,
            size(part.diameter),
            size(part.length),
            part.material,
            part.count,
            part.mass and float(f"{part.mass / text.unit('mass').size:.4g}"),
            *[part.to_replace] * repairs,
        ]
        for part in parts
    ]
    return Sheet(headings + [tr("To replace")] * repairs, rows)


def drill_sheet(subjects: Sequence[Subject], unroll: str = MIDDLE) -> Sheet:
    """A row for each hole of each plate. x and y are those of the plate's template."""
    lengths = ["x", "y", tr("Hole"), tr("Depth"), tr("Recess depth")]
    lengths += [tr("Model {axis}", axis=axis) for axis in "XYZ"]
    headings = [tr("Joint"), tr("Plate"), tr("Rivet")]
    headings += [*(with_unit(name, "length") for name in lengths), tr("Designation")]
    rows: list[list[Cell]] = []
    for subject in subjects:
        names = {rivet.id: rivet.designation for rivet in subject.result.rivets}
        for plate in templates_of(subject, unroll):
            table = np.column_stack(
                [plate.centres, plate.holes, plate.depths, plate.recesses, plate.positions]
            )
            rows += [
                [subject.label, plate.plate, number, *map(size, values), names[number]]
                for number, values in zip(plate.ids.tolist(), table.tolist(), strict=True)
            ]
    return Sheet(headings, rows)


def cell_text(cell: Cell) -> str:
    if isinstance(cell, float):
        return text.number(cell, 10)
    return "" if cell is None else printable(str(cell))


def to_csv(sheet: Sheet) -> bytes:
    """With a byte-order mark, without which Excel misreads "×" and accents."""

    def harmless(cell: Cell) -> str:
        shown = cell_text(cell)
        if not isinstance(cell, str):
            return shown
        # Where the list separator is a semicolon, a spreadsheet starts a new cell at each.
        return ";".join(
            "'" * piece.lstrip(' "').startswith(("=", "+", "-", "@")) + piece
            for piece in shown.split(";")
        )

    stream = io.StringIO()
    rows: list[Sequence[Cell]] = [sheet.headings, *sheet.rows]
    csv.writer(stream).writerows([harmless(cell) for cell in row] for row in rows)
    return stream.getvalue().encode("utf-8-sig")
