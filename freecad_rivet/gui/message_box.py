"""Messages and questions to the user. Their words are shown as plain text."""

import FreeCAD
import FreeCADGui

from .qt import Qt, QtWidgets, run_dialog

_Box = QtWidgets.QMessageBox


def _shown(parent: QtWidgets.QWidget, words: str, asking: bool) -> bool:
    """Gives whether the answer is yes."""
    icon, default = (_Box.Question, _Box.No) if asking else (_Box.Warning, _Box.Ok)
    box = _Box(icon, "Rivet", words, _Box.Yes | default if asking else default, parent)
    box.setTextFormat(Qt.PlainText)
    box.setDefaultButton(default)
    run_dialog(box)
    answer = box.standardButton(box.clickedButton())
    box.deleteLater()
    return answer == _Box.Yes


def agrees(parent: QtWidgets.QWidget, question: str) -> bool:
    """Enter and Escape both say no."""
    return _shown(parent, question, asking=True)


def warn(parent: QtWidgets.QWidget, words: str) -> None:
    _shown(parent, words, asking=False)


def say(message: str) -> None:
    FreeCAD.Console.PrintMessage(message + "\n")
    FreeCADGui.getMainWindow().statusBar().showMessage(message, 10_000)
