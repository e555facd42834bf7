"""A panel's fields by API keyword, and the options that they amount to."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, TypeVar

import FreeCAD

from ...core.words import text, units
from ...core.words.language import tr
from ...features.evaluating.outcome import Outcome
from ...features.properties.keywords import KEYWORDS, keywords_of
from ...features.properties.load_keywords import ALLOWABLE_PROPERTIES
from ..qt import QtWidgets
from .choices import of_property
from .fields import Choice, Field, Flag, Quantity, Several
from .picker import Picker
from .widgets import grid

F = TypeVar("F", bound=Field)
Cells = list[str | QtWidgets.QWidget]  # captions and widgets, as `grid` takes a row
_UNITS: dict[units.Kind | None, str] = {
    units.LENGTH: "length",
    units.FORCE: "force",
    units.STRESS: "stress",
    units.FLOW: "flow",
    units.SECOND_MOMENT: "inertia",
    units.FIRST_MOMENT: "modulus",
}


def caption(keyword: str) -> str:
    return tr(KEYWORDS[keyword].caption)


def about(keyword: str) -> str:
    return tr(KEYWORDS[keyword].about or KEYWORDS[keyword].doc)


class Form:
    def __init__(self, kind: str, given: Mapping[str, Any], changed: Callable[[], None]) -> None:
        self.kind, self.given, self.changed = kind, given, changed
        self.picker = Picker()
        self.fields: dict[str, Any] = {}
        self.unused: set[str] = set()  # hidden: they keep their text, and count as left out
        self.restated: set[str] = set()  # sent by an edit even if untouched
        # Pages add to these what they want to hear of each outcome, and of a larger catalogue.
        self.listeners: list[Callable[[Outcome | None], None]] = []
        self.catalogue_listeners: list[Callable[[], None]] = []

    def add(self, keyword: str, field: F) -> F:
        field.load(self.given.get(keyword))
        field.changed.connect(self.changed)
        self.fields[keyword] = field
        return field

    def cells(
        self, keyword: str, field: Field | None = None, hint: str = "", named: bool = False
    ) -> Cells:
        """Adds an option's field, as it is declared unless one is given, and gives it captioned.

        A `named` one has its keyword in its tooltip, since findings ask for it by that.
        """
        option, words = KEYWORDS[keyword], about(keyword) + f" [{keyword}]" * named
        if field is None and option.prop.type == "Bool":
            return [self.add(keyword, Flag(caption(keyword), words)).widget]
        if field is None and option.prop.choices:
            field = Choice(of_property(option.name), words)
        elif field is None:
            if option.takes.kind is units.RATIO and not hint:
                hint = f"({text.number(usual)})" if (usual := option.prop.default) else tr("auto")
            field = Quantity(_UNITS.get(option.takes.kind, ""), hint, words)
        return [caption(keyword), self.add(keyword, field).widget]

    def rest_of(self, group: str) -> list[tuple[list[str], Cells]]:
        """Rows, as `Rows` takes them, for the options of a group that no page has placed."""
        left = [
            keyword
            for keyword, option in keywords_of(self.kind).items()
            if option.group == group and option.caption and keyword not in self.fields
        ]
        pairs = [left[start : start + 2] for start in range(0, len(left), 2)]
        return [(two, [cell for k in two for cell in self.cells(k, named=True)]) for two in pairs]

    def show_expressions(self, feature: FreeCAD.DocumentObject) -> None:
        bound = {path.lstrip(".").partition(".")[0]: e for path, e in feature.ExpressionEngine}
        for keyword, field in self.fields.items():
            if isinstance(field, Several):
                owners = {ALLOWABLE_PROPERTIES[k]: part for k, part in field.parts.items()}
            else:
                names = KEYWORDS[keyword].properties
                owners = dict.fromkeys(names[:1] if keyword == "force" else names, field)
            for name in owners.keys() & bound.keys():
                owners[name].show_expression(bound[name])

    def _is_edited(self, keyword: str) -> bool:
        if keyword in self.restated:
            return True
        return keyword in self.given if keyword in self.unused else self.fields[keyword].touched

    def options(self, editing: bool) -> dict[str, Any]:
        """For an edit only what was touched, so that expressions and other options stay."""
        values = {k: None if k in self.unused else f.value() for k, f in self.fields.items()}
        if not editing:
            return {keyword: value for keyword, value in values.items() if value is not None}
        options = {k: value for k, value in values.items() if self._is_edited(k)}
        if options.get("force", "") is None:  # which would clear the direction too
            options["direction"] = values["direction"]
        return options


class Rows:
    """A grid that shows only the rows that apply. What is out of sight is out of the check."""

    def __init__(
        self, form: Form, *rows: tuple[Collection[str], Sequence[str | QtWidgets.QWidget]]
    ) -> None:
        """Each row has its keywords and its cells. One with no keywords always shows."""
        self.form, self._keywords = form, [set(keywords) for keywords, _ in rows]
        self.widget = grid(*(cells for _, cells in rows))
        self.keywords = {keyword for keywords in self._keywords for keyword in keywords}

    def show(self, wanted: Collection[str]) -> None:
        layout: Any = self.widget.layout()
        shown = [not keywords or not keywords.isdisjoint(wanted) for keywords in self._keywords]
        for index in range(layout.count()):
            layout.itemAt(index).widget().setVisible(shown[layout.getItemPosition(index)[0]])
        self.form.unused |= self.keywords
        for keywords, visible in zip(self._keywords, shown, strict=True):
            self.form.unused -= keywords if visible else set()
