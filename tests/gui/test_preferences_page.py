"""The preferences page, and what follows it."""

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from models import lap, snapshot
from screen import double_click, press, run, settle

import freecad_rivet as rivet
from freecad_rivet.core.catalog import library
from freecad_rivet.features.properties import preferences
from freecad_rivet.gui import catalogue, macro
from freecad_rivet.gui.preferences_page import PreferencesPage
from freecad_rivet.gui.qt import QtCore, QtWidgets

HOLES = [(50, 25), (50, 75)]


@pytest.fixture
def page():
    page = PreferencesPage()
    page.loadSettings()
    yield page
    for choice in page.choices.values():
        choice.enter(None)
    page.margin.setValue(0)
    page.reset_colours()
    page.saveSettings()


def test_freecads_dialog_shows_the_page_and_saves_it(page):
    def choose_us():
        dialog = QtWidgets.QApplication.activeModalWidget()
        if dialog is None:  # FreeCAD 1.0 handles events while it builds the dialog
            QtCore.QTimer.singleShot(20, choose_us)
            return
        try:
            boxes = dialog.findChildren(QtWidgets.QComboBox)
            holder = box = next(box for box in boxes if box.findText("US: in, lbf, ksi") >= 0)
            box.setCurrentText("US: in, lbf, ksi")
            while not holder.inherits("Gui::Dialog::PreferencePage"):
                holder = holder.parentWidget()
            # OK would save every other page too, and FreeCAD might ask to restart.
            QtCore.QMetaObject.invokeMethod(holder, "saveSettings")
        finally:
            dialog.reject()

    QtCore.QTimer.singleShot(0, choose_us)
    Gui.showPreferences("Rivet")
    assert preferences.stored("Units") == "US"


def test_stored_annotations_follow_units_and_colours_untouched(doc, page):
    joint = rivet.make_joint(lap(doc, HOLES), force="100 lbf")
    before, annotation = snapshot(doc), joint.ViewObject.Proxy.annotation
    assert "444.8 N" in annotation.words
    page.choices["Units"].enter("US")
    page.set_colour("idle", "#123456")
    page.saveSettings()
    assert "100 lbf" in annotation.words
    assert set(annotation.colours) == {0x123456FF}
    assert snapshot(doc) == before
    assert double_click(joint).load.force.widget.text() == "100 lbf"


def test_defaults_fill_new_panels_and_are_written_into_the_call(doc, page, monkeypatch):
    upper, lower = lap(doc)
    lower.addProperty("App::PropertyMap", "Material")
    lower.Material = {
        "Name": "Soft",
        "YieldStrength": "200 MPa",
        "UltimateTensileStrength": "300 MPa",
    }
    for name, value in {
        "Rules": "eurocode3",
        "PlateMaterial": "S355",
        "RivetMaterial": "S235",
    }.items():
        page.choices[name].enter(value)
    page.margin.setValue(0.25)
    page.saveSettings()
    calls, really_run = [], macro.run
    monkeypatch.setattr(macro, "run", lambda *a, **k: (calls.append(k), really_run(*a, **k)))
    run("PlaceRivets", upper, lower, force="10", diameter="10")
    press("Ok")
    expected = {"rules": "eurocode3", "rivet_material": "S235", "min_margin": 0.25}
    assert calls[0].items() >= expected.items()
    assert calls[0]["plate_material"] == ["S355", None]
    by_macro = rivet.make_joint(lap(App.newDocument(), HOLES))
    assert rivet.settings(by_macro).keys() == {"plates"}
    assert double_click(by_macro).arguments() == (None, {})


def test_a_catalogue_table_is_offered_at_once_and_kept(doc, tmp_path, monkeypatch):
    path = tmp_path / "ours.txt"
    path.write_text("name;yield (MPa);ultimate (MPa)\nPuddle iron;200;330\n")
    monkeypatch.setattr(library, "_added_grades", {})
    monkeypatch.setattr(catalogue, "user_catalog_folder", lambda: tmp_path / "kept")
    monkeypatch.setattr(catalogue, "ask_for_table", lambda *_: str(path))
    panel = run("CheckJoint", *lap(doc, HOLES))
    buttons = panel.form.findChildren(QtWidgets.QToolButton)
    next(button for button in buttons if button.text() == "Add a table…").click()
    settle()
    assert "Puddle iron" in panel.plates.rows[0].material.values
    assert (tmp_path / "kept" / "ours.csv").read_bytes() == path.read_bytes()
    path.write_text("name;yield (MPa)\nBroken;soft\n")
    with pytest.raises(rivet.InputError):
        catalogue.add_table(path)
    assert "Puddle iron" in (tmp_path / "kept" / "ours.csv").read_text()
