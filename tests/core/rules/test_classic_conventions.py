import math

import pytest
from joints import STEEL, assembly, box, butt_splice, capacity, codes, finding, plate
from rule_joints import checked, stack, worst

from freecad_rivet import Material
from freecad_rivet.core.errors import InputError
from freecad_rivet.core.workshop import formulas as shop

PAIR = [(0, 20), (0, 60)]


def test_double_shear_factor_leaves_single_shear_alone():
    options = {"allowables": STEEL, "shear_on": "hole", "double_shear_factor": 1.875}
    double = checked(butt_splice(), "classic", **options)
    assert capacity(double, "rivet_shear") == pytest.approx(10 * 1.875 * math.pi * 13**2 * 110)
    single = checked(stack(PAIR, (5, 5), 10.5, 80, 25), "classic", **options)
    assert capacity(single, "rivet_shear") == pytest.approx(2 * math.pi * 5.25**2 * 110)


def test_reference_lap_per_millimetre():
    model = stack([(0, 50 + 100 * k) for k in range(5)], (7, 7), 14, 500, 100)
    allowables = {"tension": 310, "shear": 207, "bearing": 276}
    result = checked(model, "classic", allowables=allowables, line_load=100)
    modes = ("rivet_shear", "bearing", "net_section", "tear_out")
    assert [capacity(result, mode) / 500 for mode in modes] == pytest.approx(
        [318.7, 270.5, 1866, 2898], 3e-4
    )


def boiler(pitch, rows, stagger=0.5, end=30):
    points = [(rows * row, 30 + pitch * (k + stagger * row)) for row in (0, 1) for k in range(4)]
    model = stack(points, (10, 10), 20, 60 + 3.5 * pitch, end)
    return checked(model, "classic", allowables=STEEL, boiler_rules=True, diameter=19)


def test_boiler_spacings():
    assert not codes(boiler(60, 34), "error")
    assert finding(boiler(70, 40), "tightness").limit == pytest.approx(2.62 * 10 + 41.28)
    assert finding(boiler(60, 33), "row_spacing").limit == pytest.approx(0.33 * 60 + 0.67 * 20)
    assert finding(boiler(60, 39, stagger=0), "row_spacing").limit == 40
    assert finding(boiler(60, 34, end=29), "end_distance").limit == pytest.approx(30)


def test_boiler_covers():
    specs = [plate("l", box(-300, 0, 0, 100), 0, 10), plate("r", box(0, 300, 0, 100), 0, 10)]
    specs.append(plate("cover", box(-70, 70, 0, 100), 10, 11))
    model = assembly(specs, [(x, y) for x in (-35, 35) for y in (30, 70)], 20)
    assert finding(checked(model, "classic", boiler_rules=True), "cover_thickness").limit == 11.25


@pytest.mark.parametrize(
    ("rules", "factor"), [("classic", 2), ("eurocode3", 1.25), ("aircraft", 1.15)]
)
def test_blind_rivets_are_checked_on_their_rating(rules, factor):
    model = stack(PAIR, (2, 2), 4.1, 80, 15)
    result = checked(model, rules, rivet_type="blind_steel")
    assert worst(result, "rivet_shear").resistance == pytest.approx(1700 / factor)
    assert any("rated_shear" in item.message for item in result.findings)
    typed = checked(model, rules, rivet_type="blind_steel", rated_shear=1500)
    assert worst(typed, "rivet_shear").resistance == pytest.approx(1500 / factor)


def test_hollow_rivets_are_checked_on_their_section():
    model = stack(PAIR, (2, 2), 5.2, 80, 15)
    result = checked(model, "classic", allowables=STEEL, rivet_type="semi_tubular")
    assert worst(result, "rivet_shear").resistance == pytest.approx(
        math.pi * (25 - 3.5**2) / 4 * 110
    )
    weak = checked(model, "classic", allowables={**STEEL, "shear": 20}, rivet_type="blind_steel")
    assert worst(weak, "rivet_shear").resistance == pytest.approx(math.pi * (25 - 9) / 4 * 20)


def test_reference_welds_bolts_and_presses():
    assert shop.weld_capacity(15.9, 400, 80) == pytest.approx(356_160)
    assert shop.weld_length("356.16 kN", 15.9, 80) == pytest.approx(400)
    assert shop.pin_stress("37.5 kN", 12.5, planes=2) == pytest.approx(152.8, abs=0.05)
    assert shop.pin_diameter(37_500, 152.79, planes=2) == pytest.approx(12.5, abs=1e-3)
    assert shop.punching_force(25, "3/8 in", 310) == pytest.approx(231_900, abs=50)
    thickness = [shop.shearable_thickness("450 kN", "2 m", tau) for tau in (220, 130, 70)]
    assert thickness == pytest.approx([1.02, 1.73, 3.21], abs=0.005)


def test_cover_bolts():
    bolts = shop.cover_bolts(300, "12 bar", 380, 100, 90, medium="steam")
    force = math.pi * 300**2 * 1.2 / (4 * 12 * 0.8)  # π × 380 / 100 = 11.9 bolts
    assert (bolts.count, bolts.force, bolts.size) == (
        12,
        pytest.approx(force),
        16,
    )  # a core of 11.2
    assert bolts.torque == pytest.approx(0.2 * force * 16)
    with pytest.raises(InputError):
        shop.cover_bolts(300, 1, 250, 100, 90)


def test_rivets_are_assumed_like_the_plates_where_nothing_suits():
    result = checked(stack(PAIR, (5, 5), 10.5, 80, 25), "classic", Material("Own", 250, 400))
    assert worst(result, "rivet_shear").resistance == pytest.approx(math.pi * 25 * 0.4 * 250)
    assert "Own" in finding(result, "assumed").message
