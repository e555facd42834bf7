"""The commands that make files, sheets, pages and examples, and the small calculations."""

import json

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import pytest
from dialogs import recording, saving_as
from models import lap
from outputs import csv_rows
from screen import press, run, settle, wait_for

import freecad_rivet as rivet
from freecad_rivet.gui import progress
from freecad_rivet.gui.panels.base import Panel
from freecad_rivet.gui.panels.workshop_panel import CALCULATIONS
from freecad_rivet.gui.qt import QtCore, QtWidgets
from freecad_rivet.gui.scene.arranging import on_screen


@pytest.fixture
def joints(doc):
    higher = App.Placement(App.Vector(0, 0, 100), App.Rotation())
    return (
        rivet.make_joint(lap(doc, [(50, 30), (50, 70)]), force="1 kN"),
        rivet.make_joint(lap(doc, [(50, 50)], higher), force="1 kN"),
    )


def write(command, path, *selected, **choices):
    panel = run(command, *selected)
    panel.opens.setChecked(False)
    for name, value in choices.items():
        field = getattr(panel, name)
        field.setChecked(value) if name == "maps" else field.enter(value)
    with saving_as(path):
        press("Ok")
    return panel


def test_the_selection_decides_between_a_joint_and_the_document(joints, tmp_path):
    write("Json", tmp_path / "all")
    assert len(json.loads((tmp_path / "all.json").read_text())["joints"]) == 2
    write("Json", tmp_path / "one", rivet.settings(joints[1])["plates"][0])
    assert json.loads((tmp_path / "one.json").read_text())["name"] == joints[1].Name


def test_a_recorded_macro_writes_the_same_files(joints, tmp_path):
    files = [tmp_path / name for name in ("it's.html", "holes.csv", "list.csv", "upper.dxf")]
    plate = rivet.settings(joints[0])["plates"][0].Label
    with recording(tmp_path / "outputs.FCMacro"):
        write("Report", files[0], joints[1], format="html", units="US", maps=True)
        write("DrillTable", files[1], format="csv")
        write("RivetList", files[2], format="csv")
        write("Template", files[3], joints[0], plate=plate)
        panel = run("Study", joints[0])
        panel.stress.setChecked(False)
        panel.run()
        press("Close")
    written = [file.read_bytes() for file in files]
    assert b"ksi" in written[0]
    assert b"Von Mises" in written[0]
    assert len(csv_rows(written[1])) == 2 * (2 + 1)  # plates × rivets
    assert b"P1_HOLES" in written[3]
    assert b"P2_HOLES" not in written[3]
    for file in files:
        file.unlink()
    names = {}
    exec((tmp_path / "outputs.FCMacro").read_text(encoding="utf-8"), names)
    assert [file.read_bytes() for file in files[1:]] == written[1:]
    assert b"Von Mises" in files[0].read_bytes()
    assert names["rivet_study"].parameter == "diameter"


def test_a_cancelled_or_refused_output_keeps_the_panel(doc, joints, tmp_path):
    assert write("Json", None) is Panel.active
    press("Cancel")
    doc.removeObject(rivet.settings(joints[1])["plates"][0].Name)
    panel = write("Template", tmp_path / "all.dxf")
    wait_for(panel)
    assert panel is Panel.active
    assert "cannot be checked" in panel.banner.detail.text()
    assert not list(tmp_path.iterdir())


def test_work_that_fails_or_is_stopped_leaves_nothing_in_a_macro(joints, tmp_path, monkeypatch):
    def stop():
        if box := QtWidgets.QApplication.activeModalWidget():
            box.cancel()

    with recording(tmp_path / "nothing.FCMacro"):
        panel = write("Json", tmp_path / "results.unknown")
        assert (panel, panel.banner.colour) == (Panel.active, "error")
        press("Cancel")
        panel = run("Study", joints[0])
        monkeypatch.setattr(progress, "PATIENCE", 0)
        timer = QtCore.QTimer()
        timer.timeout.connect(stop)
        timer.start(0)
        panel.run()
        timer.stop()
        assert "Stopped" in panel.banner.detail.text()
    assert "rivet." not in (tmp_path / "nothing.FCMacro").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("command", "kind"),
    [
        ("RivetList", "Spreadsheet::Sheet"),
        ("DrillTable", "Spreadsheet::Sheet"),
        ("Drawing", "TechDraw::DrawPage"),
    ],
)
def test_a_sheet_or_a_page_is_made_and_opened(doc, joints, command, kind):
    run(command)
    press("Ok")
    settle(0.1)
    assert len(doc.findObjects(kind)) == 1
    assert not hasattr(Gui.ActiveDocument.ActiveView, "getCameraNode")
    assert Gui.activeWorkbench().name() == "RivetWorkbench"


@pytest.mark.parametrize("name", rivet.example_names())
def test_an_example_opens_in_a_document_of_its_own_and_fills_the_view(doc, name):
    run(f"Example_{name}")
    document, view = App.ActiveDocument, Gui.ActiveDocument.ActiveView
    try:
        assert [joint.Verdict for joint in rivet.joints(document)] == ["pass"]
        plates = rivet.settings(rivet.joints(document)[0])["plates"]
        corners = [tuple(vertex.Point) for plate in plates for vertex in plate.Shape.Vertexes]
        shares = on_screen(view, np.array(corners)) / view.getSize()
        assert 0 < shares.min() < shares.max() < 1
        assert np.ptp(shares, axis=0).max() > 1 / 3
        assert not doc.Objects
    finally:
        App.closeDocument(document.Name)


def test_the_small_calculations(joints):
    panel = run("Workshop", joints[0])
    wait_for(panel)
    assert panel.answer.toPlainText().startswith("Bolts: 2 ")
    for name in list(CALCULATIONS)[1:]:
        panel.calculation.enter(name)
        assert not panel.record_button.isEnabled()
        for keyword, field in panel.fields[name].items():
            typed = {"bolt_circle": "200", "pitch": "60", "pressure": "1", "planes": "2"}
            field.widget.setText(typed.get(keyword, "" if keyword == "torque_factor" else "100"))
        panel.refresh()
        assert panel.record_button.isEnabled(), panel.banner.detail.text()
    panel.calculation.enter("punching_force")
    assert panel.answer.toPlainText() == "3142 kN"  # π × 100 × 100 × 100 N
