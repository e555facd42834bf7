import math

import pytest
from hand_joints import analysed, carried, leg, limit, sizes, strips
from joints import assembly, box, plate

from freecad_rivet.core.catalog import library
from freecad_rivet.core.loads.case_tables import cases_in_list
from freecad_rivet.core.rules import RULE_SETS
from freecad_rivet.core.rules.eurocode3.distances import distances

GRID = [(x, y) for x in (30, 70) for y in (30, 70)]
PIN = 360 * 10 * 4 / 1.25  # fu·d·t/γM2 of the upper plate


def ec3(model, material="S235", **options):
    return analysed(model, material, rules="eurocode3", **options)


@pytest.mark.parametrize(
    ("name", "thin", "thick"),
    [
        ("S235", (235, 360), (215, 360)),
        ("S275", (275, 430), (255, 410)),
        ("S355", (355, 490), (335, 470)),
    ],
)
def test_nominal_strengths_of_table_3_1(name, thin, thick):
    listed = [RULE_SETS["eurocode3"].as_listed(library.material(name), t) for t in (40, 41, 80, 81)]
    strengths = [(each.yield_strength, each.ultimate_strength) for each in listed[:3]]
    assert strengths == [thin, thick, thick]
    assert listed[3] == library.material(name)


def test_design_stresses_of_a_plate():
    found = ec3(strips(GRID), gamma_m0=1.1)
    rule = RULE_SETS["eurocode3"].plate_rule(found.joint.plates[0], found.options)
    stresses = (rule.net, rule.net_shear, rule.gross_shear, rule.block_shear, rule.punching)
    yields = 235 / 1.1 / 3**0.5
    expected = (0.9 * 288, 288 / 3**0.5, yields, yields, 0.6 * 288)
    assert [stress.value for stress in stresses] == pytest.approx(expected)
    assert (rule.eccentric_block, rule.separate_shear) == (0.5, 1.27)


@pytest.mark.parametrize(
    ("points", "idle", "k1", "alpha"),
    [
        ([(x, y) for x in (30, 70) for y in (37, 63)], (), 1.4 * 2.6 - 1.7, 1),
        ([(x, y) for x in (30, 70) for y in (13, 87)], (), 2.8 * 1.3 - 1.7, 1),
        ([(40, 50), (65, 50)], (), 2.5, 25 / 30 - 0.25),
        ([(40, 50), (82, 50)], (), 2.5, 18 / 30),
        # Staggered lines 15 apart count as 2.4 holes apart.
        ([(10, 40), (50, 40), (30, 55), (70, 55)], (), 1.4 * 2.4 - 1.7, 1),
        # An idle hole of 20 leaves as much between as one of 10 that is 5 nearer.
        ([(10, 50), (45, 50)], [(75, 50, 20)], 2.5, 25 / 30 - 0.25),
        ([(20, 50), (60, 50)], [(60, 80, 20)], 1.4 * 2.5 - 1.7, 1),
    ],
)
def test_bearing_factors(points, idle, k1, alpha):
    holes = plate("", (), 0, 4, idle=idle)["idle"]
    found = ec3(strips(points, idle=holes))
    assert limit(found, "bearing", "upper").resistance == pytest.approx(k1 * alpha * PIN)


def test_one_row_of_a_single_lap_is_capped_unless_pulled_along_it():
    model = strips([(50, 30), (50, 70)])
    assert limit(ec3(model), "bearing", "upper").resistance == pytest.approx(1.5 * PIN)
    for across, factor in ((0.73, 1.5), (0.69, 2.5)):
        way = (-across, math.sqrt(1 - across**2), 0)
        assert limit(ec3(model, direction=way), "bearing", "upper").resistance == pytest.approx(
            factor * PIN
        )


def test_an_oblique_force_bears_as_an_ellipse():
    found = ec3(strips([(45, 50), (85, 50)]), direction=(-3, 4, 0))
    along, across = 2.5 * 0.5 * PIN, 1.5 * PIN  # e1 = 15; and the cap of one row
    assert carried(found, "bearing", "upper") == pytest.approx(
        2 / math.hypot(0.6 / along, 0.8 / across)
    )


def test_the_cap_of_one_row_is_cited_only_for_one_row():
    one, two = (limit(ec3(strips(points)), "bearing", "upper") for points in (GRID[:2], GRID))
    assert ("3.6.1(10)" in one.clause, "3.6.1(10)" in two.clause) == (True, False)


def test_a_shank_across_a_gap_bends_as_a_pin():
    found = ec3(strips(GRID, gap=2), gamma_m0=1.1)
    assert limit(found, "rivet_bending").resistance == pytest.approx(
        math.pi * 1000 / 32 * 1.5 * 235 / 1.1 / 5
    )


def test_a_short_joint_gains_nothing_and_a_long_one_loses():
    shear = 0.6 * 400 * math.pi * 25 / 1.25
    assert limit(ec3(strips(GRID)), "rivet_shear").resistance == pytest.approx(shear)
    long = ec3(strips([(30, 50), (280, 50)], overlap=310))
    assert limit(long, "rivet_shear").resistance == pytest.approx(shear * (1 - 100 / 2000))


@pytest.mark.parametrize(
    ("exposure", "upper", "pitch", "edge"),
    [
        ("exposed", 4, 56, 56),
        ("exposed", 20, 200, 120),
        ("weathering", 14, 175, 125),
        ("weathering", 20, 175, 160),
    ],
)
def test_largest_spacings(exposure, upper, pitch, edge):
    """Of the thinner outer plate, after its loss of 1 mm."""
    model = strips([(170, 30), (380, 30)], upper + 1, 24, width=60, overlap=410)
    found = ec3(model, exposure=exposure, thickness_loss={0: 1})
    assert sizes(found, "open_pitch") == pytest.approx((210, pitch))
    assert sizes(found, "edge_distance") == pytest.approx((170, edge))


def test_spacings_at_their_limits_pass():
    model = strips([(56, 30), (112, 30)], width=60, overlap=168)
    assert not [f for f in ec3(model, exposure="exposed").findings if f.severity == "error"]
    assert not sizes(ec3(strips([(30, 50), (66, 50)]), direction=(1, 0, 0)), "buckling")


def test_a_compressed_plate_may_buckle_between_rivets():
    found = ec3(strips(GRID), "S355", direction=(1, 0, 0))
    assert sizes(found, "buckling") == pytest.approx((40, 9 * math.sqrt(235 / 355) * 4))
    assert not sizes(ec3(strips(GRID), "S355"), "buckling")


@pytest.mark.parametrize(
    ("grip", "riveting", "error", "warning"),
    [
        (45, "hammer", None, None),
        (46, "hammer", (46, 45), None),
        (65, "press", None, (65, 45)),
        (66, "press", (66, 65), None),
    ],
)
def test_grips(grip, riveting, error, warning):
    found = ec3(strips(GRID, 20, grip - 20), riveting=riveting)
    assert (sizes(found, "grip", "error"), sizes(found, "grip", "warning")) == (error, warning)


def test_what_the_rules_remark_on():
    def codes(points=GRID, **options):
        return {finding.code for finding in ec3(strips(points), **options).findings}

    assert codes() & {"unconfirmed_data", "scope", "single_rivet"} == {"unconfirmed_data"}
    assert "scope" in codes(rivet_type="semi_tubular")
    assert "single_rivet" in codes([(50, 50)])


@pytest.mark.parametrize(
    ("rivets", "area"),
    [
        ([50], 2 * (25 - 5) * 4),
        ([40, 65], 0.4 * 424),
        ([10, 35, 85], 0.5 * 424),
        ([30, 80], 0.7 * 424),
        ([20, 50, 80], (0.5 + 0.2 * 0.5 / 2.5) * 424),
    ],
)
def test_an_angle_held_by_one_leg(rivets, area):
    """EN 1993-1-8, 3.10.3, for an angle 60 × 60 × 4: Anet = (60 + 56 − 10) × 4."""
    standing = leg(box(-300, 100, 0, 4), 13, 69)
    found = ec3(strips([(x, 35) for x in rivets], width=60, legs=standing)).with_plates()
    one_leg = next(x for x in found.limits if "3.10.3" in x.clause)
    assert one_leg.resistance == pytest.approx(area * 288)


def test_a_block_loses_half_its_tension_face_to_an_eccentric_load():
    """The centre block: Ant = 30 × 4, Anv = 2 × (70 − 15) × 4."""
    model = strips([(x, y) for x in (30, 70) for y in (130, 170)], width=300)
    for moment, share in ((480, 1), (520, 0.5)):  # the bound is 0.05·d·F
        block = limit(ec3(model, moment=moment).with_plates(), "block_tearing", "upper")
        assert block.resistance == pytest.approx(share * 120 * 288 + 440 * 235 / 3**0.5, rel=0.005)


def test_the_worked_ellipse_shows_both_parts_at_the_load_asked_for():
    found = ec3(strips([(45, 50), (85, 50)]), direction=(-3, 4, 0))
    working = limit(found, "bearing", "upper").working(2)
    assert "√(800² + (600 × 17280 / 14400)²)" in working  # 1.5 and 1.25 times fu·d·t/γM2
    assert working.index("15 / (3 × 10)") < working.index("R2 = ")


@pytest.mark.parametrize("y", [13, 87])
def test_an_edge_on_either_side_lowers_k1(y):
    found = ec3(strips([(30, y), (70, y)]))
    assert limit(found, "bearing", "upper").resistance == pytest.approx((2.8 * 1.3 - 1.7) * PIN)


def test_the_shorter_pitch_holds_only_where_every_case_acts_along_it():
    model = strips([(40, 50), (63, 50)])
    assert not sizes(ec3(model, load_cases=cases_in_list([1000, -500])), "pitch")
    turned = cases_in_list([1000, (-1000, 300, 0)])
    assert sizes(ec3(model, load_cases=turned), "pitch") == (23, 24)


def test_packing_thinner_than_a_third_of_the_shank_gives_no_gain():
    """A thicker one gives βp = 90/(80 + 3 × 10)."""
    for packing, factor in ((2, 1), (10, 90 / 110)):
        specs = [
            plate("upper", box(-300, 100, 0, 100), 6 + packing, 6),
            plate("lower", box(0, 400, 0, 100), 0, 6),
            plate("packing", box(0, 100, 0, 100), 6, packing),
        ]
        found = ec3(assembly(specs, GRID, 10), loaded=(0,), held=(1,))
        shear = 0.6 * 400 * math.pi * 25 / 1.25
        assert limit(found, "rivet_shear").resistance == pytest.approx(factor * shear)


def test_a_window_yields_before_its_net_section_breaks():
    window = [(-200, 25), (-100, 25), (-100, 75), (-200, 75)]
    found = ec3(strips(GRID, cutouts=[window])).with_plates()
    assert carried(found, "gross_section", "upper") == pytest.approx(50 * 4 * 235)


def test_an_eccentric_load_halves_the_tension_face_of_a_block():
    """The middle block, 4 thick: 30 − 10 in tension, and two faces of 20 − 5 in shear."""
    model = strips([(80, 135), (80, 165)], width=300)
    sheared = 235 * 2 * 15 * 4 / 3**0.5
    for moment, share in ((0, 1), (2e3, 0.5)):
        block = limit(ec3(model, moment=moment).with_plates(), "block_tearing", "upper")
        assert block.resistance == pytest.approx(share * 360 * 20 * 4 / 1.25 + sheared)


def test_a_larger_neighbour_shortens_the_pitch_and_the_gauge():
    """Idle holes of 20 leave 5 less between them and a hole of 10."""
    idle = plate("", (), 0, 4, idle=[(80, 62, 20), (50, 20, 20)])["idle"]
    near = distances(ec3(strips([(50, 50)], idle=idle)).joint, 0)
    ahead = int((near.ways[0] @ (1, 0)).argmax())
    assert (near.pitch[0, ahead], near.gauge[0, ahead]) == pytest.approx((30 - 5, 30 - 5))


def test_a_rivet_across_a_gap_bends_as_a_pin():
    """A moment of 1.5·W·fy, with the fy of S235, on a lever of half the plate and the gap."""
    bending = limit(ec3(strips(GRID, lower=4, gap=2)), "rivet_bending")
    assert bending.resistance == pytest.approx(1.5 * 235 * math.pi * 10**3 / 32 / (4 / 2 + 2))


def test_a_very_long_joint_keeps_three_quarters():
    found = ec3(strips([(30, 50), (830, 50)], overlap=860))
    shear = 0.6 * 400 * math.pi * 25 / 1.25
    assert limit(found, "rivet_shear").resistance == pytest.approx(0.75 * shear)
