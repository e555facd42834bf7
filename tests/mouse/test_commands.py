"""Every command, from the menu to its result."""

import re
import time
from pathlib import Path

import pytest
from desktop import ENABLING
from desktop_models import ON_LOWER, ON_UPPER, joint, pattern, plates, select_both

FILES = {"Calculation report": "pdf", "Drilling template": "dxf", "Results as JSON": "json"}
IN_DOCUMENT = {
    "Rivet list": "Spreadsheet::Sheet",
    "Drill table": "Spreadsheet::Sheet",
    "Drawing page": "TechDraw::DrawPage",
}


def test_no_command_is_left_out_here(user):
    titles = user.ask(
        "from freecad_rivet.gui.commands import COMMANDS\n[c.title for c in COMMANDS]"
    )
    used = re.findall(r'user\.menu\("([^"]+)"', Path(__file__).read_text("utf-8"))
    assert set(titles) - {*used, *FILES, *IN_DOCUMENT} == set()


def test_every_example(user):
    for title in user.ask("list(rivet.example_names().values())"):
        user.menu("Examples", title)
        assert user.ask("doc().Label, rivet.joints()[0].Verdict") == [title, "pass"]


def test_check_joint(user):
    plates(user)
    select_both(user)
    user.menu("Check joint")
    user.click("tab('Load')")
    user.type("12,5 kN")
    user.keys("Return")
    assert user.ask("panel(), rivet.settings(doc().RivetJoint)['force']") == [None, 12_500]


def test_place_rivets_and_pick_another_design(user):
    plates(user, [])
    select_both(user)
    user.menu("Place rivets")
    user.type("20 kN")
    user.click("tab('Designs')")
    user.click("row(panel().alternatives.table.widget, 1)")
    chosen = user.ask("panel().alternatives.table.items[1].diameter")
    assert user.ask("panel().outcome.result.rivets[0].diameter") == chosen
    user.press("Free")
    assert user.ask("panel().inputs.fields['diameter'].value()") is None
    user.click("row(panel().alternatives.table.widget, 1)")
    user.press("OK")
    assert user.ask("doc().RivetPattern.DesignedDiameter.Value") == chosen


def test_rivet_seam_from_nothing_selected(user):
    plates(user, [])
    user.menu("Rivet seam")
    user.click(ON_UPPER)
    user.click(ON_LOWER)
    user.click("tab('Design')")
    user.press("Pick")
    user.click("in_view(101, 40, 10)")
    user.click("tab('Load')")
    user.type("5")
    user.until("banner().startswith('PASS')")
    user.press("OK")
    assert user.ask("doc().RivetSeam.SeamLength.Value") == pytest.approx(100)


def test_fill_holes(user):
    plates(user)
    select_both(user)
    user.menu("Fill holes")
    user.press("OK")
    assert user.ask("len(doc().RivetJoint.Shape.Solids)") == 4


def test_find_joints(user):
    plates(user)
    user.menu("Find joints")
    user.click("row(panel().list, 0)")
    assert sorted(user.ask("selected()")) == ["Lower", "Upper"]
    user.press("None")
    assert user.ask("panel().list.item(0).checkState() == QtCore.Qt.Unchecked")
    user.press("All")
    user.press("OK")
    assert user.ask("doc().RivetJoint.RivetCount") == 4


@pytest.mark.parametrize("way", ["double-click", "button"])
def test_find_joints_opens_one(user, way):
    plates(user)
    user.menu("Find joints")
    user.click("row(panel().list, 0)", times=1 + (way == "double-click"))
    if way == "button":
        user.press("Check…")
    user.until("panel_kind() == 'FeaturePanel' and len(panel().plates.rows) == 2")


@pytest.mark.parametrize("way", ["double-click", "Enter", "button"])
def test_the_joint_table_opens_one(user, way):
    joint(user)
    user.menu("Joint table")
    user.click("row(panel().table.widget, 0)", times=1 + (way == "double-click"))
    if way == "Enter":
        time.sleep(ENABLING)  # by when FreeCAD has followed the selection
        user.keys("Return")
    elif way == "button":
        user.press("Edit…")
    user.until("panel_kind() == 'FeaturePanel' and panel().feature == made")


def test_the_joint_table_recomputes(user):
    joint(user)
    user.ask("made.Force = '900 kN'")
    user.menu("Joint table")
    assert "stale: 1" in user.ask("banner()")
    user.press("Recompute")
    assert "fail: 1" in user.ask("banner()")
    user.press("Close")
    assert user.ask("panel()") is None


def test_reattach(user):
    joint(user)
    user.ask("made.Proxy = None; made.Force = '900 kN'")
    user.menu("Reattach")
    assert user.ask("made.Verdict") == "fail"


def test_stress_map(user):
    joint(user)
    user.menu("Stress map")
    user.until("'Peak hoop stress' in banner()")
    user.click("row(panel().table.widget, 0)")
    assert "MPa" in user.ask("panel().detail.toPlainText()")
    far = (
        "in_view(*((-90, 50, 10) if panel().shown_plates()[0].label == 'Upper' else (190, 50, 5)))"
    )
    user.send("mousemove", *user.ask(far))
    read = user.until("'MPa' in panel().readout.text() and panel().readout.text()")
    assert float(read.split()[0]) == pytest.approx(10e3 / (100 * 5), rel=0.05)
    user.ask("rivet.edit(made, force='5 kN') and None")
    assert "OUT OF DATE" in user.ask("banner()")
    user.press("Compute")
    user.until("'Peak hoop stress' in banner()")


@pytest.mark.parametrize("way", ["double-click", "button"])
def test_study(user, way):
    pattern(user)
    user.menu("Study")
    user.press("Peak stress")
    user.click("at(panel().values)")
    user.keys("ctrl+a")
    user.type("8; 12")
    user.keys("Return") if way == "button" else user.press("Run")
    user.click("row(panel().table.widget, 1)", times=1 + (way == "double-click"))
    if way == "button":
        user.press("Apply")
    assert user.ask("panel(), made.DesignedDiameter.Value") == [None, 12]


def test_bolts_welds_and_punching(user):
    joint(user)
    user.menu("Bolts, welds and punching")
    user.click("at(panel().calculation.widget)")
    user.click("choice(panel().calculation.widget, 'Force to shear a plate')")
    for words in ("100", "5", "300"):
        user.keys("Tab")
        user.type(words)
    assert user.ask("panel().answer.toPlainText()") == "150 kN"  # 100 × 5 × 300
    user.press("To console")


@pytest.mark.parametrize("title", FILES)
def test_an_output_to_a_file(user, tmp_path, title):
    joint(user)
    user.menu(title)
    if title == "Calculation report":
        user.press("Open it afterwards")
    user.press("OK")
    user.until("dialog()")
    user.type(str(path := tmp_path / f"lap.{FILES[title]}"))
    user.keys("Return")
    user.until("panel() is None")
    assert path.stat().st_size > 1000


@pytest.mark.parametrize("title", IN_DOCUMENT)
def test_an_output_in_the_document(user, title):
    joint(user)
    user.menu(title)
    user.press("OK")
    user.until(f"doc().findObjects({IN_DOCUMENT[title]!r}) and panel() is None")
    user.until("not hasattr(Gui.ActiveDocument.ActiveView, 'getCameraNode')")
