"""The load: a force and a moment, a running load, load cases, or loads at places."""

from collections.abc import Callable, Sequence

import FreeCAD
import Part

from ...core.results.records import AppliedLoad
from ...core.words import text
from ...core.words.language import mark, tr
from ...features.evaluating.outcome import Outcome
from ..qt import QtWidgets
from ..selection import Pick
from .cases import Cases
from .fields import Choice, SizeOrVector, Vector
from .form import Form, Rows, about, caption
from .places import Places
from .point_field import PointOrPlace
from .widgets import beside, button, note

_FORCE = ("force", "direction", "at", "moment")
_RUNNING = ("line_load", "pressure", "shell_diameter", "shear_force")
_SECTION = ("second_moment", "first_moment")
# By its main keyword: its words, its other usual keywords, and those behind "More".
_KINDS = {
    "force": (mark("Force and moment"), _FORCE, ()),
    "line_load": (mark("Load per length"), ("direction",), _FORCE),
    "pressure": (mark("Pressure in a shell"), ("shell_diameter",), _FORCE),
    "shear_force": (mark("Shear in a built-up beam"), ("direction", *_SECTION), ("line_load",)),
    "load_cases": (
        mark("Load cases"),
        (),
        ("direction", "at", "shell_diameter", *_SECTION, "every_case"),
    ),
    "loads": (mark("Loads and supports"), (), ("load_cases",)),
}


def _direction_of(pick: Pick) -> FreeCAD.Vector | None:
    shape = pick.shape()
    if pick.element.startswith("Edge") and isinstance(shape.Curve, Part.Line):
        return shape.tangentAt(shape.FirstParameter)
    if pick.element.startswith("Face") and isinstance(shape.Surface, Part.Plane):
        return shape.normalAt(0, 0)
    return None


class LoadPage:
    def __init__(
        self, form: Form, document: FreeCAD.Document, on_plates: Callable[[Pick], bool]
    ) -> None:
        self.form = form
        self._used: tuple[float, ...] | None = None  # the direction of the last result
        self._applied: AppliedLoad | None = None  # and its load
        self.kind = Choice({keyword: tr(words) for keyword, (words, _, _) in _KINDS.items()})
        self.kind.enter(next((k for k in reversed(_KINDS) if k in form.given), None))
        self.more = button(tr("More"), tr("Show the rarer options of this kind of load"))
        self.more.setCheckable(True)
        self.force = form.add("force", SizeOrVector("force", about("force")))
        self.moment = form.add("moment", SizeOrVector("moment", about("moment")))
        self.places = Places(form, on_plates)
        self.cases = form.add("load_cases", Cases(document, self.places.names))
        form.fields["loads"].changed.connect(self._name_columns)
        self.direction = form.add("direction", Vector("", about("direction")))
        self.point = form.add("at", PointOrPlace(form.picker, about("at"), on_plates))
        hint = tr("Click a straight edge along the force, or a flat face across it")
        self.pick_direction = form.picker.new_button(tr("Pick"), hint, self._take_direction)
        self.pick_point = self.point.pick
        self.reverse = button("±", tr("Reverse the force"), self._reverse)
        hint = tr("Turn the guessed ends, which are drawn dashed, into loads and supports")
        self.state = button(tr("State the guesses"), hint, self._state_guesses)
        self.state.hide()
        self.understood = note()
        directing = beside(self.direction.widget, self.pick_direction, self.reverse)
        every_case = form.cells("every_case")
        self._rows = Rows(
            form,
            ((), (tr("Kind"), beside(self.kind.widget, self.state, self.more))),
            (["loads", "supports"], (self.places.widget,)),
            (["load_cases"], (self.cases.widget,)),
            *(([keyword], form.cells(keyword)) for keyword in _RUNNING),
            (_SECTION, form.cells("second_moment") + form.cells("first_moment")),
            (["force"], (caption("force"), self.force.row)),
            (["direction"], (caption("direction"), directing)),
            (["at"], (caption("at"), self.point.row)),
            (["moment"], (caption("moment"), self.moment.row)),
            (["every_case"], every_case),
            ((), (self.understood,)),
        )
        self.widget = self._rows.widget
        self._kept = set(form.given)  # a macro may have set what this kind does not use
        self._show_rows()
        self.kind.changed.connect(self._change_kind)
        self.more.toggled.connect(lambda *_: self._show_rows())
        self.force.switch.toggled.connect(lambda *_: self._show_rows())
        self.force.switch.clicked.connect(lambda *_: self._split(self.force, "force"))
        self.moment.switch.clicked.connect(lambda *_: self._split(self.moment, "moment"))
        form.listeners.append(self._show)

    def main_input(self) -> QtWidgets.QWidget:
        """The widget that takes the size of the load."""
        field = self.form.fields[self.kind.value()]
        if self.kind.value() == "loads":
            return self.places.add_load
        if field is self.cases:
            return self.cases.view
        in_components = field is self.force and self.force.switch.isChecked()
        return (self.force.vector.parts[0] if in_components else field).widget

    def _change_kind(self) -> None:
        self._kept = set()
        self._name_columns()
        self._show_rows()

    def _show_rows(self) -> None:
        """A rarer option stays in sight, and so in force, while it holds a value."""
        kind, fields = self.kind.value(), self.form.fields
        _, usual, rarer = _KINDS[kind]
        held = {k for k in self._rows.keywords if fields[k].value() is not None}
        wanted = {kind, *usual, *(rarer if self.more.isChecked() else held.intersection(rarer))}
        wanted |= held & self._kept
        if "force" in wanted and self.force.switch.isChecked():
            wanted.discard("direction")
        self._rows.show(wanted)
        self.more.setVisible(bool(rarer))
        self.places.show_more(self.more.isChecked())
        self._offer_guesses()
        self.form.changed()

    def _split(self, field: SizeOrVector, name: str) -> None:
        """The components start as those of the load that was in force."""
        if field.switch.isChecked() and self._applied and self.kind.value() == "force":
            components = tuple(getattr(self._applied, name))
            field.vector.enter(components if any(components) else None)

    def _take_direction(self, picks: Sequence[Pick]) -> None:
        if (found := _direction_of(picks[-1])) is not None:
            self.direction.enter(tuple(component + 0.0 for component in found))
            self.form.picker.stop()

    def _offer_guesses(self) -> None:
        with_loads = self.kind.value() == "loads" and bool(self.places.names)
        self.state.setVisible(
            self.places.has_guesses and (self.kind.value() == "force" or with_loads)
        )

    def _state_guesses(self) -> None:
        self.places.state_guesses()
        self.kind.enter("loads")

    def _name_columns(self) -> None:
        self.cases.name_loads(self.places.names if self.kind.value() == "loads" else ())

    def _reverse(self) -> None:
        if self._used is not None:
            self._used = tuple(0.0 - round(component, 9) for component in self._used)
            self.direction.enter(self._used)

    def _show(self, outcome: Outcome | None) -> None:
        load = self._applied = outcome.result.load if outcome else None
        self._used = load.direction if load and any(load.direction) else None
        self.reverse.setEnabled(self._used is not None)
        self._offer_guesses()
        words = ""
        if outcome and outcome.result.running:
            words = outcome.result.running.working.replace("; ", "\n")
        elif load and self._used and self.kind.value() not in ("load_cases", "loads"):
            words = tr(
                "Taken along {direction}, through {point}.",
                direction=text.vector(load.direction),
                point=text.point(load.at),
            )
        self.understood.setText(words)
        self.understood.setVisible(bool(words))
