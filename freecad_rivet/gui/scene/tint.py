"""Colours a feature's rivet solids in the mesh that FreeCAD has made of them already.

No property is set: colours saved in the file would outlive their result where Rivet is missing.
"""

import FreeCADGui
import numpy as np
import Part
from pivy import coin

from ...core.geometry.arrays import Ints
from .nodes import group, made


class Tint:
    def __init__(self, view: "FreeCADGui.ViewProviderDocumentObject") -> None:
        self.faces = 0
        self.material = made(coin.SoMaterial, specularColor=(0.25,) * 3, shininess=0.4)
        by_face = made(coin.SoMaterialBinding, value=coin.SoMaterialBinding.PER_PART)
        self.switch = group(by_face, self.material, kind=coin.SoSwitch)
        self._view, self._placed = view, False

    def count_faces(self, shape: Part.Shape) -> None:
        self.faces = 0 if shape.isNull() else shape.countElement("Face")

    def paint(self, colours: Ints | None) -> None:
        """One packed colour a solid, or None for the feature's own."""
        fits = colours is not None and len(colours) and self.faces and not self.faces % len(colours)
        self.switch.whichChild = coin.SO_SWITCH_ALL if fits else coin.SO_SWITCH_NONE
        if fits and colours is not None:
            self._placed = self._placed or self._place()
            used, which = np.unique(colours, return_inverse=True)
            rgb = ((used[:, None] >> np.array([24, 16, 8]) & 0xFF) / 255).tolist()
            rows = [rgb[k] for k in np.repeat(which, self.faces // len(colours)).tolist()]
            self.material.diffuseColor.setNum(len(rows))
            self.material.diffuseColor.setValues(0, len(rows), rows)

    def _place(self) -> bool:
        search = coin.SoSearchAction()
        search.setType(coin.SoType.fromName("SoBrepFaceSet"))
        search.setSearchingAll(True)
        search.apply(self._view.SwitchNode)
        path = search.getPath()
        if path is not None:
            path.getNodeFromTail(1).insertChild(self.switch, path.getIndexFromTail(0))
        return path is not None
