"""The inputs. Each holds the value of one API keyword, with None for "left out"."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from ...cad.sources import is_object
from ...core.words.language import tr
from ..icons import icon_at, icon_path
from ..qt import Qt, QtCore, QtGui, QtWidgets
from ..selection import Pick
from .picker import Picker
from .typed import typed_unit, with_unit, worded
from .widgets import beside, button, tip


class Field(QtCore.QObject):
    """While it is untouched it gives back exactly what it was given, however that is shown."""

    changed = QtCore.Signal()
    widget: QtWidgets.QWidget

    def __init__(self) -> None:
        super().__init__()
        self._given: Any = None
        self._given_state: Any = None

    def enter(self, value: Any) -> None:
        """As if the user had."""
        raise NotImplementedError

    def _read(self) -> Any:
        raise NotImplementedError

    def load(self, value: Any) -> None:
        self.enter(value)
        self._given, self._given_state = value, self._read()

    @property
    def touched(self) -> bool:
        return bool(self._read() != self._given_state)

    def value(self) -> Any:
        return self._read() if self.touched else self._given

    def show_expression(self, expression: str) -> None:
        words = tr("Set by ={expression}. A value entered here replaces it.", expression=expression)
        self.widget.setToolTip(tip(words))

    def _announce(self, *_: object) -> None:
        self.changed.emit()


class Quantity(Field):
    """Goes to the API as the typed text. A ";" parts the components of a vector."""

    def __init__(self, kind: str = "", hint: str = "", about: str = "") -> None:
        super().__init__()
        self.unit = typed_unit(kind)
        self.widget: QtWidgets.QLineEdit = QtWidgets.QLineEdit()
        self.widget.setMinimumWidth(36)
        self.widget.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.widget.setPlaceholderText(hint or self.unit.symbol)
        self.widget.setToolTip(about and tip(about))
        self.widget.textChanged.connect(self._announce)
        self.widget.textChanged.connect(self._slant_hint)
        self.widget.editingFinished.connect(self._show_unit)
        self._slant_hint("")

    def _slant_hint(self, typed: str) -> None:
        """Some themes give a hint the colour of a typed value."""
        font = self.widget.font()
        font.setItalic(not typed)
        self.widget.setFont(font)

    def enter(self, value: Any) -> None:
        self.widget.setText(worded(value, self.unit))
        self.widget.setCursorPosition(0)

    def _read(self) -> Any:
        parts = [part.strip() for part in self.widget.text().split(";")]
        parts = [with_unit(part, self.unit) for part in parts]
        return tuple(parts) if len(parts) > 1 else parts[0] or None

    def _show_unit(self) -> None:
        self.widget.blockSignals(True)
        self.widget.setText(worded(Quantity._read(self), self.unit))
        self.widget.blockSignals(False)

    def show_expression(self, expression: str) -> None:
        super().show_expression(expression)
        icon = icon_at(icon_path("Expression"))
        self.widget.addAction(icon, QtWidgets.QLineEdit.TrailingPosition)


class Count(Quantity):
    def _read(self) -> Any:
        typed = super()._read()
        return int(typed) if re.fullmatch(r"[0-9]{1,9}", str(typed)) else typed


class Vector(Field):
    """Three quantities, of which the empty ones are zero."""

    def __init__(self, kind: str, about: str) -> None:
        super().__init__()
        self.parts = [Quantity(kind, axis, about) for axis in "xyz"]
        self.widget = beside(*(part.widget for part in self.parts))
        for part in self.parts:
            part.changed.connect(self._announce)

    def enter(self, value: Any) -> None:
        for part, component in zip(self.parts, value or (None,) * 3, strict=True):
            part.enter(component)

    def _read(self) -> Any:
        typed = [part.value() for part in self.parts]
        return tuple(item or 0 for item in typed) if any(typed) else None

    def show_expression(self, expression: str) -> None:
        for part in self.parts:
            part.show_expression(expression)


class SizeOrVector(Quantity):
    """A size; or, while its button is down, three components. `row` holds them all."""

    def __init__(self, kind: str, about: str) -> None:
        super().__init__(kind, about=about)
        self.vector = Vector(kind, tr("A global component, in {unit}", unit=self.unit.symbol))
        self.switch = button("xyz", tr("Give it as three global components"))
        self.switch.setCheckable(True)
        self.row = beside(self.widget, self.vector.widget, self.switch)
        self.vector.widget.hide()
        self.vector.changed.connect(self._announce)
        self.switch.toggled.connect(self._switched)

    def _switched(self, in_components: bool) -> None:
        self.widget.setVisible(not in_components)
        self.vector.widget.setVisible(in_components)
        self._announce()

    def enter(self, value: Any) -> None:
        if isinstance(value, tuple):
            self.vector.enter(value)
        else:
            super().enter(value)
        self.switch.setChecked(isinstance(value, tuple))

    def _read(self) -> Any:
        return self.vector.value() if self.switch.isChecked() else super()._read()

    def show_expression(self, expression: str) -> None:
        super().show_expression(expression)
        self.vector.show_expression(expression)


class _Combo(QtWidgets.QComboBox):
    def wheelEvent(self, event: QtGui.QWheelEvent) -> None:
        event.ignore()  # scrolling the panel must not change a material unnoticed

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        super().showPopup()


class Choice(Field):
    """`choices` maps each value to its words. An editable one also takes other text."""

    def __init__(self, choices: Mapping[Any, str], about: str = "", editable: bool = False) -> None:
        super().__init__()
        self.values: list[Any] = []
        self.widget: QtWidgets.QComboBox = _Combo()
        self.offer(choices)
        self.widget.setEditable(editable)
        self.widget.setInsertPolicy(QtWidgets.QComboBox.NoInsert)
        self.widget.setFocusPolicy(Qt.StrongFocus)
        self.widget.setMinimumWidth(50)
        self.widget.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.widget.setToolTip(about and tip(about))
        signal = self.widget.editTextChanged if editable else self.widget.currentIndexChanged
        signal.connect(self._announce)

    def offer(self, choices: Mapping[Any, str]) -> None:
        """Adds those that it lacks."""
        for value, words in choices.items():
            if value not in self.values:
                self.values.append(value)
                self.widget.addItem(words)

    def replace(self, choices: Mapping[Any, str], value: Any = None) -> None:
        """Silently, since the user has chosen nothing."""
        self.blockSignals(True)
        self.values.clear()
        self.widget.clear()
        self.offer(choices)
        self.enter(value)
        self.blockSignals(False)

    def show_automatic(self, chosen: str | None) -> None:
        """What the first entry, "auto", came to."""
        self.widget.setItemText(0, f"({chosen})" if chosen and not self.value() else tr("auto"))

    def enter(self, value: Any) -> None:
        if value is not None and value not in self.values:  # a user's own material, say
            self.values.append(value)
            self.widget.addItem(str(getattr(value, "name", value)))
        self.widget.setCurrentIndex(self.values.index(value) if value is not None else 0)

    def _read(self) -> Any:
        typed, index = self.widget.currentText(), self.widget.currentIndex()
        if typed == self.widget.itemText(index):
            return self.values[index]
        known = self.widget.findText(typed)
        return self.values[known] if known >= 0 else typed.strip() or None


class Flag(Field):
    """A tick that stands for `meaning`."""

    def __init__(self, words: str, about: str) -> None:
        super().__init__()
        self.meaning: Any = True
        self.widget: QtWidgets.QCheckBox = QtWidgets.QCheckBox(words)
        self.widget.setToolTip(tip(about))
        self.widget.toggled.connect(self._announce)

    def enter(self, value: Any) -> None:
        self.meaning = value or self.meaning
        self.widget.setChecked(bool(value))
        self._announce()

    def _read(self) -> Any:
        return self.meaning if self.widget.isChecked() else None


class Held(Field):
    """A value that other widgets set."""

    _value: Any = None

    def enter(self, value: Any) -> None:
        self._value = value
        self._announce()

    def _read(self) -> Any:
        return self._value

    def show_expression(self, expression: str) -> None:
        return None


class Link(Held):
    """Something picked in the model. `choose` makes the value of a selection, or None."""

    def __init__(
        self, picker: Picker, choose: Callable[[Sequence[Pick]], Any], hint: str, about: str
    ) -> None:
        super().__init__()
        self.name = QtWidgets.QLineEdit(readOnly=True, placeholderText=hint)
        self.name.setFocusPolicy(Qt.NoFocus)
        self.name.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.pick = picker.new_button(
            tr("Pick"), about, lambda picks: self.enter(choose(picks) or self._value)
        )
        clear = button("×", tr("Clear"), lambda: self.enter(None))
        self.widget = beside(self.name, self.pick, clear)

    def enter(self, value: Any) -> None:
        if isinstance(value, list):
            words = tr("Points given: {count}", count=len(value))
        elif value is None or is_object(value):
            words = value.Label if value else ""
        else:
            names = [value[1]] if isinstance(value[1], str) else value[1]
            picks = [Pick.of(value[0], name) for name in names]
            owner = picks[0].object or value[0]
            words = " ".join([owner.Label, *(pick.element for pick in picks)])
        self.name.setText(words)
        self.name.setCursorPosition(0)
        super().enter(value)


class Several(Field):
    """A dict of fields. Changing one leaves the others exactly as they were given."""

    def __init__(self, parts: Mapping[str, Field]) -> None:
        super().__init__()
        self.parts = parts
        for part in parts.values():
            part.changed.connect(self._announce)

    def load(self, value: Any) -> None:
        for name, part in self.parts.items():
            part.load((value or {}).get(name))
        self._given, self._given_state = value, self._read()

    def _read(self) -> Any:
        values = {name: part.value() for name, part in self.parts.items()}
        return {name: value for name, value in values.items() if value is not None} or None
