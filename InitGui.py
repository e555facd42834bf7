"""FreeCAD runs this when its GUI starts."""

import FreeCAD

try:
    from freecad_rivet.gui.workbench import register
except ImportError as error:  # this Python is too old, and there was no Report view to say so in
    FreeCAD.Console.PrintError(f"{error}\n")
else:
    register()
