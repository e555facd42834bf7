"""Text in the 3D view, painted by Qt on a ground of its own, to read on any model and theme."""

from collections.abc import Sequence
from functools import lru_cache

from pivy import coin

from .. import palette
from ..qt import QtGui
from .nodes import Place, group, moved_to
from .painting import LINE, PAD, WIDEST, canvas, image_node, width_of, write


class Label:
    """A box whose first row is on the colour `name`.

    A leader runs to it, in pixels right and up.
    """

    def __init__(
        self, point: Place, rows: Sequence[str], name: str, leader: tuple[int, int]
    ) -> None:
        self.point, self.usual_leader = point, leader
        self.rows = self._all_rows = tuple(rows)
        self.size, self.leader = _size(self.rows), leader
        self._colours = (palette.css(name), palette.css("paper"), palette.css("ink"))
        self.node = group(moved_to(point), _callout(self.rows, self._colours, leader))

    def lead(self, leader: tuple[int, int]) -> None:
        if leader != self.leader:
            self.leader = leader
            self._paint()

    def keep_rows(self, count: int | None) -> None:
        """The first so many, or with None all."""
        if self._all_rows[:count] != self.rows:
            self.rows = self._all_rows[:count]
            self.size = _size(self.rows) if self.rows else (0, 0)
            self._paint()

    def _paint(self) -> None:
        picture = _callout(self.rows, self._colours, self.leader) if self.rows else group()
        self.node.replaceChild(1, picture)


def _size(rows: tuple[str, ...]) -> tuple[int, int]:
    width = min(max(width_of(row, k == 0) for k, row in enumerate(rows)), WIDEST) + 2 * PAD
    return width, LINE * len(rows) + 3 + 2 * (len(rows) > 1)


@lru_cache(maxsize=64)
def _callout(
    rows: tuple[str, ...], colours: tuple[str, str, str], leader: tuple[int, int]
) -> coin.SoNode:
    accent, paper, ink = colours
    width, height = _size(rows)
    right, up, across, rise = leader[0] >= 0, leader[1] >= 0, abs(leader[0]), abs(leader[1])
    image, painter = canvas(width + across, height + rise)
    x, y = across * right, rise * (not up)
    anchor = (0 if right else width + across, height + rise if up else 0)
    corner = (x + width * (not right), y + height * up)
    for colour, thickness in ((paper, 4), (accent, 2)):
        painter.setPen(QtGui.QPen(QtGui.QColor(colour), thickness))
        painter.drawLine(*anchor, *corner)
    painter.fillRect(x, y, width, height, QtGui.QColor(accent))
    if len(rows) > 1:
        painter.fillRect(x + 1, y + LINE + 3, width - 2, height - LINE - 4, QtGui.QColor(paper))
    for k, row in enumerate(rows):
        write(painter, x + PAD, y + 1 + k * LINE + 2 * (k > 0), row, ink if k else paper, k == 0)
    return image_node(image, painter, right, up)
