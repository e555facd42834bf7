"""FreeCAD runs this at start-up, with or without its GUI."""

import FreeCAD

try:
    import freecad_rivet  # noqa: F401
except ImportError as error:  # this Python is too old
    FreeCAD.Console.PrintError(f"{error}\n")
