"""Patterns, seams and rivet solids on real parts."""

import json
import math

import FreeCAD as App
import Part
import pytest
import sections
from FreeCAD import Vector
from joints import STEEL, codes, finding
from models import ASKEW, add, drill, edge_between, lap, parametric_lap, prism, slab

import freecad_rivet as rivet


def assert_checks_the_same_afresh(feature, **options):
    result, drilled = rivet.check(feature), rivet.drilled_plates(feature)
    assert all(copy.Shape.isValid() and copy.Shape.ShapeType == "Solid" for copy in drilled)
    given = rivet.settings(feature)
    same = {
        name: given[name]
        for name in ("force", "direction", "at", "allowables", "rivet_type", "flip")
        if name in given
    }
    places = [item.position for item in result.rivets]
    fresh = rivet.check(rivet.make_joint(drilled, only_holes=places, **same, **options))
    assert (result.verdict, fresh.verdict) == ("pass", "pass")
    assert fresh.margin == pytest.approx(result.margin, abs=1e-4)
    return result


def sketch_of(doc, geometry, name="Sketch"):
    sketch = doc.addObject("Sketcher::SketchObject", name)
    sketch.addGeometry(geometry)
    doc.recompute()
    return sketch


def polygon(*corners):
    points = [Vector(*corner) for corner in corners]
    return [Part.LineSegment(points[k - 1], points[k]) for k in range(len(points))]


@pytest.mark.parametrize(
    "member",
    [
        lambda: sections.angle(root=8, leg=70),
        sections.channel,
        sections.bent_sheet,
        sections.i_section,
        lambda: sections.i_section(slope=0.14),
        sections.tube,
        lambda: slab(-300, 70, 0, 100, 0, 10).fuse(slab(70, 150, 0, 100, 0, 6)).removeSplitter(),
    ],
    ids=["angle", "channel", "bent", "i", "tapered", "tube", "stepped"],
)
def test_a_section_on_a_tapered_gusset(doc, member):
    gusset = prism([(0, -10), (400, -150), (400, 270), (0, 130)], -8, 8)
    plates = [add(doc, "Member", member(), ASKEW), add(doc, "Gusset", gusset, ASKEW)]
    result = assert_checks_the_same_afresh(
        rivet.make_pattern(plates, force="16 kN", diameter=8, allowables=STEEL)
    )
    assert len(result.rivets) in (3, 4)  # 16000 / (π × 16 × 110) = 2.9


def test_a_keep_out_sketch_is_obeyed_and_followed(doc):
    keep_out = sketch_of(doc, polygon((0, 0), (60, 0), (60, 100), (0, 100)))
    pattern = rivet.make_pattern(
        lap(doc, overlap=160), force="30 kN", diameter=10, keep_out=keep_out, allowables=STEEL
    )
    assert min(item.position.x for item in assert_checks_the_same_afresh(pattern).rivets) >= 68
    keep_out.Placement.Base.x = 100
    assert max(item.position.x for item in rivet.check(pattern).rivets) <= 92


def test_an_alternative_can_be_chosen(doc):
    pattern = rivet.make_pattern(lap(doc, width=200, overlap=160), force="60 kN", allowables=STEEL)
    best, *_, last = rivet.alternatives(pattern)
    assert (best.count, best.margin) == (pattern.RivetCount, pytest.approx(pattern.Margin))
    rivet.edit(pattern, **last.options)
    assert (pattern.RivetCount, pattern.Margin) == (last.count, pytest.approx(last.margin))


@pytest.mark.parametrize("name", rivet.rivet_type_names())
def test_every_rivet_type_fills_its_holes_without_cutting_the_plates(doc, name):
    plates = lap(doc, placement=ASKEW, thickness=3, overlap=60)
    pattern = rivet.make_pattern(plates, force="1.5 kN", rivet_type=name, allowables=STEEL)
    drilled = rivet.drilled_plates(pattern)
    assert len(pattern.Shape.Solids) == pattern.RivetCount
    solid = pattern.Shape.Solids[0]
    assert solid.isValid()
    assert all(solid.common(copy.Shape).Volume < 1e-3 for copy in drilled)
    assert all(solid.distToShape(copy.Shape)[0] < 1e-3 for copy in drilled)
    fresh = rivet.make_joint(drilled, force="1.5 kN", rivet_type=name, allowables=STEEL)
    assert (fresh.Verdict, fresh.Margin) == (pattern.Verdict, pytest.approx(pattern.Margin))


@pytest.mark.parametrize(
    ("flip", "sunk", "low", "high"), [(False, "Upper", -4.8, 10), (True, "Lower", 0, 14.8)]
)
def test_countersinks_are_cut_on_the_head_side(doc, flip, sunk, low, high):
    plates = lap(doc, thickness=6)
    plates[0].Shape, plates[1].Shape = slab(-300, 100, 0, 100, 5, 5), slab(0, 400, 0, 100, 0, 5)
    pattern = rivet.make_pattern(
        plates, force="3 kN", rivet_type="countersunk", diameter=6, flip=flip, allowables=STEEL
    )
    one = assert_checks_the_same_afresh(pattern).rivets[0]
    assert [plate for plate, depth in zip(one.plates, one.recesses, strict=True) if depth] == [sunk]
    assert one.length == 16  # 10 + 1.0 × 6
    heights = [vertex.Z for vertex in pattern.Shape.Vertexes]
    assert (min(heights), max(heights)) == pytest.approx((0, 13.6) if flip else (-3.6, 10))


def test_inch_and_blind_rivets_are_named_as_they_are_ordered(doc):
    plates = lap(doc, thickness=1.6)
    inch = rivet.check(
        rivet.make_pattern(
            plates, force="2 kN", rivet_type="MS20470", diameter="1/8 in", plate_material="2024-T3"
        )
    )
    # 3.2 + 1.5 × 3.175 = 7.96 mm, just over 5/16 in
    assert (inch.rivets[0].designation, inch.rivets[0].holes[0]) == (
        "MS20470AD4-6",
        pytest.approx(0.1285 * 25.4),
    )
    other = App.newDocument("Blind")
    blind = rivet.check(
        rivet.make_pattern(lap(other, thickness=1.6), force="500 N", rivet_type="blind", diameter=4)
    )
    assert (blind.rivets[0].length, blind.rivets[0].grip_range) == (8, (3, 5))


def test_drilled_plates_go_on_into_step_booleans_and_drawings(doc, tmp_path):
    import TechDraw

    pattern = rivet.make_pattern(
        lap(doc, placement=ASKEW, thickness=8), force="30 kN", rivet_type="countersunk", diameter=10
    )
    copy = rivet.drilled_plates(pattern)[0]
    Part.export([copy], str(tmp_path / "plate.step"))
    again = Part.read(str(tmp_path / "plate.step"))
    assert again.isValid()
    assert again.Volume == pytest.approx(copy.Shape.Volume)
    cut = doc.addObject("Part::Cut", "Trimmed")
    cut.Base, cut.Tool = copy, add(doc, "Knife", slab(-400, -200, -9, 109, -9, 50), ASKEW)
    doc.recompute()
    assert cut.Shape.Volume == pytest.approx(copy.Shape.Volume - 100 * 100 * 8)
    seen = TechDraw.projectEx(copy.Shape, ASKEW.Rotation.multVec(Vector(0, 0, 1)))[0]
    assert len(seen.Edges) >= 4 + 2 * pattern.RivetCount


def test_a_second_pattern_adds_to_the_first(doc):
    plates = lap(doc, overlap=200)
    first = rivet.make_pattern(plates, force="15 kN", diameter=10, allowables=STEEL)
    second = rivet.make_pattern(plates, force="10 kN", diameter=8, allowables=STEEL)
    assert_checks_the_same_afresh(second)
    holes = (first.RivetCount * 11**2 + second.RivetCount * 8.5**2) * math.pi / 4 * 5
    assert rivet.drilled_plates(second)[0].Shape.Volume == pytest.approx(
        plates[0].Shape.Volume - holes
    )
    assert [copy.Visibility for copy in rivet.drilled_plates(first)] == [False, False]


def test_a_second_pattern_that_breaks_the_first_fails(doc, tmp_path):
    plates = lap(doc, overlap=300)
    first = rivet.make_pattern(plates, force="60 kN", diameter=14, layout="1-2-1", allowables=STEEL)
    second = rivet.make_pattern(
        plates,
        force="1 kN",
        diameter=10,
        points=[(25, y, 0) for y in (20, 50, 80)],
        allowables=STEEL,
    )
    weakened = finding(rivet.check(second), "weakens_pattern")
    assert (first.Verdict, second.Verdict) == ("fail", "fail")
    assert first.Capacity.getValueAs("N").Value == pytest.approx((100 - 33) * 5 * 160)
    assert first.State == ["Up-to-date"]
    assert weakened.measured == pytest.approx((100 - 33) * 5 * 160)
    result = rivet.check(first)
    assert (result.verdict, result.capacity) == ("fail", pytest.approx((100 - 33) * 5 * 160))
    assert second.Label in finding(result, "weakened").message
    assert json.loads(rivet.export(first, tmp_path / "first.json").read_text())["verdict"] == "fail"
    doc.UndoMode = 1
    rivet.edit(second, points=[(25, 50, 0)])
    assert (first.Verdict, rivet.check(first).verdict) == ("pass", "pass")
    doc.undo()
    assert first.Verdict == "fail"
    first.touch()
    doc.recompute()
    assert first.Verdict == "fail"
    doc.saveAs(str(tmp_path / "both.FCStd"))
    App.closeDocument(doc.Name)
    again = App.openDocument(str(tmp_path / "both.FCStd"))
    assert again.RivetPattern.Verdict == "fail"
    again.removeObject("RivetPattern001")
    again.recompute()
    assert again.RivetPattern.Verdict == "pass"


def test_existing_holes_are_filled_with_rivets_of_their_own_lengths(doc):
    points = [(25, 50), (100, 50)]
    stepped = slab(-300, 50, 0, 100, 0, 14).fuse(slab(50, 150, 0, 100, 0, 4)).removeSplitter()
    plates = [
        add(doc, "Stepped", drill(stepped, points, 10.5)),
        add(doc, "Base", drill(slab(0, 400, 0, 100, -5, 5), points, 10.5)),
    ]
    joint = rivet.fill_holes(plates)
    assert [item.length for item in rivet.check(joint).rivets] == [
        35,
        25,
    ]  # 19 + 15 and 9 + 15, to stock
    assert [solid.BoundBox.Center.x for solid in joint.Shape.Solids] == pytest.approx(
        [25, 100], abs=0.1
    )
    rivet.mark_rivets(joint, 1, "missing")
    assert len(joint.Shape.Solids) == joint.RivetCount == 1
    joint.ShowRivets = False
    doc.recompute()
    assert joint.Shape.isNull()


def test_given_points_on_a_stepped_plate_are_held_to_the_margin_asked_for(doc):
    stepped = slab(-300, 50, 0, 100, 0, 8).fuse(slab(50, 150, 0, 100, 0, 6)).removeSplitter()
    plates = [add(doc, "Stepped", stepped), add(doc, "Base", slab(0, 400, 0, 100, -5, 5))]
    options = {"points": [(25, 50, 0), (100, 50, 0)], "diameter": 10, "allowables": STEEL}
    result = rivet.check(rivet.make_pattern(plates, force="15 kN", min_margin=0.5, **options))
    assert result.margin == pytest.approx(2 * math.pi * 25 * 110 / 15e3 - 1)
    assert (result.verdict, codes(result, "error")) == ("fail", {"min_margin"})


def test_rivets_at_the_points_of_a_sketch(doc):
    sketch = sketch_of(
        doc,
        [
            Part.Point(Vector(30, 30)),
            Part.Point(Vector(30, 70)),
            Part.Circle(Vector(70, 50), Vector(0, 0, 1), 2),
        ],
    )
    pattern = rivet.make_pattern(lap(doc), points=sketch, force="20 kN", allowables=STEEL)
    result = assert_checks_the_same_afresh(pattern)
    assert sorted(item.position[:2] for item in result.rivets) == [
        pytest.approx(p) for p in [(30, 30), (30, 70), (70, 50)]
    ]
    assert result.rivets[0].diameter == 10  # three of 8 shear at 16.6 kN
    sketch.Geometry = [Part.Point(Vector(25, 30)), *sketch.Geometry[1:]]
    assert min(item.position.x for item in rivet.check(pattern).rivets) == pytest.approx(25)
    doc.removeObject(sketch.Name)
    with pytest.raises(rivet.RivetError, match="lost the sketch"):
        rivet.check(pattern)


def test_a_deleted_keep_out_is_not_forgotten_in_silence(doc):
    keep_out = sketch_of(doc, polygon((0, 0), (60, 0), (60, 100), (0, 100)))
    pattern = rivet.make_pattern(lap(doc, overlap=160), force="30 kN", keep_out=keep_out)
    doc.removeObject(keep_out.Name)
    with pytest.raises(rivet.RivetError, match="keep-out"):
        rivet.check(pattern)
    assert rivet.edit(pattern, keep_out=None).Verdict == "pass"


def xy(feature):
    return sorted(
        (round(r.position.x, 3), round(r.position.y, 3)) for r in rivet.check(feature).rivets
    )


def test_a_seam_takes_any_kind_of_path(doc):
    line = [Vector(50, 20, 10), Vector(50, 380, 10)]
    for make in (
        lambda doc: line,
        lambda doc: Part.makeLine(*line),
        lambda doc: add(doc, "Wire", Part.makePolygon(line)),
        lambda doc: sketch_of(doc, [Part.LineSegment(Vector(50, 20), Vector(50, 380))]),
    ):
        other = App.newDocument("Seam")
        seam = rivet.make_seam(
            lap(other, width=400), make(other), pitch=40, force="10 kN", allowables=STEEL
        )
        assert xy(seam) == [(50, 20 + 40 * k) for k in range(10)]
    assert_checks_the_same_afresh(seam)


def test_a_closed_seam_round_a_face(doc):
    patch, skin = (
        add(doc, "Patch", slab(0, 200, 0, 150, 3, 3)),
        add(doc, "Skin", slab(-300, 500, -300, 400, 0, 3)),
    )
    seam = rivet.make_seam(
        [patch, skin], (patch, "Face6"), pitch=30, diameter=5, force=(2e3, 0, 0), allowables=STEEL
    )
    assert {(10, 10), (190, 10), (190, 140), (10, 140)} <= set(xy(seam))
    assert_checks_the_same_afresh(seam)


def test_a_seam_survives_edits_that_renumber_or_move_its_edge(doc):
    upper, lower = parametric_lap(doc, [(-200, 50)])
    seam = rivet.make_seam(
        [upper, lower],
        edge_between(upper, (100, 0, 5), (100, 100, 5)),
        pitch=30,
        diameter=6,
        force="2 kN",
    )
    before, name = xy(seam), edge_between(upper, (100, 0, 5), (100, 100, 5))[1]
    notch = add(doc, "Notch", slab(-310, -290, -10, 10, -5, 20))
    doc.UpperHoles.Links = [notch, *doc.UpperHoles.Links]
    assert xy(seam) == before
    assert edge_between(upper, (100, 0, 5), (100, 100, 5))[1] != name
    doc.UpperBox.Length, doc.UpperBox.Height = 380, 4
    assert xy(seam) == [(x - 20, y) for x, y in before]


def test_a_seam_says_when_it_has_lost_its_path(doc):
    plates = lap(doc)
    seam = rivet.make_seam(
        plates, edge_between(plates[0], (100, 0, 10), (100, 100, 10)), force="2 kN"
    )
    plates[0].Shape = prism([(-300, 0), (40, 0), (100, 50), (40, 100), (-300, 100)], 5, 5)
    with pytest.raises(rivet.GeometryError, match="lost its path"):
        rivet.check(seam)
    assert seam.Verdict == "error"


def test_a_whole_solid_is_no_path(doc):
    plates = lap(doc)
    with pytest.raises(rivet.InputError, match="Pick the edges"):
        rivet.make_seam(plates, plates[0])


def test_a_frozen_seam_keeps_its_holes(doc):
    plates = lap(doc, width=400)
    seam = rivet.make_seam(
        plates,
        [(50, 20, 0), (50, 380, 0)],
        force="30 kN",
        diameter=8,
        purpose="both",
        allowables=STEEL,
    )
    before = xy(rivet.edit(seam, frozen=True))
    assert xy(rivet.edit(seam, force="90 kN")) == before
    assert seam.Verdict == "fail"
    assert "tightness" not in codes(rivet.check(seam))
