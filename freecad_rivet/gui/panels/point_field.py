"""A point on a force's line: typed, or picked in the model, which it then follows."""

from collections.abc import Callable, Sequence
from typing import Any

import FreeCAD
import Part

from ...core.words.language import tr
from ...features.properties.places import is_place
from ..selection import Pick
from .fields import Vector
from .picker import Picker
from .widgets import beside, button


def _point_of(pick: Pick) -> FreeCAD.Vector:
    shape = pick.shape()
    return shape.Point if pick.element.startswith("Vertex") else shape.CenterOfMass


class PointOrPlace(Vector):
    """A place shows as its point, and holds until another is typed. `row` has its buttons too."""

    def __init__(self, picker: Picker, about: str, on_plates: Callable[[Pick], bool]) -> None:
        super().__init__("length", about)
        self._place: Any = None
        self._shown: Any = None

        def take(picks: Sequence[Pick]) -> None:
            pick = picks[-1]
            if not pick.element:
                return
            shape = pick.shape()
            is_arc = pick.element.startswith("Edge") and isinstance(shape.Curve, Part.Circle)
            if on_plates(pick) and not (is_arc and not shape.isClosed()):
                self.enter(pick.as_argument())
            else:
                point = shape.Curve.Location if is_arc else _point_of(pick)
                self.enter(tuple(component + 0.0 for component in point))
            picker.stop()

        self.pick = picker.new_button(
            tr("Pick"), tr("Click a vertex, a hole's edge or a face"), take
        )
        self.row = beside(
            self.widget, self.pick, button("×", tr("Clear"), lambda: self.enter(None))
        )

    def enter(self, value: Any) -> None:
        self._place = None
        if not is_place(value):
            super().enter(value)
            return
        point = _point_of(Pick.of(*value)) if isinstance(value[1], str) else value[1]
        super().enter(tuple(round(component, 6) + 0.0 for component in point))
        self._place, self._shown = value, super()._read()
        self._announce()

    def _read(self) -> Any:
        typed = super()._read()
        return self._place if self._place and typed == self._shown else typed
