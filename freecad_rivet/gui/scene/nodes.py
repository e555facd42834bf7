"""Coin nodes from arrays."""

from collections.abc import Sequence
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike
from pivy import coin

from ...core.geometry.arrays import Floats, Ints
from .. import palette

Node = TypeVar("Node", bound=coin.SoNode)
Place = Floats | Sequence[float]
Line = Floats | Sequence[Place]


def group(*children: coin.SoNode, kind: type[coin.SoGroup] = coin.SoSeparator) -> coin.SoGroup:
    node = kind()
    for child in children:
        node.addChild(child)
    return node


def made(kind: type[Node], **fields: object) -> Node:
    node = kind()
    for name, value in fields.items():
        getattr(node, name).setValue(value)
    return node


def fill(field: coin.SoMField, values: ArrayLike) -> None:
    rows = np.asarray(values).tolist()
    field.setNum(len(rows))
    if rows:
        field.setValues(0, len(rows), rows)


def fill_colours(field: coin.SoMField, packed: Ints) -> None:
    """As text, since pivy takes no list of unsigned numbers."""
    field.set("[" + ",".join(map(str, np.asarray(packed).tolist())) + "]")


def on_top(*children: coin.SoNode) -> coin.SoNode:
    """Drawn last and unlit, through whatever lies in front."""
    unlit = made(coin.SoLightModel, model=coin.SoLightModel.BASE_COLOR)
    return group(unlit, *children, kind=coin.SoAnnotation)


def backdrop() -> list[coin.SoNode]:
    """What the nodes after it need: global coordinates, no picking, and no inherited style."""
    return [
        coin.SoResetTransform(),
        made(coin.SoPickStyle, style=coin.SoPickStyle.UNPICKABLE),
        made(coin.SoMaterialBinding, value=coin.SoMaterialBinding.OVERALL),
    ]


def colour(name: str) -> coin.SoNode:
    return made(coin.SoBaseColor, rgb=palette.rgb(name))


def moved_to(point: Place) -> coin.SoNode:
    return made(coin.SoTranslation, translation=tuple(map(float, point)))


def flat_camera(position: Floats, height: float) -> coin.SoNode:
    """It fills the view, whatever the view's shape."""
    camera = made(coin.SoOrthographicCamera, position=tuple(position.tolist()), height=height)
    camera.viewportMapping.setValue(coin.SoCamera.LEAVE_ALONE)
    return camera


def lines(paths: Sequence[Line], name: str, width: float, dashed: bool = False) -> coin.SoNode:
    """Polylines, a solid one with a pale edge so that it shows on any colour."""
    if not len(paths):
        return group()
    points, shape = coin.SoCoordinate3(), coin.SoLineSet()
    fill(points.point, np.vstack([np.asarray(path, float) for path in paths]))
    fill(shape.numVertices, [len(path) for path in paths])
    style = made(coin.SoDrawStyle, lineWidth=width, linePattern=0xFF0F if dashed else 0xFFFF)
    edge = [] if dashed else [colour("paper"), made(coin.SoDrawStyle, lineWidth=width + 2), shape]
    return group(points, *edge, colour(name), style, shape)


def cone(tip: Floats, direction: Floats, length: float, name: str) -> coin.SoNode:
    turn = coin.SbRotation(coin.SbVec3f(0, 1, 0), coin.SbVec3f(*direction.tolist()))
    return group(
        moved_to(tip - direction * length / 2),
        made(coin.SoRotation, rotation=turn),
        colour(name),
        made(coin.SoCone, height=float(length), bottomRadius=0.33 * float(length)),
    )


def spokes(axes: Floats, angles: Floats) -> Floats:
    """For each axis, unit vectors square to it at these angles, anticlockwise."""
    first = np.cross(axes, np.eye(3)[np.argmin(np.abs(axes), axis=1)])
    first /= np.linalg.norm(first, axis=1, keepdims=True)
    second = np.cross(axes, first)
    return np.cos(angles)[:, None] * first[:, None] + np.sin(angles)[:, None] * second[:, None]
