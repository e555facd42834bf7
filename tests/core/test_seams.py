import math

import numpy as np
import pytest
from joints import box, codes, lap_plates, plate, splice_plates, workshop

from freecad_rivet import DesignError, InputError
from freecad_rivet.core.geometry.plane import circle
from freecad_rivet.core.layout.brief import Brief
from freecad_rivet.core.layout.runs import Run
from freecad_rivet.core.layout.seam import SeamDesigner

SHEETS = lap_plates(1000, 80)


def seam(plates, points, closed=False, options=None, **brief):
    points = np.array([*points, *points[: int(closed)]], dtype=float)
    shop = workshop(plates, **{"diameter": 8, **(options or {})})
    return SeamDesigner(shop, Brief(**brief), [Run(points, closed)]).best()


def verdict(found):
    return found.analysis.result().verdict


def test_the_pitch_is_evened_out_to_divide_the_run():
    found = seam(SHEETS, [(40, 100), (40, 900)], pitch=70)
    assert found.points == pytest.approx(np.array([(40, 100 + k * 800 / 12) for k in range(13)]))
    assert found.findings[0].measured == pytest.approx(800 / 12)


@pytest.mark.parametrize(("edge", "row"), [(0, 16), (80, 64)])
def test_a_seam_on_an_edge_moves_in_by_the_end_distance(edge, row):
    found = seam(SHEETS, [(edge, 0), (edge, 1000)], pitch=50, options={"force": 1e3})
    assert set(found.points[:, 0].round(6)) == {row}
    assert (found.points[:, 1].min(), found.points[:, 1].max()) == pytest.approx((12, 988))
    assert verdict(found) == "pass"


def test_the_pitch_comes_from_the_load():
    found = seam(SHEETS, [(0, 0), (0, 1000)], options={"force": 150e3})
    assert len(found.points) == math.ceil(150e3 / (math.pi * 16 * 110))


def test_staggered_rows_lie_half_a_pitch_apart():
    found = seam(SHEETS, [(40, 100), (40, 900)], pitch=100, rows=2, layout="zigzag")
    rows = [sorted(found.points[found.points[:, 0] == x, 1]) for x in np.unique(found.points[:, 0])]
    assert sorted(rows) == [
        pytest.approx(list(range(100, 901, 100))),
        pytest.approx(list(range(150, 851, 100))),
    ]


def test_a_seam_along_a_butt_rivets_both_sides():
    found = seam(
        splice_plates(), [(0, 0), (0, 300)], rows=2, options={"force": 500e3, "diameter": 24}
    )
    assert sorted(set(found.points[:, 0].round(6))) == [-120, -48, 48, 120]
    assert verdict(found) == "pass"


PATCH = [plate("patch", box(0, 200, 0, 150), 5, 5), plate("skin", box(-300, 500, -300, 400), 0, 5)]


def test_a_closed_seam_has_a_rivet_in_every_corner():
    found = seam(PATCH, box(0, 200, 0, 150), closed=True, pitch=40)
    assert {(16, 16), (184, 16), (184, 134), (16, 134)} <= set(map(tuple, found.points.round(6)))
    assert len(found.points) == 2 * (math.ceil(168 / 40) + math.ceil(118 / 40))


def test_a_seam_follows_a_circle():
    found = seam(PATCH, circle(np.array([100, 75]), 100, 400).tolist(), closed=True, pitch=30)
    steps = np.hypot(*(found.points - np.roll(found.points, 1, axis=0)).T)
    assert len(steps) == math.ceil(math.pi * 100 / 30)
    assert np.ptp(steps) < 0.01


def test_a_seam_inside_tight_round_corners_still_keeps_the_rules():
    arc = circle(np.zeros(2), 10, 40)
    corners = [(195, 145), (5, 145), (5, 5), (195, 5)]
    outline = [
        tuple(point + corner)
        for k, corner in enumerate(corners)
        for point in np.roll(arc, -10 * k, axis=0)[:11]
    ]
    plates = [plate("patch", outline, 5, 5), PATCH[1]]
    found = seam(plates, outline, closed=True, pitch=40, rows=2)
    assert not codes(found.analysis.result(), "error")
    assert len(found.points) >= 16 + 10


def test_tightness_sets_the_pitch():
    found = seam(SHEETS, [(0, 0), (0, 1000)], options={"purpose": "tightness"})
    limit = 1.31 * 5 + 41.28
    assert len(found.points) == math.ceil(976 / limit) + 1
    too_open = seam(
        SHEETS, [(0, 0), (0, 1000)], pitch=60, options={"purpose": "both", "force": 1e3}
    )
    assert "tightness" in codes(too_open.analysis.result(), "error")


BOILER = {"boiler_rules": True, "diameter": 12, "line_load": 300}


def test_a_largest_pitch_that_shows_late_is_used_in_full():
    found = seam(lap_plates(1000, 160, 10), [(80, 0), (80, 1000)], options=BOILER, rows=2)
    # The rows end 1.5 holes of 13 from each side, and 2.62 × 10 + 41.28 = 67.48.
    assert found.pitch == pytest.approx(961 / math.ceil(961 / 67.48), abs=0.01)


@pytest.mark.parametrize("pitch", [None, 65])
def test_boiler_rows_move_apart_as_the_pitch_asks(pitch):
    brief = {"rows": 2, "layout": "zigzag", "pitch": pitch}
    found = seam(lap_plates(1000, 160, 10), [(80, 0), (80, 1000)], options=BOILER, **brief)
    assert found.pitch == pytest.approx(961 / 15, abs=0.01)
    assert found.row_spacing == math.ceil(0.33 * 961 / 15 + 0.67 * 13)
    assert verdict(found) == "pass"


def test_a_seam_that_stops_short_of_a_tight_lap_says_so():
    options = {"purpose": "both", "pressure": 0.05, "shell_diameter": 500}
    whole, short = (
        codes(seam(SHEETS, path, options=options).analysis.result(), "warning")
        for path in ([(40, 0), (40, 1000)], [(40, 300), (40, 700)])
    )
    assert short - whole == {"tightness", "uneven_pitch"}


def test_a_seam_says_where_it_is_interrupted():
    plates = [
        plate("upper", box(-300, 80, 0, 1000), 5, 5, cutouts=[box(20, 60, 470, 530)]),
        SHEETS[1],
    ]
    found = seam(plates, [(40, 100), (40, 900)], pitch=50, offset=0)
    assert len(found.points) == 17 - 1
    assert [note.code for note in found.findings] == ["seam_interrupted"]


def test_a_given_pitch_that_cannot_carry_the_load_fails():
    assert verdict(seam(SHEETS, [(0, 0), (0, 1000)], pitch=100, options={"force": 200e3})) == "fail"


def test_refusals():
    edge = [(0, 0), (0, 1000)]
    with pytest.raises(DesignError, match=r"rivet shear carries.*Add a row"):
        seam(SHEETS, edge, options={"force": 500e3})
    with pytest.raises(DesignError, match="overlap 104 mm wide"):
        seam(SHEETS, edge, rows=4)
    with pytest.raises(DesignError, match="run into each other"):
        seam(SHEETS, edge, pitch=8)
    with pytest.raises(InputError, match="more than the 50,000"):
        seam(SHEETS, edge, pitch=0.001)


@pytest.mark.parametrize(
    ("layout", "rows", "spacing", "lawful"),
    [
        ("chain", 2, 70, True),
        ("chain", 2, 72, False),
        ("zigzag", 2, 40, True),
        ("zigzag", 3, 35, True),
        ("zigzag", 3, 36, False),
    ],
)
def test_the_largest_pitch_holds_across_a_seam_too(layout, rows, spacing, lawful):
    """14·t is 70. In three staggered rows, a line has a rivet in every other row."""
    options = {"rules": "eurocode3", "allowables": {}, "exposure": "exposed", "force": 1e4}
    plates, path = lap_plates(1000, 130), [(65, 0), (65, 1000)]
    found = seam(
        plates, path, options=options, layout=layout, rows=rows, row_spacing=spacing, pitch=60
    )
    assert ("open_pitch" not in codes(found.analysis.result(), "error")) == lawful
