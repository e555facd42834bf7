"""Examples of whole connections, with their loads and supports on the parts."""

import math

from FreeCAD import Document, DocumentObject

from ..api.joints import make_joint
from ..core.words.language import tr
from .solids import fused, prism, solid, turned, with_holes

_Y, _Z = (0, 1, 0), (0, 0, 1)


def _polar(radius: float, degrees: float) -> tuple[float, float]:
    return radius * math.cos(math.radians(degrees)), radius * math.sin(math.radians(degrees))


def truss_node(document: Document) -> DocumentObject:
    """Angles back to back on one gusset. The chord runs through, and carries most at its left."""
    members = {  # the angle from x, where it starts, its leg, and its rivets along it
        tr("Chord"): (0, -650, 100, (-150, -60, 30, 120, 210)),
        tr("Post"): (90, 120, 80, (165, 235, 305)),
        tr("Diagonal"): (45, 200, 80, (245, 315, 385)),
    }
    holes = [_polar(x, degrees) for degrees, _, _, along in members.values() for x in along]
    outline = [(-200, -45), (260, -45), (350, 260), (260, 350), (-60, 350), (-200, 55)]
    plates = [solid(document, tr("Gusset"), with_holes(prism(outline, (-6, 6)), holes, 21))]
    ends = []
    for label, (degrees, start, leg, along) in members.items():
        pair, run, heel = [], (start, 650), -0.45 * leg
        for side, name in (
            (1, tr("{name}, front", name=label)),
            (-1, tr("{name}, back", name=label)),
        ):
            walls = (run, (heel, heel + leg), (6 * side, 14 * side))
            angle = fused(walls, (run, (heel, heel + 8), (6 * side, (6 + leg) * side)))
            angle = with_holes(angle, [(x, 0) for x in along], 21)
            pair.append(solid(document, name, turned(angle, _Z, degrees)))
        plates += pair
        ends.append([(part, (*_polar(650, degrees), 0)) for part in pair])
    chord, post, diagonal = members
    return make_joint(
        plates,
        loads=[
            {"name": diagonal, "on": ends[2], "force": "240 kN"},
            {"name": post, "on": ends[1], "force": "-170 kN"},
            {"name": chord, "on": ends[0], "force": "400 kN"},
        ],
        supports=[(part, (-650, 0, 0)) for part, _ in ends[0]],
        rules="eurocode3",
        plate_material="S235",
        rivet_material="S235",
        show_rivets=True,
    )


def cleated_beam(document: Document) -> DocumentObject:
    """A coped beam on two web cleats, against a column. The cope's end governs."""
    rows = (-150, -75, 0, 75, 150)
    in_web = [(60, y) for y in rows]
    in_column = [(z, y) for y in rows for z in (-60, 60)]  # as drilled, before it is turned

    span = (220, 650)
    beam = fused(
        ((12, 650), (-190, 190), (-5, 5)),
        (span, (-250, 250), (-5, 5)),
        *((span, (234 * s, 250 * s), (-90, 90)) for s in (1, -1)),
    )
    flange = with_holes(
        prism([(-150, -450), (150, -450), (150, 450), (-150, 450)], (-20, 0)), in_column, 21
    )
    rest = fused(((-6, 6), (-450, 450), (-260, -20)), ((-150, 150), (-450, 450), (-280, -260)))
    column = turned(flange.fuse(rest).removeSplitter().Solids[0], _Y, 90)
    plates = [
        solid(document, tr("Beam"), with_holes(beam, in_web, 21)),
        solid(document, tr("Column"), column),
    ]
    for side, label in ((1, tr("Front cleat")), (-1, tr("Back cleat"))):
        height = (-190, 190)
        cleat = fused(
            ((0, 100), height, (5 * side, 15 * side)), ((0, 10), height, (5 * side, 105 * side))
        )
        cleat = turned(
            with_holes(turned(with_holes(cleat, in_web, 21), _Y, -90), in_column, 21), _Y, 90
        )
        plates.append(solid(document, label, cleat))
    return make_joint(
        plates,
        loads=[{"on": (plates[0], (650, 0, 0)), "force": (0, "-200 kN", 0), "at": (0, 0, 0)}],
        supports=[(plates[1], (-140, -450, 0))],
        rules="eurocode3",
        plate_material="S235",
        rivet_material="S235",
        show_rivets=True,
    )
