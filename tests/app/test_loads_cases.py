"""Load cases from lists, files and spreadsheets."""

import math

import FreeCAD as App
import pytest
from joints import STEEL, codes
from models import lap, snapshot
from workbooks import ods, xlsx

import freecad_rivet as rivet
from freecad_rivet.core.catalog import library
from freecad_rivet.features.properties import user_catalog

SHEAR = 2 * math.pi * 25 * 110  # of the joint's two rivets


@pytest.fixture
def joint(doc):
    return rivet.make_joint(lap(doc, [(50, 25), (50, 75)]), allowables=STEEL)


def sheet_of(doc, rows):
    sheet = doc.addObject("Spreadsheet::Sheet", "Loads")
    for number, row in enumerate(rows, 1):
        for letter, cell in zip("ABCD", row, strict=False):
            sheet.set(f"{letter}{number}", cell)
    return sheet


@pytest.mark.parametrize(
    "cases",
    [
        [{"name": "Dead", "force": "5 kN"}, {"name": "Wind", "force": App.Vector(-12_000, 0, 0)}],
        [("Dead", 5000), ("Wind", ("-12 kN", 0, 0))],
        [{"Case": "Dead", "Fx": -5000}, {"Case": "Wind", "Fx": "-12 kN"}],
        {"Dead": 5000, "Wind": {"line_load": 120}},
    ],
)
def test_the_envelope_names_the_governing_case(joint, cases):
    rivet.set_load_cases(joint, cases)
    result = rivet.check(joint)
    assert result.governing.case == result.governing_case == joint.GoverningCase == "Wind"
    assert [case.margin for case in result.cases] == pytest.approx(
        [SHEAR / 5000 - 1, SHEAR / 12_000 - 1]
    )
    assert "Wind" in str(result)
    again = rivet.make_joint(**rivet.settings(joint))
    assert rivet.check(again).margin == pytest.approx(result.margin)


def test_a_file_is_copied_in(joint, tmp_path):
    path = tmp_path / "loads.csv"
    path.write_text("Cargas\n\nCaso;FX [kN];Mz (kN·m)\nPeso próprio;-12,5;0\n", "cp1252")
    rivet.set_load_cases(joint, path)
    path.unlink()
    joint.touch()
    assert rivet.check(joint).governing_case == "Peso próprio"
    assert joint.Margin == pytest.approx(SHEAR / 12_500 - 1)


@pytest.mark.parametrize("write", [xlsx, ods])
def test_a_workbook_is_copied_in(joint, tmp_path, write):
    path = tmp_path / f"loads.{write.__name__}"
    path.write_bytes(write([["Case", "Fx (kN)"], [3, -12.125]]))
    assert rivet.check(rivet.set_load_cases(joint, path)).governing_case == "3"
    rivet.edit(joint, load_cases=str(path))
    assert rivet.check(joint).margin == pytest.approx(SHEAR / 12_125 - 1)


def test_the_users_folder_is_read_in_every_format(tmp_path, monkeypatch):
    header = ["name", "yield", "ultimate"]
    (tmp_path / "a.XLSX").write_bytes(xlsx([header, [1.4301, 210, 520]]))
    (tmp_path / "b.ods").write_bytes(ods([header, ["Iron", 200, 330]]))
    (tmp_path / "~$a.xlsx").write_bytes(xlsx([header, ["Lock", 200, 330]]))
    monkeypatch.setattr(library, "_added_grades", {})
    monkeypatch.setattr(user_catalog, "user_catalog_folder", lambda: tmp_path)
    user_catalog.load_user_catalog.__wrapped__()
    assert list(library._added_grades) == ["1.4301", "Iron"]


def test_an_ambiguous_cell_is_named_and_nothing_changes(doc, joint, tmp_path):
    path, before = tmp_path / "loads.csv", snapshot(doc)
    path.write_text('name,Fx\nDead,"1,500"\n')
    with pytest.raises(rivet.InputError, match="B2"):
        rivet.set_load_cases(joint, str(path))
    assert snapshot(doc) == before


def test_a_spreadsheet_stays_linked(doc, joint):
    rows = [("Loads",), ("Case", "Fx (kN)"), ("Dead", "-5.125"), ("Wind", "=-12000 N")]
    sheet = sheet_of(doc, rows)
    rivet.set_load_cases(joint, sheet)
    assert [case.load.force.x for case in rivet.check(joint).cases] == pytest.approx(
        [-5125, -12_000]
    )
    sheet.set("A5", "Crane")
    sheet.set("B5", "=B3 * 4")
    assert joint.Verdict == "stale"
    doc.recompute()
    assert (joint.Verdict, joint.GoverningCase) == ("fail", "Crane")
    doc.removeObject(sheet.Name)
    with pytest.raises(rivet.InputError, match="deleted"):
        rivet.check(joint)
    rivet.set_load_cases(joint, None)
    assert rivet.check(joint).cases == []


def test_a_linked_sheet_survives_saving(doc, joint, tmp_path):
    rivet.set_load_cases(joint, sheet_of(doc, [("Case", "Force"), ("Dead", "5000")]))
    doc.saveCopy(str(tmp_path / "cases.FCStd"))
    copy = App.openDocument(str(tmp_path / "cases.FCStd"))
    try:
        assert copy.getObject(joint.Name).Verdict == "pass"
        assert rivet.check(copy.getObject(joint.Name)).margin == pytest.approx(SHEAR / 5000 - 1)
    finally:
        App.closeDocument(copy.Name)


@pytest.mark.parametrize(
    ("typed", "force"), [("12,5 kN", 12_500), ("2 kip", 8896.4), ("1,500", None)]
)
def test_typed_cells_are_read_or_refused(doc, joint, typed, force):
    sheet = sheet_of(doc, [("Case", "Force"), ("Dead", "'" + typed)])
    if force is None:
        with pytest.raises(rivet.InputError, match="B2"):
            rivet.set_load_cases(joint, sheet)
    else:
        assert rivet.check(rivet.set_load_cases(joint, sheet)).margin == pytest.approx(
            SHEAR / force - 1, 1e-4
        )


def test_a_sheet_that_reads_the_joint_is_refused(doc, joint):
    sheet = sheet_of(doc, [("Case", "Force", "Notes"), ("Dead", "5000", f"={joint.Name}.Margin")])
    with pytest.raises(rivet.InputError, match="another sheet"):
        rivet.set_load_cases(joint, sheet)


def test_cases_say_that_they_replace_the_single_load(joint):
    rivet.edit(joint, force="50 kN", load_cases=[1000])
    assert "ignored_option" in codes(rivet.check(joint), "warning")


@pytest.mark.parametrize("cases", [5, [{}], [{"forse": 1}], [0], [float("nan")], "none.csv"])
def test_bad_cases_are_refused(joint, cases):
    with pytest.raises(rivet.InputError):
        rivet.set_load_cases(joint, cases)
