"""The stress map of a joint, with its holes and notes. It is solved only when the user asks."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import FreeCADGui
import numpy as np
import Part
from FreeCAD import Document, DocumentObject

from ...api.stress import last_stress_field, stress_state
from ...core.errors import RivetError
from ...core.geometry.arrays import Floats
from ...core.stress.results import QUANTITIES, HoleStress, PlateField, StressField, hole_line
from ...core.stress.viewing import first_seen
from ...core.words import text
from ...core.words.language import tr
from ...features.outputs.stress_cache import CURRENT, kept_field
from ...reports.wording import with_unit
from .. import macro
from ..qt import QtWidgets
from ..scene.nodes import spokes
from ..scene.stress_map import StressMap
from .base import Panel
from .events import on_enter
from .fields import Choice
from .joint_choice import JointChoice
from .table import Table
from .typed import typed_unit
from .widgets import beside, button, grid, note, stacked, tabs, text_box

_PLATE_COLUMN = 5
_MOST_EDGES = 1500  # of a solid whose outline is drawn


class StressPanel(Panel):
    buttons = QtWidgets.QDialogButtonBox.Close

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.map, self.joint = StressMap(document), JointChoice(document)
        self.field: StressField | None = None
        self._current, self._asked, self._busy = False, True, False
        self._outlines: list[Floats] = []
        self.plate = Choice({0: tr("All plates")}, tr("One plate shows even where others cover it"))
        self.quantity = Choice({name: tr(title) for name, title in QUANTITIES.items()})
        self.fineness = Choice(
            {1: tr("Normal"), 2: tr("Fine"), 0.5: tr("Coarse")}, tr("Fine halves every element")
        )
        self.compute_button = button(tr("Compute"), tr("Solve the joint as it now is"), self.ask)
        self.readout = note()
        self.table = Table(_headings(), _cells, self._pick, wide=_PLATE_COLUMN)
        self.detail = text_box(4, tr("Click a hole to see it, and its nominal stress."))
        self.notes, self.pages = text_box(), tabs()
        self.pages.addTab(stacked(self.table.widget, self.detail), tr("Holes"))
        self.pages.addTab(self.notes, tr("Notes"))
        choices = grid(
            (tr("Joint"), self.joint.widget),
            (tr("Plate"), self.plate.widget),
            (tr("Quantity"), self.quantity.widget),
            (tr("Mesh"), beside(self.fineness.widget, self.compute_button)),
        )
        widgets = (choices, self.readout, self.pages)
        self.lay_out(tr("Stress map"), "StressMap", *widgets, filling=self.pages)
        self.first_focus = self.plate.widget
        on_enter(self.form, self.ask)
        for field in (self.joint, self.fineness):
            field.changed.connect(self.ask)
        for field in (self.plate, self.quantity):
            field.changed.connect(self._draw)
        self._callbacks = [
            (view, view.addEventCallback("SoLocation2Event", self._follower(view)))
            for view in self.map.views
        ]

    def ask(self) -> None:
        self._asked = True
        self._timer.start(0)

    def refresh(self) -> None:
        """After an edit this only marks the map as out of date."""
        if self._busy:
            return
        asked, self._asked = self._asked, False
        feature, refusal = None, None
        try:
            feature = self.joint.feature()
            if asked:
                self._solve(feature)
        except RivetError as error:
            refusal = error
        except Exception as error:  # a fault of ours must not leave "Working…" standing
            self.banner.refuse(error)
            raise
        if Panel.active is not self:
            return
        field = last_stress_field(feature) if feature else None
        current = bool(field and feature and stress_state(feature) == CURRENT)
        if field is not self.field or current != self._current:
            self._take(feature, field, current)
        if refusal:
            self.banner.refuse(refusal)
        elif field and current:
            title = tr("Peak hoop stress {stress}", stress=text.stress(field.peak))
            error_line = tr(
                "Estimated error of the mesh: {percent:.1f} %.", percent=100 * field.error
            )
            self.banner.show("ink", title, f"{_place(field.worst)}\n{error_line}")
        else:
            advice = tr("The joint has changed. Compute the map again.")
            self.banner.show("stale", tr("OUT OF DATE"), advice)

    def _solve(self, feature: DocumentObject) -> None:
        fineness = self.fineness.value()
        options = {} if fineness == 1 else {"fineness": fineness}
        self._busy = True
        try:
            with self.working(tr("Solving the plates…")):
                macro.run("stress_field", feature, **options)
        finally:
            self._busy = False

    def _take(
        self, feature: DocumentObject | None, field: StressField | None, current: bool
    ) -> None:
        before = [plate.label for plate in self.field.plates] if self.field else []
        self.field, self._current = field, current
        self._outlines = _outlines_of(kept_field(feature).solids) if feature and field else []
        labels = [plate.label for plate in field.plates] if field else []
        if labels != before:
            worst = labels.index(field.worst.plate) + 1 if field else 0
            self.plate.replace(dict(enumerate([tr("All plates"), *labels])), worst)
        self.notes.setPlainText("\n".join(f"• {line}" for line in field.notes) if field else "")
        self.pages.setEnabled(current)
        self._draw()

    def shown_plates(self) -> list[PlateField]:
        number, plates = self.plate.widget.currentIndex(), self.field.plates if self.field else []
        return plates[number - 1 : number] if number > 0 else plates

    def _draw(self) -> None:
        plates = self.shown_plates()
        labels = {plate.label for plate in plates}
        holes = self.field.holes if self.field and self._current else []
        self.table.show(sorted((h for h in holes if h.plate in labels), key=lambda h: -h.peak))
        self.table.widget.setColumnHidden(_PLATE_COLUMN, len(plates) < 2)
        self.table.widget.horizontalHeader().setStretchLastSection(len(plates) < 2)
        self.detail.clear()
        if plates:
            self.map.draw(plates, self.quantity.value(), self._outlines, self._current)
        else:
            self.map.clear()
        self._read_out(None)

    def _pick(self, holes: list[HoleStress]) -> None:
        self.map.highlight()
        for hole in holes if self.field else ():
            surface, centre = self.shown_plates()[0].surface, np.array(hole.position)
            normal = surface.axes_at(surface.to_local(centre)[:2])[2]
            ring = centre + hole.diameter * spokes(normal[None], np.linspace(0, 2 * np.pi, 33))[0]
            self.map.highlight([ring], [(hole.peak_position, text.stress(hole.peak))])
            self.detail.setPlainText(hole_line(hole))

    def _follower(self, view: "FreeCADGui.View3DInventorPy") -> Callable[[dict[str, Any]], None]:
        def follow(event: dict[str, Any]) -> None:
            eye, direction = _line_of_sight(view, *event["Position"])
            plates = self.shown_plates() if self._current else []
            self._read_out(first_seen(plates, eye, direction, self.quantity.value()))

        return follow

    def _read_out(self, seen: tuple[PlateField, Floats, float] | None) -> None:
        if seen is None:
            self.map.read_out(None)
            self.readout.setText(tr("Point at a plate to read its stress.") * self._current)
            return
        plate, point, value = seen
        self.map.read_out(point, text.stress(value))
        self.readout.setText(
            tr(
                '{stress} in "{plate}" at {place}',
                stress=text.stress(value),
                plate=plate.label,
                place=text.point(np.round(point, 1)),
            )
        )

    def release(self) -> None:
        super().release()
        self.map.remove()
        for view, callback in self._callbacks:
            with suppress(RuntimeError, ReferenceError):  # closed since
                view.removeEventCallback("SoLocation2Event", callback)


def _line_of_sight(view: "FreeCADGui.View3DInventorPy", x: int, y: int) -> tuple[Floats, Floats]:
    point = np.array(tuple(view.getPoint(x, y)))
    if view.getCameraType() == "Perspective":
        eye = np.array(view.getCameraNode().position.getValue().getValue())
        return eye, (point - eye) / np.linalg.norm(point - eye)
    direction = np.array(tuple(view.getViewDirection()))
    return point - 1e5 * direction, direction


def _outlines_of(solids: list[Part.Shape]) -> list[Floats]:
    """What the map leaves out stays in sight as dashes: other plates, legs and flanges."""
    few = [solid for solid in solids if solid.countElement("Edge") <= _MOST_EDGES]
    return [
        np.array([tuple(point) for point in edge.discretize(25)])
        for solid, least in ((solid, solid.BoundBox.DiagonalLength / 4) for solid in few)
        for edge in solid.Edges
        if edge.Length > (least if edge.isClosed() else 1e-6)  # no holes
    ]


def _headings() -> list[str]:
    force = typed_unit("force").symbol
    return [
        tr("Rivet"),
        with_unit(tr("Peak"), "stress").replace(" ", "\n", 1),
        tr("Factor"),
        f"{tr('Bearing')}\n({force})",
        f"{tr('Bypass')}\n({force})",
        tr("Plate"),
    ]


def _cells(hole: HoleStress) -> list[str]:
    force = typed_unit("force").size
    return [
        tr("open") if hole.rivet is None else str(hole.rivet),
        text.number(hole.peak / text.unit("stress").size, 4),
        "" if hole.factor is None else f"{hole.factor:.2f}",
        *(text.number(round(load / force, 3), 3) for load in (hole.bearing, hole.bypass)),
        hole.plate,
    ]


def _place(hole: HoleStress) -> str:
    if hole.rivet is None:
        return tr('At an open hole in "{plate}".', plate=hole.plate)
    return tr('At rivet {id} in "{plate}".', id=hole.rivet, plate=hole.plate)
