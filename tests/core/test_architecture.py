"""Imports go one way, and the core stands without FreeCAD."""

import ast
import subprocess
import sys
from graphlib import TopologicalSorter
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
EXCEPTIONS = {
    ("features.outputs.drawing_page", "PySide"),  # TechDraw's threads need Qt's events
    ("api.joints", "typing_extensions"),  # only for type checkers: Python 3.10 has no Unpack
    ("api.studies", "typing_extensions"),
}
# Each room may use those before it. Names in one string are on one floor.
ROOMS = {
    "core": [
        "errors limits progress words", "tables", "geometry", "catalog", "results", "model",
        "loads", "sections", "membrane", "sharing", "rules", "preparation", "verdict", "analysis",
        "layout", "stress", "workshop",
    ],
    "features": [
        "properties", "evaluating", "document", "objects", "drafts", "variants", "outputs",
    ],
}  # fmt: skip


def imports_of(path):
    """Our own modules by their dotted names within the package, and others by their first name."""
    package = path.relative_to(PACKAGE).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield node.module.partition(".")[0]
        elif isinstance(node, ast.ImportFrom):
            base = [*package[: len(package) + 1 - node.level], *filter(None, [node.module])]
            for alias in node.names:
                inner = ".".join([*base, alias.name])
                yield inner if inner in FILES else ".".join(base) or "freecad_rivet"


FILES = {
    ".".join(path.relative_to(PACKAGE).with_suffix("").parts).removesuffix(".__init__"): path
    for path in PACKAGE.rglob("*.py")
}
IMPORTS = {name: set(imports_of(path)) for name, path in FILES.items()}


def imports_within(layer):
    return {(name, used) for name in IMPORTS if name.startswith(layer) for used in IMPORTS[name]}


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_imports_go_one_way(layer):
    allowed = {layer, "freecad_rivet", *MAY_IMPORT[layer], *BUNDLED, *sys.stdlib_module_names}
    found = imports_within(layer)
    assert found
    assert {entry for entry in found if entry[1].split(".")[0] not in allowed} <= EXCEPTIONS


@pytest.mark.parametrize("layer", ROOMS)
def test_a_room_uses_only_those_before_it(layer):
    floors = {room: k for k, rooms in enumerate(ROOMS[layer]) for room in rooms.split()}
    assert {name.split(".")[1] for name in FILES if name.startswith(f"{layer}.")} == set(floors)
    assert [
        (name, used)
        for name, used in imports_within(layer)
        if used.startswith(f"{layer}.") and floors[used.split(".")[1]] > floors[name.split(".")[1]]
    ] == []


def test_the_core_has_few_loose_files():
    assert len(list((PACKAGE / "core").glob("*.py"))) <= 8


def test_no_import_comes_full_circle():
    """Those inside a function or under TYPE_CHECKING count too."""
    assert set(TopologicalSorter(IMPORTS).static_order()) >= set(FILES)  # or it raises CycleError


def test_the_modules_that_documents_and_docs_name_stay():
    assert {"features.objects", "gui.providers"} <= set(FILES)
    assert {"core.stress.field", "core.stress.closed_forms", "examples.solids"} <= set(FILES)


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
