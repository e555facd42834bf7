"""Files, spreadsheets and pages from real documents."""

from datetime import date
from pathlib import Path

import FreeCAD as App
import numpy as np
import pytest
from joints import STEEL
from models import ASKEW, lap, parametric_lap, snapshot, splice
from outputs import AWKWARD, Html, circles, csv_rows, dxf, pdf_pages, valid_json

import freecad_rivet as rivet
from freecad_rivet.core.words import language, text

PAIR = [(50, 30), (50, 70)]


def exported(source, path, **choices):
    return rivet.export(source, path, **choices).read_bytes()


@pytest.mark.parametrize("name", rivet.example_names())
def test_every_output_of_every_example(doc, tmp_path, name):
    feature = rivet.make_example(name, doc)
    result = rivet.check(feature)
    assert result.verdict == "pass"
    count, holes = len(result.rivets), sum(len(one.plates) for one in result.rivets)
    before = snapshot(doc)
    assert result.governing.working in Html(exported(feature, tmp_path / "a.html")).texts
    first = pdf_pages(exported(feature, tmp_path / "a.pdf"))[0]
    assert "PASS" in first
    assert "Dimensions in mm" in first
    assert valid_json(exported(doc, tmp_path / "a.json"))["joints"][0]["margin"] == result.margin
    assert sum(int(row["Count"]) for row in csv_rows(exported(doc, tmp_path / "a.csv"))) == count
    assert len(csv_rows(exported(feature, tmp_path / "a.csv", table="drill"))) == holes
    assert len(dxf(exported(feature, tmp_path / "a.DXF")).modelspace().query("CIRCLE")) == holes
    assert snapshot(doc) == before
    page = rivet.make_drawing(feature)
    dimensions = [view for view in page.Views if view.isDerivedFrom("TechDraw::DrawViewDimension")]
    assert len(dimensions) >= 4
    for dimension in dimensions:  # what TechDraw measures is what is written
        assert dimension.getRawValue() == pytest.approx(
            float(dimension.FormatSpec.split()[-1]), abs=0.006
        )
    assert all(obj.isValid() for obj in doc.Objects)


def test_a_joint_askew_in_space_gives_a_square_template(doc, tmp_path):
    joint = rivet.make_joint(splice(doc, placement=ASKEW), allowables=STEEL)
    holes = np.array(circles(dxf(exported(joint, tmp_path / "a.dxf", plate=doc.Top)), "P1_HOLES"))
    lines = sorted((np.unique(holes[:, axis].round(3)).tolist() for axis in (0, 1)), key=len)
    assert lines == [[42, 114, 186, 258], [48, 138, 228, 324, 414, 504]]


def test_a_stale_pass_is_checked_again(doc, tmp_path):
    joint = rivet.make_joint(parametric_lap(doc, PAIR), force="10 kN", allowables=STEEL)
    assert joint.Verdict == "pass"
    doc.UpperBox.Height = 1  # bearing: 2 × 10 × 1 × 350 = 7 kN
    assert valid_json(exported(doc, tmp_path / "a.json"))["verdict"] == "fail"


def test_a_broken_joint_is_an_error_and_leaves_the_old_file(doc, tmp_path):
    good = rivet.make_joint(lap(doc, PAIR), force="1 kN", allowables=STEEL)
    plates = lap(doc, PAIR, ASKEW)
    broken = rivet.make_joint(plates, force="1 kN", allowables=STEEL)
    signed = exported(broken, tmp_path / "a.html")
    doc.removeObject(plates[0].Name)
    with pytest.raises(rivet.RivetError):
        rivet.export(broken, tmp_path / "a.html")
    assert (tmp_path / "a.html").read_bytes() == signed
    data = valid_json(exported(doc, tmp_path / "a.json"))
    assert data["verdict"] == "error"
    assert [(j["name"], j["verdict"]) for j in data["joints"]] == [
        (broken.Name, "error"),
        (good.Name, "pass"),
    ]
    with pytest.raises(rivet.InputError, match=broken.Label):
        rivet.parts_list(doc)


def test_units_are_those_of_one_export_alone(doc, tmp_path):
    joint = rivet.make_joint(lap(doc, [(50, 40), (50, 60)]), force="1 kN", allowables=STEEL)
    before = snapshot(doc)
    assert "Pitch is 0.7874 in" in Html(exported(joint, tmp_path / "a.html", units="US")).text
    assert (text.unit_system(), snapshot(doc)) == ("SI", before)
    assert "Pitch is 20 mm" in str(rivet.check(joint))


@pytest.mark.parametrize(
    ("name", "choices", "words"),
    [
        ("a.docx", {}, "file extension"),
        ("a", {}, "file extension"),
        ("absent/a.html", {}, "Cannot write"),
        ("a.html", {"units": "cubits"}, "unit system"),
        ("a.html", {"language": "xx"}, "language"),
        ("a.pdf", {"table": "drill"}, "does not apply"),
        ("a.csv", {"table": "nuts"}, "table"),
        ("a.dxf", {"plate": "Uper"}, "Upper"),
    ],
)
def test_bad_input_writes_nothing(doc, tmp_path, name, choices, words):
    joint = rivet.make_joint(lap(doc, PAIR))
    with pytest.raises(rivet.InputError, match=words):
        rivet.export(joint, tmp_path / name, **choices)
    assert not list(tmp_path.iterdir())


def test_nothing_to_report_is_refused(doc, tmp_path):
    for source in (doc, lap(doc)[0], None):
        with pytest.raises(rivet.InputError):
            rivet.export(source, tmp_path / "a.html")


def test_a_joint_on_a_patterns_holes_adds_no_rivets(doc):
    pattern = rivet.make_pattern(lap(doc), layout="2-2", diameter=8, force="5 kN")
    rivet.make_joint(rivet.drilled_plates(pattern), diameter=8)
    assert [(part.diameter, part.count) for part in rivet.parts_list(doc)] == [(8, 4)]


@pytest.mark.parametrize("label", [AWKWARD, "=1+1", "12", "5 mm", "1/2", "'quoted", "2024-T3"])
def test_a_sheet_keeps_labels_as_text_through_saving(doc, tmp_path, label):
    plates = lap(doc, PAIR)
    plates[0].Label = label
    name = rivet.make_drill_table(rivet.make_joint(plates)).Name
    doc.saveCopy(str(tmp_path / "a.FCStd"))
    sheet = App.openDocument(str(tmp_path / "a.FCStd")).getObject(name)
    sheet.touch()
    sheet.Document.recompute()
    assert sheet.get("B2").lstrip("\u2060") == label
    assert [sheet.get(f"{column}2") for column in "DEF"] == [350, 30, 10]


def test_a_sheet_is_refilled_and_undone_in_one_step(doc):
    pattern = rivet.make_pattern(lap(doc), layout="2-2", diameter=8, force="5 kN")
    sheet = rivet.make_drill_table(pattern)
    assert sheet.getContents("A9")
    rivet.edit(pattern, layout="2")
    assert rivet.make_drill_table(pattern) is sheet
    assert [bool(sheet.getContents(cell)) for cell in ("A5", "A6", "A9")] == [True, False, False]
    rivets = rivet.make_rivet_list(doc)
    assert (rivets.get("B2"), rivets.get("E2")) == (8, 2)
    assert rivets.State == ["Up-to-date"]
    doc.undo()
    assert doc.findObjects("Spreadsheet::Sheet") == [sheet]


def test_a_page_says_when_it_is_out_of_date_and_is_redrawn_in_place(doc):
    pattern = rivet.make_pattern(lap(doc), layout="2-2", diameter=8, force="5 kN")
    page = rivet.make_drawing(pattern)

    def view(kind):
        (found,) = doc.findObjects(f"TechDraw::DrawView{kind}")
        return found

    assert (view("Annotation").Caption, view("Balloon").Text[:3]) == ("", "4 ×")
    rivet.edit(pattern, layout="2")
    assert "OUT OF DATE" in view("Annotation").Caption
    assert rivet.make_drawing(pattern) is page
    assert (view("Annotation").Caption, view("Balloon").Text[:3]) == ("", "2 ×")


@pytest.mark.parametrize("pattern", [None, "**/A3_Landscape_ISO*.svg"])
def test_a_title_block_states_only_what_is_so(doc, pattern):
    joint = rivet.make_joint(lap(doc, PAIR), plate_material="S355")
    joint.Label = "Lap"
    folder = Path(App.getResourceDir(), "Mod/TechDraw/Templates")
    block = rivet.make_drawing(joint, pattern and min(folder.glob(pattern))).Template
    scale = doc.RivetView.Scale
    ratio = f"{max(scale, 1):g}:{max(1 / scale, 1):g}"
    stated = set(block.EditableTexts.values())
    assert {"Lap", ratio} <= stated <= {"", "Lap", ratio, "S355", date.today().isoformat(), "1 / 1"}
    field = min(name for name, words in block.EditableTexts.items() if not words)
    block.EditableTexts = {**block.EditableTexts, field: "The user's own"}
    assert rivet.make_drawing(joint).Template.EditableTexts[field] == "The user's own"


def test_a_bad_template_leaves_no_page(doc, tmp_path):
    joint = rivet.make_joint(lap(doc, PAIR))
    (tmp_path / "junk.svg").write_text("junk")
    before = snapshot(doc)
    for name in ("absent.svg", "junk.svg"):
        with pytest.raises(rivet.InputError, match="template"):
            rivet.make_drawing(joint, template=tmp_path / name)
    assert snapshot(doc) == before


def test_load_cases_are_listed_and_named_at_each_check(doc, tmp_path):
    joint = rivet.make_joint(lap(doc, PAIR), allowables=STEEL)
    rivet.set_load_cases(joint, [{"name": "wind", "force": 5e3}, {"name": "snow", "force": 2e4}])
    page = Html(exported(joint, tmp_path / "a.html"))
    # 2 × π × 10² / 4 × 110 = 17 279 N, over 20 000 and 5 000
    for words in ('load case "snow"', "Load case: snow", "-0.136", "wind", "+2.456"):
        assert words in page.text
    assert len(valid_json(exported(joint, tmp_path / "a.json"))["cases"]) == 2


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("boiler_seam", "p·r·L = 0.8 × 600 × 900 = 432000 N"),
        ("wing_spar", "V·Q/I = 6000 × 15300 / 3961333 = 23.174 N/mm"),
    ],
)
def test_a_running_load_is_worked_out(doc, tmp_path, name, words):
    assert words in Html(exported(rivet.make_example(name, doc), tmp_path / "a.html")).text


def test_the_language_is_that_of_one_export_alone(doc, tmp_path):
    words = ["Esmagamento", "Cisalhamento do rebite"]
    joint = rivet.make_joint(lap(doc, PAIR), force="1 kN", allowables=STEEL)
    page = Html(exported(joint, tmp_path / "a.html", language="pt_BR"))
    assert all(translated in page.text for translated in words)
    assert ("html", {"lang": "pt-BR"}) in page.tags
    assert (language.language(), joint.Governing) == ("en", "Rivet shear")
