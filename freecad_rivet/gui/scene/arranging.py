"""Moves labels clear of each other, of the rivets and of the view's edges, whenever it rests."""

from typing import Protocol
from weakref import WeakSet

import FreeCADGui
import numpy as np
from FreeCAD import DocumentObject

from ...core.geometry.arrays import Floats
from ...features.properties.status import is_checked
from ..qt import QtCore, QtWidgets
from .labels import Label
from .legend import legend_size

_LOOK_EVERY = 120  # ms. FreeCAD gives no signal for a moved camera or a resized view.
_MOST_LABELS, _MOST_RIVETS = 40, 200
_MOST_IN_FULL = 3  # joints. The labels of more would hide the model, and each other.
_GAP, _NAVIGATION_CUBE = 3, 140  # pixels
_REACHES = ((16, 16), (34, 56), (70, 20), (20, 100), (110, 60), (40, 150), (170, 30), (90, 210))
_LEADERS = np.array([(x * i, y * j) for x, y in _REACHES for i in (1, -1) for j in (1, -1)])


def on_screen(view: "FreeCADGui.View3DInventorPy", points: Floats) -> Floats:
    """In pixels from the lower left corner."""
    size = np.array(view.getSize(), float)
    aspect = size[0] / size[1]
    volume = view.getCameraNode().getViewVolume(aspect)
    clip = np.column_stack([points, np.ones(len(points))]) @ np.array(volume.getMatrix().getValue())
    flat = clip[:, :2] / np.maximum(clip[:, 3:], 1e-9) * min(aspect, 1)  # a tall view zooms out
    return np.asarray((flat + 1) / 2 * size)


def boxes_at(anchor: Floats, size: tuple[int, int], leaders: Floats) -> Floats:
    """Left, bottom, right and top of a label's box, for each leader."""
    low = anchor + leaders - np.array(size) * (leaders < 0)
    return np.hstack([low, low + size])


def overlaps(boxes: Floats, others: Floats) -> Floats:
    """The area that each box shares with the others."""
    low = np.maximum(boxes[:, None, :2], others[None, :, :2])
    high = np.minimum(boxes[:, None, 2:], others[None, :, 2:])
    return np.asarray(np.maximum(high - low, 0).prod(axis=2).sum(axis=1))


def arrange(
    view: "FreeCADGui.View3DInventorPy", labels: list[Label], rivets: Floats, covered: list[int]
) -> None:
    """The first labels get the best places. `covered` is the box that a panel hides."""
    frame = np.array([[_GAP, _GAP, *(np.array(view.getSize()) - _GAP)]], float)
    anchors = on_screen(view, np.array([label.point for label in labels], float))
    heads = on_screen(view, rivets[:: len(rivets) // _MOST_RIVETS + 1, :3])
    marks = np.vstack([heads, anchors])
    marks = np.hstack([marks - 10, marks + 10])
    corner = frame[0, 2:] / 64
    cube = [*(frame[0, 2:] - _NAVIGATION_CUBE), *frame[0, 2:]]
    taken = np.array([[*corner, *(corner + legend_size())], cube, covered])
    for label, anchor in zip(labels, anchors, strict=True):
        leaders = np.vstack([label.usual_leader, _LEADERS])
        boxes = boxes_at(anchor, label.size, leaders)
        hidden = np.prod(label.size) - overlaps(boxes, frame) + overlaps(boxes, taken)
        cost = 20 * hidden + overlaps(boxes, marks) + 2 * np.hypot(*leaders.T)
        cost[0] -= 2 * np.hypot(*leaders[0])
        best = int(cost.argmin())
        label.lead(tuple(leaders[best].tolist()))
        taken = np.vstack([taken, boxes[best] + np.array([-1, -1, 1, 1]) * _GAP])


class Labelled(Protocol):
    """An annotation, which cannot be imported here as it imports this."""

    labels: list[Label]
    rivets: Floats
    previewed_in: str | None

    def shorten(self, brief: bool) -> None: ...


class _Arranger:
    """Runs only while some annotation has labels to show."""

    def __init__(self) -> None:
        self.showing: WeakSet[Labelled] = WeakSet()
        self.panel: QtWidgets.QWidget | None = (
            None  # the open one, which from 1.1 on lies over the view
        )
        self._seen: object = None
        self._arranged: object = None
        self._timer = QtCore.QTimer()
        self._timer.timeout.connect(self._look)

    def note(self, annotation: Labelled, showing: bool) -> None:
        (self.showing.add if showing else self.showing.discard)(annotation)
        self._arranged = None
        if showing and not self._timer.isActive():
            self._timer.start(_LOOK_EVERY)

    def _look(self) -> None:
        if not self.showing:
            self._timer.stop()
        elif view := _active_view():
            before, self._seen = self._seen, self._state(view)
            if before == self._seen != self._arranged:
                self.arrange_now()

    def _state(self, view: "FreeCADGui.View3DInventorPy") -> tuple[object, ...]:
        crowded = len(self.showing) > _MOST_IN_FULL
        picked = crowded and [o.Name for o in FreeCADGui.Selection.getSelection()]
        return _viewpoint(view), picked, self._covered(view)

    def _covered(self, view: "FreeCADGui.View3DInventorPy") -> list[int]:
        if self.panel is None:
            return [0, 0, 0, 0]
        origin = QtCore.QPoint()
        corner = FreeCADGui.getMainWindow().centralWidget().mapToGlobal(origin)
        left, ratio = (self.panel.mapToGlobal(origin) - corner).x(), self.panel.devicePixelRatioF()
        right = left + self.panel.width()
        return [round(left * ratio), 0, round(right * ratio), view.getSize()[1]]

    def arrange_now(self) -> None:
        if (view := _active_view()) is None:
            return
        self._arranged = self._state(view)
        document = FreeCADGui.ActiveDocument.Document
        here = [one for one in _annotations(document.Objects) if one in self.showing]
        picked = _annotations(FreeCADGui.Selection.getSelection())
        in_full = next((some for some in (here, picked) if len(some) <= _MOST_IN_FULL), [])
        for one in here:
            one.shorten(one not in in_full)
        here.sort(key=lambda one: one not in in_full)
        here += [one for one in self.showing if one.previewed_in == document.Name]
        ranked = sorted(
            ((rank, label) for one in here for rank, label in enumerate(one.labels) if label.rows),
            key=lambda pair: pair[0],
        )
        if ranked:
            labels = [label for _, label in ranked[:_MOST_LABELS]]
            arrange(view, labels, np.vstack([one.rivets for one in here]), self._covered(view))


def _annotations(objects: list[DocumentObject]) -> list[Labelled]:
    providers = [obj.ViewObject.Proxy for obj in objects if is_checked(obj)]
    return [one for provider in providers if (one := getattr(provider, "annotation", None))]


def _active_view() -> "FreeCADGui.View3DInventorPy | None":
    if not FreeCADGui.ActiveDocument:
        return None
    view = FreeCADGui.ActiveDocument.ActiveView
    return view if hasattr(view, "getCameraNode") and min(view.getSize()) > 0 else None


def _viewpoint(view: "FreeCADGui.View3DInventorPy") -> tuple[object, ...]:
    probes = on_screen(view, np.vstack([np.zeros(3), 100 * np.eye(3)]))
    return FreeCADGui.ActiveDocument.Document.Name, view.getSize(), probes.round(1).tolist()


ARRANGER = _Arranger()
