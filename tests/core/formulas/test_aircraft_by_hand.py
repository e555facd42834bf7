import math
from dataclasses import replace

import numpy as np
import pytest
from hand_joints import analysed, limit, sizes, strips, with_stacks
from rule_joints import INCH, KSI

from freecad_rivet.core.analysis import Analysis
from freecad_rivet.core.model.joint import Seam

PAIR = [(50, 30), (50, 70)]
D, HOLE = INCH / 4, 0.257 * INCH


def air(model, **options):
    return analysed(model, "2024-T3", **{"rules": "aircraft", "rivet_type": "MS20470", **options})


def left_out(found):
    return [item.subject for item in found.result().not_checked]


@pytest.mark.parametrize(
    ("shank", "hole"),
    [
        (2, 0.067),
        (3, 0.096),
        (4, 0.1285),
        (5, 0.159),
        (6, 0.191),
        (8, 0.257),
        (10, 0.323),
        (12, 0.386),
    ],
)
def test_shear_is_capped_at_the_listed_hole(shank, hole):
    diameter = shank / 32 * INCH
    found = air(strips(PAIR, hole=1.1 * diameter), diameter=diameter)
    area = math.pi * (hole * INCH) ** 2 / 4
    assert limit(found, "rivet_shear").resistance == pytest.approx(area * 30 * KSI / 1.15, rel=1e-3)


def test_the_thin_sheet_factor_takes_what_corrosion_left():
    found = air(strips(PAIR, 2, 3, HOLE), thickness_loss={0: 0.5})
    whole = math.pi * HOLE**2 / 4 * 30 * KSI / 1.15
    factor = 1 - 0.04 * (D / 1.5 - 3)
    assert limit(found, "rivet_shear").resistance == pytest.approx(whole * factor, rel=1e-3)


def test_a_short_edge_shears_out_and_is_marked_as_extrapolated():
    for ratio in (1.45, 1.5):
        found = air(strips([(100 - ratio * D, y) for _, y in PAIR], 3, 3, HOLE))
        extrapolated = any("extrapolation" in finding.message for finding in found.findings)
        torn = [each.resistance for each in found.limits if each.mode == "tear_out"]
        by_hand = 2 * (ratio * D - 0.383 * HOLE) * 3 * 39 * KSI / 1.15
        assert (extrapolated, torn) == (
            (True, [pytest.approx(by_hand, rel=1e-3)]) if ratio < 1.5 else (False, [])
        )
        assert limit(found, "bearing", "upper").working(1).startswith("e/D = ")
        assert limit(found, "bearing", "lower").working(1).startswith("Fbru = Fbru(2.0)")


@pytest.mark.parametrize(("ratio", "fbru"), [(1.5, 104), (1.6, 109), (2, 129), (2.4, 129)])
def test_bearing_grows_linearly_with_the_edge_distance(ratio, fbru):
    """2024-T3 sheet has 104 ksi at e/D = 1.5 and 129 at 2. The fitting factor is 1.15."""
    found = air(strips([(100 - ratio * D, y) for _, y in PAIR], 3, 3, HOLE))
    by_hand = HOLE * 3 * fbru * KSI / 1.15
    assert limit(found, "bearing", "upper").resistance == pytest.approx(by_hand, rel=1e-3)


@pytest.mark.parametrize(("ratio", "expected"), [(0.18, []), (0.175, ['Bearing of "upper"'])])
def test_the_bearing_allowables_stop_at_thin_sheet(ratio, expected):
    assert left_out(air(strips(PAIR, ratio * D, 3, HOLE))) == expected


def test_a_countersink_makes_a_flush_joint_and_a_chamfer_does_not():
    model = strips(PAIR, 3, 3, HOLE)
    chamfered, sunk = (with_stacks(model, recess=np.array([[k * D, 0]] * 2)) for k in (0.14, 0.16))
    assert (left_out(air(chamfered)), left_out(air(sunk))) == ([], ["Flush joint"])
    assert limit(air(sunk, flush_allowable=2300), "rivet_shear").resistance == pytest.approx(2000)


def test_faa_spacings_and_sizes():
    found = air(strips([(85, 40), (85, 58)], 3, 7, HOLE), rivet_type="MS20426")
    assert sizes(found, "pitch") == pytest.approx((18, 3 * D))
    assert sizes(found, "end_distance") == pytest.approx((15, 2.5 * D))
    assert sizes(found, "rivet_size") == pytest.approx((D, 7))
    plain = air(strips(PAIR, 3, D, HOLE))
    assert not {"rivet_size", "scope"} & {finding.code for finding in plain.findings}
    for pitch, expected in ((8 * D, None), (51, pytest.approx((51, 8 * D)))):
        seam = replace(plain.joint, seam=Seam(1, pitch, 100))
        assert sizes(Analysis(seam, plain.options), "open_pitch") == expected
