"""Imports go one way, and the core stands without FreeCAD."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parents[2] / "freecad_rivet"
FREECAD, QT = {"FreeCAD", "Part"}, {"FreeCADGui", "PySide", "pivy"}
BUNDLED = {"numpy", "scipy", "matplotlib"}
MAY_IMPORT = {
    "core": set(),
    "reports": {"core"},
    "cad": {"core", *FREECAD},
    "features": {"core", "cad", "reports", *FREECAD, "TechDraw"},
    "api": {"core", "cad", "reports", "features", *FREECAD},
    "examples": {"core", "features", "api", *FREECAD},
    "batch": {"core", "reports", "features", "api", *FREECAD},
    "gui": {"core", "cad", "reports", "features", "api", "examples", *FREECAD, *QT},
}
# A restored object has to ask for its view provider, and TechDraw's threads need Qt's events.
EXCEPTIONS = {("features/objects.py", "gui"), ("features/outputs/drawing_page.py", "PySide")}


def imports_of(path):
    package = path.relative_to(PACKAGE).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) + 1 - node.level] if node.level else ()
            yield [*base, *(node.module or "freecad_rivet").split(".")][0]


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_imports_go_one_way(layer):
    allowed = {layer, "freecad_rivet", *MAY_IMPORT[layer], *BUNDLED, *sys.stdlib_module_names}
    files = list((PACKAGE / layer).rglob("*.py"))
    found = {
        (path.relative_to(PACKAGE).as_posix(), name) for path in files for name in imports_of(path)
    }
    assert files
    assert {entry for entry in found if entry[1] not in allowed} - EXCEPTIONS == set()


def test_every_layer_is_held_to_that():
    assert {path.parent.name for path in PACKAGE.glob("*/__init__.py")} == set(MAY_IMPORT)


def test_importing_the_package_loads_nothing_heavy():
    code = (
        "import sys, freecad_rivet\n"
        "assert not {'numpy', 'FreeCAD'} & set(sys.modules)\n"
        "assert freecad_rivet.material('S235').yield_strength == 235\n"
        "import freecad_rivet.core.analysis, freecad_rivet.core.layout.group\n"
        "assert not {'scipy', 'matplotlib', 'FreeCAD'} & set(sys.modules)"
    )
    python = "python3" if "FreeCAD" in sys.modules else sys.executable
    subprocess.run([python, "-c", code], cwd=PACKAGE.parent, check=True)
