"""Ten times the work, against the work itself."""

import gc
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import FreeCAD as App
import numpy as np
from workloads import Row, grid, in_document, lap_shapes, seconds

import freecad_rivet as rivet


def _check(plates: list[object]) -> None:
    rivet.check(rivet.make_joint(plates, force="5 kN"))


def _check_askew(plates: list[object]) -> None:
    rivet.check(rivet.make_joint(plates, force=(-5e3, 1e3, 0), moment=1e5))


def _out_of_line(rows: int, across: int) -> list[object]:
    """Each hole is up to 1 mm off its place, as in old steelwork."""
    holes = grid(rows, across) + np.random.default_rng(1).uniform(-1, 1, (rows * across, 2))
    return in_document(lap_shapes(rows, across, holes.tolist()))


def _added_megabytes(rows: int, across: int) -> float:
    """In a fresh FreeCAD, so that each size starts from the same heap. A fork hangs on 1.0."""
    with tempfile.TemporaryDirectory() as folder:
        script, answer = Path(folder, "measure.py"), Path(folder, "megabytes")
        script.write_text(
            f"import sys; sys.path += {sys.path!r}\nimport bench_scaling\n"
            f"bench_scaling.write_rise({rows}, {across}, {str(answer)!r})\n"
        )
        subprocess.run(["freecadcmd", script], check=True, timeout=300)
        return float(answer.read_text())


def write_rise(rows: int, across: int, answer: str) -> None:
    _warm_up()
    plates = in_document(lap_shapes(rows, across, grid(rows, across)))
    gc.collect()
    Path("/proc/self/clear_refs").write_text("5")  # forgets the peak so far
    before = _status("VmRSS")
    _check(plates)
    Path(answer).write_text(str(_status("VmHWM") - before))
    os._exit(0)


def _warm_up() -> None:
    """So that imports are not counted."""
    _check(in_document(lap_shapes(2, 2, grid(2, 2))))


def _status(name: str) -> float:
    lines = Path("/proc/self/status").read_text().splitlines()
    return next(int(line.split()[1]) / 1024 for line in lines if line.startswith(name))


def _scattered(parts: int) -> object:
    shapes = []
    for pair in range(parts // 2):
        for shape in lap_shapes(2, 2, grid(2, 2)):
            shape.translate(App.Vector(600 * (pair % 25), 100 * (pair // 25), 0))
            shapes.append(shape)
    return in_document(shapes)[0].Document


def run() -> Iterator[Row]:
    _warm_up()
    layouts = {"long rows": [(2, 500), (2, 5000)], "long columns": [(250, 4), (2500, 4)]}
    for name, sizes in layouts.items():
        small, large = (_added_megabytes(*size) for size in sizes)
        yield f"10,000 rivets against 1,000 in {name}: added MB", large, small, "at most 12× more"
    for name, sizes in layouts.items():
        small, large = (
            seconds(_check, lambda size=size: in_document(lap_shapes(*size, grid(*size))), tries=2)
            for size in sizes
        )
        yield f"10,000 rivets against 1,000 in {name}: seconds", large, small, "at most 15× more"
    for name, sizes in layouts.items():
        small, large = (
            seconds(_check_askew, lambda size=size: _out_of_line(*size), tries=2) for size in sizes
        )
        yield (
            f"The same in {name}, out of line and under an oblique load",
            large,
            small,
            "at most 15× more",
        )
    small, large = (
        seconds(rivet.find_joints, lambda parts=parts: _scattered(parts), tries=2)
        for parts in (100, 1000)
    )
    yield "Find joints among 1,000 parts against 100: seconds", large, small, "at most 15× more"
