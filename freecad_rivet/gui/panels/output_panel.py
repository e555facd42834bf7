"""Asks what an output is to hold, and makes it: a file, a spreadsheet or a drawing page."""

from collections.abc import Mapping
from dataclasses import dataclass

import FreeCADGui
from FreeCAD import Document, DocumentObject

from ...api.joints import joints
from ...api.stress import stress_state
from ...core.errors import Cancelled, RivetError
from ...core.model.connection import Connection
from ...core.words import text
from ...core.words.language import mark, tr
from ...features.outputs.reporting import is_document
from ...features.outputs.stress_cache import CURRENT
from ...reports.templates import MIDDLE, wall_names
from .. import macro, palette
from ..file_choice import ask_path
from ..qt import QtCore, QtGui, QtWidgets
from .base import Panel
from .fields import Choice
from .joint_choice import JointChoice
from .widgets import grid

_SHEET, _PAGE = "sheet", "page"
_FORMS = {
    "pdf": mark("PDF file"),
    "html": mark("HTML file"),
    "csv": mark("CSV file"),
    "dxf": mark("DXF file"),
    "json": mark("JSON file"),
    _SHEET: mark("Spreadsheet in the document"),
    _PAGE: mark("TechDraw page"),
}
_FACES = {
    MIDDLE: mark("Mid-thickness"),
    "outside": mark("Outer face"),
    "inside": mark("Inner face"),
}


@dataclass(frozen=True)
class Output:
    title: str
    forms: tuple[str, ...]
    maker: str = ""  # the call that puts it in the document
    unrolls: bool = False


OUTPUTS = {
    "Report": Output(mark("Calculation report"), ("pdf", "html")),
    "RivetList": Output(mark("Rivet list"), (_SHEET, "csv"), "make_rivet_list"),
    "DrillTable": Output(mark("Drill table"), (_SHEET, "csv"), "make_drill_table", True),
    "Template": Output(mark("Drilling template"), ("dxf",), unrolls=True),
    "Drawing": Output(mark("Drawing page"), (_PAGE,), "make_drawing"),
    "Json": Output(mark("Results as JSON"), ("json",)),
}


class OutputPanel(Panel):
    draws_on_model = False

    def __init__(self, document: Document, name: str) -> None:
        super().__init__(document)
        self.name, self.output = name, OUTPUTS[name]
        self.joint = JointChoice(document, or_whole=name != "Drawing")
        self.format = Choice({form: tr(_FORMS[form]) for form in self.output.forms})
        self.plate = Choice({None: tr("All plates")})
        self.unroll = Choice({face: tr(words) for face, words in _FACES.items()})
        self.units = Choice({text.SI: tr("SI (mm, N, MPa)"), text.US: tr("US (in, lbf, ksi)")})
        self.units.load(text.unit_system())
        self.maps = QtWidgets.QCheckBox(tr("Compute the stress maps for it"))
        self.opens = QtWidgets.QCheckBox(tr("Open it afterwards"), checked=True)
        self._rows = {
            "joint": (QtWidgets.QLabel(tr("Joint")), self.joint.widget),
            "format": (QtWidgets.QLabel(tr("Make")), self.format.widget),
            "plate": (QtWidgets.QLabel(tr("Plate")), self.plate.widget),
            "unroll": (QtWidgets.QLabel(tr("Unroll shells at")), self.unroll.widget),
            "units": (QtWidgets.QLabel(tr("Units")), self.units.widget),
            "maps": (self.maps,),
            "opens": (self.opens,),
        }
        choices = grid(*self._rows.values())
        self.lay_out(tr(self.output.title), name, choices, filling=choices)
        self.first_focus = self.joint.widget
        self.joint.changed.connect(self.refresh)
        self.format.changed.connect(self.refresh)

    def _features(self) -> list[DocumentObject]:
        source = self.joint.source()
        return joints(self.document) if is_document(source) else [self.joint.feature()]

    def refresh(self) -> None:
        known: list[Connection] = []
        try:
            features = self._features()
            verdict = features[0].Verdict if features else "stale"
            self.banner.show(
                palette.of_verdict(verdict),
                tr(verdict).upper(),
                tr("Every joint is checked again before its output is made."),
            )
            if self.output.unrolls:  # nothing is recomputed for this
                known = [f.Proxy.outcome(f).connection for f in features if f.InputDigest]
        except RivetError as error:
            features = []
            self.banner.refuse(error)
        if self.name == "Template":
            self._offer_plates(known)
        flat = [one for one in known if not one.joints[0].surface.is_curved]
        wanted = {
            "plate": self.name == "Template",
            "unroll": self.output.unrolls and len(flat) < len(features),
            "units": self.format.value() not in (_SHEET, _PAGE, "json"),
            "maps": self.name == "Report" and any(stress_state(f) != CURRENT for f in features),
            "opens": self.name == "Report",
        }
        for row, shown in wanted.items():
            for widget in self._rows[row]:
                widget.setVisible(shown)

    def _offer_plates(self, known: list[Connection]) -> None:
        plates = list(dict.fromkeys(name for one in known for name in wall_names(one.joints)))
        if plates != self.plate.values[1:]:
            self.plate.replace({None: tr("All plates"), **{plate: plate for plate in plates}})

    def _options(self) -> dict[str, object]:
        form = self.format.value()
        options = {
            "table": "drill" if self.name == "DrillTable" and form == "csv" else None,
            "plate": self.plate.value(),
            "unroll": None if self.unroll.value() == MIDDLE else self.unroll.value(),
            "units": self.units.value() if self.units.touched and form != _SHEET else None,
        }
        return {name: value for name, value in options.items() if value is not None}

    def accept(self) -> bool:
        try:
            source = self.joint.source()
            if self.format.value() in (_SHEET, _PAGE):
                self._make(source, self._options())
            elif not self._write(source, self._options()):
                return False
        except RivetError as error:
            self._timer.stop()  # the work may have recomputed, and a refresh would wipe the reason
            self.refresh()
            self.banner.refuse(error)
            return False
        self.close()
        return True

    def _make(self, source: Document | DocumentObject, options: Mapping[str, object]) -> None:
        with self.working(tr(self.output.title)):
            made = macro.result_of("rivet_output", self.output.maker, source, **options)
        QtCore.QTimer.singleShot(0, lambda: _open(made))

    def _write(self, source: Document | DocumentObject, options: Mapping[str, object]) -> bool:
        form, title = self.format.value(), tr(self.output.title)
        name = f"{options.get('plate', source.Label)} - {title}"
        path = ask_path(self.document, title, name, {form: tr(_FORMS[form])})
        if path is None:
            return False
        with self.working(tr("Writing the file…")):
            if self.maps.isChecked():
                self._solve_fields()
            macro.run("export", source, path, **options)
        message = tr('Written: "{path}"', path=path)
        FreeCADGui.getMainWindow().statusBar().showMessage(message, 10_000)
        if self.name == "Report" and self.opens.isChecked():
            QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(path))
        return True

    def _solve_fields(self) -> None:
        for feature in self._features():
            if stress_state(feature) == CURRENT:
                continue
            try:
                macro.run("stress_field", feature)
            except Cancelled:
                raise
            except RivetError as error:
                raise RivetError(
                    tr(
                        '"{feature}" has no stress map. Untick the maps to go on. {reason}',
                        feature=feature.Label,
                        reason=error,
                    )
                ) from error


def _open(made: DocumentObject) -> None:
    workbench = FreeCADGui.activeWorkbench().name()
    made.ViewObject.doubleClicked()
    FreeCADGui.activateWorkbench(workbench)  # 1.0 has changed it, and taken Rivet's menu away
    if made.isDerivedFrom("TechDraw::DrawPage"):  # once its window has a size
        QtCore.QTimer.singleShot(50, lambda: FreeCADGui.runCommand("Std_ViewFitAll"))
