"""Where the sections of a plate end: tips, bevels, bends, forks and joggles."""

import numpy as np
import pytest
from hand_joints import analysed, carried, leg, mirrored, strips
from joints import box

from freecad_rivet.core.geometry.plane import Boundary, circle
from freecad_rivet.core.model.plate import Layer
from freecad_rivet.core.sections import beyond_rivets
from freecad_rivet.core.sections.survey import PlateSurvey

PAIR = [(50, 30), (50, 70)]


def least_area(model):
    found = analysed(model, direction=(-1, 0, 0)).with_plates()
    return carried(found, "gross_section", "upper") / 160


def stepped(outline, thick_outline, **more):
    """The upper plate is 2 thick, and 4 within the second outline."""
    return strips(
        PAIR, outline=outline, layers=leg(outline, 9, 11) + leg(thick_outline, 11, 13), **more
    )


@pytest.mark.parametrize(("run", "width"), [(50, 100), (50.1, 80)])
@pytest.mark.parametrize("drift", [0, 0.005])
def test_trimmed_corners_are_a_tip_up_to_half_the_width(run, width, drift):
    """A drift of microns along the sides leaves them parallel."""
    outline = mirrored([(-300, 10), (run - 300, 0), (100, -drift)])
    assert least_area(strips(PAIR, outline=outline)) == pytest.approx(4 * width, rel=1e-3)


@pytest.mark.parametrize(("end", "width"), [(2.9, 100), (3.1, 3.1)])
def test_a_taper_counts_to_its_end_unless_that_is_a_point(end, width):
    outline = mirrored([(-300, 50 - end / 2), (-100, 0), (100, 0)])
    assert least_area(strips(PAIR, outline=outline)) == pytest.approx(4 * width, rel=1e-3)


def test_a_plate_that_runs_from_its_rivets_to_a_point_is_cut_at_the_rivets():
    outline = [(-300, 50), (100, -10), (100, 110)]
    assert least_area(strips(PAIR, outline=outline)) == pytest.approx(4 * 120 * 350 / 400)


@pytest.mark.parametrize(("bevel", "area"), [(5.9, 400), (6.1, 200)])
def test_a_bevel_is_no_section_up_to_one_and_a_half_thicknesses(bevel, area):
    model = stepped(box(-300, 100, 0, 100), box(bevel - 300, 100, 0, 100))
    assert least_area(model) == pytest.approx(area)


def test_a_stepped_plate_that_tapers_is_cut_just_short_of_its_end():
    """6 from the end, it has gained 6 × 60/300 on a width of 40."""
    outline, thick = (mirrored([(-300, 30), (0, 0), (end, 0)]) for end in (100, 80))
    assert least_area(stepped(outline, thick)) == pytest.approx(4 * 41.2)


def curling(height, bend):
    """The last 20 of the wall is 2 thick, and carries a slice of this height."""
    outline = np.array(box(-300, 100, 0, 100), float)
    legs = leg(box(-300, -280, 0, 100), 13, 13 + height)
    bound = np.array([False, False, False, bend])
    return stepped(outline, box(-280, 100, 0, 100), legs=legs, bound=bound)


@pytest.mark.parametrize(
    ("height", "bend", "area"),
    [(2, True, 400), (1, True, 300), (1, False, 200 + 100 * 600 / 700)],
)
def test_a_wall_that_curves_out_of_its_plane_keeps_what_lies_above_it(height, bend, area):
    """With no bend, that is another leg, and counts at 3·A1/(3·A1 + A2)."""
    assert least_area(curling(height, bend)) == pytest.approx(area)


def test_what_a_bend_gives_to_the_wall_is_taken_from_the_leg():
    """Of a slice 3 high, 2 make up the wall."""
    found = analysed(curling(3, True))
    (table,) = PlateSurvey(found.joint, found.cases.forces[0], 0).straight
    assert (table.wall_area[-1], table.legs[-1]) == pytest.approx((400, 100))


@pytest.mark.parametrize("first", range(8))
def test_the_prongs_of_a_fork_are_one_section(first):
    fork = mirrored([(-200, 20), (-300, 20), (-300, 0), (100, 0)])
    found = analysed(strips(PAIR, outline=np.roll(fork, first, axis=0))).with_plates()
    assert carried(found, "net_section", "upper") == pytest.approx(40 * 4 * 160)


def test_a_one_sided_taper_does_not_bend_under_a_force_on_its_one_line_of_rivets():
    outline = [(-300, 0), (100, 0), (100, 100), (0, 100), (-300, 60)]
    assert least_area(strips([(30, 50), (70, 50)], outline=outline)) == pytest.approx(240, rel=1e-4)


def test_each_side_of_each_corner_is_a_station():
    found = beyond_rivets.corner_stations(Boundary.of([np.array(box(5, 5.008, 0, 1))]))
    assert found == pytest.approx([4.999, 5.001, 5.007, 5.009])


@pytest.mark.parametrize("chords", [200, 202, 204])
def test_a_notch_is_not_lost_among_the_chords_of_a_curve(chords, monkeypatch):
    monkeypatch.setattr(beyond_rivets, "_MOST_STATIONS", 40)
    outline = mirrored([(-300, 0), (-110, 0), (-100, 30), (-90, 0), (100, 0)])
    model = strips(PAIR, outline=outline, cutouts=[circle(np.array([-200, 50]), 20, chords)])
    assert least_area(model) == pytest.approx(4 * 40, rel=1e-3)


def joggled(*slices):
    """Each is (outline, bottom, top). The wall, from z = 9 to 13, ends at x = −300."""
    return strips(PAIR, legs=sum((leg(*each) for each in slices), ()))


def test_a_joggle_is_cut_from_two_thicknesses_past_the_wall():
    """There it has gained 8 × 40/100 on a width of 60."""
    outline = mirrored([(-600, 0), (-400, 0), (-300, 20)])
    assert least_area(joggled((outline, 13, 17))) == pytest.approx(4 * 63.2)


@pytest.mark.parametrize(
    ("run", "width"), [(58, 60 + 6 * 40 / 58), (54, 100), (290, 60 + 6 * 40 / 290)]
)
def test_past_a_joggle_a_steep_end_is_a_tip_and_a_gentle_one_a_taper(run, width):
    """The width falls by 40 over this run. The last 1.5 × 4 may be a bevel."""
    outline = mirrored([(-600, 20), (run - 600, 0), (-296, 0)])
    assert least_area(joggled((outline, 13, 17))) == pytest.approx(4 * width, rel=1e-3)


@pytest.mark.parametrize(("bevel", "area"), [(5.9, 400), (6.1, 200)])
def test_past_a_joggle_a_bevel_is_no_section(bevel, area):
    model = joggled((box(-600, -296, 0, 100), 13, 15), (box(bevel - 600, -296, 0, 100), 15, 17))
    assert least_area(model) == pytest.approx(area)


@pytest.mark.parametrize("grooved", [0, 1])
def test_a_groove_in_either_face_past_a_joggle_is_a_neck(grooved):
    whole, *parted = (
        np.array(box(*x, 0, 100), float) for x in ((-600, -296), (-600, -450), (-440, -296))
    )
    legs = tuple(
        Layer(tuple(parted) if k == grooved else (whole,), 13 + 2 * k, 15 + 2 * k) for k in (0, 1)
    )
    assert least_area(strips(PAIR, legs=legs)) == pytest.approx(200)


def test_narrow_stairs_have_the_thickness_of_the_sheet():
    stairs = [(box(-320, -296, 0, 100), 13, 17), (box(-340, -320, 10, 90), 17, 19)]
    assert least_area(joggled(*stairs, (box(-600, -340, 0, 100), 19, 23))) == pytest.approx(4 * 80)
