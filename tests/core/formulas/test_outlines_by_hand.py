"""Sections of plates that are no plain strip: windows, tapers, other legs and joggles."""

from itertools import combinations, pairwise

import numpy as np
import pytest
from hand_joints import analysed, carried, leg, net_section, strips
from joints import assembly, box, plate

from freecad_rivet.core.geometry.plane import Boundary
from freecad_rivet.core.sections import graph
from freecad_rivet.core.sections.beyond_rivets import far_end, moments_across
from freecad_rivet.core.sections.blocks import _shear_ends
from freecad_rivet.core.sections.survey import PlateSurvey
from freecad_rivet.core.sections.zigzag import _section

PAIR = [(50, 30), (50, 70)]


def survey(model, **options):
    found = analysed(model, **options)
    return PlateSurvey(found.joint, found.cases.forces[0], 0)


def upper(model, mode="net_section", **options):
    return carried(analysed(model, **options).with_plates(), mode, "upper")


def at(table, x):
    """The straight section nearest to an x of the plate."""
    return int(np.argmin(np.abs(table.view.to_plate(table.points[:, 0])[:, 0] - x)))


def test_moments_across_a_plate():
    """3 thick from y = 20 to 50, about y = 10."""
    found = moments_across(
        Boundary.of([np.array(box(0, 9, 20, 50), float)], 3), *np.array([[4], [10]])
    )
    assert found[0] == pytest.approx((90, 3 * (40**2 - 10**2) / 2, 3 * (40**3 - 10**3) / 3))


def test_a_window_to_one_side_bends_its_section():
    area, centroid, modulus = net_section(100, [(75, 30)])
    found = upper(strips(PAIR, cutouts=[box(-200, -100, 60, 90)]))
    assert found == pytest.approx(160 / (1 / area + (50 - centroid) / modulus))


def test_a_section_loses_the_chord_of_a_hole_beside_it():
    """6 from the centre of a hole of 20, the chord is 2·√(10² − 6²) = 16."""
    idle = plate("", (), 0, 4, idle=[(56, 80, 20)])["idle"]
    (table,) = survey(strips([(50, 15), (50, 45)], idle=idle)).straight
    area, _, modulus = net_section(100, [(15, 10), (45, 10), (80, 16)])
    row = at(table, 50)
    assert (table.net.area[row], table.net.modulus[row]) == pytest.approx((area, modulus))
    area, _, modulus = net_section(100, [(80, 16)])
    assert (table.unfilled.area[row], table.unfilled.modulus[row]) == pytest.approx((area, modulus))


def test_a_cross_force_bends_no_farther_than_the_last_row():
    """Half of 1000 N acts 40 from the last row. The notch lies 130 beyond that row."""
    outline = [*box(-300, 100, 0, 100)[:3], (-100, 100), (-100, 90), (-300, 90)]
    tables = survey(strips([(30, 45), (70, 45)], outline=outline), direction=(0, 1, 0)).straight
    assert max(table.moment.max() for table in tables) == pytest.approx(500 * 40)


def test_a_plate_that_runs_on_to_both_sides_takes_half_each_way():
    chord = strips([(50, 30), (50, 70)], outline=box(0, 100, -400, 500))
    across = [t for t in survey(chord, direction=(1, 0, 0)).straight if t.view.support.direction[1]]
    assert [table.shear.max() for table in across] == pytest.approx([500, 500])


def test_larger_rivets_draw_the_centre_line_to_them():
    """Rivets of 6 and 12 share as 36 : 144, so their centre is at 0.2 × 20 + 0.8 × 70 = 60."""
    (table,) = survey(strips([(50, 20), (50, 70)], hole=[6, 12]), diameter=None).straight
    total = table.view.loads.sum(axis=0)
    assert np.abs(total[2:] / total[0]) == pytest.approx((60, 60), abs=0.5)


@pytest.mark.parametrize("seed", range(8))
def test_each_cut_carries_the_rivets_on_its_free_side(seed):
    """A waisted plate, so that rivets lie beyond the ends of some cuts."""
    rng = np.random.default_rng(seed)
    waist = [
        (-300, 40),
        (-20, 40),
        (30, 0),
        (160, 0),
        (160, 160),
        (30, 160),
        (-20, 120),
        (-300, 120),
    ]
    cells = [(x, y) for x in (45, 85, 125) for y in (20, 60, 100, 140)]
    points = rng.permutation(cells)[:7] + rng.uniform(-8, 8, (7, 2))
    model = strips(points, width=160, overlap=160, outline=np.roll(waist, seed, axis=0))
    found = survey(model, moment=rng.uniform(-3e4, 3e4))
    tables = [*found.straight, *found.zigzags]
    for table in tables:
        view = table.view
        for cut, pull, shear in zip(table.points, table.pull, table.shear, strict=True):
            free = view.centre[:, 0] <= np.interp(view.centre[:, 1], *cut.T[::-1]) + 1e-6
            force = view.loads[free].sum(axis=0)
            if len({y > 80 for _, y in view.to_plate(cut[[0, -1]])}) == 1:
                force -= view.loads.sum(axis=0)  # it lops off a corner, with that corner's rivets
            assert (pull, shear) == pytest.approx((force[0], abs(force[1])), abs=1e-3)


@pytest.mark.parametrize("seed", range(3))
def test_near_steps_find_the_path_that_every_pair_finds(seed, monkeypatch):
    rng = np.random.default_rng(seed)
    points = [(30 + 25 * i + 12 * (j % 2), 20 + 20 * j) for i in range(4) for j in range(32)]
    points = np.array(points) + np.outer(rng.uniform(-3, 3, 128), (1, 0))

    def net(most):
        monkeypatch.setattr(graph, "_ALL_PAIRS", most)
        graph._steps.cache_clear()
        (path,) = survey(strips(points, width=660, overlap=150)).zigzags
        graph._steps.cache_clear()
        return path.pull / path.net.area

    assert net(120) == pytest.approx(net(200))


def test_a_path_runs_into_the_corners_of_a_notch_and_a_window():
    """From the edge through both holes, the window and the notch: 100 − 20 − 10 − 10 are left."""
    outline = [*box(-300, 100, 0, 100)[:3], (45, 100), (40, 90), (35, 100), (-300, 100)]
    window = [(44, 70), (46, 75), (44, 80), (42, 75)]
    found = survey(strips([(50, 20), (50, 50)], outline=outline, cutouts=[window]))
    path = min(found.zigzags, key=lambda table: table.net.area[0])
    assert path.net.area[0] == pytest.approx(4 * (60 + 6**2 / 80 + 4**2 / 40))
    assert path.pierced[0]


@pytest.mark.parametrize(("line", "bent"), [(39, False), (41, True)])
def test_a_one_sided_taper_bends_only_under_a_force_beside_the_rivets(line, bent):
    """Rivets on y = 20 and 40. The force may enter a taper anywhere that its line allows."""
    outline = [(-300, 0), (100, 0), (100, 100), (0, 100), (-300, 60)]
    model = strips([(50, 20), (50, 40)], outline=outline)
    moments = [
        table.moment[at(table, -300)]
        for sense in (1, -1)
        for table in survey(model, moment=sense * 1000 * (line - 30)).straight
    ]
    assert moments == pytest.approx([11e3 * bent] * 2, abs=5)


def angle(points, *pieces):
    """A leg 4 thick and 50 high stands on the edge y = 0, over these stretches of x."""
    return strips(points, legs=sum((leg(box(*x, 0, 4), 13, 63) for x in pieces), ()))


def test_an_offset_beyond_what_the_other_leg_explains_bends_an_angle():
    """The leg of 200 mm² shifts the centroid by 200 × 48 / 600 = 16, and 1.25 × 16 is forgiven."""
    (table,) = survey(angle([(10, 80), (90, 80)], (-300, 100))).straight
    row, working = at(table, 10), 200 * (1 - 27 / 80)
    assert table.moment[row] == pytest.approx(1000 * (30 - 20))
    assert table.net.area[row] == pytest.approx(360 + working)
    parts = [(400, 50, 100), (-40, 80, 10), (working, 2, 4)]
    centroid = sum(a * y for a, y, _ in parts) / (360 + working)
    inertia = sum(a * (b**2 / 12 + (y - centroid) ** 2) for a, y, b in parts)
    assert table.net.modulus[row] == pytest.approx(inertia / (100 - centroid))


@pytest.mark.parametrize(
    ("pieces", "counts"),
    [([(-300, -150), (-140, 100)], False), ([(-293.7, 100)], False), ([(-294.3, 100)], True)],
)
def test_a_leg_counts_only_if_it_runs_on_to_the_support(pieces, counts):
    """It may stop 1.5 × 4 short of the end, as a bevel does."""
    (table,) = survey(angle([(50, 50)], *pieces)).straight
    assert table.legs[at(table, 50)] == pytest.approx(200 * counts)


@pytest.mark.parametrize(
    ("direction", "pull", "shear"), [((-1, 0, 0), 1000, 0), ((-4, 3, 0), 800, 600)]
)
def test_the_neck_past_a_joggle_is_a_section(direction, pull, shear):
    neck = [(-600, 0), (-500, 0), (-450, 30), (-400, 0), (-296, 0), (-296, 100), (-600, 100)]
    *_, table = survey(strips(PAIR, legs=leg(neck, 13, 17)), direction=direction).straight
    assert (table.net.area[0], table.width[0]) == pytest.approx((280, 70), rel=1e-4)
    assert (table.pull[0], table.shear[0]) == pytest.approx((pull, shear))
    assert not table.pierced[0]
    ends = table.view.to_plate(table.points[0])
    assert sorted(ends[:, 1]) == pytest.approx([30, 100], abs=0.01)
    assert ends[:, 0] == pytest.approx(-450, abs=0.01)


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize(("aside", "share"), [(2, 1), (4, 0.4)])
def test_a_rivet_beside_a_shear_face_goes_with_the_block(side, aside, share):
    """Wholly within half its hole's radius of the face, and less and less out to the radius."""
    points = [(20, 135), (20, 165), (60, 150 + side * (15 + aside)), (60, 150 - side * 15)]
    tears = survey(strips(points, width=300))
    tears = graph.TearGraph(tears.straight[0].view, tears.straight[0].view.last_rivet_x)
    lower, upper_face = _shear_ends(tears)
    first, last = sorted((0, 1), key=lambda node: tears.point[node, 1])
    across = tears.view.left_of(tears.point[[first]], tears.point[[last]])[0]
    pull = (lower.loads[first] + across + upper_face.loads[last])[0]
    assert pull == pytest.approx(250 * (3 + share))


def test_a_window_and_a_load_on_opposite_sides_add_their_offsets():
    """The plate lies from y = 200 to 300, so that no term about y = 0 drops out."""
    area, centroid, modulus = net_section(100, [(75, 30)])
    top = plate("upper", box(-300, 100, 200, 300), 6, 4, cutouts=[box(-200, -100, 260, 290)])
    model = assembly([top, plate("lower", box(0, 400, 200, 300), 0, 6)], [(50, 235), (50, 275)], 10)
    assert upper(model) == pytest.approx(160 / (1 / area + (55 - centroid) / modulus))
    (table,) = survey(model).straight
    assert table.net.modulus[at(table, 50)] == pytest.approx(
        net_section(100, [(35, 10), (75, 10)])[2]
    )


@pytest.mark.parametrize("seed", range(12))
def test_the_zigzag_search_under_bending_is_near_the_worst_of_every_path(seed):
    rng = np.random.default_rng(seed)
    points = [(50 + rng.uniform(-14, 14), 20 + 30 * k) for k in range(5)]
    found = survey(strips(points, width=160, hole=14), moment=rng.uniform(-6e4, 6e4))

    def stress(table):
        return np.max(np.abs(table.pull) / table.net.area + table.moment / table.net.modulus)

    view = found.straight[0].view
    tears = graph.TearGraph(view, view.last_rivet_x)
    ends = [tears.side_ends(upward) for upward in (False, True)]
    step = {pair: k for k, pair in enumerate(zip(tears.tail, tears.head, strict=True))}
    every = [
        _section(tears, far_end(view), *ends, list(path), [step[pair] for pair in pairwise(path)])
        for count in range(2, 6)
        for path in combinations(np.argsort(view.centre[:, 1]), count)
    ]
    assert max(map(stress, [*found.straight, *found.zigzags])) >= 0.98 * max(map(stress, every))


def test_a_moment_alone_pushes_a_block_out_of_each_side():
    """Rivets 60 apart across the plate: 1e5 / 60 on each, one towards the end and one away."""
    corner = survey(strips([(70, 20), (70, 80)]), force=None, moment=1e5).block(160, 110)
    assert corner.shear_area == pytest.approx(4 * (30 - 5))
    assert (corner.force, corner.tension_area) == pytest.approx((1e5 / 60, 4 * (20 - 5)))


def test_a_pushed_plate_is_still_held_at_its_long_end():
    for direction, pull in (((-1, 0, 0), 1000), ((1, 0, 0), -1000)):
        (table,) = survey(strips(PAIR), direction=direction).straight
        assert table.view.support.direction == pytest.approx((-1, 0))
        assert table.pull[at(table, -300)] == pytest.approx(pull)


@pytest.mark.parametrize(("run", "least"), [(58, 60), (54, 100)])
def test_a_steep_end_is_a_tip_and_a_gentle_one_a_taper(run, least):
    """The width falls from 100 to 60 over this run: by 0.69 or 0.74 a millimetre."""
    side = [(-300, 20), (run - 300, 0), (100, 0)]
    model = strips(PAIR, outline=side + [(x, 100 - y) for x, y in side[::-1]])
    assert upper(model, "gross_section") == pytest.approx(least * 4 * 160, rel=1e-3)


def test_a_hole_in_the_tip_is_a_section():
    side = [(-300, 30), (-270, 0), (100, 0)]
    idle = plate("", (), 0, 4, idle=[(-285, 50, 10)])["idle"]
    model = strips(PAIR, outline=side + [(x, 100 - y) for x, y in side[::-1]], idle=idle)
    assert upper(model) == pytest.approx((70 - 10) * 4 * 160)


def test_the_stairs_of_a_joggle_are_no_thinner_than_the_sheet():
    """Slices 2 high climb out of the wall. Between x = −340 and −320 only one of them is cut."""
    stairs = [((-320, -296), 13, 15), ((-320, -296), 15, 17), ((-340, -320), 17, 19)]
    stairs += [((-600, -340), 19, 21), ((-600, -340), 21, 23)]
    legs = sum((leg(box(*x, 0, 100), low, high) for x, low, high in stairs), ())
    *_, table = survey(strips(PAIR, legs=legs)).straight
    assert table.net.area[0] == pytest.approx(400)
