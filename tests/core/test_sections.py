"""Gross and net sections, blocks, and the ligament before a hole, on real outlines."""

from itertools import combinations, pairwise

import numpy as np
import pytest
from joints import assembly, box, capacities, capacity, check, codes, lap, plate

from freecad_rivet.core.geometry.plane import circle

PAIR = [(50, 30), (50, 70)]
PER_MM = 5 * 160  # what a millimetre of the 5 mm plates' width carries


def brute_force_net(points, width, hole, towards):
    """The least net width for its share of the load, over every path.

    The support is at `towards`.
    """
    points = [(x * towards, y) for x, y in points]
    best = np.inf
    for count in range(1, len(points) + 1):
        for path in combinations(sorted(points, key=lambda point: point[1]), count):
            steps = [(b[0] - a[0], b[1] - a[1]) for a, b in pairwise(path)]
            if all(gauge > 0 for _, gauge in steps):
                net = width - count * hole + sum(s * s / (4 * g) for s, g in steps)
                xs, ys = zip(*path, strict=True)
                carried = sum(x <= np.interp(y, ys, xs) + 1e-9 for x, y in points)
                best = min(best, net * len(points) / carried)
    return best


def random_pattern(rng, count, on_grid):
    points = []
    while len(points) < count:
        point = rng.integers(1, 8, 2) * 20.0 if on_grid else rng.uniform(20, 140, 2).round(2)
        if all(np.hypot(*(point - other)) > 19 for other in points):
            points.append(tuple(point))
    return points


@pytest.mark.parametrize("seed", range(40))
def test_net_section_search_agrees_with_brute_force(seed):
    rng = np.random.default_rng(seed)
    points = random_pattern(rng, rng.integers(2, 9), on_grid=seed % 2)
    # Plates centred on the rivets, so that nothing bends.
    shift = 150 - np.mean([y for _, y in points])
    points = [(x, y + shift) for x, y in points]
    result = check(lap(points, width=300, overlap=160), force=1e3)
    for name, towards in (("upper", -1), ("lower", 1)):
        expected = brute_force_net(points, 300, 10, towards) * PER_MM
        assert capacity(result, "net_section", name) == pytest.approx(expected, rel=1e-6)


def test_a_long_seam_is_searched_as_well_as_a_short_one():
    points = [(40 + 12 * (k % 2), 10 + 20 * k) for k in range(301)]
    result = check(lap(points, width=6020), force=1e3)
    assert capacity(result, "net_section") == pytest.approx((6020 - 3010 + 300 * 144 / 80) * PER_MM)


def necked(depth):
    lower = [(-300, 0), (-200, 0), (-200, depth), (-150, depth), (-150, 0), (100, 0)]
    return lower + [(x, 100 - y) for x, y in lower[::-1]]


def test_a_neck_far_from_the_rivets_governs_the_gross_section():
    result = check(lap(PAIR, outline=necked(25)), force=1e3)
    assert capacity(result, "gross_section", "upper") == pytest.approx(50 * PER_MM)


def test_a_notch_on_one_side_also_bends_the_plate():
    outline = [*necked(20)[:6], (100, 100), (-300, 100)]
    # N/A + N·e/W on a width of 80, 10 off the force's line
    expected = 80 * PER_MM / (1 + 6 * 10 / 80)
    assert capacity(
        check(lap(PAIR, outline=outline), force=1e3), "gross_section", "upper"
    ) == pytest.approx(expected)


@pytest.mark.parametrize(
    "far_end",
    [
        [(-300, 100), (-350, 50), (-300, 0)],
        [(-290, 100), (-300, 90), (-300, 10), (-290, 0)],
        [(-250, 100), (-300, 0)],
        circle(np.array([-250, 50]), 100, 200)[50:151].tolist(),
    ],
    ids=["pointed", "chamfered", "mitred", "round"],
)
def test_the_shape_of_the_far_end_is_no_section(far_end):
    result = check(lap(PAIR, outline=[(100, 0), (100, 100), *far_end]), force=1e3)
    assert capacity(result, "gross_section", "upper") == pytest.approx(100 * PER_MM, rel=1e-4)


def test_a_taper_counts_to_its_narrow_end():
    result = check(lap(PAIR, outline=[(100, 0), (100, 100), (-300, 70), (-300, 30)]), force=1e3)
    assert capacity(result, "gross_section", "upper") == pytest.approx(40 * PER_MM, rel=1e-4)


def test_both_prongs_of_a_forked_tail_carry():
    fork = [
        (100, 0),
        (100, 100),
        (-300, 100),
        (-300, 70),
        (-150, 70),
        (-150, 30),
        (-300, 30),
        (-300, 0),
    ]
    assert capacity(
        check(lap(PAIR, outline=fork), force=1e3), "net_section", "upper"
    ) == pytest.approx(60 * PER_MM)


def test_an_arm_that_leads_nowhere_adds_no_width():
    hooked = [
        (100, 0),
        (100, 200),
        (-100, 200),
        (-100, 150),
        (80, 150),
        (80, 100),
        (-300, 100),
        (-300, 0),
    ]
    assert capacity(
        check(lap(PAIR, outline=hooked), force=1e3), "net_section", "upper"
    ) == pytest.approx(80 * PER_MM)


def test_cutouts_and_idle_holes_weaken_the_section():
    window = check(lap(PAIR, cutouts=[box(-200, -150, 20, 80)]), force=1e3)
    assert capacity(window, "net_section", "upper") == pytest.approx(40 * PER_MM)
    idle = check(lap(PAIR, idle=[(-100, y, 12) for y in (20, 50, 80)]), force=1e3)
    assert capacity(idle, "net_section", "upper") == pytest.approx((100 - 36) * PER_MM)


def test_a_zigzag_runs_through_an_idle_hole():
    result = check(lap(PAIR, idle=[(40, 50, 10)]), force=1e3)
    assert capacity(result, "net_section", "upper") == pytest.approx((70 + 2 * 100 / 80) * PER_MM)


def test_a_zigzag_runs_into_notches():
    lower = [(-300, 0), (30, 0), (40, 15), (41, 0), (100, 0)]
    outline = lower + [(x, 100 - y) for x, y in lower[::-1]]
    result = check(lap([(50, 35), (50, 65)], outline=outline), force=1e3)
    assert capacity(result, "net_section", "upper") == pytest.approx(
        (70 - 20 + 2 * 100 / 80) * PER_MM
    )


def test_rivets_off_the_centre_line_bend_the_plate():
    result = check(lap([(30, 25), (70, 25)]), force=1e3)
    assert capacity(result, "gross_section") == pytest.approx(100 * PER_MM / (1 + 6 * 25 / 100))


def test_compression_needs_no_net_section_and_no_end():
    model = lap([(85, 30), (85, 70)])
    pulled, pushed = (check(model, force=1e3, direction=(sign, 0, 0)) for sign in (-1, 1))
    assert capacity(pulled, "tear_out", "upper") == pytest.approx(2 * 2 * 15 * 5 * 110)
    assert capacity(pushed, "tear_out", "upper") > 20 * capacity(pulled, "tear_out", "upper")
    assert capacities(pushed, "net_section") == []
    assert capacity(pushed, "gross_section") == pytest.approx(100 * PER_MM)
    assert "compression" in codes(pushed) - codes(pulled)


def test_empty_holes_weaken_a_plate_in_compression():
    model = lap(PAIR, idle=[(-100, 30, 20), (-100, 70, 20), (-110, 50, 10)])
    result = check(model, force=1e3, direction=(1, 0, 0))
    assert capacity(result, "net_section", "upper") == pytest.approx((50 + 2 * 100 / 80) * PER_MM)


def test_a_force_across_a_strip_shears_it():
    result = check(lap([(50, 50)]), force=1e3, direction=(0, 1, 0))
    assert capacity(result, "net_section", "upper") == pytest.approx(90 * 5 * 110)


def test_a_block_tears_out_of_a_wide_plate():
    points = [(x, y) for x in (45, 80) for y in (185, 215)]
    result = check(lap(points, width=400), force=1e3)
    # Tension between the lines; shear from the first row to the end, 20 beyond the second.
    expected = (30 - 10) * 5 * 160 + 2 * (55 - 15) * 5 * 110
    assert capacity(result, "block_tearing", "upper") == pytest.approx(expected)


def test_a_block_tears_towards_a_near_side():
    plates = [
        plate("bar", box(-300, 100, 0, 40), 5, 5),
        plate("gusset", box(25, 600, 0, 400), 0, 5),
    ]
    result = check(assembly(plates, [(45, 20), (80, 20)], 10), force=1e3)
    assert capacity(result, "block_tearing", "gusset") == pytest.approx(
        15 * 5 * 160 + (55 - 15) * 5 * 110
    )


def test_tear_out_is_measured_along_the_force_to_the_real_edge():
    slanted = [(-300, 0), (60, 0), (100, 100), (-300, 100)]  # the end is at x = 80 on y = 50
    result = check(lap([(50, 50)], outline=slanted), force=1e3)
    assert capacity(result, "tear_out", "upper") == pytest.approx(2 * 30 * 5 * 110)


@pytest.mark.parametrize("opening", [{"cutouts": [box(70, 80, 40, 60)]}, {"idle": [(75, 50, 10)]}])
def test_an_opening_ahead_is_an_edge(opening):
    result = check(lap([(50, 50)], **opening), force=1e3)
    assert capacity(result, "tear_out", "upper") == pytest.approx(2 * 20 * 5 * 110)
    assert capacity(result, "edge_splitting", "upper") == pytest.approx(
        5 * 15**2 / 6 * 160 / (10 / 8)
    )


def round_tipped(radius):
    return [(100, 0), (100, 100), *circle(np.array([-300, 50]), 2 * radius, 200)[50:151].tolist()]


def test_a_round_tip_does_not_excuse_the_taper_before_it():
    found = capacity(
        check(lap(PAIR, outline=round_tipped(10)), force=1e3), "gross_section", "upper"
    )
    assert 18 * PER_MM < found <= 20 * PER_MM


def test_a_window_counts_even_in_a_pointed_end():
    pointed = [(100, 0), (100, 100), (0, 100), (-300, 50), (0, 0)]
    result = check(lap(PAIR, outline=pointed, cutouts=[box(-150, -100, 35, 65)]), force=1e3)
    assert capacity(result, "net_section", "upper") == pytest.approx((50 - 30) * PER_MM, rel=1e-3)


@pytest.mark.parametrize("head", [(0, 400), (-300, 400)], ids=["upstand", "tee"])
def test_the_arm_of_a_bracket_bends_whatever_stands_at_its_tip(head):
    low, high = head
    bracket = [
        (100, 0),
        (100, 100),
        (-60, 100),
        (-60, high),
        (-100, high),
        (-100, low),
        (-60, low),
        (-60, 0),
    ]
    load = {"force": 1e3, "direction": (0, 1, 0), "at": (-80, 0, 5)}
    plain, headed = (check(lap(PAIR, outline=o), **load) for o in (box(-100, 100, 0, 100), bracket))
    assert capacity(headed, "net_section", "upper") == pytest.approx(
        capacity(plain, "net_section", "upper")
    )


def test_a_round_patch_is_not_loaded_at_its_rim():
    plates = [
        plate("patch", circle(np.zeros(2), 150, 200), 2, 2),
        plate("skin", box(-400, 400, -400, 400), 0, 2),
    ]
    result = check(
        assembly(plates, circle(np.zeros(2), 136, 16), 3), force=8e3, direction=(1, 0, 0)
    )
    assert result.capacity == pytest.approx(16 * np.pi * 9 / 4 * 110)


@pytest.mark.parametrize("degrees", [0, 0.1, 0.9, 1.1, 3])
@pytest.mark.parametrize("scatter", [0, 0.01, 0.3])
def test_a_block_is_found_though_load_and_holes_are_a_little_askew(degrees, scatter):
    rng = np.random.default_rng(1)
    points = np.array([(x, y) for x in (20, 50, 80) for y in (185, 215)]) + scatter * rng.uniform(
        -1, 1, (6, 2)
    )
    way = (-np.cos(np.radians(degrees)), np.sin(np.radians(degrees)), 0)
    result = check(lap(points, width=400), force=1e3, direction=way)
    expected = (30 - 10) * 5 * 160 + 2 * (80 - 25) * 5 * 110
    assert capacity(result, "block_tearing", "upper") == pytest.approx(expected, rel=0.02)


@pytest.mark.parametrize("arm", [200, 300])
def test_the_tip_of_a_bracket_is_not_bent_past_its_load(arm):
    outline = [(0, 0), (150, 0), (400, 170), (400, 220), (0, 220)]
    specs = [plate("bracket", outline, 10, 10), plate("post", box(0, 150, -500, 700), -30, 40)]
    model = assembly(specs, [(x, y) for x in (40, 110) for y in (40, 110, 180)], 17)
    result = check(model, force=2e4, direction=(0, -1, 0), at=(arm, 220, 10))
    # The tip, 50 × 10, still counts in shear. No section nearer the rivets is as weak.
    assert capacity(result, "gross_section", "bracket") == pytest.approx(500 * 110, rel=1e-3)
