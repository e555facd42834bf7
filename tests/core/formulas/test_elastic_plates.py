"""The patch of plate that a rivet acts on in flexible sharing. Holes are 10."""

import numpy as np
import pytest
from hand_joints import analysed, strips

from freecad_rivet.core.sharing.elastic_plate import ElasticPlate, _patch_radii


@pytest.mark.parametrize(
    ("points", "width", "radius"),
    [
        ([(150, 30)], 60, 0.42 * 60),
        ([(150, 9)], 18, 0.42 * 2 * 10),
        ([(150, 100)], 200, 0.42 * 12 * 10),
        ([(150, 30), (150, 60)], 90, 0.42 * 90 / 2),
        ([(150, 30), (156, 60)], 90, 0.42 * 90 / 1.4),  # 0.6 of a hole out of the row
        ([(150, 30), (165, 60)], 90, 0.42 * 90),
        ([(150, 12)], 100, 2 * 12),  # twice the way to the edge
        ([(150, 2)], 100, 10 / 2),  # but never within the hole
    ],
)
def test_a_patch_reaches_042_of_a_strip_2_to_12_holes_wide(points, width, radius):
    model = strips(points, width=width, overlap=300)
    holes = model.stacks.in_plate(0)[1]
    assert _patch_radii(model.plates[0], holes, holes.centre) == pytest.approx(radius)


def test_a_strip_stretches_between_two_rivets_like_a_plain_bar():
    """F·L/(E·A), for steel."""
    found = analysed(strips([(60, 20), (100, 20)], width=40, overlap=160))
    strip = ElasticPlate(found.joint, found.cases.forces[0], 0)
    first, second = strip.travel(np.array([(-1000.0, 0), (1000, 0)]))[:, 0]
    assert second - first == pytest.approx(1000 * 40 / (210_000 * 160), rel=0.02)


def test_the_shares_do_not_depend_on_the_size_of_the_load():
    model = strips([(x, 20) for x in (20, 60, 100)], width=40, overlap=120)
    small, large = (
        analysed(model, sharing="flexible", force=force).cases.forces[0].shear / force
        for force in (1e-3, 1e6)
    )
    assert small == pytest.approx(large, rel=1e-5)
    assert large[0] > 1.1 / 3
