"""The plates of a joint, each with its role, its material and its loss of thickness."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

import FreeCAD
import FreeCADGui

from ...cad.sources import Source, merged, source_of
from ...core.errors import InputError, RivetError
from ...core.words import text
from ...core.words.language import tr
from ...features.evaluating.outcome import Outcome
from ...features.properties import schema
from ...features.properties.plate_links import resolve_plates
from .. import defaults
from ..qt import QtWidgets
from ..selection import Pick, on_solids
from .choices import auto_or, materials
from .fields import Choice, Flag, Quantity
from .form import Form
from .widgets import ShortLabel, beside, button, note, stacked, tip


class _Row:
    def __init__(self, source: Source) -> None:
        self.source, self.names = source, (source.root.Name, (source.object or source.root).Name)
        self.holes: list[str] = []  # the picked faces, edges and features that name holes
        self.name = ShortLabel(source.label)
        self.role = Choice(
            auto_or(("loaded", "held")),
            tr(
                "The load acts on the loaded plates, and the held ones are fixed. Covers and "
                "packings float. A value in brackets is Rivet's choice."
            ),
        )
        self.material = Choice(materials("plate"), tr("Left on auto, the part's own material"))
        self.loss = Quantity("length", about=tr("Thickness lost to corrosion or wear"))
        self.remove = button("×", tr("Take this plate out of the joint"))
        self.remove.setAutoRaise(True)
        self.fields = (self.role, self.material, self.loss)
        self.widgets = [self.name, *(field.widget for field in self.fields), self.remove]

    def argument(self) -> Any:
        return (self.source.root, self.holes) if self.holes else self.source.as_argument()


class PlatesPage:
    def __init__(self, form: Form, document: FreeCAD.Document, sources: Sequence[Source]) -> None:
        self.form, self.document = form, document
        self.rows: list[_Row] = []
        self._is_new = not sources
        self.replaced = False  # whether the list differs from the feature's
        self.restated = False  # whether the feature can no longer tell which plate had what
        self.refused: RivetError | None = None  # why the last selection was not taken
        table = QtWidgets.QWidget()
        self._grid = QtWidgets.QGridLayout(table)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(2)
        columns = ((tr("Plate"), 12), (tr("Role"), 11), (tr("Material"), 10), (tr("Loss"), 5))
        for x, (heading, stretch) in enumerate(columns):
            self._grid.addWidget(note(heading), 0, x)
            self._grid.setColumnStretch(x, stretch)
        about = tr("Each plate that you click is added")
        self.add_button = form.picker.new_button(tr("Add plates"), about, self.add)
        self.all_materials = Choice(
            materials("plate") | {None: tr("Material…")}, tr("One material for every plate")
        )
        self.all_materials.changed.connect(self._set_all_materials)
        tools = [self.add_button, self.all_materials.widget]
        self.only: Flag | None = None
        if form.kind == schema.JOINT:
            about = tr(
                "Limit the joint to the holes whose edges, faces or Hole features were selected. "
                "The others count as empty."
            )
            self.only = Flag(tr("Only these holes"), about)
            self.only.meaning = "selected"
            tools.append(form.add("only_holes", self.only).widget)
        self.widget = stacked(beside(*tools), table, None, margin=4)
        self._last_tool = tools[-1]
        for source in sources:
            self._append(source)
        self._load(form.given)
        form.listeners.append(self._show)
        form.catalogue_listeners.append(self._offer_materials)

    def _offer_materials(self) -> None:
        for choice in (self.all_materials, *(row.material for row in self.rows)):
            choice.offer(materials("plate"))

    def _append(self, source: Source) -> _Row:
        row = _Row(source)
        y = self._grid.rowCount()
        for x, widget in enumerate(row.widgets):
            self._grid.addWidget(widget, y, x)
        for field in row.fields:
            field.changed.connect(self.form.changed)
        row.remove.clicked.connect(lambda *_: self.remove(row))
        # Tab would otherwise reach a row that was added later only after the results.
        before = self.rows[-1].remove if self.rows else self._last_tool
        for earlier, later in pairwise([before, *row.widgets[1:]]):
            QtWidgets.QWidget.setTabOrder(earlier, later)
        self.rows.append(row)
        return row

    def _load(self, given: Mapping[str, Any]) -> None:
        for k, row in enumerate(self.rows):
            mine = row.source.as_argument()
            row.role.load(next((r for r in ("loaded", "held") if mine in given.get(r, ())), None))
            for field, keyword in ((row.material, "plate_material"), (row.loss, "thickness_loss")):
                each = given.get(keyword)
                if isinstance(each, list):
                    each = each[0] if len(each) == 1 else each[k] if k < len(each) else None
                field.load(each or None)

    def add(self, picks: Sequence[Pick]) -> None:
        self.refused = None
        try:
            for pick in on_solids(picks):
                self._add(pick)
        except RivetError as error:
            self.refused = error
        self.form.changed()

    def _add(self, pick: Pick) -> None:
        if pick.root.Document != self.document:
            raise InputError(
                tr(
                    '"{label}" is in another document. Bring it in with a Link, and select that.',
                    label=pick.root.Label,
                )
            )
        for source in merged(resolve_plates([pick.as_argument()])[0]):
            row = next((row for row in self.rows if row.source == source), None)
            if row is None:
                material = defaults.material_for(source) if self._is_new else None
                row, self.replaced = self._append(source), True
                row.material.enter(material)
            if self.only and source.picks and pick.subname not in row.holes:
                row.holes.append(pick.subname)
                self.only.meaning, self.replaced = "selected", True

    def remove(self, row: _Row) -> None:
        self.rows.remove(row)
        for widget in row.widgets:
            widget.hide()
            self._grid.removeWidget(widget)
        self.replaced, self.refused = True, None
        FreeCADGui.Selection.clearSelection()  # or the next pick would bring it back
        self.form.changed()

    def holds(self, pick: Pick) -> bool:
        """Whether it lies on one of the plates."""
        solid = source_of(pick.root, pick.subname)
        return any(solid == row.source for row in self.rows)

    def forget(self, obj: FreeCAD.DocumentObject) -> None:
        for row in [row for row in self.rows if obj.Name in row.names]:
            self.restated = True
            self.remove(row)

    def _set_all_materials(self) -> None:
        if name := self.all_materials.value():
            for row in self.rows:
                row.material.enter(name)
            self.all_materials.enter(None)

    def plates(self) -> list[Any]:
        return [row.argument() for row in self.rows]

    def options(self, editing: bool) -> dict[str, Any]:
        options: dict[str, Any] = {}
        if self.restated or any(row.role.touched for row in self.rows):
            for role in ("loaded", "held"):
                chosen = [k for k, row in enumerate(self.rows) if row.role.value() == role]
                options[role] = chosen or None
        for keyword, fields in (
            ("plate_material", [row.material for row in self.rows]),
            ("thickness_loss", [row.loss for row in self.rows]),
        ):
            if self.restated or any(field.touched for field in fields):
                each = [field.value() for field in fields]
                options[keyword] = each[0] if each.count(each[0]) == len(each) else each
        return {k: value for k, value in options.items() if editing or value is not None}

    def _show(self, outcome: Outcome | None) -> None:
        """What "auto" came to. A part may hold several plates, as a fork does."""
        by_label = {plate.label: plate for plate in outcome.result.plates} if outcome else {}
        parts = outcome.connection.parts if outcome else {}
        found = {k: by_label[part.walls[-1].plate.name] for k, part in parts.items()}
        for k, row in enumerate(self.rows):
            plate = found.get(k)
            row.role.show_automatic(tr(plate.role) if plate else None)
            row.material.show_automatic(plate.material if plate else None)
            if plate:
                size = text.length(plate.thickness)
                words = tr("{plate}, {thickness} thick", plate=plate.label, thickness=size)
                row.name.setToolTip(tip(words))
