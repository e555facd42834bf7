"""Small calculations beside a joint: bolts or a weld instead, a cover's bolts, and press forces."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from FreeCAD import Document

import freecad_rivet as rivet

from ...core.words import text
from ...core.words.language import mark, tr
from .. import macro
from ..qt import QtWidgets
from .base import Panel
from .events import on_enter
from .fields import Choice, Quantity
from .joint_choice import JointChoice
from .typed import refuse_doubtful, typed_unit
from .widgets import beside, button, grid, text_box


@dataclass(frozen=True)
class _Calculation:
    title: str
    inputs: Mapping[str, tuple[str, str]]  # by keyword: the caption, and the kind of quantity
    worded: Callable[[Any], str] = str
    optional: tuple[str, ...] = ()


_FORCE, _LENGTH = (mark("Force"), "force"), (mark("Length"), "length")
_THICKNESS, _DIAMETER = (mark("Thickness"), "length"), (mark("Diameter"), "length")
_LEG, _SHEAR = (mark("Weld leg"), "length"), (mark("Allowable shear"), "stress")
_STRENGTH, _PLANES = (mark("Shear strength"), "stress"), (mark("Shear planes"), "")
CALCULATIONS = {
    "other_fasteners": _Calculation(
        mark("Bolts or a weld instead of the rivets"),
        {
            "bolt_shear": (mark("Allowable shear of the bolts"), "stress"),
            "weld_shear": (mark("Allowable shear of the weld"), "stress"),
            "weld_leg": _LEG,
        },
        optional=("bolt_shear", "weld_shear", "weld_leg"),
    ),
    "cover_bolts": _Calculation(
        mark("Bolts of a pressure cover"),
        {
            "diameter": (mark("Diameter under pressure"), "length"),
            "pressure": (mark("Pressure"), "stress"),
            "bolt_circle": (mark("Bolt circle"), "length"),
            "pitch": (mark("Pitch"), "length"),
            "tension": (mark("Allowable tension"), "stress"),
            "torque_factor": (mark("Torque factor"), ""),
        },
        optional=("torque_factor",),
    ),
    "punching_force": _Calculation(
        mark("Force to punch a hole"),
        {"hole": (mark("Hole"), "length"), "thickness": _THICKNESS, "shear_strength": _STRENGTH},
        text.force,
    ),
    "shearing_force": _Calculation(
        mark("Force to shear a plate"),
        {"length": _LENGTH, "thickness": _THICKNESS, "shear_strength": _STRENGTH},
        text.force,
    ),
    "shearable_thickness": _Calculation(
        mark("Thickest plate that a force shears"),
        {"force": _FORCE, "length": _LENGTH, "shear_strength": _STRENGTH},
        text.length,
    ),
    "weld_length": _Calculation(
        mark("Length of a fillet weld"),
        {"force": _FORCE, "leg": _LEG, "shear": _SHEAR},
        text.length,
    ),
    "weld_capacity": _Calculation(
        mark("Capacity of a fillet weld"),
        {"leg": _LEG, "length": _LENGTH, "shear": _SHEAR},
        text.force,
    ),
    "pin_diameter": _Calculation(
        mark("Diameter of a pin"),
        {"force": _FORCE, "shear": _SHEAR, "planes": _PLANES},
        text.length,
        ("planes",),
    ),
    "pin_stress": _Calculation(
        mark("Shear stress in a pin"),
        {"force": _FORCE, "diameter": _DIAMETER, "planes": _PLANES},
        text.stress,
        ("planes",),
    ),
}


def _field(kind: str, optional: bool) -> Quantity:
    hint = [typed_unit(kind).symbol, tr("optional") * optional]
    return Quantity(kind, ", ".join(filter(None, hint)))


class WorkshopPanel(Panel):
    buttons = QtWidgets.QDialogButtonBox.Close
    draws_on_model = False

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.calculation = Choice({name: tr(each.title) for name, each in CALCULATIONS.items()})
        self.joint = JointChoice(document)
        self.medium = Choice({"water": tr("Water"), "gas": tr("Gas"), "steam": tr("Steam")})
        extra = {
            "other_fasteners": [(tr("Joint"), self.joint.widget)],
            "cover_bolts": [(tr("Medium"), self.medium.widget)],
        }
        self.fields: dict[str, dict[str, Quantity]] = {}
        self._pages = {}
        for name, each in CALCULATIONS.items():
            fields = self.fields[name] = {
                keyword: _field(kind, keyword in each.optional)
                for keyword, (_, kind) in each.inputs.items()
            }
            rows = [(tr(each.inputs[key][0]), field.widget) for key, field in fields.items()]
            self._pages[name] = grid(*extra.get(name, ()), *rows)
            for field in fields.values():
                field.changed.connect(self.refresh_soon)
        for choice in (self.calculation, self.joint, self.medium):
            choice.changed.connect(self.refresh)
        self.answer = text_box()
        self.record_button = button(
            tr("To console"), tr("Print it in the Python console, and in a macro"), self.record
        )
        widgets = (self.calculation.widget, *self._pages.values(), self.answer)
        buttons = beside(None, self.record_button)
        self.lay_out(
            tr("Bolts, welds and punching"), "Workshop", *widgets, buttons, filling=self.answer
        )
        self.first_focus = self.calculation.widget
        on_enter(self.form, self.record)

    def _call(self) -> tuple[str, list[object], dict[str, object]]:
        name = self.calculation.value()
        typed = {keyword: field.value() for keyword, field in self.fields[name].items()}
        options = {keyword: value for keyword, value in typed.items() if value is not None}
        refuse_doubtful(options)
        if name == "cover_bolts":
            options["medium"] = self.medium.value()
        return name, [self.joint.feature()] if name == "other_fasteners" else [], options

    def refresh(self) -> None:
        calculation = CALCULATIONS[self.calculation.value()]
        for name, page in self._pages.items():
            page.setVisible(name == self.calculation.value())
        self.answer.clear()
        self.record_button.setEnabled(False)
        title = tr(calculation.title)
        with self.banner.refusing():
            name, arguments, options = self._call()
            if calculation.inputs.keys() - options.keys() - set(calculation.optional):
                self.banner.show("stale", title, tr("Fill in the values."))
                return
            answer = getattr(rivet, name)(*arguments, **options)
            self.banner.show("ink", title, tr("A first size, not a check."))
            self.answer.setPlainText(calculation.worded(answer).replace("\n", "\n\n"))
            self.record_button.setEnabled(True)

    def record(self) -> None:
        self.refresh()
        if self.record_button.isEnabled():
            name, arguments, options = self._call()
            macro.print_out(name, *arguments, **options)
