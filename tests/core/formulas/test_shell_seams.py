"""Which way the seam of two panels runs on a shell of radius 100, under a pressure of 2."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hand_joints import analysed, turned
from joints import assembly, box, plate

from freecad_rivet.core.geometry.surface import Cylinder

HOOP = 2 * 105  # p·r, inside the outer panel
ROW = [(x, 15) for x in (30, 60, 90, 120)]


def pull(outer, inner, points=ROW):
    """Flat x runs round the shell, and y along it."""
    model = assembly([plate("outer", outer, 5, 4), plate("inner", inner, 0, 5)], points, 10)
    model = replace(model, surface=Cylinder(np.zeros(3), np.eye(3), 100))
    return analysed(model, force=None, pressure=2).cases.loads[0].force


def test_a_short_course_is_pulled_away_from_the_seam():
    found = pull(box(0, 150, 0, 50), box(0, 150, -200, 30))
    assert found == pytest.approx((0, HOOP / 2 * 150 * 1.05))


@pytest.mark.parametrize("degrees", [1.5, 20, 30, 45])
def test_a_helical_seam_takes_the_hoop_force_on_its_whole_length(degrees):
    """That is no less than the membrane forces give: p·r·L·√(sin² + cos²/4)."""
    panels = (turned(each, degrees) for each in (box(0, 150, 0, 200), box(0, 150, -200, 30), ROW))
    assert pull(*panels) == pytest.approx(turned((0, HOOP * 150), degrees, (0, 0)))


def test_a_seam_within_a_degree_of_square_runs_round_the_shell():
    panels = (turned(each, 0.9) for each in (box(0, 150, 0, 200), box(0, 150, -200, 30), ROW))
    assert pull(*panels) == pytest.approx((0, HOOP / 2 * 150 * 1.05), rel=0.005)


def test_a_steep_helix_is_a_lengthwise_seam():
    panels = (turned(each, 70) for each in (box(0, 150, 0, 200), box(0, 150, -200, 30), ROW))
    length = 150 * math.sin(math.radians(70)) + 30 * math.cos(math.radians(70))
    assert pull(*panels) == pytest.approx((-HOOP * length, 0))


@pytest.mark.parametrize(
    ("degrees", "width", "is_girth"), [(24, 58, True), (28, 58, False), (28, 62, True)]
)
def test_where_a_panel_leaves_askew_its_seam_runs_the_way_that_takes_more(degrees, width, is_girth):
    """Up to 26° it leaves along the shell. The lap is 30 long, which is worth 60 of girth."""
    lean = 600 * math.tan(math.radians(degrees))
    outer = [(0, 0), (width, 0), (width, 30), (width + lean, 630), (lean, 630), (0, 30)]
    found = pull(outer, box(0, width, -200, 30), [(15, 15), (45, 15)])
    assert found == pytest.approx((0, HOOP / 2 * width * 1.05) if is_girth else (HOOP * 30, 0))


def test_the_bare_stretch_of_a_ring_runs_across_its_cut():
    spans = {"outer": (0, 200, 5), "inner": (-150, 50, 0)}
    specs = [
        {**plate(name, box(-100 * math.pi, 100 * math.pi, low, high), z, 5), "ring": True}
        for name, (low, high, z) in spans.items()
    ]
    model = assembly(specs, [(x, 25) for x in range(-280, 281, 40)], 10)
    model = replace(model, surface=Cylinder(np.zeros(3), np.eye(3), 100))
    found = analysed(model, force=None, pressure=2, purpose="tightness").findings
    (bare,) = (f.measured for f in found if "has no rivet" in f.message)
    assert bare == pytest.approx(200 * math.pi - 560)
