"""FreeCAD's name for PySide2 or PySide6. The code is checked against the older."""

from PySide2 import QtCore as QtCore
from PySide2 import QtGui as QtGui
from PySide2 import QtWidgets as QtWidgets
