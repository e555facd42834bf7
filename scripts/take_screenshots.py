"""The scenes of docs/images. pytest runs them, for its fixtures and its report of a failure."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from models import add, drill, prism, slab, splice
from scenes import stress_map_scene
from screen import (
    arrange_window,
    double_click,
    look,
    run,
    settle,
    type_in,
    type_into_cell,
    wait_for,
    window_picture,
)

import freecad_rivet as rivet
from freecad_rivet.gui.panels.case_table import COLUMNS
from freecad_rivet.gui.qt import QtWidgets
from freecad_rivet.gui.selection import Pick

IMAGES = Path(__file__).resolve().parents[1] / "docs" / "images"
STEEL = {"tension": "160", "shear": "110", "bearing": "350"}
PALE, BLUISH = (0.93, 0.94, 0.96), (0.72, 0.8, 0.9)


@pytest.fixture
def doc() -> Iterator[Any]:
    view = App.ParamGet("User parameter:BaseApp/Preferences/View")
    view.SetUnsigned("BackgroundColor2", 0xD5DEE9FF)
    view.SetUnsigned("BackgroundColor3", 0xFFFFFFFF)
    view.SetInt("AntiAliasing", 3)
    view.SetBool("ShowNaviCube", False)
    Gui.activateWorkbench("RivetWorkbench")
    window = arrange_window(1344, 740)
    for bar in window.findChildren(QtWidgets.QToolBar):
        bar.setVisible(bar.objectName() in ("File", "Workbench", "Rivet"))
        window.removeToolBarBreak(bar)
    window.statusBar().hide()
    document = App.newDocument("Joint")
    yield document
    App.closeDocument(document.Name)
    settle()


def paint(plates: list[Any], *colours: tuple[float, ...]) -> None:
    for plate, colour in zip(plates, colours, strict=True):
        plate.ViewObject.ShapeColor, plate.ViewObject.LineWidth = colour, 1


def save(name: str, turn: float, tilt: float, zoom: float) -> None:
    settle(0.2)
    view = look()
    about_z, about_x = (
        App.Rotation(App.Vector(0, 0, 1), turn),
        App.Rotation(App.Vector(1, 0, 0), tilt),
    )
    view.setCameraOrientation(about_z.multiply(about_x).Q)
    view.fitAll()
    camera = view.getCameraNode()
    camera.height = camera.height.getValue() / zoom
    settle(0.5)  # for the labels to find their places
    assert window_picture().save(str(IMAGES / f"{name}.png"))


def test_annotated_splice(doc: Any) -> None:
    plates = splice(doc)
    paint(plates, PALE, PALE, BLUISH, BLUISH)
    type_in(run("CheckJoint", *plates), force="900 kN", diameter="24 mm", **STEEL)
    save("annotated-splice", -14, 40, 1.25)


def test_placing_rivets(doc: Any) -> None:
    column = add(doc, "Column", slab(0, 220, -120, 420, -8, 20))
    outline = [(0, 0), (220, 0), (520, 200), (520, 300), (0, 300)]
    bracket = add(doc, "Bracket", prism(outline, 12, 12))
    paint([bracket, column], BLUISH, PALE)
    panel = run("PlaceRivets")
    panel.plates.add([Pick(bracket), Pick(column)])
    panel.pages.setCurrentIndex(1)
    panel.load.direction.enter((0, -1, 0))
    panel.load.point.enter((470, 300, 12))
    panel.results.widget.setCurrentIndex(3)
    type_in(panel, force="30 kN", diameter="12 mm")
    save("placing-rivets", 0, 0, 1.2)


def test_broken_rules(doc: Any) -> None:
    holes = [(30, 28), (30, 50), (30, 92), (70, 12), (70, 55), (70, 92)]
    plates = [
        add(doc, "Strap", drill(slab(-110, 100, 0, 120, 6, 6), holes, 11)),
        add(doc, "Gusset", drill(slab(0, 170, -30, 150, 0, 6), holes, 11)),
    ]
    paint(plates, BLUISH, PALE)
    panel = run("CheckJoint", *plates)
    panel.pages.setCurrentIndex(1)
    panel.results.widget.setCurrentIndex(1)
    type_in(panel, force="30 kN", moment="600 N·m")
    save("broken-rules", 0, 0, 1.1)


def test_stress_map(doc: Any) -> None:
    stress_map_scene(doc)
    assert window_picture().save(str(IMAGES / "stress-map.png"))


def test_tutorial_load_cases(doc: Any) -> None:
    panel = double_click(rivet.make_example("butt_splice", doc))
    panel.pages.setCurrentIndex(1)
    panel.load.kind.enter("load_cases")
    for row, case in enumerate([("Dead", "400"), ("Traffic", "820"), ("Storm", "1000")]):
        for column, words in zip(("name", "force"), case, strict=True):
            type_into_cell(panel.load.cases.view, row, list(COLUMNS).index(column), words)
    wait_for(panel)
    save("tutorial-load-cases", -14, 40, 1.2)


@pytest.mark.parametrize(
    ("name", "turn", "tilt"), [("truss_node", -12, -22), ("cleated_beam", 0, -18)]
)
def test_connections(doc: Any, name: str, turn: float, tilt: float) -> None:
    panel = double_click(rivet.make_example(name, doc))
    panel.pages.setCurrentIndex(1)
    wait_for(panel)
    save(name.replace("_", "-"), turn, tilt, 1.05)


def test_tutorial_design(doc: Any) -> None:
    strap = add(doc, "Strap", slab(-200, 160, 0, 120, 8, 8))
    gusset = add(doc, "Gusset", slab(0, 300, -40, 160, 0, 8))
    paint([strap, gusset], BLUISH, PALE)
    panel = run("PlaceRivets", strap, gusset, force="60 kN")
    panel.results.widget.setCurrentIndex(3)
    wait_for(panel)
    save("tutorial-design", -14, 35, 1.2)
