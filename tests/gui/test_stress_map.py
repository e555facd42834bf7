"""The stress map and the study, as a user drives them."""

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import pytest
from dialogs import saving_as
from models import lap, snapshot
from screen import look, press, run, settle, view_pixels, wait_for

import freecad_rivet as rivet
from freecad_rivet.gui import progress
from freecad_rivet.gui.panels.base import Panel
from freecad_rivet.gui.qt import Qt, QtCore, QtGui, QtWidgets
from freecad_rivet.gui.scene.arranging import on_screen
from freecad_rivet.gui.scene.stress_scale import BANDS, band_colours

HOLES = [(50, 25), (50, 75)]
FAR_STRESS = 10_000 / (100 * 5)  # P / (b t), away from the holes


@pytest.fixture
def joint(doc):
    return rivet.make_joint(lap(doc, HOLES), force="10 kN")


def stress_map(*selected):
    panel = run("StressMap", *selected)
    wait_for(panel)
    return panel


def pixel_of(point):
    return on_screen(Gui.ActiveDocument.ActiveView, np.array([point], float))[0].astype(int)


def colour_at(point, folder):
    x, y = pixel_of(point)
    return int(view_pixels(folder / "view.png")[-1 - y, x]) >> np.array([16, 8, 0]) & 0xFF


def point_at(point):
    """Not through getViewer(), after which Debian's 1.1 crashes when the view closes."""
    window = Gui.getMainWindow().findChild(QtWidgets.QMdiArea).activeSubWindow()
    canvas = window.findChild(QtWidgets.QGraphicsView).viewport()
    x, y = (pixel_of(point) / canvas.devicePixelRatioF()).tolist()
    place = QtCore.QPointF(x, canvas.height() - 1 - y)
    still = (Qt.NoButton, Qt.NoButton, Qt.NoModifier)
    event = QtGui.QMouseEvent(QtCore.QEvent.MouseMove, place, place, *still)
    QtWidgets.QApplication.sendEvent(canvas, event)


@pytest.mark.parametrize("side", ["viewTop", "viewBottom"])
def test_each_plate_has_its_colour_and_its_readout_from_both_sides(joint, tmp_path, side):
    panel = stress_map()
    look(side)
    for number, plate in enumerate(panel.field.plates, 1):
        panel.plate.enter(number)
        far = (-150 if plate.points[:, 0].min() < -100 else 250, 50, 5)
        band = int(BANDS * FAR_STRESS / plate.extreme()[0])
        assert colour_at(far, tmp_path) == pytest.approx(band_colours()[band], abs=3)
        point_at(far)
        assert float(panel.readout.text().split()[0]) == pytest.approx(FAR_STRESS, rel=0.01)
        assert plate.label in panel.readout.text()
        covered = (12, 50, 5)  # in the overlap, where from one side the other plate is in front
        point_at(covered)
        assert plate.label in panel.readout.text()
        assert np.abs(band_colours() - colour_at(covered, tmp_path)).max(axis=1).min() <= 3
    point_at((50, 25, 5))
    assert "MPa" not in panel.readout.text()  # a hole


def test_the_table_the_quantity_and_the_notes(joint):
    panel = stress_map()
    panel.plate.enter(0)
    assert [panel.table.cells(hole)[3] for hole in panel.table.items] == ["5"] * 4  # 10 kN / 2
    panel.table.widget.selectRow(0)
    assert "F/(d t)" in panel.detail.toPlainText()
    assert "bending" in panel.notes.toPlainText()
    panel.quantity.enter("min_principal")
    assert panel.map.words[0].startswith("Peak -")


def test_an_edit_greys_the_map_and_closing_leaves_nothing(doc, joint, tmp_path):
    view = look()
    before, picture = snapshot(doc), view_pixels(tmp_path / "view.png")
    stress_map()
    press("Close")
    assert snapshot(doc) == before
    assert (view_pixels(tmp_path / "view.png") == picture).mean() > 0.95  # labels may have moved
    panel = stress_map()
    first = panel.field
    rivet.edit(joint, force="20 kN")
    wait_for(panel)
    assert rivet.last_stress_field(joint) is first
    assert panel.map.words[0] == panel.banner.title.text() == "OUT OF DATE"
    assert not panel.table.items
    panel.plate.enter(0)
    view.fitAll()
    assert np.ptp(colour_at((-150, 50, 5), tmp_path)) == 0
    panel.compute_button.click()
    wait_for(panel)
    assert panel.field.peak == pytest.approx(2 * first.peak)
    doc.removeObject(joint.Name)
    wait_for(panel)
    assert "deleted" in panel.banner.detail.text()
    assert not panel.map.words


def test_a_long_run_can_be_stopped(joint, monkeypatch):
    def stop():
        if isinstance(box := QtWidgets.QApplication.activeModalWidget(), QtWidgets.QProgressDialog):
            box.cancel()

    monkeypatch.setattr(progress, "PATIENCE", 0)
    timer = QtCore.QTimer()
    timer.timeout.connect(stop)
    timer.start(0)
    panel = stress_map()
    timer.stop()
    assert "Stopped" in panel.banner.detail.text()
    assert rivet.stress_state(joint) == "none"


@pytest.mark.parametrize("command", ["StressMap", "Study", "Workshop", "Report", "Drawing"])
def test_with_no_joint_the_panel_says_how_to_get_one(doc, command):
    panel = run(command)
    wait_for(panel)
    assert "no joint yet" in panel.banner.detail.text()


def test_a_study_applies_its_variant_in_one_step(doc, tmp_path):
    doc.UndoMode = 1
    pattern = rivet.make_pattern(lap(doc), force="5 kN", diameter=8, layout="2")
    panel = run("Study")
    panel.values.setText("6; nonsense")
    panel.run_button.click()
    assert "nonsense" in panel.banner.detail.text()
    panel.values.setText("6; 3/8 in")
    enter = QtGui.QKeyEvent(QtCore.QEvent.KeyPress, Qt.Key_Return, Qt.NoModifier)
    QtWidgets.QApplication.sendEvent(panel.values, enter)
    assert [panel.table.cells(row)[0] for row in panel.table.items] == ["6 mm", "3/8 in"]
    assert panel.study[0].peak > panel.study[1].peak
    panel.pages.setCurrentIndex(1)
    settle(0.05)
    assert panel.plot.pixmap().width() >= 300
    with saving_as(tmp_path / "plot"):
        panel.save_button.click()
    assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")
    panel.table.widget.selectRow(1)
    margin = panel.study[1].margin
    panel.apply_button.click()
    assert Panel.active is None
    assert (pattern.Diameter.Value, pattern.Margin) == pytest.approx((9.525, margin))
    doc.undo()
    assert pattern.Diameter.Value == 8


def test_a_study_of_a_joint_that_has_changed_cannot_be_applied(joint):
    panel = run("Study")
    panel.stress.setChecked(False)
    panel.run_button.click()
    assert len(panel.study) > 1
    rivet.edit(joint, force="90 kN")
    wait_for(panel)
    assert panel.banner.title.text() == "OUT OF DATE"
    assert not panel.apply_button.isEnabled()


@pytest.mark.parametrize("command", ["StressMap", "Study", "Report", "Workshop"])
def test_closing_the_document_closes_the_panel(command):
    document = App.newDocument()
    rivet.make_joint(lap(document, HOLES), force="10 kN")
    wait_for(run(command))
    App.closeDocument(document.Name)
    settle()
    assert Panel.active is None
    assert not Gui.Control.activeDialog()
