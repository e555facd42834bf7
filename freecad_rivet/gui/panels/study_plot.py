"""A study's plot in a panel, drawn to the size that it is given."""

import numpy as np

from ...core.errors import RivetError
from ...reports.plotting import own_style
from ...reports.studies import Study
from ..qt import Qt, QtCore, QtGui, QtWidgets

_DOTS = 66  # to the inch, at which the plot's letters are about as large as the panel's
_LEAST_SIZE = (300, 170)


class StudyPlot(QtWidgets.QLabel):
    def __init__(self) -> None:
        super().__init__()
        self.study: Study | None = None
        self.setWordWrap(True)
        self.setAlignment(Qt.AlignCenter)
        self.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Ignored)
        self._timer = QtCore.QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._draw)

    def show_study(self, study: Study | None) -> None:
        self.study = study
        self.clear()
        self._timer.start(0)

    def resizeEvent(self, event: QtCore.QEvent) -> None:
        self._timer.start(0)

    showEvent = resizeEvent

    def _draw(self) -> None:
        if self.study and self.isVisible():
            try:
                self.setPixmap(self._picture(self.study))
            except RivetError as error:  # no matplotlib
                self.setText(str(error))

    def _picture(self, study: Study) -> QtGui.QPixmap:
        figure, ratio = study.plot(), self.devicePixelRatioF()
        figure.suptitle("", fontsize=1)
        figure.set_dpi(_DOTS * ratio)
        figure.set_size_inches(np.maximum((self.width(), self.height()), _LEAST_SIZE) / _DOTS)
        with own_style():
            figure.canvas.draw()
        pixels = np.array(figure.canvas.buffer_rgba())
        data, (height, width, _) = pixels.tobytes(), pixels.shape
        image = QtGui.QImage(data, width, height, QtGui.QImage.Format_RGBA8888).copy()
        picture = QtGui.QPixmap.fromImage(image)
        picture.setDevicePixelRatio(ratio)
        return picture
