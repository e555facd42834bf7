"""Joints whose rivets, holes or thicknesses differ: each rule must take the right one."""

import math

import numpy as np
import pytest
from hand_joints import analysed, idle, leg, limit, resistances, sizes, strips, thinned, turned
from joints import assembly, box, plate
from rule_joints import INCH, KSI

from freecad_rivet.core.catalog import library
from freecad_rivet.core.rules.eurocode3.distances import group_axes
from freecad_rivet.core.rules.search_assumptions import is_eccentric

PAIR = [(50, 30), (50, 70)]


def ec3(model, material="S235", **options):
    return analysed(model, material, rules="eurocode3", **options)


def driven(hole):
    """0.6·fur·A0/γM2."""
    return 0.6 * 400 * math.pi * hole**2 / 4 / 1.25


def test_a_small_rivet_gains_nothing_where_a_large_one_loses_to_thin_sheet():
    holes = np.array([0.1285, 0.257]) * INCH
    found = analysed(strips(PAIR, 1.6, 1.6, holes), "2024-T3", rules="aircraft")
    factors = np.array([1, 1 - 0.04 * (INCH / 4 / 1.6 - 3)])
    by_hand = math.pi * holes**2 / 4 * 30 * KSI / 1.15 * factors
    assert resistances(found, "rivet_shear") == pytest.approx(by_hand, rel=1e-3)


def test_a_large_rivet_gains_nothing_where_a_small_one_loses_to_a_packing():
    specs = [
        plate("upper", box(-300, 100, 0, 100), 10, 6),
        plate("lower", box(0, 400, 0, 100), 0, 6),
        plate("packing", box(0, 100, 0, 100), 6, 4),
    ]
    found = ec3(assembly(specs, PAIR, [10, 16]), loaded=(0,), held=(1,))
    by_hand = [driven(10) * 90 / (80 + 3 * 4)] * 2 + [driven(16)] * 2
    assert resistances(found, "rivet_shear") == pytest.approx(by_hand)


def test_a_large_rivet_gains_nothing_where_a_small_one_loses_to_a_long_joint():
    found = ec3(strips([(40, 50), (240, 50)], hole=[10, 16], overlap=280))
    by_hand = [driven(10) * (1 - (200 - 150) / 2000), driven(16)]
    assert resistances(found, "rivet_shear") == pytest.approx(by_hand)


def test_rivets_10_out_of_line_are_one_row_only_for_those_larger_than_that():
    found = ec3(strips([(50, 20), (60, 50), (50, 80)], hole=[8, 12, 8]))
    by_hand = [factor * 360 * d * 4 / 1.25 for factor, d in ((2.5, 8), (1.5, 12), (2.5, 8))]
    assert resistances(found, "bearing", 0) == pytest.approx(by_hand)


def test_a_small_hole_elsewhere_does_not_hide_the_pitch():
    found = ec3(strips([(40, 50), (65, 50)], idle=idle((-200, 50, 3))))
    by_hand = 2.5 * (25 / 30 - 0.25) * 360 * 10 * 4 / 1.25
    assert limit(found, "bearing", "upper").resistance == pytest.approx(by_hand)


@pytest.mark.parametrize(("out_of_line", "follows_the_tie"), [(0.77, True), (0.9, False)])
def test_rows_follow_the_smaller_plate_while_they_lie_within_a_tenth_of_a_shank(
    out_of_line, follows_the_tie
):
    sine = out_of_line / 40
    tie = plate("tie", turned(box(-300, 100, 0, 100), math.degrees(math.asin(sine))), 6, 4)
    grid = [(x, y) for x in (30, 70) for y in (30, 70)]
    model = assembly([tie, plate("gusset", box(0, 500, -200, 200), 0, 6)], grid, [8, 12, 12, 8])
    (axes,) = group_axes(ec3(model, direction=(-1, 0, 0)).joint)
    assert np.abs(axes).min() == pytest.approx(sine * follows_the_tie, abs=1e-9)


@pytest.mark.parametrize(("aside", "expected"), [(4.5, None), (5.5, (80, 14 * 4))])
def test_a_rivet_over_half_the_smallest_shank_aside_leaves_its_line(aside, expected):
    model = strips([(20, 50), (60, 50 + aside), (100, 50)], hole=[10, 14, 10], overlap=120)
    assert sizes(ec3(model, exposure="exposed"), "open_pitch") == expected


def test_the_thinnest_place_sets_the_largest_spacings():
    found = ec3(thinned(strips([(54, 50), (99, 50)], overlap=150), 1, 3), exposure="exposed")
    assert sizes(found, "open_pitch") == (45, 14 * 3)
    assert sizes(found, "edge_distance") == (54, 4 * 3 + 40)


def test_the_stronger_steel_sets_the_pitch_for_buckling():
    materials = {0: library.material("S235"), 1: library.material("S355")}
    model = strips([(30, 50), (70, 50)])
    found = ec3(model, plate_materials=materials, direction=(1, 0, 0))
    assert sizes(found, "buckling") == pytest.approx((40, 9 * math.sqrt(235 / 355) * 4))


def test_a_load_is_eccentric_beyond_a_twentieth_of_the_largest_shank():
    joint = analysed(strips(PAIR, hole=[8, 12])).joint
    found = is_eccentric(joint, np.array([600, 800]), np.array([590, 610, -610]))
    assert found.tolist() == [False, True, True]


def test_an_angle_on_one_line_measures_its_pitch_in_its_largest_holes():
    """36 is 3 holes of 12, so β = 0.4 + 0.3 × 0.5/2.5. The leading hole is the one of 10."""
    standing = leg(box(-300, 100, 0, 4), 13, 69)
    model = strips([(30, 35), (66, 35)], hole=[10, 12], width=60, legs=standing)
    one_leg = next(x for x in ec3(model).with_plates().limits if "3.10.3" in x.clause)
    assert one_leg.resistance == pytest.approx(0.46 * (60 + 56 - 10) * 4 * 288)


def test_boiler_rows_are_spaced_for_their_largest_hole():
    model = strips([(x, y) for x in (40, 62) for y in (30, 70)], hole=[10, 10, 10, 12])
    assert sizes(analysed(model, boiler_rules=True), "row_spacing") == (22, 24)


@pytest.mark.parametrize(("ahead", "reach"), [(104.8, 104.8), (105.2, 280)])
def test_tear_out_sees_a_rivet_up_to_ten_and_a_half_of_the_largest_holes_ahead(ahead, reach):
    found = analysed(strips([(20, 50), (20 + ahead, 50)], hole=[10, 6], overlap=300))
    assert resistances(found, "tear_out", 0)[0] == pytest.approx(2 * reach * 4 * 110)


@pytest.mark.parametrize(("rim", "reach"), [(99, 99), (101, 280)])
def test_tear_out_sees_an_idle_hole_up_to_ten_of_the_largest_holes_ahead(rim, reach):
    holes = idle((20 + rim + 20, 50, 40), (-200, 50, 3))
    model = strips([(20, 50), (20, 15), (20, 85)], hole=[10, 6, 6], overlap=300, idle=holes)
    assert resistances(analysed(model), "tear_out", 0)[0] == pytest.approx(2 * reach * 4 * 110)


def test_a_large_idle_hole_is_too_near_a_large_rivet_among_small_ones():
    model = strips([(30, 30), (30, 75)], hole=[12, 6], idle=idle((73, 30, 40), (-200, 50, 3)))
    assert sizes(analysed(model), "end_distance") == pytest.approx((23, 24))


def test_a_flat_plate_bends_at_its_thinnest():
    """The hinge at the overlap's edge, 50 from the rivets."""
    found = analysed(thinned(strips(PAIR), 1, 3), direction=(0, 0, 1))
    by_hand = 100 * 3**2 / 4 * 160 / 50
    assert limit(found, "plate_bending", "upper").factor == pytest.approx(by_hand / 1000)


def test_a_finding_gives_the_rivet_that_is_farthest_over_its_own_limit():
    """A grip of 61 is 11 over five diameters of 10, and 1 over those of 12."""
    assert sizes(analysed(strips(PAIR, 31, 30, [12, 10])), "long_grip") == (61, 50)
    slightly = analysed(strips(PAIR, hole=[10, 11.3]), diameter=10)
    assert sizes(slightly, "oversize_hole") == (11.3, 11)


def test_a_tight_seam_has_two_rows_from_half_its_smallest_shank_apart():
    points = [(50 + 5.5 * (k % 2), 20 + 40 * k) for k in range(5)]
    found = analysed(strips(points, hole=[10, 14] * 2 + [10], width=200), purpose="tightness")
    assert sizes(found, "tightness") == pytest.approx((80, 2.62 * 4 + 41.28))


def test_a_small_head_hits_a_large_neighbour():
    """Heads of 25 and 10.5, 17 apart."""
    found = analysed(strips([(50, 40), (50, 57)], hole=[16, 6]))
    assert [f.rivets for f in found.findings if f.code == "head_clearance"] == [(1, 2)]


@pytest.mark.parametrize(("spare", "expected"), [(9, None), (11, (11, None))])
def test_a_sheet_is_said_to_stick_out_only_by_more_than_the_largest_shank(spare, expected):
    sheet = box(-300, 40, 0, 400 + spare)
    model = strips([(20, 100), (20, 300)], hole=[6, 10], width=400, overlap=40, outline=sheet)
    assert sizes(analysed(model).with_plates(), "assumed") == expected
