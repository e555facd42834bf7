"""What a check shows of its formula, and which remarks come with it."""

import math
from dataclasses import replace

import pytest
from hand_joints import analysed, codes, idle, leg, limit, strips
from joints import box
from rule_joints import INCH, KSI, stack

from freecad_rivet.core.analysis import Analysis
from freecad_rivet.core.loads.case_tables import cases_in_list
from freecad_rivet.core.stress.closed_forms import Estimate

PAIR = [(50, 30), (50, 70)]
D, HOLE = INCH / 4, 0.257 * INCH


def test_a_factor_is_shown_only_where_it_reduces():
    model = stack(PAIR, (4, 8, 4), 10, 100, 30, pulled=(1,))
    plain, less = (limit(analysed(model, double_shear_factor=c), "rivet_shear") for c in (2, 1.5))
    assert plain.working(1).startswith("R = π·d²/4·τ = ")
    assert less.working(1).startswith("c = 1.5 / 2 = 0.75; R = π·d²/4·τ·c = ")


def test_a_factor_of_one_is_shown_without_its_formula():
    """The second case is too small to govern, and only it runs the long way of the joint."""
    cases = cases_in_list([(0, 1000, 0), 10])
    model = strips([(40, 50), (240, 50)], overlap=280)
    found = analysed(model, "S235", rules="eurocode3", load_cases=cases)
    assert limit(found, "rivet_shear").working(1).startswith("βLf = 1; R = ")


def test_bearing_is_full_from_two_diameters():
    model = strips([(100 - 2.01 * D, y) for _, y in PAIR], 3, 3, HOLE)
    found = analysed(model, "2024-T3", rules="aircraft")
    assert limit(found, "bearing", "upper").working(1).startswith("Fbru = Fbru(2.0)")


def test_foil_leaves_a_rivet_a_twentieth_of_its_shear():
    """1 − 0.04·(D/t − 3) would be negative."""
    found = analysed(strips(PAIR, 0.2, 3, HOLE), "2024-T3", rules="aircraft")
    whole = math.pi * HOLE**2 / 4 * 30 * KSI / 1.15
    assert limit(found, "rivet_shear").resistance == pytest.approx(whole / 20, rel=1e-3)


def test_an_oblique_force_shows_the_bearing_of_its_most_used_way():
    """Equal parts meet k1·αb = 2.5 × 15/30 towards the end, and 1.5 across."""
    found = analysed(strips([(45, 50), (85, 50)]), "S235", rules="eurocode3", direction=(-1, 1, 0))
    assert limit(found, "bearing", "upper").resistance == pytest.approx(1.25 * 360 * 40 / 1.25)


def test_a_pin_yields_no_later_than_its_given_ultimate_strength_allows():
    """1.5·W·fy on a lever of 5. With no material, fy is 0.6·fur."""
    found = analysed(strips(PAIR, gap=2), "S235", rules="eurocode3", rivet_ultimate=200)
    unknown = Analysis(replace(found.joint, rivet_material=None), found.options)
    assert [limit(each, "rivet_bending").resistance for each in (found, unknown)] == pytest.approx(
        [1.5 * math.pi * 1000 / 32 * fy / 5 for fy in (200, 120)]
    )


def test_unconfirmed_bores_are_pointed_out_but_not_unconfirmed_heads():
    assert "unconfirmed_data" in codes(analysed(strips(PAIR), rivet_type="semi_tubular"))
    assert "unconfirmed_data" not in codes(analysed(strips(PAIR)))


def test_each_case_has_the_margin_of_its_most_loaded_rivet():
    cases = cases_in_list([{"force": 1000, "moment": 1e4}, 4000, {"moment": 2e4}])
    result = analysed(strips(PAIR), load_cases=cases).result()
    by_hand = [math.pi * 25 * 110 / force for force in (500 + 250, 2000, 500)]
    assert [case.margin + 1 for case in result.cases] == pytest.approx(by_hand)


def test_an_estimate_shows_four_figures():
    assert str(Estimate(math.pi)) == "3.142"


def test_the_worked_hinge_scales_its_pull():
    found = analysed(strips(PAIR), direction=(-4, 0, 3))
    assert "² + 1600²)" in limit(found, "plate_bending", "upper").working(2)


def test_classic_sections_and_blocks_show_the_plain_allowables():
    sheared = analysed(strips(PAIR), direction=(0, 1, 0)).with_plates()
    assert "R = A·τ = 320 × 110 = " in limit(sheared, "net_section", "upper").working(1)
    eccentric = analysed(strips(PAIR), moment=1e4).with_plates()
    assert limit(eccentric, "block_tearing", "upper").working(1).startswith("R = Ant·σ + Anv·τ")


def test_a_section_through_one_hole_shows_that_hole():
    found = analysed(strips([(50, 50)])).with_plates()
    assert "4 × (100 − 1 × 10)" in limit(found, "net_section", "upper").working(1)


def test_an_idle_hole_in_a_section_is_no_rivet():
    found = analysed(strips([(30, 50), (70, 50)], idle=idle((30, 20, 10), (30, 80, 10))))
    assert limit(found.with_plates(), "net_section", "upper").rivets == (1,)


def test_the_share_of_an_outstanding_leg_follows_the_staggered_wall():
    """A1 = 4 × (100 − 2 × 15 + 20²/80) = 300, so 3·A1/(3·A1 + 100) = 0.9.

    The joint is only 20 long, so the lag of a leg 14.5 from the wall's middle governs.
    """
    model = strips([(40, 40), (60, 60)], hole=15, legs=leg(box(-300, 100, 0, 4), 13, 38))
    net = limit(analysed(model).with_plates(), "net_section", "upper")
    assert "100 × min(3 × 300 / (3 × 300 + 100), 1 − 14.5 / 20) = 327.5" in net.working(1)


def test_the_six_worst_rows_are_shown():
    """Row k of eight carries (8 − k)/8 of the force."""
    model = strips([(30 + 40 * k, 50) for k in range(8)], overlap=340)
    checks = analysed(model).result().checks
    shown = [c.demand for c in checks if (c.mode, c.plate) == ("net_section", "upper")]
    assert shown == pytest.approx([125 * k for k in range(8, 2, -1)])


def test_of_the_sections_through_windows_only_the_worst_is_shown():
    """The smaller window ends beside a row of idle holes, and cuts their flanks."""
    windows = [box(-250, -200, 25, 75), box(-150, -100, 45, 55)]
    model = strips(PAIR, cutouts=windows, idle=idle((-98, 20, 8), (-98, 80, 8)))
    checks = analysed(model).result().checks
    shown = [c.resistance for c in checks if (c.mode, c.plate) == ("net_section", "upper")]
    assert shown == pytest.approx([width * 4 * 160 for width in (50, 80, 84)])


def test_materials_are_assumed_only_where_an_allowable_is_missing():
    assert "allowables" not in codes(analysed(strips(PAIR)))
    assert "allowables" in codes(analysed(strips(PAIR), allowables={"tension": 160}))


@pytest.mark.parametrize(
    ("holes", "shown"), [((10, 10), "A = t·(w − n·d0) = "), ((10, 12), "A = t·(w − Σd0) = ")]
)
def test_holes_are_counted_only_where_they_are_alike(holes, shown):
    checks = analysed(strips(PAIR, hole=holes)).result().checks
    assert next(c for c in checks if c.mode == "net_section").working.startswith(shown)


def test_three_holes_that_average_the_middle_one_are_not_alike():
    model = strips([(50, 20), (50, 50), (50, 80)], hole=(8, 10, 12))
    checks = analysed(model).result().checks
    assert "Σd0" in next(c for c in checks if c.mode == "net_section").working
