"""Runs the checks in FreeCAD. Its exit code means little, so each answer comes through a file."""

import json
import os
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

from ..core.errors import RivetError
from ..core.words.language import tr
from ..reports.common import ERROR

Answer = dict[str, Any]
# This very copy of Rivet is loaded, without the folder round it, whose numpy may not suit FreeCAD.
_START = """\
import importlib.util, os, sys, traceback
try:
    for name in [name for name in sys.modules if name.partition(".")[0] == "freecad_rivet"]:
        del sys.modules[name]
    spec = importlib.util.spec_from_file_location("freecad_rivet", {package!a})
    sys.modules["freecad_rivet"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["freecad_rivet"])
    importlib.import_module("freecad_rivet.batch.worker").run({folder!a})
except BaseException:
    traceback.print_exc()
sys.stdout.flush()
sys.stderr.flush()
os._exit(0)  # a normal exit would write the user's preferences
"""


def unreadable(file: str, message: str) -> Answer:
    return {
        "file": file,
        "verdict": ERROR,
        "error": message,
        "joints": [],
        "reports": [],
        "warnings": [],
        "rows": [],
    }


def check_files(
    freecad: list[str], jobs: list[dict[str, str]], settings: dict[str, Any], timeout: float
) -> list[Answer]:
    """One FreeCAD checks them all. If a file stops it, another goes on with the rest."""
    answers: list[Answer] = []
    while rest := jobs[len(answers) :]:
        with tempfile.TemporaryDirectory(prefix="rivet-") as name:
            folder = Path(name)
            (folder / "job.json").write_text(json.dumps({"files": rest, **settings}), "ascii")
            in_time = _run(freecad, folder, timeout)
            if not (folder / "started").exists():
                log = (folder / "log").read_text("utf-8", "replace").strip().splitlines()
                raise RivetError(
                    tr(
                        '"{program}" did not start the check. Point to FreeCAD 0.20 or later '
                        "with --freecad PATH. It said: {output}",
                        program=freecad[0],
                        output=" ".join(log[-3:]),
                    )
                )
            done = sorted(folder.glob("*.answer"), key=lambda path: int(path.stem))
            answers += [json.loads(path.read_text("ascii")) for path in done]
        if len(done) < len(rest):
            reason = (
                tr("FreeCAD stopped while checking this file. Open it in FreeCAD to see why.")
                if in_time
                else tr(
                    "The check took more than {seconds:g} s. Give a longer --timeout.",
                    seconds=timeout,
                )
            )
            answers.append(unreadable(rest[len(done)]["file"], reason))
    return answers


def _run(freecad: list[str], folder: Path, timeout: float) -> bool:
    """Gives whether every file kept to the time."""
    script, package = folder / "rivet_batch.py", Path(__file__).resolve().parents[1] / "__init__.py"
    script.write_text(_START.format(package=str(package), folder=str(folder)), "ascii")
    # Another Python first on PATH, as in a virtual environment, would lend FreeCAD its library.
    environment = {
        key: value
        for key, value in os.environ.items()
        if key not in ("PYTHONHOME", "PYTHONPATH", "VIRTUAL_ENV")
    }
    environment["PATH"] = os.pathsep.join([os.path.dirname(freecad[0]), *os.get_exec_path()])
    environment["PYTHONUTF8"] = "1"
    with (folder / "log").open("wb") as log:
        try:
            process = subprocess.Popen(
                [*freecad, str(script)],
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                env=environment,
            )
        except OSError as error:
            log.write(str(error).encode())
            return True
        try:
            seen, since = 0, time.monotonic()
            while process.poll() is None:
                time.sleep(0.05)
                if (now := len(os.listdir(folder))) != seen:
                    seen, since = now, time.monotonic()
                if time.monotonic() - since > (
                    timeout if (folder / "started").exists() else max(timeout, 120)
                ):
                    return False
            return True
        finally:
            process.kill()
            process.wait()
