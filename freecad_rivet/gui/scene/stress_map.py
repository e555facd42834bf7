"""The stress map in the 3D view. It stands in for the model, so nothing covers or fights it."""

from collections.abc import Sequence
from contextlib import suppress

import numpy as np
from FreeCAD import Document
from pivy import coin

from ...core.geometry.arrays import Floats, Ints
from ...core.stress.results import QUANTITIES, PlateField
from ...core.stress.viewing import facets, rim_of
from ...core.words import text
from ...core.words.language import tr
from ..previewing import make_room
from .arranging import on_screen
from .labels import Label
from .nodes import (
    Line,
    Place,
    backdrop,
    colour,
    fill,
    flat_camera,
    group,
    lines,
    made,
    moved_to,
    on_top,
)
from .overlay import InViews
from .stress_scale import band_colours, scale_key, texture_of

_LEADER = (30, 60)  # pixels


class StressMap(InViews):
    """`words` lists what its labels say. Nothing of it is in the document."""

    def __init__(self, document: Document) -> None:
        self._drawing, self._marks, self._readout = group(), group(), group()
        self._hider = group(*_hiding(), kind=coin.SoSwitch)
        own = group(*backdrop(), self._drawing, self._marks, self._readout)
        super().__init__(document, group(own, self._hider, kind=coin.SoGroup), first=True)
        self.words: list[str] = []
        self._document = document

    def remove(self) -> None:
        self._hide_model(False)
        super().remove()

    def clear(self) -> None:
        for node in (self._drawing, self._marks, self._readout):
            node.removeAllChildren()
        self._hide_model(False)
        self.words = []

    def _hide_model(self, hidden: bool) -> None:
        self._hider.whichChild = coin.SO_SWITCH_ALL if hidden else coin.SO_SWITCH_NONE
        make_room(self._document, hidden)  # annotations are drawn apart, on top of everything

    def draw(
        self, plates: Sequence[PlateField], quantity: str, outlines: Sequence[Floats], current: bool
    ) -> None:
        """One that is not `current` is grey and has no figures."""
        self.clear()
        self._hide_model(True)
        sign = -1 if quantity == "min_principal" else 1
        worst = max(plates, key=lambda plate: sign * plate.extreme(quantity)[0])
        peak, place = worst.extreme(quantity)
        end = sign * max(sign * peak, 1e-9)
        self._drawing.addChild(made(coin.SoLightModel, model=coin.SoLightModel.BASE_COLOR))
        self._drawing.addChild(_paper(np.round(place)))
        texture = texture_of(band_colours(current))
        for plate in plates:
            self._drawing.addChild(_slab(plate, quantity, end, texture))
        self._drawing.addChild(lines(outlines, "stale", 1, dashed=True))
        leader = self._away_from_holes(worst, place)
        if current:
            self.words = [
                tr("Peak {stress}", stress=text.stress(peak)),
                tr(QUANTITIES[quantity]),
                worst.label,
            ]
            key = scale_key(tr(QUANTITIES[quantity]), end, np.array(place))
            self._drawing.addChild(on_top(Label(place, self.words, "ink", leader).node))
            self._drawing.addChild(on_top(key))
        else:
            self.words = [tr("OUT OF DATE"), tr("The joint has changed. Compute the map again.")]
            self._drawing.addChild(on_top(Label(place, self.words, "stale", leader).node))

    def _away_from_holes(self, plate: PlateField, place: Place) -> tuple[int, int]:
        with suppress(RuntimeError, ReferenceError, IndexError):  # no view is left
            among_holes = plate.points.mean(axis=0)  # where the nodes crowd
            right, up = np.subtract(*on_screen(self.views[0], np.array([place, among_holes]))) >= 0
            return _LEADER[0] * (1 if right else -1), _LEADER[1] * (1 if up else -1)
        return _LEADER

    def highlight(
        self, paths: Sequence[Line] = (), notes: Sequence[tuple[Place, str]] = ()
    ) -> None:
        self._marks.removeAllChildren()
        labels = [Label(point, [words], "ink", (-24, -24)).node for point, words in notes]
        self._marks.addChild(on_top(lines(paths, "highlight", 3), *labels))

    def read_out(self, point: Floats | None, words: str = "") -> None:
        self._readout.removeAllChildren()
        if point is not None:
            self._readout.addChild(on_top(Label(point, [words], "ink", (-12, 12)).node))


def _hiding() -> list[coin.SoNode]:
    """Whatever follows these is neither drawn nor picked, and no property changes."""
    nodes = [
        made(coin.SoDrawStyle, style=coin.SoDrawStyle.INVISIBLE),
        made(coin.SoPickStyle, style=coin.SoPickStyle.UNPICKABLE),
    ]
    for node in nodes:
        node.setOverride(True)
    return nodes


def _paper(near: Floats) -> coin.SoNode:
    """A pale ground, since the scale's dark end is lost on FreeCAD's usual blue."""
    camera = flat_camera(near + np.array([0, 0, 2]), 1.0)
    behind_all = made(coin.SoDepthBuffer, test=False)  # which also leaves the depths unwritten
    sheet = made(coin.SoCube, depth=0.1)
    return group(camera, moved_to(near), behind_all, colour("paper"), sheet)


def _indexed(kind: type[coin.SoIndexedShape], rows: Ints) -> coin.SoNode:
    node = kind()
    fill(node.coordIndex, np.column_stack([rows, np.full(len(rows), -1)]).ravel())
    return node


def _slab(plate: PlateField, quantity: str, end: float, texture: coin.SoNode) -> coin.SoNode:
    """Both faces and the rims. A texture keeps the bands sharp within a triangle."""
    flat, values, triangles = facets(plate, quantity)
    rim, count = rim_of(triangles, flat), len(flat)
    points, places = coin.SoCoordinate3(), coin.SoTextureCoordinate2()
    faces = [plate.surface.to_global(flat, height) for height in (plate.top, plate.bottom)]
    fill(points.point, np.vstack(faces))
    fill(places.point, np.column_stack([np.tile(values / end, 2), np.full(2 * count, 0.5)]))
    walls = np.column_stack([rim, rim[:, ::-1] + count])
    return group(
        points,
        group(
            coin.SoPolygonOffset(),
            made(coin.SoBaseColor, rgb=(1, 1, 1)),
            texture,
            places,
            _indexed(coin.SoIndexedFaceSet, np.vstack([triangles, triangles + count])),
            made(coin.SoBaseColor, rgb=(0.75, 0.75, 0.75)),
            _indexed(coin.SoIndexedFaceSet, walls),
        ),
        colour("ink"),
        made(coin.SoDrawStyle, lineWidth=1),
        _indexed(coin.SoIndexedLineSet, np.vstack([rim, rim + count])),
    )
