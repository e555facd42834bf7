"""The field for load cases: typed into a table, read from a file, or linked to a spreadsheet."""

from collections.abc import Sequence
from typing import Any

from FreeCAD import Document, DocumentObject

from ...cad.sources import is_object
from ...core.errors import RivetError
from ...core.loads.case_tables import cases_in_file, cases_in_list
from ...core.model.options import LoadCase
from ...core.words.language import mark, tr
from ...features.evaluating.outcome import Outcome
from ..catalogue import ask_for_table
from ..qt import QtWidgets
from .case_table import MARGIN, CaseModel, CaseView, Row, row_of
from .fields import Choice, Field
from .widgets import beside, button, note, stacked

_GROUPS = {
    mark("Force"): ("force",),
    "Fx, Fy, Fz": ("fx", "fy", "fz"),
    mark("Moment"): ("moment",),
    "Mx, My, Mz": ("mx", "my", "mz"),
    mark("Point: x, y, z"): ("x", "y", "z"),
    mark("Load per length"): ("line_load",),
    mark("Pressure"): ("pressure",),
    mark("Shear force"): ("shear_force",),
}


class Cases(Field):
    def __init__(self, document: Document, loads: tuple[str, ...] = ()) -> None:
        super().__init__()
        self.document = document
        self.model = CaseModel(self._announce)
        self.loads = loads
        self.model.name_loads(loads)
        self.view, self.message = CaseView(self.model), note()
        sheets = {sheet.Name: sheet.Label for sheet in document.findObjects("Spreadsheet::Sheet")}
        about = tr("A spreadsheet stays linked: the joint follows its cells.")
        self.source = Choice({None: tr("Typed here"), **sheets}, about)
        self.source.changed.connect(self._change_source)
        self._menu = QtWidgets.QMenu()
        self.columns = {keys: self._menu.addAction(tr(words)) for words, keys in _GROUPS.items()}
        for keys, action in self.columns.items():
            action.setCheckable(True)
            action.setChecked(keys in (("force",), ("moment",)))
            action.triggered.connect(lambda *_: self._show_columns())
        columns = button(tr("Columns"), tr("Choose the loads that the cases have"))
        columns.setMenu(self._menu)
        columns.setPopupMode(QtWidgets.QToolButton.InstantPopup)
        self.remove = button("×", tr("Remove the picked cases"), self._remove_picked)
        read = button(tr("File…"), tr("Replace the cases by those of a file"), self._ask_for_file)
        tools = beside(self.source.widget, read, columns, self.remove)
        self.widget = stacked(tools, self.view, self.message)
        self.message.hide()

    def enter(self, value: Any) -> None:
        self.source.enter(value.Name if is_object(value) else None)
        if not is_object(value):
            self._fill(cases_in_list(value or [], self.loads))
        self._announce()

    def name_loads(self, loads: tuple[str, ...]) -> None:
        if loads != self.loads:
            self.loads = loads
            self.model.name_loads(loads)
            self._show_columns()

    def _read(self) -> DocumentObject | list[Row] | None:
        name = self.source.value()
        return self.document.getObject(name) if name else self.model.cases() or None

    def show_expression(self, expression: str) -> None:
        return None

    def _fill(self, cases: Sequence[LoadCase]) -> None:
        self.model.fill(
            [row_of(case, self.loads) for case in cases], editable=not self.source.value()
        )
        self.remove.setEnabled(self.model.editable)
        self.message.hide()
        if cases:
            for action in self.columns.values():
                action.setChecked(False)
        self._show_columns()

    def _show_columns(self) -> None:
        """A column that holds a load cannot be hidden."""
        used, shown = {key for row in self.model.rows for key in row}, {"name", MARGIN}
        for keys, action in self.columns.items():
            action.setChecked(action.isChecked() or not used.isdisjoint(keys))
            shown.update(keys if action.isChecked() else ())
        if self.loads:  # their own columns stand for the usual ones
            shown = {"name", MARGIN, *self.loads, *used}
            shown |= {f"{name} M" for name in self.loads if self.columns[("moment",)].isChecked()}
        for column, key in enumerate(self.model.keys):
            self.view.setColumnHidden(column, key not in shown)
        self.view.fit_columns()

    def _change_source(self) -> None:
        """Unlinking a spreadsheet keeps a copy of its cases to edit."""
        self.model.fill([row for row in self.model.rows if row], not self.source.value())
        self.remove.setEnabled(self.model.editable)
        self._announce()

    def _remove_picked(self) -> None:
        picked = {index.row() for index in self.view.selectedIndexes()}
        self.model.fill([r for k, r in enumerate(self.model.rows) if r and k not in picked], True)
        self._announce()

    def _ask_for_file(self) -> None:
        if path := ask_for_table(self.widget, tr("Read load cases")):
            self.read_file(path)

    def read_file(self, path: str) -> None:
        try:
            self.enter(list(cases_in_file(path, self.loads)))
        except RivetError as error:
            self.message.setText(str(error))
            self.message.show()
            self._announce()

    def show_outcome(self, outcome: Outcome | None) -> None:
        cases = outcome.options.load_cases if outcome else ()
        if self.source.value():
            self._fill(cases)
        rows = [k for k, row in enumerate(self.model.rows) if row]
        results = {case.name: case for case in outcome.result.cases} if outcome else {}
        self.model.results = {k: results.get(c.name) for k, c in zip(rows, cases, strict=False)}
        self.model.governing = outcome.result.governing_case if outcome else None
        self.view.fit_columns()
        self.view.viewport().update()
