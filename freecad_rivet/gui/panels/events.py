"""Acts on a widget's events without subclassing it."""

from collections.abc import Callable
from typing import Any

from ..qt import Qt, QtCore

_Object = QtCore.QObject
Handler = Callable[[Any], bool | None]  # the class of an event depends on its type()


class _Filter(_Object):
    handle: Handler

    def eventFilter(self, widget: _Object, event: QtCore.QEvent) -> bool:
        return bool(self.handle(event))


def filter_events(widget: _Object, handle: Handler, owner: _Object | None = None) -> None:
    """An event for which `handle` gives True goes no further."""
    watcher = _Filter(owner or widget)
    watcher.handle = handle
    widget.installEventFilter(watcher)


def on_event(
    widget: _Object,
    kind: QtCore.QEvent.Type,
    action: Callable[[], None],
    owner: _Object | None = None,
) -> None:
    """For as long as the widget lives, or its `owner` if that is given."""
    filter_events(widget, lambda event: action() if event.type() == kind else None, owner)


def on_key(widget: _Object, keys: tuple[Qt.Key, ...], taken: Callable[[], bool]) -> None:
    """For keys that the widget's children leave alone. One that is not `taken` goes to FreeCAD."""

    def handle(event: Any) -> bool:
        return event.type() == QtCore.QEvent.KeyPress and event.key() in keys and taken()

    filter_events(widget, handle)


def on_enter(widget: _Object, action: Callable[[], None]) -> None:
    """In a task panel, Enter would press Close."""

    def taken() -> bool:
        action()
        return True

    on_key(widget, (Qt.Key_Return, Qt.Key_Enter), taken)
