"""The panel of a joint, a pattern or a seam. The document changes only on OK."""

from collections.abc import Mapping, Sequence
from contextlib import suppress

import FreeCADGui
from FreeCAD import Document, DocumentObject

from ...api.joints import Alternative, alternatives_of
from ...cad.sources import Argument, Source
from ...core.errors import InputError, RivetError
from ...core.words.language import mark, tr
from ...features.drafts import Draft
from ...features.evaluating.neighbours import with_later_holes
from ...features.evaluating.outcome import Outcome
from ...features.properties import schema
from ...features.properties.inputs import stored_values
from ...features.properties.keywords import shown_options
from ...features.properties.places import renumbered
from ...features.properties.plate_links import link_names
from .. import defaults, macro
from ..previewing import make_room
from ..progress import with_progress
from ..qt import Qt, QtCore
from ..scene.wording import verdict_line
from ..selection import Pick
from .alternatives import Alternatives
from .base import Panel
from .events import on_key
from .form import Form
from .live import Abandoned, LiveRun
from .load_page import LoadPage
from .option_pages import design_page, rivets_page
from .pages import Pages
from .plates_page import PlatesPage
from .result_summary import result_in_brief
from .results import Results
from .rules_page import RulesPage
from .typed import refuse_doubtful

# The title, the icon and the API's call.
_KINDS = {
    schema.JOINT: (mark("Check joint"), "CheckJoint", "make_joint"),
    schema.PATTERN: (mark("Place rivets"), "PlaceRivets", "make_pattern"),
    schema.SEAM: (mark("Rivet seam"), "Seam", "make_seam"),
}


class _Unfinished(InputError):
    """The user has more to pick. Nothing is wrong yet."""


class FeaturePanel(Panel):
    def __init__(
        self,
        document: Document,
        draft: Draft,
        sources: Sequence[Source],
        given: Mapping[str, object],
    ) -> None:
        super().__init__(document)
        self.draft, self.feature = draft, draft.feature
        self.outcome: Outcome | None = None
        self._shown: Outcome | None = None
        self._live, self._storing = LiveRun(self._show_work), False
        self._ok_pending = False  # OK was pressed while the preview was being worked out
        inputs = self.inputs = Form(draft.kind, given, self.refresh_soon)
        self.plates = PlatesPage(inputs, document, sources)
        self.load = LoadPage(inputs, document, self.plates.holds)
        self.rules = RulesPage(inputs)
        pages = {tr("Plates"): self.plates.widget, tr("Load"): self.load.widget}
        if draft.kind in schema.DESIGNED:
            pages[tr("Design")] = design_page(inputs)
        pages |= {tr("Rivets"): rivets_page(inputs), tr("Rules"): self.rules.widget}
        self._pages = Pages(pages)
        self.pages = self._pages.widget
        self.results = Results(inputs, self.overlay, self._pages.fold)
        self.alternatives = (
            Alternatives(inputs, self._search) if draft.kind == schema.PATTERN else None
        )
        if self.alternatives:
            self.results.widget.addTab(self.alternatives.widget, tr("Designs"))
            self.results.widget.currentChanged.connect(lambda *_: self.refresh_soon())
        title, icon, _ = _KINDS[draft.kind]
        if not self.feature and given.keys() & {"show_rivets", "points"}:
            title, icon = mark("Fill holes"), "FillHoles"
        title = self.feature.Label if self.feature else tr(title)
        widgets = (self.pages, inputs.picker.hint, self.results.widget)
        self.lay_out(title, icon, *widgets, filling=self.results.widget)
        self.stretch(self.pages, 100)  # its full height first
        self.first_focus = self.pages
        self.pages.currentChanged.connect(lambda *_: inputs.picker.stop())
        self.pages.tabBarClicked.connect(lambda *_: QtCore.QTimer.singleShot(0, self._focus_load))
        on_key(self.form, (Qt.Key_Escape,), self._stop_picking)
        make_room(document, True, self.feature)

    def _focus_load(self) -> None:
        if Panel.active is self and self.load.widget.isVisible():
            self.load.main_input().setFocus(Qt.TabFocusReason)

    def _stop_picking(self) -> bool:
        """Escape lets go of a Pick button before it throws the user's typing away."""
        picking = self.inputs.picker.button not in (None, self.plates.add_button)
        self.inputs.picker.stop()
        return picking

    @classmethod
    def new(
        cls, document: Document, kind: str, picks: Sequence[Pick], options: Mapping[str, object]
    ) -> "FeaturePanel":
        given = {name: value for name, value in options.items() if value is not None}
        panel = cls(document, Draft(kind), (), defaults.options_for(kind) | given)
        panel.plates.add(picks)
        FreeCADGui.Selection.clearSelection()  # its colour would hide the preview
        if len(panel.plates.rows) < 2:
            panel.plates.add_button.setChecked(True)
        elif kind == schema.SEAM and "path" not in given:
            panel.pages.setCurrentIndex(2)
            panel.inputs.fields["path"].pick.setChecked(True)
        elif kind in schema.DESIGNED:
            panel.pages.setCurrentIndex(1)
            panel.first_focus = panel.load.main_input()
        return panel

    @classmethod
    def of(cls, feature: DocumentObject) -> "FeaturePanel":
        try:
            values = stored_values(feature)
        except RivetError:
            values = _without_lost_plates(feature)
        panel = cls(feature.Document, Draft.of(feature), values["plates"], shown_options(values))
        lost = len(values["plates"]) != len(link_names(feature))
        panel.plates.replaced = panel.plates.restated = lost
        if values["LoadCases"] and "load_cases" not in panel.inputs.given:  # their sheet is gone
            panel.inputs.restated.add("load_cases")
            panel.load.kind.enter("load_cases")
        panel.inputs.show_expressions(feature)
        FreeCADGui.Selection.clearSelection()
        return panel

    def arguments(self) -> tuple[list[Argument] | None, dict[str, object]]:
        """The plates, or None to keep the feature's, and the options."""
        editing = self.feature is not None
        if self.plates.refused and len(self.plates.rows) < 2:
            raise self.plates.refused
        if not self.plates.rows:
            raise _Unfinished(tr("Click the plates in the 3D view or the tree, one after another."))
        new_seam = self.draft.kind == schema.SEAM and not editing
        if new_seam and not self.inputs.fields["path"].value():
            if len(self.plates.rows) == 1 and self.plates.add_button.isChecked():
                raise _Unfinished(tr("Click the next plate"))
            raise _Unfinished(
                tr("With Pick down under Design, click the edge, wire or sketch to follow.")
            )
        for load in self.load.places.entries("loads") if "loads" not in self.inputs.unused else ():
            if not load.keys() & {"force", "moment"}:
                raise _Unfinished(
                    tr('Give the load "{name}" a force or a moment.', name=load["name"])
                )
        plates = self.plates.plates() if self.plates.replaced or not editing else None
        options = {**self.plates.options(editing), **self.inputs.options(editing)}
        if new_seam:
            options.setdefault("rows", 1)  # as make_seam does
        refuse_doubtful(options)
        return plates, options

    def refresh_soon(self) -> None:
        if self._live.hearing and not self._storing:
            self._live.abandon()
            self._ok_pending = False
            super().refresh_soon()

    def refresh(self) -> None:
        if self._live.running:
            super().refresh_soon()
            return
        self._timer.stop()
        with suppress(Abandoned), self._live():
            self._evaluate()
            if self.alternatives:
                solids = self.outcome and self.outcome.pieces
                tried = {**self.plates.options(False), **self.inputs.options(False)}
                self.alternatives.refresh({"solids": id(solids), **tried}, bool(self.outcome))
        if self._ok_pending and Panel.active is self:
            QtCore.QTimer.singleShot(0, self.accept)

    def _show_work(self, steps: int) -> None:
        if self.outcome is None:
            detail = tr("Layouts tried: {count}. You can go on typing, or cancel.", count=steps)
            self.banner.show("stale", tr("Working…"), detail)
            if self._shown is not None:
                self._show(None)

    def _show(self, outcome: Outcome | None) -> None:
        self._shown = outcome
        if outcome is None:
            self.load.cases.show_outcome(None)
        self.overlay.show(outcome.result if outcome else None)
        for listener in self.inputs.listeners:
            listener(outcome)

    def _evaluate(self) -> None:
        self.outcome = None
        try:
            plates, options = self.arguments()
            own = self.draft.evaluate(plates, **options)
            self.outcome = with_later_holes(self.feature, own) if self.feature else own
        except _Unfinished as unfinished:
            self.banner.show("stale", tr("Select in the model"), str(unfinished))
        except RivetError as error:
            if len(self.plates.rows) == 1 and self.plates.add_button.isChecked():
                self.banner.show("stale", tr("Click the next plate"), str(error))
            else:
                self.banner.refuse(error)
        except Exception as error:  # a fault of ours must not leave the last verdict standing
            self.banner.refuse(error)
            self._show(None)
            raise
        if self.outcome is None or self.outcome is not self._shown:
            self._show(self.outcome)
        self.load.cases.show_outcome(self.outcome)  # its rows may have moved under the same outcome
        if self.outcome:
            result = self.outcome.result
            detail = result_in_brief(result, self.outcome.values.get("DesignedLayout"))
            refused = f"\n{self.plates.refused}" if self.plates.refused else ""
            title = verdict_line(result.verdict, result.margin)
            self.banner.show(result.verdict, title, detail + refused)

    def _search(self, free: Mapping[str, None]) -> list[Alternative]:
        plates, options = self.arguments()
        return alternatives_of(self.draft, self.draft.values(plates, {**options, **free}), 6)

    def accept(self) -> bool:
        self._ok_pending = self._live.running
        if self._ok_pending or Panel.active is not self:
            return False
        self._timer.stop()
        self._storing = True
        try:
            with with_progress(tr("Making the joint…")), self.draft.lending():
                self._evaluate()  # the preview may be a keystroke behind
                if self.outcome is None:
                    return False
                self._store(self.outcome.result.verdict, *self.arguments())
        except RivetError as error:
            self.banner.refuse(error)
            return False
        finally:
            self._storing = False
        self.close()
        FreeCADGui.Selection.clearSelection()
        return True

    def _store(
        self, verdict: str, plates: list[Argument] | None, options: dict[str, object]
    ) -> None:
        if self.feature is None:
            call = "fill_holes" if options.pop("show_rivets", None) else _KINDS[self.draft.kind][2]
            macro.run(call, plates, **options)
        elif plates or options:
            macro.run("edit", self.feature, *([plates] if plates else []), **options)
        elif self.feature.Verdict != verdict:
            macro.run("check", self.feature)

    def forget(self, obj: DocumentObject) -> None:
        if obj == self.feature:
            self.close()
        else:
            self.plates.forget(obj)
            self.load.places.forget(obj)
            for field in self.inputs.fields.values():
                value = field.value()
                if obj == (value[0] if isinstance(value, tuple) and value else value):
                    field.enter(None)

    def release(self) -> None:
        super().release()
        self._live.abandon()
        with suppress(RuntimeError, ReferenceError):  # the widgets may be gone
            self.inputs.picker.stop()
        make_room(self.document, False)


def _without_lost_plates(feature: DocumentObject) -> schema.Values:
    """The feature's values as they apply to the plates that it still has."""
    values = stored_values(feature, with_plates=False)
    links = [schema.link_source(getattr(feature, name)) for name in link_names(feature)]
    solids = dict(enumerate(values["PlateSolids"]))
    kept = {
        k: Source(link.root, link.path, solids.get(k, 0))
        for k, link in enumerate(links)
        if link and link.object
    }
    values["plates"] = tuple(kept.values())
    values |= renumbered(
        values, [list(kept).index(k) if k in kept else -1 for k in range(len(links))]
    )
    for name in ("Loaded", "Held"):
        values[name] = tuple(list(kept).index(n - 1) + 1 for n in values[name] if n - 1 in kept)
    for name in ("PlateMaterials", "ThicknessLoss"):
        if len(values[name]) == len(links):
            values[name] = tuple(values[name][k] for k in kept)
    return values if kept else {**values, "Guide": None, "GuidePoints": ()}
