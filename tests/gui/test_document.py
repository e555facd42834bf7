"""Start-up, macros, saved documents, and the commands that look at a whole document."""

import cProfile
import os
import subprocess
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from dialogs import recording
from models import add, drill, lap, slab
from screen import double_click, press, run, settle, type_in, wait_for

import freecad_rivet as rivet
from freecad_rivet.gui import commands, icons, macro, progress, workbench
from freecad_rivet.gui.panels.base import Panel
from freecad_rivet.gui.qt import Qt, QtCore, QtWidgets

ROOT = Path(__file__).resolve().parents[2]
HOLES = [(50, 30), (50, 70)]


def lifted(z):
    return App.Placement(App.Vector(0, 0, z), App.Rotation())


def in_freecadcmd(script, folder):
    prelude = f"import sys, FreeCAD as App\nsys.path.append({str(ROOT / 'tests/support')!r})\n"
    (folder / "script.py").write_text(prelude + script, encoding="utf-8")
    command = ["freecadcmd", str(folder / "script.py")]
    return subprocess.run(command, capture_output=True, text=True, timeout=60, check=True).stdout


def test_registering_twice_is_harmless_and_every_icon_draws():
    first = Gui.getWorkbench("RivetWorkbench")
    workbench.register()
    assert Gui.getWorkbench("RivetWorkbench") is first
    assert set(commands.MENU) - {"Separator"} <= set(Gui.listCommands())
    named = [icons.icon_path(command.name) for command in commands.COMMANDS]
    for path in [*named, *icons.FOLDER.iterdir()]:
        assert not icons.icon_at(str(path)).pixmap(16).isNull(), path


def test_start_up_imports_nothing_heavy(tmp_path):
    script = tmp_path / "start.py"
    script.write_text(
        "import os, sys, FreeCADGui\n"
        "found = 'RivetWorkbench' in FreeCADGui.listWorkbenches()\n"
        "core = {name for name in sys.modules if name.startswith('freecad_rivet.core.')}\n"
        "light = {'freecad_rivet.core.words', 'freecad_rivet.core.words.language'}\n"
        "heavy = {'numpy', 'scipy'} & set(sys.modules) | core - light\n"
        "os.write(1, f'{found} {sorted(heavy)}'.encode())\n"
        "os._exit(0)\n"
    )
    home = tmp_path / "home"
    (home / "Mod").mkdir(parents=True)
    (home / "Mod" / "Rivet").symlink_to(ROOT)
    (home / "user.cfg").write_text((ROOT / "scripts" / "profile.cfg").read_text())
    environment = {**os.environ, "FREECAD_USER_HOME": str(home)}
    done = subprocess.run(["freecad", script], env=environment, capture_output=True, timeout=60)
    assert done.stdout.decode().endswith("True []")


def test_a_recorded_macro_replays_by_itself_without_the_gui(doc, tmp_path):
    plates = lap(doc)
    plates[0].Label = 'it\'s "odd" \\ {x} ç'
    doc.saveAs(str(tmp_path / "before.FCStd"))
    with recording(tmp_path / "made.FCMacro"):
        run("PlaceRivets", *plates, force="12,5")
        press("Ok")
        type_in(double_click(doc.RivetPattern), moment="50 N·m", diameter='3/8"')
        press("Ok")
    output = in_freecadcmd(
        f"doc = App.openDocument({doc.FileName!r})\n"
        f"exec(open({str(tmp_path / 'made.FCMacro')!r}, encoding='utf-8').read(), {{}})\n"
        "print(f'margin {doc.RivetPattern.Margin:.9f} of {doc.RivetPattern.Diameter.Value:.4f}')",
        tmp_path,
    )
    assert f"margin {doc.RivetPattern.Margin:.9f} of 9.5250" in output


@pytest.mark.parametrize("typed", ["'); raise SystemExit #", 'a"\n\\', "{0}", "\0µ"])
def test_text_stays_text_in_a_macro(typed):
    value = {typed: [(typed,), 1.5, None]}
    assert eval(macro.literal(value), {}) == value


def test_a_document_saved_without_the_gui_opens_with_the_right_things_in_sight(tmp_path):
    path = str(tmp_path / "headless.FCStd")
    in_freecadcmd(
        "import freecad_rivet as rivet, models\n"
        "doc = App.newDocument()\n"
        "rivet.make_pattern(models.parametric_lap(doc, [(-200, 50)]), force='10 kN')\n"
        "part = doc.addObject('App::Part', 'Part')\n"
        "part.addObject(models.add(doc, 'Inner', models.slab(0, 9, 0, 9, 50, 9)))\n"
        "doc.addObject('App::Link', 'Link').LinkedObject = doc.Inner\n"
        f"doc.recompute()\ndoc.saveAs({path!r})\n",
        tmp_path,
    )
    document = App.openDocument(path)
    shown = {obj.Name for obj in document.Objects if obj.ViewObject.isVisible()}
    assert shown == {"RivetPattern", "DrilledPlate", "DrilledPlate001", "Part", "Inner", "Link"}
    annotation = document.RivetPattern.ViewObject.Proxy.annotation
    assert annotation.root.whichChild.getValue() == 0
    assert any(words.startswith("PASS") for words in annotation.words)
    assert document.RivetPattern.ViewObject.DisplayMode == "Shaded"


def test_a_document_saved_in_the_gui_reopens_as_it_was(doc, tmp_path):
    pattern = rivet.make_pattern(lap(doc), force="10 kN")
    doc.DrilledPlate.ViewObject.ShapeColor = (0.0, 1.0, 0.0)
    doc.DrilledPlate001.Visibility = pattern.ViewObject.ShowLabels = False
    count, path = pattern.RivetCount, str(tmp_path / "saved.FCStd")
    doc.saveAs(path)
    App.closeDocument(doc.Name)
    document = App.openDocument(path)
    settle(0.1)
    shown = {obj.Name for obj in document.Objects if obj.ViewObject.isVisible()}
    assert shown == {"RivetPattern", "DrilledPlate"}
    assert document.DrilledPlate.ViewObject.ShapeColor[:3] == (0, 1, 0)
    annotation = document.RivetPattern.ViewObject.Proxy.annotation
    assert (len(annotation.colours), annotation.words) == (count, [])
    assert annotation.root.whichChild.getValue() == 0
    assert "Error" not in in_freecadcmd(f"App.openDocument({path!r})", tmp_path)


def test_reattach(doc):
    joint = rivet.make_joint(lap(doc, HOLES), force=1000)
    joint.Proxy = joint.ViewObject.Proxy = None
    run("Reattach")
    joint.Force = "900 kN"
    doc.recompute()
    assert any(words.startswith("FAIL") for words in joint.ViewObject.Proxy.annotation.words)


def test_find_joints_lists_highlights_and_makes_the_ticked(doc):
    for z in (0, 100, 200):
        lap(doc, HOLES, lifted(z))
    for name, z in (("Clash", 300), ("Other", 302)):
        add(doc, name, drill(slab(0, 100, 0, 100, z, 5), HOLES, 10))
    panel = run("FindJoints")
    assert panel.list.count() == 3
    assert "Clash" in panel.skipped.toPlainText()
    panel.list.setCurrentRow(1)
    assert {obj.Label for obj in Gui.Selection.getSelection()} == set(panel.found[1].labels)
    assert panel.overlay.marks.getNumChildren()
    panel.list.item(1).setCheckState(Qt.Unchecked)
    press("Ok")
    assert (len(rivet.joints(doc)), doc.UndoCount) == (2, 1)
    assert doc.RivetJoint.Label == "Upper + Lower"
    panel = run("FindJoints")
    assert [panel.list.item(k).checkState() == Qt.Checked for k in range(3)] == [False, True, False]
    panel.list.setCurrentRow(1)
    panel.open_picked()
    settle()
    assert len(Panel.active.outcome.result.rivets) == 2


def test_find_joints_says_which_need_input(doc):
    for k in range(4):
        add(doc, f"Leaf{k}", drill(slab(0, 100, 0, 100, 5 * k, 5), HOLES, 10))
    panel = run("FindJoints")
    press("Ok")
    assert "loaded" in panel.banner.detail.text()
    assert not rivet.joints(doc)


def test_the_table_has_the_worst_first_and_follows_the_document(doc):
    made = [
        rivet.make_joint(lap(doc, HOLES, lifted(100 * k)), force=force)
        for k, force in enumerate(("1 kN", "900 kN", None))
    ]
    panel = run("JointTable")
    assert [entry.verdict for entry in panel.table.items] == ["fail", "incomplete", "pass"]
    made[0].Force = "2000 kN"
    wait_for(panel)
    assert [entry.verdict for entry in panel.table.items] == ["fail", "stale", "incomplete"]
    panel.recompute.click()
    wait_for(panel)
    panel.table.widget.selectRow(0)
    assert panel.overlay.marks.getNumChildren()
    panel.edit_picked()
    settle()
    assert Panel.active.feature == made[0]


def test_find_joints_reads_each_joint_once_to_try_it_and_to_make_it(doc):
    for k in range(2):
        lap(doc, HOLES, lifted(100 * k))
    panel, profile = run("FindJoints"), cProfile.Profile()
    assert profile.runcall(panel.accept)
    reads = [e for e in profile.getstats() if getattr(e.code, "co_name", "") == "read_assembly"]
    assert [entry.callcount for entry in reads] == [2]


def test_stopping_find_joints_halfway_makes_and_records_none(doc, tmp_path, monkeypatch):
    def stop():
        if rivet.joints(doc) and (box := QtWidgets.QApplication.activeModalWidget()):
            box.cancel()

    for k in range(3):
        lap(doc, HOLES, lifted(100 * k))
    panel = run("FindJoints")
    monkeypatch.setattr(progress, "PATIENCE", 0)
    timer = QtCore.QTimer()
    timer.timeout.connect(stop)
    with recording(tmp_path / "nothing.FCMacro"):
        timer.start(0)
        assert not panel.accept()
        timer.stop()
    assert not rivet.joints(doc)
    assert "rivet." not in (tmp_path / "nothing.FCMacro").read_text(encoding="utf-8")
