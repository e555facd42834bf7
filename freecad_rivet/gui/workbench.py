"""The workbench. This runs at every start of FreeCAD, so it loads nothing until it is chosen."""

from typing import Any

import FreeCADGui

from ..core.words.language import TRANSLATIONS, mark
from .icons import FOLDER, icon_path


class _PreferencesPage:
    """FreeCAD wants a class. The page itself loads only when the dialog opens."""

    def __new__(cls, *parent: object) -> Any:
        from .preferences_page import PreferencesPage

        return PreferencesPage()


class RivetWorkbench(FreeCADGui.Workbench):
    MenuText = "Rivet"
    ToolTip = mark("Check and design riveted joints")
    Icon = icon_path("Workbench")

    def Initialize(self) -> None:
        from .commands import EXAMPLE_MENU, MENU, TOOLBAR, add_commands

        add_commands()
        FreeCADGui.addIconPath(str(FOLDER))  # for the page of preferences
        FreeCADGui.addPreferencePage(_PreferencesPage, "Rivet")
        self.appendToolbar("Rivet", TOOLBAR)
        self.appendMenu("&Rivet", MENU)
        self.appendMenu(["&Rivet", mark("Examples")], EXAMPLE_MENU)

    def ContextMenu(self, recipient: str) -> None:
        from .commands import ON_SELECTION

        if FreeCADGui.Selection.hasSelection():
            self.appendContextMenu("Rivet", ON_SELECTION)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    """Harmless a second time, as when a clone and a wheel are both installed."""
    if RivetWorkbench.__name__ not in FreeCADGui.listWorkbenches():
        FreeCADGui.addLanguagePath(str(TRANSLATIONS))
        if FreeCADGui.getLocale() != "English":  # reloading the translations slows the start
            FreeCADGui.updateLocale()
        FreeCADGui.addWorkbench(RivetWorkbench())
