"""Which joint a command is for: the one that the selection points to, until another is chosen."""

from FreeCAD import Document, DocumentObject

from ...api.joints import joints
from ...core.errors import InputError
from ...core.words.language import tr
from ...features.properties.plate_links import drilled_objects, held_plates
from .. import selection
from .fields import Choice


def selected_joints(document: Document) -> list[DocumentObject]:
    """Those selected themselves; failing that, those with a selected plate."""
    picked, features = [pick.object for pick in selection.current()], joints(document)

    def plates_of(feature: DocumentObject) -> list[DocumentObject]:
        sources = filter(None, held_plates(feature))
        return [*drilled_objects(feature), *(obj for source in sources for obj in source.chain)]

    return [feature for feature in features if feature in picked] or [
        feature for feature in features if picked and any(p in picked for p in plates_of(feature))
    ]


class JointChoice(Choice):
    """With nothing selected it starts at the whole document, if offered, or the worst joint."""

    def __init__(self, document: Document, or_whole: bool = False) -> None:
        self.document, features = document, joints(document)
        names = {feature.Name: feature.Label for feature in features}
        or_whole = or_whole and len(features) > 1
        super().__init__({"": tr("Whole document"), **names} if or_whole else names or {"": ""})
        self._or_whole, selected = or_whole, selected_joints(document)
        if len(selected) == 1 or (selected and not or_whole):
            self.enter(selected[0].Name)

    def source(self) -> Document | DocumentObject:
        return self.document if self._or_whole and not self.value() else self.feature()

    def feature(self) -> DocumentObject:
        name = self.value()
        if feature := name and self.document.getObject(name):
            return feature
        raise InputError(
            tr("That feature has been deleted. Make it again, or undo.")
            if name
            else tr('There is no joint yet. Make one with "Check joint", or open an example.')
        )
