"""scipy, imported when it is first needed so that the hand checks work without it."""

from importlib import import_module
from typing import Any

from ..errors import RivetError
from ..geometry.arrays import Floats
from ..words.language import tr


class MissingLibraryError(RivetError):
    """A library that FreeCAD usually bundles is not installed."""


def scipy(module: str) -> Any:
    try:
        return import_module(f"scipy.{module}")
    except ImportError as error:
        raise MissingLibraryError(
            tr(
                "The stress field and flexible sharing need scipy, which this FreeCAD's Python "
                "lacks. "
                "Install it (on Debian and Ubuntu: python3-scipy) and restart FreeCAD."
            )
        ) from error


def point_tree(points: Floats) -> Any:
    return scipy("spatial").cKDTree(points, balanced_tree=False)
