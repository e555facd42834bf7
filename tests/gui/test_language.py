"""With FreeCAD in Portuguese, so are the menus, the tooltips and the panels."""

import html
import re

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from portuguese import english_in
from screen import double_click, run, settle

import freecad_rivet as rivet
from freecad_rivet.features.properties.preferences import follow_preferences
from freecad_rivet.gui.commands import MENU
from freecad_rivet.gui.panels.base import Panel
from freecad_rivet.gui.qt import Qt, QtCore, QtWidgets


def speak(locale):
    Gui.setLocale(locale)
    settle()


@pytest.fixture(scope="module", autouse=True)
def _portuguese():
    before = Gui.getLocale()
    speak(next(name for name, code in Gui.supportedLocales().items() if code == "pt-BR"))
    yield
    speak(before if before in Gui.supportedLocales() else "English")  # it ignores "C"
    follow_preferences()


def menu_words(menu):
    for action in menu.actions():
        yield from (action.text(), action.statusTip())
        yield from menu_words(action.menu()) if action.menu() else ()


def widget_words(root):
    for widget in root.findChildren(QtWidgets.QWidget):
        yield widget.toolTip()
        if isinstance(widget, QtWidgets.QLabel | QtWidgets.QAbstractButton):
            yield widget.text()
        elif isinstance(widget, QtWidgets.QComboBox):
            yield widget.currentText()
        elif isinstance(widget, QtWidgets.QTabBar):
            yield from map(widget.tabText, range(widget.count()))


def bring_forward(widget):
    for tabs in Gui.getMainWindow().findChildren(QtWidgets.QTabWidget):
        for page in map(tabs.widget, range(tabs.count())):
            if page.isAncestorOf(widget):
                tabs.setCurrentWidget(page)
    for dock in Gui.getMainWindow().findChildren(QtWidgets.QDockWidget):
        if dock.isAncestorOf(widget):
            dock.show()
            dock.raise_()
    settle()


def test_the_menu():
    menus = Gui.getMainWindow().menuBar().findChildren(QtWidgets.QMenu)
    *_, menu = (menu for menu in menus if menu.title() == "&Rivet")  # 1.0 keeps the old ones too
    words = list(menu_words(menu))
    assert {"Verificar ligação", "Exemplos", "Emenda de topo"} <= set(words)
    assert len(words) > 2 * len(MENU)
    assert english_in("\n".join(words)) == {}


def test_the_first_command_already_speaks_it():
    run("Example_eccentric_gusset")
    assert App.ActiveDocument.getObjectsByLabel("Mesa do pilar")


def test_tooltips_are_shown_in_portuguese_and_saved_in_english(doc):
    joint = rivet.make_example("eccentric_gusset", doc)
    views = Gui.getMainWindow().findChildren(QtWidgets.QTreeView)
    editors = [view for view in views if "PropertyEditor" in view.metaObject().className()]
    for editor in editors:  # a hidden one stays empty
        bring_forward(editor)
    Gui.Selection.addSelection(joint)
    settle(0.4)

    def tips(model, parent):
        for row in range(model.rowCount(parent)):
            yield str(model.index(row, 0, parent).data(Qt.ToolTipRole))
            yield from tips(model, model.index(row, 0, parent))

    shown = "\n".join(tip for view in editors for tip in tips(view.model(), QtCore.QModelIndex()))
    assert "A força com margem zero" in shown
    assert joint.getDocumentationOfProperty("Capacity") == "The force at zero margin"


def test_the_joint_table_translates_what_a_feature_stores_in_english(doc):
    rivet.make_example("butt_splice", doc)
    assert 'Seção líquida ("Barra esquerda")' in run("JointTable").table.items[0].remarks


def test_the_panels(doc):
    pattern = rivet.make_example("butt_splice", doc)
    commands = ("JointTable", "FindJoints", "Study", "Workshop", "Report", "Template")
    for command in ("", *commands):
        panel = run(command, pattern) if command else double_click(pattern)
        forms = panel.form if isinstance(panel.form, list) else [panel.form]
        words = "\n".join(word for form in forms for word in widget_words(form))
        assert len(words) > 50
        assert english_in(html.unescape(re.sub(r"<[^>]*>|\[\w+]", " ", words))) == {}
        Panel.active.close()
        settle()
