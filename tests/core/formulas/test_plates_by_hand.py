import math

import numpy as np
import pytest
from hand_joints import analysed, carried, codes, leg, limit, strips
from joints import assembly, box, plate

from freecad_rivet.core.loads.case_tables import cases_in_list
from freecad_rivet.core.model.plate import Layer
from freecad_rivet.core.rules import RULE_SETS
from freecad_rivet.core.rules.search_assumptions import regimes

PAIR = [(70, 30), (70, 70)]


def test_sections_block_and_efficiency_of_a_lap():
    found = analysed(strips(PAIR), thickness_loss={0: 1}).with_plates()
    net, block = (limit(found, mode, "upper") for mode in ("net_section", "block_tearing"))
    assert (net.resistance, net.demand, net.rivets) == (
        pytest.approx(80 * 3 * 160),
        pytest.approx(1000),
        (1, 2),
    )
    assert "t·(w − n·d0) = 3 × (100 − 2 × 10) = 240" in net.working(1)
    assert net.working(2).endswith(("F = 2000 N", "F = 2 kN"))
    assert tuple(net.position)[:2] == pytest.approx((70, 50))
    assert carried(found, "gross_section", "upper") == pytest.approx(100 * 3 * 160)
    assert "A = t·w = 3 × 100" in limit(found, "gross_section", "upper").working(1)
    assert block.resistance == pytest.approx(30 * 3 * 160 + 2 * 25 * 3 * 110)
    assert found.result().efficiency == pytest.approx(2 * math.pi * 25 * 110 / (100 * 3 * 160))
    assert not {"compression", "member_bending"} & codes(found)


def test_a_zigzag_shows_its_stagger():
    found = analysed(strips([(50, 30), (70, 70)], hole=12)).with_plates()
    net = limit(found, "net_section", "upper")
    assert net.resistance == pytest.approx((100 - 24 + 20**2 / 160) * 4 * 160)
    assert "(100 − 2 × 12 + 2.5)" in net.working(1)


def test_in_compression_only_empty_holes_weaken_a_section():
    idle = plate("", (), 0, 4, idle=[(-50, 50, 20)])["idle"]
    found = analysed(strips(PAIR, idle=idle), "S235", rules="eurocode3", direction=(1, 0, 0))
    assert carried(found.with_plates(), "net_section") == pytest.approx(80 * 4 * 235)
    assert "in compression" in limit(found, "net_section").working(1)
    assert "compression" in codes(found)


def test_a_force_across_the_plate_shears_it():
    """Through the rivets' own row, so that nothing bends there."""
    model = strips(PAIR)
    classic = analysed(model, direction=(0, 1, 0)).with_plates()
    assert carried(classic, "net_section", "upper") == pytest.approx(80 * 4 * 110)
    assert "member_bending" in codes(classic)
    limit_state = analysed(model, "S235", rules="eurocode3", direction=(0, 1, 0)).with_plates()
    assert carried(limit_state, "net_section", "upper") == pytest.approx(80 * 4 * 288 / 3**0.5)
    assert carried(limit_state, "gross_section", "upper") == pytest.approx(
        400 * 235 / 3**0.5 / 1.27
    )


@pytest.mark.parametrize(("last", "share"), [(170, 600 / 800), (70, 1 - 27 / 40), (55, 0)])
def test_an_outstanding_leg_counts_in_part(last, share):
    """A1 = A2 = 200. The leg's centroid lies 27 from the wall's middle."""
    legs = leg(box(-300, 200, 0, 4), 13, 63)
    model = strips([(30, 35), (last, 35)], width=60, overlap=200, legs=legs)
    net = limit(analysed(model).with_plates(), "net_section", "upper")
    assert net.resistance == pytest.approx((200 + 200 * share) * 160)


def test_a_plate_that_thins_before_the_hole_tears_out_sooner():
    """It is 4 thick for 10 ahead of the holes and 2 beyond: over three holes, 8/3 on average."""
    whole, thick = (np.array(box(-300, end, 0, 100), float) for end in (100, 60))
    layers = (Layer((whole,), 9, 11), Layer((thick,), 11, 13))
    found = analysed(strips([(50, 30), (50, 70)], layers=layers))
    assert limit(found, "tear_out", "upper").resistance == pytest.approx(2 * 50 * 8 / 3 * 110)


def test_a_plate_check_sets_the_margin_of_its_case_and_a_rivet_keeps_its_worst():
    weak = {"tension": 20, "shear": 110, "bearing": 350}
    model = strips([(50, 30), (50, 70)])
    result = analysed(model, allowables=weak, load_cases=cases_in_list([1000, 4000])).result()
    assert [case.margin + 1 for case in result.cases] == pytest.approx([6.4, 1.6])  # 80 × 4 × 20
    assert result.rivets[0].margin + 1 == pytest.approx(math.pi * 25 * 110 / 2000)


def test_regimes_mark_an_oblique_cut_and_an_eccentric_block():
    found = analysed(strips(PAIR), "S235", rules="eurocode3")
    rules = [RULE_SETS["eurocode3"].plate_rule(p, found.options) for p in found.joint.plates]
    forces = np.array([(-1000, 900), (-900, 1000), (1000, 0)])
    pulled, across, pushed = regimes(found.joint, forces, np.array([0, 0, 600]), rules)
    assert (pulled & ~across)[::2].all()
    assert (across[::2] == pushed[::2]).all()
    assert [*pulled[1::2], *pushed[1::2]] == [0, 0, 1, 1]


def test_efficiency_is_against_the_weaker_of_yield_and_rupture():
    """S355: 0.9 × 490/1.25 is under 355."""
    found = analysed(strips(PAIR), "S355", rules="eurocode3").result()
    assert found.efficiency == pytest.approx(found.capacity / (400 * 352.8))


def test_regimes_mark_the_whole_share_of_a_plate_held_at_both_ends():
    specs = [plate("a", box(-300, 400, 0, 100), 5, 5), plate("b", box(0, 100, -300, 100), 0, 5)]
    found = analysed(assembly(specs, PAIR, 10), direction=(1, 0, 0))
    forces = np.array([(1, 0), (-1, 0), (0, 1), (0, 0)])
    right, left, across, none = regimes(found.joint, forces, np.zeros(4), [None, None])[:, 0]
    assert right & ~left
    assert left & ~right
    assert across == none == right & left
