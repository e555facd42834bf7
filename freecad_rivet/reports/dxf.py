"""Drilling templates at 1:1, in DXF R12, which every CAD and CAM program reads.

The first plate has its corner at the origin, and each further one lies below the last.
"""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..core.geometry.arrays import Floats
from ..core.words import text
from ..core.words.language import tr
from .subject import Subject
from .templates import Template
from .wording import figure, printable

_COLOURS = {"OUTLINE": 7, "HOLES": 1, "OTHER_HOLES": 8, "CENTRES": 3, "TEXT": 7}
Tag = tuple[int, str | int | float]


def _plain(words: str) -> str:
    """%, ^ and the backslash start commands in a DXF text."""
    return "".join(
        character
        if " " <= character <= "~" and character not in "\\^%"
        else {"%": "%%%", "^": "^ "}.get(character)
        or f"\\U+{ord(character) if character <= chr(0xFFFF) else 0xFFFD:04X}"
        for character in printable(words)[:250]
    )


class _Sheet:
    def __init__(self) -> None:
        self.tags: list[Tag] = []
        self.layers: dict[str, int] = {}
        self.scale = 1 / text.unit("length").size
        self.plate, self.offset = 0, np.zeros(2)

    def add(self, kind: str, layer: str, *tags: Tag) -> None:
        name = f"P{self.plate}_{layer}"
        self.layers[name] = _COLOURS[layer]
        self.tags += [(0, kind), (8, name), *tags]

    def at(self, point: Floats, code: int = 10) -> list[Tag]:
        x, y = ((point + self.offset) * self.scale).tolist()
        return [(code, x), (code + 10, y), (code + 20, 0.0)]

    def loop(self, points: Floats) -> None:
        self.add("POLYLINE", "OUTLINE", (66, 1), (10, 0.0), (20, 0.0), (30, 0.0), (70, 1))
        for point in points:
            self.add("VERTEX", "OUTLINE", *self.at(point))
        self.add("SEQEND", "OUTLINE")

    def circle(self, layer: str, centre: Floats, diameter: float) -> None:
        self.add("CIRCLE", layer, *self.at(centre), (40, float(diameter / 2 * self.scale)))

    def line(self, layer: str, start: Floats, end: Floats) -> None:
        self.add("LINE", layer, *self.at(start), *self.at(end, 11))

    def write(self, point: Floats, height: float, words: str) -> None:
        self.add(
            "TEXT", "TEXT", *self.at(point), (40, float(height * self.scale)), (1, _plain(words))
        )


def _notes(subject: Subject, plate: Template) -> list[str]:
    holes = Counter(
        zip(plate.holes.round(3).tolist(), plate.recesses.round(3).tolist(), strict=True)
    )
    lines = [
        f"{subject.label}: {plate.plate}",
        tr(
            "Scale 1:1, in {unit}. Thickness {thickness}.",
            unit=text.unit("length").symbol,
            thickness=text.length(plate.thickness),
        ),
        *(
            tr(
                "{count} × Ø{hole}, recessed {depth} deep",
                count=count,
                hole=figure(hole),
                depth=figure(recess),
            )
            if recess
            else f"{count} × Ø{figure(hole)}"
            for (hole, recess), count in sorted(holes.items())
        ),
        tr(
            "In the model, the lower left corner is at {origin} and this face looks towards "
            "{normal}.",
            origin=text.point(plate.origin),
            normal=text.vector(plate.axes[2]),
        ),
    ]
    lines += [tr(plate.note)] if plate.note else []
    return lines + subject.before_drilling


def _draw(sheet: _Sheet, subject: Subject, plate: Template) -> float:
    """Gives how far the plate's notes reach below it."""
    for loop in plate.loops:
        sheet.loop(loop)
    for centre, hole in zip(plate.idle_centres, plate.idle_holes, strict=True):
        sheet.circle("OTHER_HOLES", centre, hole)
    for number, centre, hole in zip(plate.ids, plate.centres, plate.holes, strict=True):
        sheet.circle("HOLES", centre, hole)
        for arm in np.eye(2) * 0.75 * hole:
            sheet.line("CENTRES", centre - arm, centre + arm)
        sheet.write(centre + 0.5 * hole, max(0.35 * hole, 1.5), str(number))
    height = float(np.clip(plate.extent.max() / 90, 2.5, 20))
    notes = _notes(subject, plate)
    for row, line in enumerate(notes):
        sheet.write(np.array([0, -(2.2 + 1.7 * row) * height]), height, line)
    return (4 + 1.7 * len(notes)) * height


def to_dxf(plates: Sequence[tuple[Subject, Template]]) -> bytes:
    sheet, bottom = _Sheet(), 0.0
    for sheet.plate, (subject, plate) in enumerate(plates, 1):
        sheet.offset = np.array(
            [0.0, 0.0 if sheet.plate == 1 else np.floor((bottom - plate.extent[1]) / 10) * 10]
        )
        bottom = sheet.offset[1] - _draw(sheet, subject, plate)
    sheet.offset = np.zeros(2)
    top_right = np.array([max(plate.extent[0] for _, plate in plates), plates[0][1].extent[1]])
    metric = text.unit_system() == text.SI
    layers: list[Tag] = []
    for name, colour in {"0": 7, **sheet.layers}.items():
        layers += [(0, "LAYER"), (2, name), (70, 0), (62, colour), (6, "CONTINUOUS")]
    tags: list[Tag] = [
        (0, "SECTION"), (2, "HEADER"),
        (9, "$ACADVER"), (1, "AC1009"),
        (9, "$INSUNITS"), (70, 4 if metric else 1),
        (9, "$MEASUREMENT"), (70, int(metric)),
        (9, "$EXTMIN"), *sheet.at(np.array([0.0, bottom])),
        (9, "$EXTMAX"), *sheet.at(top_right),
        (0, "ENDSEC"),
        (0, "SECTION"), (2, "TABLES"),
        (0, "TABLE"), (2, "LTYPE"), (70, 1),
        (0, "LTYPE"), (2, "CONTINUOUS"), (70, 0), (3, "Solid line"), (72, 65), (73, 0), (40, 0.0),
        (0, "ENDTAB"),
        (0, "TABLE"), (2, "LAYER"), (70, len(sheet.layers) + 1), *layers, (0, "ENDTAB"),
        (0, "ENDSEC"),
        (0, "SECTION"), (2, "ENTITIES"), *sheet.tags, (0, "ENDSEC"),
        (0, "EOF"),
    ]  # fmt: skip
    return "".join(
        f"{code:>3}\r\n{f'{value:.6f}' if isinstance(value, float) else value}\r\n"
        for code, value in tags
    ).encode("ascii")
