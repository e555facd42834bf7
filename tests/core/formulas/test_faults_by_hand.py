from dataclasses import replace

import numpy as np
import pytest
from hand_joints import analysed, leg, limit, sizes, strips, with_stacks
from joints import assembly, box, plate

from freecad_rivet.core.analysis import Analysis
from freecad_rivet.core.model.joint import Seam
from freecad_rivet.core.rules.riveting import tight_pitch

PAIR = [(50, 30), (50, 70)]


def both(found, code):
    return [sizes(found, code, severity) for severity in ("warning", "error")]


@pytest.mark.parametrize(
    ("hole", "expected"),
    [
        (11, [None, None]),
        (11.2, [(11.2, 11), None]),
        (11.6, [(11.6, 11), None]),
        (11.7, [None, (11.7, 11)]),
    ],
)
def test_loose_and_oversize_holes(hole, expected):
    assert both(analysed(strips(PAIR, hole=hole), diameter=10), "oversize_hole") == expected


@pytest.mark.parametrize(
    ("offset", "expected"),
    [
        (0.019, [None, None]),
        (0.021, [(0.021, 1), None]),
        (1, [(1, 1), None]),
        (1.1, [None, (1.1, 1)]),
    ],
)
def test_holes_out_of_line(offset, expected):
    model = strips(PAIR, hole=11)
    shifted = with_stacks(model, centre=model.stacks.centre + np.array([(offset, 0), (0, 0)]))
    found = both(analysed(shifted, diameter=10), "misaligned")
    assert found == [pair and pytest.approx(pair) for pair in expected]


@pytest.mark.parametrize(
    ("depth", "expected"),
    [(2, [None, None]), (2.1, [(2.1, 2), None]), (2.9, [(2.9, 2), None]), (3, [None, (3, 2)])],
)
def test_deep_countersinks_in_what_is_left_of_the_sheet(depth, expected):
    model = with_stacks(strips(PAIR), recess=np.array([[depth, 0.0]] * 2))
    assert both(analysed(model, thickness_loss={0: 1}), "knife_edge") == expected


def test_gaps_and_grips():
    assert not sizes(analysed(strips(PAIR, gap=0.019)), "gap")
    assert sizes(analysed(strips(PAIR, gap=0.021)), "gap") == pytest.approx((0.021, 0))
    assert not sizes(analysed(strips(PAIR, 20, 30)), "long_grip")
    assert sizes(analysed(strips(PAIR, 21, 30)), "long_grip") == (51, 50)


def test_heads_of_16_need_room():
    assert sizes(analysed(strips([(50, 40), (50, 55)])), "head_clearance") == (7, 8)
    assert not sizes(analysed(strips([(50, 40), (50, 56)])), "head_clearance")
    # The heads stand 6.5 proud of the plates, which lie from z = 3 to 13.
    for edge, bottom, top, expected in (
        (23, 13, 60, (7, 8)),
        (22, 13, 60, None),
        (23, 19, 60, (7, 8)),
        (23, 20, 60, None),
        (23, -40, -3, (7, 8)),
        (23, -40, -4, None),
    ):
        model = strips(PAIR, legs=leg(box(-300, 100, 0, edge), bottom, top))
        assert sizes(analysed(model), "head_clearance") == expected


def test_lengths():
    assert sizes(analysed(strips(PAIR), length=24), "short_rivet") == (24, 10 + 1.5 * 10)
    assert not sizes(analysed(strips(PAIR), length=25), "short_rivet")
    blind = {"rivet_type": "blind", "length": 10}  # a 4 × 10 takes 5 to 6.5
    assert sizes(analysed(strips(PAIR, 3, 4, 4.1), **blind), "grip_range") == (7, 6.5)
    assert not sizes(analysed(strips(PAIR, 3, 3, 4.1), **blind), "grip_range")
    assert sizes(analysed(strips(PAIR, 80, 80)), "stock_length") == (175, 160)


def test_heads_that_do_not_suit_the_sheet():
    assert sizes(analysed(strips(PAIR, 4, 8), rivet_type="cylindrical"), "head_type") == (8, 7)
    assert not sizes(analysed(strips(PAIR, 4, 7), rivet_type="cylindrical"), "head_type")
    for depth, expected in ((2.0, (2, 3)), (2.2, None)):  # 70 % of the head's height will do
        model = with_stacks(strips(PAIR), recess=np.array([[depth, 0.0]] * 2))
        assert sizes(analysed(model, rivet_type="countersunk"), "head_type") == expected


@pytest.mark.parametrize(
    ("diameter", "words"),
    [(6.35, "by hand"), (6.4, "by machine"), (10, "by machine"), (10.5, "set hot")],
)
def test_how_rivets_are_set(diameter, words):
    found = analysed(strips(PAIR, hole=diameter), diameter=diameter).findings
    assert words in next(finding.message for finding in found if finding.code == "riveting")


@pytest.mark.parametrize(
    ("plates", "is_butt", "factors"),
    [
        (2, False, (1.31, 2.62, 3.47, 4.17, 4.17)),
        (2, True, (1.53, 3.06, 4.05)),
        (3, True, (1.75, 3.5, 4.63, 5.52, 6)),
    ],
)
def test_tight_pitches_of_the_boiler_regulations(plates, is_butt, factors):
    pitches = [tight_pitch(10, rows, plates, is_butt) for rows in range(1, len(factors) + 1)]
    assert pitches == pytest.approx([10 * factor + 41.28 for factor in factors])


def test_the_widest_pitch_of_a_tight_seam():
    model = strips([(x, y) for x in (35, 65) for y in (20, 60, 120, 160)], width=180)
    found = analysed(model, purpose="tightness", thickness_loss={0: 1})
    assert sizes(found, "tightness") == pytest.approx((60, 2.62 * 3 + 41.28))
    seam = Analysis(replace(found.joint, seam=Seam(1, 46, 180)), found.options)
    assert sizes(seam, "tightness") == pytest.approx((46, 1.31 * 3 + 41.28))


def test_an_idle_hole_is_an_edge():
    """Its centre lies 6 aside, so its rim of radius 10 is met 8 short of it."""
    idle = plate("", (), 0, 4, idle=[(75, 36, 20)])["idle"]
    found = analysed(strips(PAIR, idle=idle))
    assert limit(found, "tear_out", "upper").resistance == pytest.approx(2 * 17 * 4 * 110)
    ahead = plate("", (), 0, 4, idle=[(78, 30, 20)])["idle"]
    assert sizes(analysed(strips(PAIR, idle=ahead)), "end_distance") == pytest.approx(
        (18, 20), rel=0.01
    )


def test_a_sloping_edge_must_clear_the_ellipse():
    """At 45°, the ellipse of 20 by 15 reaches √((20² + 15²)/2)."""
    cut = [(-300, 0), (100, 0), (100, 44), (44, 100), (-300, 100)]
    specs = [plate("upper", cut, 5, 5), plate("lower", box(0, 400, 0, 100), 0, 5)]
    found = analysed(assembly(specs, PAIR, 10))
    assert sizes(found, "end_distance") == pytest.approx((24 / 2**0.5, 312.5**0.5))


def test_a_tight_seam_that_runs_askew():
    along, across = np.array([(0.6, 0.8), (0.8, -0.6)])
    points = [(120, 60) + s * along + r * across for s in (0, 35, 95, 130) for r in (0, 31)]
    found = analysed(strips(points, width=300, overlap=300), purpose="tightness")
    assert sizes(found, "tightness") == pytest.approx((60, 2.62 * 4 + 41.28))


def test_a_rivet_that_carries_nothing_doubles_the_pitch_of_a_seam():
    model = with_stacks(strips([(50, y) for y in (20, 50, 80)]), state=np.array([0, 1, 0]))
    found = analysed(model, purpose="tightness")
    seam = Analysis(replace(found.joint, seam=Seam(1, 30, 100)), found.options)
    assert sizes(seam, "tightness", "error") == pytest.approx((60, 1.31 * 4 + 41.28))
    assert [f.rivets for f in found.findings if f.code.endswith("_rivet")] == [(2,)]


def test_a_finding_gives_the_worst_of_its_rivets():
    specs = [plate("a", box(-300, 100, 0, 100), 5, 5), plate("b", box(0, 400, 0, 100), 0, 5)]
    model = assembly(specs, [(50, 20), (50, 50), (50, 80)], [12, 13, 10])
    assert sizes(analysed(model, diameter=10), "oversize_hole") == (13, 11)
    mixed = analysed(assembly(specs, PAIR, [6, 12]), rivet_material="AD")
    assert sizes(mixed, "riveting", "warning") == (12, None)


def test_an_idle_hole_beside_the_line_takes_nothing_from_the_end():
    idle = plate("", (), 0, 4, idle=[(75, 41, 20)])["idle"]
    found = analysed(strips([(50, 30), (50, 70)], idle=idle))
    assert limit(found, "tear_out", "upper").resistance == pytest.approx(2 * 50 * 4 * 110)
