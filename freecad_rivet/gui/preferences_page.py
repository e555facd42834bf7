"""Rivet's page in FreeCAD's preferences."""

import FreeCAD

from ..core.words import text
from ..core.words.language import ENGLISH, languages, mark, tr
from ..features.properties import preferences
from ..features.properties.status import is_checked
from ..features.properties.user_catalog import load_user_catalog, tables_in, user_catalog_folder
from . import catalogue, palette
from .panels.base import Panel
from .panels.choices import materials, of_property
from .panels.fields import Choice
from .panels.widgets import beside, button, grid, note, stacked, swatch_of
from .providers import CheckedView
from .qt import Qt, QtGui, QtWidgets
from .scene.legend import legend_rows

_LANGUAGES = {ENGLISH: "English", "pt-BR": "Português (Brasil)"}  # each in its own words
_COLOURS = {
    "pass": mark("Verdict: pass"),
    "fail": mark("Verdict: fail"),
    "incomplete": mark("Verdict: incomplete"),
    "load": mark("Load arrows"),
    "section": mark("Critical section"),
    "dimension": mark("Broken rules"),
    "highlight": mark("Picked place"),
}


def _box(title: str, content: QtWidgets.QWidget) -> QtWidgets.QGroupBox:
    box = QtWidgets.QGroupBox(title)
    QtWidgets.QVBoxLayout(box).addWidget(content)
    return box


class PreferencesPage:
    """FreeCAD shows `form`, and calls `loadSettings` and `saveSettings`."""

    def __init__(self, parent: QtWidgets.QWidget | None = None) -> None:
        preferences.follow_preferences()
        load_user_catalog()
        follow = {None: tr("As FreeCAD")}
        self.choices = {
            "Units": Choice({**follow, text.SI: "SI: mm, kN, MPa", text.US: "US: in, lbf, ksi"}),
            "Language": Choice({**follow, **{c: _LANGUAGES.get(c, c) for c in languages()}}),
            "Rules": Choice(of_property("Rules")),
            "PlateMaterial": Choice(
                materials("plate"), tr("For parts with no material of their own")
            ),
            "RivetMaterial": Choice(materials("rivet")),
        }
        self.margin = QtWidgets.QDoubleSpinBox(maximum=100, singleStep=0.05, decimals=3)
        self.margin.setToolTip(tr("The least margin to design for"))
        self.colours: dict[str, str] = {}
        self.swatches: dict[str, QtWidgets.QAbstractButton] = {}
        self.tables = note()
        self.tables.setTextInteractionFlags(Qt.TextSelectableByMouse)
        hint = tr("Add a table of materials or rivets")
        add = button(tr("Add a table…"), hint, self._add_table, in_dialog=True)
        units, language, rules, plate, rivet = (choice.widget for choice in self.choices.values())
        defaults = grid(
            (tr("Rules"), rules, tr("Least margin"), self.margin),
            (tr("Plate material"), plate, tr("Rivet material"), rivet),
        )
        wording = grid((tr("Units"), units, tr("Language"), language))
        self.form = stacked(
            _box(tr("Panels, labels and reports"), wording),
            _box(tr("Defaults for new joints"), defaults),
            _box(tr("Colours"), self._colour_grid()),
            _box(tr("Your catalogue"), beside(self.tables, add)),
            None,
        )
        self.form.setWindowTitle(tr("General"))

    def _colour_grid(self) -> QtWidgets.QWidget:
        rows = []
        for pair in zip(legend_rows(), _COLOURS.items(), strict=True):
            (band, margins), (name, words) = pair
            rows.append((self._swatch(band), margins, self._swatch(name), tr(words)))
        reset = button(
            tr("Reset"), tr("Go back to Rivet's own colours"), self.reset_colours, in_dialog=True
        )
        return grid((tr("Rivet margin"),), *rows, (beside(reset, None),))

    def _swatch(self, name: str) -> QtWidgets.QWidget:
        self.swatches[name] = button(
            "", tr("Choose a colour"), lambda: self._choose(name), in_dialog=True
        )
        return self.swatches[name]

    def _choose(self, name: str) -> None:
        colour = QtWidgets.QColorDialog.getColor(QtGui.QColor(self.colours[name]), self.form)
        if colour.isValid():
            self.set_colour(name, colour.name())

    def set_colour(self, name: str, css: str) -> None:
        self.colours[name] = css
        self.swatches[name].setIcon(swatch_of(css))

    def reset_colours(self) -> None:
        for name in self.swatches:
            self.set_colour(name, palette.DEFAULTS[name])

    def _add_table(self) -> None:
        catalogue.add_chosen_table(self.form)
        self.choices["PlateMaterial"].offer(materials("plate"))
        self.choices["RivetMaterial"].offer(materials("rivet"))
        self._list_tables()

    def _list_tables(self) -> None:
        folder = user_catalog_folder()
        names = [path.name for path in tables_in(folder)]
        self.tables.setText(
            tr("{tables}, in {folder}", tables=text.names(names), folder=folder)
            if names
            else tr("Your own materials and rivets, from CSV, .xlsx or .ods files.")
        )

    def loadSettings(self) -> None:
        for name, choice in self.choices.items():
            choice.load(preferences.stored(name) or None)
        self.margin.setValue(preferences.required_margin())
        for name in self.swatches:
            self.set_colour(name, palette.css(name))
        self._list_tables()

    def saveSettings(self) -> None:
        for name, choice in self.choices.items():
            preferences.store(name, choice.value())
        preferences.set_required_margin(self.margin.value())
        for name, css in self.colours.items():
            palette.set_colour(name, css)
        preferences.follow_preferences()
        _redraw_everything()


def _redraw_everything() -> None:
    for document in FreeCAD.listDocuments().values():
        for feature in filter(is_checked, document.Objects):
            if isinstance(view := feature.ViewObject.Proxy, CheckedView):
                view.redraw()
    if Panel.active:
        Panel.active.refresh_soon()
