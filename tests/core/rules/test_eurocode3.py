import math

import numpy as np
import pytest
from joints import assembly, box, butt_splice, capacity, codes, finding, plate
from rule_joints import checked, stack, worst

from freecad_rivet.core.model.plate import Layer

SHEAR = 0.6 * 400 * math.pi * 21**2 / 4 / 1.25  # of one plane of a 20 mm rivet
GRID = [(x, y) for x in (0, 70) for y in (40, 110)]


def ec3(model, material="S235", **options):
    return checked(model, "eurocode3", material, **{"diameter": 20, **options})


def test_reference_splice():
    result = ec3(butt_splice(), diameter=24, force=900e3)
    assert capacity(result, "rivet_shear") == pytest.approx(20 * 0.6 * 400 * math.pi * 13**2 / 1.25)
    assert capacity(result, "gross_section") == pytest.approx(300 * 24 * 235)
    assert capacity(result, "net_section") == pytest.approx(
        0.9 * 24 * (300 - 4 * 26) * 360 / 1.25 / 0.8
    )
    end_rivet = (1.4 * 72 / 26 - 1.7) * 48 / 78 * 360 * 24 * 24 / 1.25
    assert worst(result, "bearing", "left").resistance == pytest.approx(end_rivet)
    assert result.verdict == "pass"
    assert "fur" in finding(result, "unconfirmed_data").message
    assert "unconfirmed_data" not in codes(ec3(butt_splice(), diameter=24, rivet_ultimate=400))


def test_bearing_follows_each_rivets_own_distances():
    points = [(x, y) for x in (0, 50) for y in (27, 100, 173)]
    result = ec3(stack(points, (6, 30), 21, 240, 70), force=60e3, rivet_ultimate=900)
    base, inner = 360 * 20 * 6 / 1.25, 50 / 63 - 0.25
    expected = [
        (2.8 * 27 / 21 - 1.7) * inner,
        2.5 * inner,
        2.5 * inner,
        2.8 * 27 / 21 - 1.7,
        2.5,
        2.5,
    ]
    assert [(1 + rivet.margin) * 10e3 / base for rivet in result.rivets] == pytest.approx(expected)


def test_weak_rivets_limit_bearing_and_factors_can_be_edited():
    model = stack([(x, y) for x in (0, 90) for y in (40, 110)], (6, 6), 21, 150, 70)
    result = ec3(model, "S355", gamma_m2=1.4, gamma_m0=1.1)
    assert worst(result, "bearing").resistance == pytest.approx(2.5 * 400 * 20 * 6 / 1.4)
    assert capacity(result, "gross_section") == pytest.approx(150 * 6 * 355 / 1.1)


def test_single_lap_with_one_row():
    row = [(0, 40), (0, 110)]
    assert worst(ec3(stack(row, (6, 6), 21, 150, 70)), "bearing").resistance == pytest.approx(
        1.5 * 360 * 120 / 1.25
    )
    double = ec3(stack(row, (6, 6, 6), 21, 150, 70, pulled=(1,)))
    assert worst(double, "bearing").resistance == pytest.approx(2.5 * 360 * 120 / 1.25)
    assert "single_rivet" in codes(ec3(stack(row[:1], (6, 6), 21, 80, 70)), "error")


@pytest.mark.parametrize(("packing", "factor"), [(6, 1), (15, 180 / 205)])
def test_packing(packing, factor):
    specs = [
        plate("a", box(-400, 120, 0, 150), 0, 10),
        plate("packing", box(-50, 120, 0, 150), 10, packing),
        plate("b", box(-50, 500, 0, 150), 10 + packing, 10),
    ]
    result = ec3(assembly(specs, GRID, 21), loaded=(0,), held=(2,))
    assert capacity(result, "rivet_shear") == pytest.approx(4 * SHEAR * factor)


@pytest.mark.parametrize(("count", "factor"), [(4, 1), (9, 1 - 500 / 4000), (20, 0.75)])
def test_long_joint(count, factor):
    result = ec3(stack([(100 * k, 50) for k in range(count)], (10, 10), 21, 100, 50))
    assert capacity(result, "rivet_shear") == pytest.approx(count * SHEAR * factor)


def test_block_tearing_of_a_concentric_group():
    result = ec3(stack([(x, y + 100) for x, y in GRID], (10, 10), 21, 350, 40))
    block = 360 * 10 * (70 - 21) / 1.25 + 235 * 2 * 10 * (110 - 1.5 * 21) / math.sqrt(3)
    assert capacity(result, "block_tearing") == pytest.approx(block)


@pytest.mark.parametrize(
    ("along", "across", "end", "broken"),
    [
        (46.2, 50.4, 25.2, set()),
        (46, 60, 30, {"pitch"}),
        (60, 50, 30, {"pitch"}),
        (60, 60, 25, {"end_distance"}),
    ],
)
def test_least_spacings(along, across, end, broken):
    points = [(x, y) for x in (0, along) for y in (25.2, 25.2 + across)]
    assert codes(ec3(stack(points, (10, 10), 21, 120, end)), "error") == broken


def test_largest_spacings_hold_when_exposed_or_compressed():
    model = stack([(x, y) for x in (0, 150) for y in (40, 110)], (10, 10), 21, 150, 90)
    assert not codes(ec3(model), "error")
    assert codes(ec3(model, exposure="exposed"), "error") == {"open_pitch", "edge_distance"}
    assert codes(ec3(model, exposure="weathering"), "error") == {"open_pitch"}
    pushed = ec3(model, direction=(1, 0, 0))
    assert (finding(pushed, "open_pitch").limit, finding(pushed, "buckling").limit) == (140, 90)


def test_grip_limits():
    assert finding(ec3(stack(GRID, (50, 50), 21, 150, 50)), "grip").severity == "warning"
    assert finding(ec3(stack(GRID, (50, 50), 21, 150, 50), riveting="hammer"), "grip").limit == 90
    assert "grip" in codes(ec3(stack(GRID, (70, 70), 21, 150, 50)), "error")


def test_a_countersink_takes_half_its_depth_from_bearing():
    model = stack(GRID, (10, 10), 21, 150, 50)
    plain = worst(ec3(model), "bearing", "b").resistance
    object.__setattr__(model.stacks, "bearing", model.stacks.thickness - [0, 3])
    assert worst(ec3(model), "bearing", "b").resistance == pytest.approx(0.7 * plain)


def test_an_angle_on_one_line_of_rivets():
    leg = Layer((np.array(box(-400, 150, 70, 80), float),), 20, 90)
    specs = [
        {**plate("angle", box(-400, 150, 0, 80), 10, 10), "legs": (leg,)},
        plate("gusset", box(-40, 400, -99, 200), 0, 10),
    ]
    result = ec3(assembly(specs, [(0, 35), (52.5, 35), (105, 35)], 21))
    assert capacity(result, "net_section", "angle") == pytest.approx(
        0.5 * (800 + 700 - 210) * 360 / 1.25
    )


def test_shear_with_tension():
    result = ec3(stack(GRID, (30, 30), 21, 150, 50), force=50e3, direction=(-4, 0, -3))
    usage = 10e3 / SHEAR + 7.5e3 / (1.4 * SHEAR)
    assert worst(result, "shear_tension").margin == pytest.approx(1 / usage - 1)
    assert worst(result, "rivet_tension").resistance == pytest.approx(SHEAR)


def test_aluminium_is_not_passed():
    assert ec3(stack(GRID, (6, 6), 21, 150, 50), "6061-T6", force=1).verdict == "incomplete"
