"""On a laptop's screen every panel shows all its words, in each language and theme."""

import re
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from clipping import backward_tabs, clipped, task_view
from models import lap
from screen import arrange_window, click_on, double_click, press, run, settle, wait_for

import freecad_rivet as rivet
from freecad_rivet.features.properties import preferences
from freecad_rivet.gui.qt import QtWidgets

HOLES = [(30, 30), (30, 70), (70, 30), (70, 70)]
HEIGHT = 750  # 768, less a title bar
OVERLAY_DELAY = 0.6  # seconds within which 1.1 has laid out a task view that lies over the model


@pytest.fixture(scope="module", params=["plain", "dark"])
def theme(request):
    application = QtWidgets.QApplication.instance()
    before = application.styleSheet()
    folder = Path(App.getResourceDir(), "Gui", "Stylesheets")
    window = App.ParamGet("User parameter:BaseApp/Preferences/MainWindow")
    if request.param == "dark" and (folder / "FreeCAD.qss").exists():  # which FreeCAD fills in
        window.SetString("Theme", "FreeCAD Dark")
        window.SetString("StyleSheet", "FreeCAD.qss")
        settle(1)
        assert application.styleSheet() != before
    elif request.param == "dark":
        sheet = next(
            path for name in ("FreeCAD Dark", "Dark-blue") for path in folder.glob(f"{name}.qss")
        )
        application.setStyleSheet(
            re.sub(r"@Theme\w+", "#557bb6", sheet.read_text(encoding="utf-8"))
        )
    arrange_window(height=HEIGHT)
    yield
    window.RemString("Theme")
    window.RemString("StyleSheet")
    settle(0.3)
    application.setStyleSheet(before)
    arrange_window()


@pytest.fixture(params=["en", "pt-BR"])
def faults(request, theme):
    """Each with the first place where it was seen."""
    preferences.store("Language", request.param)
    preferences.follow_preferences()
    yield {}
    preferences.store("Language", None)
    preferences.follow_preferences()


def look(panel, where, faults):
    wait_for(panel)
    settle(0.02)
    if clipped(panel.form):
        settle(OVERLAY_DELAY)
    for fault in clipped(panel.form) | backward_tabs(panel.form):
        faults.setdefault(fault, where)


def look_at_every_tab(panel, where, faults):
    look(panel, where, faults)
    for tabs in panel.form.findChildren(QtWidgets.QTabWidget):
        for index in reversed(range(tabs.count())):
            tabs.setCurrentIndex(index)
            look(panel, f"{where}, {tabs.tabText(index)}", faults)


def test_the_panels_of_features(doc, faults):
    for name in ("butt_splice", "eccentric_gusset", "boiler_seam"):
        look_at_every_tab(double_click(rivet.make_example(name, doc)), name, faults)
        press("Cancel")
    panel = run("CheckJoint")
    click_on(*lap(doc, HOLES))
    look(panel, "added plates", faults)
    panel.pages.setCurrentIndex(1)
    for kind in panel.load.kind.values:
        panel.load.kind.enter(kind)
        look(panel, kind, faults)
    panel.pages.setCurrentIndex(3)
    for keyword in ("sharing", "rules"):
        for value in reversed(panel.inputs.fields[keyword].values):
            panel.inputs.fields[keyword].enter(value)
            look(panel, value, faults)
    assert not faults, str(faults)


def test_the_other_panels(doc, faults):
    joint = rivet.make_joint(lap(doc, HOLES), force="20 kN")
    for command in ("Seam", "FindJoints", "JointTable", "Report", "DrillTable", "Template"):
        panel = run(command)
        look(panel, command, faults)
        panel.close()
    panel = run("StressMap", joint)
    look(panel, "one plate's stress", faults)
    panel.plate.enter(0)
    look(panel, "all plates' stress", faults)
    panel.close()
    panel = run("Study", joint)
    panel.stress.setChecked(False)
    panel.run()
    look(panel, "Study", faults)
    panel.close()
    panel = run("Workshop", joint)
    for name in panel.calculation.values:
        panel.calculation.enter(name)
        look(panel, name, faults)
    assert not faults, str(faults)


def test_a_panel_follows_the_height_of_the_task_view(doc):
    arrange_window(height=500)
    form = run("CheckJoint", *lap(doc, HOLES)).form
    settle(OVERLAY_DELAY)
    bar, low = task_view(form).verticalScrollBar(), form.height()
    assert bar.maximum() > 0
    arrange_window(height=900)
    settle(OVERLAY_DELAY)
    assert (bar.maximum(), form.height() > low + 100) == (0, True)
    arrange_window()
    settle(OVERLAY_DELAY)
    assert (bar.maximum(), Gui.getMainWindow().height()) == (0, 740)
