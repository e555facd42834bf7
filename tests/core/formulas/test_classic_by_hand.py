import math

import pytest
from hand_joints import analysed, carried, limit, sizes, strips
from joints import assembly, box, plate
from rule_joints import stack

from freecad_rivet.core.catalog.materials import Material
from freecad_rivet.core.loads.case_tables import cases_in_list
from freecad_rivet.core.rules import RULE_SETS
from freecad_rivet.core.rules.classic.allowables import from_strengths

PAIR = [(70, 30), (70, 70)]


def test_every_rivet_check_of_a_corroded_lap():
    found = analysed(strips(PAIR, hole=10.5), thickness_loss={0: 1}, diameter=10)
    assert carried(found, "rivet_shear") == pytest.approx(2 * math.pi * 25 * 110)
    assert carried(found, "bearing", "upper") == pytest.approx(2 * 10 * 3 * 350)
    assert carried(found, "tear_out", "upper") == pytest.approx(2 * 2 * 30 * 3 * 110)
    assert carried(found, "edge_splitting", "upper") == pytest.approx(
        2 * 3 * 24.75**2 / 6 * 160 / 1.25
    )
    assert [point.x for point in limit(found, "tear_out", "upper").path] == pytest.approx([70, 100])
    assert limit(found, "bearing").rivets == (1, 2)


def test_tear_out_stops_at_a_rivet_ahead_but_not_at_one_beside():
    for aside, reach in ((4.8, 35), (5.2, 45)):
        found = analysed(strips([(20, 50), (55, 50 + aside)], overlap=100))
        assert limit(found, "tear_out", "upper").resistance == pytest.approx(
            2 * reach * 4 * 110, rel=0.01
        )


def test_allowables_from_strengths():
    """0.6·fy or 0.5·fu; 0.4·fy or half the ultimate shear; twice the tension."""
    assert tuple(vars(from_strengths(Material("mild", 200, 400, 240))).values()) == (120, 80, 240)
    assert tuple(vars(from_strengths(Material("hard", 380, 400, 240))).values()) == (200, 120, 400)


def test_bearing_is_against_the_weaker_of_plate_and_rivet():
    found = analysed(strips(PAIR), Material("p", 300, 500), rivet_material=Material("r", 200, 400))
    assert limit(found, "bearing", "upper").resistance == pytest.approx(10 * 4 * 240)


def test_a_shank_bends_across_a_gap():
    """M = F·(t/2 + gap) with the thicker plate, on W = π·(d⁴ − di⁴)/32d."""
    solid = analysed(strips(PAIR, gap=2))
    assert limit(solid, "rivet_bending").resistance == pytest.approx(math.pi * 1000 / 32 * 160 / 5)
    hollow = analysed(strips(PAIR, gap=2), rivet_type="semi_tubular")
    modulus = math.pi * (10**4 - 7.5**4) / 320
    assert limit(hollow, "rivet_bending").resistance == pytest.approx(modulus * 160 / 5)


def test_the_note_on_bending_in_contact_gives_the_load():
    note = next(f for f in analysed(strips(PAIR)).findings if f.code == "rivet_bending")
    assert (note.measured, note.limit) == pytest.approx((500, math.pi * 1000 / 32 * 160 / 3))
    assert "10.47 kN" in note.message or "10.5 kN" in note.message  # 2 × 5236 N


def test_a_rating_is_halved_and_capped_by_a_low_allowable():
    model = strips(PAIR, hole=4.1)
    assert limit(analysed(model, rivet_type="blind"), "rivet_shear").resistance == pytest.approx(
        850 / 2
    )
    low = analysed(
        model, rivet_type="blind", allowables={"tension": 40, "shear": 30, "bearing": 90}
    )
    assert limit(low, "rivet_shear").resistance == pytest.approx(math.pi * (16 - 2.4**2) / 4 * 30)


def test_an_odd_blind_size_is_no_stronger_than_the_next_stock_size():
    found = analysed(strips(PAIR, hole=4.6), rivet_type="blind", diameter=4.5)
    assert limit(found, "rivet_shear").resistance == pytest.approx(1200 * (4.5 / 4.8) ** 2 / 2)


@pytest.mark.parametrize(
    ("thicknesses", "options", "planes"),
    [
        ((4, 8, 4), {}, 2),
        ((4, 8, 4), {"boiler_rules": True}, 1.875),
        ((4, 8), {"boiler_rules": True}, 1),
    ],
)
def test_planes_that_a_rivet_counts_for(thicknesses, options, planes):
    found = analysed(stack(PAIR, thicknesses, 10, 100, 30, pulled=(1,)), **options)
    assert carried(found, "rivet_shear") == pytest.approx(2 * planes * math.pi * 25 * 110)


def test_nb14_distances():
    found = analysed(strips([(81, 14), (81, 43)]))
    assert sizes(found, "pitch") == pytest.approx((29, 30))
    assert sizes(found, "end_distance") == pytest.approx((19, 20))
    assert sizes(found, "edge_distance") == pytest.approx((14, 15))
    assert not sizes(analysed(strips([(80, 15), (80, 45)])), "pitch")


def test_the_end_distance_holds_along_a_rivets_own_force_and_in_every_case():
    model = strips([(30, 17), (70, 17)])
    assert not sizes(analysed(model), "end_distance")
    assert sizes(analysed(model, moment=1e6), "end_distance") == pytest.approx((17, 20), rel=0.01)
    cases = cases_in_list([1000, (0, 10, 0)])
    assert sizes(analysed(model, load_cases=cases), "end_distance") == pytest.approx((17, 20))


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, (30, 20, 15, math.inf)),
        ({"boiler_rules": True}, (22, 16.5, 16.5, math.inf)),
        ({"rules": "aircraft"}, (30, 20, 20, 80)),
        ({"rules": "aircraft", "rivet_type": "MS20426"}, (30, 25, 25, 80)),
        (
            {"rules": "eurocode3", "exposure": "exposed", "thickness_loss": {0: 1}},
            (26.4, 13.2, 13.2, 42),
        ),
    ],
)
def test_spacings_that_a_layout_starts_from(options, expected):
    found = analysed(strips(PAIR), **options)
    spacing = RULE_SETS[found.options.rules].spacing(found.joint, 10, 11, found.options)
    assert tuple(vars(spacing).values()) == pytest.approx(expected)


OUTER, FULL, BETWEEN = (50, 130, 210), (30, 70, 110, 150, 190, 230), (50, 90, 130, 170, 210)


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ({30: FULL, 49: FULL}, (19, 2 * 10)),
        ({30: FULL, 49: BETWEEN}, (19, 0.33 * 40 + 0.67 * 10)),
        ({30: OUTER, 55: FULL}, (25, 0.33 * 80 + 0.67 * 10)),
        ({30: OUTER, 55: FULL, 85: BETWEEN}, (25, 0.2 * 80 + 1.15 * 10)),
        ({20: OUTER, 60: FULL, 79: BETWEEN}, (19, 0.165 * 80 + 0.67 * 10)),
        ({20: OUTER, 50: FULL, 80: FULL}, (30, 0.33 * 80 + 0.67 * 10)),
        ({20: OUTER, 60: FULL, 79: FULL}, (19, 2 * 10)),
    ],
)
def test_boiler_row_spacings(rows, expected):
    points = [(x, y) for x, row in rows.items() for y in row]
    found = analysed(strips(points, width=260, overlap=110), boiler_rules=True)
    assert sizes(found, "row_spacing") == pytest.approx(expected)


def test_boiler_pitches():
    close = analysed(strips([(86, 40), (86, 59)]), boiler_rules=True)
    assert (sizes(close, "pitch"), sizes(close, "end_distance")) == ((19, 20), (14, 15))
    model = strips([(50, y) for y in (20, 50, 100)], width=120)
    corroded = analysed(model, boiler_rules=True, thickness_loss={0: 1})
    (open_pitch,) = (f for f in corroded.findings if "too open" in f.message)
    assert (open_pitch.measured, open_pitch.limit) == pytest.approx((50, 1.31 * 3 + 41.28))


def butt(rows, covers):
    """Main plates 16 thick. `covers` lists (thickness, half length)."""
    specs = [plate("a", box(-400, 0, 0, 260), 0, 16), plate("b", box(0, 400, 0, 260), 0, 16)]
    for (thickness, half), z in zip(covers, (16, -covers[-1][0]), strict=False):
        specs.append(plate(f"cover {thickness}", box(-half, half, 0, 260), z, thickness))
    points = [(side * x, y) for side in (-1, 1) for x, row in rows.items() for y in row]
    return assembly(specs, points, 10)


@pytest.mark.parametrize(
    ("rows", "covers", "expected"),
    [
        ({30: FULL}, [(17, 60)], (17, 1.125 * 16)),
        ({30: FULL}, [(9, 60), (10, 60)], (9, 0.625 * 16)),
        ({30: FULL}, [(10, 60), (11, 80)], (11, 0.75 * 16)),
        ({30: FULL, 70: OUTER}, [(11, 100), (12, 100)], (11, 0.625 * 16 * 70 / 60)),
    ],
)
def test_boiler_covers(rows, covers, expected):
    found = analysed(butt(rows, covers), boiler_rules=True)
    assert sizes(found, "cover_thickness") == pytest.approx(expected)


def test_a_single_plane_beside_a_double_one_keeps_its_strength():
    """The far rivet misses the lower cover. Three equal planes share the force."""
    specs = [
        plate("cover", box(0, 400, 0, 100), 12, 4),
        plate("main", box(-300, 100, 0, 100), 4, 8),
        plate("short", box(50, 400, 0, 100), 0, 4),
    ]
    model = assembly(specs, [(25, 50), (75, 50)], 10)
    result = analysed(model, loaded=(1,), held=(0, 2), double_shear_factor=1.5).result()
    whole = math.pi * 25 * 110 * 3 / 1000
    assert [rivet.margin + 1 for rivet in result.rivets] == pytest.approx([whole, 0.75 * whole])


def test_the_larger_of_two_rivets_sets_their_pitch():
    specs = [plate("a", box(-300, 100, 0, 100), 5, 5), plate("b", box(0, 400, 0, 100), 0, 5)]
    assert sizes(analysed(assembly(specs, [(50, 35), (50, 68)], [8, 12])), "pitch") == (33, 36)


def test_a_boiler_cover_counts_as_corrosion_left_it():
    found = analysed(butt({30: FULL}, [(18, 60)]), boiler_rules=True, thickness_loss={2: 1})
    assert sizes(found, "cover_thickness") == pytest.approx((17, 18))


def test_a_check_names_its_worst_case_and_only_its_worst_rivets():
    cases = cases_in_list([100, {"force": 1000, "moment": 1e4}, 200])
    found = analysed(strips(PAIR), load_cases=cases)
    shear = limit(found, "rivet_shear")
    assert (shear.case, len(shear.rivets), shear.demand) == (1, 1, pytest.approx(500 + 1e4 / 40))
    assert found.with_plates().worst.assessment.factor == shear.factor
