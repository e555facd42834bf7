import math

import numpy as np
import pytest
from hand_joints import analysed, carried, idle, limit, net_section, strips

from freecad_rivet.core.sections.cuts import strength, strip_moments


def test_moments_of_a_strip_off_the_middle():
    """3 thick from y = 20 to 50, about y = 10."""
    found = strip_moments(np.array([[3, 3 / 2, 3 / 3]]), *np.array([[20], [50], [10]]))
    assert found[0] == pytest.approx((90, 3 * (40**2 - 10**2) / 2, 3 * (40**3 - 10**3) / 3))


def test_stagger_gives_back_area_and_modulus_alike():
    material, hole = np.array([[400, 0, 4e6 / 12]]), np.array([[40, 0, 4e3 / 12]])
    span, middle = np.array([[0, 100]]), np.array([50])
    found = strength((0, 1), material, hole, np.array([18]), 0 * material, span, middle)
    assert (*found.area, *found.modulus) == pytest.approx((378, (4e6 - 4e3) / 600 * 378 / 360))


def test_a_moment_bends_a_section_with_holes_off_its_middle():
    """The weakest path steps 6 aside to the idle hole, over a gauge of 30."""
    model = strips([(50, 20), (50, 50)], idle=idle((56, 80, 20)))
    area, _, modulus = net_section(100, [(20, 10), (50, 10), (80, 20)])
    gained = 1 + 4 * 6**2 / (4 * 30) / area
    net = limit(analysed(model, force=None, moment=1e5).with_plates(), "net_section", "upper")
    assert net.resistance == pytest.approx(area * gained * 160)
    assert net.factor == pytest.approx(modulus * gained * 160 / 1e5)


def test_rivets_off_the_centre_line_bend_the_plate():
    found = analysed(strips([(50, 20), (50, 50)])).with_plates()
    area, _, modulus = net_section(100, [(20, 10), (50, 10)])
    assert carried(found, "net_section", "upper") == pytest.approx(160 / (1 / area + 15 / modulus))
    gross = 160 / (1 / 400 + 15 / (4e4 / 6))
    assert carried(found, "gross_section", "upper") == pytest.approx(gross)


def test_bending_and_shear_meet_at_the_last_row():
    """Half of the force acts 40 from that row. The net section is then √(σ² + τ²) in usages."""
    found = analysed(strips([(30, 50), (70, 50)]), direction=(0, 1, 0)).with_plates()
    area, _, modulus = net_section(100, [(50, 10)])
    usage = math.hypot(20 / modulus / 160, 1 / area / 110)
    assert carried(found, "net_section", "upper") == pytest.approx(1 / usage)


def test_a_zigzag_under_a_moment_takes_its_holes_modulus():
    found = analysed(strips([(48, 20), (56, 80)], hole=12), moment=2e4).with_plates()
    area, _, modulus = net_section(100, [(20, 12), (80, 12)])
    gained = 1 + 4 * 8**2 / (4 * 60) / area
    stress = (1000 / area + 2e4 / modulus) / gained
    assert limit(found, "net_section", "upper").factor == pytest.approx(160 / stress)


def test_a_shear_face_loses_the_chords_of_holes_on_it():
    """An idle hole 3 off the line cuts a chord of 8 from the corner block's face."""
    model = strips([(20, 135), (20, 165)], width=300, idle=idle((60, 138, 10)))
    block = limit(analysed(model).with_plates(), "block_tearing", "upper")
    assert block.resistance == pytest.approx(20 * 4 * 160 + (2 * 75 - 8) * 4 * 110)


def test_a_window_beyond_the_joint_is_a_net_section():
    window = [(-200, 25), (-100, 25), (-100, 75), (-200, 75)]
    found = analysed(strips([(50, 30), (50, 70)], cutouts=[window])).with_plates()
    assert carried(found, "net_section", "upper") == pytest.approx(50 * 4 * 160)
