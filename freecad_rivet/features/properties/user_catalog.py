"""Reads the user's own tables of materials and rivets from their FreeCAD profile."""

from functools import cache
from pathlib import Path

import FreeCAD

from ...core.catalog.library import load_catalog
from ...core.errors import RivetError


def user_catalog_folder() -> Path:
    return Path(FreeCAD.getUserAppDataDir()) / "Rivet"


def tables_in(folder: Path) -> list[Path]:
    """Without the files that Excel and macOS leave beside a table."""
    return sorted(
        path
        for path in folder.glob("*")
        if path.suffix.lower() in (".csv", ".xlsx", ".ods")
        and not path.name.startswith(("~$", "._"))
    )


@cache
def load_user_catalog() -> None:
    for path in tables_in(user_catalog_folder()):
        try:
            load_catalog(path)
        except RivetError as error:  # one bad table must not stop every joint
            FreeCAD.Console.PrintWarning(f"Rivet: {error}\n")
