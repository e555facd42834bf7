"""Loads and supports on faces, edges and vertices: a list, and the fields of the picked load."""

from collections.abc import Callable, Sequence
from typing import Any

from FreeCAD import DocumentObject

from ...core.results.records import PlacedForce
from ...core.words.language import tr
from ...features.evaluating.outcome import Outcome
from ...features.properties.places import free_name, is_place
from ..qt import QtWidgets
from ..selection import Pick, current, on_rim, select
from .fields import Held, SizeOrVector
from .form import Form, about, caption
from .point_field import PointOrPlace
from .table import Table
from .typed import worded
from .widgets import beside, button, grid, stacked

Item = tuple[str, int]  # "loads" or "supports", and which of them


def _places_in(on: Any) -> list[Any]:
    return [on] if on is None or is_place(on) else list(on)


def _pick_of(place: Any) -> Pick:
    if isinstance(place[1], str):
        return Pick.of(*place)
    return Pick.of(*place[0]) if isinstance(place[0], tuple) else Pick.of(place[0])


def _words(on: Any) -> str:
    picks = [place and _pick_of(place) for place in _places_in(on)]
    return "; ".join(
        f"{pick.object.Label} {pick.element}".strip() if pick and pick.object else tr("(lost)")
        for pick in picks
    )


class Places:
    def __init__(self, form: Form, on_plates: Callable[[Pick], bool]) -> None:
        self.form = form
        self.lists = {keyword: form.add(keyword, Held()) for keyword in ("loads", "supports")}
        self._outcome: Outcome | None = None
        self._filling = self._more = False
        headings = [tr("Name"), tr("Place"), tr("Force")]
        self.table: Table[Item] = Table(headings, self._cells, self._show_picked, wide=1)
        self.table.widget.setFixedHeight(self.table.widget.minimumHeight())
        hint = tr("Click the face, edge or vertex that takes the load")
        self.add_load = self._adding(tr("Load"), hint, self._add_load)
        hint = tr("Click the face, edge or vertex that is held")
        self.add_support = self._adding(tr("Support"), hint, self._add_supports)
        self.remove = button("×", tr("Remove the picked load or support"), self._remove)
        self.table.enable_when_picked(self.remove)

        pulls = tr("A size pulls on the face, or pushes if it is negative")
        self.force = SizeOrVector("force", pulls)
        self.moment = SizeOrVector("moment", tr("A size turns about the face's normal"))
        self.point = PointOrPlace(form.picker, tr("Left empty: the middle of its place"), on_plates)
        self._fields = {"force": self.force, "moment": self.moment, "at": self.point}
        self.editor = grid(
            (caption("force"), self.force.row),
            (caption("moment"), self.moment.row),
            (caption("at"), self.point.row),
        )
        for key, field in self._fields.items():
            field.changed.connect(lambda key=key: self._edit(key))
        self.editor.layout().setContentsMargins(0, 0, 0, 0)
        tools = beside(self.add_load, self.add_support, None, self.remove)
        self.widget = stacked(tools, self.table.widget, self.editor)
        self.table.widget.setToolTip(about("supports"))
        form.listeners.append(self._hear)
        self._list(("loads", 0))

    def entries(self, keyword: str) -> list[Any]:
        return list(self.lists[keyword].value() or ())

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(load["name"] for load in self.entries("loads"))

    def _adding(
        self, words: str, hint: str, add: Callable[[list[Pick]], None]
    ) -> QtWidgets.QAbstractButton:
        """What is selected already is taken at once, as in the FEM workbench."""

        def take(picks: Sequence[Pick]) -> None:
            if elements := [on_rim(pick) for pick in picks if pick.element]:
                self.form.picker.stop()
                select([])
                add(elements)

        def remember() -> None:
            before[:] = current()

        before: list[Pick] = []
        widget = self.form.picker.new_button(f"+ {words}", hint, take)
        widget.pressed.connect(remember)
        widget.clicked.connect(lambda *_: take(before) if widget.isChecked() else None)
        return widget

    def _add_load(self, picks: list[Pick]) -> None:
        places = [pick.as_argument() for pick in picks]
        name = free_name((picks[0].object or picks[0].root).Label, self.names)
        self._set("loads", [*self.entries("loads"), {"name": name, "on": places}])
        self._list(("loads", len(self.names) - 1))
        self.force.widget.setFocus()

    def _add_supports(self, picks: list[Pick]) -> None:
        self._set("supports", [*self.entries("supports"), *(pick.as_argument() for pick in picks)])
        self._list(("supports", len(self.entries("supports")) - 1))

    def _remove(self) -> None:
        for keyword, index in self.table.selected():
            self._set(keyword, [e for k, e in enumerate(self.entries(keyword)) if k != index])
        self._list(("loads", 0))

    def _set(self, keyword: str, entries: list[Any]) -> None:
        self.lists[keyword].enter(entries or None)

    def _list(self, picked: Item) -> None:
        items = [(keyword, k) for keyword in self.lists for k in range(len(self.entries(keyword)))]
        self.table.show(items)
        self._show_picked([])
        if picked in items:
            self.table.widget.selectRow(items.index(picked))

    def _cells(self, item: Item) -> list[str]:
        keyword, index = item
        entry = self.entries(keyword)[index]
        if keyword == "supports":
            return [tr("Support"), _words(entry), ""]
        return [entry["name"], _words(entry["on"]), worded(entry.get("force"), self.force.unit)]

    def _picked_load(self) -> int | None:
        return next((k for keyword, k in self.table.selected() if keyword == "loads"), None)

    def _show_picked(self, items: list[Item]) -> None:
        index = self._picked_load() if items else None
        load = {} if index is None else self.entries("loads")[index]
        self._filling = True
        for key, field in self._fields.items():
            field.enter(None)
            field.load(load.get(key))
        self._filling = False
        self.editor.setEnabled(index is not None)
        self.show_more(self._more)

    def show_more(self, more: bool) -> None:
        """A moment or a point is in sight while it holds a value, or if more is asked for."""
        self._more = more
        layout: Any = self.editor.layout()
        for row, field in enumerate(self._fields.values()):
            shown = more or field is self.force or field.value() is not None
            for cell in (2 * row, 2 * row + 1):
                layout.itemAt(cell).widget().setVisible(shown)

    def _edit(self, key: str) -> None:
        if not self._filling and (index := self._picked_load()) is not None:
            loads = self.entries("loads")
            load = {**loads[index], key: self._fields[key].value()}
            loads[index] = {name: value for name, value in load.items() if value is not None}
            self._set("loads", loads)
            self.table.widget.viewport().update()

    def _hear(self, outcome: Outcome | None) -> None:
        self._outcome = outcome

    @property
    def has_guesses(self) -> bool:
        result = self._outcome and self._outcome.result
        guessed = result and any(each.guessed for each in (*result.loads, *result.supports))
        return bool(guessed and result and not result.cases)

    def state_guesses(self) -> None:
        """Each guessed end becomes a stated place, with the force that it had."""
        if not (outcome := self._outcome):
            return
        sources, result = outcome.values["plates"], outcome.result
        parts = {
            part.name: sources[k].as_argument() for k, part in outcome.connection.parts.items()
        }

        def place(end: PlacedForce) -> tuple[Any, tuple[float, ...]]:
            return parts[end.plates[0]], tuple(round(value, 6) for value in end.at)

        loads = self.entries("loads")
        for end in (end for end in result.loads if end.guessed):
            load = {"name": end.name, "on": place(end), "force": _rounded(end.force)}
            if len(result.loads) == 1 and outcome.options.at:
                load |= {"at": outcome.options.at, "moment": _rounded(result.load.moment)}
            else:
                load["moment"] = _rounded(end.moment)
            loads.append({key: value for key, value in load.items() if value is not None})
        self._set("loads", loads)
        guessed = [place(end) for end in result.supports if end.guessed]
        self._set("supports", [*self.entries("supports"), *guessed])
        self._list(("loads", 0))

    def forget(self, obj: DocumentObject) -> None:
        """What stood on a deleted object goes with it."""

        def stays(on: Any) -> bool:
            return not any(p and _pick_of(p).root == obj for p in _places_in(on))

        loads = [load for load in self.entries("loads") if stays(load["on"])]
        loads = [
            {k: v for k, v in x.items() if k != "at" or not is_place(v) or stays(v)} for x in loads
        ]
        supports = list(filter(stays, self.entries("supports")))
        if (loads, supports) != (self.entries("loads"), self.entries("supports")):
            self._set("loads", loads)
            self._set("supports", supports)
            self._list(("loads", 0))


def _rounded(vector: Sequence[float]) -> tuple[float, ...] | None:
    return tuple(round(value, 3) + 0.0 for value in vector) if any(vector) else None
