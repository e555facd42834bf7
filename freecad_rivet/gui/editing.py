"""Opens the panel of a feature that is in the document."""

import FreeCADGui
from FreeCAD import DocumentObject

from ..core.errors import RivetError
from ..core.words.language import tr
from ..features.drafts import checked_feature
from .message_box import say
from .panels.feature_panel import FeaturePanel


def edit(feature: DocumentObject) -> None:
    if FreeCADGui.Control.activeDialog():
        say(tr("Close the open task panel first."))
        return
    try:
        FeaturePanel.of(checked_feature(feature)).show()
    except RivetError as error:
        say(str(error))
