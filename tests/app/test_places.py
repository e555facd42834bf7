"""Loads and supports as references: how they are given, kept, followed and refused."""

import json
import shutil
from pathlib import Path

import FreeCAD as App
import pytest
from connections import S235, box, cleated_beam, drills, flat, node_loads, part, truss_node
from models import lap, parametric_lap, snapshot

import freecad_rivet as rivet

HOLES = [(25, 25), (25, 75), (75, 25), (75, 75)]


def held_lap(plates, **load):
    loads = [{"on": (plates[0], (-300, 50, 2)), "force": "12 kN", **load}]
    return rivet.make_joint(plates, loads=loads, supports=[(plates[1], (400, 50, -2))], **S235)


def test_a_place_follows_its_face_through_edits_and_a_saved_document(doc, tmp_path):
    joint = held_lap(parametric_lap(doc, HOLES))
    doc.UpperBox.Length, doc.UpperBox.Placement.Base = 700, App.Vector(-600, 0, 0)
    doc.LowerBox.Width = 140
    result = rivet.check(joint)
    assert result.loads[0].at == pytest.approx((-600, 50, 2.5))
    assert result.loads[0].force == pytest.approx((-12e3, 0, 0))
    assert result.supports[0].at == pytest.approx((400, 70, -2.5))
    assert result.supports[0].moment == pytest.approx((0, 0, 12e3 * 20))

    doc.saveAs(str(tmp_path / "held.FCStd"))
    App.closeDocument(doc.Name)
    joint = App.openDocument(str(tmp_path / "held.FCStd")).RivetJoint
    assert (joint.Verdict, joint.Margin) == ("pass", pytest.approx(result.margin))
    settings = rivet.settings(joint)
    assert rivet.check(rivet.make_joint(settings.pop("plates"), **settings)).loads == result.loads


def test_a_size_turns_with_its_part(doc):
    plates = lap(doc, HOLES)
    joint = held_lap(plates)
    for plate in plates:
        plate.Placement = App.Placement(App.Vector(9, 9, 9), App.Rotation(App.Vector(0, 0, 1), 90))
    assert rivet.check(joint).loads[0].force == pytest.approx((0, -12e3, 0), abs=1e-6)


def test_a_lost_place_is_an_error_until_it_is_given_again(doc):
    upper, lower = lap(doc, HOLES)
    joint = held_lap([upper, lower])
    nose = drills([(-250, 50)], 100, "z", 5, 10)[0]
    upper.Shape = (
        upper.Shape.cut(box(-301, -250, -1, 101, 0, 20)).fuse(nose).removeSplitter().Solids[0]
    )
    with pytest.raises(rivet.GeometryError, match='"Upper" no longer has the face'):
        rivet.check(joint)
    assert (joint.Verdict, joint.Margin) == ("error", -1)
    rivet.edit(joint, loads=[{"on": (upper, (-300, 50, 7)), "force": (-12e3, 0, 0)}])
    assert joint.Verdict == "pass"


def test_places_stay_with_their_plates_when_the_list_changes(doc):
    plates = lap(doc, HOLES)
    joint = held_lap(plates)
    rivet.edit(joint, plates[::-1])
    assert rivet.check(joint).loads[0].plates == ("Upper",)
    other = part(doc, "Other", [plates[0].Shape.copy()])
    with pytest.raises(rivet.GeometryError, match="has left the joint"):
        rivet.edit(joint, [other, plates[1]])


def test_a_force_through_a_hole_moves_with_that_hole(doc):
    def bracket(x):
        return (
            box(-400, 100, 0, 100, 5, 10)
            .cut([*drills(HOLES, 10), *drills([(x, 50)], 12)])
            .Solids[0]
        )

    plates = lap(doc, HOLES)
    plates[0].Shape = bracket(-50)
    joint = rivet.make_joint(plates, force=(0, -1e3, 0), at=(plates[0], (-50, 44, 7)), **S235)
    plates[0].Shape = bracket(-120)
    assert rivet.check(joint).load.at == pytest.approx((-120, 50, 7.5))
    rivet.edit(joint, at=(0, 0, 5))
    assert rivet.settings(joint)["at"] == (0, 0, 5)


@pytest.mark.parametrize(("element", "at"), [("Edge", (-300, 50, 5)), ("Vertex", (-300, 0, 5))])
def test_an_edge_or_a_vertex_takes_a_vector(doc, element, at):
    plates = lap(doc, HOLES)
    shapes = getattr(plates[0].Shape, element + ("es" if element == "Vertex" else "s"))
    number = next(k for k, s in enumerate(shapes, 1) if tuple(s.BoundBox.Center) == at)
    on = plates[0], f"{element}{number}"
    assert rivet.check(held_lap(plates, on=on, force=(-5e3, 0, 0))).loads[0].at == pytest.approx(at)
    with pytest.raises(rivet.InputError, match="Give a vector"):
        held_lap(plates, on=on)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (lambda a, b, c: {"loads": [{"force": 1}]}, 'needs its place as "on"'),
        (lambda a, b, c: {"loads": [{"on": (a, "Face1")}]}, '"force", "moment" or both'),
        (lambda a, b, c: {"loads": [{"on": (a, "Face1"), "forc": 1}]}, 'Did you mean "force"'),
        (lambda a, b, c: {"loads": [{"on": a, "force": 1}]}, '"Upper" is no place'),
        (lambda a, b, c: {"loads": [{"on": (a, "Face99"), "force": 1}]}, "has no Face99"),
        (lambda a, b, c: {"loads": [{"on": (c, "Face1"), "force": 1}]}, "not one of the plates"),
        (lambda a, b, c: {"loads": [{"on": (a, "Face1"), "force": "2 mm"}]}, "Upper"),
        (lambda a, b, c: {"loads": [{"on": (a, "Face1"), "force": 0}]}, "are all zero"),
        (lambda a, b, c: {"loads": [5]}, "is a dict"),
        (lambda a, b, c: {"supports": [b]}, "is no place"),
        (lambda a, b, c: {"supports": [(b, (1, 2))]}, "three numbers"),
        (lambda a, b, c: {"supports": [(b, "Face1")], "line_load": 5}, "acts on one seam"),
        (
            lambda a, b, c: {"loads": {"on": (a, "Face1"), "force": 1}, "force": 5},
            "together with force",
        ),
        (lambda a, b, c: {"load_cases": [{"loads": [1, 2]}]}, "the joint has none"),
    ],
)
def test_bad_places_change_nothing(doc, options, words):
    plates, other = lap(doc, HOLES), part(doc, "Other", [box(0, 9, 0, 9, 90, 99)])
    before = snapshot(doc)
    with pytest.raises(rivet.InputError, match=words):
        rivet.make_joint(plates, **options(*plates, other))
    assert snapshot(doc) == before


def test_load_cases_give_a_value_for_each_load(doc, tmp_path):
    parts = truss_node(doc)
    *loads, left = node_loads(parts)
    joint = rivet.make_joint(flat(parts), loads=loads, supports=left["on"], **S235)
    table = tmp_path / "members.csv"
    table.write_text(
        "LC;Post [kN];Diagonal [kN];Chord [kN]\nDead;-35,4;50;60\nLive;-70,7;100;200\n"
    )
    sheet = doc.addObject("Spreadsheet::Sheet", "Loads")
    rows = ["Case", "Diagonal (kN)", "Post (kN)", "Chord (kN)"], ["Live", "100", "-70.7", "200"]
    for number, row in enumerate(rows, 1):
        for column, cell in zip("ABCD", row, strict=True):
            sheet.set(f"{column}{number}", cell)
    by_hand = 2 * 12 * 99 * 141 / (200e3 + 100e3 / 2**0.5) - 1
    for source in (
        table,
        sheet,
        [{"name": "Live", "loads": ["100 kN", -70.7e3, {"force": (200e3, 0, 0)}]}],
        {"Live": {"Chord": "200 kN", "Post": "-70.7 kN", "Diagonal": "100 kN"}},
    ):
        result = rivet.check(rivet.set_load_cases(joint, source))
        assert (result.governing_case, result.margin) == ("Live", pytest.approx(by_hand, abs=1e-3))
    again = rivet.edit(joint, load_cases=rivet.settings(joint)["load_cases"])
    assert again.Margin == pytest.approx(result.margin)
    with pytest.raises(rivet.InputError, match="one value for each of the loads"):
        rivet.set_load_cases(joint, [{"Chord": 5e3, "Post": 1e3}])


def test_the_outputs_of_a_connection_cover_both_its_planes(doc, tmp_path):
    beam, _, _, column = plates = cleated_beam(doc)
    loads = [{"name": "<b>", "on": (beam, (700, 0, 0)), "force": (0, -9e4, 0), "at": (0, 0, 0)}]
    joint = rivet.make_joint(plates, loads=loads, supports=[(column, (-150, -700, 0))], **S235)
    for ending in ("html", "json", "dxf"):
        rivet.export(joint, tmp_path / f"a.{ending}")
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert all(words in page for words in ("Plane 1", "Plane 2", "&lt;b&gt;", "Support of"))
    assert "<b>" not in page
    assert page.count("Beam: 10 mm, loaded") == page.count("Column: 25 mm, held") == 1  # the keys
    (support,) = json.loads((tmp_path / "a.json").read_text())["supports"]
    assert support["force"] == pytest.approx([0, 9e4, 0], abs=0.01)
    assert "Cleat, plane 2" in (tmp_path / "a.dxf").read_text(encoding="latin-1")
    assert sum(each.count for each in rivet.parts_list(joint)) == 15


def test_saved_loads_and_supports_open_whole(doc, tmp_path):
    saved = shutil.copy(Path(__file__).parents[1] / "documents/places-1.FCStd", tmp_path)
    opened = App.openDocument(str(saved))
    try:
        result = rivet.check(opened.RivetJoint)
        assert (result.governing_case, result.loads[0].name) == ("Dead", "Tie")
        assert result.supports[0].at == pytest.approx((400, 50, 2.5))
        assert [each.shear for each in result.rivets] == pytest.approx([20e3 / 4] * 4)
    finally:
        App.closeDocument(opened.Name)
