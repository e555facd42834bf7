"""Whole connections in real FreeCAD: rolled members, gussets and cleats."""

import math

import FreeCAD as App
import Part
from FreeCAD import Vector
from models import add, prism

S235 = {"plate_material": "S235", "rivet_material": "S235"}


def box(x0, x1, y0, y1, z0, z1):
    corner = Vector(min(x0, x1), min(y0, y1), min(z0, z1))
    return Part.makeBox(abs(x1 - x0), abs(y1 - y0), abs(z1 - z0), corner)


def drills(points, diameter, axis="z", low=-800, high=800):
    """`points` are in the other two coordinates, in their order."""
    k = "xyz".index(axis)
    way = Vector(*(float(k == j) for j in range(3)))
    starts = (Vector(*point[:k], low, *point[k:]) for point in points)
    return [Part.makeCylinder(diameter / 2, high - low, start, way) for start in starts]


def part(doc, name, solids, holes=(), placement=None):
    shape = solids[0].fuse(solids[1:]).removeSplitter() if solids[1:] else solids[0]
    return add(doc, name, (shape.cut(list(holes)) if holes else shape).Solids[0], placement)


def turned(shapes, degrees):
    copies = [shape.copy() for shape in shapes]
    for shape in copies:
        shape.transformShape(
            App.Placement(Vector(), App.Rotation(Vector(0, 0, 1), degrees)).toMatrix(), True
        )
    return copies


def polar(radius, degrees, z=0):
    return radius * math.cos(math.radians(degrees)), radius * math.sin(math.radians(degrees)), z


def truss_node(doc, gusset=12, drilled=True, placement=None):
    """Pairs of flat bars on one gusset: a chord along x, a post along y and a diagonal at 45°."""
    members = {
        "Chord": (0, -900, 60, [(x, 0) for x in (-150, -75, 0, 75, 150, 225)]),
        "Post": (90, 110, 45, [(x, 0) for x in (150, 220, 290)]),
        "Diagonal": (45, 190, 45, [(x, 0) for x in (230, 300, 370)]),
    }
    holes = {
        k: turned(drills(points, 21), angle) if drilled else []
        for k, (angle, _, _, points) in members.items()
    }
    outline = [(-200, -60), (280, -60), (345, 240), (240, 345), (-200, 345)]
    every = [hole for own in holes.values() for hole in own]
    parts = {
        "Gusset": [part(doc, "Gusset", [prism(outline, -gusset / 2, gusset)], every, placement)]
    }
    for name, (angle, start, half, _) in members.items():
        bars = (
            box(start, 900, -half, half, s * gusset / 2, s * (gusset / 2 + 12)) for s in (1, -1)
        )
        parts[name] = [
            part(doc, name, turned([bar], angle), holes[name], placement) for bar in bars
        ]
    return parts


def ends(members, radius, degrees, placement=None):
    """The end faces of a pair of members."""
    point = Vector(*polar(radius, degrees))
    return [(member, (placement or App.Placement()).multVec(point)) for member in members]


def node_loads(parts, diagonal=100e3, chord=150e3, placement=None):
    """The post takes the diagonal's lift, and the chord's left end its pull."""
    side = diagonal / math.sqrt(2)
    sizes = (
        ("Diagonal", 45, diagonal),
        ("Post", 90, -side),
        ("Chord", 0, chord),
        ("Chord", 180, chord + side),
    )
    return [
        {"on": ends(parts[k], 900, angle, placement), "force": force} for k, angle, force in sizes
    ]


def flat(parts):
    return [one for several in parts.values() for one in several]


def twin_gussets(doc, drilled=True):
    """An H of 300 × 200 × 12 × 10 between two gussets."""
    holes = drills([(50 + 75 * i, y) for i in range(8) for y in (-60, 60)], 23.5) * drilled
    flanges = [box(0, 1500, -100, 100, 138 * s, 150 * s) for s in (1, -1)]
    member = part(doc, "H", [*flanges, box(0, 1500, -5, 5, -140, 140)], holes)
    return [
        member,
        *(part(doc, "G", [box(-600, 625, -250, 250, 150 * s, 166 * s)], holes) for s in (1, -1)),
    ]


def cleated_beam(doc, cope=0, drilled=True, length=700):
    """A beam along x on two cleats, against a column's flange at x = 0."""
    rows = (-150, -75, 0, 75, 150)
    in_web = drills([(60, y) for y in rows], 21) * drilled
    in_column = drills([(y, z) for y in rows for z in (-60, 60)], 21, "x", -40, 30) * drilled
    pieces = [box(12, length, -190, 190, -5, 5), box(cope or 12, length, -250, 250, -5, 5)]
    pieces += [box(cope or 12, length, 234 * s, 250 * s, -90, 90) for s in (1, -1)]
    cleats = [
        part(
            doc,
            "Cleat",
            [box(0, 100, -190, 190, 5 * s, 15 * s), box(0, 10, -190, 190, 5 * s, 105 * s)],
            in_web + in_column,
        )
        for s in (1, -1)
    ]
    column = [box(x, x - 25, -700, 700, -150, 150) for x in (0, -275)]
    column = part(doc, "Column", [*column, box(-280, -20, -700, 700, -8, 8)], in_column)
    return [part(doc, "Beam", pieces, in_web), *cleats, column]


def girder_splice(doc, drilled=True):
    """Two girders of 600 × 200 × 16 × 10, with a cover on each flange and two on the web."""
    in_flanges = (
        drills(
            [(s * x, z) for s in (1, -1) for x in range(50, 400, 70) for z in (-55, 55)], 21, "y"
        )
        * drilled
    )
    in_web = (
        drills([(s * x, y) for s in (1, -1) for x in (50, 120) for y in range(-180, 181, 90)], 21)
        * drilled
    )
    girders = [
        part(
            doc,
            "Girder",
            [
                box(3 * s, 1000 * s, -290, 290, -5, 5),
                *(box(3 * s, 1000 * s, 284 * k, 300 * k, -100, 100) for k in (1, -1)),
            ],
            in_flanges + in_web,
        )
        for s in (-1, 1)
    ]
    covers = [
        part(doc, "Cover", [box(-380, 380, 300 * s, 320 * s, -100, 100)], in_flanges)
        for s in (1, -1)
    ]
    plates = [
        part(doc, "Splice", [box(-170, 170, -230, 230, 5 * s, 13 * s)], in_web) for s in (1, -1)
    ]
    return girders + covers + plates


def covered_girder(doc, drilled=True):
    """A web of 1200 × 10, four angles of 150 × 15 and two covers of 400 × 40."""
    in_web = drills([(x, 520 * s) for x in range(50, 800, 100) for s in (1, -1)], 23.5) * drilled
    in_covers = (
        drills([(x, 90 * s) for x in range(100, 800, 100) for s in (1, -1)], 23.5, "y") * drilled
    )
    angles = [
        part(
            doc,
            "L",
            [
                box(0, 800, 600 * y, 450 * y, 5 * z, 20 * z),
                box(0, 800, 600 * y, 585 * y, 5 * z, 155 * z),
            ],
            in_web + in_covers,
        )
        for y in (1, -1)
        for z in (1, -1)
    ]
    covers = [
        part(doc, "Cover", [box(0, 800, 600 * y, 640 * y, -200, 200)], in_covers) for y in (1, -1)
    ]
    return [part(doc, "Web", [box(0, 800, -600, 600, -5, 5)], in_web), *angles, *covers]


def worst(result, mode, plate=None):
    found = [c for c in result.checks if c.mode == mode and plate in (None, c.plate)]
    return min(found, key=lambda check: check.capacity if check.margin is None else check.margin)
