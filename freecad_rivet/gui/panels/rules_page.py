"""The rule set, and those of the options that it reads."""

from typing import Any

from ...core.words import text
from ...core.words.language import mark, tr
from ...features.properties import schema
from ...features.properties.keywords import KEYWORDS
from ...reports.loading import OPTION_TITLES
from ..qt import QtWidgets
from .choices import of_property
from .fields import Choice, Flag, Quantity, Several
from .form import Form, Rows
from .widgets import beside

_ALLOWABLES = {
    "tension": mark("Tension"),
    "shear": mark("Shear"),
    "bearing": mark("Bearing"),
    "plate_shear": mark("Plate shear"),
}
# Shorter than in a report, where they must be. An option that has none goes by its keyword.
_CAPTIONS = OPTION_TITLES | {
    "shear_on": mark("Shear on"),
    "double_shear_factor": mark("Double shear"),
    "rivet_ultimate": mark("Rivet ultimate"),
    "flush_allowable": mark("Flush load"),
    "rivet_shear_strength": mark("Rivet Fsu"),
    "rated_shear": mark("Rated shear"),
    "rated_tension": mark("Rated tension"),
    "rules": mark("Rules"),
    "sharing": mark("Sharing"),
    "purpose": mark("Purpose"),
}
_KINDS = {"Force": "force", "Pressure": "stress"}


def _cells(form: Form, keyword: str) -> list[Any]:
    """The caption and the field of a keyword that is one property."""
    prop = schema.BY_NAME[KEYWORDS[keyword].properties[0]]
    caption = tr(_CAPTIONS.get(keyword, keyword))
    about = f"{tr(prop.doc)} [{keyword}]"  # findings ask for an option by its keyword
    if prop.choices:
        return [caption, form.add(keyword, Choice(of_property(prop.name), about)).widget]
    if prop.type == "Bool":
        return [form.add(keyword, Flag(caption, about)).widget]
    kind = _KINDS.get(prop.type, "")
    hint = "" if kind else f"({text.number(prop.default)})" if prop.default else tr("auto")
    return [caption, form.add(keyword, Quantity(kind, hint, about)).widget]


def _in_pairs(form: Form, keywords: list[str]) -> list[tuple[list[str], list[Any]]]:
    pairs = [keywords[start : start + 2] for start in range(0, len(keywords), 2)]
    return [(pair, [cell for keyword in pair for cell in _cells(form, keyword)]) for pair in pairs]


def rivet_option_rows(form: Form) -> list[list[Any]]:
    """The options that every rule set reads describe the rivets, and so stand on their page."""
    keywords = [
        prop.keyword for prop in schema.rule_options_of("") if prop.keyword != "flexibility"
    ]
    return [cells for _, cells in _in_pairs(form, keywords)]


class RulesPage:
    def __init__(self, form: Form) -> None:
        self.form = form
        about = tr("An allowable stress. Left empty, it follows from the materials.")
        stresses = {name: Quantity("stress", about=about) for name in _ALLOWABLES}
        form.add("allowables", Several(stresses))
        cells = [c for k, words in _ALLOWABLES.items() for c in (tr(words), stresses[k].widget)]
        options = [prop for prop in schema.PROPERTIES if prop.keyword and prop.rules]
        # These two stand apart from the columns, which long captions below would narrow.
        caption, rule_set = _cells(form, "rules")
        next_caption, purpose = _cells(form, "purpose")
        sharing_caption, sharing = _cells(form, "sharing")
        self._flexibility = _cells(form, "flexibility")[1]
        sharing_row = beside(sharing, self._flexibility)
        sharing_row.layout().setStretch(0, 2)
        rows = [
            ([], [caption, beside(rule_set, QtWidgets.QLabel(next_caption), purpose)]),
            ([], [sharing_caption, sharing_row]),
            (["allowables"], [tr("Allowable stresses, in place of the materials':")]),
            (["allowables"], cells[:4]),
            (["allowables"], cells[4:]),
        ]
        for rules in dict.fromkeys(prop.rules for prop in options):
            rows += _in_pairs(form, [prop.keyword for prop in options if prop.rules == rules])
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
        rules = self.form.fields["rules"].value() or schema.BY_NAME["Rules"].default
        wanted = {prop.keyword for prop in schema.rule_options_of(rules)}
        if rules == schema.BY_NAME["AllowableShear"].rules:
            wanted.add("allowables")
        if self.form.fields["sharing"].value() != "flexible":
            wanted.discard("flexibility")
        return wanted
