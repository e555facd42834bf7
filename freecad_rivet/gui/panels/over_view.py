"""From 1.1 on the task view lies over the 3D view, where only parameters can size it."""

from typing import Any

import FreeCAD
import FreeCADGui

_VIEW, _SPARE_CUBE = "User parameter:BaseApp/Preferences/View", "DockOverlayCheckNaviCube"
_CUBE_AND_TITLES = 300  # pixels of the view's height that a panel does not get
_borrowed: list[bool] = []  # whether the user had set that parameter


def _overlay() -> Any:
    for side in ("Left", "Right"):
        group = FreeCAD.ParamGet(f"User parameter:BaseApp/MainWindow/DockWindows/Overlay{side}")
        if "Tasks" in group.GetString("Widgets").split(","):
            return group
    return None


def make_room(width: int, height: int) -> None:
    """Before a panel shows, so that it does not jump. On a laptop it covers the navigation cube."""
    if (overlay := _overlay()) is None:
        return
    if overlay.GetInt("Width") < width:
        overlay.SetInt("Width", width)
    view = FreeCAD.ParamGet(_VIEW)
    room = FreeCADGui.getMainWindow().centralWidget().height() - _CUBE_AND_TITLES
    if room < height and view.GetBool(_SPARE_CUBE, True):
        _borrowed.append(_SPARE_CUBE in view.GetBools())
        view.SetBool(_SPARE_CUBE, False)


def uncover_cube() -> None:
    view = FreeCAD.ParamGet(_VIEW)
    while _borrowed:
        view.SetBool(_SPARE_CUBE, True)
        if not _borrowed.pop():
            view.RemBool(_SPARE_CUBE)
