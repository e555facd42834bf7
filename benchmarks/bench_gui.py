"""A new load on 1,000 rivets with its redraw, and showing plates of 1,000 holes."""

import itertools
from collections.abc import Iterator
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
import Part
from FreeCAD import Vector
from pivy import coin
from workloads import HOLE, PITCH, THICKNESS, Row, grid, in_document, lap_shapes, seconds

import freecad_rivet as rivet
from freecad_rivet.gui.qt import QtWidgets

ROWS, ACROSS = 4, 250


def redraw() -> None:
    Gui.ActiveDocument.ActiveView.redraw()
    for _ in range(2):
        QtWidgets.QApplication.processEvents()


def show_all() -> None:
    view = Gui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    view.viewTop()
    view.fitAll()
    redraw()


class Fastener:
    """As in the Fasteners workbench: it copies a cached solid, and sits on an edge of the plate."""

    def __init__(self, obj: Any, solid: Any, plate: Any, edge: str) -> None:
        self.solid = solid
        obj.addProperty("App::PropertyLinkSub", "BaseObject")
        obj.BaseObject, obj.Proxy, obj.ViewObject.Proxy = (plate, [edge]), self, 0

    def execute(self, obj: Any) -> None:
        plate, names = obj.BaseObject
        obj.Shape = self.solid
        obj.Placement = App.Placement(
            plate.Shape.getElement(names[0]).Curve.Location, App.Rotation()
        )


def separate_fasteners_seconds() -> float:
    plate = in_document(lap_shapes(ROWS, ACROSS, grid(ROWS, ACROSS)))[0]
    document = plate.Document
    head = Part.makeSphere(4, Vector(), Vector(0, 0, 1), 0, 90)
    solid = head.fuse(Part.makeCylinder(2.5, 8, Vector(0, 0, -8))).removeSplitter()
    fasteners = []
    for number, edge in enumerate(plate.Shape.Edges, 1):
        if edge.isClosed() and edge.Curve.Location.z > 1.5 * THICKNESS:
            fasteners.append(document.addObject("Part::FeaturePython", "Fastener"))
            Fastener(fasteners[-1], solid, plate, f"Edge{number}")
    assert len(fasteners) == ROWS * ACROSS
    document.recompute()
    show_all()

    def again() -> None:  # the plate itself is spared, which favours the baseline
        for fastener in fasteners:
            fastener.touch()
        document.recompute()
        redraw()

    return seconds(again, tries=2)


def _work_done(feature: Any) -> list[Any]:
    """What has been read, and each shape and mesh, by identity."""
    pieces = feature.Proxy.evaluator.last.pieces  # reading the plates again makes a new list
    done: list[Any] = [id(pieces), pieces]
    for obj in feature.Document.Objects:
        search = coin.SoSearchAction()
        search.setType(coin.SoCoordinate3.getClassTypeId())
        search.setSearchingAll(True)
        search.apply(obj.ViewObject.RootNode)
        done += [obj.Shape.hashCode(), search.getPath().getTail().getNodeId()]
    return done


def new_load_seconds(feature: Any) -> float:
    show_all()
    before, margins, forces = _work_done(feature), [], itertools.count(101)

    def change() -> None:
        feature.Force = f"{next(forces)} kN"
        feature.Document.recompute()
        redraw()
        margins.append(feature.Margin)

    taken = seconds(change, tries=5)
    assert feature.RivetCount == ROWS * ACROSS
    assert all(later < earlier for earlier, later in itertools.pairwise(margins))
    assert f"{next(forces) - 1} kN" in feature.ViewObject.Proxy.annotation.words
    assert _work_done(feature) == before, "something was read, drilled or meshed again"
    return taken


def make_seam() -> Any:
    middle = ROWS * PITCH / 2
    return rivet.make_seam(
        in_document(lap_shapes(ROWS, ACROSS)),
        [(middle, 0, THICKNESS), (middle, ACROSS * PITCH, THICKNESS)],
        pitch=PITCH,
        rows=ROWS,
        row_spacing=PITCH,
        edge_distance=PITCH / 2,
        diameter=5,
        hole=HOLE,
        force="100 kN",
    )


def showing_seconds(plates: list[Any], shapes: list[Any]) -> float:
    def show(fresh: list[Any]) -> None:
        for plate, shape in zip(plates, fresh, strict=True):
            plate.Shape = shape
        redraw()

    return seconds(show, lambda: [shape.copy() for shape in shapes], tries=2)  # without meshes


def run() -> Iterator[Row]:
    Gui.getMainWindow().setGeometry(0, 0, 1366, 740)
    baseline = separate_fasteners_seconds()
    work, target = (
        "New load on 1,000 rivets, redrawn: {} (s)",
        "50 times faster than separate objects",
    )
    plates = in_document(lap_shapes(ROWS, ACROSS, grid(ROWS, ACROSS)))
    show_all()
    yield (
        "One frame of those plates alone (s)",
        seconds(redraw, tries=5),
        baseline,
        "none: the floor",
    )
    joint = rivet.make_joint(plates, force="100 kN", diameter=5)
    yield work.format("a joint"), new_load_seconds(joint), baseline, target
    seam = make_seam()
    yield work.format("a seam"), new_load_seconds(seam), baseline, target
    copies = rivet.drilled_plates(seam)
    shapes = [copy.Shape for copy in copies]
    tuned = showing_seconds(copies, shapes)
    plates = in_document(lap_shapes(ROWS, ACROSS))
    show_all()
    untuned = showing_seconds(plates, shapes)
    yield "Showing two drilled plates of 1,000 holes (s)", tuned, untuned, "faster than untuned"
