"""Runs an API call as a line of Python, so that the console shows it and a macro records it."""

import sys
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from numbers import Integral, Real
from typing import Any

import FreeCAD
import FreeCADGui

from ..cad.sources import is_object

_IMPORT = "import FreeCAD, freecad_rivet as rivet"


def literal(value: Any) -> str:
    """Python that gives the value again. Text goes through `repr`, so it stays text."""
    if value is None or isinstance(value, str | bool):
        return repr(value)
    if isinstance(value, Real):
        return repr(int(value) if isinstance(value, Integral) else float(value))
    if is_object(value):
        return f"{literal(value.Document)}.getObject({value.Name!r})"
    if hasattr(value, "RootObjects"):
        active = value == FreeCAD.ActiveDocument
        return "FreeCAD.ActiveDocument" if active else f"FreeCAD.getDocument({value.Name!r})"
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{literal(k)}: {literal(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(literal, value)) + "]"
    if isinstance(value, tuple):
        return "(" + ", ".join(map(literal, value)) + "," * (len(value) == 1) + ")"
    if is_dataclass(value):
        given = {item.name: getattr(value, item.name) for item in fields(value)}
        return call(type(value).__name__, **given)
    raise TypeError(f"{type(value).__name__} cannot be written into a macro")


def call(function: str, /, *arguments: Any, **options: Any) -> str:
    words = [*map(literal, arguments), *(f"{k}={literal(v)}" for k, v in options.items())]
    return f"rivet.{function}({', '.join(words)})"


class _Done:
    """Takes any call and does nothing."""

    def __getattr__(self, name: str) -> Any:
        return lambda *arguments, **options: None


def _run_and_record(line: str, **names: Any) -> dict[str, Any]:
    """Gives the console's names. The line's calls must all be on `rivet` or on one of `names`.

    `doCommand` records a line before it runs it, so one that failed or was stopped would stay in
    the macro. The line therefore runs first, and `doCommand` then finds only stand-ins.
    """
    console = vars(sys.modules["__main__"])
    console.update(names)
    exec(f"{_IMPORT}\n{line}", console)
    FreeCADGui.doCommand(_IMPORT)  # each time, since recording may have begun after the last call
    real = dict(console)
    console.update(dict.fromkeys(["rivet", *names], _Done()))
    try:
        FreeCADGui.doCommand(line)
    finally:
        console.update(real)
    return console


def run(function: str, /, *arguments: Any, **options: Any) -> None:
    _run_and_record(call(function, *arguments, **options))


def result_of(name: str, function: str, /, *arguments: Any, **options: Any) -> Any:
    """The same for a call whose answer is needed. The console keeps that under `name`."""
    return _run_and_record(f"{name} = {call(function, *arguments, **options)}")[name]


def save(name: str, result: Any, path: str) -> None:
    """Saves what `result_of` gave under that name."""
    _run_and_record(f"{name}.save({literal(path)})", **{name: result})


def print_out(function: str, /, *arguments: Any, **options: Any) -> None:
    FreeCADGui.doCommand(_IMPORT)
    FreeCADGui.doCommand(f"print({call(function, *arguments, **options)})")


def recompute(document: Any) -> None:
    FreeCADGui.doCommand(f"{literal(document)}.recompute()")
