"""mypy believes stubs/, so FreeCAD must have what they declare."""

import ast
import pkgutil
from importlib import import_module
from pathlib import Path

import pytest

import freecad_rivet

STUBS = Path(__file__).parents[2] / "stubs"


def declared(body):
    return [node for node in body if isinstance(node, ast.FunctionDef | ast.ClassDef)]


@pytest.mark.parametrize("name", ["FreeCAD", "FreeCADGui", "Part", "pivy.coin"])
def test_every_declared_call_exists(name):
    """Classes that this FreeCAD gives no name are passed over."""
    module, missing = import_module(name), []
    stub = ast.parse((STUBS / f"{name.replace('.', '/')}.pyi").read_text(encoding="utf-8"))
    for node in declared(stub.body):
        if isinstance(node, ast.FunctionDef):
            missing += [node.name] * (not hasattr(module, node.name))
        elif owner := getattr(module, node.name.lstrip("_"), None):
            missing += [call.name for call in declared(node.body) if not hasattr(owner, call.name)]
    assert [call for call in missing if not call.startswith("__")] == []


def test_every_module_imports():
    """Annotations are evaluated, and not every FreeCAD names every class."""
    for module in pkgutil.walk_packages(freecad_rivet.__path__, "freecad_rivet."):
        if not module.name.endswith("__main__"):
            import_module(module.name)
