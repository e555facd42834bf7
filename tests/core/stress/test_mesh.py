import numpy as np
import pytest
from joints import box, lap
from stress_cases import case, field_of, grid_lap, peaks, random_lap

from freecad_rivet.core.errors import GeometryError
from freecad_rivet.core.geometry.plane import signed_area
from freecad_rivet.core.membrane.elements import gradients
from freecad_rivet.core.membrane.region import MeshError
from freecad_rivet.core.stress.field import solve_field


def assert_covers(field, model):
    for solved, plate in zip(field.plates, model.plates, strict=True):
        area = gradients(solved.mesh.nodes[solved.mesh.triangles])[2]
        holes = sum(np.pi / 4 * h.diameter**2 for h in field.holes if h.plate == plate.name)
        expected = sum(map(signed_area, (plate.outline, *plate.cutouts))) - holes
        assert area.min() > 0
        assert area.sum() == pytest.approx(expected, rel=2e-3)
        assert np.isfinite(solved.stress).all()


@pytest.mark.parametrize("seed", range(20))
def test_random_outlines_with_crowded_holes_mesh_and_solve(seed):
    model, options = random_lap(np.random.default_rng(seed))
    field = field_of(model, **options)
    assert_covers(field, model)
    assert field.error < 0.1


@pytest.mark.parametrize(
    "shape",
    [
        {"outline": [(-900, 48), (100, 0), (100, 100)]},  # a needle
        {"outline": [*box(-300, 100, 0, 100), (-300, 51), (-20, 50), (-300, 50)]},  # a crack
        {"cutouts": [box(-200, -50, 49.95, 50.05)]},  # a saw cut
        {"cutouts": [box(-200, -150, 0.1, 50)]},  # a hair of material
        {"outline": [*box(-300, 100, 0, 100), (-300, 50.0002), (-300.0002, 50)]},  # a tiny step
        {"idle": [(-100, 50, 0.2), (-200, 50, 99)]},
    ],
)
def test_awkward_shapes_mesh(shape):
    model = lap([(50, 50)], **shape)
    assert_covers(field_of(model, force=1000, direction=(-1, 0, 0)), model)


def test_a_thin_ligament_is_resolved():
    model = lap([(50, 50)], idle=[(-100, 5.2, 10)])
    coarse, fine = (peaks(field_of(model, fineness, force=1000)) for fineness in (1, 2))
    assert coarse == pytest.approx(fine, rel=0.015)


def test_a_finer_mesh_still_sees_a_hair_between_holes():
    model, options = random_lap(np.random.default_rng(20))
    coarse, fine = (field_of(model, fineness, **options) for fineness in (1, 2))
    assert peaks(coarse) == pytest.approx(peaks(fine), abs=0.005 * fine.peak)
    assert fine.error < coarse.error


@pytest.mark.parametrize(
    ("idle", "words"),
    [((-100, 3, 10), "breaks through an edge"), ((58, 50, 10), "run into each other")],
)
def test_holes_that_leave_no_material_are_refused(idle, words):
    with pytest.raises(GeometryError, match=f'"upper" {words}'):
        field_of(lap([(50, 50)], idle=[idle]), force=1000)


def test_edges_that_cross_are_refused():
    with pytest.raises(MeshError, match='"upper"'):
        field_of(lap([(50, 50)], cutouts=[box(-200, -150, -10, 50)]), force=1000)


def test_too_many_holes_are_refused_before_any_meshing():
    calls = []
    with pytest.raises(MeshError, match="limit of 500,000 nodes"):
        solve_field(*case(grid_lap(10, 200), force=1000), progress=lambda *now: calls.append(now))
    assert not calls


def test_too_fine_a_detail_is_refused():
    outline = box(-9000, 100, 0, 100)
    with pytest.raises(MeshError, match="limit of 500,000 nodes"):
        field_of(lap([(50, 50)], outline=outline, cutouts=[box(-8000, 0, 0.03, 50)]), force=1000)
