"""The tabs of inputs. A page takes only the height that it needs, and the results have the rest."""

from collections.abc import Mapping
from typing import cast

from ...core.words.language import tr
from ..qt import Qt, QtCore, QtWidgets
from .events import on_event
from .widgets import button, tabs

_LEAST_ROWS = 5  # before a page scrolls


class Pages:
    """While `fold` is down, only the tabs show. Clicking one brings its page back."""

    def __init__(self, pages: Mapping[str, QtWidgets.QWidget]) -> None:
        self.widget = tabs()
        self.fold = button("▲", tr("Give the results the whole panel, or bring the inputs back"))
        self.fold.setCheckable(True)
        for title, page in pages.items():
            area = QtWidgets.QScrollArea(widgetResizable=True, focusPolicy=Qt.NoFocus)
            area.setFrameShape(QtWidgets.QFrame.NoFrame)
            area.setWidget(page)
            self.widget.addTab(area, title)
        for page in pages.values():
            on_event(page, QtCore.QEvent.LayoutRequest, self._fit)
        on_event(self.widget, QtCore.QEvent.Resize, self._fit)
        self.widget.currentChanged.connect(self._unfold)
        self.widget.tabBarClicked.connect(self._unfold)
        self.fold.toggled.connect(lambda *_: self._fit())

    def _unfold(self, *_: object) -> None:
        self.fold.setChecked(False)
        self._fit()

    def _fit(self) -> None:
        area = cast(QtWidgets.QScrollArea, self.widget.currentWidget())
        bar = self.widget.tabBar().sizeHint().height()
        layout, folded = area.widget().layout(), self.fold.isChecked()
        frame = self.widget.minimumSizeHint() - area.parentWidget().minimumSizeHint()
        needed = frame.height() + (
            layout.totalHeightForWidth(self.widget.width() - 8)
            if layout.hasHeightForWidth()
            else layout.totalSizeHint().height()
        )
        needed = bar if folded else needed + 2
        self.fold.setText("▼" if folded else "▲")
        area.widget().setVisible(not folded)  # or Tab and typing would reach unseen fields
        self.widget.setMinimumHeight(min(needed, _LEAST_ROWS * bar))
        self.widget.setMaximumHeight(needed)
