"""Which distances the layout rules measure, and in which directions."""

import math

import numpy as np
import pytest
from hand_joints import analysed, codes, idle, leg, limit, resistances, sizes, strips
from joints import box

from freecad_rivet.core.geometry import arrays
from freecad_rivet.core.loads.case_tables import cases_in_list
from freecad_rivet.core.model.defects import head_sizes
from freecad_rivet.core.rules.eurocode3.distances import distances

PAIR = [(50, 30), (50, 70)]
PIN = 360 * 10 * 4 / 1.25  # fu·d·t/γM2 of the upper plate


def ec3(model, **options):
    return analysed(model, "S235", rules="eurocode3", **options)


def test_the_ellipse_turns_with_a_rivets_force_from_ten_degrees():
    def edge(degrees):
        moment = 40 * 500 * math.tan(math.radians(degrees))
        return sizes(analysed(strips([(30, 15), (70, 15)]), moment=moment), "edge_distance")

    angle = math.radians(10.5)
    assert not edge(9.5)
    reach = math.hypot(20 * math.sin(angle), 15 * math.cos(angle))
    assert edge(10.5) == pytest.approx((15, reach))


@pytest.mark.parametrize(("rules", "least"), [("classic", 15), ("eurocode3", 12)])
def test_with_no_force_in_the_plane_the_edge_distance_holds_all_round(rules, least):
    model = strips([(100.5 - least, 30), (50, 70)])
    found = analysed(model, "S235", rules=rules, direction=(0, 0, 1))
    assert sizes(found, "end_distance") == pytest.approx((least - 0.5, least))


@pytest.mark.parametrize(("aside", "shown"), [(9.075, True), (8.925, False)])
def test_a_corner_near_the_diagonal_is_left_to_the_deeper_breach(aside, shown):
    """In semi-axes, the end is 0.4 away and a window's corner 0.5 behind and 0.6 ± 0.005 aside."""
    corner = np.array([82, 50 + aside])
    window = corner + np.array([(0, 0), (-3, 6), (-6, 5)])
    found = analysed(strips([(92, 50)], cutouts=[window]))
    assert sizes(found, "end_distance") == pytest.approx((8, 20))
    beside = [f.dimensions[0] for f in found.findings if f.code == "edge_distance"]
    assert [(d.measured, d.end.x, d.end.y) for d in beside] == shown * [
        pytest.approx((math.hypot(10, aside), *corner))
    ]


@pytest.mark.parametrize("first", range(3))
def test_the_distance_to_a_corner_is_taken_to_the_corner_itself(first):
    window = np.roll([(56, 42), (62, 52), (54, 52)], first, axis=0)
    found = analysed(strips(PAIR, cutouts=[window]))
    assert sizes(found, "edge_distance")[0] == pytest.approx(math.hypot(6, 12))


def test_tear_out_meets_an_idle_hole_that_it_only_grazes():
    """8 aside, a rim of radius 10 is met 6 short of its centre."""
    found = analysed(strips(PAIR, idle=idle((80, 38, 20))))
    assert limit(found, "tear_out", "upper").resistance == pytest.approx(2 * 24 * 4 * 110)


def test_tear_out_is_the_same_when_the_cases_are_worked_in_batches(monkeypatch):
    monkeypatch.setattr(arrays, "_CELLS_AT_ONCE", 1)
    cases = cases_in_list([100, 1000, -200])
    torn = limit(analysed(strips([(20, 50), (55, 50)]), load_cases=cases), "tear_out", "upper")
    assert (torn.case, torn.rivets, torn.resistance) == (1, (1,), pytest.approx(2 * 35 * 4 * 110))


@pytest.mark.parametrize(("sine", "expected"), [(0.095, None), (0.105, (23, 24))])
def test_the_shorter_pitch_holds_within_a_tenth_of_the_line(sine, expected):
    cosine, expected = math.sqrt(1 - sine**2), expected and pytest.approx(expected)
    askew = strips([(40, 50), (40 + 23 * cosine, 50 + 23 * sine)])
    assert sizes(ec3(askew), "pitch") == expected
    cases = cases_in_list([1000, (-1000 * cosine, 1000 * sine, 0)])
    assert sizes(ec3(strips([(40, 50), (63, 50)]), load_cases=cases), "pitch") == expected


@pytest.mark.parametrize(("pushing", "compressed"), [(0.52, True), (0.48, False), (0, False)])
def test_a_force_within_60_degrees_of_a_push_compresses(pushing, compressed):
    way = (pushing, math.sqrt(1 - pushing**2), 0)
    found = ec3(strips([(20, 50), (80, 50)]), direction=way)
    assert sizes(found, "open_pitch") == ((60, 14 * 4) if compressed else None)


def test_an_unknown_steel_buckles_as_s235():
    model = strips([(30, 50), (70, 50)], material_name="mystery")
    found = analysed(model, rules="eurocode3", direction=(1, 0, 0))
    assert sizes(found, "buckling") == pytest.approx((40, 9 * 4))


def staggered(rows, lines, step, gauge):
    points = [
        (20 + step * i, 20 + gauge * j) for i in range(rows) for j in range(lines) if (i + j) % 2
    ]
    return strips(points, width=40 + gauge * (lines - 1), overlap=40 + step * (rows - 1))


@pytest.mark.parametrize(
    ("rows", "lines", "step", "gauge", "pitch"),
    [
        (6, 3, 30, 35, 60),  # a long member: along its lines, and not across two gauges
        (2, 6, 25, 35, 70),  # a seam: along its rows
        (3, 6, 40, 25, 80),  # a wide member: p1 is still measured along the load
    ],
)
def test_the_pitch_of_staggered_rivets(rows, lines, step, gauge, pitch):
    found = ec3(staggered(rows, lines, step, gauge), exposure="exposed")
    assert sizes(found, "open_pitch") == (pitch, 14 * 4)


@pytest.mark.parametrize(("along", "pitch"), [(0.71, 80), (0.69, None)])
def test_a_line_is_along_the_load_up_to_45_degrees(along, pitch):
    way = (-along, math.sqrt(1 - along**2), 0)
    found = ec3(staggered(3, 6, 40, 25), exposure="exposed", direction=way)
    assert sizes(found, "open_pitch") == (pitch and (pitch, 14 * 4))


@pytest.mark.parametrize(("proud", "expected"), [(0.48, ["upper", "lower"]), (0.52, ["lower"])])
def test_an_edge_that_overhangs_by_half_a_millimetre_traps_no_water(proud, expected):
    model = strips([(30, 30), (70, 30)], outline=box(-300, 100, 0, 100 + proud))
    found = ec3(model, exposure="exposed").findings
    assert [f.plate for f in found if f.code == "edge_distance"] == expected


@pytest.mark.parametrize(("degrees", "counts"), [(45.5, True), (46.5, False)])
def test_an_edge_is_an_end_for_pushes_within_46_degrees_of_its_normal(degrees, counts):
    """A corner is cut off, 20 from the rivet. The square end lies 70 ahead."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    cut = [(100, 80 + (20 - 70 * cos) / sin), (30 + (20 - 20 * sin) / cos, 100)]
    model = strips([(30, 80)], outline=[(-300, 0), (100, 0), *cut, (-300, 100)])
    near = distances(ec3(model, direction=(-1, 0, 0)).joint, 0)
    ahead = int((near.ways[0] @ (1, 0)).argmax())
    to_square_end = math.hypot(70, 80 - cut[0][1])
    assert near.end[0, ahead] == pytest.approx(20 if counts else to_square_end)


@pytest.mark.parametrize(("apart", "k1"), [(59, 1.4 * 2.4 - 1.7), (61, 2.5)])
def test_a_staggered_neighbour_lowers_k1_up_to_six_holes_away(apart, k1):
    model = strips([(30, 40), (30 + math.sqrt(apart**2 - 15**2), 55)], overlap=130)
    assert resistances(ec3(model), "bearing", 0) == pytest.approx([k1 * PIN] * 2)


def test_a_low_head_needs_the_room_of_the_formed_one():
    heights = [
        head_sizes(analysed(strips(PAIR), **kind).joint)[1][0]
        for kind in ({}, {"rivet_type": "countersunk"})
    ]
    assert heights == [6.5, 10 / 2]  # DIN 124; and half the shank, as DIN 302 has only 3


@pytest.mark.parametrize(("slope", "rise"), [(0, 0.02), (0.1, 0.02 + 0.1 * 8 + 4 / 4)])
@pytest.mark.parametrize("above", [True, False])
def test_the_stairs_of_a_tapered_flange_do_not_hit_a_head(slope, rise, above):
    """Under a head of radius 8, they rise by the slope and by one slice, a quarter of the wall."""
    for height, hit in ((rise - 0.01, False), (rise + 0.01, True)):
        span = (13, 13 + height) if above else (3 - height, 3)
        model = strips(PAIR, legs=leg(box(-300, 100, 0, 23), *span), slope=slope)
        assert ("head_clearance" in codes(analysed(model))) == hit


def test_the_rivet_that_is_too_near_an_edge_is_found_in_any_batch(monkeypatch):
    monkeypatch.setattr(arrays, "_CELLS_AT_ONCE", 1)
    found = analysed(strips([(50, 50), (50, 14), (50, 85)])).findings
    assert [f.rivets for f in found if f.code == "edge_distance"] == [(2,), (2,)]


def test_the_end_distance_holds_for_each_of_many_directions():
    cases = cases_in_list([1000, (0, 10, 0), (7, 7, 0)])
    found = analysed(strips([(30, 17), (70, 17)]), load_cases=cases)
    assert sizes(found, "end_distance") == pytest.approx((17, 20))
