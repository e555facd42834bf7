import FreeCADGui as Gui
import pytest
from screen import arrange_window, no_swallowed_errors  # noqa: F401


@pytest.fixture(scope="session", autouse=True)
def _laptop_screen():
    Gui.activateWorkbench("RivetWorkbench")
    arrange_window()
