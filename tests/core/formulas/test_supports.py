"""Plates that are held in more than one way: their sections, blocks, remarks and efficiency."""

import math

import pytest
from hand_joints import analysed, carried, leg, limit, mirrored, net_section, strips
from joints import assembly, box, plate

PAIR = [(50, 30), (50, 70)]
BRACKET = box(-300, 100, 0, 300)  # it runs on towards −x and +y
PULL = {"direction": (-1, 0, 0)}


def remarks(model, direction):
    found = analysed(model, direction=direction).with_plates().findings
    return {finding.code for finding in found if finding.plate == "upper"}


@pytest.mark.parametrize(
    ("shape", "area"),
    [
        ({"outline": mirrored([(-300, -20), (0, -20), (100, 10)])}, 2 * 110),
        ({"outline": box(0, 100, -400, 500)}, 2 * 100),
        ({"outline": box(-60, 100, -400, 500)}, 2 * 900),
        ({"outline": BRACKET}, 2 * 300),
        ({"legs": leg(box(-300, 100, 0, 2), 25, 75)}, 2 * 100 + 2 * 50),
    ],
    ids=["taper", "chord", "chord that runs on", "bracket", "angle"],
)
def test_efficiency_is_against_the_least_solid_section_at_the_leading_row(shape, area):
    result = analysed(strips(PAIR, 2, 20, **shape), **PULL).result()
    assert result.efficiency == pytest.approx(result.capacity / (area * 160))


def test_a_plate_is_in_compression_only_where_that_exceeds_its_tension():
    bracket = strips(PAIR, outline=BRACKET)
    assert "compression" not in remarks(bracket, (-4, -3, 0))
    assert "compression" in remarks(bracket, (-3, -4, 0))


def test_a_force_across_a_plate_is_remarked_on_from_two_per_cent():
    assert "member_bending" not in remarks(strips(PAIR), (-1, 0.019, 0))
    assert "member_bending" in remarks(strips(PAIR), (-1, 0.021, 0))
    assert "member_bending" in remarks(strips(PAIR, outline=BRACKET), (-1, 0, 0))


def test_the_gross_section_of_a_bracket_is_the_worse_of_its_two_ways():
    """The pull is 100 off the middle of 300. Across it, half of the force acts 40 from the row."""
    pulled = 1 / 1200 / 160 + 100 / (4 * 300**2 / 6) / 160
    sheared = math.hypot(20 / (4 * 400**2 / 6) / 160, 1 / 1600 / 110)
    found = analysed(strips(PAIR, outline=BRACKET), **PULL).with_plates()
    assert carried(found, "gross_section", "upper") == pytest.approx(1 / max(pulled, sheared))


def test_a_plate_that_could_be_in_tension_is_checked_in_tension():
    """It runs on far towards −x, and a little towards +x, where the force points."""
    specs = [
        plate("upper", box(-300, 130, 0, 100), 6, 4),
        plate("lower", box(0, 100, 0, 400), 0, 6),
    ]
    found = analysed(assembly(specs, PAIR, 10), direction=(1, 0, 0)).with_plates()
    assert carried(found, "net_section", "upper") == pytest.approx(80 * 4 * 160)


def test_bending_adds_to_the_tension_of_a_net_section_in_eurocode_3():
    found = analysed(strips([(50, 20), (50, 50)]), "S235", rules="eurocode3").with_plates()
    area, _, modulus = net_section(100, [(20, 10), (50, 10)])
    by_hand = 0.9 * 288 / (1 / area + 15 / modulus)
    assert carried(found, "net_section", "upper") == pytest.approx(by_hand)


@pytest.mark.parametrize(("aside", "one_line"), [(4.5, True), (5.5, False)])
def test_an_angle_is_on_one_line_while_its_rivets_lie_within_half_a_hole(aside, one_line):
    model = strips([(30, 30), (70, 30 + aside)], width=60, legs=leg(box(-300, 100, 0, 4), 13, 69))
    found = analysed(model, "S235", rules="eurocode3").with_plates()
    assert any("3.10.3" in each.clause for each in found.limits) == one_line


def test_a_patch_riveted_to_its_edge_tears_along_a_zigzag():
    specs = [plate("upper", box(0, 300, 0, 100), 6, 4), plate("lower", box(-9, 400, -9, 109), 0, 6)]
    found = analysed(assembly(specs, [(12, 12), (22, 88), (285, 50)], 10), **PULL).with_plates()
    assert carried(found, "net_section", "upper") == pytest.approx(
        (80 + 10**2 / (4 * 76)) * 4 * 160
    )


def test_a_block_of_a_chord_carries_its_whole_force_although_the_sections_carry_half():
    """A couple of 1e5 / 60. The corner block runs 25 to the end and 15 to the side."""
    specs = [
        plate("upper", box(-45, 145, 0, 100), 6, 4),
        plate("lower", box(20, 80, -300, 100), 0, 6),
    ]
    model = assembly(specs, [(50, 20), (50, 80)], 10)
    block = limit(analysed(model, force=None, moment=1e5).with_plates(), "block_tearing", "upper")
    assert (block.demand, block.resistance) == pytest.approx((1e5 / 60, 4 * (15 * 160 + 90 * 110)))


@pytest.mark.parametrize("force", [-100, 100])
def test_a_block_is_pushed_out_against_the_resultant(force):
    """A couple of 1e5 / 60 outweighs the force. The block runs 25 to the end and 15 to the side."""
    model = strips([(70, 20), (70, 80)])
    found = analysed(model, force=100, direction=(force, 0, 0), moment=1e5).with_plates()
    block = limit(found, "block_tearing", "upper")
    by_hand = (1e5 / 60 - force / 2, 4 * (15 * 160 + 25 * 110))
    assert (block.demand, block.resistance) == pytest.approx(by_hand)


def test_a_block_is_sought_across_the_load_when_only_one_rivet_pushes_along_it():
    """Each takes 500 along, and the outer ones ±475 across: 35 to the side and 10 to the end."""
    model = strips([(x, 40) for x in (15, 75, 135)], overlap=150)
    found = analysed(model, force=1500, moment=475 * 120).with_plates()
    block = limit(found, "block_tearing", "upper")
    assert (block.demand, block.resistance) == pytest.approx((475, 4 * (35 * 110 + 10 * 160)))


def test_a_block_is_pushed_out_of_the_supported_end_too():
    """A couple of 1e5 / 60. That end is 25 from the rivets, and the other 95."""
    specs = [plate("upper", box(25, 145, 0, 100), 6, 4), plate("lower", box(30, 400, 0, 100), 0, 6)]
    found = analysed(assembly(specs, [(50, 20), (50, 80)], 10), force=None, moment=1e5)
    block = limit(found.with_plates(), "block_tearing", "upper")
    assert (block.demand, block.resistance) == pytest.approx((1e5 / 60, 4 * (15 * 160 + 20 * 110)))


@pytest.mark.parametrize(("moment", "stress"), [(4e3, 110), (3e4, 160)])
def test_a_pushed_row_counts_in_shear_alone_until_bending_stretches_a_fibre(moment, stress):
    """800 N push and 600 N shear it."""
    area, _, modulus = net_section(100, [(30, 10), (70, 10)])
    usage = math.hypot(max(moment / modulus - 800 / area, 0) / 160, 600 / area / 110)
    found = analysed(strips(PAIR), direction=(4, 3, 0), moment=moment).with_plates()
    net = limit(found, "net_section", "upper")
    assert (net.resistance, net.factor) == pytest.approx((area * stress, 1 / usage))
