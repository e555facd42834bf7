"""The rivets' coloured heads and rings: two meshes, however many rivets there are."""

import numpy as np
from pivy import coin

from ...core.geometry.arrays import Flags, Floats, Ints
from .nodes import fill, fill_colours, group, made, spokes

# Profiles, as radius and height in diameters.
_DOME = [(0.8, 0.0), (0.72, 0.2), (0.56, 0.39), (0.32, 0.53), (0.0, 0.58)]
_CONE = [(1.0, 0.0), (0.0, 0.4)]
_RING = [(0.72, 0.02), (0.56, 0.02)]  # under a head, and so seen only where that is hidden
_COLLAR = [(1.02, 0.02), (0.9, 0.02)]  # round the head of a solid
_FINE = 300  # rivets, up to which they are drawn smooth
_RINGED = 3000  # beyond this a ring is thinner than a pixel


def faces_of(rivets: Floats) -> tuple[Floats, Floats, Floats]:
    """Centre, outward normal and diameter, on the top of every stack and then on its underside."""
    middle, axis, half = rivets[:, :3], rivets[:, 3:6], rivets[:, 7:8] / 2
    centres = np.vstack([middle + axis * half, middle - axis * half])
    return centres, np.vstack([axis, -axis]), np.tile(rivets[:, 6], 2)


class _Revolved:
    """A profile turned about each rivet on both sides. New colours leave its points alone."""

    def __init__(self) -> None:
        self.vertices = made(coin.SoVertexProperty, materialBinding=coin.SoVertexProperty.PER_PART)
        self.node = made(coin.SoTriangleStripSet, vertexProperty=self.vertices)
        self.node.numVertices.setNum(0)
        self._strips = 0

    def shape(self, rivets: Floats, profile: list[tuple[float, float]], lit: bool) -> None:
        centres, normals, diameters = faces_of(rivets)
        sides = 24 if len(rivets) <= _FINE else 10 if len(rivets) <= _RINGED else 6
        out = spokes(normals, np.linspace(0, 2 * np.pi, sides + 1))[:, None, :, None]
        up = normals[:, None, None, None]
        self._strips = len(profile) - 1
        ends = np.array([profile[1:], profile[:-1]]).transpose(1, 0, 2)[None, :, None]
        offsets = ends[..., :1] * out + ends[..., 1:] * up
        points = centres[:, None, None, None] + diameters[:, None, None, None, None] * offsets
        fill(self.vertices.vertex, points.reshape(-1, 3))
        if lit:
            leaning = offsets + 0.4 * up
            leaning /= np.linalg.norm(leaning, axis=-1, keepdims=True)
            fill(self.vertices.normal, leaning.reshape(-1, 3))
        fill(self.node.numVertices, np.full(len(centres) * self._strips, 2 * sides + 2))

    def paint(self, colours: Ints) -> None:
        fill_colours(self.vertices.orderedRGBA, np.repeat(np.tile(colours, 2), self._strips))


class Markers:
    def __init__(self) -> None:
        self.root = group()
        self.heads, self.rings = _Revolved(), _Revolved()
        self._drawn: tuple[bytes, bytes] | None = None

    def draw(self, rivets: Floats, colours: Ints, with_head: Flags) -> None:
        """`rivets` has a row each: position, axis, diameter and grip."""
        ringed = (len(rivets) <= _FINE) | (~with_head & (len(rivets) <= _RINGED))
        if self._drawn != (key := (rivets.tobytes(), with_head.tobytes())):
            self._drawn = key
            self.heads.shape(rivets[with_head], _DOME if len(rivets) <= _FINE else _CONE, True)
            self.rings.shape(rivets[ringed], _RING if with_head.any() else _COLLAR, False)
            self._arrange(rivets, bool(with_head.any()))
        self.heads.paint(colours[with_head])
        self.rings.paint(colours[ringed])

    def _arrange(self, rivets: Floats, with_heads: bool) -> None:
        self.root.removeAllChildren()
        near_side_only = made(
            coin.SoShapeHints,
            vertexOrdering=coin.SoShapeHints.COUNTERCLOCKWISE,
            shapeType=coin.SoShapeHints.SOLID,
        )
        gloss = made(
            coin.SoMaterial, specularColor=(0.25,) * 3, emissiveColor=(0.08,) * 3, shininess=0.4
        )
        fine, rings = len(rivets) <= _FINE, [self.rings.node]
        if fine:  # their outlines keep a few small rivets in sight from afar
            rings += [made(coin.SoDrawStyle, style=coin.SoDrawStyle.LINES), self.rings.node]
        shown = [group(made(coin.SoLightModel, model=coin.SoLightModel.BASE_COLOR), *rings)]
        # Rings show through the model's own screws and washers, though not through our heads.
        # A shell's far side must not show through it.
        if with_heads and fine and np.abs(rivets[:, 3:6] @ rivets[0, 3:6]).min() > 0.999:
            through = made(coin.SoDepthBuffer, test=False)
            depth = made(coin.SoDepthBuffer, test=True, function=coin.SoDepthBuffer.LEQUAL)
            shown = [group(through, *shown, depth, self.heads.node, kind=coin.SoAnnotation)]
        for node in (near_side_only, gloss, self.heads.node, *shown):
            self.root.addChild(node)
