"""Joints for the core's tests, built without FreeCAD."""

import numpy as np

from freecad_rivet.core.analysis import check_assembly
from freecad_rivet.core.geometry.plane import Boundary
from freecad_rivet.core.geometry.surface import XY_PLANE
from freecad_rivet.core.layout.site import Site
from freecad_rivet.core.layout.workshop import Workshop
from freecad_rivet.core.model.joint import Assembly, Stacks
from freecad_rivet.core.model.options import Options
from freecad_rivet.core.model.plate import Holes, Plate

STEEL = {"tension": 160, "shear": 110, "bearing": 350}


def box(x0, x1, y0, y1):
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


def plate(name, outline, bottom, thickness, cutouts=(), idle=()):
    """`idle` lists (x, y, diameter)."""
    idle = np.array(idle, dtype=float).reshape(-1, 3)
    holes = Holes(idle[:, :2], idle[:, 2], idle[:, 2] * thickness)
    return dict(  # noqa: C408
        name=name,
        outline=outline,
        bottom=bottom,
        top=bottom + thickness,
        cutouts=cutouts,
        idle=holes,
    )


def plates_of(specs):
    return tuple(Plate(part=index, **spec) for index, spec in enumerate(specs))


def assembly(specs, points, hole):
    """Each rivet passes through every plate that covers its point."""
    plates = plates_of(specs)
    points = np.array(points, dtype=float)
    inside = np.stack([Boundary.of([p.outline]).contains(points) for p in plates], axis=1)
    return Assembly(
        plates, Stacks.drilled(plates, points, inside * np.reshape(hole, (-1, 1)) * 1.0)
    )


def check(model, **options):
    return check_assembly(model, Options(**{"allowables": STEEL, **options}))


def lap(points, width=100, thickness=5, hole=10, overlap=100, **upper):
    """The upper plate is pulled towards -x and ends at x = overlap. The lower starts at x = 0."""
    upper = {"outline": box(-300, overlap, 0, width), **upper}
    return assembly(
        [
            plate("upper", bottom=thickness, thickness=thickness, **upper),
            plate("lower", box(0, overlap + 300, 0, width), 0, thickness),
        ],
        points,
        hole,
    )


def splice_points(row_spacing=90):
    """Reference joint A: rows of 2, 4 and 4 on each side of the butt at x = 0."""
    rows = [(42, 114, 186, 258), (42, 114, 186, 258), (114, 186)]
    half = [(48 + row * row_spacing, y) for row, lines in enumerate(rows) for y in lines]
    return [(-x, y) for x, y in half] + half


def splice_plates(row_spacing=90):
    cover = 96 + 2 * row_spacing
    return [
        plate("left", box(-600, 0, 0, 300), 0, 24),
        plate("right", box(0, 600, 0, 300), 0, 24),
        plate("top", box(-cover, cover, 0, 300), 24, 16),
        plate("bottom", box(-cover, cover, 0, 300), -16, 16),
    ]


def butt_splice(row_spacing=90):
    return assembly(splice_plates(row_spacing), splice_points(row_spacing), 26)


def capacities(result, mode, plate=None):
    return sorted(c.capacity for c in result.checks if c.mode == mode and plate in (None, c.plate))


def capacity(result, mode, plate=None):
    return capacities(result, mode, plate)[0]


def finding(result, code):
    return next(item for item in result.findings if item.code == code)


def codes(result, severity=None):
    return {item.code for item in result.findings if severity in (None, item.severity)}


def workshop(specs, keep_out=(), **options):
    site = Site(plates_of(specs), XY_PLANE, tuple(np.array(loop, float) for loop in keep_out))
    return Workshop(site, Options(**{"allowables": STEEL, **options}))


def lap_plates(width=100, overlap=100, thickness=5):
    return [
        plate("upper", box(-300, overlap, 0, width), thickness, thickness),
        plate("lower", box(0, overlap + 300, 0, width), 0, thickness),
    ]
