"""Check joint, from the selection to the feature. Joint A carries 940.8 kN, in its net section."""

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import Part
import pytest
from joints import STEEL
from models import ASKEW, add, lap, parametric_lap, slab, snapshot, splice
from screen import click_on, double_click, press, run, settle, type_in, wait_for

import freecad_rivet as rivet
from freecad_rivet.core.words import text
from freecad_rivet.gui.panels.base import Panel

HOLES = [(30, 30), (30, 70), (70, 30), (70, 70)]
ALLOWABLES = {name: str(value) for name, value in STEEL.items()}


def rim(plate, x, y):
    for number, edge in enumerate(plate.Shape.Edges, 1):
        if edge.isClosed() and np.allclose(tuple(edge.Curve.Location)[:2], (x, y)):
            return plate, f"Edge{number}"
    raise LookupError


def test_joint_a_is_checked_live_and_made_in_one_undo_step(doc):
    panel = run("CheckJoint", *splice(doc, placement=ASKEW))
    assert panel.banner.title.text() == "INCOMPLETE"
    type_in(panel, force="900", diameter="24", **ALLOWABLES)
    assert panel.banner.title.text() == f"PASS: margin {940.8 / 900 - 1:+.3f}"
    assert panel.results.checks.cells(panel.results.checks.items[0])[1] == "940.8 kN"
    assert panel.plates.rows[2].role.widget.currentText() == "(floating)"
    type_in(panel, force="1 MN")
    assert panel.banner.title.text() == f"FAIL: margin {940.8 / 1000 - 1:+.3f}"
    assert len(doc.Objects) == 4
    press("Ok")
    assert doc.RivetJoint.Margin == pytest.approx(940.8 / 1000 - 1)
    assert (Panel.active, doc.UndoCount) == (None, 1)
    doc.undo()
    assert len(doc.Objects) == 4


def test_the_printer_carrier_has_its_three_fasteners_annotated(shared):
    document = App.openDocument(str(shared / "cad" / "anet_y_carrier_assembled.FCStd"))
    names = ("Strut_horizontal", "Strut_vertical002")
    run("CheckJoint", *(document.getObjectsByLabel(name)[0] for name in names))
    press("Ok")
    places = sorted(r.position[:2] for r in rivet.check(document.RivetJoint).rivets)
    assert np.array(places) == pytest.approx(np.array([(73, 0), (97, -7.5), (97, 7.5)]), abs=0.01)
    annotation = document.RivetJoint.ViewObject.Proxy.annotation
    assert (len(annotation.colours), annotation.root.whichChild.getValue()) == (3, 0)


def test_plates_can_be_clicked_after_the_command_without_ctrl(doc):
    upper, lower = lap(doc, HOLES)
    panel = run("CheckJoint")
    assert "Click the plates" in panel.banner.detail.text()
    press("Ok")
    assert Panel.active is panel
    for plate in (upper, lower):
        Gui.Selection.clearSelection()
        click_on((plate, "Face1"))
    wait_for(panel)
    assert len(panel.outcome.result.rivets) == 4
    panel.plates.rows[1].remove.click()
    wait_for(panel)
    assert panel.outcome is None


def test_only_these_holes(doc):
    upper, lower = lap(doc, HOLES)
    panel = run("CheckJoint", rim(upper, 30, 30), rim(upper, 30, 70), lower)
    assert len(panel.outcome.result.rivets) == 4
    panel.plates.only.widget.click()
    press("Ok")
    assert [r.position.x for r in rivet.check(doc.RivetJoint).rivets] == pytest.approx([30, 30])
    double_click(doc.RivetJoint).plates.only.widget.click()
    press("Ok")
    assert doc.RivetJoint.RivetCount == 4


def test_a_hole_feature_picks_its_body_and_its_holes(doc):
    body = doc.addObject("PartDesign::Body", "Body")
    box = body.newObject("PartDesign::AdditiveBox", "Box")
    box.Length, box.Width, box.Height = 400, 100, 5
    for x in (30, 70):
        sketch = body.newObject("Sketcher::SketchObject", "Sketch")
        sketch.Placement.Base.z = 5
        for y in (30, 70):
            sketch.addGeometry(Part.Circle(App.Vector(x, y, 0), App.Vector(0, 0, 1), 5))
        doc.recompute()
        hole = body.newObject("PartDesign::Hole", "Hole")
        hole.Profile, hole.Diameter, hole.DepthType = sketch, 10, "ThroughAll"
        doc.recompute()
    upper = lap(doc, HOLES)[0]
    doc.removeObject("Lower")
    run("CheckJoint", (body, f"{hole.Name}."), upper).plates.only.widget.click()
    press("Ok")
    assert [r.position.x for r in rivet.check(doc.RivetJoint).rivets] == pytest.approx([70, 70])


@pytest.mark.parametrize(
    ("field", "typed", "said"),
    [
        ("force", "12 mm", "force"),
        ("force", "-3", "force"),
        ("force", "1,500", "1,500"),
        ("moment", "1; 2", "moment"),
        ("shear", "<b>x", "<b>x"),
    ],
)
def test_bad_input_shows_its_message_and_no_result(doc, field, typed, said):
    panel = run("CheckJoint", *lap(doc, HOLES))
    before = snapshot(doc)
    type_in(panel, force="1")
    assert panel.banner.colour == "pass"
    type_in(panel, **{field: typed})
    press("Ok")
    assert (Panel.active, panel.banner.colour) == (panel, "error")
    assert said in panel.banner.detail.text()
    assert not panel.results.checks.items
    assert not panel.overlay.preview.words
    assert snapshot(doc) == before


def test_plates_that_are_no_joint_are_named(doc):
    far = add(doc, "Far", slab(0, 50, 0, 50, 90, 5))
    panel = run("CheckJoint", lap(doc, HOLES)[0], far)
    assert panel.outcome is None
    assert "Far" in panel.banner.detail.text()


@pytest.mark.parametrize("way_out", ["Cancel", "another tool", "document closed"])
def test_leaving_leaves_no_trace_and_no_observer(doc, way_out):
    plates = lap(doc, HOLES)
    scene = Gui.ActiveDocument.ActiveView.getSceneGraph()
    before = snapshot(doc), scene.getNumChildren()
    panel = run("CheckJoint")
    click_on(*plates)
    type_in(panel, force="5")
    heard = []
    panel.inputs.picker._timer.timeout.connect(lambda: heard.append(True))
    if way_out == "document closed":
        App.closeDocument(doc.Name)
        plates = lap(App.newDocument())
    else:
        press("Cancel") if way_out == "Cancel" else Gui.Control.closeDialog()
        settle()
        assert (snapshot(doc), scene.getNumChildren()) == before
    Gui.Selection.clearSelection()
    click_on(*plates)
    assert (heard, Panel.active, bool(Gui.Control.activeDialog())) == ([], None, False)


def test_closing_a_document_closes_the_panel_of_its_joint(doc):
    double_click(rivet.make_joint(lap(doc, HOLES), force=1000))
    App.closeDocument(doc.Name)
    settle()
    assert (Panel.active, bool(Gui.Control.activeDialog())) == (None, False)


def test_an_edit_keeps_expressions_and_whatever_was_not_touched(doc):
    own = rivet.material("S355")
    own = type(own)(**{**vars(own), "name": "Mine"})
    options = {"direction": (-1, 0.123456789, 0), "allowables": {"shear": 100 / 3}}
    joint = rivet.make_joint(lap(doc, HOLES), plate_material=[own, "S275"], **options)
    joint.setExpression("Force", "2 kN * 3")
    joint.setExpression("AllowableShear", "100 MPa / 3")
    doc.recompute()
    before, steps = rivet.settings(joint), doc.UndoCount
    double_click(joint)
    press("Ok")
    assert doc.UndoCount == steps
    panel = double_click(joint)
    assert "kN * 3" in panel.inputs.fields["force"].widget.toolTip()
    panel.plates.rows[1].material.enter("S235")
    type_in(panel, tension="150")
    press("Ok")
    assert len(joint.ExpressionEngine) == 2
    before["allowables"]["tension"], before["plate_material"][1] = 150, "S235"
    assert rivet.settings(joint) == before
    type_in(double_click(joint), force="")
    press("Ok")
    assert [name for name, _ in joint.ExpressionEngine] == ["AllowableShear"]
    assert tuple(joint.Direction) == options["direction"]


def test_roles_loss_marks_and_a_picked_load_reach_the_feature(doc):
    upper, lower = lap(doc, HOLES)
    panel = run("CheckJoint", upper, lower)
    panel.plates.rows[1].role.enter("loaded")
    panel.plates.rows[0].loss.widget.setText("0,5")
    panel.load.pick_point.click()
    click_on(rim(lower, 70, 70))
    type_in(panel, force="2")
    panel.load.reverse.click()
    panel.results.rivets.widget.selectRow(1)
    panel.results.mark_buttons["loose"].click()
    press("Ok")
    result = rivet.check(doc.RivetJoint)
    assert [p.role for p in result.plates] == ["held", "loaded"]
    assert doc.RivetJoint.ThicknessLoss == [0.5, 0]
    assert result.load.force == pytest.approx((-2000, 0, 0))
    assert result.load.at[:2] == pytest.approx((70, 70))
    assert [r.state for r in result.rivets] == ["sound", "loose", "sound", "sound"]


def test_a_bare_number_is_read_in_the_unit_that_is_shown(doc):
    text.set_unit_system(text.US)
    try:
        panel = run("CheckJoint", *lap(doc, HOLES))
        type_in(panel, force="1000", diameter="3/8")
    finally:
        text.set_unit_system(text.SI)
    assert panel.outcome.options.force == pytest.approx(4448.22, abs=0.01)
    assert panel.outcome.options.diameter == pytest.approx(25.4 * 3 / 8)


def test_picking_a_row_shows_its_formula_and_lights_its_place(doc):
    panel = run("CheckJoint", *lap(doc, [(50, 40), (50, 60)]))
    type_in(panel, force="5")
    assert not panel.overlay.marks.getNumChildren()
    panel.results.checks.widget.selectRow(3)
    shown = panel.results.working.toPlainText().replace("\n", "; ")
    assert panel.outcome.result.checks[3].working in shown
    assert panel.overlay.marks.getNumChildren()
    panel.overlay.highlight()
    panel.results.findings.setCurrentRow(0)
    assert "Pitch is 20 mm" in panel.results.findings.item(0).text()
    assert panel.overlay.marks.getNumChildren()


def test_a_picked_finding_goes_quietly_with_its_result(doc):
    panel = run("CheckJoint", *lap(doc, [(50, 40), (50, 60)]))
    type_in(panel, force="5")
    findings, heard = panel.results.findings, []
    findings.setCurrentRow(0)
    findings.currentRowChanged.connect(heard.append)
    type_in(panel, force="five")
    assert heard == [-1]
    assert not panel.overlay.marks.getNumChildren()


def test_the_open_panel_follows_the_model(doc):
    panel = run("CheckJoint", *parametric_lap(doc, HOLES))
    doc.UpperBox.Height = 8
    doc.recompute()
    wait_for(panel)
    assert panel.outcome.result.plates[0].thickness == 8
    doc.removeObject("Lower")
    wait_for(panel)
    assert (panel.outcome, len(panel.plates.rows)) == (None, 1)


def test_a_deleted_plate_can_be_replaced(doc):
    upper, lower = lap(doc, HOLES)
    joint = rivet.make_joint([lower, upper], force=1000, plate_material=["S275", "S355"])
    other = add(doc, "Other", lower.Shape.copy())
    doc.removeObject("Lower")
    doc.recompute()
    panel = double_click(joint)
    panel.plates.add_button.click()
    click_on(other)
    press("Ok")
    assert joint.Verdict == "pass"
    assert rivet.settings(joint)["plate_material"] == ["S355", None]


def test_the_spring_formula_counts_only_with_flexible_sharing(doc):
    panel = run("CheckJoint", *lap(doc, HOLES))
    fields = panel.inputs.fields
    fields["flexibility"].enter("swift")
    assert panel.arguments()[1] == {}
    fields["sharing"].enter("flexible")
    assert panel.arguments()[1] == {"sharing": "flexible", "flexibility": "swift"}
