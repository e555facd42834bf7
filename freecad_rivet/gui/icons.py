"""Where the icons are: beside the package in a checkout, and inside it in a wheel."""

from pathlib import Path
from typing import TYPE_CHECKING

import FreeCADGui

if TYPE_CHECKING:  # this loads at every start of FreeCAD
    from .qt import QtGui

_PACKAGE = Path(__file__).resolve().parents[1]
FOLDER = _PACKAGE / "icons" if (_PACKAGE / "icons").is_dir() else _PACKAGE.parent / "icons"


def icon_path(name: str) -> str:
    return str(FOLDER / f"Rivet_{name}.svg")


def icon_at(path: str) -> "QtGui.QIcon":
    """Drawn by FreeCAD, since Qt's own SVG plug-in may be missing."""
    return FreeCADGui.getIcon(path)


def verdict_icon_path(verdict: str) -> str:
    known = verdict in ("pass", "fail", "incomplete", "stale")
    return icon_path(verdict.title() if known else "Error")
