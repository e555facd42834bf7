"""A result in tabs: its checks, its findings, and its rivets. A picked row lights up its place."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.results.records import ERROR, NOTE, Check, Finding, NotChecked, Rivet
from ...core.results.result import Result
from ...core.words import text
from ...core.words.language import tr
from ...features.properties import schema
from .. import palette
from ..icons import icon_at, icon_path
from ..qt import QtCore, QtGui, QtWidgets
from ..scene.annotation import dimension_lines
from ..scene.overlay import Overlay
from .events import on_event
from .fields import Held
from .form import Form
from .table import Table
from .widgets import beside, button, stacked, tabs, text_box, wrapping_list


def _force(value: float | None) -> str:
    return "" if value is None else text.force(value)


def _margin(value: float | None) -> str:
    return "" if value is None else text.margin(value)


def _remark_icon(remark: Finding | NotChecked) -> QtGui.QIcon:
    if isinstance(remark, NotChecked):
        return icon_at(icon_path("Unchecked"))
    return icon_at(icon_path({ERROR: "Broken", NOTE: "Note"}.get(remark.severity, "Warning")))


def _title(check: Check) -> str:
    return f"{check.title}: {check.plate}" if check.plate else check.title


def _working(check: Check) -> str:
    lines = [*map(str, check.steps), tr("Source: {source}", source=check.source)]
    if check.demand is not None:
        demand, resistance = _force(check.demand), _force(check.resistance)
        lines.append(
            tr("Demand {demand}, resistance {resistance}", demand=demand, resistance=resistance)
        )
    if check.case:
        lines.append(tr('Worst case: "{name}".', name=check.case))
    if check.rivets:
        lines.append(tr("At {rivets}", rivets=text.rivets(check.rivets)))
    return "\n".join(lines)


class Results:
    def __init__(self, form: Form, overlay: Overlay, enlarge: QtWidgets.QWidget) -> None:
        """`enlarge` is the button that gives these tabs the whole panel."""
        self.form, self.overlay, self.enlarge = form, overlay, enlarge
        self.result: Result | None = None
        self.checks = Table(
            (tr("Check"), tr("Capacity"), tr("Margin")),
            lambda c: (_title(c), _force(c.capacity), _margin(c.margin)),
            self._pick_check,
            lambda check: palette.of_margin(check.margin),
        )
        self.working, self.findings = text_box(), wrapping_list()
        self.findings.currentRowChanged.connect(self._pick_finding)
        self.rivets = Table(
            (tr("No."), tr("Rivet"), tr("Shear"), tr("Margin")),
            lambda r: (
                str(r.id),
                r.designation,
                _force(r.shear),
                _margin(r.margin) if r.state == "sound" else tr(r.state),
            ),
            overlay.highlight_rivets,
            lambda r: palette.of_margin(r.margin) if r.state == "sound" else "unsound",
            wide=1,
        )
        self.rivets.widget.setSelectionMode(QtWidgets.QAbstractItemView.ExtendedSelection)
        self.widget = tabs()
        self.widget.addTab(stacked(self.checks.widget, self.working, margin=2), tr("Checks"))
        self.widget.addTab(stacked(self.findings, margin=2), tr("Findings"))
        self.widget.addTab(
            stacked(self.rivets.widget, *self._marking(), margin=2), tr("Each rivet")
        )
        self.widget.currentChanged.connect(lambda *_: self._clear_highlight())
        self.widget.setCornerWidget(enlarge)
        self.widget.setTabOrder(self.widget.tabBar(), enlarge)
        on_event(self.widget, QtCore.QEvent.Resize, self._fit_working)
        self._fit_working()
        self._remarks: list[Finding | NotChecked] = []
        form.listeners.append(lambda outcome: self.show(outcome.result if outcome else None))

    def _marking(self) -> list[Any]:
        if self.form.kind != schema.JOINT:
            return []
        for state in ("loose", "missing"):
            self.form.add(state, Held())
        about = tr("Mark the rivets picked in the list")
        self.mark_buttons = {
            state: button(words, about, lambda state=state: self.mark(state))  # type: ignore[misc]
            for state, words in (
                ("loose", tr("Loose")),
                ("missing", tr("Missing")),
                ("sound", tr("Sound")),
            )
        }
        self.rivets.enable_when_picked(*self.mark_buttons.values())
        clear = button(tr("All sound"), tr("Clear every mark"), self._clear_marks)
        return [beside(*self.mark_buttons.values(), None, clear)]

    def mark(self, state: str) -> None:
        picked = {rivet.id for rivet in self.rivets.selected()}
        for name in ("loose", "missing"):
            field = self.form.fields[name]
            ids = set(field.value() or ()) - picked | (picked if name == state else set())
            field.enter(tuple(sorted(ids)) or None)

    def _clear_marks(self) -> None:
        for name in ("loose", "missing"):
            self.form.fields[name].enter(None)

    def show(self, result: Result | None) -> None:
        self.result = result
        self.checks.show(result.checks if result else ())
        self.rivets.show(result.rivets if result else ())
        self.working.setPlainText(_working(result.checks[0]) if result and result.checks else "")
        self._fit_working()
        self.findings.clear()
        remarks: list[Finding | NotChecked] = (
            [*result.not_checked, *result.findings] if result else []
        )
        self._remarks = sorted(remarks, key=lambda item: getattr(item, "severity", "") != ERROR)
        for remark in self._remarks:
            unchecked = isinstance(remark, NotChecked)
            words = tr("Not checked: {item}", item=remark) if unchecked else str(remark)
            self.findings.addItem(QtWidgets.QListWidgetItem(_remark_icon(remark), words))
        self.widget.setTabText(1, tr("Findings ({count})", count=len(remarks)))
        self.widget.setTabIcon(1, _remark_icon(self._remarks[0]) if remarks else QtGui.QIcon())
        self._clear_highlight()

    def _fit_working(self) -> None:
        """Beside the inputs, a laptop has room for the list or for a formula, hardly for both."""
        line = self.working.fontMetrics().lineSpacing()
        room = self.widget.height() // line
        lines = min(room // 3, 10) if room >= 18 else 4 * bool(self.checks.selected())
        self.working.setMaximumHeight(lines * line + 10)
        self.working.setVisible(bool(lines))

    def _clear_highlight(self) -> None:
        """The list of rivets is of little use without their numbers on the model."""
        numbered = self.result and self.widget.currentIndex() == 2
        self.overlay.number(self.result.rivets if self.result and numbered else ())

    def _with_ids(self, ids: Sequence[int]) -> list[Rivet]:
        wanted = set(ids)
        return [rivet for rivet in self.rivets.items if rivet.id in wanted]

    def _pick_check(self, checks: list[Check]) -> None:
        self._fit_working()
        self.checks.widget.parentWidget().layout().activate()
        self.checks.widget.scrollTo(self.checks.widget.currentIndex())
        for check in checks:
            self.working.setPlainText(_working(check))
            words = f"{check.title} {_margin(check.margin) or _force(check.capacity)}"
            self.overlay.highlight_rivets(
                self._with_ids(check.rivets),
                [check.path] if check.path else [],
                [(check.position, words)],
            )

    def _pick_finding(self, row: int) -> None:
        finding = self._remarks[row] if 0 <= row < len(self._remarks) else None
        if not isinstance(finding, Finding):
            self.overlay.highlight()
            return
        rivets = self._with_ids(finding.rivets)
        normal = np.array((rivets or self.rivets.items)[0].axis)
        paths = dimension_lines([vars(item) for item in finding.dimensions], normal)
        here = [(finding.position, tr("Here"))] if finding.position and not rivets else None
        self.overlay.highlight_rivets(rivets, paths, here)
