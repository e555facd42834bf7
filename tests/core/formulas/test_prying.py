"""Which leg a flange pries from, and how wide a strip each rivet bends."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hand_joints import analysed, carried, codes, leg, limit, on_base
from joints import box

from freecad_rivet.core.sharing.lifting import lift
from freecad_rivet.core.sharing.prying import flange, leg_of

ROLES = {"loaded": (0,), "held": (1,), "direction": (0, 0, 1)}


def with_legs(model, legs):
    return replace(model, plates=(replace(model.plates[0], legs=legs), model.plates[1]))


@pytest.mark.parametrize(("height", "is_leg"), [(5.9, False), (6.1, True)])
def test_a_rib_lower_than_the_wall_is_thick_is_no_leg(height, is_leg):
    model = with_legs(on_base([(23, 60)], (0, 45), (0, 6)), leg(box(0, 6, 0, 120), 46, 46 + height))
    assert ("leg_bending" in codes(analysed(model, **ROLES))) == is_leg


def test_the_lever_runs_to_the_leg_and_not_to_its_fillet_or_its_lip():
    """b′ = 15 and a′ = 27."""
    legs = leg(box(0, 12, 0, 120), 46, 49) + leg(box(0, 6, 0, 120), 49, 300)
    legs += leg(box(0, 16, 0, 120), 300, 306)
    found = analysed(with_legs(on_base([(23, 60)], (0, 45), (0, 6)), legs), **ROLES)
    assert limit(found, "rivet_tension").demand == pytest.approx(1000 * (1 + 15 / 27))


@pytest.mark.parametrize(("clear", "lever"), [(12, 12 + 10 - 5), (3, 10)])
def test_the_lever_of_a_thick_flange_is_at_least_half_the_leg(clear, lever):
    found = analysed(on_base([(20 + clear, 60)], (0, 80), (0, 20), thickness=20), **ROLES)
    width = 2 * 1.75 * (clear + 10)
    by_hand = width * 20**2 / 4 * 160 / lever
    assert carried(found, "plate_bending", "flange") == pytest.approx(by_hand)


@pytest.mark.parametrize("x", [-1000, 1000])
@pytest.mark.parametrize(("left", "right", "added"), [(11, 8, 37 / 30 / 2), (14, 9, 1)])
def test_a_tee_is_a_stub_only_while_its_sides_differ_by_under_a_fifth(x, left, right, added):
    """As a stub, m = 37 and n = 30. Otherwise b′ = a′ = 35."""
    points = [
        (x + side, 300 + 40 * (k - (count - 1) / 2))
        for side, count in ((-40, left), (40, right))
        for k in range(count)
    ]
    found = analysed(on_base(points, (x - 70, x + 70), (x - 3, x + 3), width=600), **ROLES)
    assert limit(found, "rivet_tension").demand == pytest.approx(1000 / len(points) * (1 + added))


def test_the_note_on_prying_names_the_most_pried_rivet():
    found = analysed(on_base([(73, 60), (33, 60)], (0, 100), (0, 6)), **ROLES)
    assert [f.rivets for f in found.findings if f.code == "prying"] == [(2,)]


def test_a_neighbour_nearer_the_leg_shares_the_strip_too():
    """The outer rivet has b = 100: 175 of spread outwards, and half of 340 inwards."""
    found = analysed(on_base([(103, 200), (15, 540)], (0, 150), (0, 6), width=700), **ROLES)
    joint = found.joint
    lifted = lift(joint, found.cases.loads[0].lift[None])
    strips = flange(joint, 0, leg_of(joint, 0), lifted, np.zeros((1, 2, 2)))
    assert strips.width[0] == pytest.approx(175 + 170)


def test_rivets_that_face_a_post_at_a_small_angle_share_its_width():
    """Each looks 60 along and 11 aside to a corner. It reaches to the edge and half-way."""
    model = with_legs(
        on_base([(66, 46), (66, 74)], (0, 100), (0, 6)), leg(box(0, 6, 57, 63), 46, 300)
    )
    cos = 60 / 61
    by_hand = 2 * (46 / cos + 14 * cos) * 6**2 / 4 * 160 / (61 + 3 - 5)
    assert carried(analysed(model, **ROLES), "plate_bending", "flange") == pytest.approx(by_hand)


def test_a_tilt_askew_to_the_toe_counts_as_prying_by_the_fourth_power_of_its_cosine():
    """The load is 20 behind the rivet and 15 aside, and the toe 22 ahead. b′/a′ = 15/27."""
    found = analysed(on_base([(23, 60)], (0, 45), (0, 6)), at=(3, 45, 200), **ROLES)
    pushed = 1000 * 20 / 22
    by_hand = (1000 + pushed - pushed * (20 / math.hypot(20, 15)) ** 4) * (1 + 15 / 27)
    assert limit(found, "rivet_tension").demand == pytest.approx(by_hand, rel=1e-5)
