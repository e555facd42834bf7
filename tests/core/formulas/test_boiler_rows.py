"""How the boiler rules read rows, pitches and covers. Holes are 10."""

import pytest
from hand_joints import analysed, sizes, strips
from joints import assembly, box, plate


def row(pitch, first=20, count=4):
    return [first + pitch * k for k in range(count)]


def lap(rows, **options):
    points = [(x, y) for x, ys in rows.items() for y in ys]
    model = strips(points, width=max(y for _, y in points) + 20, overlap=110)
    return analysed(model, **(options or {"boiler_rules": True}))


def butt(rows, top=(10, 100), bottom=(10, 100), **options):
    """Main plates 16 thick. A cover is (thickness, half length)."""
    specs = [plate("a", box(-400, 0, 0, 260), 0, 16), plate("b", box(0, 400, 0, 260), 0, 16)]
    for name, (thickness, half), z in (("top", top, 16), ("bottom", bottom, -bottom[0])):
        specs.append(plate(name, box(-half, half, 0, 260), z, thickness))
    points = [(side * x, y) for side in (-1, 1) for x, ys in rows.items() for y in ys]
    return analysed(assembly(specs, points, 10), **(options or {"boiler_rules": True}))


@pytest.mark.parametrize(("aside", "expected"), [(4.5, None), (5.5, (5.5, 0.33 * 80 + 6.7))])
def test_rivets_within_half_a_hole_of_a_line_are_one_row(aside, expected):
    found = lap({50: row(80), 50 + aside: row(80, 60)})
    assert sizes(found, "row_spacing") == (expected and pytest.approx(expected))


@pytest.mark.parametrize(("shift", "least"), [(4.5, 2 * 10), (5.5, 0.33 * 50 + 6.7)])
def test_rows_shifted_by_under_half_a_hole_are_a_chain(shift, least):
    found = lap({40: row(50), 59: row(50, 20 + shift)})
    assert sizes(found, "row_spacing") == pytest.approx((19, least))


def test_a_lone_rivet_has_the_strip_for_its_pitch_and_a_pair_their_distance():
    lone, pair = (
        analysed(strips(p), boiler_rules=True) for p in ([(50, 50)], [(50, 30), (50, 70)])
    )
    (open_pitch,) = (f for f in lone.findings if "too open" in f.message)
    assert (open_pitch.measured, open_pitch.limit) == pytest.approx((100, 1.31 * 4 + 41.28))
    assert not sizes(pair, "tightness")


@pytest.mark.parametrize(("outer", "least"), [(62, 0.165 * 62 + 6.7), (58, 0.33 * 58 + 6.7)])
def test_an_outer_row_counts_as_halved_from_one_and_a_half_pitches(outer, least):
    found = lap({20: row(outer, count=3), 70: row(40), 85: row(40, 40)})
    assert sizes(found, "row_spacing") == pytest.approx((15, least))


def test_a_halved_row_keeps_two_holes_from_a_close_chain():
    """0.33 × 40 + 0.67 × 10 is only 19.9."""
    found = lap({31: row(40, count=3), 50: row(20, count=5), 80: row(20, count=5)})
    assert sizes(found, "row_spacing") == pytest.approx((19, 20))


@pytest.mark.parametrize(("outer", "factor"), [(35, 25 / 15), (25, 1)])
def test_covers_grow_for_a_halved_row_only_above_a_pitch_of_three_holes(outer, factor):
    """(p − d)/(p − 2d) runs away as p nears 2d, where the inner row fails on its pitch."""
    found = butt({30: row(outer / 2, count=7), 70: row(outer)}, (9, 100), (9, 100))
    assert sizes(found, "cover_thickness") == pytest.approx((9, 0.625 * 16 * factor))
    assert sizes(found, "pitch") == (outer / 2, 20)


@pytest.mark.parametrize(("longer", "expected"), [(0.5, None), (1.5, (10, 0.75 * 16))])
def test_covers_within_a_millimetre_are_of_equal_size(longer, expected):
    found = butt({30: row(40)}, bottom=(10, 100 + longer / 2))
    assert sizes(found, "cover_thickness") == expected


@pytest.mark.parametrize("options", [{"boiler_rules": True}, {"purpose": "tightness"}])
def test_a_pitch_at_the_tight_limit_passes(options):
    most = 1.31 * 4 + 41.28
    assert not sizes(lap({50: row(most)}, **options), "tightness")
    assert sizes(lap({50: row(most + 0.01)}, **options), "tightness")


@pytest.mark.parametrize(("aside", "expected"), [(4.5, None), (5.5, (80, 2.62 * 4 + 41.28))])
def test_a_tight_seam_has_two_rows_from_half_a_shank_apart(aside, expected):
    found = lap({50: row(80), 50 + aside: row(80, 60, 3)}, purpose="tightness")
    assert sizes(found, "tightness") == (expected and pytest.approx(expected))


def test_a_tight_butt_takes_the_factor_for_two_covers():
    found = butt({30: row(70, count=2)}, purpose="tightness")
    assert sizes(found, "tightness") == pytest.approx((70, 1.75 * 16 + 41.28))


def bare(found):
    return [(f.measured, f.limit) for f in found.findings if "has no rivet" in f.message]


@pytest.mark.parametrize("first", [20, 100])
@pytest.mark.parametrize(("aside", "factor"), [(4.5, 1.31), (5.5, 2.62)])
def test_a_seam_is_not_tight_where_its_rows_stop_short_of_either_end(first, aside, factor):
    """Rivets over half the smallest shank aside are a second row. The lap starts at y = 500."""
    points = [(50 + aside * (k % 2), 500 + y) for k, y in enumerate(row(40, first, 3))]
    specs = [plate("a", box(-300, 100, 500, 700), 6, 4), plate("b", box(0, 400, 500, 700), 0, 6)]
    model = assembly(specs, points, [10, 14, 10])
    found = analysed(model, purpose="tightness", thickness_loss={0: 1})
    assert bare(found) == [pytest.approx((100, factor * 3 + 41.28))]


def test_each_side_of_a_butt_may_be_bare_up_to_its_own_tight_pitch():
    most = 1.75 * 16 + 41.28
    assert not bare(butt({30: row(60, most)}, purpose="tightness"))
    assert bare(butt({30: row(60, 70)}, purpose="tightness")) == [pytest.approx((70, most))] * 2
