"""What is said of options that do nothing, of tiny loads, and of rivets that share unevenly."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hand_joints import analysed, codes, sizes, strips
from joints import STEEL, assembly, box, plate

from freecad_rivet.core.geometry.surface import Cylinder

PAIR = [(50, 30), (50, 70)]


def checked(*given, **options):
    return analysed(*given, **options).result()


@pytest.mark.parametrize(
    ("rules", "options", "ignored"),
    [
        ("classic", {"allowables": STEEL}, False),
        ("eurocode3", {"allowables": STEEL}, True),
        ("classic", {"gamma_m2": 1.1}, True),
        ("eurocode3", {"gamma_m2": 1.1}, False),
    ],
)
def test_an_option_of_other_rules_is_named(rules, options, ignored):
    found = checked(strips(PAIR), "S235", rules=rules, **options)
    assert ("ignored_option" in codes(found)) == ignored


@pytest.mark.parametrize(("share", "warned"), [(0.0095, True), (0.0105, False)])
def test_a_load_under_a_hundredth_of_the_capacity_may_be_misread(share, warned):
    capacity = checked(strips(PAIR)).capacity
    findings = checked(strips(PAIR), force=share * capacity).findings
    assert any(finding.code == "tiny_load" for finding in findings) == warned


def test_only_flexible_sharing_needs_a_modulus():
    options = {"plate_materials": {0: "S235"}, "allowables": STEEL}
    rigid, flexible = (
        any("modulus" in f.message for f in checked(strips(PAIR), sharing=s, **options).findings)
        for s in ("rigid", "flexible")
    )
    assert (rigid, flexible) == (False, True)


@pytest.mark.parametrize(
    ("stations", "ratio"),
    [
        ((15, 25, 80), 55 / (100 / 3)),  # between two rivets
        ((15, 28, 80), None),  # 52 / (100 / 3) = 1.56
        ((38, 44, 50, 56, 62), 38 / (100 / 5)),  # at the ends
        ((15, 16.6, 25, 80), 55 / (100 / 3)),  # two within half the smaller diameter are one
        ((15, 17.4, 25, 80), 55 / (100 / 4)),
    ],
)
def test_the_longest_bare_stretch_against_the_mean_spacing(stations, ratio):
    points = [(30 + 40 * (k % 2), y) for k, y in enumerate(stations)]
    model = strips(points, hole=[4] * (len(points) - 1) + [8])
    found = sizes(checked(model, force=None, line_load=30), "uneven_pitch")
    assert found == (ratio and pytest.approx((ratio, 1.6)))


def test_the_two_ends_of_a_ring_are_one_stretch():
    girth = 200 * math.pi
    specs = [
        {**plate(name, box(-girth / 2, girth / 2, low, low + 200), z, 5), "ring": True}
        for name, low, z in (("outer", 0, 5), ("inner", -150, 0))
    ]
    model = assembly(specs, [(x, 25) for x in range(-240, 241, 40)], 10)
    model = replace(model, surface=Cylinder(np.zeros(3), np.eye(3), 100))
    measured, _ = sizes(checked(model, force=None, pressure=2), "uneven_pitch")
    assert measured == pytest.approx((girth - 480) / (girth / 13))
