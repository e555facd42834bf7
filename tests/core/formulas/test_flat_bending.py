"""Flat plates bent out of their plane, and what they tilt about."""

import numpy as np
import pytest
from hand_joints import analysed, carried, codes, idle, limit, mirrored, strips, with_stacks
from joints import assembly, box, plate
from rule_joints import stack

PAIR = [(50, 30), (50, 70)]
FOUR = [(x, y) for x in (30, 70) for y in (30, 70)]
UP = {"direction": (0, 0, 1)}


def hinge(width, thickness=4):
    return width * thickness**2 / 4 * 160


def bent(model, name="upper"):
    return carried(analysed(model, loaded=(0,), held=(1,), **UP), "plate_bending", name)


@pytest.mark.parametrize(("proud", "expected"), [(0.48, hinge(80) / 10), (0.52, hinge(100) / 50)])
def test_a_patch_is_held_all_round_until_it_runs_on_by_half_a_millimetre(proud, expected):
    """Half of the force acts 20 from the outer row; or all of it 50 from the overlap's edge."""
    assert bent(strips(FOUR, outline=box(-proud, 100, 0, 100))) == pytest.approx(expected)


@pytest.mark.parametrize("shift", [0, 400])
def test_a_tapered_plate_has_its_width_at_the_edge_of_the_overlap(shift):
    """It narrows from 100 at x = 100 to 20 at x = −300, so it is 80 wide at x = 0."""
    outline = mirrored([(shift - 300, 40), (shift + 100, 0)])
    specs = [plate("upper", outline, 6, 4), plate("lower", box(shift, 900, 0, 100), 0, 6)]
    model = assembly(specs, [(x + shift, y) for x, y in PAIR], 10)
    assert bent(model) == pytest.approx(hinge(80) / 50)


@pytest.mark.parametrize(
    ("weakening", "width", "lever"),
    [
        ({"outline": mirrored([(-300, 0), (5, 0), (10, 30), (15, 0), (100, 0)])}, 40, 40),
        ({"outline": mirrored([(-300, 25), (0, 25), (0, 0), (100, 0)])}, 50, 50),
        ({"cutouts": [box(10, 25, 25, 75)]}, 50, 40),
        ({"idle": idle((20, 25, 30), (20, 75, 30))}, 40, 30),
        ({"idle": idle((-14, 50, 30))}, 70, 50),  # the edge cuts it, so all of it is taken
    ],
    ids=["notches", "shoulders", "window", "idle holes", "idle hole at the edge"],
)
def test_the_hinge_forms_where_the_overlap_is_weakened(weakening, width, lever):
    assert bent(strips(PAIR, **weakening)) == pytest.approx(hinge(width) / lever, rel=1e-3)


def test_a_notch_beyond_the_overlap_is_left_to_the_user():
    model = strips(PAIR, outline=mirrored([(-300, 0), (-15, 0), (-10, 30), (-5, 0), (100, 0)]))
    assert bent(model) == pytest.approx(hinge(100) / 50)
    assert "member_bending" in codes(analysed(model, **UP))


@pytest.mark.parametrize(("y", "width"), [(125, 140), (135, 160), (-25, 140), (-35, 160)])
def test_a_wide_sheet_loses_only_the_idle_holes_within_the_spread(y, width):
    """The load spreads 40 to each side of the strip, from y = −30 to 130. Half acts at 20."""
    sheet = plate("sheet", box(-400, 500, -150, 250), 0, 4, idle=[(70, y, 20)])
    model = assembly([plate("strip", box(30, 70, 10, 90), 4, 30), sheet], PAIR, 10)
    assert bent(model, "sheet") == pytest.approx(2 * hinge(width) / 20)


def test_a_support_is_asked_for_as_soon_as_the_far_end_would_bend():
    """350 from the rivets, the plate carries 100 × 4²/4 × 160 / 350 = 183 N."""
    assert "support_needed" in codes(analysed(strips(PAIR), force=185, **UP))


def test_a_plate_between_two_others_is_not_checked_for_lifting():
    result = analysed(stack(PAIR, (4, 8, 4), 10, 100, 30, pulled=(1,)), **UP).result()
    assert [item.subject for item in result.not_checked] == ["Load out of the plane"]
    assert result.verdict == "incomplete"


@pytest.mark.parametrize("chords", [60, 61, 100, 101])
def test_a_plate_with_a_round_end_tilts_about_its_square_side(chords):
    """About x = 0, 50 from both rivets: 1e4 / 50 / 2 on each."""
    angles = np.linspace(-np.pi / 2, np.pi / 2, chords)
    end = 50 * np.column_stack([np.cos(angles), np.sin(angles)]) + (100, 50)
    model = strips(PAIR, overlap=150, outline=[(-300, 0), *end, (-300, 100)])
    found = analysed(model, force=None, moment_vector=(0, -1e4, 0))
    pulled = limit(found, "rivet_tension")
    assert pulled.demand == pytest.approx(100)


def test_a_missing_rivet_takes_no_tension():
    model = with_stacks(strips([(50, 20), (50, 50), (50, 80)]), state=np.array([0, 2, 0]))
    tensions = [rivet.tension for rivet in analysed(model, **UP).result().rivets]
    assert tensions == pytest.approx([500, 0, 500])
