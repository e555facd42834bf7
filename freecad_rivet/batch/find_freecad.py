"""Finds FreeCAD's console program."""

import glob
import os
import shutil
from pathlib import Path

from ..core.errors import InputError
from ..core.words.language import tr

VARIABLE = "FREECAD_CMD"
_NAMES = ("freecadcmd", "FreeCADCmd", "freecad.cmd", "freecadcmd-daily")
_FOLDERS = (
    "/usr/lib/freecad*/bin",
    "/opt/[Ff]ree[Cc][Aa][Dd]*/bin",
    "/snap/bin",
    "/Applications/FreeCAD*.app/Contents/Resources/bin",
    "$ProgramFiles/FreeCAD*/bin",
    "$LOCALAPPDATA/Programs/FreeCAD*/bin",
)
_WITHIN = ("", "bin", "usr/bin", "Contents/Resources/bin")


def _among(folders: list[str]) -> str | None:
    path = os.pathsep.join(folders)
    return next(filter(None, (shutil.which(name, path=path) for name in _NAMES)), None)


def _is_appimage(path: Path) -> bool:
    with path.open("rb") as file:
        return path.suffix.lower() == ".appimage" or file.read(11)[8:] in (b"AI\1", b"AI\2")


def _given(name: str) -> list[str]:
    """A bare name is looked up on PATH first, as a shell would. Any other is that very file."""
    on_path = None if os.path.dirname(name) else shutil.which(name)
    path = Path(on_path or name).expanduser().absolute()
    if not path.is_file():
        if found := _among([str(path / inner) for inner in _WITHIN]):
            return [found]
        raise InputError(
            tr(
                '"{path}" is not FreeCAD\'s console program. Give the path of freecadcmd or '
                "FreeCADCmd.",
                path=name,
            )
        )
    if not os.access(path, os.X_OK):
        raise InputError(tr('"{path}" may not be run. Make it executable.', path=name))
    if _is_appimage(path):
        return [str(path), "freecadcmd"]
    if path.stem.lower() == "freecad" and "cmd" not in path.name.lower():  # the GUI
        twin = _among([str(path.parent)])
        return [twin] if twin else [str(path), "--console"]
    return [str(path)]


def find_freecad(given: str | None = None) -> list[str]:
    """The command that runs a script in FreeCAD. `given` is a program or an installation."""
    if given := given or os.environ.get(VARIABLE):
        return _given(given)
    usual = [
        folder
        for pattern in _FOLDERS
        for folder in sorted(glob.glob(os.path.expandvars(pattern)), reverse=True)
    ]
    if found := _among(os.get_exec_path()) or _among(usual):
        return [os.path.abspath(found)]
    raise InputError(
        tr(
            "FreeCAD was not found. Point to its freecadcmd or FreeCADCmd with --freecad PATH, "
            "or with the variable {variable}.",
            variable=VARIABLE,
        )
    )
