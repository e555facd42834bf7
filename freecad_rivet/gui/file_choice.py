"""Asks where to save, starting beside the model and then wherever the user last went."""

import re
from collections.abc import Mapping
from pathlib import Path

import FreeCADGui
from FreeCAD import Document

from .qt import QtWidgets, run_dialog

_last_folders: dict[str, Path] = {}


def ask_path(document: Document, title: str, name: str, kinds: Mapping[str, str]) -> str | None:
    """`kinds` names each extension that is offered. None if the user cancels."""
    beside_model = Path(document.FileName).parent if document.FileName else Path.home()
    folder = _last_folders.get(document.FileName, beside_model)
    filters = {f"{words} (*.{extension})": extension for extension, words in kinds.items()}
    dialog = QtWidgets.QFileDialog(FreeCADGui.getMainWindow(), title, str(folder))
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptSave)
    dialog.setNameFilters(list(filters))
    dialog.setDefaultSuffix(next(iter(kinds)))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(filters.get(chosen, "")))
    dialog.selectFile(re.sub(r"[^\w -]+", "_", name))
    path = dialog.selectedFiles()[0] if run_dialog(dialog) else None
    dialog.deleteLater()
    if path:
        _last_folders[document.FileName] = Path(path).parent
    return path
