"""Where keys go, and what a panel does to bring its work into sight."""

import FreeCADGui as Gui
import pytest
from models import lap
from screen import click_on, double_click, hit, press, run, settle, type_in, wait_for

import freecad_rivet as rivet
from freecad_rivet.gui.panels.base import Panel
from freecad_rivet.gui.qt import Qt, QtWidgets

HOLES = [(30, 30), (30, 70), (70, 30), (70, 70)]


@pytest.fixture
def joint(doc):
    return rivet.make_joint(lap(doc, HOLES), force="1 kN")


def click_tab(panel, index):
    panel.pages.tabBarClicked.emit(index)
    panel.pages.setCurrentIndex(index)
    settle()


def test_the_load_of_a_new_pattern_can_be_typed_at_once(doc):
    panel = run("PlaceRivets", *lap(doc))
    hit(*"12 kN")
    wait_for(panel)
    assert panel.outcome.options.force == 12_000


def test_typing_on_the_load_page_replaces_the_force(joint):
    click_tab(double_click(joint), 1)
    hit(*"2 kN", Qt.Key_Return)
    assert (Panel.active, rivet.settings(joint)["force"]) == (None, 2000)


def test_enter_after_tab_starts_the_next_case_at_its_name(joint):
    panel = double_click(joint)
    panel.load.kind.enter("load_cases")
    click_tab(panel, 1)
    hit(*"Dead", Qt.Key_Tab, "4", Qt.Key_Return, *"Wind", Qt.Key_Tab, "8", Qt.Key_Return)
    wait_for(panel)
    cases = panel.outcome.options.load_cases
    assert [(case.name, case.force) for case in cases] == [("Dead", 4000), ("Wind", 8000)]
    hit(*[Qt.Key_Tab] * 3)
    assert Gui.getMainWindow().focusWidget() is not panel.load.cases.view


def test_a_pick_button_says_what_to_click_and_escape_lets_go_of_it(joint):
    panel = double_click(joint)
    click_tab(panel, 1)
    hint = panel.inputs.picker.hint
    panel.load.pick_point.click()
    assert (hint.isVisible(), "vertex" in hint.text()) == (True, True)
    hit(Qt.Key_Escape)
    assert (Panel.active, panel.load.pick_point.isChecked(), hint.isVisible()) == (
        panel,
        False,
        False,
    )
    hit(Qt.Key_Escape)
    settle(0.1)
    assert Panel.active is None


def test_enter_opens_the_joint_that_is_picked_in_the_table(joint):
    run("JointTable").table.widget.selectRow(0)
    hit(Qt.Key_Return)
    assert Panel.active.feature == joint


def test_a_seam_asks_for_its_plates_before_its_path(doc):
    panel = run("Seam")
    for plate, asked in zip(lap(doc), ("next plate", "edge, wire or sketch"), strict=True):
        click_on(plate)
        wait_for(panel)
        assert asked in panel.banner.detail.text()


def test_the_results_can_have_the_whole_panel(joint):
    panel = double_click(joint)
    results, before = panel.results, panel.results.widget.height()
    results.enlarge.click()
    settle()
    assert results.widget.height() > before + 60
    assert (results.working.isVisible(), panel.plates.widget.isVisible()) == (True, False)
    type_in(panel, force="2")
    click_tab(panel, 0)
    assert (results.widget.height(), panel.plates.widget.isVisible()) == (before, True)


def test_the_banner_gives_the_size_of_the_rivets_and_counts_warnings(joint):
    panel = double_click(joint)
    result, said = panel.outcome.result, " ".join(panel.banner.detail.text().split())
    assert f"Rivets: 4 × {result.rivets[0].diameter:g} mm." in said
    assert f"Warnings: {sum(f.severity == 'warning' for f in result.findings)}." in said


def test_a_panel_that_draws_on_the_model_brings_it_in_front_of_a_sheet(doc, joint):
    run("RivetList")
    press("Ok")
    settle(0.1)
    double_click(joint)
    assert hasattr(Gui.ActiveDocument.ActiveView, "getCameraNode")
    assert len(Gui.ActiveDocument.mdiViewsOfType("Gui::View3DInventor")) == 1
    assert QtWidgets.QApplication.overrideCursor() is None


def test_only_shells_are_asked_where_to_unroll(doc, joint):
    for feature, asked in ((joint, False), (rivet.make_example("boiler_seam", doc), True)):
        assert run("Template", feature).unroll.widget.isVisible() == asked
        press("Cancel")


def test_the_banner_gives_a_running_load_in_the_unit_of_its_capacity(doc):
    panel = double_click(rivet.make_joint(lap(doc, HOLES), line_load="50 N/mm"))
    assert panel.banner.detail.text().startswith("Load 50 N/mm (")
