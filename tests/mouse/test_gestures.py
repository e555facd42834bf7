"""What the hints and the docs promise of clicks and keys."""

import pytest
from desktop_models import ON_UPPER, edit, joint, pattern, plates, select_both


def test_the_toolbar_and_plates_clicked_one_after_another(user):
    plates(user)
    user.press("Check joint")
    user.click(ON_UPPER)
    if user.ask("tab('Model')"):  # 0.20 shows the tree or the panel
        user.click("tab('Model')")
    user.click("in_tree('Lower')")
    if user.ask("tab('Tasks')"):
        user.click("tab('Tasks')")
    assert user.ask("[row.source.label for row in panel().plates.rows]") == ["Upper", "Lower"]
    user.click("at(panel().plates.rows[0].remove)")
    assert user.ask("[row.source.label for row in panel().plates.rows]") == ["Lower"]


def test_the_context_menus(user):
    plates(user)
    select_both(user)
    user.click("in_tree('Lower')", button=3)
    for title in ("Rivet", "Check joint"):
        user.click(f"menu_item({title!r})")
    user.press("OK")
    user.click("in_tree('RivetJoint')")
    user.click("in_tree('RivetJoint')", button=3)
    user.click("menu_item('Edit riveted joint')")
    user.until("panel_kind() == 'FeaturePanel' and panel().feature is not None")


def test_only_the_holes_that_were_clicked(user):
    plates(user)
    user.ask("look_down(close=True)")
    user.click("in_view(25.5, 30, 10)")
    user.click("in_view(25.5, 70, 10)", holding="ctrl")
    user.click("in_tree('Lower')", holding="ctrl")
    user.menu("Check joint")
    user.press("Only these holes")
    assert user.ask("[r.position.x for r in panel().outcome.result.rivets]") == [30, 30]


def test_the_verdict_follows_the_typing_and_escape_cancels(user):
    joint(user)
    before = user.ask("state()")
    edit(user, "Load")
    user.type("1 MN")
    assert user.ask("banner()").startswith("FAIL")
    user.keys("Escape")
    assert user.until("panel() is None and state()") == before


def test_load_cases_by_tab_and_enter(user):
    joint(user)
    edit(user, "Load")
    user.click("at(panel().load.kind.widget)")
    user.click("choice(panel().load.kind.widget, 'Load cases')")
    user.click("row(panel().load.cases.view, 0)")
    for name, force in (("Dead", "4"), ("Storm", "9")):
        user.type(name)
        user.keys("Tab")
        user.type(force)
        user.keys("Return")
    user.press("OK")
    assert user.ask("made.GoverningCase, len(rivet.check(made).cases)") == ["Storm", 2]


def test_load_cases_from_a_file(user, tmp_path):
    (path := tmp_path / "loads.csv").write_text("Case,Force (kN)\nDead,4\nStorm,9\n")
    joint(user)
    edit(user, "Load")
    user.ask("panel().load.kind.enter('load_cases')")
    user.press("File…")
    user.until("dialog()")
    user.type(str(path))
    user.keys("Return")
    user.until("panel().outcome and panel().outcome.result.governing_case == 'Storm'")


def test_pick_takes_a_direction_and_a_point_and_escape_lets_go(user):
    joint(user)
    edit(user, "Load")
    user.click("at(panel().load.pick_direction)")
    user.click("in_view(101, 40, 10)")
    assert user.ask("[abs(c) for c in panel().outcome.result.load.direction]") == [0, 1, 0]
    user.click("at(panel().load.pick_point)")
    user.click(ON_UPPER)
    centre = (400 * 100 * -100 - 4 * 78.54 * 50) / (400 * 100 - 4 * 78.54)  # less four holes
    assert user.ask("panel().outcome.result.load.at[0]") == pytest.approx(centre, abs=0.01)
    user.click("at(panel().load.pick_point)")
    user.keys("Escape")
    assert user.ask("panel_kind(), panel().inputs.picker.button") == ["FeaturePanel", None]


def test_rows_of_results_show_their_formula_and_place(user):
    joint(user)
    edit(user)
    user.press("▲")
    assert not user.ask("panel().plates.widget.isVisible()")
    user.click("row(panel().results.checks.widget, 1)")
    assert user.ask(
        "panel().outcome.result.checks[1].source in panel().results.working.toPlainText()"
    )
    assert user.ask("panel().overlay.marks.getNumChildren()")
    user.click("tab('Findings')")
    user.click("row(panel().results.findings, 0)")
    assert user.ask("panel().results.findings.currentRow()") == 0
    user.click("tab('Each rivet')")
    user.click("row(panel().results.rivets.widget, 2)")
    user.press("Loose")
    user.press("OK")
    assert user.ask("made.LooseRivets") == [3]


def test_a_drilled_copy_opens_its_pattern(user):
    pattern(user)
    user.click("in_tree(made.Label)")
    user.ask("Gui.runCommand('Std_TreeExpand')")
    user.double_click("in_tree('Upper drilled')")
    user.until("panel_kind() == 'FeaturePanel' and panel().feature == made")
