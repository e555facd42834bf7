"""Runs an API call as a line of Python, so that the console shows it and a macro records it."""

import sys
from collections.abc import Callable, Iterable, Mapping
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


def call(function: str, /, *arguments: object, **options: object) -> str:
    words = [*map(literal, arguments), *(f"{k}={literal(v)}" for k, v in options.items())]
    return f"rivet.{function}({', '.join(words)})"


class _Done:
    """Takes any call and does nothing."""

    def __getattr__(self, name: str) -> Callable[..., "_Done"]:
        return lambda *arguments, **options: _Done()


def _console() -> dict[str, Any]:
    return vars(sys.modules["__main__"])


def _run(line: str) -> None:
    exec(f"{_IMPORT}\n{line}", _console())


def _record(line: str, owner: str = "rivet") -> None:
    """For a line that has run. All its calls must be on the name `owner`.

    `doCommand` records a line before it runs it, so one that failed or was stopped would stay in
    the macro. A line therefore runs first, and `doCommand` then finds only a stand-in.
    """
    FreeCADGui.doCommand(_IMPORT)  # each time, since recording may have begun after the last call
    real = dict(_console())
    _console()[owner] = _Done()
    try:
        FreeCADGui.doCommand(line)
    finally:
        _console().update(real)


def run(function: str, /, *arguments: object, **options: object) -> None:
    run_all([call(function, *arguments, **options)])


def run_all(calls: Iterable[str]) -> None:
    """None is recorded unless all succeed."""
    done = []
    for line in calls:
        _run(line)
        done.append(line)
    for line in done:
        _record(line)


def result_of(name: str, function: str, /, *arguments: object, **options: object) -> Any:
    """The same for a call whose answer is needed. The console keeps that under `name`."""
    run_all([f"{name} = {call(function, *arguments, **options)}"])
    return _console()[name]


def save(name: str, result: object, path: str) -> None:
    """Saves what `result_of` gave under that name."""
    _console()[name], line = result, f"{name}.save({literal(path)})"
    _run(line)
    _record(line, name)


def print_out(function: str, /, *arguments: object, **options: object) -> None:
    FreeCADGui.doCommand(_IMPORT)
    FreeCADGui.doCommand(f"print({call(function, *arguments, **options)})")


def recompute(document: FreeCAD.Document) -> None:
    FreeCADGui.doCommand(f"{literal(document)}.recompute()")
