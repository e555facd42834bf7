"""A truss node of 200 rivets, in seconds, against FreeCAD's boolean on the same holes."""

import math
from collections.abc import Iterator
from itertools import count
from typing import Any

from connections import box, drills, polar, turned
from models import prism
from workloads import Row, in_document, seconds

import freecad_rivet as rivet

# The angle from x, where the member starts, and its rows of four rivets.
MEMBERS = (
    (0, -2000, range(-760, 761, 80)),
    (45, 450, range(500, 1221, 80)),
    (90, 450, range(500, 1221, 80)),
    (135, 450, range(500, 1221, 80)),
)
OUTLINE = [(-800, -160), (800, -160), (1020, 790), (790, 1020), (160, 1270)]


def blanks() -> list[tuple[Any, list[Any]]]:
    """The gusset, then a pair of bars for each member, each with its drills."""
    found, every = [], []
    for degrees, start, rows in MEMBERS:
        holes = turned(drills([(x, y) for x in rows for y in (-105, -35, 35, 105)], 21), degrees)
        bars = [box(start, 2000, -150, 150, 12 * side, 32 * side) for side in (1, -1)]
        found += [(bar, holes) for bar in turned(bars, degrees)]
        every += holes
    outline = [*OUTLINE[1:], *((-x, y) for x, y in OUTLINE[:0:-1])]
    return [(prism(outline, -12, 24), every), *found]


def loads(plates: list[Any], diagonal: float, other: float) -> list[dict[str, Any]]:
    post, along = -(diagonal + other) / math.sqrt(2), (diagonal - other) / math.sqrt(2)
    forces = (0, 0, 4e5), (0, 180, 4e5 + along), (1, 45, diagonal), (2, 90, post), (3, 135, other)
    return [
        {"on": [(bar, polar(2000, angle)) for bar in plates[2 * k + 1 : 2 * k + 3]], "force": force}
        for k, angle, force in forces
    ]


def run() -> Iterator[Row]:
    parts, made, tries = blanks(), [], count(1)
    boolean = seconds(lambda: [shape.cut(holes) for shape, holes in parts])

    def read(plates: list[Any]) -> None:
        made[:] = plates, rivet.make_joint(plates, loads=loads(plates, 6e5, -2e5), diameter=20)
        assert len(rivet.check(made[1]).rivets) == 200

    def reload(forces: list[dict[str, Any]]) -> None:
        assert rivet.check(rivet.edit(made[1], loads=forces)).verdict == "pass"

    def other_forces() -> list[dict[str, Any]]:
        new = loads(made[0], 6e5 - 5e4 * next(tries), -2e5)
        kept = rivet.settings(made[1])["loads"]
        return [old | {"force": load["force"]} for old, load in zip(kept, new, strict=True)]

    reading = seconds(read, lambda: in_document([s.cut(holes).Solids[0] for s, holes in parts]))
    yield "Read and check a node of 200 rivets", reading, boolean, "faster"
    again = seconds(reload, other_forces, tries=5)
    yield "A new set of forces on it", again, reading, "5× less"
