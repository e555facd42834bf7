"""What a panel shows in the 3D view while it is open. None of it is in the document."""

from collections.abc import Sequence

import FreeCADGui
import numpy as np
from FreeCAD import Document
from pivy import coin

from ...core.geometry.arrays import Floats
from ...core.results.records import Rivet
from ...core.results.result import Result
from ...features.document.annotation_data import annotation_of, rivet_rows
from .annotation import Annotation
from .labels import Label
from .markers import faces_of
from .nodes import Line, Place, backdrop, group, lines, on_top, spokes

_MOST_RINGS, _MOST_NUMBERS = 1000, 60


def _circles(centres: Floats, normals: Floats, radii: Floats) -> list[Floats]:
    turn = spokes(normals, np.linspace(0, 2 * np.pi, 25))
    return list(centres[:, None] + radii[:, None, None] * turn)


def rings(rivets: Floats) -> list[Floats]:
    """Round both heads of each of these rows of rivets."""
    centres, normals, diameters = faces_of(rivets[:_MOST_RINGS])
    return _circles(centres, normals, 1.2 * diameters)


def balls(centres: Floats, radii: Floats) -> list[Floats]:
    """Three circles round each point, so that it shows from any side."""
    centres, radii = centres[:_MOST_RINGS], radii[:_MOST_RINGS]
    axes = np.tile(np.eye(3), (len(centres), 1))
    return _circles(np.repeat(centres, 3, axis=0), axes, np.repeat(radii, 3))


class InViews:
    """A node in every 3D view of a document, until it is removed."""

    def __init__(self, document: Document, root: coin.SoGroup, first: bool = False) -> None:
        self.root = root
        self.views = FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor")
        self._scenes = [view.getSceneGraph() for view in self.views]
        for scene in self._scenes:
            scene.ref()  # the user may close the view first
            scene.insertChild(root, 0 if first else scene.getNumChildren())

    def remove(self) -> None:
        while self._scenes:
            scene = self._scenes.pop()
            scene.removeChild(self.root)
            scene.unref()


class Overlay(InViews):
    def __init__(self, document: Document) -> None:
        self.preview, self.marks = Annotation(document.Name), group()
        super().__init__(document, group(self.preview.root, *backdrop(), self.marks))

    def remove(self) -> None:
        self.preview.set_visible(False)
        super().remove()

    def show(self, result: Result | None) -> None:
        self.highlight()
        self.preview.draw(annotation_of(result) if result else "", result.verdict if result else "")

    def highlight(
        self, paths: Sequence[Line] = (), notes: Sequence[tuple[Place, str]] = ()
    ) -> None:
        self.marks.removeAllChildren()
        if len(paths) or notes:
            labels = [Label(point, [words], "ink", (-10, 10)).node for point, words in notes]
            self.marks.addChild(on_top(lines(paths, "highlight", 3), *labels))

    def highlight_rivets(
        self,
        rivets: Sequence[Rivet],
        paths: Sequence[Line] = (),
        notes: Sequence[tuple[Place, str]] | None = None,
    ) -> None:
        """Rings round the rivets, numbered unless there are other notes."""
        drawn = rings(rivet_rows(rivets[:_MOST_RINGS])) if rivets else []
        self.highlight([*drawn, *paths], _numbers(rivets) if notes is None else notes)

    def number(self, rivets: Sequence[Rivet]) -> None:
        self.highlight((), _numbers(rivets))


def _numbers(rivets: Sequence[Rivet]) -> list[tuple[Place, str]]:
    return [(r.position, str(r.id)) for r in rivets] if len(rivets) <= _MOST_NUMBERS else []
