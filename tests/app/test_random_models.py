"""Seeded property tests on solids."""

import FreeCAD as App
import numpy as np
import Part
import pytest
import sections
from FreeCAD import Vector
from joints import STEEL, codes
from models import add, drill, prism, slab

import freecad_rivet as rivet

METHODS = [
    {"rules": rules, "sharing": sharing, **options}
    for sharing in ("rigid", "icr", "flexible")
    for rules, options in {
        "classic": {"allowables": STEEL},
        "eurocode3": {},
        "aircraft": {"plate_material": "7075-T6", "rivet_material": "AD"},
    }.items()
]


def random_outline(rng, sign, overlap):
    """A plate that runs off towards `sign`, with a taper, a slanted end and a notch by chance."""
    near, half, far = -sign * overlap / 2, rng.uniform(50, 90), sign * rng.uniform(250, 400)
    flare, slant = rng.choice([0, rng.uniform(-15, 60)]), rng.choice([0, rng.uniform(0, 25)])
    notch = [(far * 0.6, half), (far * 0.55, half - 15), (far * 0.5, half)] * int(
        not flare and rng.random() < 0.5
    )
    return [
        (near, -half),
        (far, -half - flare),
        (far, half + flare),
        *notch,
        (near - sign * slant, half),
    ]


def random_plates(rng):
    overlap, thickness = rng.uniform(100, 180), rng.choice([3, 4, 6, 8], 2).astype(float)
    upper = prism(random_outline(rng, -1, overlap), 0, thickness[0])
    if rng.random() < 0.25:
        upper = sections.channel(-300, overlap / 2, 130, 30, thickness[0])
        upper.translate(Vector(0, -65, 0))
    elif rng.random() < 0.4:
        upper = drill(upper, [(-overlap / 2 - 40, rng.uniform(-20, 20))], rng.uniform(6, 45))
    lower = prism(random_outline(rng, 1, overlap), -thickness[1], thickness[1])
    shapes = [upper, lower]
    if rng.random() < 0.3:
        shapes.append(prism(random_outline(rng, -1, overlap), -thickness[1] - 4, 4))
    return shapes


def random_load(rng):
    angle = rng.choice([np.pi, 0, rng.uniform(0, 2 * np.pi)])
    force = Vector(np.cos(angle), np.sin(angle), 0) * rng.uniform(3e3, 15e3)
    return force, Vector(0, rng.choice([0, rng.uniform(-60, 60)]), 0)


def random_move(rng, mirrored):
    turn = App.Placement(
        Vector(*rng.uniform(-900, 900, 3)),
        App.Rotation(Vector(*rng.normal(size=3)), rng.uniform(0, 360)),
    )
    flip = App.Matrix()
    flip.scale(1, -1 if mirrored else 1, 1)
    return turn, turn.toMatrix().multiply(flip)


def margins(result):
    worst = {}
    for item in result.checks:
        worst.setdefault((item.mode, (item.plate or "").rstrip("0123456789")), item.margin)
    return worst


@pytest.mark.parametrize("seed", range(12))
def test_margins_do_not_depend_on_how_the_model_is_held(doc, tmp_path, seed):
    rng = np.random.default_rng(seed)
    grid = [(x, y) for x in (-25, 8) for y in (-33, 0, 33)]
    points = [
        np.add(grid[k], rng.uniform(-2, 2, 2))
        for k in rng.choice(6, rng.integers(2, 7), replace=False)
    ]
    shapes = [drill(shape, points, 8.5) for shape in random_plates(rng)]
    (force, at), method = random_load(rng), METHODS[seed % len(METHODS)]

    def checked(plates, matrix):
        load = {"force": matrix.multVec(force) - matrix.multVec(Vector()), "at": matrix.multVec(at)}
        return rivet.check(rivet.make_joint(plates, **method, **load))

    def objects(forms):
        return [
            add(doc, name, shape)
            for name, shape in zip(("Upper", "Lower", "Third"), forms, strict=False)
        ]

    expected = checked(objects(shapes), App.Matrix())
    turn, matrix = random_move(rng, mirrored=True)
    mirrored = [
        shape.mirror(Vector(), Vector(0, 1, 0)).transformed(turn.toMatrix(), True)
        for shape in shapes
    ]
    results = [
        checked(objects(mirrored), matrix),
        checked(objects(shape.toNurbs() for shape in mirrored), matrix),
    ]
    Part.makeCompound(mirrored).exportStep(str(tmp_path / "joint.step"))
    results.append(checked(objects(Part.read(str(tmp_path / "joint.step")).Solids), matrix))

    inner, outer, link = (
        doc.addObject(kind, "Holder") for kind in ("App::Part", "App::Part", "App::Link")
    )
    inner.addObjects(plates := objects(shapes))
    link.LinkedObject = inner
    outer.addObject(link)
    link.Placement, outer.Placement = turn, random_move(rng, mirrored=False)[0]
    held = [(outer, f"{link.Name}.{plate.Name}.") for plate in plates]
    results.append(checked(held, outer.Placement.multiply(turn).toMatrix()))

    # Flexible plates are meshed, and a mesh does not turn exactly with its plate.
    slack = 0.03 if method["sharing"] == "flexible" else 2e-3
    for result in results:
        assert (result.verdict, codes(result)) == (expected.verdict, codes(expected))
        assert margins(result) == pytest.approx(margins(expected), rel=slack, abs=slack / 2)


@pytest.mark.parametrize("seed", range(24))
def test_a_pattern_never_breaks_a_rule_when_read_afresh(doc, seed):
    rng = np.random.default_rng(100 + seed)
    turn, _ = random_move(rng, mirrored=False)
    shapes = random_plates(rng)
    if rng.random() < 0.4:
        shapes[1] = shapes[1].cut(slab(-10, 10, -8, 8, -50, 100))
    force, at = random_load(rng)
    options = {"force": turn.Rotation.multVec(force), "at": turn.multVec(at)}
    options |= METHODS[seed % len(METHODS)]
    pattern = rivet.make_pattern([add(doc, "Plate", shape, turn) for shape in shapes], **options)
    fresh = rivet.check(rivet.make_joint(rivet.drilled_plates(pattern), **options))
    assert not codes(fresh, "error")
    assert fresh.margin == pytest.approx(pattern.Margin, abs=1e-3)
    assert fresh.margin >= 0
