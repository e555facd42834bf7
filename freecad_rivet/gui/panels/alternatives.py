"""The best few designs of a pattern. Picking one fixes its diameter, hole and layout."""

from collections.abc import Callable

from ...api.joints import Alternative
from ...core.errors import RivetError
from ...core.words import text
from ...core.words.language import tr
from .. import palette
from .form import Form
from .table import Table
from .widgets import beside, button, note, stacked

FIXED = ("diameter", "hole", "layout")


class Alternatives:
    def __init__(self, form: Form, search: Callable[[dict[str, None]], list[Alternative]]) -> None:
        """`search` is given the options to leave free."""
        self.form, self._search = form, search
        self._chosen: dict[str, object] = {}  # what a pick has entered, and so may replace
        self._searched: object = None
        self.table = Table(
            (tr("Rivets"), tr("Diameter"), tr("Layout"), tr("Margin")),
            lambda a: (str(a.count), text.length(a.diameter), a.layout, self._merit(a)),
            self._choose,
            lambda alternative: palette.of_margin(alternative.margin),
            wide=2,
        )
        self.message = note()
        self.message.setWordWrap(False)  # or the list would claim height from the inputs
        free = button(tr("Free"), tr("Let Rivet choose diameter, hole and layout"), self._free)
        footer = beside(self.message, free)
        self.widget = stacked(self.table.widget, footer, margin=2)

    @staticmethod
    def _merit(alternative: Alternative) -> str:
        if alternative.margin is None and alternative.efficiency is not None:
            return tr("efficiency {percent:.1f} %", percent=100 * alternative.efficiency)
        return text.margin(alternative.margin)

    def refresh(self, inputs: dict[str, object], designed: bool) -> None:
        """Searches only while the list is in sight, and when something but a pick has changed."""
        fields = self.form.fields
        free = {k: None for k, value in self._chosen.items() if fields[k].value() == value}
        key = {name: value for name, value in inputs.items() if name not in free}
        if not self.widget.isVisible() or key == self._searched:
            return
        self._searched = None  # the search may be abandoned
        self.table.show(())
        self.message.setText(tr("Working…"))
        try:  # a search that has just failed would fail again, and as slowly
            found = self._search(free) if designed or free else []
        except RivetError:
            found = []
        self._searched = key
        self.table.show(found)
        self.message.setText(tr("Click a design to use it.") if found else tr("None found."))

    def _choose(self, picked: list[Alternative]) -> None:
        for alternative in picked:
            for name in FIXED:
                field = self.form.fields[name]
                before = field.value()
                field.enter(alternative.options[name])
                if before is None or before == self._chosen.get(name):
                    self._chosen[name] = field.value()

    def _free(self) -> None:
        self.table.widget.clearSelection()
        for name in FIXED:
            self.form.fields[name].enter(None)
