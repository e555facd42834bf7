"""The load: a force and a moment, a running load, or load cases."""

from collections.abc import Sequence
from typing import Any

import Part

from ...core.words import text
from ...core.words.language import mark, tr
from ...features.properties import schema
from ..selection import Pick
from .cases import Cases
from .fields import Choice, Flag, Quantity, SizeOrVector, Vector
from .form import Form, Rows
from .widgets import beside, button, note, stacked

_FORCE = ("force", "direction", "at", "moment")
_SECTION = ("second_moment", "first_moment")
# By its main keyword: its words, its other usual keywords, and those behind "More".
_KINDS = {
    "force": (mark("Force and moment"), _FORCE, ()),
    "line_load": (mark("Load per length"), ("direction",), _FORCE),
    "pressure": (mark("Pressure in a shell"), ("shell_diameter",), _FORCE),
    "shear_force": (mark("Shear in a built-up beam"), ("direction", *_SECTION), ()),
    "load_cases": (
        mark("Load cases"),
        (),
        ("direction", "at", "shell_diameter", *_SECTION, "every_case"),
    ),
}


def _point_of(pick: Pick) -> Any:
    shape = pick.shape()
    if pick.element.startswith("Vertex"):
        return shape.Point
    if pick.element.startswith("Edge") and isinstance(shape.Curve, Part.Circle):
        return shape.Curve.Location
    return shape.CenterOfMass if pick.element else None


def _direction_of(pick: Pick) -> Any:
    shape = pick.shape()
    if pick.element.startswith("Edge") and isinstance(shape.Curve, Part.Line):
        return shape.tangentAt(shape.FirstParameter)
    if pick.element.startswith("Face") and isinstance(shape.Surface, Part.Plane):
        return shape.normalAt(0, 0)
    return None


def _about(name: str) -> str:
    return tr(schema.BY_NAME[name].doc)


class LoadPage:
    def __init__(self, form: Form, document: Any) -> None:
        self.form = form
        self._used: Any = None  # the direction of the last result
        self._applied: Any = None  # and its load
        self.kind = Choice({keyword: tr(words) for keyword, (words, _, _) in _KINDS.items()})
        self.kind.enter(next((k for k in reversed(_KINDS) if k in form.given), None))
        self.more = button(tr("More"), tr("Show the rarer options of this kind of load"))
        self.more.setCheckable(True)
        about = tr("Such as 900 kN, 12,5 kN or 5 kip. Left empty, the capacity is reported.")
        self.force = form.add("force", SizeOrVector("force", about))
        self.moment = form.add("moment", SizeOrVector("moment", tr("About the joint's normal")))
        self.cases = form.add("load_cases", Cases(document))
        about = tr("Global. Left empty: along the loaded plate, away from the joint.")
        self.direction = form.add("direction", Vector("", about))
        about = tr("A point on the force's line, global. Left empty: the rivets' centroid.")
        self.point = form.add("at", Vector("length", about))
        self.pick_direction = form.picker.new_button(
            tr("Pick"),
            tr("Click a straight edge along the force, or a flat face across it"),
            lambda picks: self._take(picks, self.direction),
        )
        self.pick_point = form.picker.new_button(
            tr("Pick"),
            tr("Click a vertex, a hole's edge or a face"),
            lambda picks: self._take(picks, self.point),
        )
        self.reverse = button("±", tr("Reverse the force"), self._reverse)
        centre = button("×", tr("Through the rivets' centroid"), lambda: self.point.enter(None))
        self.understood = note()
        directing = beside(self.direction.widget, self.pick_direction, self.reverse)
        every_case = form.add("every_case", Flag(tr("Exact margins"), _about("EveryCase")))
        self._rows = Rows(
            form,
            ((), (tr("Kind"), beside(self.kind.widget, self.more))),
            (["load_cases"], (self.cases.widget,)),
            *self._running_rows(),
            (["force"], (tr("Force"), self.force.row)),
            (["direction"], (tr("Direction"), directing)),
            (["at"], (tr("Through"), beside(self.point.widget, self.pick_point, centre))),
            (["moment"], (tr("Moment"), self.moment.row)),
            (["every_case"], (every_case.widget,)),
            ((), (stacked(self.understood),)),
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

    def _running_rows(self) -> list[tuple[list[str], tuple[Any, ...]]]:
        def field(keyword: str, kind: str, about: str) -> Any:
            return self.form.add(keyword, Quantity(kind, about=about)).widget

        flow = field("line_load", "flow", tr("Force per length of seam"))
        shell = field("shell_diameter", "length", _about("ShellDiameter"))
        shear = field("shear_force", "force", _about("ShearForce"))
        about = tr("Second moment of area of the whole beam. Left empty: from the plates.")
        second = field("second_moment", "inertia", about)
        about = tr("First moment of area of the riveted part. Left empty: from the plates.")
        first = field("first_moment", "modulus", about)
        return [
            (["line_load"], (tr("Per length"), flow)),
            (["pressure"], (tr("Pressure"), field("pressure", "stress", _about("Pressure")))),
            (["shell_diameter"], (tr("Shell diameter"), shell)),
            (["shear_force"], (tr("Shear force"), shear)),
            (list(_SECTION), ("I", second, "Q", first)),
        ]

    def main_input(self) -> Any:
        """The widget that takes the size of the load."""
        field = self.form.fields[self.kind.value()]
        if field is self.cases:
            return self.cases.view
        in_components = field is self.force and self.force.switch.isChecked()
        return (self.force.vector.parts[0] if in_components else field).widget

    def _change_kind(self) -> None:
        self._kept = set()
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
        self.form.changed()

    def _split(self, field: SizeOrVector, name: str) -> None:
        """The components start as those of the load that was in force."""
        if field.switch.isChecked() and self._applied and self.kind.value() == "force":
            components = tuple(getattr(self._applied, name))
            field.vector.enter(components if any(components) else None)

    def _take(self, picks: Sequence[Pick], field: Vector) -> None:
        found = (_point_of if field is self.point else _direction_of)(picks[-1])
        if found is not None:
            field.enter(tuple(component + 0.0 for component in found))
            self.form.picker.stop()

    def _reverse(self) -> None:
        if self._used is not None:
            self._used = tuple(0.0 - round(component, 9) for component in self._used)
            self.direction.enter(self._used)

    def _show(self, outcome: Any) -> None:
        load = self._applied = outcome and outcome.result.load
        self._used = load.direction if load and any(load.direction) else None
        self.reverse.setEnabled(self._used is not None)
        words = ""
        if outcome and outcome.result.running:
            words = outcome.result.running.working.replace("; ", "\n")
        elif self._used and self.kind.value() != "load_cases":
            words = tr(
                "Taken along {direction}, through {point}.",
                direction=text.vector(load.direction),
                point=text.point(load.at),
            )
        self.understood.setText(words)
        self.understood.setVisible(bool(words))
