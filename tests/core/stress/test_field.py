import copy
import json
import sys
from dataclasses import replace

import numpy as np
import pytest
from joints import assembly, box, butt_splice, lap, plate
from stress_cases import arc, bracket, case, field_of, grid_lap, gusset, peaks, with_plate

from freecad_rivet.core.errors import InputError, RivetError
from freecad_rivet.core.geometry.surface import Cylinder, Plane
from freecad_rivet.core.model.plate import Layer
from freecad_rivet.core.stress.field import FieldCache, solve_field


def notes(field):
    return " ".join(field.notes)


@pytest.mark.parametrize(
    "end",
    [
        [(-400, 100), (-400, 0)],
        arc((-400, 50), 50, 90, 270),
        [(-400, 100), (-480, 50), (-400, 0)],
        [(-440, 100), (-400, 0)],
    ],
    ids=["square", "round", "pointed", "slanted"],
)
def test_any_end_takes_a_concentric_load_evenly(end):
    solved = field_of(lap([(50, 50)], outline=[(100, 0), (100, 100), *end]), force=1000).plates[0]
    far = solved.mesh.nodes[:, 0] < -250
    assert np.abs(solved.stress[far] - [2, 0, 0]).max() < 0.02  # 1000/(100 × 5)


def test_a_side_load_and_a_moment_bend_the_plate_like_a_beam():
    model = lap([(30, 50), (70, 50)])
    solved = field_of(model, force=1000, direction=(0, 1, 0), moment=50_000).plates[0]
    for x in (-150, -300):
        moment = 50_000 + 1000 * (50 - x)
        # M/(t w²/6) at the edge, and 1.5 V/(t w) in the middle
        assert solved.stress_at(np.array([x, 100.0]))[0] == pytest.approx(moment / 8333.3, rel=0.02)
        assert solved.stress_at(np.array([x, 50.0]))[2] == pytest.approx(-3, rel=0.1)


def test_a_bracket_is_loaded_at_its_tip_and_a_column_held_at_one_or_both_ends():
    model, load = bracket()
    field = field_of(model, **load)
    assert max(hole.bearing for hole in field.holes) == pytest.approx(21_000, rel=2e-3)  # Shigley
    # 16000 × 150/(15 × 200²/6)
    assert field.plate("bracket").value_at((275, 100, 25)) == pytest.approx(24, rel=0.02)
    assert '"column" is taken to be held at its end towards (0, 1, 0)' in notes(field)
    pulled = field_of(model, force=1000, direction=(1, 0, 0))
    assert "two ends" in notes(pulled)
    assert pulled.plate("column").value_at((125, 300, 10)) == pytest.approx(
        500 * 300 / (10 * 250**2 / 6), rel=0.05
    )


def test_placement_and_mirroring_do_not_matter():
    model, load = gusset()
    expected = peaks(field_of(model, **load))
    for turn, mirror in [(37, False), (200, True), (90, True)]:
        model, load = gusset(turn, mirror, (5000, -800))
        assert peaks(field_of(model, **load)) == pytest.approx(expected, rel=0.01)


def test_positions_and_the_readout_are_global():
    surface = Plane(np.array([10.0, 20, 30]), np.array([[0.0, 1, 0], [0, 0, 1], [1, 0, 0]]))
    field = field_of(replace(lap([(50, 50)]), surface=surface), force=1000)
    solved = field.plate("upper")
    assert field.holes[0].position == pytest.approx((17.5, 70, 80))
    assert solved.points[:, 0] == pytest.approx(20)
    assert solved.value_at((20, -230, 60)) == pytest.approx(2, rel=0.01)
    assert solved.value_at((20, 70, 84.9)) is None  # in the hole
    assert solved.value_at((20, 500, 60)) is None
    at_peak = solved.value_at(field.holes[0].peak_position, "max_principal")
    assert at_peak == pytest.approx(field.holes[0].peak, rel=0.03)
    values = solved.values()
    assert [solved.value_at(point) for point in solved.points[::7]] == pytest.approx(
        values[::7], abs=0.01
    )
    with pytest.raises(InputError, match="von_mises"):
        solved.values("mises")


def test_bearing_and_bypass_of_a_splice():
    field = field_of(butt_splice(), force=900e3)
    assert len(field.holes) == 60
    assert [hole.bearing for hole in field.holes] == pytest.approx([90e3] * 20 + [45e3] * 40)
    # Rows of 2, 4 and 4 from the loaded end; each cover takes half, in the opposite order.
    for label, expected in [("left", (720e3, 360e3, 0)), ("top", (0, 90e3, 270e3))]:
        rows = [
            sum(h.bypass for h in field.holes if (h.plate, h.position.x) == (label, x))
            for x in (-228, -138, -48)
        ]
        assert rows == pytest.approx(expected)
    # Between the inner rows a cover carries 450 kN, and nothing else holds it.
    across = [field.plate("top").stress_at(np.array([0, y]))[0] for y in np.arange(1, 300, 2.0)]
    assert np.mean(across) * 300 * 16 == pytest.approx(450e3, rel=0.01)
    assert "single shear" not in notes(field)


def test_the_trends_of_the_layout_studies():
    def peak(points, hole=8):
        return field_of(lap(points, 150, hole=hole, overlap=150), force=2000)

    across = [
        peak([(75, 75 + 15 * (k - (n - 1) / 2)) for k in range(n)]).peak for n in (1, 2, 3, 4)
    ]
    assert across == sorted(across, reverse=True)
    assert peak([(52.5 + 15 * k, 75) for k in range(4)]).peak > across[-1]
    assert peak([(75, 75)], hole=12).peak < across[0]


def test_a_missing_rivet_leaves_an_open_hole():
    model = grid_lap(3, 1)
    field = field_of(
        replace(model, stacks=replace(model.stacks, state=np.array([2, 0, 0]))), force=1000
    )
    assert [hole.bearing for hole in field.holes[:3]] == pytest.approx([0, 500, 500])
    assert field.holes[0].bypass == pytest.approx(1000)
    assert "open holes: rivet 1" in notes(field)


def test_thickness_steps_and_loss():
    model = lap([(50, 50)])
    whole, boss = (np.array(box(x, 100, 0, 100), dtype=float) for x in (-300, -50))
    stepped = with_plate(model, 0, layers=(Layer((whole,), 5, 7), Layer((boss,), 7, 10)))
    field = field_of(stepped, force=1000)
    assert field.plates[0].value_at((-250, 50, 7)) == pytest.approx(5, rel=0.01)  # 1000/(100 × 2)
    assert field.holes[0].nominal == pytest.approx(20)
    assert "Steps in the thickness" in notes(field)
    sound, thinned = (field_of(model, force=1000, thickness_loss=loss) for loss in ({}, {0: 1}))
    assert peaks(thinned) == pytest.approx(peaks(sound) * [5 / 4, 1])


def test_a_ring_has_no_seam_and_is_free_to_contract():
    specs = [
        plate("inner", box(-150, 150, -400, 30), 0, 4),
        plate("outer", box(-150, 150, -30, 400), 4, 4),
    ]
    model = assembly(specs, [(x - 130, 0) for x in range(0, 300, 50)], 10)
    for index in (0, 1):
        model = with_plate(model, index, ring=True, bound=np.array([False, True, False, True]))
    model = replace(model, surface=Cylinder(np.zeros(3), np.eye(3), 150 / np.pi))
    for sharing in ("rigid", "flexible"):
        field = field_of(model, force=12_000, sharing=sharing)
        assert peaks(field) == pytest.approx(field.peak, rel=0.01)
    assert [hole.strip_width for hole in field.holes] == pytest.approx([50] * 12)
    assert "three diameters" not in notes(field)
    far = field.plates[0].mesh.nodes[:, 1] < -150
    hoop, axial, _ = field.plates[0].stress[far].T
    assert axial == pytest.approx(10, rel=1e-3)  # 12000/(300 × 4)
    assert np.abs(hoop).max() < 0.3  # a girth held fixed would give ν σ = 3


def test_notes_name_what_is_left_out():
    field = field_of(grid_lap(2, 1), force=20_000, plate_materials={0: "S235"})
    # σ = 100; α1 = √(1200/(210000 × 25)) = 0.01512; tanh(α1/√8 × 20) = 0.1065; tanh(α1 × 320) = 1
    assert field.plates[0].bending_factor == pytest.approx(3 / (1 + 2.828 * 0.1065), rel=1e-3)
    for words in (
        "Schijve's factor for a lap of such sheets is 2.31",
        "interference",
        "yield strength",
    ):
        assert words in notes(field)
    assert 'constants of "lower" are not given' in notes(field)
    notched = field_of(lap([(50, 50)], cutouts=[box(-200, -150, 4, 96)]), force=1000)
    assert "sharp inside corner" in notes(notched)
    assert "not at a round hole" in notes(notched)


def test_it_reads_as_text_and_as_json():
    model, load = gusset()
    field = field_of(model, **load)
    data = json.loads(json.dumps(field.to_dict(), allow_nan=False))
    assert data["peak"] == data["worst"]["peak"] == max(hole["peak"] for hole in data["holes"])
    assert data["holes"][0]["estimate"]["in_range"] is False
    assert 'the open hole at (-50, 60, 12) in "gusset"' in str(field)


def test_a_new_load_reuses_the_factors_and_new_geometry_does_not():
    cache = FieldCache()
    first = solve_field(*case(grid_lap(2, 1), force=1000), cache=cache)
    turned = case(grid_lap(2, 1), force=1000, direction=(0, 1, 0))
    second = solve_field(*turned, cache=cache)
    assert second.plates[0].mesh is first.plates[0].mesh
    assert peaks(second) == pytest.approx(peaks(solve_field(*turned)))
    for changed in (grid_lap(2, 1, thickness=4), grid_lap(2, 1, pitch=41)):
        problem = case(changed, force=1000)
        assert peaks(solve_field(*problem, cache=cache)) == pytest.approx(
            peaks(solve_field(*problem))
        )
        assert len(cache.models) == 2
    assert not copy.deepcopy(cache).models


def test_progress_rises_to_the_end_and_can_cancel():
    problem, calls, cache = case(grid_lap(2, 1), force=1000), [], FieldCache()
    expected = solve_field(*problem, progress=lambda *now: calls.append(now))
    assert len(calls) > 20
    assert calls == sorted(calls)
    assert calls[-1][0] == calls[-1][1]

    def cancel(done, total):
        if done > 0.6 * total:
            raise InterruptedError

    with pytest.raises(InterruptedError):
        solve_field(*problem, progress=cancel, cache=cache)
    assert peaks(solve_field(*problem, cache=cache)) == pytest.approx(peaks(expected))


def test_bad_requests_are_refused(monkeypatch):
    model = lap([(50, 50)])
    for options in ({}, {"force": 1000, "direction": (0, 0, 1)}):
        with pytest.raises(InputError, match="needs a load"):
            field_of(model, **options)
    for fineness in (0, 100, "fine", float("nan")):
        with pytest.raises(InputError, match="fineness"):
            field_of(model, fineness, force=1000)
    monkeypatch.setitem(sys.modules, "scipy.spatial", None)
    with pytest.raises(RivetError, match="python3-scipy"):
        field_of(model, force=1000)


@pytest.mark.parametrize("sharing", ["rigid", "flexible"])
def test_a_packing_passes_the_load_on(sharing):
    specs = [
        plate("upper", box(-300, 100, 0, 60), 9, 5),
        plate("packing", box(0, 100, 0, 60), 5, 4),
        plate("lower", box(0, 400, 0, 60), 0, 5),
    ]
    model = assembly(specs, [(30, 30), (70, 30)], 10)
    field = field_of(model, force=1000, loaded=(0,), held=(2,), sharing=sharing)
    assert peaks(field, "upper") == pytest.approx(peaks(field, "lower")[::-1], rel=0.01)
    # An elastic packing stretches with its neighbours, and so picks up a little.
    assert np.abs(peaks(field, "packing")).max() <= (sharing == "flexible") * 0.2 * field.peak
    assert "packing" in str(field)


def test_a_moment_alone_and_a_reversed_force():
    model = lap([(30, 50), (70, 50)])
    twisted = field_of(model, moment=40_000)
    assert [hole.bearing for hole in twisted.holes] == pytest.approx([1000] * 4)
    assert twisted.plates[0].value_at((-200, 0, 10)) == pytest.approx(4.8, rel=0.01)  # M/(t w²/6)
    pushed = field_of(model, force=1000, direction=(1, 0, 0))
    assert pushed.plates[0].value_at((-200, 50, 10), "min_principal") == pytest.approx(-2, rel=0.01)
    assert (pushed.holes[0].bypass, pushed.plates[0].bending_factor) == (pytest.approx(-500), None)
    assert not any(hole.estimate.in_range for hole in pushed.holes)


@pytest.mark.parametrize("sharing", ["rigid", "flexible"])
def test_a_round_patch_takes_its_load_over_its_face(sharing):
    specs = [
        plate("patch", arc((0, 0), 85, 0, 360)[:-1], 4, 4),
        plate("sheet", box(-300, 300, -150, 150), 0, 4),
    ]
    turns = np.arange(8) * np.pi / 4
    model = assembly(specs, 60 * np.column_stack([np.cos(turns), np.sin(turns)]), 10)
    field = field_of(model, force=20e3, direction=(1, 0, 0), sharing=sharing)
    patch = field.plate("patch")
    assert patch.loads.sum(axis=0) == pytest.approx([0, 0], abs=1e-3)
    # Half of the rivets push and half pull, so next to none of P/(D t) crosses the middle.
    if sharing == "rigid":
        assert patch.value_at((0, 0, 8)) < 0.05 * 20e3 / (170 * 4)
    # A lone lug peaks near F/(d t) = 2500 / (10 × 4), and no hole here passes much load on.
    assert peaks(field, "patch") == pytest.approx(62.5, rel=0.5)
    assert "spread evenly" in notes(field)
