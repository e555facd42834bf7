"""Lists the joints that a scan has found, and makes features of those ticked."""

from collections.abc import Generator, Sequence
from contextlib import closing

import FreeCADGui
import numpy as np
from FreeCAD import Document, DocumentObject

from ...api.joints import find_joints, joints
from ...cad.scan import Candidates
from ...cad.sources import Argument
from ...core.errors import Cancelled, RivetError
from ...core.progress import tick, within_step
from ...core.words import text
from ...core.words.language import tr
from ...features.document.annotation_data import stored_rivet_rows
from ...features.drafts import Draft, one_step
from ...features.properties import schema
from ...features.properties.plate_links import resolve_plates
from .. import defaults, macro, selection
from ..qt import Qt, QtCore, QtWidgets
from ..scene.overlay import balls
from ..selection import Pick
from .base import Panel
from .feature_panel import FeaturePanel
from .widgets import beside, button, note, text_box, tip, wrapping_list


def _title(labels: list[str]) -> str:
    return " + ".join(labels if len(labels) < 5 else [*labels[:3], "…"])


class FindPanel(Panel):
    def __init__(self, document: Document, picks: Sequence[Pick]) -> None:
        super().__init__(document)
        # One selected solid cannot hold a joint by itself, and is more likely left over.
        lone = len(picks) == 1 and picks[0].element
        self._scope = [] if lone else [pick.as_argument() for pick in picks]
        self.found, self._scanned = Candidates(), False
        self.list = wrapping_list()
        self.list.currentRowChanged.connect(self._highlight)
        self.list.itemDoubleClicked.connect(lambda *_: self.open_picked())
        self.skipped_title = note()
        self.skipped = text_box(7)
        self.everywhere = button(
            tr("Whole document"), tr("Search beyond the selection"), self._search_everywhere
        )
        self.open_button = button(
            tr("Check…"), tr("Open the picked joint, to give it a load"), self.open_picked
        )
        self.open_button.setEnabled(False)
        buttons = beside(
            button(tr("All"), tr("Tick every joint"), lambda: self.tick_all(True)),
            button(tr("None"), tr("Tick none"), lambda: self.tick_all(False)),
            self.everywhere,
            None,
            self.open_button,
        )
        widgets = (self.list, buttons, self.skipped_title, self.skipped)
        self.lay_out(tr("Find joints"), "FindJoints", *widgets, filling=self.list)
        self.first_focus = self.list

    def _search_everywhere(self) -> None:
        self._scope, self._scanned = [], False
        self.refresh()

    def forget(self, obj: DocumentObject) -> None:
        self.list.clear()
        self._scope, self._scanned = [], False
        self.refresh_soon()

    def refresh(self) -> None:
        if self._scanned:
            return
        self._scanned = True
        self.list.clear()
        self.everywhere.setVisible(bool(self._scope))
        self.found = Candidates()
        with self.banner.refusing():
            with self.working(tr("Looking for joints…")):
                self.found = find_joints(self._scope or self.document)
            self._show_found()
        skipped = self.found.skipped
        self.skipped_title.setText(tr("Skipped: {count}", count=len(skipped)))
        self.skipped.setPlainText("\n".join(f"• {reason}" for reason in skipped))
        self.skipped_title.setVisible(bool(skipped))
        self.skipped.setVisible(bool(skipped))

    def _show_found(self) -> None:
        taken = [(f.Label, stored_rivet_rows(f.Annotation)[:, :3]) for f in joints(self.document)]
        for candidate in self.found:
            place, sizes = candidate.stacks[0].position, candidate.stacks[0]
            owners = [name for name, at in taken if (np.abs(at - place).max(axis=1) < 0.05).any()]
            words = tr(
                "{plates}\nHoles: {count} of {size}, grip {grip}",
                plates=text.listing(candidate.labels),
                count=len(candidate.stacks),
                size=text.length(min(sizes.holes)),
                grip=text.length(sum(sizes.thicknesses)),
            )
            if owners:
                words += "\n" + tr('Already checked by "{feature}"', feature=owners[0])
            item = QtWidgets.QListWidgetItem(words, self.list)
            item.setCheckState(Qt.Unchecked if owners else Qt.Checked)
        read = (
            tr("Solids read in the selection: {count}.", count=self.found.solids)
            if self._scope
            else tr("Solids read: {count}.", count=self.found.solids)
        )
        advice = (
            tr("Click a joint to see it. OK makes a feature of each ticked one.")
            if self.found
            else tr("No touching parts share a rivet hole.")
        )
        title = tr("Joints found: {count}", count=len(self.found))
        self.banner.show("stale", title, f"{read} {advice}")

    def tick_all(self, ticked: bool) -> None:
        for row in range(self.list.count()):
            self.list.item(row).setCheckState(Qt.Checked if ticked else Qt.Unchecked)

    def _highlight(self, row: int) -> None:
        self.open_button.setEnabled(row >= 0)
        if row < 0:
            self.overlay.highlight()
            return
        candidate = self.found[row]
        picks = selection.picks_of(candidate.plates)
        selection.select([Pick(p.root, p.path) for p in picks if not p.element.startswith("Solid")])
        centres = np.array([stack.position for stack in candidate.stacks])
        radii = np.array([max(stack.holes) for stack in candidate.stacks])
        names = text.listing(candidate.labels)
        self.overlay.highlight(balls(centres, radii), [(centres[0], names)])

    def open_picked(self) -> None:
        if (row := self.list.currentRow()) >= 0:
            document, picks = self.document, selection.picks_of(self.found[row].plates)
            self.close()
            QtCore.QTimer.singleShot(
                0, lambda: FeaturePanel.new(document, schema.JOINT, picks, {}).show()
            )

    def accept(self) -> bool:
        """Those that cannot be checked as they are stay in the list, unticked, with the reason."""
        rows = [k for k in range(self.list.count()) if self.list.item(k).checkState() == Qt.Checked]
        try:
            with self.working(tr("Making the joints…")):
                drafts = {row: Draft(schema.JOINT) for row in rows}
                if not (refused := self._refusals(drafts)):
                    self._make(drafts)
        except RivetError as error:
            self.banner.refuse(error)
            return False
        if refused:
            self._untick(refused)
        else:
            self.close()
        return not refused

    def _refusals(self, drafts: dict[int, Draft]) -> dict[int, str]:
        refused = {}
        for done, (row, draft) in enumerate(drafts.items()):
            plates = self.found[row].plates
            tick(done, 2 * len(drafts))
            try:
                with within_step(done, 2 * len(drafts)):
                    draft.evaluate(plates, **_default_options(plates))
            except Cancelled:
                raise
            except RivetError as error:
                refused[row] = str(error)
        return refused

    def _make(self, drafts: dict[int, Draft]) -> None:
        def calls() -> Generator[str, None, None]:
            for done, (row, draft) in enumerate(drafts.items(), len(drafts)):
                plates = self.found[row].plates
                tick(done, 2 * len(drafts))
                with draft.lending():  # while the line runs, so that nothing is read twice
                    made = macro.call("make_joint", plates, **_default_options(plates))
                    yield f"{made}.Label = {macro.literal(_title(self.found[row].labels))}"

        with one_step(self.document, tr("Make riveted joints")), closing(calls()) as lines:
            macro.run_all(lines)

    def _untick(self, refused: dict[int, str]) -> None:
        for row, reason in refused.items():
            self.list.item(row).setCheckState(Qt.Unchecked)
            self.list.item(row).setToolTip(tip(reason))
        first = min(refused)
        self.list.setCurrentRow(first)
        title = tr("Unticked, as they need your input: {count}", count=len(refused))
        advice = tr("Use Check… on those, or OK again for the rest.")
        self.banner.show("error", title, f"{refused[first]} {advice}")

    def release(self) -> None:
        super().release()
        FreeCADGui.Selection.clearSelection()


def _default_options(plates: list[Argument]) -> dict[str, object]:
    materials = [defaults.material_for(sources[0]) for sources in resolve_plates(plates)]
    options = defaults.options_for(schema.JOINT)
    return {**options, "plate_material": materials} if any(materials) else options
