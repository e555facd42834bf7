"""Spacing rules and defects."""

import math
from dataclasses import replace

import numpy as np
import pytest
from joints import assembly, box, capacity, check, codes, finding, lap, plate

from freecad_rivet import InputError, MechanismError
from freecad_rivet.core.geometry.plane import circle

PAIR = [(50, 30), (50, 70)]


def test_distances_exactly_at_their_limits_pass():
    model = lap([(x, y) for x in (20, 50) for y in (15, 45)], width=60, overlap=70)
    assert check(model, force=1e3).verdict == "pass"


@pytest.mark.parametrize(
    ("points", "code", "measured", "limit"),
    [
        ([(50, 35.05), (50, 64.95)], "pitch", 29.9, 30),
        ([(80.1, 50)], "end_distance", 19.9, 20),
        ([(50, 14.9), (50, 85)], "edge_distance", 14.9, 15),
    ],
)
def test_a_broken_rule_fails_the_joint_and_leaves_its_strength(points, code, measured, limit):
    result = check(lap(points), force=1e3)
    assert codes(result, "error") == {code}
    broken = finding(result, code)
    assert (broken.measured, broken.limit) == pytest.approx((measured, limit))
    assert math.dist(broken.dimensions[0].start, broken.dimensions[0].end) == pytest.approx(
        measured
    )
    assert result.verdict == "fail"
    assert result.margin > 0


def test_the_end_distance_turns_with_the_force():
    model = lap([(50, 16), (50, 84)])
    assert check(model, force=1e3).verdict == "pass"
    assert codes(check(model, force=1e3, direction=(0, 1, 0)), "error") == {"end_distance"}


@pytest.mark.parametrize(("distance", "broken"), [(17.7, False), (17.6, True)])
def test_an_oblique_edge_must_clear_the_ellipse(distance, broken):
    # At 45° the ellipse reaches sqrt((20² + 15²) / 2) = 17.68.
    reach = 100 + distance * math.sqrt(2)
    outline = [(-300, 0), (100, 0), (100, reach - 100), (reach - 100, 100), (-300, 100)]
    errors = codes(check(lap([(50, 50)], outline=outline), force=1e3), "error")
    assert bool(errors) == broken


@pytest.mark.parametrize(("radius", "errors"), [(20, set()), (19.5, {"end_distance"})])
def test_a_round_end(radius, errors):
    end = np.roll(circle(np.array([50, 50]), 2 * radius, 200), 50, axis=0)[:101]
    outline = [*end.tolist(), (-300, 50 + radius), (-300, 50 - radius)]
    assert codes(check(lap([(50, 50)], outline=outline), force=1e3), "error") == errors


def apart(gap):
    plates = [
        plate("upper", box(-300, 100, 0, 100), 5 + gap, 5),
        plate("lower", box(0, 400, 0, 100), 0, 5),
    ]
    return assembly(plates, PAIR, 10)


def test_rivet_bending_counts_only_across_a_gap():
    touching, gapped = check(apart(0), force=1e3), check(apart(2), force=1e3)
    assert "rivet_bending" in codes(touching, "note")
    assert "rivet_bending" not in {item.mode for item in touching.checks}
    assert finding(gapped, "gap").measured == pytest.approx(2)
    assert capacity(gapped, "rivet_bending") == pytest.approx(
        2 * math.pi * 1000 / 32 * 160 / (2.5 + 2)
    )
    assert gapped.governing.mode == "rivet_bending"


@pytest.mark.parametrize(("hole", "severity"), [(11, None), (11.5, "warning"), (12, "error")])
def test_a_hole_too_large_for_its_rivet(hole, severity):
    result = check(lap(PAIR, hole=hole), force=1e3, diameter=10)
    found = {
        (item.severity, item.measured) for item in result.findings if item.code == "oversize_hole"
    }
    assert found == ({(severity, hole)} if severity else set())


def test_a_rivet_too_large_for_its_hole():
    with pytest.raises(InputError, match='does not fit the hole of 10 mm in "upper"'):
        check(lap(PAIR), diameter=12)


def test_heads_that_touch():
    result = check(lap([(50, 43), (50, 57)]), force=1e3)
    assert (
        finding(result, "head_clearance").measured,
        finding(result, "head_clearance").limit,
    ) == (6, 8)


def marked(model, *states):
    return replace(model, stacks=replace(model.stacks, state=np.array(states)))


def test_a_loose_rivet_carries_nothing_and_the_load_stays_where_it_was():
    model = lap([(50, 20), (50, 50), (50, 80)])
    result = check(marked(model, 1, 0, 0), force=900)
    # 450 each, and 900 × 15 about the remaining pair, which stands 30 apart.
    assert [rivet.shear for rivet in result.rivets] == pytest.approx([0, 900, 0], abs=1e-6)
    assert finding(result, "loose_rivet").rivets == (1,)
    with pytest.raises(MechanismError, match="no sound rivets"):
        check(marked(model, 2, 2, 2), force=900)


def test_a_loss_of_thickness_weakens_only_its_plate():
    result = check(lap(PAIR), force=1e3, thickness_loss={0: 2})
    assert capacity(result, "bearing", "upper") == pytest.approx(2 * 10 * 3 * 350)
    assert capacity(result, "net_section", "upper") == pytest.approx(80 * 3 * 160)
    assert capacity(result, "net_section", "lower") == pytest.approx(80 * 5 * 160)
    with pytest.raises(InputError, match='nothing of "upper"'):
        check(lap(PAIR), thickness_loss={0: 5})


def test_a_rivet_too_short_for_its_head():
    assert check(lap(PAIR), force=1e3, length=25).verdict == "pass"  # 10 + 1.5 × 10
    short = finding(check(lap(PAIR), force=1e3, length=24), "short_rivet")
    assert (short.severity, short.measured, short.limit) == ("error", 24, 25)


@pytest.mark.parametrize(("hole", "words"), [(6, "by hand"), (10, "by machine"), (12, "set hot")])
def test_hot_or_cold(hole, words):
    assert words in finding(check(lap(PAIR, hole=hole), force=1e3), "riveting").message


def test_heads_that_do_not_suit_the_plates():
    thick = check(lap(PAIR, thickness=8), force=1e3, rivet_type="cylindrical")
    assert finding(thick, "head_type").limit == 7
    assert "head_type" in codes(check(lap(PAIR), force=1e3, rivet_type="countersunk"), "error")


@pytest.mark.parametrize(("pitch", "tight"), [(47, True), (48, False)])
def test_tightness_limits_the_pitch(pitch, tight):
    # One row in a lap: 1.31 × 5 + 41.28 = 47.83
    model = lap([(50, 20 + k * pitch) for k in range(5)], width=40 + 4 * pitch)
    assert ("tightness" not in codes(check(model, force=1e3, purpose="both"))) == tight


@pytest.mark.parametrize("options", [{"purpose": "tightness"}, {"boiler_rules": True}])
@pytest.mark.parametrize(
    ("points", "bare"),
    [
        ([(50, 300)], 300),
        ([(50, y) for y in range(30, 400, 40)], 600 - 390),
        ([(x, y) for x in (20, 50, 80) for y in (280, 320)], 280),
    ],
)
def test_a_lap_is_not_tight_where_it_has_no_rivets(points, bare, options):
    result = check(lap(points, width=600), force=1e3, **options)
    assert result.verdict == "fail"
    assert bare in [round(f.measured) for f in result.findings if f.code == "tightness"]


def test_assumed_materials_are_named():
    result = check(lap(PAIR), force=1e3, allowables={})
    assert sum(item.code == "assumed" for item in result.findings) == 2
    assert capacity(result, "gross_section") == pytest.approx(500 * 0.6 * 235)
