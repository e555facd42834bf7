"""Builds an example, and colours and frames its plates."""

import FreeCAD
import FreeCADGui
import numpy as np
from FreeCAD import DocumentObject

from ..features.properties.plate_links import drilled_objects, held_plates
from . import macro
from .qt import QtCore

_PLATE_COLOURS = ((0.72, 0.8, 0.9), (0.9, 0.91, 0.93))
_TURN, _TILT = -8, 30  # degrees: the rivets face the user, and the plates still show their edges
_AIR = (1.55, 1.25)  # across and up, for the labels and the legend
_WIDEST_VIEW = 1.7  # a task panel will narrow a wider one


def show_example(name: str) -> None:
    feature = macro.result_of("rivet_example", "make_example", name)
    plates = drilled_objects(feature) or [
        source.object for source in held_plates(feature) if source and source.object
    ]
    tops = [round(plate.Shape.optimalBoundingBox().ZMax, 1) for plate in plates]
    for plate, top in zip(plates, tops, strict=True):
        layer = sorted(set(tops), reverse=True).index(top)
        plate.ViewObject.ShapeColor, plate.ViewObject.LineWidth = _PLATE_COLOURS[layer % 2], 1
    frame(FreeCADGui.getDocument(feature.Document.Name).ActiveView, plates)


def frame(view: "FreeCADGui.View3DInventorPy", objects: list[DocumentObject]) -> None:
    """Closer than FreeCAD's own fit, which takes the sphere round everything."""
    turn = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), _TURN)
    turn = turn.multiply(FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), _TILT))
    animated = view.isAnimationEnabled()
    view.setAnimationEnabled(False)
    view.setCameraOrientation(turn.Q)
    QtCore.QCoreApplication.processEvents(QtCore.QEventLoop.ExcludeUserInputEvents)  # its size
    view.fitAll()
    view.setAnimationEnabled(animated)
    if view.getCameraType() == "Orthographic":
        corners = (vertex.Point for obj in objects for vertex in obj.Shape.Vertexes)
        width, height, _ = np.ptp([tuple(turn.inverted().multVec(p)) for p in corners], axis=0)
        aspect = min(max(view.getSize()[0], 1) / max(view.getSize()[1], 1), _WIDEST_VIEW)
        camera = view.getCameraNode()
        close = max(_AIR[1] * height, _AIR[0] * width / aspect) * min(aspect, 1)
        camera.height = min(camera.height.getValue(), close)
