"""Messages and questions to the user. Their words are shown as plain text."""

from typing import Any

import FreeCAD
import FreeCADGui

from .qt import Qt, QtWidgets, run_dialog

_Box = QtWidgets.QMessageBox


def _shown(parent: Any, icon: Any, words: str, buttons: Any, default: Any) -> Any:
    box = _Box(icon, "Rivet", words, buttons, parent)
    box.setTextFormat(Qt.PlainText)
    box.setDefaultButton(default)
    run_dialog(box)
    answer = box.standardButton(box.clickedButton())
    box.deleteLater()
    return answer


def agrees(parent: Any, question: str) -> bool:
    """Enter and Escape both say no."""
    return bool(_shown(parent, _Box.Question, question, _Box.Yes | _Box.No, _Box.No) == _Box.Yes)


def warn(parent: Any, words: str) -> None:
    _shown(parent, _Box.Warning, words, _Box.Ok, _Box.Ok)


def say(message: str) -> None:
    FreeCAD.Console.PrintMessage(message + "\n")
    FreeCADGui.getMainWindow().statusBar().showMessage(message, 10_000)
