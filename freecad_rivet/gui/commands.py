"""The commands, and where they stand in the menu and the toolbar."""

from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

import FreeCAD
import FreeCADGui

from ..core.words.language import mark
from ..examples import EXAMPLES
from ..features.properties.preferences import follow_preferences
from .icons import icon_path
from .progress import busy_cursor


@dataclass(frozen=True)
class Command:
    name: str  # also of its icon
    title: str
    tip: str
    action: str  # "module:name" or "module:name:argument" in this package, imported when first run

    def GetResources(self) -> dict[str, str]:
        return {
            "Pixmap": icon_path(self.name),
            "MenuText": self.title,  # FreeCAD translates these, whenever its language changes
            "ToolTip": self.tip,
        }

    def IsActive(self) -> bool:
        return FreeCAD.ActiveDocument is not None and not FreeCADGui.Control.activeDialog()

    def Activated(self) -> None:
        follow_preferences()
        module, name, *arguments = self.action.split(":")
        with busy_cursor():  # the first command of a session takes seconds to load
            action = getattr(import_module(f".{module}", __package__), name)
            if isinstance(action, type):  # a panel
                action(FreeCAD.ActiveDocument, *arguments).show()
            else:
                action(*arguments)


class Example(Command):
    """It makes a document of its own."""

    def GetResources(self) -> dict[str, str]:
        return {**super().GetResources(), "Pixmap": icon_path("Example")}

    def IsActive(self) -> bool:
        return not FreeCADGui.Control.activeDialog()


COMMANDS = [
    Command(
        "CheckJoint",
        mark("Check joint"),
        mark("Check the rivets in the holes that the selected plates share"),
        "actions:check_joint",
    ),
    Command(
        "PlaceRivets",
        mark("Place rivets"),
        mark("Design a rivet pattern for a load, and drill the selected plates"),
        "actions:place_rivets",
    ),
    Command(
        "Seam",
        mark("Rivet seam"),
        mark("Lay rows of rivets along an edge, a wire or a sketch"),
        "actions:rivet_seam",
    ),
    Command(
        "FillHoles",
        mark("Fill holes"),
        mark("Put rivets in the plates' shared holes, or at the points of a selected sketch"),
        "actions:fill_holes",
    ),
    Command(
        "FindJoints",
        mark("Find joints"),
        mark("List the parts that share holes, in the selection or the whole document"),
        "actions:find_joints",
    ),
    Command(
        "JointTable",
        mark("Joint table"),
        mark("Show every joint of the document with its verdict, the worst first"),
        "panels.table_panel:TablePanel",
    ),
    Command(
        "Reattach",
        mark("Reattach"),
        mark("Bring back to life the joints of a document that was saved without Rivet"),
        "actions:reattach",
    ),
    Command(
        "StressMap",
        mark("Stress map"),
        mark("Show the stress in the plates, and its peak at each hole"),
        "panels.stress_panel:StressPanel",
    ),
    Command(
        "Study",
        mark("Study"),
        mark("Compare diameters, pitches, counts or arrangements, and apply one"),
        "panels.study_panel:StudyPanel",
    ),
    Command(
        "Workshop",
        mark("Bolts, welds and punching"),
        mark("Size the bolts or the weld that would do instead, or the force of a press"),
        "panels.workshop_panel:WorkshopPanel",
    ),
    Command(
        "Report",
        mark("Calculation report"),
        mark("Write the calculation of a joint or the document, as PDF or HTML"),
        "panels.output_panel:OutputPanel:Report",
    ),
    Command(
        "RivetList",
        mark("Rivet list"),
        mark("List the rivets to order, in a spreadsheet or a CSV file"),
        "panels.output_panel:OutputPanel:RivetList",
    ),
    Command(
        "DrillTable",
        mark("Drill table"),
        mark("List the holes to drill, in a spreadsheet or a CSV file"),
        "panels.output_panel:OutputPanel:DrillTable",
    ),
    Command(
        "Template",
        mark("Drilling template"),
        mark("Write the plates and their holes at 1:1, as a DXF file"),
        "panels.output_panel:OutputPanel:Template",
    ),
    Command(
        "Drawing",
        mark("Drawing page"),
        mark("Make a TechDraw page with the callout and the pattern's dimensions"),
        "panels.output_panel:OutputPanel:Drawing",
    ),
    Command(
        "Json",
        mark("Results as JSON"),
        mark("Write every result in a file for other programs"),
        "panels.output_panel:OutputPanel:Json",
    ),
]
_EXAMPLES = [
    Example(
        f"Example_{name}",
        title,
        mark("Build this example in a new document"),
        f"example_view:show_example:{name}",
    )
    for name, title in EXAMPLES.items()
]
EXAMPLE_MENU = [f"Rivet_{example.name}" for example in _EXAMPLES]
ON_SELECTION = ["Rivet_CheckJoint", "Rivet_PlaceRivets", "Rivet_Seam", "Rivet_FillHoles"]
_JOINTS = [*ON_SELECTION, "Separator", "Rivet_FindJoints", "Rivet_JointTable", "Separator"]
_ANALYSES = ["Rivet_StressMap", "Rivet_Study", "Rivet_Workshop", "Separator"]
_OUTPUTS = [
    "Rivet_Report",
    "Rivet_RivetList",
    "Rivet_DrillTable",
    "Rivet_Template",
    "Rivet_Drawing",
]
TOOLBAR = [*_JOINTS, *_ANALYSES, *_OUTPUTS]
MENU = [*TOOLBAR, "Rivet_Json", "Separator", "Rivet_Reattach"]


def add_commands() -> None:
    # A recorded macro starts by importing whichever file name added the command. Under this
    # file's own it would stop at "import commands", so the call goes under the package's.
    _add.__code__ = _add.__code__.replace(co_filename=f"{Path(__file__).parents[1]}.py")
    for command in (*COMMANDS, *_EXAMPLES):
        _add(command)


def _add(command: Command) -> None:
    FreeCADGui.addCommand(f"Rivet_{command.name}", command)
