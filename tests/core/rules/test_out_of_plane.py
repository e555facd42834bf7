import math

import numpy as np
import pytest
from joints import check, codes, lap
from rule_joints import worst

from freecad_rivet.core.analysis import fit_joint
from freecad_rivet.core.model.options import Options
from freecad_rivet.core.sharing.lifting import lift

FOUR = [(x, y) for x in (30, 70) for y in (25, 75)]


def test_a_moment_tilts_the_plate_about_the_edge_of_the_overlap():
    result = check(lap(FOUR), moment_vector=(1e5, 0, 0))
    each = [1e5 * y / (2 * (25**2 + 75**2)) for _, y in FOUR]
    assert [rivet.tension for rivet in result.rivets] == pytest.approx(each, rel=1e-5)
    assert worst(result, "rivet_tension").resistance == pytest.approx(math.pi * 25 * 160)
    assert worst(result, "pull_through").resistance == pytest.approx(math.pi * 15 * 5 * 110)


def test_a_flat_plate_bends_at_the_edge_of_the_overlap():
    result = check(lap(FOUR), force=1000, direction=(0, 0, 1))
    assert result.governing.mode == "plate_bending"
    assert result.capacity == pytest.approx(100 * 5**2 / 4 * 160 / 50)
    assert "member_bending" in codes(result, "warning")


def test_a_load_far_out_on_the_plate_bends_it_most_at_the_rivets():
    result = check(lap(FOUR), force=100, direction=(0, 0, 1), at=(-270, 50, 10))
    assert worst(result, "plate_bending", "upper").capacity == pytest.approx(
        80 * 5**2 / 4 * 160 / 300
    )


def test_thin_sheet_pulls_over_the_head():
    result = check(lap(FOUR, thickness=1), force=100, direction=(0, 0, 1))
    assert worst(result, "pull_through").resistance == pytest.approx(15 * 1 * 160)


def test_shear_and_tension_combine_as_an_ellipse():
    result = check(lap(FOUR), force=5000, direction=(-4, 0, 3))
    usage = math.hypot(1000 / 110, 750 / 160) / (math.pi * 25)
    assert worst(result, "shear_tension").margin == pytest.approx(1 / usage - 1)


def test_tension_and_contact_balance_any_load():
    rng = np.random.default_rng(2)
    for count in (1, 2, 3, 7):
        joint, _ = fit_joint(lap(rng.uniform(10, 90, (count, 2))), Options())
        loads = rng.normal(size=(200, 3)) * (1, 60, 60)
        found, arms = lift(joint, loads), joint.stacks.position - joint.centroid
        assert found.tension.sum(axis=1) - found.contact == pytest.approx(loads[:, 0], abs=1e-2)
        moments = found.tension @ arms - found.contact[:, None] * (found.pivot - joint.centroid)
        assert moments == pytest.approx(loads[:, 1:], abs=0.5)
        assert (np.abs(found.pivot - 50) <= 50.1).all()
