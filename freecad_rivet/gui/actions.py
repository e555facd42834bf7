"""What each command does with the selection."""

import FreeCAD

from ..core.errors import RivetError
from ..core.words.language import tr
from ..features.drafts import once_lost
from ..features.properties import schema
from ..features.properties.status import is_checked
from . import macro, selection
from .editing import edit
from .message_box import say
from .panels.feature_panel import FeaturePanel
from .panels.find_panel import FindPanel


def check_joint() -> None:
    picks = selection.current()
    if len(picks) == 1 and (obj := picks[0].object) and is_checked(obj):
        edit(obj)
    else:
        _new(schema.JOINT, selection.on_solids(picks))


def place_rivets() -> None:
    picks = selection.current()
    _new(schema.PATTERN, selection.on_solids(picks), keep_out=selection.drawing(picks))


def rivet_seam() -> None:
    picks = selection.current()
    path = selection.drawing(picks) or selection.edges(picks)
    _new(schema.SEAM, selection.on_solids(picks), path=path)


def fill_holes() -> None:
    picks = selection.current()
    if points := selection.drawing(picks):
        _new(schema.PATTERN, selection.on_solids(picks), points=points)
    else:
        _new(schema.JOINT, selection.on_solids(picks), show_rivets=True)


def _new(kind: str, picks: list[selection.Pick], **options: object) -> None:
    FeaturePanel.new(FreeCAD.ActiveDocument, kind, picks, options).show()


def find_joints() -> None:
    FindPanel(FreeCAD.ActiveDocument, selection.on_solids(selection.current())).show()


def reattach() -> None:
    document = FreeCAD.ActiveDocument
    lost = once_lost(document)
    try:
        macro.run("reattach", document)
    except RivetError as error:
        say(str(error))
    else:
        say(
            tr("Rivet objects reattached: {count}.", count=len(lost))
            if lost
            else tr("Nothing to reattach: this document has not been saved without Rivet.")
        )
