"""Every joint of a document with its verdict, the worst first."""

from collections import Counter
from dataclasses import dataclass

from FreeCAD import Document, DocumentObject

from ...api.joints import joints
from ...core.words import text
from ...core.words.language import tr
from ...features.document.annotation_data import stored_rivet_rows
from ...features.properties import schema
from ...features.properties.plate_links import held_plates
from .. import macro, palette, selection
from ..editing import edit
from ..icons import verdict_icon_path
from ..qt import QtCore, QtWidgets
from ..scene.overlay import rings
from .base import Panel
from .events import on_enter
from .table import Table
from .widgets import beside, button, text_box


@dataclass(frozen=True)
class _Entry:
    """A copy, since a row may be painted after its feature has been deleted."""

    name: str
    label: str
    verdict: str
    margin: str
    count: int
    remarks: str

    @classmethod
    def of(cls, feature: DocumentObject) -> "_Entry":
        margin = "" if feature.Margin == schema.NO_MARGIN else text.margin(feature.Margin)
        capacity = schema.read(feature, "Capacity")
        mode, bracket, plate = feature.Governing.partition(" (")  # it is stored in English
        remarks = (
            text.listing([source.label for source in held_plates(feature) if source]),
            mode and tr("Governing: {check}", check=tr(mode) + bracket + plate),
            capacity and tr("Capacity {capacity}", capacity=text.force(capacity)),
            feature.Message,
        )
        lines = "\n".join(filter(None, remarks))
        return cls(feature.Name, feature.Label, feature.Verdict, margin, feature.RivetCount, lines)


class TablePanel(Panel):
    buttons = QtWidgets.QDialogButtonBox.Close

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.table = Table(
            (tr("Joint"), tr("Verdict"), tr("Margin"), tr("Rivets")),
            lambda entry: (entry.label, tr(entry.verdict), entry.margin, str(entry.count)),
            self._pick,
            lambda entry: verdict_icon_path(entry.verdict),
        )
        self.table.widget.doubleClicked.connect(lambda *_: self.edit_picked())
        self.remarks = text_box(6, tr("Click a joint to see it, double-click to edit it."))
        self.recompute = button(
            tr("Recompute"), tr("Bring every result up to date"), lambda: macro.recompute(document)
        )
        edit = button(tr("Edit…"), tr("Open the picked joint"), self.edit_picked)
        self.table.enable_when_picked(edit)
        widgets = (self.table.widget, self.remarks, beside(self.recompute, None, edit))
        self.lay_out(tr("Joint table"), "JointTable", *widgets, filling=self.table.widget)
        self.first_focus = self.table.widget
        on_enter(self.form, self.edit_picked)

    def refresh(self) -> None:
        entries = [_Entry.of(feature) for feature in joints(self.document)]
        if entries != self.table.items:
            self.table.show(entries)
            self._pick([])
        counts = Counter(entry.verdict for entry in entries)
        self.banner.show(
            palette.of_verdict(entries[0].verdict) if entries else "stale",
            tr("Joints: {count}", count=len(entries)),
            ", ".join(f"{tr(verdict)}: {count}" for verdict, count in counts.items())
            or tr('Make some with "Find joints", "Check joint" or "Place rivets".'),
        )

    def _pick(self, entries: list[_Entry]) -> None:
        self.remarks.setPlainText(entries[0].remarks if entries else "")
        self.overlay.highlight()
        if feature := entries and self.document.getObject(entries[0].name):
            selection.select([selection.Pick.of(feature)])  # which gives it its labels in full
            rows = stored_rivet_rows(feature.Annotation)
            if len(rows):
                self.overlay.highlight(rings(rows), [(rows[0, :3], feature.Label)])

    def edit_picked(self) -> None:
        for entry in self.table.selected():
            feature = self.document.getObject(entry.name)
            self.close()
            QtCore.QTimer.singleShot(0, lambda feature=feature: edit(feature))
