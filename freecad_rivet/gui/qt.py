"""Qt as FreeCAD provides it, on Qt 5 and Qt 6."""

from typing import Any

from PySide import QtCore, QtGui

try:
    from PySide import QtWidgets
except ImportError:  # 0.20 keeps the widgets in QtGui
    QtWidgets = QtGui  # type: ignore[misc]

Qt = QtCore.Qt
__all__ = ["Qt", "QtCore", "QtGui", "QtWidgets", "flags_value", "run_dialog"]


def flags_value(flags: Any) -> int:
    """On Qt 6 a flag is an enum, which `int` refuses."""
    return int(getattr(flags, "value", flags))


def run_dialog(dialog: QtWidgets.QDialog) -> int:
    """0.20 has only `exec_`, which Qt 6 deprecates."""
    return int((getattr(dialog, "exec", None) or dialog.exec_)())
