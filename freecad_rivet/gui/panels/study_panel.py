"""Varies one thing about a joint, shows the table and the plot, and applies a variant."""

from fractions import Fraction
from typing import Any

from FreeCAD import Document

from ...api.joints import check
from ...api.studies import parameters_of, usual_values
from ...core.errors import RivetError
from ...core.results.records import ERROR
from ...core.words import text
from ...core.words.language import tr
from ...reports.content import reason_of
from ...reports.studies import PARAMETERS, Study, Variant
from ...reports.wording import with_unit as headed
from .. import macro
from ..file_choice import ask_path
from ..icons import verdict_icon_path
from ..previewing import make_room
from ..progress import with_progress
from ..qt import QtWidgets
from .base import Panel
from .events import on_enter
from .fields import Choice
from .joint_choice import JointChoice
from .study_plot import StudyPlot
from .table import Table
from .typed import refuse_doubtful, typed_unit, with_unit, worded
from .widgets import beside, button, grid, note, stacked, tabs, tip

_NAME = "rivet_study"  # of the study in the console


class StudyPanel(Panel):
    buttons = QtWidgets.QDialogButtonBox.Close

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.study: Study | None = None
        self._digest = ""  # of the joint as it was studied
        self._busy = False
        self.joint, self.parameter = JointChoice(document), Choice({})
        self.values = QtWidgets.QLineEdit()
        self.values.setToolTip(tip(tr("Part the values with semicolons, as in 12; 16; 3/4 in")))
        self.stress = QtWidgets.QCheckBox(tr("Peak stress"), checked=True)
        self.stress.setToolTip(
            tip(tr("Solve the stress field of each variant, which takes longer"))
        )
        self.redesign = QtWidgets.QCheckBox(tr("Design again"))
        self.redesign.setToolTip(tip(tr("For each value, choose again whatever was left free")))
        self.run_button = button(tr("Run"), tr("Check the joint for each value"), self.run)
        self.apply_button = button(tr("Apply"), tr("Give the joint the picked variant"), self.apply)
        self.save_button = button(tr("Save…"), tr("Save the plot or the table"), self.save)
        headings = (tr("Value"), tr("Rivets"), tr("Margin"), headed(tr("Peak"), "stress"))
        self.table = Table(
            (*headings, tr("Verdict")),
            self._cells,
            self._pick,
            lambda variant: verdict_icon_path(variant.verdict),
            wide=4,
        )
        self.table.widget.doubleClicked.connect(lambda *_: self.apply())
        self.remark, self.plot, self.pages = note(), StudyPlot(), tabs()
        self.pages.addTab(stacked(self.table.widget, self.remark), tr("Table"))
        self.pages.addTab(self.plot, tr("Plot"))
        choices = grid(
            (tr("Joint"), self.joint.widget),
            (tr("Vary"), self.parameter.widget),
            (tr("Values"), self.values),
            (beside(self.stress, self.redesign, None, self.run_button),),
        )
        buttons = beside(self.save_button, None, self.apply_button)
        widgets = (choices, self.pages, buttons)
        self.lay_out(tr("Study"), "Study", *widgets, filling=self.pages)
        self.joint.changed.connect(self._offer_parameters)
        self.parameter.changed.connect(self._offer_values)
        self.first_focus = self.parameter.widget
        on_enter(self.form, self.run)
        self._offer_parameters()

    def _offer_parameters(self) -> None:
        self._take(None)
        with self.banner.refusing():
            names = parameters_of(self.joint.feature())
            self.parameter.replace({name: tr(PARAMETERS[name][0]) for name in names})
            self._offer_values()

    def _offer_values(self) -> None:
        parameter = self.parameter.value()
        with self.banner.refusing():
            values = usual_values(self.joint.feature(), parameter)
            self.values.setText("; ".join(_typed(value, parameter) for value in values))
            self.values.setCursorPosition(0)
            if self.study is None:
                advice = tr("Choose what to vary and its values, and press Run.")
                self.banner.show("stale", tr("Study"), advice)

    def run(self) -> None:
        if self._busy:
            return
        self._take(None)
        self._busy = True
        try:
            feature, parameter = self.joint.feature(), self.parameter.value()
            typed = filter(None, map(str.strip, self.values.text().split(";")))
            values = [with_unit(value, typed_unit(PARAMETERS[parameter][1])) for value in typed]
            refuse_doubtful(values, tr("Values"))
            if parameter in ("count", "rows"):
                values = [int(value) if value.isdecimal() else value for value in values]
            options = {} if self.stress.isChecked() else {"stress": False}
            options |= {"hold": False} if self.redesign.isChecked() else {}
            with self.working(tr("Checking the variants…")):
                check(feature)
                study = macro.result_of(_NAME, "study", feature, parameter, values, **options)
        except RivetError as error:
            self.banner.refuse(error)
            return
        finally:
            self._busy = False
        self._digest = feature.InputDigest
        self._take(study)

    def _take(self, study: Study | None) -> None:
        self.study = study
        self.table.show(study or [])
        self.save_button.setEnabled(bool(study))
        self.plot.show_study(study)
        self._pick([])
        if not study:
            return
        if best := study.best:
            title = tr(
                "Best: {value}, margin {margin}",
                value=self._cells(best)[0],
                margin=text.margin(best.margin),
            )
            self.banner.show("pass", title, tr("Click a variant to see it. Apply keeps it."))
            self.table.widget.selectRow([v is best for v in study].index(True))
        else:
            self.banner.show("fail", tr("No variant passes"), tr("Click one to see why."))

    def _cells(self, variant: Variant) -> list[str]:
        peak = variant.peak and text.number(variant.peak / text.unit("stress").size, 4)
        return [
            _typed(variant.value, self.study.parameter if self.study else "count"),
            str(len(variant.rivets) or ""),
            text.margin(variant.margin),
            peak or "",
            tr(variant.verdict),
        ]

    def _pick(self, variants: list[Variant]) -> None:
        possible = bool(variants) and variants[0].verdict != ERROR
        self.apply_button.setEnabled(possible)
        self.remark.setText(" ".join(f"{v.remark} {reason_of(v)}".strip() for v in variants))
        self.overlay.show(variants[0] if possible else None)
        make_room(self.document, possible, self.document.getObject(self.joint.value()))

    def refresh(self) -> None:
        """A study of a joint that has changed since must not be read, or applied."""
        feature = self.study and self.document.getObject(self.joint.value())
        if self.study and not self._busy and not (feature and feature.InputDigest == self._digest):
            self._take(None)
            self.banner.show("stale", tr("OUT OF DATE"), tr("The joint has changed. Run again."))

    def apply(self) -> None:
        self.refresh()
        for variant in self.table.selected():
            if variant.verdict == ERROR:
                return
            with self.banner.refusing():
                feature = self.joint.feature()
                with with_progress(tr("Making the joint…")):
                    macro.run("edit", feature, **variant.options)
                self.close()

    def save(self) -> None:
        kinds = {"png": tr("Plot"), "svg": tr("Plot"), "pdf": tr("Plot"), "csv": tr("Table")}
        if self.study and (path := ask_path(self.document, tr("Study"), self.study.label, kinds)):
            with self.banner.refusing():
                macro.save(_NAME, self.study, path)

    def release(self) -> None:
        super().release()
        make_room(self.document, False)


def _typed(value: Any, parameter: str) -> str:
    """An inch rivet goes by its fraction."""
    steps = value / text.INCH * 32 if parameter == "diameter" else 0
    if 0 < steps < 32 and abs(steps - round(steps)) < 1e-3:
        return f"{Fraction(round(steps), 32)} in"
    return worded(value, typed_unit(PARAMETERS[parameter][1]))
