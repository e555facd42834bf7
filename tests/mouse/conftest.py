import os
from pathlib import Path

import pytest
from desktop import Desktop


@pytest.fixture(scope="session")
def _running():
    started = []
    yield started
    for desktop in started:
        desktop.stop()


@pytest.fixture
def user(_running, tmp_path_factory, request):
    """FreeCAD with no document open. After a crash the next test gets another."""
    if _running and _running[0].freecad.poll() is not None:
        _running.pop().stop()
    if not _running:
        _running.append(Desktop(tmp_path_factory.mktemp("desktop")))
    desktop = _running[0]
    yield desktop
    if folder := os.environ.get("RIVET_SCREENSHOTS"):
        desktop.screenshot(Path(folder, f"{request.node.name}.png").absolute())
    desktop.dismiss_dialogs()
    desktop.ask("start_again()")
    assert desktop.new_tracebacks() == []
