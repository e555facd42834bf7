"""The rule set, and those of the options that it reads."""

from typing import cast

from ...core.model.options import ALLOWABLES
from ...core.model.rule_options import RULE_OPTIONS
from ...core.words.language import tr
from ...features.properties.keywords import KEYWORDS
from ..qt import QtWidgets
from .fields import Quantity, Several
from .form import Cells, Form, Rows, about, caption
from .widgets import beside


class RulesPage:
    def __init__(self, form: Form) -> None:
        self.form = form
        stresses = {name: Quantity("stress", about=about("allowables")) for name in ALLOWABLES}
        form.add("allowables", Several(stresses))
        cells: Cells = []
        for name, (words, _) in ALLOWABLES.items():
            cells += [tr(words), stresses[name].widget]
        rule_set, purpose, sharing, self._flexibility = (
            cast(QtWidgets.QWidget, form.cells(keyword, named=True)[1])
            for keyword in ("rules", "purpose", "sharing", "flexibility")
        )
        sharing_row = beside(sharing, self._flexibility)
        cast(QtWidgets.QBoxLayout, sharing_row.layout()).setStretch(0, 2)
        rules_row = beside(rule_set, QtWidgets.QLabel(caption("purpose")), purpose)
        for combo in (rule_set, purpose):  # each by its longest word
            cast(QtWidgets.QBoxLayout, rules_row.layout()).setStretchFactor(
                combo, combo.sizeHint().width()
            )
        rows: list[tuple[list[str], Cells]] = [
            # These two stand apart from the columns, which long captions below would narrow.
            ([], [caption("rules"), rules_row]),
            ([], [caption("sharing"), sharing_row]),
            (["allowables"], [caption("allowables")]),
            (["allowables"], cells[:4]),
            (["allowables"], cells[4:]),
        ]
        for group in dict.fromkeys(KEYWORDS[one.name].group for one in RULE_OPTIONS if one.rules):
            rows += form.rest_of(group)
        self._rows = Rows(form, *rows)
        self.widget = self._rows.widget
        self._show({*self._wanted(), *form.given})  # a macro may have set others
        for keyword in ("rules", "sharing"):
            form.fields[keyword].changed.connect(lambda: self._show(self._wanted()))

    def _show(self, wanted: set[str]) -> None:
        self._rows.show(wanted)
        flexible = "flexibility" in wanted
        self._flexibility.setVisible(flexible)
        (self.form.unused.discard if flexible else self.form.unused.add)("flexibility")

    def _wanted(self) -> set[str]:
        rules = self.form.fields["rules"].value() or KEYWORDS["rules"].prop.default
        wanted = {keyword for keyword, option in KEYWORDS.items() if option.rules == rules}
        is_flexible = self.form.fields["sharing"].value() == "flexible"
        return wanted | {"flexibility"} if is_flexible else wanted
