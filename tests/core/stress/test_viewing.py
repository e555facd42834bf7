from dataclasses import replace

import numpy as np
import pytest
from joints import lap
from stress_cases import field_of

from freecad_rivet.core.geometry.plane import cross, norm
from freecad_rivet.core.geometry.surface import Cylinder
from freecad_rivet.core.stress.viewing import facets, first_seen, rim_of

RADIUS = 200


@pytest.fixture(scope="module")
def rolled():
    """A lap 100 wide, with plates of 0.5, rolled round the Y axis."""
    field = field_of(lap([(50, 50)], thickness=0.5), force=1000)
    return [replace(p, surface=Cylinder(np.zeros(3), np.eye(3), RADIUS)) for p in field.plates]


def test_facets_hug_a_shell_and_leave_no_cracks(rolled):
    points, _, triangles = facets(rolled[0], "von_mises")
    a, b, c = np.moveaxis(points[triangles], 1, 0)
    assert cross(b - a, c - a).sum() / 2 == pytest.approx(400 * 100 - np.pi * 25, rel=1e-4)
    rim = points[rim_of(triangles, points)]
    assert norm(rim[:, 0] - rim[:, 1]).sum() == pytest.approx(1000 + np.pi * 10, rel=1e-4)
    middles = rolled[0].surface.to_global(points, 0.0)[triangles].mean(axis=1)
    assert RADIUS - norm(middles[:, [0, 2]]).min() < 0.1 * 0.5


def test_a_line_of_sight_meets_the_nearer_plate_of_a_shell(rolled):
    rng, surface = np.random.default_rng(0), rolled[0].surface
    inner, outer = sorted(rolled, key=lambda plate: plate.top)
    for flat in rng.uniform((5, 5), (40, 95), (10, 2)):
        for plate, face, height in ((outer, outer.top, 80.0), (inner, inner.bottom, -80.0)):
            target = surface.to_global(flat, face)
            eye = surface.to_global(flat + rng.uniform(-20, 20, 2), height)
            seen, point, value = first_seen(rolled, eye, target - eye, "von_mises")
            assert seen is plate
            assert point == pytest.approx(target)
            assert value == pytest.approx(plate.value_at(target))
    assert (
        first_seen(rolled, np.array([0, 500, 900.0]), np.array([0, 0, -1.0]), "von_mises") is None
    )
